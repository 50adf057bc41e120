"""From proposal to verdict: two layers, steel for load, and `/design/adopt`."""

from math import pi, sqrt

import pytest

from tests.massive.structures import MFZ, adopted, codes, designed, example, face, given, layer, pier, rows
from zwang.core.errors import InputError


def spacings(answer):
    return {row["check"]["layers"][0]["bar_spacing_mm"] for row in rows(answer)}


def without_bars(value):
    if isinstance(value, list):
        return [without_bars(item) for item in value]
    if isinstance(value, dict):
        return {name: without_bars(item) for name, item in value.items() if name != "reinforcement"}
    return value


@pytest.mark.parametrize(
    "request_",
    [example(), example(**MFZ), example("lock-with-culverts"), example("saving-basin"), example("slab-only")]
    + [given(name) for name in ("weir", "no-proposal", "joint-proposal", "existing-base")],
)
@pytest.mark.parametrize("one_spacing", [False, True])
def test_the_adopted_request_passes_on_every_face_and_changes_nothing_but_bars(request_, one_spacing):
    request = adopted(request_, one_spacing=one_spacing)
    answer = designed(request)
    assert answer["passed"] is True
    assert all(row["check"] for row in rows(answer))
    assert without_bars(request) == without_bars(request_)
    assert not one_spacing or len(spacings(answer)) == 1


def test_over_http_it_answers_with_a_request(client):
    request = client.post("/design/adopt?one_spacing=true", json=example("lock-with-culverts")).json()
    answer = client.post("/design", json=request).json()
    assert (answer["passed"], len(spacings(answer))) == (True, 1)
    assert request["walls"][1] == {"id": "east", "mirror_of": "west"}


def test_a_member_whose_bars_pass_keeps_them_and_one_whose_bars_fail_does_not():
    request = example()
    request["walls"][0]["lifts"][0]["reinforcement"] = {"provided": [layer(32, 100)]}
    request["walls"][0]["lifts"][1]["reinforcement"] = {"provided": [layer(10, 250)]}
    answer = designed(adopted(request))
    assert face(answer, "west-1", "sides")["check"]["bar_diameter_mm"] == 32
    assert face(answer, "west-2", "sides")["check"]["bar_diameter_mm"] == 25


def test_where_both_directions_claim_the_outer_layer_the_transverse_bars_go_inside():
    request = example(reinforcement={"bar_diameter_mm": 25, "cover_mm": 60})
    assert "both_directions_outer" in codes(designed(request))
    answer = designed(adopted(request))
    assert answer["passed"] is True
    assert face(answer, "floor", "top", "transverse")["axis_distance_mm"] == 60 + 25 + 12.5


def test_a_recess_through_a_whole_wall_gets_bars_that_serve_every_lift():
    request = example("lock-with-culverts")
    request["walls"][0]["recesses"] = [{"id": "ladder", "depth_m": 0.4, "side": "right"}]
    request = adopted(request)
    assert request["walls"][0]["recesses"][0]["reinforcement"]["provided"]
    assert designed(request)["passed"] is True


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"slab": example("slab-only")["slab"] | {"thickness_m": 0.6}}, "scope"),
        ({"bar_options": {"bar_diameters_mm": [10], "bar_spacings_mm": [250]}}, "No one or two layers"),
    ],
)
def test_what_cannot_pass_is_refused_with_its_member(changes, cause):
    with pytest.raises(InputError, match=f"^/slab: .*{cause}"):
        adopted(example("slab-only", **changes))


def test_the_bars_of_a_shared_recess_are_chosen_for_the_lift_that_they_serve_worst():
    """The head's Ø25/150 serve the head better than the foot's Ø32/225 serve either, but give 32.7 for a load of 35."""
    request = pier(early_only=True, late_restraint=None)
    request["walls"][0]["recesses"] = [{"id": "slot", "depth_m": 0.3}]
    foot, head = request["walls"][0]["lifts"]
    foot |= {"height_m": 1, "reinforcement": {"bar_diameter_mm": 32, "required_for_load_cm2_per_m": 35}}
    head["height_m"] = 3
    assert adopted(request)["walls"][0]["recesses"][0]["reinforcement"]["provided"] == [layer(32, 225)]


def test_where_one_layer_is_not_enough_two_are_proposed_for_their_own_centroid():
    blocked = [row for row in rows(designed(given("no-proposal"))) if row["proposal"] is None]
    assert {row["zone"] for row in blocked} == {"recess"}
    for row in blocked:
        bars = row["two_layer_proposal"]
        first, second = bars["layers"]
        d_s = first["bar_diameter_mm"]
        areas = [2.5 * pi * d_s**2 / one["bar_spacing_mm"] for one in (first, second)]
        d_1 = (areas[0] * first["axis_distance_mm"] + areas[1] * second["axis_distance_mm"]) / sum(areas)
        required = 10 * d_1 * sqrt(d_s * 2.6 / (0.25 * 200_000) * (0.5 + 0.34 * row["recess"]["crack_pairs"]))
        assert first["axis_distance_mm"] == 60 + d_s / 2
        assert second["axis_distance_mm"] - first["axis_distance_mm"] >= d_s + 32
        assert bars["required_cm2_per_m"] == pytest.approx(required)
        assert bars["area_cm2_per_m"] == pytest.approx(sum(areas))
        assert sum(areas) >= required


def test_the_joint_matches_a_top_that_needs_two_layers():
    answer = designed(given("joint-proposal"))
    top, joint = (face(answer, "Sohle", zone, "transverse") for zone in ("top", "joint"))
    bars = joint["proposal"] or joint["two_layer_proposal"]
    assert bars["area_cm2_per_m"] >= top["two_layer_proposal"]["required_cm2_per_m"]


@pytest.mark.parametrize(("load", "governs"), [(20, "crack_control"), (45, "load")])
def test_the_larger_of_load_and_restraint_governs(load, governs):
    request, plain = example(), face(designed(example()), "west-3", "top_chord")["required_cm2_per_m"]
    request["reinforcement"]["faces"] = [
        {"zone": "top_chord", "required_for_load_cm2_per_m": load, "provided": [layer(25, 125)]},
        {"direction": "vertical", "required_for_load_cm2_per_m": 30},
    ]
    answer = designed(request)
    chord, vertical = face(answer, "west-3", "top_chord"), face(answer, "west-1", "sides", "vertical")
    assert (chord["required_cm2_per_m"], chord["governs"]) == (max(load, plain), governs)
    assert (chord["required_for_load_cm2_per_m"], chord["surface_cm2_per_m"]) == (load, 20)
    assert chord["check"]["passed"] is (governs != "load")
    assert chord["proposal"]["area_cm2_per_m"] >= load
    assert (vertical["required_cm2_per_m"], vertical["governs"]) == (30, "load")


def test_a_face_with_steel_for_load_must_be_checked_before_anything_passes():
    request = example()
    request["reinforcement"]["faces"] = [
        {"direction": way, "provided": [layer(28, 100)]} for way in ("longitudinal", "transverse")
    ]
    assert designed(request)["passed"] is True
    request["reinforcement"]["faces"].append({"direction": "vertical", "required_for_load_cm2_per_m": 30})
    assert designed(request)["passed"] is None
