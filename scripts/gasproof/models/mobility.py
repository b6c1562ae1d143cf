"""Ion mobility in a gas mixture from the mobilities in the pure gases.

Fields are E/N in V m^2, mobilities are reduced to 273.15 K and 1 atm in m^2/(V s), masses are molar
in kg/mol. Fractions have the gases along the last axis. Equation numbers are those of Mason and
Hahn (1972). Every rule assumes that the ion keeps its identity.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gasproof.models.arguments import OutOfRange, mole_fractions, positive
from gasproof.models.constants import GAS_CONSTANT, LOSCHMIDT, TOWNSEND, Array, Indices, Mask


class PureGas:
    """One ion's mobility table in one gas, interpolated so that no new maximum appears."""

    def __init__(self, field: ArrayLike, mobility: ArrayLike, molar_mass: float) -> None:
        from scipy.interpolate import PchipInterpolator  # slow, and most gas sheets need none

        fields, values = positive("field", field, or_zero=True), positive("mobility", mobility)
        if fields.ndim != 1 or fields.shape != values.shape or len(np.unique(fields)) < 2:
            raise ValueError("a mobility table needs one mobility per field, at two fields or more")
        # Repeated measurements at one field count as their mean.
        self.field, index = np.unique(fields, return_inverse=True)
        self.mobility = np.bincount(index, values) / np.bincount(index)
        self.molar_mass = float(positive("molar_mass", molar_mass))
        self._curve = PchipInterpolator(self.field / TOWNSEND, self.mobility)

    def __call__(self, field: ArrayLike) -> Array:
        townsends = np.asarray(field) / TOWNSEND
        low, high = self.field[[0, -1]] / TOWNSEND
        # The slack lets a tabulated field through after a round trip between units.
        if not np.all((townsends >= low * (1 - 1e-9)) & (townsends <= high * (1 + 1e-9))):
            raise OutOfRange(f"the table covers {low:g} to {high:g} Td; ask for fields in it")
        return self._curve(townsends)


@dataclass(frozen=True)
class CommonEnergyResult:
    """`below_table` and `above_table` mark, per gas, where its end value had to be held."""

    mobility: Array
    below_table: Mask
    above_table: Mask


def drift_velocity(mobility: ArrayLike, field: ArrayLike) -> Array:
    return np.asarray(mobility) * LOSCHMIDT * np.asarray(field)


def field_energy(velocity: ArrayLike, ion_mass: float, gas_mass: ArrayLike) -> Array:
    """m<v^2> - 3RT = (m + M) v_d^2: Wannier's relation (Eqs. 14 and 15), in J/mol."""
    return (ion_mass + np.asarray(gas_mass)) * np.asarray(velocity) ** 2


def _states(
    fractions: ArrayLike, gases: Sequence[PureGas], field: ArrayLike
) -> tuple[Array, Array, Array, Array]:
    """Fractions, pure mobilities and masses with the gases first, and the fields."""
    shares, fields = mole_fractions(fractions, len(gases)), positive("field", field, or_zero=True)
    shape = np.broadcast_shapes(shares.shape[:-1], fields.shape)
    shares = np.moveaxis(np.broadcast_to(shares, (*shape, len(gases))), -1, 0).copy()
    # A gas that is absent throughout does not limit the fields.
    pure = [
        np.broadcast_to(gas(fields) if share.any() else 1.0, shape)
        for gas, share in zip(gases, shares, strict=True)
    ]
    masses = np.reshape([gas.molar_mass for gas in gases], (-1,) + (1,) * len(shape))
    return shares, np.array(pure), masses, np.broadcast_to(fields, shape)


def harmonic_mean(shares: Array, pure: Array) -> Array:
    """1 / sum(x_j / K_j), with the gases along the first axis."""
    return 1 / np.sum(shares / pure, axis=0)


def _mean_mass(weights: Array, masses: Array) -> Array:
    """Eq. 28."""
    return np.sum(weights * masses, axis=0) / np.sum(weights, axis=0)


def blanc(fractions: ArrayLike, gases: Sequence[PureGas], field: ArrayLike) -> Array:
    """Blanc's law, 1/K = sum x_j / K_j, with each gas at the mixture's field (Eq. 1)."""
    shares, pure, _, _ = _states(fractions, gases, field)
    return harmonic_mean(shares, pure)


def high_field(
    fractions: ArrayLike, gases: Sequence[PureGas], field: ArrayLike, ion_mass: float
) -> Array:
    """Eq. 17, which neglects thermal energy in the balance and in the mean mass."""
    shares, pure, masses, _ = _states(fractions, gases, field)
    mean_mass = _mean_mass(shares / pure**2 / (ion_mass + masses) ** 1.5, masses)
    mass_ratio = (ion_mass + mean_mass) / (ion_mass + masses)
    return np.sum(shares / pure**2 * np.sqrt(mass_ratio), axis=0) ** -0.5


def mason_hahn(
    fractions: ArrayLike,
    gases: Sequence[PureGas],
    field: ArrayLike,
    ion_mass: float,
    temperature: float,
) -> Array:
    """Eq. 19, with the mean mass of Eqs. 28 and 30. It assumes constant cross sections.

    Multiplied through by the field, it reads y = sum a_j sqrt(b_j + c_j y) in y = 1/K^2, which also
    holds at zero field.
    """
    shares, pure, masses, fields = _states(fractions, gases, field)
    total_masses = positive("ion_mass", ion_mass) + masses
    thermal = 3 * GAS_CONSTANT * positive("temperature", temperature) / masses
    drive = (LOSCHMIDT * fields) ** 2
    amplitude = shares / (pure * np.sqrt(drive * pure**2 + thermal))
    mean_mass = _mean_mass(amplitude / total_masses**1.5, masses)
    offset = drive * (ion_mass + mean_mass) / total_masses
    y = harmonic_mean(shares, pure) ** -2
    # Newton's method in ln y, where the slope lies between 1/2 and 1: it cannot fail.
    for _ in range(50):
        root = np.sqrt(offset + thermal * y)
        right = np.sum(amplitude * root, axis=0)
        slope = 1 - y * np.sum(amplitude * thermal / root, axis=0) / (2 * right)
        step = np.log(right / y) / slope
        y = y * np.exp(step)
        if np.all(np.abs(step) < 1e-6):  # the next would be its square
            break
    return y**-0.5


def common_energy(
    fractions: ArrayLike, gases: Sequence[PureGas], field: ArrayLike, ion_mass: float
) -> CommonEnergyResult:
    """1/K = sum x_j / K_j(<v^2>), each gas read at the ion's mean energy in the mixture.

    m<v^2> = 3kT + (m + M) v_d^2, with M averaged by x_j / (K_j (m + M_j)). The tables share one
    temperature, so it drops out.
    """
    shares, pure, masses, fields = _states(fractions, gases, field)
    positive("ion_mass", ion_mass)
    tables = [_by_energy(gas, ion_mass) for gas in gases]

    masses, all_shares, all_fields = (
        masses.reshape(-1, 1),
        shares.reshape(len(gases), -1),
        fields.ravel(),
    )

    def read(energy: Array) -> Array:
        return np.array([np.interp(energy, *table) for table in tables])

    def energy_of(mobilities: Array, states: Indices) -> Array:
        parts = all_shares[:, states] / mobilities
        velocity = drift_velocity(1 / parts.sum(axis=0), all_fields[states])
        return _log_energy(velocity, ion_mass, _mean_mass(parts / (ion_mass + masses), masses))

    start = energy_of(pure.reshape(all_shares.shape), np.arange(fields.size))
    energy = _fixed_point(lambda trial, states: energy_of(read(trial), states), start).reshape(
        fields.shape
    )
    below = np.array([energy < table[0][0] - 1e-6 for table in tables]) & (shares > 0)
    above = np.array([energy > table[0][-1] + 1e-6 for table in tables]) & (shares > 0)
    return CommonEnergyResult(
        harmonic_mean(shares, read(energy)), np.moveaxis(below, 0, -1), np.moveaxis(above, 0, -1)
    )


def _fixed_point(step: Callable[[Array, Indices], Array], start: Array) -> Array:
    """Solve x = step(x) for each state, where `step` is bounded. Solved states drop out.

    Secant steps are fast on smooth tables. Where scatter defeats them, bisection takes over.
    """
    solution, states = np.empty_like(start), np.arange(len(start))
    x, gain = start, np.ones_like(start)
    low, high = start - 60, start + 60
    miss = step(x, states) - x
    for iteration in range(100):
        low, high = np.where(miss > 0, x, low), np.where(miss < 0, x, high)
        solution[states] = x
        going = np.flatnonzero((np.abs(miss) > 1e-9) & (high - low > 1e-12))
        if not len(going):
            break
        states = states[going]
        x, miss, gain, low, high = (part[going] for part in (x, miss, gain, low, high))
        trial = x + gain * miss
        trial = np.where((trial > low) & (trial < high) & (iteration < 20), trial, (low + high) / 2)
        new_miss = step(trial, states) - trial
        with np.errstate(divide="ignore", invalid="ignore"):
            gain = np.clip((trial - x) / (miss - new_miss), 0.05, 3)
        x, miss = trial, new_miss
    return solution


def _log_energy(velocity: Array, ion_mass: float, gas_mass: ArrayLike) -> Array:
    return np.log(field_energy(velocity, ion_mass, gas_mass) + 1e-12)  # finite at zero field


def _by_energy(gas: PureGas, ion_mass: float) -> tuple[Array, Array]:
    """The gas's mobility against ln(field energy), fine enough for linear interpolation."""
    lowest = gas.field[0] or gas.field[1] / 1000
    fields = np.union1d(gas.field, np.geomspace(lowest, gas.field[-1], 2000)[1:-1])
    mobility = gas(fields)
    energy = _log_energy(drift_velocity(mobility, fields), ion_mass, gas.molar_mass)
    # Where scatter makes the velocity dip, one energy would have two mobilities.
    rising = np.append(True, energy[1:] > np.maximum.accumulate(energy)[:-1])
    return energy[rising], mobility[rising]
