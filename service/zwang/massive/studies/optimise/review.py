"""What is wrong with a search, and what is doubtful about it and its plans."""

from collections.abc import Iterator
from itertools import chain
from math import inf

from zwang.core.errors import Fault
from zwang.core.language import Text
from zwang.core.materials import concrete_class
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.review import BOTH_OUTER, claiming_outer_layer
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import DesignedStructure, Member, ResolvedStructure
from zwang.massive.needs import Analysis
from zwang.massive.schema.structure import MAX_MEMBERS, Wall
from zwang.massive.studies.optimise import wording
from zwang.massive.studies.optimise.costs import Mix, mix_of
from zwang.massive.studies.optimise.measures import candidate_materials, candidates_for, keeps_concrete, part_of
from zwang.massive.studies.optimise.outline import Outline, with_recesses_of_images
from zwang.massive.studies.optimise.plans import PlanDraft
from zwang.massive.studies.optimise.schema.request import OptimizeRequest

_MOST_RECESSES = 20  # the bound of the field in a request


def request_faults(request: OptimizeRequest, structure: ResolvedStructure) -> Iterator[Fault]:
    members = structure.new_members
    yield from _lift_faults(request, structure)
    if request.vary.grid_mm and not request.vary.base_mesh:
        yield Fault.worded("/vary/grid_mm", "A grid needs `base_mesh`.", "Ein Raster erfordert `base_mesh`.")
    for member in with_recesses_of_images(structure).new_members:
        if len(member.recesses) > _MOST_RECESSES:
            yield Fault.worded(
                f"{member.pointer}/recesses",
                "A plan states the wall's recesses in each lift, which can have {most} in all.",
                "Eine Variante gibt die Aussparungen der Wand in jedem Abschnitt an; dieser kann insgesamt "
                "{most} haben.",
                most=_MOST_RECESSES,
            )
    for number, length in enumerate(request.vary.pour_lengths_m or ()):
        if request.total_length_m is None:
            yield Fault.worded(
                "/total_length_m",
                "Give the length of the structure: the number of joints depends on it.",
                "Die Länge des Bauwerks angeben: Von ihr hängt die Anzahl der Fugen ab.",
            )
        elif length > request.total_length_m + TOLERANCE_M:
            yield Fault.worded(
                f"/vary/pour_lengths_m/{number}",
                "The pour is longer than the structure ({total_length:g} m).",
                "Der Betonierabschnitt ist länger als das Bauwerk ({total_length:g} m).",
                total_length=request.total_length_m,
            )
    yield from _candidate_faults(request, members)
    yield from _price_faults(request, members)


def _lift_faults(request: OptimizeRequest, structure: ResolvedStructure) -> Iterator[Fault]:
    if (lifts := request.vary.lifts) is None:
        return
    if not any(member.kind == "lift" for member in structure.new_members):
        yield Fault.worded(
            "/vary/lifts",
            "The structure has no walls with new lifts to divide.",
            "Das Bauwerk hat keine Wände mit neuen Abschnitten, die sich teilen ließen.",
        )
    if lifts.min_count > lifts.max_count:
        yield Fault.worded("/vary/lifts/max_count", "It is below `min_count`.", "Der Wert liegt unter `min_count`.")
    if lifts.min_height_m and lifts.max_height_m and lifts.min_height_m > lifts.max_height_m:
        yield Fault.worded(
            "/vary/lifts/max_height_m", "It is below `min_height_m`.", "Der Wert liegt unter `min_height_m`."
        )
    most = (
        sum(part.existing or part.kind != "lift" for part in structure.members) + len(structure.walls) * lifts.max_count
    )
    if most > MAX_MEMBERS:
        yield Fault.worded(
            "/vary/lifts/max_count",
            "A plan could have {most} members, and the limit is {max_members}.",
            "Eine Variante könnte {most} Bauteile haben; zulässig sind {max_members}.",
            most=most,
            max_members=MAX_MEMBERS,
        )


def _candidate_faults(request: OptimizeRequest, members: list[Member]) -> Iterator[Fault]:
    candidates, parts = request.vary.concretes or [], {part_of(member).values["id"] for member in members}
    materials = candidate_materials(request)
    for number, candidate in enumerate(candidates):
        for index, name in enumerate(candidate.use_for or ()):
            if name not in parts:
                yield _no_part(name, f"/vary/concretes/{number}/use_for/{index}", request)
    for member in members if RULE_SETS[request.rule_set].needs_class_factor else ():
        for number in candidates_for([member], request):
            new = materials[number].strength_class
            if new != member.material.strength_class and candidates[number].mfz_strength_factor is None:
                yield Fault.worded(
                    f"/vary/concretes/{number}/mfz_strength_factor",
                    "{rule_set} needs the k_FK of {new}, since it would replace another strength class.",
                    "{rule_set} benötigt k_FK für {new}, weil dieser Beton eine andere Festigkeitsklasse ersetzen "
                    "würde.",
                    rule_set=request.rule_set,
                    new=new,
                )


def _no_part(name: str, pointer: str, request: OptimizeRequest) -> Fault:
    for part in (*request.walls, request.slab):
        if part and part.id == name:
            if isinstance(part, Wall) and part.mirror_of:
                return Fault.worded(
                    pointer,
                    '"{name}" is built like "{mirror_of}". Name that wall.',
                    "„{name}“ wird wie „{mirror_of}“ gebaut. Jene Wand nennen.",
                    name=name,
                    mirror_of=part.mirror_of,
                )
            return Fault.worded(
                pointer,
                '"{name}" is existing, and keeps its concrete.',
                "„{name}“ ist Bestand und behält seinen Beton.",
                name=name,
            )
    return Fault.worded(
        pointer,
        'No slab, wall or roof has the id "{name}".',
        "Keine Sohlplatte, Wand oder Decke hat die Kennung „{name}“.",
        name=name,
    )


def _price_faults(request: OptimizeRequest, members: list[Member]) -> Iterator[Fault]:
    if not (request.prices and request.prices.concretes):
        return
    priced: set[Mix] = set()
    for number, price in enumerate(request.prices.concretes):
        if (mix := mix_of(price.strength_class, price.adiabatic_rise_7d_k)) in priced:
            yield Fault.worded(
                f"/prices/concretes/{number}",
                "An earlier entry has the same class and rise. Keep one.",
                "Ein früherer Eintrag hat dieselbe Klasse und denselben Anstieg. Einen entfernen.",
            )
        priced.add(mix)
    used = [(member.material.strength_class, member.material.adiabatic_rise_k) for member in members]
    used += [(material.strength_class, material.adiabatic_rise_k) for material in candidate_materials(request)]
    for name, rise in used:
        if (name, rise) not in priced:
            yield Fault.worded(
                "/prices/concretes",
                "{name} with {rise:g} K has no price. The input's concretes need one too, for the savings.",
                "{name} mit {rise:g} K hat keinen Preis. Für die Einsparungen brauchen auch die Betone der "
                "Eingabe einen.",
                name=name,
                rise=rise,
            )


def outline_faults(analysis: Analysis, outlines: list[Outline]) -> Iterator[Fault]:
    """What keeps every plan from passing, whatever its bars."""
    structure, by_lift = analysis.structure, {outline.lifts[-1].pointer: outline for outline in outlines}
    walls = [own.as_bands(lifts) if (own := by_lift.get(lifts[-1].pointer)) else lifts for lifts in structure.walls]
    merged = analysis.with_structure(structure.made_of(structure.slab, walls, structure.roofs))
    if outside := analysis.rules.review(merged.structure, UNRECORDED).outside:
        for pointer in [member.pointer for member in structure.new_members if member.id in outside]:
            yield Fault.worded(
                pointer,
                "This is out of the rules' scope, so no plan can pass. /design names the reason.",
                "Dies liegt außerhalb des Anwendungsbereichs, sodass keine Variante den Nachweis erfüllt. Die "
                "Bemessung nennt den Grund.",
            )
        return
    for need in claiming_outer_layer(list(chain(*merged.restrained(UNRECORDED)))):
        yield Fault.of(need.layout.pointer, Text(BOTH_OUTER.text.fill("en"), BOTH_OUTER.text.fill("de")))
    for outline in outlines:
        if not (possible := outline.finishes[0]):
            yield Fault.worded(
                "/vary/lifts",
                'No lifts of the allowed heights fit "{wall}". Widen the heights or change the step.',
                "Keine Abschnitte der zugelassenen Höhen passen in „{wall}“. Die Grenzen der Höhe erweitern oder "
                "das Raster ändern.",
                wall=outline.id,
            )
        elif possible.isdisjoint(outline.counts):
            yield Fault.worded(
                "/vary/lifts",
                'With these heights, and a joint at each change of section, "{wall}" takes {fewest} to {most} lifts. '
                "Allow such a count.",
                "Mit diesen Höhen und einer Fuge an jedem Querschnittswechsel hat „{wall}“ {fewest} bis {most} "
                "Abschnitte. Eine solche Anzahl zulassen.",
                wall=outline.id,
                fewest=min(possible),
                most=max(possible),
            )


def review_search(
    request: OptimizeRequest, structure: ResolvedStructure, outlines: list[Outline], sheet: Worksheet
) -> None:
    vary, prices = request.vary, request.prices
    length, pour = request.counted_length_m or request.total_length_m, structure.longest_pour_m
    if length and abs(length - pour) > TOLERANCE_M:
        pointer = "/counted_length_m" if request.counted_length_m else "/total_length_m"
        sheet.warn(wording.OTHER_LENGTH, pointer, length=length, pour=pour)
    for pointer, varies, price in (
        ("/vary/lifts", vary.lifts, prices and prices.joint_per_m2),
        ("/vary/pour_lengths_m", vary.pour_lengths_m, prices and prices.joint_per_m2),
        ("/vary/concretes", vary.concretes, prices and prices.concretes),
        ("/vary/cooling", vary.cooling, prices and prices.cooling_per_m3_k),
    ):
        if varies and price is None:
            sheet.warn(wording.FREE_MEASURE, pointer)
    for decision, applies in (
        (wording.MIRRORED_ALIKE, any(outline.copies > 1 for outline in outlines)),
        (wording.EXISTING_KEPT, any(part.existing for part in structure.members)),
        (wording.COMMON_COOLING, request.placing_cases and vary.cooling),
        (wording.DEAREST_CASE, request.placing_cases),
        (wording.RECESSES_BY_LIFT, any(part_of(outline.lifts[0]).values["recesses"] for outline in outlines)),
    ):
        if applies:
            sheet.decide(decision)
    for material in candidate_materials(request):
        material.note(sheet)
    for outline in outlines:
        if (fewest := min(outline.finishes[0])) > outline.counts[0]:
            sheet.warn(wording.MORE_LIFTS_NEEDED, outline.pointer, *structure.ids_below(outline.pointer), fewest=fewest)
    for member in structure.new_members:
        wall = part_of(member).values["id"]
        if keeps_concrete(member) and any(wall in (c.use_for or [wall]) for c in vary.concretes or ()):
            sheet.warn(wording.KEEPS_CONCRETE, member.statements[-1].pointer_to("concrete"), member.id)
        for entry in member.bars:
            if (provided := entry.values.get("provided")) and provided[0].axis_distance_mm:
                sheet.warn(wording.POSITION_DROPPED, entry.address.partition("/faces/")[0], member.id)


def _overrides(member: Member) -> set[str]:
    concrete = member.material.stated
    return {name for name in concrete.__struct_fields__ if getattr(concrete, name) is not None}


def review_plan(draft: PlanDraft, given: ResolvedStructure, sheet: Worksheet) -> None:
    """Warns of what a plan changes beyond what the rules check. It names the members of the input."""
    by_id = {member.id: member for member in given.members}
    for new in (member for member in draft.site.structure.new_members if not member.mirrored):
        sources = [by_id[name] for name in draft.sources[new.id].replaces]
        old, ids = sources[0], [name for source in sources for name in given.ids_below(source.pointer)]
        classes = {"new": new.material.strength_class, "old": old.material.strength_class}
        strengths = [concrete_class(name).compressive_strength_mpa for name in classes.values()]
        if strengths[0] < strengths[1]:
            sheet.warn(wording.WEAKER_CONCRETE, part_of(old).address, *ids, **classes)
        if _overrides(old) - _overrides(new):
            sheet.warn(
                wording.OVERRIDES_DROPPED,
                f"/vary/concretes/{draft.sources[new.id].candidate}/{'concrete_id' if new.concrete_id else 'concrete'}",
                *ids,
            )
        zones = {need.key.zone for need in draft.cages[new.id].needs}
        if new.chord_depth_m:
            zones.discard("top_chord")
        if new.bridges_m and new.height_m < old.height_m - TOLERANCE_M:
            sheet.warn(wording.LOWER_BRIDGE, old.pointer, *ids, height=new.height_m, given=old.height_m)
        for zone, source in (("bottom_chord", old), ("top_chord", sources[-1])):
            if zone in zones and new.height_m < source.height_m - TOLERANCE_M:
                sheet.warn(wording.LOWER_CHORD_LIFT, source.pointer, *given.ids_below(source.pointer))
        at_any_level = [one for one in old.recesses if one.levels == (-inf, inf)]
        if new.id != old.id and any(one.pointer.startswith(f"{old.pointer}/") for one in at_any_level):
            sheet.warn(wording.RECESS_REPEATED, old.pointer, *ids)
        if new.pours and new.pour_length_m < old.pour_length_m and new.pours.sequence != "against_previous":
            sheet.warn(wording.SEQUENCE_KEPT, "/slab/pour_sequence", *ids)


def review_cover(plan: DesignedStructure, draft: PlanDraft, sheet: Worksheet) -> None:
    """The search moves thicker bars in. Bars that are adopted afterwards stay at their axis distance."""
    for face in plan.faces:
        layout = face.need.layout
        if layout.cover_mm is None and face.check and face.check.layers[0].thickest_mm > layout.diameter_mm:
            sheet.warn(wording.LESS_COVER, "/reinforcement", *draft.sources[face.key.member].replaces)
