"""Crack control by the tables of §7.3.3, set beside the direct calculation for the same layout."""

from zwang.core import cite
from zwang.core.bars import BAR_DIAMETERS_MM
from zwang.core.errors import Fault, refuse
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.basis import USUAL, crushes, yields
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.basis import (
    Basis,
    basis_of,
    close,
    crack_limit,
    first_crack,
    missing_limit,
    size_factor,
)
from zwang.eurocode.en_2004.direct import Crack, plain_crack, reported
from zwang.eurocode.en_2004.first_crack_steel import warn_of_annex_minimum
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.formulas import tables
from zwang.eurocode.en_2004.parameter_sets import FirstCrack, parameter_set_of
from zwang.eurocode.en_2004.schema.requests import IndirectControlRequest
from zwang.eurocode.en_2004.schema.results import IndirectControlResult, Verdict
from zwang.eurocode.en_2004.validity import compression_at, fails_in_enlarged_zone, lacks_minimum, width_holds
from zwang.eurocode.formulas import utilisation
from zwang.eurocode.schema.requests import Ec2Face
from zwang.eurocode.section import fit, layout
from zwang.eurocode.section.layout import PlacedBars
from zwang.eurocode.subjects import CHECK, DIRECT, MATERIALS, part
from zwang.eurocode.verdict import section_verdict

DIAMETER_TABLE = Text("Table 7.2N", "Tabelle 7.2N")
_SPACING_TABLE = Text("Table 7.3N", "Tabelle 7.3N")
_TABLES = Text("Tables", "Tabellen")
_ROUNDING = 1 + 1e-12


def indirect_control(request: IndirectControlRequest, sheet: Worksheet) -> IndirectControlResult:
    face = Ec2Face(request.cover_mm, request.bar_diameter_mm, request.bar_spacing_mm, request.bar_count)
    refuse(_faults(request, face))
    materials = part(sheet, MATERIALS)
    basis = basis_of(request, materials)
    limit = crack_limit(request, materials, basis)
    assert limit is not None

    by_tables = part(sheet, _TABLES)
    if request.action == "tension":
        bars = layout.mirrored_bars(by_tables, face, basis.h, request.width_mm)
    else:
        bars = layout.bars_of(by_tables, face, "", request.width_mm)
    first = first_crack(
        by_tables, basis, request.action, size_factor(by_tables, basis, request.restraint, request.width_mm)
    )
    below_minimum = lacks_minimum(by_tables, basis, first, bars.A_s, "/bar_diameter_mm")
    sigma_s = _steel_stress(request, by_tables, first, bars)
    eta = _diameter_factor(request, by_tables, basis, first, bars)
    phi_star, phi_max = basis.rules.table_diameter(by_tables, limit, sigma_s), None
    if phi_star is None:
        sheet.warn(wording.OUTSIDE_TABLE, "/steel_stress_mpa", table=DIAMETER_TABLE)
    else:
        phi_max = by_tables.step(en.largest_diameter)(phi_star=phi_star, eta=eta)
    s_max = None if request.cause == "restraint" else _table_spacing(by_tables, limit, sigma_s)
    diameter_passed = None if phi_max is None else bars.phi <= phi_max * _ROUNDING
    spacing_passed = None if s_max is None else bars.s <= s_max * _ROUNDING
    table_passed = None if phi_max is None and s_max is None else bool(diameter_passed or spacing_passed)
    if request.bar_count:
        sheet.warn(wording.TABLES_AND_BEAMS, "/bar_count")

    directly = part(sheet, DIRECT)
    crack = plain_crack(directly, basis, bars, sigma_s, request.action)
    direct = reported(directly, basis, crack, limit, layout.spacing_pointer(face))
    at_diameter = None if phi_max is None else _width_with(request, basis, crack, phi_max)
    at_spacing = (
        None if s_max is None else _width_with(request, basis, crack, layout.diameter_for(s_max, bars.layer_area))
    )
    sheet.decide(wording.NO_PROFIT)

    check = part(sheet, CHECK)
    crushed = crushes(check, basis, compression_at(check, basis, crack), "/steel_stress_mpa")
    overstressed = yields(check, basis, sigma_s, "/steel_stress_mpa") or crushed
    short_zone = fails_in_enlarged_zone(sheet, basis, crack, limit)
    if request.cause == "restraint":
        warn_of_annex_minimum(sheet, basis, crack, limit, request.width_mm, request.restraint or "internal")
    holds = not overstressed and width_holds(check, [crack], limit, below_minimum=below_minimum)
    verdict = _verdict(
        table_passed,
        accepted=not overstressed and crack.cautious_width <= limit,
        in_doubt=below_minimum or short_zone,
        tables_keep_limit=max(at_diameter or 0, at_spacing or 0) <= limit,
    )
    if verdict == "unsafe" and crack.cautious_width > limit:
        sheet.warn(wording.TABLE_UNSAFE, "/bar_diameter_mm", width=crack.cautious_width, limit=limit)
    return IndirectControlResult(
        verdict=verdict,
        passed=section_verdict(indirect_control, request, sheet, holds),
        table_passed=table_passed,
        crack_width_mm=crack.w_k,
        crack_width_limit_mm=limit,
        utilisation=check.step(utilisation)(w_k=crack.w_k, w_max=limit),
        table_diameter_mm=phi_star,
        diameter_factor=eta,
        max_bar_diameter_mm=phi_max,
        max_bar_spacing_mm=s_max,
        diameter_passed=diameter_passed,
        spacing_passed=spacing_passed,
        crack_width_at_max_diameter_mm=at_diameter,
        crack_width_at_max_spacing_mm=at_spacing,
        direct=direct,
        **close(request, sheet, basis),
    )


def _faults(request: IndirectControlRequest, face: Ec2Face) -> list[Fault]:
    h, width = request.height_mm, request.width_mm
    faults = fit.mirrored_faults(face, h, width) if request.action == "tension" else fit.face_faults(face, "", h, width)
    if request.bar_surface == "plain":
        faults.append(Fault("/bar_surface", "The tables are for ribbed bars. Use /ec2/crack-width."))
    return [*faults, *parameter_set_of(request).faults(request), *missing_limit(request)]


def _steel_stress(request: IndirectControlRequest, sheet: Worksheet, first: FirstCrack, bars: PlacedBars) -> float:
    """Restraint cracks the section with the force of eq. 7.1, whatever stress the caller expects."""
    given = request.steel_stress_mpa
    if request.cause is None:
        sheet.default("/cause", "load", USUAL)
    if request.cause != "restraint" or (stress := first.stress_in(sheet, bars.A_s)) <= given * _ROUNDING:
        return given
    sheet.warn(wording.FIRST_CRACK_STRESS, "/steel_stress_mpa", stress=stress, given=given)
    return stress


def _diameter_factor(
    request: IndirectControlRequest, sheet: Worksheet, basis: Basis, first: FirstCrack, bars: PlacedBars
) -> float:
    """Ø/Ø*."""
    if not first.centric:
        basis.secondary.append(cite.eq("7.6"))
    if request.cause == "restraint":
        return basis.rules.diameter_factor(sheet, first, bars.d_1)
    return basis.rules.diameter_factor_under_load(sheet, first, bars.d_1, request.steel_stress_mpa, bars.A_s)


def _table_spacing(sheet: Worksheet, limit: float, sigma_s: float) -> float | None:
    sheet.decide(wording.TABLE_READING)
    if (s_max := tables.read(tables.SPACINGS_MM, limit, sigma_s)) is not None:
        return sheet.state(tables.TABLE_SPACING, s_max)
    sheet.warn(wording.OUTSIDE_TABLE, "/steel_stress_mpa", table=_SPACING_TABLE)
    return None


def _width_with(request: IndirectControlRequest, basis: Basis, checked: Crack, phi: float) -> float:
    """The crack width with the same area in bars of another diameter."""
    bars, phi = checked.bars, min(phi, BAR_DIAMETERS_MM[-1])
    other = bars.changed(phi, layout.spacing_for(phi, bars.layer_area))
    crack = plain_crack(UNRECORDED, basis, other, checked.sigma_s, request.action)
    if crack.cautious_width > crack.s_r_close * crack.strain:
        basis.secondary.append(cite.eq("7.14"))
    return crack.cautious_width


def _verdict(table_passed: bool | None, *, accepted: bool, in_doubt: bool, tables_keep_limit: bool) -> Verdict:
    """`accepted` is the answer of the direct calculation, with no profit from eq. 7.14."""
    if table_passed is None or (accepted and in_doubt):
        return "not_covered"
    if table_passed and not accepted:
        return "unsafe"
    return "conservative" if accepted and (tables_keep_limit or not table_passed) else "agrees"
