"""Figs. 1 to 4, and the accuracy that the method really has."""

import numpy as np
from matplotlib.axes import Axes

from gasproof.compare.intervals import Lookup
from gasproof.display.plot import GREY, Plot, credits, line, points
from gasproof.models.constants import MOL_PER_LITRE, ZERO_CELSIUS, Array, Mask
from gasproof.models.regions import closest_dilute_law
from gasproof.models.scan import correlation_scan
from gasproof.papers.langhals1987 import prose
from gasproof.papers.langhals1987.regions import PrintedRegion
from gasproof.papers.langhals1987.stand_in import AT, PaperIsotherm
from gasproof.papers.work import Work
from gasproof.text import superscript

_CONCENTRATION = "Concentration (mol/l)"


def draw(
    work: Work, v: Lookup, isotherms: dict[str, PaperIsotherm], regions: list[PrintedRegion]
) -> None:
    page, usable = work.page, [region for region in regions if region.extents]
    example = prose.isotherm_at(isotherms, v("prose.fig_1_temperature"))
    dilute = next(
        region for region in usable if region.isotherm is example and region.region == "I"
    )
    page.draw(
        "fig_1",
        _linear_correlation(v, dilute),
        "The lower panel shows what the straight line hides.",
    )
    shown = [
        prose.isotherm_at(isotherms, v(f"prose.fig_2_isotherm_{number}")) for number in range(1, 8)
    ]
    page.draw(
        "fig_2",
        _state_diagram(v, shown, usable),
        "The printed curves, with the offsets that the paper omits recovered. The vertical lines"
        " are the printed c_k.",
    )
    page.draw(
        "fig_3",
        _power_laws(v, work.ledger.source.rows("table_1")),
        "Region I of CO₂, from Table 1.",
    )
    page.draw(
        "fig_4",
        _scan(v, prose.isotherm_at(isotherms, v("prose.fig_4_temperature"))),
        "Region I grows upwards from zero and region III downwards from the top. On the logarithmic"
        " scale below, the correlation fades steadily: there is no abrupt change of structure.",
    )
    page.draw(
        "accuracy",
        _accuracy(v, dilute, usable),
        "The error of the concentration found from the pressure: points for the least-squares fits,"
        " the line for the best possible parameters. It dips to the claimed level only where the"
        " fitted curve crosses the data.",
    )


def _provenance(isotherms: list[PaperIsotherm], printed: str) -> dict[str, str]:
    tables = {
        (one.provenance, f"points from {one.files}")
        for one in isotherms
        if one.points.tabulated.any()
    }
    stand_in = "open points, calculated in place of the lost measurements"
    return credits(("printed", printed), ("reference", stand_in), *sorted(tables))


def _dots(
    axes: Axes, x: Array, y: Array, measured: Mask, series: int, label: str = "", size: float = 5
) -> None:
    for own in np.unique(measured):
        name = label and ("Measured" if own else label)
        axes.plot(
            x[measured == own],
            y[measured == own],
            label=name,
            markersize=size,
            **points(series, measured=bool(own)),
        )


def _linear_correlation(v: Lookup, region: PrintedRegion) -> Plot:
    data, law = region.points, region.printed_law(v)
    measured = region.isotherm.measured(data)
    plot = Plot(
        f"Fig. 1. Region I of CO₂ at {v('prose.fig_1_temperature'):g} °C",
        "ln(c/c* + 1) (dimensionless)",
        ["Pressure (at)", "Data − line (%)"],
        _provenance([region.isotherm], printed="the line"),
        [2.6, 1.3],
    )
    x = np.log1p(data.concentration / law.shift)
    plot.axes.plot([0, x[-1]], [0, law.factor * x[-1] / AT], label="Eq. 1, as printed", **line(0))
    _dots(plot.axes, x, data.pressure / AT, measured, 1, "Reference equation")
    _dots(
        plot.panels[1], x, 100 * (data.pressure / law.pressure(data.concentration) - 1), measured, 1
    )
    plot.panels[1].axhline(0, **line(0))
    return plot


def _state_diagram(v: Lookup, shown: list[PaperIsotherm], regions: list[PrintedRegion]) -> Plot:
    plot = Plot(
        "Fig. 2. Diagram of state of CO₂",
        _CONCENTRATION,
        ["Pressure (at)"],
        _provenance(shown, printed="the curves"),
        [4.0],
    )
    for series, isotherm in enumerate(shown):
        data, label = isotherm.points, f"{isotherm.temperature - ZERO_CELSIUS:.1f} °C"
        _dots(
            plot.axes,
            data.concentration / MOL_PER_LITRE,
            data.pressure / AT,
            isotherm.measured(data),
            series,
            size=3.5,
        )
        for region in (region for region in regions if region.isotherm is isotherm):
            grid = np.linspace(*region.extents[0], 60)
            with np.errstate(all="ignore"):
                curve = region.printed_law(v).pressure(grid) / AT
            plot.axes.plot(grid / MOL_PER_LITRE, curve, label=label, linewidth=1.2, **line(series))
    limits = [v("prose.limit_1"), v("prose.limit_2")]
    for name, start, end in zip(("I", "II", "III"), (0, *limits), (*limits, 13), strict=True):
        plot.axes.axvline(start, color=GREY, linewidth=0.8)
        plot.axes.text((start + end) / 2 - (name == "III") * 0.9, 335, name, ha="center")
    plot.axes.set(xlim=(0, 22), ylim=(0, 350))
    return plot


def _power_laws(v: Lookup, rows: list[str]) -> Plot:
    plot = Plot(
        "Fig. 3. The parameters of CO₂ against powers of the temperature",
        "",
        ["F_p (at)", "c* (mol/l)"],
        {"printed": "points and the printed lines", "model": "refitted lines"},
    )
    for axes, name in zip(plot.panels, ("f_p", "c_star"), strict=True):
        kelvin, values = prose.region_one(v, rows, name)
        exponent, refit = v(f"prose.{name}_exponent"), prose.straightened(v, rows, name)
        power = int(np.log10(kelvin.max() ** exponent))
        ends = np.array([0, kelvin.max() ** exponent])
        axes.plot(
            kelvin**exponent / 10.0**power, values, label="Table 1", **points(6, measured=False)
        )
        printed = v(f"prose.{name}_factor") * ends + v(f"prose.{name}_intercept")
        axes.plot(ends / 10.0**power, printed, label="Printed line", **line(0))
        axes.plot(
            ends / 10.0**power,
            refit.slope * ends + refit.intercept,
            label="Refitted line",
            **line(1),
        )
        axes.set_xlabel(f"T^{exponent:g} (10{superscript(power)} K^{exponent:g})")
    return plot


def _scan(v: Lookup, isotherm: PaperIsotherm) -> Plot:
    plot = Plot(
        f"Fig. 4. The correlation scan of CO₂ at {isotherm.temperature - ZERO_CELSIUS:.1f} °C",
        "Limiting concentration (mol/l)",
        ["Correlation r (ratio)", "1 − r (ratio)"],
        {"model": f"scans of {isotherm.source(isotherm.points)}", "printed": "the two limits"},
    )
    data = isotherm.points
    scans = (
        ("I", data.within(0, 1.2 * v("prose.limit_2") * MOL_PER_LITRE)),
        ("III", data.within(6 * MOL_PER_LITRE, np.inf)),
    )
    for series, (region, part) in enumerate(scans):
        if len(part) > 4:
            limits, r = correlation_scan(region, part.concentration, part.pressure)
            plot.panels[0].plot(limits / MOL_PER_LITRE, r, label=f"Region {region}", **line(series))
            plot.panels[1].plot(limits / MOL_PER_LITRE, 1 - r, **line(series))
    for axes in plot.panels:
        for number, found in enumerate(isotherm.limits, 1):
            axes.axvline(
                v(f"prose.limit_{number}"), color="black", linewidth=0.9, label="Printed c_k"
            )
            axes.axvline(found / MOL_PER_LITRE, label="Found here", linewidth=1.2, **line(2))
    plot.panels[1].set_yscale("log")
    return plot


def _accuracy(v: Lookup, example: PrintedRegion, regions: list[PrintedRegion]) -> Plot:
    plot = Plot(
        "The accuracy of the method, against the claim",
        _CONCENTRATION,
        ["Error of the concentration (ppm)"],
        {
            "model": "fits over the printed ranges",
            "reference": "the isotherms, unless a table replaces them",
            "printed": "the claim",
        },
    )
    for series, gas in enumerate(("CO2", "Ar", "He")):
        own = [region.fit for region in regions if region.isotherm.gas == gas]
        x = np.concatenate([fit.concentrations for fit in own]) / MOL_PER_LITRE
        y = 1e6 * np.abs(np.concatenate([fit.residuals for fit in own]))
        plot.axes.plot(
            x,
            y,
            label=f"{gas}, all isotherms",
            markersize=3,
            alpha=0.6,
            **points(series, measured=False),
        )
    grid = np.linspace(example.points.concentration[0], example.points.concentration[-1], 600)
    law = closest_dilute_law(example.points.concentration, example.points.pressure)
    error = law.concentration(example.isotherm.pressure(grid)) / grid - 1
    plot.axes.plot(
        grid / MOL_PER_LITRE, 1e6 * np.abs(error), color="black", label="The example's isotherm"
    )
    plot.axes.axhline(
        v("prose.accuracy"), label=f"Claimed: {v('prose.accuracy'):g} ppm", linewidth=2.2, **line(3)
    )
    plot.axes.set(xscale="log", yscale="log", ylim=(1, 3e5))
    return plot
