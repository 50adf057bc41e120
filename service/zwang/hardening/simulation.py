"""Temperature, effective age, heat and strength of a hardening member over time."""

from collections.abc import Callable
from functools import partial
from math import ceil, inf
from typing import TYPE_CHECKING

from msgspec.structs import replace

from zwang.core.errors import Fault, refuse
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws, wording
from zwang.hardening.checks import check_heat_curve, check_strength_curve, check_temperatures
from zwang.hardening.concrete import concrete_of
from zwang.hardening.curves import age_for_strength, heat_at, mix_faults, strength_at
from zwang.hardening.faces import AirSide, face_faults, side_of
from zwang.hardening.rule_sets import HARDENING_RULES
from zwang.hardening.schema.mix import Mix
from zwang.hardening.schema.simulation import (
    MOST_OUTPUT_TIMES,
    DepthSensor,
    MemberState,
    PointState,
    SensorForecast,
    SimulationRequest,
    SimulationResult,
)

if TYPE_CHECKING:
    from zwang.hardening.solver.course import Course
    from zwang.hardening.solver.grid import PlaneMember

STEEP_FRONT_K = 8

PEAK = Quantity(wording.HEAT_FLOW, "T_max", "°C", Text("Highest temperature", "Höchsttemperatur"))
TIME_NEEDED = Quantity(
    wording.HEAT_FLOW,
    "t",
    "h",
    Text("Time until the weakest point has it", "Zeit, bis die schwächste Stelle sie erreicht"),
)
REMOVAL = Quantity(
    wording.HEAT_FLOW,
    "t",
    "h",
    Text("Earliest removal of the covers", "Frühestes Entfernen der Abdeckungen"),
    rounds_up=True,
)
BY_DURATION = Text("chosen for the duration", "nach der Dauer gewählt")


def simulate(request: SimulationRequest, sheet: Worksheet) -> SimulationResult:
    refuse(_faults(request))
    from zwang.hardening.solver.course import Course
    from zwang.hardening.solver.grid import PlaneMember
    from zwang.hardening.solver.verdict import judge

    mix, duration, target = request.mix, request.duration_h, request.target_strength_mpa
    sheet.decide(wording.ONE_DIMENSION)
    concrete = concrete_of(mix, "/mix", sheet)
    inner = side_of(request.inner_face, "/inner_face", duration, sheet.about("inner_face"))
    outer = side_of(request.outer_face, "/outer_face", duration, sheet.about("outer_face"))
    member = PlaneMember(request.thickness_m, concrete, inner, outer)
    run = partial(Course, fresh_c=request.fresh_concrete_c, duration_h=duration, refinement=2 if request.refined else 1)
    course = run(member)
    peak, difference = course.largest(course.warmest_c), course.largest(course.core_to_face_k())
    limit = request.limits.peak_temperature_c if request.limits else None
    check_temperatures(peak.value, float(course.coldest_c.min()), "/mix", sheet, limit)
    (age_at_peak,) = course.at(course.ages_h.max(axis=1), [peak.time_h])
    check_heat_curve(mix, float(course.ages_h.max()), "/mix", sheet, age_at_peak)
    if course.steepest_front_k(mix.heat_curve) > STEEP_FRONT_K:
        sheet.warn(wording.STEEP_FRONT, "/refined")

    if rising := course.still_warming() or difference.time_h == duration:
        sheet.warn(wording.STILL_RISING, "/duration_h", duration=duration)
    rise = sheet.step(laws.peak_rise)(T_max=sheet.state(PEAK, peak.value), T_0=request.fresh_concrete_c)

    interval = sheet.given_or(request.output_interval_h, "/output_interval_h", usual_interval(duration), BY_DURATION)
    times = output_times(duration, interval)
    history = _history(course, mix, times)
    reached = needed_age = None
    if mix.strength_curve:
        strongest = strength_at(mix.strength_curve, heat_at(mix.heat_curve, float(course.ages_h.max())))
        check_strength_curve(mix.strength_curve, target, strongest, "/mix", sheet)
    if target is not None:
        needed_age = age_for_strength(mix, target, sheet)
        reached = course.time_of_age(needed_age)
        if reached is None:
            last = history[-1].weakest_strength_mpa
            sheet.warn(wording.TARGET_NOT_REACHED, "/target_strength_mpa", strength=last, duration=duration)
        else:
            sheet.state(TIME_NEEDED, reached)

    verdict, faces = judge(request.limits, member, course, sheet, rising=rising)
    removal = _removal_h(request, member, run, needed_age, sheet)
    verdict = replace(verdict, passed=sheet.verdict(request, verdict.holds))
    return SimulationResult(
        name=request.name,
        passed=verdict.passed,
        peak_temperature_c=peak.value,
        peak_rise_k=rise,
        peak_after_h=peak.time_h,
        peak_mean_temperature_c=float(course.mean_c.max()),
        largest_core_to_face_k=difference.value,
        largest_core_to_face_after_h=difference.time_h,
        largest_spread_k=float((course.warmest_c - course.coldest_c).max()),
        target_strength_mpa=target,
        target_reached_after_h=reached,
        weakest_depth_m=None if reached is None else course.youngest_depth_m(reached),
        earliest_removal_after_h=removal,
        verdict=verdict,
        faces=faces,
        sensors=[_sensor(sensor, request, course, times) for sensor in request.sensors or []],
        history=history,
        **sheet.close(request, HARDENING_RULES.id, HARDENING_RULES.verification),
    )


def output_times(duration_h: float, interval_h: float) -> list[float]:
    """Every interval from 0, and the end."""
    return [round(index * interval_h, 9) for index in range(ceil(duration_h / interval_h - 1e-6))] + [duration_h]


def _faults(request: SimulationRequest) -> list[Fault]:
    faults = mix_faults(request.mix, "/mix")
    faults += face_faults(request.inner_face, "/inner_face") + face_faults(request.outer_face, "/outer_face")
    if request.target_strength_mpa is not None and request.mix.strength_curve is None:
        faults.append(Fault("/mix/strength_curve", "A target strength needs the mix's strength curve."))
    faults += interval_faults(request.duration_h, request.output_interval_h)
    if request.limits and request.limits.peak_temperature_c is None and request.limits.difference_k is None:
        faults.append(Fault("/limits", "Give `peak_temperature_c`, `difference_k` or both."))
    for index, sensor in enumerate(request.sensors or []):
        if sensor.depth_m > request.thickness_m:
            detail = f"The member is only {request.thickness_m:g} m thick. Check that the depth is in metres."
            faults.append(Fault(f"/sensors/{index}/depth_m", detail))
    return faults


def interval_faults(duration_h: float, interval_h: float | None) -> list[Fault]:
    if not interval_h or duration_h / interval_h <= MOST_OUTPUT_TIMES:
        return []
    least = duration_h / MOST_OUTPUT_TIMES
    detail = f"This gives over {MOST_OUTPUT_TIMES} entries. Take more than {least:.3g} h, or leave it out."
    return [Fault("/output_interval_h", detail)]


def usual_interval(duration_h: float) -> float:
    return 0.5 if duration_h <= 96 else 1.0 if duration_h <= 336 else 2.0


def _removal_h(
    request: SimulationRequest,
    member: "PlaneMember",
    run: Callable[["PlaneMember"], "Course"],
    needed_age_h: float | None,
    sheet: Worksheet,
) -> float | None:
    from zwang.hardening.solver.verdict import earliest_removal_h

    sides = {"inner_face": member.inner, "outer_face": member.outer}
    covered = {name: side for name, side in sides.items() if isinstance(side, AirSide) and side.covers}
    # Bare steel does not insulate, so no temperature says when it may come off.
    limit = request.limits.difference_k if request.limits and any(side.insulated for side in covered.values()) else None
    if not (request.limits and covered) or (limit is None and needed_age_h is None):
        return None
    hour = earliest_removal_h(member, run, limit, needed_age_h)
    if limit is not None:
        sheet.decide(wording.REMOVAL_RULE)
    if hour is None:
        stay_on = all(cover.until_h == inf for side in covered.values() for cover in side.covers)
        sheet.warn(wording.REMOVAL_NOT_REACHED.unless(stay_on), "/duration_h", duration=request.duration_h)
        return None
    if needed_age_h is None and (request.inner_face.formwork or request.outer_face.formwork):
        sheet.warn(wording.REMOVAL_WITHOUT_STRENGTH, "/target_strength_mpa")
    for name, side in covered.items():
        if (planned := max(cover.until_h for cover in side.covers)) < hour and (side.insulated or limit is None):
            sheet.warn(wording.REMOVED_EARLY, f"/{name}", planned=planned, earliest=hour)
    return sheet.state(REMOVAL, hour)


def _sensor(sensor: DepthSensor, request: SimulationRequest, course: "Course", times: list[float]) -> SensorForecast:
    depth = sensor.depth_m if sensor.face == "inner_face" else request.thickness_m - sensor.depth_m
    temperatures, ages = course.at_depth(course.temperatures_c, depth), course.at_depth(course.ages_h, depth)
    peak, difference = course.largest(temperatures), course.core_above(temperatures)
    states = _states(request.mix, course.at(temperatures, times), course.at(ages, times))
    return SensorForecast(sensor.id, peak.value, peak.time_h, difference.value, difference.time_h, states)


def _history(course: "Course", mix: Mix, times: list[float]) -> list[MemberState]:
    inner, core, outer = (
        _states(mix, course.at(course.temperatures_c[:, node], times), course.at(course.ages_h[:, node], times))
        for node in (0, course.core, -1)
    )
    weakest = [_strength(mix, heat_at(mix.heat_curve, age)) for age in course.at(course.youngest_h, times)]
    return list(map(MemberState, times, inner, core, outer, course.at(course.mean_c, times), weakest))


def _states(mix: Mix, temperatures_c: list[float], ages_h: list[float]) -> list[PointState]:
    heats = [heat_at(mix.heat_curve, age) for age in ages_h]
    return list(map(PointState, temperatures_c, ages_h, heats, (_strength(mix, heat) for heat in heats)))


def _strength(mix: Mix, heat_k: float) -> float | None:
    return strength_at(mix.strength_curve, heat_k) if mix.strength_curve else None
