"""What the documents and the command show of additional bars, levels and jumps."""

import csv
import json
from io import BytesIO, StringIO
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.massive.blocks.locks import raft, whole
from tests.massive.structures import layer
from tests.report.blocks.test_documents import drawn, request_of, texts
from tests.report.structures import pages_of
from zwang.api.examples import example
from zwang.cli import main
from zwang.core.decoding import convert
from zwang.massive.schema.request import DesignRequest
from zwang.report.blocks.report import blocks_report
from zwang.report.blocks.schedule import blocks_schedule
from zwang.report.design.drawing import design_drawing
from zwang.report.design.report import design_report

AMPLE = [layer(32, 200) | {"additional": {"bar_diameter_mm": 32, "bar_spacing_mm": 200}}]
THIN = [{"at": "end", "zone": "bottom", "provided": [layer(12, 200)]}]


def stepped(provided=AMPLE, jumps=()):
    """A raft of 2 m, and then one of 3 m whose underside lies 1 m lower."""
    request = raft("FA", strict=False, early_only=True, placing_cases=[])
    thick = {"id": "thick", "level_m": 9, "slab": {"id": "slab", "thickness_m": 3, "width_m": 10}}
    request["sections"] = [request["sections"][0] | {"level_m": 10}, thick]
    request["blocks"][1]["section"] = "thick"
    request["blocks"][0]["jumps"] = list(jumps)
    request["accepted"] = [{"code": "early_only", "pointer": "/early_only", "reason": "Backfilled"}]
    request["reinforcement"] |= {"provided": provided} if provided else {}
    return request


def short():
    """The top of the thick raft has enough for itself, but not for the jump."""
    request = stepped()
    (face,) = (face for face in whole(request)["jumps"][0]["faces"] if (face["block"], face["zone"]) == ("b1", "top"))
    spacing = 49087 / (0.97 * face["required_cm2_per_m"])  # Ø25 has 490.87 mm²
    bars = {"zone": "top", "direction": "longitudinal", "provided": [layer(25, spacing / 10)]}
    request["blocks"][1]["members"] = [{"id": "slab", "reinforcement": {"faces": [bars]}}]
    return request


def all_texts(request, tmp_path, capsys):
    (tmp_path / "request.json").write_text(json.dumps(request))
    main(["design", "blocks", str(tmp_path / "request.json")])
    book = openpyxl.load_workbook(BytesIO(blocks_schedule(request_of(request)).content))
    found = {
        "report": pages_of(blocks_report(request_of(request), form="short").content)[0],
        "drawing": " ".join(texts(drawn(request))),
        "workbook": " ".join(str(cell) for row in book["Notes"].values for cell in row),
        "command": capsys.readouterr().out,
    }
    return {name: " ".join(text.split()) for name, text in found.items()}


def of_class(picture, name):
    return [shape for shape in picture.iter() if shape.get("class") == name]


@pytest.mark.parametrize("provided", [AMPLE, None])
def test_bars_that_fail_at_a_jump_alone_fail_every_document_and_are_named(provided, tmp_path, capsys):
    request = stepped(provided, THIN)
    request["accepted"].append({"code": "section_jump", "pointer": "/blocks/1/section", "reason": "Sheet 12"})
    assert False not in [block["result"]["passed"] for block in whole(request)["blocks"]]
    found = all_texts(request, tmp_path, capsys)
    command = found.pop("command")
    assert "Not passed: 1" in command
    assert "slab bottom end" in command.partition("Not passed")[2]
    for text in found.values():
        assert "The provided reinforcement FAILS" in text
        assert "Bars fail at a jump in section: Block b0, jump at the end: slab (bottom)." in text
    assert [shape.get("fill") for shape in of_class(drawn(request), "jump")] == ["#b3261e"]


def test_bars_of_a_face_that_fall_short_at_a_jump_leave_every_document_unsettled(tmp_path, capsys):
    request = short()
    assert whole(request)["passed"] is True
    for text in all_texts(request, tmp_path, capsys).values():
        assert "not settled" in text.lower()
        assert "slab (top)" in text


def test_the_schedule_has_a_row_for_each_face_at_a_jump():
    request = stepped(jumps=[THIN[0] | {"reach_m": 4}])
    table = blocks_schedule(request_of(request), format="csv").content.decode("utf-8-sig")
    failed = [row for row in csv.DictReader(StringIO(table)) if row["Check at a jump"] == "jump at the end: NOT MET"]
    assert [(row["Block"], row["Zone"], row["Direction"]) for row in failed] == [("b0", "bottom", "longitudinal")]
    book = openpyxl.load_workbook(BytesIO(blocks_schedule(request_of(request)).content))
    at_jump = {(row[0], row[6]): row for row in book["Jumps in section"].iter_rows(min_row=2, values_only=True)}
    assert {block for block, _ in at_jump} == {"b0", "b1"}
    assert len(at_jump) == 4
    failing = at_jump["b0", "bottom, jump at the end"]
    assert failing[-3:-1] == (20, 4)
    assert {"Ø12/200", "NOT MET"} <= set(failing)
    assert "Ø32/200 (+Ø32/200)" in at_jump["b1", "top, jump at the start"]


def test_the_elevation_has_the_levels_and_the_ends_of_the_bars_at_a_jump():
    picture = drawn(stepped(jumps=[THIN[0] | {"reach_m": 4}]))
    assert {"10.00", "12.00", "9.00", "Ø12/200: 16 … 20"} <= set(texts(picture))
    outlines = [[point.split(",") for point in shape.get("points").split()] for shape in of_class(picture, "member")]
    thin, thick = ([float(y) for points in own for _, y in points] for own in (outlines[:2], outlines[2:]))
    assert min(thin) == min(thick)
    assert max(thin) < max(thick)


def test_a_block_with_another_lift_height_has_its_own_section_and_tables():
    request = example("whole-lock")
    request["blocks"][3]["members"] = [{"id": "5", "height_m": 3}]
    text = " ".join(" ".join(pages_of(blocks_report(request_of(request), form="short").content)).split())
    assert text.count("Section chamber: Block") == 2
    assert "Section chamber: Block 3" in text
    assert "3.00 × 3.00 m · C25/30" in text


def test_the_bars_at_a_recess_reach_their_anchorage_length_beyond_it():
    request = example("whole-lock")
    recess = {"id": "ladder", "depth_m": 0.5, "station_m": 15, "length_m": 2, "reinforcement": {"provided": AMPLE}}
    request["blocks"][3]["members"] = [{"id": "3", "recesses": [recess]}]
    (length,) = {
        one["recess"]["anchorage_length_mm"]
        for one in whole(request)["blocks"][3]["result"]["details"]
        if one["recess"]
    }
    (label,) = (text for text in texts(drawn(request)) if text.startswith("Ø32/200 (+Ø32/200): "))
    ends = [float(end) for end in label.partition(": ")[2].split(" … ")]
    assert ends == pytest.approx([94 - length / 1000, 96 + length / 1000], abs=0.01)


def test_the_section_shows_additional_bars_and_a_recess_in_its_wall_at_its_levels():
    request = whole(example("whole-lock"))["blocks"][0]["request"]
    recess = {"id": "r", "depth_m": 1, "side": "left", "wall_id": "east", "bottom_level_m": 7, "top_level_m": 9}
    request["walls"][0]["recesses"] = [recess]
    top = {"zone": "top", "direction": "longitudinal", "provided": [*AMPLE, layer(20, 200) | {"axis_distance_mm": 180}]}
    request["slab"]["reinforcement"] = {"faces": [top]}
    request = convert(DesignRequest, request)
    picture = ElementTree.fromstring(design_drawing(request).content)
    assert any(text.startswith("Ø32/200 (+Ø32/200) + Ø20/200") for text in texts(picture))
    assert len(of_class(picture, "additional")) == 2  # the top of the slab, and the key
    slab, shown = of_class(picture, "member")[0], of_class(picture, "recess")[0]
    scale = float(slab.get("width")) / 28.5
    box = [float(shown.get("x")) - float(slab.get("x")), -float(shown.get("y")), float(shown.get("height"))]
    assert [size / scale for size in box] == pytest.approx([20.5, 9, 2], abs=0.01)
    assert "7.00 9.00" in " ".join(" ".join(pages_of(design_report(request, form="short").content)).split())
