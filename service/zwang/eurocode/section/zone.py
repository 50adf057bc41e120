"""The effective zone round the bars: which of them it holds, and what to do where it ends short of them."""

from collections.abc import Sequence

from zwang.core import cite
from zwang.core.formula import formula
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode import wording
from zwang.eurocode.section.layout import BarGroup, PlacedBars, mean_diameter, total_area


@formula(
    cite.DECISION, "h_c,eff", "mm", "Effective height that encloses the bars", "Wirkungsbereich bis hinter die Stäbe"
)
def enclosing_height(*, d_1: float, phi: float, h_t: float) -> float:
    """h_t is the depth in tension that goes with the face."""
    return min(d_1 + 1.5 * phi, h_t)


def within(
    sheet: Worksheet, bars: PlacedBars, groups: Sequence[BarGroup], h_c_eff: float, mixing: Text | None = None
) -> PlacedBars:
    """The bars without the inner layers that lie beyond the effective height."""
    counted = [group for group in groups if group.outer or group.depth <= h_c_eff]
    if len(counted) == len(groups):
        return bars
    A_s = sheet.step(total_area)(a_s=[group.area for group in counted])
    return PlacedBars(bars.c, mean_diameter(sheet, counted, mixing), bars.s, bars.d_1, A_s)


def warn_of_short_zone(sheet: Worksheet, bars: PlacedBars, h_c_eff: float, reach: float | None = None) -> None:
    """`reach` is the far side of the bars, where they lie in several layers."""
    if not bars.central and h_c_eff < (depth := reach or bars.d_1 + bars.phi / 2):
        sheet.warn(wording.SHORT_EFFECTIVE_HEIGHT, "/height_mm", height=h_c_eff, depth=depth)


def enlarged_zone(sheet: Worksheet, bars: PlacedBars, h_c_eff: float, h: float, x: float | None) -> float | None:
    """The height that encloses the bars. None where h_c,eff does, or has no room to grow."""
    h_t = h / 2 if x is None else h - x
    if h_c_eff >= min(bars.d_1 + bars.phi / 2, h_t):
        return None
    return sheet.step(enclosing_height)(d_1=bars.d_1, phi=bars.phi, h_t=h_t)
