"""The direct calculation of §7.3.4 at one face."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from zwang.core import cite
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import Basis
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.schema.results import FaceCrack
from zwang.eurocode.formulas import effective_ratio
from zwang.eurocode.plausibility import review_spacing
from zwang.eurocode.schema.results import FaceName
from zwang.eurocode.section import zone
from zwang.eurocode.section.cracked import neutral_axis
from zwang.eurocode.section.faces import ReinforcedFace
from zwang.eurocode.section.layout import PlacedBars

DEEP_MEMBER_MM = 800.0


class Crack(Struct, gc=False):
    """One run of the chain. x is None where the whole section is in tension."""

    bars: PlacedBars
    sigma_s: float
    x: float | None
    k_2: float
    h_c_eff: float
    rho_eff: float
    strain: float
    s_lim: float
    s_r_close: float
    s_r_max: float
    w_k: float

    @property
    def is_wide(self) -> bool:
        return self.bars.s > self.s_lim

    @property
    def cautious_width(self) -> float:
        """The width with no profit from eq. 7.14."""
        return max(self.w_k, self.s_r_close * self.strain)


def crack_at(
    sheet: Worksheet,
    basis: Basis,
    bars: PlacedBars,
    sigma_s: float,
    x: float | None,
    k_2: float,
    h_c_eff: float | None = None,
    strain: float | None = None,
) -> Crack:
    """The chain from h_c,eff to w_k. A caller that has h_c,eff, or another rule for the strain, passes it in."""
    rules, f_ct_eff, c, phi = basis.rules, basis.f_ct_eff, bars.c, bars.phi
    if h_c_eff is None:
        h_c_eff = rules.effective_height(sheet, basis.h, bars.d_1, x)
    rho_eff = sheet.step(effective_ratio)(A_s=bars.A_s, h_c_eff=h_c_eff)
    if strain is None:
        strain = sheet.step(en.strain_difference)(
            sigma_s=sigma_s, k_t=basis.k_t, f_ct_eff=f_ct_eff, rho_eff=rho_eff, alpha_e=basis.alpha_e, E_s=basis.E_s
        )
    s_lim = sheet.step(en.close_spacing_limit)(c=c, phi=phi)
    s_r_max = s_r_close = rules.crack_spacing(sheet, c, phi, rho_eff, k_2, sigma_s, f_ct_eff)
    if bars.s > s_lim:
        s_r_max = sheet.step(en.crack_spacing_between_wide_bars)(h=basis.h, x=x or 0.0)
    w_k = sheet.step(en.crack_width)(s_r_max=s_r_max, delta_epsilon=strain)
    return Crack(bars, sigma_s, x, k_2, h_c_eff, rho_eff, strain, s_lim, s_r_close, s_r_max, w_k)


def plain_crack(
    sheet: Worksheet, basis: Basis, bars: PlacedBars, sigma_s: float, action: str, k_2: float | None = None
) -> Crack:
    """In centric tension, or in pure bending with tension steel only."""
    x = None
    if action == "bending":
        x = sheet.step(neutral_axis)(alpha_e=basis.alpha_e, A_s=bars.A_s, d=basis.h - bars.d_1)
    return crack_at(sheet, basis, bars, sigma_s, x, k_2 or en.K_2[action])


def in_enlarged_zone(sheet: Worksheet, basis: Basis, crack: Crack, face: ReinforcedFace | None = None) -> Crack | None:
    """The run again, where its zone ends short of the bars. Inner layers of `face` may then come to count."""
    height = zone.enlarged_zone(sheet, crack.bars, crack.h_c_eff, basis.h, crack.x)
    if height is None:
        return None
    bars = zone.within(sheet, face.bars, face.groups, height) if face else crack.bars
    return crack_at(sheet, basis, bars, crack.sigma_s, crack.x, crack.k_2, height)


def long_term_width(basis: Basis, crack: Crack) -> float:
    lasting = replace(basis, k_t=en.K_T["long_term"])
    return crack_at(UNRECORDED, lasting, crack.bars, crack.sigma_s, crack.x, crack.k_2, crack.h_c_eff).w_k


def warn_of_annex_duration(sheet: Worksheet, basis: Basis, cracks: Sequence[Crack]) -> None:
    """With the figures of the run that it would widen most."""
    if (doubt := basis.rules.short_term_doubt) and basis.k_t != en.K_T["long_term"]:
        other, width = max(((long_term_width(basis, crack), crack.w_k) for crack in cracks), key=lambda w: w[0] - w[1])
        if other > width:
            sheet.warn(doubt, "/load_duration", other=other, width=width)


def note_sources(sheet: Worksheet, basis: Basis, crack: Crack) -> None:
    """Note what this run of the chain rests on, beyond the text of Santos."""
    if crack.is_wide:
        basis.secondary.append(cite.eq("7.14"))
    if crack.x is not None:
        sheet.decide(*basis.rules.bending_decisions)
    elif crack.h_c_eff == basis.h / 2 < 2.5 * crack.bars.d_1:
        basis.secondary.append(cite.name("h_c,eff = h/2"))


def warn_of_depth(sheet: Worksheet, basis: Basis, crack: Crack, reach: float | None = None) -> None:
    """Warn where the section is too thin or too deep for the formulas. `reach` is the far side of the bars."""
    zone.warn_of_short_zone(sheet, crack.bars, crack.h_c_eff, reach)
    if crack.x is not None and basis.h >= DEEP_MEMBER_MM:
        if basis.rules.uses_k_2 and crack.k_2 == en.K_2["bending"]:
            k_2 = en.strain_factor_over_effective_zone(h=basis.h, x=crack.x, h_c_eff=crack.h_c_eff)
            sheet.warn(wording.DEEP_MEMBER, "/height_mm", k_2=k_2)
        sheet.warn(wording.WEB_STEEL.unless(not basis.has_web), "/height_mm")


def reported(
    sheet: Worksheet,
    basis: Basis,
    crack: Crack,
    limit: float | None,
    spacing_pointer: str,
    face: FaceName = "main",
    reach: float | None = None,
) -> FaceCrack:
    """The run as a result, with its warnings noted."""
    bars, by_eq_7_11 = crack.bars, crack.s_r_close * crack.strain
    note_sources(sheet, basis, crack)
    warn_of_depth(sheet, basis, crack, reach)
    review_spacing(sheet, bars.s, spacing_pointer)
    if crack.is_wide:
        sheet.warn(wording.WIDE_SPACING, spacing_pointer, spacing=bars.s, bound=crack.s_lim)
        if crack.w_k < by_eq_7_11:
            kind = wording.WIDE_SPACING_LOWER.unless(by_eq_7_11 <= (limit or 0))
            sheet.warn(kind, spacing_pointer, width=crack.w_k, close=by_eq_7_11)
        if doubted := basis.rules.doubted_cap(bars.phi, crack.sigma_s, basis.f_ct_eff):
            doubt, cap = doubted
            if cap < crack.s_r_max:
                sheet.warn(doubt, spacing_pointer, other=cap * crack.strain, width=crack.w_k)
    warn_of_annex_duration(sheet, basis, [crack])
    return FaceCrack(
        face=face,
        crack_width_mm=crack.w_k,
        steel_stress_mpa=crack.sigma_s,
        provided_cm2_per_m=bars.A_s,
        bar_diameter_mm=bars.phi,
        bar_spacing_mm=bars.s,
        axis_distance_mm=bars.d_1,
        effective_height_mm=crack.h_c_eff,
        effective_ratio=crack.rho_eff,
        k_2=crack.k_2 if basis.rules.uses_k_2 else None,
        strain_difference=crack.strain,
        close_spacing_limit_mm=crack.s_lim,
        crack_spacing_mm=crack.s_r_max,
        governs="eq_7_14" if crack.is_wide else "eq_7_11",
        crack_width_by_eq_7_11_mm=by_eq_7_11,
    )
