"""Whether the parts of a structure can stand where it puts them. Nothing here reads more than its shape."""

from collections.abc import Iterator, Mapping
from itertools import pairwise, product

from zwang.core.errors import Fault, Pointer
from zwang.massive.geometry import TOLERANCE_M, Geometry, PlacedPart, Shaped, Void
from zwang.massive.schema.structure import MAX_MEMBERS, Recess, Slab, Wall

LEAST_LEG_M = 0.1  # the bound of a thickness in a request


def outline_faults(structure: Shaped) -> Iterator[Fault]:
    """Faults that leave nothing to place, or too much."""
    count = bool(structure.slab) + len(structure.culvert_roofs)
    for number, wall in enumerate(structure.walls):
        if wall.mirror_of is not None:
            original = next((other for other in structure.walls if other.id == wall.mirror_of), None)
            yield from _mirror_faults(wall, original, structure, f"/walls/{number}")
            count += len(original.lifts) if original else 1
        elif not wall.lifts:
            yield Fault.worded(
                f"/walls/{number}/lifts",
                "Give the wall's `lifts`, or the wall that it is the `mirror_of`.",
                "Geben Sie `lifts` oder `mirror_of` an.",
            )
        count += len(wall.lifts)
    if count == 0 and not structure.walls:
        yield Fault.worded(
            "/slab",
            "There is nothing to design. Give a `slab`, or `walls` on a `foundation`.",
            "Es gibt nichts zu bemessen. Geben Sie `slab` an, oder `walls` mit `foundation`.",
        )
    if count > MAX_MEMBERS:
        yield Fault.worded(
            "/walls",
            "The structure has {count} members, and the limit is {max_members}. Split it.",
            "Das Bauwerk hat {count} Bauteile; die Grenze ist {max_members}. Teilen Sie es auf.",
            count=count,
            max_members=MAX_MEMBERS,
        )


def _mirror_faults(wall: Wall, original: Wall | None, structure: Shaped, pointer: str) -> Iterator[Fault]:
    if original is None:
        yield Fault.worded(
            f"{pointer}/mirror_of",
            'No wall has the id "{mirror_of}".',
            "Keine Wand hat die Kennung „{mirror_of}“.",
            mirror_of=wall.mirror_of,
        )
    elif original.mirror_of is not None:
        yield Fault.worded(
            f"{pointer}/mirror_of",
            '"{original}" is a mirror image itself. Name a wall that has lifts.',
            "„{original}“ ist selbst ein Spiegelbild. Nennen Sie eine Wand mit eigenen Abschnitten.",
            original=original.id,
        )
    if structure.slab is None:
        yield Fault.worded(
            f"{pointer}/mirror_of",
            "A wall is mirrored about the middle of the slab, and there is none.",
            "Eine Wand wird an der Mitte der Sohlplatte gespiegelt, aber es gibt keine.",
        )
    for name in wall.__struct_fields__:
        if name not in ("id", "mirror_of") and getattr(wall, name) not in (None, []):
            yield Fault.worded(
                f"{pointer}/{name}",
                "A mirrored wall is built like its original. Remove `{name}`, or give its own lifts.",
                "Eine gespiegelte Wand ist wie ihr Original gebaut. Entfernen Sie `{name}`, oder geben Sie ihr "
                "eigene Abschnitte.",
                name=name,
            )


def geometry_faults(
    structure: Shaped, geometry: Geometry, recesses: Mapping[str, list[Recess]] = {}
) -> Iterator[Fault]:
    """Whether the parts can stand as they are placed. `recesses` replace those of the parts with these ids."""
    if structure.culvert_roofs and not structure.walls:
        yield Fault.worded(
            "/walls",
            "A culvert roof needs the walls that carry it.",
            "Eine Grundlaufdecke braucht die Wände, die sie tragen.",
        )
    yield from _duplicate_ids(structure, geometry, recesses)
    for number, (wall, lifts) in enumerate(zip(structure.walls, geometry.walls, strict=True)):
        if wall.mirror_of is None:
            yield from _wall_faults(wall, number, lifts, structure.slab)
    yield from _overlaps(geometry)


def void_faults(void: Void, pointer: str) -> Iterator[Fault]:
    if void.right_leg_m < LEAST_LEG_M:
        yield Fault.worded(
            f"{pointer}/culvert/width_m",
            "The culvert leaves {right_leg:g} m for the right leg, which needs at least {least_leg:g} m. "
            "`from_left_m` runs from the lift's own left face, and `thickness_m` includes the void.",
            "Der Grundlauf lässt {right_leg:g} m für die rechte Wange; nötig sind mindestens {least_leg:g} m. "
            "`from_left_m` zählt ab der linken Seite des Abschnitts, und `thickness_m` schließt den Hohlraum ein.",
            right_leg=void.right_leg_m,
            least_leg=LEAST_LEG_M,
        )


def _wall_faults(wall: Wall, number: int, lifts: list[PlacedPart], slab: Slab | None) -> Iterator[Fault]:
    first, has_offset = lifts[0], wall.lifts[0].offset_m is not None
    offset = f"{first.pointer}/offset_m" if has_offset else f"/walls/{number}/offset_m"
    if slab:
        if wall.offset_m is None and not has_offset:
            yield Fault.worded(
                offset,
                "Give the distance from the slab's left edge to the wall's left face.",
                "Geben Sie den Abstand vom linken Rand der Sohlplatte bis zur linken Seite der Wand an.",
            )
        elif first.left_m < -TOLERANCE_M or first.right_m > slab.width_m + TOLERANCE_M:
            yield Fault.worded(
                offset,
                "The wall stands from {left:g} to {right:g} m, off its slab (0 to {width:g} m). The offset runs "
                "from the slab's left edge to its left face.",
                "Die Wand steht von {left:g} bis {right:g} m und ragt über ihre Sohlplatte (0 bis {width:g} m) "
                "hinaus. Ihre Lage zählt vom linken Rand der Sohlplatte bis zu ihrer linken Seite.",
                left=first.left_m,
                right=first.right_m,
                width=slab.width_m,
            )
        if first.existing and not slab.existing:
            yield Fault.worded(
                f"{first.pointer}/existing",
                "An existing lift cannot stand on a new slab.",
                "Ein Bestandsabschnitt kann nicht auf einer neuen Sohlplatte stehen.",
            )
    if wall.offset_m is not None and abs(first.left_m - wall.offset_m) > TOLERANCE_M:
        yield Fault.worded(
            offset,
            "The first lift's offset differs from the wall's. Both start at the slab's left edge.",
            "Die Lage des ersten Abschnitts weicht von der der Wand ab. Beide zählen ab dem linken Rand der "
            "Sohlplatte.",
        )
    for below, above in pairwise(lifts):
        if below.void:
            yield from void_faults(below.void, below.pointer)
            yield from _bridge_faults(below, above)
        elif above.left_m != below.left_m and below.shared_width(above) <= TOLERANCE_M:
            yield Fault.worded(
                f"{above.pointer}/offset_m",
                "The lift does not stand on the one below. Its offset runs from the slab's left edge.",
                "Der Abschnitt steht nicht auf dem darunter. Seine Lage zählt ab dem linken Rand der Sohlplatte.",
            )
        if above.void and not all(_stands(leg, below) for leg in above.solids):
            yield Fault.worded(
                f"{above.pointer}/culvert",
                "A leg of this culvert stands on nothing. Each must rest on the concrete of the lift below.",
                "Eine Wange dieses Grundlaufs steht frei. Jede muss auf dem Beton des Abschnitts darunter stehen.",
            )
        if above.existing and not below.existing:
            yield Fault.worded(
                f"{above.pointer}/existing",
                "An existing lift cannot stand on a new one.",
                "Ein Bestandsabschnitt kann nicht auf einem neuen stehen.",
            )
    if lifts[-1].void:
        yield Fault.worded(
            f"{lifts[-1].pointer}/culvert",
            "A wall's top lift cannot have a culvert. Add the lift that bridges it.",
            "Der oberste Abschnitt einer Wand kann keinen Grundlauf haben. Ergänzen Sie den Abschnitt darüber.",
        )


def _stands(leg: tuple[float, float], below: PlacedPart) -> bool:
    return any(min(leg[1], right) - max(leg[0], left) > TOLERANCE_M for left, right in below.solids)


def _bridge_faults(below: PlacedPart, above: PlacedPart) -> Iterator[Fault]:
    (_, left), (right, _) = below.solids
    if above.left_m > left - LEAST_LEG_M + TOLERANCE_M or above.right_m < right + LEAST_LEG_M - TOLERANCE_M:
        yield Fault.worded(
            above.pointer,
            "The lift runs from {left:g} to {right:g} m, but must rest on both legs of the culvert below, which "
            "is open from {open_from:g} to {open_to:g} m.",
            "Der Abschnitt reicht von {left:g} bis {right:g} m, muss aber auf beiden Wangen des Grundlaufs "
            "aufliegen, der von {open_from:g} bis {open_to:g} m offen ist.",
            left=above.left_m,
            right=above.right_m,
            open_from=left,
            open_to=right,
        )


def _duplicate_ids(structure: Shaped, geometry: Geometry, recesses: Mapping[str, list[Recess]]) -> Iterator[Fault]:
    named = [(wall.id, f"/walls/{number}") for number, wall in enumerate(structure.walls)]
    named += [(part.id, part.pointer) for part in geometry.parts]
    for number, wall in enumerate(structure.walls):
        for index, recess in enumerate(recesses.get(wall.id, wall.recesses)):
            named.append((recess.id, f"/walls/{number}/recesses/{index}"))
        for level, lift in enumerate(wall.lifts):
            for index, recess in enumerate(recesses.get(lift.id, lift.recesses)):
                named.append((recess.id, f"/walls/{number}/lifts/{level}/recesses/{index}"))
    return used_twice(named)


def used_twice(named: list[tuple[str, str]]) -> Iterator[Fault]:
    first_use: dict[str, str] = {}
    for name, pointer in named if len(dict(named)) < len(named) else ():
        if first_use.setdefault(name, pointer) != pointer:
            yield Fault.worded(
                f"{pointer}/id",
                'The id "{name}" is also used at {other}. Make it unique.',
                "Die Kennung „{name}“ steht auch bei {other}. Wählen Sie eine eindeutige.",
                name=name,
                other=Pointer(first_use[name]),
            )


def _overlaps(geometry: Geometry) -> Iterator[Fault]:
    pairs = [(geometry.walls[one], geometry.walls[other]) for one, other in geometry.meeting_walls]
    for number, roof in enumerate(geometry.roofs):
        pairs += [(others, [roof]) for others in (*geometry.walls, *([one] for one in geometry.roofs[:number]))]
    for group, others in pairs:
        if clash := next(((one, other) for one, other in product(group, others) if one.overlaps(other)), None):
            yield _overlap_fault(*clash)
    for roof in geometry.roofs:
        if geometry.slab and geometry.slab.overlaps(roof):
            yield _overlap_fault(geometry.slab, roof)


def _overlap_fault(one: PlacedPart, other: PlacedPart) -> Fault:
    return Fault.worded(
        other.pointer,
        '"{other}" overlaps "{one}" by {shared_width:.3g} m across and {shared_height:.3g} m in height. Offsets '
        "run from the slab's left edge to the left face, and levels from the slab's underside.",
        "„{other}“ überschneidet „{one}“ um {shared_width:.3g} m in der Breite und {shared_height:.3g} m in der "
        "Höhe. Lagen zählen vom linken Rand der Sohlplatte bis zur linken Seite, Höhen ab ihrer Unterkante.",
        other=other.id,
        one=one.id,
        shared_width=one.shared_width(other),
        shared_height=one.shared_height(other),
    )
