"""Checks that every log's times get, whatever was measured."""

from collections.abc import Callable

import numpy as np

from zwang.core.errors import InputError
from zwang.core.worksheet import WarningKind, Worksheet
from zwang.hardening.arrays import Array
from zwang.hardening.logs import wording

LATE_START_H = 1
LONG_GAP_H, LONG_GAP_SHARE = 2, 0.2
# Readings closer than this are a slip, and would overflow a slope.
SHORTEST_STEP_H = 1e-12


def check_order(times_h: Array, refusal: Callable[[int, str], InputError]) -> None:
    steps = np.diff(times_h)
    if steps.min() < SHORTEST_STEP_H:
        index = int((steps < SHORTEST_STEP_H).argmax())
        cause = "goes back" if steps[index] < 0 else "repeats (a spreadsheet may have cut off its seconds or decimals)"
        raise refusal(index + 1, f"The time {cause}. Each reading must be later than the one before it.")


def check_coverage(times_h: Array, pointer: str, sheet: Worksheet, late: WarningKind = wording.LATE_START) -> None:
    if times_h[0] > LATE_START_H:
        sheet.warn(late, pointer, first=float(times_h[0]))
    excess = np.diff(times_h) / np.maximum(LONG_GAP_H, LONG_GAP_SHARE * times_h[:-1])
    if excess.max() > 1:
        worst = int(excess.argmax())
        sheet.warn(wording.LONG_GAP, pointer, start=float(times_h[worst]), end=float(times_h[worst + 1]))
