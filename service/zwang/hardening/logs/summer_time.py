"""Takes a change of summer time out of a logger's local times, where it would pass for an hour of hardening."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from difflib import get_close_matches
from functools import cache, lru_cache
from itertools import pairwise
from zoneinfo import ZoneInfo, available_timezones

from zwang.core.errors import Fault, InputError
from zwang.core.tables.cells import shown
from zwang.hardening.logs.refusals import refusal
from zwang.hardening.schema.logs import LogFormat

DAY_S, HOUR_S = 86_400, 3600
# Without a `time_zone`, these stand for the hours at which Europe and North America change their clocks.
USUAL_ZONES = ("Europe/London", "Europe/Berlin", "Europe/Helsinki", "America/New_York")
# A logger keeps its step to within the first. From the second on, someone may be reading it by the clock on the wall.
STEADY_S, LONGEST_LOGGED_STEP_S = HOUR_S / 2, 12 * HOUR_S
_SAME_STEP_S = 300

_zone_names = cache(available_timezones)


def check_zone(name: str | None) -> None:
    if name is not None and name not in _zone_names():
        spelt = {known.lower(): known for known in _zone_names()}
        nearest = get_close_matches(name.lower(), spelt, n=1, cutoff=0.5)
        example = spelt[nearest[0]] if nearest else "Europe/Berlin"
        detail = f"{shown(name)} is no IANA time zone. Give one such as {example}."
        raise InputError(Fault("/log_format/time_zone", detail))


def steady_seconds(local: list[float], lines: list[int], given: LogFormat) -> list[float]:
    """`local` counts seconds on the logger's clock, with a day for each of `date.toordinal`."""
    if given.daylight_saving is False:
        return local
    if local[-1] < local[0]:
        return steady_seconds(local[::-1], lines[::-1], given)[::-1]
    if given.time_zone:
        reading = _in_stated_zone(local, lines, given.time_zone)
        if reading != local and not given.daylight_saving and _keeps_its_step(local, at := _change(local, reading)):
            cause = f"The clocks of {given.time_zone} changed here, but the log keeps its step."
            remedy = "Set `log_format.daylight_saving` to true or false."
            raise refusal(lines[at], f"{cause} {_both(local, reading)} {remedy}")
        return reading
    readings = [reading for name in USUAL_ZONES if (reading := _in_zone(local, ZoneInfo(name))) != local]
    fewest = min(map(_steps_back, [local, *readings]))
    changes = [(_change(local, reading), reading) for reading in readings if _steps_back(reading) == fewest]
    likely = [(at, reading) for at, reading in changes if not _keeps_its_step(local, at)]
    if given.daylight_saving:
        likely = likely or [(at, reading) for at, reading in changes if local[at] - local[at - 1] > HOUR_S]
    if not likely:
        return local
    at, reading = likely[0]
    if given.daylight_saving and all(other == reading for _, other in likely):
        return reading
    raise refusal(
        lines[at],
        f"The clock may have changed for summer time here. {_both(local, reading)} Name its zone in "
        "`log_format.time_zone`, such as Europe/Berlin, or set `log_format.daylight_saving` to false.",
    )


def _both(local: Sequence[float], reading: Sequence[float]) -> str:
    changed, unchanged = ((times[-1] - times[0]) / HOUR_S for times in (reading, local))
    return f"The log lasts {changed:.6g} h if the logger's clock changed, and {unchanged:.6g} h if not."


def _in_stated_zone(local: list[float], lines: list[int], name: str) -> list[float]:
    zone = ZoneInfo(name)
    reading = _in_zone(local, zone)
    for index, seconds in enumerate(local):
        # A logger may write the very moment of the change by its old clock, but not the next hour as well.
        is_last_of_old_clock = not _is_skipped(seconds - 1, zone) and reading[index + 1 : index + 2] != [reading[index]]
        if _is_skipped(seconds, zone) and not is_last_of_old_clock:
            raise refusal(
                lines[index],
                f"The clocks of {name} skipped this time, so the logger did not follow them. Correct "
                "`log_format.time_zone`, or set `log_format.daylight_saving` to false.",
            )
    return reading


def _in_zone(local: Sequence[float], zone: ZoneInfo) -> list[float]:
    """The times on a clock that keeps the offset of the first."""
    start, steady = _offsets(local[0], zone)[0], list[float]()
    for seconds in local:
        first, second = (seconds - (offset - start) for offset in _offsets(seconds, zone))
        # An hour of autumn comes twice. It is the second time if the first is past, or if the logger's step says so.
        is_second = (
            second > first
            and len(steady) > 0
            and (first <= steady[-1] or (len(steady) > 1 and abs(second - 2 * steady[-1] + steady[-2]) < _SAME_STEP_S))
        )
        steady.append(second if is_second else first)
    return steady


def _offsets(seconds: float, zone: ZoneInfo) -> tuple[float, float]:
    """From UTC, by the clock before a change and by that after it. They differ only within the hour of the change."""
    if (constant := _offset_of_day(int(seconds // DAY_S), zone)) is not None:
        return constant, constant
    return _offset(seconds, zone, 0), _offset(seconds, zone, 1)


@lru_cache(maxsize=4096)
def _offset_of_day(day: int, zone: ZoneInfo) -> float | None:
    """None on the day of a change."""
    start, end = _offset(day * DAY_S, zone, 0), _offset((day + 1) * DAY_S - 1, zone, 1)
    return start if start == end else None


def _offset(seconds: float, zone: ZoneInfo, fold: int) -> float:
    within_calendar = min(max(seconds - DAY_S, 0), (datetime.max.toordinal() - 1) * DAY_S)
    moment = datetime.min + timedelta(seconds=within_calendar)
    return (zone.utcoffset(moment.replace(fold=fold)) or timedelta()).total_seconds()


def _is_skipped(seconds: float, zone: ZoneInfo) -> bool:
    before, after = _offsets(seconds, zone)
    return before < after


def _steps_back(times: Sequence[float]) -> int:
    return sum(later <= earlier for earlier, later in pairwise(times))


def _change(local: Sequence[float], reading: Sequence[float]) -> int:
    return next(index for index, (own, steady) in enumerate(zip(local, reading, strict=True)) if own != steady)


def _keeps_its_step(local: Sequence[float], at: int) -> bool:
    step = local[at] - local[at - 1]
    beside = [local[index] - local[index - 1] for index in (at - 1, at + 1) if 0 < index < len(local)]
    return 0 < step < LONGEST_LOGGED_STEP_S and any(abs(step - other) < STEADY_S for other in beside)
