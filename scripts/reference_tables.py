"""Adapter of the rule reference_tables."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.library.reference import tabulate_references
    from gasproof.library.store import Library
    from gasproof.pipeline.layout import REFERENCE

    tabulate_references(library=Library(snakemake.input), folder=REFERENCE)
