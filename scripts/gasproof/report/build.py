"""Write comparison-report.html, and the summary with which the build ends."""

import platform
from collections.abc import Sequence
from importlib.metadata import version

from gasproof.catalogue.store import Catalogue
from gasproof.compare.verdicts import COMPARISON, VERDICTS
from gasproof.files import read_json, write_json, write_whole
from gasproof.pipeline.layout import DERIVED, MEASUREMENTS, REPORT, SUMMARY
from gasproof.pipeline.needs import LIBRARIES
from gasproof.report.papers import paper_section, verdict_counts
from gasproof.report.render import render
from gasproof.tables import read_table


def build_report(inputs: Sequence[str]) -> None:
    comparison, index = (
        read_table(DERIVED / "comparison.csv", COMPARISON),
        read_json(MEASUREMENTS / "index.json"),
    )
    papers = [paper_section(paper, comparison) for paper in comparison.paper.unique()]
    papers.sort(key=lambda paper: (paper.get("order", len(papers) + 1), paper["key"]))
    mixtures = {
        name: read_json(DERIVED / name / "page.json") for name in ("fills", "drifts", "simulation")
    }
    gases = {slug: read_json(DERIVED / "gases" / slug / "page.json") for slug in index["gases"]}
    pages = [*(paper["page"] for paper in papers), *mixtures.values(), *gases.values()]
    problems = index["problems"] + [problem for page in pages for problem in page["problems"]]
    warnings = [
        block["text"] for page in pages for block in page["blocks"] if block["type"] == "warning"
    ]
    leading = [
        ("simulation", "Ion drift", mixtures["simulation"]),
        *((p["key"], p["name"], p["page"]) for p in papers),
    ]
    headlines = [
        (anchor, name, finding["text"])
        for anchor, name, page in leading
        for finding in page["findings"]
        if finding["headline"]
    ]
    totals = verdict_counts(comparison)
    html = render(
        "report.html",
        papers=papers,
        totals=totals,
        verdicts=VERDICTS,
        headlines=headlines,
        problems=problems,
        warnings=warnings,
        mixtures=mixtures,
        gases=gases,
        sources=Catalogue(inputs).literature("sources").to_dict("records"),
        versions={"Python": platform.python_version()}
        | {name: version(name) for name in ("snakemake", *LIBRARIES)},
    )
    write_whole(REPORT, html)
    write_json(SUMMARY, {"verdicts": totals, "problems": problems, "warnings": warnings})
