"""A liquid's properties: its mixtures with propane, by Nyagu and Salukvadze's formulas."""

import numpy as np
import pandas as pd

from gasproof.catalogue import handbook
from gasproof.catalogue.equations import evaluate
from gasproof.catalogue.store import Catalogue, Measurements
from gasproof.display.page import Page
from gasproof.display.plot import Plot, credits, line
from gasproof.gases import plausibility
from gasproof.models import liquids
from gasproof.models.constants import DYN_PER_CM, GRAM_PER_CM3, PARACHOR, ZERO_CELSIUS, Array
from gasproof.substances import identify, molar_mass
from gasproof.tables import fraction, positive, require, schema, tabulate
from gasproof.text import listing, number

#: With an expansion coefficient, the mixtures are also given this much warmer.
WARMING = 30.0
MIXTURES = schema(
    "mixtures with propane",
    {"temperature_K": positive(), "propane_fraction": fraction(), "density_kg_m3": positive()}
    | {
        "surface_tension_N_m": positive(optional=True, or_zero=True),
        "permittivity": positive(optional=True),
    },
    require("a permittivity is at least 1", lambda table: ~(table.permittivity < 1)),
)
_SHOWN = {
    "density_kg_m3": ("Density (g/cm³)", GRAM_PER_CM3),
    "surface_tension_N_m": ("Tension (dyn/cm)", DYN_PER_CM),
    "permittivity": ("Permittivity (ε/ε₀)", 1.0),
}


def apply(measured: Measurements, catalogue: Catalogue, page: Page) -> str:
    rows = measured.rows
    agreement = _compare(page, measured, catalogue)
    nearest = rows.temperature_K[(rows.temperature_K - ZERO_CELSIUS - 20).abs().idxmin()]
    liquid = rows[rows.temperature_K == nearest].mean(numeric_only=True)
    if len(rows) > 1:
        page.say(f"Of the {len(rows)} rows, the mean of those at {nearest:g} K is used.")
    kelvins = [nearest] + [nearest + WARMING] * bool(np.isfinite(liquid.expansion_per_K))
    kelvins = [
        kelvin
        for kelvin in kelvins
        if np.isfinite(catalogue.saturated("C3H8", "liquid_mol_m3", kelvin))
    ]
    if not kelvins:
        page.warn(
            f"{measured.files}: liquid propane is not tabulated at {nearest:g} K; give the"
            " properties nearer room temperature."
        )
        return "outside propane's range"
    shares = np.linspace(0, 1, 21)
    states = [
        (kelvin, *state)
        for kelvin in kelvins
        for state in zip(shares, *_mixtures(catalogue, liquid, shares, kelvin), strict=True)
    ]
    table = page.store("propane_mixtures", tabulate(states, MIXTURES), MIXTURES)
    known = {column: shown for column, shown in _SHOWN.items() if table[column].notna().any()}
    page.show(
        "Mixtures with propane, by additive volumes, Eq. 7 and Eq. 10, with the liquid taken as"
        " involatile and incompressible. The paper's own estimate of these formulas' errors is in"
        " the report's section on Nyagu and Salukvadze.",
        "model",
        ["T (K)", "Mole fraction of propane", *(label for label, _ in known.values())],
        (
            [
                f"{row.temperature_K:g}",
                f"{row.propane_fraction:.2f}",
                *(
                    number(row[c] / unit, 3 if c == "density_kg_m3" else 2)
                    for c, (_, unit) in known.items()
                ),
            ]
            for _, row in table[np.isclose(table.propane_fraction * 4 % 1, 0)].iterrows()
        ),
    )
    wanted = {
        "a surface tension or a parachor": "surface_tension_N_m" not in known,
        "a permittivity or a polarisation": "permittivity" not in known,
        "an expansion coefficient": np.isnan(liquid.expansion_per_K),
    }
    if any(wanted.values()):
        page.say(
            f"Further columns would give more: {listing(name for name in wanted if wanted[name])}."
        )
    plot = Plot(
        f"{measured.gas} mixed with propane",
        "Propane in the liquid (mol/mol)",
        [label for label, _ in known.values()],
        credits(
            ("model", "curves"),
            (measured.provenance, f"the liquid, from {measured.files}"),
            ("reference", "propane"),
        ),
        [1.6] * len(known),
    )
    for series, (kelvin, part) in enumerate(table.groupby("temperature_K")):
        for axes, (column, (_, unit)) in zip(plot.panels, known.items(), strict=True):
            axes.plot(
                part.propane_fraction, part[column] / unit, label=f"{kelvin:g} K", **line(series)
            )
    page.draw(
        "propane_mixtures", plot, "The formulas assume that the two liquids mix in all proportions."
    )
    return f"mixtures with propane at {listing(f'{kelvin:g}' for kelvin in kelvins)} K; {agreement}"


def _compare(page: Page, measured: Measurements, catalogue: Catalogue) -> str:
    """By the density, the one property that every row has."""
    rows, fluid = measured.rows, catalogue.coolprop_name(measured.gas)
    ratios = rows.density_kg_m3.to_numpy() / evaluate(fluid, "Dmass", rows.temperature_K, "Q", 0)
    slips = [(ratios, plausibility.DENSITY_UNITS)]
    return plausibility.compare(page, measured, rows.dataset.to_numpy(), ratios, slips)


def _mixtures(
    catalogue: Catalogue, liquid: pd.Series, shares: Array, kelvin: float
) -> tuple[Array, Array, Array]:
    def propane(column: str, at: float = kelvin) -> float:
        return float(catalogue.saturated("C3H8", column, at))

    fractions, masses = (
        liquids.binary(shares),
        np.array([liquid.molar_mass_kg_mol, molar_mass("C3H8")]),
    )
    warm = liquids.expanded_density(
        liquid.density_kg_m3, np.nan_to_num(liquid.expansion_per_K), kelvin - liquid.temperature_K
    )
    density = liquids.additive_density(
        fractions, masses, [warm, propane("liquid_mol_m3") * masses[1]]
    )

    parachor = liquid.parachor_cgs * PARACHOR
    if np.isnan(parachor):
        parachor = liquids.sugden_parachor(
            liquid.surface_tension_N_m, liquid.density_kg_m3 / masses[0]
        )
    parachors = [
        parachor,
        liquids.sugden_parachor(
            propane("surface_tension_N_m"), propane("liquid_mol_m3"), propane("vapour_mol_m3")
        ),
    ]
    condensed = fractions * (density / liquids.mean(fractions, masses))[:, None]
    tension = liquids.surface_tension(
        parachors, condensed, fractions * [0, propane("vapour_mol_m3")]
    )

    # A measured permittivity holds the association that the apparent mass stands for.
    own = liquids.specific_polarisation(liquid.permittivity, liquid.density_kg_m3) * masses[0]
    if np.isnan(own):
        own = liquids.debye_polarisation(
            liquid.polarisation_m3_mol, np.nan_to_num(liquid.dipole_C_m), kelvin
        )
    room = ZERO_CELSIUS + 20
    epsilon = handbook.relative_permittivity(identify("C3H8").cas, room).value
    polarisations = [own, liquids.specific_polarisation(epsilon, propane("liquid_mol_m3", room))]
    return (
        density,
        tension,
        liquids.mixture_permittivity(fractions, masses, masses, polarisations, density),
    )
