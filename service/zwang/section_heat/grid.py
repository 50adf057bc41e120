"""Cuts a section into rectangular cells, which are finest at its edges, where temperatures change fastest."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil, log, log1p

import numpy as np
from numpy.typing import NDArray

from zwang.core.errors import Fault, InputError
from zwang.section_heat.shapes import SAME_EDGE_M, Rect, Tile

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

# Beyond the structure there is only ground, whose temperatures matter less the further away they are.
OUTER_GROWTH = 1.35


@dataclass(frozen=True)
class Grading:
    finest_m: float
    growth: float
    """From each cell to the next, away from an edge."""
    refinement: int = 1
    """2 halves every cell."""


@dataclass(frozen=True)
class CellGrid:
    """Lines run through the whole section. Cells are numbered tile by tile, and within a tile column by column."""

    tiles: Sequence[Tile]
    across_m: Array
    upwards_m: Array
    windows: Sequence[tuple[slice, slice]]
    """The columns and the rows of each tile."""
    starts: Indices
    """The first cell of each tile, and at last the number of all cells."""

    @property
    def cell_count(self) -> int:
        return int(self.starts[-1])

    def cells_of(self, tile: int) -> Indices:
        """By column and row."""
        columns = self.windows[tile][0]
        return np.arange(self.starts[tile], self.starts[tile + 1]).reshape(columns.stop - columns.start, -1)

    def lines_of(self, tile: int) -> tuple[Array, Array]:
        columns, rows = self.windows[tile]
        return self.across_m[columns.start : columns.stop + 1], self.upwards_m[rows.start : rows.stop + 1]

    @cached_property
    def boxes(self) -> Array:
        """The middle across, the middle upwards, the width and the height of every cell, as four rows."""
        parts = []
        for across, upwards in map(self.lines_of, range(len(self.tiles))):
            places = np.meshgrid(middles(across), middles(upwards), indexing="ij")
            sizes = np.meshgrid(np.diff(across), np.diff(upwards), indexing="ij")
            parts.append(np.reshape([*places, *sizes], (4, -1)))
        return np.concatenate(parts, axis=1)


def middles(lines: Array) -> Array:
    return (lines[1:] + lines[:-1]) / 2


def grid_of(tiles: Sequence[Tile], structure: Rect, grading: Grading, most_cells: int, pointer: str) -> CellGrid:
    """Within `structure` the cells grow away from every edge, and outside it only outwards."""
    rects = [tile.rect for tile in tiles]
    across = _lines((edge for r in rects for edge in (r.left, r.right)), structure.left, structure.right, grading)
    upwards = _lines((edge for r in rects for edge in (r.bottom, r.top)), structure.bottom, structure.top, grading)
    windows = [(_window(across, r.left, r.right), _window(upwards, r.bottom, r.top)) for r in rects]
    counts = [(columns.stop - columns.start) * (rows.stop - rows.start) for columns, rows in windows]
    if not all(counts):
        raise InputError(Fault(pointer, f"A part of the section is only about {1000 * SAME_EDGE_M:g} mm thin."))
    if sum(counts) > most_cells:
        detail = (
            f"The grid would have {sum(counts):,} cells, and the limit is {most_cells:,}. Every edge adds lines "
            "through the whole section: line up edges that nearly agree, or calculate a part of the section."
        )
        raise InputError(Fault(pointer, detail))
    return CellGrid(tiles, across, upwards, windows, np.cumsum([0, *counts]))


def _lines(edges: Iterable[float], low: float, high: float, grading: Grading) -> Array:
    distinct: list[float] = []
    for edge in sorted(edges):
        if not distinct or edge - distinct[-1] > SAME_EDGE_M:
            distinct.append(edge)
    lines = [np.array(distinct[:1])]
    for start, end in pairwise(distinct):
        if end <= low + SAME_EDGE_M:
            inner = low - _outwards(max(0, low - end), low - start, grading)[::-1]
        elif start >= high - SAME_EDGE_M:
            inner = high + _outwards(max(0, start - high), end - high, grading)
        else:
            inner = start + _from_both_ends(end - start, grading)
        lines.append(np.append(inner[1:-1], end))
    return np.concatenate(lines)


def _from_both_ends(length: float, grading: Grading) -> Array:
    half = _cells_within(length / 2, grading.finest_m, grading.growth)
    count = ceil(2 * half) | 1  # odd, so that a cell lies in the middle, where the peak is likely to be
    marks = np.linspace(-half, half, count * grading.refinement + 1)
    depths = _reach(half - np.abs(marks), grading.finest_m, grading.growth)
    return np.where(marks < 0, depths, length - depths)


def _outwards(near: float, far: float, grading: Grading) -> Array:
    first, last = (_cells_within(distance, grading.finest_m, OUTER_GROWTH) for distance in (near, far))
    marks = np.linspace(first, last, ceil(last - first) * grading.refinement + 1)
    return _reach(marks, grading.finest_m, OUTER_GROWTH)


def _cells_within(distance: float, finest: float, growth: float) -> float:
    return log1p((growth - 1) * distance / finest) / log(growth)


def _reach(cells: Array, finest: float, growth: float) -> Array:
    """The inverse of `_cells_within`."""
    return finest * (growth**cells - 1) / (growth - 1)


def _window(lines: Array, low: float, high: float) -> slice:
    """An edge has merged with the line at it or just before it."""
    return slice(*(np.searchsorted(lines, [low, high], side="right") - 1).tolist())
