"""The scope that the leaflet sets itself."""

from itertools import combinations

from zwang.core.formula import formula
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet, warning
from zwang.massive.editions.mrz2025.chapter2 import wording
from zwang.massive.editions.mrz2025.chapter2.equations import remaining_thickness, thickness_between
from zwang.massive.faces import may_face
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import Member, PlacedRecess, ResolvedStructure, Scope

LEAST_DIMENSION_M = 0.8
LEAST_SLENDERNESS = 5.0

_AS_A_POINT = Text("the recess counts as a point at its station", "die Aussparung gilt als Punkt an ihrer Station")
THIN_MEMBER = warning(
    "thin_member",
    "doubt",
    "The least dimension, {size:g} m, is below 0.8 m and out of scope. Secondary cracks may not form, so cracks may "
    "be wider than calculated. Check this member to Eurocode 2.",
    "Die kleinste Abmessung liegt mit {size:g} m unter 0,8 m und damit außerhalb des Anwendungsbereichs. "
    "Sekundärrisse können ausbleiben und die Risse breiter werden als berechnet. Bauteil nach Eurocode 2 nachweisen.",
    acceptable=False,
)
SHORT_STRUCTURE = warning(
    "short_structure",
    "note",
    "L/H is {ratio:.2f}, below 5. Lengthwise, the result takes no credit for the closer joints.",
    "L/H liegt mit {ratio:.2f} unter 5. In Längsrichtung wird der kleinere Fugenabstand nicht angerechnet.",
)
POUR_LONGER_THAN_STRUCTURE = warning(
    "pour_longer_than_structure",
    "open",
    "A pour of {pour:g} m is longer than the structure ({total:g} m). Check both lengths.",
    "Ein Betonierabschnitt ist mit {pour:g} m länger als das Bauwerk ({total:g} m). Beide Längen prüfen.",
)
THIN_BEHIND_RECESS = warning(
    "thin_behind_recess",
    "doubt",
    "Only {remaining:g} m of wall remains behind the recess. §2.3 asks for 0.8 m, so the result is out of scope.",
    "Hinter der Aussparung verbleiben nur {remaining:g} m Wand. Abschnitt 2.3 fordert 0,8 m; das Ergebnis liegt "
    "außerhalb des Anwendungsbereichs.",
    acceptable=False,
)
SIDE_UNKNOWN = warning(
    "recess_side_unknown",
    "open",
    'If this recess lies opposite "{other}", only {remaining:g} m of wall remains, and §2.3 asks for 0.8 m. Give both '
    "their `side` and `station_m`.",
    "Liegt diese Aussparung der Aussparung „{other}“ gegenüber, verbleiben nur {remaining:g} m Wand; Abschnitt 2.3 "
    "fordert 0,8 m. Für beide sind Seite und Station anzugeben.",
)
DETACHED_ROOF = warning(
    "detached_roof",
    "open",
    "The roof touches no wall. Check `offset_m`, and `level_m`, which is its underside above that of the structure.",
    "Die Grundlaufdecke berührt keine Wand. Lage und Höhe prüfen: Die Höhe gilt für ihre Unterkante über der "
    "Unterkante des Bauwerks.",
)


@formula(Text("scope", "Anwendungsbereich"), "L/H", "", "Length over height", "Verhältnis von Länge zu Höhe")
def slenderness(*, L: float, h_G: float) -> float:
    return L / h_G


def check_dimension(size_m: float, pointer: str, sheet: Worksheet, member: str = "") -> bool:
    if size_m >= LEAST_DIMENSION_M:
        return True
    sheet.warn(THIN_MEMBER, pointer, member, size=size_m)
    return False


def check_scope(structure: ResolvedStructure, sheet: Worksheet) -> Scope:
    outside = []
    for member in structure.new_members:
        least = min(*member.thicknesses_m, member.height_m) if member.void else min(member.width_m, member.height_m)
        if not check_dimension(least, member.pointer, sheet, member.id):
            outside.append(member.id)
    for member in structure.new_members:
        if member.recesses and not _check_recesses(member, sheet):
            outside.append(member.id)
    for roof in structure.roofs:
        if not any(roof.touches(lift) for lifts in structure.walls for lift in lifts):
            sheet.warn(DETACHED_ROOF, roof.pointer, roof.id)
    return Scope(frozenset(outside), _check_length(structure, sheet))


def wall_behind(recess: PlacedRecess, sheet: Worksheet) -> float:
    if not recess.opposite_m:
        return sheet.step(remaining_thickness)(b_W=recess.wall_m, t=recess.depth_m)
    sheet.decide(wording.OPPOSITE)
    return sheet.step(thickness_between)(b_W=recess.wall_m, t_1=recess.depth_m, t_2=recess.opposite_m)


def _check_recesses(lift: Member, sheet: Worksheet) -> bool:
    in_scope = True
    for recess in lift.recesses:
        if (remaining := round(wall_behind(recess, UNRECORDED), 9)) < LEAST_DIMENSION_M:
            sheet.warn(THIN_BEHIND_RECESS, f"{recess.pointer}/depth_m", lift.id, remaining=remaining)
            in_scope = False
        if len(lift.recesses) > 1 and recess.station_m is not None and recess.length_m is None:
            sheet.default(f"{recess.pointer}/length_m", 0.0, _AS_A_POINT)
    for one, other in combinations(lift.recesses if in_scope else (), 2):
        if not (one.side and other.side) and may_face(one, other, lift):
            remaining = round(thickness_between(b_W=one.wall_m, t_1=one.depth_m, t_2=other.depth_m), 9)
            if remaining < LEAST_DIMENSION_M:
                sheet.warn(SIDE_UNKNOWN, other.pointer, lift.id, other=one.id, remaining=max(remaining, 0.0))
    return in_scope


def _check_length(structure: ResolvedStructure, sheet: Worksheet) -> float | None:
    if (total := structure.total_length_m) is None:
        return None
    ratio = sheet.step(slenderness)(L=total, h_G=structure.section.height_m)
    if ratio < LEAST_SLENDERNESS:
        sheet.warn(SHORT_STRUCTURE, "/total_length_m", ratio=ratio)
    if (longest := structure.longest_pour_m) > total + TOLERANCE_M:
        sheet.warn(POUR_LONGER_THAN_STRUCTURE, "/total_length_m", pour=longest, total=total)
    return ratio
