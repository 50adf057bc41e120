"""`?origins=true`: for each member and face, the statements that win and those that lose to them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from msgspec import to_builtins

from zwang.massive.bars.zones import OTHER_LEG, REACHED_BY
from zwang.massive.model import DesignedStructure, Member, Need
from zwang.massive.schema.results import FaceOrigins, InputOrigin, MemberOrigins
from zwang.massive.statements import FIELD_BY_FIELD, REPLACES, Origins, Statements, bar_entries, by_rank

# What a member may inherit. Its sizes are its own, and its bars belong to its faces.
_INHERITED = frozenset({
    "concrete", "crack_width_limit_mm", "watertight", "early_only", "foundation", "total_length_m",
    "steel_modulus_mpa", "steel_yield_strength_mpa", *FIELD_BY_FIELD,
})  # fmt: skip
_OF_POURS = frozenset({"pour_length_m", "placing", "placing_cases"})
_OF_KIND = {
    "slab": _INHERITED | _OF_POURS | {"pour_sequence", "pour_width_m", "transverse_pour_sequence", "transverse_joints"},
    "lift": _INHERITED | _OF_POURS | {"top_chord_distance_m"},
    "culvert_roof": _INHERITED,
}

# A field, where it is stated, and the fields that it sets aside.
_Stated = tuple[str, str, Sequence[str]]


def origins_of(designed: DesignedStructure, places: Origins, derived: Mapping[str, str] = {}) -> list[MemberOrigins]:
    """`places` lead into the caller's request. `derived` has the pointers of fields that follow from another input."""
    faces = designed.by_member()
    if designed.structure.overrides:
        derived = {**derived, "section": places.of("/section")}
    return [
        MemberOrigins(
            member.id,
            places.of(member.pointer),
            _ranked([*_of_member(member), *((name, pointer, ()) for name, pointer in derived.items())]),
            [_of_face(face.need, places) for face in faces[member.id]],
        )
        for member in designed.structure.members
    ]


def _ranked(statements: Iterable[_Stated]) -> list[InputOrigin]:
    found: dict[str, InputOrigin] = {}
    order: dict[str, int] = {}
    for name, pointer, sets_aside in statements:
        losers = [found.pop(other) for other in (name, *sets_aside) if other in found]
        overruled = sorted({at for one in losers for at in (*one.overrules, one.pointer)}, key=order.__getitem__)
        found[name] = InputOrigin(name, pointer, overruled)
        order.setdefault(pointer, len(order))
    return list(found.values())


def _of_member(member: Member) -> Iterator[_Stated]:
    late: list[str] = []
    for holder in member.statements:
        late_aside = late if "late_restraint" in holder.sets_aside else []
        aside = {"early_only": list(late_aside), "placing": ["placing_cases"]}
        for name, value in sorted(holder.values.items(), key=lambda pair: pair[0] != "early_only"):
            is_default = not (value or holder.pointer) and name in ("early_only", "placing_cases")
            if name not in _OF_KIND[member.kind] or is_default or (name == "mfz" and member.mfz is None):
                continue
            if name not in FIELD_BY_FIELD:
                if name != "foundation" or not any(name in later.sets_aside for later in member.statements):
                    yield name, holder.pointer_to(name), aside.get(name, ())
                continue
            for field in to_builtins(value):
                late += [f"{name}/{field}"] * (name == "late_restraint")
                others = [f"{name}/{other}" for other in REPLACES.get(field, ())]
                yield f"{name}/{field}", f"{holder.pointer}/{name}/{field}", others


def _of_face(need: Need, places: Origins) -> FaceOrigins:
    key, layout = need.key, need.layout
    entries = [(name, f"{one.pointer}/{name}", one.sets_aside) for one in bars_reaching(need) for name in one.values]
    if (shoring := need.member.shoring) and shoring.cover_mm and key.zone == "shoring_side":
        at = places.of(f"{need.member.pointer}/shoring/cover_mm")
        entries.append(("cover_mm", at, ("axis_distance_mm", *REPLACES["axis_distance_mm"])))
    inputs = [one for one in _ranked(entries) if one.field != "provided" or layout.provided]
    inputs += [
        InputOrigin("recesses", places.of(one.pointer), []) for one in need.member.recesses if one.id == key.recess
    ]
    return FaceOrigins(key.zone, key.direction, key.recess, inputs)


def bars_reaching(need: Need) -> list[Statements]:
    """As the caller wrote them. A block's own bars are joined, which drops those that lose."""
    member, key = need.member, need.key
    reached_by = REACHED_BY[OTHER_LEG.get(key.zone, key.zone) if member.mirrored else key.zone, key.direction]
    holders = [holder for holder in member.statements if "reinforcement" in holder.values]
    entries = [entry for holder in holders for entry in by_rank(bar_entries(holder)) if entry.reach in reached_by]
    return entries + [entry for recess in member.recesses if recess.id == key.recess for entry in recess.bars]
