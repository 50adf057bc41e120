"""Writes a scheme out as a request of `/design`, with the bars that the search chose."""

from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import Any, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.worksheet import UNRECORDED
from zwang.massive.bars.writing import Cast, Holder, differing, not_inherited, with_bars
from zwang.massive.bars.zones import LEVEL, Face
from zwang.massive.model import Member, Need
from zwang.massive.resolve import resolve
from zwang.massive.schema.reinforcement import Bars, ProvidedLayer
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.structure import CulvertRoof, Lift, Overrides, Recess, Slab, Structure, Wall
from zwang.massive.statements import Statements, by_rank, entries_at, set_aside_by
from zwang.massive.studies.optimise.bars import Cage, ChosenLayer
from zwang.massive.studies.optimise.measures import candidate_in, changes_by
from zwang.massive.studies.optimise.outline import Outline, with_recesses_of_images
from zwang.massive.studies.optimise.schema.request import OptimizeRequest
from zwang.massive.studies.optimise.search import Choice, Scheme
from zwang.massive.studies.optimise.site import Site

_ID_STEM = 180  # leaves room for a suffix within the length of an id

# The fields of `Bars` for one face.
Fields = dict[str, Any]
Stated = list[tuple[Need, Fields]]
_RECESS: Face = ("recess", "longitudinal")
Part = TypeVar("Part", bound=Overrides)


class Source(Struct):
    """Where a member of a plan comes from: ids of the input's members, and a number in `vary.concretes`."""

    replaces: list[str]
    candidate: int | None


class PlanDraft(Struct):
    """A plan, and its new members by their ids. Mirror images have no cages. The structure of `site` is the plan's."""

    request: DesignRequest
    bare: DesignRequest
    """The plan before it got bars."""
    site: Site
    cages: dict[str, Cage]
    sources: dict[str, Source]


def draft_of(scheme: Scheme) -> PlanDraft:
    search, choices = scheme.search, iter(scheme.choices)
    site, given = search.site, search.site.structure
    writer, request = _Writer(search.request), site.request
    slab = writer.plate(request.slab, given.slab, next(choices)) if request.slab and given.slab else None
    outlines = {outline.id: (outline, next(choices)) for outline in search.outlines}
    walls = [writer.wall(wall, *outlines[wall.id]) if wall.id in outlines else wall for wall in request.walls]
    roofs = [writer.plate(*roof, next(choices)) for roof in zip(request.culvert_roofs, given.roofs, strict=True)]
    # What the engineer has accepted of the input, by its pointers, does not hold for other lifts and bars.
    request = replace(request, slab=slab, walls=walls, culvert_roofs=roofs, accepted=[])
    if search.request.vary.concretes and not site.analysis.rules.needs_class_factor:  # k_FK must stay beside its class
        request = _with_concretes_stated_once(request)

    planned = with_recesses_of_images(resolve(request, None)).varied(site.as_checked)
    if site.leaves_out_across and planned.slab:
        request = replace(request, late_restraint=planned.slab.late)
    # The search took the section of the input, from which that of the plan differs in the last digit.
    site = site.with_structure(
        replace(planned, section=given.section, top_m=given.top_m, highest_wall_m=given.highest_wall_m)
    )
    restrained = site.analysis.restrained(UNRECORDED)
    cages = {needs[0].key.member: site.cage(needs) for needs in restrained if not needs[0].member.mirrored}
    return PlanDraft(_with_cages(request, cages), request, site, cages, writer.sources)


class _Writer:
    def __init__(self, request: OptimizeRequest) -> None:
        self._request = request
        self._taken = set(_ids(request))
        self.sources: dict[str, Source] = {}

    def plate(self, plate: Cast, member: Member, choice: Choice) -> Cast:
        self.sources[plate.id] = Source([plate.id], choice.measures.candidate)
        return replace(plate, **changes_by(member, choice.measures, self._request))

    def wall(self, wall: Wall, outline: Outline, choice: Choice) -> Wall:
        """The recesses of the whole wall move into the lifts that they reach, where each can have its own bars."""
        lifts, stated = wall.lifts[: len(outline.existing)], {lift.id: lift for lift in wall.lifts}
        for foot, top in pairwise(choice.joints):
            covered = [outline.lifts[number] for number in outline.sources(foot, top)]
            lift = stated[covered[0].id]
            if not outline.is_input_lift(foot, top):
                recesses = self._copies(lift.recesses, outline, foot, top)
                lift = replace(lift, id=self._new_id(lift.id), height_m=outline.height(foot, top), recesses=recesses)
            self._note(lift, wall, [one.id for one in covered], candidate_in(covered[0], choice.measures))
            changes = changes_by(covered[0], choice.measures, self._request)
            of_wall = self._copies(wall.recesses, outline, foot, top)
            lifts.append(replace(lift, recesses=of_wall + lift.recesses, **changes))
        return replace(wall, lifts=lifts, recesses=[])

    def _note(self, lift: Lift, wall: Wall, replaces: list[str], candidate: int | None) -> None:
        for prefix in ["", *(f"{other.id}/" for other in self._request.walls if other.mirror_of == wall.id)]:
            self.sources[prefix + lift.id] = Source([prefix + name for name in replaces], candidate)

    def _copies(self, recesses: list[Recess], outline: Outline, foot: int, top: int) -> list[Recess]:
        """Of those that reach into this lift, with no level beyond it."""
        reaching, (low, high) = {one.id for one in outline.recesses(foot, top)}, outline.span(foot, top)
        return [
            replace(
                one,
                id=self._new_id(one.id),
                bottom_level_m=one.bottom_level_m and max(one.bottom_level_m, low),
                top_level_m=one.top_level_m and min(one.top_level_m, high),
            )
            for one in recesses
            if one.id in reaching
        ]

    def _new_id(self, old: str) -> str:
        new = next(name for number in count(1) if (name := f"{old[:_ID_STEM]}.{number}") not in self._taken)
        self._taken.add(new)
        return new


def _ids(structure: Structure) -> Iterator[str]:
    holders: list[Wall | Lift] = [*structure.walls, *(lift for wall in structure.walls for lift in wall.lifts)]
    named: list[Slab | Wall | Lift | Recess | CulvertRoof] = [*holders, *structure.culvert_roofs]
    named += [recess for holder in holders for recess in holder.recesses]
    if structure.slab:
        named.append(structure.slab)
    return (part.id for part in named)


def _with_cages(bare: DesignRequest, cages: dict[str, Cage]) -> DesignRequest:
    """Each face states what differs from the bars of its wall and of the structure."""
    faces, recesses = {}, {}
    for name, cage in cages.items():
        member, stated = cage.needs[0].member, _stated(cage)
        inherited = member.bars[: len(member.bars) - len(entries_at(member.bars, member.pointer))]
        own = {(need.key.zone, need.key.direction): fields for need, fields in stated if need.key.recess is None}
        faces[name] = own = differing(inherited, own)
        with_own = inherited + by_rank(
            Statements("", "", fields, set_aside_by(fields), face) for face, fields in own.items()
        )
        for need, fields in stated:
            if need.key.recess:
                recesses[need.key.recess] = not_inherited(inherited, _RECESS, fields) | not_inherited(
                    with_own, _RECESS, fields
                )

    def cleared(cast: Cast) -> Cast:
        if cast.id not in cages:
            return cast
        if not isinstance(cast, Lift):
            return replace(cast, reinforcement=None)
        behind = [
            replace(one, reinforcement=Bars(**recesses[one.id]) if recesses[one.id] else None) for one in cast.recesses
        ]
        return replace(cast, reinforcement=None, recesses=behind)

    walls = [replace(wall, lifts=[cleared(lift) for lift in wall.lifts]) for wall in bare.walls]
    roofs = [cleared(roof) for roof in bare.culvert_roofs]
    return with_bars(replace(bare, slab=bare.slab and cleared(bare.slab), walls=walls, culvert_roofs=roofs), faces, {})


def _with_concretes_stated_once(request: DesignRequest) -> DesignRequest:
    walls = [replace(own, lifts=lifts) for own, lifts in (_hoisted(wall, wall.lifts) for wall in request.walls)]
    parts: list[Any] = [*(wall for wall in walls if wall.lifts), request.slab, *request.culvert_roofs]
    request, parts = _hoisted(request, [part for part in parts if part])
    by_id = {part.id: part for part in parts}
    return replace(
        request,
        slab=request.slab and by_id[request.slab.id],
        walls=[by_id.get(wall.id, wall) for wall in walls],
        culvert_roofs=[by_id[roof.id] for roof in request.culvert_roofs],
    )


def _hoisted(holder: Holder, parts: Sequence[Part]) -> tuple[Holder, list[Part]]:
    """A holder whose parts all have a concrete takes that of the first. Parts with the holder's state none."""
    if parts and all(part.concrete or part.concrete_id for part in parts):
        holder = replace(holder, concrete=parts[0].concrete, concrete_id=parts[0].concrete_id)
    own = holder.concrete, holder.concrete_id
    return holder, [
        replace(one, concrete=None, concrete_id=None) if (one.concrete, one.concrete_id) == own else one
        for one in parts
    ]


def _stated(cage: Cage) -> Stated:
    stated = [(need, _fields(need, layer)) for need, layer in zip(cage.needs, cage.layers, strict=True)]
    if cage.needs[0].member.kind != "slab":
        for zone in LEVEL:
            _move_surface_bars_in([(need, bars) for need, bars in stated if need.key.zone == zone])
        _move_surface_bars_in([(need, bars) for need, bars in stated if need.key.zone not in (*LEVEL, "recess")])
    return stated


def _fields(need: Need, layer: ChosenLayer) -> Fields:
    layout = need.layout
    return {
        "bar_diameter_mm": layer.diameter_mm,
        "provided": [ProvidedLayer(layer.diameter_mm, layer.spacing_mm)],
        "axis_distance_mm": layer.axis_distance_mm if layout.cover_mm is None else None,
        "cover_mm": layout.cover_mm,
        "layer": layout.layer,
        "outer_bar_diameter_mm": layer.behind_mm,
        "required_for_load_cm2_per_m": layout.load_cm2_per_m,
    }


def _move_surface_bars_in(mat: Stated) -> None:
    """The input may leave open where the vertical bars lie, but a plan that names every layer cannot."""
    along = [(need, bars) for need, bars in mat if need.key.direction == "longitudinal"]
    covers = [bars["cover_mm"] for _, bars in along if bars["layer"] == "outer"]
    for need, bars in mat:
        if covers and need.key.direction in ("vertical", "transverse") and bars["layer"] == "outer":
            by_axis = [front for other, front in along if front["axis_distance_mm"] and other.key in need.crossing_keys]
            in_front = [front["axis_distance_mm"] - front["bar_diameter_mm"] / 2 for front in by_axis]
            bars.update(layer="inner", cover_mm=max(bars["cover_mm"], *covers, *in_front))
