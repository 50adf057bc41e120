"""Holds the course of a pour against its limits, and against what the model covers."""

from typing import TYPE_CHECKING

from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import wording as hardening_wording
from zwang.hardening.checks import check_heat_curve, check_temperatures
from zwang.hardening.faces import uncovered_later
from zwang.hardening.limits import verdict_on
from zwang.hardening.schema.limits import ThermalVerdict
from zwang.hardening.simulation import STEEP_FRONT_K
from zwang.pours import wording
from zwang.pours.schema.request import PlannedPour
from zwang.pours.schema.results import PourTemperatures

if TYPE_CHECKING:
    from zwang.pours.solver.course import PourCourse


_AS_OUTSIDE = Text("as the air outside", "wie die Außenluft")


def check_culvert_air(*, given: bool, has_void: bool, sheet: Worksheet) -> None:
    if has_void and not given:
        sheet.default("/culvert_air", "air", _AS_OUTSIDE)
    if given and not has_void:
        sheet.warn(wording.NO_VOID, "/culvert_air")


def check_course(course: "PourCourse", sheet: Worksheet) -> None:
    casting, end_h = course.casting, course.end_h
    check_temperatures(course.peak.value, float(course.coldest_c.min()), casting.pointer, sheet)
    check_heat_curve(casting.mix, course.oldest_h, casting.mix_pointer, sheet)
    if course.still_warming() or course.difference.time_h == end_h:
        sheet.warn(hardening_wording.STILL_RISING, casting.pointer, duration=end_h)
    if course.steepest_front_k > STEEP_FRONT_K:
        sheet.warn(hardening_wording.STEEP_FRONT, casting.pointer)
    if (pipes := casting.pipes) and pipes.from_h < end_h:
        running = (pipes.from_h <= course.times_h) & (course.times_h <= pipes.until_h)
        colder = float(course.warmest_c[running].max()) - pipes.water_c
        sheet.warn(wording.IDEAL_PIPES, f"{casting.pointer}/cooling_pipes", difference=colder)


def verdict_of(course: "PourCourse", sheet: Worksheet, *, free_faces_only: bool) -> ThermalVerdict:
    casting, limit = course.casting, course.casting.limits.difference_k
    judged = course.core_to_face if free_faces_only else course.difference
    complete = not course.still_warming()
    if limit:
        complete &= judged.time_h < course.end_h and not uncovered_later(casting.covers, course.end_h)
        if judged.value <= limit < course.difference.value:
            sheet.warn(wording.CORNERS_ABOVE_LIMIT, casting.pointer, limit=limit, difference=course.difference.value)
    differences = {casting.pointer: judged.value}
    return verdict_on(course.peak.value, differences, casting.limits, casting.pointer, sheet, complete=complete)


def check_removal(course: "PourCourse", sheet: Worksheet) -> None:
    casting, earliest = course.casting, course.earliest_removal_h
    if not casting.needs_removal_hour:
        return
    sheet.decide(wording.REMOVAL_RULE)
    if earliest is None:
        sheet.warn(hardening_wording.REMOVAL_NOT_REACHED, casting.pointer, duration=course.end_h)
    elif (planned := max(cover.until_h for cover in casting.covers)) < earliest:
        hours = {"planned": planned - casting.cast_h, "earliest": earliest - casting.cast_h}
        sheet.warn(hardening_wording.REMOVED_EARLY, casting.pointer, **hours)


def check_stripping(pours: list[PlannedPour], members: list[PourTemperatures], sheet: Worksheet) -> None:
    hours = (member.earliest_removal_after_h for pour, member in zip(pours, members, strict=True) if pour.formwork)
    if any(hour is not None for hour in hours):
        sheet.warn(wording.STRIPPING_NEEDS_STRENGTH, "/pours")
