"""Follows a run, and keeps what an engineer reads of it: the history of each pour, and its extremes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from zwang.pours.schema.results import FaceName, SectionPoint
from zwang.pours.solver.gauges import COLDEST, COLDEST_FACE, WARMEST, Gauges
from zwang.pours.solver.layout import PlanLayout
from zwang.pours.solver.stepping import Instant
from zwang.section_heat.grid import Array
from zwang.section_heat.surfaces import Patch, patch_of

PEAK, DIFFERENCE, CORE_TO_FACE = _FIGURES = range(3)


@dataclass(frozen=True)
class Snapshot:
    """All that is there at one hour, in the order of the grid's tiles."""

    time_h: float
    patches: Sequence[Patch]


@dataclass(frozen=True)
class PourExtreme:
    """The most that a figure of a pour reached. The points and the face are those of that hour."""

    value: float
    time_h: float
    warmest: SectionPoint
    coldest: SectionPoint
    face: FaceName
    face_middle: SectionPoint


def snapshot_of(instant: Instant) -> Snapshot:
    network = instant.network
    return Snapshot(instant.time_h, [patch_of(network, instant.state, tile) for tile in range(network.tile_count)])


class Recorder:
    """Reads the gauges at every instant. An extreme is located only once a later phase has not passed it."""

    def __init__(self, layout: PlanLayout) -> None:
        self._layout = layout
        self._gauges: Gauges | None = None
        self._times_h: list[float] = []
        self._readings: list[Array] = []
        """Of the phase that is not over."""
        self._phases: list[Array] = []
        """The readings of the others, by gauge, pour and time."""
        self._highest = np.full((len(_FIGURES), len(layout.pours)), -np.inf)
        self._unsettled: dict[tuple[int, int], tuple[Instant, Gauges]] = {}
        self._extremes: dict[tuple[int, int], PourExtreme] = {}
        self._at_peak: dict[int, Snapshot] = {}

    def add(self, instant: Instant) -> None:
        if self._gauges is None or self._gauges.network is not instant.network:
            present = [pour for pour in self._layout.pours if pour.cells.stop <= instant.network.size]
            if not present:
                return
            self._settle(sparing=self._gauges)
            self._gauges = Gauges(instant.network, present, instant.time_h)
        reading = self._gauges.read(instant.state, instant.time_h)
        self._times_h.append(instant.time_h)
        self._readings.append(reading)
        warmest = reading[WARMEST]
        figures = np.array([warmest, warmest - reading[COLDEST], warmest - reading[COLDEST_FACE]])
        for figure, number in np.argwhere(figures > self._highest[:, : len(warmest)]).tolist():
            self._highest[figure, number] = figures[figure, number]
            self._unsettled[figure, number] = instant, self._gauges

    def history(self, number: int) -> tuple[Array, Array]:
        """The times since that pour was cast, and its readings by gauge and time."""
        self._settle()
        series = np.hstack([readings[:, number] for readings in self._phases if number < readings.shape[1]])
        return np.array(self._times_h[-series.shape[1] :]), series

    def extreme(self, figure: int, number: int) -> PourExtreme:
        self._settle()
        return self._extremes[figure, number]

    def at_peak(self, number: int) -> Snapshot:
        self._settle()
        return self._at_peak[number]

    def _settle(self, sparing: Gauges | None = None) -> None:
        if self._readings:
            self._phases.append(np.moveaxis(np.array(self._readings), 0, -1))
            self._readings.clear()
        for (figure, number), (instant, gauges) in list(self._unsettled.items()):
            if gauges is sparing:
                continue
            del self._unsettled[figure, number]
            points = gauges.extreme_points(instant.state, number)
            face = gauges.coldest_face(instant.state, number)
            value = float(self._highest[figure, number])
            self._extremes[figure, number] = PourExtreme(value, instant.time_h, *points, *face)
            if figure == PEAK:
                self._at_peak[number] = snapshot_of(instant)
