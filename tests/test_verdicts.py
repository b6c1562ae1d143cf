"""The comparison mechanism, on a made-up paper about a square."""

import pytest
from pytest import approx

from gasproof.compare.intervals import propagate
from gasproof.compare.ledger import Cause, Ledger, LedgerError
from gasproof.compare.printed import Printed, load_source
from gasproof.compare.verdicts import judge
from gasproof.tables import TableError


@pytest.fixture
def square(tmp_path):
    def ledger(area="9.0", root="3.00", correction=None, *causes):
        rows = [
            f"{key},Sec. 1,{key},{text},cm,"
            for key, text in (("side", "3.00"), ("area", area), ("root", root))
        ]
        (tmp_path / "prose.csv").write_text(
            "\n".join(["key,place,quantity,printed,unit,reading", *rows])
        )
        if correction:
            (tmp_path / "misprints.csv").write_text(
                f"key,corrected,support,reason\nprose.area,{correction},prose.root,a slip"
            )
        entries = Ledger(load_source(tmp_path))
        entries.given("Measured", "prose.side")
        entries.recompute("prose.area", lambda v: v("prose.side") ** 2, "The square", *causes)
        entries.recompute("prose.root", lambda v: v("prose.area") ** 0.5, "The root")
        return entries

    return ledger


@pytest.mark.parametrize(
    ("text", "reading", "half_width"),
    [
        ("1.50", "", 0.005),
        ("760", "", 0.5),
        ("1891e-7", "", 5e-8),
        ("20", "about", 5),
        ("4", "exact", 0),
    ],
)
def test_a_printed_number_is_an_interval(text, reading, half_width):
    assert Printed("", "", "", text, "", reading).half_width == approx(half_width)


def test_rounding_is_carried_to_the_worst_corners():
    values = {key: Printed(key, "", "", text, "") for key, text in (("a", "2.0"), ("b", "4"))}
    found = propagate(lambda v: v("a") / v("b"), values)
    assert (found.value - found.below, found.value + found.above) == approx(
        (1.95 / 4.5, 2.05 / 3.5)
    )


@pytest.mark.parametrize(
    ("area", "verdict"),
    [("9.0", "reproduced"), ("9.03", "reproduced"), ("9.04", "differs"), ("9.1", "differs")],
)
def test_the_verdict_is_whether_the_intervals_overlap(square, area, verdict):
    row = judge(square(area)).row("prose.area")
    assert (row.printed, row.computed, row.verdict) == (area, 9, verdict)
    assert (abs(float(area) - 9) < row.tolerance) == (verdict == "reproduced")


def test_a_misprint_is_verified_and_its_correction_is_used(square):
    judgement = judge(square("6.0", "3.00", "9.0"))
    assert judgement.table.verdict.tolist() == ["input", "misprint", "reproduced"]
    assert judgement.value("prose.area") == 9


@pytest.mark.parametrize(
    ("area", "root", "correction", "flaw"),
    [
        ("6.0", "2.45", "9.0", "no support"),
        ("6.0", "2.83", "8.0", "does not remove"),
        ("127.5", "3.00", "9.0", "not a small one"),
    ],
)
def test_a_declared_correction_can_fail(square, area, root, correction, flaw):
    row = judge(square(area, root, correction)).row("prose.area")
    assert row.verdict == "differs" and flaw in row.note


def test_a_diagnosis_is_offered_only_if_it_gives_the_printed_value(square):
    cause = Cause("It is the perimeter.", lambda v: 4 * v("prose.side"))
    assert "perimeter" in judge(square("12.0", "3.46", None, cause)).row("prose.area").note
    assert "No cause was found" in judge(square("15.0", "3.87", None, cause)).row("prose.area").note


def test_every_value_needs_one_check_that_can_fail(square):
    ledger = square()
    with pytest.raises(LedgerError, match="two checks"):
        ledger.given("Again", "prose.side")
    del ledger.checks["prose.root"]
    with pytest.raises(LedgerError, match=r"no row for prose\.root"):
        judge(ledger)
    ledger.recompute("prose.root", lambda v: v("prose.root"), "Itself")
    with pytest.raises(LedgerError, match="against itself"):
        judge(ledger)


def test_raw_data_that_would_go_unjudged_or_unread_is_an_error(square, tmp_path):
    with pytest.raises(TableError, match="line 3"):
        square("9.O")
    (tmp_path / "more.csv").write_text("a\n1")
    with pytest.raises(TableError, match="unjudged"):
        square()
