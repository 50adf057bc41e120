"""The ground below a section, and beside it up to its level on each side."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from zwang.core.errors import Fault, refuse
from zwang.massive.gradient.equations import GROUND_REACH_M
from zwang.section_heat.shapes import SAME_EDGE_M, Rect, around


def ground_around(concrete: Sequence[Rect], left_level_m: float, right_level_m: float) -> list[Rect]:
    left = list(_layers_on_the_left(concrete, left_level_m))
    mirrored = [_mirrored(rect) for rect in concrete]
    right = list(_layers_on_the_left(mirrored, right_level_m))
    refuse(
        [
            *_faults(concrete, left, left_level_m, "/ground_level_left_m"),
            *_faults(mirrored, right, right_level_m, "/ground_level_right_m"),
        ]
    )
    whole = around(concrete)
    below = Rect(whole.left - GROUND_REACH_M, -GROUND_REACH_M, whole.right + GROUND_REACH_M, 0.0)
    return [below, *left, *map(_mirrored, right)]


def _layers_on_the_left(concrete: Sequence[Rect], level_m: float) -> Iterator[Rect]:
    """Each runs from far away up to the first concrete that it meets."""
    far = around(concrete).left - GROUND_REACH_M
    levels = [0.0]
    for level in sorted({level_m, *(edge for rect in concrete for edge in (rect.bottom, rect.top))}):
        if levels[-1] + SAME_EDGE_M < level <= level_m:
            levels.append(level)
    for bottom, top in pairwise(levels):
        if met := [rect.left for rect in concrete if rect.bottom < (bottom + top) / 2 < rect.top]:
            yield Rect(far, bottom, min(met), top)


def _faults(concrete: Sequence[Rect], layers: list[Rect], level_m: float, pointer: str) -> Iterator[Fault]:
    height = around(concrete).top
    if level_m > height + SAME_EDGE_M:
        yield Fault.worded(
            pointer,
            "The ground lies above the section, which is {height:g} m high. Levels run up from its underside.",
            "Das Gelände liegt über dem {height:g} m hohen Querschnitt. Höhen zählen ab seiner Unterkante.",
            height=height,
        )
        return
    for lower, upper in pairwise(layers):
        ledge = Rect(lower.right, upper.bottom, upper.right, upper.top)
        carried = sum(min(r.right, ledge.right) - max(r.left, ledge.left) for r in concrete if ledge.rests_on(r))
        if ledge.width - carried > 2 * SAME_EDGE_M:
            yield Fault.worded(
                pointer,
                "The ground would spill over the wall on this side, which ends at {top:g} m.",
                "Das Gelände würde auf dieser Seite über die Wand reichen, die bei {top:g} m endet.",
                top=lower.top,
            )
            return


def _mirrored(rect: Rect) -> Rect:
    return Rect(-rect.right, rect.bottom, -rect.left, rect.top)
