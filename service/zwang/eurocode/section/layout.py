"""The bars at a face: the few numbers that the formulas need of them."""

from collections.abc import Sequence
from itertools import combinations
from math import pi

from msgspec import Struct

from zwang.core import cite
from zwang.core.bars import bar_area, least_spacing_mm
from zwang.core.formula import Quantity, formula
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode import formulas, wording
from zwang.eurocode.plausibility import review_cover
from zwang.eurocode.schema.requests import Ec2Bars, Ec2Face

_SPACING = Quantity(cite.GEOMETRY, "s", "mm", Text("Spacing in the outer layer", "Stababstand der äußeren Lage"))


class PlacedBars(Struct, frozen=True, gc=False):
    """The bars at a face as the formulas see them: cover, diameter, spacing, axis distance, and area in cm²/m."""

    c: float
    phi: float
    s: float
    d_1: float
    A_s: float
    central: bool = False
    """They are the section's only layer, and A_s is the half that counts for one face."""

    def changed(self, phi: float, s: float) -> "PlacedBars":
        """One layer of other bars in the same place."""
        if self.central:
            return PlacedBars(self.d_1 - phi / 2, phi, s, self.d_1, bar_area(d_s=phi, s=2 * s), central=True)
        return one_layer(self.c, phi, s)

    @property
    def layer_area(self) -> float:
        return 2 * self.A_s if self.central else self.A_s

    def leaves_room_for(self, phi: float, h: float) -> bool:
        """Whether bars of this diameter fit in the same place, at both faces."""
        return self.central or 2 * (self.c + phi) <= h


class BarGroup(Struct, frozen=True):
    """Bars of one diameter at one depth. `pitch` is the width that each serves."""

    phi: float
    pitch: float
    depth: float
    outer: bool

    @property
    def area(self) -> float:
        return bar_area(d_s=self.phi, s=self.pitch)


@formula(cite.GEOMETRY, "d_1", "mm", "Axis distance of the bars", "Achsabstand der Bewehrung")
def axis_distance(*, c: float, phi: float) -> float:
    return c + phi / 2


@formula(cite.GEOMETRY, "a_s", "cm²/m", "Area of the bars, per metre of width", "Querschnitt der Stäbe je Meter Breite")
def counted_area(*, n: int, phi: float, b: float) -> float:
    return 10 * n * pi * phi**2 / (4 * b)


@formula(cite.GEOMETRY, "A_s", "cm²/m", "Area of all bars", "Querschnitt aller Stäbe")
def total_area(*, a_s: list[float]) -> float:
    return sum(a_s)


@formula(cite.GEOMETRY, "d_1", "mm", "Centroid of the bars", "Schwerpunkt der Bewehrung")
def centroid(*, ad: list[float], A_s: float) -> float:
    return sum(ad) / A_s


@formula(cite.DECISION, "A_s", "cm²/m", "Half of the central layer", "Hälfte der mittigen Lage")
def central_share(*, A_s_tot: float) -> float:
    return A_s_tot / 2


@formula(cite.DECISION, "c", "mm", "Greater cover of the central layer", "Größere Betondeckung der mittigen Lage")
def central_cover(*, h: float, c: float, phi: float) -> float:
    return h - c - phi


def one_layer(c: float, phi: float, s: float) -> PlacedBars:
    return PlacedBars(c, phi, s, axis_distance(c=c, phi=phi), bar_area(d_s=phi, s=s))


def spacing_for(phi: float, A_s: float) -> float:
    return bar_area(d_s=phi, s=1) / A_s


def diameter_for(s: float, A_s: float) -> float:
    return float((4 * A_s * s / (10 * pi)) ** 0.5)


def spacing_pointer(face: Ec2Face, pointer: str = "") -> str:
    return f"{pointer}/{'bar_count' if face.bar_count else 'bar_spacing_mm'}"


def is_central(groups: Sequence[BarGroup], h: float) -> bool:
    return all(group.depth + group.phi / 2 > h / 2 for group in groups)


def mirrored_bars(
    sheet: Worksheet, face: Ec2Face, h: float, width: float | None, mixing: Text | None = None
) -> PlacedBars:
    """What each face has in centric tension: these bars, or half of them if they are one central layer."""
    bars = bars_of(sheet, face, "", width, mixing)
    if not is_central(groups_of(face, width), h):
        return bars
    sheet.warn(wording.ONE_CENTRAL_LAYER, "/cover_mm")
    sheet.decide(wording.CENTRAL_LAYER)
    c = sheet.step(central_cover)(h=h, c=bars.c, phi=face.bar_diameter_mm)
    return PlacedBars(c, bars.phi, bars.s, h / 2, sheet.step(central_share)(A_s_tot=bars.A_s), central=True)


def reach_of(groups: Sequence[BarGroup]) -> float:
    return max(group.depth + group.phi / 2 for group in groups)


def groups_of(face: Ec2Face, width: float | None) -> list[BarGroup]:
    groups = []
    for bars in listed_bars(face):
        phi = bars.bar_diameter_mm
        pitch = bars.bar_spacing_mm or (width or 0) / (bars.bar_count or 1)
        depth = bars.axis_distance_mm or axis_distance(c=face.cover_mm, phi=phi)
        groups.append(BarGroup(phi, pitch, depth, outer=depth - phi / 2 < face.cover_mm + face.bar_diameter_mm))
    return groups


def bars_of(
    sheet: Worksheet, face: Ec2Face, pointer: str, width: float | None, mixing: Text | None = None
) -> PlacedBars:
    """`mixing` is the edition's clause for the equivalent diameter."""
    groups, c = groups_of(face, width), face.cover_mm
    for group in groups:
        review_cover(sheet, round(group.depth - group.phi / 2, 6), group.phi, f"{pointer}/cover_mm")
    if _is_crowded(groups, face, width):
        sheet.warn(wording.CROWDED, spacing_pointer(face, pointer))
    s = _outer_spacing([group for group in groups if group.outer], face, width)
    if face.bar_count:
        sheet.decide(wording.COUNTED_BARS)
    if face.bar_count or face.additional_bars:
        sheet.state(_SPACING, s)
    if face.bar_count and width:
        areas = [sheet.step(counted_area)(n=round(width / group.pitch), phi=group.phi, b=width) for group in groups]
    else:
        areas = [sheet.step(bar_area)(d_s=group.phi, s=group.pitch) for group in groups]
    if len(groups) == 1:
        return PlacedBars(c, groups[0].phi, s, sheet.step(axis_distance)(c=c, phi=groups[0].phi), areas[0])
    sheet.decide(wording.MIXED_BARS)
    A_s = sheet.step(total_area)(a_s=areas)
    d_1 = sheet.step(centroid)(ad=[group.area * group.depth for group in groups], A_s=A_s)
    return PlacedBars(c, mean_diameter(sheet, groups, mixing), s, d_1, A_s)


def mean_diameter(sheet: Worksheet, groups: Sequence[BarGroup], clause: Text | None) -> float:
    if len({group.phi for group in groups}) == 1:
        return groups[0].phi
    per_metre = [1000 / group.pitch * group.phi for group in groups]
    squares = [term * group.phi for term, group in zip(per_metre, groups, strict=True)]
    return sheet.step(formulas.equivalent_diameter, clause)(nØ2=squares, nØ=per_metre)


def listed_bars(face: Ec2Face) -> list[Ec2Bars]:
    return [Ec2Bars(face.bar_diameter_mm, face.bar_spacing_mm, face.bar_count), *(face.additional_bars or ())]


def _outer_spacing(outer: Sequence[BarGroup], face: Ec2Face, width: float | None) -> float:
    if face.bar_count and width:
        count = round(sum(width / group.pitch for group in outer))
        return (width - 2 * face.cover_mm - face.bar_diameter_mm) / (count - 1) if count > 1 else width
    finest = min(group.pitch for group in outer)
    return finest / sum(group.pitch == finest for group in outer)


def _is_crowded(groups: Sequence[BarGroup], face: Ec2Face, width: float | None) -> bool:
    for one, other in combinations(groups, 2):
        gap, thicker = abs(one.depth - other.depth) - (one.phi + other.phi) / 2, max(one.phi, other.phi)
        if 0 <= gap < least_spacing_mm(thicker) - thicker - 1e-9:
            return True
    return any(filled_share(group, groups, face, width, clear=True) > 1 + 1e-9 for group in groups)


def filled_share(
    group: BarGroup, groups: Sequence[BarGroup], face: Ec2Face, width: float | None, *, clear: bool
) -> float:
    """How much of the width the layer of `group` takes up, with or without the clear distances."""
    layer = [other for other in groups if abs(other.depth - group.depth) < (other.phi + group.phi) / 2]
    share = sum((least_spacing_mm(other.phi) if clear else other.phi) / other.pitch for other in layer)
    if face.bar_count and width:
        last_gap = least_spacing_mm(group.phi) - group.phi if clear else 0
        share += (2 * face.cover_mm - last_gap) / width
    return share
