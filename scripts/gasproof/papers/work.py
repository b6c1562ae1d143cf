"""What every paper's job does around the paper's own checks and figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module

import pandera.pandas as pa

from gasproof.compare.ledger import Ledger
from gasproof.compare.printed import load_source
from gasproof.compare.recomputed import recomputed_table
from gasproof.compare.verdicts import COMPARISON, Judgement, judge
from gasproof.display.page import Page
from gasproof.library.store import Library
from gasproof.pipeline.layout import DERIVED, FIGURES, PAPERS


@dataclass(frozen=True)
class Work:
    ledger: Ledger
    library: Library
    page: Page

    def settle(self, **physics: Sequence[pa.Check]) -> Judgement:
        """Judge every value and store the recomputed tables, with further checks by table name."""
        judgement, source = judge(self.ledger), self.ledger.source
        self.page.store("verdicts", judgement.table, COMPARISON)
        for name in source.tables:
            self.page.store(
                name, *recomputed_table(source, judgement, name, *physics.get(name, ()))
            )
        return judgement


def build_paper(paper: str, inputs: Sequence[str], formats: Sequence[str]) -> None:
    page = Page(DERIVED / paper, FIGURES / paper, formats)
    work = Work(Ledger(load_source(PAPERS / paper)), Library(inputs), page)
    import_module(f"gasproof.papers.{paper}").build(work)
    page.save()
