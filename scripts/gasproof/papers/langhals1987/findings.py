"""The stand-in and its test, the printed curves, and our own fits."""

from functools import partial

import numpy as np

from gasproof.catalogue.equations import evaluate
from gasproof.catalogue.isotherms import FIT_HEADER, REGION_FITS, fit_cells, fit_table, parameters
from gasproof.compare.intervals import Lookup, propagate
from gasproof.compare.verdicts import Judgement
from gasproof.models.constants import CM3, MOL_PER_LITRE
from gasproof.papers.langhals1987.regions import PrintedRegion
from gasproof.papers.langhals1987.stand_in import PaperIsotherm
from gasproof.papers.work import Work
from gasproof.tables import positive, real, require, rises, schema, tabulate, text
from gasproof.text import counted, listing, number

POINTS = schema(
    "isotherm points",
    {
        "gas": text(),
        "temperature_K": positive(),
        "density_mol_m3": positive(),
        "pressure_Pa": positive(),
        "provenance": text("reference", "published"),
    },
    require(
        "on the reference equation, pressure rises with density",
        lambda t: (
            ~(
                t[t.provenance == "reference"].groupby(["gas", "temperature_K"]).pressure_Pa.diff()
                <= 0
            ).any()
        ),
    ),
)
CURVES = schema(
    "printed curves",
    {
        "gas": text(),
        "temperature_K": positive(),
        "region": text("I", "II", "III"),
        "lowest_mol_l": positive(),
        "highest_mol_l": positive(),
        "recovered_p_prime_atm": real(optional=True),
        "recovered_c_0": real(optional=True),
        "zero_density_error_percent": real(optional=True),
        "deviation_percent": positive(optional=True),
        "refit_percent": positive(or_zero=True),
        "tolerance_percent": positive(),
        "verdict": text("consistent", "differs"),
    },
    require(
        "a curve is consistent if and only if it keeps within its tolerance",
        lambda t: (t.verdict == "consistent") == (t.deviation_percent <= t.tolerance_percent),
    ),
)
VIRIALS = schema(
    "stand-in against Michels",
    {"gas": text(), "fit": text(), "temperature_K": positive()}
    | {"michels_cm3_mol": real(), "stand_in_cm3_mol": real(), "accuracy_cm3_mol": positive()},
    rises("stand_in_cm3_mol", "temperature_K", "gas", "fit"),
)


def report(
    work: Work,
    judgement: Judgement,
    isotherms: dict[str, PaperIsotherm],
    regions: list[PrintedRegion],
) -> None:
    claim = judgement.row("prose.accuracy")
    usable = [region for region in regions if region.extents]
    typical = np.median([np.abs(region.fit.residuals).max() for region in usable])
    work.page.find(
        f"Concentration from pressure is not good to the claimed {claim.printed} ppm: the best"
        f" parameters err by up to {number(claim.computed, 2)} ppm in the paper's own example, and"
        f" a typical fit by {number(100 * typical, 2)} %.",
        headline=True,
    )
    _report_stand_in(work, isotherms)
    _report_curves(work, judgement, usable)
    table = work.page.store(
        "fits", fit_table((one.gas, one.scanned) for one in isotherms.values()), REGION_FITS
    )
    work.page.show(
        f"Our own fits to all {len(isotherms)} isotherms, with the limits that the correlation scan"
        " finds, and standard errors. A negative F_p marks a stretch that bends upwards.",
        "reference, model",
        ["Gas", *FIT_HEADER],
        ([gas, *cells] for gas, cells in zip(table.gas, fit_cells(table), strict=True)),
    )


def _report_stand_in(work: Work, isotherms: dict[str, PaperIsotherm]) -> None:
    rows = [
        (one.gas, one.temperature, c, p, one.provenance if own else "reference")
        for one in isotherms.values()
        for c, p, own in zip(
            one.points.concentration, one.points.pressure, one.points.tabulated, strict=True
        )
    ]
    work.page.store("points", tabulate(rows, POINTS), POINTS)
    catalogue, virials = work.catalogue, []
    for row in catalogue.literature("second_virial").itertuples():
        own = evaluate(row.gas, "Bvirial", row.temperature_K, "Dmolar", 1e-6)[0] / CM3
        share = catalogue.constant("second_virial_accuracy") / 100
        accuracy = max(
            share * abs(row.second_virial_cm3_mol),
            catalogue.constant("second_virial_accuracy_floor"),
        )
        virials.append(
            (row.gas, row.fit, row.temperature_K, row.second_virial_cm3_mol, own, accuracy)
        )
    table = work.page.store("second_virial", tabulate(virials, VIRIALS), VIRIALS)
    misses = (table.michels_cm3_mol - table.stand_in_cm3_mol).abs()
    gaps = misses.groupby(table.gas).max()
    work.page.say(
        "Michels' and Keesom's points could not be had, so reference equations stand in for them."
        " They meet Michels' own second virial coefficients within"
        f" {listing(f'{gap:.1f} cm³/mol for {gas}' for gas, gap in gaps.items())}."
        f" {(misses <= table.accuracy_cm3_mol).sum()} of the {len(table)} values lie within"
        " Michels' own accuracy. Helium's equation has no such test."
    )
    for gas in dict.fromkeys(one.gas for one in isotherms.values()):
        if replaced := [
            one for one in isotherms.values() if one.gas == gas and one.points.tabulated.any()
        ]:
            work.page.find(
                f"{replaced[0].files} takes the place of the stand-in for"
                f" {counted(len(replaced), 'isotherm')} of {gas}"
                f" ({listing(f'{one.temperature:g}' for one in replaced)} K), over the densities"
                " that it covers."
            )


def _deviation(v: Lookup, region: PrintedRegion) -> float:
    return region.deviation(region.printed_law(v))


def _report_curves(work: Work, judgement: Judgement, regions: list[PrintedRegion]) -> None:
    v, rows = judgement.value, []
    for region in regions:
        deviation = propagate(partial(_deviation, region=region), judgement.values)
        tolerance = region.allowance + deviation.below
        with np.errstate(all="ignore"):
            offset = parameters(region.printed_law(v))[2]
        rows.append(
            (
                region.isotherm.gas,
                region.isotherm.temperature,
                region.region,
                *region.points.concentration[[0, -1]] / MOL_PER_LITRE,
                offset if region.region == "II" else np.nan,
                offset if region.region == "III" and not region.offset_key else np.nan,
                100 * region.ideal_gas_excess(v) if region.region == "I" else np.nan,
                deviation.value,
                region.deviation(region.fit.law),
                tolerance,
                "consistent" if deviation.value <= tolerance else "differs",
            )
        )
    table = work.page.store("curves", tabulate(rows, CURVES), CURVES)
    work.page.show(
        "The printed curves against the data, by their largest miss in pressure. The tolerance is a"
        " refit's own miss, plus the data's accuracy and the parameters' rounding. p′ is never"
        " printed, nor c⁰ for the colder isotherms: each is recovered as the least-squares offset"
        " of the printed curve. A dash for the miss means that the curve is not defined over the"
        " whole range. The paper prints no limits for argon; they are our scan's, and its curves"
        " may hold better over the ranges that the author used.",
        "printed, reference",
        [
            "Gas",
            "T (K)",
            "Region",
            "Range (mol/l)",
            "p′ (at)",
            "c⁰",
            "F_p/c* above RT (%)",
            "Miss (%)",
            "Refit (%)",
            "Tolerance (%)",
            "Verdict",
        ],
        (
            [
                gas,
                f"{kelvin:g}",
                region,
                f"{number(low)} to {number(high)}",
                number(p_prime, 4),
                number(c_0),
                *(number(share, 2) for share in shares),
                verdict,
            ]
            for gas, kelvin, region, low, high, p_prime, c_0, *shares, verdict in table.to_numpy()
        ),
    )
    worst = table.loc[table.zero_density_error_percent.abs().idxmax()]
    work.page.find(
        f"{(table.verdict == 'consistent').sum()} of the {len(table)} printed curves that can be"
        " tested fit as well as their equation allows. At low pressure prefer the ideal gas law:"
        " the printed F_p/c* misses RT by"
        f" {number(table.zero_density_error_percent.abs().median(), 2)} % in the median, and by"
        f" {number(abs(worst.zero_density_error_percent), 2)} % for {worst.gas} at"
        f" {worst.temperature_K:g} K."
    )
