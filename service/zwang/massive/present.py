"""From the calculated model to the result of `/design`."""

from zwang.core.worksheet import Worksheet
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.model import DesignedStructure, FaceDesign
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.results import DesignResult, DetailResult, FaceResult, RecessDetail


def present(request: DesignRequest, designed: DesignedStructure, sheet: Worksheet) -> DesignResult:
    """`sheet` is the one on which the structure was designed."""
    outside, book = designed.scope.outside, RULE_SETS[designed.rule_set].book
    results, details = [], []
    # The fields are given in their order: by name, a row takes three times as long.
    for face in designed.faces:
        need = face.need
        key, restraint = need.key, need.restraint
        if restraint is None:
            details.append(DetailResult(
                key.member, key.zone, key.direction,
                need.required_cm2_per_m, need.governs, need.layout.diameter_mm, need.axis_distance_mm,
                face.proposal, face.check, _at_recess(face) if need.recess else None, need.joint,
                face.two_layers, need.demand.load or None,
            ))  # fmt: skip
            continue
        early = restraint.early
        results.append(FaceResult(
            key.member, key.zone, key.direction,
            early.temperature_k, early.restraint_degree, early.stress_mpa, restraint.late_stress_mpa,
            early.crack_spacing_m, restraint.crack_pairs,
            need.for_bars_cm2_per_m, need.demand.least, need.required_cm2_per_m, need.governs,
            need.member.crack_width_limit_mm, need.layout.diameter_mm, need.axis_distance_mm,
            key.member not in outside, face.proposal, face.check,
            face.two_layers, need.demand.load or None, early.placing_case,
        ))  # fmt: skip
    closing = sheet.close(request, book.id, book.verification, designed.structure.ids)
    return DesignResult(
        request.name, designed.passed, not outside, results, details, designed.structure.section, **closing
    )


def _at_recess(face: FaceDesign) -> RecessDetail | None:
    name, recess, anchorage = face.key.recess, face.need.recess, face.anchorage_length_mm
    if name is None or recess is None or anchorage is None:
        return None
    return RecessDetail(name, recess.crack_pairs, anchorage, recess.remaining_thickness_m)
