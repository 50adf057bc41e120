"""Warns of what is doubtful about the late restraint of a structure as a whole."""

from zwang.core.worksheet import Worksheet
from zwang.massive.editions.mrz2025 import late, wording
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import ResolvedStructure
from zwang.massive.schema.quantities import LateRestraint

LONG_FROM_M = 50.0  # ours: beyond it, settlement is seldom negligible


def review_late_restraint(structure: ResolvedStructure, sheet: Worksheet) -> list[str]:
    """Returns the ids of the members that are too thick for it."""
    if structure.early_only:
        sheet.warn(wording.EARLY_ONLY, "/early_only")
        for pointer, members in structure.late_geometry.items():
            sheet.warn(wording.UNUSED_WHEN_EARLY_ONLY, pointer, *members)
        return []
    service = structure.late or LateRestraint()
    for lifts in structure.walls:
        ends = () if len(lifts) < 2 else ((-1, -2),) if structure.slab else ((-1, -2), (0, 1))
        for end, next_to_it in ends:
            has_depth = end == -1 and service.chord_depth_m is not None
            if 2 * lifts[end].height_m < lifts[next_to_it].height_m and not (has_depth or lifts[end].existing):
                sheet.warn(wording.LOW_CHORD_LIFT, lifts[end].pointer, lifts[end].id)
    too_thick = [member.id for member in structure.new_members if not late.check_thickness(member, sheet)]
    if not structure.walls:
        for pointer, given in (
            ("/late_restraint/summer_gradient_k", service.summer_gradient_k),
            ("/late_restraint/winter_gradient_k", service.winter_gradient_k),
            ("/section", structure.overrides),
            ("/late_restraint/chord_depth_m", service.chord_depth_m),
        ):
            if given is not None:
                sheet.warn(wording.UNUSED_WITHOUT_WALLS, pointer)
    if len(structure.walls) > 1 and not (structure.slab or structure.roofs or structure.overrides):
        sheet.warn(wording.SEPARATE_WALLS, "/walls")
    if service.settlement_top_mpa or service.hogging_curvature_per_m:
        for roof in structure.roofs:
            if all(member.top_m <= roof.top_m + TOLERANCE_M for member in structure.members):
                sheet.warn(wording.ROOF_AT_TOP, roof.pointer, roof.id)
    _review_settlement(structure, service, sheet)
    if len(structure.new_members) < len(structure.members):
        _review_existing(structure, sheet)
    return too_thick


def _review_settlement(structure: ResolvedStructure, late: LateRestraint, sheet: Worksheet) -> None:
    if (length := structure.total_length_m or structure.longest_pour_m) > LONG_FROM_M:
        bottom = late.settlement_bottom_mpa if late.sagging_curvature_per_m is None else late.sagging_curvature_per_m
        top = late.settlement_top_mpa if late.hogging_curvature_per_m is None else late.hogging_curvature_per_m
        if bottom is None and top is None:
            sheet.warn(wording.SETTLEMENT_LEFT_OUT, "/late_restraint", length=length)
        _review_both_ways("settlement", bottom, top, sheet)
    if not late.states_settlement_across:
        return
    if structure.slab is None or structure.slab.existing:
        sheet.warn(wording.UNUSED_WITHOUT_SLAB, "/late_restraint")
    elif structure.slab.width_m > LONG_FROM_M:
        bottom, top = late.transverse_settlement_bottom_mpa, late.transverse_settlement_top_mpa
        _review_both_ways("transverse_settlement", bottom, top, sheet.concerning(structure.slab.id))


def _review_both_ways(field: str, bottom: float | None, top: float | None, sheet: Worksheet) -> None:
    for side, own, other in (("bottom", bottom, top), ("top", top, bottom)):
        if own is None and other:
            sheet.warn(wording.SETTLEMENT_ONE_WAY, f"/late_restraint/{field}_{side}_mpa")


def _review_existing(structure: ResolvedStructure, sheet: Worksheet) -> None:
    for member in (member for member in structure.members if member.existing):
        holds_bottom = member.kind == "slab" or (member.is_lowest and not structure.slab)
        if holds_bottom or member.holds_top_chord:
            sheet.warn(wording.CHORD_IN_EXISTING, member.pointer, member.id)
