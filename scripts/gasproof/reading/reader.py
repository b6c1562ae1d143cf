"""One reader for the files that ship and the files that users drop in."""

import csv
import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from gasproof.reading import kinds
from gasproof.reading.blocks import Block
from gasproof.reading.cells import Cells
from gasproof.reading.decoding import MOST_ROWS, read_lines, too_many_rows
from gasproof.reading.delimited import read_blocks
from gasproof.reading.exports import garfield_remarks, is_lxcat, lxcat_blocks
from gasproof.reading.headers import LABELS
from gasproof.reading.refusal import Refusal
from gasproof.reading.tidying import TIDIERS, gases_of, kind_of
from gasproof.substances import Gas
from gasproof.text import counted, listing, shortened


@dataclass
class Dataset:
    """The rows of one gas and kind that come from one source in one file."""

    gas: Gas
    kind: kinds.Kind
    source: str
    provenance: str
    accuracy: float
    table: pd.DataFrame
    notes: list[str] = field(default_factory=list)


def file_label(path: Path) -> str:
    """The file's name, fit to print whatever bytes it holds."""
    return "".join(letter if letter.isprintable() else "?" for letter in path.name)


def read_file(path: Path) -> list[Dataset]:
    """Raises `Refusal`. The notes of each dataset say how it was understood."""
    try:
        return _read(path)
    except (ValueError, ArithmeticError, LookupError, csv.Error) as error:
        # A form that no rule above foresaw must not take the other files down.
        cause = f"it could not be understood ({type(error).__name__}: {shortened(str(error), 120)})"
        raise Refusal(cause, "Lay it out like one of the templates in examples/.") from error


def _read(path: Path) -> list[Dataset]:
    lines, stem = read_lines(path), Path(file_label(path)).stem
    notes: list[str] = []
    if is_lxcat(lines):
        blocks = lxcat_blocks(lines, notes)
    else:
        blocks = read_blocks(lines, garfield_remarks(path.name, lines))
    if sum(len(block.lines) for block in blocks) > MOST_ROWS:
        raise too_many_rows()
    parts: dict[tuple[str, str, str], list[Dataset]] = {}
    while blocks:  # popped, so that a block's text is freed once it is numbers
        for part in _read_block(blocks.pop(0), stem, notes):
            parts.setdefault((part.gas.name, part.kind.key, part.source), []).append(part)
    if not parts:
        raise Refusal(
            f"no row is usable. {' '.join(notes)}".rstrip(" ."), "Give one row for each point."
        )
    if len({kind for _, kind, _ in parts}) > 1:
        raise Refusal("it holds tables of different kinds", "Put each kind in a file of its own.")
    return [_joined(group, notes) for group in parts.values()]


def _read_block(block: Block, stem: str, file_notes: list[str]) -> list[Dataset]:
    cells = Cells(block)
    kind = kind_of(cells)
    gases = gases_of(cells, stem, kind)
    columns = TIDIERS[kind.key](cells, gases, stem)
    table = pd.DataFrame({"gas": [gas.name for gas in gases], **columns})[[*kind.shown, *kind.kept]]
    file_notes += [
        f"Left out {counted(len(lines), 'row')} because {reason}: line {listing(lines)}."
        for reason, lines in cells.left_out.items()
    ]
    units = [f"{name} in {unit.text}" for name, unit in cells.units.items() if unit.text]
    notes = [f"Read {listing(units, 12)}."]
    unused = [
        column.title
        for column in block.columns
        if column.heading.quantity not in (*cells.units, *LABELS)
    ]
    if unused or block.ignored:
        notes.append(f"Did not use the columns {listing(map(shortened, unused + block.ignored))}.")
    if any(re.fullmatch("(?i)amagat|amg", unit.text) for unit in cells.units.values()):
        notes.append(
            "The amagat is taken as the ideal gas's density at 0 °C and 1 atm. If the table means "
            "the gas's own density there, convert it to mol/l."
        )
    by_name = {gas.name: gas for gas in gases}
    sources = pd.Series([shortened(label, 300) for label in cells.label("source")], dtype=str)
    return [
        Dataset(by_name[name], kind, source, _provenance(block), _accuracy(block), rows, notes)
        for (name, source), rows in table[cells.kept].groupby(["gas", sources], sort=True)
    ]


def _provenance(block: Block) -> str:
    """Measured and published, unless the file says that it was calculated, or is the WebBook's."""
    webbook = any(title.startswith("Joule-Thomson") for title in block.ignored)
    calculated = re.match("(?i)reference|calculated|model", block.remark("provenance"))
    return (
        "reference" if calculated or (webbook and not block.remark("provenance")) else "published"
    )


def _accuracy(block: Block) -> float:
    if "accuracy" not in block.remarks:
        return np.nan
    remark = block.remarks["accuracy"]
    stated = re.fullmatch(r"(?:±|\+/?-)?\s*(\d{1,2}(?:[.,]\d+)?)\s*%", remark.text)
    if not stated:
        remedy = "Write it as '# accuracy: 1 %'."
        raise Refusal("the accuracy is no percentage", remedy, remark.line, "", remark.text)
    return float(stated[1].replace(",", ".")) / 100


def _joined(parts: list[Dataset], file_notes: list[str]) -> Dataset:
    first, shown = parts[0], list(parts[0].kind.shown)
    rows = pd.concat([part.table for part in parts])
    table = rows.sort_values(list(rows.columns)).drop_duplicates(shown, ignore_index=True)
    notes = list(dict.fromkeys(note for part in parts for note in part.notes)) + file_notes[:20]
    if len(table) < len(rows):
        notes.append(f"Left out {counted(len(rows) - len(table), 'row')} that repeat another.")
    if len(file_notes) > 20:
        notes.append(f"There are {len(file_notes) - 20} more notes like these.")
    if first.gas.molar_mass is None:
        notes.append(f"No handbook here knows '{first.gas.name}'; '# gas:' gives it another name.")
    if first.kind is kinds.VAPOUR_PRESSURE and len(table) > 2:
        _require_rising(table)
    return Dataset(
        first.gas, first.kind, first.source, first.provenance, first.accuracy, table, notes
    )


def _require_rising(table: pd.DataFrame) -> None:
    ranks = table[["temperature_K", "pressure_Pa"]].rank()
    if (ranks.nunique() < 2).any() or ranks.temperature_K.corr(ranks.pressure_Pa) <= 0:
        raise Refusal(
            "its columns make it a vapour pressure table, but the pressure does not rise with "
            "the temperature",
            "Check the columns. Isotherms need a density column too, such as 'density (mol/l)'.",
        )
