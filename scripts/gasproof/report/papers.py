"""One paper's section of the report, from its about.yaml, its raw data and its verdicts."""

import math
from decimal import Decimal
from typing import Any

import pandas as pd
import yaml
from latex2mathml.converter import convert
from markupsafe import Markup

from gasproof.compare.printed import ERROR, HEAD, WORDS, Source, load_source
from gasproof.compare.verdicts import VERDICTS
from gasproof.files import read_json
from gasproof.pipeline.layout import DERIVED, PACKAGE, PAPERS
from gasproof.text import number


def verdict_counts(rows: pd.DataFrame) -> dict[str, int]:
    return {verdict: int((rows.verdict == verdict).sum()) for verdict in VERDICTS}


def _like_printed(printed: str, computed: float) -> str:
    """One digit more than was printed, in the printed notation."""
    if math.isnan(computed):
        return ""
    digits = Decimal(printed).as_tuple()
    if "e" in printed:
        power = int(printed.partition("e")[2])
        return f"{computed / 10**power:.{max(power - int(digits.exponent), 0) + 1}f}e{power}"
    plain = f"{computed:.{1 - int(digits.exponent)}f}"
    return plain if len(plain) < 12 else number(computed, len(digits.digits) + 1)


def _table(
    source: Source, name: str, rows: dict[str, dict[str, Any]], caption: str
) -> dict[str, Any]:
    """In its printed shape: a column that was printed under another shares that one's cell."""
    table = source.tables[name]
    stacks: dict[str, list[str]] = {}
    for column, above in table.loc["under"].items():
        stacks.setdefault(above or column, []).append(column)

    def entry(row: str, column: str) -> dict[str, Any]:
        if table.loc["unit", column] == WORDS:
            return {"words": table.loc[row, column]}
        value = rows.get(f"{name}.{row}.{column}")
        if value is None:  # a dash keeps the place of the upper value in a shared cell
            return {"words": "" if table.loc["under", column] else "–"}
        return value | {"printed": "± " * column.endswith(ERROR) + value["printed"]}

    def heading(column: str) -> str:
        label, unit = table.loc["label", column], table.loc["unit", column]
        return label if unit in ("", WORDS) else f"{label} ({unit})"

    return {
        "caption": caption,
        "header": [
            [heading(column) for column in stack if not column.endswith(ERROR)]
            for stack in stacks.values()
        ],
        "rows": [
            [[entry(row, c) for c in stack] for stack in stacks.values()]
            for row in table.index[len(HEAD) :]
        ],
        "values": [row for key, row in rows.items() if key.startswith(f"{name}.")],
    }


def paper_section(paper: str, comparison: pd.DataFrame) -> dict[str, Any]:
    about = yaml.safe_load((PACKAGE / "papers" / paper / "about.yaml").read_text(encoding="utf-8"))
    source, own = load_source(PAPERS / paper), comparison[comparison.paper == paper]
    rows = {
        row["id"].removeprefix(f"{paper}."): (
            row | {"shown": _like_printed(row["printed"], row["computed"])}
        )
        for row in own.to_dict("records")
    }
    captions = about.get("tables", {})
    return about | {
        "key": paper,
        "counts": verdict_counts(own),
        # The TeX is the project's own, so its MathML may pass unescaped.
        "equations": [
            equation | {"mathml": Markup(convert(equation["tex"], display="block"))}
            for equation in about["equations"]
        ],
        "tables": [_table(source, name, rows, captions.get(name, name)) for name in source.tables],
        "prose": [row for key, row in rows.items() if key.startswith("prose.")],
        "page": read_json(DERIVED / paper / "page.json"),
    }
