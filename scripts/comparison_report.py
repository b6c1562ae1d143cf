"""Adapter of the rule comparison_report."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.report.build import build_report

    build_report(inputs=snakemake.input)
