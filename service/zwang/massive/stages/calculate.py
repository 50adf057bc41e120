"""Runs one stage."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from msgspec.structs import replace

from zwang.core.errors import Fault, InputError, refuse
from zwang.core.worksheet import Closing, Worksheet
from zwang.massive.bars.check import check_bars
from zwang.massive.bars.faults import layout_faults, position_faults
from zwang.massive.bars.layout import Layouts
from zwang.massive.bars.proposal import propose
from zwang.massive.bars.stock import BarStock
from zwang.massive.editions.base import Base, RuleSet, Support
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.geometry import Kind, Void, void_of
from zwang.massive.geometry_faults import void_faults
from zwang.massive.model import Early, FaceKey, Material, Member, Restraint, need_of
from zwang.massive.needs import crack_demand, steel_modulus_of
from zwang.massive.schema.quantities import Culvert, MassConcrete
from zwang.massive.schema.results import Proposal, Section
from zwang.massive.stages import schema
from zwang.massive.statements import bar_entry
from zwang.massive.validation import foundation_faults, placing_case_faults, settlement_faults
from zwang.massive.wording import LARGER_STEEL

_ANY_FACE = FaceKey("", "sides", "longitudinal")


def early_slab(request: schema.EarlySlabRequest, sheet: Worksheet) -> schema.EarlyResult:
    cases = request.placing_cases if request.zone == "top" else []
    rules, slab = _begin(request, sheet, "slab", request.thickness_m, placing=request.placing, placing_cases=cases)
    early = rules.early_slab(slab, request.zone, request.pour_length_m, request.pour_sequence, sheet)
    return _early_result(request, early, request.thickness_m, rules, sheet)


def early_wall(request: schema.EarlyWallRequest, sheet: Worksheet) -> schema.EarlyResult:
    if (request.culvert is None) != (request.leg is None):
        raise InputError(Fault("/leg", "`culvert` and `leg` go together: each leg has a result of its own."))
    void = _void(request.culvert, request.thickness_m, "")
    sizes = {"width_m": request.thickness_m, "height_m": request.height_m, "pour_length_m": request.pour_length_m}
    rules, lift = _begin(
        request,
        sheet,
        "lift",
        request.thickness_m,
        placing=request.placing,
        placing_cases=request.placing_cases,
        void=void,
        **sizes,
    )

    def material(concrete: MassConcrete | None, pointer: str) -> Material:
        return _material(concrete, pointer, sheet) if concrete else lift.material

    support: Support
    if request.slab and not request.foundation:
        slab = request.slab
        modulus = material(slab.concrete, "/slab").modulus_mpa
        support = Base(slab.thickness_m, modulus, slab.left_overhang_m, slab.right_overhang_m)
    elif request.foundation and not request.slab:
        refuse(foundation_faults(request.foundation))
        support = request.foundation
    else:
        raise InputError(Fault("/slab", "Say what the wall stands on: either a `slab` or a `foundation`."))
    for number, lower in enumerate(request.lower_lifts):
        at = f"/lower_lifts/{number}"
        shape = {
            "width_m": lower.thickness_m,
            "height_m": lower.height_m,
            "void": _void(lower.culvert, lower.thickness_m, at),
        }
        support = rules.stiffness(replace(lift, material=material(lower.concrete, at), **shape), support, sheet)
    stiffness, pour = (
        rules.stiffness(lift, support, sheet),
        lift.at("right_leg" if request.leg == "right" else "left_leg"),
    )
    early = rules.early_lift(pour, stiffness, sheet)
    if request.chord_depth_m:
        early = rules.early_chord(pour, early, request.chord_depth_m, sheet)
    return _early_result(request, early, min(pour.thickness_m, request.height_m), rules, sheet)


def _void(culvert: Culvert | None, thickness_m: float, pointer: str) -> Void | None:
    if culvert is None:
        return None
    void = void_of(culvert, thickness_m)
    refuse(void_faults(void, pointer))
    return void


def early_roof(request: schema.EarlyRoofRequest, sheet: Worksheet) -> schema.EarlyResult:
    rules, roof = _begin(request, sheet, "culvert_roof", request.thickness_m, width_m=request.width_m)
    return _early_result(
        request, rules.early_roof(roof, sheet), min(request.thickness_m, request.width_m), rules, sheet
    )


def late(request: schema.LateRequest, sheet: Worksheet) -> schema.LateResult:
    rules, member = _begin(
        request,
        sheet,
        "lift",
        request.thickness_m,
        height_m=request.top_level_m or 0.0,
        is_highest=True,
        late=request.late_restraint,
    )
    refuse(_late_faults(request))
    section = Section(0.0, request.section.centroid_m, request.section.height_m, 0.0) if request.section else None
    key = FaceKey(member.id, request.zone, request.direction)
    stress, in_scope = rules.late_stage(member, key, section, sheet)
    in_scope &= rules.is_massive(request.thickness_m, "/thickness_m", sheet)
    return schema.LateResult(stress, in_scope, **_close(request, rules, sheet))


def crack_pairs(request: schema.CrackPairsRequest, sheet: Worksheet) -> schema.CrackPairsResult:
    rules, member = _begin(request, sheet, "lift", 0.0, crack_width_limit_mm=request.crack_width_limit_mm)
    detail = (
        f"{request.rule_set} needs this output of the stages before. Where no late restraint acts, its stress is 0."
    )
    refuse(Fault(f"/{name}", detail) for name in rules.pairs_inputs if getattr(request, name) is None)
    temperature = request.temperature_k or 0.0
    early = Early(temperature, request.crack_spacing_m, request.restraint_degree, request.early_stress_mpa)
    pairs = rules.crack_pairs(member, _ANY_FACE, early, request.late_stress_mpa, sheet)
    rules.review_restraint(member, _ANY_FACE, Restraint(early, request.late_stress_mpa, pairs), None, sheet)
    return schema.CrackPairsResult(pairs, **_close(request, rules, sheet))


def reinforcement(request: schema.ReinforcementRequest, sheet: Worksheet) -> schema.ReinforcementResult:
    stated = {"crack_width_limit_mm": request.crack_width_limit_mm, "watertight": request.watertight}
    rules, member = _begin(request, sheet, "lift", request.thickness_m, **stated)
    bars = bar_entry(request.reinforcement, "/reinforcement", "/reinforcement")
    layout = Layouts().of_face((bars,), ("sides", "longitudinal"), False)
    refuse(chain(position_faults(bars), layout_faults(layout, request.thickness_m)))
    layout.note("", sheet)
    sheet.decide(LARGER_STEEL)
    modulus = steel_modulus_of(request.steel_modulus_mpa, sheet)
    demand = crack_demand(member, request.thickness_m, layout, request.crack_pairs, rules, modulus, sheet)
    need = need_of(_ANY_FACE, member, demand, layout, sheet)
    proposal = propose(need, BarStock(request.bar_options, sheet), sheet)
    return schema.ReinforcementResult(
        crack_control_cm2_per_m=need.for_bars_cm2_per_m,
        surface_cm2_per_m=need.demand.least,
        required_cm2_per_m=need.required_cm2_per_m,
        governs=need.governs,
        bar_diameter_mm=layout.diameter_mm,
        axis_distance_mm=need.axis_distance_mm,
        in_scope=rules.is_massive(request.thickness_m, "/thickness_m", sheet),
        proposal=proposal if isinstance(proposal, Proposal) else None,
        two_layer_proposal=None if isinstance(proposal, Proposal) else proposal,
        check=check_bars(need.demand, layout, sheet.about("provided")) if layout.provided else None,
        **_close(request, rules, sheet),
    )


def _begin(
    request: schema.Stage, sheet: Worksheet, kind: Kind, thickness_m: float, **known: Any
) -> tuple[RuleSet, Member]:
    """The rules, and a member of which only what the stage takes is `known`."""
    rules = RULE_SETS[request.rule_set](request, sheet)
    material = _material(request.concrete, "", sheet)
    member = Member("", kind, "", 0.0, 0.0, 0.0, 0.0, None, False, False, thickness_m, material, mfz=request.mfz)
    member = replace(member, **known)
    refuse(placing_case_faults(member.placing_cases))
    return rules, member


def _material(concrete: MassConcrete, holder: str, sheet: Worksheet) -> Material:
    material = Material.of(concrete, f"{holder}/concrete")
    material.note(sheet)
    return material


def _close(request: schema.Stage, rules: RuleSet, sheet: Worksheet) -> Closing:
    return sheet.close(request, rules.book.id, rules.book.verification)


def _early_result(
    request: schema.Stage, early: Early, least_dimension_m: float, rules: RuleSet, sheet: Worksheet
) -> schema.EarlyResult:
    return schema.EarlyResult(
        temperature_k=early.temperature_k,
        restraint_degree=early.restraint_degree,
        early_stress_mpa=early.stress_mpa,
        crack_spacing_m=early.crack_spacing_m,
        in_scope=rules.is_massive(least_dimension_m, "", sheet),
        placing_case=early.placing_case,
        **_close(request, rules, sheet),
    )


def _late_faults(request: schema.LateRequest) -> Iterator[Fault]:
    section, service = request.section, request.late_restraint
    yield from settlement_faults(service)
    in_slab = request.zone in ("top", "bottom")
    if request.direction == "transverse" and not in_slab:
        yield Fault("/direction", "Only a slab has a transverse direction.")
    if section is None and not in_slab:
        yield Fault("/section", "Walls and roofs need the centroid and the height of the whole section.")
    if section is None and in_slab and (service.summer_gradient_k or service.winter_gradient_k):
        yield Fault("/section", "Gradients act on a section with walls. Give it, or leave them out for a slab alone.")
    if section and section.centroid_m >= section.height_m:
        yield Fault("/section/centroid_m", "The centroid must lie below the top of the section.")
    if request.zone in ("top_chord", "faces", "soffit") and request.top_level_m is None:
        yield Fault("/top_level_m", "Give the level of the member's top above the underside of the structure.")
