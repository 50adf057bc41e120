"""The verdict on a section. Where a warning names a less favourable input, the bars are put to that one too."""

from collections.abc import Callable
from functools import reduce
from typing import Protocol, TypeVar, cast

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.errors import InputError
from zwang.core.results import AppliedDefault, Notice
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
# Own values that can help in either direction, or only in some checks. So the verdict without them tells.
# A value comes before the one that overrules it.
_OWN_VALUES = {
    "/concrete/tensile_strength_mpa": "f_ctm",
    "/effective_tensile_strength_mpa": "f_ct,eff",
    "/concrete/elastic_modulus_mpa": "E_cm",
    "/concrete/thermal_expansion_per_k": "α_T",
    "/steel_modulus_mpa": "E_s",
    "/steel_yield_strength_mpa": "f_yk",
    "/seasonal_drop_k": "T_2",
    "/joint/early_modulus_ratio": "E_n/E_o",
    "/early_restraint_degree": "R_1",
    "/late_restraint_degree": "R_2",
    "/drying_restraint_degree": "R_3",
}


class Checked(Protocol):
    passed: bool | None
    warnings: list[Notice]
    defaults: list[AppliedDefault]


class _TrialSheet(Worksheet):
    """Marks a trial, within which the own values are not tried again."""


def section_verdict(
    calculate: Callable[[Request, Worksheet], Checked], request: Request, sheet: Worksheet, *checks: bool | None
) -> bool | None:
    """`calculate` is the route itself. If the bars pass with all the other values at once, their warnings are notes."""
    still_open = [warning for warning in sheet.notices(request.accepted) if warning.is_open]
    tried = {warning.key: warning for warning in still_open if warning.code in _OTHER_VALUES}
    trial = request
    for warning in tried.values():
        trial = _with(trial, warning.pointer.split("/")[1:], _OTHER_VALUES[warning.code])
    is_covered = False
    if trial != request and verdict(checks):
        others = {warning.code for warning in still_open if warning.key not in tried}
        is_covered = _passes(_tried(calculate, trial), others)
        for one in sheet.raised:
            one.kind = one.kind.unless(is_covered and (one.kind.code, one.message, one.pointer) in tried)
    if not isinstance(sheet, _TrialSheet) and verdict(checks, sheet.notices(request.accepted)):
        _name_decisive_values(calculate, trial if is_covered else request, sheet)
    return sheet.verdict(request, *checks)


def without_verdict(request: Judged, sheet: Worksheet) -> None:
    """For a route that sizes bars and checks none. Its warnings can still be accepted."""
    note_unused(request, sheet, "strict")
    sheet.verdict(request)


def _with(part: Part, path: list[str], value: object) -> Part:
    name, *rest = path
    return replace(part, **{name: _with(getattr(part, name), rest, value) if rest else value})


def _name_decisive_values(
    calculate: Callable[[Request, Worksheet], Checked], request: Request, sheet: Worksheet
) -> None:
    """Leaves one own value after the other to the standard, and warns of each that the pass cannot do without."""
    named = {one.pointer for one in sheet.raised if one.kind.code == FAVOURABLE.code}
    open_anyway = {one.kind.code for one in sheet.raised if one.kind.weight != "note"}
    for pointer, symbol in _OWN_VALUES.items():
        path = pointer.split("/")[1:]
        own = reduce(lambda part, name: getattr(part, name, None), path, cast(object, request))
        if own is None or pointer in named:
            continue
        trial = _with(request, path, None)
        result = _tried(calculate, trial)
        if _passes(result, open_anyway):
            request = trial
        elif result:  # or else the standard has no value for this case
            for usual in (default.value for default in result.defaults if default.pointer == pointer):
                sheet.warn(FAVOURABLE, pointer, symbol=symbol, own=own, usual=float(f"{float(usual):.3g}"))


def _tried(calculate: Callable[[Request, Worksheet], Checked], trial: Request) -> Checked | None:
    try:
        return calculate(replace(trial, strict=False), _TrialSheet())
    except InputError:  # as where the section, once cracked, needs bars that it does not have
        return None


def _passes(result: Checked | None, open_anyway: set[str]) -> bool:
    return bool(result and result.passed and all(one.code in open_anyway for one in result.warnings if one.is_open))
