"""Polynomial regression for untidy tables: rounding, scatter of unknown size, and outliers."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial
from scipy.special import stdtrit

from gasproof.models.constants import Array, Mask

#: Beyond this many points the median residual is a safe scale for finding outliers.
MANY_POINTS = 60


@dataclass(frozen=True)
class PolynomialFit:
    """Coefficients in rising order. `scatter` is what rounding does not explain."""

    coefficients: Array
    covariance: Array
    scatter: float
    information: float
    freedom: int

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    @property
    def errors(self) -> Array:
        return np.sqrt(np.diag(self.covariance))

    def __call__(self, x: Array) -> Array:
        return polynomial.polyval(x, self.coefficients)

    def standard_error(self, x: Array) -> Array:
        powers = polynomial.polyvander(x, self.degree)
        return np.sqrt(np.abs(np.sum(powers @ self.covariance * powers, axis=-1)))


def fit_polynomial(x: Array, y: Array, rounding: Array, degree: int) -> PolynomialFit:
    """Weighted least squares, with a common scatter added to `rounding` until chi^2 is fair."""
    powers, freedom = polynomial.polyvander(x, degree), len(x) - degree - 1
    known = rounding**2 + 1e-20
    excess = float(np.var(y)) if freedom else 0.0
    for _ in range(15):
        weights = 1 / np.sqrt(known + excess)
        orthogonal, triangle = np.linalg.qr(powers * weights[:, None])
        inverse = np.linalg.pinv(triangle)
        coefficients = inverse @ (orthogonal.T @ (y * weights))
        chi_squared = float(np.sum(((y - powers @ coefficients) * weights) ** 2))
        if not freedom or abs(chi_squared / freedom - 1) < 0.02 or excess < known.min() / 100:
            break
        excess *= chi_squared / freedom
    # Schwarz's criterion: the lower, the better the parameters pay for themselves.
    information = -2 * np.log(weights).sum() + max(chi_squared, freedom)
    information += (degree + 1) * (1 + np.log(max(len(x), 8)))
    return PolynomialFit(coefficients, inverse @ inverse.T, excess**0.5, information, freedom)


def _degrees(x: Array, highest: int) -> range:
    """The degrees that leave two points to spare."""
    return range(1, max(min(highest, len(np.unique(x)) - 3), 1) + 1)


def best_polynomial(x: Array, y: Array, rounding: Array, highest: int) -> PolynomialFit:
    """The polynomial of the degree that the data support."""
    fits = (fit_polynomial(x, y, rounding, degree) for degree in _degrees(x, highest))
    return min(fits, key=lambda fit: fit.information)


def find_outliers(x: Array, y: Array, rounding: Array, highest: int, floor: float) -> Mask:
    """Points that miss the curve through the others, significantly and by more than `floor`."""
    outliers = np.zeros(len(x), dtype=bool)
    if len(x) > MANY_POINTS:
        for _ in range(2):
            kept = ~outliers
            fit = fit_polynomial(x[kept], y[kept], rounding[kept], _degrees(x[kept], highest)[-1])
            miss = np.abs(y - fit(x))
            outliers = miss > np.maximum(9 * np.median(miss) + 4 * rounding, floor)
        return outliers
    while (~outliers).sum() >= 6 and outliers.sum() < max(1, len(x) // 8):
        kept = np.flatnonzero(~outliers)
        worst = _worst_outlier(x[kept], y[kept], rounding[kept], highest, floor)
        if worst is None:
            break
        outliers[kept[worst]] = True
    return outliers


def _worst_outlier(x: Array, y: Array, rounding: Array, highest: int, floor: float) -> int | None:
    suspects = set()
    for degree in _degrees(x, highest):
        fit = fit_polynomial(x, y, rounding, degree)
        variance = np.abs(rounding**2 + fit.scatter**2 - fit.standard_error(x) ** 2) + 1e-30
        suspects.add(int(np.argmax((y - fit(x)) ** 2 / variance)))
    significance = {}
    for suspect in sorted(suspects):
        others = np.arange(len(x)) != suspect
        if len(np.unique(x[others])) < 2:
            continue
        fit = best_polynomial(x[others], y[others], rounding[others], highest)
        at = x[[suspect]]
        miss = abs(y[suspect] - fit(at)[0])
        spread = np.sqrt(fit.standard_error(at)[0] ** 2 + fit.scatter**2 + rounding[suspect] ** 2)
        threshold = stdtrit(fit.freedom, 1 - 0.002 / len(x)) * spread
        # Beyond the other points the curve is itself a guess: ask for a miss that a step in
        # degree cannot explain.
        if not x[others].min() < at[0] < x[others].max() and fit.degree > 1:
            simpler = fit_polynomial(x[others], y[others], rounding[others], fit.degree - 1)
            threshold = max(threshold, 3 * abs(simpler(at)[0] - fit(at)[0]))
        if miss > max(threshold, floor):
            significance[suspect] = miss / threshold
    return max(significance, key=lambda suspect: significance[suspect], default=None)


@dataclass(frozen=True)
class Line:
    slope: float
    intercept: float
    slope_error: float
    correlation: float


def fit_line(x: Array, y: Array) -> Line:
    """Ordinary least squares with Pearson's r. Two points leave the slope's error NaN."""
    across, up = x - x.mean(), y - y.mean()
    slope = across @ up / (across @ across)
    spare = len(x) - 2 or np.nan
    error = np.sqrt(np.sum((up - slope * across) ** 2) / spare / (across @ across))
    with np.errstate(invalid="ignore"):
        correlation = across @ up / np.sqrt((across @ across) * (up @ up))
    return Line(float(slope), float(y.mean() - slope * x.mean()), float(error), float(correlation))


def fit_power_law(x: Array, y: Array) -> Line:
    """y = a x^n as a line in logarithms: the slope is n, the intercept ln a."""
    return fit_line(np.log(x), np.log(y))
