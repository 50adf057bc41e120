"""Sections at their levels, and the faces beside a jump."""

from math import sqrt

import pytest

from tests.massive.blocks.locks import adopted_blocks, lock, raft, refused, warned, whole
from tests.massive.structures import codes, designed, example, face, faults, layer, pier, rows, warning
from zwang.core.decoding import convert
from zwang.core.worksheet import Worksheet
from zwang.massive.blocks.design import design_whole
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.studies.headroom import largest_rises

LATE = {"summer_gradient_k": 6, "winter_gradient_k": 10, "sagging_curvature_per_m": 8e-6}


def trough_section(name, slab_m, **more):
    lifts = [{"id": part, "thickness_m": 3, "height_m": 4} for part in ("foot", "head")]
    walls = [{"id": "west", "offset_m": 0, "lifts": lifts}, {"id": "east", "mirror_of": "west"}]
    return {"id": name, "slab": {"id": "slab", "thickness_m": slab_m, "width_m": 18}, "walls": walls, **more}


def two_blocks(first, second, **changes):
    request = raft("FA", sections=[first, second], late_restraint=LATE, **changes)
    for block, section in zip(request["blocks"], (first, second), strict=True):
        block["section"] = section["id"]
    return request


def thicker_slab(**changes):
    return two_blocks(trough_section("head", 4, level_m=29), trough_section("chamber", 3, level_m=30), **changes)


def jumping(request):
    return {(row["block"], row["member"], row["zone"]) for jump in whole(request)["jumps"] for row in jump["faces"]}


SLABS = {(block, "slab", zone) for block in ("b0", "b1") for zone in ("top", "bottom")}


def test_walls_run_on_over_a_thicker_slab_only_if_the_sections_have_their_levels():
    assert jumping(thicker_slab()) == SLABS
    on_one_level = jumping(two_blocks(trough_section("head", 4), trough_section("chamber", 3)))
    assert on_one_level > SLABS | {("b0", "head", "top_chord"), ("b1", "east/head", "top_chord")}


def test_one_outline_at_two_levels_is_a_jump_and_in_other_lifts_is_none():
    assert jumping(two_blocks(trough_section("a", 3, level_m=0), trough_section("b", 3, level_m=0.5))) > SLABS
    request = two_blocks(trough_section("a", 3), trough_section("b", 3))
    request["blocks"][1]["members"] = [{"id": "foot", "height_m": 5}, {"id": "head", "height_m": 3}]
    assert (jumping(request), warned(request, "section_jump")) == (set(), [])


def test_a_wider_section_lines_up_by_its_offset():
    wide = trough_section("wide", 3, offset_m=-1)
    wide["slab"]["width_m"], wide["walls"][0]["offset_m"] = 20, 1
    assert jumping(two_blocks(wide, trough_section("narrow", 3))) == SLABS


def test_a_block_with_a_higher_lift_is_designed_with_it_and_jumps_at_its_top():
    request = raft("FA", sections=[trough_section("raft", 3)], late_restraint=LATE)
    request["blocks"][1]["members"] = [{"id": "head", "height_m": 5}]
    block = whole(request)["blocks"][1]
    assert block["request"]["walls"][0]["lifts"][1]["height_m"] == 5
    assert rows(designed(block["request"])) == rows(block["result"])
    assert {(name, zone) for one, name, zone in jumping(request) if one == "b0"} == {
        ("head", "top_chord"),
        ("east/head", "top_chord"),
    }
    request["blocks"][1]["members"] = [{"id": "slab", "height_m": 5}]
    assert [*refused(request)] == ["/blocks/1/members/0/height_m"]


def test_a_level_is_needed_for_all_sections_or_none():
    request = two_blocks(trough_section("a", 3, level_m=30), trough_section("b", 3))
    assert [*refused(request)] == ["/sections/1/level_m"]


def bottom_at_jump(answer):
    return next(row for row in answer["jumps"][0]["faces"] if (row["block"], row["zone"]) == ("b1", "bottom"))


def test_a_jump_takes_twice_the_crack_pairs():
    """Eq. 3.20 has a_s² in proportion to 0.5 + 0.34·n."""
    answer = whole(thicker_slab())
    own, jump = face(answer["blocks"][1]["result"], "slab", "bottom"), bottom_at_jump(answer)
    n = own["crack_pairs"]
    assert (own["governs"], jump["at"], jump["crack_pairs"]) == ("crack_control", "start", 2 * n)
    assert jump["required_cm2_per_m"] == pytest.approx(
        own["required_cm2_per_m"] * sqrt((0.5 + 0.68 * n) / (0.5 + 0.34 * n))
    )


def with_jump_bars(*entries, **changes):
    request = adopted_blocks(thicker_slab(**changes))
    request["blocks"][1]["jumps"] = [*request["blocks"][1].get("jumps", ()), *entries]
    return request


def test_a_jump_is_open_without_its_bars_passes_with_them_and_fails_with_too_few():
    request = with_jump_bars(strict=True)
    assert (whole(request)["passed"], warning(whole(request), "section_jump")["weight"]) == (True, "note")
    bare = request | {"blocks": [block | {"jumps": []} for block in request["blocks"]]}
    assert (whole(bare)["passed"], warning(whole(bare), "section_jump")["weight"]) == (None, "open")
    weak = whole(with_jump_bars({"zone": "bottom", "provided": [layer(25, 200)]}, strict=True))
    assert (weak["passed"], [block["passed"] for block in weak["blocks"]]) == (False, [None, False])


def test_without_strict_adopting_leaves_the_jump_open_and_the_pass_standing():
    answer = whole(with_jump_bars())
    assert (answer["passed"], warning(answer, "section_jump")["weight"]) == (True, "open")


def test_adopting_again_mends_the_bars_of_a_jump_and_keeps_its_reach():
    weak = with_jump_bars({"zone": "bottom", "provided": [layer(25, 200)], "reach_m": 3}, strict=True)
    answer = whole(adopted_blocks(weak))
    assert (answer["passed"], bottom_at_jump(answer)["reach_m"]) == (True, 3)


def test_the_reach_is_at_least_the_anchorage_of_the_thickest_bars():
    """Eq. 2.1 in C25/30, as behind a recess."""
    bars = [layer(25, 200, additional=layer(32, 200))]
    walls = pier()["walls"]
    walls[0]["recesses"] = [{"id": "ladder", "depth_m": 0.3, "reinforcement": {"provided": bars}}]
    at_recess = face(designed(pier(walls=walls, concrete=lock()["concrete"])), "foot", "recess")["recess"]
    answer = whole(with_jump_bars({"zone": "bottom", "provided": bars, "reach_m": 0.2}))
    assert 1000 * bottom_at_jump(answer)["reach_m"] == pytest.approx(at_recess["anchorage_length_mm"])


@pytest.mark.parametrize("entry", [{"at": "end"}, {"member": "foot"}, {"member": "east/foot"}, {"zone": "soffit"}])
def test_bars_for_a_jump_that_is_not_there_are_not_silent(entry):
    request = with_jump_bars(entry | {"provided": [layer(25, 100)]})
    assert warned(request, "unused_bars") == [("/blocks/1/jumps/0", ["b1"])]


def test_the_bars_of_a_jump_are_held_to_the_rules_of_all_bars():
    assert [*refused(with_jump_bars({"provided": [layer(25, 100), layer(25, 100)]}))] == [
        "/blocks/1/jumps/0/provided/1/axis_distance_mm"
    ]
    assert warned(with_jump_bars({"provided": [layer(32, 50)]}), "bars_too_close")
    assert warned(with_jump_bars({"provided": [layer(50, 100)]}), "layers_intersect")


def lock_with_recesses(*recesses):
    request = example("lock-with-culverts")
    request["walls"][0]["recesses"] = [{"id": f"r{n}", "depth_m": 0.5} | one for n, one in enumerate(recesses)]
    return request


def recessed(request):
    return [row["member"] for row in designed(request)["details"] if row["zone"] == "recess"]


def test_a_recess_lies_only_at_its_levels_and_in_its_wall():
    top = 5 + sum(lift["height_m"] for lift in example("lock-with-culverts")["walls"][0]["lifts"][:2])
    assert recessed(lock_with_recesses({"top_level_m": top})) == ["1", "2", "east/1", "east/2"]
    assert recessed(lock_with_recesses({"bottom_level_m": top, "wall_id": "east"})) == ["east/3", "east/4", "east/5"]
    for nowhere in ({"bottom_level_m": 99}, {"bottom_level_m": 9, "top_level_m": 8}, {"wall_id": "north"}):
        assert [*faults(lock_with_recesses(nowhere))] == ["/walls/0/recesses/0"]


def test_the_side_of_a_recess_in_one_wall_is_as_in_that_wall():
    """The legs are 1.8 and 2.2 m thick, and change places in the mirror image."""
    answer = designed(lock_with_recesses({"wall_id": "east", "side": "left", "top_level_m": 6}))
    assert face(answer, "east/1", "recess")["recess"]["remaining_thickness_m"] == pytest.approx(2.2 - 0.5)


def test_recesses_far_above_each_other_are_not_opposite():
    def remaining(level):
        walls = [{"id": "pier", "lifts": [{"id": "a", "thickness_m": 2, "height_m": 6, "pour_length_m": 20}]}]
        low = {"id": "low", "depth_m": 0.5, "side": "left", "top_level_m": 1}
        walls[0]["recesses"] = [low, {"id": "high", "depth_m": 0.5, "side": "right", "bottom_level_m": level}]
        return {
            row["recess"]["remaining_thickness_m"] for row in designed(pier(walls=walls))["details"] if row["recess"]
        }

    assert (remaining(2.9), remaining(3)) == ({1.0}, {1.5})


def test_a_station_outside_its_block_is_open():
    request = thicker_slab()
    request["blocks"][1]["members"] = [{"id": "foot", "added_recesses": [{"id": "r", "depth_m": 0.3, "station_m": 45}]}]
    assert warned(request, "recess_outside_block") == [("/blocks/1/members/0/added_recesses/0/station_m", ["b1"])]


def at_jump(answer, *key):
    return next(row for row in answer["jumps"][0]["faces"] if (row["block"], row["member"], row["zone"]) == key)


def on_one_level(**changes):
    return two_blocks(trough_section("head", 4), trough_section("chamber", 3), strict=True, **changes)


def test_a_crown_and_a_shoring_side_jump_with_the_faces_whose_steel_they_take():
    request = on_one_level()
    request["sections"][0]["walls"][0]["lifts"][1]["shoring"] = {"method": "secant_piles"}
    answer = whole(request)
    for member, zone, like in (("head", "crown", "top_chord"), ("head", "shoring_side", "sides")):
        own, other = (at_jump(answer, "b0", member, one)["required_cm2_per_m"] for one in (zone, like))
        assert own == other > face(answer["blocks"][0]["result"], member, zone)["required_cm2_per_m"]


def test_the_bars_of_a_jump_cover_the_doubled_figure_of_a_warning():
    request = on_one_level()
    for section in request["sections"]:
        section["walls"][0]["lifts"][1]["height_m"] = 2.1
    assert warned(request, "shallow_chord")
    request = adopted_blocks(request)
    assert whole(request)["passed"] is True
    deep = whole(request | {"late_restraint": LATE | {"chord_depth_m": 4}})
    assert at_jump(deep, "b0", "head", "top_chord")["check"]["passed"]


def test_a_reach_past_the_other_end_of_a_block_is_open_where_another_block_follows():
    request = with_jump_bars({"reach_m": 25}, {"zone": "top", "reach_m": 0.2})
    assert (at_jump(whole(request), "b1", "slab", "top")["reach_m"], warned(request, "jump_reaches_past_block")) == (
        25,
        [],
    )
    request["blocks"].append(request["blocks"][1] | {"id": "b2", "from_m": 40, "to_m": 60, "jumps": []})
    assert warned(request, "jump_reaches_past_block") == [("/blocks/1", ["b1"])]


def test_recesses_that_meet_at_the_joint_of_two_lifts_are_opposite():
    request = pier()
    low, high = ({"id": side, "side": side, "depth_m": 0.7} for side in ("left", "right"))
    request["walls"][0]["recesses"] = [low | {"top_level_m": 4}, high | {"bottom_level_m": 4}]
    assert "0.6 m" in warning(designed(request), "recesses_opposite_across_lifts")["message"]
    del request["walls"][0]["recesses"][1]["side"]
    assert "0.6 m" in warning(designed(request), "recesses_opposite_across_lifts")["message"]
    request["walls"][0]["recesses"][1]["bottom_level_m"] = 6
    assert "recesses_opposite_across_lifts" not in codes(designed(request))


def test_the_levels_of_a_recess_stay_within_what_states_it():
    request = pier()
    request["walls"][0]["lifts"][0]["recesses"] = [{"id": "r", "depth_m": 0.3, "top_level_m": 5}]
    assert [*faults(request)] == ["/walls/0/lifts/0/recesses/0"]
    assert [*faults(lock_with_recesses({"bottom_level_m": 4}))] == ["/walls/0/recesses/0"]


def test_the_largest_rise_of_a_block_is_one_that_the_bars_of_its_jump_bear():
    request = adopted_blocks(thicker_slab(strict=True), base_mesh=True)
    designed = design_whole(convert(BlocksRequest, request), Worksheet())
    block = designed.blocks[1]
    bars = [(one.design.key, one.design.check) for one in designed.jumps[0].faces if one.block is block]
    (rise,), (without,) = largest_rises(block.designed, bars), largest_rises(block.designed)

    def jump_passes(rise):
        request["blocks"][1]["concrete"] = request["concrete"] | {"adiabatic_rise_7d_k": rise}
        return all(row["check"]["passed"] for row in whole(request)["jumps"][0]["faces"])

    assert (rise < without, jump_passes(rise), jump_passes(rise + 0.1)) == (True, True, False)


def test_a_stated_reach_below_the_anchorage_is_open():
    assert ("/blocks/1/jumps/0/reach_m", ["b1"]) in warned(with_jump_bars({"reach_m": 0.2}), "jump_reach_too_short")
    assert not warned(with_jump_bars({"reach_m": 2}), "jump_reach_too_short")


def test_a_short_block_does_not_take_the_steel_off_a_jump_silently():
    request = thicker_slab()
    short = request["blocks"][1] | {"id": "short", "to_m": 22}
    assert not warned(request, "jump_in_short_block")
    request["blocks"][1]["from_m"] = 22
    request["blocks"].append(short)
    assert warned(request, "jump_in_short_block") == [("/blocks/2", ["short"])]
    request["sections"].append(request["sections"][1] | {"id": "copy"})
    request["blocks"][1]["from_m"], short["section"] = 24, "copy"
    request["blocks"].append(short | {"id": "second", "from_m": 22, "to_m": 24})
    assert warned(request, "jump_in_short_block") == [("/blocks/2", ["short"])]


def test_a_slab_in_several_pours_does_not_escape_the_sequence_of_its_block():
    request = raft("FA")
    request["sections"][0]["slab"] |= {"pour_length_m": 19.9, "pour_sequence": "free_standing"}
    assert warned(request, "slab_pours_not_against_block") == [("/sections/0/slab/pour_sequence", ["b1"])]
