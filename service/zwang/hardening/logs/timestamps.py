"""Dates and times of day, as hours since the first row."""

import re
from bisect import bisect_right
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from zwang.core.errors import InputError
from zwang.core.tables.cells import LONGEST_CELL, shown
from zwang.hardening.logs.refusals import refusal
from zwang.hardening.logs.summer_time import DAY_S, HOUR_S, steady_seconds
from zwang.hardening.schema.logs import DateOrder, LogFormat

_ORDERS: dict[DateOrder, str] = {"day_first": "dmy", "month_first": "mdy", "year_first": "ymd"}
# Read in the wrong order, a log leaps by a month or a year at midnight.
_LEAPS_DAYS = (27, 300)
_BY_THE_CLOCK = LogFormat(daylight_saving=False)
SERIAL_EPOCH = datetime(1899, 12, 30)
_SERIAL_DATE = re.compile(r"[3-6]\d{4}([.,]\d{1,20})?", re.ASCII)
_MONTH_NAMES = ("jan", "feb", "mar mär mrz", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez")
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}

_DATE = (
    r"(?P<date>\d{1,4}[./-]\s?\d\d?[./-]\s?\d{1,4}"
    r"|\d\d?[. /-]+[^\W\d_]{3,9}[. ,/-]+\d{2,4}|[^\W\d_]{3,9}\.? \d\d?,? \d{4})"
)
_CLOCK = (
    r"(?P<hour>\d{1,4}):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:[.,]\d{1,9})?))?\s?(?P<half>[ap]\.?m\.?)?"
    r"\s?(?:uhr|(?P<utc>z|utc|gmt)?(?:(?P<sign>[+-])(?P<zone_h>\d\d):?(?P<zone_min>\d\d)?)?)"
)
_DATE_ONLY, _CLOCK_ONLY = re.compile(_DATE), re.compile(_CLOCK, re.I)
_TIMESTAMP = re.compile(f"{_DATE}(?:[T\\s,]{{1,3}}{_CLOCK})?", re.I)
_CLOCK_THEN_DATE = re.compile(f"{_CLOCK}[\\s,]{{1,3}}{_DATE}", re.I)
_COMPACT = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)([01]\d|2[0-4]):?([0-5]\d)?([0-5]\d)?", re.ASCII)


class _Stamp(NamedTuple):
    line: int
    date: str
    seconds: float
    zoned: bool


def is_date(cell: str) -> bool:
    return _DATE_ONLY.fullmatch(cell) is not None


def is_clock(cell: str) -> bool:
    return _CLOCK_ONLY.fullmatch(cell) is not None


def is_timestamp(cell: str) -> bool:
    """A date, with or without a time: spreadsheets leave out the time at midnight."""
    return bool(_TIMESTAMP.fullmatch(cell) or _CLOCK_THEN_DATE.fullmatch(cell))


def is_unix_time(cell: str) -> bool:
    """Seconds since 1970, as PicoLog can save them."""
    return re.fullmatch(r"[12]\d{9}(\.\d{1,9})?", cell, re.ASCII) is not None


def unix_dates(cells: list[tuple[int, str]]) -> list[tuple[int, str]] | None:
    if not all(is_unix_time(cell) for _, cell in cells):
        return None
    return [(line, datetime.fromtimestamp(float(cell), UTC).isoformat()) for line, cell in cells]


def compact_dates(cells: list[tuple[int, str]]) -> list[tuple[int, str]] | None:
    """`2025011408`, as weather services write an hour. Counted in seconds, the last digits would not stop at 24."""
    dates = []
    for line, cell in cells:
        if not (match := _COMPACT.fullmatch(cell)):
            return None
        dates.append((line, "{}-{}-{} {}:{}:{}".format(*match.groups("00"))))
    return dates


def serial_dates(cells: list[tuple[int, str]]) -> list[tuple[int, str]] | None:
    """A spreadsheet's count of days, such as 45719.33, written out. In any other unit the log would be too short."""
    if not all(_SERIAL_DATE.fullmatch(cell) for _, cell in cells):
        return None
    days = [float(cell.replace(",", ".")) for _, cell in cells]
    if max(days) - min(days) > 90:
        return None
    moments = (SERIAL_EPOCH + timedelta(seconds=round(day * DAY_S)) for day in days)
    return [(line, moment.isoformat()) for (line, _), moment in zip(cells, moments, strict=True)]


def clock_hours(cells: list[tuple[int, str]]) -> tuple[list[float], bool]:
    """Times without a date as hours since the first 00:00, and whether they count on past 24:00, as no clock does."""
    seconds = [_seconds(_match(_CLOCK_ONLY, line, cell, "a time such as 14:30"), line) for line, cell in cells]
    if max(seconds) > DAY_S:
        return [value / HOUR_S for value in seconds], True
    days, hours = 0, [seconds[0] / HOUR_S]
    for earlier, later in pairwise(seconds):
        days += later < earlier - DAY_S / 2
        hours.append((days * DAY_S + later) / HOUR_S)
    return hours, False


def timestamp_hours(cells: list[tuple[int, str]], given: LogFormat) -> list[float]:
    """Hours since the first row. A log that runs backwards gives negative ones."""
    stamps = _stamps(cells)
    likely = _likely_days(stamps, given.date_order)
    if len(likely) > 1:  # summer time is asked about only once the dates are clear
        _agreed(stamps, {order: _hours(stamps, days, _BY_THE_CLOCK) for order, days in likely.items()})
    return _agreed(stamps, {order: _hours(stamps, days, given) for order, days in likely.items()})


def _hours(stamps: list[_Stamp], days: list[int], given: LogFormat) -> list[float]:
    moments = [day * DAY_S + stamp.seconds for day, stamp in zip(days, stamps, strict=True)]
    steady = moments if stamps[0].zoned else steady_seconds(moments, [stamp.line for stamp in stamps], given)
    # Taken apart like this, the large count of days costs the seconds no digits.
    seconds = [
        (day - days[0]) * DAY_S + stamp.seconds + round(shifted - moment)
        for day, stamp, shifted, moment in zip(days, stamps, steady, moments, strict=True)
    ]
    return [(second - seconds[0]) / HOUR_S for second in seconds]


def _agreed(stamps: list[_Stamp], readings: dict[DateOrder, list[float]]) -> list[float]:
    (order, hours), *others = readings.items()
    for other, other_hours in others:
        if other_hours != hours:
            at = next(index for index, pair in enumerate(zip(hours, other_hours, strict=True)) if len(set(pair)) > 1)
            both = (
                f"{date.fromordinal(_day(stamps[at], name))} (`{name}`), so that the log lasts {abs(times[-1]):.6g} h"
                for name, times in ((order, hours), (other, other_hours))
            )
            cause = f"{shown(stamps[at].date)} may be {', or '.join(both)}."
            raise refusal(stamps[at].line, f"{cause} Set `log_format.date_order`.")
    return hours


def hours_to(text: str, cells: list[tuple[int, str]], given: LogFormat) -> float | None:
    """From the first row to a time that the caller wrote, by the logger's clock. None if it cannot be placed."""
    stamps, found = _stamps(cells), []
    for order, days in _likely_days(stamps, given.date_order).items():
        with suppress(InputError):
            stamp = _stamps([cells[0], (1, text)])[1]
            own = "day_first" if "." in stamp.date and "." not in stamps[0].date else order
            found.append(((_day(stamp, own) - days[0]) * DAY_S + stamp.seconds - stamps[0].seconds) / HOUR_S)
    return min(found, key=abs, default=None)


def _stamps(cells: list[tuple[int, str]]) -> list[_Stamp]:
    stamps = []
    pattern = _CLOCK_THEN_DATE if _CLOCK_THEN_DATE.fullmatch(cells[0][1]) else _TIMESTAMP
    for line, cell in cells:
        match = pattern.fullmatch(cell[:LONGEST_CELL]) or _match(
            _TIMESTAMP, line, cell, "a date and time such as 2025-03-14 08:30 or 14.03.2025 08:30"
        )
        seconds = _seconds(match, line) if match["hour"] else 0.0
        if match["hour"] and int(match["hour"]) > 24:
            raise refusal(line, f"{shown(cell)} has no such hour.")
        stamps.append(_Stamp(line, match["date"], seconds, bool(match["utc"] or match["sign"])))
        if stamps[-1].zoned != stamps[0].zoned:
            raise refusal(line, "Some times have an offset from UTC and some have none. Write them all alike.")
    return stamps


def _match(pattern: re.Pattern[str], line: int, cell: str, expected: str) -> re.Match[str]:
    if match := pattern.fullmatch(cell[:LONGEST_CELL]):
        return match
    raise refusal(line, f"{shown(cell)} is not {expected}.")


def _seconds(match: re.Match[str], line: int) -> float:
    hour = int(match["hour"])
    if half := match["half"]:
        if not 1 <= hour <= 12:
            raise refusal(line, f"{shown(match[0])} has no such hour.")
        hour = hour % 12 + (12 if half[0] in "pP" else 0)
    seconds = hour * HOUR_S + int(match["minute"]) * 60 + float((match["second"] or "0").replace(",", "."))
    if match["sign"]:
        seconds -= int(match["sign"] + "1") * (int(match["zone_h"]) * HOUR_S + int(match["zone_min"] or 0) * 60)
    return seconds


def _likely_days(stamps: list[_Stamp], stated: DateOrder | None) -> dict[DateOrder, list[int]]:
    """The day of each row, for each order of day, month and year that gives other days and does not leap."""
    readings, errors = dict[DateOrder, list[int]](), []
    for order in [stated] if stated else _ORDERS:
        try:
            if (days := [_day(stamp, order) for stamp in stamps]) not in readings.values():
                readings[order] = days
        except InputError as error:
            errors.append(error)
    if not readings:
        raise max(errors, key=lambda error: int(re.findall(r"\d+", str(error))[0]))
    leaps = {
        order: bisect_right(_LEAPS_DAYS, max((abs(later - earlier) for earlier, later in pairwise(days)), default=0))
        for order, days in readings.items()
    }
    likely = {order: days for order, days in readings.items() if leaps[order] == min(leaps.values())}
    if "." in stamps[0].date and "day_first" in readings:
        # Dots nearly always mean this order, so a leap does not rule it out.
        kept = ["day_first"] if "day_first" in likely else ["day_first", *likely]
        return {order: days for order, days in readings.items() if order in kept}
    return likely


def _day(stamp: _Stamp, order: DateOrder) -> int:
    try:
        return _ordinal(stamp.date, _ORDERS[order])
    except (ValueError, KeyError):
        raise refusal(stamp.line, f"{shown(stamp.date)} is not a date.") from None


@lru_cache(maxsize=512)
def _ordinal(text: str, order: str) -> int:
    parts = re.findall(r"\w+", text)
    if len(parts[0]) == 4 and parts[0].isdigit():
        order = "ymd"
    elif parts[0].isalpha():
        order = "mdy"
    elif parts[1].isalpha():
        order = "dmy"
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    number = int(month) if month.isdigit() else _MONTHS[month[:3].lower()]
    return date(int(year) + (2000 if len(year) <= 2 else 0), number, int(day)).toordinal()
