"""Real sections under several rule sets."""

import pytest

from tests.massive.structures import MFZ, codes, designed, example, rows
from tests.massive.studies.chance import real_structure
from tests.massive.studies.searching import TONNES, lift, wall_on_slab
from tests.massive.studies.test_compare import ALL, compared, thick_member_steel, values
from tests.tracing import assert_trace_recalculates
from zwang.core.errors import InputError

LOCK = example("lock-with-culverts")
CULVERT = {"from_left_m": 1, "width_m": 2}


def required(answer, *face):
    return [value["required_cm2_per_m"] for value in values(answer, *face)]


@pytest.mark.parametrize(
    ("face", "strength", "thickness_mm"),
    [
        (("1", "left_leg"), 0.85 * 2.6, 1800),
        (("1", "right_leg"), 0.85 * 2.6, 2200),
        (("east/1", "left_leg"), 0.85 * 2.6, 2200),
        (("2", "soffit"), 3.0, 2000),
        (("4", "top_chord"), 3.0, 3000),
        (("5", "crown"), 3.0, 3000),
    ],
)
def test_the_eurocode_column_takes_each_zone_with_its_own_thickness(face, strength, thickness_mm):
    assert required(compared(LOCK), *face)[2] == pytest.approx(thick_member_steel(strength, thickness_mm))


def test_an_edition_without_culverts_leaves_out_the_legs_and_the_lift_that_bridges_them():
    answer = compared(LOCK, trace=True)
    _, old, _ = answer["columns"]
    assert (old["not_covered"], old["steel_t"]) == (["1", "2", "east/1", "east/2"], None)
    assert values(answer, "2", "sides")[1]["status"] == "not_covered"
    assert not [step for step in answer["trace"] if step["subject"][:2] == ["MFZ-2011", "1"]]
    assert_trace_recalculates(answer["trace"])
    alone = wall_on_slab(lift("3", 4, 4), **MFZ) | {name: LOCK[name] for name in ("concrete", "reinforcement")}
    same = designed(alone | {"crack_width_limit_mm": 0.25, "watertight": True})["results"][-1]
    assert required(answer, "3", "sides")[1] == same["required_cm2_per_m"]


def test_what_is_doubtful_about_an_uncovered_lift_is_not_held_against_the_edition():
    answer = compared(wall_on_slab(lift("legs", 4, 3, culvert=CULVERT), lift("over", 4, 0.6), lift("a", 2, 3)))
    assert [(column["in_scope"], "thin_member" in codes(column)) for column in answer["columns"][:2]] == [
        (False, True),
        (True, False),
    ]


def test_without_a_chord_the_crown_has_the_surface_steel_and_is_weighed_with_it():
    answer = compared(LOCK)
    crown = values(answer, "5", "crown")[1]
    assert (crown["status"], crown["taken_from"], crown["required_cm2_per_m"]) == ("no_such_zone", "end_faces", 25)
    expected = (2 * 2.0 * (required(answer, "5", "sides")[1] + 25) + 3.0 * 25) * 190 * TONNES
    assert answer["columns"][1]["members"][5] == {"member": "5", "steel_t": pytest.approx(expected)}


@pytest.mark.parametrize(("side", "leg"), [("left", "left_leg"), ("right", "right_leg"), (None, "right_leg")])
def test_a_recess_in_a_leg_shows_the_steel_of_that_leg_or_of_the_heavier(side, leg):
    legs = lift("legs", 5, 3, culvert=CULVERT, recesses=[{"id": "niche", "depth_m": 0.1, "side": side}])
    answer = compared(wall_on_slab(legs, lift("over", 5, 2)))
    assert values(answer, "legs", "recess")[2]["taken_from"] == leg


def test_steel_for_load_is_the_floor_of_every_column():
    faces = [{"zone": zone, "required_for_load_cm2_per_m": 90} for zone in ("top_chord", "bottom")]
    answer = compared(wall_on_slab(reinforcement={"bar_diameter_mm": 25, "axis_distance_mm": 70, "faces": faces}))
    for face in (("a", "top_chord"), ("slab", "bottom")):
        assert {(value["required_cm2_per_m"], value["governs"]) for value in values(answer, *face)} == {(90, "load")}
    assert max(required(answer, "a", "sides")) < 90
    assert len({column["members"][1]["steel_t"] for column in answer["columns"]}) == 1


def test_existing_members_are_in_no_column_and_leave_the_totals_whole():
    request = wall_on_slab(lift("old", 2, 3, existing=True), lift("new", 1.5, 3))
    request["slab"]["existing"] = True
    answer = compared(request)
    assert {face["member"] for face in answer["faces"]} == {"new"}
    assert all(column["steel_t"] == column["members"][0]["steel_t"] for column in answer["columns"])


def test_an_edition_that_covers_no_new_member_is_refused():
    request = wall_on_slab(lift("legs", 4, 3, culvert=CULVERT), lift("over", 4, 2))
    request["slab"]["existing"] = True
    with pytest.raises(InputError) as error:
        compared(request)
    assert [fault.pointer for fault in error.value.faults] == ["/rule_sets/1"]


@pytest.mark.parametrize("settlement", [{"hogging_curvature_per_m": 1e-6}, {"transverse_settlement_top_mpa": 0.5}])
def test_every_kind_of_settlement_is_restraint_from_outside(settlement):
    answer = compared(example("slab-only", late_restraint=settlement))
    assert "settlement_is_external" in codes(answer)
    across = values(answer, "apron", "top", "transverse")[2]["effective_tensile_strength_mpa"]
    assert (across >= 3.0) == ("transverse_settlement_top_mpa" in settlement)


def test_the_comparison_speaks_german(client):
    answer = client.post("/design/compare?lang=de", json=example("studies/compare")).json()
    assert "Sekundärquellen" in answer["columns"][2]["warnings"][0]["message"]


@pytest.mark.parametrize("seed", [seed for seed in range(40) if seed not in (1, 3, 22)])  # /design refuses those
def test_a_random_real_section_has_the_faces_of_design_in_its_first_column(seed):
    request = real_structure(seed) | {"rule_set": "MRZ-2025"}
    answer = compared(request, [ALL[0], ALL[2]])
    found = [(face["member"], face["zone"], face["values"][0]["required_cm2_per_m"]) for face in answer["faces"]]
    assert sorted(found) == sorted(
        (row["member"], row["zone"], row["required_cm2_per_m"]) for row in rows(designed(request))
    )
    assert all(face["values"][1]["required_cm2_per_m"] > 0 for face in answer["faces"])


def test_a_recess_has_rows_only_in_its_wall_and_at_its_levels():
    niche = {"id": "niche", "depth_m": 0.3, "bottom_level_m": 4.5, "wall_id": "east"}
    west = {"id": "west", "offset_m": 0.5, "lifts": [lift("a", 1.5, 3), lift("b", 1.5, 3)], "recesses": [niche]}
    request = wall_on_slab(walls=[west, {"id": "east", "mirror_of": "west"}], mfz=MFZ["mfz"])
    (row,) = (row for row in compared(request)["faces"] if row["zone"] == "recess")
    (behind,) = (row for row in designed(request)["details"] if row["zone"] == "recess")
    assert (row["member"], row["values"][0]["required_cm2_per_m"]) == ("east/b", behind["required_cm2_per_m"])
