"""Holds a casting plan against what its structure states beyond the geometry: details, concrete and placing."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from msgspec import structs

from zwang.core.diagnosis import unknown_name
from zwang.core.errors import Fault, InputError
from zwang.core.language import Text
from zwang.core.verdict import verdict
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening.curves import heat_at
from zwang.hardening.laws import REFERENCE_C
from zwang.hardening.limits import check_limits
from zwang.hardening.mixes.adiabatic import age_after_7_days_h
from zwang.hardening.schema.limits import ThermalLimits
from zwang.hardening.solver.air import daily_means
from zwang.massive.geometry import is_cast_in_strips, original_of, place
from zwang.massive.schema.cross_section import StructureShape
from zwang.massive.schema.quantities import MassConcrete
from zwang.massive.schema.structure import CulvertRoof, Lift, Slab, Wall
from zwang.pours import wording
from zwang.pours.plan import Casting, CastingPlan
from zwang.pours.schema.request import MOST_CELL_STEPS, SectionHardeningRequest
from zwang.pours.solver.course import PourCourse, SectionCourse, course_of

# Ours: temperatures that differ by no more than this count as equal, since designs state whole kelvins.
SAME_K = 1.0
# ΔT_nom of a wall is the same for all concrete from as warm as the air to this much warmer (MRZ 2025, eq. 3.7).
WALL_ALLOWANCE_K = 10
# Ours: a plan that took more than this share of the limit on work is not run again.
_SHARE_FOR_A_TRIAL = 0.4

Part = Slab | Lift | CulvertRoof


def check_structure(
    request: SectionHardeningRequest, plan: CastingPlan, course: SectionCourse, sheet: Worksheet
) -> None:
    structure, parts = request.structure, _parts(request.structure)
    details, cooler = dict[Text, list[str]](), dict[str, float]()
    for casting in plan.castings:
        part, walls = parts[casting.id]
        for detail in _details(part, walls):
            details.setdefault(detail, []).append(casting.id)
        concrete = _concrete(structure, [part, *walls])
        _check_placing(structure, part, casting, plan, sheet, is_designed=concrete is not None)
        if concrete is None:
            continue
        own, designed = _rise_k(casting), concrete.adiabatic_rise_7d_k
        if own > designed + SAME_K:
            sheet.warn(wording.WARMER_THAN_DESIGNED, casting.mix_pointer, casting.id, own=own, designed=designed)
        elif own < designed - SAME_K:
            cooler[casting.id] = designed
    if details:
        named = [detail for detail in (wording.RECESSES, wording.STRIPS, wording.SHORING) if detail in details]
        sheet.warn(
            wording.DETAIL_LEFT_OUT.unless(wording.SHORING not in details),
            "/structure",
            *(name for names in details.values() for name in names),
            details=Text(" and ", " und ").of(sheet.language).join(detail.of(sheet.language) for detail in named),
        )
    if cooler:
        _try_designed_heat(request, plan, course, cooler, sheet)


def _parts(structure: StructureShape) -> dict[str, tuple[Part, list[Wall]]]:
    """By the id of each member: where it is stated, and the wall that it inherits from."""
    parts: dict[str, tuple[Part, list[Wall]]] = {roof.id: (roof, []) for roof in structure.culvert_roofs}
    if structure.slab:
        parts[structure.slab.id] = structure.slab, []
    for number, placed in enumerate(place(structure).walls):
        wall = structure.walls[original_of(structure, number)]
        parts |= {part.id: (lift, [wall]) for part, lift in zip(placed, wall.lifts, strict=True)}
    return parts


def _details(part: Part, walls: Sequence[Wall]) -> Iterator[Text]:
    if isinstance(part, Slab) and is_cast_in_strips(part.pour_width_m, part.width_m):
        yield wording.STRIPS
    if isinstance(part, Lift) and (part.recesses or any(wall.recesses for wall in walls)):
        yield wording.RECESSES
    if isinstance(part, Lift) and part.shoring:
        yield wording.SHORING


def _concrete(structure: StructureShape, holders: Sequence[Part | Wall]) -> MassConcrete | None:
    """That of the narrowest holder. None for a structure that is geometry alone."""
    listed = {one.id: one for one in structure.concretes}
    ranked: list[Part | Wall | StructureShape] = [*holders, structure]
    for holder in ranked:
        if (name := holder.concrete_id) is not None and name not in listed:
            raise InputError(Fault("/structure/concretes", unknown_name(name, list(listed))))
        if concrete := listed.get(name or "", holder.concrete):
            return concrete
    return None


def _check_placing(
    structure: StructureShape, part: Part, casting: Casting, plan: CastingPlan, sheet: Worksheet, *, is_designed: bool
) -> None:
    """A design reads only how much warmer than the air the concrete is. For a roof or MFZ 2011, not even that."""
    if isinstance(part, CulvertRoof) or structure.rule_set == "MFZ-2011":
        return
    cases = [part.placing] if part.placing else structure.placing_cases
    most = max((case.fresh_concrete_c - case.ambient_c for case in cases), default=0.0)
    if most >= 0 and isinstance(part, Lift):
        most = max(most, WALL_ALLOWANCE_K)
    # Only a slab that is designed as cooled can be placed too warm.
    if not (cases or is_designed) or (most >= 0 and isinstance(part, Slab)):
        return
    air = float(daily_means(plan.airs[0].air, np.array([casting.cast_h], dtype=float))[0])
    if casting.fresh_c > air + most + SAME_K:
        pointer = f"{casting.pointer}/fresh_concrete_c"
        sheet.warn(wording.PLACED_WARMER, pointer, casting.id, fresh=casting.fresh_c, air=air, most=air + most)


def _rise_k(casting: Casting) -> float:
    """ΔT_adiab,7d from 20 °C."""
    concrete = casting.concrete
    age = age_after_7_days_h(concrete.heat_curve, REFERENCE_C, (concrete.activation_energy, concrete.cold_slope))
    return heat_at(concrete.heat_curve, age)


def _with_rise(casting: Casting, rise_k: float | None) -> Casting:
    """More heat also comes sooner, so the curve is scaled several times. Without limits there is no second run."""
    if rise_k:
        for _ in range(4):
            curve = casting.concrete.heat_curve
            curve = structs.replace(curve, ultimate_rise_k=curve.ultimate_rise_k * rise_k / _rise_k(casting))
            casting = replace(casting, concrete=replace(casting.concrete, heat_curve=curve))
    return replace(casting, limits=ThermalLimits())


def _run_with(plan: CastingPlan, rises: dict[str, float]) -> Mapping[str, PourCourse]:
    try:
        return course_of(replace(plan, castings=[_with_rise(own, rises.get(own.id)) for own in plan.castings])).pours
    except InputError:  # so much heat is too much work, which is no fault of the plan as given
        return {}


def _try_designed_heat(
    request: SectionHardeningRequest,
    plan: CastingPlan,
    course: SectionCourse,
    rises: dict[str, float],
    sheet: Worksheet,
) -> None:
    """A design may take an upper limit where the plan has the tested mix. That is sound if the plan holds with both."""
    outcome, holds = wording.TRY_THAT_HEAT.of(sheet.language), False
    if course.work <= _SHARE_FOR_A_TRIAL * MOST_CELL_STEPS and (trial := _run_with(plan, rises)):

        def difference(pour: PourCourse) -> float:
            return pour.judged(free_faces_only=request.free_faces_only).value

        peak, largest = max(pour.peak.value for pour in trial.values()), max(map(difference, trial.values()))
        outcome = wording.WITH_THAT_HEAT.fill(sheet.language, peak=peak, difference=largest)
        checks = (
            check_limits(trial[own.id].peak.value, {"": difference(trial[own.id])}, own.limits, "", UNRECORDED).holds
            for own in plan.castings
        )
        holds = bool(verdict(check for check in checks if check is not None))
    for casting in plan.castings:
        if casting.id in rises:
            values = {"own": _rise_k(casting), "designed": rises[casting.id], "outcome": outcome}
            sheet.warn(wording.COOLER_THAN_DESIGNED.unless(holds), casting.mix_pointer, casting.id, **values)
