"""From a semi-adiabatic test to a mix."""

from collections.abc import Iterator
from math import sqrt
from typing import TYPE_CHECKING

from msgspec import structs

from zwang.core.errors import Fault, InputError, refuse
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening.checks import check_origin
from zwang.hardening.concrete import activation_of
from zwang.hardening.curves import heat_at, mix_faults
from zwang.hardening.logs.reader import Log, LogKind, log_of, read_log
from zwang.hardening.mixes import wording
from zwang.hardening.rule_sets import HARDENING_RULES
from zwang.hardening.schema.calorimetry import (
    CalorimetryRequest,
    CalorimetryResult,
    CylinderPoint,
    CylinderTest,
    HeatPoint,
)
from zwang.hardening.schema.logs import LogFormat
from zwang.hardening.schema.mix import HeatCurve, Mix, StrengthCurve
from zwang.hardening.wording import AMBIENT_IGNORED

if TYPE_CHECKING:
    from zwang.hardening.mixes.balance import Release

LIGHTEST_VESSEL_J_PER_K = 10


def evaluate_calorimetry(request: CalorimetryRequest, sheet: Worksheet) -> CalorimetryResult:
    refuse(_faults(request))
    log, pointer = _log(request, sheet), "/readings" if request.readings else "/log"
    from zwang.hardening.arrays import heats_on, shown_rows
    from zwang.hardening.mixes import forecast
    from zwang.hardening.mixes.balance import heat_residuals, release_of

    release = release_of(request, log, pointer, sheet)
    reach = forecast.reach_of(release.ages_h, release.heats_k)
    single, double = _heat_curves(release, pointer)
    curve = structs.replace(double if double and request.fit_tail else single, measured_to_effective_age_h=reach.age_h)
    sheet.decide(wording.FIT_WEIGHTS)
    forecast.state_curve(curve, sheet)
    residual, largest = heat_residuals(release, curve)
    forecast.check_fit(residual, largest, pointer, sheet)

    run = forecast.adiabatic_start_of(request.adiabatic_start_c, sheet), activation_of(request.mix, "/mix", sheet)
    seven_days = forecast.seven_days_of(curve, *run, sheet)
    forecast.check_reach(reach, seven_days, pointer, sheet)
    if double and not request.fit_tail:
        sheet.warn(wording.TAIL_NOT_FITTED, "/fit_tail", rise=forecast.seven_days_of(double, *run, UNRECORDED).rise_k)

    strength_curve, cylinders = _strength_curve(request.cylinders, release, curve, sheet)
    mix = Mix(**structs.asdict(request.mix), heat_curve=curve, strength_curve=strength_curve)
    refuse(
        Fault(pointer if "heat_curve" in fault.pointer else "/cylinders", fault.detail) for fault in mix_faults(mix, "")
    )
    check_origin(mix, "/mix", sheet)
    rows = shown_rows(release.times_h)
    fitted = heats_on(curve, release.ages_h)
    columns = (release.times_h, release.samples_c, release.ages_h, release.heats_k, fitted)
    misfits = [(point.strength_mpa - point.fitted_strength_mpa) ** 2 for point in cylinders]
    # The hash is that of the readings, so it does not depend on how the file was saved.
    as_read = structs.replace(request, readings=log.readings, log=None, log_format=None)
    return CalorimetryResult(
        mix=mix,
        adiabatic_rise_7d_k=seven_days.rise_k,
        adiabatic_rise_7d_extrapolated=seven_days.age_h > reach.age_h,
        measured_heat_k=reach.heat_k,
        heat_residual_k=residual,
        largest_heat_residual_k=largest,
        strength_residual_mpa=sqrt(sum(misfits) / len(misfits)) if misfits else None,
        log=log.summary,
        cylinders=cylinders,
        history=list(map(HeatPoint, *(column[rows].tolist() for column in columns))),
        **sheet.close(as_read, HARDENING_RULES.id, HARDENING_RULES.verification),
    )


def _faults(request: CalorimetryRequest) -> Iterator[Fault]:
    if (request.readings is None) == (request.log is None):
        yield Fault("", "Give the log either as `readings` or as CSV in `log`.")
    elif request.readings and request.log_format:
        yield Fault("/log_format", "This describes a CSV `log`, not `readings`. Remove it.")
    if 0 < request.vessel.heat_capacity_j_per_k < LIGHTEST_VESSEL_J_PER_K:
        detail = "No vessel is this light. If the value is in kJ/K, multiply it by 1000. Give 0 to neglect the vessel."
        yield Fault("/vessel/heat_capacity_j_per_k", detail)
    if request.ambient_c is None:
        lacking = (index for index, reading in enumerate(request.readings or []) if reading.ambient_c is None)
        if (index := next(lacking, None)) is not None:
            yield Fault(f"/readings/{index}/ambient_c", "Give the room's temperature, or one `ambient_c` for the test.")
    for index, cylinder in enumerate(request.cylinders or []):
        if (cylinder.time_h is None) == (cylinder.heat_k is None):
            yield Fault(f"/cylinders/{index}", "Give either `time_h` or `heat_k`.")


def _log(request: CalorimetryRequest, sheet: Worksheet) -> Log:
    constant = request.ambient_c is not None
    if request.readings is None:
        given, knows_start = request.log_format or LogFormat(), request.first_reading_after_h is not None
        return read_log(
            request.log or "", given, LogKind(room="replaced" if constant else "needed"), sheet, knows_start=knows_start
        )
    if constant and any(reading.ambient_c is not None for reading in request.readings):
        sheet.warn(AMBIENT_IGNORED, "/ambient_c")
    return log_of(request.readings, sheet)


def _heat_curves(release: "Release", pointer: str) -> tuple[HeatCurve, HeatCurve | None]:
    """The curve of one term, and that of two if it fits much better."""
    from zwang.hardening.mixes import fitting

    samples = fitting.binned(release.times_h, release.ages_h, release.heats_k)
    single = fitting.fit_one_term(samples)
    if name := fitting.bound_reached(single):
        detail = (
            f"No heat curve fits the log: {name} runs to its limit. Log until the sample has passed its peak and "
            "cooled for a day, and check the time's unit and the vessel's constants."
        )
        raise InputError(Fault(pointer, detail))
    return single, fitting.better_with_tail(samples, single, float(release.ages_h[-1]))


def _strength_curve(
    cylinders: list[CylinderTest] | None, release: "Release", curve: HeatCurve, sheet: Worksheet
) -> tuple[StrengthCurve | None, list[CylinderPoint]]:
    if cylinders is None:
        return None, []
    import numpy as np

    from zwang.hardening.mixes.strength import heat_faults, strength_curve_of

    heats, faults, end = [], [], float(release.times_h[-1])
    for index, cylinder in enumerate(cylinders):
        time, heat = cylinder.time_h or 0.0, cylinder.heat_k
        if heat is None:
            heat = heat_at(curve, float(np.interp(time, release.times_h, release.ages_h)))
        if time > end + 1e-6:
            detail = f"The log ends after {end:.4g} h, so the heat at this age is not known. Leave the cylinder out."
            faults.append(Fault(f"/cylinders/{index}/time_h", detail))
        else:
            faults += heat_faults(heat, curve, f"/cylinders/{index}")
        heats.append(heat)
    refuse(faults)
    return strength_curve_of(heats, [cylinder.strength_mpa for cylinder in cylinders], "/cylinders", sheet)
