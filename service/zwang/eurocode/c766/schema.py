"""What `POST /c766/crack-width` takes and gives."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import Identifier, Input, Name, about, between
from zwang.core.results import Result
from zwang.core.verdict import Judged
from zwang.eurocode.schema import results
from zwang.eurocode.schema.requests import (
    Bond,
    Cover,
    Diameter,
    Ec2Concrete,
    ExposureClass,
    Height,
    Limit,
    Spacing,
    SteelModulus,
    YieldStrength,
)
from zwang.hardening.schema.faces import Formwork, WindSpeed
from zwang.hardening.schema.mix import Mix, MixProperties
from zwang.hardening.schema.mix_data import Binder

Aggregate = Literal["unknown", "flint", "quartzite", "glacial", "sandstone", "granite", "basalt", "limestone", "marble"]


class C766Concrete(Ec2Concrete):
    """The concrete of a restrained member."""

    aggregate: (
        Annotated[Aggregate, about("The coarse aggregate. It sets α_T and a factor on E_cm. Default `unknown`.")] | None
    ) = None
    thermal_expansion_per_k: Annotated[float, between(5e-6, 1.6e-5, "α_T, in place of the aggregate's.")] | None = None


class WallOnBase(Input):
    """The sizes of a wall and of the base on which it is cast."""

    wall_height_m: Annotated[float, between(0.2, 50, "Height of the wall as it is cast in one pour.")]
    base_width_m: Annotated[float, between(0.2, 200, "Width of the base that holds this wall.")]
    base_thickness_mm: Annotated[float, between(100, 10_000, "Thickness of the base.")]
    early_modulus_ratio: (
        Annotated[float, between(0.5, 1, "E_n/E_o while the wall cools, usually 0.7 to 0.8. Default 0.7.")] | None
    ) = None


class HydrationHeat(MixProperties, kw_only=True):
    """What gives the early drop of a wall with both faces alike. Give `binder`, with any properties, or `mix`."""

    fresh_concrete_c: Annotated[float, between(1, 45, "Temperature of the concrete as placed.")]
    ambient_c: Annotated[float, between(-30, 50, "Mean temperature of the air, to which the wall cools.")]
    wind_speed_m_per_s: WindSpeed
    binder: Annotated[Binder, about("Its heat is estimated.")] | None = None
    mix: Annotated[Mix, about("As `/hardening/mix` or `/hardening/calorimetry` return it.")] | None = None
    formwork: Annotated[Formwork, about("The forms at both faces. Left out: bare faces.")] | None = None


class C766Request(Judged, kw_only=True):
    """A wall or slab that cannot shorten freely, with the same bars at both faces."""

    concrete: Annotated[C766Concrete, about("The concrete.")]
    restraint: Annotated[
        Literal["edge", "end"],
        about(
            "`edge`: held along one edge, like a wall on its base. `end`: held at its ends, like a slab between cores."
        ),
    ]
    height_mm: Height
    cover_mm: Cover
    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing
    bond: Bond | None = None
    crack_width_limit_mm: Limit | None = None
    exposure_class: Annotated[ExposureClass, about("Gives the limit of EN 1992-1-1:2004, Table 7.1N.")] | None = None
    early_drop_k: (
        Annotated[float, between(0, 90, "T_1, from the peak of hydration to the mean air temperature.")] | None
    ) = None
    heat: (
        Annotated[HydrationHeat, about("Gives T_1 from the concrete's own heat, in place of `early_drop_k`.")] | None
    ) = None
    seasonal_drop_k: Annotated[float, between(0, 60, "T_2, the further drop to the cold season.")] | None = None
    casting_season: (
        Annotated[Literal["summer", "winter"], about("Gives T_2: 20 K for `summer` (default), 10 K for `winter`.")]
        | None
    ) = None
    drying_shrinkage_mm_per_m: (
        Annotated[float, between(0, 1.5, "ε_cd, the drying shrinkage against what restrains it. 0 if it stays wet.")]
        | None
    ) = None
    early_restraint_degree: Annotated[float, between(0, 1, "R_1, while the heat of hydration leaves.")] | None = None
    late_restraint_degree: Annotated[float, between(0, 1, "R_2, for the seasonal drop.")] | None = None
    drying_restraint_degree: Annotated[float, between(0, 1, "R_3, for drying shrinkage. Default R_2.")] | None = None
    restraint_includes_creep: Annotated[bool, about("Your degrees of restraint allow for creep, so K_c1 is 1.")] = False
    joint: Annotated[WallOnBase, about("Edge restraint: gives R_1 and R_2 from the sizes of wall and base.")] | None = (
        None
    )
    steel_modulus_mpa: SteelModulus | None = None
    steel_yield_strength_mpa: YieldStrength | None = None
    id: Identifier | None = None
    name: Name | None = None


class C766Stage(Struct):
    """The member after 3 days, or in the long term."""

    cracks: Annotated[bool, about("ε_r exceeds ε_ctu, now or earlier. True for end restraint without temperatures.")]
    crack_width_mm: Annotated[float, about("w_k. 0 if it does not crack.")]
    minimum_cm2_per_m: Annotated[float, about("A_s,min at each face, so that the bars do not yield.")]
    restrained_strain_mm_per_m: Annotated[float | None, about("ε_r. Null for end restraint without temperatures.")]
    strain_capacity_mm_per_m: Annotated[float, about("ε_ctu.")]
    crack_inducing_strain_mm_per_m: Annotated[float, about("ε_cr. 0 if it does not crack.")]
    restraint_degree: Annotated[float | None, about("R_1 or R_2. Null for end restraint without temperatures.")]
    cracking_strength_mpa: Annotated[float, about("f_ct,r = 0.7·f_ctm at that age.")]
    elastic_modulus_mpa: Annotated[float, about("E_cm at that age.")]


class C766Layout(Struct):
    """A usual diameter at its widest spacing that passes, in steps of 5 mm up to 300 mm."""

    bar_diameter_mm: results.Diameter
    bar_spacing_mm: results.Spacing
    provided_cm2_per_m: results.Area
    crack_width_mm: Annotated[float, about("The wider of the early and the long-term crack.")]
    utilisation: results.Utilisation


class C766Result(Result):
    """The cracks of a restrained member, and the bars that keep them within the limit."""

    crack_width_mm: Annotated[float, about("The wider of the early and the long-term crack.")]
    crack_width_limit_mm: results.OptionalLimit
    utilisation: Annotated[float | None, about("w_k/w_max.")]
    passed: Annotated[
        bool | None,
        about("Within the limit, and with the minimum steel. Null without a limit, or if a warning withholds it."),
    ]
    provided_cm2_per_m: results.Area
    minimum_cm2_per_m: Annotated[float, about("The greater of the early and the long-term minimum, at each face.")]
    early_drop_k: Annotated[float | None, about("T_1. Null for end restraint without temperatures.")]
    peak_temperature_c: Annotated[float | None, about("With `heat`: the highest temperature in the core.")]
    crack_spacing_mm: Annotated[float, about("s_r,max by eq. 7.11, whatever the bar spacing.")]
    early: Annotated[C766Stage, about("After 3 days.")]
    long_term: Annotated[C766Stage, about("With the cold season and drying, and the concrete of 28 days.")]
    layouts: Annotated[list[C766Layout], about("The bars that pass, the lightest first. Empty without a limit.")]
    effective_height_mm: Annotated[float, about("h_c,eff.")]
    effective_ratio: results.Ratio
    k: Annotated[float, about("Factor for self-equilibrating stresses.")]
    id: Annotated[str | None, about("As in the request.")]
    name: Annotated[str | None, about("As in the request.")]
    secondary_clauses: Annotated[list[str], about("What we have at second hand, and what rests on one account only.")]
