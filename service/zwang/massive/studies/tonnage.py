"""The mass of the steel that runs through whole members."""

from collections.abc import Callable, Mapping

from zwang.core import cite
from zwang.core.formula import formula
from zwang.core.language import Text
from zwang.core.materials import STEEL_DENSITY_KG_PER_M3
from zwang.core.worksheet import Worksheet, coded
from zwang.massive.bars.zones import LEVEL
from zwang.massive.model import FaceDesign, Member, ResolvedStructure, by_member
from zwang.massive.schema.quantities import Direction, Zone

# The steel of one member in cm²/m on each face.
Areas = Mapping[tuple[Zone, Direction], float]

CHORD_FILLS_LIFT = coded(
    "chord_fills_lift",
    "The leaflet gives no depth of a tension chord. The tonnage takes its steel over the whole height of its lift.",
    "Das Merkblatt nennt keine Höhe des Zugbands. In der Stahlmasse ist seine Bewehrung über die ganze Höhe des "
    "Abschnitts angesetzt.",
)
TONNAGE = coded(
    "net_tonnage",
    "The tonnage counts the bars of every face that runs along a member, over its gross size. It leaves out laps, "
    "anchorages, waste, end faces, the local bars at joints and recesses, and any steel for loads that the request "
    "does not give.",
    "Die Stahlmasse erfasst die Bewehrung aller längs durchlaufenden Bauteilseiten mit deren Bruttomaßen. Nicht "
    "enthalten sind Stöße, Verankerungen, Verschnitt, Stirnflächen, Zulagen an Fugen und Aussparungen sowie nicht "
    "angegebene Bewehrung für Lasten.",
)
_LONGEST_POUR = Text("the longest pour stands for the length", "der längste Betonierabschnitt gilt als Länge")
_FLAT: tuple[Zone, ...] = (*LEVEL, "crown")
_SIDES: tuple[Zone, ...] = ("sides",)
_LEGS: tuple[Zone, ...] = ("left_leg", "right_leg")


@formula(cite.DECISION, "m", "t", "Mass of the steel", "Stahlmasse")
def steel_mass(*, a_s_i: list[float], b: float, L: float, rho_s: float) -> float:
    """Layers of a_s,i cm²/m, each b by L metres, of steel with ρ_s in kg/m³."""
    return sum(a_s_i) / 10000 * b * L * rho_s / 1000


@formula(cite.DECISION, "Σm", "t", "Mass of all steel", "Gesamte Stahlmasse")
def total_mass(*, m_i: list[float]) -> float:
    return sum(m_i)


def counted_length(structure: ResolvedStructure, sheet: Worksheet, given_m: float | None = None) -> float:
    """The length for which quantities are given."""
    sheet.decide(TONNAGE, CHORD_FILLS_LIFT)
    return given_m or sheet.given_or(
        structure.total_length_m, "/total_length_m", structure.longest_pour_m, _LONGEST_POUR
    )


def layers_of(member: Member, areas: Areas) -> list[float]:
    """The area of each layer that covers a large face of the member."""
    if member.kind == "slab":
        return [area for (zone, _), area in areas.items() if zone in ("top", "bottom")]
    if member.kind == "culvert_roof":
        return [areas["faces", "longitudinal"], areas["faces", "transverse"]] * 2
    chord = max(areas.get(("top_chord", "longitudinal"), 0.0), areas.get(("bottom_chord", "longitudinal"), 0.0))
    layers = []
    zones = _LEGS if member.void else _SIDES
    for zone in zones[::-1] if member.mirrored else zones:
        layers += [max(areas[zone, "longitudinal"], chord), areas[zone, "vertical"]] * 2
    at_shoring = areas.get(("shoring_side", "longitudinal"), 0.0)
    if member.shoring and member.shoring.method == "bars_in_tolerance_zone":
        return [*layers, at_shoring]
    return [*layers[:-2], max(layers[-2], at_shoring), layers[-1]]


def flat_layers_of(lift: Member, areas: Areas) -> list[tuple[list[float], float]]:
    """The layers on its level faces, each face with its breadth. They do not grow with the lift's height."""
    faces = []
    for zone in _FLAT:
        if (along := areas.get((zone, "longitudinal"))) is not None:
            across = areas.get((zone, "transverse"))
            faces.append(([along] if across is None else [along, across], lift.breadth_of(zone)))
    return faces


def member_mass(member: Member, areas: Areas, length_m: float, sheet: Worksheet) -> float:
    breadth = member.height_m if member.kind == "lift" else member.width_m
    masses, mass = [], sheet.step(steel_mass)
    for layers, width in ((layers_of(member, areas), breadth), *flat_layers_of(member, areas)):
        masses.append(mass(a_s_i=layers, b=width, L=length_m, rho_s=STEEL_DENSITY_KG_PER_M3))
    return masses[0] if len(masses) == 1 else sheet.step(total_mass)(m_i=masses)


def steel_of(face: FaceDesign) -> float:
    """The provided bars, else the proposed ones, and never less than is required."""
    if face.check:
        return max(face.check.provided_cm2_per_m, face.check.required_cm2_per_m)
    bars = face.proposal or face.two_layers
    return bars.area_cm2_per_m if bars else face.need.required_cm2_per_m


def masses_of(
    faces: list[FaceDesign], length_m: float, sheet: Worksheet, steel: Callable[[FaceDesign], float] = steel_of
) -> dict[str, float]:
    """For each member of which these are the faces."""
    masses = {}
    for name, own in by_member(faces).items():
        areas = {(face.need.key.zone, face.need.key.direction): steel(face) for face in own}
        masses[name] = member_mass(own[0].need.member, areas, length_m, sheet.about(name))
    return masses
