"""The fields that a structure and the single stages have in common."""

from typing import Annotated, Literal

from zwang.core.fields import Identifier, Input, about, between, sized
from zwang.core.materials import StrengthClass

GREATEST_CURVATURE_PER_M = 1e-3

Zone = Literal[
    "top",
    "bottom",
    "sides",
    "top_chord",
    "bottom_chord",
    "faces",
    "end_faces",
    "joint",
    "recess",
    "shoring_side",
    "left_leg",
    "right_leg",
    "soffit",
    "crown",
    "ledge",
    "underside",
]
Direction = Literal["longitudinal", "transverse", "vertical", "both"]
Side = Literal["left", "right"]
PourOrder = Literal["free_standing", "against_previous", "infill"]

Thickness = Annotated[float, between(0.1, 30, "Thickness: h_Pl of a slab, b_W of a lift, h_Gl of a roof.")]
LiftHeight = Annotated[float, between(0.1, 60, "Height h_BA,W of the lift.")]
PourLength = Annotated[float, between(0.5, 400, "Length l_BA of one pour. If the pours differ, give the longest.")]
PourSequence = Annotated[
    PourOrder,
    about("`against_previous` doubles the effective length. `infill` is a pour between two finished ones."),
]
CrackWidthLimit = Annotated[float, between(0.05, 0.5, "Crack width limit w_k.")]
Watertight = Annotated[bool, about("Whether watertightness is required. It sets the surface steel of eq. 2.3.")]
SteelModulus = Annotated[float, between(150_000, 220_000, "Modulus E_s of the bars. Default 200000.")]
BarDiameter = Annotated[float, between(6, 50, "Bar diameter d_s.")]
BarSpacing = Annotated[float, between(30, 600, "Spacing of the bars, centre to centre.")]
AxisDistance = Annotated[float, between(15, 600, "Distance d_1 from the face to the axis of the bars.")]
ChordDepth = Annotated[
    float,
    between(
        0.1, 60, "Depth of the top chord below each wall's top. Every lift that reaches into it has a `top_chord`."
    ),
]


class MassConcrete(Input):
    """A concrete. On a wall or a member it replaces the structure's concrete whole."""

    strength_class: StrengthClass
    adiabatic_rise_7d_k: Annotated[
        float,
        between(5, 90, "Adiabatic temperature rise ΔT_adiab,7d: from a test, else the upper limit of ZTV-W LB 215."),
    ]
    elastic_modulus_mpa: Annotated[float, between(10_000, 60_000, "Overrides E_cm of the class.")] | None = None
    tensile_strength_mpa: Annotated[float, between(0.5, 8, "Overrides f_ctm of the class.")] | None = None
    thermal_expansion_per_k: Annotated[float, between(4e-6, 1.6e-5, "Overrides α_T = 0.00001.")] | None = None


class NamedConcrete(MassConcrete, kw_only=True):
    """A concrete that is stated once, and named by `concrete_id` wherever it is used."""

    id: Identifier


NamedConcretes = Annotated[list[NamedConcrete], sized(0, 50, "The concretes that `concrete_id` may name.")]
ConcreteId = Annotated[str, sized(1, 200, "The id of one of `concretes`, in place of `concrete`.")]
MainConcrete = Annotated[MassConcrete, about("The concrete of all members that name no other. Or give `concrete_id`.")]


class Placing(Input):
    """Temperatures at placing. Cooled concrete lowers ΔT_nom, and warm concrete in winter raises it for walls."""

    fresh_concrete_c: Annotated[float, between(0, 40, "Temperature T_FB of the fresh concrete on site.")]
    ambient_c: Annotated[float, between(-30, 45, "Mean air temperature T_0 on the day of placing.")]


class PlacingCase(Placing):
    """Temperatures at which a pour may be placed, such as those of one season."""

    id: Identifier


PlacingCases = Annotated[
    list[PlacingCase], sized(0, 12, "A member without its own `placing` is designed for the worst of these.")
]


class Culvert(Input, kw_only=True):
    """A void over the whole height of a lift, between its two legs. The next lift bridges it."""

    id: Identifier | None = None
    from_left_m: Annotated[float, between(0.1, 30, "From the lift's left face to the void: the left leg's thickness.")]
    width_m: Annotated[float, between(0.5, 30, "Clear width of the void.")]


class Foundation(Input):
    """Rock or existing concrete under walls that have no new slab. Give one of the two fields."""

    full_restraint: Annotated[bool, about("Take the degree of restraint of every lift as 1.")] = False
    axial_stiffness_mn: Annotated[float, between(100, 1e9, "Stiffness E·A that restrains each wall.")] | None = None


class LateRestraint(Input):
    """Restraint in service. A structure with walls needs both gradients. Their signs are ignored."""

    summer_gradient_k: (
        Annotated[float, between(-40, 40, "ΔT_Mz,G of the whole section in summer, from figures 3.9 to 3.11.")] | None
    ) = None
    winter_gradient_k: (
        Annotated[float, between(-40, 40, "ΔT_Mz,G of the whole section in winter, from figures 3.9 to 3.11.")] | None
    ) = None
    settlement_bottom_mpa: (
        Annotated[float, between(0, 20, "Tension at the bottom from settlement in sagging. Default 0.")] | None
    ) = None
    settlement_top_mpa: (
        Annotated[float, between(0, 20, "Tension at the top from settlement in hogging. Default 0.")] | None
    ) = None
    transverse_slab_gradient: Annotated[
        bool, about("Also apply the slab's own gradients (figure 3.12) in the transverse direction.")
    ] = False
    transverse_settlement_bottom_mpa: (
        Annotated[
            float, between(0, 20, "Tension across the slab's bottom from settlement. It adds the slab's gradients.")
        ]
        | None
    ) = None
    transverse_settlement_top_mpa: (
        Annotated[float, between(0, 20, "Tension across the slab's top from settlement. It adds the slab's gradients.")]
        | None
    ) = None
    sagging_curvature_per_m: (
        Annotated[
            float,
            between(
                0, GREATEST_CURVATURE_PER_M, "Sagging of the settlement trough, in place of `settlement_bottom_mpa`."
            ),
        ]
        | None
    ) = None
    hogging_curvature_per_m: (
        Annotated[
            float,
            between(0, GREATEST_CURVATURE_PER_M, "Hogging of the settlement trough, in place of `settlement_top_mpa`."),
        ]
        | None
    ) = None
    chord_depth_m: ChordDepth | None = None
    gradients_estimated: (
        Annotated[bool, about("The gradients are our estimate, and not from the leaflet. That stays open.")] | None
    ) = None

    @property
    def settles_along(self) -> bool:
        stresses = self.settlement_bottom_mpa or self.settlement_top_mpa
        return bool(stresses or self.sagging_curvature_per_m or self.hogging_curvature_per_m)

    @property
    def states_settlement_across(self) -> bool:
        return self.transverse_settlement_bottom_mpa is not None or self.transverse_settlement_top_mpa is not None

    @property
    def acts_across(self) -> bool:
        return self.transverse_slab_gradient or self.states_settlement_across
