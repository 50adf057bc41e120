"""Reads each pour's warmest, mean and coldest temperature from a state, and says where they lie."""

from collections.abc import Sequence

import numpy as np

from zwang.pours.schema.results import FaceName, SectionPoint
from zwang.pours.solver.layout import LaidPour
from zwang.section_heat.grid import Array, Indices
from zwang.section_heat.network import Network
from zwang.section_heat.shapes import BOTTOM, LEFT, RIGHT, SIDES, TOP
from zwang.section_heat.surfaces import Points, corner_points, face_middles, face_points, joined

WARMEST, MEAN, COLDEST, COLDEST_FACE = range(4)
_FACE_NAMES: dict[int, FaceName] = {LEFT: "left", RIGHT: "right", BOTTOM: "bottom", TOP: "top"}


class Gauges:
    """For the pours of one phase."""

    def __init__(self, network: Network, pours: Sequence[LaidPour], begin_h: float) -> None:
        self.network, self._pours = network, pours
        self._pipes = [
            (number, pipes)
            for number, pour in enumerate(pours)
            if (pipes := pour.casting.pipes) and pipes.runs_at(begin_h)
        ]
        self._rims = [_rim(network, pour) for pour in pours]
        self._faces = [_free_faces(network, pour) for pour in pours]
        middles = [joined([points for _, points in faces]) for faces in self._faces]
        self._all_rims, self._rim_starts = joined(self._rims), _starts(self._rims)
        self._all_middles, self._middle_starts = joined(middles), _starts(middles)
        self._cell_starts = np.array([pour.cells.start for pour in pours])
        self._capacities = np.add.reduceat(network.capacities, self._cell_starts)

    def read(self, state: Array, time_h: float) -> Array:
        """By WARMEST, MEAN, COLDEST and COLDEST_FACE, and then by pour."""
        cells, rims = state[: self.network.size], self._all_rims.read(state)
        warmest, coldest = (
            extreme(extreme.reduceat(cells, self._cell_starts), extreme.reduceat(rims, self._rim_starts))
            for extreme in (np.maximum, np.minimum)
        )
        for number, pipes in self._pipes:
            warmest[number] += pipes.excess_at(time_h) * max(0, warmest[number] - pipes.water_c)
        mean = np.add.reduceat(cells * self.network.capacities, self._cell_starts) / self._capacities
        face = np.minimum.reduceat(self._all_middles.read(state), self._middle_starts)
        return np.array([warmest, mean, coldest, face])

    def extreme_points(self, state: Array, number: int) -> tuple[SectionPoint, SectionPoint]:
        """Where that pour is warmest, and where it is coldest."""
        cells, rim = self._pours[number].cells, self._rims[number]
        temperatures = np.concatenate([state[cells], rim.read(state)])
        places = np.hstack([self.network.grid.boxes[:2, cells], [rim.across_m, rim.upwards_m]])
        # Of mirrored points the first is named, whatever their last digits.
        rounded = temperatures.round(6)
        warmest, coldest = places[:, [rounded.argmax(), rounded.argmin()]].T.tolist()
        return _point(*warmest), _point(*coldest)

    def coldest_face(self, state: Array, number: int) -> tuple[FaceName, SectionPoint]:
        side, points = min(self._faces[number], key=lambda face: face[1].read(state).min().round(6))
        index = points.read(state).round(6).argmin()
        return _FACE_NAMES[side], _point(points.across_m[index], points.upwards_m[index])


def _point(across_m: float, upwards_m: float) -> SectionPoint:
    """To the millimetre, which is finer than any cell."""
    return SectionPoint(round(float(across_m), 3), round(float(upwards_m), 3))


def _rim(network: Network, pour: LaidPour) -> Points:
    corners = [corner_points(network, tile) for tile in pour.tiles]
    return joined(corners + [face_points(network, tile, side) for tile in pour.tiles for side in SIDES])


def _free_faces(network: Network, pour: LaidPour) -> list[tuple[int, Points]]:
    """The middles of its faces in air, by side. For a pour that has none, those of its joints stand in."""
    faces = [(side, face_middles(network, tile, side)) for tile in pour.tiles for side in SIDES]
    free = [(side, points.chosen(np.flatnonzero(points.beyond >= network.size))) for side, points in faces]
    return [(side, points) for side, points in free if len(points)] or faces


def _starts(parts: list[Points]) -> Indices:
    return np.cumsum([0, *map(len, parts[:-1])])
