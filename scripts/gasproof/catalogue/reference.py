"""Tabulate the reference equations once, for every job that needs them."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from chemicals import acentric, dippr, phase_change, vapor_pressure

from gasproof.catalogue import schemas
from gasproof.catalogue.equations import coolprop, evaluate
from gasproof.catalogue.store import Catalogue, curve_rows
from gasproof.models.constants import BAR, Array
from gasproof.models.vapour import Segment, inverse_power_series
from gasproof.substances import COMMON, gas_by_cas, identify
from gasproof.tables import tabulate, write_table

POINTS = 60
#: The liquids of which a bubble chamber's method needs more than the vapour pressure.
LIQUIDS = ("C3H8", "diethyl ether")
_PROPERTIES = (
    "P",
    "Dmolar",
    "surface_tension",
    "isobaric_expansion_coefficient",
    "isothermal_compressibility",
)
Curve = tuple[Array, Array]


def tabulate_references(catalogue: Catalogue, folder: Path) -> None:
    triples = catalogue.literature("triple_points").set_index("gas")
    fluids = {fluid["gas"]: fluid for fluid in _coolprop_fluids(triples)}
    curves = {gas: _saturation(fluid) for gas, fluid in fluids.items() if gas != "air"}
    # Neither library states an accuracy, so each is measured against something independent.
    misses = [_miss_at_triple_point(curves[gas], point) for gas, point in triples.iterrows()]
    accuracy = dict.fromkeys(fluids, np.nanmax(misses))
    handbook = dict(_handbook_fluids(triples))
    handbook_accuracy = np.median(
        [_largest_gap(curve, curves[gas]) for gas, (_, curve) in handbook.items() if gas in curves]
    )
    for gas in sorted(handbook.keys() - fluids.keys()):
        (fluids[gas], curves[gas]), accuracy[gas] = handbook[gas], handbook_accuracy
    rows = []
    for gas, (kelvin, pressure) in sorted(curves.items()):
        uncertainty = np.full(len(kelvin), accuracy[gas])
        liquid = Segment(
            "liquid", "reference", fluids[gas]["source"], kelvin, pressure, uncertainty
        )
        liquids = [liquid]
        # Some equations of state stop well above the triple point, as that of CF4 does.
        if gas in handbook and handbook[gas][1][0][0] < 0.9 * kelvin[0]:
            about, (colder, lower) = handbook[gas]
            spread = max(handbook_accuracy, _largest_gap((kelvin, pressure), (colder, lower)))
            liquids.append(
                Segment(
                    "liquid", "reference", about["source"], colder, lower, np.full(POINTS, spread)
                )
            )
        rows += curve_rows(gas, [*liquids, *_solids(catalogue, gas, kelvin[0], triples)])
    for name, table, layout in (
        ("fluids", [fluids[gas] for gas in sorted(fluids)], schemas.FLUIDS),
        ("vapour_curves", rows, schemas.VAPOUR_CURVES),
        ("saturated_liquids", _saturated_liquids(fluids), schemas.SATURATED_LIQUIDS),
    ):
        write_table(tabulate(table, layout), layout, folder / f"{name}.csv")


def _coolprop_fluids(triples: pd.DataFrame) -> Iterator[dict[str, Any]]:
    equations = coolprop()
    for name in equations.FluidsList():
        if equations.get_fluid_param_string(name, "pure") != "true" and name != "Air":
            continue
        cas = equations.get_fluid_param_string(name, "CAS")
        gas = "air" if name == "Air" else getattr(gas_by_cas(cas), "name", name)
        state = equations.AbstractState("HEOS", name)
        # CoolProp's "triple point" may be just its lowest temperature, as for helium and CF4.
        melts = abs((phase_change.Tm(cas) or np.inf) - state.Ttriple()) < 0.02 * state.Ttriple()
        yield {
            "gas": gas,
            "coolprop_name": name,
            "triple_K": triples.temperature_K.get(gas, state.Ttriple() if melts else np.nan),
            "critical_K": state.T_critical(),
            "critical_Pa": state.p_critical(),
            "acentric_factor": state.acentric_factor(),
            "source": f"CoolProp ({equations.get_fluid_param_string(name, 'BibTeX-EOS')})",
        }


def _saturation(fluid: dict[str, Any]) -> Curve:
    name = fluid["coolprop_name"]
    kelvin = np.geomspace(coolprop().PropsSI("Tmin", name), fluid["critical_K"], POINTS)
    pressure = np.append(evaluate(name, "P", kelvin[:-1], "Q", 0), fluid["critical_Pa"])
    # At the lowest pressures the solver returns noise: keep the stretch that rises to the end.
    unsound = np.flatnonzero((pressure[:-1] < 1e-5) | (np.diff(pressure) <= 0))
    sound = np.isfinite(pressure) & (np.arange(POINTS) > unsound.max(initial=-1))
    return kelvin[sound], pressure[sound]


def _handbook_equation(cas: str) -> tuple[Callable[[float], float], float, float, str] | None:
    """The liquid's vapour pressure, its range up to the critical point, and its source."""
    if cas in vapor_pressure.Psat_data_Perrys2_8.index:
        row = vapor_pressure.Psat_data_Perrys2_8.loc[cas]
        terms = row[["C1", "C2", "C3", "C4", "C5"]].tolist()
        return lambda t: dippr.EQ101(t, *terms), row.Tmin, row.Tmax, "Perry's Handbook (chemicals)"
    if cas in vapor_pressure.Psat_data_WagnerMcGarry.index:
        row = vapor_pressure.Psat_data_WagnerMcGarry.loc[cas]
        terms = row[["Tc", "Pc", "A", "B", "C", "D"]].tolist()
        source = "McGarry's Wagner equation (chemicals)"
        return lambda t: vapor_pressure.Wagner_original(t, *terms), row.Tmin, row.Tc, source
    return None


def _handbook_fluids(triples: pd.DataFrame) -> Iterator[tuple[str, tuple[dict[str, Any], Curve]]]:
    for gas in map(identify, COMMON):
        if found := _handbook_equation(gas.cas):
            equation, lowest, critical, source = found
            kelvin = np.geomspace(lowest, critical, POINTS)
            pressure = np.array([equation(t) for t in kelvin])
            fluid = {
                "gas": gas.name,
                "coolprop_name": "",
                "triple_K": triples.temperature_K.get(
                    gas.name, min(phase_change.Tm(gas.cas), lowest)
                ),
                "critical_K": critical,
                "critical_Pa": pressure[-1],
                "acentric_factor": acentric.omega_definition(
                    equation(0.7 * critical), pressure[-1]
                ),
                "source": source,
            }
            yield gas.name, (fluid, (kelvin, pressure))


def _log_pressure(curve: Curve, temperature: Array | float) -> Array:
    return np.interp(-1 / np.asarray(temperature), -1 / curve[0], np.log(curve[1]), np.nan, np.nan)


def _miss_at_triple_point(curve: Curve, point: pd.Series) -> float:
    """NaN if the curve does not start there."""
    near = abs(curve[0][0] - point.temperature_K) < 0.1
    return abs(curve[1][0] / point.pressure_Pa - 1) if near else np.nan


def _largest_gap(curve: Curve, other: Curve) -> float:
    return float(np.nanmax(np.abs(_log_pressure(other, curve[0]) - np.log(curve[1]))))


def _solids(catalogue: Catalogue, gas: str, melting: float, triples: pd.DataFrame) -> list[Segment]:
    table = catalogue.literature("sublimation")
    forms = table[table.gas == gas]
    segments = []
    for index, form in forms.iterrows():
        coefficients = form.iloc[4:].dropna().to_numpy(dtype=float)
        warmest = index == forms.index[-1]
        # The warmest form runs up to the liquid. With no range given, only its top is trusted.
        highest = melting if warmest else form.highest_K
        kelvin = np.geomspace(
            form.lowest_K if form.lowest_K > 0 else 0.6 * highest, highest, POINTS
        )
        accuracy = catalogue.constant("sublimation_accuracy") / 100
        if gas in triples.index:
            top = forms.iloc[-1, 4:].dropna().to_numpy(dtype=float)
            at_triple = BAR * inverse_power_series(triples.temperature_K[gas], top)
            accuracy = max(accuracy, abs(float(at_triple) / triples.pressure_Pa[gas] - 1))
        pressure = BAR * inverse_power_series(kelvin, coefficients)
        source = "Fray and Schmitt (2009)"
        segments.append(
            Segment("solid", "reference", source, kelvin, pressure, np.full(POINTS, accuracy))
        )
    return segments


def _saturated_liquids(fluids: dict[str, dict[str, Any]]) -> list[tuple[object, ...]]:
    rows: list[tuple[object, ...]] = []
    for gas in LIQUIDS:
        name, critical = fluids[gas]["coolprop_name"], fluids[gas]["critical_K"]
        kelvin = np.arange(round(0.5 * critical), 0.99 * critical, 1.0)
        pressure, liquid, *others = (
            evaluate(name, output, kelvin, "Q", 0) for output in _PROPERTIES
        )
        vapour = evaluate(name, "Dmolar", kelvin, "Q", 1)
        states = np.column_stack([kelvin, pressure, liquid, vapour, *others])
        rows += [(gas, *state) for state in states if np.isfinite(state).all()]
    return rows
