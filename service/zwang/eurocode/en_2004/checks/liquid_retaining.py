"""EN 1992-3: the crack limit from the water head, and the width of cracks that pass right through."""

from collections.abc import Callable, Iterator
from itertools import takewhile
from math import inf

from msgspec.structs import replace

from zwang.core import cite
from zwang.core.bars import BAR_DIAMETERS_MM, least_spacing_mm
from zwang.core.errors import Fault, refuse
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import note_unused, yields
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import (
    Basis,
    age_faults,
    basis_of,
    close,
    crack_limit,
    first_crack,
    note_age,
    size_factor,
)
from zwang.eurocode.en_2004.direct import Crack, crack_at, reported
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.formulas import en_1992_3
from zwang.eurocode.en_2004.limit import note_exposure
from zwang.eurocode.en_2004.parameter_sets import FirstCrack, parameter_set_of
from zwang.eurocode.en_2004.rule_sets import LIQUID_RETAINING_RULES
from zwang.eurocode.en_2004.schema.requests import LiquidRetainingRequest, WaterLimitRequest
from zwang.eurocode.en_2004.schema.results import LiquidRetainingResult, WaterLimitResult
from zwang.eurocode.en_2004.validity import lacks_minimum, width_holds
from zwang.eurocode.formulas import utilisation
from zwang.eurocode.plausibility import LARGEST_SPACING_MM, review_free_strain, review_restraint
from zwang.eurocode.schema.requests import Ec2Face
from zwang.eurocode.section import fit, layout
from zwang.eurocode.section.layout import PlacedBars
from zwang.eurocode.subjects import CHECK, DIRECT, MATERIALS, part
from zwang.eurocode.verdict import section_verdict
from zwang.eurocode.wording import LAX_LIMIT

_WATER_HEAD = Text("the water head", "der Druckhöhe")
_CAUSE_OF_FIELD = {
    "restraint_degree": "edge_restraint",
    "free_strain_mm_per_m": "edge_restraint",
    "steel_stress_mpa": "load",
}
_UNUSED = {
    "load": (),
    "end_restraint": ("load_duration",),
    "edge_restraint": ("load_duration", "steel_modulus_mpa", "concrete.elastic_modulus_mpa"),
}


def water_limit(request: WaterLimitRequest, sheet: Worksheet) -> WaterLimitResult:
    ratio, limit = _through_crack_limit(sheet, request.water_head_m, request.height_mm)
    return WaterLimitResult(
        limit, ratio, **sheet.close(request, LIQUID_RETAINING_RULES.id, LIQUID_RETAINING_RULES.verification)
    )


def liquid_retaining(request: LiquidRetainingRequest, sheet: Worksheet) -> LiquidRetainingResult:
    face = Ec2Face(request.cover_mm, request.bar_diameter_mm, request.bar_spacing_mm)
    refuse([*_faults(request, face), *age_faults(request)])
    basis = basis_of(request, part(sheet, MATERIALS))
    basis.secondary.append(cite.name("EN 1992-3"))
    note_age(request, sheet, basis)
    note_unused(request, sheet, *_UNUSED[request.cause])
    review_restraint(sheet, request.restraint_degree, "/restraint_degree")
    review_free_strain(sheet, request.free_strain_mm_per_m, basis.h)

    directly = part(sheet, DIRECT)
    bars = layout.mirrored_bars(directly, face, basis.h, None)
    first = first_crack(directly, basis, "tension", size_factor(directly, basis, request.restraint, None))
    crack = _crack(request, directly, basis, first, bars)
    direct = reported(directly, basis, crack, inf, "/bar_spacing_mm")  # no limit, as the greater width counts anyway
    if crack.cautious_width > crack.w_k:
        sheet.decide(wording.GREATER_WIDTH)
        w_k = directly.step(en.crack_width, cite.DECISION)(s_r_max=crack.s_r_close, delta_epsilon=crack.strain)
        crack = replace(crack, s_r_max=crack.s_r_close, w_k=w_k)
        direct = replace(direct, crack_spacing_mm=crack.s_r_max, crack_width_mm=w_k, governs="eq_7_11")

    check = part(sheet, CHECK)
    ratio, limit = _limit(request, check, basis)
    loaded = request.cause == "load"
    overstressed = yields(check, basis, crack.sigma_s, "/steel_stress_mpa" if loaded else "/bar_spacing_mm")
    if overstressed and request.cause == "edge_restraint":
        sheet.warn(wording.SEE_C766, "/cause")
    below_minimum = loaded and lacks_minimum(check, basis, first, bars.A_s, "/bar_spacing_mm")
    holds = not overstressed and width_holds(check, [crack], limit, below_minimum=below_minimum)

    def passes(phi: float, s: float) -> bool:
        other = _crack(request, UNRECORDED, basis, first, bars.changed(phi, s))
        highest_stress = max(other.sigma_s, first.stress_in(UNRECORDED, other.bars.A_s))
        return other.cautious_width <= limit and highest_stress <= basis.f_yk

    sheet.decide(wording.NO_FIGURES, wording.NO_PROFIT)
    return LiquidRetainingResult(
        crack_width_mm=crack.w_k,
        crack_width_limit_mm=limit,
        utilisation=check.step(utilisation)(w_k=crack.w_k, w_max=limit),
        passed=section_verdict(liquid_retaining, request, sheet, holds),
        head_ratio=ratio,
        k=first.k,
        max_bar_diameter_mm=_largest_diameter(bars, basis.h, passes),
        max_bar_spacing_mm=_largest_spacing(bars.phi, passes),
        direct=direct,
        **close(request, sheet, basis, LIQUID_RETAINING_RULES),
    )


def _faults(request: LiquidRetainingRequest, face: Ec2Face) -> Iterator[Fault]:
    yield from fit.mirrored_faults(face, request.height_mm, None)
    if annex := parameter_set_of(request).annex:
        yield Fault("/parameter_set", f"We do not hold the {annex.en} to EN 1992-3. Use `recommended`.")
    if request.water_head_m is None and request.crack_width_limit_mm is None:
        yield Fault("/water_head_m", "A crack limit is needed. Give this, or crack_width_limit_mm.")
    for field, cause in _CAUSE_OF_FIELD.items():
        if (getattr(request, field) is None) == (request.cause == cause):
            detail = (
                f"`{cause}` needs this." if request.cause == cause else f"This is only for `{cause}`. Leave it out."
            )
            yield Fault(f"/{field}", detail)


def _through_crack_limit(sheet: Worksheet, head: float, h: float) -> tuple[float, float]:
    sheet.decide(wording.TIGHTNESS_CLASS)
    ratio = sheet.step(en_1992_3.head_ratio)(h_D=head, h=h)
    return ratio, sheet.step(en_1992_3.through_crack_limit)(i=ratio)


def _limit(request: LiquidRetainingRequest, sheet: Worksheet, basis: Basis) -> tuple[float | None, float]:
    """h_D/h and the limit. No exposure class is stricter than w_k1."""
    own = request.crack_width_limit_mm
    if own is not None:
        crack_limit(request, sheet, basis)
    note_exposure(request.exposure_class, sheet)
    if request.water_head_m is None:
        assert own is not None
        return None, own
    ratio, w_k1 = _through_crack_limit(sheet, request.water_head_m, basis.h)
    if own is not None and own > w_k1 + 1e-12:
        sheet.warn(LAX_LIMIT, "/crack_width_limit_mm", own=own, other=w_k1, source=_WATER_HEAD)
    return ratio, own or w_k1


def _crack(
    request: LiquidRetainingRequest, sheet: Worksheet, basis: Basis, first: FirstCrack, bars: PlacedBars
) -> Crack:
    if request.steel_stress_mpa is not None:
        return crack_at(sheet, basis, bars, request.steel_stress_mpa, None, en.K_2["tension"])
    sigma_s = first.stress_in(sheet, bars.A_s)
    if request.restraint_degree and request.free_strain_mm_per_m:
        free = request.free_strain_mm_per_m / 1000
        strain = sheet.step(en_1992_3.edge_restraint_strain)(R_ax=request.restraint_degree, epsilon_free=free)
    else:
        rho = sheet.step(en_1992_3.tensile_zone_ratio)(A_s=bars.A_s, A_ct=first.A_ct)
        strain = sheet.step(en_1992_3.end_restraint_strain)(
            alpha_e=basis.alpha_e, k_c=first.k_c, k=first.k, f_ct_eff=basis.f_ct_eff, rho=rho, E_s=basis.E_s
        )
    return crack_at(sheet, basis, bars, sigma_s, None, en.K_2["tension"], strain=strain)


def _largest_diameter(bars: PlacedBars, h: float, passes: Callable[[float, float], bool]) -> float | None:
    for phi in reversed(BAR_DIAMETERS_MM):
        s = layout.spacing_for(phi, bars.layer_area)
        buildable = least_spacing_mm(phi) <= round(s, 6) <= LARGEST_SPACING_MM and bars.leaves_room_for(phi, h)
        if buildable and passes(phi, round(s, 6)):
            return phi
    return None


def _largest_spacing(phi: float, passes: Callable[[float, float], bool]) -> float | None:
    spacings = (float(s) for s in range(5, int(LARGEST_SPACING_MM) + 1, 5) if s >= least_spacing_mm(phi))
    return max(takewhile(lambda s: passes(phi, s), spacings), default=None)
