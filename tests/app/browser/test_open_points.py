"""Nothing is green while something is open, and the faces of `strict` are drawn."""

import json

from playwright.sync_api import expect

from zwang.api.examples import example

REASON = "See <b>memo</b> a_1."


def test_a_pass_with_something_open_is_not_green_until_that_is_accepted(bench):
    request = example("lock-chamber") | {"strict": False}
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 32, "bar_spacing_mm": 100}]
    bench.open(request)
    expect(bench.verdict).to_contain_text("Not settled")
    expect(bench.page.locator(".passed")).to_have_count(0)
    expect(bench.page.locator(".messages .weight").first).to_have_text("open")

    request["accepted"] = [{"code": "surfaces_left_out", "pointer": "/strict", "reason": REASON}]
    bench.open(request).says("passed")
    accepted = bench.page.locator(".messages .warning", has_text=f"Accepted because: {REASON}")
    expect(accepted.locator(".weight")).to_have_text("open, accepted")
    bench.page.reload()
    bench.says("passed")
    assert json.loads(bench.download("File", "Save the request")[1]) == request


def test_a_block_at_an_open_jump_is_not_green(bench):
    request = bench.ask("/design/blocks/adopt", example("whole-lock"))
    request["blocks"] = [block | {"jumps": []} for block in request["blocks"]]
    request["accepted"] = [{"code": "section_jump", "pointer": "/blocks/1/section", "reason": REASON}]
    bench.open(request).says("open")
    bench.page.locator(".verdict button").click()
    expect(bench.page.locator(".blocks .badge")).to_have_text(["passed"] * 5 + ["open"] * 2)
    expect(bench.page.locator(".blocks .badge.passed")).to_have_count(5)
    assert bench.request()["strict"] is True


def test_ledges_and_undersides_are_drawn_where_they_lie(bench):
    sizes = [("foot", 3, 0), ("head", 3, 1)]
    lifts = [
        {"id": name, "thickness_m": size, "offset_m": x, "height_m": 3, "pour_length_m": 20} for name, size, x in sizes
    ]
    request = example("lock-chamber") | {"foundation": {"full_restraint": True}, "walls": [{"id": "w", "lifts": lifts}]}
    del request["slab"]
    bench.open(request)
    expect(bench.figure("head, crown, transverse")).to_be_visible()
    foot = bench.box("Lift foot")

    def metres(line):
        box = line.evaluate("(shape) => shape.getBoundingClientRect().toJSON()")
        found = box["left"] - foot["left"], box["right"] - foot["left"], foot["bottom"] - box["top"]
        return [round(3 * value / foot["width"]) for value in found]

    assert [metres(line) for line in bench.page.locator(".zone.ledge .steel").all()] == [[0, 1, 3]]
    assert sorted(map(metres, bench.page.locator(".zone.underside .steel").all())) == [[0, 3, 0], [3, 4, 3]]


def test_an_open_warning_of_the_model_counts_too(bench):
    request = bench.ask("/design/adopt", example("slab-only"))
    openings = {"code": "openings", "message": "It has openings.", "pointer": "/slab", "weight": "open"}
    for accepted, verdict in (
        ([], "Not settled"),
        ([{"code": "openings", "pointer": "/slab", "reason": "x"}], "Passed"),
    ):
        work = {
            "request": request | {"accepted": accepted},
            "model": {"file": "a.ifc", "missing": [], "warnings": [openings]},
        }
        bench.page.goto(f"{bench.url}/app/icon.svg")
        bench.page.evaluate(
            "(text) => sessionStorage.setItem('zwang.workbench', text)", json.dumps({"work": work, "view": "section"})
        )
        bench.page.goto(f"{bench.url}/app")
        expect(bench.verdict).to_contain_text(verdict)
