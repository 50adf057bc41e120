"""The search knows neither a base mesh nor the warnings of a plan. So its best schemes are weighed again with them."""

from collections.abc import Iterable
from contextlib import suppress

from msgspec.structs import replace

from zwang.core.errors import Fault, InputError
from zwang.core.results import Notice
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.adopt import adopt
from zwang.massive.design import design_structure
from zwang.massive.model import DesignedStructure
from zwang.massive.present import present
from zwang.massive.schema.reinforcement import BarOptions
from zwang.massive.studies.optimise import wording
from zwang.massive.studies.optimise.costs import Tariff, appraise, has_one_layer
from zwang.massive.studies.optimise.plans import PlanDraft

SHORTLIST = 20  # ours, and no less than `max_plans` may be


def ranked(drafts: Iterable[PlanDraft], tariff: Tariff, of_input: list[Notice]) -> list[PlanDraft]:
    """Under `strict`, plans that pass come first, and last those with something open that the input does not have."""
    known = {warning.code for warning in of_input if warning.weight != "note"}

    def rank(draft: PlanDraft) -> tuple[bool, bool, float]:
        designed = designed_plan(draft, sheet := Worksheet())
        price, result = appraise(designed, tariff, UNRECORDED), present(draft.request, designed, sheet)
        is_withheld = draft.request.strict and not result.passed
        is_own_doing = is_withheld and any(one.is_open and one.code not in known for one in result.warnings)
        return is_withheld, is_own_doing, round(price.cost.total if price.cost else price.steel_t, 6)

    return sorted(drafts, key=rank)


def covering_open_figures(draft: PlanDraft, options: BarOptions) -> PlanDraft:
    """Where one layer can meet the other readings too, the plan gets that layer."""
    with suppress(InputError):
        request = replace(adopt(replace(draft.request, bar_options=options)), bar_options=draft.request.bar_options)
        if has_one_layer(design_structure(request, Worksheet())):
            return replace(draft, request=request)
    return draft


def with_base_mesh(drafts: Iterable[PlanDraft], options: BarOptions, grid_mm: float | None) -> list[PlanDraft]:
    """Those of the plans whose mesh has one layer."""
    meshed, reason = [], None
    for draft in drafts:
        try:
            request = adopt(replace(draft.bare, bar_options=options), base_mesh=True, grid_mm=grid_mm)
        except InputError as error:  # its pointers lead into a request that the caller has not seen
            reason = reason or error.faults[0].text
            continue
        if has_one_layer(design_structure(request, Worksheet())):
            meshed.append(replace(draft, request=replace(request, bar_options=draft.bare.bar_options)))
        else:
            reason = reason or wording.MESH_IN_TWO_LAYERS
    if reason and not meshed:
        raise InputError(
            Fault.worded(
                "/vary/base_mesh",
                "None of the best plans gets a base mesh in one layer. Change the allowed bars or the grid, or search "
                "without a mesh and send a plan to /design/adopt. Of the first: {reason}",
                "Keine der besten Varianten erhält ein einlagiges Grundnetz. Stäbe oder Raster ändern, oder ohne "
                "Grundnetz suchen. Zur ersten: {reason}",
                reason=reason,
            )
        )
    return meshed


def designed_plan(draft: PlanDraft, sheet: Worksheet) -> DesignedStructure:
    try:
        return design_structure(draft.request, sheet)
    except InputError as error:
        # Its pointers lead into a request that the caller has not seen.
        raise InputError(
            Fault.worded(
                "/reinforcement",
                "A plan cannot be built with the bars placed as given. {detail} Name both layers.",
                "Eine Variante ist mit der angegebenen Lage der Stäbe nicht ausführbar. {detail} Beide Lagen angeben.",
                detail=error.faults[0].text,
            )
        ) from error
