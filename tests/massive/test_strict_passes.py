"""Ways to a strict pass on steel that a checking engineer would reject."""

import pytest

import zwang
from tests.massive.blocks.locks import adopted_blocks, raft, whole
from tests.massive.structures import adopted, designed, example, face, layer, pier, warning
from tests.massive.test_verdict import withholding

LOAD = "required_for_load_cm2_per_m"
PLENTY = [layer(32, 100)]


def lock(*faces, **changes):
    request = example("lock-with-culverts", strict=True, **changes)
    request["reinforcement"]["faces"] += faces
    return request


def lift(name, thickness, height, **more):
    return {"id": name, "thickness_m": thickness, "height_m": height, "pour_length_m": 30, **more}


def with_recess(request, number, **recess):
    request["walls"][0]["lifts"][number]["recesses"] = [{"id": "ladder", "depth_m": 0.5, "side": "left"} | recess]
    return request


def with_lift_bars(request, number, **bars):
    request["walls"][0]["lifts"][number]["reinforcement"] = bars
    return request


def steel(answer, *key):
    return face(answer, *key)["required_cm2_per_m"]


def roof_in_two_lifts():
    low = [lift("legs", 9, 2, culvert={"from_left_m": 1, "width_m": 7}), lift("under", 9, 1), lift("over", 9, 1)]
    high = [lift(f"h{number}", 9, 5) for number in range(4)]
    request = lock(
        walls=[{"id": "low", "offset_m": 0, "lifts": low}, {"id": "high", "offset_m": 17, "lifts": high}],
        watertight=False,
    )
    del request["late_restraint"]["chord_depth_m"]
    return request


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: lock({"zone": "crown", "cover_mm": 10}), "small_cover"),
        (lambda: lock({"zone": "end_faces", "cover_mm": 10}), "small_cover"),
        (lambda: with_recess(lock(), 3, reinforcement={"cover_mm": 10}), "small_cover"),
        (lambda: lock({"zone": "end_faces", "cover_mm": 160}), "large_cover"),
        (lambda: lock({"zone": "crown", "direction": "transverse", "layer": "outer"}), "layers_intersect"),
        (
            lambda: lock(concretes=[{"id": "hot", "strength_class": "C35/45", "adiabatic_rise_7d_k": 50}]),
            "unused_concrete",
        ),
        (lambda: with_lift_bars(lock(), 2, faces=[{"zone": "left_leg", "cover_mm": 120}]), "unused_bars"),
        (
            lambda: lock(slab=lock()["slab"] | {"pour_sequence": "free_standing", "transverse_joints": False}),
            "joints_left_out",
        ),
    ],
)
def test_what_adopting_cannot_settle_stays_open(make, code):
    answer = designed(adopted(make()))
    assert (answer["passed"], withholding(answer)) == (None, {code})


def chamber(**vertical):
    request = example(strict=True)
    request["reinforcement"]["faces"] = [{"direction": "vertical", **vertical}]
    return request


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (
            lambda: lock(steel_modulus_mpa=220_000, bar_options={"bar_spacings_mm": [*range(100, 250, 5)]}),
            "steel_modulus_lowers_steel",
        ),
        (lambda: pier(strict=True, foundation={"axial_stiffness_mn": 100}), "soft_foundation"),
        (
            lambda: lock({"zone": "sides", "cover_mm": 100}, {"zone": "top_chord", "cover_mm": 40}),
            "bars_nearer_than_around",
        ),
        (lambda: with_recess(lock({"zone": "top_chord", LOAD: 70}), 4), "load_not_inherited"),
        (
            lambda: with_lift_bars(lock({"zone": "sides", "direction": "vertical", LOAD: 60}), 2, **{LOAD: 10}),
            "load_not_inherited",
        ),
        (lambda: chamber(axis_distance_mm=70), "layers_intersect"),
        (lambda: chamber(cover_mm=60, layer="outer"), "layers_intersect"),
        (roof_in_two_lifts, "roof_in_lifts"),
    ],
)
def test_the_bare_proposals_leave_it_open_and_adopted_bars_cover_it(make, code):
    request = make()
    found = [one for one in designed(adopted(request))["warnings"] if one["weight"] != "note"]
    assert found == []
    accepted = [{"code": code, "pointer": pointer, "reason": "-"} for pointer in places_of(request)]
    bare = designed(adopted(request | {"accepted": accepted}) | {"accepted": []})
    assert bare["passed"] is None
    assert code in withholding(bare)


def places_of(request):
    lifts = [
        f"/walls/{n}/lifts/{m}" for n, wall in enumerate(request["walls"]) for m in range(len(wall.get("lifts", ())))
    ]
    return [*lifts, f"/walls/0/lifts/2/reinforcement/{LOAD}", "/steel_modulus_mpa", "/foundation/axial_stiffness_mn"]


def test_links_that_are_stated_for_all_bars_lie_in_front_of_both_mats():
    """Ø25/125 is enough across at 97.5 mm, and not at 60 + 12 + 25 + 12.5 mm."""
    request = adopted(
        lock(reinforcement={"bar_diameter_mm": 25, "cover_mm": 60, "outer_bar_diameter_mm": 12, "faces": []})
    )
    assert withholding(designed(request)) == {"layers_intersect"}
    found = zwang.design_bars(request).warnings
    request["accepted"] = [{"code": one.code, "pointer": one.pointer, "reason": "-"} for one in found]
    laid = zwang.design_bars(request)
    assert (laid.passed, {one.code for one in laid.warnings if one.is_open}) == (None, {"bars_moved_inwards"})


def test_thick_provided_bars_have_their_own_cover():
    """At 40 mm from the face, Ø40 has 20 mm where the planned Ø10 has 35."""
    bars = {"bar_diameter_mm": 10, "axis_distance_mm": 40, "provided": [layer(40, 200)]}
    assert "have 20 mm" in warning(designed(example("slab-only", reinforcement=bars)), "small_cover")["message"]


def test_a_parapet_leaves_the_steel_of_the_chord_on_the_top_of_the_wall():
    lifts = [lift("1", 6, 4), lift("2", 6, 4), lift("parapet", 0.8, 0.8)]
    answer = designed(lock(walls=[{"id": "west", "offset_m": 0, "lifts": lifts}]))
    assert steel(answer, "2", "ledge") == steel(answer, "2", "top_chord") > steel(answer, "2", "ledge", "transverse")


def test_the_underside_of_a_wall_on_rock_closes_its_bottom_chord():
    answer = designed(pier(strict=True))
    assert steel(answer, "foot", "underside") == steel(answer, "foot", "bottom_chord") > 20


def test_drawn_bars_that_equal_some_adopted_ones_are_still_checked():
    request = adopted(lock())
    request["reinforcement"]["provided"] = drawn = [layer(25, 175)]
    answer = designed(request)
    assert face(answer, "5", "end_faces", "both")["check"]["layers"][0].items() >= drawn[0].items()
    assert (answer["passed"], warning(answer, "value_reaches_no_face")["weight"]) == (None, "doubt")


def walls_with(recess, **changes):
    (wall,) = pier()["walls"]
    wall["lifts"][0]["recesses"] = [{"id": "ladder", "depth_m": 0.5} | recess]
    section = {"id": "raft", "walls": [wall]}
    late = pier()["late_restraint"]
    return raft("FA", sections=[section], foundation={"full_restraint": True}, late_restraint=late, **changes)


@pytest.mark.parametrize(
    ("drawn", "code"),
    [({"provided": [layer(12, 250)]}, "value_reaches_no_face"), ({LOAD: 90}, "recess_of_section_replaced")],
)
def test_bars_drawn_in_the_recess_of_a_section_do_not_lose_silently_to_adopted_ones(drawn, code):
    request = adopted_blocks(walls_with({}))
    assert whole(request)["passed"] is True
    request["sections"][0]["walls"][0]["lifts"][0]["recesses"][0]["reinforcement"] = drawn
    answer = whole(request)
    assert (answer["passed"], code in withholding(answer)) == (None, True)


def test_adopting_removes_the_recess_bars_that_it_replaces():
    assert whole(adopted_blocks(walls_with({"reinforcement": {"provided": [layer(12, 250)]}})))["passed"] is True


def test_a_block_without_bars_is_named():
    request = raft("FA")
    request["blocks"][0]["reinforcement"] = {"provided": PLENTY}
    assert warning(whole(request), "bars_not_provided")["blocks"] == ["b1"]


@pytest.mark.parametrize(
    ("faces", "code"),
    [
        ([{"direction": "longitudinal", "outer_bar_diameter_mm": 12}], "outer_layer_with_bars_in_front"),
        ([{"zone": "top", "layer": "inner", "outer_bar_diameter_mm": 12}], "layers_intersect"),
    ],
)
def test_links_in_front_of_the_mats_push_both_directions_in(faces, code):
    request = lock(*faces, bar_options={"bar_diameters_mm": [25], "bar_spacings_mm": [*range(100, 250, 5)]})
    accepted = [{"code": code, "pointer": "/reinforcement/faces/2/outer_bar_diameter_mm", "reason": "-"}]
    assert withholding(designed(adopted(request | {"accepted": accepted}) | {"accepted": []})) == {code}
