"""Reads a request: its body within the limits, its query, and the media type that it accepts."""

import asyncio
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from io import BytesIO
from typing import Any
from urllib.parse import parse_qsl

from litestar.types import Receive

from zwang.api.operation import JSON, MEBIBYTE, Operation, checked_query
from zwang.api.problems import CallerGoneError, ProblemError
from zwang.core.errors import Fault, SchemaError
from zwang.core.fields import Input

_QUALITY = re.compile(r";\s*q=([01]?\.?\d*)\s*(?:;|$)")


def announced_media_type(operation: Operation, headers: Mapping[bytes, bytes]) -> str:
    """Refuses, before a byte of it is read, a body that the route cannot take."""
    media_type = headers.get(b"content-type", b"").decode("latin-1").partition(";")[0].strip().lower()
    if media_type not in operation.takes:
        raise ProblemError("unsupported-media-type", _wrong_type(operation, media_type))
    encoding = headers.get(b"content-encoding", b"").lower()
    if encoding not in (b"", b"identity") and not (encoding == b"gzip" and "application/gzip" in operation.takes):
        raise ProblemError("unsupported-media-type", "Send the body uncompressed, without Content-Encoding.")
    length = headers.get(b"content-length", b"")
    if length.isdigit() and int(length) > operation.max_body_bytes:
        raise _too_large(operation)
    return media_type


async def read_body(
    operation: Operation, receive: Receive, timeout_seconds: float, reserve: Callable[[int], None] | None = None
) -> bytes:
    """`reserve` is told the size of each piece before it is kept."""
    body = BytesIO()
    try:
        async with asyncio.timeout(timeout_seconds):
            while (message := await receive())["type"] == "http.request":
                piece = message.get("body", b"")
                if body.tell() + len(piece) > operation.max_body_bytes:
                    raise _too_large(operation)
                if reserve:
                    reserve(len(piece))
                body.write(piece)
                if not message.get("more_body"):
                    return body.getvalue()
    except TimeoutError:
        detail = f"The body did not arrive within {timeout_seconds:g} s: only {body.tell()} bytes came."
        raise ProblemError("unreadable", detail) from None
    raise CallerGoneError


def _wrong_type(operation: Operation, media_type: str) -> str:
    found = f"The body is declared as {media_type[:100]}." if media_type else "The request has no Content-Type."
    advice = " or ".join(f"`Content-Type: {taken}`" for taken in operation.takes)
    is_curl_default = media_type in ("", "application/x-www-form-urlencoded")
    hint = f" With curl, add: -H 'Content-Type: {JSON}'" if is_curl_default and JSON in operation.takes else ""
    return f"{found} Set the header {advice}.{hint}"


def _too_large(operation: Operation) -> ProblemError:
    return ProblemError("too-large", f"{operation.path} takes up to {operation.max_body_bytes / MEBIBYTE:g} MiB.")


def read_query(operation: Operation, query_string: bytes, implied: dict[str, Any] | None = None) -> Input:
    """`implied` holds values that count unless the query string has its own."""
    if not query_string:
        return operation.query(**implied) if implied else operation.query()
    kinds = {option.name: option.kind for option in operation.options}
    values: dict[str, Any] = {}
    for name, text in parse_qsl(query_string.decode(errors="replace"), keep_blank_values=True):
        if name in values:
            raise SchemaError(Fault(f"?{name}", "This parameter is given twice. Keep one."))
        values[name] = _typed(text, kinds.get(name))
    return checked_query(operation.query, (implied or {}) | values)


def _typed(text: str, kind: type | None) -> object:
    if kind is bool:
        return {"true": True, "false": False}.get(text.lower(), text)
    if kind in (float, int):
        with suppress(ValueError):
            return float(text)
    return text


def preferred(offered: Iterable[str], accept: str) -> str | None:
    """Of equals, the first offered. None if the header takes none of them."""
    qualities = {}
    for entry in accept.lower().split(","):
        given = _QUALITY.search(entry)
        qualities[entry.partition(";")[0].strip()] = float(f"0{given[1]}") if given else 1.0

    def rank(media_type: str) -> tuple[float, int]:
        """The closest range decides the quality. A type that is named goes before one that a wildcard covers."""
        ranges = (media_type, f"{media_type.partition('/')[0]}/*", "*/*")
        return next(((qualities[name], -place) for place, name in enumerate(ranges) if name in qualities), (0, 0))

    best = max(offered, key=rank)
    return best if rank(best)[0] else None
