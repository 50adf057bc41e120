"""A made-up winter wall and its logs. By Nurse–Saul from 0 °C, an effective age is the area under a log over 20 °C."""

from datetime import datetime, timedelta
from itertools import pairwise
from math import exp

from tests.hardening.calling import caller
from zwang.hardening.maturity.evaluation import evaluate_maturity
from zwang.hardening.schema.maturity import MaturityRequest

HOURS = range(49)
WALL_C = [round(7 + 7 * exp(-(((hour - 22) / 14) ** 2)), 1) for hour in HOURS]

run = caller(
    evaluate_maturity,
    MaturityRequest,
    {"method": "nurse_saul", "first_reading_after_h": 0, "target_effective_age_h": 28},
)


def age_h(hourly_c):
    return sum(earlier + later for earlier, later in pairwise(hourly_c)) / 2 / 20


def stamp(hour, pattern="%Y-%m-%d %H:%M", start=datetime(2025, 1, 14, 8)):
    return f"{start + timedelta(hours=hour):{pattern}}"


def table(heading, rows):
    return "\n".join([heading, *(",".join(map(str, row)) for row in rows)])


def hourly(temperatures):
    return table("Time,Concrete [°C]", ((stamp(hour), value) for hour, value in enumerate(temperatures)))


def messages(result):
    return {warning.code: warning.message for warning in result.warnings}
