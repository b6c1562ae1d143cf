"""Which rows of a table belong to one temperature."""

import numpy as np

from gasproof.models.constants import Array


def nominal_temperatures(kelvin: Array, tolerance: float = 5e-4) -> Array:
    """For each row, the mean of its group. A group ends at a relative gap above `tolerance`.

    A long run of small steps is a sweep and no isotherm: there, each value stands alone.
    """
    values, index, counts = np.unique(kelvin, return_inverse=True, return_counts=True)
    nominal = values.copy()
    breaks = np.flatnonzero(np.diff(values) > tolerance * values[1:]) + 1
    for group in np.split(np.arange(len(values)), breaks):
        if len(group) > 1 and values[group[-1]] < (1 + 6 * tolerance) * values[group[0]]:
            nominal[group] = round(float(np.average(values[group], weights=counts[group])), 3)
    return nominal[index]
