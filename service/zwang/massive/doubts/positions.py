"""Warns of bars and recesses that are designed in one place, although the request suggests another."""

from itertools import pairwise

from zwang.core.worksheet import UNRECORDED, Worksheet, warning
from zwang.massive.bars.layout import ROUNDING_MM
from zwang.massive.bars.zones import CHORDS
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import FaceDesign, FaceKey, Need, ResolvedStructure
from zwang.massive.schema.quantities import Zone
from zwang.massive.schema.results import BarCheck
from zwang.massive.wording import LABELS

NEARER_THAN_AROUND = warning(
    "bars_nearer_than_around",
    "open",
    "These bars ({zone}, {direction}) take their position from the sides, but lie in a zone with more cover ({host}). "
    "With that cover they need {other:.1f} cm²/m, not {own:.1f}. Give this zone its own position.",
    "Diese Stäbe ({zone}, {direction}) übernehmen ihre Lage von den Seitenflächen, liegen aber in einem Bereich mit "
    "größerer Betondeckung ({host}). Dort sind {other:.1f} statt {own:.1f} cm²/m erforderlich.",
)
LAYERS_INTERSECT = warning(
    "layers_intersect",
    "open",
    "These bars ({zone}, {direction}) run into the second layer of the crossing bars. Behind it they need {other:.1f} "
    "cm²/m, not {own:.1f}. Leave room between those layers, or give these bars their axis distance.",
    "Diese Stäbe ({zone}, {direction}) schneiden die zweite Lage der kreuzenden Stäbe. Dahinter sind {other:.1f} statt "
    "{own:.1f} cm²/m erforderlich. Die Achsabstände der Lagen sind zu prüfen.",
)
RECESS_OVER_CULVERT = warning(
    "recess_reaches_culvert",
    "doubt",
    "The recess is deeper than the {leg:g} m of wall beside the culvert below, so it cuts into the culvert's roof. "
    "Such openings are not covered.",
    "Die Aussparung ist tiefer als die {leg:g} m Wand neben dem Grundlauf darunter und schneidet in dessen Decke. "
    "Solche Öffnungen sind nicht behandelt.",
)
_LEGS: tuple[Zone, ...] = ("left_leg", "right_leg")


def review_positions(structure: ResolvedStructure, faces: list[FaceDesign], sheet: Worksheet) -> None:
    reviewed = [face for face in faces if face.check or face.need.member.void or face.need.member.recesses]
    by_key = {face.need.key: face for face in reviewed}
    for face in reviewed:
        if face.need.member.void or face.need.recess:
            _review_cover(face.need, by_key, sheet)
        if face.check and face.need.layout.layer == "inner":
            _review_crossing(face.need, face.check, by_key, sheet)
    _review_recesses(structure, sheet)


def _hosts(need: Need) -> tuple[Zone, ...]:
    """The zones that this one lies in without inheriting their bars."""
    key = need.key
    if key.zone in CHORDS or key.zone == "shoring_side":
        return _LEGS
    for recess in need.member.recesses:
        if recess.id == key.recess:
            legs = [leg for leg in _LEGS if leg.startswith(recess.side or "")]
            return (*legs, *(CHORDS if recess.in_tension_chord else ()))
    return ()


def _front_mm(need: Need) -> float:
    return need.axis_distance_mm - need.layout.diameter_mm / 2


def _review_cover(need: Need, faces: dict[FaceKey, FaceDesign], sheet: Worksheet) -> None:
    key, layout = need.key, need.layout
    hosts = [face.need for zone in _hosts(need) if (face := faces.get(FaceKey(key.member, zone, key.direction)))]
    if not hosts or not layout.takes_from_sides(layout.position_field):
        return
    host = max(hosts, key=_front_mm)
    if _front_mm(host) > _front_mm(need) + ROUNDING_MM:
        own = need.required_cm2_per_m
        other = need.demand.required(layout.diameter_mm, _front_mm(host) + layout.diameter_mm / 2, UNRECORDED)[0]
        if other > own:
            figures = {"host": LABELS[host.key.zone], "own": own, "other": other}
            sheet.warn(NEARER_THAN_AROUND, need.member.pointer, key.member, **figures, **key.labels)


def _review_crossing(need: Need, check: BarCheck, faces: dict[FaceKey, FaceDesign], sheet: Worksheet) -> None:
    key, first = need.key, check.layers[0]
    for crossing in map(faces.get, need.crossing_keys):
        for second in crossing.check.layers[1:] if crossing and crossing.check else ():
            touching = (first.bar_diameter_mm + second.bar_diameter_mm) / 2
            if abs(second.axis_distance_mm - first.axis_distance_mm) < touching - ROUNDING_MM:
                d_1 = check.axis_distance_mm + second.axis_distance_mm + touching - first.axis_distance_mm
                own, other = check.required_cm2_per_m, need.demand.required(check.bar_diameter_mm, d_1, UNRECORDED)[0]
                if other > own:
                    sheet.warn(LAYERS_INTERSECT, need.member.pointer, key.member, own=own, other=other, **key.labels)


def _review_recesses(structure: ResolvedStructure, sheet: Worksheet) -> None:
    for below, lift in (pair for lifts in structure.walls for pair in pairwise(lifts) if pair[1].bridges_m):
        (_, opens), (closes, _) = below.solids
        beside = {"left": opens - lift.left_m, "right": lift.right_m - closes}
        for recess in lift.recesses:
            leg = beside[recess.side] if recess.side else min(beside.values())
            if recess.depth_m > leg + TOLERANCE_M:
                sheet.warn(RECESS_OVER_CULVERT, f"{recess.pointer}/depth_m", lift.id, leg=leg)
