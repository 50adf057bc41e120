"""The limit of the crack width: the caller's own, or that of Table 7.1N."""

from dataclasses import replace

from zwang.core import cite
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.formulas import tables
from zwang.eurocode.wording import LAX_LIMIT

_OWN_LIMIT = Quantity(cite.INPUT, "w_max", "mm", tables.CLASS_LIMIT.title)


def limit_of(own: float | None, exposure: str | None, sheet: Worksheet, clause: Text | None = None) -> float | None:
    """`clause` names the table for a reader of another rule set."""
    note_exposure(exposure, sheet)
    if own is not None:
        if exposure and own > (of_class := tables.class_limit_mm(exposure)):
            sheet.warn(LAX_LIMIT, "/crack_width_limit_mm", own=own, other=of_class, source=exposure)
        return sheet.state(_OWN_LIMIT, own)
    if exposure is None:
        return None
    quantity = replace(tables.CLASS_LIMIT, clause=clause) if clause else tables.CLASS_LIMIT
    return sheet.state(quantity, tables.class_limit_mm(exposure))


def note_exposure(exposure: str | None, sheet: Worksheet) -> None:
    if exposure == "XD3":
        sheet.warn(wording.CHLORIDES, "/exposure_class")
