"""A logger's file: what it does not say about itself, and how it was read."""

from typing import Annotated, Literal

from msgspec import Struct

from zwang.core.fields import Input, about, sized

MOST_READINGS = 100_000
LATEST_START_H = 6

TimeUnit = Literal["s", "min", "h", "d"]
DateOrder = Literal["day_first", "month_first", "year_first"]
LogText = Annotated[str, sized(1, 16_000_000, "The text of a CSV file, with up to 100,000 rows.")]


class LogFormat(Input):
    """What a CSV log does not say about itself. A column is given by its heading, or by its number from "1"."""

    time_column: Annotated[str, sized(1, 200, "The column of the time.")] | None = None
    sample_column: Annotated[str, sized(1, 200, "The column of the sample's temperature.")] | None = None
    ambient_column: Annotated[str, sized(1, 200, "The column of the room's temperature.")] | None = None
    time_unit: Annotated[TimeUnit, about("The unit of an elapsed time whose heading names none.")] | None = None
    daylight_saving: Annotated[
        bool | None, about("Whether the logger's clock followed a change to or from summer time during the test.")
    ] = None
    temperature_unit: (
        Annotated[Literal["C", "F", "K"], about("The unit of temperatures whose heading names none.")] | None
    ) = None
    start: (
        Annotated[
            str, sized(1, 60, "Earlier rows are left out. A time such as `2025-05-13 08:00`, or `6 h` into the log.")
        ]
        | None
    ) = None
    end: Annotated[str, sized(1, 60, "Later rows are left out. Written like `start`.")] | None = None
    sheet: Annotated[str, sized(1, 200, "The sheet of an uploaded workbook, if several hold a table.")] | None = None
    time_zone: (
        Annotated[str, sized(1, 60, "The IANA zone whose summer time the logger's clock followed: `Europe/London`.")]
        | None
    ) = None
    date_order: Annotated[DateOrder, about("What comes first in a date such as `04/11/25`.")] | None = None
    sensor: Annotated[str, sized(1, 200, "Whose rows to read, if a column names the sensor of each row.")] | None = None
    valid_statuses: (
        Annotated[
            list[Annotated[str, sized(1, 200, "As the log's column of statuses writes it.")]],
            sized(1, 50, "The statuses of sound readings. Rows with another one are left out."),
        ]
        | None
    ) = None


class LogSummary(Struct):
    """How the log was read. Check that these are the columns you meant."""

    rows: Annotated[int, about("The number of readings used.")]
    time_column: Annotated[str | None, about("The heading of the time. Null for `readings`.")]
    sample_column: Annotated[str | None, about("The heading of the sample's temperature.")]
    ambient_column: Annotated[str | None, about("The heading of the room's temperature, if it was used.")]
    what_was_read: Annotated[
        str, about("One sentence with the first and the last time, the step, the unit and the range.")
    ]
