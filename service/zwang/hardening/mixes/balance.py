"""The heat balance of a semi-adiabatic vessel (§6 of the VDZ paper), and the checks of its log."""

from dataclasses import dataclass

import numpy as np

from zwang.core import cite
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws
from zwang.hardening.arrays import Array, heats_on, maturity_rates, running_integral
from zwang.hardening.concrete import activation_of, specific_heat_of
from zwang.hardening.logs import sensors
from zwang.hardening.logs.checks import check_coverage, check_order
from zwang.hardening.logs.reader import Log
from zwang.hardening.mixes import wording
from zwang.hardening.schema.calorimetry import CalorimetryRequest
from zwang.hardening.schema.faces import LONGEST_H
from zwang.hardening.schema.logs import LATEST_START_H
from zwang.hardening.schema.mix import ULTIMATE_RISE_K, HeatCurve

SHORTEST_LOG_H = 8
FALLING_HEAT_K = 1.0
COLD_VESSEL_K = 0.5

LOSS = Quantity(
    cite.section("6"), "Q_loss", "J", Text("Heat lost to the room, ∫U·(T − T_U)dt", "Wärmeverlust, ∫U·(T − T_U)dt")
)
FROM_FIRST_ROW = Text("the first row is taken as the time of mixing", "die erste Zeile gilt als Mischzeitpunkt")


@dataclass(frozen=True)
class Release:
    """Arrays by reading."""

    times_h: Array
    samples_c: Array
    ages_h: Array
    heats_k: Array


def release_of(request: CalorimetryRequest, log: Log, pointer: str, sheet: Worksheet) -> Release:
    times = _times(request, log, pointer, sheet)
    samples = np.array([reading.sample_c for reading in log.readings])
    rooms = np.array(
        [reading.ambient_c if request.ambient_c is None else request.ambient_c for reading in log.readings]
    )
    sensors.refuse_failed_sample(log, times, samples)
    if request.ambient_c is None:
        sensors.refuse_room_dropouts(log, times, rooms)

    vessel = request.vessel
    capacity = sheet.step(laws.sample_capacity)(
        m=request.sample_mass_kg, c=specific_heat_of(request.mix, "/mix", sheet)
    )
    losses = vessel.heat_loss_w_per_k * laws.SECONDS_PER_HOUR * running_integral(samples - rooms, times)
    constants = {"C_v": vessel.heat_capacity_j_per_k, "C_p": capacity}
    # One reading is noisy, and a probe needs minutes to settle, so the zero of the heat is a median.
    from_first = laws.calorimeter_heat(delta_T_p=samples - samples[0], Q_loss=losses, **constants)
    per_kelvin = laws.calorimeter_heat(delta_T_p=1.0, Q_loss=0.0, **constants)
    start_c = samples[0] + np.median(from_first[sensors.half_hour_from(times, 0)]) / per_kelvin
    heats = laws.calorimeter_heat(delta_T_p=samples - start_c, Q_loss=losses, **constants)
    lost = sheet.state(LOSS, float(losses[-1]))
    sheet.step(laws.calorimeter_heat)(delta_T_p=float(samples[-1] - start_c), Q_loss=lost, **constants)
    sheet.decide(wording.ZERO_OF_HEAT)

    _check_heat(times, heats, pointer, sheet)
    sensors.check_zero(log, times, heats, pointer, sheet)
    if (doubt := abs(start_c - rooms[0]) * (per_kelvin - 1)) > COLD_VESSEL_K:
        sheet.warn(wording.VESSEL_START, "/vessel", doubt=float(doubt))
    rates = maturity_rates(samples, *activation_of(request.mix, "/mix", sheet))
    return Release(times, samples, rates[0] * times[0] + running_integral(rates, times), heats)


def heat_residuals(release: Release, curve: HeatCurve) -> tuple[float, float]:
    """The root mean square over time, and the largest."""
    misfit, times = release.heats_k - heats_on(curve, release.ages_h), release.times_h
    return float(np.sqrt(running_integral(misfit**2, times)[-1] / (times[-1] - times[0]))), float(np.abs(misfit).max())


def _times(request: CalorimetryRequest, log: Log, pointer: str, sheet: Worksheet) -> Array:
    times: Array = np.array([reading.time_h for reading in log.readings])
    check_order(times, log.refusal)
    first = request.first_reading_after_h
    if first is None and not log.counts_from_mixing:
        first = sheet.given_or(None, "/first_reading_after_h", 0.0, FROM_FIRST_ROW)
    if first is not None:
        times += first - log.first_row_h
    if not 0 <= times[0] <= LATEST_START_H:
        raise log.refusal(
            0,
            f"The log starts {times[0]:.6g} h after mixing, but must start within {LATEST_START_H} h. "
            "If its time counts from something else, give `first_reading_after_h`.",
        )
    if not times[0] + SHORTEST_LOG_H <= times[-1] <= LONGEST_H:
        cause = f"The log lasts {times[-1] - times[0]:.6g} h, outside {SHORTEST_LOG_H} to {LONGEST_H} h."
        raise log.refusal(len(times) - 1, f"{cause} Check the time and its unit.")
    check_coverage(times, pointer, sheet)
    return times


def _check_heat(times: Array, heats: Array, pointer: str, sheet: Worksheet) -> None:
    if not ULTIMATE_RISE_K[0] <= heats[-1] <= ULTIMATE_RISE_K[1]:
        detail = (
            f"By the end of the log the balance gives {heats[-1]:.3g} K of heat, outside {ULTIMATE_RISE_K[0]:g} to "
            f"{ULTIMATE_RISE_K[1]:g} K. Check that sample and room are not swapped, and the units of the time, the "
            "mass and the vessel's constants."
        )
        raise InputError(Fault(pointer, detail))
    # Means over each hour, so that the noise of single readings does not count.
    hours = (times - times[0]).astype(int)
    counts = np.bincount(hours)
    means = np.bincount(hours, heats)[counts > 0] / counts[counts > 0]
    if (fall := float((np.maximum.accumulate(means) - means).max())) > FALLING_HEAT_K:
        sheet.warn(wording.HEAT_FALLS, "/vessel/heat_loss_w_per_k", fall=fall)
