"""What a section is made of: rectangles of one material each. Lengths are in m, across and upwards."""

from collections.abc import Iterable
from dataclasses import dataclass

LEFT, RIGHT, BOTTOM, TOP = SIDES = range(4)
# Models come rounded to the millimetre. Edges that lie closer than this are one edge.
SAME_EDGE_M = 0.0025


@dataclass(frozen=True)
class Rect:
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def rests_on(self, other: "Rect") -> bool:
        shared = min(self.right, other.right) - max(self.left, other.left)
        return abs(self.bottom - other.top) <= SAME_EDGE_M and shared > SAME_EDGE_M

    def stands_beside(self, other: "Rect") -> bool:
        shared = min(self.top, other.top) - max(self.bottom, other.bottom)
        return min(abs(self.left - other.right), abs(self.right - other.left)) <= SAME_EDGE_M and shared > SAME_EDGE_M


@dataclass(frozen=True)
class Tile:
    """A rectangle of one material. Tiles may touch, but not overlap."""

    rect: Rect
    conductivity_w_per_m_k: float
    capacity_j_per_m3_k: float
    foil_m2_k_per_w: float = 0.0
    """The resistance between its top and any tile that lies on it."""


def around(rects: Iterable[Rect]) -> Rect:
    lefts, bottoms, rights, tops = zip(*((r.left, r.bottom, r.right, r.top) for r in rects), strict=True)
    return Rect(min(lefts), min(bottoms), max(rights), max(tops))
