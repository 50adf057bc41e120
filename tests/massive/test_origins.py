"""`?origins=true`, and the members of a warning."""

from functools import reduce

import pytest

from tests.massive.blocks.chance import real_whole
from tests.massive.blocks.locks import lock, whole
from tests.massive.structures import designed, example, layer, rows, warning
from tests.massive.studies.chance import real_structure
from zwang.core.errors import InputError

C30 = {"strength_class": "C30/37", "adiabatic_rise_7d_k": 40}


def at(request, pointer):
    steps = pointer.split("/")[1:]
    return reduce(lambda node, step: node[int(step) if isinstance(node, list) else step], steps, request)


def inputs_of(origins, member, *face):
    (own,) = (one for one in origins if one["member"] == member)
    if face:
        (own,) = (one for one in own["faces"] if (one["zone"], one["direction"]) == face)
    return {one["field"]: [*one["overrules"], one["pointer"]] for one in own["inputs"]}


def test_a_cover_comes_from_the_wall_and_the_slab_has_its_own_concrete(client):
    request = example()
    request["walls"][0]["reinforcement"] = {"cover_mm": 60, "faces": [{"zone": "top_chord", "bar_diameter_mm": 28}]}
    assert client.post("/design", json=request).json()["origins"] is None
    origins = client.post("/design?origins=true", json=request).json()["origins"]
    assert inputs_of(origins, "floor")["concrete"] == ["/concrete", "/slab/concrete"]
    assert inputs_of(origins, "west-3", "top_chord", "longitudinal") == {
        "cover_mm": ["/reinforcement/axis_distance_mm", "/walls/0/reinforcement/cover_mm"],
        "bar_diameter_mm": ["/reinforcement/bar_diameter_mm", "/walls/0/reinforcement/faces/0/bar_diameter_mm"],
    }
    assert inputs_of(origins, "east-3", "top_chord", "longitudinal") == {
        "axis_distance_mm": ["/reinforcement/axis_distance_mm"],
        "bar_diameter_mm": ["/reinforcement/bar_diameter_mm"],
    }


def test_a_mirrored_leg_leads_to_the_other_leg_and_a_placing_overrules_the_cases():
    request = example("lock-with-culverts")
    lift = request["walls"][0]["lifts"][0]
    lift["reinforcement"] = {"faces": [{"zone": "left_leg", "bar_diameter_mm": 28}]}
    lift["placing"] = {"fresh_concrete_c": 18, "ambient_c": 20}
    origins, image = designed(request, origins=True)["origins"], f"{request['walls'][1]['id']}/{lift['id']}"
    diameters = [inputs_of(origins, image, leg, "vertical")["bar_diameter_mm"][-1] for leg in ("left_leg", "right_leg")]
    assert diameters == ["/reinforcement/bar_diameter_mm", "/walls/0/lifts/0/reinforcement/faces/0/bar_diameter_mm"]
    assert inputs_of(origins, image)["placing"] == ["/placing_cases", "/walls/0/lifts/0/placing"]


def test_the_origins_of_a_block_lead_into_the_whole(client):
    request = lock()
    request["sections"][1]["reinforcement"] = {"cover_mm": 70}
    request["blocks"][2] |= {"reinforcement": {"cover_mm": 80}, "late_restraint": {"settlement_top_mpa": 0.5}}
    request["blocks"][2]["members"] = [{"id": "floor", "concrete": C30}]
    origins = client.post("/design/blocks?origins=true", json=request).json()["blocks"][2]["origins"]
    assert inputs_of(origins, "floor", "top", "longitudinal")["cover_mm"] == [
        "/reinforcement/cover_mm",
        "/sections/1/reinforcement/cover_mm",
        "/blocks/2/reinforcement/cover_mm",
    ]
    own = inputs_of(origins, "floor")
    assert own["concrete"] == ["/concrete", "/sections/1/slab/concrete", "/blocks/2/members/0/concrete"]
    assert own["pour_sequence"] == ["/blocks/2/pour_sequence"]
    assert own["late_restraint/sagging_curvature_per_m"] == ["/settlement"]
    assert own["late_restraint/settlement_top_mpa"] == ["/blocks/2/late_restraint/settlement_top_mpa"]
    assert "late_restraint/hogging_curvature_per_m" not in own


def seeded_answers():
    for seed in range(60):
        for request in (real_structure(seed), real_whole(seed)):
            try:
                answer = (whole if "blocks" in request else designed)(request, origins=True)
            except InputError:
                continue
            for block in answer.get("blocks", [{"result": answer, "origins": answer.get("origins")}]):
                yield request, block["result"], block["origins"]


def test_every_pointer_leads_to_the_value_that_the_result_used():
    faces = 0
    for request, result, origins in seeded_answers():
        for member in origins:
            own = [row for row in rows(result) if row["member"] == member["member"]]
            values = {one["field"]: at(request, one["pointer"]) for one in member["inputs"]}
            assert member["member"].endswith(at(request, member["pointer"])["id"])
            for row, face in zip(own, member["faces"], strict=True):
                bars = {one["field"]: at(request, one["pointer"]) for one in face["inputs"]}
                assert all(at(request, lost) is not None for one in face["inputs"] for lost in one["overrules"])
                assert row["bar_diameter_mm"] == bars["bar_diameter_mm"]
                assert row["axis_distance_mm"] == bars.get("axis_distance_mm", row["axis_distance_mm"])
                assert row["axis_distance_mm"] >= bars.get("cover_mm", 0) + row["bar_diameter_mm"] / 2
                assert (row["required_for_load_cm2_per_m"] or 0) == bars.get("required_for_load_cm2_per_m", 0)
                assert bool(row["check"]) == ("provided" in bars)
                assert row.get("crack_width_limit_mm") in (None, values["crack_width_limit_mm"])
                faces += 1
    assert faces > 2000


def test_every_warning_names_members_of_its_structure():
    warnings = 0
    for _, result, origins in seeded_answers():
        for one in result["warnings"]:
            assert one["members"], one
            assert {*one["members"]} <= {member["member"] for member in origins}
            warnings += 1
    assert warnings > 500


@pytest.mark.parametrize(
    ("bars", "code"), [({"cover_mm": 20}, "small_cover"), ({"provided": [layer(32, 300)]}, "wide_bar_spacing")]
)
def test_a_warning_about_a_wall_names_its_lifts_alone(bars, code):
    request = example()
    request["walls"][0]["reinforcement"] = bars
    assert warning(designed(request), code)["members"] == ["west-1", "west-2", "west-3"]


def test_a_warning_names_a_mirror_image_too_and_one_about_the_whole_names_all():
    request = example(early_only=True, late_restraint=None)
    request["walls"][1] = {"id": "east", "mirror_of": "west"}
    request["walls"][0]["lifts"][2]["thickness_m"] = 0.7
    answer = designed(request)
    assert warning(answer, "thin_member")["members"] == ["west-3", "east/west-3"]
    assert len(warning(answer, "early_only")["members"]) == 7


def test_a_warning_of_the_whole_gathers_the_members_of_its_blocks():
    request = lock()
    request["blocks"][1]["concrete"] = C30
    found = warning(whole(request), "block_value_not_inherited")
    assert (found["blocks"], found["members"]) == (["1"], ["floor"])
