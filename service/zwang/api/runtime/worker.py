"""A task worker: a process that runs heavy operations, one at a time. This is both ends of its pipe."""

import faulthandler
import os
import pickle
import subprocess
import sys
from contextlib import suppress
from typing import IO, Any

from msgspec import Struct, structs

from zwang.api.execution import execute
from zwang.api.operation import MEBIBYTE, Call, Reply
from zwang.api.problems import Problem, describe
from zwang.api.runtime.confinement import confine, usage_of
from zwang.api.settings import PREFIX, Settings
from zwang.core.progress import stopped_after

PROGRAM = f"from {__name__} import main; main()"

_ONE_THREAD = dict.fromkeys(
    ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS", "RAYON_NUM_THREADS"), "1"
)
_ORPHAN_SECONDS = 10


class TaskEnding(Struct):
    """How a task ended. With no `outcome`, `failure` describes the exception."""

    outcome: Reply | Problem | None = None
    failure: dict[str, object] = {}
    out_of_memory: bool = False
    worn: bool = False
    """The worker holds so much memory that the next task should get a new one."""


class Worker:
    """The service's handle on one process. `ask` and `close` block, so they belong in a thread."""

    def __init__(self, settings: Settings) -> None:
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(PREFIX)}
        environment = inherited | _ONE_THREAD | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
        limits = (os.getpid(), settings.task_memory_mib, settings.longest_task_seconds)
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", PROGRAM, *map(str, limits)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
        )

    def ask(self, operation_id: str, call: Call) -> TaskEnding | None:
        """None if the process ended before it had answered."""
        assert self.process.stdin
        assert self.process.stdout
        try:
            with suppress(BrokenPipeError):  # a worker with no room for the body says so, and ends
                _send(self.process.stdin, (operation_id, structs.replace(call, body=b"")), call.body)
            ending, body = _receive(self.process.stdout)
        except (OSError, EOFError):
            return None
        assert isinstance(ending, TaskEnding)
        if isinstance(ending.outcome, Reply):
            ending.outcome.encoded = body
        return ending

    def close(self) -> int:
        self.process.kill()
        with suppress(OSError), self.process:
            pass
        return self.process.wait()


def main() -> None:
    parent, memory_bytes, timeout_seconds = int(sys.argv[1]), int(sys.argv[2]) * MEBIBYTE, float(sys.argv[3])
    confine(parent, memory_bytes)
    tasks, endings, errors = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"), os.dup(2)
    # What a library prints would break the pipe's framing, or quote a request in the log.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in (0, 1, 2):
        os.dup2(nowhere, descriptor)
    faulthandler.enable(errors)
    with suppress(EOFError, BrokenPipeError):
        is_fit = True
        while is_fit and tasks.peek(1):
            # The service enforces the time limit. This ends a worker whose service has died, on any system.
            faulthandler.dump_traceback_later(timeout_seconds + _ORPHAN_SECONDS, file=errors, exit=True)
            with stopped_after(timeout_seconds):
                is_fit = _serve_one(tasks, endings, memory_bytes)
            faulthandler.cancel_dump_traceback_later()


def _serve_one(tasks: IO[bytes], endings: IO[bytes], memory_bytes: int) -> bool:
    """Returns whether the worker is fit for another task."""
    ending, body = TaskEnding(), b""
    try:
        (operation_id, call), request_body = _receive(tasks)
        ending.outcome = execute(operation_id, structs.replace(call, body=request_body))
    except MemoryError:
        ending.out_of_memory = True
    except BaseException as error:  # a panic in Rust is no Exception
        ending.failure = describe(error)
    if isinstance(ending.outcome, Reply):
        body, ending.outcome = ending.outcome.body, structs.replace(ending.outcome, encoded=b"", result=None)
    usage = usage_of(os.getpid())
    ending.worn = ending.outcome is None or (usage is not None and usage.data_bytes > memory_bytes / 2)
    _send(endings, ending, body)
    return not ending.worn


def _send(pipe: IO[bytes], head: object, body: bytes) -> None:
    """The body goes beside the pickle: copying a large one into it would hold up the event loop."""
    for part in (pickle.dumps(head), body):
        pipe.write(len(part).to_bytes(8))
        pipe.write(part)
    pipe.flush()


def _receive(pipe: IO[bytes]) -> tuple[Any, bytes]:
    head, body = (_exactly(pipe, int.from_bytes(_exactly(pipe, 8))) for _ in range(2))
    return pickle.loads(head), body


def _exactly(pipe: IO[bytes], size: int) -> bytes:
    data = pipe.read(size)
    if len(data) < size:
        raise EOFError
    return data
