"""Adapter of the rule fit_vapour_pressure."""

from typing import TYPE_CHECKING

from gasproof.pipeline.job import logged

if TYPE_CHECKING:
    from snakemake.iocontainers import snakemake

with logged(snakemake.log[0]):
    from gasproof.catalogue.store import Catalogue
    from gasproof.catalogue.vapour_fits import fit_vapour_pressure
    from gasproof.pipeline.layout import VAPOUR_FITS

    gas = snakemake.wildcards.gas
    fit_vapour_pressure(slug=gas, catalogue=Catalogue(snakemake.input), folder=VAPOUR_FITS / gas)
