"""The search on real sections: culverts, existing members, mirror images, chords, seasons, recesses and load."""

import pytest

from tests.massive.structures import MFZ, adopted, codes, designed, example, face, given, rows, warning
from tests.massive.studies.chance import real_search
from tests.massive.studies.searching import TONNES, area, concrete, lift, optimised, refusal, wall_on_slab
from zwang.core.errors import InputError

LOCK = example("lock-with-culverts")
COOLER = {"concrete": concrete("C25/30", 30)}
INNER = [{"direction": way, "cover_mm": 57.5, "layer": "inner"} for way in ("transverse", "vertical")]


def exactly(count, **more):
    return {"min_count": count, "max_count": count, **more}


def decisions(answer):
    return {decision["code"] for decision in answer["decisions"]}


def test_a_mirrored_wall_is_built_like_its_original_and_counts_again():
    answer = optimised(LOCK | {"max_plans": 1}, lifts=exactly(6), concretes=[COOLER], bar_diameters_mm=[20, 25])
    (plan,) = answer["plans"]
    assert plan["request"]["walls"][1]["mirror_of"] == "west"
    _, *lifts = plan["members"]
    assert len(lifts) == 12
    for west, east in zip(lifts[:6], lifts[6:], strict=True):
        mirrored = {"member": f"east/{west['member']}", "replaces": [f"east/{name}" for name in west["replaces"]]}
        assert east == west | mirrored
    assert "mirror_built_alike" in decisions(answer)


def test_a_plan_that_splits_the_top_lift_warns_with_the_steel_of_the_deeper_chord():
    request = given("split-top-lift.optimize", max_plans=1)
    request["vary"] |= {"pour_lengths_m": [30], "concretes": request["vary"]["concretes"][:1], "cooling": None}
    request["vary"]["lifts"] |= {"height_step_m": 2}
    del request["prices"]
    (plan,) = optimised(request)["plans"]
    wall = plan["request"]["walls"][1]["lifts"]
    assert wall[-1]["height_m"] == 2
    assert "shallow_chord" in codes(plan)

    request["late_restraint"]["chord_depth_m"] = 4
    answer = optimised(request)
    assert "lower_chord_lift" not in codes(answer)
    assert "shallow_chord" not in codes(answer["plans"][0])


def test_the_chord_keeps_its_depth_however_low_the_lifts():
    late = {"summer_gradient_k": 6, "winter_gradient_k": 10, "chord_depth_m": 3}
    (plan,) = optimised(wall_on_slab(late_restraint=late), lifts=exactly(6, height_step_m=1))["plans"]
    checked = designed(plan["request"])
    chords = [(row["member"], row["crack_spacing_m"]) for row in checked["results"] if row["zone"] == "top_chord"]
    assert chords == [(name, pytest.approx(1.2 * 3)) for name in ("a.4", "a.5", "a.6")]
    assert face(checked, "a.6", "crown")["check"]["passed"]


def test_a_culvert_goes_through_the_parts_of_its_lift_and_a_lower_roof_is_named():
    request = wall_on_slab(lift("legs", 4.5, 4, culvert={"from_left_m": 1, "width_m": 2}), lift("over", 4.5, 4))
    answer = optimised(request, lifts=exactly(4, max_height_m=2))
    checked = designed(answer["plans"][0]["request"])
    assert [row["member"] for row in checked["results"] if row["zone"] == "left_leg"] == ["legs.1", "legs.2"]
    assert [row["member"] for row in checked["results"] if row["zone"] == "soffit"] == ["over.1"]
    assert "2 m high, not 4 m" in warning(answer, "lower_lift_over_culvert")["message"]


def test_a_culvert_is_neither_concrete_nor_joint():
    mixes = [concrete("C30/37", 42) | {"price_per_m3": 1}]
    request = wall_on_slab(lift("legs", 4.5, 3, culvert={"from_left_m": 1, "width_m": 2}), lift("over", 4.5, 2))
    cost = optimised(request | {"prices": {"steel_per_t": 1, "joint_per_m2": 1, "concretes": mixes}})["input"]["cost"]
    section = 8 * 1.5 + 2.5 * 3 + 4.5 * 2
    assert (cost["concrete"], cost["joints"]) == pytest.approx((section * 40, section + 4.5 * 40))


def raised(**changes):
    old = lift("old", 2, 3, existing=True, concrete=concrete("C20/25", 25))
    request = wall_on_slab(old, lift("new", 1.5, 4), **changes)
    request["slab"]["existing"] = True
    return request


def test_existing_members_stay_as_they_are_and_need_no_price():
    request = raised(prices={"steel_per_t": 1, "concretes": [concrete("C30/37", 42) | {"price_per_m3": 1}]})
    cooling = {"ambient_c": 20, "fresh_concrete_c": [15]}
    plan = optimised(request, lifts=exactly(2), cooling=cooling, pour_lengths_m=[10])["plans"][0]
    assert [member["member"] for member in plan["members"]] == ["new.1", "new.2"]
    assert plan["cost"]["concrete"] == pytest.approx(1.5 * 4 * 40)
    for old in (plan["request"]["slab"], plan["request"]["walls"][0]["lifts"][0]):
        assert (old["existing"], old["pour_length_m"], old.keys() & {"placing", "reinforcement"}) == (True, 20, set())


def test_cooling_goes_into_the_placing_cases_and_keeps_the_cold_one():
    seasons = [
        {"id": "summer", "fresh_concrete_c": 38, "ambient_c": 22},
        {"id": "winter", "fresh_concrete_c": 9, "ambient_c": 12},
    ]
    answer = optimised(wall_on_slab(placing_cases=seasons), cooling={"ambient_c": 5, "fresh_concrete_c": [30, 18, 12]})
    # The winter governs from 19 °C down, so 12 °C saves nothing over 18 °C.
    cooled, plain = answer["plans"]
    assert cooled["request"]["placing_cases"] == [seasons[0] | {"fresh_concrete_c": 18}, seasons[1]]
    assert plain["request"]["placing_cases"] == seasons
    assert [{member["cooling_k"] for member in plan["members"]} for plan in (cooled, plain)] == [{4}, {3}]
    assert face(designed(cooled["request"]), "a", "sides")["placing_case"] == "winter"
    assert "cooling_of_placing_cases" in decisions(answer)


def test_a_recess_of_the_whole_wall_gets_bars_in_every_lift():
    request = wall_on_slab(crack_width_limit_mm=0.3)
    request["walls"][0]["recesses"] = [{"id": "ladder", "depth_m": 0.3, "side": "left", "station_m": 4}]
    answer = optimised(request, lifts=exactly(2))
    wall = answer["plans"][0]["request"]["walls"][0]
    placed = [[(one["id"], one["side"], one["station_m"]) for one in part["recesses"]] for part in wall["lifts"]]
    assert (wall.get("recesses"), placed) == (None, [[("ladder.1", "left", 4)], [("ladder.2", "left", 4)]])
    assert "recess_in_every_part" not in codes(answer)


def test_steel_for_load_stays_on_its_faces():
    faces = [
        {"zone": "sides", "direction": "vertical", "required_for_load_cm2_per_m": 49},
        {"zone": "end_faces", "required_for_load_cm2_per_m": 0},
    ]
    request = wall_on_slab(lift("a", 1.5, 4, reinforcement={"faces": faces}))
    request["reinforcement"]["required_for_load_cm2_per_m"] = 12
    (plan,) = optimised(request, lifts=exactly(2), bar_diameters_mm=[25])["plans"]
    checked = designed(plan["request"])
    vertical = face(checked, "a.2", "sides", "vertical")
    assert (vertical["governs"], vertical["check"]["provided_cm2_per_m"]) == ("load", pytest.approx(area(25, 100)))
    assert face(checked, "a.2", "end_faces", "both")["required_for_load_cm2_per_m"] is None
    (blocked,) = optimised(request, bar_diameters_mm=[20], lifts=exactly(1))["blocking_faces"][-1:]
    assert "load alone" in blocked["message"]


def test_restraint_across_a_weir_is_added_with_the_modulus_of_each_plan():
    request = given("weir")
    request["late_restraint"] |= {"settlement_bottom_mpa": None, "sagging_curvature_per_m": 1e-5}
    answer = optimised(request | {"max_plans": 1}, concretes=[{"concrete": concrete("C35/45", 30)}])
    late = answer["plans"][0]["request"]["late_restraint"]
    assert late["transverse_settlement_bottom_mpa"] == pytest.approx(34000 * 1e-5 * request["slab"]["thickness_m"] / 2)
    assert "restraint_across_added" in codes(answer)


def test_a_recess_without_a_single_layer_is_told_what_helps():
    recess = {"id": "niche", "depth_m": 0.3}
    request = wall_on_slab(lift("a", 1.5, 4, recesses=[recess]), bar_options={"bar_diameters_mm": [16, 20, 25]})
    two = face(designed(request), "a", "recess")["two_layer_proposal"]["layers"]
    named = " and ".join(f"Ø{one['bar_diameter_mm']:g}/{one['bar_spacing_mm']:g}" for one in two)
    answer = optimised(request)
    note, (blocked,) = warning(answer, "recess_needs_two_layers"), answer["blocking_faces"]
    assert note["pointer"] == "/walls/0/lifts/0/recesses/0"
    for message in (note["message"], blocked["message"]):
        assert named in message
        assert "in_tension_chord" in message

    del request["walls"][0]["lifts"][0]["recesses"]
    plan = optimised(request)["plans"][0]["request"]
    plan["walls"][0]["lifts"][0]["recesses"] = [recess]
    assert designed(adopted(plan))["passed"] is True


def test_thinner_bars_at_a_given_axis_distance_make_room_for_a_layer_under_a_given_cover():
    request = example("slab-only", reinforcement={"bar_diameter_mm": 25, "axis_distance_mm": 70, "faces": INNER[:1]})
    (plan,) = optimised(request, bar_diameters_mm=[20])["plans"]
    checked = designed(plan["request"])
    found = [face(checked, "apron", "top", way)["check"]["axis_distance_mm"] for way in ("longitudinal", "transverse")]
    assert found == [57.5 + 10, 57.5 + 20 + 10]


def test_a_chord_lies_behind_the_vertical_bars_that_run_through_it():
    chord = {"zone": "top_chord", "cover_mm": 40, "layer": "inner"}
    request = wall_on_slab(lift("a", 1.5, 3, reinforcement={"faces": [chord]}))
    (plan,) = optimised(request, bar_diameters_mm=[25])["plans"]
    assert face(designed(plan["request"]), "a", "top_chord")["check"]["axis_distance_mm"] == 70 + 25


def test_the_legs_of_a_lift_may_have_different_covers():
    thick = {"faces": [{"zone": "right_leg", "cover_mm": 70, "required_for_load_cm2_per_m": 60}]}
    legs = lift("legs", 4.5, 2, culvert={"from_left_m": 1, "width_m": 2}, reinforcement=thick)
    bars = {"bar_diameter_mm": 25, "cover_mm": 57.5, "faces": INNER}
    (plan,) = optimised(wall_on_slab(legs, lift("over", 4.5, 2), reinforcement=bars))["plans"]
    checks = [face(designed(plan["request"]), "legs", leg)["check"] for leg in ("left_leg", "right_leg")]
    assert [check["axis_distance_mm"] - check["bar_diameter_mm"] / 2 for check in checks] == [57.5, 70]


def test_an_input_without_a_single_layer_counts_with_its_required_steel():
    request = wall_on_slab(
        lift("a", 1.5, 6), bar_options={"bar_diameters_mm": [20]}, foundation={"full_restraint": True}
    )
    del request["slab"]
    chords = [row for row in designed(request)["results"] if row["zone"].endswith("_chord")]
    assert all(row["two_layer_proposal"] for row in chords)
    along = max(row["required_cm2_per_m"] for row in chords)
    assert optimised(request)["input"]["steel_t"] == pytest.approx(2 * 6 * (along + area(20, 250)) * 40 * TONNES)


def with_recesses(of_wall, of_lift):
    def recesses(name, count):
        return [{"id": f"{name}{n}", "depth_m": 0.1} for n in range(count)]

    request = wall_on_slab(lift("a", 1.5, 3, recesses=recesses("l", of_lift)))
    request["walls"][0]["recesses"] = recesses("w", of_wall)
    return request


NO_ROOM = wall_on_slab(lift("a", 0.8, 1, reinforcement={"cover_mm": 380}), crack_width_limit_mm=0.5, early_only=True)


@pytest.mark.parametrize(
    ("request_", "vary", "pointer", "words"),
    [
        (LOCK, {"concretes": [COOLER | {"use_for": ["east"]}]}, "/vary/concretes/0/use_for/0", 'built like "west"'),
        (raised(), {"concretes": [COOLER | {"use_for": ["slab"]}]}, "/vary/concretes/0/use_for/0", "is existing"),
        (LOCK | MFZ, {}, "/walls/0/lifts/0/culvert", "does not cover culverts"),
        (with_recesses(11, 10), {}, "/walls/0/lifts/0/recesses", "20 in all"),
        (NO_ROOM | {"late_restraint": None}, {"bar_diameters_mm": [25]}, "/reinforcement", "past the middle"),
    ],
)
def test_refusals_point_into_the_request(request_, vary, pointer, words):
    assert words in refusal(request_, **vary)[pointer]


@pytest.mark.parametrize("seed", range(60))
def test_a_random_real_section_gets_plans_that_pass_or_the_refusal_of_design(seed):
    request, vary = real_search(seed)
    try:
        designed({name: value for name, value in request.items() if name not in ("prices", "max_plans")})
    except InputError as error:
        assert refusal(request, **vary).keys() == {fault.pointer for fault in error.faults}  # noqa: PT017
        return
    answer = optimised(request, **vary)
    assert all(designed(plan["request"])["passed"] is True for plan in answer["plans"])
    ranking = [round(plan["cost"]["total"] if plan["cost"] else plan["steel_t"], 4) for plan in answer["plans"]]
    assert ranking == sorted(ranking)
    if not answer["plans"]:
        failing = [row for row in rows(designed(answer["closest_request"])) if not row["check"]["passed"]]
        stated = [(row["member"], row["zone"]) for row in failing if not row["member"].startswith("east/")]
        assert sorted(stated) == sorted((row["member"], row["zone"]) for row in answer["blocking_faces"]) != []


def mirrored(*lifts, **west):
    walls = [{"id": "west", "offset_m": 0.5, "lifts": list(lifts)} | west, {"id": "east", "mirror_of": "west"}]
    return wall_on_slab(walls=walls, crack_width_limit_mm=0.3)


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("wall", ["west", "east"])
@pytest.mark.parametrize("holder", ["wall", "lift"])
def test_a_recess_stays_in_its_wall_and_at_its_levels(holder, wall, strict):
    # The slab is 1.5 m thick, so the lifts meet at 3.5, 5.5 and 7.5 m.
    niche = {"recesses": [{"id": "niche", "depth_m": 0.3, "bottom_level_m": 5.5, "top_level_m": 8, "wall_id": wall}]}
    own, of_wall = (niche, {}) if holder == "lift" else ({}, niche)
    request = mirrored(lift("a", 1.5, 2), lift("b", 1.5, 6, **own), **of_wall) | {"strict": strict}
    answer = optimised(request, lifts=exactly(4, min_height_m=2))
    checked, prefix = designed(answer["plans"][0]["request"]), "east/" * (wall == "east")
    behind = {row["member"]: row["check"]["passed"] for row in checked["details"] if row["zone"] == "recess"}
    assert behind == {f"{prefix}b.2": True, f"{prefix}b.3": True}
    assert "recess_in_every_part" not in codes(answer)


def test_recesses_in_different_walls_do_not_face_each_other_but_each_must_be_in_scope():
    def slots(depth):
        in_west = {"id": "one", "depth_m": 0.6, "side": "left", "wall_id": "west"}
        in_east = {"id": "other", "depth_m": depth, "side": "left", "wall_id": "east"}
        return mirrored(lift("a", 1.5, 3), recesses=[in_west, in_east])

    assert optimised(slots(0.6))["plans"][0]["passed"] is True
    assert "out of the rules' scope" in refusal(slots(0.8))["/walls/0/lifts/0"]


def test_additional_bars_of_the_input_count_as_one_layer_and_stay_in_no_plan():
    more = {"bar_diameter_mm": 25, "bar_spacing_mm": 200}
    bars = {"bar_diameter_mm": 25, "axis_distance_mm": 70, "provided": [more | {"additional": more}]}
    alike = bars | {"provided": [more | {"bar_spacing_mm": 100}]}
    answer, plain = (optimised(wall_on_slab(reinforcement=one, crack_width_limit_mm=0.3)) for one in (bars, alike))
    assert answer["input"]["feasible"] == plain["input"]["feasible"]
    assert answer["input"]["steel_t"] == pytest.approx(plain["input"]["steel_t"])
    assert answer["plans"][0]["request"] == plain["plans"][0]["request"]
