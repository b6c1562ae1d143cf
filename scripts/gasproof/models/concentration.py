"""Concentration from pressure (Langhals 1987): fitted isotherms and their inverse.

Temperatures are in K, pressures in Pa, concentrations in mol/m^3.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gasproof.models.arguments import OutOfRange, positive
from gasproof.models.constants import GAS_CONSTANT, Array, Indices, Mask, floats
from gasproof.models.regions import RegionFit, fit_region
from gasproof.models.regression import find_outliers, fit_polynomial
from gasproof.models.scan import choose_regions

#: Region I starts at zero density, so it is tried only on data that start this close to ideal.
DILUTE = (0.6, 1.25)


@dataclass(frozen=True)
class Isotherm:
    """The fitted regions of one temperature, in order of pressure.

    `two_phase` holds the pressures of the last vapour point and the first liquid one, if the
    isotherm crosses condensation. `left_out` gives, by index into the data, why a point is unused.
    """

    temperature: float
    regions: tuple[RegionFit, ...]
    two_phase: tuple[float, float] | None
    left_out: dict[int, str]

    def concentration(self, pressure: ArrayLike) -> Array:
        """The concentration at each pressure. Raises `OutOfRange` where the fit says nothing."""
        pressures = floats(pressure)
        flat = pressures.ravel()
        result = np.empty(flat.shape)
        unplaced = np.ones(flat.shape, dtype=bool)
        for fit in self.regions:
            low, high = fit.pressures.min() * (1 - 1e-12), fit.pressures.max() * (1 + 1e-12)
            inside = np.flatnonzero((flat >= low) & (flat <= high) & unplaced)
            result[inside] = fit.law.concentration(flat[inside])
            unplaced[inside] = False
        if self.two_phase:
            low, high = sorted(self.two_phase)
            # The two ends are measured points, unless they share the pressure of coexistence.
            apart = self.two_phase[0] < self.two_phase[1]
            within = (flat > low) & (flat < high) if apart else (flat >= low) & (flat <= high)
            if within.any():
                raise OutOfRange(
                    f"{flat[within][0]:.6g} Pa at {self.temperature:g} K is in the two-phase region"
                    f" ({low:.6g} to {high:.6g} Pa), where pressure does not tell the concentration"
                )
        if unplaced.any():
            low, high = self.regions[0].pressures.min(), self.regions[-1].pressures.max()
            raise OutOfRange(
                f"{flat[unplaced][0]:.6g} Pa is outside the range fitted at {self.temperature:g} K "
                f"({low:.6g} to {high:.6g} Pa); fit data that reach it"
            )
        return result.reshape(pressures.shape)

    def is_condensed(self, pressure: Array) -> Mask:
        """Whether each pressure lies beyond condensation, or else in the dense region."""
        dense = (fit.pressures.min() for fit in self.regions if fit.law.region == "III")
        return pressure >= (self.two_phase[1] if self.two_phase else next(dense, np.inf))


def fit_isotherm(
    temperature: float,
    pressure: ArrayLike,
    concentration: ArrayLike,
    vapour_pressure: float = np.nan,
) -> Isotherm:
    """Fit as many of the three regions as the points support, leaving out outliers.

    Condensation is told from a jump in density. Where points are sparse, the `vapour_pressure` at
    this temperature makes that certain; it is infinite above the critical point. Raises
    `ValueError` if no region can be fitted.

    >>> c = np.linspace(100, 1000, 10)
    >>> ideal = fit_isotherm(300, c * 8.314 * 300, c)
    >>> ideal.concentration(500 * 8.314 * 300).round(3).item()
    500.0
    """
    p, c = positive("pressure", pressure), positive("concentration", concentration)
    if p.ndim != 1 or p.shape != c.shape:
        raise ValueError("an isotherm needs one concentration for each pressure")
    order = np.lexsort((p, c))
    compression = p / (c * GAS_CONSTANT * positive("temperature", temperature))
    gap = _condensation(c[order], p[order], compression[order], vapour_pressure)
    left_out: dict[int, str] = {}
    sides: list[tuple[Indices, tuple[str, ...]]] = [(order, ("I", "II", "III"))]
    if gap:
        sides = [(order[: gap[0] + 1], ("I", "II")), (order[gap[1] :], ("III",))]
        left_out = dict.fromkeys(order[gap[0] + 1 : gap[1]].tolist(), "in the two-phase region")
    regions = []
    for side, allowed in sides:
        stray = _spikes(c[side] / c[side[-1]], compression[side])
        left_out |= dict.fromkeys(side[stray].tolist(), "an outlier")
        kept = side[~stray]
        dilute = DILUTE[0] < compression[kept[0]] < DILUTE[1]
        layout = choose_regions(c[kept], p[kept], tuple(r for r in allowed if dilute or r != "I"))
        parts = [(region, kept[first : last + 1]) for region, first, last in layout]
        fits = [
            fit_region(region, c[part], p[part], relative=True)
            for region, part in parts
            if np.ptp(p[part])
        ]
        if fits and all(fit.law.slope > 0 for fit in fits):
            regions += fits
        else:
            reason = "pressure does not rise with density" if layout else "too few points to fit"
            left_out |= dict.fromkeys(kept.tolist(), reason)
    if not regions:
        raise ValueError(next(reversed(left_out.values()), "too few points to fit"))
    two_phase = (float(p[order[gap[0]]]), float(p[order[gap[1]]])) if gap else None
    return Isotherm(float(temperature), tuple(regions), two_phase, left_out)


def _spikes(density: Array, compression: Array) -> Mask:
    """Outliers against a virial series, if their own neighbours confirm it.

    Near the critical point no polynomial follows a whole isotherm, and sound points stand out.
    """
    suspects = find_outliers(density, compression, np.zeros(len(density)), 7, 0.005)
    sound = np.flatnonzero(~suspects)
    for suspect in np.flatnonzero(suspects):
        first = np.clip(np.searchsorted(sound, suspect) - 3, 0, max(len(sound) - 6, 0))
        near = sound[first : first + 6]
        x, y = density[near] - density[suspect], compression[near]
        x = x / (np.abs(x).max() or 1)
        rough, fine = (fit_polynomial(x, y, np.zeros(len(x)), degree) for degree in (2, 3))
        doubt = abs(rough.coefficients[0] - fine.coefficients[0]) + np.abs(rough(x) - y).max()
        suspects[suspect] = abs(compression[suspect] - fine.coefficients[0]) > 4 * doubt
    return suspects


def _condensation(
    c: Array, p: Array, compression: Array, vapour_pressure: float
) -> tuple[int, int] | None:
    """The last vapour point and the first liquid one: a jump in density at almost no pressure."""
    if len(c) < 3 or np.isinf(vapour_pressure):
        return None
    # A stretch at one pressure holds mixtures of both phases.
    level = np.flatnonzero(np.abs(np.diff(p)) <= 2e-5 * p[1:])
    runs = np.split(level, np.flatnonzero(np.diff(level) > 1) + 1) if len(level) else []
    jumps = [(int(run[0]), int(run[-1]) + 1) for run in runs if c[run[-1] + 1] > 1.3 * c[run[0]]]
    if jumps:
        return jumps[0]
    straddling = (p[:-1] < 1.03 * vapour_pressure) & (p[1:] > 0.97 * vapour_pressure)
    step = int(np.argmax(straddling * c[1:] / c[:-1]))
    if straddling[step] and c[step + 1] > 1.2 * c[step]:
        return step, step + 1
    step = int(np.argmax(np.where(compression[1:] < 0.35, c[1:] / c[:-1], 0)))
    if compression[step + 1] >= 0.35 or c[step + 1] < 1.2 * c[step]:
        return None
    with np.errstate(all="ignore"):
        slopes = np.diff(p) / np.diff(c)
    beside = slopes[[i for i in (step - 1, step + 1) if 0 <= i < len(slopes)]]
    jumps_far = c[step + 1] > 4 * c[step]
    return (step, step + 1) if jumps_far or np.all(slopes[step] < 0.5 * beside) else None


def concentration_from_pressure(
    isotherms: Sequence[Isotherm], pressure: ArrayLike, temperature: ArrayLike
) -> Array:
    """The concentration at any temperature between fitted isotherms.

    The molar volume at the given pressure is interpolated linearly in temperature, which is exact
    for an ideal gas. The parameters themselves cannot be: c* passes through infinity. Raises
    `OutOfRange` outside the fits, and where the gas condenses between the two isotherms.
    """
    ordered = sorted(isotherms, key=lambda isotherm: isotherm.temperature)
    known = np.array([isotherm.temperature for isotherm in ordered])
    kelvin = floats(temperature)
    if not np.all((kelvin >= known[0]) & (kelvin <= known[-1])):
        raise OutOfRange(f"the isotherms cover {known[0]:g} to {known[-1]:g} K; add one beyond")
    # Twice the index on an isotherm, and an odd number between two.
    slots = np.searchsorted(known, kelvin, "left") + np.searchsorted(known, kelvin, "right") - 1
    if kelvin.ndim == 0:
        return _in_slot(ordered, int(slots), floats(pressure), kelvin)
    pressures, kelvin, slots = np.broadcast_arrays(floats(pressure), kelvin, slots)
    result = np.empty(pressures.shape)
    for slot in np.flatnonzero(np.bincount(slots.ravel())):
        here = slots == slot
        result[here] = _in_slot(ordered, int(slot), pressures[here], kelvin[here])
    return result


def _in_slot(ordered: Sequence[Isotherm], slot: int, pressure: Array, kelvin: Array) -> Array:
    cold, warm = ordered[slot // 2], ordered[(slot + 1) // 2]
    if cold is warm:
        return cold.concentration(pressure)
    dense, thin = cold.concentration(pressure), warm.concentration(pressure)
    # Without a two-phase stretch in its data, a liquid shows in a density no gas would have.
    boils = dense > 3 * thin * warm.temperature / cold.temperature
    if cold.two_phase:
        boils |= cold.is_condensed(pressure) & ~warm.is_condensed(pressure)
    if np.any(boils):
        raise OutOfRange(
            f"between {cold.temperature:g} and {warm.temperature:g} K the fluid crosses or skirts "
            "the two-phase region at this pressure; fit an isotherm at the temperature itself"
        )
    share = (kelvin - cold.temperature) / (warm.temperature - cold.temperature)
    return 1 / ((1 - share) / dense + share / thin)
