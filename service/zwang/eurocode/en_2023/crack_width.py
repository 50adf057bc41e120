"""The crack width of a rectangular section to the 2023 edition, from the steel stress or from M and N."""

from msgspec.structs import replace

from zwang.core import cite
from zwang.core.errors import refuse
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import is_below, note_unused
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.en_2023 import formulas as en
from zwang.eurocode.en_2023 import from_2004, wording
from zwang.eurocode.en_2023.basis import Basis2023, basis_of, close, edition_faults, no_yield_steel
from zwang.eurocode.en_2023.direct import (
    Crack2023,
    Stretch,
    bent,
    cautious_width,
    crack_at,
    in_enlarged_zone,
    note_sources,
    uncapped_spacing,
)
from zwang.eurocode.en_2023.schema import CrackWidth2023Request, CrackWidth2023Result, FaceCrack2023
from zwang.eurocode.formulas import utilisation
from zwang.eurocode.plausibility import review_spacing
from zwang.eurocode.schema.requests import CrackWidthRequest
from zwang.eurocode.section import layout, zone
from zwang.eurocode.section.analysis import STEEL_STRESS, SectionAnalysis, analyse, is_overstressed, steel_in_tension
from zwang.eurocode.section.faces import ReinforcedFace, faces_of, is_centric, section_faults
from zwang.eurocode.subjects import CHECK, ENLARGED, FACES, MATERIALS, SECTION, part
from zwang.eurocode.verdict import section_verdict
from zwang.eurocode.wording import ENLARGED_ZONE, ENLARGED_ZONE_FAILS, GOOD_BOND

_MINIMUM = Text("Section 9.2", "Abschnitt 9.2")


def crack_width_2023(request: CrackWidth2023Request, sheet: Worksheet) -> CrackWidth2023Result:
    refuse([*edition_faults(request), *section_faults(request)])
    basis = basis_of(request, part(sheet, MATERIALS))
    faces = faces_of(request, sheet, en.MIXING)
    analysis = analyse(request, part(sheet, SECTION), basis, faces, cite.MECHANICS)
    if analysis.x is None:
        note_unused(request, sheet, "creep_coefficient")
    cracked = [
        (face, _crack(part(sheet, FACES[face.name]), basis, face, analysis))
        for face in faces
        if face.name in analysis.stresses
    ]
    cracked.sort(key=lambda pair: -pair[1].w_k)

    check = part(sheet, CHECK)
    overstressed = is_overstressed(request, check, basis, analysis)
    below_minimum = _is_below_minimum(request, check, basis, faces, analysis)
    limit = from_2004.crack_limit(request, check)
    cracks = [_reported(sheet, basis, face, crack, limit) for face, crack in cracked]
    w_k = cracks[0].crack_width_mm if cracks else 0.0
    if request.bond is None:
        _warn_of_bond(sheet, basis, [crack for _, crack in cracked], w_k)
    used = holds = None
    if limit is not None:
        used = check.step(utilisation, en.CLAUSE)(w_k=w_k, w_max=limit)
        if holds := not overstressed and w_k <= limit:
            if below_minimum:
                sheet.decide(wording.BELOW_MINIMUM)
            for face, crack in cracked:
                _try_enlarged_zone(sheet, basis, face, crack, limit)

    older = (
        from_2004.result_of_2004(crack_width, CrackWidthRequest, request, sheet) if request.compare_with_2004 else None
    )
    return CrackWidth2023Result(
        crack_width_mm=w_k,
        crack_width_limit_mm=limit,
        utilisation=used,
        passed=section_verdict(crack_width_2023, request, sheet, holds),
        ratio_to_2004=w_k / older.crack_width_mm if older and older.crack_width_mm else None,
        state=analysis.state,
        neutral_axis_mm=analysis.x,
        uncracked_stress_mpa=analysis.uncracked_stress,
        concrete_compression_mpa=analysis.compression,
        faces=cracks,
        edition_2004=older,
        **close(request, sheet, basis),
    )


def _crack(sheet: Worksheet, basis: Basis2023, face: ReinforcedFace, analysis: SectionAnalysis) -> Crack2023:
    h, x, plane, sigma_s = basis.h, analysis.x, analysis.plane, analysis.stresses[face.name]
    if plane:
        sheet.state(STEEL_STRESS, sigma_s)
    a_y = min(group.depth for group in face.groups)
    innermost = max((group.depth for group in face.groups if not group.outer), default=a_y)
    stretch = Stretch(sigma_s, None)
    if x is not None:
        stretch = bent(sheet, h, sigma_s, x, a_y)
    elif plane and abs(plane.main - plane.opposite) > 1e-9 * sigma_s:
        sheet.decide(wording.ECCENTRIC_TENSION)
        at_face = (plane.main if face.name == "main" else plane.opposite) / basis.E_s
        k_1_r = sheet.step(en.curvature_factor_in_tension)(epsilon_face=at_face, epsilon_s=sigma_s / basis.E_s)
        stretch = Stretch(sigma_s, None, float(k_1_r))
    h_c_eff = sheet.step(en.effective_height)(a_y=a_y, phi=face.bars.phi, delta_a=innermost - a_y, h=h, x=x or 0.0)
    return crack_at(sheet, basis, zone.within(sheet, face.bars, face.groups, h_c_eff, en.MIXING), stretch, h_c_eff)


def _reported(
    sheet: Worksheet, basis: Basis2023, face: ReinforcedFace, crack: Crack2023, limit: float | None
) -> FaceCrack2023:
    """The run as a result, with its warnings noted."""
    bars = crack.bars
    note_sources(sheet, basis, crack)
    review_spacing(sheet, bars.s, face.spacing_pointer)
    zone.warn_of_short_zone(sheet, bars, crack.h_c_eff, layout.reach_of(face.groups))
    if (uncapped := cautious_width(basis, crack)) > crack.w_k:
        kind = wording.CAP_IN_TENSION.unless(uncapped <= (limit or 0))
        sheet.warn(kind, face.spacing_pointer, width=crack.w_k, uncapped=uncapped)
    return FaceCrack2023(
        face=face.name,
        crack_width_mm=crack.w_k,
        steel_stress_mpa=crack.stretch.sigma_s,
        provided_cm2_per_m=bars.A_s,
        bar_diameter_mm=bars.phi,
        bar_spacing_mm=bars.s,
        axis_distance_mm=bars.d_1,
        effective_height_mm=crack.h_c_eff,
        effective_ratio=crack.rho_eff,
        strain_difference=crack.strain,
        k_fl=crack.k_fl,
        curvature_factor=crack.stretch.k_1_r,
        mean_crack_spacing_mm=crack.s_r_m,
        governs="depth_in_tension" if crack.s_r_m < uncapped_spacing(basis, crack) else "bond",
    )


def _warn_of_bond(sheet: Worksheet, basis: Basis2023, cracks: list[Crack2023], w_k: float) -> None:
    poor = replace(basis, k_b=en.K_B["poor"])
    widths = (crack_at(UNRECORDED, poor, crack.bars, crack.stretch, crack.h_c_eff).w_k for crack in cracks)
    if (widest := max(widths, default=0.0)) > w_k:
        sheet.warn(GOOD_BOND, "/bond", poor=widest, unit="mm")


def _is_below_minimum(
    request: CrackWidth2023Request,
    sheet: Worksheet,
    basis: Basis2023,
    faces: list[ReinforcedFace],
    analysis: SectionAnalysis,
) -> bool:
    if not analysis.is_stretched:
        return False
    minimum = no_yield_steel(request, sheet, basis, centric=is_centric(request))
    A_s, pointer = steel_in_tension(request, faces)
    lacks = is_below(sheet, A_s, minimum.main, _MINIMUM, pointer)
    if minimum.opposite and not is_centric(request):
        name = "main" if (request.moment_knm or 0) < 0 else "opposite"
        other = ((face.bars.A_s, face.spacing_pointer) for face in faces if face.name == name)
        A_s, pointer = next(other, (0.0, "/opposite_face"))
        lacks |= is_below(sheet, A_s, minimum.opposite, _MINIMUM, pointer)
    return lacks


def _try_enlarged_zone(
    sheet: Worksheet, basis: Basis2023, face: ReinforcedFace, crack: Crack2023, limit: float
) -> None:
    enlarged = in_enlarged_zone(basis, crack, face)
    if enlarged and cautious_width(basis, crack) <= limit < (width := cautious_width(basis, enlarged)):
        in_enlarged_zone(basis, crack, face, part(sheet, ENLARGED))
        sheet.decide(ENLARGED_ZONE)
        sheet.warn(ENLARGED_ZONE_FAILS, "/height_mm", height=enlarged.h_c_eff, width=width)
