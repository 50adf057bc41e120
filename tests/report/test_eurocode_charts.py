from xml.etree import ElementTree

import pytest

from tests.eurocode.calling import request_for
from tests.report.structures import pages_of
from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.report.eurocode.charts import crack_width_chart_svg

NAMESPACE = "{http://www.w3.org/2000/svg}"
SECTION = {"concrete": {"strength_class": "C30/37"}, "height_mm": 300, "cover_mm": 30, "crack_width_limit_mm": 0.3}
CHART = SECTION | {"action": "bending", "steel_stress_mpa": 320, "required_cm2_per_m": 15}
CHECK = SECTION | {"bar_diameter_mm": 16, "bar_spacing_mm": 125, "moment_knm": 110}


def words(picture):
    texts = ElementTree.fromstring(picture).iter(f"{NAMESPACE}text")
    return " ".join("".join(text.itertext()) for text in texts)


def drawn(client, query="", **changes):
    answer = client.post(f"/ec2/design-chart?format=svg{query}", json=CHART | changes)
    assert answer.headers["content-type"].startswith("image/svg+xml")
    return words(answer.content)


def checked(language="en", **changes):
    request = request_for(crack_width, **CHECK | changes)
    return crack_width_chart_svg(request, crack_width(request, Worksheet()), language)


def test_both_charts_with_the_crossing_and_the_region_of_choices(client):
    shown = drawn(client, name="<Tank & lid>")
    for expected in ("<Tank & lid>", "Bar spacing s", "ratio ρp,eff", "σs = 450 MPa", "Possible layouts at 320 MPa"):
        assert expected in shown
    assert "Ø ≈ 15.1" in shown
    at_crossing = request_for(
        crack_width, **SECTION, action="bending", steel_stress_mpa=320, bar_diameter_mm=15.1, bar_spacing_mm=119.4
    )
    assert crack_width(at_crossing, Worksheet()).crack_width_mm == pytest.approx(0.3, abs=0.001)


def test_one_chart_in_german(client):
    shown = drawn(client, "&lang=de&charts=ratio")
    assert "Zulässige Bewehrung für 0,3 mm Rissbreite" in shown
    assert "Stababstand s" not in shown


def test_warnings_are_printed_on_the_picture(client):
    assert "No single layer of usual bars" in drawn(client, crack_width_limit_mm=0.05)


def test_a_chart_with_no_curve_at_all(client):
    assert "At 320 MPa no buildable" in drawn(client, crack_width_limit_mm=0.05, curves=[{"steel_stress_mpa": 320}])


def test_a_check_is_marked_on_its_chart():
    assert "Ø16/125" in words(checked())
    assert "Bar spacing s" not in words(checked(bar_spacing_mm=None, bar_count=8, width_mm=1000))


WALL = {"action": "tension", "moment_knm": None, "cover_mm": 42, "bar_spacing_mm": 150}


def test_the_checked_stress_is_named_even_where_no_bars_meet_the_limit():
    assert "σs = 300 MPa: no permissible bars" in words(checked(**WALL, steel_stress_mpa=300))
    assert "no permissible bars" not in words(checked(**WALL, steel_stress_mpa=250))


def test_a_curve_of_a_single_diameter_is_drawn_as_a_dot(client):
    wall = SECTION | {"action": "tension", "cover_mm": 42, "curves": [{"steel_stress_mpa": 280}]}
    (curve,) = client.post("/ec2/design-chart", json=wall).json()["curves"]
    assert len(curve["points"] + curve["capped_points"]) == 1
    picture = ElementTree.fromstring(client.post("/ec2/design-chart?format=svg", json=wall).content)
    assert len(list(picture.iter(f"{NAMESPACE}circle"))) == 2


def test_the_report_gives_no_verdict_below_minimum_steel(client):
    sparse = {"action": "tension", "height_mm": 200, "bar_diameter_mm": 12, "bar_spacing_mm": 1000}
    answer = client.post("/ec2/crack-width/report", json=SECTION | sparse | {"steel_stress_mpa": 280})
    first_page = pages_of(answer.content)[0]
    assert "No verdict: see what is open" in first_page
    assert "5.80 cm²/m" in first_page


@pytest.mark.parametrize(
    "changes",
    [
        {"moment_knm": 10},
        {"moment_knm": 300},
        {"crack_width_limit_mm": None},
        {"axial_force_kn": -100},
        {"additional_bars": [{"bar_diameter_mm": 12, "bar_spacing_mm": 125}]},
    ],
)
def test_no_chart_where_none_can_agree_with_the_check(changes):
    assert checked(**changes) is None
