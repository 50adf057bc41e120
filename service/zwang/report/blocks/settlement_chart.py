"""The trough or the moments along some blocks, and the stresses that they cause."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from zwang.core.language import Text
from zwang.massive.blocks.model import DesignedBlock
from zwang.report.axes import Axis
from zwang.report.blocks import wording
from zwang.report.blocks.whole import Whole
from zwang.report.line_chart import COLOURS, Panel, Region, Rule, Series
from zwang.report.svg import INK, Point

_DOWNWARDS = Text("Change of level", "Höhenänderung")
_MOMENTS = Text("Bending moment from settlement, sagging positive", "Biegemoment aus Setzung, Muldenlage positiv")
_TROUGH = Text("Settlement trough", "Setzungsmulde")
_STRESSES = Text("Tension from settlement in the chords", "Zugspannung aus Setzung in den Zugbändern")
_BOTTOM = Text("bottom, in sagging", "unten, in Muldenlage"), Text("taken at the bottom", "unten angesetzt")
_TOP = Text("top, in hogging", "oben, in Sattellage"), Text("taken at the top", "oben angesetzt")
_HEIGHT, _MOST_MARKERS = 120.0, 120


def settlement_panels(whole: Whole, blocks: Sequence[DesignedBlock]) -> Iterator[Panel]:
    language, bending = whole.language, whole.model.bending
    start, end = blocks[0].placed.block.from_m, blocks[-1].placed.block.to_m
    x = Axis(f"{wording.STATION.of(language)} [m]", start, end)
    joints = [Rule(block.placed.block.from_m, vertical=True) for block in blocks[1:]]
    if bending and (trough := bending.trough):
        pieces = pairwise((point.station_m, -point.settlement_mm) for point in trough.curve)
        curve = [point for piece in pieces if piece[1][0] > start and piece[0][0] < end for point in piece]
        given = [(one.station_m, -one.settlement_mm) for one in trough.points if start <= one.station_m <= end]
        series = [Series(wording.FITTED.of(language), list(dict.fromkeys(curve)), INK)]
        if given:
            few = len(given) <= _MOST_MARKERS
            series.append(Series(wording.GIVEN.of(language), given, COLOURS[2], line=not few, markers=few, width=0.8))
        y = Axis(f"{_DOWNWARDS.of(language)} [mm]")
        yield Panel(x, y, series, rules=joints, title=_TROUGH.of(language), height=_HEIGHT)
    elif bending:
        series = [Series("", bending.line.between(start, end), INK)]
        yield Panel(x, Axis("M [MN·m]"), series, rules=joints, title=_MOMENTS.of(language), height=_HEIGHT)
    if any(block.settlement_bottom_mpa or block.settlement_top_mpa for block in whole.blocks):
        highest = max(max(block.settlement_bottom_mpa, block.settlement_top_mpa) for block in whole.blocks)
        series, regions = [], []
        for sign, (name, as_taken), colour in ((1, _BOTTOM, COLOURS[0]), (-1, _TOP, COLOURS[1])):
            along = [point for block in blocks for point in _stress_along(block, sign)]
            regions.append(Region([(start, 0.0), *along, (end, 0.0)], name.of(language), colour))
            taken = [(at, _taken(block, sign)) for block in blocks for at in _ends(block)]
            series.append(Series(as_taken.of(language), taken, colour))
        y = Axis("σ_{set} [MPa]", 0.0, 1.1 * highest)
        yield Panel(x, y, series, rules=joints, regions=regions, title=_STRESSES.of(language), height=_HEIGHT)


def _ends(block: DesignedBlock) -> tuple[float, float]:
    return block.placed.block.from_m, block.placed.block.to_m


def _taken(block: DesignedBlock, sign: int) -> float:
    return block.settlement_bottom_mpa if sign > 0 else block.settlement_top_mpa


def _stress_along(block: DesignedBlock, sign: int) -> Iterator[Point]:
    """It follows the curvature, unless the block states its own settlement."""
    late, bending, taken = block.structure.late, block.bending, _taken(block, sign)
    applied = (late.sagging_curvature_per_m if sign > 0 else late.hogging_curvature_per_m) if late else None
    if not (bending and applied and applied == (bending.sagging_per_m if sign > 0 else bending.hogging_per_m)):
        yield from ((at, taken) for at in _ends(block))
        return
    stresses = [(station, sign * curvature / applied * taken) for station, curvature in bending.curvature]
    yield stresses[0][0], max(0.0, stresses[0][1])
    for (start, before), (end, after) in pairwise(stresses):
        if before * after < 0:
            yield start + (end - start) * before / (before - after), 0.0
        yield end, max(0.0, after)
