"""Figs. 1 to 3."""

import numpy as np
from matplotlib.patches import Circle, Rectangle

from gasproof.compare.intervals import Lookup
from gasproof.display.plot import COLOURS, GREY, Plot, line, points
from gasproof.models.constants import TORR
from gasproof.models.effusion import effusion_pressure
from gasproof.papers.bichowsky1929.runs import Runs, tube
from gasproof.papers.work import Work


def draw(work: Work, v: Lookup, runs: Runs) -> None:
    work.page.draw(
        "fig_1", _apparatus(), "Drawn from the description, with the paper's letters. Not to scale."
    )
    for number in (1, 2):
        work.page.draw(
            f"fig_{number + 1}",
            _series(v, runs.series(number), number),
            "All pressures are scaled to one initial pressure, as in the paper, and a verified"
            " misprint is drawn corrected. The dotted curve is what the gauge should show by Eqs. 2"
            " and 6; the paper drew it through its points.",
        )


def _series(v: Lookup, runs: Runs, number: int) -> Plot:
    initial, cold = v(f"prose.series_{number}_pressure"), runs.column(v, "t_0").mean()
    plot = Plot(
        f"Fig. {number + 1}. Helium, series {'I' * number}, reduced to P₀ = {initial:g} mmHg",
        "Square root of the temperature (√K)",
        ["Pressure (mmHg)"],
        {"printed": "circles", "model": "lines and crosses"},
    )
    scale, roots = initial / runs.column(v, "p_0"), np.sqrt(runs.column(v, "t_1"))
    kelvin = np.linspace(cold, 1.05 * roots.max() ** 2, 50)
    theory = effusion_pressure(initial, cold, kelvin)
    gauge = tube(v).integrated(theory * TORR, kelvin, cold) / TORR
    plot.axes.plot(np.sqrt(kelvin), theory, label="Eq. 2", **line(0))
    plot.axes.plot(np.sqrt(kelvin), gauge, ":", color="black", label="Expected at the gauge")
    plot.axes.plot(roots, runs.column(v, "p_obs") * scale, "ko", label="Observed")
    plot.axes.plot(
        roots,
        runs.column(v, "p_cor") * scale,
        label="Corrected, as printed",
        **points(0, measured=False),
    )
    plot.axes.plot(
        roots,
        runs.corrected(v) * scale,
        "x",
        color=COLOURS[1],
        markersize=7,
        label="Corrected, recomputed",
    )
    return plot


def _apparatus() -> Plot:
    plot = Plot(
        "Fig. 1. The apparatus",
        "",
        [],
        {"model": "a schematic from the paper's description"},
        [3.6],
    )
    axes = plot.axes
    axes.add_patch(Rectangle((2.2, 0.6), 7.2, 3.0, facecolor="#dcecf7", edgecolor=GREY))
    for corner, width, height in (((2.8, 1.3), 6.0, 1.6), ((5.45, 2.9), 0.7, 2.6)):
        axes.add_patch(Rectangle(corner, width, height, facecolor="white", edgecolor="black"))
    axes.plot([5.5, 6.1], [2.9, 2.9], color="white", linewidth=3)
    axes.add_patch(Rectangle((2.8, 1.9), 6.0, 0.4, facecolor="#f6d3b8", edgecolor=COLOURS[1]))
    axes.plot([5.74, 5.86], [2.3, 2.3], color="white", linewidth=3)
    axes.plot([5.35, 6.25], [5.5, 5.5], color=COLOURS[0], linewidth=4)
    axes.plot([0.2, 1.0], [2.1, 2.1], "k", [1.9, 2.8], [2.1, 2.1], "k", linewidth=3)
    axes.plot([1.0, 1.9], [2.1, 2.1], "k", linewidth=0.8)
    axes.plot([8.8, 10.6, 10.6], [2.1, 2.1, 1.4], "k", linewidth=3)
    axes.add_patch(Circle((10.6, 1.05), 0.35, facecolor="white", edgecolor="black"))
    axes.plot([6.15, 8.6, 8.6, 9.2, 9.2, 10.2], [4.8, 4.8, 4.0, 4.0, 4.8, 4.8], "k", linewidth=3)
    axes.plot(7.2, 4.8, "s", color=GREY, markersize=10)
    axes.annotate("", (5.8, 5.65), (5.8, 6.3), arrowprops={"arrowstyle": "->"})
    for x, y, label in (
        (0.4, 2.55, "Helium"),
        (1.2, 1.6, "P: capillary"),
        (5.8, 1.58, "A: heated molybdenum tube"),
        (6.9, 2.58, "C: orifice"),
        (4.1, 2.58, "H: vacuum jacket"),
        (5.8, 0.92, "N: water bath"),
        (4.3, 5.5, "D: window"),
        (5.8, 6.55, "Optical pyrometer"),
        (7.2, 5.25, "E: joint"),
        (8.9, 5.25, "F: cold trap"),
        (10.9, 4.8, "Pumps"),
        (10.4, 0.25, "M: McLeod gauge"),
    ):
        axes.text(x, y, label, ha="center", va="center", size=8.5)
    axes.set(xlim=(-0.3, 11.8), ylim=(0, 6.9))
    return plot
