"""Inputs within their bounds on which no strict pass may rest in silence."""

import pytest

from tests.eurocode.calling import area, message, run
from tests.hardening.calling import accepting
from zwang.api.examples import example
from zwang.eurocode.c766.crack_width import c766_crack_width
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.en_2004.checks.indirect_control import indirect_control
from zwang.eurocode.en_2004.checks.liquid_retaining import liquid_retaining
from zwang.eurocode.en_2004.checks.minimum_reinforcement import minimum_reinforcement
from zwang.eurocode.en_2023.crack_width import crack_width_2023

BARS = {"height_mm": 300, "cover_mm": 40, "bar_diameter_mm": 16, "bar_spacing_mm": 100}
LIMIT = {"crack_width_limit_mm": 0.3, "strict": True}
TIE = BARS | LIMIT | {"action": "tension", "steel_stress_mpa": 60}
TANK = BARS | LIMIT | {"cause": "load", "steel_stress_mpa": 60}
EDGE = BARS | LIMIT | {"cause": "edge_restraint", "restraint_degree": 0.5, "free_strain_mm_per_m": 0.3}
WALL = example("c766-crack-width") | LIMIT
LOADED = [(crack_width, TIE), (indirect_control, TIE), (liquid_retaining, TANK), (crack_width_2023, TIE)]
ROUTES = [*LOADED, (c766_crack_width, WALL)]
FAVOURABLE = "own_value_is_favourable"


def concrete(**own):
    return {"concrete": {"strength_class": "C30/37"} | own}


def still_open(result):
    return [(warning.code, warning.pointer) for warning in result.warnings if warning.is_open]


def assert_only_open(calculation, request, code, pointer):
    result = run(calculation, **request)
    assert (result.passed, still_open(result)) == (None, [(code, pointer)])
    assert run(calculation, **request | {"strict": False}).passed is True
    assert run(calculation, **request, accepted=accepting(code, pointer)).passed is True
    return message(result, code)


@pytest.mark.parametrize(("calculation", "section"), LOADED)
@pytest.mark.parametrize(
    ("own", "pointer"),
    [
        ({"effective_tensile_strength_mpa": 2}, "/effective_tensile_strength_mpa"),
        (concrete(tensile_strength_mpa=2), "/concrete/tensile_strength_mpa"),
        (concrete(tensile_strength_mpa=2) | {"effective_tensile_strength_mpa": 2}, "/effective_tensile_strength_mpa"),
        ({"steel_yield_strength_mpa": 700}, "/steel_yield_strength_mpa"),
    ],
)
def test_an_own_value_that_alone_meets_the_minimum_steel_is_open(calculation, section, own, pointer):
    # Eq. 7.1 asks 2.9·1500/500 = 8.7 cm²/m of a face. The edition of 2023 has k_h = 0.8.
    assert 2.9 * 1500 / 700 < area(12, 170) < 0.8 * 2.9 * 1500 / 500
    assert_only_open(calculation, section | own | {"bar_diameter_mm": 12, "bar_spacing_mm": 170}, FAVOURABLE, pointer)
    enough = run(calculation, **section | own)
    assert (enough.passed, FAVOURABLE in {warning.code for warning in enough.warnings}) == (True, False)


@pytest.mark.parametrize(
    ("own", "pointer", "usual"),
    [
        (concrete(aggregate="flint", thermal_expansion_per_k=9e-6), "/concrete/thermal_expansion_per_k", "1.2e-05"),
        ({"seasonal_drop_k": 0}, "/seasonal_drop_k", "20"),
        ({"drying_restraint_degree": 0}, "/drying_restraint_degree", "0.4"),
    ],
)
def test_the_width_with_the_value_of_c766_decides(own, pointer, usual):
    width = run(c766_crack_width, **WALL).crack_width_mm
    assert run(c766_crack_width, **WALL | own | {"crack_width_limit_mm": 1.001 * width}).passed is True
    text = assert_only_open(c766_crack_width, WALL | own | {"crack_width_limit_mm": 0.999 * width}, FAVOURABLE, pointer)
    assert f"standard's {usual} " in text


@pytest.mark.parametrize(("calculation", "section"), ROUTES)
@pytest.mark.parametrize(("diameter", "least"), [(16, 20), (25, 25)])
def test_a_cover_below_the_diameter_or_20_mm_is_open(calculation, section, diameter, least):
    bars = section | {"bar_diameter_mm": diameter}
    assert run(calculation, **bars | {"cover_mm": least}).passed is True
    assert_only_open(calculation, bars | {"cover_mm": least - 1}, "small_cover", "/cover_mm")


def test_sizing_warns_of_the_cover_too():
    sized = run(minimum_reinforcement, action="tension", height_mm=300, cover_mm=10, bar_diameter_mm=16, **LIMIT)
    assert ("small_cover", "/cover_mm") in still_open(sized)


@pytest.mark.parametrize(("calculation", "section"), ROUTES)
def test_bars_more_than_300_mm_apart_are_open(calculation, section):
    thick = section | {"bar_diameter_mm": 32}
    assert run(calculation, **thick | {"bar_spacing_mm": 300}).passed is True
    assert_only_open(calculation, thick | {"bar_spacing_mm": 305}, "bars_far_apart", "/bar_spacing_mm")


@pytest.mark.parametrize("calculation", [crack_width, crack_width_2023])
def test_bars_in_compression_may_lie_far_apart(calculation):
    top = {"cover_mm": 40, "bar_diameter_mm": 12, "bar_spacing_mm": 400}
    assert run(calculation, **BARS | LIMIT, moment_knm=60, opposite_face=top).passed is True


@pytest.mark.parametrize(
    ("calculation", "section", "field", "least"),
    [
        (c766_crack_width, WALL, "early_drop_k", 10),
        (c766_crack_width, WALL | {"height_mm": 250}, "early_drop_k", 5),
        (c766_crack_width, WALL, "early_restraint_degree", 0.1),
        (c766_crack_width, WALL, "late_restraint_degree", 0.1),
        (liquid_retaining, EDGE, "restraint_degree", 0.1),
        (liquid_retaining, EDGE, "free_strain_mm_per_m", 0.06),
    ],
)
def test_almost_no_restrained_strain_is_open(calculation, section, field, least):
    assert run(calculation, **section | {field: least}).passed is True
    assert_only_open(calculation, section | {field: 0.9 * least}, "low_restrained_strain", f"/{field}")
