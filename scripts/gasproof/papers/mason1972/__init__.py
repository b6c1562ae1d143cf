"""Mason and Hahn (1972): ion drift in gas mixtures."""

from gasproof.papers.mason1972 import checks, figures
from gasproof.papers.work import Work


def build(work: Work) -> None:
    example = checks.enter(work.ledger, work.catalogue)
    figures.report(work, work.settle(), example)
