"""All papers' verdicts in one table, which must cover every value in the raw data."""

from pathlib import Path

from gasproof.compare.ledger import LedgerError
from gasproof.compare.printed import load_source
from gasproof.compare.verdicts import COMPARISON
from gasproof.tables import read_table, stack, write_table
from gasproof.text import listing


def collect(folders: list[Path], derived: Path) -> None:
    sources = [load_source(folder) for folder in folders]
    table = stack(
        (read_table(derived / source.paper / "verdicts.csv", COMPARISON) for source in sources),
        COMPARISON,
    )
    printed = {f"{source.paper}.{key}" for source in sources for key in source.values}
    if unmatched := printed ^ set(table.id):
        raise LedgerError(f"raw data and verdicts do not match in {listing(sorted(unmatched))}")
    write_table(table, COMPARISON, derived / "comparison.csv")
