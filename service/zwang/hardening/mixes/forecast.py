"""ΔT_adiab,7d of a heat curve, and how far the test behind it bears it out."""

from dataclasses import dataclass
from math import log

import numpy as np

from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import wording as shared
from zwang.hardening.arrays import FIRST_AGE_H, Array
from zwang.hardening.curves import heat_at
from zwang.hardening.laws import REFERENCE_C
from zwang.hardening.mixes import wording
from zwang.hardening.mixes.adiabatic import age_after_7_days_h
from zwang.hardening.schema.mix import HeatCurve

POOR_HEAT_FIT_K = 0.5
# A test is too short below this effective age, or if it measured less than this share of where its last slope leads.
SHORTEST_TEST_H, SHORT_TEST_SHARE = 72, 0.8
LAST_SLOPE_FROM = 2 / 3

_FITTED = {
    "ultimate_rise_k": Quantity(shared.FIT, "ΔT_∞", "K", Text("All the heat", "Gesamte Hydratationswärme")),
    "time_constant_h": Quantity(shared.FIT, "τ", "h", Text("Time constant", "Zeitkonstante")),
    "shape": Quantity(shared.FIT, "β", "", Text("Shape of the heat curve", "Formbeiwert der Wärmekurve")),
}
_FITTED_TAIL = {
    "share": Quantity(shared.FIT, "p", "", Text("Share of the tail", "Anteil des zweiten Glieds")),
    "time_constant_h": Quantity(
        shared.FIT, "τ_2", "h", Text("Time constant of the tail", "Zeitkonstante des zweiten Glieds")
    ),
    "shape": Quantity(shared.FIT, "β_2", "", Text("Shape of the tail", "Formbeiwert des zweiten Glieds")),
}
AGE_7D = Quantity(
    shared.ARRHENIUS,
    "t_e",
    "h",
    Text("Effective age after 7 adiabatic days", "Wirksames Alter nach 7 Tagen, adiabatisch"),
)
REFERENCE = Text("the reference temperature of the effective age", "Bezugstemperatur des wirksamen Alters")


@dataclass(frozen=True)
class SevenDays:
    """Where an adiabatic run stands after 7 days."""

    age_h: float
    rise_k: float


@dataclass(frozen=True)
class Reach:
    """Where a test ended, by its readings alone: a fit can be perfect and still miss the tail."""

    age_h: float
    heat_k: float
    last_slope_k: float
    """The heat gained for each unit of ln t_e, over the last third of the effective age."""


def reach_of(ages_h: Array, heats_k: Array) -> Reach:
    age, heat = float(ages_h[-1]), float(heats_k[-1])
    earlier = float(np.interp(log(LAST_SLOPE_FROM * age), np.log(np.maximum(ages_h, FIRST_AGE_H)), heats_k))
    return Reach(age, heat, (earlier - heat) / log(LAST_SLOPE_FROM))


def state_curve(curve: HeatCurve, sheet: Worksheet) -> None:
    for term, quantities in ((curve, _FITTED), (curve.tail, _FITTED_TAIL)):
        for field, quantity in quantities.items() if term else ():
            sheet.state(quantity, getattr(term, field))


def adiabatic_start_of(given_c: float | None, sheet: Worksheet) -> float:
    return sheet.given_or(given_c, "/adiabatic_start_c", float(REFERENCE_C), REFERENCE)


def seven_days_of(curve: HeatCurve, start_c: float, activation: tuple[float, float], sheet: Worksheet) -> SevenDays:
    age = sheet.state(AGE_7D, age_after_7_days_h(curve, start_c, activation))
    return SevenDays(age, heat_at(curve, age, sheet))


def check_fit(residual_k: float, largest_k: float, pointer: str, sheet: Worksheet) -> None:
    if residual_k > POOR_HEAT_FIT_K:
        sheet.warn(wording.POOR_HEAT_FIT, pointer, residual=residual_k, largest=largest_k)


def check_reach(reach: Reach, needed: SevenDays, pointer: str, sheet: Worksheet) -> None:
    if needed.age_h <= reach.age_h:
        return
    continued = reach.heat_k + max(reach.last_slope_k, 0) * log(needed.age_h / reach.age_h)
    short = reach.age_h < SHORTEST_TEST_H or reach.heat_k < SHORT_TEST_SHARE * continued
    values = {"needed": needed.age_h, "reached": reach.age_h, "measured": reach.heat_k, "rise": needed.rise_k}
    sheet.warn(wording.SHORT_TEST if short else wording.RISE_EXTRAPOLATED, pointer, continued=continued, **values)
