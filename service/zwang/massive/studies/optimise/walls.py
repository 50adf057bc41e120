"""The best division of one wall into each number of lifts, by dynamic programming over the levels of its joints.

A lift's restraint depends on the first lift and on how much concrete is below it, but not on the other joints.
"""

from bisect import bisect_right
from operator import le
from typing import NamedTuple

from msgspec.structs import replace

from zwang.core.worksheet import UNRECORDED
from zwang.massive.editions.base import Stiffness, Support
from zwang.massive.model import Member
from zwang.massive.schema.quantities import Zone
from zwang.massive.studies.optimise.costs import Tariff
from zwang.massive.studies.optimise.outline import Outline
from zwang.massive.studies.optimise.site import Site
from zwang.massive.studies.tonnage import member_mass

# Of divisions that cost the same, the one with the most even heights wins.
_EVENNESS_PER_M = 1e-10
# Where no bars are enough, lifts this close in crack pairs count as equally far off.
_BLOCKED_PAIRS = 0.02

Pairs = tuple[float, ...]


class LiftBars(NamedTuple):
    sizes: tuple[tuple[float, float], ...]
    excess: float
    steel_t_per_m: float


class KnownBars:
    """The bars found for one kind of lift, by its crack pairs.

    More pairs only ever rule bars out. So bars that are the lightest at some pairs stay so at more pairs, as long as
    they are enough. They are known to be enough up to the most pairs at which they were found, face by face.
    """

    def __init__(self) -> None:
        self._pairs: list[Pairs] = []
        self._bars: list[LiftBars] = []
        self._reach: dict[LiftBars, Pairs] = {}

    def find(self, pairs: Pairs) -> LiftBars | None:
        for index in reversed(range(bisect_right(self._pairs, pairs))):
            if all(map(le, below := self._pairs[index], pairs)):
                bars = self._bars[index]
                if bars.excess:
                    return bars if max(pairs) - max(below) < _BLOCKED_PAIRS else None
                if all(map(le, pairs, self._reach[bars])):
                    return bars
                if len(pairs) == 1:
                    return None
        return None

    def add(self, pairs: Pairs, bars: LiftBars) -> None:
        index = bisect_right(self._pairs, pairs)
        self._pairs.insert(index, pairs)
        self._bars.insert(index, bars)
        self._reach[bars] = tuple(map(max, pairs, self._reach.get(bars, pairs)))


class LiftKind(NamedTuple):
    """Lifts of one kind need the same bars for the same crack pairs."""

    band: int
    zones: tuple[Zone, ...]
    flats: tuple[bool, bool]
    """Whether it has a level face below, and one above."""
    height_m: float | None
    """Counts only with such a face, whose steel does not grow in step with it."""
    recesses: tuple[str, ...]


Knowledge = dict[LiftKind, KnownBars]


class LiftStack(NamedTuple):
    """Lifts up to some level. `joints` are indices of levels, and `cost` is that of the steel and the joints."""

    excess: float
    ranking: float
    cost: float
    steel_t: float
    joints: tuple[int, ...]


class WallSearch:
    """The new ones of `lifts` are the bands of the outline. `known` may be shared for one concrete."""

    def __init__(self, outline: Outline, lifts: list[Member], site: Site, tariff: Tariff, known: Knowledge) -> None:
        self._outline, self._site, self._tariff, self._known = outline, site, tariff, known
        self._existing, self._bands = lifts[: len(outline.existing)], lifts[len(outline.existing) :]
        self._joint_costs = [tariff.joint_under(member) for member in self._bands]
        # For each level, the most lifts that may lie below it.
        self._room = [outline.counts[-1] - min(finishes) if finishes else 0 for finishes in outline.finishes]
        self.fixed_cost = sum(sum(tariff.works(member, stacked=False)) for member in self._bands)

    def divisions(self, support: Support) -> list[LiftStack]:
        """The best stack for each number of lifts that is allowed and possible."""
        outline = self._outline
        for lift in self._existing:
            support = self._stiffness(lift, support)
        best: dict[int, LiftStack] = {}
        for first in outline.tops[0]:
            for count, stack in self._on_first_lift(first, support).items():
                if count in outline.counts and (count not in best or stack < best[count]):
                    best[count] = stack
        return list(best.values())

    def _on_first_lift(self, first: int, support: Support) -> dict[int, LiftStack]:
        outline, room, per_t = self._outline, self._room, self._tariff.per_t
        stacks: list[dict[int, LiftStack]] = [{} for _ in outline.levels]
        stacks[0][0] = LiftStack(0.0, 0.0, 0.0, 0.0, (0,))
        for foot, tops in enumerate(outline.tops):
            if not (below := stacks[foot]):
                continue
            fewest, lower = min(below), self._support_at(first, foot, support)
            joint = self._joint_costs[outline.band_at[foot]] if foot or self._existing else 0.0
            for top in tops if foot else (first,):
                if fewest >= room[top]:
                    continue
                height, reached = outline.height(foot, top), stacks[top]
                bars = self._bars(foot, top, height, lower)
                steel = bars.steel_t_per_m * height
                cost = steel * per_t + joint
                excess, ranking = bars.excess * height, cost + steel * per_t * _EVENNESS_PER_M * height
                for count, stack in below.items():
                    if count < room[top]:
                        score, rival = (stack.excess + excess, stack.ranking + ranking), reached.get(count + 1)
                        if rival is None or score < rival[:2]:
                            joints = (*stack.joints, top)
                            reached[count + 1] = LiftStack(*score, stack.cost + cost, stack.steel_t + steel, joints)
        return stacks[-1]

    def _support_at(self, first: int, foot: int, support: Support) -> Support:
        """The first lift, and all between it and this level as one lift for each band."""
        if not foot:
            return support
        start, end = self._outline.levels[first], self._outline.levels[foot]
        stiffness = self._stiffness(replace(self._bands[0], height_m=start), support)
        for band, member in zip(self._outline.bands, self._bands, strict=True):
            if (height := min(band.top_m, end) - max(band.foot_m, start)) > 0:
                stiffness = self._stiffness(replace(member, height_m=height), stiffness)
        return stiffness

    def _stiffness(self, lift: Member, support: Support) -> Stiffness:
        return self._site.analysis.rules.stiffness(lift, support, UNRECORDED)

    def _bars(self, foot: int, top: int, height: float, support: Support) -> LiftBars:
        outline = self._outline
        number, level = outline.band_at[foot], outline.levels[foot]
        band, limits = self._bands[number], outline.bands[number]
        at_foot, at_top = level == limits.foot_m, outline.levels[top] == limits.top_m
        member = replace(
            band,
            bottom_m=self._bands[0].bottom_m + level,
            height_m=height,
            is_lowest=band.is_lowest and not foot,
            is_highest=top == len(outline.tops),
            bridges_m=band.bridges_m if at_foot else 0.0,
            underside=band.underside if at_foot else (),
            ledge=band.ledge if at_top else (),
            ledge_over_m=band.ledge_over_m if at_top else 0.0,
            recesses=band.recesses and outline.recesses(foot, top),
        )
        needs = self._site.analysis.of_member(member, self._stiffness(member, support), UNRECORDED)
        pairs = tuple([need.restraint.crack_pairs for need in needs if need.restraint])

        flats = bool(member.bridges_m or member.underside), bool(member.has_crown or member.ledge)
        zones, recesses = tuple([need.key.zone for need in needs]), tuple([one.id for one in member.recesses])
        kind = LiftKind(number, zones, flats, height if any(flats) else None, recesses)
        if (known := self._known.get(kind)) is None:
            known = self._known[kind] = KnownBars()
        if (bars := known.find(pairs)) is None:
            cage, weighed = self._site.cage(needs), replace(member, height_m=kind.height_m or 1.0)
            steel = member_mass(weighed, cage.areas, self._tariff.length_m, UNRECORDED) / weighed.height_m
            bars = LiftBars(tuple([(layer.diameter_mm, layer.spacing_mm) for layer in cage.layers]), cage.excess, steel)
            known.add(pairs, bars)
        return bars
