"""Turns JSON, as real clients send it, into a checked request."""

import json
import re
from collections import Counter
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

import msgspec

from zwang.core.diagnosis import conform
from zwang.core.errors import Fault, SchemaError, UnreadableError
from zwang.core.text import as_stated_in_utf8, decode_text

T = TypeVar("T")

_decoder: Callable[[type], msgspec.json.Decoder[Any]] = cache(msgspec.json.Decoder)

# (text before the place where parsing stopped, text from there on, likely cause)
_SYNTAX_HINTS = (
    (r"\d,$", r"\d", "A decimal comma is not JSON: write 0.25, not 0,25."),
    (r"", r"-?\.\d", "A number needs a digit before its decimal point: write 0.25, not .25."),
    (r",\s*$", r"[}\]]", "Remove the comma before the closing bracket."),
    (r"", r",\s*[}\]]", "Remove the comma before the closing bracket."),
    (r"", r"['“”„‘’]", 'Texts and names need straight double quotes (").'),
    (r"", r"//|/\*|#", "JSON has no comments: remove it."),
    (r"", r"True|False|None", "Write true, false and null in lower case."),
    (r"", r"\s*$", "The text ends early: is it cut off?"),
)


def decode(kind: type[T], body: bytes) -> T:
    """Read a JSON body. Raises an InputError that lists every fault."""
    body = as_stated_in_utf8(body)
    try:
        request: T = _decoder(kind).decode(body)
    except (msgspec.MsgspecError, RecursionError, UnicodeDecodeError):
        return convert(kind, parse(body))
    # msgspec lets the last of two equal keys win. Only a body with more colons than its reading can have a pair.
    if body.count(b":") != msgspec.json.encode(request).count(b":"):
        return convert(kind, parse(body))
    return request


def convert(kind: type[T], data: object) -> T:
    """Check plain Python data, as `parse` returns it, and build the request."""
    faults: list[Fault] = []
    conformed = conform(data, kind, faults)
    if faults:
        raise SchemaError(*faults)
    return msgspec.convert(conformed, kind)


def parse(body: bytes) -> Any:
    """Read JSON without a schema. A syntax error is named with its line and its likely cause."""
    text = decode_text(body)
    if not text.strip():
        raise _unreadable("The body is empty. Send a JSON object.")
    try:
        return json.loads(text, object_pairs_hook=_Object.of)
    except json.JSONDecodeError as error:
        raise _unreadable(
            f"Not valid JSON at line {error.lineno}, column {error.colno}. {_syntax_hint(error)}"
        ) from None
    except RecursionError:
        raise _unreadable("The JSON is nested too deeply.") from None
    except ValueError:
        raise _unreadable("A number has too many digits.") from None


class _Object(dict[str, Any]):
    """A JSON object that remembers the keys given twice, so that the diagnosis can point to them."""

    repeated: tuple[str, ...] = ()

    @classmethod
    def of(cls, pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        plain = dict(pairs)
        if len(plain) == len(pairs):
            return plain
        marked = cls(plain)
        marked.repeated = tuple(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        return marked


def _syntax_hint(error: json.JSONDecodeError) -> str:
    before, after = error.doc[max(0, error.pos - 80) : error.pos], error.doc[error.pos :]
    for ending, beginning, hint in _SYNTAX_HINTS:
        if re.search(ending, before) and re.match(beginning, after):
            return hint
    return f"{error.msg.removesuffix(' at').removesuffix(' starting')}."


def _unreadable(detail: str) -> UnreadableError:
    return UnreadableError(Fault("", detail))
