"""The readings of a sensor on site, checked, and the effective age that they add up to."""

from dataclasses import dataclass

import numpy as np

from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws
from zwang.hardening.arrays import Array, maturity_rates, running_integral
from zwang.hardening.logs.checks import check_coverage, check_order
from zwang.hardening.logs.reader import Log
from zwang.hardening.logs.sensors import jumps_in
from zwang.hardening.logs.temperatures import FREEZING_F
from zwang.hardening.maturity import wording
from zwang.hardening.schema.faces import LONGEST_H

WARMEST_FRESH_C = 45

FROM_FIRST_ROW = Text("the first row is taken as the time of placing", "die erste Zeile gilt als Einbauzeitpunkt")


@dataclass(frozen=True)
class SiteRecord:
    """Arrays by reading."""

    times_h: Array
    samples_c: Array


@dataclass(frozen=True)
class Arrhenius:
    energy: float
    cold_slope: float

    def rates(self, temperatures_c: Array) -> Array:
        return maturity_rates(temperatures_c, self.energy, self.cold_slope)


@dataclass(frozen=True)
class NurseSaul:
    datum_c: float

    def rates(self, temperatures_c: Array) -> Array:
        return laws.age_of_maturity(M=np.maximum(temperatures_c - self.datum_c, 0), T_0=self.datum_c)


def record_of(log: Log, first_after_h: float | None, pointer: str, sheet: Worksheet) -> SiteRecord:
    times, samples = np.array([(reading.time_h, reading.sample_c) for reading in log.readings]).T
    check_order(times, log.refusal)
    if first_after_h is None and not log.counts_from_mixing:
        sheet.warn(wording.PLACED_AT_FIRST_ROW, "/first_reading_after_h")
        first_after_h = sheet.given_or(None, "/first_reading_after_h", 0.0, FROM_FIRST_ROW)
    if first_after_h is not None:
        times += first_after_h - log.first_row_h
    if times[0] < 0 or times[-1] > LONGEST_H:
        cause = f"The log runs from {times[0]:.6g} h to {times[-1]:.6g} h, outside 0 to {LONGEST_H} h after placing."
        raise log.refusal(
            0 if times[0] < 0 else len(times) - 1,
            f"{cause} Check its unit, or cut it with `log_format.start` and `end`.",
        )
    if not log.unit_named and (samples[0] > WARMEST_FRESH_C or samples.min() > FREEZING_F):
        raise log.refusal(0, f"The log starts at {samples[0]:.4g}, which may be °F. Set `log_format.temperature_unit`.")
    check_coverage(times, pointer, sheet, wording.FIRST_HOURS_UNCOUNTED)
    if (jumps := jumps_in(times, samples)).any():
        at = int(jumps.argmax())
        sheet.warn(wording.TEMPERATURE_JUMPS, pointer, time=times[at + 1], before=samples[at], after=samples[at + 1])
    return SiteRecord(times, samples)


def effective_ages_h(record: SiteRecord, function: Arrhenius | NurseSaul) -> Array:
    return running_integral(function.rates(record.samples_c), record.times_h)
