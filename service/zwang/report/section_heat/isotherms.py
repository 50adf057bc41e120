"""Draws temperatures in a cross-section, to scale, as coloured bands between isotherms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import ceil, floor, inf
from typing import TYPE_CHECKING

from zwang.core.language import Language, format_number
from zwang.report import svg
from zwang.report.axes import tick_step
from zwang.report.svg import INK, MUTED, PAPER, Point
from zwang.section_heat.shapes import Rect

if TYPE_CHECKING:
    from zwang.section_heat.grid import Array
    from zwang.section_heat.surfaces import Patch

# From cold to warm, in red, green and blue. Black text can be read on all of them.
_COLD_TO_WARM = ((86, 140, 200), (165, 205, 230), (250, 248, 215), (252, 185, 110), (226, 88, 62))
_MOST_BANDS, _LEAST_SPAN_K = 20, 2.0
_UNSEEN = 0.25  # pixels
_WIDTH, _LEFT, _RIGHT, _SMALL = 760.0, 50.0, 24.0, 11.0


@dataclass(frozen=True)
class Tag:
    """A text at a point of the section."""

    across_m: float
    upwards_m: float
    text: str


@dataclass(frozen=True)
class IsothermPanel:
    title: str
    patches: Sequence["Patch"]
    outlines: Sequence[Rect]
    tags: Sequence[Tag] = ()
    """In order of importance. One that finds no room is left out."""


@dataclass(frozen=True)
class _View:
    """From metres in the window to places in the picture."""

    window: Rect
    scale: float
    left: float
    top: float

    def __call__(self, across_m: float, upwards_m: float) -> Point:
        across, down = across_m - self.window.left, self.window.top - upwards_m
        return self.left + across * self.scale, self.top + down * self.scale


def isotherm_picture(
    title: str,
    panels: Sequence[IsothermPanel],
    window: Rect,
    *,
    key: str,
    language: Language,
    subtitle: str = "",
    notes: Sequence[str] = (),
    most_height: float = 480,
) -> str:
    """The panels are stacked, show the same window of the section, and share the colours that `key` names."""
    from zwang.section_heat.isotherms import within

    panels = [replace(panel, patches=within(panel.patches, window)) for panel in panels]
    room = _WIDTH - _LEFT - _RIGHT
    scale = min(room / window.width, most_height / window.height)
    levels = _levels([patch for panel in panels for patch in panel.patches])
    parts, top = svg.headline(_LEFT, 8.0 if title else 4.0, room, title, subtitle)
    for panel in panels:
        if panel.title:
            top += 26
            parts.append(svg.text(_LEFT, top, svg.shortened(panel.title, room / 1.08), font_weight="bold"))
        view = _View(window, scale, _LEFT + (room - scale * window.width) / 2, top + 10)
        parts += [_section(panel, levels, view), *_axes(view, language), *_tags(panel.tags, view)]
        top = view.top + scale * window.height + 20
    parts += [svg.label(_LEFT, top + 18, key, _SMALL), *_colour_bar(levels, top + 24, room, language)]
    top += 56
    for row in (row for note in notes for row in svg.wrapped(note, room, _SMALL)):
        top += 15
        parts.append(svg.label(_LEFT, top, row, _SMALL, fill=MUTED))
    return svg.document(_WIDTH, top + 10, title or key, parts)


def _levels(patches: Sequence["Patch"]) -> list[float]:
    low = min(float(patch.temperatures.min()) for patch in patches)
    high = max(float(patch.temperatures.max()) for patch in patches)
    step = tick_step(max(high - low, _LEAST_SPAN_K), _MOST_BANDS)
    first = floor(low / step + 1e-6)
    return [count * step for count in range(first, max(ceil(high / step - 1e-6), first + 1) + 1)]


def _colours(levels: Sequence[float]) -> list[str]:
    colours, bands = [], len(levels) - 1
    for band in range(bands):
        place = (band + 0.5) / bands * (len(_COLD_TO_WARM) - 1)
        colder, warmer = _COLD_TO_WARM[int(place)], _COLD_TO_WARM[int(place) + 1]
        colours.append(
            "#" + "".join(f"{round(a + place % 1 * (b - a)):02x}" for a, b in zip(colder, warmer, strict=True))
        )
    return colours


def _section(panel: IsothermPanel, levels: Sequence[float], view: _View) -> str:
    from zwang.report.section_heat.thinning import thinned
    from zwang.section_heat.isotherms import areas_above, isotherms_of

    def path(lines: Sequence["Array"]) -> str:
        unseen = _UNSEEN / view.scale
        placed = ([view(*point) for point in thinned(line, unseen, unseen)] for line in lines)
        return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line) for line in placed)

    # From cold to warm, each colour is painted over the last. One path for all tiles leaves no hairline between them.
    layers: list[list[Array]] = [[] for _ in levels[1:]]
    for patch in panel.patches:
        for layer, rings in zip(layers, areas_above(patch, [-inf, *levels[1:-1]]), strict=True):
            layer += rings
    drawn = [
        svg.element("path", d=path(rings), fill=colour, fill_rule="evenodd")
        for colour, rings in zip(_colours(levels), layers, strict=True)
        if rings
    ]
    lines = [line for patch in panel.patches for line in isotherms_of(patch, levels[1:-1])]
    drawn.append(svg.element("path", d=path(lines), fill="none", stroke=INK, stroke_width=0.4, stroke_opacity=0.55))
    for rect in panel.outlines:
        size = rect.width * view.scale, rect.height * view.scale
        drawn.append(svg.rectangle(*view(rect.left, rect.top), *size, fill="none", stroke=INK, stroke_width=1.1))
    return svg.clipped(view.left, view.top, view.window.width * view.scale, view.window.height * view.scale, drawn)


def _axes(view: _View, language: Language) -> Iterator[str]:
    window, step = view.window, tick_step(45 / view.scale, 1)
    (left, bottom), (right, top) = view(window.left, window.bottom), view(window.right, window.top)
    yield svg.polyline([(left, top), (left, bottom), (right, bottom)], stroke=MUTED)
    for count in range(ceil(window.left / step), floor(window.right / step) + 1):
        x = view(count * step, 0)[0]
        yield svg.line(x, bottom, x, bottom + 4, stroke=MUTED)
        yield svg.text(x, bottom + 16, _number(count * step, language) + " m", _SMALL, text_anchor="middle", fill=MUTED)
    for count in range(ceil(window.bottom / step), floor(window.top / step) + 1):
        y = view(0, count * step)[1]
        yield svg.line(left - 4, y, left, y, stroke=MUTED)
        yield svg.text(left - 7, y + 4, _number(count * step, language) + " m", _SMALL, text_anchor="end", fill=MUTED)


def _tags(tags: Sequence[Tag], view: _View) -> Iterator[str]:
    taken: list[tuple[float, float, float]] = []
    window = view.window
    for tag in tags:
        if not (window.left <= tag.across_m <= window.right and window.bottom <= tag.upwards_m <= window.top):
            continue
        x, y = view(tag.across_m, tag.upwards_m)
        text = svg.shortened(tag.text, 150, _SMALL)
        width = svg.text_width(text, _SMALL) + 4
        yield svg.circle(x, y, 2.5, fill=INK, stroke=PAPER)
        for left, base in [(left, y + drop) for drop in (4, -8, 16) for left in (x + 6, x - 6 - width)]:
            apart = (abs(base - b) >= 14 or left >= a + w or a >= left + width for a, b, w in taken)
            if 0 <= left <= _WIDTH - width and all(apart):
                taken.append((left, base, width))
                yield svg.rectangle(left, base - 10.5, width, 14, fill=PAPER, fill_opacity=0.75, rx=2)
                yield svg.text(left + width / 2, base, text, _SMALL, text_anchor="middle")
                break


def _colour_bar(levels: Sequence[float], top: float, room: float, language: Language) -> Iterator[str]:
    width = min(room / (len(levels) - 1), 48)
    places = [_LEFT + count * width for count in range(len(levels))]
    for (left, _), colour in zip(pairwise(places), _colours(levels), strict=True):
        yield svg.rectangle(left, top, width, 12, fill=colour, stroke=MUTED, stroke_width=0.5)
    for x, level in zip(places, levels, strict=True):
        yield svg.text(x, top + 25, _number(level, language), _SMALL, text_anchor="middle", fill=MUTED)


def _number(value: float, language: Language) -> str:
    return format_number(value, language).replace("-", "−")
