"""The search against brute force, and its plans against `/design`."""

import math
import random
from itertools import product

import pytest

from tests.massive.structures import MFZ, designed, example
from tests.massive.studies.searching import (
    TONNES,
    brute_force,
    concrete,
    lift,
    lightest,
    optimised,
    wall_on_slab,
)

MIXES = [concrete("C30/37", 42), concrete("C20/25", 30)]
CANDIDATES = [{"concrete": mix, "mfz_strength_factor": factor} for mix, factor in zip(MIXES, (1.0, 0.8), strict=True)]
PRICES = {
    "steel_per_t": 1500,
    "joint_per_m2": 25,
    "cooling_per_m3_k": 0.3,
    "concretes": [MIXES[0] | {"price_per_m3": 120}, MIXES[1] | {"price_per_m3": 131}],
}
LIFTS = {"min_count": 1, "max_count": 3, "height_step_m": 1.5}
COOLING = {"ambient_c": 24, "fresh_concrete_c": [24, 16]}
ON_ROCK = {key: value for key, value in wall_on_slab().items() if key != "slab"} | {
    "foundation": {"axial_stiffness_mn": 200_000}
}
TWO_WALLS = wall_on_slab(
    walls=[
        {"id": "left", "offset_m": 0, "lifts": [lift("a", 2, 3), lift("b", 1.2, 3)]},
        {"id": "right", "offset_m": 5, "lifts": [lift("c", 1, 4.5)]},
    ]
)
LATE = {"summer_gradient_k": 6, "winter_gradient_k": 10}
SETTLING = LATE | {"sagging_curvature_per_m": 4e-6, "hogging_curvature_per_m": 6e-6}
CULVERT = wall_on_slab(
    lift("legs", 4.5, 2, culvert={"from_left_m": 1.0, "width_m": 2.0}), lift("over", 4.5, 4), late_restraint=SETTLING
)
MIRRORED = wall_on_slab(
    walls=[
        {"id": "east", "mirror_of": "west"},
        {"id": "west", "offset_m": 0.5, "lifts": [lift("a", 1.5, 6)], "recesses": [{"id": "ladder", "depth_m": 0.3}]},
    ],
    crack_width_limit_mm=0.3,
)
RAISED = wall_on_slab(
    slab=wall_on_slab()["slab"] | {"existing": True},
    walls=[
        {"id": "old", "offset_m": 0, "lifts": [lift("kept", 1, 3, existing=True)]},
        {"id": "raised", "offset_m": 3, "lifts": [lift("base", 2, 2, existing=True), lift("new", 1.5, 6)]},
    ],
)
SEASONS = [
    {"id": "summer", "fresh_concrete_c": 26, "ambient_c": 22},
    {"id": "spring", "fresh_concrete_c": 12, "ambient_c": 14},
]
LOADED = {
    "bar_diameter_mm": 25,
    "axis_distance_mm": 70,
    "faces": [{"zone": "sides", "required_for_load_cm2_per_m": 22}],
}
BY_METRE = {"min_count": 2, "max_count": 4, "height_step_m": 1}


def with_niche(**place):
    """So narrow a crack that the niche decides the lifts."""
    east, west = MIRRORED["walls"]
    niche = {"id": "niche", "depth_m": 0.3, "in_tension_chord": False} | place
    return MIRRORED | {"walls": [east, west | {"recesses": [niche]}], "crack_width_limit_mm": 0.2}


SPACES = {
    "a recess low down": (with_niche(top_level_m=3.5), {"lifts": BY_METRE}),
    "a recess at mid-height": (with_niche(bottom_level_m=4, top_level_m=5), {"lifts": BY_METRE}),
    "a recess in the image alone": (with_niche(wall_id="east", bottom_level_m=4.5), {"lifts": BY_METRE}),
    "culvert": (CULVERT, {"lifts": BY_METRE}),
    "chord into the legs": (CULVERT | {"late_restraint": SETTLING | {"chord_depth_m": 4.5}}, {"lifts": BY_METRE}),
    "chord depth": (wall_on_slab(late_restraint=SETTLING | {"chord_depth_m": 2.5}), {"lifts": BY_METRE}),
    "mirrored, with a recess": (MIRRORED, {"lifts": LIFTS, "concretes": CANDIDATES}),
    "existing": (RAISED, {"lifts": LIFTS, "concretes": CANDIDATES, "cooling": COOLING}),
    "placing cases": (
        wall_on_slab(placing_cases=SEASONS),
        {"lifts": LIFTS, "cooling": COOLING | {"fresh_concrete_c": [24, 18, 10]}},
    ),
    "only levels that cool": (wall_on_slab(), {"lifts": LIFTS, "cooling": COOLING | {"fresh_concrete_c": [23, 0]}}),
    "load, and restraint across": (
        wall_on_slab(reinforcement=LOADED, late_restraint=LATE | {"transverse_settlement_top_mpa": 0.5}),
        {"lifts": LIFTS, "concretes": CANDIDATES},
    ),
    "fine heights": (wall_on_slab(), {"lifts": {"min_count": 2, "max_count": 4, "height_step_m": 0.5}}),
    "concretes and cooling": (wall_on_slab(), {"lifts": LIFTS, "concretes": CANDIDATES, "cooling": COOLING}),
    "pour lengths": (wall_on_slab(), {"lifts": LIFTS, "pour_lengths_m": [6, 13, 40]}),
    "two walls with steps": (TWO_WALLS, {"lifts": LIFTS, "concretes": CANDIDATES}),
    "on rock": (ON_ROCK, {"lifts": LIFTS | {"height_step_m": 1, "max_height_m": 3}, "cooling": COOLING}),
    "mfz": (wall_on_slab(**MFZ), {"lifts": LIFTS | {"height_step_m": 1}, "concretes": CANDIDATES}),
    "mostly infeasible": (wall_on_slab(crack_width_limit_mm=0.13), {"lifts": LIFTS, "concretes": CANDIDATES}),
}


def objective(plan):
    return plan["cost"]["total"] if plan["cost"] else plan["steel_t"]


@pytest.mark.parametrize("priced", [False, True], ids=["by mass", "by cost"])
@pytest.mark.parametrize("space", SPACES)
def test_the_best_plan_equals_brute_force(space, priced):
    request, vary = SPACES[space]
    request, vary = request | ({"prices": PRICES} if priced else {}), vary | {"bar_diameters_mm": [16, 20, 28]}
    everything = brute_force(request, vary)
    found = [objective(plan) for plan in optimised(request, **vary)["plans"]]
    assert everything[0] < everything[-1]
    assert found[0] == pytest.approx(everything[0], rel=1e-9)
    assert [round(value, 5) for value in found] == sorted(round(value, 5) for value in found)
    assert all(any(math.isclose(value, other) for other in everything) for value in found)


def test_the_ranking_is_that_of_brute_force_where_only_the_concrete_varies():
    request = TWO_WALLS | {"prices": PRICES}
    vary = {"concretes": CANDIDATES, "bar_diameters_mm": [20, 25, 32]}
    plans = optimised(request | {"max_plans": 20}, **vary)["plans"]
    assert len(plans) == 2**3
    assert [objective(plan) for plan in plans] == pytest.approx(brute_force(request, vary))
    assert [plan["rank"] for plan in plans] == list(range(1, 9))


@pytest.mark.parametrize("limit", [0.15, 0.2, 0.25])
def test_crossing_layers_of_a_slab_are_chosen_together(limit):
    diameters, request = [16, 20, 25, 32], example("slab-only", crack_width_limit_mm=limit)

    def bars(outer, inner):
        faces = [
            {"direction": "longitudinal", "layer": "outer", "bar_diameter_mm": outer},
            {"direction": "transverse", "layer": "inner", "bar_diameter_mm": inner},
        ]
        return {"bar_diameter_mm": 20, "cover_mm": 60, "faces": faces}

    sides = {"top": [], "bottom": []}
    for pair in product(diameters, repeat=2):
        rows = designed(request | {"reinforcement": bars(*pair)})["results"]
        for zone, sums in sides.items():
            sums.append(sum(lightest(r["bar_diameter_mm"], r["required_cm2_per_m"]) for r in rows if r["zone"] == zone))
    (plan,) = optimised(request | {"reinforcement": bars(25, 25)}, bar_diameters_mm=diameters)["plans"]
    assert plan["steel_t"] == pytest.approx((min(sides["top"]) + min(sides["bottom"])) * 14 * 18 * TONNES)


def random_search(seed):
    pick = random.Random(seed)

    def sometimes(chance, **fields):
        return fields if pick.random() < chance else {}

    def some_lift(name):
        shorings = [
            {"method": "secant_piles"},
            {"method": "bars_in_tolerance_zone"},
            {"method": "large_cover", "cover_mm": pick.choice([81, 150])},
        ]
        recess = {"id": f"{name}-recess", "depth_m": 0.3, "in_tension_chord": pick.random() < 0.5}
        return (
            lift(name, pick.choice([1.2, 1.2, 2.0]), pick.choice([2.0, 3.3333, 4.1]))
            | sometimes(0.2, recesses=[recess | sometimes(0.5, reinforcement={"cover_mm": 70})])
            | sometimes(0.2, shoring=pick.choice(shorings))
            | sometimes(0.15, concrete=concrete("C35/45", 40))
            | sometimes(0.15, placing={"fresh_concrete_c": 17, "ambient_c": pick.choice([1, 22])})
            | sometimes(0.15, crack_width_limit_mm=0.15)
            | sometimes(0.15, reinforcement={"provided": [{"bar_diameter_mm": 12, "bar_spacing_mm": 200}]})
        )

    covered = {"bar_diameter_mm": 20, "cover_mm": 55}
    request = wall_on_slab(
        crack_width_limit_mm=pick.choice([0.15, 0.25]),
        watertight=pick.random() < 0.5,
        walls=[
            {"id": f"w{w}", "offset_m": 5.0 * w, "lifts": [some_lift(f"w{w}-{n}") for n in range(pick.randint(1, 3))]}
            for w in range(pick.randint(1, 2))
        ],
        reinforcement=pick.choice(
            [
                {"bar_diameter_mm": 20, "axis_distance_mm": 75},
                covered | {"layer": "inner"},
                covered | {"faces": [{"direction": "longitudinal", "layer": "outer"}]},
                covered | {"faces": [{"direction": "longitudinal", "layer": "inner", "outer_bar_diameter_mm": 25}]},
                covered | {"faces": [{"direction": "longitudinal", "layer": "inner"}]},
            ]
        ),
    )
    request["slab"] |= sometimes(0.4, pour_width_m=4, transverse_pour_sequence="against_previous")
    if pick.random() < 0.25:
        request["foundation"] = {"full_restraint": True}
        del request["slab"]
    request |= sometimes(0.3, **MFZ) | sometimes(0.5, prices={"steel_per_t": 1500, "joint_per_m2": 20})
    vary = (
        sometimes(0.8, lifts={"min_count": 1, "max_count": 5, "height_step_m": pick.choice([0.9, 1.25])})
        | sometimes(0.5, concretes=CANDIDATES)
        | sometimes(0.5, cooling=COOLING)
        | sometimes(0.3, pour_lengths_m=[8, 20])
        | sometimes(0.8, bar_diameters_mm=pick.choice([[12, 16, 20], [16, 25, 32]]))
    )
    return request, vary


@pytest.mark.parametrize("seed", range(40))
def test_every_plan_passes_design_and_keeps_the_section(seed):
    request, vary = random_search(seed)
    answer = optimised(request, **vary)
    section = designed({key: value for key, value in request.items() if key != "prices"})["section"]
    assert bool(answer["plans"]) == answer["feasible"] != bool(answer["blocking_faces"])
    for plan in answer["plans"]:
        checked = designed(plan["request"])
        assert checked["passed"] is True
        assert all(row["check"]["passed"] for row in checked["results"] + checked["details"])
        assert checked["section"] == pytest.approx(section)
    found = [round(objective(plan), 4) for plan in answer["plans"]]
    assert found == sorted(found)
    if not answer["feasible"]:
        checked = designed(answer["closest_request"])
        failing = [row for row in checked["results"] + checked["details"] if not row["check"]["passed"]]
        assert sorted(map(place, failing)) == sorted(map(place, answer["blocking_faces"]))


def place(row):
    return row["member"], row["zone"], row["direction"]
