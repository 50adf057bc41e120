"""Sets the columns side by side, face by face and in tonnes."""

from collections.abc import Iterator
from functools import partial
from typing import get_args

from msgspec.structs import replace

from zwang.core import cite
from zwang.core.errors import Fault, refuse
from zwang.core.formula import formula
from zwang.core.results import Verification
from zwang.core.worksheet import Worksheet, coded, warning
from zwang.massive.bars.zones import LEVEL, NESTED
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.model import FaceKey, Member, ResolvedStructure
from zwang.massive.resolve import resolve
from zwang.massive.schema.quantities import Direction, Zone
from zwang.massive.studies.compare.column import RuleSetColumn, covered_part, edition_column, is_covered, with_load
from zwang.massive.studies.compare.eurocode import eurocode_column
from zwang.massive.studies.compare.schema import (
    ComparedFace,
    ComparedMember,
    ComparedValue,
    CompareRequest,
    CompareResult,
    ComparisonColumn,
)
from zwang.massive.studies.tonnage import Areas, counted_length, member_mass, total_mass
from zwang.massive.wording import LABELS

NOT_COVERED = warning(
    "member_not_covered",
    "open",
    "{rule_set} has no rules for this member. It has no total, and the differences in tonnes leave the member out of "
    "every column.",
    "{rule_set} behandelt dieses Bauteil nicht. Es entfällt die Gesamtmasse, und die Massendifferenzen gelten in allen "
    "Spalten ohne dieses Bauteil.",
)
NO_SUCH_ZONE = warning(
    "zone_not_singled_out",
    "note",
    "{rule_set} has no result of its own for the zone '{zone}'. Its column shows the steel that it puts there: that "
    "of the zone '{parent}'.",
    "{rule_set} liefert für den Bereich „{zone}“ kein eigenes Ergebnis. Die Spalte zeigt die dort liegende Bewehrung "
    "des Bereichs „{parent}“.",
)
NOT_A_COLUMN = warning(
    "rule_set_not_compared",
    "note",
    "{rule_set} is not among `rule_sets`, so it has no column.",
    "{rule_set} ist nicht unter den verglichenen Regelwerken genannt und erhält keine Spalte.",
)
REQUIRED_STEEL = coded(
    "required_steel_compared",
    "Faces and tonnage compare the required steel for the planned diameter. Provided and proposed bars do not count.",
    "Verglichen wird die erforderliche Bewehrung für den geplanten Durchmesser, nicht vorhandene oder gewählte Stäbe.",
)


@formula(cite.DECISION, "Δm", "t", "Difference from the first column", "Differenz zur ersten Spalte")
def mass_difference(*, m: float, m_1: float) -> float:
    return m - m_1


def compare(request: CompareRequest, sheet: Worksheet) -> CompareResult:
    # The whole structure is checked once, since a column may see only a part of it.
    structure = resolve(request, partial(_column_faults, request))
    members = structure.new_members
    refuse(_coverage_faults(request, members))
    if request.rule_set and request.rule_set not in request.rule_sets:
        sheet.warn(NOT_A_COLUMN, "/rule_set", rule_set=request.rule_set)
    sheet.decide(REQUIRED_STEEL)
    length = counted_length(structure, sheet)
    columns = [_column(name, request, structure, sheet) for name in request.rule_sets]
    faces = [face for member in members for face in _faces(member, columns, sheet)]
    totals = list(_totals(columns, members, faces, length, sheet))

    weakest = max((column.notes.verification for column in columns), key=get_args(Verification).index)
    closing = sheet.close(request, ", ".join(request.rule_sets), weakest, structure.ids)
    for column in columns:
        name = column.notes.rule_set
        closing["warnings"] += [replace(note, message=f"{name}: {note.message}") for note in column.notes.warnings]
    if closing["trace"] is not None:
        closing["trace"][:0] = [
            replace(step, subject=[column.notes.rule_set, *step.subject])
            for column in columns
            for step in column.notes.trace or ()
        ]
    return CompareResult(name=request.name, length_m=length, columns=totals, faces=faces, **closing)


def _column_faults(request: CompareRequest, structure: ResolvedStructure) -> Iterator[Fault]:
    for number, name in enumerate(request.rule_sets):
        if name in request.rule_sets[:number]:
            yield Fault.worded(
                f"/rule_sets/{number}",
                "{name} is listed twice. Keep one.",
                "{name} ist zweimal genannt. Einen Eintrag entfernen.",
                name=name,
            )
        elif rules := RULE_SETS.get(name):
            yield from rules.faults(covered_part(structure, name))


def _coverage_faults(request: CompareRequest, members: list[Member]) -> Iterator[Fault]:
    for number, name in enumerate(request.rule_sets):
        if not any(is_covered(member, name) for member in members):
            yield Fault.worded(
                f"/rule_sets/{number}",
                "{name} has no rules for any of the new members. Leave it out.",
                "{name} behandelt keines der neuen Bauteile. Dieses Regelwerk weglassen.",
                name=name,
            )


def _column(name: str, request: CompareRequest, structure: ResolvedStructure, sheet: Worksheet) -> RuleSetColumn:
    own = sheet.another()
    if name in RULE_SETS:
        return edition_column(request, name, structure, own)
    return eurocode_column(request, structure, own)


def _faces(member: Member, columns: list[RuleSetColumn], sheet: Worksheet) -> Iterator[ComparedFace]:
    for key in dict.fromkeys(key for column in columns for key in column.values.get(member.id, ())):
        values = [_value(member, key, column, sheet) for column in columns]
        reference = values[0].required_cm2_per_m
        for value in values:
            if reference is not None and value.required_cm2_per_m is not None:
                value.difference_cm2_per_m = value.required_cm2_per_m - reference
                value.difference_percent = 100 * value.difference_cm2_per_m / reference
        yield ComparedFace(key.member, key.zone, key.direction, key.recess, values)


def _value(member: Member, key: FaceKey, column: RuleSetColumn, sheet: Worksheet) -> ComparedValue:
    name, values = column.notes.rule_set, column.values.get(member.id)
    if values is None:
        return ComparedValue(name, "not_covered")
    if key in values:
        return replace(values[key])
    around = max(_keys_around(member, key), key=lambda other: values[other].required_cm2_per_m or 0.0)
    sheet.warn(NO_SUCH_ZONE, "/rule_sets", member.id, rule_set=name, zone=LABELS[key.zone], parent=LABELS[around.zone])
    own = [recess.layout for recess in member.recesses if recess.id == key.recess]
    load = (own[0] if own else member.layouts[key.zone, key.direction]).load_cm2_per_m
    value = with_load(values[around], load, sheet.about(name, *key.subject))
    return replace(value, status="no_such_zone", taken_from=around.zone)


def _keys_around(member: Member, key: FaceKey) -> list[FaceKey]:
    """The faces whose steel may lie in this zone. Without a chord, a crown has only the surface steel."""
    if key.zone == "crown" or key.zone in LEVEL:
        return [FaceKey(member.id, "end_faces", "both")]
    zones: list[Zone] = [NESTED[key.zone][0]]
    if member.void:
        side = next((recess.side for recess in member.recesses if recess.id == key.recess), None)
        zones = ["left_leg", "right_leg"] if side is None else ["left_leg" if side == "left" else "right_leg"]
    return [FaceKey(member.id, zone, key.direction) for zone in zones]


def _totals(
    columns: list[RuleSetColumn], members: list[Member], faces: list[ComparedFace], length_m: float, sheet: Worksheet
) -> Iterator[ComparisonColumn]:
    common = [member.id for member in members if all(member.id in column.values for column in columns)]
    reference = None
    for number, column in enumerate(columns):
        notes = column.notes
        masses = _masses(notes.rule_set, members, _areas(faces, number), length_m, sheet)
        uncovered = [member.id for member in members if member.id not in masses]
        own = sheet.about(notes.rule_set)
        whole = None if uncovered else own.step(total_mass)(m_i=list(masses.values()))
        of_common = own.about("common members")
        shared = of_common.step(total_mass)(m_i=[masses[name] for name in common])
        reference = reference or shared
        difference = of_common.step(mass_difference)(m=shared, m_1=reference)
        yield ComparisonColumn(
            rule_set=notes.rule_set,
            verification=notes.verification,
            in_scope=column.in_scope,
            not_covered=uncovered,
            steel_t=whole,
            common_steel_t=shared,
            difference_t=difference,
            difference_percent=100 * difference / reference,
            members=[ComparedMember(member.id, masses.get(member.id)) for member in members],
            warnings=notes.warnings,
            defaults=notes.defaults,
            decisions=notes.decisions,
        )


def _areas(faces: list[ComparedFace], column: int) -> dict[str, Areas]:
    """By member. Bars against shoring count only under rules that ask for them."""
    areas: dict[str, dict[tuple[Zone, Direction], float]] = {}
    for face in faces:
        value = face.values[column]
        if value.required_cm2_per_m is not None and not (face.zone == "shoring_side" and value.taken_from):
            areas.setdefault(face.member, {})[face.zone, face.direction] = value.required_cm2_per_m
    return dict(areas)


def _masses(
    name: str, members: list[Member], areas: dict[str, Areas], length_m: float, sheet: Worksheet
) -> dict[str, float]:
    masses = {}
    for member in members:
        if member.id in areas:
            masses[member.id] = member_mass(member, areas[member.id], length_m, sheet.about(name, member.id))
        else:
            sheet.warn(NOT_COVERED, member.pointer, member.id, rule_set=name)
    return masses
