"""Takes a plan through time, phase by phase. Within a phase the same concrete is there, under the same covers."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from zwang.core.errors import Fault, InputError
from zwang.hardening.solver.air import air_temperatures
from zwang.pours.plan import CastingPlan
from zwang.pours.schema.request import MOST_CELL_STEPS
from zwang.pours.solver.hydration import Hydration
from zwang.pours.solver.layout import PlanLayout
from zwang.section_heat.grid import Array
from zwang.section_heat.marching import LONGEST_STEP_H, Pace, march
from zwang.section_heat.network import Network

LONGEST_SWING_STEP_H = 2.0
_SWING_TABLE_H = 0.25
# To estimate the work: the steps that follow a change and a casting, and the length of one under a daily swing.
_STEPS_PER_PHASE, _STEPS_PER_POUR, _USUAL_SWING_STEP_H = 40, 80, 0.6


@dataclass(frozen=True)
class Instant:
    """The section at the end of a step. A phase starts with one of its own, at the hour at which the last ended."""

    time_h: float
    network: Network
    state: Array


class AirTable:
    """Both air temperatures over time, ready to be looked up once in each step."""

    def __init__(self, plan: CastingPlan) -> None:
        airs = [side.air for side in plan.airs]
        self.swings = any(air.daily_swing for air in airs)
        self.readings_h = sorted(
            {at.time_h for air in airs for at in air.readings or () if at.time_h < plan.duration_h}
        )
        regular = np.arange(0, plan.duration_h, _SWING_TABLE_H if self.swings else plan.duration_h)
        self._times_h = np.unique([*regular, *self.readings_h, plan.duration_h])
        self._temperatures_c = [air_temperatures(air, self._times_h) for air in airs]

    def __call__(self, time_h: float) -> Array:
        return np.array([np.interp(time_h, self._times_h, series) for series in self._temperatures_c])


def instants(layout: PlanLayout, hydration: Hydration) -> Iterator[Instant]:
    plan, air = layout.plan, AirTable(layout.plan)
    pace = Pace(LONGEST_SWING_STEP_H if air.swings else LONGEST_STEP_H, plan.refinement)
    temperatures = np.empty(0)
    for begin, end in pairwise(plan.phase_limits_h()):
        conduction = layout.conduction_at(begin)
        network = conduction.network
        start = np.concatenate([temperatures, layout.start_c[len(temperatures) : network.size]])
        yield Instant(begin, network, np.concatenate([start, air(begin)]))
        stops = [begin, *(time for time in air.readings_h if begin < time < end), end]
        for time, temperatures in march(conduction, start, stops, air, hydration, pace):
            yield Instant(time, network, np.concatenate([temperatures, air(time)]))


def refuse_too_much_work(layout: PlanLayout, runs: int) -> None:
    plan, air, cells = layout.plan, AirTable(layout.plan), layout.grid.cell_count
    calm = max(plan.duration_h / (_USUAL_SWING_STEP_H if air.swings else LONGEST_STEP_H), len(air.readings_h))
    lively = _STEPS_PER_PHASE * (len(plan.phase_limits_h()) - 1) + _STEPS_PER_POUR * len(plan.castings)
    steps = round((calm + lively) * plan.refinement * runs)
    if cells * steps > MOST_CELL_STEPS:
        detail = (
            f"This would take about {steps:,} steps on {cells:,} cells, and the limit for their product is "
            f"{MOST_CELL_STEPS:,}. Shorten the duration, cast fewer pours, or leave out `daily_swing` or `refined`."
        )
        raise InputError(Fault("/duration_h", detail))
