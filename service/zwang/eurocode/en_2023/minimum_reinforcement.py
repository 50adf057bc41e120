"""The minimum reinforcement of the 2023 edition, and the steel that keeps the first crack within a limit."""

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.bars import STRIP_MM
from zwang.core.errors import refuse
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import note_unused
from zwang.eurocode.en_2004.basis import age_faults
from zwang.eurocode.en_2004.checks.minimum_reinforcement import minimum_reinforcement
from zwang.eurocode.en_2023 import formulas as en
from zwang.eurocode.en_2023 import from_2004, wording
from zwang.eurocode.en_2023.basis import Basis2023, NoYieldSteel, basis_of, close, edition_faults, no_yield_steel
from zwang.eurocode.en_2023.direct import (
    Crack2023,
    Stretch,
    bent,
    cautious_width,
    crack_at,
    in_enlarged_zone,
    note_sources,
)
from zwang.eurocode.en_2023.schema import (
    MinimumReinforcement2023Request,
    MinimumReinforcement2023Result,
    MinimumRule2023,
)
from zwang.eurocode.schema.requests import MinimumReinforcementRequest
from zwang.eurocode.section import sizing, zone
from zwang.eurocode.section.cracked import neutral_axis
from zwang.eurocode.section.layout import axis_distance
from zwang.eurocode.subjects import DIRECT, ENLARGED, FACES, FIRST_CRACK, MATERIALS, RESULT, part
from zwang.eurocode.verdict import without_verdict
from zwang.eurocode.wording import AXIAL_FORCE_CRACKS, ENLARGED_ZONE, GOOD_BOND

_SOLVED = Quantity(
    en.CLAUSE,
    "A_s",
    "cm²/m",
    Text("Least steel that meets the limit", "Kleinste ausreichende Bewehrung"),
    rounds_up=True,
)
_REQUIRED = Quantity(en.CLAUSE, "A_s,req", "cm²/m", Text("Required at the face", "Erforderlich"), rounds_up=True)
_ONLY_FOR_A_LIMIT = ("axis_distance_mm", "load_duration", "bond", "steel_modulus_mpa", "concrete.elastic_modulus_mpa")


class _FirstCrack2023(Struct, frozen=True):
    """The calculation under the force of the first crack, for any area of the bars in `place`."""

    basis: Basis2023
    minimum: NoYieldSteel
    place: sizing.BarPlace
    centric: bool

    def crack_with(self, A_s: float, sheet: Worksheet = UNRECORDED) -> Crack2023:
        """The widest of the states that the section can be in."""
        states = ["tension"] if self.centric else ["bending"]
        if self.minimum.sigma_c > 0:
            states += ["axis_at_edge", "tension"] if self.minimum.opposite else ["axis_at_edge"]
        worst = max(states, key=lambda state: self.width_of(self._crack(A_s, state, UNRECORDED)))
        return self._crack(A_s, worst, sheet)

    def width_of(self, crack: Crack2023) -> float:
        """With no profit from the cap in tension, nor from a zone that ends short of the bars."""
        enlarged = in_enlarged_zone(self.basis, crack) or crack
        return max(cautious_width(self.basis, crack), cautious_width(self.basis, enlarged))

    def area_for(self, limit: float) -> float:
        return sizing.least_area(lambda A_s: self.width_of(self.crack_with(A_s)) <= limit, self.minimum.main)

    def _crack(self, A_s: float, state: str, sheet: Worksheet) -> Crack2023:
        basis, bars, h = self.basis, self.place.filled(A_s), self.basis.h
        sigma_s = sheet.step(en.stress_after_cracking)(A_s_min=self.minimum.main, f_yk=basis.f_yk, A_s=A_s)
        # Several layers lie evenly about their centroid.
        a_y = axis_distance(c=bars.c, phi=bars.phi) if self.place.layers > 1 else bars.d_1
        stretch = Stretch(sigma_s, None)
        if state != "tension":
            x = sheet.step(neutral_axis)(alpha_e=basis.alpha_e, A_s=A_s, d=h - bars.d_1) if state == "bending" else 0.0
            stretch = bent(sheet, h, sigma_s, x, a_y)
        h_c_eff = sheet.step(en.effective_height)(
            a_y=a_y, phi=bars.phi, delta_a=2 * (bars.d_1 - a_y), h=h, x=stretch.x or 0.0
        )
        return crack_at(sheet, basis, bars, stretch, h_c_eff)


def minimum_reinforcement_2023(
    request: MinimumReinforcement2023Request, sheet: Worksheet
) -> MinimumReinforcement2023Result:
    refuse([*edition_faults(request), *age_faults(request), *sizing.sizing_faults(request)])
    materials = part(sheet, MATERIALS)
    basis = basis_of(request, materials)
    sizing.refuse_stress_above_yield(request, basis.f_yk)
    limit = from_2004.crack_limit(request, materials)
    minimum = no_yield_steel(request, part(sheet, FIRST_CRACK), basis, centric=request.action == "tension")
    if minimum.sigma_c >= minimum.k_h * basis.f_ct_eff:
        sheet.warn(AXIAL_FORCE_CRACKS, "/axial_force_kn")

    needs: dict[MinimumRule2023, float] = {"no_yield": minimum.main}
    if limit is None:
        note_unused(request, sheet, *_ONLY_FOR_A_LIMIT)
    elif minimum.main:
        needs["crack_width"] = _for_limit(request, sheet, basis, minimum, limit)

    result = part(sheet, RESULT)
    if own := request.steel_stress_mpa:
        needs["steel_stress"] = result.step(en.area_at_stress)(A_s_min=minimum.main, f_yk=basis.f_yk, sigma_s=own)
    rule = max(needs, key=needs.__getitem__)
    area = result.state(_REQUIRED, needs[rule])
    sigma_s = en.stress_after_cracking(A_s_min=minimum.main, f_yk=basis.f_yk, A_s=area) if area else basis.f_yk
    opposite = area if minimum.opposite == minimum.main else _opposite(request, sheet, basis, minimum, limit)

    spacing = sizing.largest_spacing(request, sheet, area)
    without_verdict(request, sheet)
    older = None
    if request.compare_with_2004:
        older = from_2004.result_of_2004(minimum_reinforcement, MinimumReinforcementRequest, request, sheet)
    return MinimumReinforcement2023Result(
        required_cm2_per_m=area,
        required_cm2=None if request.width_mm is None else area * request.width_mm / STRIP_MM,
        opposite_face_cm2_per_m=opposite,
        faces_in_tension=2 if minimum.opposite else 1,
        governs=rule,
        steel_stress_mpa=sigma_s,
        crack_width_limit_mm=limit,
        max_bar_spacing_mm=spacing,
        ratio_to_2004=area / older.required_cm2_per_m if older and older.required_cm2_per_m else None,
        k_h=minimum.k_h,
        no_yield_cm2_per_m=minimum.main,
        by_direct_calculation_cm2_per_m=needs.get("crack_width"),
        edition_2004=older,
        **close(request, sheet, basis),
    )


def _opposite(
    request: MinimumReinforcement2023Request,
    sheet: Worksheet,
    basis: Basis2023,
    minimum: NoYieldSteel,
    limit: float | None,
) -> float:
    """The less stretched face, with like bars. At the other's stress, its lower ratio would exceed the limit."""
    if not minimum.opposite:
        return 0.0
    face, stress = part(sheet, FACES["opposite"]), request.steel_stress_mpa or basis.f_yk
    area = face.step(en.area_at_stress)(A_s_min=minimum.opposite, f_yk=basis.f_yk, sigma_s=stress)
    if limit is None:
        return area
    own_force = NoYieldSteel(minimum.k_h, 0.0, minimum.opposite, minimum.opposite)
    first = _FirstCrack2023(basis, own_force, sizing.place_of(request, UNRECORDED), centric=True)
    solved = face.state(_SOLVED, first.area_for(limit))
    note_sources(sheet, basis, first.crack_with(solved, face))
    return max(area, solved)


def _for_limit(
    request: MinimumReinforcement2023Request, sheet: Worksheet, basis: Basis2023, minimum: NoYieldSteel, limit: float
) -> float:
    directly = part(sheet, DIRECT)
    sheet.decide(wording.FIRST_CRACK, *([wording.AXIAL_FORCE] if minimum.sigma_c else []))
    first = _FirstCrack2023(basis, minimum, sizing.place_of(request, directly), request.action == "tension")
    area = directly.state(_SOLVED, first.area_for(limit))
    crack = first.crack_with(area, directly)
    note_sources(sheet, basis, crack)
    zone.warn_of_short_zone(sheet, crack.bars, crack.h_c_eff)
    if in_enlarged_zone(basis, crack, sheet=part(sheet, ENLARGED)):
        sheet.decide(ENLARGED_ZONE)
    if (
        request.bond is None
        and (poor := replace(first, basis=replace(basis, k_b=en.K_B["poor"])).area_for(limit)) > area
    ):
        sheet.warn(GOOD_BOND, "/bond", poor=poor, unit="cm²/m")
    return area
