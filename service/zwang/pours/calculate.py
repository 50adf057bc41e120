"""Temperatures in a cross-section that is cast pour by pour, and the verdict on each pour."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws
from zwang.hardening import wording as hardening_wording
from zwang.hardening.checks import check_heat_curve, check_temperatures
from zwang.hardening.faces import uncovered_later
from zwang.hardening.limits import verdict_on
from zwang.hardening.schema.limits import ThermalVerdict
from zwang.hardening.simulation import BY_DURATION, PEAK, REMOVAL, STEEP_FRONT_K, output_times, usual_interval
from zwang.pours import wording
from zwang.pours.resolve import plan_of
from zwang.pours.schema.request import PlannedPour, SectionHardeningRequest
from zwang.pours.schema.results import PourState, PourTemperatures, SectionHardeningResult

if TYPE_CHECKING:
    from zwang.pours.solver.course import PourCourse, SectionCourse
if TYPE_CHECKING:
    from zwang.pours.solver.course import PourCourse

DIFFERENCE = Quantity(
    hardening_wording.HEAT_FLOW,
    "ΔT_max,Q",
    "K",
    Text("Largest difference within the pour", "Größter Unterschied im Betonierabschnitt"),
    rounds_up=True,
)
CORE_TO_FACE = Quantity(
    hardening_wording.HEAT_FLOW,
    "ΔT_max,O",
    "K",
    Text("Largest difference from the core to a free face", "Größter Unterschied zwischen Kern und freier Fläche"),
    rounds_up=True,
)
_AS_OUTSIDE = Text("as the air outside", "wie die Außenluft")


@dataclass(frozen=True)
class HardenedSection:
    """The result, with what its pictures need."""

    result: SectionHardeningResult
    course: "SectionCourse"


def harden_section(
    request: SectionHardeningRequest, sheet: Worksheet, snapshots_h: Sequence[float] = ()
) -> HardenedSection:
    """`snapshots_h` are hours whose temperatures are kept whole. They change no number."""
    plan = plan_of(request, sheet)
    from zwang.pours.solver.course import course_of

    course = course_of(plan, snapshots_h)
    _check_culvert_air(given=request.culvert_air is not None, has_void=course.layout.has_void(), sheet=sheet)
    if course.took_long_steps:
        sheet.warn(wording.LONG_STEPS, "/duration_h")
    usual = usual_interval(plan.duration_h)
    interval = sheet.given_or(request.output_interval_h, "/output_interval_h", usual, BY_DURATION)
    cast = [pour.member for pour in request.pours]
    members = [
        _temperatures(request, course.pours[name], interval, sheet.about("pours", name).concerning(name))
        for name in cast
    ]
    _check_stripping(request.pours, members, sheet)
    verdicts = {member.passed for member in members}
    result = SectionHardeningResult(
        name=request.name or request.structure.name,
        passed=False if False in verdicts else None if None in verdicts else True,
        peak_temperature_c=max(member.peak_temperature_c for member in members),
        largest_difference_k=max(member.largest_difference_k for member in members),
        members=members,
        cell_count=course.layout.grid.cell_count,
        **sheet.close(request, wording.SECTION_RULES.id, wording.SECTION_RULES.verification, cast),
    )
    return HardenedSection(result, course)


def _temperatures(
    request: SectionHardeningRequest, course: "PourCourse", interval_h: float, sheet: Worksheet
) -> PourTemperatures:
    casting, peak, difference, face = course.casting, course.peak, course.difference, course.core_to_face
    _check_course(course, sheet)
    verdict = _verdict_of(course, sheet, free_faces_only=request.free_faces_only)
    _check_removal(course, sheet)
    cast_h, removal_h = casting.cast_h, course.earliest_removal_h
    return PourTemperatures(
        id=casting.id,
        passed=verdict.passed,
        cast_after_h=cast_h,
        peak_temperature_c=sheet.state(PEAK, peak.value),
        peak_rise_k=sheet.step(laws.peak_rise)(T_max=peak.value, T_0=casting.fresh_c),
        peak_mean_temperature_c=float(course.mean_c.max()),
        largest_difference_k=sheet.state(DIFFERENCE, difference.value),
        largest_core_to_face_k=sheet.state(CORE_TO_FACE, face.value),
        peak_after_h=peak.time_h - cast_h,
        peak_point=peak.warmest,
        largest_difference_after_h=difference.time_h - cast_h,
        coldest_point=difference.coldest,
        largest_core_to_face_after_h=face.time_h - cast_h,
        coldest_face=face.face,
        coldest_face_point=face.face_middle,
        earliest_removal_after_h=None if removal_h is None else sheet.state(REMOVAL, removal_h - cast_h),
        mix=casting.mix.id,
        verdict=verdict,
        history=_history(course, interval_h),
    )


def _history(course: "PourCourse", interval_h: float) -> list[PourState]:
    start, end = course.casting.cast_h, float(course.times_h[-1])
    times = [start + time for time in output_times(end - start, interval_h)[:-1]] + [end]
    series = (course.warmest_c, course.mean_c, course.coldest_face_c, course.coldest_c)
    return list(map(PourState, times, *(course.at(own, times) for own in series)))


def _check_culvert_air(*, given: bool, has_void: bool, sheet: Worksheet) -> None:
    if has_void and not given:
        sheet.default("/culvert_air", "air", _AS_OUTSIDE)
    if given and not has_void:
        sheet.warn(wording.NO_VOID, "/culvert_air")


def _check_course(course: "PourCourse", sheet: Worksheet) -> None:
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


def _verdict_of(course: "PourCourse", sheet: Worksheet, *, free_faces_only: bool) -> ThermalVerdict:
    casting, limit = course.casting, course.casting.limits.difference_k
    judged = course.core_to_face if free_faces_only else course.difference
    complete = not course.still_warming()
    if limit:
        complete &= judged.time_h < course.end_h and not uncovered_later(casting.covers, course.end_h)
        if judged.value <= limit < course.difference.value:
            sheet.warn(wording.CORNERS_ABOVE_LIMIT, casting.pointer, limit=limit, difference=course.difference.value)
    differences = {casting.pointer: judged.value}
    return verdict_on(course.peak.value, differences, casting.limits, casting.pointer, sheet, complete=complete)


def _check_removal(course: "PourCourse", sheet: Worksheet) -> None:
    casting, earliest = course.casting, course.earliest_removal_h
    if not casting.needs_removal_hour:
        return
    sheet.decide(wording.REMOVAL_RULE)
    if earliest is None:
        sheet.warn(hardening_wording.REMOVAL_NOT_REACHED, casting.pointer, duration=course.end_h)
    elif (planned := max(cover.until_h for cover in casting.covers)) < earliest:
        hours = {"planned": planned - casting.cast_h, "earliest": earliest - casting.cast_h}
        sheet.warn(hardening_wording.REMOVED_EARLY, casting.pointer, **hours)


def _check_stripping(pours: list[PlannedPour], members: list[PourTemperatures], sheet: Worksheet) -> None:
    hours = (member.earliest_removal_after_h for pour, member in zip(pours, members, strict=True) if pour.formwork)
    if any(hour is not None for hour in hours):
        sheet.warn(wording.STRIPPING_NEEDS_STRENGTH, "/pours")
