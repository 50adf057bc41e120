"""The request and the result of `POST /hardening/mix`."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import Identifier, Input, about, between, sized
from zwang.core.results import Result
from zwang.hardening.schema.calorimetry import SAMPLE_C, CylinderPoint
from zwang.hardening.schema.faces import LONGEST_H
from zwang.hardening.schema.logs import LATEST_START_H, MOST_READINGS, LogFormat, LogSummary, LogText
from zwang.hardening.schema.maturity import CuredStrength
from zwang.hardening.schema.mix import Mix, MixProperties

MOST_ISOTHERMAL_TESTS = 4
FEWEST_ISOTHERMAL_READINGS = 12
BATH_C = (2, 70)
MOST_HEAT_J_PER_G = 700

CementSpeed = Literal["slow", "medium", "fast"]


class Binder(Input):
    """Portland cement, alone or with either slag or fly ash."""

    content_kg_per_m3: Annotated[float, between(100, 700, "Cement and its additions together.")]
    slag_percent: Annotated[float, between(0, 80, "Ground blast-furnace slag, by mass of the binder.")] | None = None
    fly_ash_percent: Annotated[float, between(0, 55, "Fly ash, by mass of the binder.")] | None = None
    heat_41h_j_per_g: (
        Annotated[
            float,
            between(100, 500, "Q_41 of the whole binder, by the semi-adiabatic test of EN 196-9. Left out: estimated."),
        ]
        | None
    ) = None


class DataSheetHeat(Input):
    """The heat of hydration at one age at 20 °C, as by EN 196-8, EN 196-11 or ASTM C1702."""

    age_h: Annotated[float, between(6, LONGEST_H, "The age in hours: 7 days are 168.")]
    heat_j_per_g: Annotated[float, between(10, MOST_HEAT_J_PER_G, "Heat for each gram of the whole binder.")]


class AdiabaticReading(Input):
    """One point of an adiabatic test of the concrete."""

    time_h: Annotated[float, between(0, LONGEST_H, "Hours since mixing. The first point is at 0.")]
    sample_c: Annotated[float, between(*SAMPLE_C, "The temperature of the concrete, not its rise.")]


class IsothermalReading(Input):
    """One row of an isothermal test."""

    time_h: Annotated[float, between(0, LONGEST_H, "Hours since mixing.")]
    heat_j_per_g: Annotated[float, between(-50, MOST_HEAT_J_PER_G, "Heat released so far, for each gram of binder.")]


class IsothermalTest(Input):
    """A test of paste or mortar at one temperature. Give `readings`, or the calorimeter's file as `log`."""

    temperature_c: Annotated[float, between(*BATH_C, "Temperature of the test. Left out: the log's.")] | None = None
    readings: (
        Annotated[list[IsothermalReading], sized(FEWEST_ISOTHERMAL_READINGS, MOST_READINGS, "In order of time.")] | None
    ) = None
    log: LogText | None = None
    log_format: Annotated[LogFormat | None, about("`sample_column` names the column of the heat or its flow.")] = None
    binder_mass_g: Annotated[float, between(0.1, 5000, "The binder in the sample, for a log in J or W.")] | None = None
    binder_share: (
        Annotated[
            float, between(0.05, 1, "For a log per gram: the binder's share of that gram. 1 if it is a gram of binder.")
        ]
        | None
    ) = None
    first_reading_after_h: (
        Annotated[float, between(0, LATEST_START_H, "Hours from mixing to the log's first heat. Default: its time.")]
        | None
    ) = None


class MixRequest(MixProperties):
    """What you know of a concrete's heat. Give `binder` alone, or one of the four kinds of data."""

    id: Identifier
    binder: Annotated[Binder | None, about("Needed with `heats` and `isothermal_tests`. Alone: an estimate.")] = None
    heats: Annotated[list[DataSheetHeat], sized(1, 50, "From the binder's data sheet, in order of age.")] | None = None
    adiabatic_readings: (
        Annotated[list[AdiabaticReading], sized(4, 5000, "The start and three or more points, in order of time.")]
        | None
    ) = None
    adiabatic_rise_7d_k: (
        Annotated[float, between(10, 90, "ΔT_adiab,7d from 20 °C. Give `cement_speed` or `binder` with it.")] | None
    ) = None
    cement_speed: (
        Annotated[CementSpeed, about("`fast` heats like Portland cement, `medium` like 35 % slag, `slow` like 70 %.")]
        | None
    ) = None
    isothermal_tests: (
        Annotated[
            list[IsothermalTest],
            sized(1, MOST_ISOTHERMAL_TESTS, "Tests at several temperatures also give the activation energy."),
        ]
        | None
    ) = None
    strengths: (
        Annotated[list[CuredStrength], sized(3, 200, "Cylinders stored at 20 °C, for a strength curve.")] | None
    ) = None
    adiabatic_start_c: (
        Annotated[float, between(5, 35, "Start temperature for the result's rise. Default 20.")] | None
    ) = None


class FittedHeat(Struct):
    """One of your values against the curve."""

    effective_age_h: Annotated[float, about("The hours at 20 °C that harden the concrete as far.")]
    heat_k: Annotated[float, about("Your value, as a temperature of the concrete.")]
    fitted_heat_k: Annotated[float, about("The curve at this effective age.")]


class AdiabaticRise(Struct):
    """The mix at one time, if it loses no heat."""

    time_h: Annotated[float, about("Hours since mixing.")]
    rise_k: Annotated[float, about("The rise above the start temperature.")]


class IsothermalSummary(Struct):
    """How one isothermal test was read."""

    temperature_c: Annotated[float, about("The temperature of the test.")]
    duration_h: Annotated[float, about("The time of its last reading.")]
    heat_j_per_g: Annotated[float, about("The heat by then, for each gram of binder, without the first hour's.")]
    log: Annotated[LogSummary, about("The columns that were read.")]


class MixResult(Result):
    """The heat curve of a mix."""

    mix: Annotated[Mix, about("Send it unchanged to any route that takes a mix.")]
    adiabatic_rise_7d_k: Annotated[float, about("ΔT_adiab,7d, for `concrete.adiabatic_rise_7d_k` of `/design`.")]
    adiabatic_rise_7d_extrapolated: Annotated[
        bool | None, about("It lies beyond your data. Null without measured heats.")
    ]
    ultimate_heat_j_per_g: Annotated[
        float | None, about("Q_∞: all the heat, for each gram of binder. Null without one.")
    ]
    heat_residual_k: Annotated[float | None, about("Root mean square of your heats less the curve's.")]
    largest_heat_residual_k: Annotated[float | None, about("The largest such difference, without its sign.")]
    isothermal_tests: Annotated[list[IsothermalSummary], about("In the order of the request.")]
    cylinders: Annotated[list[CylinderPoint], about("The request's `strengths` against the strength curve.")]
    points: Annotated[list[FittedHeat], about("Your heats against the curve. Those of a log are means of neighbours.")]
    adiabatic_history: Annotated[list[AdiabaticRise], about("The first 7 days without loss, hour by hour.")]
