"""Holds a plane member against its limits: face by face, and for the hour at which its covers may come off."""

from collections.abc import Callable
from dataclasses import replace
from math import inf

import numpy as np

from zwang.core.worksheet import Worksheet
from zwang.hardening import wording
from zwang.hardening.arrays import Array
from zwang.hardening.faces import AirSide, Side, uncovered_later
from zwang.hardening.limits import check_limits
from zwang.hardening.schema.faces import Air
from zwang.hardening.schema.limits import MemberLimits, ThermalVerdict
from zwang.hardening.schema.simulation import FaceDifference, FaceName
from zwang.hardening.solver.air import air_temperatures, daily_means, within_for_good_h
from zwang.hardening.solver.course import Course
from zwang.hardening.solver.grid import PlaneMember


def judge(
    limits: MemberLimits | None, member: PlaneMember, course: Course, sheet: Worksheet, *, rising: bool
) -> tuple[ThermalVerdict, list[FaceDifference]]:
    given, end = limits or MemberLimits(), float(course.times_h[-1])
    places: list[tuple[FaceName, Side, int]] = [("inner_face", member.inner, 0), ("outer_face", member.outer, -1)]
    faces, judged, complete = [], {}, not rising
    for name, side, node in places:
        surface, in_air = course.temperatures_c[:, node], isinstance(side, AirSide)
        largest, passed = course.core_above(surface), None
        if in_air or not given.free_faces_only:
            judged[f"/{name}"] = largest.value
            if limit := given.difference_k:
                passed = largest.value <= limit
                complete &= largest.time_h < end and not (
                    isinstance(side, AirSide) and uncovered_later(side.covers, end)
                )
                if passed and (spread := float((course.warmest_c - surface).max())) > limit:
                    sheet.warn(wording.SPREAD_ABOVE_LIMIT, f"/{name}", spread=spread, limit=limit)
        faces.append(FaceDifference(name, not in_air, largest.value, largest.time_h, passed))
    peak = float(course.warmest_c.max())
    return check_limits(peak, judged, limits, "/limits/peak_temperature_c", sheet, complete=complete), faces


def earliest_removal_h(
    member: PlaneMember, run: Callable[[PlaneMember], Course], limit_k: float | None, needed_age_h: float | None
) -> float | None:
    """With every cover left on: when the member is both cool enough and old enough. None if the run ends first."""
    covered = run(_uncovered_at(member, inf))
    hours = [] if needed_age_h is None else [covered.time_of_age(needed_age_h)]
    if limit_k is not None:
        hours.append(_cool_enough_h(member, covered, run, limit_k))
    known = [hour for hour in hours if hour is not None]
    return max(known) if len(known) == len(hours) else None


def _cool_enough_h(
    member: PlaneMember, covered: Course, run: Callable[[PlaneMember], Course], limit_k: float
) -> float | None:
    if covered.still_warming():
        return None
    sides = {0: member.inner, -1: member.outer}
    airs = {node: side.air for node, side in sides.items() if isinstance(side, AirSide) and side.insulated}

    def hour_by(temperatures: Callable[[Air, Array], Array]) -> float | None:
        times, core = covered.times_h, covered.temperatures_c[:, covered.core]
        coldest = np.min([temperatures(air, times) for air in airs.values()], axis=0)
        return within_for_good_h(times, core - coldest, limit_k)

    hour = hour_by(daily_means)
    if hour is None or not any(air.readings or air.daily_swing for air in airs.values()):
        return hour
    bare = run(_uncovered_at(member, hour))
    after = bare.temperatures_c[bare.times_h >= hour]
    holds = (after[:, [bare.core]] - after[:, list(airs)]).max() <= limit_k
    return hour if holds else hour_by(air_temperatures)


def _uncovered_at(member: PlaneMember, hour: float) -> PlaneMember:
    def changed(side: Side) -> Side:
        if not isinstance(side, AirSide):
            return side
        return replace(side, covers=tuple(replace(cover, until_h=hour) for cover in side.covers))

    return replace(member, inner=changed(member.inner), outer=changed(member.outer))
