"""From a ledger of checks to a row, and a verdict, for each printed value."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from gasproof.compare.intervals import Interval
from gasproof.compare.ledger import Check, Ledger, LedgerError, spoken
from gasproof.compare.printed import NUMBER, Misprint, Printed
from gasproof.tables import positive, real, require, schema, tabulate, text
from gasproof.text import listing, number, percent

VERDICTS = {
    "reproduced": "recomputed from the paper's own inputs, within their rounding",
    "consistent": "agrees with named independent data, within their accuracy",
    "misprint": "a small correction removes the disagreement, and a second number supports it",
    "differs": "disagrees; the note gives the size and the best diagnosis",
    "input": "a measurement or constant that is only used",
    "unchecked": "cannot be recomputed; the note names the missing data",
}
AGREEING = ("reproduced", "consistent")
#: A correction may change, add or drop this many characters.
SMALL_CORRECTION = 2


def _agreement_is_earned(table: pd.DataFrame) -> pd.Series:
    near = (table.printed.astype(float) - table.computed).abs() <= table.tolerance * (1 + 1e-6)
    bound = table.note.str.startswith("An upper bound")
    return ~table.verdict.isin(AGREEING) | near | bound


COMPARISON = schema(
    "comparison",
    {
        "id": text(pattern=r"[\w.]+"),
        "paper": text(),
        "item": text(),
        "quantity": text(),
        "printed": text(pattern=NUMBER),
        "computed": real(optional=True),
        "unit": text(),
        "tolerance": positive(optional=True, or_zero=True),
        "verdict": text(*VERDICTS),
        "basis": text(pattern=".+"),
        "note": text(),
    },
    require("a value that agrees lies within its tolerance", _agreement_is_earned),
    require(
        "a misprint, a difference and an unchecked value carry a note",
        lambda table: table.verdict.isin([*AGREEING, "input"]) | (table.note != ""),
    ),
    require(
        "an input or an unchecked value has no computed one",
        lambda table: ~table.verdict.isin(["input", "unchecked"]) | table.computed.isna(),
    ),
    unique=["id"],
)


@dataclass(frozen=True)
class Judgement:
    """`values` are the printed ones, with the corrections that the build could verify."""

    paper: str
    table: pd.DataFrame
    values: Mapping[str, Printed]

    def value(self, key: str) -> float:
        return self.values[key].value

    def row(self, key: str) -> pd.Series:
        return self.table[self.table.id == f"{self.paper}.{key}"].iloc[0]

    def matching(self, pattern: str) -> pd.DataFrame:
        return self.table[self.table.id.str.fullmatch(rf"{self.paper}\.{pattern}")]


def judge(ledger: Ledger) -> Judgement:
    source = ledger.source
    if missing := [key for key in source.values if key not in ledger.checks]:
        raise LedgerError(
            f"{source.paper}: no row for {listing(missing)}. Enter each in the ledger, in "
            f"scripts/gasproof/papers/{source.paper}/"
        )
    accepted, rejected = _verify_misprints(ledger)
    values = source.values | {key: misprint.corrected for key, misprint in accepted.items()}
    rows = []
    for key, printed in source.values.items():
        check = ledger.checks[key]
        interval = check.interval(values)
        if key in interval.inputs:
            raise LedgerError(f"{source.paper}.{key} is checked against itself")
        verdict, notes = _verdict(printed, check, interval, values, accepted.get(key))
        if key in rejected and verdict not in AGREEING:
            notes.append(rejected[key])
        notes += [f"Uses the corrected {values[k].text}." for k in interval.inputs if k in accepted]
        notes.append(spoken(check.remark, lambda other: values[other].value))
        tolerance = interval.tolerance(values[key]) if math.isfinite(interval.value) else math.nan
        rows.append(
            {
                "id": f"{source.paper}.{key}",
                "paper": source.paper,
                "item": printed.item,
                "quantity": printed.quantity,
                "printed": printed.text,
                "computed": interval.value,
                "unit": printed.unit,
                "tolerance": tolerance,
                "verdict": verdict,
                "basis": check.basis,
                "note": " ".join(filter(None, notes)).strip(),
            }
        )
    return Judgement(source.paper, tabulate(rows, COMPARISON), values)


def _verdict(
    printed: Printed,
    check: Check,
    interval: Interval,
    values: Mapping[str, Printed],
    misprint: Misprint | None,
) -> tuple[str, list[str]]:
    notes = ["An upper bound."] if printed.reading == "below" else []
    if check.formula is None or interval.admits(printed):
        return check.agreement, notes
    if misprint:
        witness = values[misprint.support]
        support = f"The printed {witness.text} ({witness.item}, {witness.quantity}) supports it."
        return "misprint", [f"Read {misprint.corrected.text}: {misprint.reason}.", support]
    return "differs", [
        *notes,
        _size(printed, interval),
        _diagnosis(printed, check, interval, values),
    ]


def _size(printed: Printed, interval: Interval) -> str:
    if math.isnan(interval.value):
        return "The printed inputs give no result."
    gap = printed.value - interval.value
    unit = "percentage points" if printed.unit == "%" else printed.unit
    size = f"{number(abs(gap), 2)} {unit}".strip()
    if printed.value * interval.value > 0 and printed.unit != "%":
        size += f" ({percent(abs(gap / interval.value))} of the computed value)"
    return f"The printed value is {'higher' if gap > 0 else 'lower'} by {size}."


def _diagnosis(
    printed: Printed, check: Check, interval: Interval, values: Mapping[str, Printed]
) -> str:
    found = [
        spoken(cause.text, lambda key: values[key].value)
        for cause in check.causes
        if cause.formula is None or check.interval(values, cause.formula).admits(printed)
    ]
    cut_off = 0 < abs(interval.value) - abs(printed.value) < 2 * printed.half_width
    if cut_off and check.agreement == "reproduced" and printed.value * interval.value > 0:
        found.insert(0, "It equals the computed value cut off, not rounded.")
    return " ".join(filter(None, found)) or "No cause was found."


def _verify_misprints(ledger: Ledger) -> tuple[dict[str, Misprint], dict[str, str]]:
    """Corrections are tried together, since one may rest on another, and dropped until all hold."""
    accepted = dict(ledger.source.misprints)
    rejected: dict[str, str] = {}
    while True:
        values = ledger.source.values | {key: entry.corrected for key, entry in accepted.items()}
        flaws = {key: flaw for key in accepted if (flaw := _flaw(key, ledger, values))}
        if not flaws:
            return accepted, rejected
        for key, flaw in flaws.items():
            rejected[key] = f"The declared correction {accepted.pop(key).corrected.text} {flaw}."


def _flaw(key: str, ledger: Ledger, corrected: dict[str, Printed]) -> str:
    original, support = ledger.source.values[key], ledger.source.misprints[key].support
    own = ledger.checks[key].interval(corrected)
    second = ledger.witnesses.get(support) or ledger.checks[support]
    if _edits(original.text, corrected[key].text) > SMALL_CORRECTION:
        return "is not a small one"
    if own.admits(original):
        return "is not needed"
    if not own.admits(corrected[key]):
        return "does not remove the disagreement"
    with_it, without = second.interval(corrected), second.interval(corrected | {key: original})
    if not with_it.admits(corrected[support]) or without.admits(corrected[support]):
        return "has no support from a second number"
    return ""


def _edits(first: str, second: str) -> int:
    """Levenshtein's distance."""
    row = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        previous, row = row, [i]
        for j, b in enumerate(second):
            row.append(min(previous[j + 1] + 1, row[j] + 1, previous[j] + (a != b)))
    return row[-1]
