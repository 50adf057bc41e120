"""Lap lengths to EN 1992-1-1, 8.4 and 8.7.3, for straight bars at f_yd that are all lapped in one section."""

from math import ceil

from zwang.core import cite
from zwang.core.formula import formula
from zwang.core.materials import STEEL_YIELD_STRENGTH_MPA
from zwang.core.worksheet import Worksheet
from zwang.massive.detailing.concrete import Pour
from zwang.massive.detailing.schema import BarLap

# Figure 8.2: in a pour up to 250 mm high all bond is good, up to 600 mm the lowest 250 mm, else all but the top 300 mm.
_GOOD_FOOT_MM, _HIGH_POUR_MM, _POOR_TOP_MM = 250.0, 600.0, 300.0
_POOR_BOND = 0.7
_GAMMA_C, _GAMMA_S = 1.5, 1.15
# Table 8.3, with more than half of the bars lapped.
_ALPHA_6 = 1.5


@formula(
    cite.name("EN 1992-1-1, 3.1.6, 8.4.2"), "f_ctd", "MPa", "Tensile strength for bond", "Zugfestigkeit für Verbund"
)
def bond_tensile_strength(*, f_ctm: float, gamma_c: float) -> float:
    """f_ctk,0.05 is 0.7·f_ctm, and counts up to that of C60/75."""
    return min(0.7 * f_ctm, 3.1) / gamma_c


@formula(cite.name("EN 1992-1-1, (8.2)"), "f_bd", "MPa", "Bond strength", "Verbundfestigkeit")
def bond_strength(*, eta_1: float, d_s: float, f_ctd: float) -> float:
    return 2.25 * eta_1 * min(1, (132 - d_s) / 100) * f_ctd


@formula(
    cite.name("EN 1992-1-1, (8.3)"), "l_b,rqd", "mm", "Basic anchorage length", "Grundwert der Verankerungslänge",
    rounds_up=True,
)  # fmt: skip
def basic_anchorage(*, d_s: float, f_yk: float, gamma_s: float, f_bd: float) -> float:
    return d_s / 4 * (f_yk / gamma_s) / f_bd


@formula(cite.name("EN 1992-1-1, (8.10), (8.11)"), "l_0", "mm", "Lap length", "Übergreifungslänge", rounds_up=True)
def lap_length(*, k: float, alpha_6: float, l_b_rqd: float, d_s: float) -> float:
    """k is the caller's `lap_factor`."""
    return k * max(alpha_6 * l_b_rqd, 15 * d_s, 200)


def whole_centimetres(length_mm: float) -> float:
    return 10.0 * ceil(round(length_mm / 10, 6))


def top_of_good_bond(pour: Pour) -> float:
    """The level above which level bars have poor bond."""
    bottom, top = pour.box[2]
    return top - _POOR_TOP_MM if top - bottom > _HIGH_POUR_MM else min(bottom + _GOOD_FOOT_MM, top)


class LapLengths:
    """Calculates each lap once, and keeps them for the answer."""

    def __init__(self, factor: float, sheet: Worksheet) -> None:
        self._factor, self._sheet = factor, sheet
        self._lengths: dict[tuple[float, float, float, bool], float] = {}

    def of(self, diameter_mm: float, pour: Pour, is_poor: bool) -> float:
        f_ctm = pour.member.material.tensile_strength_mpa
        f_yk = pour.stretch.designed.structure.steel_yield_strength_mpa or STEEL_YIELD_STRENGTH_MPA
        if (key := (diameter_mm, f_ctm, f_yk, is_poor)) not in self._lengths:
            step = self._sheet.about(f"Ø{diameter_mm:g}", f"f_ctm {f_ctm:g}", "poor" if is_poor else "good").step
            f_ctd = step(bond_tensile_strength)(f_ctm=f_ctm, gamma_c=_GAMMA_C)
            f_bd = step(bond_strength)(eta_1=_POOR_BOND if is_poor else 1.0, d_s=diameter_mm, f_ctd=f_ctd)
            basic = step(basic_anchorage)(d_s=diameter_mm, f_yk=f_yk, gamma_s=_GAMMA_S, f_bd=f_bd)
            lap = step(lap_length)(k=self._factor, alpha_6=_ALPHA_6, l_b_rqd=basic, d_s=diameter_mm)
            self._lengths[key] = whole_centimetres(lap)
        return self._lengths[key]

    def listed(self) -> list[BarLap]:
        return [
            BarLap(diameter, f_ctm, f_yk, "poor" if is_poor else "good", length / 1000)
            for (diameter, f_ctm, f_yk, is_poor), length in sorted(self._lengths.items())
        ]
