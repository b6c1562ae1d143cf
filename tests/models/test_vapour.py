import numpy as np
import pytest
from pytest import approx

from gasproof.models.vapour import Segment, VapourCurve, find_triple_point, fit_branch

R = 8.314462618
KELVIN = np.linspace(100, 160, 16)


def clapeyron(kelvin, enthalpy=12_000.0):
    return 1e5 * np.exp(enthalpy / R * (1 / 130 - 1 / kelvin))


def test_the_errors_cover_the_true_enthalpy_and_no_sound_point_is_dropped():
    fits = [
        fit_branch(
            KELVIN,
            clapeyron(KELVIN) * np.random.default_rng(seed).normal(1, 0.01, 16),
            0 * KELVIN + 1e-6,
        )
        for seed in range(60)
    ]
    misses = np.array([abs(fit.enthalpy[0] - 12_000) / fit.enthalpy[1] for fit in fits])
    assert 0.5 < np.mean(misses < 1) < 0.85
    assert sum(fit.outliers.sum() for fit in fits) <= 1


@pytest.mark.parametrize("count", [8, 16, 500])
@pytest.mark.parametrize("place", [0, 0.5, 1])
def test_an_outlier_is_found_anywhere(count, place):
    kelvin, wrong = np.linspace(100, 160, count), round(place * (count - 1))
    pressure = clapeyron(kelvin) * np.random.default_rng(1).normal(1, 0.002, count)
    pressure[wrong] *= 1.5
    fit = fit_branch(kelvin, pressure, np.full(count, 1e-6))
    assert np.flatnonzero(fit.outliers).tolist() == [wrong]
    assert fit.pressure(kelvin) == approx(clapeyron(kelvin), rel=0.01)


def test_a_coarse_digit_weighs_little():
    kelvin = np.linspace(62, 130, 8)
    printed = np.maximum(np.round(clapeyron(kelvin)), 1)
    fit = fit_branch(kelvin, printed, np.ones(8))
    assert fit.pressure(kelvin[-3:]) == approx(clapeyron(kelvin[-3:]), rel=1e-4)


def test_a_falling_curve_is_refused():
    with pytest.raises(ValueError, match="does not rise"):
        fit_branch(KELVIN, clapeyron(KELVIN)[::-1], np.ones(16))


def test_a_triple_point_shows_as_a_kink_and_curvature_is_none():
    noise, resolution = np.random.default_rng(2).normal(1, 0.001, 16), np.full(16, 0.01)
    kinked = clapeyron(KELVIN, np.where(KELVIN < 130, 14_000, 12_000))
    assert find_triple_point(KELVIN, kinked * noise, resolution) == approx(130, abs=1)
    curved = clapeyron(KELVIN) * (KELVIN / 130) ** -3
    assert find_triple_point(KELVIN, curved * noise, resolution) is None


def test_a_curve_neither_clamps_nor_extrapolates_unasked():
    curve = VapourCurve(
        [Segment("liquid", "reference", "", KELVIN, clapeyron(KELVIN), 0 * KELVIN)], 160
    )
    below, inside, above = curve.pressure([90, 131, 170])
    assert np.isnan(below) and inside == approx(clapeyron(131)) and above == np.inf
    assert curve.extended(170) == approx(clapeyron(170))
