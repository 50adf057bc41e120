"""Draws members with their culverts, recesses, chords and bars, and their labels."""

from collections.abc import Iterator
from itertools import pairwise
from math import dist

from zwang.massive.model import Member
from zwang.massive.schema.quantities import Zone
from zwang.report import svg
from zwang.report.design.designed import Designed, Part, alike, has_additional
from zwang.report.design.section.labels import MemberLabel, drawn_recesses
from zwang.report.design.section.view import ROW, SIZE, Frame, View
from zwang.report.svg import INK, MUTED, PAPER

RED = "#b3261e"
CONCRETE, OUT_OF_SCOPE, CHORD, STEEL = "#e4e7eb", "#f9d4d0", "#f6c667", "#0b5394"
ADDED = "#c2189b"
_TAG_RADIUS, _HATCH = 8.5, 9.0
_PITCH, _MESH_PITCH = 6, 9


def rectangle(box: Frame, **attributes: svg.Attribute) -> str:
    return svg.rectangle(box.left, box.top, box.width, box.height, **attributes)


def members(design: Designed, parts: list[Part], view: View) -> Iterator[str]:
    late = design.model.structure.late
    below = {upper.id: lower for lifts in design.model.structure.walls for lower, upper in pairwise(lifts)}
    for part in parts:
        member, solids = part.member, view.solids(part.member)
        for box in solids:
            if member.existing:
                yield hatched(box)
            else:
                yield rectangle(box, fill=CONCRETE if part.in_scope else OUT_OF_SCOPE)
            chords = dict(_chords(part, box, view, late.chord_depth_m if late else None))
            yield from (rectangle(band, fill=CHORD, class_="chord") for band in chords.values())
            yield rectangle(box, fill="none", stroke=INK, stroke_width=1.1, class_="member")
            yield from () if member.existing else _main_bars(part, box, chords, _sides(member, box is solids[0]))
        if member.void:
            yield culvert(solids[0]._replace(left=solids[0].right, right=solids[1].left))
        if member.bridges_m and not member.existing:
            left, right = view.solids(below[member.id])
            y = left.top - _inset(solids[0])
            yield from _row(part, "soffit", left.right, y, right.left, y)
        yield from () if member.existing else _free_bars(part, view)
        yield from _recesses(member, view)
    for part in parts:
        yield from _tag(part, max(view.solids(part.member), key=lambda box: box.width))


def hatched(box: Frame, class_: str = "existing") -> str:
    """Lines at 45°, cut to the box, so that no pattern needs an id."""
    strokes = []
    for count in range(1, int((box.width + box.height) / _HATCH) + 1):
        reach = count * _HATCH
        x1, y1 = box.left + max(0.0, reach - box.height), box.top + min(reach, box.height)
        x2, y2 = box.left + min(reach, box.width), box.top + max(0.0, reach - box.width)
        strokes.append(f"M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}")
    return svg.element("path", d="".join(strokes), stroke=MUTED, stroke_width=0.5, fill="none", class_=class_)


def culvert(box: Frame) -> str:
    cross = f"M{box.left:.2f} {box.top:.2f}L{box.right:.2f} {box.bottom:.2f}"
    cross += f"M{box.left:.2f} {box.bottom:.2f}L{box.right:.2f} {box.top:.2f}"
    return svg.element("path", d=cross, stroke=MUTED, stroke_width=0.6, fill="none", class_="culvert")


def recess(box: Frame) -> str:
    return rectangle(box, fill="none", stroke=INK, stroke_width=0.7, stroke_dasharray="4 3", class_="recess")


def bars(x1: float, y1: float, x2: float, y2: float, pitch: int = _PITCH) -> str:
    """Longitudinal bars run through the section, so they show as dots."""
    dots = f"0.01 {pitch}"
    return svg.line(x1, y1, x2, y2, stroke=STEEL, stroke_width=2.4, stroke_linecap="round", stroke_dasharray=dots)


def gaps(x1: float, y1: float, x2: float, y2: float) -> list[svg.Point]:
    """Midway between the dots of `bars` at the pitch of a mesh."""
    length, pitch = dist((x1, y1), (x2, y2)), _MESH_PITCH + 0.01
    shares = ((count + 0.5) * pitch / length for count in range(int(length / pitch + 0.5)))
    return [(x1 + share * (x2 - x1), y1 + share * (y2 - y1)) for share in shares]


def added(points: list[svg.Point]) -> str:
    """Crosses, so that a print in black and white tells them from the dots."""
    crosses = "".join(f"M{x - 1.5:.1f} {y - 1.5:.1f}l3 3m0-3l-3 3" for x, y in points)
    return svg.element("path", d=crosses, stroke=ADDED, stroke_width=1, fill="none", class_="additional")


def _additional(part: Part, zone: Zone, points: list[svg.Point]) -> Iterator[str]:
    """In every gap or in every second one, as in the outermost layer that has any."""
    faces = (face for face in part.faces if (face.key.zone, face.key.direction) == (zone, "longitudinal"))
    for layer in (layer for face in faces if face.check for layer in face.check.layers):
        if layer.additional and points:
            yield added(points[:: round(layer.additional.bar_spacing_mm / layer.bar_spacing_mm)])
            return


def _pitch(part: Part) -> int:
    return _MESH_PITCH if any(map(has_additional, part.faces)) else _PITCH


def _row(part: Part, zone: Zone, x1: float, y1: float, x2: float, y2: float) -> Iterator[str]:
    yield bars(x1, y1, x2, y2, _pitch(part))
    yield from _additional(part, zone, gaps(x1, y1, x2, y2))


def axis(left: float, right: float, y: float) -> str:
    return svg.line(left, y, right, y, stroke=RED, stroke_width=0.8, stroke_dasharray="12 3 2 3")


def ground(left: float, right: float, y: float) -> Iterator[str]:
    yield svg.line(left, y, right, y, stroke=INK, stroke_width=1.1)
    for x in range(round(left) + 8, round(right) + 1, 8):
        yield svg.line(x, y, x - 8, y + 8, stroke=MUTED, stroke_width=0.6)


def chord_edges(part: Part) -> Iterator[str]:
    """The edges of a member that carry a tension chord of late restraint."""
    for need in (face.need for face in part.faces):
        if need.restraint and need.key.direction == "longitudinal":
            if need.key.zone in ("top_chord", "bottom_chord"):
                yield need.key.zone.removesuffix("_chord")
            elif need.key.zone in ("top", "bottom") and need.restraint.late_stress_mpa:
                yield need.key.zone


def _chords(part: Part, box: Frame, view: View, depth_m: float | None) -> Iterator[tuple[str, Frame]]:
    token = min(16.0, box.height * 0.3)
    for edge in chord_edges(part):
        band = box._replace(bottom=box.top + token) if edge == "top" else box._replace(top=box.bottom - token)
        if edge == "top" and depth_m and part.member.kind == "lift":
            band = box._replace(bottom=min(box.bottom, view.y(part.member.wall_top_m - depth_m)))
        yield edge, band


def _inset(box: Frame) -> float:
    return min(4.5, box.width / 4, box.height / 4)


def _sides(member: Member, is_first: bool) -> Zone:
    return "sides" if member.void is None else "left_leg" if is_first else "right_leg"


def _main_bars(part: Part, box: Frame, chords: dict[str, Frame], sides: Zone) -> Iterator[str]:
    if (inset := _inset(box)) < 2:
        return
    left, top, right, bottom = box.left + inset, box.top + inset, box.right - inset, box.bottom - inset
    if part.member.kind != "lift":
        is_slab = part.member.kind == "slab"
        yield from _row(part, "top" if is_slab else "faces", left, top, right, top)
        yield from _row(part, "bottom" if is_slab else "faces", left, bottom, right, bottom)
        return

    def zone_at(point: svg.Point) -> Zone:
        edges = [edge for edge, band in chords.items() if band.top <= point[1] <= band.bottom]
        return "top_chord" if "top" in edges else "bottom_chord" if edges else sides

    for x in (left, right):
        yield bars(x, top, x, bottom, _pitch(part))
        for points in alike(gaps(x, top, x, bottom), zone_at):
            yield from _additional(part, zone_at(points[0]), points)
    if any(face.key.zone == "crown" for face in part.faces):
        yield from _row(part, "crown", left, top, right - 3, top)


def _free_bars(part: Part, view: View) -> Iterator[str]:
    """Those of its ledge and its underside. The side bars already mark each corner."""
    box = view.box(member := part.member)
    inset = _inset(box)
    levels: dict[Zone, float] = {"ledge": box.top + inset, "underside": box.bottom - inset}
    for (zone, y), spans in zip(levels.items(), (member.ledge, member.underside), strict=True):
        for left, right in ((view.x(left), view.x(right)) for left, right in spans):
            half = (right - left) / 2
            yield from _row(part, zone, left + min(inset, half), y, right - min(inset / 2, half), y)


def _recesses(member: Member, view: View) -> Iterator[str]:
    for side, depth_m, bottom_m, top_m in drawn_recesses(member):
        box, depth = view.box(member)._replace(top=view.y(top_m), bottom=view.y(bottom_m)), depth_m * view.scale
        yield recess(box._replace(right=box.left + depth) if side == "left" else box._replace(left=box.right - depth))


def _tag(part: Part, box: Frame) -> Iterator[str]:
    (x, y), number = box.middle, str(part.number)
    room = min(box.width, box.height)
    size = min(SIZE, box.width / (0.6 * len(number) + 0.4), 0.75 * room)
    if room >= 2 * _TAG_RADIUS + 2 and len(number) < 3:
        yield svg.circle(x, y, _TAG_RADIUS, fill=PAPER, stroke=INK, stroke_width=0.7)
    if size >= 5:
        yield svg.text(x, y + 0.35 * size, number, size, text_anchor="middle", font_weight="bold")


def leader(points: list[svg.Point]) -> Iterator[str]:
    yield svg.polyline(points, stroke=INK, stroke_width=0.6)
    yield svg.circle(*points[-1], 1.8, fill=INK)


def label(content: MemberLabel, box: Frame) -> Iterator[str]:
    amounts_end, bars_start, _ = content.columns
    left, y = box.left + 1, box.top + ROW - 3
    yield rectangle(box, fill=PAPER, class_="label")
    yield svg.text(left, y, content.title, SIZE, font_weight="bold")
    for line in content.lines:
        y += ROW
        yield svg.text(left, y, line.face, SIZE, fill=RED if line.fails else MUTED)
        colour = RED if line.fails else STEEL
        yield svg.text(box.left + amounts_end, y, line.steel, SIZE, text_anchor="end", font_weight="bold", fill=colour)
        yield svg.text(box.left + bars_start, y, line.bars, SIZE, fill=RED if line.fails else None)
    for text in content.notes:
        y += ROW
        yield svg.text(left, y, text, SIZE, fill=MUTED, font_style="italic")
