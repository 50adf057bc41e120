"""A heat curve from each kind of data that `POST /hardening/mix` takes."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from msgspec import structs

from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws
from zwang.hardening.arrays import Array, heats_on, maturity_rates
from zwang.hardening.concrete import activation_of, density_of, specific_heat_of
from zwang.hardening.logs.checks import check_order
from zwang.hardening.mixes import fitting, wording
from zwang.hardening.mixes.adiabatic import adiabatic_ages_h
from zwang.hardening.mixes.binder import adiabatic_heats, curve_shaped_like, estimated_curve
from zwang.hardening.mixes.fitting import HeatSamples
from zwang.hardening.mixes.forecast import Reach, reach_of
from zwang.hardening.mixes.isothermal import measured_activation, run_of
from zwang.hardening.schema.mix import TAIL_TIME_CONSTANT_H, TIME_CONSTANT_H, ULTIMATE_RISE_K, HeatCurve, MixProperties
from zwang.hardening.schema.mix_data import Binder, CementSpeed, IsothermalSummary, MixRequest

SLAG_PERCENT_OF_SPEED: dict[CementSpeed, float] = {"fast": 0, "medium": 35, "slow": 70}
MUCH_SLAG_PERCENT = 50
FALLING_K = 1.0
FREE_NUMBERS = 3
# How much quicker or slower than the estimate two heats of a data sheet may make a binder.
MOST_STRETCH = 3


@dataclass(frozen=True)
class FoundCurve:
    curve: HeatCurve
    pointer: str
    """To the data that it rests on."""
    activation: tuple[float | None, float | None]
    """The energy and its slope that the mix is to carry."""
    estimated: bool = False
    samples: HeatSamples | None = None
    """By effective age."""
    reach: Reach | None = None
    tests: list[IsothermalSummary] = field(default_factory=list)


def find_curve(request: MixRequest, sheet: Worksheet) -> FoundCurve:
    if request.isothermal_tests:
        found = _from_isothermal_tests(request, sheet)
    elif request.adiabatic_readings:
        found = _from_adiabatic_readings(request, sheet)
    elif request.heats:
        found = _from_data_sheet(request, sheet)
    else:
        found = _estimated(request, sheet)
    slag = (
        SLAG_PERCENT_OF_SPEED[request.cement_speed]
        if request.cement_speed
        else request.binder and request.binder.slag_percent
    )
    if (slag or 0) >= MUCH_SLAG_PERCENT and found.activation[0] is None:
        sheet.warn(wording.SLAG_IN_THE_COLD, "/activation_energy_kj_per_mol")
    return found


def _given_activation(request: MixRequest) -> tuple[float | None, float | None]:
    return request.activation_energy_kj_per_mol, request.activation_energy_slope_kj_per_mol_k


def _estimated(request: MixRequest, sheet: Worksheet) -> FoundCurve:
    binder, rise = request.binder, request.adiabatic_rise_7d_k
    if rise is None:
        assert binder
        return FoundCurve(
            estimated_curve(binder, request, "", sheet), "/binder", _given_activation(request), estimated=True
        )
    if request.cement_speed:
        sheet.decide(wording.SHAPE_FROM_SPEED)
        binder = Binder(content_kg_per_m3=1, slag_percent=SLAG_PERCENT_OF_SPEED[request.cement_speed])
    assert binder
    pointer = "/adiabatic_rise_7d_k"
    curve = curve_shaped_like(adiabatic_heats(binder, "", sheet), rise, activation_of(request, "", sheet), pointer)
    return FoundCurve(curve, pointer, _given_activation(request), estimated=True)


def _from_data_sheet(request: MixRequest, sheet: Worksheet) -> FoundCurve:
    assert request.binder
    ages, per_gram = np.array([(heat.age_h, heat.heat_j_per_g) for heat in request.heats or []]).T
    samples = HeatSamples(ages, _as_rises(per_gram, request, sheet), np.ones_like(ages))
    _check_rise(samples, "/heats")
    curve = fitting.fit_one_term(samples) if len(ages) >= FREE_NUMBERS else None
    if curve is None or fitting.bound_reached(curve):
        sheet.decide(wording.ESTIMATE_THROUGH_HEATS)
        curve = _stretched_to(samples, estimated_curve(request.binder, request, "", sheet))
        return FoundCurve(curve, "/heats", _given_activation(request), estimated=True, samples=samples)
    _check_early_points(samples, "/heats", sheet)
    curve = fitting.better_with_tail(samples, curve, ages[-1]) or curve
    return FoundCurve(
        curve, "/heats", _given_activation(request), samples=samples, reach=reach_of(ages, samples.heats_k)
    )


def _stretched_to(samples: HeatSamples, estimate: HeatCurve) -> HeatCurve:
    """One heat sets the height of the curve, and a second its pace."""
    tail = estimate.tail
    assert tail

    def curve(rise: float, tau: float = estimate.time_constant_h) -> HeatCurve:
        later = min(tail.time_constant_h * tau / estimate.time_constant_h, TAIL_TIME_CONSTANT_H[1])
        return HeatCurve(rise, tau, estimate.shape, tail=structs.replace(tail, time_constant_h=max(later, tau)))

    tau, free = estimate.time_constant_h, min(len(samples.hours), 2)
    bounds = [
        ULTIMATE_RISE_K,
        (max(tau / MOST_STRETCH, TIME_CONSTANT_H[0]), min(tau * MOST_STRETCH, TIME_CONSTANT_H[1])),
    ]
    return fitting.solve_for(samples, curve, [estimate.ultimate_rise_k, tau][:free], bounds[:free])


def _from_adiabatic_readings(request: MixRequest, sheet: Worksheet) -> FoundCurve:
    pointer, activation = "/adiabatic_readings", activation_of(request, "", sheet)
    times, temperatures = np.array([(at.time_h, at.sample_c) for at in request.adiabatic_readings or []]).T
    check_order(times, lambda index, cause: InputError(Fault(f"{pointer}/{index}", cause)))
    if (falls := np.maximum.accumulate(temperatures) - temperatures > FALLING_K).any():
        detail = "The concrete cools here, so the test is not adiabatic. Send it to `/hardening/calorimetry`."
        raise InputError(Fault(f"{pointer}/{falls.argmax()}", detail))

    def ages_of(curve: HeatCurve, hours: Array) -> Array:
        return adiabatic_ages_h(curve, temperatures[0], activation, hours)

    # Between so few points only the curve itself knows the temperature, and so the effective age.
    rises, weights = temperatures[1:] - temperatures[0], np.gradient(np.sqrt(times))[1:]
    in_time = HeatSamples(times[1:], rises, weights, lambda curve, hours: heats_on(curve, ages_of(curve, hours)))
    _check_early_points(in_time, pointer, sheet)
    curve = _free_fit(in_time, lambda single: ages_of(single, times)[-1], pointer, sheet)
    samples = HeatSamples(ages_of(curve, times[1:]), rises, weights)
    return FoundCurve(curve, pointer, _given_activation(request), samples=samples, reach=reach_of(samples.hours, rises))


def _from_isothermal_tests(request: MixRequest, sheet: Worksheet) -> FoundCurve:
    pointer = "/isothermal_tests"
    runs = [run_of(test, f"{pointer}/{index}", sheet) for index, test in enumerate(request.isothermal_tests or [])]
    energy, slope = _given_activation(request)
    if energy is None:
        energy, slope = measured_activation(runs, slope, sheet)
    known = MixProperties(activation_energy_kj_per_mol=energy, activation_energy_slope_kj_per_mol_k=slope)
    rates = maturity_rates(np.array([run.summary.temperature_c for run in runs]), *activation_of(known, "", sheet))
    tests = [
        fitting.binned(
            run.times_h, rate * run.times_h, _as_rises(run.heats_j_per_g, request, sheet.about(f"test {number}"))
        )
        for number, (run, rate) in enumerate(zip(runs, rates, strict=True), 1)
    ]
    reach = max((reach_of(test.hours, test.heats_k) for test in tests), key=lambda reach: reach.age_h)
    samples = fitting.pooled(tests)
    curve = _free_fit(samples, lambda _: reach.age_h, pointer, sheet)
    return FoundCurve(
        curve, pointer, (energy, slope), samples=samples, reach=reach, tests=[run.summary for run in runs]
    )


def _as_rises(heats_j_per_g: Array, request: MixRequest, sheet: Worksheet) -> Array:
    assert request.binder
    concrete = {
        "z": request.binder.content_kg_per_m3,
        "rho": density_of(request, "", sheet),
        "c": specific_heat_of(request, "", sheet),
    }
    last = float(heats_j_per_g[-1])
    return heats_j_per_g / last * sheet.step(laws.binder_rise)(Q=last, **concrete)


def _free_fit(
    samples: HeatSamples, reached_h: Callable[[HeatCurve], float], pointer: str, sheet: Worksheet
) -> HeatCurve:
    _check_rise(samples, pointer)
    sheet.decide(wording.FIT_WEIGHTS)
    single = fitting.fit_one_term(samples)
    curve = fitting.better_with_tail(samples, single, reached_h(single)) or single
    if name := fitting.bound_reached(curve):
        detail = (
            f"No heat curve fits these values: {name} runs to its limit. They should cover the steep part of the curve "
            "and the days after it. Check also that times are in hours."
        )
        raise InputError(Fault(pointer, detail))
    return curve


def _check_rise(samples: HeatSamples, pointer: str) -> None:
    if not ULTIMATE_RISE_K[0] <= (most := samples.heats_k.max()) <= ULTIMATE_RISE_K[1]:
        detail = (
            f"These values warm the concrete by {most:.3g} K, outside {ULTIMATE_RISE_K[0]:g} to "
            f"{ULTIMATE_RISE_K[1]:g} K. Check them and their unit."
        )
        raise InputError(Fault(pointer, detail))


def _check_early_points(samples: HeatSamples, pointer: str, sheet: Worksheet) -> None:
    if samples.heats_k[0] > samples.heats_k[-1] / 2:
        sheet.warn(wording.EARLY_HEAT_UNKNOWN, pointer, first=float(samples.hours[0]))
