"""The crack widths of a restrained wall or slab to C766, early and in the long term."""

from collections.abc import Iterator

from msgspec.structs import replace

from zwang.core.errors import refuse
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import USUAL, is_below, steel_of
from zwang.eurocode.c766 import formulas as c766
from zwang.eurocode.c766 import wording
from zwang.eurocode.c766.concrete import mature_concrete, modulus_factor
from zwang.eurocode.c766.member import EN_7_3_2, RestrainedMember, RestraintStage
from zwang.eurocode.c766.rule_sets import C766_RULES
from zwang.eurocode.c766.schema import C766Request, C766Result, C766Stage
from zwang.eurocode.c766.shortening import Shortening, heat_faults, peak_and_drop, shortening_faults, shortening_of
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.limit import limit_of
from zwang.eurocode.formulas import utilisation
from zwang.eurocode.plausibility import review_spacing
from zwang.eurocode.schema.requests import Ec2Face
from zwang.eurocode.section import fit, layout
from zwang.eurocode.section.layout import PlacedBars
from zwang.eurocode.subjects import CHECK, MATERIALS, SECTION, part
from zwang.eurocode.verdict import section_verdict
from zwang.eurocode.wording import GOOD_BOND, NO_LIMIT

THICK_MM = 800.0

_HEAT = Text("Heat of hydration", "Hydratationswärme")
_RESTRAINT = Text("Restraint", "Behinderung")
_EARLY_STRAINS = Text("Strains after 3 days", "Dehnungen nach 3 Tagen")
_LATE_STRAINS = Text("Strains in the long term", "Langfristige Dehnungen")
_EARLY_CRACKS = Text("Steel and cracks after 3 days", "Bewehrung und Risse nach 3 Tagen")
_LATE_CRACKS = Text("Steel and cracks in the long term", "Bewehrung und Risse, langfristig")
_TABLE_7_1N = Text("EN 1992, table 7.1N", "EN 1992, Tabelle 7.1N")
_ONE_ACCOUNT = Text("{what} (one account)", "{what} (eine Quelle)")


def c766_crack_width(request: C766Request, sheet: Worksheet) -> C766Result:
    face = Ec2Face(request.cover_mm, request.bar_diameter_mm, request.bar_spacing_mm)
    refuse([*fit.mirrored_faults(face, request.height_mm, None), *shortening_faults(request), *heat_faults(request)])
    sheet.decide(wording.AGES, wording.STAYS_CRACKED)
    peak, T_1 = None, request.early_drop_k
    if request.heat:
        peak, T_1 = peak_and_drop(request.heat, request.height_mm, part(sheet, _HEAT))
    shortening = shortening_of(request, T_1, part(sheet, _RESTRAINT))
    member = _member(request, sheet, shortening)

    section = part(sheet, SECTION)
    bars = layout.mirrored_bars(section, face, member.h, None)
    spacing = member.spacing(section, bars)
    early = _stage(part(sheet, _EARLY_CRACKS), member, member.early, bars, spacing.s_r_max)
    late = _stage(part(sheet, _LATE_CRACKS), member, member.late, bars, spacing.s_r_max)
    w_k = max(early.crack_width_mm, late.crack_width_mm)
    minimum = max(early.minimum_cm2_per_m, late.minimum_cm2_per_m)

    check = part(sheet, CHECK)
    below_minimum = is_below(check, bars.A_s, minimum, c766.C766, "/bar_spacing_mm")
    limit = limit_of(request.crack_width_limit_mm, request.exposure_class, check, _TABLE_7_1N)
    _warn(request, sheet, member, bars, limit)
    layouts = [] if limit is None else member.layouts(bars, limit, minimum)
    if limit is None:
        sheet.warn(NO_LIMIT, "/crack_width_limit_mm")
    elif not layouts:
        sheet.warn(wording.NO_BARS, "/crack_width_limit_mm")
    holds = None if limit is None else w_k <= limit and not below_minimum
    return C766Result(
        crack_width_mm=w_k,
        crack_width_limit_mm=limit,
        utilisation=None if limit is None else check.step(utilisation, c766.C766)(w_k=w_k, w_max=limit),
        passed=section_verdict(c766_crack_width, request, sheet, holds),
        provided_cm2_per_m=bars.A_s,
        minimum_cm2_per_m=minimum,
        early_drop_k=T_1,
        peak_temperature_c=peak,
        crack_spacing_mm=spacing.s_r_max,
        early=early,
        long_term=late,
        layouts=layouts,
        effective_height_mm=spacing.h_c_eff,
        effective_ratio=spacing.rho_eff,
        k=member.k,
        id=request.id,
        name=request.name,
        secondary_clauses=[
            "CIRIA C766",
            *(_ONE_ACCOUNT.fill(sheet.language, what=what) for what in _on_one_account(request, shortening)),
        ],
        **sheet.close(request, C766_RULES.id, C766_RULES.verification),
    )


def _member(request: C766Request, sheet: Worksheet, shortening: Shortening | None) -> RestrainedMember:
    materials, early, late = part(sheet, MATERIALS), part(sheet, _EARLY_STRAINS), part(sheet, _LATE_STRAINS)
    concrete = mature_concrete(request.concrete, materials)
    E_s, f_yk = steel_of(request, materials)
    if request.bond is None:
        sheet.default("/bond", "good", USUAL)

    young = concrete.early(early)
    if shortening:
        strain = shortening.early_strain(early, young.epsilon_ca)
        first = RestraintStage(young, shortening.R_1, strain, cracks=strain > young.epsilon_ctu)
        old = concrete.late(late)
        strain = shortening.late_strain(late, strain, young.epsilon_ca, old.epsilon_ca)
        last = RestraintStage(old, shortening.R_2, strain, cracks=first.cracks or strain > old.epsilon_ctu)
    else:
        first, last = (RestraintStage(aged, None, None, cracks=True) for aged in (young, concrete.late(late)))

    h, section = request.height_mm, part(sheet, SECTION)
    A_ct, k = section.step(en.tensile_area_per_face, EN_7_3_2)(h=h), section.step(en.size_factor, EN_7_3_2)(h=h)
    k_1 = c766.K_1[request.bond or "good"]
    return RestrainedMember(request.restraint == "edge", h, A_ct, k, k_1, E_s, f_yk, first, last)


def _stage(
    sheet: Worksheet, member: RestrainedMember, stage: RestraintStage, bars: PlacedBars, s_r_max: float
) -> C766Stage:
    minimum = member.minimum(sheet, stage)
    strain, w_k = member.crack(sheet, stage, bars, s_r_max) if stage.cracks else (0.0, 0.0)
    return C766Stage(
        cracks=stage.cracks,
        crack_width_mm=w_k,
        minimum_cm2_per_m=minimum,
        restrained_strain_mm_per_m=None if stage.epsilon_r is None else 1000 * stage.epsilon_r,
        strain_capacity_mm_per_m=1000 * stage.concrete.epsilon_ctu,
        crack_inducing_strain_mm_per_m=1000.0 * strain,
        restraint_degree=stage.R,
        cracking_strength_mpa=stage.concrete.f_ct_r,
        elastic_modulus_mpa=stage.concrete.E_cm,
    )


def _warn(
    request: C766Request, sheet: Worksheet, member: RestrainedMember, bars: PlacedBars, limit: float | None
) -> None:
    if not member.late.cracks:
        share = max((stage.epsilon_r or 0) / stage.concrete.epsilon_ctu for stage in (member.early, member.late))
        cracked = replace(member, early=member.early.just_cracked(), late=member.late.just_cracked())
        widest = replace(cracked, k_1=c766.K_1[request.bond or "poor"]).widest_crack(bars)
        kind = wording.NO_CRACK.unless(widest <= (limit or 0))
        sheet.warn(kind, "/restraint", share=100 * share, width=cracked.widest_crack(bars))
    elif request.bond is None:
        sheet.warn(GOOD_BOND, "/bond", poor=replace(member, k_1=c766.K_1["poor"]).widest_crack(bars), unit="mm")
    review_spacing(sheet, bars.s, "/bar_spacing_mm")
    if member.h >= THICK_MM:
        sheet.warn(wording.THICK, "/height_mm")


def _on_one_account(request: C766Request, shortening: Shortening | None) -> Iterator[Text | str]:
    yield "ε_ctu"
    if modulus_factor(request.concrete):
        yield Text("E_cm by aggregate", "E_cm nach Gesteinskörnung")
    if shortening is None:
        return
    if request.concrete.thermal_expansion_per_k is None:
        yield Text("α_T by aggregate", "α_T nach Gesteinskörnung")
    if request.seasonal_drop_k is None:
        yield "T_2"
    if shortening.epsilon_cd:
        yield "K_c2"
