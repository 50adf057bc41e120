"""Temperatures on the faces and corners of a tile, which lie between those of the cells and their neighbours."""

from dataclasses import dataclass

import numpy as np

from zwang.section_heat.grid import Array, Indices, middles
from zwang.section_heat.network import Network
from zwang.section_heat.shapes import BOTTOM, LEFT, RIGHT, SIDES, TOP


@dataclass(frozen=True)
class Points:
    """Points of the section. The temperature of each is a weighted sum of four entries of the state."""

    across_m: Array
    upwards_m: Array
    sources: Indices
    weights: Array

    def __len__(self) -> int:
        return len(self.across_m)

    @property
    def beyond(self) -> Indices:
        """For points on a face: the place in the state of what the face touches."""
        places: Indices = self.sources[1]
        return places

    def read(self, state: Array) -> Array:
        temperatures: Array = (state.take(self.sources) * self.weights).sum(axis=0)
        return temperatures

    def chosen(self, which: Indices) -> "Points":
        return Points(self.across_m[which], self.upwards_m[which], self.sources[:, which], self.weights[:, which])


@dataclass(frozen=True)
class Patch:
    """The temperatures of one tile, by column and row: its cells, framed by its faces."""

    across_m: Array
    upwards_m: Array
    temperatures: Array

    def warmest(self) -> tuple[float, float, float]:
        """The highest temperature, and where it lies across and upwards."""
        column, row = np.unravel_index(self.temperatures.round(6).argmax(), self.temperatures.shape)
        return float(self.temperatures[column, row]), float(self.across_m[column]), float(self.upwards_m[row])


def joined(parts: list[Points]) -> Points:
    columns = zip(*((part.across_m, part.upwards_m, part.sources, part.weights) for part in parts), strict=True)
    return Points(*(np.concatenate(column, axis=-1) for column in columns))


def face_points(network: Network, tile: int, side: int) -> Points:
    """One for each cell along that side, from the left or from the bottom."""
    across, upwards = network.grid.lines_of(tile)
    cells, end = network.grid.cells_of(tile), 0 if side in (LEFT, BOTTOM) else -1
    if side in (LEFT, RIGHT):
        own, places = cells[end], (np.full(len(upwards) - 1, across[end]), middles(upwards))
    else:
        own, places = cells[:, end], (middles(across), np.full(len(across) - 1, upwards[end]))
    shares = network.face_shares[side, own]
    sources = np.array([own, network.neighbours[side, own], own, own])
    return Points(*places, sources, np.array([1 - shares, shares, *np.zeros((2, len(own)))]))


def face_middles(network: Network, tile: int, side: int) -> Points:
    """The middle of each stretch of that side which touches one and the same tile, or air."""
    points = face_points(network, tile, side)
    touched = np.where(points.beyond < network.size, network.tiles.take(points.beyond, mode="clip"), -points.beyond)
    lines = network.grid.lines_of(tile)[side in (LEFT, RIGHT)]
    limits = np.concatenate([[0], np.flatnonzero(np.diff(touched)) + 1, [len(points)]])
    # Counted in cells along the side. The middle lies between two of their faces' points.
    places = np.interp(middles(lines[limits]), middles(lines), np.arange(len(points)))
    before = np.maximum(places.astype(np.intp), limits[:-1])
    one, other = points.chosen(before), points.chosen(np.minimum(before + 1, limits[1:] - 1))
    share = np.maximum(places - before, 0)
    return Points(
        one.across_m + share * (other.across_m - one.across_m),
        one.upwards_m + share * (other.upwards_m - one.upwards_m),
        np.vstack([one.sources[:2], other.sources[:2]]),
        np.vstack([(1 - share) * one.weights[:2], share * other.weights[:2]]),
    )


def corner_points(network: Network, tile: int) -> Points:
    """Bottom left, top left, bottom right, top right. A corner cools as the product of its two faces."""
    across, upwards = network.grid.lines_of(tile)
    own = network.grid.cells_of(tile)[[0, 0, -1, -1], [0, -1, 0, -1]]
    sides = np.array([[LEFT, LEFT, RIGHT, RIGHT], [BOTTOM, TOP, BOTTOM, TOP]])
    # Where only one face is free, the air acts on the joint's temperature, and so comes second.
    sides = np.where(network.neighbours[sides[0], own] >= network.size, sides[::-1], sides)
    (first, second), (first_share, second_share) = network.neighbours[sides, own], network.face_shares[sides, own]
    diagonal = network.neighbours[sides[1], np.where(first < network.size, first, own)]
    closed = (first < network.size) & (diagonal < network.size)
    # In an inner corner three cells meet, and the temperature is their mean.
    inner = np.where(closed & (second >= network.size), np.minimum(2 / 3 * first_share, 0.5), 0)
    to_first = np.where(inner > 0, inner, first_share) * (1 - second_share)
    to_diagonal = np.where(inner > 0, to_first, closed * first_share * second_share)
    to_second = second_share - np.where(inner > 0, 0, to_diagonal)
    sources = np.array([own, first, second, diagonal])
    weights = np.array([1 - to_first - to_second - to_diagonal, to_first, to_second, to_diagonal])
    return Points(across[[0, 0, -1, -1]], upwards[[0, -1, 0, -1]], sources, weights)


def patch_of(network: Network, state: Array, tile: int) -> Patch:
    values = np.pad(state[network.grid.cells_of(tile)], 1)
    left, right, bottom, top = (face_points(network, tile, side).read(state) for side in SIDES)
    values[0, 1:-1], values[-1, 1:-1], values[1:-1, 0], values[1:-1, -1] = left, right, bottom, top
    values[[0, 0, -1, -1], [0, -1, 0, -1]] = corner_points(network, tile).read(state)
    across, upwards = (np.concatenate([at[:1], middles(at), at[-1:]]) for at in network.grid.lines_of(tile))
    return Patch(across, upwards, values)
