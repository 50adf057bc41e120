"""Compares today's answer with a released one."""

from fnmatch import fnmatchcase
from math import isclose
from typing import NamedTuple

from tests.released.schemas import alternatives, component_name

# Texts for people, which may be reworded, and what differs between releases anyway.
_NOT_HELD = {
    *("message", "text", "detail", "reason", "source", "description", "title", "scope", "edition"),
    *("verification_note", "trace", "service_version", "request_id"),
}
# These lists may gain entries and change their order. All others keep their length and their order.
_GROWING = {"warnings", "decisions", "defaults", "secondary_clauses"}
_IDENTIFIERS = ("code", "id", "name", "strength_class", "pointer")


class Difference(NamedTuple):
    pointer: str
    change: str


class Tolerance(NamedTuple):
    relative: float
    absolute: float


CLOSE = Tolerance(1e-8, 1e-12)


def held(answer):
    """The part of an answer that is promised, with numbers cut to ten digits."""
    if isinstance(answer, dict):
        return {key: held(value) for key, value in answer.items() if key not in _NOT_HELD}
    if isinstance(answer, list):
        return [held(item) for item in answer]
    return float(f"{answer:.10g}") if isinstance(answer, float) else answer


def differences(old, new, tolerance=CLOSE, *, growing=False, pointer=""):
    """New fields are no difference. With `growing`, no list's new entries are."""

    def below(before, after, step):
        return list(differences(before, after, tolerance, growing=growing, pointer=f"{pointer}/{step}"))

    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from below(value, new[key], key) if key in new else [Difference(f"{pointer}/{key}", "is gone")]
    elif isinstance(old, list) and isinstance(new, list):
        if growing or pointer.rpartition("/")[2] in _GROWING:
            for item in old:
                name = _identity(item)
                matches = [below(item, other, name) for other in new if _identity(other) == name]
                yield from min(matches, key=len, default=[Difference(f"{pointer}/{name}", "is gone")])
        elif len(old) != len(new):
            yield Difference(pointer, f"had {len(old)} entries, and has {len(new)}")
        else:
            for index, pair in enumerate(zip(old, new, strict=True)):
                yield from below(*pair, index)
    elif not _same(old, new, tolerance):
        yield Difference(pointer, f"was {old!r:.100}, and is {new!r:.100}")


def _identity(item):
    return next((item[key] for key in _IDENTIFIERS if key in item), "") if isinstance(item, dict) else item


def _same(old, new, tolerance):
    if type(old) is float and type(new) in (int, float):
        return isclose(old, new, rel_tol=tolerance.relative, abs_tol=tolerance.absolute)
    return old == new and isinstance(old, bool) == isinstance(new, bool)


def new_enum_values(answer, schema, components, pointer=""):
    """What a client generated from the released schema would refuse to read."""
    for option in alternatives(schema).values():
        if "$ref" in option:
            yield from new_enum_values(answer, components[component_name(option)], components, pointer)
        elif "enum" in option and answer is not None and answer not in option["enum"]:
            yield Difference(pointer, f"has the new enum value {answer!r}")
        elif "items" in option and isinstance(answer, list):
            for index, item in enumerate(answer):
                yield from new_enum_values(item, option["items"], components, f"{pointer}/{index}")
        elif "properties" in option and isinstance(answer, dict):
            for name in option["properties"].keys() & answer.keys():
                yield from new_enum_values(answer[name], option["properties"][name], components, f"{pointer}/{name}")


def unexplained(found, corrections):
    """`found` holds the differences by case. Gives those that no correction covers, and each stale pattern."""
    used = set()
    for case, listed in found.items():
        for pointer, change in listed:
            patterns = covering(case, pointer, corrections)
            used |= patterns
            if not patterns:
                yield f"{case}: {pointer} {change}"
    for correction in corrections:
        for pattern in (*correction["cases"], *correction["fields"]):
            if (correction["code"], pattern) not in used:
                yield f"The correction {correction['code']!r} is stale: nothing that differs matches {pattern!r}"


def covering(case, pointer, corrections):
    """The patterns that cover a difference, each with the code of its correction."""
    return {
        (correction["code"], pattern)
        for correction in corrections
        for cases in correction["cases"]
        for fields in correction["fields"]
        if fnmatchcase(case, cases) and fnmatchcase(pointer, fields) and not _is_input_hash(pointer)
        for pattern in (cases, fields)
    }


def _is_input_hash(pointer):
    return pointer.endswith("/input_hash")
