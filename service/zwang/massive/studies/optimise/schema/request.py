"""The request of `/design/optimize`."""

from typing import Annotated

from zwang.core.fields import Identifier, Input, Name, about, between, sized
from zwang.core.materials import StrengthClass
from zwang.massive.schema.mfz import StrengthFactor
from zwang.massive.schema.quantities import BarDiameter, BarSpacing, ConcreteId, MassConcrete, PourLength
from zwang.massive.schema.request import DesignRequest

_MOST = 1e9  # in any currency


class LiftVariation(Input):
    """How each wall may be divided. A joint stays wherever one lift of the input differs from the next."""

    min_count: Annotated[int, between(1, 40, "The fewest new lifts in one wall.")]
    max_count: Annotated[int, between(1, 40, "The most new lifts in one wall.")]
    min_height_m: Annotated[float, between(0.8, 60, "The lowest lift. Default 0.8, the limit of the scope.")] | None = (
        None
    )
    min_chord_height_m: (
        Annotated[
            float,
            between(
                0.8,
                60,
                "The lowest lift that holds a tension chord. Default: the least of half that lift in the input, "
                "half of `max_height_m`, and the wall's height over `max_count`. With `chord_depth_m` the top lift "
                "has no such default.",
            ),
        ]
        | None
    ) = None
    max_height_m: Annotated[float, between(0.8, 60, "The highest lift. Default: no limit.")] | None = None
    height_step_m: (
        Annotated[
            float, between(0.05, 20, "New joints lie at multiples of this above a joint that stays. Default 0.5.")
        ]
        | None
    ) = None


class CandidateConcrete(Input):
    """A concrete that may be used. Strength and durability are not checked."""

    concrete: Annotated[MassConcrete, about("The concrete. Or give `concrete_id`.")] | None = None
    name: Name | None = None
    use_for: (
        Annotated[list[Identifier], sized(1, 201, "The ids of the slab, walls and roofs it may go into. Default: all.")]
        | None
    ) = None
    mfz_strength_factor: (
        Annotated[StrengthFactor, about("Its k_FK. MFZ-2011 needs it if the strength class changes.")] | None
    ) = None
    concrete_id: ConcreteId | None = None


class CoolingVariation(Input):
    """How far the fresh concrete of the slab and the walls may be cooled. No pour gets warmer than in the input.
    With `placing_cases` a plan has one level for the whole structure, which goes into those cases."""

    ambient_c: Annotated[
        float, between(-30, 45, "Mean air temperature T_0 for pours without `placing` or `placing_cases`.")
    ]
    fresh_concrete_c: Annotated[
        list[Annotated[float, between(0, 40, "Temperature T_FB of the fresh concrete.")]],
        sized(1, 10, "The levels to try. Not cooling is always tried too."),
    ]


class Variations(Input):
    """What may vary. The bars always do. Whatever else is left out stays as in the structure."""

    lifts: Annotated[LiftVariation, about("Number and heights of the lifts.")] | None = None
    pour_lengths_m: (
        Annotated[list[PourLength], sized(1, 10, "For the slab and for each wall. Needs `total_length_m`.")] | None
    ) = None
    concretes: (
        Annotated[list[CandidateConcrete], sized(1, 10, "The input's own concrete is tried only if it is listed.")]
        | None
    ) = None
    cooling: Annotated[CoolingVariation, about("Cooling of the fresh concrete.")] | None = None
    bar_diameters_mm: (
        Annotated[list[BarDiameter], sized(1, 12, "Default: those of `bar_options`, else as in `/design`.")] | None
    ) = None
    bar_spacings_mm: (
        Annotated[list[BarSpacing], sized(1, 60, "Default: those of `bar_options`, else as in `/design`.")] | None
    ) = None
    base_mesh: Annotated[
        bool, about("Give the best plans a base mesh with additional bars, as `/design/adopt` does, and rank them so.")
    ] = False
    grid_mm: (
        Annotated[float, between(50, 600, "The spacing of the base mesh. Default: the best allowed one for each plan.")]
        | None
    ) = None


class ConcretePrice(Input):
    """The price of the concrete with this class and this rise."""

    strength_class: StrengthClass
    adiabatic_rise_7d_k: Annotated[float, between(5, 90, "Its ΔT_adiab,7d, as in the structure or the candidate.")]
    price_per_m3: Annotated[float, between(0, _MOST, "Price of one cubic metre.")]


class UnitPrices(Input):
    """Prices in any one currency. There are no defaults: what has no price is left out of the cost."""

    steel_per_t: Annotated[float, between(0.01, _MOST, "One tonne of bars, placed. Allow for laps here.")]
    joint_per_m2: Annotated[float, between(0, _MOST, "One square metre of construction joint.")] | None = None
    cooling_per_m3_k: (
        Annotated[float, between(0, _MOST, "Cooling one cubic metre by one kelvin below the air.")] | None
    ) = None
    concretes: (
        Annotated[list[ConcretePrice], sized(1, 100, "Every concrete of the structure and every candidate.")] | None
    ) = None


class OptimizeRequest(DesignRequest, kw_only=True):
    """A request of `/design`, what may vary in it, and what things cost."""

    vary: Annotated[Variations, about("What may vary.")]
    prices: Annotated[UnitPrices, about("Without prices the plans are ranked by their mass of steel.")] | None = None
    max_plans: Annotated[int, between(1, 20, "The most plans to return. Default 5.")] | None = None
    counted_length_m: (
        Annotated[
            float,
            between(
                0.5,
                5000,
                "The length for which tonnes and costs count, such as that of one block. It changes no design. "
                "Default: `total_length_m`, else the longest pour.",
            ),
        ]
        | None
    ) = None

    @classmethod
    def advice_on(cls, unknown_name: str) -> str | None:
        if unknown_name in ("blocks", "sections"):
            return (
                "The search takes one section, not a whole structure. Send the structure to /design/blocks, take the "
                "`request` of one of the answer's `blocks`, and add `vary`, with the block's length as "
                "`counted_length_m`."
            )
        return None
