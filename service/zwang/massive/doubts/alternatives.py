"""Designs a structure again as it could equally be described, and gives the other figure where that is greater."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, pairwise, product

from msgspec.structs import replace

from zwang.core.materials import STEEL_MODULUS_MPA, concrete_class
from zwang.core.worksheet import UNRECORDED, WarningKind
from zwang.massive.bars.layout import Layouts
from zwang.massive.bars.zones import CHORDS, SIDES
from zwang.massive.doubts import wording
from zwang.massive.doubts.across import reading_across
from zwang.massive.doubts.loads import readings_of_loads
from zwang.massive.doubts.positions import readings_of_positions
from zwang.massive.doubts.readings import Reading
from zwang.massive.faces import with_faces
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import FaceKey, Material, Member, Need, ResolvedStructure, need_of
from zwang.massive.needs import Analysis
from zwang.massive.schema.quantities import Foundation
from zwang.massive.section import section_of

# The thresholds are ours.
NOTABLE = 1.01
SHALLOW_BELOW = 0.75
WIDE_BAY_HEIGHTS = 2.0
SOFT_BELOW = 0.25

_OF_CLASS = (
    (wording.OWN_TENSILE_STRENGTH, ("tensile_strength_mpa",)),
    (wording.OWN_CONCRETE_VALUES, ("elastic_modulus_mpa", "thermal_expansion_per_k")),
)


def readings_of(analysis: Analysis, restrained: list[Need], details: list[Need]) -> Iterator[Reading]:
    """All that do not depend on the provided bars."""
    structure, slab = analysis.structure, analysis.structure.slab
    yield from readings_of_positions(analysis, restrained, details)
    yield from _with_usual_values(analysis, restrained)
    yield from readings_of_loads(structure, restrained + details)
    for need in restrained if structure.strict else ():
        if need.key.zone == "soffit":
            yield from _as_roof(need, details)
    for one, other in structure.meeting_walls:
        yield from _of_neighbours(analysis, structure.walls[one], structure.walls[other], restrained)
    if len(structure.roofs) > 1:
        yield from _of_joined_roofs(analysis, restrained)
    if structure.early_only or not analysis.rules.has_late_restraint:
        return
    for need in restrained:
        if need.key.zone in CHORDS:
            yield from _of_deeper_chord(analysis, need, restrained)
    if structure.walls and structure.late_geometry:
        yield from _without_overrides(analysis, restrained)
    if slab is None or slab.existing:
        return
    if structure.walls and _slab_may_act_alone(structure, slab):
        alone = analysis.with_structure(structure.made_of(slab, [], [])).of_plate(slab)
        top = FaceKey(slab.id, "top", "longitudinal")
        own, by_itself = _steel(restrained)[top], _steel(alone)[top]
        if by_itself > NOTABLE * own:
            needs = _in_place(analysis, [need for need in alone if need.key == top], restrained)
            yield Reading(wording.SLAB_ALONE, slab.pointer, slab.id, {"own": own, "other": by_itself}, needs)
    yield from reading_across(analysis, slab)


def _steel(needs: Iterable[Need]) -> dict[FaceKey, float]:
    return {need.key: need.required_cm2_per_m for need in needs}


def _in_place(analysis: Analysis, others: list[Need], restrained: list[Need]) -> Callable[[], list[Need]]:
    """All faces of one member, with these in place of its own. Joints, crowns and recesses follow them."""

    def needs() -> list[Need]:
        by_key, member = {need.key: need for need in others}, others[0].key.member
        return analysis.with_details([by_key.get(need.key, need) for need in restrained if need.key.member == member])

    return needs


def _slab_may_act_alone(structure: ResolvedStructure, slab: Member) -> bool:
    """A bay runs between the middles of two walls, and an overhang counts as half a bay."""
    axes = sorted([lifts[0].left_m + lifts[0].width_m / 2 for lifts in structure.walls])
    bays = [right - left for left, right in pairwise(axes)]
    widest, section = max(2 * axes[0], 2 * (slab.width_m - axes[-1]), *bays), structure.section
    return widest > WIDE_BAY_HEIGHTS * section.height_m or section.centroid_m < slab.thickness_m


def _with_usual_values(analysis: Analysis, restrained: list[Need]) -> Iterator[Reading]:
    structure = analysis.structure
    if analysis.steel_modulus_mpa > STEEL_MODULUS_MPA:
        varied = replace(analysis, steel_modulus_mpa=STEEL_MODULUS_MPA)
        yield from _if_greater(wording.OWN_STEEL_MODULUS, "/steel_modulus_mpa", varied, restrained, STEEL_MODULUS_MPA)
    if not structure.slab and structure.foundation and (stiffness := structure.foundation.axial_stiffness_mn):
        own = max(one.material.modulus_mpa * sum(one.thicknesses_m) * one.height_m for one, *_ in structure.walls)
        if stiffness < SOFT_BELOW * own:
            varied = analysis.with_structure(replace(structure, foundation=Foundation(full_restraint=True)))
            yield from _if_greater(wording.SOFT_FOUNDATION, "/foundation/axial_stiffness_mn", varied, restrained, own)
    materials = {member.material.pointer: member.material for member in structure.new_members}
    for material in materials.values():
        stated = material.stated
        if not (stated.tensile_strength_mpa or stated.elastic_modulus_mpa or stated.thermal_expansion_per_k):
            continue
        for kind, fields in _OF_CLASS:
            if not (given := [name for name in fields if getattr(stated, name) is not None]):
                continue
            usual = Material.of(replace(stated, **dict.fromkeys(given)), material.pointer)
            varied = analysis.with_structure(structure.varied(partial(_with_material, usual)))
            of_class = concrete_class(material.strength_class).tensile_strength_mpa
            yield from _if_greater(kind, f"{material.pointer}/{given[0]}", varied, restrained, of_class)


def _if_greater(
    kind: WarningKind, pointer: str, varied: Analysis, restrained: list[Need], usual: float
) -> Iterator[Reading]:
    """For each member that would need more. All name the face that comes off worst."""
    others, own = varied.restrained(UNRECORDED), _steel(restrained)
    worst = max(chain(*others), key=lambda need: need.required_cm2_per_m / own[need.key])
    values = {"name": worst.key.member, "own": own[worst.key], "other": worst.required_cm2_per_m, "usual": usual}
    for needs in others:
        if any(need.required_cm2_per_m > NOTABLE * own[need.key] for need in needs):
            member = needs[0].key.member
            yield Reading(kind, pointer, member, values | worst.key.labels, partial(varied.with_details, needs))


def _as_roof(soffit: Need, details: list[Need]) -> Iterator[Reading]:
    """A roof of one lift gives its crown the soffit's steel, so one of several lifts should too."""
    lift = soffit.member
    if lift.is_highest or lift.bottom_m + lift.roof_depth_m < lift.wall_top_m - TOLERANCE_M:
        return
    for crown in details:
        if (crown.member.wall_id, crown.key.zone, crown.key.direction) == (lift.wall_id, "crown", "longitudinal"):
            demand = replace(soffit.demand, load=crown.demand.load)
            other = need_of(crown.key, crown.member, demand, crown.layout, UNRECORDED)
            if other.required_cm2_per_m > NOTABLE * crown.required_cm2_per_m:
                values = {"name": lift.id, "own": crown.required_cm2_per_m, "other": other.required_cm2_per_m}
                yield Reading(wording.ROOF_IN_LIFTS, crown.member.pointer, crown.key.member, values, [other].copy)


def _with_material(material: Material, member: Member) -> Member:
    return replace(member, material=material) if member.material.pointer == material.pointer else member


def _of_deeper_chord(analysis: Analysis, chord: Need, restrained: list[Need]) -> Iterator[Reading]:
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
    pairs = rules.crack_pairs(lift, chord.key, early, stress, UNRECORDED)
    demand = replace(chord.demand, pairs=pairs)
    own, other = (
        chord.required_cm2_per_m,
        demand.required(chord.layout.diameter_mm, chord.axis_distance_mm, UNRECORDED)[0],
    )
    if other > NOTABLE * own:
        deeper = replace(
            chord, demand=demand, required_cm2_per_m=other, restraint=replace(chord.restraint, crack_pairs=pairs)
        )
        values = {"zone": chord.key.labels["zone"], "depth": depth, "highest": highest, "own": own, "other": other}
        yield Reading(wording.SHALLOW_CHORD, lift.pointer, lift.id, values, _in_place(analysis, [deeper], restrained))


def _without_overrides(analysis: Analysis, restrained: list[Need]) -> Iterator[Reading]:
    structure = replace(analysis.structure, overrides=None)
    gross = section_of(structure.members, structure.top_m, None, UNRECORDED)
    others = [replace(structure, section=gross).varied(lambda one: replace(one, chord_distance_m=None))]
    if (below := structure.section.height_m - structure.top_m) > TOLERANCE_M:
        others.append(
            structure.varied(lambda one: replace(one, bottom_m=one.bottom_m + below, wall_top_m=one.wall_top_m + below))
        )
    designs = [
        {need.key: need for need in chain(*analysis.with_structure(one).restrained(UNRECORDED))} for one in others
    ]
    for need in restrained:
        other = max((design.get(need.key, need) for design in designs), key=lambda one: one.required_cm2_per_m)
        if other.required_cm2_per_m > NOTABLE * need.required_cm2_per_m:
            values = {"own": need.required_cm2_per_m, "other": other.required_cm2_per_m, **need.key.labels}
            needs = _in_place(analysis, [other], restrained)
            yield Reading(wording.OVERRIDES_LOWER_STEEL, need.member.pointer, need.key.member, values, needs)


def _of_neighbours(
    analysis: Analysis, lifts: list[Member], others: list[Member], restrained: list[Need]
) -> Iterator[Reading]:
    for pair in product(lifts, others):
        lower, upper = sorted(pair, key=lambda lift: lift.bottom_m)
        if not lower.touches(upper):
            continue
        if lower.shared_width(upper) > TOLERANCE_M and not upper.existing:
            yield Reading(wording.RESTS_ON_OTHER_WALL, upper.pointer, upper.id, {"other": lower.id}, None)
        elif lower.shared_height(upper) > TOLERANCE_M:
            for lift, beside in ((lower, upper), (upper, lower)):
                if not lift.existing:
                    yield from _as_one_lift(analysis, lift, beside, restrained)


def _as_one_lift(analysis: Analysis, lift: Member, beside: Member, restrained: list[Need]) -> Iterator[Reading]:
    """The lift keeps its own degree of restraint, and takes the heat and the surface steel of both."""
    own = max(n.required_cm2_per_m for n in restrained if n.member is lift and n.key.zone in SIDES)
    thickness = max(lift.thicknesses_m) + max(beside.thicknesses_m)
    as_one = with_faces(replace(lift, thickness_m=thickness, void=None), Layouts())
    wall = analysis.structure.wall_of(lift)
    needs = analysis.of_member(as_one, analysis.stiffness_of(wall[: wall.index(lift) + 1]), UNRECORDED)
    other = _steel(needs)[FaceKey(lift.id, "sides", "longitudinal")]
    if other > NOTABLE * own or beside.existing:
        values = {"name": beside.id, "thickness": thickness, "own": own, "other": other}
        settled_by = None if beside.existing or lift.void else partial(analysis.with_details, needs)
        yield Reading(wording.SIDE_BY_SIDE, lift.pointer, lift.id, values, settled_by)


def _of_joined_roofs(analysis: Analysis, restrained: list[Need]) -> Iterator[Reading]:
    roofs, steel = analysis.structure.roofs, _steel(restrained)
    for roof in roofs:
        group = [roof]
        for one in group:
            group += [other for other in roofs if _share_a_side(one, other) and all(other is not x for x in group)]
        width = max(one.right_m for one in group) - min(one.left_m for one in group)
        depth = max(one.top_m for one in group) - min(one.bottom_m for one in group)
        if len(group) > 1:
            (need,) = needs = analysis.of_plate(replace(roof, width_m=width, thickness_m=depth))
            if need.required_cm2_per_m > NOTABLE * steel[need.key]:
                values = {"name": group[1].id, "width": width, "own": steel[need.key], "other": need.required_cm2_per_m}
                yield Reading(
                    wording.JOINED_ROOFS, roof.pointer, roof.id, values, partial(analysis.with_details, needs)
                )


def _share_a_side(one: Member, other: Member) -> bool:
    return one.touches(other) and max(one.shared_height(other), one.shared_width(other)) > TOLERANCE_M
