"""Plans with a base mesh, and the order of plans under `strict`."""

from itertools import product

import pytest

from tests.massive.structures import codes, designed, example
from tests.massive.studies.chance import real_search
from tests.massive.studies.searching import TONNES, area, concrete, lift, optimised, refusal, wall_on_slab

BARS = [16, 20, 25, 28, 32]
MIXES = [{"concrete": concrete("C30/37", rise)} for rise in (42, 33)]
COVERED = {"bar_diameter_mm": 25, "cover_mm": 60, "faces": [{"direction": "longitudinal", "layer": "inner"}]}


def layers(plan):
    answer = designed(plan["request"])
    rows = answer["results"] + answer["details"]
    assert all(row["check"]["passed"] and len(row["check"]["layers"]) == 1 for row in rows)
    return {(row["member"], row["zone"], row["direction"]): row["check"]["layers"][0] for row in rows}


def steel(layer):
    return sum(area(one["bar_diameter_mm"], one["bar_spacing_mm"]) for one in (layer, layer.get("additional")) if one)


@pytest.mark.parametrize("grid", [None, 200, 250])
def test_plans_lie_on_one_grid_and_are_ranked_with_their_additional_bars(grid):
    request = wall_on_slab(crack_width_limit_mm=0.25, reinforcement=COVERED)
    plans = optimised(request, base_mesh=True, grid_mm=grid, concretes=MIXES, bar_diameters_mm=BARS)["plans"]
    assert len(plans) > 1
    for plan in plans:
        laid = layers(plan)
        (spacing,) = {layer["bar_spacing_mm"] for layer in laid.values()}
        assert spacing == (grid or spacing)
        assert not grid or any("additional" in layer for layer in laid.values())
        slab = sum(steel(laid["slab", *face]) for face in product(["top", "bottom"], ["longitudinal", "transverse"]))
        along = max(steel(laid["a", zone, "longitudinal"]) for zone in ("sides", "top_chord"))
        wall = 2 * 6 * (along + steel(laid["a", "sides", "vertical"]))
        assert plan["steel_t"] == pytest.approx((8 * slab + wall) * 40 * TONNES)
    assert [plan["steel_t"] for plan in plans] == sorted(plan["steel_t"] for plan in plans)


def test_the_first_plan_does_not_depend_on_how_many_are_asked_for():
    request = example("studies/optimize")
    request["vary"] |= {"base_mesh": True, "grid_mm": 200}
    one, many = (optimised(request | {"max_plans": count})["plans"] for count in (1, 20))
    assert one == many[:1]


@pytest.mark.parametrize(("bars", "warns"), [({"axis_distance_mm": 70}, True), (COVERED, False)])
def test_a_mesh_of_thicker_bars_at_the_planned_axis_distance_warns_of_its_cover(bars, warns):
    request = wall_on_slab(crack_width_limit_mm=0.3, reinforcement=bars | {"bar_diameter_mm": 20})
    assert ("plan_reduces_cover" in codes(optimised(request, base_mesh=True, bar_diameters_mm=[28]))) is warns
    assert "plan_reduces_cover" not in codes(optimised(request, bar_diameters_mm=[28]))


def test_a_grid_that_is_too_wide_names_the_faces_that_block():
    answer = optimised(wall_on_slab(), base_mesh=True, grid_mm=600, bar_diameters_mm=[25])
    assert {face["bar_spacing_mm"] for face in answer["blocking_faces"]} == {300}


def test_a_grid_needs_a_mesh():
    assert list(refusal(wall_on_slab(), grid_mm=200)) == ["/vary/grid_mm"]


@pytest.mark.parametrize("seed", [0, 2, *range(4, 12)])
def test_every_mesh_of_a_real_section_passes_in_one_layer(seed):
    request, vary = real_search(seed)
    answer = optimised(request, **vary, base_mesh=True)
    assert answer["feasible"] == optimised(request, **vary)["feasible"]
    for plan in answer["plans"]:
        assert len({layer["bar_spacing_mm"] for layer in layers(plan).values()}) == 1


def test_under_strict_a_plan_with_a_shallow_chord_follows_those_that_pass():
    niche = {"depth_m": 0.4, "side": "right"}
    lifts = [
        lift("a", 3, 4, recesses=[niche | {"id": "lower"}]),
        lift("b", 2, 4, offset_m=1, recesses=[niche | {"id": "upper"}]),
        lift("c", 1.5, 4, offset_m=1.5),
    ]
    late = {"summer_gradient_k": 8, "winter_gradient_k": 12, "settlement_bottom_mpa": 0.4, "settlement_top_mpa": 0.5}
    request = wall_on_slab(
        slab=None,
        foundation={"full_restraint": True},
        walls=[{"id": "wall", "offset_m": 0, "lifts": lifts}],
        watertight=True,
        concrete=concrete("C25/30", 40),
        reinforcement={"bar_diameter_mm": 25, "axis_distance_mm": 98},
        late_restraint=late | {"chord_depth_m": 4},
        placing_cases=[{"id": "winter", "fresh_concrete_c": 15, "ambient_c": 2}],
        total_length_m=100,
        strict=True,
    )
    vary = {
        "lifts": {"min_count": 1, "max_count": 5},
        "concretes": [{"concrete": concrete("C25/30", k)} for k in (40, 30)],
    }
    plans = optimised(request, **vary)["plans"]
    assert [plan["passed"] for plan in plans] == [True, True, None, None]
    assert "shallow_chord" in codes(plans[2])
    assert plans[2]["steel_t"] < plans[1]["steel_t"]
    assert optimised(request | {"max_plans": 2}, **vary)["plans"] == plans[:2]


def test_a_search_is_refused_if_single_layers_will_do_but_no_mesh_in_one_layer():
    request, vary = real_search(81)
    assert optimised(request, **vary)["feasible"]
    assert "needs a second layer" in refusal(request, **vary, base_mesh=True)["/vary/base_mesh"]
