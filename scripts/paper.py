"""Adapter of every paper's rule."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.papers.work import build_paper

    job = snakemake.params.job
    build_paper(paper=job["paper"], inputs=snakemake.input, formats=job["formats"])
