"""Figs. 1 to 5. Of the measured points only Table 1's survives."""

import numpy as np
from matplotlib.patches import Rectangle

from gasproof.compare.intervals import Lookup
from gasproof.display.diagrams import vapour_provenance
from gasproof.display.plot import COLOURS, GREY, Plot, credits, line, points
from gasproof.models.constants import DYN_PER_CM, GRAM_PER_CM3, ZERO_CELSIUS
from gasproof.papers.nyagu1959 import mixture as mix
from gasproof.papers.nyagu1959.mixture import AT, MEASURED, Mixture
from gasproof.papers.work import Work

_PROPANE = "Propane in the liquid (mol/mol)"
_PRESSURE = "Equilibrium pressure (at = kgf/cm²)"
_SHARES = np.linspace(0.3, 0.6, 31)
_LOST = "The measured points are lost, but for Table 1's."


def draw(work: Work, v: Lookup, mixture: Mixture) -> None:
    celsius = [v(f"prose.temperature_{number}") for number in range(1, 6)]
    rows = work.ledger.source.rows("table_3")
    activity = (
        f"{_LOST} Margules' activity model has one parameter, A = {mixture.interaction(v):.2f}, "
        "set by that point and held at all temperatures."
    )
    work.page.draw("fig_1", _pressure_by_composition(v, mixture, celsius), activity)
    work.page.draw("fig_2", _pressure_by_temperature(v, mixture, celsius, rows), activity)
    work.page.draw(
        "fig_3",
        _manometer(),
        "Drawn from Eq. 1 and the description. The level differences give the density of the liquid"
        " around the tube.",
    )
    work.page.draw(
        "fig_4",
        _density(v, mixture, (celsius[0], celsius[-1]), rows),
        f"{_LOST} The paper does not say whether Table 3's densities were measured.",
    )
    work.page.draw("fig_5", _tension(v, mixture, (celsius[0], celsius[-1])), _LOST)


def _plot(title: str, x_label: str, y_label: str, mixture: Mixture, model: str) -> Plot:
    curves = {gas: mixture.curves[gas] for gas in ("CH3I", "C3H8")}
    pure = (
        vapour_provenance(curves, mix.ROOM).items()
        if y_label == _PRESSURE
        else [("reference", "propane")]
    )
    return Plot(title, x_label, [y_label], credits(("printed", "points"), ("model", model), *pure))


def _measured(plot: Plot, v: Lookup, x: str, y: str) -> None:
    plot.axes.plot(
        v(f"{MEASURED}.{x}"), v(f"{MEASURED}.{y}"), "k*", markersize=11, label="Measured (Table 1)"
    )


def _pressure_by_composition(v: Lookup, mixture: Mixture, celsius: list[float]) -> Plot:
    title = "Fig. 1. Pressure over CH₃I + propane against composition"
    plot = _plot(
        title,
        _PROPANE,
        _PRESSURE,
        mixture,
        "thick: activity model; thin and straight: Raoult's law",
    )
    shares = np.linspace(0, 1, 51)
    for series, degrees in enumerate(celsius):
        kelvin = degrees + ZERO_CELSIUS
        real = mixture.pressure(shares, kelvin, mixture.interaction(v))
        plot.axes.plot(shares, real / AT, label=f"{degrees:g} °C", linewidth=2, **line(series))
        plot.axes.plot(shares, mixture.pressure(shares, kelvin) / AT, linewidth=0.7, **line(series))
    plot.axes.plot([], [], color=GREY, linewidth=0.7, label="Raoult's law")
    _measured(plot, v, "propane", "pressure")
    return plot


def _pressure_by_temperature(
    v: Lookup, mixture: Mixture, celsius: list[float], rows: list[str]
) -> Plot:
    title = "Fig. 2. Pressure over CH₃I + propane against temperature"
    plot = _plot(
        title, "Temperature (°C)", _PRESSURE, mixture, "thick: activity model; thin: Raoult's law"
    )
    degrees = np.linspace(celsius[0], celsius[-1] + 2, 50)
    for series, share in enumerate(v(f"{row}.propane") for row in rows):
        real = mixture.pressure(share, degrees + ZERO_CELSIUS, mixture.interaction(v))
        plot.axes.plot(
            degrees, real / AT, label=f"{share:.0%} propane", linewidth=2, **line(series)
        )
        plot.axes.plot(
            degrees,
            mixture.pressure(share, degrees + ZERO_CELSIUS) / AT,
            linewidth=0.7,
            **line(series),
        )
    plot.axes.plot([], [], color=GREY, linewidth=0.7, label="Raoult's law")
    _measured(plot, v, "t", "pressure")
    return plot


def _density(v: Lookup, mixture: Mixture, celsius: tuple[float, float], rows: list[str]) -> Plot:
    plot = _plot(
        "Fig. 4. Density of CH₃I + propane",
        _PROPANE,
        "Density (g/cm³)",
        mixture,
        "curves, by additive volumes",
    )
    for series, (degrees, column) in enumerate(
        zip(celsius, ("density_20", "density_74"), strict=True)
    ):
        curve = mix.printed_density(v, _SHARES, degrees + ZERO_CELSIUS) / GRAM_PER_CM3
        plot.axes.plot(_SHARES, curve, label=f"{degrees:g} °C, Eq. 5 on Table 2", **line(series))
        table = [[v(f"{row}.{name}") for row in rows] for name in ("propane", column)]
        plot.axes.plot(*table, label=f"{degrees:g} °C, Table 3", **points(series, measured=False))
    real = mixture.density(v, _SHARES, celsius[1] + ZERO_CELSIUS) / GRAM_PER_CM3
    plot.axes.plot(_SHARES, real, label=f"{celsius[1]:g} °C, with real propane", **line(2))
    _measured(plot, v, "propane", "density")
    return plot


def _tension(v: Lookup, mixture: Mixture, celsius: tuple[float, float]) -> Plot:
    title = "Fig. 5. Surface tension of CH₃I + propane"
    plot = _plot(
        title,
        _PROPANE,
        "Surface tension (dyn/cm)",
        mixture,
        "Eq. 7, with the density of real propane",
    )
    for series, degrees in enumerate(celsius):
        kelvin = degrees + ZERO_CELSIUS
        tension = mixture.tension(
            v, _SHARES, kelvin, mixture.density(v, _SHARES, kelvin), mixture.interaction(v)
        )
        plot.axes.plot(_SHARES, tension / DYN_PER_CM, label=f"{degrees:g} °C", **line(series))
    plot.axes.set_ylim(bottom=0)
    _measured(plot, v, "propane", "tension")
    return plot


def _manometer() -> Plot:
    plot = Plot(
        "Fig. 3. The density manometer",
        "",
        [],
        {"model": "a schematic from the paper's description"},
        [3.3],
    )
    axes = plot.axes
    axes.add_patch(Rectangle((0, 0), 9, 6.2, facecolor="#fbf1d9", edgecolor=GREY))

    def tube(x: list[float], y: list[float], colour: str, width: float) -> None:
        axes.plot(
            x, y, color=colour, linewidth=width, solid_capstyle="butt", solid_joinstyle="round"
        )

    outline = [1.8, 1.8, 3.6, 3.6, 5.4, 5.4, 7.2, 7.2], [5.2, 0.9, 0.9, 4.8, 4.8, 0.9, 0.9, 5.2]
    tube(*outline, "black", 15)
    tube(*outline, "#fbf1d9", 12)
    # Water is nearly as dense as the mixture, so h2 - h3 nearly equals h1 - h4.
    levels = {1: (1.8, 4.0), 2: (3.6, 3.4), 3: (5.4, 2.0), 4: (7.2, 2.6)}
    tube([1.8, 1.8, 3.6, 3.6], [levels[1][1], 0.9, 0.9, levels[2][1]], GREY, 12)
    tube([5.4, 5.4, 7.2, 7.2], [levels[3][1], 0.9, 0.9, levels[4][1]], GREY, 12)
    tube([3.6, 3.6, 5.4, 5.4], [levels[2][1], 4.8, 4.8, levels[3][1]], COLOURS[5], 12)
    for number, (x, y) in levels.items():
        axes.text(x + 0.25, y, f"– h{'₁₂₃₄'[number - 1]}", va="center")
    for x, y, label in (
        (4.5, 5.35, "Water"),
        (2.7, 0.35, "Mercury"),
        (6.3, 0.35, "Mercury"),
        (1.2, 5.8, "Mixture"),
    ):
        axes.text(x, y, label, ha="center", va="center")
    axes.set(xlim=(-0.1, 9.1), ylim=(-0.1, 6.3))
    return plot
