"""The verdict on a section. Where a warning names a less favourable input, the bars are put to that one too."""

from collections.abc import Callable
from typing import Protocol, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.errors import InputError
from zwang.core.results import Notice
from zwang.core.verdict import Judged, verdict
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import note_unused
from zwang.eurocode.en_2004.wording import ANNEX_DURATION
from zwang.eurocode.wording import EARLY_ONLY, FAVOURABLE, GOOD_BOND, LAX_LIMIT, UNCRACKED

Request = TypeVar("Request", bound=Judged)
Part = TypeVar("Part", bound=Struct)

# The less favourable value of the field that the warning points to. None leaves it to the standard.
_OTHER_VALUES = {
    LAX_LIMIT.code: None,
    FAVOURABLE.code: None,
    EARLY_ONLY.code: 28.0,
    UNCRACKED.code: True,
    GOOD_BOND.code: "poor",
    ANNEX_DURATION.code: "long_term",
}


class Checked(Protocol):
    passed: bool | None
    warnings: list[Notice]


def section_verdict(
    calculate: Callable[[Request, Worksheet], Checked], request: Request, sheet: Worksheet, *checks: bool | None
) -> bool | None:
    """`calculate` is the route itself. If the bars pass with all the other values at once, their warnings are notes."""
    still_open = [warning for warning in sheet.notices(request.accepted) if warning.is_open]
    tried = {warning.key: warning for warning in still_open if warning.code in _OTHER_VALUES}
    trial = request
    for warning in tried.values():
        trial = _with(trial, warning.pointer.split("/")[1:], _OTHER_VALUES[warning.code])
    if trial != request and verdict(checks):
        others = {warning.code for warning in still_open if warning.key not in tried}
        is_covered = _passes(calculate, replace(trial, strict=False), others)
        for one in sheet.raised:
            one.kind = one.kind.unless(is_covered and (one.kind.code, one.message, one.pointer) in tried)
    return sheet.verdict(request, *checks)


def without_verdict(request: Judged, sheet: Worksheet) -> None:
    """For a route that sizes bars and checks none. Its warnings can still be accepted."""
    note_unused(request, sheet, "strict")
    sheet.verdict(request)


def _with(part: Part, path: list[str], value: object) -> Part:
    name, *rest = path
    return replace(part, **{name: _with(getattr(part, name), rest, value) if rest else value})


def _passes(calculate: Callable[[Request, Worksheet], Checked], trial: Request, open_anyway: set[str]) -> bool:
    try:
        result = calculate(trial, Worksheet())
    except InputError:  # as where the section, once cracked, needs bars that it does not have
        return False
    return bool(result.passed) and all(one.code in open_anyway for one in result.warnings if one.is_open)
