"""Vapour pressure: equations, fits to tables, and curves pieced together from both."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial
from numpy.typing import ArrayLike

from gasproof.models.constants import GAS_CONSTANT, Array, Mask, floats
from gasproof.models.regression import PolynomialFit, best_polynomial, find_outliers

HIGHEST_DEGREE = 4
#: A point within this share of the curve is never called an outlier.
OUTLIER_FLOOR = 0.01


def inverse_power_series(temperature: ArrayLike, coefficients: Array) -> Array:
    """exp(sum A_i / T^i), the form of Fray and Schmitt's sublimation equations."""
    return np.exp(polynomial.polyval(1 / floats(temperature), coefficients))


def clausius_clapeyron(temperature: ArrayLike, known: Array, known_pressures: Array) -> Array:
    """ln p = A + B/T through two known points."""
    slope = np.log(known_pressures[1] / known_pressures[0]) / (1 / known[1] - 1 / known[0])
    return known_pressures[0] * np.exp(slope * (1 / floats(temperature) - 1 / known[0]))


@dataclass(frozen=True)
class BranchFit:
    """ln(p/Pa) = sum a_i (T0/T - 1)^i for one phase. Degree 1 is Clausius-Clapeyron."""

    centre: float
    series: PolynomialFit
    outliers: Mask

    def pressure(self, temperature: Array) -> Array:
        return np.exp(self.series(self.centre / temperature - 1))

    def relative_error(self, temperature: Array) -> Array:
        return self.series.standard_error(self.centre / temperature - 1)

    @property
    def enthalpy(self) -> tuple[float, float]:
        """-R d(ln p)/d(1/T) at T0 and its error; the latent heat if the vapour is ideal."""
        scale = GAS_CONSTANT * self.centre
        return -self.series.coefficients[1] * scale, self.series.errors[1] * scale


def _log_rounding(pressure: Array, resolution: Array) -> Array:
    return resolution / np.sqrt(12) / pressure


def fit_branch(temperature: Array, pressure: Array, resolution: Array) -> BranchFit:
    """Fit one phase, weighting each pressure by the place of its last digit, `resolution`."""
    rounded = float(f"{np.median(temperature):.3g}")
    centre = float(np.clip(rounded, *np.percentile(temperature, (25, 75), method="nearest")))
    x, y = centre / temperature - 1, np.log(pressure)
    rounding = _log_rounding(pressure, resolution)
    outliers = find_outliers(x, y, rounding, HIGHEST_DEGREE, OUTLIER_FLOOR)
    kept = ~outliers
    across = np.linspace(x[kept].max(), x[kept].min(), 200)
    # Three points for each degree: a curve with more freedom follows the rounding.
    for highest in range(min(max((kept.sum() + 1) // 3, 1), HIGHEST_DEGREE), 0, -1):
        series = best_polynomial(x[kept], y[kept], rounding[kept], highest)
        if np.all(np.diff(series(across)) > 1e-10) and np.abs(series(across)).max() < 200:
            return BranchFit(centre, series, outliers)
    raise ValueError("the pressure does not rise with temperature")


def find_triple_point(temperature: Array, pressure: Array, resolution: Array) -> float | None:
    """The temperature of a kink at which the curve flattens, if the data clearly show one.

    Temperatures must be sorted.
    """
    chosen = np.unique(np.linspace(0, len(temperature) - 1, 48).astype(int))
    if len(np.unique(temperature[chosen])) < 7:
        return None
    kelvin, centre = temperature[chosen], np.median(temperature)
    x, y = centre / kelvin - 1, np.log(pressure[chosen])
    rounding = _log_rounding(pressure, resolution)[chosen]
    best, found = best_polynomial(x, y, rounding, HIGHEST_DEGREE).information - 10, None
    for split in range(3, len(x) - 2):
        if x[0] == x[split - 1] or x[split] == x[-1]:
            continue
        solid = best_polynomial(x[:split], y[:split], rounding[:split], 2)
        liquid = best_polynomial(x[split:], y[split:], rounding[split:], 3)
        between = np.linspace(x[split - 2], x[split + 1], 400)
        meeting = between[np.argmin(np.abs(solid(between) - liquid(between)))]
        around = np.array([meeting, meeting + 1e-4])
        # The slopes differ by the heat of fusion; a smooth curve cut in two has equal ones.
        kinked = np.diff(solid(around))[0] < 1.04 * np.diff(liquid(around))[0] < 0
        if kinked and solid.information + liquid.information < best:
            best, found = solid.information + liquid.information, float(centre / (meeting + 1))
    return found


@dataclass(frozen=True)
class Segment:
    """A stretch of one phase from one source, on a grid fine enough to interpolate."""

    phase: str
    provenance: str
    source: str
    temperature: Array
    pressure: Array
    relative_uncertainty: Array

    def covers(self, temperature: Array) -> Mask:
        return (temperature >= self.temperature[0]) & (temperature <= self.temperature[-1])

    def at(self, temperature: Array) -> Array:
        return np.exp(np.interp(-1 / temperature, -1 / self.temperature, np.log(self.pressure)))


@dataclass(frozen=True)
class VapourCurve:
    """The stable phase's vapour pressure. Where segments overlap, the first one counts."""

    segments: Sequence[Segment]
    critical_temperature: float = np.inf

    def segment_at(self, temperature: float) -> Segment | None:
        return next((s for s in self.segments if s.covers(floats(temperature))), None)

    def pressure(self, temperature: ArrayLike) -> Array:
        """In Pa: infinite above the critical point, NaN where no segment reaches."""
        kelvin = floats(temperature)
        result = np.where(kelvin >= self.critical_temperature, np.inf, np.nan)
        for segment in reversed(self.segments):
            result = np.where(segment.covers(kelvin), segment.at(kelvin), result)
        return result

    def at_least(self, temperature: Array) -> Array:
        """Like `pressure`, but past a segment's warm end its last value serves as a lower bound."""
        bound = np.full(temperature.shape, np.nan)
        for segment in self.segments:
            past = temperature > segment.temperature[-1]
            bound = np.where(past, np.fmax(bound, segment.pressure[-1]), bound)
        known = self.pressure(temperature)
        return np.where(np.isnan(known), bound, known)

    def uncertainty(self, temperature: float) -> float:
        """As a share of the pressure."""
        segment = self.segment_at(temperature)
        if segment is None:
            return 0.0
        return float(np.interp(temperature, segment.temperature, segment.relative_uncertainty))

    def extended(self, temperature: ArrayLike) -> Array:
        """Like `pressure`, but continued past the critical point by Clausius-Clapeyron."""
        pressure = self.pressure(temperature)
        if not np.isinf(pressure).any():
            return pressure
        known = self.critical_temperature * np.array([0.9, 0.999])
        beyond = clausius_clapeyron(temperature, known, self.pressure(known))
        return np.where(np.isinf(pressure), beyond, pressure)

    def supercooled(self, temperature: float) -> float:
        """The liquid's pressure, continued below the triple point as ln p = A + B/T + C ln T."""
        here = self.segment_at(temperature)
        liquids = [segment for segment in self.segments if segment.phase == "liquid"]
        if here is None or here.phase != "solid":
            return float(self.pressure(temperature))
        if not liquids:
            return np.nan
        liquid = min(liquids, key=lambda segment: segment.temperature[0])
        near = liquid.temperature <= 1.15 * liquid.temperature[0]
        near[:4] = True
        kelvin = np.append(liquid.temperature[near], temperature) / liquid.temperature[0]
        terms = np.column_stack([np.ones_like(kelvin), 1 / kelvin, np.log(kelvin)])
        coefficients = np.linalg.lstsq(terms[:-1], np.log(liquid.pressure[near]))[0]
        return float(np.exp(terms[-1] @ coefficients))
