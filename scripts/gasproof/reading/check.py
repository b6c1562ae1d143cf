"""`gasproof check`: show how a file is understood."""

import sys
from pathlib import Path

import pandas as pd

from gasproof.reading.reader import file_label, read_file
from gasproof.reading.refusal import Refusal
from gasproof.tables import as_csv
from gasproof.text import counted


def check(path: Path) -> int:
    """The tidy table goes to standard output, the rest to standard error."""
    try:
        datasets = read_file(path)
    except Refusal as refusal:
        print(f"Refused: {refusal.about(file_label(path))}", file=sys.stderr)
        return 1
    for dataset in datasets:
        summary = (
            f"gas {dataset.gas.name}, {dataset.kind.title}, {counted(len(dataset.table), 'row')}"
            " used"
        )
        source = [f"Source: {dataset.source}"] if dataset.source else []
        print(
            f"{file_label(path)}: {summary}", *source, *dataset.notes, sep="\n  ", file=sys.stderr
        )
    columns = list(datasets[0].kind.shown)
    table = pd.concat(dataset.table[columns] for dataset in datasets).sort_values(columns)
    sys.stdout.write(as_csv(table))
    return 0
