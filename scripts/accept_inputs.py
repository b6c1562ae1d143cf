"""Adapter of the rule accept_inputs."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.pipeline.summary import require_no_refusal

    require_no_refusal(flag=snakemake.output[0])
