"""Splits a solid by its plan: walls that turn corners, a tank with its floor, strip footings, separate islands."""

from collections.abc import Sequence

import numpy as np
import shapely

from zwang.ifc import wording
from zwang.ifc.geometry.box import ROUNDING_M, Area
from zwang.ifc.geometry.cuts import MOST_CORNERS, Cut, cuts_along, polygons_in
from zwang.ifc.geometry.fitting import LEAST_FILL, MOST_PROTRUDING_SHARE
from zwang.ifc.geometry.rectangles import MOST_KICKER_M
from zwang.ifc.geometry.solid import ACROSS, UP, Shape, Solid
from zwang.ifc.geometry.strips import LEAST_STRIP, Strip, around, strips_in

# A floor or a lid has this many times the plan of the walls.
LEAST_FLOOR = 1.5

_MOST_SLOPING_SHARE = 0.15
# More directions than this are the facets of a curve.
_MOST_DIRECTIONS = 8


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
    strips = strips_in(plan)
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
    return around(shapely.union_all([layer.area for layer in layers]))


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
