"""Find the header, the separator and the rows in a text table."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from gasproof.reading.blocks import Block, Column, Remark, comment_text, is_comment, read_remark
from gasproof.reading.headers import LABELS, QUANTITIES, bare_unit, is_unit_of, read_heading
from gasproof.reading.numbers import tidy
from gasproof.reading.refusal import Refusal

SEPARATORS = ("\t", ";", "|", ",", " ")
#: The header is sought within this many lines.
PREAMBLE = 300
Line = tuple[int, str]


@dataclass(frozen=True)
class Header:
    titles: list[str]
    units: list[str]
    line: int
    last_line: int
    separator: str

    def block(self, remarks: dict[str, Remark]) -> Block:
        block = Block([], remarks, self.line, self.separator)
        for position, title in enumerate(self.titles):
            heading = read_heading(
                title, self.units[position] if position < len(self.units) else ""
            )
            if heading:
                block.columns.append(Column(title, heading, position))
            elif title:
                block.ignored.append(title)
        return block

    def measures(self) -> list[int]:
        """The positions of the columns that hold numbers."""
        return [c.position for c in self.block({}).columns if c.heading.quantity not in LABELS]


def split(text: str, separator: str) -> list[str]:
    if separator == " ":
        return [cell.strip('"') for cell in re.findall(r'"[^"]*"|[^ \t]+', text)]
    if '"' in text and len(text) < csv.field_size_limit():
        return [
            c.strip() for c in next(csv.reader([text], delimiter=separator, skipinitialspace=True))
        ]
    return [cell.strip() for cell in text.split(separator)]


def read_blocks(text_lines: list[str], implied: dict[str, Remark]) -> list[Block]:
    """A new block starts where a `# key: value` line or another header interrupts the rows.

    Empties `text_lines`.
    """
    lines = deque(_logical_lines(text_lines))
    text_lines.clear()  # each line is freed once it is split, which halves a long file's memory
    remarks = dict(implied)
    for number, text in reversed(lines):  # a key's first value also holds for the rows above it
        if is_comment(text):
            remarks |= read_remark(text, number)
    header = _find_header(list(islice(lines, PREAMBLE)), remarks)
    blocks, measures = [header.block(remarks)], header.measures()
    while lines:
        number, text = lines.popleft()
        if is_comment(text):
            if changed := read_remark(text, number):
                remarks = remarks | changed
                if changed.keys() & {*LABELS, "temperature"} or any(
                    "unit" in key for key in changed
                ):
                    blocks.append(header.block(remarks))
        elif number > header.last_line:
            cells = split(text, header.separator)
            if not any(position < len(cells) and tidy(cells[position]) for position in measures):
                if another := _header_at([(number, text), *islice(lines, 3)], (header.separator,)):
                    header, measures = another, another.measures()
                    blocks.append(header.block(remarks))
                    continue
            else:
                _check_width(cells, header, number, text)
            blocks[-1].add(number, cells)
    return [block for block in blocks if block.lines] or blocks[:1]


def _logical_lines(text_lines: list[str]) -> Iterator[Line]:
    """Lines with content. A quoted cell that wraps is joined up."""
    resume = 0
    for index, text in enumerate(text_lines):
        if index < resume:
            continue
        if text.count('"') % 2 and re.search(r'(^|[,;\t|])"[^"]*$', text) and text[0] != "#":
            ahead = text_lines[index + 1 : index + 6]
            end = next((i for i, later in enumerate(ahead, 1) if later.count('"') % 2), 0)
            text, resume = " ".join([text, *ahead[:end]]), index + end + 1
        if text.strip(' \t,;|"-=_:\xa0'):
            yield index + 1, text


def _find_header(lines: list[Line], remarks: dict[str, Remark]) -> Header:
    table = [line for line in lines if not is_comment(line[1])]
    first_row = next((line for line in table if _numeric_separator(line[1])), None)
    declared = remarks.get("columns")
    # A title may name quantities or hold a few numbers, but no true row of numbers follows it.
    doubtful, numeric = None, 0
    for index, (_, text) in enumerate(table):
        if header := _header_at(table[index : index + 3], SEPARATORS):
            below = next(row for number, row in table[index:] if number > header.last_line)
            cells = split(below, header.separator)
            if sum(bool(tidy(cells[i])) for i in header.measures() if i < len(cells)) > 1:
                return header
            doubtful = header
        numeric += bool(_numeric_separator(text))
        if numeric > (0 if doubtful else 2):
            break
    if doubtful:
        return doubtful
    if first_row is None:
        raise Refusal(
            "it has no header with rows of numbers below it",
            "Give a header such as 'T (K), p (kPa)', and one row for each point.",
        )
    separator = _numeric_separator(first_row[1])
    # Programs often write the header as a comment.
    comments = [(n, comment_text(t)) for n, t in lines if is_comment(t) and n < first_row[0]]
    for number, text in [(declared.line, declared.text)] if declared else comments[::-1]:
        for mark in SEPARATORS:
            header = Header(_titles(text, mark, 0), [], number, first_row[0] - 1, separator)
            if len(header.measures()) > 1:
                return header
    above = [line for line in table if line[0] < first_row[0]]
    number, text = above[-1] if above else first_row
    raise Refusal(
        "no header names two of the known quantities" if above else "the table has no header",
        "Add one line that names the columns in order, with their units, such as "
        "'# columns: T (K), p (kPa)' or '# columns: E/N (Td), K0 (cm2/V/s)'.",
        number,
        value=text,
    )


def _numeric_separator(text: str) -> str:
    """The separator under which the line is mostly numbers, or ""."""
    spaced_commas = re.fullmatch(r"\s*[^\s,]+,\d\S*(\s+[^\s,]+(,\d\S*)?)+\s*", text)
    for separator in (*SEPARATORS[:3], " ") if spaced_commas else SEPARATORS:
        cells = [cell for cell in split(text, separator) if cell]
        numbers = sum(bool(tidy(cell)) for cell in cells)
        if numbers > 1 and numbers > len(cells) / 2:
            return separator
    return ""


def _header_at(lines: list[Line], separators: tuple[str, ...]) -> Header | None:
    """The first line as a header, if numbers follow it, at once or after a row of units."""
    (number, text), *below = [line for line in lines if not is_comment(line[1])]
    for separator in separators:
        rows = [split(row, separator) for _, row in below[:2]]
        if not rows or len(text) > 20_000:
            return None
        has_units = len(rows) > 1 and not any(map(tidy, rows[0]))
        row = rows[has_units]
        titles = _titles(text, separator, len(row))
        header = Header(titles, [], number, number, separator)
        if has_units and any(
            _is_any_unit(cell) or cell == "at" for cell in map(bare_unit, rows[0])
        ):
            header = Header(titles, rows[0], number, below[0][0], separator)
        elif has_units and any(map(read_heading, rows[0])):
            continue  # a title that happens to name quantities, above the real header
        measures = header.measures()
        if len(measures) > 1 and any(i < len(row) and tidy(row[i]) for i in measures):
            return header
    return None


def _is_any_unit(text: str) -> bool:
    return any(is_unit_of(key, text) for key, quantity in QUANTITIES.items() if quantity.units)


def _titles(text: str, separator: str, width: int) -> list[str]:
    """Split a header. Its titles may hold the separator: 'T (K) p (Pa)', 'T, K, p, Torr'."""
    if separator == " " and '"' not in text and re.search(r"\S {2,}\S", text):
        pieces = re.split(r" {2,}|\t", text.strip())
    elif separator == " " and '"' not in text:
        pieces = re.findall(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]]+)?", re.sub(r"\s*/\s*", "/", text))
    else:
        pieces = split(text, separator)
    if separator not in ", " or len(pieces) <= width:
        return pieces
    titles: list[str] = []
    for piece in pieces:
        before = read_heading(titles[-1]) if titles else None
        if before and not before.unit and is_unit_of(before.quantity, piece):
            titles[-1] += f" ({piece})"
        else:
            titles.append(piece)
    return titles


def _check_width(cells: list[str], header: Header, number: int, text: str) -> None:
    """A surplus number shifts the columns; between blanks, so does a missing one."""
    width = len(header.titles)
    if len(cells) == width:
        return
    surplus = any(map(tidy, cells[width:]))
    if surplus or (header.separator == " " and len(cells) < width):
        raise Refusal(
            f"the row has {len(cells)} cells and the header {width}",
            "Give each row one cell for each column. With decimal commas, separate the cells by "
            "semicolons.",
            number,
            value=text,
        )
