"""The estimate from the binder, and how well it does against CIRIA's design table."""

import pytest

from tests.hardening.calling import caller, codes, faults
from tests.hardening.examples import LINING_SIMULATION, MIX_SELECTION, NORMAL_MIX
from zwang.core.worksheet import UNRECORDED
from zwang.hardening.concrete import Concrete, Conductor
from zwang.hardening.faces import side_of
from zwang.hardening.mixes import binder
from zwang.hardening.mixes.from_data import make_mix
from zwang.hardening.schema.faces import Air, Face, Formwork
from zwang.hardening.schema.mix import MixProperties
from zwang.hardening.schema.mix_data import Binder, MixRequest
from zwang.hardening.solver.course import Course
from zwang.hardening.solver.grid import PlaneMember

estimate = caller(make_mix, MixRequest, {"id": "m"})
PORTLAND = {"content_kg_per_m3": 340}
HOURS = (12, 24, 48, 72, 168)


@pytest.mark.parametrize(
    ("formula", "arguments", "expected"),
    [
        (binder.heat_41h_with_ash, {"f": 0}, 352),
        (binder.heat_41h_with_ash, {"f": 30}, 248.7 * 1.032089),
        (binder.heat_41h_with_slag, {"g": 80}, (338.4 - 137.844) * 1.008038),
        (binder.ultimate_heat, {"Q_41": 300, "f": 30, "g": 0}, 300 / 0.841),
        (binder.ultimate_heat, {"Q_41": 300, "f": 0, "g": 50}, 300 / 0.765),
        (binder.first_part_exponent, {"f": 30, "g": 0}, 1.57),
        (binder.first_part_exponent, {"f": 0, "g": 50}, 1.165),
        (binder.second_part_half_time, {"f": 30, "g": 0}, 12.593),
        (binder.second_part_half_time, {"f": 0, "g": 50}, 9.44),
        (binder.second_part_start, {"f": 30, "g": 0}, 4.208),
        (binder.second_part_start, {"f": 0, "g": 50}, 4.125),
        (binder.adiabatic_heat, {"t": 10, "Q_ult": 400, "g": 50, "C": 2, "D": 6, "t_2": 4}, 180 * (1.5 - 0.309623)),
        (binder.adiabatic_heat, {"t": 1, "Q_ult": 400, "g": 0, "C": 2, "D": 6, "t_2": 4}, 200 * 0.0116555),
    ],
)
def test_worked_value(formula, arguments, expected):
    assert formula(**arguments) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("additions", "rises"),
    [({}, (28.1, 43.6, 50.5, 51.7, 52.9)), ({"slag_percent": 50}, (15.3, 25.0, 35.0, 40.2, 45.8))],
)
def test_mix_follows_the_adiabatic_curve_of_its_binder(additions, rises):
    result = estimate(binder=PORTLAND | additions)
    assert result.adiabatic_rise_7d_k == pytest.approx(rises[-1], abs=0.05)
    assert [result.adiabatic_history[hour].rise_k for hour in HOURS] == pytest.approx(rises, abs=0.7)
    assert (result.mix.estimated, "estimated_mix" in codes(result)) == (True, True)


def test_rise_follows_the_content_the_heat_and_the_capacity():
    own = PORTLAND | {"content_kg_per_m3": 170, "heat_41h_j_per_g": 176}
    result = estimate(binder=own, density_kg_per_m3=2000, specific_heat_j_per_kg_k=800)
    assert result.adiabatic_rise_7d_k == pytest.approx(52.9 / 4 * 1.5, abs=0.03)
    assert estimate(binder=PORTLAND | {"fly_ash_percent": 30}).adiabatic_rise_7d_k == pytest.approx(41.7, abs=0.05)


def test_slag_and_ash_together_are_refused():
    assert "not both" in faults(estimate, binder=PORTLAND | {"slag_percent": 30, "fly_ash_percent": 20})["/binder"]


def test_much_slag_warns_of_the_default_activation_energy():
    code, slag = "default_activation_energy_with_slag", PORTLAND | {"slag_percent": 50}
    assert code in codes(estimate(binder=slag)) - codes(estimate(binder=slag, activation_energy_kj_per_mol=40))


TABLE_OF_C766 = {"steel": (18, 28, 35, 43, 54), "timber": (28, 36, 42, 47, 55)}


@pytest.mark.parametrize("forms", TABLE_OF_C766)
@pytest.mark.parametrize(("activation", "lowest_k", "highest_k"), [((0, 0), -1.6, 1.1), ((33.5, 1.47), -5.3, 0)])
def test_design_table_of_ciria_c766(forms, activation, lowest_k, highest_k):
    """With no activation energy the heat follows the clock. With one, a cooler member hardens more slowly."""
    known = MixProperties(
        activation_energy_kj_per_mol=activation[0], activation_energy_slope_kj_per_mol_k=activation[1]
    )
    concrete = Concrete(Conductor(2.2, 2.4e6), binder.estimated_curve(Binder(340), known, "", UNRECORDED), *activation)
    side = side_of(Face(Air(4, 15), Formwork(forms)), "", 168, UNRECORDED)
    drops = [Course(PlaneMember(d, concrete, side, side), 20, 168).warmest_c.max() - 15 for d in (0.3, 0.5, 0.7, 1, 2)]
    assert all(lowest_k < ours - theirs < highest_k for ours, theirs in zip(drops, TABLE_OF_C766[forms], strict=True))


def test_every_result_that_uses_an_estimate_says_so(client):
    mix = NORMAL_MIX | {"illustrative": False, "estimated": True}
    bodies = {
        "/hardening/simulate": LINING_SIMULATION | {"mix": mix},
        "/hardening/maturity": {"readings": [{"time_h": h, "sample_c": 20} for h in (0, 1)], "mix": mix},
        "/tunnel/mix-selection": MIX_SELECTION | {"mixes": [mix]},
    }
    for path, body in bodies.items():
        assert "estimated_mix" in [warning["code"] for warning in client.post(path, json=body).json()["warnings"]]
        assert "an estimate" in client.post(path, json=body, params={"format": "svg"}).text


@pytest.mark.parametrize(("content", "warns"), [(100, True), (200, True), (220, False), (400, False)])
def test_more_heat_than_a_binder_has_is_named(content, warns):
    # 60 K in 2.4 MJ/(m³·K) take 720 J/g from 200 kg, and 655 J/g from 220 kg.
    result = estimate(binder={"content_kg_per_m3": content}, adiabatic_rise_7d_k=60)
    assert ("heat_implausible_for_binder" in codes(result)) == warns
