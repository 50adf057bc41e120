"""The bars that a request allows, and the choice among them for one demand."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

from zwang.core.bars import bar_area, least_spacing_mm
from zwang.core.errors import Fault, InputError
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet, warning
from zwang.massive.bars.demand import Demand
from zwang.massive.bars.layers import combined, steel_of
from zwang.massive.bars.layout import Layout
from zwang.massive.model import Need
from zwang.massive.schema.reinforcement import BarOptions
from zwang.massive.schema.results import BarLayer, Proposal, TwoLayerProposal
from zwang.massive.wording import PROPOSAL, TWO_LAYERS

DEFAULT_DIAMETERS_MM = (10.0, 12.0, 14.0, 16.0, 20.0, 25.0, 28.0, 32.0)
DEFAULT_SPACINGS_MM = (100.0, 110.0, 125.0, 140.0, 150.0, 175.0, 200.0, 225.0, 250.0)
_DIAMETERS_TEXT, _SPACINGS_TEXT = (
    ", ".join(f"{v:g}" for v in row) for row in (DEFAULT_DIAMETERS_MM, DEFAULT_SPACINGS_MM)
)
GREATEST_AXIS_DISTANCE_MM = 600.0  # the bound of the field in a request
WIDEST_SPACING_MM = 600.0
FEWER_SPACINGS = "Allow fewer spacings in `bar_options`, or split the request."
_NO_COMMON_SPACING = Text(
    "The `bar_options` of the blocks have no spacing in common.", "Kein Stababstand ist in allen Blöcken zugelassen."
)
_OUR_CHOICE = Text("our choice for proposals", "Programmvorgabe für Vorschläge")

LESS_COVER = warning(
    "proposal_reduces_cover",
    "note",
    "Some proposals use thicker bars at the same axis distance, which leaves less cover. Give `cover_mm` instead to "
    "keep the cover.",
    "Einige Vorschläge verwenden dickere Stäbe bei gleichem Achsabstand, wodurch die Betondeckung sinkt. Bei "
    "vorgegebener Betondeckung bleibt sie erhalten.",
)


@lru_cache(maxsize=256)
def single_layers(diameter_mm: float, spacings_mm: tuple[float, ...]) -> tuple[list[float], list[float]]:
    """The areas that this diameter can give, rising, and their spacings."""
    spacings = sorted((s for s in spacings_mm if s >= least_spacing_mm(diameter_mm)), reverse=True)
    return [bar_area(d_s=diameter_mm, s=spacing) for spacing in spacings], spacings


class BarStock:
    """The diameters and spacings that a request allows."""

    __slots__ = ("_diameters", "_tables", "spacings")

    def __init__(self, options: BarOptions | None, sheet: Worksheet) -> None:
        self._tables: dict[float, tuple[list[float], list[float]]] = {}
        self._diameters = options.bar_diameters_mm if options else None
        self.spacings = tuple(options.bar_spacings_mm) if options and options.bar_spacings_mm else DEFAULT_SPACINGS_MM
        if self._diameters is None:
            sheet.default("/bar_options/bar_diameters_mm", _DIAMETERS_TEXT, _OUR_CHOICE)
        if self.spacings is DEFAULT_SPACINGS_MM:
            sheet.default("/bar_options/bar_spacings_mm", _SPACINGS_TEXT, _OUR_CHOICE)
        sheet.decide(PROPOSAL)

    @property
    def diameters(self) -> Sequence[float]:
        return self._diameters or DEFAULT_DIAMETERS_MM

    def one_layer(self, need: Need, sheet: Worksheet) -> Proposal | None:
        """It has no less steel than the need requires with its planned bars."""
        layout, required = need.layout, need.required_cm2_per_m
        planned = layout.diameter_mm
        areas, spacings = self._tables.get(planned) or self._tables.setdefault(
            planned, single_layers(planned, self.spacings)
        )
        index = bisect_left(areas, required)
        # At the widest spacing the given bars may be far too much, so thinner ones get their turn.
        if 0 < index < len(areas) and (self._diameters is None or planned in self._diameters):
            return Proposal(planned, spacings[index], need.axis_distance_mm, areas[index], required)
        proposal = self._lightest(need.demand, layout, required)
        if proposal and proposal.bar_diameter_mm > planned and layout.cover_mm is None:
            sheet.warn(LESS_COVER, layout.pointer, need.key.member)
        return proposal

    def _lightest(self, demand: Demand, layout: Layout, least: float) -> Proposal | None:
        best = None
        for diameter in self._diameters or (layout.diameter_mm, *DEFAULT_DIAMETERS_MM):
            areas, spacings = single_layers(diameter, self.spacings)
            if not areas or areas[-1] < least or (best and areas[0] >= best.area_cm2_per_m):
                continue
            if (d_1 := layout.axis_distance(diameter, UNRECORDED)) <= diameter / 2:
                continue
            required = demand.required(diameter, d_1, UNRECORDED)[0]
            index = bisect_left(areas, max(required, least))
            if index < len(areas) and (best is None or areas[index] < best.area_cm2_per_m):
                best = Proposal(diameter, spacings[index], d_1, areas[index], required)
        return best

    def two_layers(self, need: Need, sheet: Worksheet) -> TwoLayerProposal | None:
        """The lightest that fit. Bars thicker than the planned ones come last."""
        demand, layout, least = need.demand, need.layout, need.required_cm2_per_m
        diameters = self._diameters or (layout.diameter_mm, *DEFAULT_DIAMETERS_MM)
        deepest, enough = min(500 * need.room_m, GREATEST_AXIS_DISTANCE_MM), []
        for diameter in diameters:
            first = layout.axis_distance(diameter, UNRECORDED)
            second = first + max(least_spacing_mm(diameter), diameter + max(diameters))
            areas, spacings = single_layers(diameter, self.spacings)
            for every in (2, 1) if areas and diameter / 2 < first and second < deepest else ():
                # With extra bars behind every n-th one, the centroid does not depend on the spacing.
                required = demand.required(diameter, (every * first + second) / (every + 1), UNRECORDED)[0]
                for spacing in spacings[bisect_left(areas, max(required, least) / (1 + 1 / every)) :]:
                    if every * spacing <= WIDEST_SPACING_MM:
                        layers = [BarLayer(diameter, spacing, first), BarLayer(diameter, every * spacing, second)]
                        enough.append(_weighed(layers, demand, UNRECORDED))
                        break
        if not enough:
            return None
        sheet.decide(TWO_LAYERS)
        best = min(enough, key=lambda bars: (bars.bar_diameter_mm > layout.diameter_mm, bars.area_cm2_per_m))
        return _weighed(best.layers, demand, sheet)


def common_spacings(stocks: Sequence[BarStock], pointer: str) -> list[float]:
    if common := [spacing for spacing in stocks[0].spacings if all(spacing in one.spacings for one in stocks)]:
        return common
    raise InputError(Fault.of(pointer, _NO_COMMON_SPACING))


def _weighed(layers: list[BarLayer], demand: Demand, sheet: Worksheet) -> TwoLayerProposal:
    area, d_s, d_1 = combined([steel_of(layer, sheet) for layer in layers], sheet)
    return TwoLayerProposal(layers, layers[0].bar_diameter_mm, d_1, area, demand.required(d_s, d_1, sheet)[0])
