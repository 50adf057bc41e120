"""What the routes of both editions take."""

from typing import Annotated, Literal

from zwang.core.fields import Identifier, Input, Name, about, between, sized
from zwang.core.materials import StrengthClass
from zwang.core.verdict import Judged

Action = Literal["tension", "bending"]
ParameterSetName = Literal["recommended", "german_annex"]
ExposureClass = Literal["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]

Bond = Annotated[
    Literal["good", "poor"],
    about("The bond of the bars. It is often poor for horizontal bars near the top of a deep pour. Default `good`."),
]
ActionField = Annotated[
    Action, about("`tension`: centric, with the same bars at both faces. `bending`: with tension steel only.")
]
Height = Annotated[float, between(50, 10_000, "Thickness of the slab or wall, or depth of the beam, h.")]
Width = Annotated[float, between(100, 20_000, "Width b of a beam. Without it, a strip of 1000 mm.")]
Cover = Annotated[float, between(10, 200, "Cover c to the bars that cross the crack, not to links or crossing bars.")]
Diameter = Annotated[float, between(4, 50, "Bar diameter Ø.")]
Spacing = Annotated[float, between(20, 1000, "Spacing s of the bars, centre to centre.")]
Count = Annotated[int, between(1, 200, "Number of bars across `width_mm`, in place of a spacing.")]
AxisDistance = Annotated[float, between(12, 1000, "From the face to the centre of the bars, d_1.")]
SteelStress = Annotated[float, between(1, 1000, "Steel stress σ_s in the cracked section, in service.")]
SteelModulus = Annotated[float, between(150_000, 220_000, "E_s. Default 200000.")]
YieldStrength = Annotated[float, between(200, 700, "f_yk. Default 500.")]
AxialForce = Annotated[
    float, between(-1e6, 1e6, "Axial force N in service, on `width_mm`, at mid-height. Tension is positive.")
]
Limit = Annotated[float, between(0.05, 0.5, "Limit w_max of the crack width. It wins over any other limit.")]
StrainFactor = Annotated[
    float, between(0.5, 1, "Your own k_2 of eq. 7.11, no lower than the standard's. Not with the German annex.")
]
CrackingAge = Annotated[
    float, between(1, 28, "Age at early cracking, as from the heat of hydration. Without it, cracking is late.")
]
CementClass = Annotated[
    Literal["R", "N", "S"], about("Class of the cement, for the strength at `cracking_age_days`. Default N.")
]
RestraintField = Annotated[
    Literal["internal", "external"],
    about(
        "`internal` (default): the restraint arises in the member, as from its own heat or shrinkage, and k may be "
        "below 1. `external`: it comes from outside, as from settlement, and k is 1."
    ),
]


class Ec2Concrete(Input):
    """The concrete of a section."""

    strength_class: StrengthClass
    elastic_modulus_mpa: Annotated[float, between(5000, 60_000, "E_cm, in place of the class's.")] | None = None
    tensile_strength_mpa: Annotated[float, between(0.5, 8, "f_ctm, in place of the class's.")] | None = None


class SectionRequest(Judged, kw_only=True):
    """What every Eurocode calculation takes."""

    concrete: Annotated[Ec2Concrete, about("The concrete.")]
    height_mm: Height
    parameter_set: (
        Annotated[ParameterSetName, about("The recommended values (default), or the German national annex.")] | None
    ) = None
    k_3: Annotated[float, between(0, 6, "Your own k_3 of eq. 7.11, in place of the recommended 3.4.")] | None = None
    k_4: Annotated[float, between(0.1, 1, "Your own k_4 of eq. 7.11, in place of the recommended 0.425.")] | None = None
    crack_width_limit_mm: Limit | None = None
    exposure_class: Annotated[ExposureClass, about("Gives the limit of Table 7.1N.")] | None = None
    load_duration: Annotated[Literal["long_term", "short_term"], about("Sets k_t. Default `long_term`.")] | None = None
    bar_surface: Annotated[Literal["ribbed", "plain"], about("Sets k_1. Default `ribbed`.")] | None = None
    effective_tensile_strength_mpa: (
        Annotated[float, between(0.3, 8, "Tensile strength f_ct,eff when the concrete cracks.")] | None
    ) = None
    steel_modulus_mpa: SteelModulus | None = None
    steel_yield_strength_mpa: YieldStrength | None = None
    id: Identifier | None = None
    name: Name | None = None
    k_1: (
        Annotated[
            float,
            between(0.4, 2.5, "Your own k_1 of eq. 7.11, such as 1.14 for poor bond. It wins over `bar_surface`."),
        ]
        | None
    ) = None


class Ec2Bars(Input):
    """More bars at a face: another diameter between the first bars, or a second layer."""

    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing | None = None
    bar_count: Count | None = None
    axis_distance_mm: (
        Annotated[float, between(12, 1000, "From the face to their centre. Without it they lie in the outer layer.")]
        | None
    ) = None


MoreBars = Annotated[list[Ec2Bars], sized(0, 6, "Bars of another diameter, or in a second layer.")]


class Ec2Face(Input):
    """The bars at one face."""

    cover_mm: Cover
    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing | None = None
    bar_count: Count | None = None
    additional_bars: MoreBars | None = None


class LayoutRequest(SectionRequest, kw_only=True):
    """A section with its bars."""

    cover_mm: Cover
    bar_diameter_mm: Diameter
    bar_spacing_mm: Spacing | None = None
    bar_count: Count | None = None
    width_mm: Width | None = None


class CrackWidthRequest(LayoutRequest, kw_only=True):
    """A rectangular section with its bars, and either `action` with the steel stress, or the forces M and N."""

    action: ActionField | None = None
    steel_stress_mpa: SteelStress | None = None
    moment_knm: (
        Annotated[float, between(-1e6, 1e6, "Moment M in service, on `width_mm`. Positive stretches the main face.")]
        | None
    ) = None
    axial_force_kn: AxialForce | None = None
    additional_bars: MoreBars | None = None
    opposite_face: (
        Annotated[Ec2Face, about("With forces. Default: like the main face in centric tension, else no bars.")] | None
    ) = None
    assume_cracked: Annotated[bool, about("Take the section as cracked even if these forces do not crack it.")] = False
    creep_coefficient: (
        Annotated[float, between(0, 6, "φ, for the neutral axis and the steel stress. Default 0.")] | None
    ) = None
    k_2: StrainFactor | None = None
    k_2_over_effective_zone: Annotated[
        bool, about("In bending, take k_2 from the strains over h_c,eff, as Santos advises for deep members.")
    ] = False


class MinimumReinforcementRequest(SectionRequest, kw_only=True):
    """A section that restraint may crack. For a crack limit, give the cover and the bar diameter too."""

    action: ActionField
    width_mm: Width | None = None
    axial_force_kn: AxialForce | None = None
    cover_mm: Cover | None = None
    bar_diameter_mm: Diameter | None = None
    layers: Annotated[int, between(1, 4, "Layers of bars at a face. Several need `axis_distance_mm`.")] = 1
    axis_distance_mm: AxisDistance | None = None
    steel_stress_mpa: Annotated[float, between(20, 700, "The highest stress that you allow. Default f_yk.")] | None = (
        None
    )
    restraint: RestraintField | None = None
    cracking_age_days: CrackingAge | None = None
    cement_class: CementClass | None = None
    slow_concrete: Annotated[
        bool, about("German annex, early cracking: the concrete hardens slowly (r ≤ 0.3), and 85 % of the steel do.")
    ] = False
