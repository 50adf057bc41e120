"""Rectangles and boxes in millimetres. The axes are the station, the offset and the level."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from zwang.massive.geometry import Span

STATION, OFFSET, LEVEL = 0, 1, 2
Box = tuple[Span, Span, Span]
# Along the bars, and across them.
Area = tuple[Span, Span]

_AT_ONCE = 256


def millimetres(metres: float) -> float:
    return float(round(1000 * metres))


def box_of(spans: dict[int, Span]) -> Box:
    return spans[STATION], spans[OFFSET], spans[LEVEL]


def widened(span: Span, by: float) -> Span:
    return span[0] - by, span[1] + by


def share(one: Span, other: Span) -> bool:
    """Spans that only touch share nothing."""
    return one[0] < other[1] and other[0] < one[1]


def common(one: Span, other: Span) -> Span:
    return max(one[0], other[0]), min(one[1], other[1])


def divided(span: Span, cuts: Iterable[float]) -> list[Span]:
    return list(pairwise(sorted({*span, *(cut for cut in cuts if span[0] < cut < span[1])})))


def remainder(area: Area, holes: Iterable[Area]) -> list[Area]:
    """What the holes leave of it, in rectangles that are as long as they can be, and then as wide."""
    along, across = area
    holes = [hole for hole in holes if share(hole[0], along) and share(hole[1], across)]
    if not holes:
        return [area]
    done: list[Area] = []
    begun: dict[Span, float] = {}
    for band in divided(across, [edge for hole in holes for edge in hole[1]]):
        spans = [along]
        for (start, end), width in holes:
            if share(width, band):
                pieces = [piece for low, high in spans for piece in ((low, min(high, start)), (max(low, end), high))]
                spans = [(low, high) for low, high in pieces if low < high]
        going_on = {span: begun.pop(span, band[0]) for span in spans}
        done += [(span, (low, band[0])) for span, low in begun.items()]
        begun = going_on
    return done + [(span, (low, across[1])) for span, low in begun.items()]


def neighbours(boxes: Sequence[Box]) -> Iterator[list[int]]:
    """For each box, the numbers of the others that it overlaps. It is quick if the list follows the stations."""
    import numpy as np

    if not boxes:
        return
    corners = np.array(boxes)
    lows, highs = corners[:, :, 0].T.copy(), corners[:, :, 1].T.copy()
    for first in range(0, len(boxes), _AT_ONCE):
        own = slice(first, first + _AT_ONCE)
        near = np.flatnonzero((lows[STATION] < highs[STATION, own].max()) & (highs[STATION] > lows[STATION, own].min()))
        meets = np.arange(len(boxes))[own, None] != near
        for low, high in zip(lows, highs, strict=True):
            meets &= (low[own, None] < high[near]) & (high[own, None] > low[near])
        yield from (near[row].tolist() for row in meets)
