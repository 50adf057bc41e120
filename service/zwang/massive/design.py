"""`/design`: the minimum reinforcement of every face of a structure."""

from zwang.core.worksheet import Worksheet
from zwang.massive.bars.check import checks_of
from zwang.massive.bars.proposal import proposals_of
from zwang.massive.bars.review import check_layers, review_selectors
from zwang.massive.bars.stock import BarStock
from zwang.massive.doubts.alternatives import review_alternatives
from zwang.massive.doubts.plausibility import review_inputs
from zwang.massive.doubts.positions import review_positions
from zwang.massive.editions.base import RuleSet
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.model import DesignedStructure, FaceDesign, Need, ResolvedStructure
from zwang.massive.needs import Analysis
from zwang.massive.origins import origins_of
from zwang.massive.present import present
from zwang.massive.resolve import note_inputs, resolve
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.results import DesignResult, Proposal
from zwang.massive.statements import Origins
from zwang.massive.verdict import verdict
from zwang.massive.wording import LARGER_STEEL


def design(request: DesignRequest, sheet: Worksheet, *, origins: bool = False) -> DesignResult:
    designed = design_structure(request, sheet)
    result = present(request, designed, sheet)
    if origins:
        result.origins = origins_of(designed, Origins())
    return result


def design_structure(request: DesignRequest, sheet: Worksheet) -> DesignedStructure:
    return design_resolved(resolve(request, RULE_SETS[request.rule_set].faults), request.rule_set, sheet)


def design_resolved(structure: ResolvedStructure, rule_set: str, sheet: Worksheet) -> DesignedStructure:
    """The order of these passes is that of the trace: restraint, details, proposals, checks."""
    rules = RULE_SETS[rule_set](structure, sheet)
    note_inputs(structure, sheet)
    analysis = Analysis.of(structure, rules, sheet)
    sheet.decide(LARGER_STEEL)
    scope = rules.review(structure, sheet)

    restrained, details = analysis.needs(sheet)
    needs = restrained + details
    review_selectors(structure, needs, sheet)
    buildable = check_layers(restrained, sheet)
    faces = with_bars(needs, BarStock(structure.bar_options, sheet), rules, sheet)

    review_inputs(structure, restrained, sheet)
    review_positions(structure, faces, sheet)
    holds_otherwise = review_alternatives(analysis, restrained, sheet)
    passed = verdict(faces, sheet, in_scope=not scope.outside, in_doubt=not (buildable and holds_otherwise))
    return DesignedStructure(structure, rule_set, scope, faces, passed)


def with_bars(needs: list[Need], stock: BarStock, rules: RuleSet, sheet: Worksheet) -> list[FaceDesign]:
    """Each face with the bars that are proposed for it, and the check of those that are provided."""
    faces = []
    for need, bars, check in zip(needs, proposals_of(needs, stock, sheet), checks_of(needs, sheet), strict=True):
        anchorage = rules.anchorage(need, bars, sheet.about(*need.key.subject)) if need.recess else None
        one_layer, two_layers = (bars, None) if isinstance(bars, Proposal) else (None, bars)
        faces.append(FaceDesign(need, one_layer, check, anchorage, two_layers))
    return faces
