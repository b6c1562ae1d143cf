"""Which gas or ion a name means, and its molar mass."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Any

from chemicals import air, elements, identifiers

# The name used here -> the handbook's, then other spellings. These come before the handbook's own
# search, which takes "Co" for cobalt and cannot tell isomers apart by formula.
COMMON = {
    "He": ("helium", "helium-4", "he4", "4he"),
    "Ne": ("neon",),
    "Ar": ("argon",),
    "Kr": ("krypton",),
    "Xe": ("xenon",),
    "Rn": ("radon",),
    "H2": ("hydrogen",),
    "D2": ("deuterium",),
    "N2": ("nitrogen",),
    "O2": ("oxygen",),
    "F2": ("fluorine",),
    "Cl2": ("chlorine",),
    "CO": ("carbon monoxide",),
    "CO2": ("carbon dioxide",),
    "NO": ("nitric oxide",),
    "NO2": ("nitrogen dioxide",),
    "N2O": ("nitrous oxide",),
    "NH3": ("ammonia",),
    "NF3": ("nitrogen trifluoride",),
    "H2O": ("water",),
    "H2S": ("hydrogen sulfide", "hydrogen sulphide"),
    "HCl": ("hydrogen chloride",),
    "SO2": ("sulfur dioxide", "sulphur dioxide"),
    "SF6": ("sulfur hexafluoride", "sulphur hexafluoride"),
    "CS2": ("carbon disulfide",),
    "CH4": ("methane",),
    "C2H2": ("acetylene",),
    "C2H4": ("ethylene", "ethene"),
    "C2H6": ("ethane",),
    "C3H6": ("propylene", "propene"),
    "C3H8": ("propane",),
    "nC4H10": ("butane", "n-butane", "c4h10"),
    "iC4H10": ("isobutane", "i-butane"),
    "CF4": ("carbon tetrafluoride", "tetrafluoromethane"),
    "C2F6": ("hexafluoroethane",),
    "C3F8": ("octafluoropropane",),
    "C4F10": ("perfluorobutane",),
    "CHF3": ("fluoroform",),
    "C2H2F4": ("norflurane", "r134a"),
    "CH3I": ("iodomethane", "methyl iodide"),
    "CF3Br": ("bromotrifluoromethane",),
    "CF3I": ("trifluoroiodomethane",),
    "DME": ("dimethyl ether", "ch3och3"),
    "methanol": ("methanol", "ch3oh"),
    "ethanol": ("ethanol", "c2h5oh"),
}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁺⁻−", "0123456789+--")


@dataclass(frozen=True)
class Gas:
    """`molar_mass`, in kg/mol, is None for a gas that no handbook knows."""

    name: str
    molar_mass: float | None = None
    cas: str = ""


def folded(name: str) -> str:
    """A name without the case, spaces and hyphens in which spellings differ."""
    return re.sub(r"[\s_-]|\.$", "", unicodedata.normalize("NFKC", name)).casefold()


_SPELLINGS = {folded(word): key for key, words in COMMON.items() for word in (key, *words)}


def _handbook() -> Any:
    return identifiers.get_pubchem_db()


@cache
def _common_by_cas() -> dict[str, str]:
    # autoload=False: the large database costs seconds and hundreds of megabytes, for no more gases.
    return {_handbook().search_name(words[0], False).CASs: key for key, words in COMMON.items()}


@cache
def _by_formula() -> dict[str, list[Any]]:
    index: dict[str, list[Any]] = {}
    for entry in _handbook().CAS_index.values():
        index.setdefault(entry.formula.casefold(), []).append(entry)
    return index


def _gas(entry: Any) -> Gas:
    symbol = entry.formula if entry.formula in elements.periodic_table else ""
    key = _common_by_cas().get(entry.CASs) or symbol or entry.common_name
    return Gas(key, entry.MW / 1000, entry.CASs)


def common_gas(name: str) -> Gas | None:
    if folded(name) == "air":
        return Gas("air", air.lemmon2000_air_MW / 1000)
    key = _SPELLINGS.get(folded(name))
    return _gas(_handbook().search_name(COMMON[key][0], False)) if key else None


def gas_by_cas(cas: str) -> Gas | None:
    entry = identifiers.check_CAS(cas) and _handbook().search_CAS(cas, False)
    return _gas(entry) if entry else None


def known_gas(name: str) -> Gas | None:
    """By formula, name or CAS number, in any letter case. A formula with isomers is not known."""
    if found := common_gas(name) or gas_by_cas(name):
        return found
    entries = _by_formula().get(folded(name), [])
    if len(entries) == 1:
        return _gas(entries[0])
    entry = not entries and len(name) > 3 and _handbook().search_name(name.lower(), False)
    return _gas(entry) if entry else None


def identify(name: str) -> Gas:
    return known_gas(name) or Gas(" ".join(name.split()))


def molar_mass(name: str) -> float:
    """Of a gas that is sure to be in the handbook."""
    mass = identify(name).molar_mass
    if mass is None:
        raise KeyError(f"no handbook knows {name}")
    return mass


def formula_mass(formula: str) -> float | None:
    """In kg/mol; None if it is no formula."""
    if not re.fullmatch(r"([A-Z][a-z]?\d{0,3}|\(|\)\d{0,2})+", formula):
        return None
    try:
        return elements.molecular_weight(elements.nested_formula_parser(formula)) / 1000
    except (ValueError, IndexError, KeyError):
        return None


def identify_ion(name: str) -> tuple[str, float | None]:
    """The ion's plain name and molar mass: `39K^+` is K+, but `3He^+` stays 3He+."""
    plain = re.sub(r"[\s^{}_]", "", name.translate(_SUBSCRIPTS))
    parts = re.fullmatch(r"(\d{0,3})([^+-]+)([+-]+)(\(.*\))?", plain)
    if not parts:
        return plain, None
    isotope, formula, charge, state = parts.groups("")
    recased = (formula.capitalize(), formula.upper()) if formula.islower() else ()
    spellings = (formula, _SPELLINGS.get(formula.casefold(), ""), *recased)
    formula = next((word for word in spellings if formula_mass(word)), formula)
    mass = formula_mass(formula)
    if isotope and mass and formula in elements.periodic_table:
        if abs(int(isotope) / 1000 / mass - 1) < 0.02:
            isotope = ""
        else:
            mass = int(isotope) / 1000
    return f"{isotope}{formula}{charge}{state}", mass
