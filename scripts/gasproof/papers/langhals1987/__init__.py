"""Langhals (1987): the concentration of a gas from its pressure."""

from gasproof.papers.langhals1987 import checks, figures, findings, prose
from gasproof.papers.langhals1987.regions import printed_regions
from gasproof.papers.langhals1987.stand_in import load_isotherms
from gasproof.papers.work import Work
from gasproof.tables import require

_RISING = [require("region I rises with density", lambda t: ~(t.f_p_1_at / t.c_star_1_mol_l <= 0))]


def build(work: Work) -> None:
    isotherms = load_isotherms(work.ledger, work.catalogue)
    regions = printed_regions(work.ledger, isotherms)
    checks.enter(work.ledger, isotherms, regions)
    prose.enter(work.ledger, work.catalogue, isotherms, regions)
    judgement = work.settle(table_1=_RISING, table_2=_RISING, table_3=_RISING)
    findings.report(work, judgement, isotherms, regions)
    figures.draw(work, judgement.value, isotherms, regions)
