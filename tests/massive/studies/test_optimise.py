"""What the search keeps, counts, warns of and refuses."""

import copy
import json

import pytest

from tests.massive.structures import EXAMPLES, MFZ, codes, designed, example, face, warning
from tests.massive.studies.searching import TONNES, area, concrete, lift, optimised, refusal, wall_on_slab
from tests.tracing import assert_trace_recalculates
from zwang.massive.studies.optimise.walls import KnownBars, LiftBars

LOW_HEAT = {"concrete": concrete("C25/30", 30)}


def lifts_of(answer, rank=1):
    return answer["plans"][rank - 1]["request"]["walls"][0]["lifts"]


def exactly(count, **more):
    return {"min_count": count, "max_count": count, **more}


def test_the_example_file_gives_plans_that_pass_over_http(client):
    request = json.loads((EXAMPLES / "studies" / "optimize.json").read_bytes())
    answer = client.post("/design/optimize", json=request).json()
    assert (answer["ranked_by"], len(answer["plans"])) == ("cost", 5)
    batch = client.post("/design/batch", json={"items": [plan["request"] for plan in answer["plans"]]}).json()
    assert batch["summary"]["passed"] == 5
    assert "more_lifts_needed" in codes(answer)  # three thicknesses, so never two lifts


def test_costs_and_savings_are_counted_alike_for_input_and_plan():
    request = wall_on_slab(lift("a", 1.5, 3, placing={"fresh_concrete_c": 20, "ambient_c": 22}), lift("b", 1.0, 2))
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 32, "bar_spacing_mm": 125}]
    mixes = [concrete("c 30/37", 42) | {"price_per_m3": 100}]
    request["prices"] = {"steel_per_t": 1000, "joint_per_m2": 10, "cooling_per_m3_k": 2, "concretes": mixes}
    answer = optimised(request, trace=True)
    steel = area(32, 125) * 4 * (8 + 3 + 2) * 40 * TONNES
    section = 8 * 1.5 + 1.5 * 3 + 1.0 * 2
    works = {"joints": (section + 1.0 * 40) * 10, "cooling": 1.5 * 3 * 40 * 2 * 2, "concrete": section * 40 * 100}
    assert answer["input"]["feasible"] is True
    assert answer["input"]["steel_t"] == pytest.approx(steel)
    total = 1000 * steel + sum(works.values())
    assert answer["input"]["cost"] == pytest.approx(works | {"steel": 1000 * steel, "total": total})
    (plan,) = answer["plans"]
    saved = steel - plan["steel_t"]
    assert saved > 0
    assert {name: plan["cost"][name] for name in works} == pytest.approx(works)
    assert plan["saving"] == pytest.approx(
        {
            "steel_t": saved,
            "steel_percent": 100 * saved / steel,
            "cost": 1000 * saved,
            "cost_percent": 1e5 * saved / total,
        }
    )
    assert sum(member["steel_t"] for member in plan["members"]) == pytest.approx(plan["steel_t"])
    assert_trace_recalculates(answer["trace"])


def test_the_input_s_own_diameter_alone_gives_the_proposed_bars_and_saves_nothing():
    answer = optimised(example(), bar_diameters_mm=[25])
    (plan,) = answer["plans"]
    assert plan["saving"]["steel_t"] == pytest.approx(0, abs=1e-9)
    assert (answer["ranked_by"], plan["cost"], answer["length_m"]) == ("steel_mass", None, 24)
    assert [member["member"] for member in plan["members"]][:3] == ["floor", "west-1", "west-2"]
    assert "input_is_better" not in codes(answer)


@pytest.mark.parametrize(
    "bars",
    [
        [{"bar_diameter_mm": 12, "bar_spacing_mm": 200}],
        [
            {"bar_diameter_mm": 28, "bar_spacing_mm": 100},
            {"bar_diameter_mm": 28, "bar_spacing_mm": 100, "axis_distance_mm": 130},
        ],
    ],
    ids=["too little", "two layers"],
)
def test_an_input_whose_bars_are_no_sufficient_single_layer_is_called_so(bars):
    request = example()
    request["reinforcement"]["provided"] = bars
    answer = optimised(request)
    assert (answer["input"]["feasible"], answer["feasible"]) == (False, True)
    assert "input_not_feasible" in codes(answer)
    assert answer["input"]["steel_t"] > 50  # never the 29 t of the bars that fail


def test_without_diameters_the_search_has_those_of_the_proposals():
    answer = optimised(example("saving-basin"))  # its own Ø20 is too thin
    assert (answer["input"]["feasible"], answer["feasible"]) == (True, True)
    narrowed = optimised(example("saving-basin", bar_options={"bar_diameters_mm": [20]}))
    assert (narrowed["input"]["feasible"], narrowed["feasible"]) == (False, False)
    assert optimised(example("saving-basin"), bar_diameters_mm=[20])["input"] == narrowed["input"]


def test_an_input_that_beats_the_allowed_plans_is_called_so():
    answer = optimised(example(), bar_diameters_mm=[40])
    assert answer["plans"][0]["saving"]["steel_t"] < 0
    assert "input_is_better" in codes(answer)


def test_equal_lifts_are_merged_and_divided_anew():
    answer = optimised(
        wall_on_slab(lift("a", 1.5, 2), lift("b", 1.5, 2), lift("c", 1.5, 2)), lifts=exactly(2, max_height_m=3)
    )
    members = answer["plans"][0]["members"][1:]
    assert [(m["member"], m["height_m"], m["replaces"]) for m in members] == [
        ("a.1", 3, ["a", "b"]),
        ("b.1", 3, ["b", "c"]),
    ]


def test_the_joints_of_the_input_are_allowed_off_the_grid():
    request = wall_on_slab(lift("a", 1.5, 2.13), lift("b", 1.5, 2.14))
    answer = optimised(request, lifts=exactly(2, max_height_m=2.2))
    assert [(one["id"], one["height_m"]) for one in lifts_of(answer)] == [("a", 2.13), ("b", 2.14)]


@pytest.mark.parametrize(
    "own",
    [
        {"thickness_m": 1.2},
        {"offset_m": 2.7},
        {"pour_length_m": 10},
        {"concrete": concrete("C35/45", 40)},
        {"crack_width_limit_mm": 0.3},
        {"watertight": True},
        {"placing": {"fresh_concrete_c": 15, "ambient_c": 2}},
        {"shoring": {"method": "large_cover", "cover_mm": 120}},
        {"mfz": {"season_factor": 0.8}},
    ],
    ids=lambda own: next(iter(own)),
)
def test_every_part_of_a_lift_keeps_what_that_lift_says(own):
    request = wall_on_slab(lift("a", 1.5, 2), lift("b", 1.5, 4) | own)
    first, *parts = lifts_of(optimised(request, lifts=exactly(3, max_height_m=2)))
    assert (first["id"], [part["id"] for part in parts]) == ("a", ["b.1", "b.2"])
    assert not own.items() <= first.items()
    assert all(own.items() <= part.items() for part in parts)
    assert "takes 2 to" in refusal(request, lifts=exactly(1))["/vary/lifts"]


def test_a_recess_goes_into_every_part_and_new_ids_are_unique():
    request = wall_on_slab(lift("a", 1.5, 4, recesses=[{"id": "a.1", "depth_m": 0.4}]))
    answer = optimised(request, lifts=exactly(2))
    assert [(one["id"], one["recesses"][0]["id"]) for one in lifts_of(answer)] == [("a.2", "a.1.1"), ("a.3", "a.1.2")]
    assert {"recess_in_every_part", "lower_chord_lift"} <= codes(answer)


def test_lifts_that_differ_only_in_their_provided_bars_may_merge():
    drawn = {"reinforcement": {"provided": [{"bar_diameter_mm": 25, "bar_spacing_mm": 100}]}}
    answer = optimised(wall_on_slab(lift("a", 1.5, 1.5, **drawn), lift("b", 1.5, 1.5)), lifts=exactly(1))
    assert [one["height_m"] for one in lifts_of(answer)] == [3]


@pytest.mark.parametrize(("diameter", "axis_distance"), [(20, 72.5), (32, 76)])
def test_no_bar_gets_less_cover(diameter, axis_distance):
    (plan,) = optimised(example(), bar_diameters_mm=[diameter])["plans"]
    checked = designed(plan["request"])
    assert {row["check"]["axis_distance_mm"] for row in checked["results"] + checked["details"]} == {axis_distance}


def test_an_inner_layer_lies_behind_the_chosen_outer_bars():
    inner = {"direction": "transverse", "layer": "inner", "outer_bar_diameter_mm": 16}
    request = example("slab-only", reinforcement={"bar_diameter_mm": 16, "cover_mm": 50, "faces": [inner]})
    (plan,) = optimised(request, bar_diameters_mm=[28])["plans"]
    assert face(designed(plan["request"]), "apron", "top", "transverse")["check"]["axis_distance_mm"] == 50 + 28 + 14


def test_candidates_go_only_where_they_may_and_spare_a_lift_with_its_own_concrete():
    answer = optimised(example("saving-basin"), concretes=[LOW_HEAT | {"use_for": ["high", "roof"]}])
    members = {m["member"]: (m["candidate"], m["strength_class"]) for m in answer["plans"][0]["members"]}
    assert members == {
        "base": (None, "C30/37"),
        "high-1": (0, "C25/30"),
        "high-2": (None, "C35/45"),
        "low-1": (None, "C30/37"),
        "roof": (0, "C25/30"),
    }
    assert {(w["code"], w["pointer"]) for w in answer["warnings"]} >= {
        ("lift_keeps_concrete", "/walls/0/lifts/1/concrete"),
        ("weaker_concrete", "/walls/0"),
        ("weaker_concrete", "/culvert_roofs/0"),
        ("measure_without_price", "/vary/concretes"),
    }
    assert {d["pointer"]: d["value"] for d in answer["defaults"]}[
        "/vary/concretes/0/concrete/tensile_strength_mpa"
    ] == "2.6"


def test_cooling_warms_no_pour_and_leaves_a_winter_pour_alone():
    fine = {"bar_spacings_mm": list(range(100, 200, 2))}  # so that a little cooling saves steel
    plan = optimised(example(), cooling={"ambient_c": 25, "fresh_concrete_c": [20]}, **fine)["plans"][0]
    placings = [tuple(one["placing"].values()) for one in plan["request"]["walls"][1]["lifts"]]
    assert placings == [(18, 22), (20, 25), (15, 2)]


@pytest.mark.parametrize(
    "placing", [{}, {"placing_cases": [{"id": "summer", "fresh_concrete_c": 24, "ambient_c": 24}]}], ids=["", "cases"]
)
def test_not_cooling_wins_where_cooling_is_dear_though_no_level_stands_for_it(placing):
    request = wall_on_slab(prices={"steel_per_t": 1000, "cooling_per_m3_k": 100}, **placing)
    answer, without = optimised(request, cooling={"ambient_c": 24, "fresh_concrete_c": [10]}), optimised(request)
    best, *others = answer["plans"]
    assert best["request"] == without["plans"][0]["request"]
    assert others
    assert all(plan["cost"]["cooling"] > best["cost"]["cooling"] == 0 for plan in others)
    assert answer["trials"] == without["trials"]


def test_cooling_that_saves_nothing_is_in_no_plan():
    answer = optimised(wall_on_slab(**MFZ), cooling={"ambient_c": 25, "fresh_concrete_c": [10, 25, 18]})
    (plan,) = answer["plans"]
    assert {member["cooling_k"] for member in plan["members"]} == {0}
    assert answer["verification"] == "unverified"
    assert "unverified_rule_set" in codes(answer)


def test_shorter_pours_of_a_slab_get_their_joints_and_a_warning():
    request = example("slab-only", total_length_m=18)
    request["slab"]["transverse_joints"] = False
    answer = optimised(request, pour_lengths_m=[9])
    assert face(designed(answer["plans"][0]["request"]), "apron", "joint", "transverse")["check"]["passed"]
    assert "pour_sequence_kept" in codes(answer)


def test_the_height_and_the_rise_named_for_a_blocking_lift_are_the_greatest_that_clear_it():
    request = wall_on_slab(lift("a", 2, 2), lift("b", 1.5, 7), late_restraint=None, early_only=True)
    answer = optimised(request, bar_diameters_mm=[20])
    assert (answer["feasible"], answer["plans"]) == (False, [])
    (blocked,) = answer["blocking_faces"]
    assert (blocked["member"], blocked["zone"], blocked["direction"]) == ("b", "sides", "longitudinal")
    assert blocked["required_cm2_per_m"] > blocked["provided_cm2_per_m"] == pytest.approx(area(20, 100))
    height, rise = blocked["clearing_lift_height_m"], blocked["clearing_adiabatic_rise_7d_k"]
    assert f"{height:g} m" in blocked["message"]
    assert f"{rise:g} K" in blocked["message"]

    def passes(**changes):
        trial = copy.deepcopy(answer["closest_request"])
        lifts = trial["walls"][0]["lifts"]
        if "height_m" in changes:
            lifts.insert(1, lifts[1] | {"id": "rest", "height_m": 7 - changes["height_m"]})
        lifts[-1] |= changes
        return face(designed(trial), "b", "sides")["check"]["passed"]

    assert [passes(height_m=height + more) for more in (0, 0.05)] == [True, False]
    assert [passes(concrete=concrete("C30/37", rise + more)) for more in (0, 0.1)] == [True, False]


def test_a_blocking_slab_has_a_rise_but_no_height():
    request = example("slab-only", concrete=concrete("C25/30", 50), late_restraint=None, early_only=True)
    request["slab"]["pour_length_m"] = 40
    (blocked,) = optimised(request, bar_diameters_mm=[18])["blocking_faces"]
    assert (blocked["zone"], blocked["lift_height_m"], blocked["clearing_lift_height_m"]) == ("top", None, None)
    cooler = request | {"concrete": concrete("C25/30", blocked["clearing_adiabatic_rise_7d_k"])}
    assert optimised(cooler, bar_diameters_mm=[18])["feasible"]


def test_bars_below_the_surface_steel_are_named_as_the_cause_in_german_too():
    for language, advice in (("en", "allow thicker bars"), ("de", "dickere Stäbe")):
        faces = optimised(example(), language=language, bar_diameters_mm=[12])["blocking_faces"]
        assert {(one["clearing_lift_height_m"], one["clearing_adiabatic_rise_7d_k"]) for one in faces} == {(None, None)}
        assert all(advice in one["message"] for one in faces)


def test_bars_are_reused_only_between_equal_findings():
    light, heavy, known = LiftBars(((20, 150),), 0, 1), LiftBars(((25, 150),), 0, 2), KnownBars()
    for pairs, bars in (((1.0, 2.0), light), ((2.0, 3.0), light), ((3.0, 4.0), heavy)):
        known.add(pairs, bars)
    assert [known.find(pairs) for pairs in ((1.5, 2.5), (3.0, 4.0))] == [light, heavy]
    assert {known.find(pairs) for pairs in ((0.5, 1.0), (1.5, 3.5), (1.5, 1.0), (2.5, 3.5), (4.0, 5.0))} == {None}
    known.add((0.5, 3.6), light)
    assert known.find((1.5, 3.5)) == light


PRICED = {"steel_per_t": 1, "concretes": [concrete("C30/37", 42) | {"price_per_m3": 1}]}
THIN_RECESS = lift("a", 1.5, 4, recesses=[{"id": "r", "depth_m": 0.9}])


@pytest.mark.parametrize(
    ("request_", "vary", "pointer", "words"),
    [
        (wall_on_slab(), {"lifts": {"min_count": 3, "max_count": 2}}, "/vary/lifts/max_count", "below"),
        (wall_on_slab(), {"lifts": exactly(2, min_height_m=3, max_height_m=2)}, "/vary/lifts/max_height_m", "below"),
        (wall_on_slab(), {"lifts": exactly(2, min_height_m=7)}, "/vary/lifts", "No lifts of the allowed heights"),
        (wall_on_slab(), {"lifts": exactly(2, max_height_m=2)}, "/vary/lifts", "takes 3 to 6 lifts"),
        (example("slab-only"), {"lifts": exactly(2)}, "/vary/lifts", "no walls"),
        (example(), {"pour_lengths_m": [12]}, "/total_length_m", "number of joints"),
        (wall_on_slab(), {"pour_lengths_m": [12, 50]}, "/vary/pour_lengths_m/1", "longer than the structure"),
        (wall_on_slab(), {"concretes": [LOW_HEAT | {"use_for": ["a"]}]}, "/vary/concretes/0/use_for/0", "No slab"),
        (wall_on_slab(**MFZ), {"concretes": [LOW_HEAT]}, "/vary/concretes/0/mfz_strength_factor", "k_FK of C25/30"),
        (wall_on_slab(prices=PRICED), {"concretes": [LOW_HEAT]}, "/prices/concretes", "C25/30 with 30 K"),
        (wall_on_slab(prices=PRICED | {"concretes": PRICED["concretes"] * 2}), {}, "/prices/concretes/1", "Keep one"),
        (wall_on_slab(prices={"joint_per_m2": 1}), {}, "/prices/steel_per_t", "required"),
        (wall_on_slab(), {"bar_diameters_mm": [32], "bar_spacings_mm": [50]}, "/vary", "None of the allowed bars"),
        (wall_on_slab(lift("a", 1.5, 3), lift("b", 0.6, 3)), {}, "/walls/0/lifts/1", "scope"),
        (wall_on_slab(THIN_RECESS), {"lifts": exactly(2)}, "/walls/0/lifts/0", "scope"),
        (wall_on_slab(reinforcement={"bar_diameter_mm": 20, "cover_mm": 50}), {}, "/reinforcement", "outer layer"),
        (wall_on_slab(late_restraint=None), {}, "/late_restraint/summer_gradient_k", "figure 3.9"),
        (wall_on_slab(lift("a", 2, 15)), {"lifts": exactly(5, height_step_m=0.05)}, "/vary", "limit is 300,000"),
        (wall_on_slab(lift("a", 2, 30)), {"lifts": exactly(5, height_step_m=0.05)}, "/vary/lifts/height_step_m", "400"),
    ],
)
def test_refusals_name_the_cause(request_, vary, pointer, words):
    assert words in refusal(request_, **vary)[pointer]


def test_a_lift_too_low_for_the_scope_is_merged_away():
    answer = optimised(wall_on_slab(lift("a", 1.5, 0.5), lift("b", 1.5, 2.5)), lifts=exactly(2))
    assert (answer["input"]["feasible"], answer["feasible"]) == (False, True)
    assert min(one["height_m"] for one in lifts_of(answer)) >= 0.8


@pytest.mark.parametrize(("limit", "lowest"), [({}, 1.75), ({"min_chord_height_m": 3.5}, 3.5)])
def test_the_search_does_not_shrink_a_chord_to_escape_late_restraint(limit, lowest):
    answer = optimised(example(), lifts={"min_count": 3, "max_count": 6} | limit, bar_diameters_mm=[20, 25])
    tops = [wall["lifts"][-1]["height_m"] for plan in answer["plans"] for wall in plan["request"]["walls"]]
    assert min(tops) >= lowest


def test_what_a_plan_drops_from_the_input_is_named():
    request = wall_on_slab(concrete=concrete("C30/37", 42) | {"thermal_expansion_per_k": 1.2e-5})
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 25, "bar_spacing_mm": 100, "axis_distance_mm": 110}]
    answer = optimised(request, concretes=[{"concrete": concrete("C30/37", 42)}])
    assert {"overrides_replaced", "provided_position_dropped"} <= {warning["code"] for warning in answer["warnings"]}


def test_a_wall_placed_by_cover_alone_gets_a_plan_that_passes():
    for bars in ({"cover_mm": 50}, {"cover_mm": 50, "layer": "outer"}):
        request = wall_on_slab(reinforcement={"bar_diameter_mm": 25} | bars, foundation={"full_restraint": True})
        del request["slab"]
        assert designed(optimised(request)["plans"][0]["request"])["passed"] is True


def test_a_counted_length_scales_tonnes_and_costs_and_changes_no_plan():
    request = wall_on_slab(total_length_m=100, prices={"steel_per_t": 1500, "joint_per_m2": 25})
    whole, block = (optimised(request | more, pour_lengths_m=[10, 20, 50]) for more in ({}, {"counted_length_m": 20}))
    assert [plan["request"] for plan in block["plans"]] == [plan["request"] for plan in whole["plans"]]
    for one, other in zip([block["input"], *block["plans"]], [whole["input"], *whole["plans"]], strict=True):
        assert (one["length_m"], other["length_m"]) == (20, 100)
        assert one["steel_t"] == pytest.approx(other["steel_t"] / 5)
        assert one["cost"]["joints"] == pytest.approx(other["cost"]["joints"] / 5)
    assert "100 m of structure, though its longest pour has 20 m" in warning(whole, "length_is_not_the_pour")["message"]
    assert "length_is_not_the_pour" not in codes(block)


def test_a_whole_structure_is_told_to_send_the_request_of_a_block():
    faults = refusal({"rule_set": "MRZ-2025", "sections": [], "blocks": []})
    assert "take the `request` of one of the answer's `blocks`" in faults["/blocks"]
