"""The report in a real browser, with scripts switched off."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from project import PAPERS


@pytest.fixture(scope="module")
def browser():
    path = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if path is None:
        (pytest.fail if os.getenv("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, built, tmp_path):
    """The report alone, away from its folder."""
    page = browser.new_page(java_script_enabled=False, viewport={"width": 1280, "height": 800})
    page.requested = []
    page.on("request", lambda request: page.requested.append(request.url))
    shutil.copy(built.root / "comparison-report.html", tmp_path)
    page.goto((tmp_path / "comparison-report.html").as_uri())
    yield page
    page.close()


def test_it_is_one_file_and_every_figure_shows(page):
    assert [url for url in page.requested if not url.startswith("data:")] == [page.url]
    widths = page.evaluate("[...document.images].map(image => image.naturalWidth)")
    assert len(widths) > 20 and min(widths) > 0


def test_the_first_screen_has_the_counts_and_the_findings(page, built):
    box = page.locator("#findings").bounding_box()
    assert box["y"] + box["height"] < 800
    findings = page.locator("#findings").inner_text()
    assert "simulation" in findings and "Eq. 19 is off by up to 2" in findings
    verdicts = [
        heading.split()[-1] for heading in page.locator(".counts thead th").all_inner_texts()[1:]
    ]
    counts = built.table("comparison.csv").groupby(["paper", "verdict"]).size()
    for paper in PAPERS:
        shown = page.locator(f".counts tr:has(a[href='#{paper}']) td").all_inner_texts()
        assert list(map(int, shown)) == [counts.get((paper, verdict), 0) for verdict in verdicts]


def test_a_cell_shows_printed_computed_and_the_verdict_in_words(page, built):
    cell = page.locator("a[href='#kishimoto1986.table_1.3.ch4_liquid']")
    assert cell.inner_text().split() == ["8.3", "→", "8.52", "✗", "differs"]
    assert page.locator(".values li").count() == len(built.table("comparison.csv"))
    cell.click()
    assert page.locator("[id='kishimoto1986.table_1.3.ch4_liquid']").is_visible()


def test_the_filter(page):
    shown = page.locator(".values li:visible")
    everything = shown.count()
    page.check("input[value=differs]")
    assert 0 < shown.count() < everything
    assert all("differs" in text for text in shown.locator(".badge").all_inner_texts())


def test_equations_are_typeset(page):
    assert page.locator("math mfrac").first.bounding_box()["height"] > 20
    assert "\\" not in "".join(page.locator("math").all_text_contents())


def test_it_fits_a_phone_and_a_sheet_of_paper(page):
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 688, "height": 1000})  # A4 within its margins
    assert page.evaluate("document.documentElement.scrollWidth") <= 688
