from xml.etree import ElementTree

from tests.hardening import examples
from tests.hardening.calling import caller
from tests.hardening.examples import MIX_SELECTION, STRIPPING
from zwang.hardening.mixes.calorimetry import evaluate_calorimetry
from zwang.hardening.schema.calorimetry import CalorimetryRequest
from zwang.hardening.schema.simulation import SimulationRequest
from zwang.hardening.simulation import simulate
from zwang.report.hardening import charts, tunnel_charts
from zwang.tunnel.schema.selection import MixSelectionRequest
from zwang.tunnel.schema.stripping import StrippingRequest
from zwang.tunnel.selection import select_mix
from zwang.tunnel.stripping import stripping_strength


def words(picture):
    return " ".join(ElementTree.fromstring(picture).itertext())


def test_stress_curves_name_their_crossing_and_the_verdict():
    run = caller(stripping_strength, StrippingRequest, STRIPPING)
    assert "Crossing 5.78 MPa" in words(tunnel_charts.stripping_chart(run()))
    assert "Gemessen 0,3 MPa: nicht erfüllt" in words(
        tunnel_charts.stripping_chart(run(measured_strength_mpa=0.3), "de")
    )
    assert "Crossing" not in words(tunnel_charts.stripping_chart(run(thickness_m=0.3, bedding_modulus_mpa=300)))


def test_simulation_shows_strength_only_with_a_curve_and_carries_its_warnings():
    run = caller(simulate, SimulationRequest, examples.LINING_SIMULATION)
    text = words(charts.simulation_chart(run()))
    assert "4 MPa everywhere after" in text
    assert "The mix is illustrative" in text
    bare = run(mix=examples.NORMAL_MIX | {"strength_curve": None}, target_strength_mpa=None)
    assert "MPa" not in words(charts.simulation_chart(bare))


def test_calorimetry_shows_the_seven_day_rise():
    result = caller(evaluate_calorimetry, CalorimetryRequest, examples.CALORIMETRY)(language="de")
    text = words(charts.calorimetry_chart(result, "de"))
    assert f"= {result.adiabatic_rise_7d_k:.1f} K".replace(".", ",") in text
    assert "ist extrapoliert" in text


def test_selection_keeps_the_callers_ids_as_text():
    mix = examples.NORMAL_MIX | {"id": "<b>&x_{0}"}
    result = caller(select_mix, MixSelectionRequest, MIX_SELECTION)(mixes=[mix])
    assert all(season in words(tunnel_charts.selection_chart(result)) for season in ("winter", "spring", "summer"))
    assert "<b>&x_{0} (empfohlen)" in words(tunnel_charts.season_chart(result, result.choices[2], "de"))
