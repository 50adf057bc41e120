"""The zones that a member can have, and how they lie in and across each other."""

from typing import get_args

from zwang.massive.geometry import Kind
from zwang.massive.schema.quantities import Direction, Zone

Face = tuple[Zone, Direction]
# What an entry of `faces` names. None stands for all.
Reach = tuple[Zone | None, Direction | None]

# The zones of each kind of member, with the directions of their bars.
FACES: dict[Kind, dict[Zone, tuple[Direction, ...]]] = {
    "slab": {
        "top": ("longitudinal", "transverse"),
        "bottom": ("longitudinal", "transverse"),
        "joint": ("longitudinal", "transverse"),
        "end_faces": ("both",),
    },
    "lift": {
        "sides": ("longitudinal", "vertical"),
        "top_chord": ("longitudinal",),
        "bottom_chord": ("longitudinal",),
        "recess": ("longitudinal",),
        "shoring_side": ("longitudinal",),
        "end_faces": ("both",),
        "left_leg": ("longitudinal", "vertical"),
        "right_leg": ("longitudinal", "vertical"),
        "soffit": ("longitudinal", "transverse"),
        "crown": ("longitudinal", "transverse"),
        "ledge": ("longitudinal", "transverse"),
        "underside": ("longitudinal", "transverse"),
    },
    "culvert_roof": {"faces": ("longitudinal", "transverse"), "end_faces": ("both",)},
}
# A local zone starts from the bars of the face that it lies in.
PARENT_ZONE: dict[Zone, Zone] = {
    "top_chord": "sides",
    "bottom_chord": "sides",
    "recess": "sides",
    "shoring_side": "sides",
    "joint": "bottom",
    "left_leg": "sides",
    "right_leg": "sides",
    "crown": "top_chord",
}
SIDES: tuple[Zone, ...] = ("sides", "left_leg", "right_leg")
CHORDS: tuple[Zone, ...] = ("top_chord", "bottom_chord")
# The level faces of a lift whose bars cross only each other.
LEVEL: tuple[Zone, ...] = ("soffit", "ledge", "underside")
OTHER_LEG: dict[Zone, Zone] = {"left_leg": "right_leg", "right_leg": "left_leg"}
# The zones in which a local one may lie, whether or not it takes their bars.
HOSTS: dict[Zone, tuple[Zone, ...]] = {
    **dict.fromkeys(CHORDS, SIDES),
    "joint": ("bottom",),
    "shoring_side": (*OTHER_LEG,),
    "recess": (*OTHER_LEG, *CHORDS),
}


def crossing_direction(kind: Kind, zone: Zone, direction: Direction) -> Direction:
    if direction == "longitudinal":
        return "vertical" if kind == "lift" and zone not in LEVEL else "transverse"
    return "both" if direction == "both" else "longitudinal"


def _nested(zone: Zone) -> tuple[Zone, ...]:
    return (*_nested(PARENT_ZONE[zone]), zone) if zone in PARENT_ZONE else (zone,)


# The zones in which each one lies, the widest first, and then itself.
NESTED: dict[Zone, tuple[Zone, ...]] = {zone: _nested(zone) for zone in get_args(Zone)}
# The entries that reach each face.
REACHED_BY: dict[Face, frozenset[Reach]] = {
    (zone, direction): frozenset((around, way) for around in (None, *zones) for way in (None, direction))
    for zone, zones in NESTED.items()
    for direction in get_args(Direction)
}


def _crossing(kind: Kind, zone: Zone, direction: Direction) -> tuple[Face, ...]:
    zones = NESTED[zone]
    if "bottom" in zones:
        zones = NESTED["joint"]
    elif "sides" in zones and zone not in OTHER_LEG:
        zones = (*zones, *OTHER_LEG)
    faces = tuple((other, crossing_direction(kind, zone, direction)) for other in zones)
    return (*faces, ("crown", "transverse")) if (zone, direction) == ("crown", "longitudinal") else faces


# The faces whose bars cross those of each face in the same place, if the member has them.
CROSSING: dict[Face, tuple[Face, ...]] = {
    (zone, direction): _crossing(kind, zone, direction)
    for kind, zones in FACES.items()
    for zone, directions in zones.items()
    for direction in directions
}
