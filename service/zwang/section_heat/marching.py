"""Steps through time, as quickly as the temperatures allow: short after a sudden change, and long when all is calm."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, sqrt
from typing import Protocol

import numpy as np

from zwang.section_heat.conduction import Conduction
from zwang.section_heat.grid import Array

FIRST_STEP_H = 0.04
SHORTEST_STEP_H = 0.004
LONGEST_STEP_H = 24.0
# The most by which a cell should leave the straight line through its last two temperatures: T″·Δt².
BEND_K = 0.2
# A step that bends this many times as much is repeated.
_REPEAT_FROM = 2.5
# A new length needs new factors, so the length stays while the best one is within these ratios of it.
_KEEP_FROM, _KEEP_TO, _MOST_GROWTH = 0.9, 1.2, 1.6


class HeatSource(Protocol):
    def release(self, mean_c: Array, step_h: float) -> Array:
        """The heat, as a temperature, that each cell would release in a step at this mean temperature."""

    def keep(self) -> None:
        """The step last asked about is taken."""


@dataclass(frozen=True)
class Pace:
    longest_step_h: float = LONGEST_STEP_H
    refinement: int = 1
    """2 halves every step."""
    least_step_h: Callable[[float], float] = lambda _: 0.0
    """Asked with the time before each attempt at a step. However much that bends, it need not be shorter."""


def march(
    conduction: Conduction,
    start_c: Array,
    stops_h: Sequence[float],
    air_at: Callable[[float], Array],
    source: HeatSource | None = None,
    pace: Pace = Pace(),
) -> Iterator[tuple[float, Array]]:
    """The time and the cells' temperatures after each step, from the first stop to the last. No step passes a stop."""
    allowed, shortest = BEND_K / pace.refinement**2, SHORTEST_STEP_H / pace.refinement
    temperatures, slopes = start_c, np.zeros_like(start_c)
    wanted, last = FIRST_STEP_H / pace.refinement, 0.0
    for time, stop in pairwise(stops_h):
        longest = min(pace.longest_step_h, stop - time) / pace.refinement
        while time < stop:
            least = max(shortest, pace.least_step_h(time))
            steps_left = ceil((stop - time) / min(max(wanted, least), longest) * (1 - 1e-9))
            step = (stop - time) / steps_left
            expected = slopes * step
            released = source.release(temperatures + 0.5 * expected, step) if source else 0.0
            change = conduction.change(temperatures, air_at(time + step / 2), released, step)
            if last:
                expected -= change
                bend = float(max(expected.max(), -expected.min())) * 2 * step / (step + last)
                ratio = min(sqrt(allowed / max(bend, 1e-12)), _MOST_GROWTH)
                if ratio < _KEEP_FROM or (ratio > _KEEP_TO and ratio * step > wanted):
                    wanted = max(ratio * step, shortest)
                if bend > _REPEAT_FROM * allowed and step > _KEEP_TO * least:
                    continue
            if source:
                source.keep()
            temperatures, slopes, last = temperatures + change, change * (1 / step), step
            time = stop if steps_left == 1 else time + step
            yield time, temperatures
