"""The calculation of eq. 9.8 at one face."""

from math import inf

from msgspec import Struct

from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.en_2023 import formulas as en
from zwang.eurocode.en_2023 import wording
from zwang.eurocode.en_2023.basis import K_FL_IN_TENSION, Basis2023
from zwang.eurocode.formulas import effective_ratio
from zwang.eurocode.section import zone
from zwang.eurocode.section.faces import ReinforcedFace
from zwang.eurocode.section.layout import PlacedBars


class Stretch(Struct, frozen=True, gc=False):
    """How a face is stretched. x is None where the whole section is in tension."""

    sigma_s: float
    x: float | None
    k_1_r: float = 1.0


class Crack2023(Struct, gc=False):
    """One run of the chain."""

    bars: PlacedBars
    stretch: Stretch
    h_c_eff: float
    rho_eff: float
    strain: float
    k_fl: float
    s_r_m: float
    w_k: float


def bent(sheet: Worksheet, h: float, sigma_s: float, x: float, a_y: float) -> Stretch:
    return Stretch(sigma_s, x, sheet.step(en.curvature_factor)(h=h, x=x, a_y=a_y))


def crack_at(sheet: Worksheet, basis: Basis2023, bars: PlacedBars, stretch: Stretch, h_c_eff: float) -> Crack2023:
    """The chain from h_c,eff to w_k."""
    step, h, x = sheet.step, basis.h, stretch.x
    rho_eff = step(effective_ratio, en.CLAUSE)(A_s=bars.A_s, h_c_eff=h_c_eff)
    strain = step(en.strain_difference)(
        sigma_s=stretch.sigma_s,
        k_t=basis.k_t,
        f_ct_eff=basis.f_ct_eff,
        rho_eff=rho_eff,
        alpha_e=basis.alpha_e,
        E_s=basis.E_s,
    )
    k_fl = 1.0 if x is None else step(en.flexure_factor)(h=h, h_c_eff=h_c_eff)
    s_r_m = step(en.crack_spacing)(
        c=bars.c, k_fl=k_fl, k_b=basis.k_b, phi=bars.phi, rho_eff=rho_eff, k_w=en.K_W, h=h, x=x or 0.0
    )
    w_k = step(en.crack_width)(k_w=en.K_W, k_1_r=stretch.k_1_r, s_r_m=s_r_m, delta_epsilon=strain)
    return Crack2023(bars, stretch, h_c_eff, rho_eff, strain, k_fl, s_r_m, w_k)


def uncapped_spacing(basis: Basis2023, crack: Crack2023) -> float:
    bars = crack.bars
    return en.crack_spacing(
        c=bars.c, k_fl=crack.k_fl, k_b=basis.k_b, phi=bars.phi, rho_eff=crack.rho_eff, k_w=en.K_W, h=inf, x=0.0
    )


def cautious_width(basis: Basis2023, crack: Crack2023) -> float:
    """The width with no profit from the cap on s_r,m in a section that is cracked right through."""
    return crack.w_k * (uncapped_spacing(basis, crack) / crack.s_r_m) if crack.stretch.x is None else crack.w_k


def in_enlarged_zone(
    basis: Basis2023, crack: Crack2023, face: ReinforcedFace | None = None, sheet: Worksheet = UNRECORDED
) -> Crack2023 | None:
    """The run again, where its zone ends short of the bars. Inner layers of `face` may then come to count."""
    if (height := zone.enlarged_zone(sheet, crack.bars, crack.h_c_eff, basis.h, crack.stretch.x)) is None:
        return None
    bars = zone.within(sheet, face.bars, face.groups, height, en.MIXING) if face else crack.bars
    return crack_at(sheet, basis, bars, crack.stretch, height)


def note_sources(sheet: Worksheet, basis: Basis2023, crack: Crack2023) -> None:
    if crack.bars.s > 10 * crack.bars.phi:
        sheet.decide(wording.WHOLE_WIDTH)
    if crack.stretch.x is None:
        basis.secondary.append(K_FL_IN_TENSION)
    if cautious_width(basis, crack) > crack.w_k:
        sheet.decide(wording.NO_PROFIT)
