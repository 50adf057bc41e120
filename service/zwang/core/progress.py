"""Lets a long calculation say how far it has come, to whoever is watching, and ask how long it may still take."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import monotonic, process_time
from typing import TypeVar

from zwang.core.errors import Fault, TooLargeError

Item = TypeVar("Item")

_LEAST_SAMPLE_SECONDS = 0.3

_watcher: ContextVar[Callable[[float], None] | None] = ContextVar("watcher", default=None)
_deadline = ContextVar("deadline", default=inf)


def advance(done: float, total: float) -> None:
    if watcher := _watcher.get():
        watcher(min(done / total, 1))


@contextmanager
def watching(watcher: Callable[[float], None]) -> Iterator[None]:
    """`watcher` is called with the share of the work that is done, from 0 to 1."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def seconds_left() -> float:
    """By the clock. Infinite outside a task worker."""
    return _deadline.get() - monotonic()


@contextmanager
def stopped_after(seconds: float) -> Iterator[None]:
    """Only announces the limit. The caller enforces it."""
    token = _deadline.set(monotonic() + seconds)
    try:
        yield
    finally:
        _deadline.reset(token)


def in_time(items: Sequence[Item], remedy: str) -> Iterator[Item]:
    """For items of like work. Refuses as soon as their pace shows that the rest would pass the time limit."""
    start = process_time()
    for done, item in enumerate(items):
        if done and (spent := process_time() - start) > _LEAST_SAMPLE_SECONDS:
            needed, left = spent / done * (len(items) - done), max(seconds_left(), 0)
            if needed > left:
                detail = f"This would take about {needed:.0f} s more, and the time limit leaves {left:.0f} s. {remedy}"
                raise TooLargeError(Fault("", detail))
        yield item
