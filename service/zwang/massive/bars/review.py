"""Warns of bars that cannot lie where the request puts them, or that no face uses."""

from itertools import takewhile

from zwang.core.worksheet import Worksheet, warning
from zwang.massive.bars.zones import OTHER_LEG, Face
from zwang.massive.model import Need, ResolvedStructure
from zwang.massive.schema.quantities import Zone
from zwang.massive.statements import EVERYWHERE, Ranked, as_written

BOTH_OUTER = warning(
    "both_directions_outer",
    "doubt",
    "Both directions are designed as the outer layer, but one lies inside and needs markedly more steel. "
    'Name the layers, such as "faces": [{{"direction": "transverse", "layer": "inner"}}]. Until then nothing passes.',
    "Beide Richtungen sind als äußere Lage bemessen. Eine liegt innen und erfordert deutlich mehr "
    "Bewehrung; die Lagen sind anzugeben. Bis dahin bleibt der Gesamtnachweis offen.",
    acceptable=False,
)
UNUSED_BARS = warning(
    "unused_bars",
    "open",
    "These bars are not used: the design has no such zone and direction here.",
    "Diese Stäbe werden nicht verwendet: Die Bemessung kennt hier keinen solchen Bereich mit dieser Richtung.",
)
_MATS: tuple[Zone, ...] = ("top", "bottom")


def check_layers(restrained: list[Need], sheet: Worksheet) -> None:
    for need in claiming_outer_layer(restrained):
        sheet.warn(BOTH_OUTER, need.layout.pointer, need.key.member)


def claiming_outer_layer(restrained: list[Need]) -> list[Need]:
    """The faces that are the outer layer, although the bars that cross them are too."""
    impossible = [need for need in restrained if need.layout.shares_outer_layer]
    for along, across in slab_mats(restrained):
        if along.layout.layer == across.layout.layer == "outer":
            impossible.append(along)
    return impossible


def slab_mats(restrained: list[Need]) -> list[tuple[Need, Need]]:
    """The two directions of its top and of its bottom."""
    slab = takewhile(lambda need: need.member.kind == "slab", restrained)
    of_slab = {(need.key.zone, need.key.direction): need for need in slab}
    return [(of_slab[zone, "longitudinal"], of_slab[zone, "transverse"]) for zone in _MATS if of_slab]


def review_selectors(structure: ResolvedStructure, needs: list[Need], sheet: Worksheet) -> None:
    """Warns of entries in `faces` that name a zone which this design does not have."""
    lists = dict.fromkeys([member.bars for member in structure.new_members])
    faces: dict[Ranked, set[Face]] = {bars: set() for bars in lists for entry in bars if entry.reach != EVERYWHERE}
    for need in needs if faces else ():
        if (own := faces.get(need.member.bars)) is not None:
            own.add((need.key.zone, need.key.direction))
    used: dict[str, bool] = {}
    entries = {entry.address: entry for bars in faces for entry in bars}
    for bars, own in faces.items():
        own |= {("sides", direction) for zone, direction in own if zone in OTHER_LEG}
        reaches = {EVERYWHERE, *own, *[(zone, None) for zone, _ in own], *[(None, way) for _, way in own]}
        for entry in as_written(bars):
            used[entry.address] = used.get(entry.address, False) or entry.reach in reaches
    for pointer, is_used in used.items():
        if not is_used:
            # An office may keep the covers of all zones at the top of every request.
            asks_for_steel = entries[pointer].values.keys() & {"provided", "required_for_load_cm2_per_m"}
            is_harmless = pointer.startswith("/reinforcement") and not asks_for_steel
            sheet.warn(
                UNUSED_BARS.unless(is_harmless), pointer, *structure.ids_below(pointer.partition("/reinforcement")[0])
            )
