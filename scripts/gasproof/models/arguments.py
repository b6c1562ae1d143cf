"""Checks on the arguments of the public models."""

import numpy as np
from numpy.typing import ArrayLike

from gasproof.models.constants import Array, floats


class OutOfRange(ValueError):
    """The state lies where the data or the fit say nothing."""


def positive(name: str, values: ArrayLike, *, or_zero: bool = False) -> Array:
    array = floats(values)
    if not np.all(array >= 0 if or_zero else array > 0):
        raise ValueError(f"{name} must be {'zero or ' if or_zero else ''}positive, in SI units")
    return array


def mole_fractions(values: ArrayLike, gases: int) -> Array:
    """Fractions with the gases along the last axis."""
    fractions = positive("fractions", values, or_zero=True)
    if fractions.ndim == 0 or fractions.shape[-1] != gases:
        raise ValueError(f"fractions needs one entry for each of {gases} gases on its last axis")
    if np.any(np.abs(fractions @ np.ones(gases) - 1) > 1e-6):
        raise ValueError("fractions must sum to 1; divide percentages by 100")
    return fractions
