"""The rows of a log that have a time, and that time in hours."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import inf

from msgspec import structs

from zwang.core.errors import Fault, InputError
from zwang.core.tables.cells import NO_VALUE, TableRow, shown
from zwang.core.tables.numbers import amount_in, may_group_thousands
from zwang.core.tables.table import TextTable
from zwang.core.tables.units import scaled
from zwang.hardening.logs.headings import TIME_UNITS, LogColumn
from zwang.hardening.logs.refusals import refusal
from zwang.hardening.logs.summer_time import check_zone
from zwang.hardening.logs.timestamps import (
    clock_hours,
    compact_dates,
    hours_to,
    is_clock,
    is_timestamp,
    serial_dates,
    timestamp_hours,
    unix_dates,
)
from zwang.hardening.schema.logs import LATEST_START_H, LogFormat

_PER_HOUR = {"s": 3600.0, "min": 60.0, "h": 1.0, "d": 1 / 24}
_HALF_SECOND_H = 0.5 / 3600

Cells = list[tuple[int, str]]


@dataclass(frozen=True)
class LogClock:
    """Reads the time of a log. `decimal_marks` are those of its other values, which are too small for thousands."""

    columns: tuple[LogColumn, ...]
    given: LogFormat
    decimal_marks: set[str]
    knows_start: bool

    @property
    def label(self) -> str:
        return " + ".join(column.label for column in self.columns)

    def __post_init__(self) -> None:
        check_zone(self.given.time_zone)

    @property
    def _by_the_clock(self) -> LogFormat:
        return structs.replace(self.given, daylight_saving=False)

    def cells(self, rows: Sequence[TableRow]) -> Cells:
        return [(row.line, " ".join([row.cells[column.index] for column in self.columns])) for row in rows]

    def hours(self, rows: Sequence[TableRow]) -> tuple[list[float], bool]:
        """The time of each row, and whether it counts from mixing."""
        cells, column, given = self.cells(rows), self.columns[0], self.given
        if dates := self._dates(cells):
            unstated = given.daylight_saving is None and given.time_zone is None
            fixed = unstated and any(column.has_fixed_zone for column in self.columns)
            return timestamp_hours(dates, self._by_the_clock if fixed else given), False
        if is_clock(first := cells[0][1]):
            if first.count(":") == 1 and re.search(r"\b(mm ss|min s|min sec)\b", column.words):
                raise refusal(cells[0][0], f"{shown(first)} is in minutes and seconds. Save the time with its hours.")
            return _clock_or_duration(cells, column, knows_start=self.knows_start)
        if given.time_unit and column.time_unit not in (None, given.time_unit):
            detail = f"The heading {shown(column.label)} names another unit. Correct one of the two."
            raise InputError(Fault("/log_format/time_unit", detail))
        return self._elapsed_hours(cells), True

    def window(self, rows: list[TableRow]) -> list[TableRow]:
        """The rows from `start` to `end`, as if the others had been deleted."""
        edges = {field: text.strip() for field in ("start", "end") if (text := getattr(self.given, field))}
        if not edges or not rows:
            return rows
        dates = self._dates(self.cells(rows))
        if dates:
            hours, from_mixing = timestamp_hours(dates, self._by_the_clock), False
        else:
            hours, from_mixing = replace(self, knows_start=True).hours(rows)
        zero = 0.0 if from_mixing else min(hours)
        at = {field: _edge_h(text, dates, zero, self.given, f"/log_format/{field}") for field, text in edges.items()}
        start, end = at.get("start", -inf) - _HALF_SECOND_H, at.get("end", inf) + _HALF_SECOND_H
        if kept := [row for row, hour in zip(rows, hours, strict=True) if start <= hour <= end]:
            return kept
        first, last = (shown(cell) for _, cell in self.cells([rows[0], rows[-1]]))
        raise InputError(
            Fault("/log_format", f"No row lies between `start` and `end`. The log runs from {first} to {last}.")
        )

    def _dates(self, cells: Cells) -> Cells | None:
        if len(self.columns) == 2 or is_timestamp(cells[0][1]):
            return cells
        unit = self.given.time_unit or self.columns[0].time_unit
        serial = serial_dates(cells) if unit in (None, "d") else None
        return serial or compact_dates(cells) or (None if unit else unix_dates(cells))

    def _elapsed_hours(self, cells: Cells) -> list[float]:
        column, texts = self.columns[0], [cell for _, cell in cells]
        unit = self.given.time_unit or column.time_unit
        thousands = [mark for mark in ".," if mark not in self.decimal_marks and may_group_thousands(texts, mark)]
        hours, factor = [], scaled(column.heading).factor
        for line, cell in cells:
            amount = amount_in(cell, thousands)
            if amount is None or (amount.unit and amount.unit.lower() not in TIME_UNITS):
                raise refusal(line, f"{shown(cell)} in column {shown(column.label)} is not a time.")
            own_unit = TIME_UNITS[amount.unit.lower()] if amount.unit else unit
            if own_unit is None:
                raise refusal(
                    line,
                    f"{shown(cell)} in column {shown(column.label)} could be seconds, minutes, hours or days. "
                    "Write the unit into the heading, as in `Time [min]`, or set `log_format.time_unit`.",
                )
            hours.append(factor * amount.value / _PER_HOUR[own_unit])
        return hours


def _edge_h(text: str, dates: Cells | None, zero_h: float, given: LogFormat, pointer: str) -> float:
    amount = amount_in(text)
    if amount and (unit := TIME_UNITS.get((amount.unit or "").lower())):
        return zero_h + amount.value / _PER_HOUR[unit]
    if dates and (hours := hours_to(text, dates, given)) is not None:
        return hours
    like = f"a time like the log's own {shown(dates[0][1])}, or " if dates else ""
    raise InputError(Fault(pointer, f"{shown(text)} cannot be placed in the log. Give {like}a duration such as `6 h`."))


def timed_rows(table: TextTable, time: Sequence[LogColumn]) -> list[TableRow]:
    """The rows that have a time, without a footer and without exact repeats."""
    dated = _with_dates(table.rows, *time) if len(time) == 2 else table.rows
    end = len(dated)
    while end and is_footer(dated[end - 1], time[0]):
        end -= 1
    rows: list[TableRow] = []
    for row in dated[:end]:
        table.check_width(row)
        if has_values(row, time) and not (rows and row.cells == rows[-1].cells):
            rows.append(row)
    return rows


def _with_dates(rows: list[TableRow], date: LogColumn, clock: LogColumn) -> list[TableRow]:
    """A date that is written once a day, as in merged cells, holds for the rows below it."""
    written = [cell for row in rows if (cell := row.cell(date.index))]
    if any(earlier == later for earlier, later in pairwise(written)):
        return rows
    dated, day = [], ""
    for row in rows:
        day = row.cell(date.index) or day
        if is_clock(row.cell(clock.index)):
            row = row.with_cell(date.index, day)
        dated.append(row)
    return dated


def has_values(row: TableRow, columns: Sequence[LogColumn]) -> bool:
    cells = row.cells
    return all(column.index < len(cells) and cells[column.index].lower() not in NO_VALUE for column in columns)


def is_footer(row: TableRow, time: LogColumn) -> bool:
    cell = row.cell(time.index)
    return not cell[:1].isdigit() and not is_timestamp(cell) and not cell[1:2].isdigit()


def cells_of(rows: list[TableRow], column: LogColumn) -> list[tuple[int, str]]:
    return [(row.line, row.cells[column.index]) for row in rows]


def decimal_marks_of(rows: list[TableRow], column: LogColumn) -> set[str]:
    cells = [row.cells[column.index] for row in rows[:1000] if has_values(row, [column])]
    return {mark for mark in ".," if any(mark in cell for cell in cells)}


def _clock_or_duration(
    cells: list[tuple[int, str]], column: LogColumn, *, knows_start: bool
) -> tuple[list[float], bool]:
    hours, passes_24 = clock_hours(cells)
    if passes_24 or column.says_duration:
        return hours, True
    if 0 < min(hours) <= LATEST_START_H and not column.says_time_of_day and not knows_start:
        line, cell = cells[hours.index(min(hours))]
        raise refusal(
            line,
            f"{shown(cell)} in column {shown(column.label)} could be the time of day or the time since mixing. "
            "Give `first_reading_after_h`.",
        )
    return [hour - hours[0] for hour in hours], False
