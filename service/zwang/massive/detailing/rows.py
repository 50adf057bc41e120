"""Lengthens each mat by its laps, keeps it within its cover, and cuts it into rows of stock length."""

from collections.abc import Iterator
from math import ceil, floor, hypot

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import UNRECORDED
from zwang.massive.detailing import wording
from zwang.massive.detailing.boxes import LEVEL, STATION, Area, Box, divided, remainder, share, widened
from zwang.massive.detailing.concrete import ConcreteBody, Pour
from zwang.massive.detailing.laps import LapLengths, top_of_good_bond, whole_centimetres
from zwang.massive.detailing.mats import Mat
from zwang.massive.detailing.remarks import Remarks
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.geometry import Span
from zwang.massive.schema.results import Proposal

# Ours: how far a bar may step aside for others.
ASIDE_MM = 300.0
# EN 1992-1-1, 8.4.4: no anchorage is shorter, so a shorter bar holds nothing.
_SHORTEST_DIAMETERS = 10


class Extension(Struct, frozen=True, gc=False):
    """How far bars go beyond one end of their mat. If the concrete ends before `least`, they do not hold."""

    length: float
    least: float


class MatBand(Struct, frozen=True, eq=False):
    """The part of a mat's width in which all bars reach equally far."""

    mat: Mat
    across: Span
    before: Extension
    after: Extension

    @property
    def along(self) -> Span:
        start, end = self.mat.area[0]
        return start - self.before.length, end + self.after.length

    @property
    def box(self) -> Box:
        """Wherever its bars may come to lie."""
        mat = self.mat
        return mat.surface.box(
            (self.along, widened(self.across, ASIDE_MM + mat.strand.diameter)), mat.depth, mat.strand.diameter / 2
        )


class BarRow(Struct, eq=False):
    """Bars of one length side by side. None may have its axis within a span that is `barred`."""

    mat: Mat
    along: Span
    places: tuple[float, ...]
    barred: list[Span]


class Lapping:
    """Finds how far the bars of each mat reach into what lies beyond its ends."""

    def __init__(self, mats: list[Mat], concrete: ConcreteBody, laps: LapLengths) -> None:
        self._concrete, self._laps = concrete, laps
        first = concrete.stretches[0].designed
        self._rules = RULE_SETS[first.rule_set](first.structure, UNRECORDED)
        self._ends: dict[tuple[object, ...], list[Mat]] = {}
        for mat in mats:
            for end in (0, 1):
                self._ends.setdefault(self._place(mat, end, end), []).append(mat)

    def _place(self, mat: Mat, end: int, as_end: int) -> tuple[object, ...]:
        """Equal for the ends of bars that have the same part in the same plane."""
        surface, strand = mat.surface, mat.strand
        kind = surface.name, surface.plane, surface.least_cover, surface.along, strand.layer, strand.is_additional
        # Ends along the structure lie at their own stations. Those across it are told apart by their stretch.
        return *kind, mat.area[0][end], as_end, surface.along == STATION or surface.pour.stretch

    def bands(self, mat: Mat) -> Iterator[MatBand]:
        across = mat.area[1]
        partners = [
            [other for other in self._ends.get(self._place(mat, end, 1 - end), ()) if share(other.area[1], across)]
            for end in (0, 1)
        ]
        band: MatBand | None = None
        for width in divided(across, [edge for others in partners for other in others for edge in other.area[1]]):
            before, after = (
                self._reach(mat, end, width, next((one for one in others if share(one.area[1], width)), None))
                for end, others in enumerate(partners)
            )
            if band and (band.before, band.after) == (before, after):
                band = replace(band, across=(band.across[0], width[1]))
            else:
                yield from [band] if band else []
                band = MatBand(mat, width, before, after)
        yield from [band] if band else []

    def _reach(self, mat: Mat, end: int, width: Span, partner: Mat | None) -> Extension:
        strand = mat.strand
        if partner is None:
            beyond = self._beyond(mat, end, width, strand.diameter)
            anchorage = self._anchorage(mat, [pour for pour, _ in beyond])
            if strand.is_additional:
                return Extension(anchorage, anchorage)
            return Extension(max(anchorage, *(self._laps.of(strand.diameter, *place) for place in beyond)), anchorage)
        other = partner.strand
        if (strand.steel, _precedence(mat)) < (other.steel, _precedence(partner)):
            return Extension(0.0, 0.0)
        if partner.surface.pour is not mat.surface.pour:  # they keep the cover of the pour that they reach into
            mat.depth = max(mat.depth, (partner.face.need.layout.cover_mm or 0.0) + strand.diameter / 2)
        diameter = max(strand.diameter, other.diameter)
        lap = max(self._laps.of(diameter, *place) for place in self._beyond(mat, end, width, diameter))
        aside = abs((strand.first - other.first + strand.spacing / 2) % strand.spacing - strand.spacing / 2)
        if strand.spacing != other.spacing:
            aside = max(strand.spacing, other.spacing) / 2
        # 8.7.2 (3): a lap grows by the clear distance of its bars where that exceeds 4 diameters or 50 mm.
        clear = hypot(aside, strand.depth - other.depth) - min(strand.diameter, other.diameter)
        if clear > min(4 * diameter, 50.0):
            lap += whole_centimetres(clear)
        # Bars that run as far as the others do have nothing to hand over.
        start, stop = partner.area[0]
        return Extension(lap, min(lap, floor(stop - start - mat.surface.pour.cover)))

    def _beyond(self, mat: Mat, end: int, width: Span, diameter: float) -> list[tuple[Pour, bool]]:
        """Its own pour and those that a lap would reach into, each with whether the bond is poor there."""
        surface, strand = mat.surface, mat.strand
        edge, lap = mat.area[0][end], self._laps.of(diameter, surface.pour, strand.has_poor_bond)
        box = surface.box(((edge, edge + lap) if end else (edge - lap, edge), width), strand.depth, 0.0)
        others = [
            (pour, surface.along != LEVEL and box[LEVEL][1] > top_of_good_bond(pour))
            for pour in self._concrete.members_in(box)
        ]
        return [(surface.pour, strand.has_poor_bond), *others]

    def _anchorage(self, mat: Mat, pours: list[Pour]) -> float:
        """l_bd of the rule set, in the weakest of these concretes."""
        weakest = min((pour.member for pour in pours), key=lambda member: member.material.tensile_strength_mpa)
        bars = Proposal(mat.strand.diameter, mat.strand.spacing, mat.strand.depth, 0.0, 0.0)
        return whole_centimetres(self._rules.anchorage(replace(mat.face.need, member=weakest), bars, UNRECORDED))


def _precedence(mat: Mat) -> tuple[float, float]:
    """Of equal bars, vertical ones start in the pour below, and others stand out of the pour that is cast first."""
    start = mat.area[0][0]
    return (0.0, start) if mat.surface.along == LEVEL else (-mat.surface.pour.stretch.turn, -start)


def rows_of(
    band: MatBand, concrete: ConcreteBody, laps: LapLengths, stock_mm: float, remarks: Remarks
) -> Iterator[BarRow]:
    mat = band.mat
    surface, strand, (start, end) = mat.surface, mat.strand, mat.area[0]
    holes = _holes(band, concrete)
    for (low, high), across in remainder((band.along, band.across), holes):
        if not share((low, high), (start, end)) or not (places := strand.places(across)):
            continue
        if high - low < _SHORTEST_DIAMETERS * strand.diameter:
            remarks.warn(wording.NO_ROOM, surface.pour, **mat.face.key.labels)
            continue
        for reach, has in ((band.before, start - low), (band.after, high - end)):
            if 0 < has < reach.least:
                remarks.warn(
                    wording.CUT_SHORT,
                    surface.pour,
                    has=floor(has) / 1000,
                    needs=reach.least / 1000,
                    **mat.face.key.labels,
                )
        lap = laps.of(strand.diameter, surface.pour, strand.has_poor_bond)
        for along in _cut(ceil(low), floor(high), lap, stock_mm):
            barred = [width for length, width in holes if share(length, along)]
            if surface.across == LEVEL and not strand.has_poor_bond:
                barred.append((top_of_good_bond(surface.pour), across[1] + 2 * ASIDE_MM))
            yield BarRow(mat, along, tuple(places), barred)


def _holes(band: MatBand, concrete: ConcreteBody) -> list[Area]:
    """Where the axes of its bars would come too near to the air."""
    mat = band.mat
    surface, radius = mat.surface, mat.strand.diameter / 2
    cover = surface.pour.cover
    around = widened(band.along, cover), widened(band.across, ASIDE_MM + cover + radius)
    # Its own face may have less cover than the pour's others.
    near = concrete.air_in(
        surface.box(around, mat.depth, min(cover + radius, mat.depth) - 1e-3), bool(surface.least_cover)
    )
    return [(widened(air[surface.along], cover), widened(air[surface.across], cover + radius)) for air in near]


def _cut(start: float, end: float, lap: float, stock: float) -> Iterator[Span]:
    if end - start > stock and stock < 2 * lap:
        raise InputError(Fault.worded("?stock_length_m", *wording.STOCK_TOO_SHORT, lap=lap / 1000))
    while end - start > stock:
        # The last bar is half a stock length or more, so that its two laps keep apart.
        following = min(start + stock - lap, end - stock // 2)
        yield start, following + lap
        start = following
    yield start, end
