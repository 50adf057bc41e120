"""The faces and recesses that follow from a member's shape and place, each with its bars."""

from collections.abc import Callable

from msgspec.structs import replace

from zwang.massive.bars.layout import Layouts
from zwang.massive.bars.zones import FACES, Face
from zwang.massive.geometry import TOLERANCE_M, Span, bridged_width, uncovered
from zwang.massive.model import Member, PlacedRecess, ResolvedStructure
from zwang.massive.statements import Ranked, Statements

_OF_PLATES = {
    kind: tuple((zone, direction) for zone, directions in FACES[kind].items() for direction in directions)
    for kind in ("slab", "culvert_roof")
}
_OF_LIFT: tuple[Face, ...] = (("sides", "longitudinal"), ("sides", "vertical"), ("end_faces", "both"))
_OF_LEGS: tuple[Face, ...] = (
    ("left_leg", "longitudinal"),
    ("right_leg", "longitudinal"),
    ("left_leg", "vertical"),
    ("right_leg", "vertical"),
    ("end_faces", "both"),
)


def stacked(lifts: list[Member], bottom_m: float, layouts: Layouts) -> list[Member]:
    """The lifts of one wall, each on the one before, with their faces."""
    top_m, wall, below = bottom_m, list[Member](), None
    for lift in lifts:
        top_m += lift.height_m
    culvert: Member | None = None  # the highest so far that is bridged
    for number, lift in enumerate(lifts, 1):
        bridges = bridged_width(below, lift) if below and below.void else 0.0
        culvert = wall[-1] if bridges else culvert
        placed = replace(
            lift,
            bottom_m=bottom_m,
            is_lowest=below is None,
            is_highest=number == len(lifts),
            wall_top_m=top_m,
            bridges_m=bridges,
            roof_depth_m=_roof_depth(wall[-1], lifts[number - 1 :]) if bridges else 0.0,
        )
        if lift.strict:
            placed = _outlined(placed, below, lifts[number] if number < len(lifts) else None, culvert)
        wall.append(with_faces(placed, layouts))
        below, bottom_m = lift, bottom_m + lift.height_m
    return wall


def _void_of(lift: Member) -> Span:
    (_, opens), (closes, _) = lift.solids
    return opens, closes


def _roof_depth(culvert: Member, above: list[Member]) -> float:
    opens, closes = _void_of(culvert)
    depth = 0.0
    for lift in above:
        if not any(left <= opens + TOLERANCE_M and right >= closes - TOLERANCE_M for left, right in lift.solids):
            break
        depth += lift.height_m
    return depth or above[0].height_m


def _outlined(lift: Member, below: Member | None, above: Member | None, culvert: Member | None) -> Member:
    """A slab lies under the whole of a first lift."""
    ledge = uncovered(lift.solids, above.solids) if above else ()
    carried = [(below.left_m, below.right_m)] if below else lift.solids if lift.bottom_m else []
    lift = replace(lift, ledge=ledge, ledge_over_m=0.0, underside=uncovered(lift.solids, carried))
    if culvert and culvert.void and uncovered(ledge, [_void_of(culvert)]) != ledge:
        return replace(
            lift, ledge_over_m=culvert.void.width_m, roof_depth_m=lift.roof_depth_m or lift.top_m - culvert.top_m
        )
    return lift


def as_strict(structure: ResolvedStructure) -> ResolvedStructure:
    """With a face on every free surface."""
    layouts = Layouts()
    walls = [
        stacked([replace(one, strict=True) for one in lifts], lifts[0].bottom_m, layouts) for lifts in structure.walls
    ]
    return replace(structure.made_of(structure.slab, walls, structure.roofs), strict=True)


def with_faces(member: Member, layouts: Layouts) -> Member:
    if member.existing:
        return member
    faces = _OF_PLATES.get(member.kind) or _faces_of_lift(member)
    return replace(
        member,
        layouts=layouts.of_member(member.bars, faces, swaps_legs=member.mirrored and member.void is not None),
        recesses=member.recesses and tuple([_placed(recess, member, layouts) for recess in member.recesses]),
    )


def _faces_of_lift(lift: Member) -> tuple[Face, ...]:
    faces = _OF_LEGS if lift.void else _OF_LIFT
    if lift.bridges_m:
        faces += (("soffit", "longitudinal"), ("soffit", "transverse"))
    if lift.late and not lift.bottom_m:
        faces += (("bottom_chord", "longitudinal"),)
    if lift.holds_top_chord:
        faces += (("top_chord", "longitudinal"),)
    if lift.has_crown:
        faces += (("crown", "longitudinal"),)
    if lift.strict:
        faces += free_faces(lift)
    if lift.shoring:
        faces += (("shoring_side", "longitudinal"),)
    return faces


def free_faces(lift: Member) -> tuple[Face, ...]:
    """Those that only `strict` asks for, but for the crown's longitudinal bars."""
    faces: tuple[Face, ...] = (("crown", "transverse"),) if lift.is_highest else ()
    if lift.ledge:
        faces += (("ledge", "longitudinal"), ("ledge", "transverse"))
    if lift.underside:
        faces += (("underside", "longitudinal"), ("underside", "transverse"))
    return faces


def _placed(recess: PlacedRecess, lift: Member, layouts: Layouts) -> PlacedRecess:
    side, thicknesses = recess.side, lift.thicknesses_m
    opposite = [other.depth_m for other in lift.recesses if side and other.side and may_face(recess, other, lift)]
    return replace(
        recess,
        bottom_m=max(recess.levels[0], lift.bottom_m),
        top_m=min(recess.levels[1], lift.top_m),
        layout=layouts.of_face(lift.bars, ("recess", "longitudinal"), lift.void is not None, *recess.bars),
        wall_m=thicknesses[0 if side == "left" else -1] if side else min(thicknesses),
        opposite_m=max(opposite, default=0.0),
    )


def may_face(one: PlacedRecess, other: PlacedRecess, lift: Member) -> bool:
    """Whether the request leaves room for them to weaken the same piece of wall from both sides."""
    if one is other or lift.void or (one.side and one.side == other.side):
        return False
    if max(one.levels[0], other.levels[0]) - min(one.levels[1], other.levels[1]) >= lift.thickness_m:
        return False
    if one.station_m is None or other.station_m is None:
        return True
    between = abs(one.station_m - other.station_m) - ((one.length_m or 0.0) + (other.length_m or 0.0)) / 2
    return between < lift.thickness_m


def with_other_bars(structure: ResolvedStructure, bars_of: Callable[[Member], Ranked]) -> ResolvedStructure:
    layouts = Layouts()
    return structure.varied(lambda member: with_faces(replace(member, bars=bars_of(member)), layouts))


def without_provided(structure: ResolvedStructure) -> ResolvedStructure:
    """As it is planned, with no bars to check."""
    layouts, cleared = Layouts(), dict[Statements, Statements]()

    def planned(entries: Ranked) -> Ranked:
        for entry in entries:
            if "provided" in entry.values and entry not in cleared:
                values = {name: value for name, value in entry.values.items() if name != "provided"}
                cleared[entry] = replace(entry, values=values)
        return tuple([cleared.get(entry, entry) for entry in entries])

    def member_without(member: Member) -> Member:
        recesses = tuple([replace(recess, bars=planned(recess.bars)) for recess in member.recesses])
        return with_faces(replace(member, bars=planned(member.bars), recesses=recesses), layouts)

    return structure.varied(member_without) if structure.has_provided_bars else structure
