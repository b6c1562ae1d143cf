"""How each printed value is checked. Methane is the first gas, argon the second."""

from functools import partial

import numpy as np

from gasproof.catalogue.store import Catalogue
from gasproof.compare.intervals import Lookup
from gasproof.compare.ledger import Cause, Ledger
from gasproof.models import condensation
from gasproof.models.condensation import VesselState
from gasproof.models.constants import GRAM_PER_CM3, TORR, Array
from gasproof.models.vapour import VapourCurve
from gasproof.substances import molar_mass
from gasproof.text import listing, number

#: The row of Table I that the prose calls PR gas.
PR_GAS = "table_1.3"
RARE_GASES = ("He", "Ne", "Ar", "Kr", "Xe")
QUENCHERS = ("CH4", "CO", "C2H6", "CO2")
#: The paper sets no limit for "useful". This is ours; the note says how little it matters.
USEFUL_PRESSURE = TORR

_INPUTS = "the printed vapour pressures, fill pressure and temperatures"


def vapour_pressures(v: Lookup) -> tuple[float, float]:
    return v("prose.methane_pressure") * TORR, v("prose.argon_pressure") * TORR


def temperatures(v: Lookup) -> tuple[float, float]:
    return v("prose.fill_temperature"), v("prose.temperature")


def fractions(v: Lookup, row: str) -> Array:
    methane = v(f"{row}.ch4_fill") / 100
    return np.array([methane, 1 - methane])


def cooled(v: Lookup, row: str = PR_GAS) -> VesselState:
    fill = v("prose.fill_pressure") * TORR
    return condensation.closed_vessel(
        fractions(v, row), vapour_pressures(v), fill, *temperatures(v)
    )


def _percent_of_fill(v: Lookup, row: str, gas: int, phase: str) -> float:
    lost = cooled(v, row).share_lost[gas]
    return 100 * fractions(v, row)[gas] * (lost if phase == "liquid" else 1 - lost)


def _delta(v: Lookup, methane: float) -> Array:
    volumes = (
        molar_mass("CH4") / (v("prose.methane_density") * GRAM_PER_CM3),
        molar_mass("Ar") / (v("prose.argon_density") * GRAM_PER_CM3),
    )
    fill = v("prose.fill_pressure") * TORR
    return condensation.condensate_volume_factor(
        methane, vapour_pressures(v), volumes, fill, v("prose.fill_temperature")
    )


def _unbalanced(v: Lookup, row: str, gas: str) -> str:
    total = v(f"{row}.{gas}_gas") + v(f"{row}.{gas}_liquid")
    filled = 100 * fractions(v, row)[int(gas == "ar")]
    if abs(total - filled) < 0.051:
        return ""
    return f"The row's two printed phases of this gas add up to {total:.1f} %, not {filled:.1f} %."


def enter(ledger: Ledger, catalogue: Catalogue) -> None:
    for row in ledger.source.rows("table_1"):
        ledger.given("The mixture as filled", f"{row}.ch4_fill")
        for index, gas in enumerate(("ch4", "ar")):
            for phase in ("gas", "liquid"):
                ledger.recompute(
                    f"{row}.{gas}_{phase}",
                    partial(_percent_of_fill, row=row, gas=index, phase=phase),
                    f"Eqs. 21 and 27 to 30, from {_INPUTS}",
                    Cause(partial(_unbalanced, row=row, gas=gas)),
                )
    _enter_results(ledger)
    _enter_vapour_pressures(ledger, catalogue)
    settings = """temperature fill_temperature highest_temperature fig_1_top fill_pressure
        half_fill_pressure quarter_fill_pressure counter_diameter counter_length wire_diameter
        x_ray_energy alpha_energy alpha_gain_low alpha_gain_high x_ray_gain_low x_ray_gain_high"""
    ledger.given(
        "A condition or a part of the apparatus", *(f"prose.{key}" for key in settings.split())
    )
    ledger.given("Quoted with no temperature", "prose.methane_density", "prose.argon_density")


def _enter_results(ledger: Ledger) -> None:
    def fill_limit(v: Lookup) -> Array:
        gases = fractions(v, PR_GAS), vapour_pressures(v)
        return condensation.max_fill_pressure(*gases, *temperatures(v)) / TORR

    def methane_limit(v: Lookup) -> Array:
        return condensation.max_fill_pressure([1], [v("prose.methane_pressure")], *temperatures(v))

    def delta(v: Lookup) -> Array:
        return _delta(v, fractions(v, PR_GAS)[0])

    ledger.recompute("prose.fill_limit", fill_limit, f"Eqs. 2 and 9, from {_INPUTS}")
    ledger.recompute(
        "prose.methane_fill_limit", methane_limit, "Eq. 2 at methane's printed vapour pressure"
    )
    ledger.recompute(
        "prose.methane_in_gas",
        lambda v: 100 * cooled(v).gas_fractions[0],
        f"Eq. 25, from {_INPUTS}",
    )
    ledger.recompute(
        "prose.methane_lost", lambda v: cooled(v).share_lost[0], f"Eq. 28, from {_INPUTS}"
    )
    ledger.recompute(
        "prose.argon_lost", lambda v: cooled(v).share_lost[1], f"Eq. 30, from {_INPUTS}"
    )
    ledger.recompute(
        "prose.delta",
        delta,
        "Eq. 16 with x₁ as filled, from the printed densities and handbook molar masses",
        Cause("Its size agrees: the minus sign is missing.", lambda v: -delta(v)),
        remark=lambda v: (
            "With the liquid's own x₁, as Eq. 16 asks, it is "
            f"{number(float(_delta(v, cooled(v).condensate_fractions[0])))}."
        ),
    )


def _cold_pressure(v: Lookup, curve: VapourCurve) -> Array:
    return curve.pressure(v("prose.temperature")) / TORR


def _enter_vapour_pressures(ledger: Ledger, catalogue: Catalogue) -> None:
    cold = ledger.printed("prose.temperature")
    for key, gas in (("prose.methane_pressure", "CH4"), ("prose.argon_pressure", "Ar")):
        curve = catalogue.vapour_curve(gas)
        if (segment := curve.segment_at(cold)) is None:
            ledger.unchecked(key, f"a vapour pressure table of {gas} at {cold:g} K")
            continue
        reference = float(catalogue.reference_curve(gas).pressure(cold)) / TORR
        remarks = []
        if segment.phase == "solid":
            remarks.append(f"The paper takes it for a liquid's, but pure {gas} is solid here.")
        if catalogue.fitted_segments(gas):
            remarks.append(f"The reference equation gives {number(reference)} Torr.")
        ledger.hold_against(
            key,
            partial(_cold_pressure, curve=curve),
            curve.uncertainty(cold) * float(curve.pressure(cold)) / TORR,
            f"{segment.phase.capitalize()} {gas}, from {segment.source}",
            remark=" ".join(remarks),
        )
    for key, gases in (("prose.rare_gases", RARE_GASES), ("prose.quenchers", QUENCHERS)):
        pressures = {gas: float(catalogue.vapour_curve(gas).pressure(cold)) for gas in gases}
        described = [
            f"{gas} {'above its critical point' if np.isinf(p) else number(p / TORR, 2) + ' Torr'}"
            for gas, p in pressures.items()
        ]
        ledger.hold_against(
            key,
            float(sum(pressure > USEFUL_PRESSURE for pressure in pressures.values())),
            0.0,
            f"How many of {listing(gases)} keep more than 1 Torr; the paper names no limit",
            remark=f"Vapour pressures: {', '.join(described)}.",
        )
