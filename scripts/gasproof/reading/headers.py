"""What a column's header says: the quantity, and the text of its unit."""

import re
from dataclasses import dataclass

from gasproof.units import UnitError, conversion, plain


@dataclass(frozen=True)
class Quantity:
    """`units` are those it converts to; a quantity with none is a pure number or a label."""

    names: str
    units: tuple[str, ...] = ()
    example: str = ""


_SATURATED = r"(?:vapou?r|saturation|saturated|sat\.?|sublimation|saturated vapou?r|absolute)"
QUANTITIES = {
    "gas": Quantity("gas|fluid|substance|compound|species|formula|liquid"),
    "ion": Quantity("ion"),
    "phase": Quantity("phase|state"),
    "source": Quantity("source|reference|ref"),
    "field": Quantity(r"e ?/ ?n|e over n|en|(?:reduced )?(?:electric )?field", ("townsend",), "Td"),
    "temperature": Quantity(r"(?:gas )?temp(?:erature|eratur|\.)?|t ?gas|t ?sat|t", ("K",), "K"),
    "pressure": Quantity(
        rf"(?:{_SATURATED} )?press(?:ure|\.)?|p ?(?:sat|vap|sub|s|v|\*)|svp|vp|p", ("Pa",), "kPa"
    ),
    "liquid density": Quantity(
        "liquid density|density liquid|rho ?l(?:iq)?", ("kg/m**3",), "g/cm3"
    ),
    "density": Quantity(
        "(?:molar |mass )?density|concentration|rho|ρ|c|d", ("mol/m**3", "kg/m**3"), "mol/l"
    ),
    "volume": Quantity("(?:molar |specific )?volume|v ?m|v", ("m**3/mol", "m**3/kg"), "cm3/mol"),
    "mobility": Quantity(
        r"(?:reduced )?(?:ion )?mobility(?: \(?k ?[0o]\)?)?|k ?[0o]|μ ?0|mu ?0",
        ("cm**2/V/s",),
        "cm2/V/s",
    ),
    "velocity": Quantity("(?:drift )?velocity|v ?d(?:rift)?|w|v", ("m/s",), "m/s"),
    "viscosity": Quantity("(?:dynamic )?visc(?:osity)?|eta|η|mu|μ", ("Pa*s",), "uPa s"),
    "molar mass": Quantity("molar mass|molecular weight|mol weight|mw|m", ("kg/mol",), "g/mol"),
    "parachor": Quantity("parachor(?: cgs)?"),
    "surface tension": Quantity("surface tension|sigma|gamma|σ|γ", ("N/m",), "mN/m"),
    "permittivity": Quantity("(?:relative )?permittivity|dielectric constant|epsilon|eps|ε"),
    "expansion": Quantity("(?:thermal )?expansion(?: coefficient)?|delta|δ", ("1/K",), "1/K"),
    "compressibility": Quantity("compressibility|alpha|α", ("1/Pa",), "1/bar"),
    "polarisation": Quantity(
        r"(?:molar )?polari[sz]ation|p ?e ?\+ ?p ?a", ("m**3/mol",), "cm3/mol"
    ),
    "dipole": Quantity("dipole(?: moment)?|mu|μ", ("C*m",), "D"),
}
LABELS = ("gas", "ion", "phase", "source")
_NAMES = {
    key: re.compile(rf"(?:{quantity.names})(?![^\W_])", re.I)
    for key, quantity in QUANTITIES.items()
}


@dataclass(frozen=True)
class Heading:
    quantity: str
    unit: str


def bare_unit(text: str) -> str:
    """Without the punctuation or the brackets around it."""
    text = re.sub(r"^(?:[\s,:_]|/(?=\s*\S)|in\s)+", "", text.strip())
    bracketed = re.fullmatch(r"\((.*)\)|\[(.*)\]|\{(.*)\}", text)
    return bracketed[bracketed.lastindex or 0].strip() if bracketed else text


def is_unit_of(quantity: str, text: str) -> bool:
    try:
        return bool(QUANTITIES[quantity].units and conversion(text, QUANTITIES[quantity].units))
    except UnitError:
        return False


def read_heading(cell: str, unit_below: str = "") -> Heading | None:
    """None for a column that is none of ours, such as 'pressure error'."""
    text = re.sub(r"(?i)[ _]at[ _]2[05][ _]?°?C\b", "", plain(cell[:120]))
    # NIST's saturation tables put the phase in the bracket: "Density (l, kg/m3)".
    if re.search(r"\((?:l|v|liquid|vapou?r),", text):
        return None
    doubtful = None
    for key, pattern in _NAMES.items():
        name = pattern.match(text.replace("_", " "))
        if not name:
            continue
        rest = text[name.end() :]
        # A symbol may follow the name: "Temperature T (K)", "Pressure, p / kPa".
        symbol = re.match(r"[\s,]+([^\s(\[/,]+)(?=\s*[(\[/,])", rest)
        if symbol and len(name[0]) > 3 and pattern.fullmatch(symbol[1].replace("_", " ")):
            rest = rest[symbol.end() :]
        unit = bare_unit(rest)
        if not QUANTITIES[key].units:
            if unit in ("", "-", "1", "cgs"):
                return Heading(key, "")
        elif is_unit_of(key, unit or bare_unit(unit_below)):
            return Heading(key, unit or bare_unit(unit_below))
        elif doubtful is None and _is_meant(key, name[0], rest, unit):
            doubtful = Heading(key, unit or bare_unit(unit_below))
    return doubtful


def _is_meant(key: str, name: str, rest: str, unit: str) -> bool:
    """Whether a header with no usable unit still clearly names the quantity."""
    if len(name) == 1 and key not in ("temperature", "pressure") and name.isascii():
        return False
    return not unit or unit.lower() in ("at", "mpa") or bool(re.match(r"\s*[(\[/,]", rest))
