"""A plan is held against what its structure states."""

import pytest

from tests.hardening.calling import accepting, codes, faults, weights
from tests.pours.plans import mix, pour, section

COOLER, WARMER, PLACING = "mix_cooler_than_structure", "mix_warmer_than_structure", "placing_outside_design"
# Nearly all the heat of this curve comes within days, so ΔT_adiab,7d is its ultimate rise.
MIX = mix(30, 10, 2)
SLAB = {"id": "S", "thickness_m": 2, "width_m": 7}
LIFT = {"id": "1", "thickness_m": 2, "height_m": 3}


def concrete(rise):
    return {"strength_class": "C30/37", "adiabatic_rise_7d_k": rise}


def plan(stated, slab=None, wall=None, lift=None, fresh_c=18, **changes):
    walls = [{"id": "W", "offset_m": 2.5, "lifts": [LIFT | (lift or {})]} | (wall or {})]
    usual = {
        "structure": {"slab": SLAB | (slab or {}), "walls": walls} | stated,
        "mix": MIX,
        "air": {"ambient_c": 10, "wind_speed_m_per_s": 2},
        "limits": {"peak_temperature_c": 53},
        "pours": [pour("S", fresh_concrete_c=fresh_c), pour("1", 120, fresh_concrete_c=fresh_c)],
        "duration_h": 240,
    }
    return section(**usual | changes)


def concerned(result, code):
    return [member for warning in result.warnings if warning.code == code for member in warning.members]


def test_a_plan_with_the_concrete_of_its_structure_passes():
    result = plan({"concrete": concrete(30)})
    assert (result.passed, codes(result) & {COOLER, WARMER, PLACING}) == (True, set())


@pytest.mark.parametrize(
    "stated", [{"concrete": concrete(45)}, {"concretes": [concrete(45) | {"id": "c"}], "concrete_id": "c"}]
)
def test_a_cooler_mix_gets_no_pass_where_the_designed_heat_breaks_the_limit(stated):
    result, as_designed = plan(stated), plan({}, mix=mix(45, 10, 2))
    assert (result.passed, weights(result)[COOLER], as_designed.passed) == (None, "doubt", False)
    assert [(member.passed, member.verdict.passed) for member in result.members] == [(None, None)] * 2
    (message,) = (warning.message for warning in result.warnings if warning.code == COOLER)
    assert float(message.split("the peak is ")[1].split()[0]) == pytest.approx(as_designed.peak_temperature_c, abs=0.2)
    assert plan(stated, accepted=accepting(COOLER, "/mix")).passed is True


def test_a_cooler_mix_is_a_note_where_the_designed_heat_keeps_the_limit():
    result = plan({"concrete": concrete(33)})
    assert (result.passed, weights(result)[COOLER]) == (True, "note")


@pytest.mark.parametrize("holder", ["wall", "lift"])
def test_a_warmer_mix_withholds_the_pass_of_its_own_pour(holder):
    stated = {"concrete": concrete(30), "concretes": [concrete(25) | {"id": "lean"}]}
    result = plan(stated, **{holder: {"concrete_id": "lean"}})
    assert concerned(result, WARMER) == ["1"]
    assert (result.passed, [member.passed for member in result.members]) == (None, [True, None])


def test_a_concrete_that_is_not_listed_is_refused():
    assert list(faults(lambda: plan({"concrete_id": "lean"}))) == ["/structure/concretes"]


@pytest.mark.parametrize(
    ("designed_k", "placed_k", "members"),
    [
        (None, 10, []),
        (None, 12, ["1"]),  # eq. 3.7 adds what lies above 10 K
        (7, 10, []),
        (7, 22, ["1"]),
        (15, 15, []),
        (-5, -5, []),
        (-5, 0, ["S", "1"]),  # designed as cooled
    ],
)
def test_concrete_may_be_no_warmer_against_the_air_than_designed(designed_k, placed_k, members):
    cases = [] if designed_k is None else [{"id": "case", "fresh_concrete_c": 20 + designed_k, "ambient_c": 20}]
    result = plan({"concrete": concrete(30), "placing_cases": cases}, fresh_c=10 + placed_k)
    assert concerned(result, PLACING) == members


def test_a_members_own_placing_goes_first_and_geometry_alone_states_none():
    own = {"placing": {"fresh_concrete_c": 25, "ambient_c": 5}}
    assert PLACING not in codes(plan({"concrete": concrete(30)}, lift=own, fresh_c=25))
    assert PLACING not in codes(plan({}, fresh_c=25))


@pytest.mark.parametrize(
    ("lift", "weight", "words"),
    [
        ({"recesses": [{"id": "r", "depth_m": 0.3}]}, "note", ["recesses", "strips"]),
        ({"shoring": {"method": "secant_piles"}}, "open", ["shoring", "strips"]),
    ],
)
def test_details_are_named_once_and_only_if_they_are_there(lift, weight, words):
    result = plan({}, slab={"pour_width_m": 3.5}, lift=lift)
    (warning,) = (one for one in result.warnings if one.code == "detail_not_in_section")
    assert (warning.weight, set(warning.members)) == (weight, {"S", "1"})
    assert [word for word in ("recesses", "shoring", "strips") if word in warning.message] == words
