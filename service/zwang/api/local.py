"""Runs an operation in this process, with no server: what the command and the Python functions share."""

from collections.abc import Mapping
from typing import Any

import msgspec

from zwang.api.operation import FORM, JSON, Call, Operation, Reply, checked_query
from zwang.api.routes import OPERATIONS
from zwang.core.errors import InputError

CALCULATIONS = {operation.id: operation for operation in OPERATIONS.values() if operation.takes}


def call_of(
    operation: Operation, body: bytes, options: Mapping[str, Any], files: Mapping[str, bytes] | None = None
) -> Call:
    """`options` are the query's fields, and `files` the parts of a form beside its request."""
    query = checked_query(operation.query, dict(options)) if options else operation.query()
    media_type = FORM if files else JSON if JSON in operation.takes else next(iter(operation.takes))
    if media_type != FORM:
        return Call(body, media_type, media_type, query)
    request = {"request": body} if body or JSON in operation.takes else {}
    return Call(b"", FORM, FORM, query, request | dict(files or {}))


def run_locally(
    operation: Operation, body: bytes, options: Mapping[str, Any], files: Mapping[str, bytes] | None = None
) -> Reply:
    """The limits on time and size protect a server, and do not apply here."""
    try:
        reply = operation.run(call_of(operation, body, options, files))
    except InputError as error:
        raise error.in_language("de" if options.get("lang") == "de" else "en") from None
    kind = operation.gives.get(JSON)
    if kind and reply.media_type == JSON and not isinstance(reply.result, kind):
        reply.result = msgspec.json.decode(reply.body, type=kind)
    return reply
