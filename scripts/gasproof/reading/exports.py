"""The two exports that are not plain tables: LXCat's blocks and Garfield++'s mobility files."""

import re

from gasproof.reading.blocks import Block, Remark, is_comment, read_remark
from gasproof.reading.delimited import Header, split
from gasproof.reading.headers import is_unit_of
from gasproof.reading.refusal import Refusal

_KELVIN = r"(\d+(?:\.\d+)?)\s*°?\s*K\b"


def is_lxcat(lines: list[str]) -> bool:
    return all(any(line.startswith(key) for line in lines) for key in ("SPECIES:", "COLUMNS:"))


def lxcat_blocks(lines: list[str], notes: list[str]) -> list[Block]:
    """The blocks of mobility against field. `notes` gains a line for each of the others."""
    blocks: list[Block] = []
    keys: dict[str, Remark] = {}
    source = database = ""
    remarks: dict[str, Remark] = {}
    block, inside, last_key = None, False, ""
    for number, line in enumerate(lines, 1):
        entry = re.match(r"([A-Z][A-Z .]*):\s*(.*)", line)
        if re.fullmatch(r"-{5,}\s*", line) and "COLUMNS" in keys:
            inside = not inside
            if inside:
                block = _lxcat_block(keys, remarks, source or database, notes)
                blocks += [block] if block else []
            else:
                keys = {}
        elif inside:
            if block and line.strip():
                block.add(number, split(line, " "))
        elif is_comment(line):
            remarks |= read_remark(line, number)
        elif entry:
            last_key, keys[entry[1]] = entry[1], Remark(entry[2].strip(), number)
            if last_key == "DATABASE":
                database, source = entry[2].strip(), ""
            # A comment inside a block is about that block; one before it names the source.
            if last_key == "COMMENT" and "SPECIES" not in keys:
                source = entry[2].strip()
        elif last_key == "COMMENT" and "SPECIES" not in keys and re.match(r"\s+\S", line):
            source += " " + line.strip()
        else:
            last_key = ""
    if inside:
        raise Refusal("its last block has no closing line of dashes", "Download the file again.")
    if not blocks:
        raise Refusal(
            "no block gives ion mobility against the reduced field",
            "On LXCat, choose the mobility as a function of E/N.",
        )
    return blocks


def _lxcat_block(
    keys: dict[str, Remark], remarks: dict[str, Remark], source: str, notes: list[str]
) -> Block | None:
    columns, species = keys["COLUMNS"], keys.get("SPECIES", Remark("", 0))
    ion, _, gas = (part.strip() for part in species.text.rpartition(" / "))
    given = {"ion": Remark(ion, species.line), "gas": Remark(gas, species.line)}
    given["source"] = Remark(source, species.line)
    parameters = keys.get("PARAM.", Remark("", 0))
    if kelvin := re.search(rf"Tgas\s*=\s*{_KELVIN}", parameters.text):
        given["temperature"] = Remark(f"{kelvin[1]} K", parameters.line)
    header = Header(split(columns.text, "|"), [], columns.line, columns.line, " ")
    block = header.block(remarks | given)
    usable = {
        c.heading.quantity for c in block.columns if is_unit_of(c.heading.quantity, c.heading.unit)
    }
    if ion not in ("", "e") and "field" in usable and usable & {"mobility", "velocity"}:
        return block
    notes.append(f"Passed over the block at line {species.line} ({species.text}: {columns.text}).")
    return None


def garfield_remarks(name: str, lines: list[str]) -> dict[str, Remark]:
    """What the format implies, for a file that bears Garfield++'s kind of name."""
    if not re.match(r"(?i)(neg)?ionmobility_", name):
        return {}
    implied = {"columns": Remark("E/N (Td), K0 (cm2/V/s)", 0)}
    comments = [(number, line) for number, line in enumerate(lines[:200], 1) if is_comment(line)]
    for pattern in (rf"\bT\s*=\s*{_KELVIN}", rf"(?<![\w.]){_KELVIN}(?![+^])"):
        found = {float(m): n for n, line in comments for m in re.findall(pattern, line)}
        if len(found) == 1:
            ((kelvin, number),) = found.items()
            return implied | {"temperature": Remark(f"{kelvin} K", number)}
    return implied
