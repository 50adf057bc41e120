"""Scope, the foil and overbreak in the verdicts of a lining."""

import pytest

from tests.hardening.calling import accepting, caller, faults, weights
from tests.hardening.examples import MIX_SELECTION, STRIPPING
from zwang.tunnel.schema.selection import MixSelectionRequest
from zwang.tunnel.schema.stripping import StrippingRequest
from zwang.tunnel.selection import select_mix
from zwang.tunnel.stripping import stripping_strength

WALL = {"restraint_degree": 0.2, "strain_capacity_mm_per_m": 0.1, "final_temperature_c": 8}
TESTED = [mix | {"illustrative": False} for mix in MIX_SELECTION["mixes"]]
WINTER, SPRING, SUMMER = MIX_SELECTION["seasons"]
SOUND = MIX_SELECTION | {"side_wall": WALL, "mixes": TESTED[:2], "seasons": [WINTER], "strict": True}
strip = caller(stripping_strength, StrippingRequest, STRIPPING)
select = caller(select_mix, MixSelectionRequest, SOUND)


def verdicts(result):
    return result.passed, [choice.passed for choice in result.choices]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"radius_m": 4}, "radius_outside_fit"),
        ({"thickness_m": 0.25}, "thickness_outside_fit"),
        ({"max_thickness_m": 0.9}, "thickness_outside_fit"),
        ({"strength_floor_mpa": 15, "bedding_modulus_mpa": 10}, "strength_above_15_mpa"),
    ],
)
def test_a_lining_out_of_scope_gets_no_pass_and_nobody_can_accept_that(changes, code):
    accepted = accepting(code, f"/{list(changes)[-1]}")
    result = strip(**changes, measured_strength_mpa=60, strict=False, accepted=accepted)
    assert (result.in_scope, result.passed) == (False, None)
    assert [warning.code for warning in result.warnings if warning.weight == "doubt"] == [code]
    assert "warning_not_acceptable" in weights(result)


def test_strong_concrete_is_no_doubt():
    assert strip(measured_strength_mpa=20).passed is True


@pytest.mark.parametrize(("measured", "passed"), [(4.05, None), (4.2, True)])
def test_a_low_modulus_is_open_below_the_4_12_mpa_of_the_papers_factor(measured, passed):
    assert strip(modulus_factor=0.5, measured_strength_mpa=measured).passed is passed


def test_a_sound_selection_passes_and_one_out_of_scope_does_not():
    assert verdicts(select()) == (True, [True])
    assert verdicts(select(radius_m=4, strict=False)) == (None, [False])


def test_a_lining_without_a_foil_is_open_and_says_why_it_seems_better():
    bonded = {"ground": SOUND["ground"] | {"foil": None}}
    result = select(**bonded)
    assert verdicts(result) == (None, [False])
    assert any("only because a foil insulates" in warning.message for warning in result.warnings)
    assert verdicts(select(**bonded, accepted=accepting("separating_foil_advised", "/ground/foil"))) == (True, [True])


def test_a_mix_holds_up_only_the_seasons_for_which_it_is_recommended():
    result = select(mixes=[TESTED[0], TESTED[1] | {"illustrative": True}], seasons=[WINTER, SPRING])
    assert [choice.recommended_mix for choice in result.choices] == ["rapid", "brisk"]
    assert verdicts(result) == (None, [True, False])
    assert select(mixes=[*TESTED[:2], TESTED[3] | {"illustrative": True}]).passed is True


@pytest.mark.parametrize(("restraint", "passed"), [(0.2, True), (0.35, None)])
def test_a_mild_final_temperature_is_open_if_the_coldest_would_crack_the_wall(restraint, passed):
    assert select(side_wall=WALL | {"final_temperature_c": 20, "restraint_degree": restraint}).passed is passed


def test_a_range_of_thickness_takes_the_worse_end_for_each_figure():
    summer = {"mixes": TESTED, "seasons": [SUMMER]}
    thin, thick, both = select(**summer), select(**summer, thickness_m=0.6), select(**summer, max_thickness_m=0.6)
    assert [own.required_strength_mpa for own in (thin, both)] == pytest.approx([4.12, 5.53], abs=0.005)
    assert [own.choices[0].recommended_mix for own in (thin, both)] == ["normal", "brisk"]
    for *ends, mix in zip(*(own.choices[0].mixes for own in (thin, thick, both)), strict=True):
        assert mix.strength_at_stripping_mpa == min(end.strength_at_stripping_mpa for end in ends)
        assert mix.utilisation == max(end.utilisation for end in ends)
    assert strip(modulus_factor=0.7, max_thickness_m=0.6, measured_strength_mpa=5).passed is False
    assert list(faults(strip, max_thickness_m=0.4)) == ["/max_thickness_m"]


@pytest.mark.parametrize(("restraint", "passed"), [(0.01, None), (0.09, None), (0.1, True)])
def test_a_side_wall_that_is_hardly_restrained_is_open(restraint, passed):
    result = select(side_wall=WALL | {"restraint_degree": restraint})
    assert verdicts(result) == (passed, [bool(passed)])
    assert ("low_restrained_strain" in weights(result)) is not bool(passed)


@pytest.mark.parametrize(("restraint", "passed", "weight"), [(0.2, True, "note"), (0.5, None, "open")])
def test_a_low_thermal_expansion_is_open_if_the_wall_would_crack_with_the_usual_one(restraint, passed, weight):
    wall = WALL | {"restraint_degree": restraint}
    assert select(side_wall=wall).passed is bool(passed)
    result = select(side_wall=wall | {"thermal_expansion_per_k": 5e-6})
    assert verdicts(result) == (passed, [bool(passed)])
    assert [one.weight for one in result.warnings if one.code == "own_value_is_favourable"] == [weight]
