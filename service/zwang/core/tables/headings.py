"""Finds the headings above a table's values, and joins a row of names to its row of units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from zwang.core.tables.cells import LONGEST_CELL, TableRow, is_data, is_text, is_value
from zwang.core.tables.units import scaled, with_prefix

_MOST_HEADING_ROWS = 4
_UNIT = re.compile(
    r"[\[(]?\s*([°º*]\s?[CF]|℃|℉|(deg(rees?)?|grad)\.?\s?[CF]|celsius|fahrenheit|kelvin|[CFKhsd%V-]|volts?|[µmcdk]?m|ft|inch"
    r"|min(utes|uten)?|sec(onds)?|sek(unden)?|hours|std\.?|stunden|[mk]?[WJ](/k?g)?|[km]N ?m|TS|RN"
    r"|[hmsdtjy]+([:./ -]+[hmsdtjy]+)+)\s*[\])]?",
    re.I,
)
# Campbell's loggers say how each value was taken in a row of its own.
_PROCESSING = re.compile(r"avg|smp|min|max|tot|std|tmn|tmx|wvc", re.I)


@dataclass(frozen=True)
class HeadingBlock:
    line: int
    headings: list[str]
    rows: range
    """Those that it takes up, by their index."""


def heading_block(rows: Sequence[TableRow], start: int) -> HeadingBlock | None:
    """`start` is the index of the first row of values."""
    above = [index for index in range(start) if is_text(rows[index].cells)]
    corner, below = rows[start].cells[0], rows[min(start + 1, len(rows) - 1)].cells[0]
    if not above and corner[:1].isalpha() and not is_value(corner) and is_value(below):
        above = [start]  # headings such as Time, 1, 2
    if not above and start and _lacks_only_its_corner(rows[start - 1].cells, rows[start].cells):
        above = [start - 1]
    if not above:
        return None
    # A logger that restarts prints its headings again, and the rows before that count too.
    last = next(index for index in above if rows[index].cells == rows[above[-1]].cells)
    if last + 1 < start and _are_units(rows[last + 1].cells):
        last += 1  # a single unit
    names = last
    while names > max(0, last - _MOST_HEADING_ROWS + 1) and _says_more(rows[names].cells, rows[names - 1].cells):
        names -= 1
    first = names - 1 if names and _are_units(rows[names - 1].cells) else names
    others = (rows[index].cells for index in range(first, last + 1) if index != names)
    units = next(filter(_are_units, others), ())
    pairs = zip_longest(rows[names].cells, units, fillvalue="")
    # TAM Air's workbooks have the start of the test where the name of the time should be.
    headings = [
        f"{'' if is_value(name) else name} [{unit.strip('[]() ')}]".strip() if unit else name for name, unit in pairs
    ]
    headings = [with_prefix(heading[:LONGEST_CELL]) for heading in headings]
    return HeadingBlock(rows[names].line, headings, range(first, last + 1))


def _lacks_only_its_corner(cells: Sequence[str], values: Sequence[str]) -> bool:
    """PicoLog gives the time no heading, so a file of one channel has a single one."""
    return len(cells) == len(values) and not cells[0] and not any(map(is_value, cells))


def _says_more(cells: Sequence[str], above: Sequence[str]) -> bool:
    """Whether a row only adds to the names in the row above it."""
    processing = all(_PROCESSING.fullmatch(cell) for cell in cells if cell) and _are_units(above)
    return processing or (_are_units(cells) and sum(map(bool, above)) >= 2 and not is_data(above))


def is_unit(cell: str) -> bool:
    return _UNIT.fullmatch(scaled(f"[{cell[:LONGEST_CELL].strip('[]() ')}]").heading) is not None


def _are_units(cells: Sequence[str]) -> bool:
    """Nearly all of them are, since no list of units is complete. Campbell's row always starts with `TS`."""
    filled = [cell for cell in cells if cell]
    return cells[0] == "TS" or 3 * sum(map(is_unit, filled)) > 2 * len(filled)
