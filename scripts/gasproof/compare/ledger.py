"""Where a paper's code says how each of its printed values is to be checked."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from gasproof.compare.intervals import Formula, Interval, Lookup, propagate
from gasproof.compare.printed import Printed, Source

Sentence = str | Callable[[Lookup], str]


class LedgerError(ValueError):
    """A printed value has no check, two checks, or one that could not fail."""


@dataclass(frozen=True)
class Cause:
    """A diagnosis. With a formula, it is offered only if that formula gives the printed value."""

    text: Sentence
    formula: Formula | None = None


@dataclass(frozen=True)
class Check:
    """`agreement` is the verdict on success. `accuracy` is the data's, below and above."""

    agreement: str
    basis: str
    formula: Formula | None = None
    accuracy: tuple[float, float] = (0.0, 0.0)
    causes: Sequence[Cause] = ()
    remark: Sentence = ""

    def interval(self, values: Mapping[str, Printed], formula: Formula | None = None) -> Interval:
        formula = formula or self.formula
        if formula is None:
            return Interval(float("nan"))
        found = propagate(formula, values)
        below, above = self.accuracy
        return replace(found, below=found.below + below, above=found.above + above)


class Ledger:
    """Formulas take a lookup of printed values and return a number in the printed unit."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.checks: dict[str, Check] = {}
        self.witnesses: dict[str, Check] = {}

    def printed(self, key: str) -> float:
        """The value as printed, with no correction."""
        return self.source.values[key].value

    def has(self, key: str) -> bool:
        return key in self.source.values

    def recompute(
        self, key: str, formula: Formula, basis: str, *causes: Cause, remark: Sentence = ""
    ) -> None:
        """The value follows from the paper's own inputs."""
        self._enter(key, Check("reproduced", basis, formula, causes=causes, remark=remark))

    def hold_against(
        self,
        key: str,
        estimate: Formula | float,
        accuracy: float | tuple[float, float],
        basis: str,
        *causes: Cause,
        remark: Sentence = "",
    ) -> None:
        """The value needs independent data, whose accuracy is given in the printed unit."""
        formula = estimate if callable(estimate) else lambda _: estimate
        spread = accuracy if isinstance(accuracy, tuple) else (abs(accuracy), abs(accuracy))
        self._enter(key, Check("consistent", basis, formula, spread, causes, remark))

    def given(self, basis: str, *keys: str) -> None:
        """The values are measurements, settings or constants that are only used."""
        for key in keys:
            self._enter(key, Check("input", basis))

    def unchecked(self, key: str, missing: str, remark: Sentence = "") -> None:
        """No honest check exists. `missing` names the data that would settle it."""

        def note(lookup: Lookup) -> str:
            return f"Needs {missing}. {spoken(remark, lookup)}"

        self._enter(key, Check("unchecked", "No data to hold it against", remark=note))

    def witness(self, key: str, formula: Formula, accuracy: float, basis: str) -> None:
        """A second check on a value. It can support a misprint elsewhere, and gives no verdict."""
        self.witnesses[key] = Check("consistent", basis, formula, (accuracy, accuracy))

    def _enter(self, key: str, check: Check) -> None:
        if key in self.checks or not self.has(key):
            trouble = "has two checks" if self.has(key) else "is checked but not in the raw data"
            raise LedgerError(f"{self.source.paper}.{key} {trouble}")
        self.checks[key] = check


def spoken(sentence: Sentence, lookup: Lookup) -> str:
    return sentence(lookup) if callable(sentence) else sentence
