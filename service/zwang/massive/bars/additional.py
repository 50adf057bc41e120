"""The bars that may be added to a base layer, and the lightest that are enough."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import product

from msgspec import Struct

from zwang.core.bars import least_spacing_mm
from zwang.core.worksheet import UNRECORDED
from zwang.massive.bars.layers import combined, least_spacing_of, steel_of
from zwang.massive.bars.layout import ROUNDING_MM
from zwang.massive.bars.stock import GREATEST_AXIS_DISTANCE_MM, WIDEST_SPACING_MM, BarStock
from zwang.massive.model import Need
from zwang.massive.schema.reinforcement import AdditionalBars, ProvidedLayer
from zwang.massive.schema.results import BarLayer

MOST_UNLIKE = 1.6  # ours: the diameter of base bars over that of further ones, or the reverse


class BarPlane(Struct, frozen=True, gc=False):
    """One layer with its additional bars, before it has a place."""

    layer: ProvidedLayer
    area: float
    diameter_mm: float
    """The equivalent one."""
    thickest_mm: float

    def at(self, axis_distance_mm: float) -> BarLayer:
        layer = self.layer
        return BarLayer(layer.bar_diameter_mm, layer.bar_spacing_mm, axis_distance_mm, layer.additional)


class Laid(Struct, frozen=True):
    """All the bars of a face."""

    layers: list[BarLayer]
    area: float

    @property
    def provided(self) -> list[ProvidedLayer]:
        """The first layer follows the position of its face."""
        return [
            ProvidedLayer(one.bar_diameter_mm, one.bar_spacing_mm, one.axis_distance_mm if n else None, one.additional)
            for n, one in enumerate(self.layers)
        ]


class Additions:
    """What one stock allows. No bars come closer than its least spacing."""

    def __init__(self, stock: BarStock) -> None:
        self.diameters, self._least_spacing = stock.diameters, min(stock.spacings)
        self._seconds: dict[float, list[BarPlane]] = {}
        self._planes: dict[tuple[float, float], tuple[list[float], list[BarPlane]]] = {}

    def enough(
        self,
        needs: Sequence[Need],
        diameter_mm: float,
        spacing_mm: float,
        least: float = 0.0,
        *,
        in_two_layers: bool = True,
    ) -> Iterator[Laid]:
        """Bars on this base that serve all these needs: one layer from the lightest on, and then two."""
        areas, planes = self._planes_on(diameter_mm, spacing_mm)
        least = max([least, *[max(need.demand.least, need.demand.load) for need in needs]])
        thinnest = max(map(_thinnest_mm, needs))
        for plane in planes[bisect_left(areas, least) :]:
            if plane.thickest_mm < thinnest:
                continue
            for need in needs:
                depth = need.layout.axis_distance(plane.thickest_mm, UNRECORDED)
                if (
                    depth <= plane.thickest_mm / 2
                    or need.demand.required(plane.diameter_mm, depth, UNRECORDED)[0] > plane.area
                ):
                    break
            else:
                yield Laid([plane.at(depth)], plane.area)
        if in_two_layers and diameter_mm >= thinnest:
            yield from self._in_two_layers(needs, diameter_mm, spacing_mm, least)

    def _in_two_layers(
        self, needs: Sequence[Need], diameter_mm: float, spacing_mm: float, least: float
    ) -> Iterator[Laid]:
        """The first has no bars thicker than its own. Behind any first layer, any crossing bars have room."""
        first = [plane for plane in self._planes_on(diameter_mm, spacing_mm)[1] if plane.thickest_mm == diameter_mm][-1]
        fronts = [need.layout.axis_distance(diameter_mm, UNRECORDED) for need in needs]
        deepest = min(GREATEST_AXIS_DISTANCE_MM, *[500 * need.room_m for need in needs])
        thickest = max(diameter_mm, *self.diameters)
        between = max(2 * thickest, least_spacing_mm(thickest))
        for second in self._seconds.get(spacing_mm) or self._seconds.setdefault(spacing_mm, self._behind(spacing_mm)):
            depth = max(fronts) - diameter_mm / 2 + between + second.thickest_mm / 2
            if first.area + second.area < least or depth >= deepest or min(fronts) <= diameter_mm / 2:
                continue
            if not _are_alike(diameter_mm, second.thickest_mm):
                continue
            for need, front in zip(needs, fronts, strict=True):
                layers = [first.at(front), second.at(depth)]
                area, d_s, d_1 = combined([steel_of(layer, UNRECORDED) for layer in layers], UNRECORDED)
                if need.demand.required(d_s, d_1, UNRECORDED)[0] > area:
                    break
            else:
                yield Laid(layers, area)

    def _behind(self, spacing_mm: float) -> list[BarPlane]:
        """Second layers of one diameter, behind every second bar or more."""
        planes = [
            plane
            for diameter, every in product(self.diameters, (1, 2))
            if least_spacing_mm(diameter) <= every * spacing_mm <= WIDEST_SPACING_MM
            for plane in self._planes_on(diameter, every * spacing_mm)[1]
            if plane.layer.additional is None or (every == 1 and plane.layer.additional.bar_diameter_mm == diameter)
        ]
        return sorted(planes, key=lambda plane: plane.area)

    def _planes_on(self, diameter_mm: float, spacing_mm: float) -> tuple[list[float], list[BarPlane]]:
        """By their areas, which come first."""
        if (known := self._planes.get((diameter_mm, spacing_mm))) is None:
            additions: list[AdditionalBars | None] = [None]
            for other in self.diameters if spacing_mm >= 2 * self._least_spacing else ():
                if _are_alike(diameter_mm, other) and spacing_mm >= least_spacing_of(diameter_mm, other):
                    additions += [AdditionalBars(other, every * spacing_mm) for every in (1, 2)]
            planes = sorted([_plane(diameter_mm, spacing_mm, more) for more in additions], key=lambda one: one.area)
            known = self._planes[diameter_mm, spacing_mm] = [plane.area for plane in planes], planes
        return known


def _thinnest_mm(need: Need) -> float:
    """Bars at a fixed axis distance must reach out to the cover that an inner layer behind them states."""
    if need.layout.cover_mm:
        return 0.0
    layouts = [need.member.layouts[key.zone, key.direction] for key in need.crossing_keys]
    covers = [one.cover_mm for one in layouts if one.layer == "inner" and one.cover_mm]
    return min(2 * (need.axis_distance_mm - min(covers) - ROUNDING_MM), need.layout.diameter_mm) if covers else 0.0


def _are_alike(diameter_mm: float, other_mm: float) -> bool:
    return max(diameter_mm, other_mm) <= MOST_UNLIKE * min(diameter_mm, other_mm)


def _plane(diameter_mm: float, spacing_mm: float, additional: AdditionalBars | None) -> BarPlane:
    layer = ProvidedLayer(diameter_mm, spacing_mm, None, additional)
    area, equivalent, _ = steel_of(BarLayer(diameter_mm, spacing_mm, 0.0, additional), UNRECORDED)
    return BarPlane(layer, area, equivalent, layer.thickest_mm)
