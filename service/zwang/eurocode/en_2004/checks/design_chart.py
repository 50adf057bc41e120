"""Santos's alternative to the tables: charts of the permissible bars, from the direct calculation."""

from collections.abc import Iterator
from math import floor, inf, sqrt

from zwang.core import cite
from zwang.core.bars import BAR_DIAMETERS_MM, least_spacing_mm
from zwang.core.bisection import bisect
from zwang.core.errors import Fault, refuse
from zwang.core.language import Text, format_number
from zwang.core.materials import STEEL_YIELD_STRENGTH_MPA
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import USUAL
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import Basis, basis_of, close, crack_limit, first_crack, missing_limit, refuse_low_k_2
from zwang.eurocode.en_2004.direct import (
    Crack,
    in_enlarged_zone,
    note_sources,
    plain_crack,
    warn_of_annex_duration,
    warn_of_depth,
)
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.formulas import tables
from zwang.eurocode.en_2004.parameter_sets import parameter_set_of
from zwang.eurocode.en_2004.schema.requests import DesignChartRequest
from zwang.eurocode.en_2004.schema.results import ChartCurve, ChartLayout, ChartPoint, ChartRule, DesignChartResult
from zwang.eurocode.en_2004.validity import compression_at
from zwang.eurocode.formulas import utilisation
from zwang.eurocode.plausibility import LARGEST_SPACING_MM, review_cover
from zwang.eurocode.section import layout
from zwang.eurocode.section.cracked import neutral_axis
from zwang.eurocode.section.layout import axis_distance, one_layer, spacing_for
from zwang.eurocode.subjects import MATERIALS, part
from zwang.eurocode.verdict import without_verdict
from zwang.eurocode.wording import ENLARGED_ZONE

# Keeps a point on the safe side of the limit in spite of rounding.
_INSIDE = 1e-9
_DIAMETERS_MM = [float(phi) for phi in range(int(BAR_DIAMETERS_MM[0]), int(BAR_DIAMETERS_MM[-1]) + 1)]
# By the narrowest limit that they suit: at the stresses of the tables, hardly any bars meet 0.1 mm.
_STRESSES_MPA = {
    0.2: tables.STRESSES_MPA,
    0.1: (80.0, 100.0, 120.0, 140.0, 160.0, 200.0, 240.0, 280.0),
    0.0: (30.0, 40.0, 50.0, 60.0, 70.0, 80.0, 100.0, 120.0),
}
_FOR_THE_LIMIT = Text("stresses that suit the limit", "zum Grenzwert passende Stahlspannungen")


def _widest_layout(
    basis: Basis, action: str, k_2: float, c: float, phi: float, sigma_s: float, limit: float
) -> tuple[Crack, ChartRule] | None:
    """One layer at its widest spacing, and what stops it there. None if no buildable spacing meets the limit."""

    def crack(s: float) -> Crack:
        return plain_crack(UNRECORDED, basis, one_layer(c, phi, s), sigma_s, action, k_2)

    rho_eff = _least_ratio(basis, k_2, c, phi, sigma_s, limit)
    if rho_eff > 1:
        return None
    area = _area_with_ratio(basis, action, axis_distance(c=c, phi=phi), rho_eff) if rho_eff else 0.0
    by_eq_7_11 = spacing_for(phi, area) * (1 - _INSIDE) if area else inf
    if by_eq_7_11 < least_spacing_mm(phi):
        return None
    s, s_lim = min(by_eq_7_11, LARGEST_SPACING_MM), en.close_spacing_limit(c=c, phi=phi)
    if s <= s_lim:
        return crack(s), "crack_width" if s == by_eq_7_11 else "largest_spacing"

    passing = s_lim * (1 + _INSIDE)
    if crack(passing).w_k > limit:
        return crack(s_lim), "wide_spacing"
    for spacing in ((s_lim + s) / 2, s):
        if (wide := crack(spacing)).w_k > limit:
            return crack(
                bisect(lambda s: crack(s).w_k <= limit, holds=passing, fails=spacing, halvings=24)
            ), "crack_width"
        passing = spacing
    return wide, "eq_7_11" if s == by_eq_7_11 else "largest_spacing"


def _least_ratio(basis: Basis, k_2: float, c: float, phi: float, sigma_s: float, limit: float) -> float:
    """The ρ_eff above which eq. 7.8 with eq. 7.11 always meets the limit: 0 if any does, and inf if none.

    With u = 1/ρ the crack spacing is a + b·u, up to a cap in the German annex, and E_s times the strain is p − q·u,
    down to a floor. The width can rise, fall and rise again with u, so a search could settle on the wrong root.
    """

    def crack_spacing(rho_eff: float) -> float:
        return basis.rules.crack_spacing(UNRECORDED, c, phi, rho_eff, k_2, sigma_s, basis.f_ct_eff)

    a = crack_spacing(inf)
    b = crack_spacing(1.0) - a
    q = basis.k_t * basis.f_ct_eff
    p = sigma_s - q * basis.alpha_e
    target = limit * basis.E_s

    u = (target / (en.LEAST_STRAIN_SHARE * sigma_s) - a) / b
    slope, room = b * p - a * q, target - a * p
    if u <= 0 or room <= 0:
        return inf
    if slope > 0 and (discriminant := slope**2 - 4 * b * q * room) >= 0:
        u = min(u, 2 * room / (slope + sqrt(discriminant)))
    is_capped = crack_spacing(1 / u) < (a + b * u) * (1 - _INSIDE)
    return 0.0 if is_capped else 1 / u


def _area_with_ratio(basis: Basis, action: str, d_1: float, rho_eff: float) -> float:
    """In bending, h_c,eff shrinks a little as the steel grows, so repeating the substitution converges."""
    h, height = basis.h, basis.rules.effective_height
    area = rho_eff * en.effective_area(h_c_eff=height(UNRECORDED, h, d_1, None if action == "tension" else 0.0))
    while action == "bending":
        x = neutral_axis(alpha_e=basis.alpha_e, A_s=area, d=h - d_1)
        area, before = rho_eff * en.effective_area(h_c_eff=height(UNRECORDED, h, d_1, x)), area
        if abs(area - before) < area * _INSIDE / 2:
            break
    return area


def design_chart(request: DesignChartRequest, sheet: Worksheet) -> DesignChartResult:
    refuse([*parameter_set_of(request).faults(request), *missing_limit(request), *_faults(request)])
    materials = part(sheet, MATERIALS)
    basis = basis_of(request, materials)
    limit = crack_limit(request, materials, basis)
    assert limit is not None
    refuse_low_k_2(request.k_2, en.K_2[request.action])
    k_2 = request.k_2 or en.K_2[request.action]
    sheet.decide(wording.CHART, wording.NO_PROFIT)
    basis.secondary.append(cite.eq("7.14"))

    curves = [_curve(request, basis, k_2, sigma_s, limit) for sigma_s in _stresses(request, sheet, basis, limit)]
    if empty := [curve.steel_stress_mpa for curve in curves if not curve.points and not curve.capped_points]:
        sheet.warn(wording.EMPTY_CURVE, "/curves", stresses=_listed(empty, sheet))

    step = sheet.given_or(request.spacing_step_mm, "/spacing_step_mm", 5.0, USUAL)
    cracks = [
        crack
        for curve in curves
        if request.steel_stress_mpa in (None, curve.steel_stress_mpa)
        for crack in _layouts(request, sheet, basis, k_2, curve, step, limit)
    ]
    cracks.sort(key=lambda crack: (crack.sigma_s, crack.bars.A_s))
    _warn(request, sheet, basis, cracks)
    layouts = [_layout(basis, crack, limit) for crack in cracks]
    if any((found.enlarged_zone_width_mm or 0) > limit for found in layouts):
        sheet.decide(ENLARGED_ZONE)
        sheet.warn(wording.LAYOUTS_MISS_ZONE, "/height_mm")
    review_cover(sheet, request.cover_mm, phi=0)
    without_verdict(request, sheet)
    return DesignChartResult(
        action=request.action,
        crack_width_limit_mm=limit,
        k_2=k_2 if basis.rules.uses_k_2 else None,
        layouts=layouts,
        curves=curves,
        **close(request, sheet, basis),
    )


def _fits(request: DesignChartRequest, phi: float) -> bool:
    return request.cover_mm + (phi if request.action == "tension" else phi / 2) <= request.height_mm / 2


def _faults(request: DesignChartRequest) -> Iterator[Fault]:
    if not _fits(request, _DIAMETERS_MM[0]):
        yield Fault("/cover_mm", f"With this cover no bars fit into a section of {request.height_mm:g} mm.")
    f_yk = request.steel_yield_strength_mpa or STEEL_YIELD_STRENGTH_MPA
    stresses = {f"/curves/{index}": curve.steel_stress_mpa for index, curve in enumerate(request.curves or ())}
    for pointer, stress in (stresses | {"": request.steel_stress_mpa or 0}).items():
        if stress > f_yk:
            yield Fault(f"{pointer}/steel_stress_mpa", f"Above f_yk = {f_yk:g} MPa no layout controls the cracks.")


def _stresses(request: DesignChartRequest, sheet: Worksheet, basis: Basis, limit: float) -> list[float]:
    stresses = [curve.steel_stress_mpa for curve in request.curves or ()]
    if not stresses:
        suited = next(row for narrowest, row in _STRESSES_MPA.items() if limit >= narrowest)
        stresses = [stress for stress in suited if stress <= basis.f_yk]
        sheet.default("/curves", _listed(stresses, sheet), _FOR_THE_LIMIT)
    return sorted({*stresses, request.steel_stress_mpa or stresses[0]})


def _listed(stresses: list[float], sheet: Worksheet) -> str:
    return ", ".join(format_number(stress, sheet.language) for stress in stresses)


def _curve(request: DesignChartRequest, basis: Basis, k_2: float, sigma_s: float, limit: float) -> ChartCurve:
    curve = ChartCurve(sigma_s, [], [])
    for phi in _DIAMETERS_MM:
        if _fits(request, phi) and (
            found := _widest_layout(basis, request.action, k_2, request.cover_mm, phi, sigma_s, limit)
        ):
            crack, rule = found
            point = ChartPoint(phi, crack.bars.s, crack.bars.A_s, crack.rho_eff, crack.w_k, rule)
            (curve.points if rule == "crack_width" else curve.capped_points).append(point)
    return curve


def _layouts(
    request: DesignChartRequest,
    sheet: Worksheet,
    basis: Basis,
    k_2: float,
    curve: ChartCurve,
    step: float,
    limit: float,
) -> Iterator[Crack]:
    sigma_s, required = curve.steel_stress_mpa, request.required_cm2_per_m
    for point in (*curve.points, *curve.capped_points):
        phi = point.bar_diameter_mm
        if phi not in BAR_DIAMETERS_MM:
            continue
        s = step * floor(min(point.bar_spacing_mm, layout.spacing_for(phi, required) if required else inf) / step)
        if s < least_spacing_mm(phi):
            continue
        language = sheet.language
        view = sheet.about(f"{format_number(sigma_s, language)} MPa", f"Ø{phi:g}/{format_number(s, language)}")
        crack = plain_crack(view, basis, layout.one_layer(request.cover_mm, phi, s), sigma_s, request.action, k_2)
        if compression_at(UNRECORDED, basis, crack) > basis.f_ck:
            sheet.warn(wording.LAYOUTS_CRUSH, "/steel_stress_mpa" if request.steel_stress_mpa else "/curves")
        elif crack.cautious_width <= limit:
            yield crack


def _layout(basis: Basis, crack: Crack, limit: float) -> ChartLayout:
    bars, w_k, enlarged = crack.bars, crack.cautious_width, in_enlarged_zone(UNRECORDED, basis, crack)
    used, in_zone = utilisation(w_k=w_k, w_max=limit), enlarged.cautious_width if enlarged else None
    return ChartLayout(crack.sigma_s, bars.phi, bars.s, bars.A_s, crack.rho_eff, w_k, used, in_zone)


def _warn(request: DesignChartRequest, sheet: Worksheet, basis: Basis, cracks: list[Crack]) -> None:
    if not cracks:
        sheet.warn(wording.NO_LAYOUT, "/required_cm2_per_m" if request.required_cm2_per_m else "/steel_stress_mpa")
        return
    for crack in cracks:
        note_sources(sheet, basis, crack)
    warn_of_depth(sheet, basis, min(cracks, key=lambda crack: crack.h_c_eff - crack.bars.phi))
    warn_of_annex_duration(sheet, basis, cracks)
    first = first_crack(UNRECORDED, basis, request.action, basis.rules.size_factor(UNRECORDED, basis.h))
    lightest, needed = min(crack.bars.A_s for crack in cracks), first.area_at(UNRECORDED, basis.f_yk)
    if lightest < needed:
        sheet.warn(wording.LAYOUTS_BELOW_MINIMUM, "/required_cm2_per_m", needed=needed)
