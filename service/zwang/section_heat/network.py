"""The cells as heat capacities, each joined by conductances to what lies on its four sides (finite volumes).

All values are for one metre of length. A state lists the temperature of each cell, then that of the air outside, and
then that of the air in closed voids.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage, sparse

from zwang.section_heat.grid import Array, CellGrid, Indices
from zwang.section_heat.shapes import BOTTOM, LEFT, RIGHT, TOP

SECONDS_PER_HOUR = 3600
AIRS = 2
_OPPOSITE = np.array([[RIGHT], [LEFT], [TOP], [BOTTOM]])


@dataclass(frozen=True)
class Network:
    """Arrays of two dimensions run over the sides of `shapes`, and then over the cells."""

    grid: CellGrid
    tile_count: int
    """The grid's first tiles, which are there so far."""
    tiles: Indices
    """The tile of each cell."""
    capacities: Array
    """In Wh/mK, so that time is in hours."""
    neighbours: Indices
    """Places in the state."""
    conductances: Array
    """In W/mK."""
    face_shares: Array
    """How far the temperature on the cell's face lies from its own towards its neighbour's."""
    by_row: Indices
    """The cells, row after row."""
    by_column: Indices

    @property
    def size(self) -> int:
        return len(self.capacities)

    def inflow(self) -> "sparse.csr_array[np.float64]":
        """The matrix from a state to the heat that flows into each cell, in W/m."""
        own = np.arange(self.size, dtype=np.int32)
        values = np.vstack([self.conductances, -self.conductances.sum(axis=0)])
        places = np.tile(own, len(values)), np.vstack([self.neighbours, own], dtype=np.int32).ravel()
        return sparse.csr_array((values.ravel(), places), shape=(self.size, self.size + AIRS))


def network_of(grid: CellGrid, surface_resistances: Array) -> Network:
    """`surface_resistances` says what lies between a free face and the air, in m²K/W, by tile, side and air.

    Only the tiles that it lists are there. With 0 a face has the air's temperature, and with infinity it is sealed.
    """
    count = len(surface_resistances)
    size = int(grid.starts[count])
    tiles = np.repeat(np.arange(count), np.diff(grid.starts[: count + 1]))
    places = _places(grid, count, size)
    solid = places < size
    neighbours = np.empty((4, size), np.intp)
    for side, (shift, axis) in enumerate(((1, 0), (-1, 0), (1, 1), (-1, 1))):
        neighbours[side, places[solid]] = np.roll(places, shift, axis)[solid]

    properties = [(t.conductivity_w_per_m_k, t.capacity_j_per_m3_k, t.foil_m2_k_per_w) for t in grid.tiles]
    conductivities, capacities, foils = np.array(properties)[tiles].T
    widths, heights = grid.boxes[2:, :size]
    to_face = np.array([widths, widths, heights, heights]) / 2 / conductivities
    joined = neighbours < size
    others = np.where(joined, neighbours, 0)
    beyond = to_face[_OPPOSITE, others]
    beyond[TOP] += np.where(tiles[others[TOP]] != tiles, foils, 0)
    beyond[BOTTOM] += np.where(tiles[others[BOTTOM]] != tiles, foils[others[BOTTOM]], 0)
    to_air = surface_resistances[tiles, np.arange(4)[:, np.newaxis], np.maximum(neighbours - size, 0)]
    resistances = to_face + np.where(joined, beyond, to_air)
    return Network(
        grid=grid,
        tile_count=count,
        tiles=tiles,
        capacities=capacities * widths * heights / SECONDS_PER_HOUR,
        neighbours=neighbours,
        conductances=np.array([heights, heights, widths, widths]) / resistances,
        face_shares=to_face / resistances,
        by_row=places.T[solid.T].astype(np.intp),
        by_column=places[solid].astype(np.intp),
    )


def _places(grid: CellGrid, count: int, size: int) -> NDArray[np.int32]:
    """The place in the state of what fills each mesh of the grid, with a frame of air around all."""
    places = np.full((len(grid.across_m) + 1, len(grid.upwards_m) + 1), size, np.int32)
    for tile in range(count):
        places[1:, 1:][grid.windows[tile]] = grid.cells_of(tile)
    spaces, _ = ndimage.label(places == size)
    places[(spaces > 0) & (spaces != spaces[0, 0])] = size + 1
    return places
