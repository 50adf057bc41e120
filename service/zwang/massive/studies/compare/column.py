"""One column of a comparison, and the column of a rule set of `/design`."""

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.results import Result
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.demand import steel_with_load
from zwang.massive.bars.layout import Layouts
from zwang.massive.design import design_resolved
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.faces import stacked
from zwang.massive.model import FaceKey, Member, Need, ResolvedStructure
from zwang.massive.section import section_of
from zwang.massive.studies.compare.schema import ComparedValue, CompareRequest
from zwang.massive.wording import LOAD


class RuleSetColumn(Struct, frozen=True):
    """`values` has an entry for the id of each member that is covered."""

    values: dict[str, dict[FaceKey, ComparedValue]]
    in_scope: bool | None
    notes: Result


def _covers_culverts(name: str) -> bool:
    return name not in RULE_SETS or "culvert_roof" in RULE_SETS[name].covers


def is_covered(member: Member, name: str) -> bool:
    """The lift that bridges a culvert is its roof."""
    return _covers_culverts(name) or not (member.kind == "culvert_roof" or member.void or member.bridges_m)


def covered_part(structure: ResolvedStructure, name: str) -> ResolvedStructure:
    """Rules without culverts get the walls as solid, so that the other lifts can stand. They restrain those fully."""
    if _covers_culverts(name):
        return structure
    layouts = Layouts()
    walls = [
        stacked([replace(one, void=None) for one in lifts], lifts[0].bottom_m, layouts) for lifts in structure.walls
    ]
    solid = structure.made_of(structure.slab, walls, [])
    return replace(solid, section=section_of(solid.members, solid.top_m, solid.overrides, UNRECORDED))


def edition_column(request: CompareRequest, name: str, structure: ResolvedStructure, sheet: Worksheet) -> RuleSetColumn:
    designed = design_resolved(replace(covered_part(structure, name), accepted=()), name, sheet)
    faces, covered = designed.by_member(), [member.id for member in structure.new_members if is_covered(member, name)]
    values = {member: {face.key: _value_of(face.need, name) for face in faces[member]} for member in covered}
    notes = Result(**sheet.close(request, name, RULE_SETS[name].book.verification, structure.ids))
    left_out = [member for member in structure.new_members if member.id not in values]
    return RuleSetColumn(values, designed.scope.outside.isdisjoint(values), _without(left_out, notes))


def with_load(value: ComparedValue, load: float, sheet: Worksheet) -> ComparedValue:
    """The steel for load is the same under every rule set."""
    if not load or value.required_cm2_per_m is None:
        return value
    sheet.decide(LOAD)
    return replace(
        value,
        required_cm2_per_m=sheet.step(steel_with_load)(a_s_Zw=value.required_cm2_per_m, a_s_L=load),
        governs="load" if load > value.required_cm2_per_m else value.governs,
        required_for_load_cm2_per_m=load,
    )


def _value_of(need: Need, name: str) -> ComparedValue:
    return ComparedValue(
        name,
        "calculated",
        required_cm2_per_m=need.required_cm2_per_m,
        governs=need.governs,
        bar_diameter_mm=need.layout.diameter_mm,
        axis_distance_mm=need.axis_distance_mm,
        required_for_load_cm2_per_m=need.demand.load or None,
        placing_case=need.restraint.early.placing_case if need.restraint else None,
    )


def _without(members: list[Member], notes: Result) -> Result:
    """What was noted of the solid lifts that stood in for these members is of no lift that will be built."""
    pointers, ids = tuple(f"{member.pointer}/" for member in members), {member.id for member in members}
    return replace(
        notes,
        warnings=[
            replace(note, members=own)
            for note in notes.warnings
            if (own := tuple(member for member in note.members if member not in ids))
        ],
        defaults=[note for note in notes.defaults if not f"{note.pointer}/".startswith(pointers)],
        trace=notes.trace and [step for step in notes.trace if ids.isdisjoint(step.subject[:1])],
    )
