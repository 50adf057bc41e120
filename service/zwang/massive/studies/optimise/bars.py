"""The lightest single layers for all faces of one member."""

from bisect import bisect_left
from itertools import product
from math import inf

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import UNRECORDED
from zwang.massive.bars.layout import ROUNDING_MM
from zwang.massive.bars.stock import DEFAULT_DIAMETERS_MM, GREATEST_AXIS_DISTANCE_MM, single_layers
from zwang.massive.bars.zones import LEVEL, crossing_direction
from zwang.massive.model import Member, Need
from zwang.massive.studies.tonnage import Areas, flat_layers_of, layers_of

# No bars of other zones cross the bars of these.
_APART = (*LEVEL, "end_faces")


class ChosenLayer(Struct, frozen=True):
    """Bars for one face. `behind_mm` is the diameter in front of an inner layer."""

    diameter_mm: float
    spacing_mm: float
    area: float
    required: float
    axis_distance_mm: float
    behind_mm: float | None
    excess: float
    """By how much the utilisation is above 1."""


class Cage(Struct):
    """A layer for each need of a member. Where none is enough, it is the one that comes closest."""

    needs: list[Need]
    layers: list[ChosenLayer]

    @property
    def excess(self) -> float:
        return sum([layer.excess for layer in self.layers])

    @property
    def areas(self) -> Areas:
        return {
            (need.key.zone, need.key.direction): layer.area for need, layer in zip(self.needs, self.layers, strict=True)
        }


class Stock:
    """The allowed bars. Without diameters, a face may take the usual ones and its own."""

    def __init__(self, diameters_mm: list[float] | None, spacings_mm: list[float]) -> None:
        self._diameters = sorted(set(diameters_mm or ()))
        self._spacings = tuple(sorted(set(spacings_mm)))

    def diameters(self, need: Need) -> list[float]:
        return self._diameters or sorted({*DEFAULT_DIAMETERS_MM, need.layout.diameter_mm})

    @property
    def diameter_count(self) -> int:
        return len(self._diameters) or len(DEFAULT_DIAMETERS_MM) + 1

    def layers(self, need: Need, behind_mm: float | None, inner_cover_mm: float) -> list[ChosenLayer]:
        """For each diameter the widest spacing that is enough, else the closest. The best come first.

        `inner_cover_mm` is the cover stated for an inner layer that crosses these bars. They cannot have more.
        """
        thickness_m = need.room_m
        layout, least_cover, found = need.layout, _large_cover_mm(need), []
        if behind_mm is not None:
            behind_mm = behind_mm if layout.follows_crossing_bars else max(behind_mm, layout.outer_diameter_mm or 0.0)
            layout = replace(layout, outer_diameter_mm=behind_mm)
        for diameter in self.diameters(need):
            areas, spacings = single_layers(diameter, self._spacings)
            placed = layout.axis_distance(diameter, UNRECORDED)
            if layout.cover_mm is None:
                placed += max(0.0, diameter - layout.diameter_mm) / 2
                if placed - diameter / 2 > inner_cover_mm + ROUNDING_MM:
                    placed = max(inner_cover_mm, need.cover_mm) + diameter / 2
            if not areas or placed >= 500 * thickness_m or placed > GREATEST_AXIS_DISTANCE_MM:
                continue
            required = need.demand.required(diameter, max(placed, least_cover + diameter / 2), UNRECORDED)[0]
            index = min(bisect_left(areas, required), len(areas) - 1)
            excess = max(0.0, required / areas[index] - 1)
            found.append(ChosenLayer(diameter, spacings[index], areas[index], required, placed, behind_mm, excess))
        return sorted(found, key=lambda layer: (layer.excess, round(layer.area, 9), -layer.spacing_mm))


def lightest_cage(needs: list[Need], stock: Stock) -> Cage:
    member = needs[0].member
    # A plan states the bars at a large cover in their usual position, from which `/design` moves them in.
    needs = [replace(n, layout=member.layouts[n.key.zone, n.key.direction]) if _large_cover_mm(n) else n for n in needs]
    needs = [_under_crossing_bars(need, needs) if need.layout.layer == "inner" else need for need in needs]
    groups = [[need for need in needs if need.key.zone not in _APART]]
    groups += [[need for need in needs if need.key.zone == zone] for zone in _APART]
    layers = [layer for group in groups if group for layer in _Mats(member, group, stock).lightest()]
    return Cage([need for group in groups for need in group], layers)


def _under_crossing_bars(need: Need, needs: list[Need]) -> Need:
    """The input may give a chord or a recess less cover than the bars that run on in front of it."""
    covers = [other.cover_mm for other in needs if other.layout.layer != "inner" and other.key in need.crossing_keys]
    if (cover := max(covers, default=0.0)) > (need.layout.cover_mm or 0.0) + ROUNDING_MM:
        return replace(need, layout=replace(need.layout, cover_mm=cover))
    return need


def _inner_cover(need: Need, inner: list[Need]) -> float:
    return min([other.layout.cover_mm or inf for other in inner if need.key in other.crossing_keys], default=inf)


def _large_cover_mm(need: Need) -> float:
    shoring = need.member.shoring
    return (shoring.cover_mm or 0.0) if shoring and need.key.zone == "shoring_side" else 0.0


def _mat(need: Need) -> str:
    """The top of a slab is a mat of its own. All other bars of a member that cross share one."""
    return "top" if need.key.zone == "top" else ""


class _Mats:
    """Thin bars in front leave a smaller d_1 to those behind them, so each greatest diameter in front is tried."""

    def __init__(self, member: Member, needs: list[Need], stock: Stock) -> None:
        self._member, self._needs, self._stock = member, needs, stock
        inner = [need for need in needs if need.layout.layer == "inner"]
        crossing = {(_mat(need), crossing_direction(member.kind, need.key.zone, need.key.direction)) for need in inner}
        crossing |= {
            ("", "transverse") for need in inner if (need.key.zone, need.key.direction) == ("crown", "longitudinal")
        }
        self._in_front = [(_mat(need), need.key.direction) in crossing for need in needs]
        self._inner_covers = [_inner_cover(need, inner) for need in needs]
        self._known: dict[tuple[int, float | None, float | None], list[ChosenLayer]] = {}

    def lightest(self) -> list[ChosenLayer]:
        limits: dict[str, set[float]] = {}
        for need, in_front in zip(self._needs, self._in_front, strict=True):
            if in_front:
                limits.setdefault(_mat(need), set()).update(self._stock.diameters(need))
        choices = (self._within(dict(zip(limits, row, strict=True))) for row in product(*map(sorted, limits.values())))
        if not (complete := [layers for layers in choices if layers]):
            raise InputError(
                Fault.worded(
                    "/vary",
                    'None of the allowed bars fits into "{member}" at an allowed spacing (EN 1992-1-1, 8.2).',
                    "Keiner der zugelassenen Stäbe passt mit einem zugelassenen Abstand in „{member}“ (DIN EN "
                    "1992-1-1, 8.2).",
                    member=self._member.id,
                )
            )
        return complete[0] if len(complete) == 1 else min(complete, key=self._rank)

    def _rank(self, layers: list[ChosenLayer]) -> tuple[float, float, float]:
        cage = Cage(self._needs, layers)
        member, counted = self._member, 0.0
        if self._needs[0].key.zone not in _APART:
            areas = cage.areas
            on_crown = sum([sum(flat) * breadth for flat, breadth in flat_layers_of(member, areas)])
            counted = sum(layers_of(member, areas)) + on_crown / member.height_m
        return cage.excess, round(counted, 9), round(sum([layer.area for layer in layers]), 9)

    def _within(self, limits: dict[str, float]) -> list[ChosenLayer] | None:
        layers = []
        for index in range(len(self._needs)):
            if not (options := self._options(index, limits)):
                return None
            layers.append(options[0])
        for index, need in enumerate(self._needs):
            if need.key.zone == "joint":
                top = [other.key for other in self._needs].index(need.top_key)
                # A joint needs what the top requires with its chosen bars, and that is less for thinner ones.
                pairs = [(at, self._options(index, limits, at.required)[0]) for at in self._options(top, limits)]
                layers[top], layers[index] = min(pairs, key=lambda pair: pair[0].excess + pair[1].excess)
        return layers

    def _options(self, index: int, limits: dict[str, float], least: float | None = None) -> list[ChosenLayer]:
        need = self._needs[index]
        limit = limits.get(_mat(need), inf)
        behind = limit if need.layout.layer == "inner" else None
        if (options := self._known.get((index, behind, least))) is None:
            if least is not None:
                need = replace(need, demand=replace(need.demand, least=least))
            options = self._known[index, behind, least] = self._stock.layers(need, behind, self._inner_covers[index])
        return [layer for layer in options if layer.diameter_mm <= limit] if self._in_front[index] else options
