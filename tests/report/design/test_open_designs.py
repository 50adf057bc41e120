"""The documents of designs, blocks and plans show every face of `strict`, and no pass while something is open."""

import csv
import io
from xml.etree.ElementTree import fromstring

import openpyxl
import pytest

from tests.report.structures import bars, lift, pages_of, pier, with_bars
from zwang.api.examples import example

ESTIMATE = {"code": "gradients_not_from_leaflet", "pointer": "/late_restraint/gradients_estimated"}
REASON = "=Memo a_1 `x` x_{y} <b>"
BOTH_EDITIONS = {"rule_sets": ["MRZ-2025", "MFZ-2011"], "mfz": {"strength_factor": 1, "season_factor": 1}}
SVG = "{http://www.w3.org/2000/svg}"


def estimated(request):
    return request | {"late_restraint": request["late_restraint"] | {"gradients_estimated": True}}


def texts(answer):
    return ["".join(text.itertext()) for text in fromstring(answer.content).iter(f"{SVG}text")]


def rows(answer):
    return list(csv.DictReader(io.StringIO(answer.content.decode("utf-8-sig"))))


@pytest.fixture(scope="module")
def overhanging(client):
    """On rock, from x = 0 to 3 m. Then from 0.5 to 2.5 m, and on top from 0.5 to 3.5 m."""
    lifts = [lift("foot", 3, 2.5), lift("neck", 2, 2.5, offset_m=0.5), lift("head", 3, 2.5, offset_m=0.5)]
    request = pier() | {"strict": True, "walls": [{"id": "pier", "lifts": lifts}]}
    return client.post("/design/adopt", json=request).json()


def test_free_faces_are_drawn_where_they_lie(client, overhanging):
    answer = client.post("/design/drawing?table=false", json=overhanging)
    picture = fromstring(answer.content)
    foot = next(box for box in picture.iter(f"{SVG}rect") if box.get("class") == "member")
    left, base, scale = float(foot.get("x")), float(foot.get("y")) + float(foot.get("height")), float(foot.get("width"))
    level = [
        [(base - float(line.get("y1"))) * 3 / scale, *((float(line.get(x)) - left) * 3 / scale for x in ("x1", "x2"))]
        for line in picture.iter(f"{SVG}line")
        if line.get("stroke-linecap") == "round" and line.get("y1") == line.get("y2") and float(line.get("y1")) < base
    ]
    wanted = [[0, 0, 3], [2.5, 0, 0.5], [2.5, 2.5, 3], [5, 2.5, 3.5], [7.5, 0.5, 3.5]]
    assert sorted(level) == [pytest.approx(line, abs=0.15) for line in wanted]
    names = {f"{zone}, {way}" for zone in ("ledge", "underside", "crown") for way in ("longitudinal", "transverse")}
    assert names <= set(texts(answer))
    assert names <= {
        f"{row['Zone']}, {row['Direction']}"
        for row in rows(client.post("/design/schedule?format=csv", json=overhanging))
    }
    for path in ("/design/report?form=short", "/design/compare/report"):
        request = overhanging | (BOTH_EDITIONS if "compare" in path else {})
        pages = " ".join(pages_of(client.post(path, json=request).raise_for_status().content, 2))
        assert [name for name in names if name not in pages] == []


def test_a_lenient_pass_with_something_open_is_no_pass_in_any_document(client):
    request = estimated(with_bars(bars(32, 100)))
    request["accepted"] = [{"code": "surfaces_left_out", "pointer": "/strict", "reason": REASON}]
    assert client.post("/design", json=request).json()["passed"] is True
    unsettled = "Not settled. Open points: 1"

    pages = pages_of(client.post("/design/report", json=request).content)
    assert (unsettled in pages[0], "open: bars suffice" in " ".join(pages[:2]), " met" in pages[0]) == (
        True,
        True,
        False,
    )
    assert "figures 3.9 to 3.11 are the caller's" not in " ".join(pages)

    found = texts(client.post("/design/drawing", json=request))
    assert {unsettled, f"Accepted because: {REASON}"} <= set(found)
    assert next(text for text in found if text.startswith(("OPEN", "NOTE"))).startswith("OPEN · No. ")

    table = rows(client.post("/design/schedule?format=csv", json=request))
    assert {(row["Check"], row["Verdict on the structure"]) for row in table} == {("open: bars suffice", unsettled)}
    assert table[0]["Open points"] == "gradients_not_from_leaflet (open)"
    assert f"surfaces_left_out: {REASON}" in {row["Accepted by the engineer of record"] for row in table}
    notes = openpyxl.load_workbook(io.BytesIO(client.post("/design/schedule", json=request).content))["Notes"]
    weighed = {(row[3].value, row[4].value, row[4].data_type) for row in notes.iter_rows() if row[0].value == "Warning"}
    assert {("open", None, "n"), ("open, accepted", REASON, "s")} <= weighed

    assert client.post("/design/batch", json={"items": [request]}).json()["summary"]["passed_but_open"] == 1
    request["accepted"].append(ESTIMATE | {"reason": "Agreed."})
    assert "The provided reinforcement passes" in texts(client.post("/design/drawing", json=request))
    assert client.post("/design/batch", json={"items": [request]}).json()["summary"]["passed_but_open"] == 0


@pytest.mark.parametrize("strict", [True, False])
def test_only_the_blocks_at_an_open_jump_lose_their_pass(client, strict):
    request = client.post("/design/blocks/adopt", json=example("whole-lock") | {"strict": strict}).json()
    request["blocks"] = [block | {"jumps": []} for block in request["blocks"]]
    request["accepted"] = [
        {"code": "section_jump", "pointer": "/blocks/1/section", "reason": REASON},
        {"code": "surfaces_left_out", "pointer": "/strict", "reason": "Drawn."},
    ]
    book = openpyxl.load_workbook(io.BytesIO(client.post("/design/blocks/schedule", json=request).content))
    verdicts = {row[0]: row[11] for row in book["Blocks"].iter_rows(min_row=2, values_only=True)}
    assert [name for name, verdict in verdicts.items() if "passes" not in verdict] == ["5", "lower head", "Sum"]
    faces = rows(client.post("/design/blocks/schedule?format=csv", json=request))
    assert {row["Block"] for row in faces if row["Check"] != "met"} == {"5", "lower head"}

    drawing = client.post("/design/blocks/drawing", json=request)
    assert "The provided reinforcement passes" not in texts(drawing)
    assert len({jump.get("fill") for jump in fromstring(drawing.content).iter() if jump.get("class") == "jump"}) == 2
    (page,) = pages_of(client.post("/design/blocks/report?form=short", json=request).content, 1)
    assert ("Blocks that pass: 5 of 7" in page, "reinforcement passes" in page) == (True, False)


def test_the_added_recesses_of_a_block_are_among_the_inputs(client):
    request = example("whole-lock")
    request["blocks"][2]["members"] = [{"id": "3", "added_recesses": [{"id": "bollard", "depth_m": 0.45}]}]
    pages = pages_of(client.post("/design/blocks/report?form=short", json=request).content)
    assert "bollard (no. 4, 9) 0.45" in " ".join(pages)


def test_a_plan_with_something_open_is_not_green(client):
    request = estimated(example("studies/optimize")) | {"strict": False}
    (page,) = pages_of(client.post("/design/optimize/report", json=request).raise_for_status().content, 1)
    assert "The gradients are our estimate" in page.partition("Not settled. Open points")[2]
    assert " met" not in page
