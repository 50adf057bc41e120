"""What the Eurocode routes give."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import about
from zwang.core.results import Result
from zwang.eurocode.schema.requests import Action, ParameterSetName
from zwang.eurocode.schema.results import (
    Area,
    CrackLimit,
    CrackWidth,
    Diameter,
    FaceName,
    OptionalLimit,
    Ratio,
    SectionState,
    Spacing,
    Stress,
    Utilisation,
)

Verdict = Literal["conservative", "agrees", "unsafe", "not_covered"]
MinimumRule = Literal[
    "no_yield", "slow_concrete", "steel_stress", "crack_width", "bar_spacing", "eq_7_1", "thick_member"
]
ChartRule = Literal["crack_width", "wide_spacing", "eq_7_11", "largest_spacing"]

Passed = Annotated[
    bool | None,
    about(
        "By direct calculation: within the limit, with steel and concrete below their strengths. Null without a "
        "limit, or if a warning withholds it."
    ),
]
HeadRatio = Annotated[float, about("h_D/h.")]


class Ec2Values(Struct):
    """The material values and coefficients that a calculation used."""

    parameter_set: Annotated[ParameterSetName, about("The set of national parameters.")]
    effective_tensile_strength_mpa: Annotated[float, about("f_ct,eff.")]
    elastic_modulus_mpa: Annotated[float, about("E_cm.")]
    steel_modulus_mpa: Annotated[float, about("E_s.")]
    steel_yield_strength_mpa: Annotated[float, about("f_yk.")]
    modular_ratio: Annotated[float, about("α_e = E_s/E_cm.")]
    k_t: Annotated[float, about("Factor for the duration of the load.")]
    k_1: Annotated[float | None, about("Factor for bond. The German annex has none.")]
    k_3: Annotated[float | None, about("Factor on the cover. The German annex has none.")]
    k_4: Annotated[float | None, about("Factor on Ø/ρ. The German annex has none.")]


class SectionResult(Result, kw_only=True):
    """What every Eurocode calculation gives."""

    id: Annotated[str | None, about("As in the request.")]
    name: Annotated[str | None, about("As in the request.")]
    values: Annotated[Ec2Values, about("The material values and coefficients used.")]
    secondary_clauses: Annotated[list[str], about("What keeps `verification` from being `source_text`.")]


class FaceCrack(Struct):
    """The direct calculation at one face, with every intermediate value."""

    face: Annotated[FaceName, about("`main` has the bars at the top level of the request.")]
    crack_width_mm: CrackWidth
    steel_stress_mpa: Annotated[float, about("σ_s in the outer layer.")]
    provided_cm2_per_m: Annotated[float, about("The steel that counts in ρ_p,eff, per metre of width.")]
    bar_diameter_mm: Annotated[float, about("Ø, or Ø_eq of mixed bars.")]
    bar_spacing_mm: Annotated[float, about("Spacing in the outer layer.")]
    axis_distance_mm: Annotated[float, about("d_1 = h − d, to the centroid of the bars.")]
    effective_height_mm: Annotated[float, about("h_c,eff.")]
    effective_ratio: Ratio
    k_2: Annotated[float | None, about("Factor for the strain distribution. The German annex has none.")]
    strain_difference: Annotated[float, about("ε_sm − ε_cm.")]
    close_spacing_limit_mm: Annotated[float, about("5·(c + Ø/2). Above this bar spacing eq. 7.14 applies.")]
    crack_spacing_mm: Annotated[float, about("s_r,max.")]
    governs: Annotated[Literal["eq_7_11", "eq_7_14"], about("The equation that gives s_r,max.")]
    crack_width_by_eq_7_11_mm: Annotated[float, about("The width by eq. 7.11, whatever the bar spacing.")]


class CrackWidthResult(SectionResult):
    """The crack width of a section."""

    crack_width_mm: Annotated[float, about("w_k at the worse face. 0 if the section is uncracked.")]
    crack_width_limit_mm: OptionalLimit
    utilisation: Annotated[float | None, about("w_k/w_max.")]
    passed: Passed
    state: Annotated[SectionState, about("Uncracked, cracked with a compression zone, or cracked right through.")]
    neutral_axis_mm: Annotated[float | None, about("Depth x of the compression zone, in the state `bending`.")]
    uncracked_stress_mpa: Annotated[float | None, about("With forces: the greater edge stress before cracking.")]
    concrete_compression_mpa: Annotated[float | None, about("The greatest compression, as a magnitude.")]
    faces: Annotated[list[FaceCrack], about("Each face that is cracked, the worse first.")]


class IndirectControlResult(SectionResult):
    """The answer of the tables, beside the direct calculation for the same layout."""

    verdict: Annotated[
        Verdict,
        about(
            "`unsafe`: the tables accept a layout that the direct calculation rejects. `conservative`: the direct "
            "calculation accepts it, and the tables reject it or allow no bars of this area that exceed the limit. "
            "`agrees`: the same answer otherwise. `not_covered`: the tables have no value, or "
            "the width is met with less than the minimum steel or in too short an effective zone. "
            "Wide bars count with the greater of eq. 7.11 and 7.14."
        ),
    ]
    passed: Passed
    table_passed: Annotated[bool | None, about("The answer of the tables. Null where they have no value.")]
    crack_width_mm: Annotated[float, about("w_k by direct calculation.")]
    crack_width_limit_mm: CrackLimit
    utilisation: Utilisation
    table_diameter_mm: Annotated[float | None, about("Ø* from Table 7.2N or 7.2DE. Null at a blank cell.")]
    diameter_factor: Annotated[float, about("Ø/Ø*, by eq. 7.6 or 7.7.")]
    max_bar_diameter_mm: Annotated[float | None, about("The largest diameter that the table allows.")]
    max_bar_spacing_mm: Annotated[float | None, about("From Table 7.3N. Null at a blank cell, and for restraint.")]
    diameter_passed: Annotated[bool | None, about("The bars are no thicker than allowed.")]
    spacing_passed: Annotated[bool | None, about("The bars are no further apart than allowed.")]
    crack_width_at_max_diameter_mm: Annotated[
        float | None, about("w_k with the same area in bars of the largest diameter, 40 mm at most.")
    ]
    crack_width_at_max_spacing_mm: Annotated[float | None, about("w_k with the same area at the largest spacing.")]
    direct: Annotated[FaceCrack, about("The direct calculation.")]


class MinimumReinforcementResult(SectionResult):
    """The least steel at each face in tension."""

    required_cm2_per_m: Annotated[float, about("At each face in tension, per metre of width.")]
    required_cm2: Annotated[float | None, about("The same for the whole of `width_mm`, where that is given.")]
    faces_in_tension: Annotated[int, about("2 in centric tension, where each face needs this steel. 1 in bending.")]
    governs: Annotated[
        MinimumRule,
        about(
            "`no_yield`: eq. 7.1 with f_yk. `steel_stress`: with your stress. `crack_width`: the direct calculation. "
            "`bar_spacing`: wider bars would fall under eq. 7.14 and fail. `eq_7_1`, `thick_member`: the German annex. "
            "`slow_concrete`: its reduction to 85 % takes the area below `no_yield_cm2_per_m`."
        ),
    ]
    steel_stress_mpa: Annotated[float, about("σ_s in the required steel, under the force of the rule that governs.")]
    crack_width_limit_mm: OptionalLimit
    max_bar_spacing_mm: Annotated[float | None, about("The spacing that gives the area in each layer, 300 at most.")]
    k: Annotated[float, about("Factor for self-equilibrating stresses.")]
    k_c: Annotated[float, about("Factor for the stress distribution.")]
    tensile_depth_mm: Annotated[float, about("h_cr, the depth in tension just before cracking.")]
    tensile_area_cm2_per_m: Annotated[float, about("A_ct, for one face.")]
    no_yield_cm2_per_m: Annotated[float, about("Eq. 7.1 with σ_s = f_yk.")]
    by_table_cm2_per_m: Annotated[float | None, about("Eq. 7.1 with σ_s from Table 7.2N or 7.2DE, if it has one.")]
    by_direct_calculation_cm2_per_m: Annotated[float | None, about("The area at which §7.3.4 meets the limit.")]
    thick_member_cm2_per_m: Annotated[float | None, about("German annex, tension: eq. NA.7.5.1 with its lower bound.")]


class ChartPoint(Struct):
    """The widest spacing, and so the lowest ratio, that a diameter may have."""

    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing
    provided_cm2_per_m: Area
    effective_ratio: Ratio
    crack_width_mm: Annotated[float, about("w_k as `/ec2/crack-width` gives it.")]
    governs: Annotated[
        ChartRule,
        about(
            "`crack_width`: the limit is reached. `wide_spacing`: wider bars would fall under eq. 7.14 and fail. "
            "`eq_7_11`: it reaches the limit, and the lower eq. 7.14 is not used. `largest_spacing`: 300 mm."
        ),
    ]


class ChartCurve(Struct):
    """The edge of what is permissible at one steel stress. Diameters that no buildable spacing suits are left out."""

    steel_stress_mpa: Stress
    points: Annotated[list[ChartPoint], about("Where the crack width equals the limit, by rising diameter.")]
    capped_points: Annotated[list[ChartPoint], about("The other diameters: a rule on spacing stops them earlier.")]


class ChartLayout(Struct):
    """A usual diameter at the widest round spacing that meets the limit and gives the required area."""

    steel_stress_mpa: Stress
    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing
    provided_cm2_per_m: Area
    effective_ratio: Ratio
    crack_width_mm: Annotated[float, about("w_k, with the greater of eq. 7.11 and 7.14 where the bars are wide.")]
    utilisation: Utilisation
    enlarged_zone_width_mm: Annotated[
        float | None, about("w_k with h_c,eff = d_1 + 1.5·Ø, where the standard's ends short of the bars. Else null.")
    ] = None


class DesignChartResult(SectionResult):
    """Both of Santos's charts for one section: each point has its spacing and its effective ratio."""

    action: Annotated[Action, about("As in the request.")]
    crack_width_limit_mm: CrackLimit
    k_2: Annotated[float | None, about("Factor for the strain distribution. The German annex has none.")]
    layouts: Annotated[list[ChartLayout], about("For your stress, or else for each curve's. The lightest first.")]
    curves: Annotated[list[ChartCurve], about("By rising steel stress.")]


class WaterLimitResult(Result):
    """The limit for cracks that pass right through, in tightness class 1."""

    crack_width_limit_mm: Annotated[float, about("w_k1.")]
    head_ratio: HeadRatio


class LiquidRetainingResult(SectionResult):
    """The width of cracks that pass right through a wall or slab."""

    crack_width_mm: Annotated[float, about("Crack width w_k. For wide bars, the greater of eq. 7.11 and 7.14.")]
    crack_width_limit_mm: Annotated[float, about("Your own limit, or else w_k1 from the water head.")]
    utilisation: Utilisation
    passed: Passed
    head_ratio: Annotated[float | None, about("h_D/h.")]
    k: Annotated[float, about("Factor for self-equilibrating stresses, in eq. 7.1.")]
    max_bar_diameter_mm: Annotated[float | None, about("The largest usual diameter that passes with the same area.")]
    max_bar_spacing_mm: Annotated[float | None, about("The widest spacing, in steps of 5 mm, for the same diameter.")]
    direct: Annotated[FaceCrack, about("The calculation. Under restraint, its steel stress is that of eq. 7.1.")]
