"""How a request describes its bars."""

from typing import Annotated, Literal

from zwang.core.fields import Input, about, between, sized
from zwang.massive.schema.quantities import AxisDistance, BarDiameter, BarSpacing, Direction, Zone

Layer = Literal["outer", "inner"]


class AdditionalBars(Input):
    """Bars in the plane of a layer, midway between its own."""

    bar_diameter_mm: BarDiameter
    bar_spacing_mm: Annotated[
        float, between(20, 1200, "That of the layer for a bar in every gap, or twice that for every second gap.")
    ]


class ProvidedLayer(Input):
    """One layer of bars, as drawn."""

    bar_diameter_mm: BarDiameter
    bar_spacing_mm: BarSpacing
    axis_distance_mm: (
        Annotated[float, between(15, 600, "From the face to this layer's axis. Needed for a second layer.")] | None
    ) = None
    additional: Annotated[AdditionalBars, about("Further bars between these.")] | None = None

    @property
    def thickest_mm(self) -> float:
        return max(self.bar_diameter_mm, self.additional.bar_diameter_mm) if self.additional else self.bar_diameter_mm


class Bars(Input, kw_only=True):
    """The bars of one face in one direction. Give `axis_distance_mm`, or `cover_mm` and `layer`."""

    bar_diameter_mm: BarDiameter | None = None
    axis_distance_mm: AxisDistance | None = None
    cover_mm: Annotated[float, between(10, 500, "Concrete cover of the outermost bars.")] | None = None
    layer: (
        Annotated[
            Layer,
            about(
                "With `cover_mm`: `inner` bars lie behind the crossing bars. "
                "Default: `inner` if the crossing bars say `outer` or `outer_bar_diameter_mm` is given, else `outer`."
            ),
        ]
        | None
    ) = None
    outer_bar_diameter_mm: (
        Annotated[float, between(6, 50, "Diameter in front of an inner layer. Default: that of the crossing bars.")]
        | None
    ) = None
    provided: Annotated[list[ProvidedLayer], sized(1, 2, "The bars to check, outermost layer first.")] | None = None
    required_for_load_cm2_per_m: (
        Annotated[float, between(0, 1000, "The steel that your design for load needs here. The larger amount governs.")]
        | None
    ) = None


class FaceBars(Bars):
    """Bars for the faces that match `zone` and `direction`. What it leaves out is inherited."""

    zone: Annotated[Zone, about("The zone, as in the results. Default: all.")] | None = None
    direction: Annotated[Direction, about("The direction, as in the results. Default: all.")] | None = None


class Reinforcement(Bars, kw_only=True):
    """Bars, inherited field by field from the structure to the wall to the member. Give `axis_distance_mm`, or
    `cover_mm` and `layer`."""

    faces: Annotated[list[FaceBars], sized(0, 30, "Other bars for single zones or directions.")] = []


class BarOptions(Input):
    """What a proposal may choose from."""

    bar_diameters_mm: (
        Annotated[list[BarDiameter], sized(1, 20, "Default: 10 to 32, and the face's own diameter.")] | None
    ) = None
    bar_spacings_mm: Annotated[list[BarSpacing], sized(1, 60, "Default: nine spacings from 100 to 250.")] | None = None
