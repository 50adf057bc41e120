"""Lays a casting plan out on the grid: the ground and existing concrete first, then the pours in order of time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from math import inf, sqrt

import numpy as np

from zwang.hardening.concrete import Conductor
from zwang.hardening.faces import GroundSide
from zwang.hardening.solver.grid import ROCK_DEPTHS
from zwang.pours.plan import Casting, CastingPlan
from zwang.pours.schema.request import MOST_CELLS
from zwang.section_heat.conduction import Conduction
from zwang.section_heat.grid import Array, CellGrid, Grading, grid_of
from zwang.section_heat.network import AIRS, SECONDS_PER_HOUR, network_of
from zwang.section_heat.shapes import SIDES, TOP, Rect, Tile, around

FINEST_M = 0.03
GROWTH = 1.17
FEWEST_CELLS_ACROSS = 14
# A leg or a slab thinner than this does not make the whole grid finer still.
THINNEST_M = 0.1


@dataclass(frozen=True)
class LaidPour:
    casting: Casting
    tiles: range
    cells: slice


@dataclass(frozen=True)
class PlanLayout:
    plan: CastingPlan
    grid: CellGrid
    ground_tiles: int
    pours: Sequence[LaidPour]
    start_c: Array
    """Of every cell, when it first appears."""

    def present_at(self, time_h: float) -> Sequence[LaidPour]:
        return [pour for pour in self.pours if pour.casting.cast_h <= time_h]

    def has_void(self) -> bool:
        """Whether all the pours together close off some air."""
        network = self.conduction_at(self.plan.duration_h).network
        return bool((network.neighbours > network.size).any())

    def conduction_at(self, time_h: float) -> Conduction:
        """With the pours, covers and pipes of that hour."""
        present, airs = self.present_at(time_h), self.plan.airs
        count = present[-1].tiles.stop if present else self.pours[0].tiles.start
        resistances = np.full((count, len(SIDES), AIRS), [1 / air.conductance(time_h) for air in airs])
        resistances[: self.ground_tiles, :TOP] = inf
        sink_rates, sink_c = np.zeros((2, self.grid.starts[count]))
        for pour in present:
            for side in SIDES:
                covered = [replace(air, covers=pour.casting.covers_on(side)) for air in airs]
                resistances[pour.tiles, side] = [1 / air.conductance(time_h) for air in covered]
            if (pipes := pour.casting.pipes) and pipes.runs_at(time_h):
                sink_rates[pour.cells], sink_c[pour.cells] = pipes.rate_per_h, pipes.water_c
        return Conduction(network_of(self.grid, resistances), sink_rates, sink_c)


def layout_of(plan: CastingPlan) -> PlanLayout:
    concrete = []
    if old := plan.existing:
        concrete += [(_tile(rect, old.material), old.start_c) for rect in old.rects]
    old_count = len(concrete)
    concrete += [(_tile(rect, own.concrete.material), own.fresh_c) for own in plan.castings for rect in own.rects]
    structure = around(tile.rect for tile, _ in concrete)
    ground = [(tile, plan.ground.temperature_c) for tile in _ground(plan.ground, structure, plan.duration_h)]
    tiles, starts_c = zip(*ground, *concrete, strict=True)

    thinnest = min(min(rect.width, rect.height) for own in plan.castings for rect in own.rects)
    grading = Grading(min(FINEST_M, max(thinnest, THINNEST_M) / FEWEST_CELLS_ACROSS), GROWTH, plan.refinement)
    grid = grid_of(tiles, structure, grading, MOST_CELLS, "/refined" if plan.refinement > 1 else "/structure")
    limits = accumulate((len(own.rects) for own in plan.castings), initial=len(ground) + old_count)
    pours = [
        LaidPour(own, range(first, last), slice(int(grid.starts[first]), int(grid.starts[last])))
        for own, (first, last) in zip(plan.castings, pairwise(limits), strict=True)
    ]
    return PlanLayout(plan, grid, len(ground), pours, np.repeat(np.array(starts_c, float), np.diff(grid.starts)))


def _ground(ground: GroundSide, structure: Rect, duration_h: float) -> Iterator[Tile]:
    """So deep and so wide that its far sides never notice the pours."""
    diffusivity = ground.rock.conductivity_w_per_m_k / ground.rock.capacity_j_per_m3_k
    reach = ROCK_DEPTHS * sqrt(diffusivity * duration_h * SECONDS_PER_HOUR)
    left, right, top = structure.left - reach, structure.right + reach, structure.bottom
    foil = ground.contact_resistance
    if ground.shell:
        yield _tile(Rect(left, top - ground.shell_thickness_m, right, top), ground.shell, foil)
        top, foil = top - ground.shell_thickness_m, 0.0
    yield _tile(Rect(left, top - reach, right, top), ground.rock, foil)


def _tile(rect: Rect, material: Conductor, foil: float = 0.0) -> Tile:
    return Tile(rect, material.conductivity_w_per_m_k, material.capacity_j_per_m3_k, foil)
