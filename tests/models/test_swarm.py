import numpy as np
import pytest
from pytest import approx

from gasproof.models import swarm
from gasproof.models.constants import CM2, GAS_CONSTANT, LOSCHMIDT, TOWNSEND

ION, FIELD = 39.0983e-3, 100 * TOWNSEND
MASSES, MOBILITIES = np.array([2.016e-3, 28.013e-3]), np.array([17.3, 2.76]) * CM2
MIXTURES = np.array([[1, 0], [0.86, 0.14], [0, 1]])


def constant_frequency(seed, ions=600):
    frequencies = [
        float(swarm.momentum_frequency(k, ION, m)) for k, m in zip(MOBILITIES, MASSES, strict=True)
    ]
    # A ceiling above the frequency makes some collisions null ones.
    gases = [
        swarm.Scatterer(m, lambda g, f=f: f + 0 * g, 1.3 * f)
        for m, f in zip(MASSES, frequencies, strict=True)
    ]
    return swarm.simulate(MIXTURES, gases, FIELD, ION, 300, ions=ions, collisions=1000, seed=seed)


def test_constant_frequency_gives_blancs_law_and_wanniers_energy():
    result = constant_frequency(1)
    exact = 1 / (MIXTURES @ (1 / MOBILITIES))
    weights = MIXTURES / (MOBILITIES * (ION + MASSES))
    mean_mass = weights @ MASSES / weights.sum(axis=1)
    energy = 3 * GAS_CONSTANT * 300 + (ION + mean_mass) * (exact * LOSCHMIDT * FIELD) ** 2
    assert np.all(np.abs(result.mobility - exact) < 3.5 * result.mobility_error)
    assert np.all(np.abs(result.energy - energy) < 3.5 * result.energy_error)
    assert np.all(result.mobility_error < 0.005 * exact)


def test_the_seed_fixes_the_result_and_the_error_bar_is_the_scatter_between_seeds():
    runs = [constant_frequency(seed, 30) for seed in (0, *range(14))]
    assert runs[0].mobility.tolist() == runs[1].mobility.tolist()
    scatter = np.std([run.mobility for run in runs[1:]], axis=0, ddof=1)
    assert scatter == approx(np.mean([run.mobility_error for run in runs], axis=0), rel=0.5)


def test_a_ceiling_that_is_too_low_is_an_error():
    gas = swarm.Scatterer(0.028, lambda speed: 1e8 * speed, 1e9)
    with pytest.raises(ValueError, match="ceiling"):
        swarm.simulate([1], [gas], FIELD, ION, 300, ions=10, collisions=10, seed=0)
