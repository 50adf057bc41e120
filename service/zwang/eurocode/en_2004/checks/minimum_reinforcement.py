"""The minimum reinforcement of §7.3.2, and the steel that keeps the first crack within a limit."""

from collections.abc import Iterator

from msgspec import Struct

from zwang.core import cite
from zwang.core.bars import STRIP_MM
from zwang.core.errors import Fault, refuse
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import note_unused
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import (
    Basis,
    age_faults,
    basis_of,
    close,
    crack_limit,
    first_crack,
    first_crack_with_axial_force,
    note_age,
    size_factor,
)
from zwang.eurocode.en_2004.checks.indirect_control import DIAMETER_TABLE
from zwang.eurocode.en_2004.direct import note_sources, warn_of_depth
from zwang.eurocode.en_2004.first_crack_steel import DirectSteel, by_table, can_crack_through, warn_of_lower_area
from zwang.eurocode.en_2004.formulas import din_en_1992_na as na
from zwang.eurocode.en_2004.parameter_sets import FirstCrack, parameter_set_of
from zwang.eurocode.en_2004.schema.results import MinimumReinforcementResult, MinimumRule
from zwang.eurocode.formulas import mean_stress
from zwang.eurocode.schema.requests import MinimumReinforcementRequest
from zwang.eurocode.section import sizing
from zwang.eurocode.section.analysis import STRIP
from zwang.eurocode.subjects import DIRECT, FIRST_CRACK, MATERIALS, RESULT, part
from zwang.eurocode.verdict import without_verdict
from zwang.eurocode.wording import AXIAL_FORCE_CRACKS, ENLARGED_ZONE, ENLARGED_ZONE_NEEDS_MORE, NO_LIMIT

_TABLE = Text("Limit diameter", "Grenzdurchmesser")
_SOLVED = Quantity(
    cite.section("7.3.4"),
    "A_s",
    "cm²/m",
    Text("Least steel that meets the limit", "Kleinste ausreichende Bewehrung"),
    rounds_up=True,
)
_REQUIRED = Quantity(
    cite.section("7.3.2"),
    "A_s,req",
    "cm²/m",
    Text("Required at a face", "Erforderlich je Bauteilseite"),
    rounds_up=True,
)
_ONLY_FOR_A_LIMIT = (
    "cover_mm",
    "axis_distance_mm",
    "k_1",
    "k_3",
    "k_4",
    "load_duration",
    "bar_surface",
    "steel_modulus_mpa",
    "concrete.elastic_modulus_mpa",
)


class _Need(Struct):
    area: float
    sigma_s: float
    rule: MinimumRule


class _ForLimit(Struct):
    """What a crack limit asks for, by each way of finding it."""

    need: _Need | None = None
    by_table: float | None = None
    by_direct_calculation: float | None = None
    thick_member: float | None = None
    in_enlarged_zone: float = 0.0


def minimum_reinforcement(request: MinimumReinforcementRequest, sheet: Worksheet) -> MinimumReinforcementResult:
    refuse(
        [
            *parameter_set_of(request).faults(request),
            *age_faults(request),
            *_slow_faults(request),
            *sizing.sizing_faults(request),
        ]
    )
    materials = part(sheet, MATERIALS)
    basis = basis_of(request, materials)
    sizing.refuse_stress_above_yield(request, basis.f_yk)
    note_age(request, sheet, basis)
    limit = crack_limit(request, materials, basis)

    cracking = part(sheet, FIRST_CRACK)
    first, sigma_c = _first_crack(request, cracking, basis)
    no_yield = _Need(first.area_at(cracking, basis.f_yk), basis.f_yk, "no_yield")
    found = _ForLimit()
    if limit is None:
        sheet.warn(NO_LIMIT, "/crack_width_limit_mm")
        note_unused(request, sheet, *_ONLY_FOR_A_LIMIT)
        if request.layers > 1 and request.bar_diameter_mm is None:
            note_unused(request, sheet, "layers")
    elif no_yield.area > 0:
        found = _for_limit(request, sheet, basis, first, sigma_c, limit)

    result = part(sheet, RESULT)
    need = found.need if found.need and found.need.area > no_yield.area * (1 + 1e-9) else no_yield
    if request.slow_concrete:
        need = _with_slow_concrete(result, need, no_yield.area)
    if (own := request.steel_stress_mpa) and (at_own := first.area_at(result, own)) > need.area:
        need = _Need(at_own, own, "steel_stress")
    if need.area < no_yield.area:
        stress = first.stress_in(result, need.area)
        sheet.warn(wording.SLOW_BELOW_NO_YIELD, "/slow_concrete", stress=stress, f_yk=basis.f_yk, needed=no_yield.area)
    _warn_of_own_check(sheet, found, need.area)
    required = result.state(_REQUIRED, need.area)
    spacing = sizing.largest_spacing(request, result, need.area)
    without_verdict(request, sheet)
    return MinimumReinforcementResult(
        required_cm2_per_m=required,
        required_cm2=None if request.width_mm is None else need.area * request.width_mm / STRIP_MM,
        faces_in_tension=2 if first.centric else 1,
        governs=need.rule,
        steel_stress_mpa=need.sigma_s,
        crack_width_limit_mm=limit,
        max_bar_spacing_mm=spacing,
        k=first.k,
        k_c=first.k_c,
        tensile_depth_mm=first.h_cr,
        tensile_area_cm2_per_m=first.A_ct,
        no_yield_cm2_per_m=no_yield.area,
        by_table_cm2_per_m=found.by_table,
        by_direct_calculation_cm2_per_m=found.by_direct_calculation,
        thick_member_cm2_per_m=found.thick_member,
        **close(request, sheet, basis),
    )


def _warn_of_own_check(sheet: Worksheet, found: _ForLimit, required: float) -> None:
    """Say why, where `/ec2/crack-width` would not pass this very steel."""
    direct = found.by_direct_calculation or 0.0
    warn_of_lower_area(sheet, required, direct)
    if found.in_enlarged_zone > max(required, direct):
        sheet.decide(ENLARGED_ZONE)
        sheet.warn(ENLARGED_ZONE_NEEDS_MORE, "/height_mm", required=required, needed=found.in_enlarged_zone)


def _with_slow_concrete(sheet: Worksheet, need: _Need, no_yield: float) -> _Need:
    """Less steel under the same force, so at a higher stress."""
    sheet.warn(wording.SLOW_CONCRETE, "/slow_concrete")
    area = sheet.step(na.slow_concrete_area)(A_s=need.area)
    sigma_s = need.sigma_s * need.area / area if area else need.sigma_s
    return _Need(area, sigma_s, "slow_concrete" if area < no_yield else need.rule)


def _slow_faults(request: MinimumReinforcementRequest) -> Iterator[Fault]:
    if request.slow_concrete and not parameter_set_of(request).has_thick_member_rule:
        yield Fault("/slow_concrete", "This reduction belongs to the German annex. Set parameter_set, or leave it out.")
    elif request.slow_concrete and (request.cracking_age_days or 28) >= 28:
        yield Fault("/slow_concrete", "This reduction is for early cracking. Give cracking_age_days, or leave it out.")


def _first_crack(request: MinimumReinforcementRequest, sheet: Worksheet, basis: Basis) -> tuple[FirstCrack, float]:
    """The section just before cracking, and its mean stress from the axial force."""
    h, f_ct_eff = basis.h, basis.f_ct_eff
    k = size_factor(sheet, basis, request.restraint, request.width_mm)
    if not request.axial_force_kn:
        return first_crack(sheet, basis, request.action, k), 0.0
    b = sheet.given_or(request.width_mm, "/width_mm", STRIP_MM, STRIP)
    sigma_c = sheet.step(mean_stress)(N=request.axial_force_kn, b=b, h=h)
    if sigma_c >= f_ct_eff:
        sheet.warn(AXIAL_FORCE_CRACKS, "/axial_force_kn")
    elif can_crack_through(basis, sigma_c):
        sheet.warn(wording.BOTH_FACES_STRETCHED, "/axial_force_kn")
    return first_crack_with_axial_force(sheet, basis, k, sigma_c), sigma_c


def _for_limit(
    request: MinimumReinforcementRequest,
    sheet: Worksheet,
    basis: Basis,
    first: FirstCrack,
    sigma_c: float,
    limit: float,
) -> _ForLimit:
    tabled = part(sheet, _TABLE)
    place = sizing.place_of(request, tabled)
    found = _by_table(request, tabled, basis, first, place, limit)

    directly = part(sheet, DIRECT)
    sheet.decide(wording.NO_PROFIT, *([wording.AXIAL_FORCE] if sigma_c else []))
    steel = DirectSteel(basis, first, place, sigma_c)
    area = directly.state(_SOLVED, steel.area_for(limit))
    crack = steel.crack_with(area, directly)
    note_sources(sheet, basis, crack)
    warn_of_depth(sheet, basis, crack)
    found.by_direct_calculation, found.in_enlarged_zone = area, steel.area_in_enlarged_zone(limit, area)
    if basis.rules.has_thick_member_rule:
        sheet.decide(wording.ANNEX_GOVERNS)
    else:
        sheet.decide(wording.DIRECT_GOVERNS)
        rule: MinimumRule = "crack_width" if crack.cautious_width > limit * (1 - 1e-6) else "bar_spacing"
        found.need = _Need(area, crack.sigma_s, rule)
        if rule == "bar_spacing":
            basis.secondary.append(cite.eq("7.14"))
        if found.by_table is not None and found.by_table < area:
            sheet.warn(wording.TABLE_AREA_UNSAFE, "/bar_diameter_mm", table=found.by_table, direct=area)
    return found


def _by_table(
    request: MinimumReinforcementRequest,
    sheet: Worksheet,
    basis: Basis,
    first: FirstCrack,
    place: sizing.BarPlace,
    limit: float,
) -> _ForLimit:
    if not first.centric:
        basis.secondary.append(cite.eq("7.6"))
    restraint = request.restraint or "internal"
    if steel := by_table(sheet, basis, first, place.phi, place.d_1, limit, restraint, request.width_mm):
        return _ForLimit(_Need(steel.area, steel.sigma_s, steel.rule), steel.by_eq_7_1, thick_member=steel.thick_member)
    sheet.warn(wording.OUTSIDE_TABLE, "/bar_diameter_mm", table=DIAMETER_TABLE)
    return _ForLimit()
