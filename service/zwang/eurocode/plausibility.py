"""Inputs that narrow the calculated crack but are seldom right. Every route shares these reviews."""

from zwang.core.materials import THERMAL_EXPANSION_PER_K
from zwang.core.worksheet import Worksheet
from zwang.eurocode import wording

# Santos ends his charts here, because cracks between bars that lie further apart are not controlled.
LARGEST_SPACING_MM = 300.0
# The other thresholds are ours.
LEAST_COVER_MM = 20.0
LEAST_RESTRAINT_DEGREE = 0.1
LEAST_DROP_K, LEAST_DROP_K_PER_MM = 10.0, 0.02


def review_cover(sheet: Worksheet, cover: float, phi: float, pointer: str = "/cover_mm") -> None:
    if cover < (least := max(LEAST_COVER_MM, phi)) - 1e-9:
        sheet.warn(wording.SMALL_COVER, pointer, cover=cover, least=least)


def review_spacing(sheet: Worksheet, spacing: float, pointer: str) -> None:
    """For a face in tension."""
    if spacing > LARGEST_SPACING_MM + 1e-9:
        sheet.warn(wording.FAR_APART, pointer, spacing=spacing, largest=LARGEST_SPACING_MM)


def review_restraint(sheet: Worksheet, degree: float | None, pointer: str) -> None:
    _review_low(sheet, degree, LEAST_RESTRAINT_DEGREE, pointer, "R")


def review_early_drop(sheet: Worksheet, drop_k: float | None, h: float) -> None:
    _review_low(sheet, drop_k, _least_drop_k(h), "/early_drop_k", "T_1")


def review_free_strain(sheet: Worksheet, mm_per_m: float | None, h: float) -> None:
    _review_low(sheet, mm_per_m, 1000 * THERMAL_EXPANSION_PER_K * _least_drop_k(h), "/free_strain_mm_per_m", "ε_free")


def _least_drop_k(h: float) -> float:
    return min(LEAST_DROP_K, LEAST_DROP_K_PER_MM * h)


def _review_low(sheet: Worksheet, own: float | None, least: float, pointer: str, symbol: str) -> None:
    if own is not None and own < least - 1e-9:
        sheet.warn(wording.LOW_RESTRAINED_STRAIN, pointer, symbol=symbol, own=own, least=least)
