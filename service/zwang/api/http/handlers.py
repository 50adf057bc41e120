"""The route of an operation: read the request, run it here or in a task worker, answer."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from litestar import Request, route
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse

from zwang.api.http.reading import announced_media_type, preferred, read_body, read_query
from zwang.api.http.responses import GET, answer, log_fields, refusal
from zwang.api.monitoring.metrics import Metrics
from zwang.api.operation import Call, Operation, Reply
from zwang.api.problems import CallerGoneError, Problem, ProblemError, problem_of
from zwang.api.runtime.overrun import execute_briefly
from zwang.api.runtime.pool import TaskPool
from zwang.api.settings import Settings
from zwang.core.errors import InputError

AnyRequest = Request[Any, Any, Any]

CALLER_GONE = 499  # never sent: nginx's status for this, for the log and the metrics
# The work of a light route grows with its body. Past these sizes it would hold up the event loop, so a worker does it.
LIGHT_BYTES = 32 * 1024
LIGHT_TRACED_BYTES = 4 * 1024


@dataclass
class Dispatcher:
    settings: Settings
    metrics: Metrics
    pool: TaskPool

    def route_of(self, operation: Operation) -> HTTPRouteHandler:
        run = self._run_in_worker if operation.heavy else self._run_here

        @route(operation.path, http_method=GET if operation.method == "GET" else "POST", name=operation.id)
        async def handle(request: AnyRequest) -> ASGIResponse:
            try:
                outcome = await run(operation, request)
            except InputError as error:
                outcome = problem_of(error)
            except ProblemError as error:
                outcome = error.problem
            except CallerGoneError:
                return ASGIResponse(status_code=CALLER_GONE)
            if isinstance(outcome, Problem):
                return refusal(request.scope, outcome)
            self.metrics.count_results(outcome)
            if outcome.failure:
                log_fields(request.scope).update(outcome.failure)
            return answer(outcome, negotiated=bool(operation.formats))

        return handle

    async def _run_here(self, operation: Operation, request: AnyRequest) -> Reply | Problem:
        call = _call_without_body(operation, request)
        await self._add_body(call, operation, request)
        is_small = len(call.body) <= (LIGHT_TRACED_BYTES if getattr(call.query, "trace", False) else LIGHT_BYTES)
        if is_small and (outcome := execute_briefly(operation.id, call)) is not None:
            return outcome
        with self.pool.admit() as reserve:
            reserve(len(call.body))
            return await self._hand_over(operation, call, request)

    async def _run_in_worker(self, operation: Operation, request: AnyRequest) -> Reply | Problem:
        call = _call_without_body(operation, request)
        with self.pool.admit() as reserve:
            await self._add_body(call, operation, request, reserve)
            return await self._hand_over(operation, call, request)

    async def _hand_over(self, operation: Operation, call: Call, request: AnyRequest) -> Reply | Problem:
        hang_up = asyncio.create_task(_hang_up(request))
        try:
            return await self.pool.run(operation.id, call, hang_up, log_fields(request.scope))
        finally:
            hang_up.cancel()

    async def _add_body(
        self, call: Call, operation: Operation, request: AnyRequest, reserve: Callable[[int], None] | None = None
    ) -> None:
        if operation.takes:
            call.body = await read_body(operation, request.receive, self.settings.body_timeout_seconds, reserve)
            log_fields(request.scope)["request_bytes"] = len(call.body)


def _call_without_body(operation: Operation, request: AnyRequest) -> Call:
    headers = dict(request.scope["headers"])
    media_type = announced_media_type(operation, headers) if operation.takes else ""
    implied = None
    if operation.formats and (accepted := preferred(operation.formats, headers.get(b"accept", b"").decode("latin-1"))):
        implied = {"format": operation.formats[accepted]}
    query = read_query(operation, request.scope["query_string"], implied)
    return Call(b"", media_type, headers.get(b"content-type", b"").decode("latin-1"), query)


async def _hang_up(request: AnyRequest) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
