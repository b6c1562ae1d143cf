"""Tabulate the reference equations once, for every job that needs them."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from chemicals import acentric, phase_change, vapor_pressure

from gasproof.library import schemas
from gasproof.library.equations import coolprop, evaluate
from gasproof.library.store import Library, curve_rows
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


def tabulate_references(library: Library, folder: Path) -> None:
    triples = library.literature("triple_points").set_index("gas")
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
        rows += curve_rows(gas, [liquid, *_solids(library, gas, kelvin[0], triples)])
    for name, table, layout in (
        ("fluids", [fluids[gas] for gas in sorted(fluids)], schemas.FLUIDS),
        ("vapour_curves", rows, schemas.VAPOUR_CURVES),
        ("saturated_liquids", _saturated_liquids(fluids), schemas.SATURATED_LIQUIDS),
    ):
        write_table(tabulate(table, layout), layout, folder / f"{name}.csv")


def _coolprop_fluids(triples: pd.DataFrame) -> Iterator[dict[str, Any]]:
    library = coolprop()
    for name in library.FluidsList():
        if library.get_fluid_param_string(name, "pure") != "true" and name != "Air":
            continue
        cas = library.get_fluid_param_string(name, "CAS")
        gas = "air" if name == "Air" else getattr(gas_by_cas(cas), "name", name)
        state = library.AbstractState("HEOS", name)
        # CoolProp's "triple point" may be just its lowest temperature, as for helium and CF4.
        melts = abs((phase_change.Tm(cas) or np.inf) - state.Ttriple()) < 0.02 * state.Ttriple()
        yield {
            "gas": gas,
            "coolprop_name": name,
            "triple_K": triples.temperature_K.get(gas, state.Ttriple() if melts else np.nan),
            "critical_K": state.T_critical(),
            "critical_Pa": state.p_critical(),
            "acentric_factor": state.acentric_factor(),
            "source": f"CoolProp ({library.get_fluid_param_string(name, 'BibTeX-EOS')})",
        }


def _saturation(fluid: dict[str, Any]) -> Curve:
    name = fluid["coolprop_name"]
    kelvin = np.geomspace(coolprop().PropsSI("Tmin", name), fluid["critical_K"], POINTS)
    pressure = np.append(evaluate(name, "P", kelvin[:-1], "Q", 0), fluid["critical_Pa"])
    # At the lowest pressures the solver returns noise: keep the stretch that rises to the end.
    unsound = np.flatnonzero((pressure[:-1] < 1e-5) | (np.diff(pressure) <= 0))
    sound = np.isfinite(pressure) & (np.arange(POINTS) > unsound.max(initial=-1))
    return kelvin[sound], pressure[sound]


def _handbook_fluids(triples: pd.DataFrame) -> Iterator[tuple[str, tuple[dict[str, Any], Curve]]]:
    table = vapor_pressure.Psat_data_WagnerMcGarry
    for gas in map(identify, COMMON):
        if gas.cas in table.index:
            row = table.loc[gas.cas]
            wagner = partial(
                vapor_pressure.Wagner_original,
                Tc=row.Tc,
                Pc=row.Pc,
                a=row.A,
                b=row.B,
                c=row.C,
                d=row.D,
            )
            kelvin = np.geomspace(row.Tmin, row.Tc, POINTS)
            fluid = {
                "gas": gas.name,
                "coolprop_name": "",
                "triple_K": triples.temperature_K.get(gas.name, phase_change.Tm(gas.cas)),
                "critical_K": row.Tc,
                "critical_Pa": row.Pc,
                "acentric_factor": acentric.omega_definition(wagner(0.7 * row.Tc), row.Pc),
                "source": "Wagner's equation with McGarry's coefficients (chemicals)",
            }
            yield gas.name, (fluid, (kelvin, np.array([wagner(t) for t in kelvin])))


def _log_pressure(curve: Curve, temperature: Array | float) -> Array:
    return np.interp(-1 / np.asarray(temperature), -1 / curve[0], np.log(curve[1]), np.nan, np.nan)


def _miss_at_triple_point(curve: Curve, point: pd.Series) -> float:
    """NaN if the curve does not start there."""
    near = abs(curve[0][0] - point.temperature_K) < 0.1
    return abs(curve[1][0] / point.pressure_Pa - 1) if near else np.nan


def _largest_gap(curve: Curve, other: Curve) -> float:
    return float(np.nanmax(np.abs(_log_pressure(other, curve[0]) - np.log(curve[1]))))


def _solids(library: Library, gas: str, melting: float, triples: pd.DataFrame) -> list[Segment]:
    table = library.literature("sublimation")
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
        accuracy = library.constant("sublimation_accuracy") / 100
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
