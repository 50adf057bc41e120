"""What is open in a section, and how the bars or the engineer close it."""

import pytest

from tests.eurocode.calling import codes, run
from tests.hardening.calling import accepting, weights
from zwang.api.examples import example
from zwang.eurocode.c766.crack_width import c766_crack_width
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.en_2004.checks.indirect_control import indirect_control
from zwang.eurocode.en_2004.checks.liquid_retaining import liquid_retaining
from zwang.eurocode.en_2004.checks.minimum_reinforcement import minimum_reinforcement
from zwang.eurocode.en_2023.crack_width import crack_width_2023

BARS = {"height_mm": 300, "cover_mm": 35, "bar_diameter_mm": 16, "bar_spacing_mm": 125}
SLAB = BARS | {"action": "bending", "steel_stress_mpa": 200, "crack_width_limit_mm": 0.3}
TANK = BARS | {"cause": "end_restraint"}
ANNEX = {"parameter_set": "german_annex", "height_mm": 500, "steel_stress_mpa": 260}


@pytest.mark.parametrize(
    ("calculation", "section", "given", "other", "code"),
    [
        (crack_width, SLAB, {"k_3": 2}, {}, "own_value_is_favourable"),
        (indirect_control, SLAB, {"k_4": 0.3}, {}, "own_value_is_favourable"),
        (
            crack_width,
            SLAB,
            {"concrete": {"strength_class": "C30/37", "tensile_strength_mpa": 4}},
            {},
            "own_value_is_favourable",
        ),
        (crack_width, BARS | {"moment_knm": 42}, {}, {"assume_cracked": True}, "section_uncracked"),
        (crack_width, SLAB | ANNEX, {"load_duration": "short_term"}, {}, "annex_may_fix_k_t"),
        (crack_width_2023, SLAB, {}, {"bond": "poor"}, "good_bond_assumed"),
        (c766_crack_width, example("c766-crack-width"), {"bond": None}, {}, "good_bond_assumed"),
        (liquid_retaining, TANK, {"cracking_age_days": 3}, {}, "early_cracking_only"),
    ],
)
def test_the_width_with_the_less_favourable_value_decides(calculation, section, given, other, code):
    def checked(changes, limit, *, strict=True):
        return run(calculation, **section | changes | {"crack_width_limit_mm": limit, "strict": strict})

    wider = checked(other, 0.5).crack_width_mm
    covered, short = checked(given, wider * 1.001), checked(given, wider * 0.999)
    assert (covered.passed, weights(covered)[code]) == (True, "note")
    assert (short.passed, weights(short)[code]) == (None, "open")
    assert checked(given, wider * 0.999, strict=False).passed is True


def test_a_wider_limit_is_open_only_if_the_bars_need_it():
    lax = SLAB | {"crack_width_limit_mm": 0.5, "exposure_class": "XC4", "strict": True}
    results = [run(crack_width, **lax | {"steel_stress_mpa": stress, "bar_spacing_mm": 200}) for stress in (200, 300)]
    assert [(result.crack_width_mm <= 0.3, result.passed) for result in results] == [(True, True), (False, None)]


def test_bars_that_cannot_be_placed_get_no_pass_until_that_is_accepted():
    crowded = SLAB | {"height_mm": 700, "bar_diameter_mm": 25, "bar_spacing_mm": 30, "steel_stress_mpa": 100}
    assert run(crack_width, **crowded).passed is None
    assert run(crack_width, **crowded, accepted=accepting("bars_too_close", "/bar_spacing_mm")).passed is True


def test_too_little_steel_cannot_be_accepted():
    sparse = SLAB | {"action": "tension", "bar_diameter_mm": 8, "steel_stress_mpa": 60}
    result = run(crack_width, **sparse, accepted=accepting("below_minimum_reinforcement", "/bar_spacing_mm"))
    assert (result.utilisation < 1, result.passed, "warning_not_acceptable" in codes(result)) == (True, None, True)


@pytest.mark.parametrize(("width", "passed"), [(None, True), (400, None)])
def test_only_a_beam_lacks_steel_in_its_web(width, passed):
    deep = SLAB | {"height_mm": 1200, "bar_diameter_mm": 25, "width_mm": width}
    assert run(crack_width, **deep, strict=True).passed is passed


def test_a_route_without_a_verdict_takes_acceptances_and_says_that_strict_does_nothing():
    early = {"action": "tension", "height_mm": 300, "cracking_age_days": 3, "strict": True}
    result = run(minimum_reinforcement, **early, accepted=accepting("early_cracking_only", "/cracking_age_days"))
    assert not any(warning.is_open for warning in result.warnings)
    assert "input_not_used" in codes(result)
