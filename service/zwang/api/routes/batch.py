"""`/design/batch`: many requests in one call, each with its own result or its own problem."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Annotated, Literal

import msgspec
from msgspec import Raw, Struct

from zwang.api.operation import MAX_ANSWER_BYTES, MEBIBYTE, Call, Reply
from zwang.api.problems import INTERNAL, Problem, describe, problem_of
from zwang.core.decoding import convert, decode, parse
from zwang.core.diagnosis import conform
from zwang.core.errors import Fault, InputError, SchemaError, TooLargeError
from zwang.core.fields import Input, about, sized
from zwang.core.progress import advance
from zwang.core.text import as_stated_in_utf8
from zwang.core.worksheet import Worksheet
from zwang.massive.design import design
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.results import DesignResult

MAX_ITEMS = 1000
MAX_TRACED_ITEMS = 100
MAX_BODY_BYTES = 16 * MEBIBYTE

_REFUSAL_BYTES = 512  # kept free for each item to come, which may have to be sent back

Outcome = Literal["passed", "failed", "no_verdict", "refused"]
_OUTCOMES: dict[bool | None, Outcome] = {True: "passed", False: "failed", None: "no_verdict"}
_ITEMS = sized(1, MAX_ITEMS, "Requests of `/design`. One that is wrong, even against this schema, costs only itself.")


class BatchRequest(Input):
    """Several requests of `/design`."""

    items: Annotated[list[DesignRequest], _ITEMS]


class BatchItem(Struct):
    """The answer to one item: a result or a problem."""

    index: Annotated[int, about("Its place in `items`, from 0.")]
    outcome: Annotated[
        Outcome, about("`passed`, `failed` or `no_verdict` as the result's `passed` is true, false or null.")
    ]
    result: Annotated[DesignResult | None, about("What `/design` answers. Its pointers start at the item.")]
    problem: Annotated[Problem | None, about("Why the item was refused. Its pointers start at the batch.")]


class BatchSummary(Struct):
    """The items, counted by their outcome."""

    total: Annotated[int, about("All items. The batch has passed only if `passed` equals this.")]
    passed: Annotated[int, about("Items whose provided bars pass.")]
    failed: Annotated[int, about("Items with provided bars that fail.")]
    no_verdict: Annotated[int, about("Items that were calculated but not checked in full, as without provided bars.")]
    refused: Annotated[int, about("Items with a problem in place of a result.")]
    passed_but_open: Annotated[int, about("Those of `passed` with an open warning, which `strict` would not pass.")]


class BatchResult(Struct):
    """The answers to a batch."""

    items: Annotated[list[BatchItem], about("One for each item, in the order of the request.")]
    summary: Annotated[BatchSummary, about("The count of each outcome.")]


class _Envelope(Input):
    """A `BatchRequest` whose items are not read yet."""

    items: Annotated[list[Raw], _ITEMS]


_ENVELOPE = msgspec.json.Decoder(_Envelope)


def run_batch(call: Call) -> Reply:
    readers, trace = _item_readers(call.body), call.query.trace
    if trace and len(readers) > MAX_TRACED_ITEMS:
        detail = f"With a trace a batch takes up to {MAX_TRACED_ITEMS} items, not {len(readers)}. Split it."
        raise InputError(Fault("/items", detail))
    reply, room, is_full = Reply(b""), MAX_ANSWER_BYTES - _REFUSAL_BYTES * (len(readers) + 1), False
    items: list[Raw] = []
    counts, but_open = Counter[Outcome](), 0
    for index, read in enumerate(readers):
        advance(index, len(readers))
        item = _answer(index, _no_room if is_full else read, trace, reply)
        # Encoded at once: a thousand live results would slow every run of the garbage collector.
        encoded = msgspec.json.encode(item)
        room += _REFUSAL_BYTES
        if len(encoded) >= room:
            item, is_full = _answer(index, _no_room, trace, reply), True
            encoded = msgspec.json.encode(item)
        room -= len(encoded) + 1
        counts[item.outcome] += 1
        if item.result:
            reply.counting(item.result)
            but_open += item.outcome == "passed" and any(warning.is_open for warning in item.result.warnings)
        items.append(Raw(encoded))
    summary = BatchSummary(
        len(items), counts["passed"], counts["failed"], counts["no_verdict"], counts["refused"], but_open
    )
    reply.encoded, reply.result = msgspec.json.encode({"items": items, "summary": summary}), None
    return reply


def _answer(index: int, read: Callable[[], DesignRequest], trace: bool, reply: Reply) -> BatchItem:
    try:
        result = design(read(), Worksheet(trace=trace))
    except InputError as error:
        return BatchItem(index, "refused", None, problem_of(error.below(f"/items/{index}")))
    except MemoryError:
        raise
    except Exception as error:  # a fault of ours in one item must not cost the others either
        reply.failure = reply.failure or describe(error) | {"item": index}
        reply.warning_codes.append("batch_item_internal_error")
        return BatchItem(index, "refused", None, INTERNAL)
    return BatchItem(index, _OUTCOMES[result.passed], result, None)


def _no_room() -> DesignRequest:
    detail = (
        f"The answer has reached its limit of {MAX_ANSWER_BYTES / MEBIBYTE:g} MiB. Send this item in another batch."
    )
    raise TooLargeError(Fault("", detail))


def _item_readers(body: bytes) -> list[Callable[[], DesignRequest]]:
    """Refuses only what is wrong outside the items."""
    body = as_stated_in_utf8(body)
    try:
        items = [bytes(item) for item in _ENVELOPE.decode(body).items]
    except (msgspec.MsgspecError, RecursionError, UnicodeDecodeError):
        pass
    else:
        # A second colon outside the items means that `items` is given twice.
        if body.count(b":") == 1 + sum([item.count(b":") for item in items]):
            return [partial(decode, DesignRequest, item) for item in items]
    data = parse(body)
    faults: list[Fault] = []
    conform(data, _Envelope, faults)
    if faults:
        raise SchemaError(*faults)
    return [partial(convert, DesignRequest, item) for item in data["items"]]
