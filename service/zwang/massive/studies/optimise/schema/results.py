"""The result of `/design/optimize`."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import about
from zwang.core.results import Notice, Result
from zwang.massive.schema.quantities import Zone
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.results import DirectionField, MemberId

SteelMass = Annotated[float, about("Mass of the bars.")]
CountedLength = Annotated[float, about("The length of structure that masses and costs are for.")]


class PlanCost(Struct, frozen=True):
    """Costs in the currency of the prices. A part without a price is null."""

    total: Annotated[float, about("The sum of the parts that have a price.")]
    steel: Annotated[float, about("The bars.")]
    joints: Annotated[float | None, about("Construction joints between lifts, and between pours along the length.")]
    cooling: Annotated[float | None, about("Cooling of the fresh concrete.")]
    concrete: Annotated[float | None, about("The concrete.")]


CostField = Annotated[PlanCost | None, about("Null without prices.")]


class PlanSaving(Struct, frozen=True):
    """The input less the plan. It is negative where the plan takes more."""

    steel_t: Annotated[float, about("Steel saved.")]
    steel_percent: Annotated[float, about("The same, in per cent of the input's steel.")]
    cost: Annotated[float | None, about("Cost saved. Null without prices.")]
    cost_percent: Annotated[float | None, about("The same, in per cent of the input's cost.")]


class PlanMember(Struct, frozen=True):
    """One pour of a plan, in short."""

    member: MemberId
    replaces: Annotated[list[str], about("The ids of the input's members that it covers, whole or in part.")]
    height_m: Annotated[float, about("Height of a lift; thickness of a slab or roof.")]
    pour_length_m: Annotated[float | None, about("Null for a roof.")]
    candidate: Annotated[int | None, about("Its concrete's place in `vary.concretes`. Null if it keeps its own.")]
    strength_class: Annotated[str, about("The class of its concrete.")]
    adiabatic_rise_7d_k: Annotated[float, about("ΔT_adiab,7d of its concrete.")]
    cooling_k: Annotated[float, about("How far its fresh concrete is below the air, at most in any placing case.")]
    steel_t: SteelMass


class DesignPlan(Struct):
    """One way to build the structure with one layer of bars on every face."""

    rank: Annotated[int, about("1 for the best.")]
    steel_t: SteelMass
    length_m: CountedLength
    cost: CostField
    saving: Annotated[PlanSaving, about("Against `input`.")]
    members: Annotated[list[PlanMember], about("Its new pours, those of mirrored walls too.")]
    warnings: Annotated[list[Notice], about("What `/design` warns of in this plan. Pointers lead into its `request`.")]
    request: Annotated[DesignRequest, about("The plan, with provided bars that pass on every face.")]
    passed: Annotated[bool | None, about("The verdict of `/design` on it. Null if a warning withholds the pass.")]


class InputAppraisal(Struct):
    """The structure as it was sent, counted like the plans: with its provided bars, else those that `/design`
    proposes. A face without enough bars counts with its required steel."""

    feasible: Annotated[bool, about("Whether it is in scope, and one layer of those bars is enough on every face.")]
    steel_t: SteelMass
    length_m: CountedLength
    cost: CostField
    warnings: Annotated[list[Notice], about("What `/design` warns of in the input.")]


class BlockingFace(Struct):
    """A face of `closest_request` on which no allowed single layer is enough, and what would clear it."""

    member: Annotated[str, about("The id of the member in `closest_request`.")]
    replaces: Annotated[list[str], about("The ids of the input's members that it covers, whole or in part.")]
    zone: Annotated[Zone, about("The zone, as in `results` and `details` of `/design`.")]
    direction: DirectionField
    recess_id: Annotated[str | None, about("In the zone `recess`: the id of the recess.")]
    bar_diameter_mm: Annotated[float, about("Diameter of the allowed bars that come closest.")]
    bar_spacing_mm: Annotated[float, about("Their spacing.")]
    provided_cm2_per_m: Annotated[float, about("Their area.")]
    required_cm2_per_m: Annotated[float, about("The steel required with them.")]
    lift_height_m: Annotated[float | None, about("The height of the lift. Null for a slab or roof.")]
    adiabatic_rise_7d_k: Annotated[float, about("ΔT_adiab,7d of the member's concrete.")]
    clearing_lift_height_m: Annotated[
        float | None, about("The lift height, to 0.05 m, that alone clears this face. Null if 0.8 m does not.")
    ]
    clearing_adiabatic_rise_7d_k: Annotated[
        float | None, about("The rise, to 0.1 K, that alone clears this face. Null if 5 K does not.")
    ]
    message: Annotated[str, about("All this in a sentence.")]


class OptimizeResult(Result):
    """The best ways to build a structure with one layer of bars, or what prevents it."""

    name: Annotated[str | None, about("The name from the request.")]
    feasible: Annotated[bool, about("Whether there is any plan.")]
    ranked_by: Annotated[Literal["cost", "steel_mass"], about("`cost` if there are prices.")]
    length_m: CountedLength
    trials: Annotated[int, about("The size of the search, as counted against its limit.")]
    input: Annotated[InputAppraisal, about("What the savings are taken from.")]
    plans: Annotated[list[DesignPlan], about("The best first. Empty if nothing is feasible.")]
    blocking_faces: Annotated[
        list[BlockingFace], about("Empty unless nothing is feasible. It leaves out mirrored walls.")
    ]
    closest_request: Annotated[
        DesignRequest | None, about("Where nothing is feasible: the attempt that comes closest. It fails `/design`.")
    ]
