"""Bichowsky and Wilson (1929): the helium effusion thermometer."""

from gasproof.papers.bichowsky1929 import checks, figures, findings
from gasproof.papers.bichowsky1929.runs import Runs
from gasproof.papers.work import Work
from gasproof.tables import require

_TRANSPIRATION = [
    require(
        "the hot end has the higher pressure",
        lambda table: ~(table.p_cor_mmHg < table.p_obs_mmHg),
    )
]


def build(work: Work) -> None:
    runs = Runs(work.ledger.source.rows("table_1") + work.ledger.source.rows("table_2"))
    checks.enter(work.ledger, work.catalogue, runs)
    judgement = work.settle(table_1=_TRANSPIRATION, table_2=_TRANSPIRATION)
    findings.report(work, judgement, runs)
    figures.draw(work, judgement.value, runs)
