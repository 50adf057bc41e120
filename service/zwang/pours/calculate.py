"""Temperatures in a cross-section that is cast pour by pour, and the verdict on each pour."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws, wording
from zwang.hardening.simulation import BY_DURATION, PEAK, REMOVAL, output_times, usual_interval
from zwang.pours.resolve import plan_of
from zwang.pours.review import check_course, check_culvert_air, check_removal, check_stripping, verdict_of
from zwang.pours.schema.request import SectionHardeningRequest
from zwang.pours.schema.results import PourState, PourTemperatures, SectionHardeningResult
from zwang.pours.wording import SECTION_RULES

if TYPE_CHECKING:
    from zwang.pours.solver.course import PourCourse, SectionCourse

DIFFERENCE = Quantity(
    wording.HEAT_FLOW,
    "ΔT_max,Q",
    "K",
    Text("Largest difference within the pour", "Größter Unterschied im Betonierabschnitt"),
    rounds_up=True,
)
CORE_TO_FACE = Quantity(
    wording.HEAT_FLOW,
    "ΔT_max,O",
    "K",
    Text("Largest difference from the core to a free face", "Größter Unterschied zwischen Kern und freier Fläche"),
    rounds_up=True,
)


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
    check_culvert_air(given=request.culvert_air is not None, has_void=course.layout.has_void(), sheet=sheet)
    usual = usual_interval(plan.duration_h)
    interval = sheet.given_or(request.output_interval_h, "/output_interval_h", usual, BY_DURATION)
    members = [
        _temperatures(request, course.pours[pour.member], interval, sheet.about("pours", pour.member))
        for pour in request.pours
    ]
    check_stripping(request.pours, members, sheet)
    verdicts = {member.passed for member in members}
    result = SectionHardeningResult(
        name=request.name or request.structure.name,
        passed=False if False in verdicts else None if None in verdicts else True,
        peak_temperature_c=max(member.peak_temperature_c for member in members),
        largest_difference_k=max(member.largest_difference_k for member in members),
        members=members,
        cell_count=course.layout.grid.cell_count,
        **sheet.close(request, SECTION_RULES.id, SECTION_RULES.verification),
    )
    return HardenedSection(result, course)


def _temperatures(
    request: SectionHardeningRequest, course: "PourCourse", interval_h: float, sheet: Worksheet
) -> PourTemperatures:
    casting, peak, difference, face = course.casting, course.peak, course.difference, course.core_to_face
    check_course(course, sheet)
    verdict = verdict_of(course, sheet, free_faces_only=request.free_faces_only)
    check_removal(course, sheet)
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
