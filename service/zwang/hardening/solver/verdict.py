"""Holds the course of a plane member against its limits, face by face."""

from zwang.core.worksheet import Worksheet
from zwang.hardening import wording
from zwang.hardening.faces import AirSide, Side, uncovered_later
from zwang.hardening.limits import verdict_on
from zwang.hardening.schema.limits import MemberLimits, ThermalVerdict
from zwang.hardening.schema.simulation import FaceDifference, FaceName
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
    return verdict_on(peak, judged, limits, "/limits/peak_temperature_c", sheet, complete=complete), faces
