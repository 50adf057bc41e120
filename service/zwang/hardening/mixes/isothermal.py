"""Isothermal tests as heat against effective age, and the activation energy that makes them agree."""

from dataclasses import dataclass

import numpy as np

from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.tables.cells import line_refusal
from zwang.core.worksheet import Worksheet
from zwang.hardening import wording as shared
from zwang.hardening.arrays import Array, maturity_rates
from zwang.hardening.laws import REFERENCE_C
from zwang.hardening.logs.checks import check_coverage, check_order
from zwang.hardening.logs.description import what_was_read
from zwang.hardening.logs.isothermal import HeatLog, read_heat_log
from zwang.hardening.logs.sensors import refuse_failed_heat
from zwang.hardening.mixes import wording
from zwang.hardening.mixes.balance import SHORTEST_LOG_H
from zwang.hardening.schema.faces import LONGEST_H
from zwang.hardening.schema.logs import LATEST_START_H, LogSummary
from zwang.hardening.schema.mix import ENERGY_KJ_PER_MOL, SLOPE_KJ_PER_MOL_K
from zwang.hardening.schema.mix_data import BATH_C, MOST_HEAT_J_PER_G, IsothermalSummary, IsothermalTest

WETTING_H = 1
LEAST_HEAT_J_PER_G = 20
SAME_BATH_K = 1
DISTINCT_BATHS_K = 4
# The tests are compared where each has released these shares of the heat that all of them reached.
_SHARES_COMPARED = np.linspace(0.2, 0.8, 13)

ENERGY = Quantity(shared.FIT, "E_A", "kJ/mol", Text("Activation energy", "Aktivierungsenergie"))
SLOPE = Quantity(shared.FIT, "s", "kJ/molK", Text("Its gain below 20 °C", "Ihr Anstieg unter 20 °C"))


@dataclass(frozen=True)
class IsothermalRun:
    """Arrays by reading, from the end of the wetting on."""

    times_h: Array
    heats_j_per_g: Array
    summary: IsothermalSummary


def run_of(test: IsothermalTest, pointer: str, sheet: Worksheet) -> IsothermalRun:
    data = f"{pointer}/readings" if test.readings else f"{pointer}/log"
    if test.readings:
        times, heats = np.array([(reading.time_h, reading.heat_j_per_g) for reading in test.readings]).T
        check_order(times, lambda index, cause: InputError(Fault(f"{data}/{index}", cause)))
        sentence = what_was_read(sheet.language, times.tolist(), heats.tolist(), "J/g")
        log = HeatLog(times, heats, None, LogSummary(len(times), None, None, None, sentence))
    else:
        log = read_heat_log(test, pointer, sheet)
    times = log.times_h
    later = times > WETTING_H
    if times[0] > LATEST_START_H or not times[0] + SHORTEST_LOG_H <= times[-1] <= LONGEST_H or later.sum() < 3:
        detail = (
            f"The test runs from {times[0]:.4g} h to {times[-1]:.4g} h after mixing. It must start within "
            f"{LATEST_START_H} h and have readings over {SHORTEST_LOG_H} to {LONGEST_H} h. Check the time and its unit."
        )
        raise InputError(Fault(data, detail))
    wetted = int(later.argmax())

    def refusal(index: int, cause: str) -> InputError:
        at = wetted + index
        return line_refusal(data, log.lines[at], cause) if log.lines else InputError(Fault(f"{data}/{at}", cause))

    refuse_failed_heat(times[later], log.heats_j_per_g[later], None if log.flows is None else log.flows[later], refusal)
    check_coverage(times, data, sheet)
    sheet.decide(wording.WETTING_LEFT_OUT)
    heats = log.heats_j_per_g[later] - np.interp(WETTING_H, times, log.heats_j_per_g)
    if not (heats[-1] >= LEAST_HEAT_J_PER_G and np.abs(heats).max() <= MOST_HEAT_J_PER_G):
        detail = (
            f"The test ends with {heats[-1]:.4g} J/g and reaches {heats.max():.4g}, but a binder has "
            f"{LEAST_HEAT_J_PER_G} to {MOST_HEAT_J_PER_G}. Check the column, its unit and the binder's mass."
        )
        raise InputError(Fault(data, detail))
    bath = _bath_c(test.temperature_c, log.temperature_c, f"{pointer}/temperature_c")
    return IsothermalRun(times[later], heats, IsothermalSummary(bath, float(times[-1]), float(heats[-1]), log.summary))


def _bath_c(given: float | None, logged: float | None, pointer: str) -> float:
    bath = logged if given is None else given
    if bath is None:
        raise InputError(Fault(pointer, "Give the temperature of the test."))
    if logged is not None and (abs(bath - logged) > SAME_BATH_K or not BATH_C[0] <= bath <= BATH_C[1]):
        detail = f"The log reads {logged:.4g} °C. Check that, and its unit (`log_format.temperature_unit`)."
        raise InputError(Fault(pointer, detail))
    return bath


def measured_activation(
    runs: list[IsothermalRun], given_slope: float | None, sheet: Worksheet
) -> tuple[float | None, float | None]:
    """The activation energy and its slope below 20 °C, as far as the tests show them."""
    baths = np.array([run.summary.temperature_c for run in runs])
    levels = 1 + int((np.diff(np.sort(baths)) >= DISTINCT_BATHS_K).sum())
    if levels == 1:
        return None, given_slope
    sheet.decide(wording.ACTIVATION_FROM_TESTS)
    heats = _SHARES_COMPARED * min(run.summary.heat_j_per_g for run in runs)
    speeds = np.array(
        [-np.log(np.interp(heats, np.maximum.accumulate(run.heats_j_per_g), run.times_h)).mean() for run in runs]
    )
    # The logarithm of the rate is linear in the energy and in its slope.
    per_energy, per_slope = (np.log(maturity_rates(baths, *one)) for one in ((1, 0), (0, 1)))
    slope = given_slope
    if slope is None and baths.min() <= REFERENCE_C - DISTINCT_BATHS_K:
        slope = 0.0
        if levels > 2 and baths.max() >= REFERENCE_C + DISTINCT_BATHS_K:
            both = np.linalg.lstsq(np.column_stack([per_slope, per_energy, np.ones_like(baths)]), speeds)[0]
            slope = float(np.clip(both[0], *SLOPE_KJ_PER_MOL_K))
        sheet.state(SLOPE, slope)
    energy = float(np.polyfit(per_energy, speeds - (slope or 0) * per_slope, 1)[0])
    if not ENERGY_KJ_PER_MOL[0] <= energy <= ENERGY_KJ_PER_MOL[1]:
        detail = (
            f"The tests give an activation energy of {energy:.3g} kJ/mol, outside {ENERGY_KJ_PER_MOL[0]} to "
            f"{ENERGY_KJ_PER_MOL[1]}. Check which temperature belongs to which, and that all are of one binder."
        )
        raise InputError(Fault("/isothermal_tests", detail))
    return sheet.state(ENERGY, energy), slope
