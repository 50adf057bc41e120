"""The request and the result of `POST /hardening/simulate`."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import Identifier, Input, Name, about, between, sized
from zwang.core.results import Result
from zwang.core.verdict import Judged
from zwang.hardening.schema.faces import LONGEST_H, Face
from zwang.hardening.schema.limits import LimitsHold, MemberLimits, ThermalVerdict
from zwang.hardening.schema.mix import Mix

MOST_OUTPUT_TIMES = 5000


FaceName = Literal["inner_face", "outer_face"]


class DepthSensor(Input):
    """A place in the member at which a sensor will lie."""

    id: Identifier
    face: Annotated[FaceName, about("The face from which its depth counts.")]
    depth_m: Annotated[float, between(0, 12, "Its distance from that face.")]


class SimulationRequest(Judged):
    """A wall, slab or lining that hardens between two boundaries."""

    thickness_m: Annotated[float, between(0.1, 12, "Thickness of the member.")]
    fresh_concrete_c: Annotated[float, between(1, 45, "Temperature T_0 of the concrete as placed.")]
    duration_h: Annotated[float, between(1, LONGEST_H, "How long to calculate, up to 90 days.")]
    mix: Annotated[Mix, about("The concrete.")]
    inner_face: Annotated[Face, about("The face from which depths count: in a lining, the tunnel's side.")]
    outer_face: Annotated[Face, about("The opposite face.")]
    target_strength_mpa: (
        Annotated[float, between(0.5, 100, "A cylinder strength whose hour is wanted, at the weakest point.")] | None
    ) = None
    output_interval_h: (
        Annotated[
            float,
            between(0.1, 168, f"Spacing of `history`, for up to {MOST_OUTPUT_TIMES} entries. Peaks do not use it."),
        ]
        | None
    ) = None
    refined: Annotated[bool, about("Halve every cell and time step, to see that the result holds.")] = False
    name: Name | None = None
    limits: Annotated[MemberLimits | None, about("With limits, the result has a verdict.")] = None
    sensors: Annotated[list[DepthSensor], sized(1, 10, "Depths to report, for comparison with the site.")] | None = None


class PointState(Struct):
    """The concrete at one depth and time."""

    temperature_c: Annotated[float, about("Temperature.")]
    effective_age_h: Annotated[float, about("The hours at 20 °C that harden it as far.")]
    heat_k: Annotated[float, about("Heat released ΔT_HW, as a temperature.")]
    strength_mpa: Annotated[float | None, about("Mean cylinder strength. Null without a strength curve.")]


class MemberState(Struct):
    """The member at one time."""

    time_h: Annotated[float, about("Hours since placing.")]
    inner_face: Annotated[PointState, about("The concrete's inner surface.")]
    core: Annotated[PointState, about("The middle of the thickness.")]
    outer_face: Annotated[PointState, about("The concrete's outer surface.")]
    mean_temperature_c: Annotated[float, about("Mean over the thickness.")]
    weakest_strength_mpa: Annotated[float | None, about("The least strength at any depth.")]


class FaceDifference(Struct):
    """How much colder than the core one face gets."""

    face: Annotated[FaceName, about("The field of the request.")]
    on_ground: Annotated[bool, about("The face is cast against the ground.")]
    largest_core_to_face_k: Annotated[float, about("The most by which the middle is warmer than this face.")]
    largest_core_to_face_after_h: Annotated[float, about("When that is.")]
    passed: Annotated[bool | None, about("It keeps to `limits.difference_k`. Null where that does not apply.")]


class SensorForecast(Struct):
    """What a sensor should read."""

    id: Annotated[str, about("The sensor's id.")]
    peak_temperature_c: Annotated[float, about("Its highest temperature.")]
    peak_after_h: Annotated[float, about("When that is.")]
    largest_core_to_sensor_k: Annotated[float, about("The most by which the middle is warmer than the sensor.")]
    largest_core_to_sensor_after_h: Annotated[float, about("When that is.")]
    history: Annotated[list[PointState], about("The concrete there, at the times of the member's `history`.")]


class SimulationResult(Result):
    """Temperature, maturity and strength of a hardening member."""

    name: Annotated[str | None, about("The request's name.")]
    passed: LimitsHold
    peak_temperature_c: Annotated[float, about("The highest temperature at any depth and time.")]
    peak_rise_k: Annotated[float, about("That peak above the fresh concrete temperature.")]
    peak_after_h: Annotated[float, about("When it is reached, to the nearest time step.")]
    peak_mean_temperature_c: Annotated[float, about("The highest mean over the thickness.")]
    largest_core_to_face_k: Annotated[float, about("The most by which the middle is warmer than the colder face.")]
    largest_core_to_face_after_h: Annotated[float, about("When that is.")]
    largest_spread_k: Annotated[float, about("The largest difference between the warmest and the coldest depth.")]
    target_strength_mpa: Annotated[float | None, about("The request's target.")]
    target_reached_after_h: Annotated[float | None, about("When the weakest point reaches it. Null if it does not.")]
    weakest_depth_m: Annotated[float | None, about("Where that point lies, from the inner face.")]
    earliest_removal_after_h: Annotated[
        float | None,
        about(
            "From when forms and insulation may come off, by `limits.difference_k` and `target_strength_mpa`. Null "
            "without `limits`, if neither applies to them, or if the run ends first."
        ),
    ]
    verdict: Annotated[ThermalVerdict, about("Each limit on its own.")]
    faces: Annotated[list[FaceDifference], about("The inner face and the outer.")]
    sensors: Annotated[list[SensorForecast], about("In the order of the request.")]
    history: Annotated[list[MemberState], about("The member over time.")]
