"""Rules across the fields that describe bars."""

from collections.abc import Iterator
from math import inf

from zwang.core.errors import Fault, Pointer
from zwang.core.worksheet import UNRECORDED
from zwang.massive.bars.layout import ROUNDING_MM, Layout
from zwang.massive.bars.zones import FACES, OTHER_LEG, Reach
from zwang.massive.geometry import Kind
from zwang.massive.model import ResolvedStructure
from zwang.massive.statements import Statements

# Whose thickness is not that of their member.
_OWN_THICKNESS = (*OTHER_LEG, "soffit", "ledge")


def bar_faults(structure: ResolvedStructure) -> Iterator[Fault]:
    kinds: dict[Statements, Kind] = {}
    thinnest: dict[Layout, float] = {}
    for member in structure.members:
        for entry in member.bars:
            if not (member.existing and entry.address.startswith(f"{member.pointer}/")):
                kinds[entry] = member.kind
        least = min(member.thicknesses_m) if member.void else member.thickness_m
        for (zone, _), layout in member.layouts.items():
            thickness = member.thickness_at(zone) if zone in _OWN_THICKNESS else least
            if thickness < thinnest.get(layout, inf):
                thinnest[layout] = thickness
        for recess in member.recesses:
            for entry in recess.bars:
                yield from position_faults(entry)
            thinnest[recess.layout] = min(recess.wall_m, thinnest.get(recess.layout, inf))
    yield from _entry_faults(kinds)
    for layout, thickness in thinnest.items():
        yield from layout_faults(layout, thickness)


def position_faults(entry: Statements) -> Iterator[Fault]:
    if "axis_distance_mm" in entry.values and "cover_mm" in entry.values:
        yield Fault.worded(
            f"{entry.address}/cover_mm",
            "Give `axis_distance_mm` or `cover_mm`, not both.",
            "Geben Sie `axis_distance_mm` oder `cover_mm` an, nicht beides.",
        )


def layout_faults(layout: Layout, thickness_m: float) -> Iterator[Fault]:
    """Whether the bars are described in full, and fit into the member."""
    if incomplete := list(_incomplete(layout)):
        yield from incomplete
        return
    planned = layout.axis_distance(layout.diameter_mm, UNRECORDED)
    yield from _fit_faults(layout.diameter_mm, planned, thickness_m, layout.pointer)
    front = 0.0
    for number, layer in enumerate(layout.provided or ()):
        pointer, diameter = f"{layout.pointer_to('provided')}/{number}", layer.thickest_mm
        if number and layer.axis_distance_mm is None:
            yield Fault.worded(
                f"{pointer}/axis_distance_mm",
                "A second layer needs its distance from the face.",
                "Eine zweite Lage braucht ihren Abstand von der Oberfläche.",
            )
            return
        distance = layer.axis_distance_mm or layout.axis_distance(diameter, UNRECORDED)
        yield from _fit_faults(diameter, distance, thickness_m, pointer)
        if not number and distance < (least := layout.least_axis_distance(diameter)) - ROUNDING_MM:
            yield Fault.worded(
                f"{pointer}/axis_distance_mm",
                "At {distance:g} mm these bars lie nearer the face than the {least:g} mm that {layout} gives "
                "them. Leave this distance out, or correct the position there.",
                "Mit {distance:g} mm liegen diese Stäbe näher an der Oberfläche als die {least:g} mm, die "
                "{layout} vorgibt. Lassen Sie diesen Abstand weg, oder korrigieren Sie die Angabe dort.",
                distance=distance,
                least=least,
                layout=Pointer(layout.pointer),
            )
        if number and distance - diameter / 2 < front:
            yield Fault.worded(
                f"{pointer}/axis_distance_mm",
                "This layer must lie behind the first, which ends at {front:g} mm.",
                "Diese Lage muss hinter der ersten liegen, die bei {front:g} mm endet.",
                front=front,
            )
        more, spacing = layer.additional, layer.bar_spacing_mm
        if more and more.bar_spacing_mm not in (spacing, 2 * spacing):
            yield Fault.worded(
                f"{pointer}/additional/bar_spacing_mm",
                "Additional bars lie in every gap or in every second one, so give {each:g} or {second:g} mm.",
                "Zulagen liegen in jeder oder in jeder zweiten Lücke; möglich sind {each:g} oder {second:g} mm.",
                each=spacing,
                second=2 * spacing,
            )
        if spacing <= layer.bar_diameter_mm + (more.bar_diameter_mm if more else 0.0):
            yield Fault.worded(
                f"{pointer}/bar_spacing_mm",
                "The bars touch. The spacing runs from centre to centre, in mm.",
                "Die Stäbe berühren sich. Der Abstand zählt von Achse zu Achse, in mm.",
            )
        front = distance + diameter / 2


def _incomplete(layout: Layout) -> Iterator[Fault]:
    if not layout.diameter_mm:
        yield Fault.worded(
            "/reinforcement/bar_diameter_mm",
            "Give the bar diameter: the required steel depends on it.",
            "Geben Sie den Stabdurchmesser an: Die erforderliche Bewehrung hängt von ihm ab.",
        )
    if layout.axis_distance_mm is None and layout.cover_mm is None:
        yield Fault.worded(
            "/reinforcement",
            "Say where the bars lie: give `axis_distance_mm`, or `cover_mm` and `layer`.",
            "Geben Sie an, wo die Stäbe liegen: `axis_distance_mm`, oder `cover_mm` und `layer`.",
        )
    if layout.axis_distance_mm is not None and (layout.layer or layout.outer_diameter_mm):
        yield Fault.worded(
            layout.pointer,
            "`layer` and `outer_bar_diameter_mm` need `cover_mm`, but these bars are placed by "
            "`axis_distance_mm`. Give the cover, or this layer's own axis distance.",
            "`layer` und `outer_bar_diameter_mm` erfordern `cover_mm`; diese Stäbe sind aber über "
            "`axis_distance_mm` festgelegt. Geben Sie die Betondeckung an, oder den eigenen Achsabstand "
            "dieser Lage.",
        )
    if layout.cover_mm is not None and layout.cover_mm < layout.front_cover_mm - ROUNDING_MM:
        yield Fault.worded(
            layout.pointer,
            "These bars are the inner layer under {cover:g} mm of cover, but the crossing bars in front of "
            "them have {front_cover:g} mm. `cover_mm` is always that of the outermost bars.",
            "Diese Stäbe sind die innere Lage bei {cover:g} mm Betondeckung, die kreuzenden Stäbe davor haben "
            "aber {front_cover:g} mm. `cover_mm` gilt immer für die äußersten Stäbe.",
            cover=layout.cover_mm,
            front_cover=layout.front_cover_mm,
        )


def _fit_faults(diameter_mm: float, distance_mm: float, thickness_m: float, pointer: str) -> Iterator[Fault]:
    if distance_mm <= diameter_mm / 2:
        yield Fault.worded(
            pointer,
            "Bars of {diameter:g} mm have no cover at an axis distance of {distance:g} mm.",
            "Stäbe mit {diameter:g} mm haben bei {distance:g} mm Achsabstand keine Betondeckung.",
            diameter=diameter_mm,
            distance=distance_mm,
        )
    if 2 * distance_mm >= 1000 * thickness_m:
        yield Fault.worded(
            pointer,
            "d_1 = {distance:g} mm lies past the middle of a member {thickness:g} m thick.",
            "d_1 = {distance:g} mm liegt hinter der Mitte eines {thickness:g} m dicken Bauteils.",
            distance=distance_mm,
            thickness=thickness_m,
        )


def _entry_faults(entries: dict[Statements, Kind]) -> Iterator[Fault]:
    """Each comes with a kind of member that it is stated for."""
    seen: set[tuple[str, Reach]] = set()
    for entry, own_kind in entries.items():
        yield from position_faults(entry)
        at = entry.address
        holder, is_in_faces, _ = at.partition("/faces/")
        if not is_in_faces:
            continue
        kinds = tuple(FACES) if holder == "/reinforcement" else (own_kind,)
        if (holder, entry.reach) in seen:
            yield Fault.worded(
                at,
                "An earlier entry has the same zone and direction. Merge the two.",
                "Ein früherer Eintrag hat denselben Bereich und dieselbe Richtung. Fassen Sie beide zusammen.",
            )
        seen.add((holder, entry.reach))
        if not _can_match(entry.reach, kinds):
            known = {zone: directions for kind in kinds for zone, directions in FACES[kind].items()}
            listed = "; ".join(f"{zone} ({', '.join(directions)})" for zone, directions in known.items())
            yield Fault.worded(
                at,
                "No face here has this zone and direction. There are: {listed}.",
                "Keine Seite hat hier diesen Bereich und diese Richtung. Es gibt: {listed}.",
                listed=listed,
            )


def _can_match(reach: Reach, kinds: tuple[Kind, ...]) -> bool:
    return any(
        reach[0] in (None, zone) and reach[1] in (None, *directions)
        for kind in kinds
        for zone, directions in FACES[kind].items()
    )
