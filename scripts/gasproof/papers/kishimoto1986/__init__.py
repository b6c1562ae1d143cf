"""Kishimoto and Isozumi (1986): condensation in a cooled proportional counter."""

from gasproof.papers.kishimoto1986 import checks, figures, findings
from gasproof.papers.work import Work
from gasproof.tables import require

_CONSERVED = require(
    "each gas's two phases add up to what was filled",
    lambda t: (
        ~((t.ch4_gas_percent + t.ch4_liquid_percent - t.ch4_fill_percent).abs() > 1e-6)
        & ~((t.ar_gas_percent + t.ar_liquid_percent + t.ch4_fill_percent - 100).abs() > 1e-6)
    ),
)


def build(work: Work) -> None:
    checks.enter(work.ledger, work.catalogue)
    judgement = work.settle(table_1=[_CONSERVED])
    findings.report(work, judgement)
    figures.draw(work, judgement.value)
