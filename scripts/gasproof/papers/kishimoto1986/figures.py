"""Figs. 1 to 7."""

import numpy as np

from gasproof.catalogue.store import Catalogue
from gasproof.compare.intervals import Lookup
from gasproof.display.diagrams import composition_diagram, vapour_provenance
from gasproof.display.plot import GREY, Plot, credits, line, points, thinned
from gasproof.models.constants import ATMOSPHERE, CENTIMETRE, MICRO, TORR
from gasproof.models.gain import diethorn_gain
from gasproof.papers.kishimoto1986 import checks
from gasproof.papers.work import Work
from gasproof.reading.kinds import VAPOUR_PRESSURE

COUNTER_GASES = ("He", "Ne", "Ar", "Kr", "CH4", "CO")
#: For Figs. 2 to 6: the mixture's name, the other gas, and the gas on the axis.
MIXTURES = (
    ("Ar/CH₄", "Ar", "CH4"),
    ("Ar/CO", "CO", "Ar"),
    ("Kr/CH₄", "CH4", "Kr"),
    ("Kr/CO", "CO", "Kr"),
    ("Ar/Kr", "Ar", "Kr"),
)


def draw(work: Work, v: Lookup) -> None:
    work.page.draw(
        "fig_1",
        _vapour_pressures(work.catalogue, v),
        "Each curve is the stable phase's: the solid below the triple point, the liquid above it.",
    )
    cold = v("prose.temperature")
    fills = [v(f"prose.{name}fill_pressure") * TORR for name in ("", "half_", "quarter_")]
    for number, (name, *gases) in enumerate(MIXTURES, 2):
        title = f"Fig. {number}. Total pressure of {name} at {cold:g} K"
        if number == 2:
            pressures = list(checks.vapour_pressures(v)[::-1])
            provenance = {"printed": "the two vapour pressures"}
        else:
            curves = {gas: work.catalogue.vapour_curve(gas) for gas in gases}
            pressures = [float(curve.pressure(cold)) for curve in curves.values()]
            provenance = vapour_provenance(curves, cold)
        if np.isfinite(pressures).all():
            plot = composition_diagram(
                title, gases[1], pressures, fills, checks.temperatures(v), provenance
            )
        else:
            plot = Plot.missing(title, f"No vapour pressure of both gases is known at {cold:g} K.")
        caption = "A fill condenses in part wherever its curve runs through the shaded area."
        work.page.draw(f"fig_{number}", plot, caption)
    work.page.draw(
        "fig_7",
        _gain(work.catalogue, v),
        "The measured points are lost. This is Diethorn's formula at the warm and the cold gas"
        " density. Constants are at hand only for the 10 % mixture, so the other two are not drawn,"
        " and the cold curve ignores that its gas has lost most of its methane. The bands span the"
        " constants' errors.",
    )


def _vapour_pressures(catalogue: Catalogue, v: Lookup) -> Plot:
    tables = {gas: catalogue.measurements(gas, VAPOUR_PRESSURE) for gas in COUNTER_GASES}
    plot = Plot(
        "Fig. 1. Saturated vapour pressures of counter gases",
        "Temperature (K)",
        ["Vapour pressure (Torr)"],
        credits(
            *(
                (table.provenance, f"points and fit of {gas}")
                for gas, table in tables.items()
                if table
            ),
            ("reference", "the other stretches, from CoolProp and Fray and Schmitt"),
            ("printed", "crosses"),
        ),
        [3.8],
    )
    kelvin = np.arange(2, v("prose.fig_1_top"), 0.1)
    for series, (gas, measured) in enumerate(tables.items()):
        curve, fluid = catalogue.vapour_curve(gas), catalogue.fluid(gas)
        plot.axes.plot(kelvin, curve.pressure(kelvin) / TORR, label=gas, **line(series))
        if measured:
            shown = thinned(
                measured.rows.temperature_K.to_numpy(),
                measured.rows.pressure_Pa.to_numpy() / TORR,
                most=20,
            )
            plot.axes.plot(*shown, markersize=3, **points(series, measured=measured.is_measured))
        if fluid is not None and np.isfinite(fluid.triple_K):
            triple = fluid.triple_K, curve.pressure(fluid.triple_K) / TORR
            plot.axes.plot(
                *triple, "o", color="black", markerfacecolor="white", label="Triple point"
            )
    cold = v("prose.temperature")
    plot.axes.axvline(cold, color=GREY, linewidth=0.8, label=f"{cold:g} K")
    plot.axes.plot(
        [cold] * 2, np.array(checks.vapour_pressures(v)) / TORR, "kx", markersize=8, label="Printed"
    )
    plot.axes.set(yscale="log", xlim=(0, v("prose.fig_1_top")), ylim=(0.1, 3e4))
    return plot


def _gain(catalogue: Catalogue, v: Lookup) -> Plot:
    plot = Plot(
        "Fig. 7. Gas multiplication in Ar + 10 % CH₄, calculated",
        "Anode voltage (V)",
        ["Multiplication factor M (ratio)"],
        {
            "model": "Diethorn's formula for the stated counter",
            "published": "its two constants (Wolff)",
        },
    )
    radii = v("prose.wire_diameter") * MICRO / 2, v("prose.counter_diameter") * CENTIMETRE / 2
    voltage, warm = np.linspace(0, 2600, 200), v("prose.fill_pressure") * TORR
    remaining = 1 - float(checks.cooled(v).condensed_fraction)
    for series, (kelvin, share) in enumerate(
        zip(checks.temperatures(v), (1, remaining), strict=True)
    ):
        high, middle, low = (
            diethorn_gain(
                voltage,
                warm * share,
                *radii,
                (
                    catalogue.constant("diethorn_field")
                    + sign * catalogue.constant("diethorn_field_error")
                )
                / (CENTIMETRE * ATMOSPHERE),
                catalogue.constant("diethorn_step")
                + sign * catalogue.constant("diethorn_step_error"),
            )
            for sign in (-1, 0, 1)
        )
        plot.axes.fill_between(
            voltage, low, high, color=line(series)["color"], alpha=0.15, linewidth=0
        )
        plot.axes.plot(
            voltage,
            middle,
            label=f"{kelvin:g} K, {100 * share:.0f} % of the fill is gas",
            **line(series),
        )
    plot.axes.set(yscale="log", ylim=(0.8, v("prose.x_ray_gain_high")), xlim=(0, voltage[-1]))
    return plot
