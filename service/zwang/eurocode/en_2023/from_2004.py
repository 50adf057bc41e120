"""What this edition takes from that of 2004: the rules that we hold in no newer form, and the result to compare."""

from collections.abc import Callable
from typing import TypeVar

from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import USUAL
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as old
from zwang.eurocode.en_2004.limit import limit_of
from zwang.eurocode.en_2023 import wording
from zwang.eurocode.schema.requests import SectionRequest
from zwang.eurocode.wording import NO_LIMIT

Request = TypeVar("Request", bound=SectionRequest)
Answer = TypeVar("Answer")

_TABLE_7_1N = Text("2004, table 7.1N", "2004, Tabelle 7.1N")
_EQ_3_4 = Text("2004, eq. 3.4", "2004, Gl. 3.4")
# With the value that says nothing against the 2023 edition.
_ONLY_2004: dict[str, object] = {
    "parameter_set": "recommended",
    "restraint": "internal",
    "slow_concrete": False,
    "k_2_over_effective_zone": False,
    **dict.fromkeys(("k_1", "k_2", "k_3", "k_4")),
}


def note_older_fields(request: SectionRequest, sheet: Worksheet, *, is_compared: bool) -> None:
    for field, neutral in _ONLY_2004.items():
        if getattr(request, field, None) not in (None, neutral):
            sheet.warn(wording.ONLY_2004.unless(is_compared), f"/{field}", field=field)


def crack_limit(request: SectionRequest, sheet: Worksheet) -> float | None:
    limit = limit_of(request.crack_width_limit_mm, request.exposure_class, sheet, _TABLE_7_1N)
    if limit is None:
        sheet.warn(NO_LIMIT, "/crack_width_limit_mm")
    elif request.crack_width_limit_mm is None:
        sheet.warn(wording.LIMIT_FROM_2004, "/exposure_class", limit=limit)
    return limit


def early_strength(sheet: Worksheet, f_ctm: float, age: float, cement: str | None) -> float:
    if cement is None:
        sheet.default("/cement_class", "N", USUAL)
    s = old.CEMENT_COEFFICIENTS[cement or "N"]
    strength = sheet.step(old.early_tensile_strength, _EQ_3_4)(s=s, t=age, f_ctm=f_ctm)
    sheet.warn(wording.AGE_FROM_2004, "/cracking_age_days", strength=strength)
    return strength


def result_of_2004(
    calculate: Callable[[Request, Worksheet], Answer], kind: type[Request], request: Request, sheet: Worksheet
) -> Answer:
    """The very answer of the older route, with its own warnings, trace and input hash."""
    sheet.decide(wording.COMPARISON)
    older = kind(**{field: getattr(request, field) for field in kind.__struct_fields__})
    return calculate(older, Worksheet(trace=sheet.tracing, language=sheet.language))
