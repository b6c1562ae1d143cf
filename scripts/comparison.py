"""Adapter of the rule comparison."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.compare.collect import collect
    from gasproof.pipeline.layout import DERIVED, PAPERS, paper_keys

    collect(folders=[PAPERS / key for key in paper_keys()], derived=DERIVED)
