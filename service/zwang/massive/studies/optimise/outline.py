"""The outline of a wall, and the lifts into which it may be divided."""

from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import accumulate, groupby

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.errors import Fault, InputError
from zwang.massive.bars.layout import Layouts
from zwang.massive.faces import stacked
from zwang.massive.geometry import TOLERANCE_M, Span
from zwang.massive.model import Member, PlacedRecess, ResolvedStructure
from zwang.massive.schema.quantities import Side, Zone
from zwang.massive.statements import as_written, entries_at

MAX_LEVELS = 400
_DIGITS = 9
_SAME_M = 1e-6
_OTHER_SIDE: dict[Side | None, Side] = {"left": "right", "right": "left"}


class Division(Struct, frozen=True):
    """The limits on the lifts of a wall, with the defaults filled in."""

    counts: range
    lowest_m: float
    highest_m: float
    step_m: float
    lowest_chord_m: float | None
    chords: set[tuple[str, Zone]]
    """The ids of the input's lifts that hold a chord, each with its zone."""
    has_chord_depth: bool


class WallBand(Struct):
    """Lifts of the input that differ in nothing but their heights. `lift` is all of them as one."""

    lift: Member
    foot_m: float
    top_m: float
    first: int
    """The place of the lowest among the wall's new lifts."""


class Outline:
    """The new lifts of a wall. `copies` is 2 if it has a mirror image.

    `levels` are where a joint may lie, from the foot of the new lifts. A lift runs from one index of them to another.
    """

    def __init__(self, wall: list[Member], copies: int, division: Division | None) -> None:
        self.id, self.pointer, self.copies = wall[0].wall_id, wall[0].wall_pointer, copies
        self.existing = [lift for lift in wall if lift.existing]
        self.lifts = wall[len(self.existing) :]
        self._joints = [round(level, _DIGITS) for level in accumulate((x.height_m for x in self.lifts), initial=0.0)]
        self.bands = self._bands(merge=division is not None)
        self.counts = division.counts if division else range(len(self.lifts), len(self.lifts) + 1)
        self.levels = self._levels(division.step_m) if division else self._joints
        feet = [band.foot_m for band in self.bands]
        self.band_at = [bisect_right(feet, level) - 1 for level in self.levels[:-1]]
        self.tops = [self._tops(foot, division) for foot in range(len(self.band_at))]

    @cached_property
    def finishes(self) -> list[set[int]]:
        """For each level, the numbers of lifts with which the rest of the wall can be built."""
        finishes: list[set[int]] = [set() for _ in self.tops] + [{0}]
        for foot in reversed(range(len(self.tops))):
            finishes[foot] = {count + 1 for count in set().union(*(finishes[top] for top in self.tops[foot]))}
        return finishes

    def _bands(self, merge: bool) -> list[WallBand]:
        kinds = [_kind_of(lift, merge) for lift in self.lifts]
        bands = []
        for _, group in groupby(range(len(kinds)), key=kinds.__getitem__):
            numbers = list(group)
            foot, top = self._joints[numbers[0]], self._joints[numbers[-1] + 1]
            height = round(top - foot, _DIGITS) if len(numbers) > 1 else self.lifts[numbers[0]].height_m
            bands.append(WallBand(replace(self.lifts[numbers[0]], height_m=height), foot, top, numbers[0]))
        return bands

    def _levels(self, step_m: float) -> list[float]:
        if self._joints[-1] / step_m > MAX_LEVELS:
            raise InputError(
                Fault.worded(
                    "/vary/lifts/height_step_m",
                    'The step gives "{wall}" more than {max_levels} levels for a joint. Take a larger one.',
                    "Das Raster ergibt für „{wall}“ mehr als {max_levels} mögliche Fugenhöhen. Ein größeres wählen.",
                    wall=self.id,
                    max_levels=MAX_LEVELS,
                )
            )
        grid = [
            round(band.foot_m + number * step_m, _DIGITS)
            for band in self.bands
            for number in range(1, int(band.lift.height_m / step_m) + 1)
        ]
        return sorted(self._joints + [x for x in grid if all(abs(x - joint) > _SAME_M for joint in self._joints)])

    def _tops(self, foot: int, division: Division | None) -> range:
        if division is None:
            return range(foot + 1, foot + 2)
        level, band = self.levels[foot], self.bands[self.band_at[foot]]
        highest = min(round(level + division.highest_m, _DIGITS), band.top_m)
        at_foot = 0.0 if foot else self._lowest_chord(self.lifts[0], "bottom_chord", division)
        lowest = round(level + max(division.lowest_m, at_foot), _DIGITS)
        end = bisect_right(self.levels, highest)
        if self.levels[-1] - level < self._lowest_chord(self.lifts[-1], "top_chord", division) - _SAME_M:
            end = min(end, len(self.levels) - 1)
        return range(bisect_left(self.levels, lowest), end)

    def _lowest_chord(self, lift: Member, zone: Zone, division: Division) -> float:
        """Only the lift that holds a chord pays for late restraint, so the search would shrink it to a sliver."""
        if (lift.id, zone) not in division.chords:
            return 0.0
        if zone == "top_chord" and division.has_chord_depth:
            return division.lowest_chord_m or 0.0
        half = min(lift.height_m, division.highest_m) / 2
        return division.lowest_chord_m or min(half, self._joints[-1] / division.counts[-1])

    def as_bands(self, wall: list[Member] | None = None) -> list[Member]:
        """With one new lift for each band. `wall` has the same heights, as a mirror image does."""
        wall, kept = wall or self.existing + self.lifts, len(self.existing)
        lifts = wall[:kept] + [replace(wall[kept + band.first], height_m=band.lift.height_m) for band in self.bands]
        return stacked(lifts, lifts[0].bottom_m, Layouts())

    def height(self, foot: int, top: int) -> float:
        return round(self.levels[top] - self.levels[foot], _DIGITS)

    def trials(self) -> int:
        """Every lift is tried on every first lift below it, since the first sets how much of the slab restrains."""
        from_level = list(accumulate((len(tops) for tops in reversed(self.tops)), initial=0))[::-1]
        return sum(1 + from_level[top] for top in self.tops[0])

    def sources(self, foot: int, top: int) -> range:
        """The input's new lifts that this one covers, whole or in part."""
        return range(bisect_right(self._joints, self.levels[foot]) - 1, bisect_left(self._joints, self.levels[top]))

    def span(self, foot: int, top: int) -> Span:
        """Above the underside of the structure."""
        base = self.lifts[0].bottom_m
        return round(base + self.levels[foot], _DIGITS), round(base + self.levels[top], _DIGITS)

    def recesses(self, foot: int, top: int) -> tuple[PlacedRecess, ...]:
        """Those that reach into this lift."""
        bottom, high = self.span(foot, top)
        of_band = self.bands[self.band_at[foot]].lift.recesses
        return tuple([one for one in of_band if min(one.levels[1], high) - max(one.levels[0], bottom) > TOLERANCE_M])

    def is_input_lift(self, foot: int, top: int) -> bool:
        first = self.sources(foot, top)[0]
        return self._joints[first : first + 2] == [self.levels[foot], self.levels[top]]


def _kind_of(lift: Member, merge: bool) -> object:
    """Equal for lifts that state the same but for their heights, and that the same recesses reach."""
    own = {**lift.statements[-1].values, "height_m": None, "offset_m": lift.left_m, "reinforcement": None}
    bars = [(entry.reach, entry.values) for entry in as_written(entries_at(lift.bars, lift.pointer)) if entry.values]
    return own | ({"id": None} if merge and not own["recesses"] else {}), bars, [one.id for one in lift.recesses]


def with_recesses_of_images(structure: ResolvedStructure) -> ResolvedStructure:
    """A lift's bars are chosen with those of its mirror image, so it also gets the recesses that only the image has."""
    of_images: dict[str, list[PlacedRecess]] = {}
    for lift in structure.new_members:
        if lift.mirrored:
            turned = [replace(one, side=_OTHER_SIDE.get(one.side)) for one in lift.recesses]
            of_images.setdefault(lift.pointer, []).extend(turned)

    def completed(lift: Member) -> Member:
        found = {one.id: one for one in lift.recesses}
        for one in () if lift.mirrored else of_images.get(lift.pointer, ()):
            found.setdefault(one.id, one)
        return replace(lift, recesses=tuple(found.values()))

    return structure.varied(completed) if any(of_images.values()) else structure


def outlines_of(walls: list[list[Member]], division: Division | None) -> list[Outline]:
    """Of the walls that state new lifts. A mirror image is built like its original."""
    return [
        Outline(lifts, sum(other[0].pointer == lifts[0].pointer for other in walls), division)
        for lifts in walls
        if not (lifts[0].mirrored or lifts[-1].existing)
    ]
