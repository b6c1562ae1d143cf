"""Isotherms: the three-region fit, its power laws, and concentration from pressure."""

import numpy as np
import pandas as pd

from gasproof.catalogue.equations import evaluate
from gasproof.catalogue.isotherms import FIT_HEADER, REGION_FITS, fit_cells, fit_table, parameters
from gasproof.catalogue.store import Catalogue, Measurements
from gasproof.catalogue.temperatures import nominal_temperatures
from gasproof.display.page import Page
from gasproof.display.plot import Plot, line, points, thinned
from gasproof.gases import plausibility
from gasproof.models.concentration import Isotherm, fit_isotherm
from gasproof.models.constants import BAR, GAS_CONSTANT, MOL_PER_LITRE
from gasproof.models.regions import fit_region
from gasproof.models.regression import fit_power_law
from gasproof.tables import between, count, positive, real, require, schema, tabulate, text
from gasproof.text import listing, number, percent
from gasproof.text import measured as with_error

#: The reference equation is asked for this many points at most.
REFERENCE_POINTS = 2000
RESIDUALS = schema(
    "isotherm residuals",
    {
        "dataset": count(),
        "temperature_K": positive(),
        "pressure_Pa": positive(),
        "density_mol_m3": positive(),
        "region": text("", "I", "II", "III"),
        "relative_residual": real(optional=True),
        "relative_to_reference": real(optional=True),
        "left_out": text(),
    },
    require(
        "a point is in a region, or left out for a reason",
        lambda t: (t.region == "") != (t.left_out == ""),
    ),
)
CONCENTRATIONS = schema(
    "concentration from pressure",
    {
        "temperature_K": positive(),
        "region": text("I", "II", "III"),
        "pressure_Pa": positive(),
        "concentration_mol_m3": positive(),
        "largest_relative_error": positive(or_zero=True),
        "ideal_gas_mol_m3": positive(),
    },
)
POWER_LAWS = schema(
    "power laws",
    {
        "parameter": text("f_p_atm", "c_star_mol_l"),
        "isotherms": count(),
        "log_factor": real(),
        "exponent": real(),
        "exponent_error": positive(or_zero=True),
        "correlation": between(-1, 1),
    },
)


def apply(measured: Measurements, catalogue: Catalogue, page: Page) -> str:
    rows = measured.rows.assign(
        nominal_K=nominal_temperatures(measured.rows.temperature_K.to_numpy())
    )
    rows = rows.sort_values(["nominal_K", "density_mol_m3", "pressure_Pa"], ignore_index=True)
    isotherms, rows = _fit(rows, catalogue, measured.gas)
    plausibility.warn_left_out(page, measured, rows.nominal_K, rows.left_out)
    agreement = _compare(page, measured, catalogue, rows)
    page.store("isotherm_residuals", rows[list(RESIDUALS.columns)], RESIDUALS)
    if not isotherms:
        return "no isotherm can be fitted; each needs three points or more"
    fits = page.store(
        "isotherm_fits", fit_table((measured.gas, one) for one in isotherms), REGION_FITS
    )
    page.show(
        "Langhals' regions, as many as the points support, with standard errors. Where two regions"
        " meet is c_k; elsewhere a range ends with the data. A negative F_p marks a stretch that"
        " bends upwards, as above the Boyle temperature.",
        f"{measured.provenance}, model",
        FIT_HEADER,
        fit_cells(fits),
    )
    gaps = [
        f"{number(one.two_phase[0] / BAR, 4)} to {number(one.two_phase[1] / BAR, 4)} bar at"
        f" {one.temperature:g} K"
        for one in isotherms
        if one.two_phase
    ]
    if gaps:
        page.say(
            "No concentration is given where the density jumps, as at condensation:"
            f" {listing(gaps)}."
        )
    page.draw(
        "isotherms",
        _figure(measured, isotherms),
        "The lower panel is the error of the concentration found from each point's pressure.",
    )
    _show_concentrations(page, isotherms)
    _show_power_laws(page, isotherms)
    return (
        f"{len(isotherms)} fitted, concentration within"
        f" {percent(fits.largest_relative_error.max())}; {agreement}"
    )


def _fit(rows: pd.DataFrame, catalogue: Catalogue, gas: str) -> tuple[list[Isotherm], pd.DataFrame]:
    curve, isotherms = catalogue.vapour_curve(gas), []
    region, residual = np.full(len(rows), "", dtype=object), np.full(len(rows), np.nan)
    left_out = np.full(len(rows), "too few points to fit", dtype=object)
    pressure, density = rows.pressure_Pa.to_numpy(), rows.density_mol_m3.to_numpy()
    for kelvin, index in rows.groupby("nominal_K").indices.items():
        if len(index) < 3:
            continue
        try:
            isotherm = fit_isotherm(
                kelvin, pressure[index], density[index], float(curve.pressure(kelvin))
            )
        except ValueError as why:
            left_out[index] = str(why)
            continue
        isotherms.append(isotherm)
        left_out[index] = [isotherm.left_out.get(position, "") for position in range(len(index))]
        for fit in reversed(isotherm.regions):
            inside = (density[index] >= fit.concentrations[0]) & (
                density[index] <= fit.concentrations[-1]
            )
            own = index[inside & (left_out[index] == "")]
            region[own], residual[own] = (
                fit.law.region,
                fit.law.concentration(pressure[own]) / density[own] - 1,
            )
    return isotherms, rows.assign(
        region=region.astype(str), relative_residual=residual, left_out=left_out.astype(str)
    )


def _compare(page: Page, measured: Measurements, catalogue: Catalogue, rows: pd.DataFrame) -> str:
    fluid = catalogue.coolprop_name(measured.gas)
    by_density, by_pressure = np.full((2, len(rows)), np.nan)
    some = slice(None, None, len(rows) // REFERENCE_POINTS + 1)
    kelvin, pressure, density = (
        rows[["temperature_K", "pressure_Pa", "density_mol_m3"]].to_numpy()[some].T
    )
    by_density[some] = density / evaluate(fluid, "Dmolar", kelvin, "P", pressure)
    by_pressure[some] = pressure / evaluate(fluid, "P", kelvin, "Dmolar", density)
    # On the saturation line the equation may pick the other phase.
    by_density[(np.abs(by_pressure - 1) < 0.01) & (np.abs(by_density - 1) > 0.2)] = np.nan
    rows["relative_to_reference"] = by_density - 1
    slips = [(by_pressure, plausibility.PRESSURE_UNITS), (by_density, plausibility.DENSITY_UNITS)]
    return plausibility.compare(page, measured, rows.dataset.to_numpy(), by_density, slips)


def _figure(measured: Measurements, isotherms: list[Isotherm]) -> Plot:
    shown = isotherms[:: (len(isotherms) + 6) // 7]
    selection = f" ({len(shown)} of {len(isotherms)})" if len(shown) < len(isotherms) else ""
    plot = Plot(
        f"Isotherms of {measured.gas}{selection}",
        "Concentration (mol/l)",
        ["Pressure (bar)", "Error of c (%)"],
        {measured.provenance: f"points from {measured.files}", "model": "fits"},
        [2.8, 1.4],
    )
    for series, isotherm in enumerate(shown):
        for fit in isotherm.regions:
            c, p, error = thinned(fit.concentrations, fit.pressures, fit.residuals, most=60)
            grid = np.linspace(fit.pressures.min(), fit.pressures.max(), 80)
            label = f"{isotherm.temperature:g} K"
            plot.axes.plot(
                fit.law.concentration(grid) / MOL_PER_LITRE,
                grid / BAR,
                label=label,
                linewidth=1.2,
                **line(series),
            )
            plot.axes.plot(
                c / MOL_PER_LITRE,
                p / BAR,
                markersize=3,
                **points(series, measured=measured.is_measured),
            )
            plot.panels[1].plot(
                c / MOL_PER_LITRE,
                100 * error,
                markersize=3,
                **points(series, measured=measured.is_measured),
            )
    return plot


def _show_concentrations(page: Page, isotherms: list[Isotherm]) -> None:
    rows = []
    for isotherm in isotherms:
        for fit in isotherm.regions:
            steps = np.linspace(fit.pressures.min(), fit.pressures.max(), 7)
            pressures = np.unique([float(f"{pressure:.3g}") for pressure in steps[1:-1]])
            pressures = pressures[(pressures > steps[0]) & (pressures < steps[-1])]
            error = np.abs(fit.residuals).max()
            rows += [
                (
                    isotherm.temperature,
                    fit.law.region,
                    p,
                    c,
                    error,
                    p / (GAS_CONSTANT * isotherm.temperature),
                )
                for p, c in zip(pressures, fit.law.concentration(pressures), strict=True)
                if c > 0
            ]
    page.store("concentration", tabulate(rows, CONCENTRATIONS), CONCENTRATIONS)
    page.show(
        "Concentration from pressure. The ± is the largest error that the region's fit makes on the"
        " file's own points.",
        "model",
        ["T (K)", "Region", "Pressure (bar)", "Concentration (mol/l)", "Ideal gas (mol/l)"],
        (
            [
                f"{kelvin:g}",
                region,
                f"{p / BAR:g}",
                with_error(c / MOL_PER_LITRE, error * c / MOL_PER_LITRE),
                number(ideal / MOL_PER_LITRE, 4),
            ]
            for kelvin, region, p, c, error, ideal in rows
        ),
    )


def _show_power_laws(page: Page, isotherms: list[Isotherm]) -> None:
    """F_p and c* move with the range, so all isotherms are refitted up to one concentration."""
    dilute = [one for one in isotherms if one.regions[0].law.region == "I"]
    limit = np.median([one.regions[0].concentrations[-1] for one in dilute]) if dilute else 0
    found = []
    for isotherm in dilute:
        c, p = np.unique(
            np.hstack([[fit.concentrations, fit.pressures] for fit in isotherm.regions]), axis=1
        )
        if len(np.unique(c[c <= limit])) > 2:
            fit = fit_region("I", c[c <= limit], p[c <= limit], relative=True)
            if fit.bend_is_determined and fit.law.curvature > 0:
                found.append((isotherm.temperature, *parameters(fit.law)[:2]))
    if len(found) < 3:
        page.say(
            "The power laws in T need three isotherms whose region I bends downwards, as below the"
            " Boyle temperature."
        )
        return
    kelvin, *columns = np.array(found).T
    laws = dict(
        zip(
            ("f_p_atm", "c_star_mol_l"),
            (fit_power_law(kelvin, column) for column in columns),
            strict=True,
        )
    )
    rows = [
        (name, len(found), law.intercept, law.slope, law.slope_error, law.correlation)
        for name, law in laws.items()
    ]
    page.store("power_laws", tabulate(rows, POWER_LAWS), POWER_LAWS)
    page.show(
        f"Region I up to {number(limit / MOL_PER_LITRE)} mol/l as a power of T (Eqs. 3 and 4), from"
        f" {kelvin[0]:g} to {kelvin[-1]:g} K.",
        "model",
        ["Parameter", "Exponent", "r"],
        (
            [name, with_error(law.slope, law.slope_error), f"{law.correlation:.4f}"]
            for name, law in zip(("F_p", "c*"), laws.values(), strict=True)
        ),
    )
