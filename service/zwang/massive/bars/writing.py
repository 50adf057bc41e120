"""Takes provided bars out of a request, and writes others in. The request that is given stays as it is."""

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from msgspec.structs import replace

from zwang.massive.bars.zones import REACHED_BY, Face
from zwang.massive.schema.quantities import Direction, Zone
from zwang.massive.schema.reinforcement import Bars, FaceBars, ProvidedLayer, Reinforcement
from zwang.massive.schema.structure import CulvertRoof, Lift, Overrides, Recess, Slab, Structure, Wall
from zwang.massive.statements import REPLACES, Ranked, Statements, by_rank, in_force, set_aside_by

AnyStructure = TypeVar("AnyStructure", bound=Structure)
Holder = TypeVar("Holder", bound=Structure | Overrides)
Cast = TypeVar("Cast", bound=Slab | Lift | CulvertRoof)

# By the id of a member: the fields to set for some of its faces.
FaceChanges = Mapping[str, Mapping[tuple[Zone, Direction], Mapping[str, Any]]]
# By the id of a recess.
RecessBars = Mapping[str, list[ProvidedLayer]]


def without_provided_bars(structure: AnyStructure) -> AnyStructure:
    walls = [
        replace(
            _bare(wall),
            lifts=[replace(_bare(lift), recesses=_bare_recesses(lift)) for lift in wall.lifts],
            recesses=_bare_recesses(wall),
        )
        for wall in structure.walls
    ]
    roofs = [_bare(roof) for roof in structure.culvert_roofs]
    return replace(_bare(structure), slab=structure.slab and _bare(structure.slab), walls=walls, culvert_roofs=roofs)


def _bare(holder: Holder) -> Holder:
    if (bars := holder.reinforcement) is None:
        return holder
    faces = [replace(face, provided=None) for face in bars.faces]
    bars = replace(bars, provided=None, faces=[f for f in faces if f != FaceBars(zone=f.zone, direction=f.direction)])
    is_empty = bars == Reinforcement() and isinstance(holder, Overrides)
    return replace(holder, reinforcement=None if is_empty else bars)


def _bare_recesses(holder: Wall | Lift) -> list[Recess]:
    return [
        replace(recess, reinforcement=recess.reinforcement and replace(recess.reinforcement, provided=None))
        for recess in holder.recesses
    ]


def with_bars(structure: AnyStructure, faces: FaceChanges, recesses: RecessBars) -> AnyStructure:
    """Each change goes on the member itself, so that nothing it inherits has the last word."""
    walls = [
        replace(
            wall,
            lifts=[
                replace(_with_faces(lift, faces), recesses=_with_recess_bars(lift, recesses)) for lift in wall.lifts
            ],
            recesses=_with_recess_bars(wall, recesses),
        )
        for wall in structure.walls
    ]
    roofs = [_with_faces(roof, faces) for roof in structure.culvert_roofs]
    return replace(
        structure, slab=structure.slab and _with_faces(structure.slab, faces), walls=walls, culvert_roofs=roofs
    )


def _with_faces(part: Cast, faces: FaceChanges) -> Cast:
    if not (changes := faces.get(part.id)):
        return part
    bars = part.reinforcement or Reinforcement()
    entries = {(entry.zone, entry.direction): entry for entry in bars.faces}
    for (zone, direction), fields in changes.items():
        entries[zone, direction] = replace(
            entries.get((zone, direction), FaceBars(zone=zone, direction=direction)), **fields
        )
    return replace(part, reinforcement=replace(bars, faces=list(entries.values())))


def _with_recess_bars(holder: Wall | Lift, bars: RecessBars) -> list[Recess]:
    return [
        replace(recess, reinforcement=replace(recess.reinforcement or Bars(), provided=bars[recess.id]))
        if recess.id in bars
        else recess
        for recess in holder.recesses
    ]


def differing(inherited: Ranked, stated: Mapping[Face, Mapping[str, Any]]) -> dict[Face, dict[str, Any]]:
    """Of the values that a member is to state for its faces, those that it would not inherit anyway.

    Otherwise the next edit of the inherited value would have no effect.
    """
    found: dict[Face, dict[str, Any]] = {}
    with_own = inherited
    for entry in by_rank(Statements("", "", values, reach=face) for face, values in stated.items()):
        face = cast(Face, entry.reach)
        # A zone may also inherit from a wider one of the same member, but states its own bars all the same.
        if values := not_inherited(inherited, face, entry.values) | not_inherited(with_own, face, entry.values):
            found[face] = values
            with_own += (Statements("", "", values, set_aside_by(values), face),)
    return {face: found[face] for face in stated if face in found}


def not_inherited(inherited: Ranked, face: Face, stated: Mapping[str, Any]) -> dict[str, Any]:
    """The bars of a crown, and the additional ones at shoring, are never those of the sides."""
    before = in_force(entry for entry in inherited if entry.reach in REACHED_BY[face])
    values = {name: value for name, value in stated.items() if value is not None}
    if face[0] in ("shoring_side", "crown"):
        before.pop("provided", None)
    if not before.keys().isdisjoint(set_aside_by(values)):
        before = {
            name: value for name, value in before.items() if name not in REPLACES and name not in set_aside_by(values)
        }
    return {
        name: value
        for name, value in values.items()
        if value != before.get(name, 0 if name.endswith("_per_m") else None)
    }
