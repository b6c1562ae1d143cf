"""Nyagu and Salukvadze (1959): a bubble chamber filled with two liquids."""

from gasproof.papers.nyagu1959 import chambers, error_budget, figures, properties, tables
from gasproof.papers.nyagu1959.mixture import Mixture
from gasproof.papers.work import Work
from gasproof.tables import require, rises

_TABLE_3 = [
    rises("apparent", "propane"),
    require("a warm liquid is the lighter", lambda t: ~(t.density_74_g_cm3 >= t.density_20_g_cm3)),
]


def build(work: Work) -> None:
    mixture = Mixture(work.catalogue)
    tables.enter(work.ledger, mixture)
    properties.enter(work.ledger, work.catalogue)
    error_budget.enter(work.ledger, mixture)
    chambers.enter(work.ledger, mixture)
    judgement = work.settle(table_3=_TABLE_3)
    chambers.report(work, judgement, mixture)
    figures.draw(work, judgement.value, mixture)
