"""What the comparison means, with Eq. 22 beside Eq. 21."""

from gasproof.compare.verdicts import Judgement
from gasproof.models import condensation
from gasproof.models.constants import TORR
from gasproof.papers.kishimoto1986 import checks
from gasproof.papers.work import Work
from gasproof.tables import fraction, positive, require, schema, tabulate
from gasproof.text import listing

COLD_PRESSURES = schema(
    "cold pressures",
    {
        "methane_fraction": fraction(),
        "uncondensed_Torr": positive(),
        "eq_21_Torr": positive(),
        "eq_22_Torr": positive(),
    },
    require(
        "condensing never raises the pressure",
        lambda t: t.eq_21_Torr <= t.uncondensed_Torr * (1 + 1e-9),
    ),
)


def report(work: Work, judgement: Judgement) -> None:
    v, page = judgement.value, work.page
    uncondensed = float(
        condensation.isochoric_pressure(v("prose.fill_pressure"), *checks.temperatures(v))
    )
    rows = {
        row: (
            checks.fractions(v, row)[0],
            uncondensed,
            float(checks.cooled(v, row).pressure) / TORR,
            float(
                condensation.bubble_pressure(checks.fractions(v, row), checks.vapour_pressures(v))
            )
            / TORR,
        )
        for row in work.ledger.source.rows("table_1")
    }
    page.store("cold_pressures", tabulate(rows.values(), COLD_PRESSURES), COLD_PRESSURES)
    page.show(
        "The cold pressure by the mole balance (Eq. 21) and by the liquid-phase line (Eq. 22).",
        "model",
        ["CH₄ (%)", "Had nothing condensed (Torr)", "Eq. 21 (Torr)", "Eq. 22 (Torr)"],
        (
            [f"{100 * share:.1f}", *(f"{p:.2f}" for p in pressures)]
            for share, *pressures in rows.values()
        ),
    )
    share, _, balanced, on_line = rows[checks.PR_GAS]
    limit = judgement.row("prose.fill_limit")
    page.find(
        f"Ar + {100 * share:g} % CH₄ stays gas at {v('prose.temperature'):g} K if filled below "
        f"{limit.computed:.0f} Torr (printed: {limit.printed}). Do not use Eq. 22: it gives a cold "
        f"pressure of {on_line:.1f} Torr where the mole balance gives {balanced:.1f}.",
        headline=True,
    )
    page.find(
        "The printed methane of that row of Table I adds up to"
        f" {v(f'{checks.PR_GAS}.ch4_gas') + v(f'{checks.PR_GAS}.ch4_liquid'):.1f} %, of"
        f" {100 * share:.1f} % filled."
    )
    cold = v("prose.temperature")
    segments = {
        gas: work.catalogue.vapour_curve(gas).segment_at(cold) for gas in ("Ar", "CH4", "Kr", "CO")
    }
    if solids := [gas for gas, segment in segments.items() if segment and segment.phase == "solid"]:
        page.find(
            f"At {cold:g} K pure {listing(solids)} are solid. The paper's liquid is an ideal"
            " solution on sublimation pressures, which gives the lowest fill limit of the three"
            " possible readings."
        )
