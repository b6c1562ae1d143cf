"""Adapter of the rule gas_sheet."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.gases.sheet import build_sheet

    build_sheet(
        slug=snakemake.wildcards.gas,
        inputs=snakemake.input,
        formats=snakemake.params.job["formats"],
    )
