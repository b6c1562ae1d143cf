"""A block's columns as numbers in the project's units, with a record of the rows left out."""

import re
from functools import cached_property

import numpy as np

from gasproof.models.constants import Array, Mask
from gasproof.reading import numbers
from gasproof.reading.blocks import Block, Column
from gasproof.reading.headers import LABELS, QUANTITIES, bare_unit, is_unit_of, read_heading
from gasproof.reading.refusal import Refusal
from gasproof.units import Conversion, UnitError, conversion, quantity

_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}


class Cells:
    def __init__(self, block: Block) -> None:
        self.block = block
        self.lines = np.array(block.lines, dtype=int)
        self.units: dict[str, Conversion] = {}
        self.left_out: dict[str, list[int]] = {}
        self._tidy = {
            column.position: [numbers.tidy(cell) for cell in column.cells]
            for column in block.columns
            if column.heading.quantity not in LABELS
        }
        self.kept: Mask = np.ones(len(self.lines), dtype=bool)
        numeric = [
            np.array([bool(cell) for cell in cells], dtype=bool) for cells in self._tidy.values()
        ]
        self.leave_out(~np.any(numeric, axis=0), "it holds no number")

    def has(self, name: str) -> bool:
        return bool(self.block.named(name))

    def leave_out(self, rows: Mask, reason: str) -> None:
        if (rows & self.kept).any():
            self.left_out.setdefault(reason, []).extend(self.lines[rows & self.kept].tolist())
            self.kept = self.kept & ~rows

    def measure(self, name: str, *, zero_is_fine: bool = False, optional: bool = False) -> Array:
        """The quantity's column. Rows where it is missing, or zero, are left out."""
        column, *twins = self._columns(name)
        values = self._converted(column)
        for twin in twins:
            with np.errstate(all="ignore"):
                if np.any(np.abs(self._converted(twin) / values - 1)[self.kept] > 0.02):
                    raise Refusal(
                        f"'{column.title}' gives the {name} too, with other values",
                        "Rename or remove the column that is not meant.",
                        self.block.header_line,
                        twin.title,
                    )
        self.units[name] = self._conversion(column)
        # Far inside the range of a float, so that no fit overflows.
        absurd = (values > 1e40) | ((values > 0) & (values < 1e-60))
        self.refuse_any(
            values < 0, name, f"the {name} is below zero", "Check the value and its unit."
        )
        self.refuse_any(absurd, name, f"no {name} is of this size", "Check the value and its unit.")
        if not optional:
            self.leave_out(np.isnan(values), f"the {name} is missing")
        if not zero_is_fine:
            self.leave_out(values == 0, f"the {name} is zero")
        return values

    def resolution(self, name: str) -> Array:
        """The place of each value's last digit."""
        return numbers.last_digit(self._resolved(self._columns(name)[0])) * self.units[name].factor

    def label(self, name: str) -> list[str]:
        """The label of each row: from its column, or else from the `# name:` line."""
        default = self.block.remark(name)
        columns = self.block.named(name)
        return (
            [cell or default for cell in columns[0].cells]
            if columns
            else [default] * len(self.lines)
        )

    def stated(self, key: str, unit: str, example: str) -> float | None:
        """The value of a line such as `# temperature: 300 K`."""
        if key not in self.block.remarks:
            return None
        remark = self.block.remarks[key]
        try:
            value = quantity(remark.text, unit)
            if value <= 0:
                raise UnitError("it is not above zero")
        except UnitError as error:
            remedy = f"Write it as '# {key}: {example}'."
            raise Refusal(
                f"the {key} is unusable: {error}", remedy, remark.line, "", remark.text
            ) from None
        return value

    def refuse_any(self, wrong: Mask, name: str, cause: str, remedy: str) -> None:
        for row in np.flatnonzero(wrong & self.kept)[:1]:
            column = self._columns(name)[0]
            raise Refusal(cause, remedy, int(self.lines[row]), column.title, column.cells[row])

    def _columns(self, name: str) -> list[Column]:
        """The first column of this name that has a usable unit, and those like it."""
        columns = self.block.named(name)
        usable = [column for column in columns if is_unit_of(name, column.heading.unit)]
        targets = [self._conversion(column).target for column in usable]
        return [c for c, t in zip(usable, targets, strict=True) if t == targets[0]] or columns[:1]

    @cached_property
    def _marks(self) -> set[str]:
        shown = set().union(*map(numbers.decimal_marks, self._tidy.values()))
        written = {
            m for m in ".," for cells in self._tidy.values() if any(c and m in c for c in cells)
        }
        # With no other sign, a point is decimal, and so is a comma where it separates no cells.
        return shown or (written if written != {","} or self.block.separator != "," else set())

    def _resolved(self, column: Column) -> list[str]:
        cells = self._tidy[column.position]
        wrong = np.array([cell is None for cell in cells], dtype=bool)
        for row in np.flatnonzero(wrong & self.kept)[:1]:
            remedy = "Write a plain number such as 1.25e3, or leave the cell empty."
            raise Refusal(
                "this is not a number", remedy, self.lines[row], column.title, column.cells[row]
            )
        declared = _MARKS.get(self.block.remark("decimal").lower(), "")
        return numbers.resolve(cells, self._marks, declared, column.title, self.block.lines)

    def _converted(self, column: Column) -> Array:
        unit = self._conversion(column)
        with np.errstate(over="ignore"):
            return np.array(self._resolved(column), dtype=float) * unit.factor + unit.offset

    def _conversion(self, column: Column) -> Conversion:
        name = column.heading.quantity
        if not QUANTITIES[name].units:
            return Conversion("", "", 1.0)
        written = [text for text in (column.heading.unit, self._declared_unit(column)) if text]
        usable = [
            conversion(text, QUANTITIES[name].units) for text in written if is_unit_of(name, text)
        ]
        try:
            if (
                len({(unit.target, round(np.log(unit.factor), 9), unit.offset) for unit in usable})
                > 1
            ):
                raise UnitError(f"it is given as both {' and '.join(written)}")
            return (
                usable[0] if usable else conversion("".join(written[-1:]), QUANTITIES[name].units)
            )
        except UnitError as error:
            example = "atm" if "at" in written else QUANTITIES[name].example
            raise Refusal(
                f"the unit of the {name} is unusable: {error}",
                f"State its one true unit in the header, or add a line such as '# {name} unit:"
                f" {example}'.",
                self.block.header_line,
                column.title,
            ) from None

    def _declared_unit(self, column: Column) -> str:
        """From `# pressure unit: kPa`, `# units: T=K, p=kPa` or `# units: K, kPa`."""
        name = column.heading.quantity
        for key in (f"{name} unit", f"{name} units"):
            if key in self.block.remarks:
                return self.block.remark(key)
        entries = [entry.strip() for entry in re.split("[,;\t]", self.block.remark("units"))]
        for entry in entries:
            heading = read_heading(entry.replace("=", " "))
            if heading and heading.quantity == name and heading.unit:
                return heading.unit
        measures = [c for c in self.block.columns if c.heading.quantity not in LABELS]
        if len(entries) == len(self.block.columns) + len(self.block.ignored):
            return bare_unit(entries[min(column.position, len(entries) - 1)])
        return bare_unit(entries[measures.index(column)]) if len(entries) == len(measures) else ""
