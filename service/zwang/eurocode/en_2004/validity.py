"""What a crack width presumes, beyond its formulas."""

from collections.abc import Sequence

from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import is_below
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import Basis
from zwang.eurocode.en_2004.direct import Crack, in_enlarged_zone
from zwang.eurocode.en_2004.parameter_sets import FirstCrack
from zwang.eurocode.section.cracked import edge_compression
from zwang.eurocode.section.faces import ReinforcedFace
from zwang.eurocode.subjects import ENLARGED, part
from zwang.eurocode.wording import ENLARGED_ZONE, ENLARGED_ZONE_FAILS

_EQ_7_1 = Text("Eq. 7.1", "Gl. 7.1")


def compression_at(sheet: Worksheet, basis: Basis, crack: Crack) -> float:
    if crack.x is None:
        return 0.0
    d = basis.h - crack.bars.d_1
    return sheet.step(edge_compression)(sigma_s=crack.sigma_s, alpha_e=basis.alpha_e, x=crack.x, d=d)


def lacks_minimum(sheet: Worksheet, basis: Basis, first: FirstCrack, A_s: float, pointer: str) -> bool:
    return is_below(sheet, A_s, first.area_at(sheet, basis.f_yk), _EQ_7_1, pointer)


def fails_in_enlarged_zone(
    sheet: Worksheet, basis: Basis, crack: Crack, limit: float, face: ReinforcedFace | None = None
) -> bool:
    """Whether the run meets the limit only because its zone ends short of the bars."""
    enlarged = in_enlarged_zone(UNRECORDED, basis, crack, face)
    if enlarged is None or not crack.cautious_width <= limit < enlarged.cautious_width:
        return False
    in_enlarged_zone(part(sheet, ENLARGED), basis, crack, face)
    sheet.decide(ENLARGED_ZONE)
    sheet.warn(ENLARGED_ZONE_FAILS, "/height_mm", height=enlarged.h_c_eff, width=enlarged.cautious_width)
    return True


def width_holds(sheet: Worksheet, cracks: Sequence[Crack], limit: float, *, below_minimum: bool) -> bool:
    holds = all(crack.w_k <= limit for crack in cracks)
    if holds and (below_minimum or any(crack.cautious_width > limit for crack in cracks)):
        sheet.decide(wording.OPEN_VERDICT)
    return holds
