"""Below the elevation: a row for each face with additional bars, which shows where they begin and end."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil, floor
from typing import NamedTuple

from zwang.core.language import Language, Text
from zwang.massive.blocks.model import DesignedBlock
from zwang.report import svg
from zwang.report.blocks.stretches import BarStretch
from zwang.report.blocks.whole import Whole
from zwang.report.design.designed import alike, by_layer, face_name, provided_bars
from zwang.report.design.section.labels import Spelling
from zwang.report.design.section.layout import HIGHEST
from zwang.report.design.section.pictures import Picture
from zwang.report.design.section.shapes import ADDED, RED
from zwang.report.design.section.view import MARGIN, WIDTH
from zwang.report.rounding import plain
from zwang.report.svg import GRID, INK, MUTED

_TITLE = Text("Additional bars", "Zulagen")
_UNPLACED = Text("place not given", "Lage nicht angegeben")
_KEY = Text(
    "Each band names all the bars of its face where it needs them, without laps. Dark bands lie at a jump, a joint or "
    "a recess, take the place of the face's other bars, and give their stations in m. Red: the bars fail.",
    "Jedes Band nennt alle Stäbe seiner Seite, wo sie benötigt werden, ohne Übergreifungen. Dunkle Bänder liegen an "
    "einem Sprung, einer Fuge oder Aussparung, ersetzen dort die übrige Bewehrung der Seite und nennen ihre Stationen "
    "in m. Rot: nicht erfüllt.",
)
_LEFT, _RIGHT, _SIZE, _LANE, _TOP = 210.0, WIDTH - 24.0, 9.0, 13.0, 56.0
_LINE, _APART = 10.0, 14.0
_PALE = "#f8dff1"


class _Band(NamedTuple):
    from_m: float
    to_m: float
    bars: str
    is_local: bool
    is_placed: bool
    fails: bool


_Row = tuple[str, list[_Band]]
_Scale = Callable[[float], float]


def additional_charts(
    whole: Whole, runs: list[list[DesignedBlock]], stretches: list[BarStretch], spell: Spelling
) -> list[Picture]:
    """For each run of blocks, as many as it takes to fit on pages."""
    by_block = {same[0].block.id: same for same in alike(stretches, lambda one: one.block.id)}
    pictures: list[Picture] = []
    for run in runs:
        own = [one for block in run for one in by_block.get(block.id, ())]
        pictures += _pages(run, list(_rows(own, whole.language, spell)), whole.language, spell)
    if pictures:
        drawn, y = pictures.pop()
        for row in svg.wrapped(_KEY.of(whole.language), WIDTH - 2 * MARGIN, 11):
            drawn.append(svg.text(MARGIN, y := y + 15, row, 11, fill=MUTED))
        pictures.append(Picture(drawn, y + 10))
    return pictures


def _rows(stretches: list[BarStretch], language: Language, spell: Spelling) -> Iterator[_Row]:
    """Members that have the same bands on a face, such as mirror images, share its row."""

    def name(one: BarStretch) -> str:
        recess = one.face.key.recess
        return face_name(one.face, language) + (f": {spell(recess)}" if recess else "")

    faces = alike(sorted(stretches, key=lambda one: one.part.number), lambda one: (one.part.member.id, name(one)))
    banded = [(same[0], _bands(same, language)) for same in faces]
    for same in alike(banded, lambda pair: (name(pair[0]), *pair[1])):
        yield f"{', '.join(spell(one.part.member.id) for one, _ in same)} · {name(same[0][0])}", same[0][1]


def _bands(stretches: list[BarStretch], language: Language) -> list[_Band]:
    """The same bars on both sides of a joint between blocks are one band."""
    bands: list[_Band] = []
    for one in sorted(stretches, key=lambda one: (one.is_local, one.from_m)):
        band = _Band(one.from_m, one.to_m, provided_bars(one.face, language), one.is_local, one.is_placed, one.fails)
        if bands and bands[-1][2:] == band[2:] and bands[-1].to_m >= band.from_m:
            band = band._replace(from_m=bands.pop().from_m)
        bands.append(band)
    return bands


def _pages(run: Sequence[DesignedBlock], rows: list[_Row], language: Language, spell: Spelling) -> Iterator[Picture]:
    start, end = run[0].placed.block.from_m, run[-1].placed.block.to_m

    def x(station_m: float) -> float:
        return _LEFT + (min(max(station_m, start), end) - start) / (end - start) * (_RIGHT - _LEFT)

    drawn, y = list[str](), _TOP
    for title, bands in rows:
        shapes, height = _drawn(bands, x, language)
        lines = svg.wrapped(title, _LEFT - MARGIN - 4, _SIZE)
        shapes += [svg.text(MARGIN, 11 + _LINE * number, line, _SIZE) for number, line in enumerate(lines)]
        height = max(height, _LINE * len(lines) + 5)
        if drawn and y + height > HIGHEST:
            yield Picture([*_grid(run, x, y, language, spell), *drawn], y + 6)
            drawn, y = [], _TOP
        rule = svg.line(MARGIN, height, _RIGHT, height, stroke=GRID)
        drawn.append(svg.lowered(y, [*shapes, rule]))
        y += height
    if drawn:
        yield Picture([*_grid(run, x, y, language, spell), *drawn], y + 6)


def _grid(run: Sequence[DesignedBlock], x: _Scale, bottom: float, language: Language, spell: Spelling) -> Iterator[str]:
    yield svg.text(MARGIN, _TOP - 20, _TITLE.of(language), font_weight="bold")
    places = [block.placed.block for block in run]
    for place in places:
        left, right = x(place.from_m), x(place.to_m)
        name = svg.shortened(spell(place.id), (right - left - 2) / 1.04, _SIZE)
        yield svg.text((left + right) / 2, _TOP - 20, name, _SIZE, text_anchor="middle", font_weight="bold")
    for station in (*(place.from_m for place in places), places[-1].to_m):
        yield svg.text(x(station), _TOP - 7, plain(station, language), _SIZE, text_anchor="middle", fill=MUTED)
        yield svg.line(x(station), _TOP - 4, x(station), bottom, stroke=GRID)


def _drawn(bands: list[_Band], x: _Scale, language: Language) -> tuple[list[str], float]:
    """Bands over whole blocks hold their labels. Local ones lie below them, in as many lanes as their labels need."""
    drawn, top = list[str](), 2.0
    if whole := {band: _fitted(band.bars, x(band.to_m) - x(band.from_m)) for band in bands if not band.is_local}:
        height = _LINE * max(map(len, whole.values())) + 1
        for band, lines in whole.items():
            middle, first = (x(band.from_m) + x(band.to_m)) / 2, top + (height - _LINE * len(lines)) / 2
            drawn.append(_band(band, x, top, height))
            drawn += (_text(band, middle, first + _LINE * number, line) for number, line in enumerate(lines))
        top += height + 2
    lanes: list[float] = []
    for band in (band for band in bands if band.is_local):
        left, right, text = x(band.from_m), x(band.to_m), _label(band, language)
        width = svg.text_width(text, _SIZE)
        at = right + 3 if right + 3 + width <= _RIGHT else max(left - 3 - width, _LEFT)
        if not band.is_placed and width <= right - left:
            at = (left + right - width) / 2
        lane = next((number for number, end in enumerate(lanes) if end <= min(left, at)), len(lanes))
        lanes[lane : lane + 1] = [max(right, at + width) + _APART]
        drawn += [_band(band, x, top + _LANE * lane, _LINE + 1), _text(band, at + width / 2, top + _LANE * lane, text)]
    return drawn, top + _LANE * len(lanes)


def _fitted(bars: str, room: float) -> list[str]:
    return [bars] if svg.text_width(bars, _SIZE) <= room else by_layer(bars)


def _band(band: _Band, x: _Scale, top: float, height: float) -> str:
    left, colour = x(band.from_m), RED if band.fails else ADDED
    fill, dashes = (colour if band.is_local else _PALE, None) if band.is_placed else ("none", "3 2")
    look: dict[str, svg.Attribute] = {"fill": fill, "stroke": colour, "stroke_width": 0.7, "stroke_dasharray": dashes}
    return svg.rectangle(left, top, max(x(band.to_m) - left, 1), height, class_="band", **look)


def _text(band: _Band, middle: float, top: float, text: str) -> str:
    return svg.text(middle, top + 8.5, text, _SIZE, text_anchor="middle", fill=RED if band.fails else INK)


def _label(band: _Band, language: Language) -> str:
    if not band.is_placed:
        return f"{band.bars}: {_UNPLACED.of(language)}"
    # Outwards, so that no band reads shorter than it is.
    ends = floor(round(100 * band.from_m, 6)) / 100, ceil(round(100 * band.to_m, 6)) / 100
    return f"{band.bars}: {' … '.join(plain(end, language) for end in ends)}"
