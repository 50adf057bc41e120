"""From the file of an isothermal calorimeter to heat for each gram of binder."""

import re
from dataclasses import dataclass
from math import inf
from statistics import median
from typing import NamedTuple

import numpy as np
from msgspec import structs

from zwang.core.errors import Fault, InputError
from zwang.core.tables.cells import TableRow, shown
from zwang.core.tables.numbers import column_amounts
from zwang.core.tables.table import read_table, too_many_rows
from zwang.core.tables.units import scaled
from zwang.core.worksheet import Worksheet
from zwang.hardening.arrays import Array, running_integral
from zwang.hardening.laws import SECONDS_PER_HOUR
from zwang.hardening.logs import wording
from zwang.hardening.logs.checks import check_order
from zwang.hardening.logs.columns import ColumnChooser
from zwang.hardening.logs.description import what_was_read
from zwang.hardening.logs.headings import LogColumn, columns_of
from zwang.hardening.logs.qualifiers import qualified, statuses_of
from zwang.hardening.logs.refusals import POINTER, refusal
from zwang.hardening.logs.temperatures import celsius
from zwang.hardening.logs.times import LogClock, cells_of, decimal_marks_of, has_values, timed_rows
from zwang.hardening.schema.logs import MOST_READINGS, LogFormat, LogSummary
from zwang.hardening.schema.mix_data import FEWEST_ISOTHERMAL_READINGS, IsothermalTest

_UNIT = re.compile(r"(?<![^\W_])([mkµμu]?)([wj])(?:[\s/_·*]{1,3}(k?g))?(?![^\W\d_])")
_PREFIXES = {"": 1.0, "k": 1e3, "m": 1e-3, "µ": 1e-6, "μ": 1e-6, "u": 1e-6}
# TAM Air's CSV names no units. They are seconds, watts, joules and grams.
_TAM_HEAT = re.compile(r"(normalized )?heat( flow)?( \[signal\])?")
_TAM_MARKERS, _TAM_MIXING = "time markers", "reaction start"


class HeatUnit(NamedTuple):
    per_gram: bool
    is_flow: bool
    to_si: float
    """To joules or watts, and grams."""
    name: str


@dataclass(frozen=True)
class HeatLog:
    times_h: Array
    heats_j_per_g: Array
    temperature_c: float | None
    summary: LogSummary
    lines: list[int] | None = None
    flows: Array | None = None
    """In J/g an hour, if the heats were added up from them."""


def read_heat_log(test: IsothermalTest, pointer: str, sheet: Worksheet) -> HeatLog:
    try:
        return _read(test, pointer, sheet)
    except InputError as error:
        raise error.below(pointer) from None


def _read(test: IsothermalTest, pointer: str, sheet: Worksheet) -> HeatLog:
    table, given = read_table(test.log or "", POINTER, MOST_READINGS), test.log_format or LogFormat()
    columns = columns_of(table)
    markers = next((column for column in columns if column.words == _TAM_MARKERS), None)
    units = {column: unit for column in columns if (unit := _unit_of(column.heading, from_tam=markers is not None))}
    chooser = ColumnChooser(table, columns)
    heat = _heat_column(chooser, units, test, given)
    times = [column for column in columns if column.is_time and column != markers and column not in units]
    time = chooser.time_columns(chooser.named("time_column", given.time_column), times)
    if markers and not (given.time_unit or time[0].time_unit):
        given = structs.replace(given, time_unit="s")
    own = qualified(table, columns, time, [heat], given, of_temperatures=False)
    table = own.table
    clock = LogClock(time, given, decimal_marks_of(table.rows, heat), test.first_reading_after_h is not None)
    timed = clock.window(timed_rows(table, time))
    failed = statuses_of(timed, own.statuses, given, pointer, sheet).failed
    rows, hours = _from_mixing(timed, failed, clock, heat, markers)
    if test.first_reading_after_h is not None:
        hours += test.first_reading_after_h - hours[0]
    check_order(hours, lambda index, cause: refusal(rows[index].line, cause))

    unit = units[heat]
    amounts = column_amounts(table, heat.index, rows)
    for written, row in {amount.unit: row for amount, row in zip(amounts[::-1], rows[::-1], strict=True)}.items():
        if (other := _unit_of(f"[{written}]", from_tam=False)) and other.name != unit.name:
            raise refusal(row.line, f"The row gives its heat in {other.name}, but the heading in {unit.name}.")
    values = unit.to_si * np.array([amount.value for amount in amounts])
    heats = SECONDS_PER_HOUR * running_integral(values, hours) if unit.is_flow else values
    if unit.per_gram and test.binder_share is None:
        sheet.warn(wording.PER_GRAM_OF_BINDER, f"{pointer}/binder_share", column=shown(heat.label))
    grams = test.binder_mass_g or test.binder_share or 1.0
    heats = heats / grams
    sentence = what_was_read(
        sheet.language,
        hours.tolist(),
        heats.tolist(),
        "J/g",
        written_unit=unit.name,
        column=heat.label,
        sensor=own.sensor,
    )
    return HeatLog(
        hours,
        heats,
        _bath_c(columns, rows, given),
        LogSummary(len(rows), clock.label, heat.label, None, sentence),
        [row.line for row in rows],
        SECONDS_PER_HOUR * values / grams if unit.is_flow else None,
    )


def _unit_of(written: str, *, from_tam: bool) -> HeatUnit | None:
    factor, heading = scaled(written.casefold())
    if named := _UNIT.findall(heading):
        prefix, base, mass = named[-1]
        if mass or not re.search("normal|spe[cz]", heading):
            power = "" if factor == 1 else f"{factor:g} "
            to_si = factor * _PREFIXES[prefix] / (1000 if mass == "kg" else 1)
            return HeatUnit(bool(mass), base == "w", to_si, f"{power}{prefix}{base.upper()}/{mass}".rstrip("/"))
    elif from_tam and (match := _TAM_HEAT.fullmatch(heading)):
        return HeatUnit(bool(match[1]), bool(match[2]), 1.0, ("W" if match[2] else "J") + ("/g" if match[1] else ""))
    return None


def _heat_column(
    chooser: ColumnChooser, units: dict[LogColumn, HeatUnit], test: IsothermalTest, given: LogFormat
) -> LogColumn:
    named = chooser.named("sample_column", given.sample_column)
    known = [
        column
        for column in units
        if named in (None, column) and any(has_values(row, [column]) for row in chooser.table.rows)
    ]
    if not known:
        cause = (
            f"{f'The column {shown(named.label)} is not' if named else 'No column is'} known to hold heat or its flow. "
            "Write the unit into the heading, as in `Heat [J/g]` or `Heat flow [mW]`. "
            "A log of temperatures goes to `/hardening/calorimetry`."
        )
        raise refusal(chooser.table.heading_line, cause)
    usable = [column for column in known if units[column].per_gram == (test.binder_mass_g is None)]
    if not usable:
        if test.binder_mass_g is None:
            raise InputError(Fault("/binder_mass_g", "The log has the heat of the whole sample. Give its binder."))
        raise InputError(Fault("/binder_mass_g", "The log has its heat per gram only. Give `binder_share` instead."))
    # The calorimeter's own sum saw every reading, not only those saved.
    sums = [column for column in usable if not units[column].is_flow]
    return chooser.only("sample_column", "the heat", sums or usable)


def _from_mixing(
    timed: list[TableRow], failed: set[int], clock: LogClock, heat: LogColumn, markers: LogColumn | None
) -> tuple[list[TableRow], Array]:
    """The rows with a heat and their hours, without the baseline that was logged before the sample went in."""
    hours = np.array(clock.hours(timed)[0] if timed else [])
    used = np.array([has_values(row, [heat]) and row.line not in failed for row in timed], dtype=bool) & (hours >= 0)
    if markers:
        marked = (
            index for index, row in enumerate(timed) if _TAM_MIXING in "".join(row.cells[markers.index :][:1]).lower()
        )
        # Older files count from the start of the baseline, and only the marker says when the sample was mixed.
        if used[: (start := next(marked, 0))].any():
            hours -= hours[start]
            used &= hours >= 0
    rows = [row for row, is_used in zip(timed, used, strict=True) if is_used]
    if len(rows) > MOST_READINGS:
        raise too_many_rows(POINTER, MOST_READINGS)
    if len(rows) < FEWEST_ISOTHERMAL_READINGS:
        raise refusal(
            None, f"The log has {len(rows)} heats after mixing, and at least {FEWEST_ISOTHERMAL_READINGS} are needed."
        )
    return rows, hours[used]


def _bath_c(columns: list[LogColumn], rows: list[TableRow], given: LogFormat) -> float | None:
    baths = [column for column in columns if column.says_temperature and not column.names_the_room]
    filled = {column: own for column in baths if (own := [row for row in rows if has_values(row, [column])])}
    if len(filled) != 1:
        return None
    ((bath, own),) = filled.items()
    return median(celsius(cells_of(own, bath), bath, bath.temperature_unit or given.temperature_unit, (-inf, inf)))
