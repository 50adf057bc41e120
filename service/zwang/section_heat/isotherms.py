"""Lines of equal temperature, and the areas that they enclose."""

from collections.abc import Sequence
from typing import cast

import numpy as np
from contourpy import ContourGenerator, contour_generator

from zwang.section_heat.grid import Array, Indices
from zwang.section_heat.shapes import Rect
from zwang.section_heat.surfaces import Patch


def within(patches: Sequence[Patch], window: Rect) -> list[Patch]:
    """The parts of the patches that the window shows, with one more point on each side."""

    def shown(places: Array, low: float, high: float) -> slice:
        return slice(max(int(places.searchsorted(low)) - 1, 0), int(places.searchsorted(high)) + 1)

    parts = []
    for patch in patches:
        columns = shown(patch.across_m, window.left, window.right)
        rows = shown(patch.upwards_m, window.bottom, window.top)
        parts.append(Patch(patch.across_m[columns], patch.upwards_m[rows], patch.temperatures[columns, rows]))
    return [part for part in parts if min(part.temperatures.shape) > 1]


def isotherms_of(patch: Patch, levels: Sequence[float]) -> list[Array]:
    contours = _contours(patch)
    return [line for level in levels for line in cast(list[Array], contours.lines(level))]


def areas_above(patch: Patch, levels: Sequence[float]) -> list[list[Array]]:
    """For each level, the closed outlines of what is warmer. An outline inside another is a hole."""
    contours, outlines = _contours(patch), []
    for level in levels:
        areas, offsets = cast(tuple[list[Array], list[Indices]], contours.filled(level, np.inf))
        outlines.append(
            [ring for area, ends in zip(areas, offsets, strict=True) for ring in np.split(area, ends[1:-1])]
        )
    return outlines


def _contours(patch: Patch) -> ContourGenerator:
    # Ground that is still at exactly the temperature of an isotherm would otherwise show its rounding errors.
    temperatures = patch.temperatures.T.round(2)
    return contour_generator(
        patch.across_m, patch.upwards_m, temperatures, line_type="Separate", fill_type="OuterOffset"
    )
