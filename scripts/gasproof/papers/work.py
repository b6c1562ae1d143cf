"""What every paper's job does around the paper's own checks and figures."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import pandera.pandas as pa

from gasproof.catalogue.store import Catalogue
from gasproof.compare.ledger import Ledger
from gasproof.compare.printed import load_source
from gasproof.compare.recomputed import recomputed_table
from gasproof.compare.verdicts import COMPARISON, Judgement, judge
from gasproof.display.page import Page
from gasproof.pipeline.layout import DERIVED, FIGURES, MEASUREMENTS, PAPERS, VAPOUR_FITS
from gasproof.text import listing, shortened


@dataclass(frozen=True)
class Work:
    ledger: Ledger
    catalogue: Catalogue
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
    def attempt(catalogue: Catalogue) -> Page:
        page = Page(DERIVED / paper, FIGURES / paper, formats)
        work = Work(Ledger(load_source(PAPERS / paper)), catalogue, page)
        import_module(f"gasproof.papers.{paper}").build(work)
        return page

    try:
        page = attempt(Catalogue(inputs))
    except (ValueError, ArithmeticError) as error:
        # A readable but absurd gas table must not take the report down. If the fault lies in the
        # paper's own data, the second attempt fails like the first.
        tables = [
            path for path in map(Path, inputs) if path.parent.parent in (MEASUREMENTS, VAPOUR_FITS)
        ]
        if not tables:
            raise
        page = attempt(Catalogue(name for name in inputs if Path(name) not in tables))
        gases = listing(dict.fromkeys(path.parent.name for path in tables))
        page.refuse(
            f"{paper} could not use the tables of {gases} ({shortened(str(error), 200)}), and is"
            " built without them. Check their values and units on the gases' sheets."
        )
    page.save()
