"""Designs a structure again as it could equally be described, and warns with the other figure where that is greater."""

from collections.abc import Iterable
from itertools import chain, pairwise, product

from msgspec.structs import replace

from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.layout import Layouts
from zwang.massive.bars.zones import CHORDS, SIDES
from zwang.massive.doubts import wording
from zwang.massive.doubts.across import review_across
from zwang.massive.faces import with_faces
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import FaceKey, Member, Need, ResolvedStructure
from zwang.massive.needs import Analysis
from zwang.massive.section import section_of

# The thresholds are ours.
NOTABLE = 1.01
SHALLOW_BELOW = 0.75
WIDE_BAY_HEIGHTS = 2.0


def review_alternatives(analysis: Analysis, restrained: list[Need], sheet: Worksheet) -> bool:
    """Whether the provided bars would also pass with an action that is left out."""
    structure, slab = analysis.structure, analysis.structure.slab
    for one, other in structure.meeting_walls:
        _review_neighbours(analysis, structure.walls[one], structure.walls[other], restrained, sheet)
    if structure.early_only or not analysis.rules.has_late_restraint:
        return True
    for need in restrained:
        if need.key.zone in CHORDS:
            _review_chord(analysis, need, sheet)
    if structure.walls and structure.late_geometry:
        _review_overrides(analysis, restrained, sheet)
    if slab is None or slab.existing:
        return True
    if structure.walls and _slab_may_act_alone(structure, slab):
        alone = analysis.with_structure(structure.made_of(slab, [], [])).of_plate(slab)
        top = FaceKey(slab.id, "top", "longitudinal")
        own, by_itself = _steel(restrained)[top], _steel(alone)[top]
        if by_itself > NOTABLE * own:
            sheet.warn(wording.SLAB_ALONE, slab.pointer, slab.id, own=own, other=by_itself)
    return review_across(analysis, slab, sheet)


def _steel(needs: Iterable[Need]) -> dict[FaceKey, float]:
    return {need.key: need.required_cm2_per_m for need in needs}


def _slab_may_act_alone(structure: ResolvedStructure, slab: Member) -> bool:
    """A bay runs between the middles of two walls, and an overhang counts as half a bay."""
    axes = sorted([lifts[0].left_m + lifts[0].width_m / 2 for lifts in structure.walls])
    bays = [right - left for left, right in pairwise(axes)]
    widest, section = max(2 * axes[0], 2 * (slab.width_m - axes[-1]), *bays), structure.section
    return widest > WIDE_BAY_HEIGHTS * section.height_m or section.centroid_m < slab.thickness_m


def _review_chord(analysis: Analysis, chord: Need, sheet: Worksheet) -> None:
    lift, rules = chord.member, analysis.rules
    at_top = chord.key.zone == "top_chord"
    if at_top and not lift.is_highest:
        return
    assert chord.restraint is not None
    depth = max(lift.height_m, (at_top and lift.chord_depth_m) or 0.0)
    highest = max([one.height_m for one in analysis.structure.wall_of(lift) if not one.existing])
    if depth >= SHALLOW_BELOW * highest:
        return
    early, stress = rules.early_chord(lift, chord.restraint.early, highest, UNRECORDED), chord.restraint.late_stress_mpa
    deeper = replace(chord.demand, pairs=rules.crack_pairs(lift, chord.key, early, stress, UNRECORDED))
    own, other = (
        chord.required_cm2_per_m,
        deeper.required(chord.layout.diameter_mm, chord.axis_distance_mm, UNRECORDED)[0],
    )
    if other > NOTABLE * own:
        zone = chord.key.labels["zone"]
        sheet.warn(
            wording.SHALLOW_CHORD, lift.pointer, lift.id, zone=zone, depth=depth, highest=highest, own=own, other=other
        )


def _review_overrides(analysis: Analysis, restrained: list[Need], sheet: Worksheet) -> None:
    structure = replace(analysis.structure, overrides=None)
    gross = section_of(structure.members, structure.top_m, None, UNRECORDED)
    others = [replace(structure, section=gross).varied(lambda one: replace(one, chord_distance_m=None))]
    if (below := structure.section.height_m - structure.top_m) > TOLERANCE_M:
        others.append(
            structure.varied(lambda one: replace(one, bottom_m=one.bottom_m + below, wall_top_m=one.wall_top_m + below))
        )
    figures = [_steel(chain(*analysis.with_structure(other).restrained(UNRECORDED))) for other in others]
    for need in restrained:
        own, other = need.required_cm2_per_m, max(steel.get(need.key, 0.0) for steel in figures)
        if other > NOTABLE * own:
            pointer = need.member.pointer
            sheet.warn(wording.OVERRIDES_LOWER_STEEL, pointer, need.key.member, own=own, other=other, **need.key.labels)


def _review_neighbours(
    analysis: Analysis, lifts: list[Member], others: list[Member], restrained: list[Need], sheet: Worksheet
) -> None:
    for pair in product(lifts, others):
        lower, upper = sorted(pair, key=lambda lift: lift.bottom_m)
        if not lower.touches(upper):
            continue
        if lower.shared_width(upper) > TOLERANCE_M and not upper.existing:
            sheet.warn(wording.RESTS_ON_OTHER_WALL, upper.pointer, upper.id, other=lower.id)
        elif lower.shared_height(upper) > TOLERANCE_M:
            for lift, beside in ((lower, upper), (upper, lower)):
                if not lift.existing:
                    _review_as_one(analysis, lift, beside, restrained, sheet)


def _review_as_one(analysis: Analysis, lift: Member, beside: Member, restrained: list[Need], sheet: Worksheet) -> None:
    """The lift keeps its own degree of restraint, and takes the heat and the surface steel of both."""
    own = max(n.required_cm2_per_m for n in restrained if n.member is lift and n.key.zone in SIDES)
    thickness = max(lift.thicknesses_m) + max(beside.thicknesses_m)
    as_one, wall = (
        with_faces(replace(lift, thickness_m=thickness, void=None), Layouts()),
        analysis.structure.wall_of(lift),
    )
    needs = analysis.of_member(as_one, analysis.stiffness_of(wall[: wall.index(lift) + 1]), UNRECORDED)
    other = _steel(needs)[FaceKey(lift.id, "sides", "longitudinal")]
    if other > NOTABLE * own or beside.existing:
        sheet.warn(
            wording.SIDE_BY_SIDE, lift.pointer, lift.id, name=beside.id, thickness=thickness, own=own, other=other
        )
