from hashlib import sha256

from zwang.core import cite
from zwang.core.bars import bar_area
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.results import AppliedDefault, Decision, Notice
from zwang.core.worksheet import UNRECORDED, Worksheet, coded, warning

DEPTH = Quantity(cite.INPUT, "d", "m", Text("Depth", "Tiefe"))
THIN = warning("thin", "note", "Only {size:g} m.", "Nur {size:g} m.")
ROUNDED = coded("rounded", "We round.", "Wir runden.")
TABLE = cite.table("1")


def closed(sheet):
    return sheet.close({}, "RULES", "unverified")


def take_notes(sheet):
    sheet.warn(THIN, "/slab", size=0.5)
    sheet.decide(ROUNDED)
    return sheet.given_or(None, "/depth_m", 1.5, TABLE)


def test_steps_are_filed_under_their_view_whatever_the_order_of_the_calls():
    sheet = Worksheet(trace=True)
    wall = sheet.about("wall")
    lower, upper = wall.about("lift 1", "sides"), wall.about("lift 2")
    area = lower.step(bar_area)
    upper.state(DEPTH, 1)
    sheet.state(DEPTH, 2)
    area(d_s=10, s=100)
    wall.state(DEPTH, 3)
    subjects = [step.subject for step in closed(sheet)["trace"]]
    assert subjects == [["wall", "lift 2"], [], ["wall", "lift 1", "sides"], ["wall"]]


def test_notes_of_all_views_reach_the_result_once_and_in_its_language():
    for trace in (False, True):
        sheet = Worksheet(trace=trace, language="de")
        take_notes(sheet.about("slab"))
        take_notes(sheet.about("wall").about("lift"))
        result = closed(sheet)
        assert result["warnings"] == [Notice("thin", "Nur 0,5 m.", "/slab", (), "note", None)]
        assert result["decisions"] == [Decision("rounded", "Wir runden.")]
        assert result["defaults"] == [AppliedDefault("/depth_m", "1,5", "Tabelle 1")]


def test_given_zero_is_no_default():
    sheet = Worksheet()
    assert sheet.given_or(0.0, "/depth_m", 1.5, TABLE) == 0
    assert closed(sheet)["defaults"] == []


def test_step_may_cite_another_clause_without_changing_the_formula():
    sheet = Worksheet(trace=True)
    sheet.step(bar_area, cite.eq("7"))(d_s=10, s=100)
    sheet.step(bar_area)(d_s=10, s=100)
    assert [step.clause for step in closed(sheet)["trace"]] == ["eq. 7", "geometry"]


def test_null_sheet_calculates_and_keeps_nothing():
    for sheet in (UNRECORDED, UNRECORDED.about("trial")):
        assert take_notes(sheet) == 1.5
        assert sheet.state(DEPTH, 2) == 2
        assert sheet.step(bar_area) is bar_area
    assert closed(UNRECORDED) == closed(Worksheet())
    assert UNRECORDED.entries == []


def test_input_hash_is_that_of_the_compact_json():
    assert Worksheet().close({"a": 1.0}, "", "unverified")["input_hash"] == sha256(b'{"a":1.0}').hexdigest()
