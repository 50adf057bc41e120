"""Splits a solid by its plan: walls that turn corners, a tank with its floor, strip footings, separate islands."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

import numpy as np
import shapely
import shapely.affinity

from zwang.ifc import wording
from zwang.ifc.geometry.box import ROUNDING_M, Area, Floats, Span
from zwang.ifc.geometry.cuts import MOST_CORNERS, Cut, cuts_along, polygons_in
from zwang.ifc.geometry.fitting import LEAST_FILL, MOST_PROTRUDING_SHARE
from zwang.ifc.geometry.rectangles import MOST_KICKER_M
from zwang.ifc.geometry.solid import ACROSS, UP, Shape, Solid

# A strip is at least this many times as long as wide. What is shorter is a pilaster.
LEAST_STRIP = 2

_LEAST_EDGE_M = 0.5
_SAME_ANGLE = math.radians(0.3)
# A floor or a lid has this many times the plan of the walls.
LEAST_FLOOR = 1.5

_MOST_SLOPING_SHARE = 0.15
# More directions than this are the facets of a curve.
_MOST_DIRECTIONS = 8


class Strip(NamedTuple):
    """A rectangle in the frame that is turned by `angle`."""

    angle: float
    along: Span
    across: Span

    def outline(self, inset: float = 0.0) -> Area:
        along, across = self.along, self.across
        box = shapely.box(along.low + inset, across.low + inset, along.high - inset, across.high - inset)
        return shapely.affinity.rotate(box, self.angle, (0, 0), use_radians=True)


def _strips_in(plan: Area) -> list[Strip]:
    """Each lies between two parallel edges, and runs on through corners and crossings. A square island is one too."""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(polygons_in(shapely.orient_polygons(plan)))]
    edges = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
    shapely.prepare(plan)
    strips = [strip for angle in _angles(edges) for strip in _merged(set(_between(edges, angle, plan)), plan)]
    covered = shapely.union_all([strip.outline() for strip in strips])
    return strips + [_enclosing(island) for island in polygons_in(plan) if not island.intersects(covered)]


def _enclosing(area: Area) -> Strip:
    x0, y0, x1, y1 = area.bounds
    if x1 - x0 >= y1 - y0 - ROUNDING_M:
        return Strip(0.0, Span(x0, x1), Span(y0, y1))
    return Strip(math.pi / 2, Span(y0, y1), Span(-x1, -x0))


def _angles(edges: Floats) -> list[float]:
    """The longest edge of each direction speaks for it."""
    runs = (edges[:, 1] - edges[:, 0]) @ np.array([1, 1j])
    angles: list[float] = []
    for run in sorted(runs[np.abs(runs) >= _LEAST_EDGE_M].tolist(), key=abs, reverse=True):
        angle = (math.atan2(run.imag, run.real) + _SAME_ANGLE) % math.pi - _SAME_ANGLE
        if all(abs(angle - other) > _SAME_ANGLE for other in angles):
            angles.append(angle)
    return sorted(angles)


def _between(edges: Floats, angle: float, plan: Area) -> Iterator[Strip]:
    cos, sin = math.cos(angle), math.sin(angle)
    x, y = (edges @ np.array([[cos, -sin], [sin, cos]])).transpose(2, 0, 1)
    is_parallel = np.abs(y[:, 1] - y[:, 0]) <= 2 * ROUNDING_M
    # The concrete lies to the left of an edge.
    lower, upper = (
        [(Span(*sorted(x[index].tolist())), float(y[index].mean())) for index in np.flatnonzero(is_parallel & side)]
        for side in (x[:, 1] > x[:, 0], x[:, 1] < x[:, 0])
    )
    for (one, low), (other, high) in product(lower, upper):
        across, facing = Span(low, high), Span(max(one.low, other.low), min(one.high, other.high))
        is_strip = 5 * ROUNDING_M < across.size < facing.size
        if (
            is_strip
            and one.around(other).size >= LEAST_STRIP * across.size
            and _is_in(Strip(angle, facing, across), plan)
        ):
            yield Strip(angle, one.around(other), across)


def _merged(strips: set[Strip], plan: Area) -> list[Strip]:
    """Strips in line are one wall if they overlap, or if only a crossing lies between them."""
    while pair := next((pair for pair in combinations(sorted(strips), 2) if _are_one(*pair, plan)), None):
        one, other = pair
        strips = strips - {*pair} | {Strip(one.angle, one.along.around(other.along), one.across.around(other.across))}
    return sorted(strips, key=lambda strip: strip.across)


def _are_one(first: Strip, second: Strip, plan: Area) -> bool:
    across = Span(max(first.across.low, second.across.low), min(first.across.high, second.across.high))
    gap = Span(first.along.high, second.along.low)
    return across.size > 5 * ROUNDING_M and (
        gap.size <= 5 * ROUNDING_M or _is_in(Strip(first.angle, gap, across), plan)
    )


def _is_in(strip: Strip, plan: Area) -> bool:
    return bool(plan.covers(strip.outline(2 * ROUNDING_M)))


def split_by_plan(solid: Solid) -> list[Shape]:
    """Empty unless the solid is several upright members. Each runs through the corners."""
    rise = np.abs(solid.normals[:, UP])
    is_sloping = (rise > 0.01 * solid.areas) & (rise < 0.999 * solid.areas)
    is_plain_wall = solid.is_prism(ACROSS) and solid.envelope.levels.size > solid.envelope.width
    if is_plain_wall or solid.areas[is_sloping].sum() > _MOST_SLOPING_SHARE * solid.areas.sum():
        return []
    floor, layers, lid = _storeys(cuts_along(solid, UP))
    plan = shapely.union_all([layer.area for layer in layers]).simplify(ROUNDING_M / 2)
    if not polygons_in(plan) or shapely.get_num_coordinates(plan) > MOST_CORNERS:
        return []
    strips = _strips_in(plan)
    covered = shapely.union_all([strip.outline() for strip in strips])
    if plan.difference(covered).area > MOST_PROTRUDING_SHARE * plan.area or len(strips) + bool(floor) + bool(lid) < 2:
        return []
    if len({strip.angle for strip in strips}) > _MOST_DIRECTIONS:
        return []
    slabs = [_shape(solid, _around(slab), slab) for slab in (floor, lid) if slab]
    walls = [_shape(solid, strip, layers, [other for other in strips if other != strip]) for strip in strips]
    shapes = [shape for shape in slabs + walls if shape]
    if len(shapes) < len(slabs + walls) or _is_raft(solid, plan, walls) or _are_stubs(shapes, len(slabs)):
        return []
    if (excess := plan.difference(covered).area) > ROUNDING_M * plan.length:
        return [Shape(shape.box, [*shape.findings, wording.EXCESS(area=excess)]) for shape in shapes]
    return shapes


def _storeys(layers: list[Cut]) -> tuple[list[Cut], list[Cut], list[Cut]]:
    """The layers of the floor, of the walls and of the lid."""
    areas = [layer.area.area for layer in layers]
    walls = [index for index, area in enumerate(areas) if LEAST_FLOOR * area <= max(areas)]
    if not walls:
        return [], layers, []
    floor, between, lid = layers[: walls[0]], layers[walls[0] : walls[-1] + 1], layers[walls[-1] + 1 :]
    # Above and below a row of windows there is more wall than beside them, but no slab.
    ends = [end if _is_slab(end) else [] for end in (floor, lid)]
    return ends[0], floor * (not ends[0]) + between + lid * (not ends[1]), ends[1]


def _is_slab(layers: list[Cut]) -> bool:
    if not layers:
        return False
    _, along, across = _around(layers)
    is_full = max(layer.area.area for layer in layers) > along.size * across.size * LEAST_FILL
    return is_full and min(along.size, across.size) > sum(layer.stretch.size for layer in layers)


def _is_raft(solid: Solid, plan: Area, strips: list[Shape | None]) -> bool:
    """Flat strips that hang together and fill much of their rectangle act as one slab."""
    is_flat = any(strip and strip.box.width > strip.box.levels.size * LEAST_STRIP for strip in strips)
    whole = solid.envelope
    return is_flat and len(polygons_in(plan)) == 1 and plan.area >= LEAST_FILL * whole.length * whole.width


def _are_stubs(shapes: list[Shape], slabs: int) -> bool:
    """A kicker, a sump or a low plinth belongs to its slab."""
    boxes = [shape.box for shape in shapes]
    is_low = all(box.levels.size <= max(MOST_KICKER_M, box.width) for box in boxes[slabs:])
    return is_low and sum(b.volume for b in boxes[slabs:]) <= MOST_PROTRUDING_SHARE * sum(b.volume for b in boxes)


def _around(layers: list[Cut]) -> Strip:
    return _enclosing(shapely.union_all([layer.area for layer in layers]))


def _shape(solid: Solid, strip: Strip, layers: list[Cut], others: Sequence[Strip] = ()) -> Shape | None:
    """None if the solid fills too little of the strip."""
    outline, areas = strip.outline(), [layer.area for layer in layers]
    # Above a low wall, the corners of its higher neighbours are still in its strip.
    free = strip.outline(ROUNDING_M).difference(shapely.union_all([other.outline(-ROUNDING_M) for other in others]))
    if not len(present := np.flatnonzero(shapely.area(shapely.intersection(free, areas)) > ROUNDING_M**2)):
        return None
    own = slice(present[0], present[-1] + 1)
    levels = layers[own][0].stretch.around(layers[own][-1].stretch)
    shares = shapely.area(shapely.intersection(outline, areas[own])) / outline.area
    fill = float(np.average(shares, weights=[layer.stretch.size for layer in layers[own]]))
    notes = [] if fill > 1 - 2 * ROUNDING_M / strip.across.size else [wording.PARTLY_FILLED(share=fill)]
    return Shape(solid.turned_box(*strip, levels), notes) if fill >= LEAST_FILL else None
