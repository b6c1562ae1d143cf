"""Warn of points left out of a fit, and of a table that lies far from its reference."""

import numpy as np
import pandas as pd

from gasproof.catalogue.store import Measurements
from gasproof.display.page import Page
from gasproof.models.constants import ATMOSPHERE, BAR, TORR, Array
from gasproof.text import counted, listing, number, percent

FAR = 0.04
#: The share of a file's points that must lie that far off. Single ones are outliers.
MANY = 0.25
PRESSURE_UNITS = {
    "Pa": 1,
    "kPa": 1e3,
    "MPa": 1e6,
    "bar": BAR,
    "mbar": 100,
    "Torr": TORR,
    "atm": ATMOSPHERE,
}
DENSITY_UNITS = {"mol/l": 1e3, "mol/m3": 1, "kg/m3": 1, "g/cm3": 1e3}
VISCOSITY_UNITS = {"uPa s": 1e-6, "mPa s": 1e-3, "Pa s": 1, "uP": 1e-7, "P": 0.1}


def warn_left_out(page: Page, measured: Measurements, kelvin: pd.Series, why: pd.Series) -> None:
    """One warning for each reason. `why` is empty for a point that was used."""
    for reason, left in kelvin[why != ""].groupby(why):
        where = listing(f"{temperature:g}" for temperature in left.unique())
        page.warn(
            f"{measured.files}: left out {counted(len(left), 'point')} at {where} K: {reason}."
        )


def _slip(ratio: float, units: dict[str, float], used: str) -> str:
    """The two units whose sizes differ by `ratio`, if there are such.

    The header's comes first among those that the file uses, the values' among its neighbours.
    """
    order = list(units)
    pairs = [
        (a, b)
        for a in order
        for b in order
        if a != b and abs(units[a] / units[b] / ratio - 1) < 0.05
    ]
    if not pairs:
        return ""
    header, values = min(
        pairs,
        key=lambda pair: (
            f" in {pair[0]}".lower() not in used.lower(),
            abs(order.index(pair[0]) - order.index(pair[1])),
        ),
    )
    return (
        f"a factor of {number(max(ratio, 1 / ratio))}: values in {values} under a header of"
        f" {header}"
    )


def compare(
    page: Page,
    measured: Measurements,
    datasets: Array,
    ratios: Array,
    slips: list[tuple[Array, dict[str, float]]],
    slack: Array | float = 0.0,
) -> str:
    """Say how each file lies to the reference; return the median deviation in words.

    `ratios` are measured over reference values, NaN where there is none. `slips` are further such
    ratios, each with the units that might have been mixed up in it.
    """
    known = np.isfinite(ratios)
    if not known.any():
        page.say(
            f"No reference equation covers these points of {measured.gas}: the results rest on the"
            " file alone."
        )
        return "no reference"
    for dataset in measured.datasets.itertuples():
        own = known & (datasets == dataset.dataset)
        if own.any() and np.mean((np.abs(ratios - 1) > FAR + slack)[own]) > MANY:
            medians = [
                (np.median(r[own & np.isfinite(r)]), u)
                for r, u in slips
                if np.isfinite(r[own]).any()
            ]
            cause = next(
                filter(
                    None,
                    (_slip(ratio, units, dataset.notes) for ratio, units in medians if ratio > 0),
                ),
                "",
            )
            page.warn(
                f"{dataset.file} lies far from the reference equation of {measured.gas}: its median"
                f" value is {number(np.median(ratios[own]))} times the reference's. The likely"
                f" cause is {cause or 'the unit of the temperature, or another gas'}. It is used as"
                " it stands."
            )
    deviations = np.abs(ratios[known] - 1)
    page.say(
        f"Against the reference equation, {known.sum()} points deviate by"
        f" {percent(np.median(deviations))} in the median and by {percent(deviations.max())} at"
        " most."
    )
    return f"{percent(np.median(deviations))} from the reference"
