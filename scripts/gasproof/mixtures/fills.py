"""How far can I fill before it condenses?"""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np

from gasproof.display.diagrams import vapour_provenance
from gasproof.display.page import Page
from gasproof.display.plot import GREY, Plot, line
from gasproof.library.store import Library
from gasproof.mixtures.entries import Entry, EntryError, composition
from gasproof.mixtures.vessel import Vessel, read_vessel
from gasproof.models.condensation import isochoric_pressure
from gasproof.models.constants import TORR, floats
from gasproof.pipeline.layout import DERIVED, FIGURES
from gasproof.tables import fraction, positive, real, require, schema, tabulate, text, write_table
from gasproof.text import listing, measured, number, percent, safe_name

#: Beyond these shares the ideal gas law, and the vapour pressures, earn a warning.
IDEAL_ENOUGH = 0.02
CERTAIN_ENOUGH = 0.1

_LIMIT = positive(optional=True, or_zero=True, or_infinite=True)
FILLS = schema(
    "fills",
    {
        "name": text(),
        "max_fill_pressure_Pa": positive(or_infinite=True),
        "pressure_Pa": positive(),
        "condensed_fraction": fraction(),
        "dew_temperature_K": positive(optional=True),
        "max_fill_pressure_low_Pa": _LIMIT,
        "max_fill_pressure_high_Pa": _LIMIT,
        "pressure_low_Pa": positive(),
        "pressure_high_Pa": positive(),
        "max_fill_supercooled_Pa": _LIMIT,
        "max_fill_separate_solids_Pa": _LIMIT,
        "max_fill_reference_Pa": _LIMIT,
        "ideal_gas_relative_error": real(optional=True),
        "fill_pressure_Pa": positive(),
        "fill_temperature_K": positive(),
        "temperature_K": positive(),
    },
    require(
        "moles are conserved",
        lambda t: np.isclose(
            t.pressure_Pa / t.temperature_K * t.fill_temperature_K / t.fill_pressure_Pa,
            1 - t.condensed_fraction,
            atol=1e-9,
        ).all(),
    ),
    require(
        "only a fill above its limit condenses",
        lambda t: (t.condensed_fraction < 1e-9) | (t.fill_pressure_Pa > t.max_fill_pressure_Pa),
    ),
    unique=["name"],
)
COMPONENTS = schema(
    "fill components",
    {
        "name": text(),
        "gas": text(),
        "filled_fraction": fraction(),
        "gas_fraction": fraction(),
        "condensate_fraction": fraction(optional=True),
        "lost_fraction": fraction(),
        "vapour_pressure_Pa": positive(or_infinite=True),
        "relative_uncertainty": positive(or_zero=True),
        "pure_state": text(),
    },
    require(
        "the fractions of the fill and of the gas sum to 1",
        lambda t: np.allclose(t.groupby("name")[["filled_fraction", "gas_fraction"]].sum(), 1),
    ),
)


def answer_fills(entries: str, inputs: Sequence[str], formats: Sequence[str]) -> None:
    library, page = Library(inputs), Page(DERIVED / "fills", FIGURES / "fills", formats)
    answers, components = [], []
    for name, content in json.loads(entries).items():
        try:
            vessel = read_vessel(Entry("fills", name, content), library)
        except EntryError as error:
            page.refuse(str(error))
            continue
        answers.append(_answer(vessel, library))
        own = _components(vessel)
        components += own
        _present(page, vessel, answers[-1], own)
    write_table(tabulate(answers, FILLS), FILLS, DERIVED / "fills.csv")
    page.store("components", tabulate(components, COMPONENTS), COMPONENTS)
    page.save()


def _pure_states(vessel: Vessel) -> dict[str, str]:
    segments = {gas: curve.segment_at(vessel.temperature) for gas, curve in vessel.curves.items()}
    return {
        gas: segment.phase if segment else "above its critical point"
        for gas, segment in segments.items()
    }


def _answer(vessel: Vessel, library: Library) -> dict[str, Any]:
    kelvin, warm = vessel.temperature, vessel.fill_temperature
    state, limit = (
        vessel.state(vessel.vapour_pressures(), kelvin),
        vessel.limit(vessel.vapour_pressures()),
    )
    has_solid = any("solid" in phase for phase in _pure_states(vessel).values())
    states = [
        (vessel.fractions, vessel.fill_pressure, warm),
        (state.gas_fractions, float(state.pressure), kelvin),
    ]
    if np.isfinite(limit):
        states += [
            (vessel.fractions, limit, warm),
            (vessel.fractions, float(isochoric_pressure(limit, warm, kelvin)), kelvin),
        ]
    supercooled = floats([curve.supercooled(kelvin) for curve in vessel.curves.values()])
    return {
        "name": vessel.name,
        "max_fill_pressure_Pa": limit,
        "pressure_Pa": float(state.pressure),
        "condensed_fraction": float(state.condensed_fraction),
        "dew_temperature_K": vessel.dew_temperature(),
        "max_fill_pressure_low_Pa": vessel.limit(vessel.vapour_pressures(-1)),
        "max_fill_pressure_high_Pa": vessel.limit(vessel.vapour_pressures(1)),
        "pressure_low_Pa": float(vessel.state(vessel.vapour_pressures(-1), kelvin).pressure),
        "pressure_high_Pa": float(vessel.state(vessel.vapour_pressures(1), kelvin).pressure),
        "max_fill_supercooled_Pa": vessel.limit(supercooled) if has_solid else np.nan,
        "max_fill_separate_solids_Pa": vessel.separate_solids_limit() if has_solid else np.nan,
        "max_fill_reference_Pa": vessel.limit(
            floats([library.reference_curve(gas).pressure(kelvin) for gas in vessel.shares])
        ),
        "ideal_gas_relative_error": max(
            (vessel.ideal_gas_error(library, *one) for one in states), key=abs
        ),
        "fill_pressure_Pa": vessel.fill_pressure,
        "fill_temperature_K": warm,
        "temperature_K": kelvin,
    }


def _components(vessel: Vessel) -> list[tuple[Any, ...]]:
    pressures = vessel.vapour_pressures()
    state = vessel.state(pressures, vessel.temperature)
    errors = [curve.uncertainty(vessel.temperature) for curve in vessel.curves.values()]
    columns = (
        vessel.fractions,
        state.gas_fractions,
        state.condensate_fractions,
        state.share_lost,
        pressures,
        errors,
    )
    return [
        (vessel.name, *row)
        for row in zip(vessel.shares, *columns, _pure_states(vessel).values(), strict=True)
    ]


def _torr(answer: dict[str, Any], quantity: str) -> str:
    value, low = answer[f"{quantity}_Pa"], answer[f"{quantity}_low_Pa"]
    spread = max(value - low, answer[f"{quantity}_high_Pa"] - value)
    if spread > 1e-9 * value:
        return f"{measured(value / TORR, spread / TORR)} Torr"
    return f"{number(value / TORR, 4)} Torr"


def _present(
    page: Page, vessel: Vessel, answer: dict[str, Any], components: list[tuple[Any, ...]]
) -> None:
    page.heading(f"Fill: {vessel.name}")
    cold = f"{vessel.temperature:g} K"
    if np.isinf(answer["max_fill_pressure_Pa"]):
        headline = (
            f"{composition(vessel.shares)} cannot condense at {cold}: every gas is above its"
            " critical point."
        )
    else:
        headline = (
            f"{composition(vessel.shares)} stays gas at {cold} if filled below "
            f"{_torr(answer, 'max_fill_pressure')} at {vessel.fill_temperature:g} K."
        )
    page.lead(headline + vessel.remark)
    dew = answer["dew_temperature_K"]
    onset = "does not start to condense within the range of the vapour pressure data"
    if np.isfinite(dew):
        onset = (
            "starts to condense at"
            f" {measured(dew, max(abs(vessel.dew_temperature(s) - dew) for s in (-1, 1)))} K"
        )
    elif answer["condensed_fraction"] > 0:
        onset = "starts to condense above the range of the vapour pressure data"
    lost = (
        f"{percent(answer['condensed_fraction'], 3)} of it has"
        if answer["condensed_fraction"]
        else "nothing has"
    )
    page.say(
        f"Filled to {number(vessel.fill_pressure / TORR, 4)} Torr, it {onset}. At {cold} the"
        f" pressure is {_torr(answer, 'pressure')}, and {lost} condensed."
    )
    _present_caveats(page, vessel, answer)
    page.show(
        f"The two phases at {cold}, in mole per cent.",
        ", ".join(["model", *vapour_provenance(vessel.curves, vessel.temperature)]),
        [
            "Gas",
            "Filled",
            "In the gas",
            "In the condensate",
            "Share lost (%)",
            "Vapour pressure (Torr)",
            "Pure, it is",
        ],
        (
            [
                gas,
                *(number(100 * share) for share in shares),
                measured(p / TORR, error * p / TORR) if error else "–",
                phase,
            ]
            for _, gas, *shares, p, error, phase in components
        ),
    )
    page.draw(
        safe_name(vessel.name),
        _cool_down(vessel, dew),
        "The vessel as it cools from the fill temperature.",
    )


def _present_caveats(page: Page, vessel: Vessel, answer: dict[str, Any]) -> None:
    def torr(column: str) -> str:
        return "not known" if np.isnan(answer[column]) else f"{number(answer[column] / TORR)} Torr"

    if solids := [gas for gas, phase in _pure_states(vessel).items() if "solid" in phase]:
        sure = all(phase != "solid or liquid" for phase in _pure_states(vessel).values())
        page.say(
            f"Pure {listing(solids)} {'would' if sure else 'may'} be solid here. The limit above is"
            " that of an ideal solution on the stable phases' vapour pressures. As an ideal"
            f" supercooled liquid it is {torr('max_fill_supercooled_Pa')}; as separate solids,"
            f" {torr('max_fill_separate_solids_Pa')}."
        )
    if (
        np.isfinite(answer["max_fill_reference_Pa"])
        and answer["max_fill_reference_Pa"] != answer["max_fill_pressure_Pa"]
    ):
        page.say(
            "With the reference equations in place of the tables, the limit is"
            f" {torr('max_fill_reference_Pa')}."
        )
    error = answer["ideal_gas_relative_error"]
    if np.isnan(error):
        page.say(
            "A gas has no known critical point, so how well the ideal gas law holds cannot be told."
        )
    elif abs(error) > IDEAL_ENOUGH:
        size = f"by about {percent(abs(error))}" if abs(error) < 0.3 else "altogether"
        page.warn(
            f"fills.{vessel.name}: at this fill or at its limit the ideal gas law fails {size}. The"
            " ± does not include that."
        )
    for gas, curve in vessel.curves.items():
        if curve.uncertainty(vessel.temperature) > CERTAIN_ENOUGH:
            page.warn(
                f"fills.{vessel.name}: the vapour pressure of {gas} is poorly known here, or its"
                " table disagrees with the reference."
            )


def _cool_down(vessel: Vessel, dew: float) -> Plot:
    warm = vessel.fill_temperature
    coldest = min(
        vessel.temperature, 0.93 * dew if dew > 0.5 * vessel.temperature else np.inf, 0.9 * warm
    )
    kelvin = np.linspace(coldest, min(warm, 1.6 * np.fmax(dew, vessel.temperature)), 400)
    pressures, _ = vessel.cool_down(kelvin)
    known = ~np.isnan(pressures.sum(axis=-1))
    state, blank = (
        vessel.state(np.where(known[:, None], pressures, np.inf), kelvin),
        np.where(known, 1, np.nan),
    )
    provenance = {"model": "ideal gas over an ideal solution"} | vapour_provenance(
        vessel.curves, vessel.temperature
    )
    plot = Plot(
        f"Cooling {vessel.name}: {composition(vessel.shares)}",
        "Temperature (K)",
        ["Pressure (Torr)", "Share lost (%)"],
        provenance,
        [2.2, 1.6],
    )
    plot.axes.plot(kelvin, blank * state.pressure / TORR, color="black", label="Pressure")
    uncondensed = isochoric_pressure(vessel.fill_pressure, warm, kelvin) / TORR
    plot.axes.plot(kelvin, uncondensed, ":", color=GREY, label="Had nothing condensed")
    for series, gas in enumerate(vessel.shares):
        plot.panels[1].plot(
            kelvin, blank * 100 * state.share_lost[:, series], label=gas, **line(series)
        )
    for axes in plot.panels:
        axes.axvline(
            vessel.temperature, color=GREY, linewidth=0.8, label=f"{vessel.temperature:g} K"
        )
    plot.panels[1].set_ylim(-4, 104)
    return plot
