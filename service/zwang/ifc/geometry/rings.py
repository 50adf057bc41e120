"""Unrolls a wall that follows a wide circle or arc."""

import math

import numpy as np
import shapely

from zwang.ifc import wording
from zwang.ifc.geometry.box import Box, Direction, Floats
from zwang.ifc.geometry.cuts import polygons_in
from zwang.ifc.geometry.fitting import MOST_STRAY
from zwang.ifc.geometry.solid import Shape, Solid

# The inner radius, in thicknesses, from which a ring is taken as a straight wall.
LEAST_RADIUS = 4

_MOST_KINK = math.radians(31)
_LEAST_KINKS = 4


def unrolled(solid: Solid) -> Shape | None:
    """The box is as long as the outer face, and touches the ring in the middle of its arc."""
    whole = solid.envelope
    if len(parts := polygons_in(solid.plan)) != 1 or (centre := _centre(parts[0])) is None:
        return None
    corners = solid.in_model(shapely.get_coordinates(parts[0])) - (centre := solid.in_model(centre))
    radii = np.hypot(*corners.T)
    inner, outer = float(radii.min()), float(radii.max())
    thickness, (middle, sweep) = outer - inner, _arc(corners, is_closed=bool(parts[0].interiors))
    is_ring = (
        inner >= LEAST_RADIUS * thickness and sweep * (inner + outer) / 2 * thickness <= MOST_STRAY * parts[0].area
    )
    is_straight = whole.width <= MOST_STRAY * thickness
    if not is_ring or is_straight or whole.levels.size < thickness / 2:
        return None
    outwards = Direction(math.cos(middle), math.sin(middle))
    x, y = (centre + np.array(outwards) * (inner + outer) / 2).tolist()
    box = Box((x, y), outwards.right.reverse, sweep * outer, thickness, whole.levels, outwards)
    return Shape(box, [wording.UNROLLED(radius=outer, length=box.length)])


def _centre(plan: shapely.Polygon) -> Floats | None:
    """The median of the centres of the circles through each three corners that lie on a gentle curve."""
    centres = []
    for ring in (plan.exterior, *plan.interiors):
        corners = shapely.get_coordinates(ring)[:-1] @ np.array([1, 1j])
        before, after = np.roll(corners, 1) - corners, np.roll(corners, -1) - corners
        kinks = np.abs(np.angle(-after / before))
        gentle = (kinks > 1e-4) & (kinks < _MOST_KINK)
        a, b = before[gentle], after[gentle]
        centres += (corners[gentle] + a * b * np.conj(a - b) / (np.conj(a) * b - a * np.conj(b))).tolist()
    if len(centres) < _LEAST_KINKS:
        return None
    return np.array([np.median(np.real(centres)), np.median(np.imag(centres))])


def _arc(corners: Floats, *, is_closed: bool) -> tuple[float, float]:
    """The direction of its middle and its sweep, in radians. It begins after the widest gap between corners."""
    if is_closed:
        return 0.0, math.tau
    angles = np.sort(np.arctan2(corners[:, 1], corners[:, 0]))
    gaps = np.diff(angles, prepend=angles[-1] - math.tau)
    sweep = math.tau - float(gaps.max())
    return float(angles[gaps.argmax()]) + sweep / 2, sweep
