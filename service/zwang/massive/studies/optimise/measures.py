"""The measures that one part of a structure may take: its concrete, its cooling and its pour length."""

from collections.abc import Sequence
from itertools import product
from math import inf
from typing import Any, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from zwang.massive.concretes import Concretes
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import Material, Member
from zwang.massive.schema.mfz import MfzFactors
from zwang.massive.schema.quantities import Placing
from zwang.massive.statements import Statements
from zwang.massive.studies.optimise.schema.request import OptimizeRequest

T = TypeVar("T")
AnyPlacing = TypeVar("AnyPlacing", bound=Placing)


class Measures(Struct, frozen=True):
    """None leaves a thing as it is. `effort` is least for the first candidate, no cooling and the longest pour."""

    candidate: int | None
    fresh_concrete_c: float | None
    pour_length_m: float | None
    effort: int

    def within(self, other: "Measures") -> bool:
        """Whether these take the same concrete as the other measures of a part, no more cooling and no more joints."""
        return (
            self.candidate == other.candidate
            and _warmth(self) >= _warmth(other)
            and (self.pour_length_m or 0.0) >= (other.pour_length_m or 0.0)
        )


def _warmth(measures: Measures) -> float:
    return inf if measures.fresh_concrete_c is None else measures.fresh_concrete_c


def part_of(member: Member) -> Statements:
    """Its slab, wall or roof. A mirror image counts as its original."""
    return next(one for one in member.statements if one.address)


def keeps_concrete(member: Member) -> bool:
    """A lift with a concrete of its own was given it for a reason, so it takes no candidate."""
    return member.kind == "lift" and member.own("concrete") is not None


def candidates_for(members: list[Member], request: OptimizeRequest) -> list[int]:
    """`members` are the new ones of one part, here and below."""
    if all(map(keeps_concrete, members)):
        return []
    name, concretes = part_of(members[0]).values["id"], request.vary.concretes or []
    return [number for number, one in enumerate(concretes) if one.use_for is None or name in one.use_for]


def measures_for(members: list[Member], request: OptimizeRequest) -> list[Measures]:
    if members[0].existing:
        return [Measures(None, None, None, 0)]
    vary, poured = request.vary, members[0].kind != "culvert_roof"
    levels: list[float | None] = []
    if poured and vary.cooling:
        if not request.placing_cases and _always_cools(members, request):
            levels.append(None)
        levels += sorted(set(vary.cooling.fresh_concrete_c), reverse=True)
    lengths = vary.pour_lengths_m if poured and vary.pour_lengths_m else []
    return [
        Measures(candidate, level, length, first + second + third)
        for (first, candidate), (second, level), (third, length) in product(
            _numbered(candidates_for(members, request)),
            _numbered(levels),
            _numbered(sorted(set(lengths), reverse=True)),
        )
    ]


def _always_cools(members: list[Member], request: OptimizeRequest) -> bool:
    """Whether even the warmest level changes a pour. Not cooling is then a candidate of its own."""
    assert request.vary.cooling is not None
    warmest = max(request.vary.cooling.fresh_concrete_c)
    return any(
        changes_by(member, Measures(None, warmest, None, 0), request).get("placing") != member.placing
        or any(_cooled(case, warmest) != case for case in member.placing_cases if not member.placing)
        for member in members
    )


def _numbered(choices: Sequence[T]) -> list[tuple[int, T | None]]:
    return list(enumerate(choices)) if choices else [(0, None)]


def candidate_materials(request: OptimizeRequest) -> list[Material]:
    return [_material(request, number) for number in range(len(request.vary.concretes or ()))]


def _material(request: OptimizeRequest, number: int) -> Material:
    assert request.vary.concretes is not None
    concretes, pointer = Concretes(request.concretes), f"/vary/concretes/{number}"
    values = concretes.stated(request.vary.concretes[number], pointer, needs_one=True)
    return Material.of(values["concrete"], concretes.pointer_of(values, pointer))


def candidate_in(member: Member, measures: Measures) -> int | None:
    return None if keeps_concrete(member) else measures.candidate


def changes_by(member: Member, measures: Measures, request: OptimizeRequest) -> dict[str, Any]:
    """The fields that a plan states for this member."""
    changes: dict[str, Any] = {}
    if (number := candidate_in(member, measures)) is not None and request.vary.concretes:
        candidate = request.vary.concretes[number]
        changes.update(concrete=candidate.concrete, concrete_id=candidate.concrete_id)
        if candidate.mfz_strength_factor is not None:
            changes["mfz"] = replace(member.own("mfz") or MfzFactors(), strength_factor=candidate.mfz_strength_factor)
    if (level := measures.fresh_concrete_c) is not None and (cooling := request.vary.cooling):
        if member.placing:
            changes["placing"] = _cooled(member.placing, level)
        elif level < cooling.ambient_c and not member.placing_cases:
            changes["placing"] = Placing(level, cooling.ambient_c)
    if length := measures.pour_length_m:
        several = length < (request.total_length_m or 0.0) - TOLERANCE_M
        if member.pours and member.pours.has_joints_across is False and several and length != member.pour_length_m:
            changes["transverse_joints"] = True
        changes["pour_length_m"] = length
    return changes


def with_measures(member: Member, measures: Measures, request: OptimizeRequest) -> Member:
    """As it would be with its `changes_by` these measures."""
    changes = changes_by(member, measures, request)
    if (number := candidate_in(member, measures)) is not None:
        del changes["concrete"], changes["concrete_id"]
        changes["material"] = _material(request, number)
    if (factors := changes.pop("mfz", None)) and member.mfz:
        changes["mfz"] = replace(member.mfz, strength_factor=factors.strength_factor)
    if changes.pop("transverse_joints", None) and member.pours:
        changes["pours"] = replace(member.pours, has_joints_across=True)
    return replace(member, **changes)


def _cooled(placing: AnyPlacing, level_c: float) -> AnyPlacing:
    is_cooler = level_c < min(placing.fresh_concrete_c, placing.ambient_c)
    return replace(placing, fresh_concrete_c=level_c) if is_cooler else placing


def by_common_cooling(request: OptimizeRequest, members: list[Member]) -> list[OptimizeRequest]:
    """All pours share the placing cases, so each level of cooling is a search of its own. The warmest comes first."""
    cooling = request.vary.cooling
    if cooling is None or not request.placing_cases:
        return [request]
    pours = [member for member in members if member.kind != "culvert_roof"]
    uncooled = [replace(request, vary=replace(request.vary, cooling=None))] * _always_cools(pours, request)
    return uncooled + [
        replace(
            request,
            placing_cases=[_cooled(case, level) for case in request.placing_cases],
            vary=replace(request.vary, cooling=replace(cooling, fresh_concrete_c=[level])),
        )
        for level in sorted(set(cooling.fresh_concrete_c), reverse=True)
    ]
