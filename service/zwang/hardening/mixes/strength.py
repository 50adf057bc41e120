"""The strength curve that fits a few cylinders."""

import numpy as np
from scipy.optimize import least_squares

from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import Worksheet
from zwang.hardening.arrays import Array
from zwang.hardening.curves import strength_at
from zwang.hardening.mixes import wording
from zwang.hardening.schema.calorimetry import CylinderPoint
from zwang.hardening.schema.mix import EXPONENT, HeatCurve, StrengthCurve
from zwang.hardening.wording import STRENGTH_FROM_HEAT

POOR_STRENGTH_FIT = 0.15
DISTINCT_HEAT_K = 1.0


def heat_faults(heat: float, curve: HeatCurve, pointer: str) -> list[Fault]:
    if DISTINCT_HEAT_K <= heat <= curve.ultimate_rise_k:
        return []
    detail = (
        f"This gives {heat:.3g} K of heat, but a cylinder with strength has between {DISTINCT_HEAT_K:g} K and "
        f"all the heat of the mix ({curve.ultimate_rise_k:.3g} K). Check that ages are in hours."
    )
    return [Fault(pointer, detail)]


def strength_curve_of(
    heats: list[float], strengths: list[float], pointer: str, sheet: Worksheet
) -> tuple[StrengthCurve, list[CylinderPoint]]:
    levels = _distinct_levels(heats)
    if levels < 3:
        detail = f"A strength curve needs three ages whose heats differ by {DISTINCT_HEAT_K:g} K. These have {levels}."
        raise InputError(Fault(pointer, detail))
    mean_heat = sum(heats) / len(heats)
    if sum((heat - mean_heat) * strength for heat, strength in zip(heats, strengths, strict=True)) <= 1e-9:
        raise InputError(Fault(pointer, "The strengths do not rise with age. Check which belongs to which."))
    curve = _fit(heats, strengths)
    sheet.decide(STRENGTH_FROM_HEAT, wording.CYLINDER_HEAT)
    if levels == 3:
        sheet.warn(wording.FEW_CYLINDERS, pointer)
    points = [CylinderPoint(heat, own, strength_at(curve, heat)) for heat, own in zip(heats, strengths, strict=True)]
    for index, point in enumerate(points):
        if abs(point.strength_mpa - point.fitted_strength_mpa) > POOR_STRENGTH_FIT * max(point.strength_mpa, 3):
            values = {"measured": point.strength_mpa, "fitted": point.fitted_strength_mpa}
            sheet.warn(wording.POOR_STRENGTH_FIT, f"{pointer}/{index}", **values)
    return curve, points


def _fit(heats_k: list[float], strengths_mpa: list[float]) -> StrengthCurve:
    """Misfits count relative to √β_C, so that the weak cylinders, which decide stripping, are not drowned."""
    least, most = min(heats_k), max(heats_k)

    def curve(values: Array) -> StrengthCurve:
        threshold, strength, exponent = values.tolist()
        return StrengthCurve(threshold, most, strength, exponent, least)

    def misfit(values: Array) -> Array:
        trial = curve(values)
        fitted = np.array([strength_at(trial, heat) for heat in heats_k])
        return (fitted - strengths_mpa) / np.sqrt(strengths_mpa)  # type: ignore[no-any-return]

    # Every cylinder had some strength, so the threshold lies below the least heat.
    low, high = [0, 0.5, EXPONENT[0]], [min(0.99 * least, most - 1.01, 100), 150, EXPONENT[1]]
    start = np.array([high[0] / 2, np.clip(max(strengths_mpa), 0.6, 149), 1.5])
    return curve(least_squares(misfit, start, bounds=(low, high), xtol=1e-12, ftol=1e-12, max_nfev=200).x)


def _distinct_levels(heats: list[float]) -> int:
    levels: list[float] = []
    for heat in sorted(heats):
        if not levels or heat - levels[-1] >= DISTINCT_HEAT_K:
            levels.append(heat)
    return len(levels)
