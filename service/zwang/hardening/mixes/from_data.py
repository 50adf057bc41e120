"""A mix from whatever is known of its heat."""

from collections.abc import Iterator
from itertools import pairwise

from msgspec import structs

from zwang.core.errors import Fault, refuse
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening import laws
from zwang.hardening.checks import check_origin
from zwang.hardening.concrete import activation_of, material_of
from zwang.hardening.curves import heat_at, mix_faults
from zwang.hardening.mixes import wording
from zwang.hardening.rule_sets import HARDENING_RULES
from zwang.hardening.schema.calorimetry import CylinderPoint
from zwang.hardening.schema.mix import HeatCurve, Mix, MixProperties, StrengthCurve
from zwang.hardening.schema.mix_data import (
    MOST_HEAT_J_PER_G,
    AdiabaticRise,
    FittedHeat,
    IsothermalTest,
    MixRequest,
    MixResult,
)

# All the heat of any binder lies in this range, which is ours and wide.
BINDER_J_PER_G = (100, MOST_HEAT_J_PER_G)
_KINDS_OF_DATA = ("heats", "adiabatic_readings", "adiabatic_rise_7d_k", "isothermal_tests")


def make_mix(request: MixRequest, sheet: Worksheet) -> MixResult:
    refuse(_faults(request))
    import numpy as np

    from zwang.hardening.arrays import heats_on
    from zwang.hardening.mixes import forecast
    from zwang.hardening.mixes.adiabatic import adiabatic_ages_h
    from zwang.hardening.mixes.sources import find_curve

    found = find_curve(request, sheet)
    samples, reach = found.samples, found.reach
    curve = structs.replace(found.curve, measured_to_effective_age_h=reach.age_h if reach else None)
    forecast.state_curve(curve, sheet)
    strength_curve, cylinders = _strength_curve(request, curve, sheet)
    properties = {name: getattr(request, name) for name in MixProperties.__struct_fields__}
    properties["activation_energy_kj_per_mol"], properties["activation_energy_slope_kj_per_mol_k"] = found.activation
    mix = Mix(request.id, curve, strength_curve, found.estimated, **properties)
    refuse(
        Fault(found.pointer if "heat_curve" in fault.pointer else "/strengths", fault.detail)
        for fault in mix_faults(mix, "")
    )
    check_origin(mix, "", sheet)

    run = forecast.adiabatic_start_of(request.adiabatic_start_c, sheet), activation_of(mix, "", sheet)
    seven_days = forecast.seven_days_of(curve, *run, sheet)
    residual = largest = None
    points: list[FittedHeat] = []
    if samples:
        fitted = heats_on(curve, samples.hours)
        residual, largest = samples.residual_k(curve), float(np.abs(fitted - samples.heats_k).max())
        forecast.check_fit(residual, largest, found.pointer, sheet)
        points = list(map(FittedHeat, samples.hours.tolist(), samples.heats_k.tolist(), fitted.tolist()))
    if reach:
        forecast.check_reach(reach, seven_days, found.pointer, sheet)
    per_gram = _ultimate_heat(request, curve)
    if per_gram is not None and not BINDER_J_PER_G[0] <= per_gram <= BINDER_J_PER_G[1]:
        least, most = BINDER_J_PER_G
        sheet.warn(wording.HEAT_OF_NO_BINDER, "/binder/content_kg_per_m3", heat=per_gram, least=least, most=most)
    hours = np.arange(laws.SEVEN_DAYS_H + 1.0)
    return MixResult(
        mix=mix,
        adiabatic_rise_7d_k=seven_days.rise_k,
        adiabatic_rise_7d_extrapolated=bool(seven_days.age_h > samples.hours[-1]) if samples else None,
        ultimate_heat_j_per_g=per_gram,
        heat_residual_k=residual,
        largest_heat_residual_k=largest,
        isothermal_tests=found.tests,
        cylinders=cylinders,
        points=points,
        adiabatic_history=list(
            map(AdiabaticRise, hours.tolist(), heats_on(curve, adiabatic_ages_h(curve, *run, hours)).tolist())
        ),
        **sheet.close(request, HARDENING_RULES.id, HARDENING_RULES.verification),
    )


def _faults(request: MixRequest) -> Iterator[Fault]:
    kinds = [name for name in _KINDS_OF_DATA if getattr(request, name)]
    listed = ", ".join(f"`{name}`" for name in kinds or _KINDS_OF_DATA)
    if len(kinds) > 1:
        yield Fault("", f"Give only one of {listed}.")
    if request.binder is None:
        if not kinds:
            yield Fault("", f"Give `binder`, or one of {listed}.")
        elif request.heats or request.isothermal_tests:
            yield Fault("/binder", "Heat for each gram needs the binder's content.")
        elif request.adiabatic_rise_7d_k and not request.cement_speed:
            yield Fault("/cement_speed", "The rise does not say how fast the heat comes. Give this, or `binder`.")
    elif request.binder.heat_41h_j_per_g and kinds:
        yield Fault(
            "/binder/heat_41h_j_per_g", f"This refines the estimate, and has no effect beside {listed}. Remove it."
        )
    if request.cement_speed and not request.adiabatic_rise_7d_k:
        yield Fault("/cement_speed", "This goes with `adiabatic_rise_7d_k` only. Remove it.")
    for index, (earlier, later) in enumerate(pairwise(request.heats or []), 1):
        if later.age_h <= earlier.age_h or later.heat_j_per_g < earlier.heat_j_per_g:
            yield Fault(f"/heats/{index}", "Each entry must be older than the one before it, and have no less heat.")
    if request.adiabatic_readings and request.adiabatic_readings[0].time_h:
        yield Fault("/adiabatic_readings/0/time_h", "The first point is the fresh concrete, at 0 h.")
    for index, test in enumerate(request.isothermal_tests or []):
        yield from _test_faults(test, f"/isothermal_tests/{index}")


def _test_faults(test: IsothermalTest, pointer: str) -> Iterator[Fault]:
    if (test.readings is None) == (test.log is None):
        yield Fault(pointer, "Give the test either as `readings` or as CSV in `log`.")
    elif test.readings:
        for name in ("log_format", "binder_mass_g", "binder_share", "first_reading_after_h"):
            if getattr(test, name) is not None:
                yield Fault(f"{pointer}/{name}", "This describes a `log`, not `readings`. Remove it.")
    elif test.binder_mass_g and test.binder_share:
        yield Fault(pointer, "Give `binder_mass_g` or `binder_share`, not both.")


def _ultimate_heat(request: MixRequest, curve: HeatCurve) -> float | None:
    if request.binder is None:
        return None
    capacity = material_of(request, "", UNRECORDED).capacity_j_per_m3_k
    return curve.ultimate_rise_k * capacity / (1000 * request.binder.content_kg_per_m3)


def _strength_curve(
    request: MixRequest, curve: HeatCurve, sheet: Worksheet
) -> tuple[StrengthCurve | None, list[CylinderPoint]]:
    if request.strengths is None:
        return None, []
    from zwang.hardening.mixes.strength import heat_faults, strength_curve_of

    heats = [heat_at(curve, cured.age_h) for cured in request.strengths]
    refuse(fault for index, heat in enumerate(heats) for fault in heat_faults(heat, curve, f"/strengths/{index}"))
    return strength_curve_of(heats, [cured.strength_mpa for cured in request.strengths], "/strengths", sheet)
