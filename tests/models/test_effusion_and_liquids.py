import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from gasproof.models import effusion, liquids
from gasproof.models.constants import CM3, DEBYE, GAS_CONSTANT, PARACHOR

VISCOSITY = effusion.power_law_viscosity(1.891e-5, 273.1, 0.65)


def helium_tube(free_path):
    return effusion.Tube(4.76e-3, 4.0026e-3, VISCOSITY, free_path, 0.74, 0.7004)


def test_without_slip_the_transpiration_integral_is_elementary():
    tube = helium_tube(lambda kelvin, pressure: 0 * pressure)
    integral = (VISCOSITY(1500) ** 2 * 1500 - VISCOSITY(300) ** 2 * 300) / 2.3
    exact = np.sqrt(50**2 + 48 * GAS_CONSTANT * integral / (4.0026e-3 * 4.76e-3**2))
    assert tube.integrated(50, 300, 1500) == approx(exact, rel=1e-6)
    assert tube.stepped(50, 300, 1500, 1) == approx(exact, rel=1e-6)


@given(st.floats(20, 200), st.floats(400, 2000))
def test_transpiration_is_reversible(pressure, kelvin):
    tube = helium_tube(effusion.viscous_free_path(VISCOSITY, 4.0026e-3))
    assert tube.integrated(tube.integrated(pressure, 300, kelvin), kelvin, 300) == approx(pressure)


def test_the_free_path_from_viscosity_is_the_papers_at_zero_degrees():
    path = effusion.viscous_free_path(VISCOSITY, 4.0026e-3)(273.0, 101_325)
    assert path == approx(2.201e-7 / (1 + 70 / 273), rel=0.01)


def test_equations_9_and_10():
    assert liquids.debye_polarisation(20.1 * CM3, 1.64 * DEBYE, 293.15) / CM3 == approx(
        76.0, abs=0.05
    )
    assert liquids.clausius_mossotti(40.51, 124.84, 1.15) == approx(2.786, abs=5e-4)


@given(st.floats(0, 1))
def test_volumes_add(second):
    masses, densities = np.array([0.142, 0.044]), np.array([2279, 501])
    grams = liquids.binary(second) * masses
    expected = grams.sum() / (grams / densities).sum()
    assert liquids.additive_density(liquids.binary(second), masses, densities) == approx(expected)


def test_a_pure_liquid_follows_sugden():
    tension = liquids.surface_tension([147 * PARACHOR], [2279 / 0.14194], [0])
    assert tension == approx(1e-3 * (147 * 2.279 / 141.94) ** 4)


def test_margules_obeys_gibbs_and_duhem():
    second = np.linspace(0.1, 0.9, 2001)
    fractions = liquids.binary(second)
    slopes = np.gradient(np.log(liquids.margules_activities(fractions, 1.5)), second, axis=0)
    assert np.sum(fractions * slopes, axis=1)[1:-1] == approx(0, abs=1e-4)


def test_the_manometer_balances_its_pressures():
    h_1, h_2, h_3, h_4, mercury, water = 4.0, 3.4, 2.01, 2.6, 13_534, 997
    density = liquids.manometer_density(h_3 - h_2, h_1 - h_4, mercury, water)
    inside = mercury * (h_1 - h_2) + water * (h_2 - h_3) + mercury * (h_3 - h_4)
    assert inside == approx(density * (h_1 - h_4))


def test_the_working_temperature_is_the_first_crossing():
    assert liquids.working_temperature(lambda kelvin: kelvin - 333, 300, 400) == approx(333)
    assert np.isnan(liquids.working_temperature(lambda kelvin: kelvin - 500, 300, 400))
