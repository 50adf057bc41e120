"""What is stated once reaches every block, and the nearest statement has the last word."""

from random import Random

import pytest

from tests.massive.blocks.chance import real_whole
from tests.massive.blocks.locks import lock, raft, refused, warned, whole
from tests.massive.structures import MFZ, designed, face, layer
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.massive.bars.layout import Layouts
from zwang.massive.bars.zones import FACES
from zwang.massive.schema.reinforcement import Reinforcement
from zwang.massive.statements import Origins, Statements, bar_entries, by_rank, joined

C30 = {"strength_class": "C30/37", "adiabatic_rise_7d_k": 40}


def requests(request):
    return [block["request"] for block in whole(request)["blocks"]]


@pytest.mark.parametrize(
    ("name", "of_section", "of_block"),
    [
        ("crack_width_limit_mm", 0.2, 0.15),
        ("watertight", False, True),
        ("concrete", C30, C30 | {"adiabatic_rise_7d_k": 45}),
        ("placing_cases", [{"id": "may", "fresh_concrete_c": 18, "ambient_c": 15}], []),
        ("steel_modulus_mpa", 190_000, 210_000),
        ("steel_yield_strength_mpa", 450, 550),
        ("bar_options", {"bar_spacings_mm": [150]}, {"bar_spacings_mm": [100]}),
    ],
)
def test_a_block_overrides_its_section_and_that_the_whole(name, of_section, of_block):
    request = lock()
    request["sections"][1][name], request["blocks"][2][name] = of_section, of_block
    found = [each.get(name) for each in requests(request)[:3]]
    assert found == [request.get(name), of_section, of_block if of_block != [] else None]


def test_late_restraint_is_inherited_field_by_field():
    request = lock()
    request["late_restraint"]["transverse_slab_gradient"] = True
    request["sections"][0]["late_restraint"] = {"winter_gradient_k": 9, "transverse_slab_gradient": False}
    head, chamber = (each["late_restraint"] for each in requests(request)[:2])
    assert (head["summer_gradient_k"], head["winter_gradient_k"], head["chord_depth_m"]) == (8, 9, 4)
    assert ("transverse_slab_gradient" in head, chamber["transverse_slab_gradient"]) == (False, True)


def test_a_blocks_own_settlement_replaces_that_side_of_the_trough_and_says_so():
    request = lock()
    request["blocks"][4]["late_restraint"] = {"settlement_top_mpa": 0.5}
    block = whole(request)["blocks"][4]
    assert (block["hogging_curvature_per_m"], block["settlement_top_mpa"]) == (0, pytest.approx(0.5))
    assert block["sagging_curvature_per_m"] == pytest.approx(4.9173e-6, rel=1e-4)
    assert warned(request, "settlement_replaced") == [("/blocks/4/late_restraint/settlement_top_mpa", ["4"])]


def test_a_curvature_replaces_an_inherited_stress():
    request = raft(late_restraint={"settlement_bottom_mpa": 1.0})
    request["blocks"][1]["late_restraint"] = {"sagging_curvature_per_m": 2e-5}
    assert [block["settlement_bottom_mpa"] for block in whole(request)["blocks"]] == pytest.approx([1.0, 0.62])


def test_one_block_may_leave_out_late_restraint():
    request = lock()
    request["blocks"][0]["early_only"] = True
    assert "late_restraint" not in requests(request)[0]
    assert warned(request, "early_only") == [("/blocks/0/early_only", ["upper head"])]


def test_a_foundation_serves_the_sections_without_a_slab():
    request = lock(foundation={"full_restraint": True})
    request["sections"][0] |= {"slab": None, "walls": request["sections"][0]["walls"][:1]}
    assert ["foundation" in each for each in requests(request)[:2]] == [True, False]


def test_members_change_one_block_alone():
    request = lock()
    request["blocks"][2]["members"] = [
        {"id": "3", "pour_length_m": 15, "reinforcement": {"provided": [layer(25, 100)]}},
        {"id": "west", "recesses": [{"id": "ladder", "depth_m": 0.5}]},
        {"id": "floor", "concrete": C30},
    ]
    other, own = (block["result"] for block in whole(request)["blocks"][1:3])
    assert face(other, "3", "sides")["check"] is None
    assert face(own, "east/3", "sides")["check"]["provided_cm2_per_m"] == pytest.approx(49.09, abs=0.01)
    assert [any(row["zone"] == "recess" for row in each["details"]) for each in (other, own)] == [False, True]
    changed = requests(request)[2]
    assert (changed["slab"]["concrete"], changed["walls"][0]["lifts"][2]["pour_length_m"]) == (C30, 15)


def test_a_blocks_value_that_does_not_reach_a_member_is_not_silent():
    request = lock()
    request["blocks"][1]["concrete"] = C30
    assert warned(request, "block_value_not_inherited") == [("/blocks/1/concrete", ["1"])]
    request["blocks"][1]["members"] = [{"id": "floor", "concrete": C30}]
    assert not warned(request, "block_value_not_inherited")


def test_mfz_names_the_settlement_that_it_ignores_and_the_factor_of_another_class():
    request = raft(**MFZ, settlement=lock()["settlement"])
    request["blocks"][1]["concrete"] = C30
    assert warned(request, "late_restraint_ignored") == [("/settlement", ["b0", "b1"])]
    assert warned(request, "strength_factor_of_other_class") == [("/blocks/1/concrete", ["b1"])]
    request["blocks"][1]["mfz"] = {"strength_factor": 1.1}
    assert not warned(request, "strength_factor_of_other_class")
    assert requests(request)[1]["mfz"] == {"strength_factor": 1.1, "season_factor": 0.9}
    assert whole(request)["verification"] == "unverified"


def test_faults_of_joined_bars_lead_to_the_level_that_states_them():
    request = lock()
    request["sections"][1]["reinforcement"] = {"faces": [{"zone": "top", "provided": [layer(25, 100), layer(25, 100)]}]}
    request["blocks"][2]["reinforcement"] = {"bar_diameter_mm": 28}
    assert list(refused(request)) == ["/sections/1/reinforcement/faces/0/provided/1/axis_distance_mm"]
    request = lock()
    request["blocks"][2]["reinforcement"] = {"cover_mm": 20}
    assert warned(request, "small_cover") == [("/blocks/2/reinforcement/cover_mm", ["2"])]
    request["blocks"][2]["reinforcement"] = {"faces": [{"zone": "top", "cover_mm": 70}] * 2}
    assert list(refused(request)) == ["/blocks/2/reinforcement/faces/1"]


def random_bars(random):
    def fields():
        options = {"bar_diameter_mm": random.randint(10, 32), "cover_mm": random.randint(40, 90)}
        options["provided"] = [layer(25, random.randint(100, 200))]
        return {name: value for name, value in options.items() if random.random() < 0.4}

    zones = [None, "sides", "top_chord", "crown", "left_leg", "bottom", "joint"]
    selectors = random.sample([(zone, way) for zone in zones for way in (None, "longitudinal", "vertical")], 5)
    return fields() | {"faces": [{"zone": zone, "direction": way} | fields() for zone, way in selectors]}


def test_joined_bars_give_every_face_what_it_inherits_from_the_levels():
    random = Random(13)
    for _ in range(150):
        holders = [Statements("", "", {"reinforcement": convert(Reinforcement, random_bars(random))}) for _ in range(3)]
        levels = [bar_entries(holder) for holder in holders]
        as_one = by_rank(joined(joined(levels[0], levels[1], Origins()), levels[2], Origins()))
        by_levels = tuple(entry for level in levels for entry in by_rank(level))
        for zones in FACES.values():
            for zone, way in ((zone, way) for zone, ways in zones.items() for way in ways):
                one, other = (Layouts().of_face(bars, (zone, way), False) for bars in (by_levels, as_one))
                for name in ("diameter_mm", "cover_mm", "provided"):
                    assert getattr(one, name) == getattr(other, name), (levels, zone, way)


def test_the_request_written_for_a_block_gives_the_result_of_that_block():
    compared = 0
    for seed in range(120):
        try:
            blocks = whole(real_whole(seed))["blocks"]
        except InputError:
            continue
        for block in blocks:
            alone = designed(block["request"])
            alone["warnings"] = [one for one in alone["warnings"] if one["code"] != "value_reaches_no_face"]
            assert alone | {"passed": None} == block["result"] | {"passed": None}, seed
            compared += 1
    assert compared > 100
