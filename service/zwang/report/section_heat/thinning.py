"""Leaves out the points of a line that nobody could see. A plan of many pours would else be too large to set."""

import numpy as np
from numpy.typing import ArrayLike

from zwang.report.svg import Point


def thinned(points: ArrayLike, across: float, upwards: float) -> list[Point]:
    """The line moves by no more than these distances (Douglas and Peucker)."""
    given = np.asarray(points, float)
    scaled = given[:, 0] / across + 1j * given[:, 1] / upwards
    kept, open_spans = {0, len(scaled) - 1}, [(0, len(scaled) - 1)]
    while open_spans:
        first, last = open_spans.pop()
        if last - first < 2:
            continue
        chord, offsets = scaled[last] - scaled[first], scaled[first:last] - scaled[first]
        along = np.clip((offsets / chord).real, 0, 1) if chord else 0
        distances = np.abs(offsets - along * chord)
        if distances.max() > 1:
            kept.add(furthest := first + int(distances.argmax()))
            open_spans += [(first, furthest), (furthest, last)]
    return [(x, y) for x, y in given[sorted(kept)].tolist()]
