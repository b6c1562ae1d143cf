"""The exact integration, the refits, and today's viscosity beside the authors'."""

from typing import Any

import numpy as np

from gasproof.catalogue.store import Catalogue
from gasproof.compare.verdicts import Judgement
from gasproof.models.constants import MICRO, Array
from gasproof.models.effusion import Viscosity, power_law_viscosity
from gasproof.models.regression import fit_power_law
from gasproof.papers.bichowsky1929.runs import Runs, their_viscosity, tube
from gasproof.papers.work import Work
from gasproof.reading.kinds import VISCOSITY
from gasproof.tables import between, positive, real, require, rises, schema, tabulate, text
from gasproof.text import measured, number

CORRECTIONS = schema(
    "corrections",
    {"run": text(), "temperature_K": positive()}
    | {
        f"{name}_mmHg": positive()
        for name in ("calculated", "printed", "stepped", "exact", "modern")
    },
    require(
        "the steps stay within 2 % of the exact integral",
        lambda t: (t.exact_mmHg / t.stepped_mmHg - 1).abs() < 0.02,
    ),
)
REFITS = schema(
    "refits",
    {
        "viscosity": text(),
        "accommodation": real(optional=True),
        "accommodation_error": positive(optional=True, or_zero=True),
        "exponent": real(optional=True),
        "exponent_error": positive(optional=True, or_zero=True),
        "correlation": between(-1, 1, optional=True),
        "rms_deviation_percent": positive(),
    },
)
VISCOSITIES = schema(
    "viscosities",
    {"temperature_K": positive(), "theirs_uPa_s": positive(), "today_uPa_s": positive()},
    rises("today_uPa_s", "temperature_K"),
)


def todays_viscosity(catalogue: Catalogue, needed: Array) -> tuple[Viscosity, str, str]:
    """The law, its provenance and its source: a table of helium if one spans the runs."""
    if table := catalogue.measurements("He", VISCOSITY):
        kelvin, viscosity = table.rows[["temperature_K", "viscosity_Pa_s"]].to_numpy().T
        used = (kelvin > 0.8 * needed.min()) & (kelvin < 1.3 * needed.max())
        if (
            used.any()
            and kelvin[used].min() <= needed.min()
            and kelvin[used].max() >= 0.95 * needed.max()
        ):
            law = fit_power_law(kelvin[used], viscosity[used])
            if law.slope > 0:
                source = f"a power law fitted to {table.files}, in place of the reference equation"
                return (
                    power_law_viscosity(np.exp(law.intercept), 1, law.slope),
                    table.provenance,
                    source,
                )
    return catalogue.helium_viscosity(), "reference", "the equation of Xiao et al. (2020)"


def report(work: Work, judgement: Judgement, runs: Runs) -> None:
    v, page = judgement.value, work.page
    hot = runs.column(v, "t_1")
    today, provenance, source = todays_viscosity(work.catalogue, np.append(hot, v("prose.start")))
    pressures = [runs.calculated(v), runs.column(v, "p_cor"), runs.corrected(v), runs.integrated(v)]
    pressures.append(runs.integrated(v, tube(v, today)))
    rows = list(zip(runs.rows, hot, *pressures, strict=True))
    table = page.store("corrections", tabulate(rows, CORRECTIONS), CORRECTIONS)
    page.show(
        "The pressure at the orifice in mmHg, five ways; a verified misprint is shown corrected."
        " Were the theory exact, all would equal Eq. 2.",
        "printed, model",
        [
            "T₁ (K)",
            "Eq. 2",
            "Printed",
            "Authors' steps",
            "Exact integral",
            "Exact, today's viscosity",
        ],
        (
            [f"{t:g}", f"{eq2:.4f}", f"{printed:.3f}", *(f"{p:.4f}" for p in own)]
            for _, t, eq2, printed, *own in rows
        ),
    )
    cells = judgement.matching(r"table_\d\.\d+\.p_cor")
    page.find(
        f"{(cells.verdict != 'reproduced').sum()} of the {len(cells)} corrected pressures do not"
        " follow from the authors' own procedure; the largest miss is"
        f" {(table.printed_mmHg - table.stepped_mmHg).abs().max():.3f} mmHg. Recomputed, the runs"
        f" leave Eq. 2 by up to {np.abs(runs.own_deviations(v)).max():.1f} %, not"
        f" {np.abs(runs.printed_deviations(v)).max():.1f} %.",
        headline=True,
    )
    _report_refits(work, judgement, runs, today)
    kelvin = np.array([v("prose.viscosity_temperature"), 500, 1000, 1500, 2000])
    both = list(zip(kelvin, their_viscosity(v)(kelvin) / MICRO, today(kelvin) / MICRO, strict=True))
    page.store("viscosity", tabulate(both, VISCOSITIES), VISCOSITIES)
    page.show(
        f"The viscosity of helium. Today's is {source}.",
        f"printed, {provenance}",
        ["Temperature (K)", "Theirs (µPa s)", "Today (µPa s)"],
        ([f"{t:g}", f"{theirs:.1f}", f"{now:.1f}"] for t, theirs, now in both),
    )
    page.find("At {:g} K their viscosity is {:.1f} µPa s and today's is {:.1f}.".format(*both[-1]))


def _report_refits(work: Work, judgement: Judgement, runs: Runs, today: Viscosity) -> None:
    v, names = judgement.value, ("accommodation", "exponent")
    fits = [("theirs", runs.refit(v, free)) for free in (names[:1], names[1:], names)]
    fits.append(("today's", runs.refit(v, names[:1], today)))
    rows: list[tuple[Any, ...]] = [
        (
            label,
            *(part.get(n, np.nan) for n in names for part in (fit.values, fit.errors)),
            fit.correlation,
            fit.rms,
        )
        for label, fit in fits
    ]
    work.page.store("refits", tabulate(rows, REFITS), REFITS)
    work.page.show(
        "The two chosen constants, refitted to all runs, with standard errors. A dash is not"
        " fitted.",
        "model",
        ["Viscosity", "f", "Exponent", "Correlation", "Scatter about Eq. 2 (%)"],
        (
            [label, measured(f, df), measured(n, dn), number(r), number(rms, 2)]
            for label, f, df, n, dn, r, rms in rows
        ),
    )
    _, f, df, n, dn, correlation, _ = rows[2]
    work.page.find(
        f"Fitted together, f = {measured(f, df)} and the exponent {measured(n, dn)}, with a"
        f" correlation of {correlation:.3f}. With today's viscosity, f = {measured(*rows[3][1:3])}."
    )
