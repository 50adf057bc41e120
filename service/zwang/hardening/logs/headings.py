"""What the heading and the first cells of a log's column say about it."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from zwang.core.tables.cells import leading_number
from zwang.core.tables.table import TextTable
from zwang.hardening.logs.timestamps import is_clock, is_timestamp, is_unix_time

TIME_UNITS = {
    word: unit
    for unit, words in {
        "s": "s sec secs second seconds sek sekunde sekunden",
        "min": "min mins minute minutes minuten",
        "h": "h hr hrs hour hours std stunde stunden",
        "d": "d day days tag tage tagen",
    }.items()
    for word in words.split()
}
_TEMPERATURE_UNITS = {
    word: unit
    for unit, words in {"C": "c degc celsius", "F": "f degf fahrenheit", "K": "k kelvin"}.items()
    for word in words.split()
}
_TIME = re.compile(r"zeit|time|dauer|duration|elapsed|datum|date|\b(alter|age|t)\b")
_DURATION = re.compile(
    r"dauer|duration|elapsed|verstrichen|(lauf|versuchs)zeit|run ?time|\b(seit|since|nach|after|alter|age)\b"
)
_TIME_OF_DAY = re.compile(r"uhr|tageszeit|clock|of day")
_ROOM_WORDS = (
    r"umgeb(ungs?)?|luft|raum|labor(atory)?|ambient|surround(ings?)?"
    r"|\b(t?amb|t?air|room|lab|env(ironment)?|t ?u|t ?umg)\b"
)
_ROOM = re.compile(f"{_ROOM_WORDS}|aussen|outside|outdoor")
# Any other word may change the meaning: `Luft im Gefäß`, `Raum Soll`, `Laborprobe`.
_PLAIN_ROOM = re.compile(
    rf"{_ROOM_WORDS}|temp(eratur)?e?|sensor|fühler|kanal|channel|celsius|fahrenheit|kelvin|\d"
    r"|\b((deg|grad)?[cfk]|deg|grad|in|der|t|ch|type?|pt|avg|ave|last)\b"
)
_SAMPLE = re.compile(r"probe|beton|kern|moertel|mörtel|sample|concrete|specimen|mortar|\b(core|t ?p)\b")
_OTHER_QUANTITY = re.compile(r"feucht|humid|%|druck|pressure|\b(r ?[fh]|rel ?[fh]|hum|h ?pa|m?bar)\b")
_NO_TEMPERATURE = re.compile(
    r"diff|delta|δ|taupunkt|\b(nr|no|number|nummer|id|index|record|dt|dew ?(point|pt)|batt|cold junction)\b"
)
# A lone letter is a unit only after a degree sign, a bracket or the like: `Type K` names none.
_UNIT_OF_TEMPERATURE = re.compile(
    r"(?:°|deg(?:rees?)?\.?|grad|[\[(/_*\ufffd]|\bin)\s*([cfk])\b(?![- ]typ)|(celsius|fahrenheit|kelvin)"
    r"|(?:_|[\[(][oø?]|,|\b(?:units?|einheit)\s?[:=]|temp(?:erature?)?\.?)\s*(f)(?![a-zäöü\d])"
)
_SERIAL_NUMBER = re.compile(r"\b(LGR |SEN )?S/N:? ?\w+|\bLBL:")
_CALORIMETER = re.compile(r"normali[sz]ed[ _]heat|\[(mW|m?W/g|J/g)\]", re.I)
_FIXED_ZONE = re.compile(r"\b(gmt|utc)\b", re.I)
_ROWS_LOOKED_AT = 20


@dataclass(frozen=True)
class LogColumn:
    index: int
    heading: str
    first_cell: str
    first_cells: tuple[str, ...]

    @property
    def label(self) -> str:
        return self.heading or str(self.index + 1)

    @cached_property
    def words(self) -> str:
        """`ElapsedTime_[min]` gives `elapsed time min`."""
        spaced = re.sub(
            r"(?<=[a-z])(?=[A-Z])", " ", _SERIAL_NUMBER.sub("", unicodedata.normalize("NFKC", self.heading))
        )
        return " ".join(re.findall(r"[^\W\d_]+|\d+|%", spaced.replace("º", "°").casefold()))

    @property
    def time_unit(self) -> str | None:
        units = {TIME_UNITS[word] for word in self.words.split() if word in TIME_UNITS}
        return units.pop() if len(units) == 1 else None

    @property
    def temperature_unit(self) -> str | None:
        return temperature_unit_in(self.heading)

    @property
    def says_temperature(self) -> bool:
        return self.temperature_unit is not None or "temp" in self.words

    @property
    def is_other_quantity(self) -> bool:
        """The `r.F.` of a humidity looks like a unit, so only a degree sign or Celsius overrules."""
        in_degrees = self.temperature_unit == "C" or "°" in self.heading
        return bool(_OTHER_QUANTITY.search(self.words)) and not in_degrees

    @property
    def is_plainly_room(self) -> bool:
        return bool(_ROOM.search(self.words)) and not _PLAIN_ROOM.sub("", self.words).strip()

    @property
    def is_time(self) -> bool:
        if is_timestamp(self.first_cell) or is_clock(self.first_cell):
            return True
        if not self.heading and is_unix_time(self.first_cell):
            return True
        if self.says_temperature or self.is_other_quantity:
            return False
        return self.time_unit is not None or (_TIME.search(self.words) is not None and not self._names_a_place)

    @property
    def says_duration(self) -> bool:
        return bool(_DURATION.search(self.words)) and not self.says_time_of_day

    @property
    def says_time_of_day(self) -> bool:
        return bool(_TIME_OF_DAY.search(self.words)) or any(map(str.isalpha, self.first_cell))

    @property
    def is_elapsed_time(self) -> bool:
        """A unit in the heading is not enough: `Tag` may hold weekdays, or one number all day long."""
        if is_clock(self.first_cell):
            return self.says_duration
        if self.time_unit is None or is_timestamp(self.first_cell):
            return False
        numbers = [number for number in map(leading_number, self.first_cells) if number is not None]
        signs = [(later > earlier) - (later < earlier) for earlier, later in pairwise(numbers)]
        return abs(sum(signs)) > len(signs) / 2

    @property
    def has_fixed_zone(self) -> bool:
        """Its clock knows no summer time."""
        return bool(_FIXED_ZONE.search(self.heading))

    @property
    def is_heat(self) -> bool:
        return bool(_CALORIMETER.search(self.heading))

    @property
    def names_the_room(self) -> bool:
        return bool(_ROOM.search(self.words))

    @property
    def names_the_sample(self) -> bool:
        return bool(_SAMPLE.search(self.words))

    @property
    def may_be_measured(self) -> bool:
        return not (self.is_time or self.is_other_quantity or _NO_TEMPERATURE.search(self.words))

    @property
    def _names_a_place(self) -> bool:
        return self.names_the_room or self.names_the_sample


def columns_of(table: TextTable) -> list[LogColumn]:
    first = max(table.rows[:5], key=lambda row: sum(map(bool, row.cells))).cells
    return [
        LogColumn(
            index,
            heading,
            first[index] if index < len(first) else "",
            tuple(row.cells[index] for row in table.rows[:_ROWS_LOOKED_AT] if index < len(row.cells)),
        )
        for index, heading in enumerate(table.headings)
    ]


def temperature_unit_in(text: str) -> str | None:
    found = _UNIT_OF_TEMPERATURE.findall(unicodedata.normalize("NFKC", text.replace("º", "°")).casefold())
    return _TEMPERATURE_UNITS["".join(found[-1])] if found else None
