"""Which faces of a block run on unchanged into its neighbour, however the concrete is cut into pours."""

from itertools import pairwise

from zwang.massive.blocks.model import ResolvedBlock
from zwang.massive.geometry import TOLERANCE_M, Span
from zwang.massive.model import Need

_JUST_BEYOND_M = 2 * TOLERANCE_M


class BlockOutline:
    """The concrete of a block's section, on the project's datum."""

    def __init__(self, block: ResolvedBlock) -> None:
        self._across, self._up = across, up = block.placed.offset_m, block.placed.level_m
        self._solids = sorted(
            (left + across, right + across, member.bottom_m + up, member.top_m + up)
            for member in block.structure.members
            for left, right in member.solids
        )
        self._levels = {level for solid in self._solids for level in solid[2:]}
        self._spans: dict[float, list[Span]] = {}

    def is_like(self, other: "BlockOutline") -> bool:
        return self._solids == other._solids

    def runs_on(self, need: Need, other: "BlockOutline") -> bool:
        """Whether the other has the same concrete beside this face's member, and beyond the surface that it closes."""
        member, zone = need.member, need.key.zone
        solids = member.solids
        if zone in ("left_leg", "right_leg"):
            solids = solids[:1] if zone == "left_leg" else solids[1:]
        place = [(left + self._across, right + self._across) for left, right in solids]
        low, high = member.bottom_m + self._up, member.top_m + self._up
        if member.kind != "lift":
            return other._has_plate(place[0], low, high)
        low -= _JUST_BEYOND_M * (zone in ("soffit", "bottom_chord", "underside"))
        if zone in ("top_chord", "crown", "ledge"):
            high = (member.wall_top_m + self._up if zone == "top_chord" else high) + _JUST_BEYOND_M
        levels = sorted({low, high, *[level for level in self._levels | other._levels if low < level < high]})
        return all(
            _are_equal(self._meeting(place, (below + above) / 2), other._meeting(place, (below + above) / 2))
            for below, above in pairwise(levels)
            if above - below > TOLERANCE_M
        )

    def _has_plate(self, place: Span, low: float, high: float) -> bool:
        """The walls on a slab and beside a roof may change without it."""
        return any(_are_equal([solid[:2], solid[2:]], [place, (low, high)]) for solid in self._solids)

    def _meeting(self, place: list[Span], level_m: float) -> list[Span]:
        """The unbroken stretches of concrete at this level that reach into the place."""
        if (spans := self._spans.get(level_m)) is None:
            spans = self._spans[level_m] = []
            for left, right, low, high in self._solids:
                if low < level_m <= high:
                    if spans and left <= spans[-1][1] + TOLERANCE_M:
                        left = spans.pop()[0]
                    spans.append((left, right))
        return [one for one in spans if any(min(one[1], to) - max(one[0], at) > TOLERANCE_M for at, to in place)]


def _are_equal(spans: list[Span], others: list[Span]) -> bool:
    return len(spans) == len(others) and all(
        abs(one[0] - other[0]) <= TOLERANCE_M and abs(one[1] - other[1]) <= TOLERANCE_M
        for one, other in zip(spans, others, strict=True)
    )
