"""Places the parts of a structure as rectangles in its cross-section.

Offsets run across the section from the slab's left edge. Levels run upwards from its underside.
"""

from collections.abc import Sequence
from itertools import chain, combinations
from math import inf
from typing import Literal, Protocol, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from zwang.massive.schema.quantities import Culvert
from zwang.massive.schema.structure import CulvertRoof, SectionOverrides, Slab, Wall

# From left to right.
Span = tuple[float, float]
Kind = Literal["slab", "lift", "culvert_roof"]

# Models come rounded to the millimetre.
TOLERANCE_M = 0.002


class Shaped(Protocol):
    """A structure, or the section of a block."""

    @property
    def slab(self) -> Slab | None: ...

    @property
    def walls(self) -> Sequence[Wall]: ...

    @property
    def culvert_roofs(self) -> Sequence[CulvertRoof]: ...

    @property
    def section(self) -> SectionOverrides | None: ...


class Void(Struct, frozen=True, gc=False):
    """A culvert over the whole height of a lift, with the thickness of the leg on each side."""

    left_leg_m: float
    width_m: float
    right_leg_m: float


class PlacedPart(Struct, frozen=True, gc=False):
    """A rectangle of the section. `pointer` leads to the part of the request that it comes from."""

    id: str
    kind: Kind
    pointer: str
    left_m: float
    bottom_m: float
    width_m: float
    height_m: float
    void: Void | None
    existing: bool
    mirrored: bool

    @property
    def right_m(self) -> float:
        return self.left_m + self.width_m

    @property
    def top_m(self) -> float:
        return self.bottom_m + self.height_m

    @property
    def middle_m(self) -> float:
        return self.bottom_m + self.height_m / 2

    @property
    def area_m2(self) -> float:
        return self.solid_width_m * self.height_m

    @property
    def solid_width_m(self) -> float:
        return self.void.left_leg_m + self.void.right_leg_m if self.void else self.width_m

    @property
    def solids(self) -> list[Span]:
        """The left and right face of each piece of concrete. A lift with a culvert has two."""
        if self.void is None:
            return [(self.left_m, self.right_m)]
        return [(self.left_m, self.left_m + self.void.left_leg_m), (self.right_m - self.void.right_leg_m, self.right_m)]

    def shared_width(self, other: "PlacedPart") -> float:
        return min(self.right_m, other.right_m) - max(self.left_m, other.left_m)

    def shared_height(self, other: "PlacedPart") -> float:
        return min(self.top_m, other.top_m) - max(self.bottom_m, other.bottom_m)

    def overlaps(self, other: "PlacedPart") -> bool:
        return self.shared_height(other) > TOLERANCE_M and self.shared_width(other) > TOLERANCE_M

    def touches(self, other: "PlacedPart") -> bool:
        return self.shared_height(other) >= -TOLERANCE_M and self.shared_width(other) >= -TOLERANCE_M


class Geometry(Struct, frozen=True):
    """`walls` has the lifts of each wall, from the bottom up."""

    slab: PlacedPart | None
    walls: list[list[PlacedPart]]
    roofs: list[PlacedPart]
    meeting_walls: list[tuple[int, int]]
    """The numbers of each two walls that, seen from above, touch or overlap."""

    @property
    def parts(self) -> list[PlacedPart]:
        return list(chain([self.slab] if self.slab else [], *self.walls, self.roofs))


def place(structure: Shaped) -> Geometry:
    """It reads nothing but the shape. The structure must be free of `outline_faults`."""
    slab, floor, walls = structure.slab, None, []
    if slab:
        floor = PlacedPart(
            slab.id, "slab", "/slab", 0.0, 0.0, slab.width_m, slab.thickness_m, None, slab.existing, False
        )
    for number, wall in enumerate(structure.walls):
        if wall.mirror_of is None:
            walls.append(_stacked(wall, number, slab.thickness_m if slab else 0.0))
        elif slab:
            original = original_of(structure, number)
            lifts = _stacked(structure.walls[original], original, slab.thickness_m)
            walls.append([_mirrored(lift, wall.id, slab.width_m) for lift in lifts])
    roofs = []
    for number, roof in enumerate(structure.culvert_roofs):
        rectangle = roof.offset_m, roof.level_m, roof.width_m, roof.thickness_m
        roofs.append(PlacedPart(roof.id, "culvert_roof", f"/culvert_roofs/{number}", *rectangle, None, False, False))
    return Geometry(floor, walls, roofs, _meeting(walls))


def _meeting(walls: list[list[PlacedPart]]) -> list[tuple[int, int]]:
    spans: list[tuple[int, float, float]] = []
    for lifts in walls:
        left, right = inf, -inf
        for lift in lifts:
            left, right = min(left, lift.left_m), max(right, lift.left_m + lift.width_m)
        spans.append((len(spans), left, right))
    return [
        (one, other)
        for (one, left, right), (other, other_left, other_right) in combinations(spans, 2)
        if right >= other_left - TOLERANCE_M and other_right >= left - TOLERANCE_M
    ]


def original_of(structure: Shaped, number: int) -> int:
    """The number of the wall that states the lifts of this one: its own, unless it is a mirror image."""
    name = structure.walls[number].mirror_of
    return number if name is None else [wall.id for wall in structure.walls].index(name)


def _stacked(wall: Wall, number: int, bottom: float) -> list[PlacedPart]:
    left, lifts = wall.offset_m or 0.0, []
    for index, lift in enumerate(wall.lifts):
        if lift.offset_m is not None:
            left = lift.offset_m
        pointer, void = (
            f"/walls/{number}/lifts/{index}",
            void_of(lift.culvert, lift.thickness_m) if lift.culvert else None,
        )
        lifts.append(
            PlacedPart(
                lift.id, "lift", pointer, left, bottom, lift.thickness_m, lift.height_m, void, lift.existing, False
            )
        )
        bottom += lift.height_m
    return lifts


def void_of(culvert: Culvert, thickness_m: float) -> Void:
    # Rounded, so that a leg of 0.8 m is not out of scope by the last digit of a float.
    return Void(culvert.from_left_m, culvert.width_m, round(thickness_m - culvert.from_left_m - culvert.width_m, 9))


def _mirrored(lift: PlacedPart, wall_id: str, slab_width_m: float) -> PlacedPart:
    void = lift.void and Void(lift.void.right_leg_m, lift.void.width_m, lift.void.left_leg_m)
    return replace(lift, id=f"{wall_id}/{lift.id}", left_m=slab_width_m - lift.right_m, void=void, mirrored=True)


def uncovered(spans: Sequence[Span], covers: Sequence[Span]) -> tuple[Span, ...]:
    """What is left of the spans beside the covers."""
    for start, end in covers:
        pieces = [piece for left, right in spans for piece in ((left, min(right, start)), (max(left, end), right))]
        spans = [(left, right) for left, right in pieces if right - left > TOLERANCE_M]
    return tuple(spans)


def bridged_width(below: PlacedPart, above: PlacedPart) -> float:
    """The width of the culvert that a lift closes from above. It is 0 where the culvert goes on through the lift."""
    if below.void is None:
        return 0.0
    if above.void:
        (_, left), (right, _) = below.solids
        (_, upper_left), (upper_right, _) = above.solids
        if upper_left <= left + TOLERANCE_M and upper_right >= right - TOLERANCE_M:
            return 0.0
    return below.void.width_m


def is_cast_in_strips(pour_width_m: float | None, width_m: float) -> bool:
    return pour_width_m is not None and pour_width_m < width_m - TOLERANCE_M


_Station = TypeVar("_Station", int, float)


def station_in(station: _Station, start: _Station, end: _Station) -> _Station:
    """A recess's station counts along the structure if it lies in the block, and else from the block's start."""
    return station if start <= station <= end else start + station
