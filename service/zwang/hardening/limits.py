"""Judges the temperatures of a pour by the caller's limits. The usual limits only warn."""

from zwang.core.worksheet import Worksheet
from zwang.hardening import wording
from zwang.hardening.checks import HOT_C
from zwang.hardening.schema.limits import ThermalLimits, ThermalVerdict

USUAL_DIFFERENCE_K = 19
# Ours: specifications differ, but a pour that needs more than this rests on an unusual one.
UNQUESTIONED_PEAK_C, UNQUESTIONED_DIFFERENCE_K = 75, 25


def check_limits(
    peak_c: float,
    differences_k: dict[str, float],
    limits: ThermalLimits | None,
    pointer: str,
    sheet: Worksheet,
    *,
    complete: bool = True,
) -> ThermalVerdict:
    """`differences_k` has each surface's largest difference to the core, by the pointer that its warning gets.

    A run is not `complete` if the worst may come after its end. `passed` is left for the caller, who has all the
    warnings.
    """
    given = limits or ThermalLimits()
    peak_passed = difference_passed = None
    if given.peak_temperature_c is not None:
        peak_passed = peak_c <= given.peak_temperature_c
        if not peak_passed:
            sheet.warn(wording.PEAK_ABOVE_LIMIT, pointer, peak=peak_c, limit=given.peak_temperature_c)
        elif peak_c > UNQUESTIONED_PEAK_C:
            sheet.warn(wording.LAX_LIMIT, pointer, value=peak_c, own=given.peak_temperature_c, usual=HOT_C, unit="°C")
    limit = given.difference_k or USUAL_DIFFERENCE_K
    too_large = {surface: difference for surface, difference in differences_k.items() if difference > limit}
    for surface, difference in too_large.items():
        kind = wording.DIFFERENCE_ABOVE_LIMIT if given.difference_k else wording.LARGE_DIFFERENCE
        sheet.warn(kind, surface, difference=difference, limit=limit)
    for surface, difference in differences_k.items():
        if UNQUESTIONED_DIFFERENCE_K < difference <= limit:
            sheet.warn(wording.LAX_LIMIT, surface, value=difference, own=limit, usual=USUAL_DIFFERENCE_K, unit="K")
    if given.difference_k:
        difference_passed = not too_large
    checked = ThermalVerdict(None, peak_passed, difference_passed, given.peak_temperature_c, given.difference_k)
    if checked.holds and not complete:
        sheet.warn(wording.VERDICT_OPEN, "/duration_h")
    return checked
