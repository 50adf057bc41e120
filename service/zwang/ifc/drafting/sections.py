"""Cuts a group into cross-sections: one for each set of elements that stand side by side along its axis."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise

from zwang.ifc import wording
from zwang.ifc.drafting.assembly import END_LAP_M, PARALLEL_DEG, Group, axes_of
from zwang.ifc.drafting.limits import range_fault
from zwang.ifc.drafting.placing import CrossSection
from zwang.ifc.geometry.box import CONTACT_M, ROUNDING_M, Direction, Span
from zwang.ifc.options import ReadingOptions
from zwang.ifc.reading.elements import Element
from zwang.ifc.wording import Finding, UnusableError
from zwang.massive.schema.structure import Slab

# A shorter stretch with members absent is a joint or a corner, and not another section.
LEAST_STRETCH_M = 1.0
# The least that /design takes.
LEAST_VOID_M = 0.5


@dataclass
class _Stretch:
    span: Span
    members: list[Element]
    thinner: list[float] = field(default_factory=list)
    """The lengths, before and after it, that have only some of its members."""


def sections_of(group: Group, options: ReadingOptions, refusals: dict[Element, Finding]) -> list[CrossSection]:
    """Why an element found no place in a section is noted in `refusals`. It may still find one in another."""
    chosen = Direction(*options.axis) if options.axis else None
    axes, sections = axes_of(group, chosen), []
    for axis in axes:
        # A slab in pours may be longer than any slab may be wide.
        if not group.base.is_wall and (fault := range_fault(Slab, width_m=group.base.box.span(axis.right).size)):
            refusals |= {item: fault for item in (group.base, *group.members) if item not in refusals}
            continue
        parallel = [element for element in group.members if _angle(element, axis) <= PARALLEL_DEG]
        found = _sections_along(group.base, parallel, axis, options, is_cross=axis is not axes[0])
        for section in found:
            refusals |= {element: reason for element, reason in section.refused.items() if element not in refusals}
        sections += [section for section in found if section.walls or not section.is_cross]
    if axis_given := axes[0] if axes else chosen:
        for element in (group.base, *group.members):
            if (angle := _angle(element, axis_given)) > PARALLEL_DEG:
                base = group.base if axes else "the option `axis_deg`"
                refusals.setdefault(element, wording.NOT_ALONG_AXIS(angle=angle, base=base))
    if any(section.is_cross for section in sections):
        for section in sections:
            section.findings.append(wording.CROSS_WALLS)
    return sections


def _angle(element: Element, axis: Direction) -> float:
    angle = axis.degrees_to(element.box.axis)
    return angle if element.is_wall else min(angle, 90 - angle)


def _sections_along(
    base: Element, members: list[Element], axis: Direction, options: ReadingOptions, *, is_cross: bool
) -> list[CrossSection]:
    sections: list[CrossSection] = []
    for stretch in _fullest_stretches(base, members, axis):
        empty = partial(CrossSection, base, axis, stretch.span.middle, options, is_cross=is_cross)
        section = _filled(empty, stretch.members, _legs_among(stretch.members, axis))
        if (absent := max(stretch.thinner)) > LEAST_STRETCH_M and len(section.placed) > 1:
            section.findings.append(wording.SECTION_CHANGES(size=absent))
        if sections and section.placed.keys() <= sections[-1].placed.keys():
            sections[-1].refused |= section.refused
            continue
        if sections and sections[-1].placed.keys() < section.placed.keys():
            section.refused |= sections.pop().refused
        sections.append(section)
    return sections


def _filled(
    empty: Callable[[], CrossSection], members: list[Element], culverts: list[list[tuple[Element, Element]]]
) -> CrossSection:
    section, right_legs = empty(), dict(pair for culvert in culverts for pair in culvert)
    for element in sorted(members, key=_placing_order):
        try:
            if element not in right_legs.values():
                section.place(element, right_legs.get(element))
        except UnusableError as error:
            section.refused[element] = error.reason
    # Legs whose bridging lift found no place are two walls after all.
    bridged = {lift.element for wall in section.walls for lift, above in pairwise(wall) if above.bridges(lift)}
    sound = [culvert for culvert in culverts if all(left in bridged for left, _ in culvert)]
    return section if len(sound) == len(culverts) else _filled(empty, members, sound)


def _placing_order(element: Element) -> tuple[bool, float, float, tuple[int, int]]:
    """Walls upwards, then roofs. Of two that compete for a place, the larger comes first."""
    box = element.box
    return not element.is_wall, round(box.levels.low, 2), -round(box.width * box.levels.size, 3), element.order


def _fullest_stretches(base: Element, members: list[Element], axis: Direction) -> list[_Stretch]:
    extent = base.box.span(axis)
    stretches: list[_Stretch] = []
    present: dict[Element, None] = {}
    since, has_grown, last_end = extent.low, False, extent.low
    for _, begins, element, edge in sorted(_events(extent, members, axis), key=lambda event: event[:2]):
        if begins:
            present[element] = None
            since, has_grown = edge, True
            continue
        if has_grown:
            if stretches:
                stretches[-1].thinner.append(since - last_end)
            stretches.append(_Stretch(Span(since, edge), list(present), [since - last_end]))
            last_end, has_grown = edge, False
        del present[element]
    if not stretches:
        return [_Stretch(extent, [], [0.0])]
    stretches[-1].thinner.append(extent.high - last_end)
    return stretches


def _events(extent: Span, members: list[Element], axis: Direction) -> Iterator[tuple[float, bool, Element, float]]:
    """Where each member begins and ends: first drawn in, so that a lap at the ends does not count, then as it is."""
    for element in members:
        span = element.box.span(axis)
        low, high = max(span.low, extent.low), min(span.high, extent.high)
        if high > low:
            inset = min(END_LAP_M / 2, (high - low) / 4)
            yield low + inset, True, element, low
            yield high - inset, False, element, high


def _legs_among(members: list[Element], axis: Direction) -> list[list[tuple[Element, Element]]]:
    """For each culvert its left and right legs, from those under the bridging lift downwards."""
    walls = [member for member in members if member.is_wall]
    culverts: list[list[tuple[Element, Element]]] = []
    for bridge in walls:
        legs = _below(bridge, walls, axis)
        pairs = []
        while len(legs) == 2 and _are_twins(legs[0], legs[1], axis):
            pairs.append((legs[0], legs[1]))
            legs = list(dict.fromkeys(lower for leg in legs for lower in _below(leg, walls, axis)))
        taken = {leg for culvert in culverts for pair in culvert for leg in pair}
        # The legs must end on one thing: the slab, or a lift that is solid.
        if pairs and len(legs) < 2 and taken.isdisjoint(leg for pair in pairs for leg in pair):
            culverts.append(pairs)
    return culverts


def _below(upper: Element, walls: list[Element], axis: Direction) -> list[Element]:
    found = [
        wall
        for wall in walls
        if abs(wall.box.levels.high - upper.box.levels.low) <= CONTACT_M
        and wall.box.shared(upper.box, axis.right) > CONTACT_M
    ]
    return sorted(found, key=lambda wall: wall.box.span(axis.right))


def _are_twins(left: Element, right: Element, axis: Direction) -> bool:
    """They can have been cast together, with a void between them."""
    is_level = left.box.levels.matches(right.box.levels, ROUNDING_M)
    return (
        is_level and left.grade == right.grade and -left.box.shared(right.box, axis.right) >= LEAST_VOID_M + ROUNDING_M
    )
