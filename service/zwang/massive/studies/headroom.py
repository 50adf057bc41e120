"""How much warmer each concrete may harden before the chosen bars are too few."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from msgspec.structs import replace

from zwang.core.bars import FLOAT_NOISE
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.design import design_resolved
from zwang.massive.doubts.doubling import at_a_jump
from zwang.massive.model import DesignedStructure, FaceDesign, FaceKey, Member, ResolvedStructure
from zwang.massive.schema.quantities import MassConcrete
from zwang.massive.schema.results import BarCheck, Proposal, TwoLayerProposal

# The range of `adiabatic_rise_7d_k`, in the tenths of a kelvin that are tried.
_LOWEST, _HIGHEST = 50, 900

ChosenBars = BarCheck | Proposal | TwoLayerProposal


def concretes_of(designed: DesignedStructure) -> list[MassConcrete]:
    """Those of the new members. Concretes with equal values are one, wherever they are stated."""
    found: list[MassConcrete] = []
    for member in designed.structure.new_members:
        if member.material.stated not in found:
            found.append(member.material.stated)
    return found


def largest_rises(designed: DesignedStructure, at_jumps: Sequence[tuple[FaceKey, BarCheck]] = ()) -> list[float | None]:
    """For each of `concretes_of`, the greatest ΔT_adiab,7d at which all its faces have enough, rounded down to 0.1 K.

    The bars are the provided ones, or else the proposed ones. None means that no rise will do. `at_jumps` are the
    bars that some faces of a block have beside a jump in section.
    """
    concretes = concretes_of(designed)
    bars = {face.key: face.check or face.proposal or face.two_layers for face in designed.faces}
    number_of = {member.id: concretes.index(member.material.stated) for member in designed.structure.new_members}

    coolest = dict.fromkeys(range(len(concretes)), _LOWEST)

    def redesigned(tenths: Mapping[int, int]) -> DesignedStructure:
        rises = [(concretes[number], rise / 10) for number, rise in tenths.items()]
        return design_resolved(
            _with_rises(designed.structure, rises), designed.rule_set, Worksheet(), reviews_losses=False
        )

    def short(tenths: Mapping[int, int]) -> set[int]:
        warmer = redesigned(tenths)
        return {number_of[key.member] for key in (*_too_few(warmer.faces, bars), *_too_few_at(at_jumps, warmer))}

    def unpassed(tenths: Mapping[int, int]) -> set[int]:
        return {number for number, rise in tenths.items() if not redesigned(coolest | {number: rise}).passed}

    # The heat of one concrete changes the steel of no other, so all are sought at once.
    found = _greatest(short, dict.fromkeys(coolest, _HIGHEST))
    # A pass can also be lost to an action that the request leaves out, which no face shows.
    if not redesigned(found).passed and redesigned(coolest).passed:
        found = _greatest(unpassed, found)
    return [found[number] / 10 if number in found else None for number in range(len(concretes))]


def _greatest(failing: Callable[[Mapping[int, int]], set[int]], highest: Mapping[int, int]) -> dict[int, int]:
    """Bisects, since the steel never falls as the rise grows. What fails even at the lowest rise is left out."""
    bounds = {number: (_LOWEST - 1, high + 1) for number, high in highest.items()}
    while tried := {number: (low + high) // 2 for number, (low, high) in bounds.items() if high - low > 1}:
        failed = failing(tried)
        for number, middle in tried.items():
            low, high = bounds[number]
            bounds[number] = (low, middle) if number in failed else (middle, high)
    return {number: low for number, (low, _) in bounds.items() if low >= _LOWEST}


def _too_few(faces: list[FaceDesign], chosen: Mapping[FaceKey, ChosenBars | None]) -> list[FaceKey]:
    """A joint comes after the top whose steel it must match."""
    held: dict[FaceKey, ChosenBars] = {}
    short = []
    for need in (face.need for face in faces):
        if (bars := chosen[need.key]) is None:
            short.append(need.key)
            continue
        top = held.get(need.top_key) if need.joint else None
        # Provided bars at a joint match the top's provided bars only, as in their check.
        demand = need.demand.beside(top if _is_provided(top) or not _is_provided(bars) else None, UNRECORDED)
        required = demand.required(bars.bar_diameter_mm, bars.axis_distance_mm, UNRECORDED)[0]
        held[need.key] = replace(bars, required_cm2_per_m=required)
        area = bars.provided_cm2_per_m if isinstance(bars, BarCheck) else bars.area_cm2_per_m
        if required > area * (1 + FLOAT_NOISE):
            short.append(need.key)
    return short


def _too_few_at(jumps: Sequence[tuple[FaceKey, BarCheck]], designed: DesignedStructure) -> Iterator[FaceKey]:
    needs = {face.key: face.need for face in designed.faces}
    most = at_a_jump(designed, [needs[key] for key, _ in jumps]) if jumps else []
    return (key for (key, bars), need in zip(jumps, most, strict=True) if not need.demand.is_met_by(bars))


def _is_provided(bars: ChosenBars | None) -> bool:
    return isinstance(bars, BarCheck)


def _with_rises(structure: ResolvedStructure, rises: list[tuple[MassConcrete, float]]) -> ResolvedStructure:
    def warmed(member: Member) -> Member:
        for concrete, rise in rises:
            if member.material.stated == concrete:
                return replace(member, material=replace(member.material, adiabatic_rise_k=rise))
        return member

    return structure.varied(warmed)
