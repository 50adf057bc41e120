"""`/design/optimize` from request to result."""

from itertools import chain
from typing import get_args

from msgspec.structs import replace

from zwang.core.errors import Fault, InputError, refuse
from zwang.core.results import Notice, Weight
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.stock import DEFAULT_DIAMETERS_MM, DEFAULT_SPACINGS_MM
from zwang.massive.bars.writing import without_provided_bars
from zwang.massive.design import design_resolved
from zwang.massive.doubts.across import leaves_out_across
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.faces import without_provided
from zwang.massive.model import DesignedStructure
from zwang.massive.needs import Analysis
from zwang.massive.present import present
from zwang.massive.resolve import resolve
from zwang.massive.schema.reinforcement import BarOptions
from zwang.massive.schema.request import design_request
from zwang.massive.studies.optimise import wording
from zwang.massive.studies.optimise.bars import Stock
from zwang.massive.studies.optimise.blocking import blocking_faces, review_recesses
from zwang.massive.studies.optimise.costs import Appraisal, Tariff, appraise, cooling_of, has_one_layer
from zwang.massive.studies.optimise.measures import by_common_cooling
from zwang.massive.studies.optimise.outline import Division, outlines_of, with_recesses_of_images
from zwang.massive.studies.optimise.plans import PlanDraft, draft_of
from zwang.massive.studies.optimise.review import (
    outline_faults,
    request_faults,
    review_cover,
    review_plan,
    review_search,
)
from zwang.massive.studies.optimise.schema.request import LiftVariation, OptimizeRequest, Variations
from zwang.massive.studies.optimise.schema.results import DesignPlan, InputAppraisal, OptimizeResult, PlanMember
from zwang.massive.studies.optimise.search import Search, best_of
from zwang.massive.studies.optimise.shortlist import (
    SHORTLIST,
    covering_open_figures,
    designed_plan,
    ranked,
    with_base_mesh,
)
from zwang.massive.studies.optimise.site import Site
from zwang.massive.studies.tonnage import counted_length

MAX_TRIALS = 300_000
_PLANS = 5
_HEIGHT_STEP_M = 0.5
_HIGHEST_LIFT_M = 60.0  # the bound of the field in a request
_NO_DIFFERENCE_PERCENT = 1e-7


def optimise(request: OptimizeRequest, sheet: Worksheet) -> OptimizeResult:
    rules = RULE_SETS[request.rule_set](request, UNRECORDED)
    structure, input_sheet = resolve(request, rules.faults), Worksheet(language=sheet.language)
    options = _options_of_search(Analysis.of(structure, rules), request.vary)
    tried = {candidate.concrete_id for candidate in request.vary.concretes or ()}
    unused = {name: pointer for name, pointer in structure.unused_concretes.items() if name not in tried}
    designed = design_resolved(
        replace(structure, bar_options=options, unused_concretes=unused), request.rule_set, input_sheet
    )
    as_given, limits = present(request, designed, input_sheet), rules.limits
    refuse(request_faults(request, structure))

    sheet.decide(wording.OWN_MEASURES, wording.MESH_ON_SHORTLIST if request.vary.base_mesh else wording.COVER_KEPT)
    bare = without_provided_bars(design_request(request, request.rule_set))
    analysis = Analysis.of(without_provided(structure), rules)
    searched = analysis.with_structure(with_recesses_of_images(analysis.structure))
    site = Site(bare, searched, _stock(request, sheet), leaves_out_across(structure, rules))
    division = _division(request.vary.lifts, designed, limits.least_dimension_m, sheet) if request.vary.lifts else None
    outlines = outlines_of(site.structure.walls, division)
    tariff = Tariff(request.prices, counted_length(structure, sheet, request.counted_length_m), request.total_length_m)
    searches = [Search(cooled, site, outlines, tariff) for cooled in by_common_cooling(request, structure.new_members)]
    listed = [search for search in searches if search.request.vary.cooling] or searches
    trials = _within_limit(sum(search.size() for search in listed))
    refuse(outline_faults(analysis, outlines))
    review_search(request, structure, outlines, sheet)
    review_recesses(designed, sheet)
    if site.leaves_out_across and structure.slab:
        sheet.warn(wording.ACROSS_ADDED, "/late_restraint", structure.slab.id)
    count = int(sheet.given_or(request.max_plans, "/max_plans", _PLANS, wording.OUR_CHOICE))
    schemes = best_of(searches, SHORTLIST if request.strict or request.vary.base_mesh else count)

    before = appraise(designed, tariff, sheet.about("input"))
    input_is_feasible = as_given.in_scope and has_one_layer(designed)
    plans: list[DesignPlan] = []
    drafts = [draft_of(scheme) for scheme in schemes if not scheme.score.excess]
    if request.vary.base_mesh:
        drafts = ranked(with_base_mesh(drafts, _allowed_bars(request), request.vary.grid_mm), tariff, as_given.warnings)
    elif request.strict:
        drafts = ranked([covering_open_figures(draft, options) for draft in drafts], tariff, as_given.warnings)
    for draft in drafts[:count]:
        review_plan(draft, structure, sheet)
        plans.append(_plan(len(plans) + 1, draft, before, tariff, sheet))
    closest = None if plans else draft_of(schemes[0])
    shared = _review_outcome(plans, input_is_feasible, as_given.warnings, sheet)

    closing = sheet.close(request, as_given.rule_set, as_given.verification, structure.ids)
    closing["warnings"][:0] = shared
    of_input = [default for default in as_given.defaults if not default.pointer.startswith("/bar_options")]
    closing["defaults"] = list(dict.fromkeys(closing["defaults"] + of_input))
    closing["decisions"] += as_given.decisions
    return OptimizeResult(
        name=request.name,
        feasible=bool(plans),
        ranked_by="cost" if request.prices else "steel_mass",
        length_m=tariff.length_m,
        trials=trials,
        input=InputAppraisal(input_is_feasible, before.steel_t, tariff.length_m, before.cost, as_given.warnings),
        plans=plans,
        blocking_faces=list(blocking_faces(closest, options, sheet.language)) if closest else [],
        closest_request=closest.request if closest else None,
        **closing,
    )


def _options_of_search(analysis: Analysis, vary: Variations) -> BarOptions:
    """Proposals take the bars of the search and the input's own, so that its steel is rounded up alike."""
    options = replace(analysis.structure.bar_options or BarOptions())
    options.bar_spacings_mm = vary.bar_spacings_mm or options.bar_spacings_mm
    if vary.bar_diameters_mm:
        planned = {need.layout.diameter_mm for need in chain(*analysis.needs(UNRECORDED))}
        options.bar_diameters_mm = sorted(planned.union(vary.bar_diameters_mm))
    return options


def _allowed_bars(request: OptimizeRequest) -> BarOptions:
    options, vary = request.bar_options or BarOptions(), request.vary
    return BarOptions(
        bar_diameters_mm=vary.bar_diameters_mm or options.bar_diameters_mm,
        bar_spacings_mm=vary.bar_spacings_mm or options.bar_spacings_mm,
    )


def _stock(request: OptimizeRequest, sheet: Worksheet) -> Stock:
    options = _allowed_bars(request)
    diameters, spacings = options.bar_diameters_mm, options.bar_spacings_mm
    for name, given, usual in (
        ("bar_diameters_mm", diameters, DEFAULT_DIAMETERS_MM),
        ("bar_spacings_mm", spacings, DEFAULT_SPACINGS_MM),
    ):
        if given is None:
            sheet.default(f"/vary/{name}", ", ".join(f"{size:g}" for size in usual), wording.AS_PROPOSALS)
    spacings = spacings or list(DEFAULT_SPACINGS_MM)
    if grid := request.vary.grid_mm:  # no bars of that mesh come closer
        closest = grid / 2 if grid / 2 >= min(spacings) else grid
        spacings = [closest, *(spacing for spacing in spacings if spacing > closest)]
    return Stock(diameters, spacings)


def _division(lifts: LiftVariation, designed: DesignedStructure, least_m: float, sheet: Worksheet) -> Division:
    sheet.decide(wording.OUTLINE_KEPT)
    chords = {(face.key.member, face.key.zone) for face in designed.faces if face.key.zone.endswith("_chord")}
    late = designed.structure.late
    has_depth = bool(late and late.chord_depth_m)
    if lifts.min_chord_height_m is None and any(zone == "bottom_chord" or not has_depth for _, zone in chords):
        sheet.decide(wording.CHORD_HEIGHT)
    return Division(
        counts=range(lifts.min_count, lifts.max_count + 1),
        lowest_m=sheet.given_or(lifts.min_height_m, "/vary/lifts/min_height_m", least_m, wording.SCOPE_LIMIT),
        highest_m=lifts.max_height_m or _HIGHEST_LIFT_M,
        step_m=sheet.given_or(lifts.height_step_m, "/vary/lifts/height_step_m", _HEIGHT_STEP_M, wording.OUR_CHOICE),
        lowest_chord_m=lifts.min_chord_height_m,
        chords=chords,
        has_chord_depth=has_depth,
    )


def _within_limit(trials: int) -> int:
    if trials > MAX_TRIALS:
        raise InputError(
            Fault.worded(
                "/vary",
                "The search takes {trials:,} trials, and the limit is {max_trials:,}. A larger `height_step_m` or a "
                "lower `max_height_m` helps most, then fewer concretes, cooling levels or pour lengths.",
                "Die Suche erfordert {trials} Versuche; zulässig sind {max_trials}. Am meisten helfen ein größeres "
                "`height_step_m` oder ein kleineres `max_height_m`, dann weniger Betone, Kühlstufen oder "
                "Abschnittslängen.",
                trials=trials,
                max_trials=MAX_TRIALS,
            )
        )
    return trials


def _plan(rank: int, draft: PlanDraft, before: Appraisal, tariff: Tariff, sheet: Worksheet) -> DesignPlan:
    designed = designed_plan(draft, own_sheet := Worksheet(language=sheet.language))
    result = present(draft.request, designed, own_sheet)
    if not all(face.check and face.check.passed for face in designed.faces):
        raise RuntimeError("the search and the design disagree on a plan")
    review_cover(designed, draft, sheet)
    after = appraise(designed, tariff, sheet.about(f"plan {rank}"))
    pours = [
        PlanMember(
            member=member.id,
            replaces=draft.sources[member.id].replaces,
            height_m=member.height_m,
            pour_length_m=member.pour_length_m or None,
            candidate=draft.sources[member.id].candidate,
            strength_class=member.material.strength_class,
            adiabatic_rise_7d_k=member.material.adiabatic_rise_k,
            cooling_k=cooling_of(member),
            steel_t=after.masses[member.id],
        )
        for member in draft.site.structure.new_members
    ]
    return DesignPlan(
        rank,
        after.steel_t,
        tariff.length_m,
        after.cost,
        before.saving_of(after),
        pours,
        result.warnings,
        draft.request,
        result.passed,
    )


def _review_outcome(
    plans: list[DesignPlan], input_is_feasible: bool, of_input: list[Notice], sheet: Worksheet
) -> list[Notice]:
    """Returns the warnings of the input that hold for every plan, such as that of an unverified rule set."""
    if not plans:
        sheet.warn(wording.NOTHING_FEASIBLE, "/vary")
        return of_input
    savings = [
        one.saving.steel_percent if one.saving.cost_percent is None else one.saving.cost_percent for one in plans
    ]
    if not input_is_feasible:
        sheet.warn(wording.INPUT_NOT_FEASIBLE, "")
    elif max(savings) < -_NO_DIFFERENCE_PERCENT:
        sheet.warn(wording.INPUT_IS_BETTER, "/vary")
    shared = []
    for note in of_input:
        same = [
            [own for own in plan.warnings if (own.code, own.pointer) == (note.code, note.pointer)] for plan in plans
        ]
        if all(same):  # the plans' bars may cover a figure that the input's do not
            weight = max((own.weight for own in chain(*same)), key=get_args(Weight).index)
            shared.append(replace(note, weight=weight, accepted_because=None))
    keys = {note.key for note in shared}
    if own := [note for plan in plans for note in plan.warnings if note.key not in keys]:
        sheet.warn(wording.PLAN_WARNINGS.unless(not any(note.is_open for note in own)), "")
    return shared
