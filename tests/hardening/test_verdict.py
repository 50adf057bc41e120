"""Limits, sensors, and the hour at which the covers may come off."""

import pytest

from tests.hardening.calling import caller, codes, faults, weights
from tests.hardening.examples import NORMAL_MIX
from zwang.core.worksheet import Worksheet
from zwang.hardening.limits import check_limits
from zwang.hardening.schema.limits import ThermalLimits
from zwang.hardening.schema.simulation import SimulationRequest
from zwang.hardening.simulation import simulate

AIR = {"ambient_c": 10, "wind_speed_m_per_s": 3}
MATS = {"thermal_resistance_m2_k_per_w": 0.3}
GROUND = {"ground": {"temperature_c": 5}}
ACI = {"peak_temperature_c": 70, "difference_k": 19}


def covered(until=None, air=AIR):
    off = {"removed_after_h": until}
    face = {"air": air, "formwork": {"material": "timber"} | off, "insulation": MATS | off}
    return {"inner_face": face, "outer_face": face}


WALL = {"thickness_m": 1.2, "fresh_concrete_c": 15, "duration_h": 500, "mix": NORMAL_MIX, "limits": ACI} | covered()
run = caller(simulate, SimulationRequest, WALL)


@pytest.mark.parametrize(
    ("limit", "figure", "code"),
    [
        ("peak_temperature_c", "peak_temperature_c", "peak_above_limit"),
        ("difference_k", "largest_core_to_face_k", "difference_above_limit"),
    ],
)
def test_limit_holds_up_to_its_value(limit, figure, code):
    value = getattr(run(), figure)
    holds, fails = run(limits={limit: value}), run(limits={limit: value / 1.001})
    assert (holds.passed, fails.passed) == (True, False)
    assert code in codes(fails) - codes(holds)


def test_usual_difference_only_warns_and_yields_to_a_limit():
    bare = {"inner_face": {"air": AIR}, "outer_face": {"air": AIR}}
    unlimited, generous = run(**bare, limits=None), run(**bare, limits={"difference_k": 35})
    assert (unlimited.passed, generous.passed) == (None, True)
    assert "Above about 19 K" in next(w.message for w in unlimited.warnings if w.pointer == "/inner_face")
    assert "large_temperature_difference" not in codes(generous)


def test_ground_counts_unless_the_limits_say_otherwise():
    raft = {"thickness_m": 2.5, "outer_face": GROUND}
    every, air_only = run(**raft), run(**raft, limits=ACI | {"free_faces_only": True})
    assert (every.passed, [face.passed for face in every.faces]) == (False, [True, False])
    assert (air_only.passed, [face.passed for face in air_only.faces]) == (True, [True, None])


@pytest.mark.parametrize("changes", [{"duration_h": 12}, {"duration_h": 100} | covered(120)])
def test_run_that_ends_before_the_worst_does_not_pass(changes):
    result = run(**changes)
    assert (result.passed, result.verdict.difference_passed, result.earliest_removal_after_h) == (None, True, None)
    assert {"run_too_short_for_verdict", "removal_not_reached"} <= codes(result)


def test_warmest_point_away_from_the_middle_is_named():
    one_sided = {"outer_face": {"air": AIR}}
    limit = run(**one_sided).largest_core_to_face_k + 0.1
    assert "spread_above_limit" in codes(run(**one_sided, limits={"difference_k": limit}))


def test_covers_stay_until_the_core_is_within_the_limit_of_the_air():
    result = run(output_interval_h=0.1)
    hour = result.earliest_removal_after_h
    assert result.history[round(hour * 10)].core.temperature_c == pytest.approx(10 + 19, abs=0.02)
    assert (run(**covered(hour)).passed, run(**covered(48)).passed) == (True, False)
    assert run(**covered(48)).earliest_removal_after_h == pytest.approx(hour)
    assert "removal_ignores_strength" in codes(result)
    assert "covers_off_too_early" in codes(run(**covered(hour - 1))) - codes(run(**covered(hour + 1)))


def test_cold_nights_delay_the_removal_until_the_limit_holds():
    swinging = AIR | {"wind_speed_m_per_s": 10, "daily_swing": {"amplitude_k": 12, "warmest_after_h": 6}}
    hour = run(**covered(air=swinging), duration_h=700).earliest_removal_after_h
    steady = run(**covered(air=swinging | {"daily_swing": None})).earliest_removal_after_h
    assert hour > steady + 24
    assert run(**covered(hour, swinging), duration_h=700).passed


def test_steel_forms_wait_for_the_strength_alone():
    face = {"air": AIR, "formwork": {"material": "steel"}}
    assert run(inner_face=face, outer_face=face).earliest_removal_after_h is None
    result = run(inner_face=face, outer_face=face, target_strength_mpa=10)
    assert result.earliest_removal_after_h == result.target_reached_after_h > 0


def test_later_of_strength_and_cooling_counts():
    assert run(target_strength_mpa=5).earliest_removal_after_h == run().earliest_removal_after_h
    thin = run(thickness_m=0.1, target_strength_mpa=22)
    assert thin.earliest_removal_after_h == thin.target_reached_after_h


def test_sensors_read_the_profile_at_their_depth():
    places = [("inner_face", 0), ("outer_face", 0), ("outer_face", 0.6), ("inner_face", 0.05), ("outer_face", 1.15)]
    result = run(outer_face=GROUND, sensors=[{"id": "s", "face": face, "depth_m": depth} for face, depth in places])
    state = result.history[24]
    inner, outer, core, near, same = (sensor.history[24].temperature_c for sensor in result.sensors)
    assert [inner, outer, core] == pytest.approx(
        [at.temperature_c for at in (state.inner_face, state.outer_face, state.core)]
    )
    # Near the face the slope is the heat lost through the covers, over the conductivity.
    assert near - inner == pytest.approx(0.05 * (inner - 10) / (0.45 + 1 / 17.45) / 2.2, rel=0.1)
    assert near == pytest.approx(same)
    assert result.sensors[1].largest_core_to_sensor_k == pytest.approx(result.faces[1].largest_core_to_face_k)


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"limits": {}}, "/limits"),
        ({"sensors": [{"id": "s", "face": "inner_face", "depth_m": 5}]}, "/sensors/0/depth_m"),
    ],
)
def test_refusals(changes, pointer):
    assert list(faults(run, **changes)) == [pointer]


def test_heat_beyond_the_test_is_open_only_if_the_peak_needs_it():
    def weight(measured_h):
        curve = WALL["mix"]["heat_curve"] | {"measured_to_effective_age_h": measured_h}
        return weights(run(mix=WALL["mix"] | {"heat_curve": curve}))["heat_curve_extrapolated"]

    result = run()
    at_peak = min(result.history, key=lambda at: abs(at.time_h - result.peak_after_h)).core.effective_age_h
    assert [weight(share * at_peak) for share in (0.9, 1.1)] == ["open", "note"]


def test_a_limit_of_ones_own_goes_before_our_70_degrees():
    hot = {"fresh_concrete_c": 45}
    limits = ({"difference_k": 50}, {"peak_temperature_c": 99})
    assert [weights(run(**hot, limits=own))["high_temperature"] for own in limits] == ["open", "note"]


@pytest.mark.parametrize(
    ("peak", "difference", "pointers"), [(75, 25, []), (76, 25, ["/peak"]), (75, 26, ["/face"]), (91, 51, [])]
)
def test_a_wide_limit_is_open_where_the_pour_needs_it(peak, difference, pointers):
    sheet = Worksheet()
    check_limits(peak, {"/face": difference}, ThermalLimits(90, 50), "/peak", sheet)
    assert [one.pointer for one in sheet.notices([]) if one.code == "own_limit_is_wider" and one.is_open] == pointers


@pytest.mark.parametrize(("hours", "passed"), [(1, None), (8, True)])
def test_forms_that_come_off_before_the_concrete_stands_are_open(hours, passed):
    face = {"air": AIR, "formwork": {"material": "steel", "removed_after_h": hours}}
    tested = NORMAL_MIX | {"illustrative": False}
    result = run(inner_face=face, outer_face=face, thickness_m=0.4, mix=tested, strict=True)
    assert (result.passed, "forms_off_very_early" in codes(result)) == (passed, not passed)
