"""The air over the time of a plan, and how long a step can be and still follow it."""

from math import pi

import numpy as np

from zwang.hardening.faces import AirSide
from zwang.hardening.solver.air import air_temperatures
from zwang.pours.plan import CastingPlan
from zwang.section_heat.grid import Array
from zwang.section_heat.marching import LONGEST_STEP_H
from zwang.section_heat.network import SECONDS_PER_HOUR

LONGEST_SWING_STEP_H = 2.0
_SWING_TABLE_H = 0.25
# Our own: the most by which the air should bend the temperature of a bare face in one long step, T″·Δt².
LONG_BEND_K = 0.7
# A face takes about this long to follow a kink in the readings.
_SETTLING_H = 12.0
# A jump between two close readings counts as if it took this share of the time that follows it.
_SUDDEN_SHARE = 1 / 12


class AirTable:
    """Both air temperatures over time, ready to be looked up once in each step."""

    def __init__(self, plan: CastingPlan) -> None:
        airs = [side.air for side in plan.airs]
        swings = any(air.daily_swing for air in airs)
        self.longest_step_h = LONGEST_SWING_STEP_H if swings else LONGEST_STEP_H
        self.readings_h = sorted(
            {at.time_h for air in airs for at in air.readings or () if at.time_h < plan.duration_h}
        )
        regular = np.arange(0, plan.duration_h, _SWING_TABLE_H if swings else plan.duration_h)
        self._times_h = np.unique([*regular, *self.readings_h, plan.duration_h])
        self._temperatures_c = [air_temperatures(air, self._times_h) for air in airs]

    def __call__(self, time_h: float) -> Array:
        return np.array([np.interp(time_h, self._times_h, series) for series in self._temperatures_c])


def long_steps(plan: CastingPlan, air: AirTable) -> tuple[Array, Array]:
    """Hours that cut the plan into stretches, and the length of the long steps in each."""
    stops = np.unique([0, *air.readings_h, plan.duration_h])
    hours = np.union1d(stops, np.minimum(stops[:-1] + _SETTLING_H, stops[1:]))
    materials = [casting.concrete.material for casting in plan.castings]
    inertia = min(own.conductivity_w_per_m_k * own.capacity_j_per_m3_k for own in materials) / SECONDS_PER_HOUR
    bends = np.max([_bends_k_per_h2(side, hours, inertia) for side in plan.airs], axis=0)
    lengths = np.diff(hours)
    counts = np.ceil(lengths * np.maximum(np.sqrt(bends / LONG_BEND_K), 1 / air.longest_step_h))
    return hours, lengths / counts / plan.refinement


def _bends_k_per_h2(side: AirSide, hours: Array, inertia: float) -> Array:
    """About T″ of a bare face in each stretch. `inertia` is the concrete's λ·ρ·c."""

    def followed(within_h: Array | float) -> Array:
        """The share of a change in the air that reaches the face in that time."""
        biot: Array = side.conductance(0) * np.sqrt(within_h / inertia)
        return biot / (1 + biot)

    bends = np.zeros(len(hours) - 1)
    if readings := side.air.readings:
        times, levels = np.array([(at.time_h, at.ambient_c) for at in readings]).T
        spans = np.minimum(np.diff(times, append=np.inf), _SETTLING_H)
        before = _SUDDEN_SHARE * spans
        slopes_before = (levels - np.interp(times - before, times, levels)) / before
        kinks = np.abs(np.append(np.diff(levels) / np.diff(times), 0) - slopes_before)
        last = np.searchsorted(times, hours[:-1], side="right") - 1
        unsettled = (last >= 0) & (hours[:-1] < times[last] + _SETTLING_H)
        bends += unsettled * (followed(spans) * kinks / spans)[last]
    if swing := side.air.daily_swing:
        bends += followed(_SETTLING_H) * swing.amplitude_k * (2 * pi / 24) ** 2
    return bends
