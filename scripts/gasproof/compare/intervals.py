"""Carry the rounding of printed inputs through a formula, and hold the result against a value."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from gasproof.compare.printed import Printed

#: Gives a printed value, in its printed unit, by its key.
Lookup = Callable[[str], float]
Formula = Callable[[Lookup], Any]


@dataclass(frozen=True)
class Interval:
    """A computed value, how far it may lie to either side, and the printed values it came from."""

    value: float
    below: float = 0.0
    above: float = 0.0
    inputs: tuple[str, ...] = ()

    def tolerance(self, printed: Printed) -> float:
        """The distance at which this interval and the printed one stop overlapping."""
        higher = printed.value > self.value and printed.reading != "below"
        return printed.half_width + (self.above if higher else self.below)

    def admits(self, printed: Printed) -> bool:
        if not math.isfinite(self.value):
            return False
        if printed.reading == "below":
            return self.value - self.below < printed.value
        distance = abs(printed.value - self.value)
        # Intervals that only touch, as those of 0.475 and 0.476 do, share no value.
        return distance == 0 or distance < self.tolerance(printed) * (1 - 1e-9)


def propagate(formula: Formula, values: Mapping[str, Printed]) -> Interval:
    """The range of `formula` while each input that it reads moves within its rounding.

    Each input is moved alone to learn its direction, then all together to the two worst corners.
    That is exact for a formula that is monotonic over so small a box.
    """
    read: dict[str, None] = {}

    def evaluate(shifts: Mapping[str, float]) -> float:
        def lookup(key: str) -> float:
            read[key] = None
            return values[key].value + shifts.get(key, 0) * values[key].half_width

        try:
            with np.errstate(all="ignore"):
                return float(formula(lookup))
        except (ValueError, ArithmeticError):  # a mistyped input may lie outside a model's domain
            return math.nan

    centre = evaluate({})
    inputs = tuple(read)
    if not math.isfinite(centre):
        return Interval(math.nan, inputs=inputs)
    alone = {key: (evaluate({key: -1}), evaluate({key: 1})) for key in inputs}
    results = [centre, *(result for pair in alone.values() for result in pair)]
    if len(inputs) > 1:
        upward = {key: 1 if high > low else -1 for key, (low, high) in alone.items()}
        results += [evaluate(upward), evaluate({key: -sign for key, sign in upward.items()})]
    finite = [result for result in results if math.isfinite(result)]
    return Interval(centre, centre - min(finite), max(finite) - centre, inputs)
