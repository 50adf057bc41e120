"""The properties that say which way the bars of a member run in the model, and where each of its zones lies."""

from collections.abc import Iterator
from itertools import pairwise

from zwang.ifc.drafting.limits import rounded
from zwang.ifc.drafting.placing import CrossSection, Placed
from zwang.ifc.geometry.box import Span
from zwang.ifc.writing.envelope import Envelope
from zwang.ifc.writing.values import Property, prefixed, real, text
from zwang.massive.schema.quantities import Zone

PLACES: dict[Zone, str] = {
    "top": "The upper face.",
    "bottom": "The lower face.",
    "joint": "The lower face, beside each construction joint.",
    "sides": "Each of the two side faces.",
    "top_chord": "Each side face within the tension chord at the top, in place of `sides`.",
    "crown": "The upper face, between the two sides.",
    "ledge": "The upper face, where the next lift leaves it free.",
    "underside": "The lower face, where it overhangs or stands on the foundation.",
    "left_leg": "Each of the two faces of the leg on the left of the culvert.",
    "right_leg": "Each of the two faces of the leg on the right of the culvert.",
    "soffit": "The lower face, over the culvert.",
    "bottom_chord": "Each side face within the tension chord at the foot, in place of `sides`.",
    "faces": "The upper and the lower face.",
    "end_faces": "Each face at an end of the pour.",
    "recess": "The side face opposite the recess, and on for the anchorage length.",
    "shoring_side": "The side face that is cast against the shoring.",
}


def places_of(envelope: Envelope) -> Iterator[Property]:
    """Offsets run from the origin in the transverse direction. Nothing is said of an element that is in no section."""
    use = envelope.uses[0]
    if not (section := use.match.section) or not (placed := use.match.placed(envelope.element)):
        return
    axis, box = section.axis, placed.element.box
    if not placed.element.is_unrolled:
        left = axis.right.dot(box.centre) - (placed.void.low if placed.void else placed.offsets.size) / 2
        x, y = axis.point(axis.dot(box.centre), left)
        yield real("longitudinal_direction_deg", axis.degrees)
        yield real("transverse_direction_deg", axis.right.degrees)
        yield real("origin_x_m", rounded(x))
        yield real("origin_y_m", rounded(y))
    levels = Span(box.levels.high - placed.levels.size, box.levels.high)
    for label, zone in {face.label: face.zone for face in envelope.faces}.items():
        stretches = _stretches(zone, envelope)
        offsets = _offsets(zone, placed, section)
        if stretches:
            offsets = Span(stretches[0].low, max(stretch.high for stretch in stretches))
            yield text(f"{label}_stretches_m", " | ".join(f"{low:g} to {high:g}" for low, high in stretches))
        yield from prefixed(label, _zone(zone, offsets, levels))


def _stretches(zone: Zone, envelope: Envelope) -> list[Span]:
    """A ledge or an underside may lie on both sides of the neighbouring lift."""
    found = {
        Span(rounded(left - member.left_m), rounded(right - member.left_m))
        for member in (use.member for use in envelope.uses)
        for left, right in {"ledge": member.ledge, "underside": member.underside}.get(zone, ())
    }
    return sorted(found)


def _offsets(zone: Zone, placed: Placed, section: CrossSection) -> Span:
    whole = Span(0, placed.offsets.size)
    if placed.void and zone in ("left_leg", "right_leg"):
        return Span(0, placed.void.low) if zone == "left_leg" else Span(placed.void.high, whole.high)
    below = next((lower for wall in section.walls for lower, upper in pairwise(wall) if upper is placed), None)
    if zone == "soffit" and below and below.void:
        return Span(*(below.offsets.low - placed.offsets.low + edge for edge in below.void))
    return whole


def _zone(zone: Zone, offsets: Span, levels: Span) -> Iterator[Property]:
    if zone in ("top", "crown", "ledge"):
        levels = Span(levels.high, levels.high)
    elif zone in ("bottom", "joint", "soffit", "underside"):
        levels = Span(levels.low, levels.low)
    yield text("place", PLACES[zone])
    for name, span in (("offset", offsets), ("z", levels)):
        yield real(f"from_{name}_m", rounded(span.low))
        yield real(f"to_{name}_m", rounded(span.high))
