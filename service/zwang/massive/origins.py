"""For each member and face, the statements that win and those that lose to them."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import Any

from msgspec import Struct, to_builtins

from zwang.massive.bars.zones import REACHED_BY
from zwang.massive.model import DesignedStructure, Member, Need
from zwang.massive.schema.results import FaceOrigins, InputOrigin, MemberOrigins
from zwang.massive.statements import FIELD_BY_FIELD, REPLACES, Origins, Ranked, Statements

# What a member may inherit, beside the bars of its faces.
INHERITED = frozenset({
    "concrete", "crack_width_limit_mm", "watertight", "early_only", "foundation", "steel_modulus_mpa",
    "steel_yield_strength_mpa", "placing", "placing_cases", *FIELD_BY_FIELD,
})  # fmt: skip
_OF_POURS = INHERITED | {"total_length_m", "pour_length_m"}
_OF_KIND = {
    "slab": _OF_POURS | {"pour_sequence", "pour_width_m", "transverse_pour_sequence", "transverse_joints"},
    "lift": _OF_POURS | {"top_chord_distance_m"},
    "culvert_roof": _OF_POURS - {"placing", "placing_cases"},
}


class Value(Struct, frozen=True, gc=False):
    """One value of a request. The `field` of one that is inherited field by field is such as `mfz/season_factor`."""

    field: str
    pointer: str
    value: Any
    holder: Statements | None = None
    sets_aside: Sequence[str] = ()


def contest(ranked: Iterable[Value]) -> list[list[Value]]:
    """Each value in force, after those that it overrules."""
    found: dict[str, list[Value]] = {}
    order: dict[str, int] = {}
    for one in ranked:
        losers = [loser for name in (one.field, *one.sets_aside) for loser in found.pop(name, ())]
        found[one.field] = [*sorted(losers, key=lambda loser: order[loser.pointer]), one]
        order[one.pointer] = len(order)
    return list(found.values())


def values_of(member: Member, only: Container[str] | None = None) -> Iterator[Value]:
    """All that reach it, but for its sizes and its bars."""
    late: list[str] = []
    for holder in member.statements:
        aside = {
            "early_only": list(late) if "late_restraint" in holder.sets_aside else [],
            "placing": ["placing_cases"],
        }
        names = [name for name in holder.values if name in _OF_KIND[member.kind] and (only is None or name in only)]
        for name in sorted(names, key=lambda name: name != "early_only"):
            value = holder.values[name]
            is_default = not (value or holder.pointer) and name in ("early_only", "placing_cases")
            if is_default or (name == "mfz" and member.mfz is None):
                continue
            if name not in FIELD_BY_FIELD:
                if name != "foundation" or not any(name in later.sets_aside for later in member.statements):
                    yield Value(name, holder.pointer_to(name), value, holder, aside.get(name, ()))
                continue
            for field in to_builtins(value):
                late += [f"{name}/{field}"] * (name == "late_restraint")
                others = [f"{name}/{other}" for other in REPLACES.get(field, ())]
                yield Value(
                    f"{name}/{field}", f"{holder.pointer}/{name}/{field}", getattr(value, field), holder, others
                )


def entries_reaching(need: Need) -> Ranked:
    member, key = need.member, need.key
    reached_by = REACHED_BY[need.stated_as[1], key.direction]
    own = [entry for recess in member.recesses if recess.id == key.recess for entry in recess.overruled + recess.bars]
    return *[entry for entry in member.stated_bars if entry.reach in reached_by], *own


def values_in(entries: Ranked) -> list[Value]:
    return [
        Value(
            name,
            f"{entry.pointer}/{name}",
            value,
            entry,
            [one for one in REPLACES.get(name, ()) if one not in entry.values],
        )
        for entry in entries
        for name, value in entry.values.items()
    ]


def origins_of(designed: DesignedStructure, places: Origins, derived: Mapping[str, str] = {}) -> list[MemberOrigins]:
    """`places` lead into the caller's request. `derived` has the pointers of fields that follow from another input."""
    faces = designed.by_member()
    common = [InputOrigin(name, pointer, []) for name, pointer in derived.items()]
    common += [InputOrigin("section", places.of("/section"), [])] * bool(designed.structure.overrides)
    return [
        MemberOrigins(
            member.id,
            places.of(member.pointer),
            _origins(values_of(member)) + common,
            [_of_face(face.need, places) for face in faces[member.id]],
        )
        for member in designed.structure.members
    ]


def _origins(ranked: Iterable[Value]) -> list[InputOrigin]:
    return [InputOrigin(last.field, last.pointer, [one.pointer for one in lost]) for *lost, last in contest(ranked)]


def _of_face(need: Need, places: Origins) -> FaceOrigins:
    key, values = need.key, values_in(entries_reaching(need))
    if (shoring := need.member.shoring) and shoring.cover_mm and key.zone == "shoring_side":
        at = places.of(f"{need.member.pointer}/shoring/cover_mm")
        values.append(
            Value("cover_mm", at, shoring.cover_mm, None, ("axis_distance_mm", *REPLACES["axis_distance_mm"]))
        )
    inputs = [one for one in _origins(values) if one.field != "provided" or need.layout.provided]
    inputs += [
        InputOrigin("recesses", places.of(one.pointer), []) for one in need.member.recesses if one.id == key.recess
    ]
    return FaceOrigins(key.zone, key.direction, key.recess, inputs)
