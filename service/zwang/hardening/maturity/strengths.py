"""Strength against effective age, from a calibration or from a mix."""

from bisect import bisect_left
from dataclasses import dataclass
from math import inf

from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening import laws
from zwang.hardening.checks import check_heat_curve, check_strength_curve
from zwang.hardening.curves import age_for_strength, heat_at, strength_at
from zwang.hardening.maturity import wording
from zwang.hardening.schema.mix import Mix, StrengthCurve


@dataclass(frozen=True)
class Calibration:
    """Specimens by their effective age. Nothing is extrapolated, since forms are stripped on these values."""

    ages_h: list[float]
    strengths_mpa: list[float]

    def strength_at(self, age_h: float, sheet: Worksheet = UNRECORDED) -> float | None:
        ages, strengths = self.ages_h, self.strengths_mpa
        if age_h < ages[0]:
            return None
        age_h = min(age_h, ages[-1])
        later = max(bisect_left(ages, age_h), 1)
        return sheet.step(laws.strength_between)(
            t_e=age_h, t_1=ages[later - 1], t_2=ages[later], beta_1=strengths[later - 1], beta_2=strengths[later]
        )

    def age_for(self, strength_mpa: float, sheet: Worksheet) -> float:
        ages, strengths = self.ages_h, self.strengths_mpa
        later = bisect_left(strengths, strength_mpa)
        if later in (0, len(ages)):
            return inf if later else ages[0]
        share = (strength_mpa - strengths[later - 1]) / (strengths[later] - strengths[later - 1])
        age: float = min(ages[later - 1] * (ages[later] / ages[later - 1]) ** share, ages[later])
        return age

    def check(self, age_h: float, target_mpa: float | None, sheet: Worksheet) -> None:
        sheet.decide(wording.BETWEEN_SPECIMENS)
        least, most = self.strengths_mpa[0], self.strengths_mpa[-1]
        if not self.ages_h[0] <= age_h <= self.ages_h[-1]:
            sheet.warn(
                wording.AGE_OUTSIDE_CALIBRATION, "/strengths", age=age_h, first=self.ages_h[0], last=self.ages_h[-1]
            )
        if target_mpa is not None and not least <= target_mpa <= most:
            sheet.warn(wording.TARGET_OUTSIDE_CALIBRATION, "/target_strength_mpa", least=least, most=most)


@dataclass(frozen=True)
class MixStrength:
    mix: Mix
    curve: StrengthCurve

    def strength_at(self, age_h: float, sheet: Worksheet = UNRECORDED) -> float:
        return strength_at(self.curve, heat_at(self.mix.heat_curve, age_h, sheet), sheet)

    def age_for(self, strength_mpa: float, sheet: Worksheet) -> float:
        return age_for_strength(self.mix, strength_mpa, sheet)

    def check(self, age_h: float, target_mpa: float | None, sheet: Worksheet) -> None:
        needed_h = age_h if target_mpa is None else self.age_for(target_mpa, UNRECORDED)
        check_heat_curve(self.mix, age_h, "/mix", sheet, needed_h)
        check_strength_curve(self.curve, target_mpa, self.strength_at(age_h), "/mix", sheet)
