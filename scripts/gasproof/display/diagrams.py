"""Drawings that both a paper and a user's gas need."""

from collections.abc import Sequence

import numpy as np

from gasproof.display.plot import GREY, Plot, credits, line
from gasproof.models import condensation
from gasproof.models.constants import TORR
from gasproof.models.liquids import binary
from gasproof.models.vapour import VapourCurve


def vapour_provenance(curves: dict[str, VapourCurve], temperature: float) -> dict[str, str]:
    """Where each gas's vapour pressure at this temperature comes from."""
    segments = {gas: curve.segment_at(temperature) for gas, curve in curves.items()}
    return credits(
        *((s.provenance, f"{s.phase} {gas} from {s.source}") for gas, s in segments.items() if s)
    )


def composition_diagram(
    title: str,
    gas: str,
    vapour_pressures: Sequence[float],
    fills: Sequence[float],
    temperatures: tuple[float, float],
    provenance: dict[str, str],
) -> Plot:
    """Pressure against the fraction of `gas`, the second of the two. `temperatures`: fill, cold."""
    model = {"model": "ideal gas over an ideal solution in a closed vessel"}
    plot = Plot(title, f"Mole fraction of {gas} (%)", ["Total pressure (Torr)"], model | provenance)
    share = np.union1d(np.linspace(0, 1, 101), np.geomspace(1e-4, 0.1, 60))
    fractions = binary(share)
    dew = condensation.dew_pressure(fractions, vapour_pressures)
    if np.isfinite(vapour_pressures).all():
        bubble = condensation.bubble_pressure(fractions, vapour_pressures)
        plot.axes.fill_between(100 * share, dew / TORR, bubble / TORR, color="#f0f0f0")
        plot.axes.plot(100 * share, bubble / TORR, color=GREY, label="Liquid-phase line")
    else:
        plot.axes.set_ylim(0.3 * dew.min() / TORR, 300 * dew.min() / TORR)
    plot.axes.plot(100 * share, dew / TORR, color="black", label="Gas-phase curve")
    for series, fill in enumerate(fills, 1):
        state = condensation.closed_vessel(fractions, vapour_pressures, fill, *temperatures)
        label = f"Filled to {fill / TORR:g} Torr at {temperatures[0]:g} K"
        plot.axes.plot(100 * share, state.pressure / TORR, label=label, **line(series))
    if max(vapour_pressures) > 4 * min(vapour_pressures):
        plot.axes.set_yscale("log")
    plot.axes.set_xlim(0, 100)
    return plot
