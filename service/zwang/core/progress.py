"""Lets a long calculation say how far it has come, to whoever is watching, and ask how long it may still take."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from time import monotonic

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
