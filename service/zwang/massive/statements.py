"""What a request states, as one ranked list: whole, section, block, wall, member, each by zone and direction.

A later statement overrules an earlier one wherever both reach. All inheritance is `in_force` on a part of that list.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from msgspec import Struct
from msgspec.structs import asdict, replace

from zwang.core.errors import Fault, InputError
from zwang.massive.bars.zones import FACES, NESTED, Reach
from zwang.massive.schema.reinforcement import Bars, FaceBars, Reinforcement

MOST_FACES = 30  # as in the schema
EVERYWHERE: Reach = (None, None)
BAR_FIELDS = Bars.__struct_fields__
# Objects that are inherited field by field. Bars are too, but each of their entries is ranked for itself.
FIELD_BY_FIELD = frozenset({"late_restraint", "bar_options", "mfz"})
# Two ways to say one thing: each sets aside what was inherited of the other.
REPLACES = {
    "axis_distance_mm": ("cover_mm", "layer", "outer_bar_diameter_mm"),
    "cover_mm": ("axis_distance_mm",),
    "settlement_bottom_mpa": ("sagging_curvature_per_m",),
    "sagging_curvature_per_m": ("settlement_bottom_mpa",),
    "settlement_top_mpa": ("hogging_curvature_per_m",),
    "hogging_curvature_per_m": ("settlement_top_mpa",),
}


class Statements(Struct, frozen=True, eq=False, gc=False):
    """The values that one object of a request states, by their names."""

    pointer: str
    """Where the caller wrote them."""
    address: str
    """Where they stand in the structure's own request. Only for a block is that another place."""
    values: Mapping[str, Any]
    sets_aside: Sequence[str] = ()
    """The names of inherited values that no longer hold, although it gives no others."""
    reach: Reach = EVERYWHERE

    def pointer_to(self, name: str) -> str:
        """Where the caller wrote this value, or named it."""
        return f"{self.pointer}/{'concrete_id' if name == 'concrete' and 'concrete_id' in self.values else name}"


Ranked = tuple[Statements, ...]


class Origins(dict[str, str]):
    """Leads from an address to the pointer at which it was stated. What is not listed stands at the same place."""

    def of(self, address: str) -> str:
        head = address
        while head and head not in self:
            head = head.rpartition("/")[0]
        return self[head] + address[len(head) :] if head else address

    @contextmanager
    def leading_back(self) -> Iterator[None]:
        """Refusals leave with the pointers at which their causes were stated."""
        try:
            yield
        except InputError as error:
            raise InputError(*(fault.moved(self.of) for fault in error.faults)) from None

    def add(self, ranked: Ranked) -> None:
        """For statements that share one address. Their bars are added when they are joined."""
        known = set(ranked[0].values)
        for one in ranked[1:]:
            known.difference_update(one.sets_aside)
            for name, value in one.values.items():
                if name not in known or (name not in FIELD_BY_FIELD and name != "reinforcement"):
                    self[f"{one.address}/{name}"] = f"{one.pointer}/{name}"
                elif name != "reinforcement":
                    self.update({f"{one.address}/{name}/{f}": f"{one.pointer}/{name}/{f}" for f in stated(value)})
            known.update(one.values)


def stated(holder: Struct) -> dict[str, Any]:
    return {name: value for name, value in asdict(holder).items() if value is not None}


def set_aside_by(names: Iterable[str]) -> list[str]:
    return [other for name in names if name in REPLACES for other in REPLACES[name]]


def names_settled_by(holder: Struct) -> set[str]:
    """Those that it states or sets aside."""
    return {*(names := stated(holder)), *set_aside_by(names)}


def in_force(ranked: Iterable[Statements], inherited: Mapping[str, Any] = {}) -> dict[str, Any]:
    values = {**inherited}
    for one in ranked:
        own = one.values
        for name in one.sets_aside:
            values.pop(name, None)
        if not FIELD_BY_FIELD.isdisjoint(own):
            own = {
                **own,
                **{name: _merged(values[name], own[name]) for name in FIELD_BY_FIELD & own.keys() & {*values}},
            }
        values.update(own)
    return values


def _merged(inherited: Struct, own: Struct) -> Struct:
    fields = stated(own)
    return replace(inherited, **dict.fromkeys(set_aside_by(fields)) | fields)


def winner(ranked: Ranked, name: str) -> Statements | None:
    """Where the value of this name comes from, if it is in force."""
    for one in reversed(ranked):
        if name in one.values:
            return one
        if name in one.sets_aside:
            break
    return None


def bar_entry(bars: Bars, pointer: str, address: str, reach: Reach = EVERYWHERE) -> Statements:
    values = {name: value for name in BAR_FIELDS if (value := getattr(bars, name)) is not None}
    return Statements(pointer, address, values, set_aside_by(values), reach)


def bar_entries(holder: Statements) -> Ranked:
    """Those of its `reinforcement`, in the order in which they are written."""
    bars: Reinforcement = holder.values["reinforcement"]
    pointer, address = f"{holder.pointer}/reinforcement", f"{holder.address}/reinforcement"
    return bar_entry(bars, pointer, address), *[
        bar_entry(face, f"{pointer}/faces/{number}", f"{address}/faces/{number}", (face.zone, face.direction))
        for number, face in enumerate(bars.faces)
    ]


def by_rank(entries: Iterable[Statements]) -> Ranked:
    """The entries of one holder. The narrower zone has the last word, and within a zone the entry with a direction."""
    return tuple(sorted(entries, key=lambda entry: _rank(entry.reach)))


def _rank(reach: Reach) -> tuple[int, bool]:
    zone, direction = reach
    return len(NESTED[zone]) if zone else 0, direction is not None


def as_written(entries: Iterable[Statements]) -> list[Statements]:
    """In the order of the request: holder by holder, and each list of faces from its start."""
    return sorted(entries, key=lambda entry: (entry.address.index("/reinforcement"), len(entry.address), entry.address))


def entries_at(entries: Ranked, address: str) -> Ranked:
    """Those of the structure, wall or member that stands there."""
    own = f"{address}/reinforcement"
    return tuple([entry for entry in entries if entry.address.startswith(own)])


def reinforcement_of(entries: Iterable[Statements]) -> Reinforcement:
    """The entries of one holder, as a request states them."""
    general, *faces = as_written(entries)
    return Reinforcement(
        **general.values, faces=[FaceBars(zone=one.reach[0], direction=one.reach[1], **one.values) for one in faces]
    )


# The values of one entry, each with the pointer at which it was stated.
_Fields = dict[str, tuple[Any, str]]


def joined(inherited: Ranked, own: Ranked, origins: Origins) -> Ranked:
    """The entries of two holders at one address, without the values that lose, so that one holder can state them.

    In a block's own request whole, section and block are one holder, in whose list the narrower entry wins.
    """
    address = inherited[0].address
    for entries in (inherited, own):
        _refuse_twice_named(entries)
    fields: dict[Reach, _Fields] = {}
    homes: dict[Reach, str] = {}
    for entry in inherited:
        values = {name: (value, origins.of(f"{entry.address}/{name}")) for name, value in entry.values.items()}
        fields[entry.reach] = _without(fields.get(entry.reach, {}), entry) | values
        homes[entry.reach] = entry.pointer
    for entry in by_rank(own):
        values = {name: (value, f"{entry.pointer}/{name}") for name, value in entry.values.items()}
        for reach in [entry.reach, *_make_way(fields, entry)]:
            fields[reach] = _without(fields.get(reach, {}), entry) | values
            homes[reach] = entry.pointer
    faces = [reach for reach, values in fields.items() if values and reach != EVERYWHERE]
    if len(faces) > MOST_FACES:
        texts = (
            "With the inherited ones these are over {most} entries.",
            "Mit den geerbten sind es über {most} Einträge.",
        )
        raise InputError(Fault.worded(f"{own[0].pointer}/faces", *texts, most=MOST_FACES))

    def entry_at(reach: Reach, at: str) -> Statements:
        origins[at] = homes[reach]
        origins.update({f"{at}/{name}": pointer for name, (_, pointer) in fields[reach].items()})
        values = {name: value for name, (value, _) in fields[reach].items()}
        return Statements(homes[reach], at, values, set_aside_by(values), reach)

    for stale in [at for at in origins if at.startswith(f"{address}/")]:
        del origins[stale]
    return entry_at(EVERYWHERE, address), *[entry_at(reach, f"{address}/faces/{n}") for n, reach in enumerate(faces)]


def _refuse_twice_named(entries: Ranked) -> None:
    for number, entry in enumerate(entries):
        if any(entry.reach == earlier.reach for earlier in entries[1:number]):
            texts = "An earlier entry has the same zone and direction.", "Bereich und Richtung sind doppelt genannt."
            raise InputError(Fault.worded(entry.pointer, *texts))


def _without(fields: _Fields, later: Statements) -> _Fields:
    return {name: one for name, one in fields.items() if name not in later.values and name not in later.sets_aside}


def _make_way(fields: dict[Reach, _Fields], later: Statements) -> list[Reach]:
    """Clears its values from the entries that would outrank it.

    An entry for both directions keeps them for the other one. The answer has the narrower entries that outrank that.
    """
    zone, direction = later.reach
    narrower: list[Reach] = []
    for (other, way), values in fields.items():
        if _rank((other, way)) <= _rank(later.reach) or (zone and not (other and zone in NESTED[other])):
            continue
        if direction in (None, way):
            fields[other, way] = _without(values, later)
        elif other and not way and _without(values, later) != values:
            narrower += [(other, direction)] * any(direction in zones.get(other, ()) for zones in FACES.values())
    return narrower
