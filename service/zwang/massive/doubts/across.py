"""Late restraint across a slab that is as jointless that way as lengthwise, such as that of a weir."""

from collections.abc import Iterator

from msgspec.structs import replace

from zwang.massive.doubts import wording
from zwang.massive.doubts.readings import Reading
from zwang.massive.editions.base import RuleSet
from zwang.massive.model import Member, ResolvedStructure
from zwang.massive.needs import Analysis


def _lacks_settlement_across(structure: ResolvedStructure, rules: RuleSet) -> bool:
    """The thresholds are ours. Without its length, a structure is taken to be two pours long."""
    slab = structure.slab
    if not (rules.has_late_restraint and slab and slab.late) or slab.existing or slab.late.states_settlement_across:
        return False
    length = structure.total_length_m or 2 * structure.longest_pour_m
    is_slender = slab.width_m >= rules.limits.least_slenderness * structure.section.height_m
    return slab.width_m > length or (is_slender and (bool(structure.walls) or slab.width_m > length / 2))


def leaves_out_across(structure: ResolvedStructure, rules: RuleSet) -> bool:
    """Whether the slab should take late restraint across, and does not."""
    is_stated = structure.late is not None and structure.late.transverse_slab_gradient
    return not is_stated and _lacks_settlement_across(structure, rules)


def turned(slab: Member) -> Member:
    """With the same actions, also across it."""
    late = slab.late
    assert late is not None
    per_curvature = slab.material.modulus_mpa * slab.thickness_m / 2
    bottom = late.settlement_bottom_mpa or per_curvature * (late.sagging_curvature_per_m or 0.0)
    top = late.settlement_top_mpa or per_curvature * (late.hogging_curvature_per_m or 0.0)
    return replace(slab, late=replace(late, transverse_settlement_bottom_mpa=bottom, transverse_settlement_top_mpa=top))


def with_restraint_across(structure: ResolvedStructure, rules: RuleSet) -> ResolvedStructure:
    """With the action that it leaves out, for whoever must find bars that pass."""
    if structure.slab is None or not leaves_out_across(structure, rules):
        return structure
    return structure.made_of(turned(structure.slab), structure.walls, structure.roofs)


def reading_across(analysis: Analysis, slab: Member) -> Iterator[Reading]:
    late = slab.late
    if late is None or not _lacks_settlement_across(analysis.structure, analysis.rules):
        return
    if late.transverse_slab_gradient and not late.settles_along:
        return
    needs = analysis.of_plate(turned(slab))
    steel: dict[str, float] = {
        need.key.zone: need.required_cm2_per_m for need in needs if need.key.direction == "transverse"
    }
    kind = wording.NO_SETTLEMENT_ACROSS if late.transverse_slab_gradient else wording.LEFT_OUT_ACROSS
    yield Reading(
        kind, "/late_restraint", slab.id, {"width": slab.width_m, **steel}, lambda: analysis.with_details(needs)
    )
