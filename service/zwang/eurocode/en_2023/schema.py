"""What the routes of the 2023 edition take and give."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import about
from zwang.core.results import Result
from zwang.eurocode.en_2004.schema.results import CrackWidthResult, MinimumReinforcementResult
from zwang.eurocode.schema.requests import Bond, CrackWidthRequest, MinimumReinforcementRequest
from zwang.eurocode.schema.results import FaceName, OptionalLimit, Ratio, SectionState

Compare = Annotated[
    bool,
    about("Add the result of the 2004 edition. Fields that only it knows, such as `parameter_set`, then count there."),
]
RatioTo2004 = Annotated[
    float | None, about("With `compare_with_2004`: this figure over that of 2004. Null where that one is 0.")
]
MinimumRule2023 = Literal["no_yield", "steel_stress", "crack_width"]


class CrackWidth2023Request(CrackWidthRequest, kw_only=True):
    """The request of `/ec2/crack-width`, with the bond of the bars."""

    bond: Bond | None = None
    compare_with_2004: Compare = False


class MinimumReinforcement2023Request(MinimumReinforcementRequest, kw_only=True):
    """The request of `/ec2/minimum-reinforcement`, with the bond of the bars."""

    bond: Bond | None = None
    compare_with_2004: Compare = False


class Ec2Values2023(Struct):
    """The material values and coefficients that a calculation used."""

    effective_tensile_strength_mpa: Annotated[float, about("f_ct,eff.")]
    elastic_modulus_mpa: Annotated[float, about("E_cm.")]
    steel_modulus_mpa: Annotated[float, about("E_s.")]
    steel_yield_strength_mpa: Annotated[float, about("f_yk.")]
    modular_ratio: Annotated[float, about("α_e = E_s/E_cm.")]
    k_t: Annotated[float, about("Factor for the duration of the load.")]
    k_b: Annotated[float, about("Factor for bond.")]
    k_w: Annotated[float, about("Factor from the mean to the calculated crack width.")]


class Section2023Result(Result, kw_only=True):
    """What both calculations of the 2023 edition give."""

    id: Annotated[str | None, about("As in the request.")]
    name: Annotated[str | None, about("As in the request.")]
    values: Annotated[Ec2Values2023, about("The material values and coefficients used.")]
    secondary_clauses: Annotated[list[str], about("What we have at second hand, and what rests on one account only.")]


class FaceCrack2023(Struct):
    """The calculation at one face, with every intermediate value."""

    face: Annotated[FaceName, about("`main` has the bars at the top level of the request.")]
    crack_width_mm: Annotated[float, about("Crack width w_k at the surface.")]
    steel_stress_mpa: Annotated[float, about("σ_s in the outer layer.")]
    provided_cm2_per_m: Annotated[float, about("The steel that counts in ρ_eff, per metre of width.")]
    bar_diameter_mm: Annotated[float, about("Ø, or Ø_eq of mixed bars.")]
    bar_spacing_mm: Annotated[float, about("Spacing in the outer layer.")]
    axis_distance_mm: Annotated[float, about("d_1 = h − d, to the centroid of the bars.")]
    effective_height_mm: Annotated[float, about("h_c,eff.")]
    effective_ratio: Ratio
    strain_difference: Annotated[float, about("ε_sm − ε_cm.")]
    k_fl: Annotated[float, about("Factor for the stresses before cracking. 1 in tension.")]
    curvature_factor: Annotated[float, about("k_1/r, from the bars to the surface. 1 in centric tension.")]
    mean_crack_spacing_mm: Annotated[float, about("s_r,m.")]
    governs: Annotated[
        Literal["bond", "depth_in_tension"],
        about("`bond`: the cover and the bars give s_r,m. `depth_in_tension`: its cap 1.3·(h − x)/k_w does."),
    ]


class CrackWidth2023Result(Section2023Result):
    """The crack width of a section."""

    crack_width_mm: Annotated[float, about("w_k at the worse face. 0 if the section is uncracked.")]
    crack_width_limit_mm: OptionalLimit
    utilisation: Annotated[float | None, about("w_k/w_max.")]
    passed: Annotated[
        bool | None,
        about(
            "Within the limit, with steel and concrete below their strengths. Null without a limit, or if a warning "
            "withholds it."
        ),
    ]
    ratio_to_2004: RatioTo2004
    state: Annotated[SectionState, about("Uncracked, cracked with a compression zone, or cracked right through.")]
    neutral_axis_mm: Annotated[float | None, about("Depth x of the compression zone, in the state `bending`.")]
    uncracked_stress_mpa: Annotated[float | None, about("With forces: the greater edge stress before cracking.")]
    concrete_compression_mpa: Annotated[float | None, about("The greatest compression, as a magnitude.")]
    faces: Annotated[list[FaceCrack2023], about("Each face that is cracked, the worse first.")]
    edition_2004: Annotated[
        CrackWidthResult | None, about("With `compare_with_2004`: the answer of `/ec2/crack-width`.")
    ]


class MinimumReinforcement2023Result(Section2023Result):
    """The least steel at each face in tension."""

    required_cm2_per_m: Annotated[float, about("At the face that is stretched most, per metre of width.")]
    required_cm2: Annotated[float | None, about("The same for the whole of `width_mm`, where that is given.")]
    opposite_face_cm2_per_m: Annotated[
        float, about("At the other face: as much in centric tension, 0 in pure bending.")
    ]
    faces_in_tension: Annotated[int, about("2 where the opposite face needs steel too, otherwise 1.")]
    governs: Annotated[
        MinimumRule2023,
        about("`no_yield`: eq. 9.2 to 9.4. `steel_stress`: the same force at your stress. `crack_width`: the limit."),
    ]
    steel_stress_mpa: Annotated[float, about("σ_s in the required steel, under the force of the first crack.")]
    crack_width_limit_mm: OptionalLimit
    max_bar_spacing_mm: Annotated[float | None, about("The spacing that gives the area in each layer, 300 at most.")]
    ratio_to_2004: RatioTo2004
    k_h: Annotated[float, about("Factor for self-equilibrating stresses.")]
    no_yield_cm2_per_m: Annotated[float, about("By eq. 9.2, 9.3 or 9.4.")]
    by_direct_calculation_cm2_per_m: Annotated[float | None, about("The area at which eq. 9.8 meets the limit.")]
    edition_2004: Annotated[
        MinimumReinforcementResult | None,
        about("With `compare_with_2004`: the answer of `/ec2/minimum-reinforcement`."),
    ]
