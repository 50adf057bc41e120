"""The steel that keeps the first crack within a limit, by the table and by direct calculation."""

from math import inf

from msgspec import Struct

from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import Basis, first_crack
from zwang.eurocode.en_2004.direct import Crack, crack_at, in_enlarged_zone, plain_crack
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.parameter_sets import FirstCrack
from zwang.eurocode.en_2004.schema.results import MinimumRule
from zwang.eurocode.en_2004.thick_members import Restraint, centric_restraint_steel
from zwang.eurocode.section.layout import spacing_for
from zwang.eurocode.section.sizing import BarPlace, least_area

# A figure that was typed from a result may be rounded by this much.
_TYPED = 1.01


class TableSteel(Struct, frozen=True):
    """The steel by the limit diameter, or by the annex's rule for thick members where that asks for less."""

    area: float
    sigma_s: float
    rule: MinimumRule
    by_eq_7_1: float
    thick_member: float | None = None


class DirectSteel(Struct, frozen=True):
    """The direct calculation under the force of the first crack, for any area of the bars in `place`."""

    basis: Basis
    first: FirstCrack
    place: BarPlace
    sigma_c: float = 0.0

    def crack_with(self, A_s: float, sheet: Worksheet = UNRECORDED) -> Crack:
        basis, bars, sigma_s = self.basis, self.place.filled(A_s), self.first.stress_in(sheet, A_s)
        if self.first.centric or can_crack_through(basis, self.sigma_c):
            return plain_crack(sheet, basis, bars, sigma_s, "tension")
        if self.sigma_c > 0:
            return crack_at(sheet, basis, bars, sigma_s, 0.0, en.K_2["bending"])
        return plain_crack(sheet, basis, bars, sigma_s, "bending")

    def area_for(self, limit: float) -> float:
        no_yield = self.first.area_at(UNRECORDED, self.basis.f_yk)
        return least_area(lambda A_s: self.crack_with(A_s).cautious_width <= limit, no_yield)

    def area_in_enlarged_zone(self, limit: float, lowest: float) -> float:
        def suffices(A_s: float) -> bool:
            enlarged = in_enlarged_zone(UNRECORDED, self.basis, self.crack_with(A_s))
            return enlarged is None or enlarged.cautious_width <= limit

        return least_area(suffices, lowest)


def by_table(
    sheet: Worksheet,
    basis: Basis,
    first: FirstCrack,
    phi: float,
    d_1: float,
    limit: float,
    restraint: Restraint,
    width: float | None,
) -> TableSteel | None:
    """None where the table has no value."""
    if first.centric and basis.rules.has_thick_member_rule:
        face = centric_restraint_steel(
            sheet,
            thickness_mm=basis.h,
            axis_distance_mm=d_1,
            bar_diameter_mm=phi,
            effective_tensile_strength_mpa=basis.f_ct_eff,
            crack_width_limit_mm=limit,
            steel_yield_strength_mpa=basis.f_yk,
            restraint=restraint,
            width_mm=width or inf,
        )
        thick_member = max(face.thick_member_cm2_per_m, face.no_yield_cm2_per_m)
        return TableSteel(
            face.required_cm2_per_m, face.steel_stress_mpa, face.governs, face.eq_7_1_cm2_per_m, thick_member
        )
    phi_star = sheet.step(en.limit_diameter)(phi=phi, eta=basis.rules.diameter_factor(sheet, first, d_1))
    if (sigma_s := basis.rules.table_stress(sheet, limit, phi_star, basis.f_yk)) is None:
        return None
    area = first.area_at(sheet, sigma_s)
    return TableSteel(area, sigma_s, "eq_7_1", area)


def can_crack_through(basis: Basis, sigma_c: float) -> bool:
    """From this mean stress on, the force at cracking acts within the section."""
    return sigma_c >= basis.f_ct_eff / 4


def warn_of_annex_minimum(
    sheet: Worksheet, basis: Basis, crack: Crack, limit: float, width: float | None, restraint: Restraint | None = None
) -> None:
    """Explain why bars fail in centric tension or pure bending that are enough by the annex's rules for restraint.

    A higher stress than that of the first crack comes from load, to which those rules do not apply.
    """
    if not basis.rules.has_thick_member_rule or crack.cautious_width <= limit:
        return
    bars, action = crack.bars, "tension" if crack.x is None else "bending"
    kinds: tuple[Restraint, ...] = (restraint,) if restraint else ("internal", "external")
    for kind in kinds:
        k = basis.rules.size_factor(UNRECORDED, min(basis.h, width or inf)) if kind == "internal" else 1.0
        first = first_crack(UNRECORDED, basis, action, k)
        annex = by_table(UNRECORDED, basis, first, bars.phi, bars.d_1, limit, kind, width)
        assert annex is not None
        if crack.sigma_s <= _TYPED * first.stress_in(UNRECORDED, min(bars.A_s, annex.area)):
            place = BarPlace(bars.c, bars.phi, bars.d_1, layers=bars.s / spacing_for(bars.phi, bars.A_s))
            direct = DirectSteel(basis, first, place).area_for(limit)
            if annex.area / _TYPED <= bars.A_s < direct:
                warn_of_lower_area(sheet, annex.area, direct)
            return


def warn_of_lower_area(sheet: Worksheet, annex: float, direct: float) -> None:
    if annex < direct * (1 - 1e-6):
        sheet.warn(wording.ANNEX_BELOW_DIRECT, "/parameter_set", annex=annex, direct=direct)
