"""The request and the result of `POST /hardening/maturity`."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import Input, Name, about, between, sized
from zwang.core.results import Result
from zwang.core.verdict import Judged
from zwang.hardening.schema.faces import LONGEST_H
from zwang.hardening.schema.logs import MOST_READINGS, LogFormat, LogSummary, LogText
from zwang.hardening.schema.mix import SLOPE_KJ_PER_MOL_K, ActivationEnergy, Mix

SITE_C = (-30, 100)

MaturityMethod = Literal["arrhenius", "nurse_saul"]


class SiteReading(Input):
    """One reading of a sensor in the concrete."""

    time_h: Annotated[float, between(0, LONGEST_H, "Hours since placing.")]
    sample_c: Annotated[float, between(*SITE_C, "The temperature of the concrete.")]


class CuredStrength(Input):
    """The strength of specimens of one age, stored at a constant temperature."""

    age_h: Annotated[float, between(2, 8760, "Their age in hours: 28 days are 672.")]
    strength_mpa: Annotated[float, between(0.05, 150, "Their compressive strength.")]


class MaturityRequest(Judged):
    """A log from the site, as `readings` or as CSV in `log`. For strengths, add `strengths` or a `mix`."""

    name: Name | None = None
    method: Annotated[MaturityMethod, about("How temperature and time add up. Default `arrhenius`.")] | None = None
    readings: Annotated[list[SiteReading], sized(2, MOST_READINGS, "The log, in order of time.")] | None = None
    log: LogText | None = None
    log_format: Annotated[LogFormat | None, about("Names the sensor's column, and cuts the log to the pour.")] = None
    first_reading_after_h: (
        Annotated[float, between(0, 168, "Hours from placing to the first row. Default: its elapsed time, or else 0.")]
        | None
    ) = None
    strengths: (
        Annotated[list[CuredStrength], sized(2, 200, "The calibration of this concrete, in order of age.")] | None
    ) = None
    curing_c: Annotated[float, between(10, 40, "The temperature at which those were stored. Default 20.")] | None = None
    mix: Annotated[Mix | None, about("A mix with its strength curve, in place of `strengths`. Arrhenius only.")] = None
    activation_energy_kj_per_mol: ActivationEnergy | None = None
    activation_energy_slope_kj_per_mol_k: (
        Annotated[
            float,
            between(
                *SLOPE_KJ_PER_MOL_K, "What E_A gains for each kelvin below 20 °C. Default 1.47, or 0 with your E_A."
            ),
        ]
        | None
    ) = None
    datum_c: Annotated[float, between(-15, 9, "Nurse–Saul's T_0, below which nothing hardens. Default 0.")] | None = (
        None
    )
    target_strength_mpa: Annotated[float, between(0.5, 100, "The strength that releases the work.")] | None = None
    target_effective_age_h: (
        Annotated[float, between(1, 8760, "The effective age that releases it, in place of a strength.")] | None
    ) = None


class MaturityPoint(Struct):
    """The concrete at one reading."""

    time_h: Annotated[float, about("Hours since placing.")]
    sample_c: Annotated[float, about("Its temperature, as it was counted.")]
    effective_age_h: Annotated[float, about("The hours at 20 °C that harden it as far.")]
    strength_mpa: Annotated[float | None, about("Its mean strength. Null where nothing gives it.")]


class MaturityResult(Result):
    """Maturity and strength at a sensor."""

    name: Annotated[str | None, about("The request's name.")]
    passed: Annotated[
        bool | None,
        about("The target was reached within the log. Null without one, or if a warning withholds it."),
    ]
    target_reached_after_h: Annotated[float | None, about("When, in hours since placing. Null without a pass.")]
    target_reached_at: Annotated[str | None, about("The time of the first row that has it, as the CSV writes it.")]
    strength_mpa: Annotated[
        float | None,
        about("Mean strength at the last reading, with no margin. Null below the youngest of `strengths`."),
    ]
    effective_age_h: Annotated[float, about("The hours at 20 °C that harden the concrete as far as the last reading.")]
    temperature_time_factor_c_h: Annotated[float | None, about("Nurse–Saul's maturity M in °C·h. Null by Arrhenius.")]
    duration_h: Annotated[float, about("The time of the last reading.")]
    peak_temperature_c: Annotated[float, about("The highest sound reading.")]
    lowest_temperature_c: Annotated[float, about("The lowest reading.")]
    method: Annotated[MaturityMethod, about("The method used.")]
    target_strength_mpa: Annotated[float | None, about("The request's target.")]
    target_effective_age_h: Annotated[float | None, about("The effective age that the target needs, if one has it.")]
    log: Annotated[LogSummary, about("How the log was read.")]
    history: Annotated[list[MaturityPoint], about("The readings, thinned to 500 at most. The sum uses all.")]
