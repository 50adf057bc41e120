"""The crack width of a rectangular section, from the steel stress or from M and N."""

from zwang.core import cite
from zwang.core.bars import STRIP_MM
from zwang.core.errors import refuse
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import note_unused
from zwang.eurocode.en_2004.basis import (
    Basis,
    basis_of,
    close,
    crack_limit,
    first_crack,
    first_crack_with_axial_force,
    refuse_low_k_2,
)
from zwang.eurocode.en_2004.direct import Crack, crack_at, reported
from zwang.eurocode.en_2004.first_crack_steel import warn_of_annex_minimum
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.parameter_sets import parameter_set_of
from zwang.eurocode.en_2004.schema.results import CrackWidthResult
from zwang.eurocode.en_2004.validity import fails_in_enlarged_zone, lacks_minimum, width_holds
from zwang.eurocode.formulas import mean_stress, utilisation
from zwang.eurocode.schema.requests import CrackWidthRequest
from zwang.eurocode.section import layout, zone
from zwang.eurocode.section.analysis import (
    STEEL_STRESS,
    SectionAnalysis,
    analyse,
    is_overstressed,
    steel_in_tension,
)
from zwang.eurocode.section.faces import ReinforcedFace, faces_of, is_centric, section_faults
from zwang.eurocode.subjects import CHECK, FACES, MATERIALS, SECTION, part
from zwang.eurocode.verdict import section_verdict
from zwang.eurocode.wording import NO_LIMIT


def crack_width(request: CrackWidthRequest, sheet: Worksheet) -> CrackWidthResult:
    refuse([*parameter_set_of(request).faults(request), *section_faults(request)])
    basis = basis_of(request, part(sheet, MATERIALS))
    faces = faces_of(request, sheet)

    section = part(sheet, SECTION)
    analysis = analyse(request, section, basis, faces)
    if analysis.uncracked_stress is not None:
        basis.secondary.append(Text("§7.1 (cracked or not)", "Abschn. 7.1 (Rissbildung)"))
    if request.creep_coefficient and (analysis.plane or analysis.x is not None):
        basis.secondary.append(cite.eq("7.20"))
    k_2 = _strain_factor(section, basis, analysis)
    refuse_low_k_2(request.k_2, k_2 if analysis.stresses else 0.0)
    if analysis.x is None:
        note_unused(request, sheet, "creep_coefficient", "k_2_over_effective_zone")
    if not analysis.stresses:
        note_unused(request, sheet, "k_2")
    cracked = [
        (face, _crack(request, part(sheet, FACES[face.name]), basis, face, analysis, request.k_2 or k_2))
        for face in faces
        if face.name in analysis.stresses
    ]

    check = part(sheet, CHECK)
    overstressed = is_overstressed(request, check, basis, analysis)
    below_minimum = _is_below_minimum(request, check, basis, faces, analysis)
    limit = crack_limit(request, check, basis)
    cracks = [
        reported(sheet, basis, crack, limit, face.spacing_pointer, face.name, layout.reach_of(face.groups))
        for face, crack in cracked
    ]
    cracks.sort(key=lambda crack: -crack.crack_width_mm)
    w_k = cracks[0].crack_width_mm if cracks else 0.0
    holds = None
    if limit is None:
        sheet.warn(NO_LIMIT, "/crack_width_limit_mm")
    else:
        runs = [crack for _, crack in cracked]
        for face, crack in cracked:
            fails_in_enlarged_zone(sheet, basis, crack, limit, face)
        if runs and (is_centric(request) or not request.axial_force_kn):
            warn_of_annex_minimum(sheet, basis, max(runs, key=lambda run: run.w_k), limit, request.width_mm)
        holds = not overstressed and width_holds(check, runs, limit, below_minimum=below_minimum)
    return CrackWidthResult(
        crack_width_mm=w_k,
        crack_width_limit_mm=limit,
        utilisation=None if limit is None else check.step(utilisation)(w_k=w_k, w_max=limit),
        passed=section_verdict(crack_width, request, sheet, holds),
        state=analysis.state,
        neutral_axis_mm=analysis.x,
        uncracked_stress_mpa=analysis.uncracked_stress,
        concrete_compression_mpa=analysis.compression,
        faces=cracks,
        **close(request, sheet, basis),
    )


def _strain_factor(sheet: Worksheet, basis: Basis, analysis: SectionAnalysis) -> float:
    """The standard's k_2."""
    if analysis.state == "bending":
        return en.K_2["bending"]
    if not (analysis.plane and analysis.stresses and basis.rules.uses_k_2):
        return en.K_2["tension"]
    low, high = sorted((analysis.plane.main, analysis.plane.opposite))
    return sheet.step(en.strain_factor)(epsilon_1=high / basis.E_s, epsilon_2=low / basis.E_s)


def _crack(
    request: CrackWidthRequest,
    sheet: Worksheet,
    basis: Basis,
    face: ReinforcedFace,
    analysis: SectionAnalysis,
    k_2: float,
) -> Crack:
    sigma_s, x = analysis.stresses[face.name], analysis.x
    if request.steel_stress_mpa is None:
        sheet.state(STEEL_STRESS, sigma_s)
    h_c_eff = basis.rules.effective_height(sheet, basis.h, face.bars.d_1, x)
    if request.k_2_over_effective_zone and x is not None:
        k_2 = sheet.step(en.strain_factor_over_effective_zone)(h=basis.h, x=x, h_c_eff=h_c_eff)
    elif basis.rules.uses_k_2:
        sheet.state(en.STRAIN_FACTOR, k_2)
    if len({group.phi for group in face.groups}) > 1:
        basis.secondary.append(cite.eq("7.12"))
    return crack_at(sheet, basis, zone.within(sheet, face.bars, face.groups, h_c_eff), sigma_s, x, k_2, h_c_eff)


def _is_below_minimum(
    request: CrackWidthRequest, sheet: Worksheet, basis: Basis, faces: list[ReinforcedFace], analysis: SectionAnalysis
) -> bool:
    """Eq. 7.1 at f_yk for the more stretched face, with the k of internal restraint: the least that it ever asks."""
    if not analysis.is_stretched:
        return False
    h, centric = basis.h, is_centric(request)
    k = basis.rules.size_factor(sheet, min(h, request.width_mm or h))
    if centric or analysis.state == "tension":
        first = first_crack(sheet, basis, "tension", k)
    elif request.axial_force_kn:
        sigma_c = sheet.step(mean_stress)(N=request.axial_force_kn, b=request.width_mm or STRIP_MM, h=h)
        first = first_crack_with_axial_force(sheet, basis, k, sigma_c)
    else:
        first = first_crack(sheet, basis, "bending", k)
    A_s, pointer = steel_in_tension(request, faces)
    if k < 1 and A_s * k < first.area_at(UNRECORDED, basis.f_yk):
        basis.secondary.append(Text("k of eq. 7.1", "k in Gl. 7.1"))
    return lacks_minimum(sheet, basis, first, A_s, pointer)
