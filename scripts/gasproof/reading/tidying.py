"""Tell a block's kind from its columns, and turn it into that kind's tidy table."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from gasproof.models.constants import CM2, LOSCHMIDT, TOWNSEND, ZERO_CELSIUS, Array
from gasproof.reading import kinds
from gasproof.reading.cells import Cells
from gasproof.reading.naming import gas_in_name, ion_in_name
from gasproof.reading.refusal import Refusal
from gasproof.substances import Gas, identify, identify_ion
from gasproof.text import listing, shortened

Columns = dict[str, Any]
_PHASES = {
    "s": "solid",
    "solid": "solid",
    "ice": "solid",
    "l": "liquid",
    "liq": "liquid",
    "liquid": "liquid",
}


def kind_of(cells: Cells) -> kinds.Kind:
    has = cells.has
    if has("field") and (has("mobility") or has("velocity")):
        return kinds.MOBILITY
    if has("pressure") and (has("density") or has("volume")):
        return kinds.ISOTHERMS
    liquid = ("parachor", "surface tension", "permittivity", "expansion", "polarisation")
    if not has("pressure") and (has("density") or has("liquid density")) and any(map(has, liquid)):
        return kinds.LIQUID
    if has("temperature") and has("viscosity"):
        return kinds.VISCOSITY
    if has("temperature") and has("pressure"):
        return kinds.VAPOUR_PRESSURE
    choices = "; ".join(f"'{kind.header}' for {kind.title}" for kind in kinds.KINDS.values())
    raise Refusal(
        f"the columns {listing(column.title for column in cells.block.columns)} make no known kind",
        f"Use a header such as {choices}.",
        cells.block.header_line,
    )


def gases_of(cells: Cells, stem: str, kind: kinds.Kind) -> list[Gas]:
    """Each row's gas: from its column, the `# gas:` line or the file's name, in that order."""
    labels = cells.label("gas")
    summaries = [label.lower() in ("total", "sum", "mean", "average") for label in labels]
    cells.leave_out(np.array(summaries, dtype=bool), "it sums up other rows")
    named = {label for label, kept in zip(labels, cells.kept, strict=True) if kept}
    if "" in named and len(named) > 1:
        blank = np.array([not label for label in labels])
        cells.refuse_any(blank, "gas", "the gas is missing", "Name the gas in every row.")
    found = {
        label: (
            identify(shortened(label, 80))
            if label
            else gas_in_name(stem, has_ion=kind is kinds.MOBILITY)
        )
        for label in named
    }
    if mass := cells.stated("molar mass", "kg/mol", "146.06 g/mol"):
        # In a file of several gases the line can only be meant for the unknown one.
        found = {
            label: gas if gas.molar_mass and len(found) > 1 else replace(gas, molar_mass=mass)
            for label, gas in found.items()
        }
    return [found.get(label, Gas("")) for label in labels]


def _temperature(cells: Cells, default: float | None = None) -> Array:
    if cells.has("temperature"):
        return cells.measure("temperature")
    kelvin = cells.stated("temperature", "K", "300 K") or default
    if kelvin is None:
        raise Refusal("it gives no temperature", "Add a line such as '# temperature: 300 K'.")
    return np.full(len(cells.lines), kelvin)


def _molar_masses(cells: Cells, gases: list[Gas]) -> Array:
    masses = np.array([gas.molar_mass or np.nan for gas in gases])
    if cells.has("molar mass"):
        own = cells.measure("molar mass", optional=True)
        masses = np.where(np.isnan(own), masses, own)
    return masses


def _needed_masses(cells: Cells, gases: list[Gas]) -> Array:
    masses = _molar_masses(cells, gases)
    for row in np.flatnonzero(np.isnan(masses) & cells.kept)[:1]:
        raise Refusal(
            f"its densities need the molar mass of '{gases[row].name}', which no handbook here"
            " knows",
            "Add a line such as '# molar mass: 146.06 g/mol', or name the gas with '# gas:'.",
        )
    return masses


def _vapour_pressure(cells: Cells, gases: list[Gas], stem: str) -> Columns:
    return {
        "temperature_K": _temperature(cells),
        "pressure_Pa": cells.measure("pressure"),
        "resolution_Pa": cells.resolution("pressure"),
        "phase": [_PHASES.get(label.lower(), "") for label in cells.label("phase")],
    }


def _isotherms(cells: Cells, gases: list[Gas], stem: str) -> Columns:
    state = {"temperature_K": _temperature(cells), "pressure_Pa": cells.measure("pressure")}
    name = "density" if cells.has("density") else "volume"
    with np.errstate(divide="ignore"):
        density = cells.measure(name) ** (1 if name == "density" else -1)
    if "kg" in cells.units[name].target:
        density = density / _needed_masses(cells, gases)
    return state | {"density_mol_m3": density}


def _mobility(cells: Cells, gases: list[Gas], stem: str) -> Columns:
    labels = [label or ion_in_name(stem) for label in cells.label("ion")]
    if not all(label for label, kept in zip(labels, cells.kept, strict=True) if kept):
        raise Refusal("nothing says which ion it is", "Add a line such as '# ion: K+'.")
    ions = {label: identify_ion(shortened(label, 80)) for label in set(labels)}
    mass = cells.stated("ion mass", "kg/mol", "39.1 g/mol")
    field = cells.measure("field", zero_is_fine=cells.has("mobility"))
    if cells.has("mobility"):
        mobility = cells.measure("mobility")
    else:
        with np.errstate(all="ignore"):
            mobility = cells.measure("velocity") / (LOSCHMIDT * field * TOWNSEND * CM2)
    return {
        "ion": [ions[label][0] for label in labels],
        "temperature_K": _temperature(cells),
        "field_Td": field,
        "K0_cm2_Vs": mobility,
        "ion_mass_kg_mol": [mass or ions[label][1] or np.nan for label in labels],
    }


def _viscosity(cells: Cells, gases: list[Gas], stem: str) -> Columns:
    return {"temperature_K": _temperature(cells), "viscosity_Pa_s": cells.measure("viscosity")}


def _liquid(cells: Cells, gases: list[Gas], stem: str) -> Columns:
    columns = {
        column: (
            cells.measure(name, zero_is_fine=True, optional=True)
            if cells.has(name) and name != "density"
            else np.full(len(gases), np.nan)
        )
        for name, column in kinds.LIQUID_COLUMNS.items()
    }
    if cells.has("permittivity"):
        wrong = columns["permittivity"] < 1
        cells.refuse_any(wrong, "permittivity", "it is below 1", "Give the relative permittivity.")
    name = "density" if cells.has("density") else "liquid density"
    density, masses = cells.measure(name), _needed_masses(cells, gases)
    return columns | {
        "molar_mass_kg_mol": masses,
        "density_kg_m3": density * (masses if "mol" in cells.units[name].target else 1),
        "temperature_K": _temperature(cells, ZERO_CELSIUS + 20),
    }


TIDIERS: dict[str, Callable[[Cells, list[Gas], str], Columns]] = {
    kinds.VAPOUR_PRESSURE.key: _vapour_pressure,
    kinds.ISOTHERMS.key: _isotherms,
    kinds.MOBILITY.key: _mobility,
    kinds.VISCOSITY.key: _viscosity,
    kinds.LIQUID.key: _liquid,
}
