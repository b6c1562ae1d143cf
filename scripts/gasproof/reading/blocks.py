"""A block: the rows of a file that share one header and one set of `# key: value` lines."""

import re
from dataclasses import dataclass, field

from gasproof.reading.headers import Heading


@dataclass(frozen=True)
class Remark:
    """The value of a `# key: value` line."""

    text: str
    line: int


@dataclass
class Column:
    title: str
    heading: Heading
    position: int
    cells: list[str] = field(default_factory=list)


@dataclass
class Block:
    """Only the columns that name a quantity are kept; `ignored` has the titles of the others."""

    columns: list[Column]
    remarks: dict[str, Remark]
    header_line: int
    separator: str
    ignored: list[str] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def add(self, line: int, cells: list[str]) -> None:
        self.lines.append(line)
        for column in self.columns:
            column.cells.append(cells[column.position] if column.position < len(cells) else "")

    def named(self, quantity: str) -> list[Column]:
        return [column for column in self.columns if column.heading.quantity == quantity]

    def remark(self, key: str) -> str:
        return self.remarks[key].text if key in self.remarks else ""


_SYNONYMS = {
    "fluid": "gas",
    "t": "temperature",
    "temp": "temperature",
    "unit": "units",
    "column units": "units",
    "molecular weight": "molar mass",
}


def is_comment(line: str) -> bool:
    start = line.lstrip(' \t"')
    return start.startswith("#") and not start.upper().startswith("#N/A")


def comment_text(line: str) -> str:
    """A spreadsheet saves a comment in quotes, and pads it with separators."""
    text = line.strip().rstrip(",;|\t ")
    text = re.sub(r'(?:,"")+$|(?:;"")+$', "", text)
    if text.startswith('"'):
        text = (
            re.sub(r'"(?!")', "", text[1:])
            if '""' not in text
            else text.strip('"').replace('""', '"')
        )
    return text.lstrip("# \t")


def read_remark(line: str, number: int) -> dict[str, Remark]:
    pair = re.fullmatch(r"([A-Za-z][A-Za-z _-]{0,30}?)\s*[:=][\s,;]*(.+)", comment_text(line))
    if not pair:
        return {}
    key = re.sub(r"[ _-]+", " ", pair[1].lower())
    return {_SYNONYMS.get(key, key): Remark(pair[2].strip(), number)}
