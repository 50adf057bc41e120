"""The request and the result of `POST /tunnel/mix-selection`."""

from typing import Annotated

from msgspec import Struct

from zwang.core.fields import Identifier, Input, about, between, sized
from zwang.hardening.schema.faces import AmbientC, FormMaterial, FormResistance, Ground, WindSpeed
from zwang.hardening.schema.mix import Mix
from zwang.tunnel.schema.stripping import Lining, WindowResult

MOST_COMBINATIONS = 240
FRESH_CONCRETE_C = (5, 35)


class TunnelSeason(Input):
    """The temperatures of one time of year."""

    id: Identifier
    fresh_concrete_c: Annotated[float, between(*FRESH_CONCRETE_C, "Temperature of the concrete as placed.")]
    ambient_c: AmbientC
    ground_c: Annotated[float, between(-10, 50, "Replaces `ground.temperature_c` in this season.")] | None = None


class TunnelCycle(Input):
    """The rhythm in which blocks are cast."""

    cycle_time_h: Annotated[float, between(8, 168, "Hours from one block to the next.")]
    stripping_after_h: (
        Annotated[
            float, between(4, 120, "Hours from the last crown concrete to stripping. Default 12 in a 24 h cycle only.")
        ]
        | None
    ) = None


class SideWall(Input):
    """The restraint of the side wall, and what its concrete can take."""

    restraint_degree: Annotated[float, between(0, 1, "R: the share of the free strain that is prevented.")]
    strain_capacity_mm_per_m: Annotated[float, between(0.02, 0.5, "Tensile strain ε_ctu at which the concrete cracks.")]
    thermal_expansion_per_k: Annotated[float, between(5e-6, 1.5e-5, "α_T. Default 1e-5.")] | None = None
    shrinkage_mm_per_m: Annotated[float, between(0, 1, "Shrinkage ε_cs to add to the cooling. Default 0.")] | None = (
        None
    )
    final_temperature_c: (
        Annotated[
            float, between(-30, 50, "T_end, the wall's coldest. Default: the coldest air or ground of all seasons.")
        ]
        | None
    ) = None


class MixSelectionRequest(Lining, kw_only=True):
    """A lining, and the mixes, seasons and cycles to compare: at most 240 combinations, or 120 for a range."""

    formwork_material: FormMaterial
    formwork_thermal_resistance_m2_k_per_w: FormResistance | None = None
    wind_speed_m_per_s: WindSpeed
    ground: Annotated[Ground, about("What the lining is cast against.")]
    side_wall: Annotated[SideWall, about("For the check against cracks in the side wall.")]
    mixes: Annotated[list[Mix], sized(1, 20, "The candidates, each with its strength curve.")]
    seasons: Annotated[list[TunnelSeason], sized(1, 12, "The times of year.")]
    cycles: Annotated[list[TunnelCycle], sized(1, 4, "Default: 24 hours, stripping after 12.")] | None = None


class FreshConcreteRange(Struct):
    """Fresh concrete temperatures that put a mix in the strength window. 5 and 35 °C are the ends of the search."""

    from_c: Annotated[float, about("Colder concrete is too weak at stripping, unless this is 5.")]
    to_c: Annotated[float, about("Warmer concrete is above the window, unless this is 35.")]


class MixFinding(Struct):
    """Something that speaks against a mix."""

    code: Annotated[str, about("`too_weak`, `too_strong`, `warmer_than_recommended` or `strain_capacity_exceeded`.")]
    message: Annotated[str, about("The finding, with its numbers.")]


class LiningState(Struct):
    """The lining at one time."""

    time_h: Annotated[float, about("Hours since placing.")]
    temperature_c: Annotated[float, about("Temperature at the warmest depth.")]
    strength_mpa: Annotated[float, about("Cylinder strength at the weakest depth.")]


class MixAssessment(Struct):
    """One mix in one season and cycle."""

    mix: Annotated[str, about("The mix's id.")]
    name: Annotated[str | None, about("The mix's name.")]
    recommended: Annotated[bool, about("It has the least peak rise of the mixes in the window.")]
    passed: Annotated[bool, about("It lies in the window and within the strain capacity. This is no verdict.")]
    in_window: Annotated[bool, about("Its strength at stripping lies in the window.")]
    strength_at_stripping_mpa: Annotated[float, about("Mean cylinder strength at the weakest depth.")]
    earliest_stripping_h: Annotated[
        float | None, about("When it has the required strength, with the forms left on. Null if not within 168 h.")
    ]
    peak_temperature_c: Annotated[float, about("The highest temperature at any depth and time.")]
    peak_rise_k: Annotated[float, about("That peak above the fresh concrete temperature.")]
    peak_after_h: Annotated[float, about("When it is reached.")]
    restrained_strain_mm_per_m: Annotated[float, about("Restrained strain ε of the side wall.")]
    utilisation: Annotated[float, about("That strain over the strain capacity.")]
    usable_fresh_concrete: Annotated[
        FreshConcreteRange | None, about("With this season's air and ground. Null if none from 5 to 35 °C serves.")
    ]
    findings: Annotated[list[MixFinding], about("Why it fails or is not recommended.")]
    history: Annotated[list[LiningState], about("Hour by hour, for 48 hours or to twice the stripping time.")]


class SeasonChoice(Struct):
    """The comparison for one season and cycle."""

    season: Annotated[str, about("The season's id.")]
    fresh_concrete_c: Annotated[float, about("Its fresh concrete temperature.")]
    ambient_c: Annotated[float, about("Its air temperature.")]
    ground_c: Annotated[float, about("Its ground temperature.")]
    cycle_time_h: Annotated[float, about("The cycle.")]
    stripping_after_h: Annotated[float, about("The hour of stripping.")]
    recommended_mix: Annotated[str | None, about("The id of the mix to use. Null if none lies in the window.")]
    passed: Annotated[
        bool, about("There is such a mix, within the strain capacity, and no warning withholds the pass. Never null.")
    ]
    mixes: Annotated[list[MixAssessment], about("Every candidate, in the order of the request.")]


class MixSelectionResult(WindowResult):
    """The strength window of a lining, and the mix to use in each season and cycle."""

    strain_capacity_mm_per_m: Annotated[float, about("The request's strain capacity.")]
    final_temperature_c: Annotated[float, about("T_end, to which the side wall of every season cools.")]
    choices: Annotated[list[SeasonChoice], about("Season by season, and within a season cycle by cycle.")]
    passed: Annotated[
        bool | None, about("False if a season or cycle has no mix that serves. Null if a warning withholds it.")
    ]
