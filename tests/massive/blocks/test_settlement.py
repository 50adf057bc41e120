"""The curvature from a trough or from bending moments."""

from math import cos, dist, pi, sqrt
from random import Random

import numpy as np
import pytest
from scipy.interpolate import CubicSpline, make_smoothing_spline

from tests.massive.blocks.locks import lock, moments, raft, refused, trough, warned, whole
from zwang.massive.blocks.settlement.spline import smoothing_spline


def curvatures(request):
    return [(each["sagging_curvature_per_m"], each["hogging_curvature_per_m"]) for each in whole(request)["blocks"]]


def wave(step, digits, depth=10):
    """20 + depth·(1 − cos)/2 over 200 m. It sags by depth/2·(2π/200)² in the middle."""
    return [
        (x, round(20 + depth * (1 - cos(2 * pi * x / 200)) / 2, digits)) for x in np.arange(0, 200.1, step).tolist()
    ]


@pytest.mark.parametrize("seed", range(5))
def test_the_spline_is_scipys_at_the_residual_asked_for(seed):
    random = Random(seed)
    stations = sorted(random.sample(range(300), 5 + 9 * seed))
    values = [10 * cos(x / 40) + random.uniform(-0.5, 0.5) for x in stations]
    theirs = make_smoothing_spline(np.array(stations, float), values, lam=500)
    ours = smoothing_spline(stations, values, dist(values, theirs(stations)) / sqrt(len(values)))
    between = np.linspace(stations[0], stations[-1], 50)
    assert [ours.at(x) for x in between] == pytest.approx(theirs(between), abs=1e-6)
    assert [ours.second_derivative.at(x) for x in between] == pytest.approx(theirs(between, 2), abs=1e-8)


@pytest.mark.parametrize("stations", [[0, 10, 30], [0, 10, 30, 35], [0, 50, 50.01, 100, 100.01, 400]])
def test_few_or_close_points_give_the_natural_spline_through_the_fitted_values(stations):
    values = [(-1) ** n * 3.0 for n in range(len(stations))]
    ours = smoothing_spline(stations, values, 0.3)
    assert dist(values, ours.values) / sqrt(len(values)) == pytest.approx(0.3)
    natural = CubicSpline(stations, ours.values, bc_type="natural")
    assert ours.second_derivative.values == pytest.approx(natural(stations, 2), abs=1e-6)


@pytest.mark.parametrize(("step", "digits", "error"), [(5, 0, 0.25), (10, 1, 0.15), (0.25, 1, 0.15)])
def test_rounded_values_keep_the_curvature_of_the_true_trough(step, digits, error):
    found = curvatures(raft("A" * 10, settlement=trough(wave(step, digits), 10**-digits)))
    assert found[4] == (pytest.approx(5e-3 * (2 * pi / 200) ** 2, rel=error), 0)
    assert found[1][1] > 0


def test_a_cluster_of_close_points_keeps_the_curvature_of_the_true_trough():
    stations = sorted([*range(0, 201, 5), *(82.01 + 0.03 * n for n in range(300))])
    points = [(x, round(25 - 5 * cos(2 * pi * x / 200), 3)) for x in stations]
    found = curvatures(raft("A" * 10, settlement=trough(points, 0.001)))
    assert found[4] == (pytest.approx(5e-3 * (2 * pi / 200) ** 2, rel=0.03), 0)


def test_a_cluster_that_cannot_be_fitted_accurately_is_refused():
    stations = sorted([*range(0, 5001, 250), *(2050 + 0.0021 * n for n in range(200))])
    points = [(x, round(30 + 20 * cos(x / 1250))) for x in stations]
    assert "almost one station" in refused(raft(settlement=trough(points, 1)))["/settlement/points"]


def test_a_blocks_hash_does_not_depend_on_the_last_digits_of_its_curvature():
    def hashes(factor):
        request = raft(settlement=moments([(0, 100 * factor), (40, -70 * factor)]))
        return [block["result"]["input_hash"] for block in whole(request)["blocks"]]

    assert hashes(1) == hashes(1 + 1e-12) != hashes(1.0001)


def test_the_result_has_the_curve_and_its_residual():
    fitted = whole(lock())["settlement"]
    residuals = [point["settlement_mm"] - point["fitted_mm"] for point in fitted["points"]]
    assert [point["residual_mm"] for point in fitted["points"]] == residuals
    assert fitted["rms_residual_mm"] == pytest.approx(0.1 / sqrt(12))
    assert fitted["greatest_residual_mm"] == max(map(abs, residuals))
    assert fitted["depth_mm"] == pytest.approx(26.2 + 2.7 * 80 / 190 - 22.1)
    assert max(point["curvature_per_m"] for point in fitted["curve"]) == pytest.approx(7.3539e-6, rel=1e-3)
    assert [fitted["curve"][end]["station_m"] for end in (0, -1)] == [0, 190]


@pytest.mark.parametrize("pairs", [[(0, 10), (40, 14)], [(0, 10), (10, 11), (20, 11), (30, 12), (40, 13)]])
def test_a_tilt_bends_nothing_and_may_hide_a_trough(pairs):
    request = raft(settlement=trough(pairs, 1))
    assert (whole(request)["settlement"]["straight"], curvatures(request)) == (True, [(0, 0), (0, 0)])
    assert warned(request, "trough_too_coarse") == [("/settlement/resolution_mm", ["b0", "b1"])]


@pytest.mark.parametrize(("depth", "warns"), [(19, True), (20, False)])
def test_a_resolution_over_a_twentieth_of_the_depth_warns(depth, warns):
    assert bool(warned(raft("A" * 10, settlement=trough(wave(10, 0, depth), 1)), "trough_too_coarse")) is warns


def test_a_resolution_finer_than_the_values_warns():
    request = raft("A" * 10, settlement=trough(wave(2, 0), 0.1))
    assert warned(request, "trough_coarser_than_stated")
    assert warned(request, "high_settlement_stress")


def test_settlements_counted_upwards_warn():
    assert warned(raft("A" * 10, settlement=trough((x, -s) for x, s in wave(10, 1))), "trough_is_heave")


def test_a_moment_gives_its_curvature_between_the_ends_of_each_block():
    """E·I = 31000·10·2³/12 MN·m². At 20 m the moment is 5, and a stress is M over W = 6.667 m³."""
    request = raft(settlement=moments([(0, 0), (10, 10), (30, 0), (50, -8)]))
    stiffness = 31000 * 10 * 8 / 12
    expected = [(10 / stiffness, 0), (5 / stiffness, 4 / stiffness)]
    assert curvatures(request) == [pytest.approx(pair, rel=1e-5) for pair in expected]
    second = whole(request)["blocks"][1]
    assert (second["settlement_bottom_mpa"], second["settlement_top_mpa"]) == pytest.approx((0.75, 0.6), rel=1e-5)


def test_a_moment_meets_each_members_own_modulus():
    """A slab of 20 m² at 1 m with E = 31000, and a wall of 8 m² at 4 m with 15500. So z_E = 1.5 m."""
    request = raft("F", settlement=moments([(0, 100), (20, 100)]), late_restraint=lock()["late_restraint"])
    soft = request["concrete"] | {"elastic_modulus_mpa": 15500}
    lift = {"id": "lift", "thickness_m": 2, "height_m": 4}
    request["sections"][0]["walls"] = [{"id": "wall", "offset_m": 4, "concrete": soft, "lifts": [lift]}]
    stiffness = 31000 * (80 / 12 + 20 * 0.5**2) + 15500 * (128 / 12 + 8 * 2.5**2)
    assert curvatures(request) == [pytest.approx((100 / stiffness, 0))]
