import pytest

from tests.hardening.calling import accepting, caller, codes, faults, weights
from tests.hardening.examples import LINING_SIMULATION, NORMAL_MIX
from zwang.api.examples import FOLDER, example
from zwang.hardening.maturity.evaluation import evaluate_maturity
from zwang.hardening.schema.maturity import MaturityRequest
from zwang.hardening.schema.simulation import SimulationRequest
from zwang.hardening.simulation import simulate

STRENGTHS = [{"age_h": 12, "strength_mpa": 4}, {"age_h": 48, "strength_mpa": 20}, {"age_h": 96, "strength_mpa": 25}]
SITE_LOG = {"readings": None, "log": (FOLDER / "site-log.csv").read_text(encoding="utf-8")}


def steady(celsius, hours=24, first=0):
    return [{"time_h": hour, "sample_c": celsius} for hour in range(first, hours + 1)]


run = caller(evaluate_maturity, MaturityRequest, {"readings": steady(20)})


@pytest.mark.parametrize(("celsius", "rate"), [(30, 1.71838), (20, 1), (10, 0.56011)])
def test_arrhenius(celsius, rate):
    result = run(readings=steady(celsius), activation_energy_kj_per_mol=40)
    assert result.effective_age_h == pytest.approx(24 * rate, rel=5e-5)
    assert (result.passed, result.strength_mpa, result.temperature_time_factor_c_h, codes(result)) == (
        None,
        None,
        None,
        set(),
    )


@pytest.mark.parametrize(
    ("own", "energy"),
    [({}, 33.5 + 14.7), ({"activation_energy_kj_per_mol": 40, "activation_energy_slope_kj_per_mol_k": 1}, 50)],
)
def test_the_cold_slope_goes_with_the_default_energy_or_is_given(own, energy):
    assert run(readings=steady(10), **own).effective_age_h == pytest.approx(24 * 0.56011 ** (energy / 40), rel=1e-4)


@pytest.mark.parametrize(
    ("celsius", "datum", "factor", "age"), [(20, None, 480, 24), (10, None, 240, 12), (5, -10, 360, 12), (-5, 0, 0, 0)]
)
def test_nurse_saul(celsius, datum, factor, age):
    result = run(readings=steady(celsius), method="nurse_saul", datum_c=datum)
    assert (result.temperature_time_factor_c_h, result.effective_age_h) == pytest.approx((factor, age))


def test_strength_is_linear_in_the_logarithm_of_the_age():
    result = run(readings=steady(10, 60), method="nurse_saul", strengths=STRENGTHS, target_strength_mpa=12)
    assert (result.passed, result.target_effective_age_h, result.target_reached_after_h) == pytest.approx(
        (True, 24, 48)
    )
    assert result.history[48].strength_mpa == pytest.approx(12)


def test_target_just_out_of_reach_does_not_pass():
    assert [run(strengths=STRENGTHS, target_strength_mpa=target).passed for target in (11.999, 12.012)] == [True, False]
    assert [run(target_effective_age_h=target).passed for target in (24, 24.024)] == [True, False]


def test_specimens_stored_warmer_count_as_older():
    result = run(readings=steady(30), strengths=STRENGTHS, curing_c=30)
    assert result.strength_mpa == pytest.approx(12)


def test_calibration_is_never_extrapolated():
    young = run(readings=steady(20, 11), strengths=STRENGTHS, target_strength_mpa=1)
    old = run(readings=steady(20, 500), strengths=STRENGTHS, target_strength_mpa=26)
    assert (young.strength_mpa, young.passed, young.target_effective_age_h) == (None, False, 12)
    assert (old.strength_mpa, old.passed, old.target_effective_age_h) == (25, False, None)
    assert codes(young) == codes(old) == {"age_outside_calibration", "target_outside_calibration"}


def test_log_of_a_simulated_face_reaches_the_target_when_the_simulation_does():
    forecast = caller(simulate, SimulationRequest, LINING_SIMULATION)(outer_face=LINING_SIMULATION["inner_face"])
    log = [{"time_h": state.time_h, "sample_c": state.inner_face.temperature_c} for state in forecast.history]
    result = run(readings=log, mix=NORMAL_MIX, target_strength_mpa=4)
    assert result.target_reached_after_h == pytest.approx(forecast.target_reached_after_h, abs=0.05)
    assert result.strength_mpa == pytest.approx(forecast.history[-1].inner_face.strength_mpa, abs=0.02)


def test_example_names_the_first_row_that_has_the_target():
    result = run(**SITE_LOG, **example("site-log"))
    hour = next(point.time_h for point in result.history if (point.strength_mpa or 0) >= 20)
    assert result.target_reached_at == f"2025-10-08 {9 + hour - 24:02.0f}:00"
    assert (result.passed, result.log.rows, result.warnings) == (True, 73, [])


def test_hours_before_the_log_do_not_count():
    result = run(readings=steady(20, first=4))
    assert (result.effective_age_h, result.duration_h, codes(result)) == (20, 24, {"first_hours_not_counted"})


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        (SITE_LOG, "placing_at_first_row_assumed"),
        ({"readings": [*steady(20, 5), {"time_h": 6, "sample_c": 85}]}, "temperature_jumps"),
        ({"readings": steady(20)[::12]}, "gap_in_log"),
        ({"readings": steady(-2)}, "concrete_freezes"),
        ({"mix": NORMAL_MIX | {"activation_energy_kj_per_mol": 40}}, "cold_slope_added"),
    ],
)
def test_doubts_are_named(changes, code):
    assert code in codes(run(**changes))


def test_fahrenheit_without_a_unit_is_not_taken_for_hot_concrete():
    log = {"readings": None, "log": "Hours,Concrete\n0,68\n12,68\n24,68"}
    assert "may be °F" in faults(run, **log)["/log"]
    assert run(**log, log_format={"temperature_unit": "F"}).effective_age_h == pytest.approx(24)
    assert "may be °F" in faults(run, readings=None, log="Hours,Concrete\n0,44\n12,41\n24,38")["/log"]


@pytest.mark.parametrize("headings", ["Core [°C],Surface [°C],Air [°C]", "Core,Surface,Air"])
def test_the_warm_core_is_not_chosen_unasked_over_another_sensor(headings):
    log = {"readings": None, "log": f"Hours,{headings}\n0,20.0,20.0,5.0\n12,40.0,20.0,5.0\n24,40.0,20.0,5.0"}
    assert "log_format.sample_column" in faults(run, **log)["/log"]
    assert run(**log, log_format={"sample_column": "Surface"}).effective_age_h == pytest.approx(24)


def test_the_air_a_counter_and_a_battery_are_no_other_sensor():
    log = "No,Hours,Concrete [°C],Air [°C],Battery [V]\n1,0,20,5,3.6\n2,24,20,5,3.6"
    assert run(readings=None, log=log).effective_age_h == pytest.approx(24)


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"readings": None}, ""),
        ({"readings": steady(20)[::-1]}, "/readings/1"),
        ({"datum_c": 0}, "/datum_c"),
        ({"method": "nurse_saul", "mix": NORMAL_MIX}, "/mix"),
        ({"mix": NORMAL_MIX, "strengths": STRENGTHS}, "/strengths"),
        ({"strengths": STRENGTHS[1::-1]}, "/strengths/1"),
        ({"target_strength_mpa": 10}, "/target_strength_mpa"),
    ],
)
def test_refusals(changes, pointer):
    assert list(faults(run, **changes)) == [pointer]


def test_no_acceptance_makes_an_error_code_count():
    readings = [{"time_h": hour, "sample_c": 85 if hour == 12 else 20 + hour % 2 / 10} for hour in range(25)]
    accepted = accepting("verdict_depends_on_doubtful_readings", "/readings")
    result = run(readings=readings, target_effective_age_h=27, accepted=accepted)
    assert (result.passed, result.target_reached_after_h) == (None, None)
    assert weights(result)["verdict_depends_on_doubtful_readings"] == "doubt"
