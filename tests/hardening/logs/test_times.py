"""The order of dates and summer time: where two readings differ, the reader asks."""

import zoneinfo
from datetime import UTC, datetime, timedelta

import pytest

from tests.hardening.calling import faults
from tests.hardening.logs.site import HOURS, WALL_C, run, stamp, table

HEADING = "Time,Concrete [°C]"
CHANGES = [
    ("Europe/London", 3, 30),
    ("Europe/London", 10, 26),
    ("Europe/Berlin", 3, 30),
    ("Europe/Berlin", 10, 26),
    ("Europe/Athens", 10, 26),
    ("America/Chicago", 3, 9),
    ("America/Chicago", 11, 2),
    ("Australia/Sydney", 4, 6),
    ("Australia/Sydney", 10, 5),
]


def by_the_wall_clock(zone, month, day, minutes):
    """72 h in even steps."""
    start = datetime(2025, month, day, tzinfo=UTC) - timedelta(hours=30)
    moments = (start + timedelta(minutes=passed) for passed in range(0, 72 * 60 + 1, minutes))
    local = (f"{moment.astimezone(zoneinfo.ZoneInfo(zone)):%d.%m.%Y %H:%M}" for moment in moments)
    return [(time, f"{20 + row / 1000:.4f}") for row, time in enumerate(local)]


@pytest.mark.parametrize("minutes", [10, 60, 120, 360])
@pytest.mark.parametrize(("zone", "month", "day"), CHANGES)
def test_a_stated_zone_gives_the_true_duration(zone, month, day, minutes):
    rows = by_the_wall_clock(zone, month, day, minutes)
    for ordered in (rows, rows[::-1]):
        assert run(log=table(HEADING, ordered), log_format={"time_zone": zone}).duration_h == 72


@pytest.mark.parametrize("minutes", [10, 60, 120, 360])
@pytest.mark.parametrize(("zone", "month", "day"), CHANGES[:7])
def test_a_change_in_europe_or_america_is_never_silent(zone, month, day, minutes):
    log = table(HEADING, by_the_wall_clock(zone, month, day, minutes))
    assert "log_format.time_zone" in faults(run, log=log)["/log"]
    assert run(log=log, log_format={"daylight_saving": True}).duration_h == 72


@pytest.mark.parametrize("start", [datetime(2025, 3, 29, 8), datetime(2025, 10, 25, 8)])
def test_a_logger_that_ignores_its_zone_gains_no_hour(start):
    log = table(HEADING, ((stamp(hour, start=start), WALL_C[hour]) for hour in HOURS))
    assert run(log=log).duration_h == 48
    assert "log_format.daylight_saving" in faults(run, log=log, log_format={"time_zone": "Europe/Berlin"})["/log"]


def test_a_stated_zone_goes_before_gmt_in_the_heading():
    log = table("Time (GMT),Concrete [°C]", by_the_wall_clock("Europe/London", 3, 30, 60))
    assert run(log=log, log_format={"time_zone": "Europe/London"}).duration_h == 72


@pytest.mark.parametrize("name", ["berlin", "../Berlin", "Europe"])
def test_an_unknown_zone_is_refused(name):
    log = table(HEADING, by_the_wall_clock("UTC", 6, 1, 60))
    assert "no IANA time zone" in faults(run, log=log, log_format={"time_zone": name})["/log_format/time_zone"]


def test_zones_are_known_on_a_system_that_has_none():
    zoneinfo.reset_tzpath([])
    try:
        assert "Europe/London" in zoneinfo.available_timezones()
    finally:
        zoneinfo.reset_tzpath()


@pytest.mark.parametrize(("pattern", "order"), [("%m.%d.%y %H:%M", "month_first"), ("%y.%m.%d %H:%M", "year_first")])
def test_dots_that_would_leap_by_the_day_first_are_asked_about(pattern, order):
    log = table(HEADING, ((stamp(hour, pattern, datetime(2025, 11, 4, 8)), WALL_C[hour]) for hour in HOURS))
    assert f"(`{order}`), so that the log lasts 48 h" in faults(run, log=log)["/log"]
    assert run(log=log, log_format={"date_order": order}).duration_h == 48


def test_two_orders_that_both_leap_are_asked_about():
    log = table(HEADING, [("05/06/2025 08:00", 20), ("06/08/2025 08:00", 21)])
    assert "log_format.date_order" in faults(run, log=log)["/log"]
    assert run(log=log, log_format={"date_order": "day_first"}).duration_h == 62 * 24


@pytest.mark.parametrize("pattern", ["%Y%m%d%H", "%Y%m%d%H%M", "%Y%m%d%H%M%S", "%y/%m/%d %H:%M", "%H:%M %d.%m.%Y"])
def test_other_ways_to_write_the_time(pattern):
    assert run(log=table(HEADING, ((stamp(hour, pattern), WALL_C[hour]) for hour in HOURS))).duration_h == 48


def test_a_power_of_ten_in_a_heading_counts():
    log = table("Time [10^3 s],Concrete [10^-1 °C]", [(0, 200), (36, 200)])
    assert run(log=log).effective_age_h == pytest.approx(10)
