"""Hold the three mixing rules against a Monte Carlo of K+ in H2 + N2."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from gasproof.display.page import Page
from gasproof.display.plot import Plot, line
from gasproof.library.ions import IonTable, tables_at
from gasproof.library.store import Library
from gasproof.mixtures.rules import RULE_NAMES, drift_table
from gasproof.models import mobility, swarm
from gasproof.models.constants import CM2, TOWNSEND, Array
from gasproof.models.liquids import binary
from gasproof.pipeline.layout import DERIVED, FIGURES
from gasproof.tables import fraction, positive, require, schema, tabulate
from gasproof.text import measured, percent

# Mason and Hahn's own example.
ION, GASES, FIELD, TEMPERATURE = "K+", ("N2", "H2"), 100 * TOWNSEND, 300.0
HYDROGEN = np.array([0, 0.25, 0.5, 0.7, 0.86, 0.95, 1])
IONS, COLLISIONS, SEED = 700, 1000, 1972

RULES = schema(
    "mixing rules against simulation",
    {"hydrogen_fraction": fraction(), "K0_simulated_cm2_Vs": positive(), "K0_simulated_error_cm2_Vs": positive()}
    | {"simulated_to_blanc": positive(), "simulated_to_blanc_error": positive(or_zero=True)}
    | {"mason_hahn_to_blanc": positive(), "common_energy_to_blanc": positive()},
    require(
        "in a pure gas every ratio is 1",
        lambda t: t.hydrogen_fraction.between(0, 1, "neither") | (t.filter(regex="to_blanc$") - 1).abs().lt(1e-4).all(axis=1),
    ),
)


def simulate_example(inputs: Sequence[str], formats: Sequence[str]) -> None:
    page = Page(DERIVED / "simulation", FIGURES / "simulation", formats)
    page.heading("Which mixing rule to trust")
    title = f"K⁺ in H₂ + N₂ at {FIELD / TOWNSEND:g} Td and {TEMPERATURE:g} K: three rules against a simulation"
    tables = tables_at(Library(inputs), GASES, ION, TEMPERATURE, FIELD)
    if tables is None:
        page.store("mixing_rules", tabulate([], RULES), RULES)
        why = "The mobility tables of K+ in H2 and N2 are missing from data/raw/gases/."
        page.draw("mixing_rules", Plot.missing(title, why), "The recommended rule is untested in this build.")
    else:
        _report(page, title, tables, page.store("mixing_rules", _simulate(tables), RULES))
    page.save()


def _rules_to_blanc(tables: list[IonTable], hydrogen: Array) -> pd.DataFrame:
    rules = drift_table(binary(hydrogen), tables, np.full(len(hydrogen), FIELD))[list(RULE_NAMES)]
    return rules.div(rules.K0_blanc, axis=0)


def _simulate(tables: list[IonTable]) -> pd.DataFrame:
    ion_mass, fractions = tables[0].ion_mass, binary(HYDROGEN)
    gases = [swarm.measured_scatterer(table.pure(), ion_mass, TEMPERATURE) for table in tables]
    result = swarm.simulate(fractions, gases, FIELD, ion_mass, TEMPERATURE, ions=IONS, collisions=COLLISIONS, seed=SEED)
    # The simulated pure gases miss their tables by a few per cent, so Blanc's law is taken on them.
    pure, relative = result.mobility[[0, -1]], result.mobility_error / result.mobility
    blanc = mobility.harmonic_mean(fractions.T, pure[:, None])
    from_pure = np.linalg.norm(fractions / pure * blanc[:, None] * relative[[0, -1]], axis=1)
    error = np.where(fractions.max(axis=1) < 1, np.hypot(relative, from_pure), 0)
    ratio, rules = result.mobility / blanc, _rules_to_blanc(tables, HYDROGEN)
    columns = result.mobility / CM2, result.mobility_error / CM2, ratio, ratio * error, rules.K0_mason_hahn, rules.K0_common_energy
    return tabulate(zip(HYDROGEN, *columns, strict=True), RULES)


def _report(page: Page, title: str, tables: list[IonTable], table: pd.DataFrame) -> None:
    eq_19, common, blanc = (
        (ratio / table.simulated_to_blanc - 1).abs().max() for ratio in (table.mason_hahn_to_blanc, table.common_energy_to_blanc, 1)
    )
    page.find(
        f"In a simulation of Mason and Hahn's own example, their Eq. 19 is off by up to {percent(eq_19)}; the "
        f"common-mean-energy rule by {percent(common)}. No measured mixture is at hand to confirm this.",
        headline=True,
    )
    simulated = table.K0_simulated_cm2_Vs.to_numpy()[[0, -1]] * CM2
    miss = np.abs(simulated / [pure.pure()(FIELD) for pure in tables] - 1).max()
    page.say(
        "Eq. 19 assumes constant cross sections. The simulation instead takes its collision frequencies from the measured "
        f"mobilities: a null-collision Monte Carlo with isotropic elastic scattering in a thermal gas, {IONS} ions and "
        f"{COLLISIONS} trial collisions for each mixture. Against it Eq. 19 misses by up to {percent(eq_19)}, Blanc's law by "
        f"{percent(blanc)} and the common-mean-energy rule by {percent(common)}. Blanc's law is exact only at "
        "constant collision frequency and fails for hard spheres; the common-mean-energy rule covers both. This is simulation against theory. "
        f"The simulated pure gases lie within {percent(miss)} of their tables, so each column is divided by Blanc's law on its own pure gases."
    )
    page.show(
        "K divided by Blanc's law. The simulation has its standard error.",
        "model",
        ["H₂ (%)", "Simulation", "Eq. 19", "Common mean energy"],
        (
            [f"{100 * row.hydrogen_fraction:g}", measured(row.simulated_to_blanc, row.simulated_to_blanc_error)]
            + [f"{row.mason_hahn_to_blanc:.3f}", f"{row.common_energy_to_blanc:.3f}"]
            for row in table.iloc[1:-1].itertuples()
        ),
    )
    plot = Plot(
        title,
        "Mole fraction of H₂ (%)",
        ["K / K by Blanc's law (ratio)"],
        {"model": "the rules and the Monte Carlo; nothing here is a measured mixture", "published": "the pure gases' tables"},
    )
    hydrogen = np.linspace(0, 1, 201)
    for series, (rule, ratios) in enumerate(_rules_to_blanc(tables, hydrogen).items()):
        plot.axes.plot(100 * hydrogen, ratios, label=RULE_NAMES[rule], **line(series))
    plot.axes.errorbar(
        100 * HYDROGEN, table.simulated_to_blanc, table.simulated_to_blanc_error, fmt="ko", markerfacecolor="none", capsize=3, label="Simulation"
    )
    page.draw("mixing_rules", plot, "The bars are one standard error.")
