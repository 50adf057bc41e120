"""The grid and its two solvers against closed forms."""

from math import inf, pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

from zwang.core.errors import InputError
from zwang.section_heat.conduction import Conduction
from zwang.section_heat.grid import Grading, grid_of
from zwang.section_heat.isotherms import areas_above, isotherms_of, within
from zwang.section_heat.marching import Pace, march
from zwang.section_heat.network import network_of
from zwang.section_heat.periodic import swing_of
from zwang.section_heat.shapes import BOTTOM, TOP, Rect, Tile, around
from zwang.section_heat.surfaces import Patch, patch_of

CONDUCTIVITY, CAPACITY = 2.2, 2.4e6
DIFFUSIVITY = 3600 * CONDUCTIVITY / CAPACITY
GRADING = Grading(0.03, 1.17)


def concrete(*corners, **more):
    return Tile(Rect(*corners), CONDUCTIVITY, CAPACITY, **more)


def grid_for(tiles, grading=GRADING, most_cells=10**5):
    return grid_of(tiles, around(tile.rect for tile in tiles), grading, most_cells, "/structure")


def run(network, start_c, air_c, end_h, **options):
    steps = list(march(Conduction(network), np.full(network.size, start_c), [0, end_h], lambda _: air_c, **options))
    return np.concatenate([steps[-1][1], air_c]), len(steps)


def plate(thickness, transfer, depths, time_h):
    """The share of its first excess that a plate keeps while both faces cool: the Fourier series."""
    half, biot = thickness / 2, transfer * thickness / 2 / CONDUCTIVITY
    roots = np.array([brentq(lambda m: m * np.tan(m) - biot, n * pi, (n + 0.5) * pi - 1e-9) for n in range(200)])
    weights = 4 * np.sin(roots) / (2 * roots + np.sin(2 * roots)) * np.exp(-(roots**2) * DIFFUSIVITY * time_h / half**2)
    return np.cos(np.outer(depths / half - 1, roots)) @ weights


@pytest.mark.parametrize("time_h", [2, 24, 168])
@pytest.mark.parametrize(("sides", "ends"), [(5.6, 5.6), (4.5, 25.0)])
def test_a_rectangle_cools_as_the_product_of_two_plates_up_to_its_corners(time_h, sides, ends):
    resistances = 1 / np.array([[[sides] * 2, [sides] * 2, [ends] * 2, [ends] * 2]])
    network = network_of(grid_for([concrete(0, 0, 2, 3)]), resistances)
    patch = patch_of(network, run(network, 30.0, np.zeros(2), time_h)[0], 0)
    exact = 30 * np.outer(plate(2, sides, patch.across_m, time_h), plate(3, ends, patch.upwards_m, time_h))
    assert np.abs(patch.temperatures - exact).max() < 0.12


def test_tiles_of_one_material_behave_as_one_rectangle():
    def corner(tiles):
        network = network_of(grid_for(tiles), np.full((len(tiles), 4, 2), 0.1))
        return patch_of(network, run(network, 30.0, np.zeros(2), 48)[0], 0).temperatures[0, 0]

    parts = [concrete(0, 0, 0.7, 2), concrete(0.701, 0, 2, 1), concrete(0.7, 0.999, 2, 2)]
    assert corner(parts) == pytest.approx(corner([concrete(0, 0, 2, 2)]), abs=0.02)


def test_a_harmonic_swing_enters_a_half_space_as_in_the_closed_form():
    resistances = np.full((1, 4, 2), inf)
    resistances[0, TOP] = 0
    network = network_of(grid_for([concrete(0, -30, 1, 0)]), resistances)
    depth = sqrt(DIFFUSIVITY * 8766 / pi)
    exact = np.exp((1 + 1j) * network.grid.boxes[1] / depth)
    assert np.abs(swing_of(network, 8766)[:-2] - exact).max() < 0.003


def test_layers_and_a_foil_add_their_resistances():
    tiles = [concrete(0, 0, 1, 1, foil_m2_k_per_w=0.3), Tile(Rect(0, 1, 1, 1.5), 1.0, CAPACITY)]
    resistances = np.full((2, 4, 2), inf)
    resistances[0, BOTTOM], resistances[1, TOP] = 0, 0.2
    network = network_of(grid_for(tiles), resistances)
    load = np.zeros(network.size)
    top = network.grid.cells_of(1)[:, -1]
    load[top] = 10 * network.conductances[TOP, top]
    steady = np.linalg.solve(-network.inflow()[:, :-2].toarray(), load)
    flow = 10 / (1 / 2.2 + 0.3 + 0.5 + 0.2)
    below_foil = patch_of(network, np.append(steady, [0, 0]), 0).temperatures[3, -1]
    assert below_foil == pytest.approx(flow / 2.2)


def test_a_void_gets_its_own_air_once_it_is_closed():
    tiles = [concrete(0, 0, 3, 0.3), concrete(0, 0.3, 0.3, 4), concrete(2.7, 0.3, 3, 4), concrete(0, 4, 3, 4.3)]
    grid = grid_for(tiles)
    airs = np.array([0.0, 20.0])
    open_top, closed = (network_of(grid, np.full((count, 4, 2), 0.1)) for count in (3, 4))
    assert run(open_top, 0.0, airs, 500)[0][:-2].max() == 0
    wall = patch_of(closed, run(closed, 0.0, airs, 500)[0], 1).temperatures
    flow = 20 / (0.1 + 0.3 / 2.2 + 0.1)
    assert wall[[0, -1], wall.shape[1] // 2] == pytest.approx([0.1 * flow, 20 - 0.1 * flow], abs=0.05)


def test_refining_halves_every_cell_and_about_every_step():
    tiles = [concrete(0, 0, 2, 1)]
    coarse, fine = grid_for(tiles), grid_for(tiles, Grading(0.03, 1.17, 2))
    assert fine.across_m[::2] == pytest.approx(coarse.across_m)
    network = network_of(coarse, np.full((1, 4, 2), 0.1))
    few, many = (run(network, 30.0, np.zeros(2), 200, pace=Pace(refinement=level))[1] for level in (1, 2))
    assert 1.7 < many / few < 2.3


def test_steps_end_on_every_stop_even_under_air_that_no_step_can_follow():
    network = network_of(grid_for([concrete(0, 0, 0.2, 0.2)]), np.full((1, 4, 2), 0.001))
    stops = [0, 0.3, 0.3 + 1e-9, 0.7]
    steps = march(Conduction(network), np.zeros(network.size), stops, lambda time: np.full(2, 80 * np.sin(900 * time)))
    times = [time for time, _ in steps]
    assert set(stops[1:]) <= set(times)
    assert len(times) < 0.7 / 0.004 + 20


def test_too_many_cells_and_vanishing_tiles_are_refused():
    with pytest.raises(InputError, match=r"/structure: The grid would have .* the limit is 100"):
        grid_for([concrete(0, 0, 2, 2)], most_cells=100)
    with pytest.raises(InputError, match="thin"):
        grid_for([concrete(0, 0, 2, 2), concrete(2, 0, 2.001, 2)])


def test_isotherms_and_areas_of_a_plane_slope():
    patch = Patch(np.array([0.0, 4.0]), np.array([0.0, 1.0]), np.array([[10.0, 10.0], [30.0, 30.0]]))
    ((first, last),) = isotherms_of(patch, [15])
    assert (first[0], last[0]) == (1, 1)
    spans = [(ring[:, 0].min(), ring[:, 0].max()) for (ring,) in areas_above(patch, [-inf, 15, 25])]
    assert spans == [(0, 4), (1, 4), (3, 4)]
    assert [len(within([patch], Rect(left, 0, left + 1, 1))) for left in (-2, 1, 5)] == [0, 1, 0]
