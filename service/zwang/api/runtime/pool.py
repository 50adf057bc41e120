"""The task workers of one server process, and the bounded queue before them."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from time import monotonic, perf_counter
from typing import Any, TypeVar

from zwang.api.monitoring.metrics import Metrics
from zwang.api.operation import MEBIBYTE, Call, Reply
from zwang.api.problems import INTERNAL, CallerGoneError, Problem, ProblemError, problem
from zwang.api.runtime.confinement import usage_of
from zwang.api.runtime.worker import TaskEnding, Worker
from zwang.api.settings import Settings

READ_EVERY_SECONDS = 0.05

_NEARLY_FULL = 2 / 3
T = TypeVar("T")

FREE_BYTES = 256 * 1024  # of each body, so that large uploads cannot keep an ordinary request out


class Meter:
    def __init__(self, settings: Settings, pid: int) -> None:
        self.out_of_time = False
        self._settings = settings
        self._pid = pid
        self._started_at = monotonic()
        self._first = usage_of(pid)
        self._most_bytes = 0

    def read(self) -> None:
        """The time limit counts the processor's time where that is known, so a busy machine does not shorten it."""
        worked = passed = monotonic() - self._started_at
        if self._first and (usage := usage_of(self._pid)):
            worked = usage.cpu_seconds - self._first.cpu_seconds
            self._most_bytes = max(self._most_bytes, usage.data_bytes)
        self.out_of_time = (
            worked >= self._settings.task_timeout_seconds or passed >= self._settings.longest_task_seconds
        )

    @property
    def memory_was_short(self) -> bool:
        """Native code that is refused memory crashes, or raises anything. Only the level before tells the cause."""
        return self._most_bytes > _NEARLY_FULL * self._settings.task_memory_mib * MEBIBYTE


class TaskPool:
    """Workers start when first needed and are kept. Whatever goes wrong in one costs its own request only."""

    def __init__(self, settings: Settings, metrics: Metrics) -> None:
        self._settings = settings
        self._metrics = metrics
        self._turns = asyncio.Semaphore(settings.task_workers)
        # Linux ends a worker with the thread that started it, so these threads live as long as the pool.
        self._threads = ThreadPoolExecutor(settings.task_workers, "task")
        self._idle: list[Worker] = []
        self._admitted = self._placed = self._running = self._held_bytes = 0

    @contextmanager
    def admit(self) -> Iterator[Callable[[int], None]]:
        """Lets a request upload, with a function that reserves room for its bytes.

        It takes its place in the queue only once it is whole, so a slow upload keeps nobody out.
        """
        self._refuse_if_full()
        received = own_bytes = 0

        def reserve(size: int) -> None:
            nonlocal received, own_bytes
            received += size
            more = max(received - FREE_BYTES, 0) - own_bytes
            is_alone = self._held_bytes == own_bytes
            if more and not is_alone and self._held_bytes + more > self._settings.task_queue_mib * MEBIBYTE:
                raise self._overloaded("Other large requests fill the queue.")
            own_bytes += more
            self._held_bytes += more

        self._count(admitted=1)
        try:
            yield reserve
        finally:
            self._held_bytes -= own_bytes
            self._count(admitted=-1)

    async def run(
        self, operation_id: str, call: Call, hang_up: asyncio.Future[Any], log_fields: dict[str, Any]
    ) -> Reply | Problem:
        """`hang_up` is done once the caller has left, which frees the place and the worker at once."""
        self._refuse_if_full()
        self._placed += 1
        try:
            await self._take_turn(hang_up, log_fields)
            self._count(running=1)
            try:
                label, outcome = await self._run_in_turn(operation_id, call, hang_up, log_fields)
            finally:
                self._count(running=-1)
                self._turns.release()
        except CallerGoneError:
            self._note("abandoned", log_fields)
            raise
        finally:
            self._placed -= 1
        self._note(label, log_fields)
        return outcome

    def close(self) -> None:
        while self._idle:
            self._idle.pop().close()
        self._threads.shutdown(wait=False)

    async def _take_turn(self, hang_up: asyncio.Future[Any], log_fields: dict[str, Any]) -> None:
        queued_at = perf_counter()
        turn = asyncio.ensure_future(self._turns.acquire())
        await asyncio.wait(
            [turn, hang_up], timeout=self._settings.task_timeout_seconds, return_when=asyncio.FIRST_COMPLETED
        )
        log_fields["queued_ms"] = round((perf_counter() - queued_at) * 1000, 2)
        if turn.cancel():
            raise CallerGoneError if hang_up.done() else self._overloaded("No worker became free in time.")
        if hang_up.done():
            self._turns.release()
            raise CallerGoneError

    async def _run_in_turn(
        self, operation_id: str, call: Call, hang_up: asyncio.Future[Any], log_fields: dict[str, Any]
    ) -> tuple[str, Reply | Problem]:
        worker = await self._living_worker()
        meter = Meter(self._settings, worker.process.pid)
        asking = self._in_thread(worker.ask, operation_id, call)
        try:
            while not (asking.done() or hang_up.done() or meter.out_of_time):
                finished, _ = await asyncio.wait([asking], timeout=READ_EVERY_SECONDS)
                if not finished:
                    meter.read()
        finally:
            if stopped := not asking.done():
                worker.process.kill()
        ending = await asking
        if ending and not ending.worn and not stopped:
            self._idle.append(worker)
        else:
            exit_status = await self._in_thread(worker.close)
            if not ending and not stopped:
                log_fields["worker_exit"] = exit_status
        if hang_up.done() and stopped:
            raise CallerGoneError
        if ending:
            log_fields |= ending.failure
        return self._outcome(ending, meter)

    def _outcome(self, ending: TaskEnding | None, meter: Meter) -> tuple[str, Reply | Problem]:
        memory, seconds = self._settings.task_memory_mib, self._settings.task_timeout_seconds
        advice = "Send less at once, or ask the operator to raise"
        if ending and ending.outcome is not None:
            return "done", ending.outcome
        if not ending and meter.out_of_time:
            detail = f"The request was stopped at its limit of {seconds:g} s. {advice} ZWANG_TASK_TIMEOUT_SECONDS."
            return "time_limit", problem("time-limit", detail)
        if (ending and ending.out_of_memory) or meter.memory_was_short:
            detail = f"The request needs more than {memory} MiB of memory. {advice} ZWANG_TASK_MEMORY_MIB."
            return "memory_limit", problem("too-large", detail)
        if ending:
            return "failed", INTERNAL
        return "crashed", problem(
            "internal",
            "The process that worked on this request crashed. A damaged file can cause that. "
            "The operator finds it in the log under its request_id.",
        )

    async def _living_worker(self) -> Worker:
        while self._idle:
            worker = self._idle.pop()  # the last one used: it is the most likely to have the libraries loaded
            if worker.process.poll() is None:
                return worker
            worker.close()
        return await self._in_thread(Worker, self._settings)

    def _in_thread(self, blocking: Callable[..., T], *arguments: object) -> asyncio.Future[T]:
        return asyncio.get_running_loop().run_in_executor(self._threads, blocking, *arguments)

    def _count(self, admitted: int = 0, running: int = 0) -> None:
        self._admitted += admitted
        self._running += running
        self._metrics.tasks_running.set(self._running)
        self._metrics.tasks_waiting.set(self._admitted - self._running)

    def _note(self, label: str, log_fields: dict[str, Any]) -> None:
        log_fields["task"] = label
        self._metrics.tasks(label).inc()

    def _refuse_if_full(self) -> None:
        if self._placed >= self._settings.task_workers + self._settings.task_queue:
            raise self._overloaded("The queue for heavy requests is full.")

    def _overloaded(self, cause: str) -> ProblemError:
        self._metrics.tasks("refused").inc()
        return ProblemError("unavailable", f"{cause} Try again after the seconds given in Retry-After.")
