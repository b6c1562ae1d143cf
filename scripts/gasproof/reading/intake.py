"""Read every file of the drop-in folders, and file the rows by gas and kind."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd

from gasproof.files import write_json
from gasproof.reading.kinds import DATASETS, MOBILITY
from gasproof.reading.reader import Dataset, file_label, read_file
from gasproof.reading.refusal import Refusal
from gasproof.substances import folded
from gasproof.tables import tabulate, write_table
from gasproof.text import safe_name

#: A sheet mixes its gas with this many others at most, so that work grows linearly with the gases.
MOST_PARTNERS = 6


def take_in(files: Iterable[Path], folder: Path) -> list[str]:
    """Write each gas's tables and the index of them all; return the gases' folder names."""
    by_gas: dict[str, list[tuple[str, Dataset]]] = {}
    problems = []
    for path in files:
        try:
            for dataset in read_file(path):
                by_gas.setdefault(folded(dataset.gas.name), []).append((file_label(path), dataset))
        except Refusal as refusal:
            problems.append(refusal.about(file_label(path)))
    gases, ions_of = {}, {}
    for _, entries in sorted(by_gas.items()):
        name = entries[0][1].gas.name
        slug = safe_name(name)
        gases[slug] = {"name": name, "kinds": _write_gas(name, entries, folder / slug)}
        ions_of[slug] = {
            ion for _, d in entries if d.kind is MOBILITY for ion in d.table.ion.unique()
        }
    carriers: dict[str, list[str]] = {}
    for slug, ions in ions_of.items():
        for ion in ions:
            carriers.setdefault(ion, []).append(slug)
    for slug, ions in ions_of.items():
        others = {other for ion in ions for other in carriers[ion][: MOST_PARTNERS + 1]} - {slug}
        gases[slug]["partners"] = sorted(others)[:MOST_PARTNERS]
    write_json(folder / "index.json", {"gases": gases, "problems": problems})
    return list(gases)


def _write_gas(name: str, entries: list[tuple[str, Dataset]], folder: Path) -> list[str]:
    mass = next((d.gas.molar_mass for _, d in entries if d.gas.molar_mass), np.nan)
    kinds = {dataset.kind.key: dataset.kind for _, dataset in entries}
    for key, kind in kinds.items():
        own = [(file, dataset) for file, dataset in entries if dataset.kind is kind]
        rows = pd.concat(d.table.assign(gas=name, dataset=i) for i, (_, d) in enumerate(own))
        write_table(rows, kind.schema, folder / f"{key}.csv")
        described = (
            (
                i,
                name,
                d.gas.molar_mass or mass,
                file,
                d.source,
                d.provenance,
                d.accuracy,
                len(d.table),
                " ".join(d.notes),
            )
            for i, (file, d) in enumerate(own)
        )
        write_table(tabulate(described, DATASETS), DATASETS, folder / f"{key}_datasets.csv")
    return sorted(kinds)
