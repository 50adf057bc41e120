"""What the benchmarks share: timing in turns, and a figure with its target."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import median
from time import perf_counter


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str = ""
    at_most: float | None = None
    at_least: float | None = None

    def row(self) -> str:
        target = verdict = ""
        if self.at_most is not None:
            target, verdict = f"≤ {self.at_most:g}", "met" if self.value <= self.at_most else "**missed**"
        elif self.at_least is not None:
            target, verdict = f"≥ {self.at_least:g}", "met" if self.value >= self.at_least else "**missed**"
        value = f"{self.value:,.0f}" if self.value >= 1000 else f"{self.value:.3g}"
        return f"| {self.name} | {f'{value} {self.unit}'.strip()} | {target} | {verdict} |"


def seconds_in_turns(
    *tasks: Callable[[], object], rounds: int = 7, calls: int = 1, clock: Callable[[], float] = perf_counter
) -> list[float]:
    """The median time of one call of each task. They take turns, so that a busy moment hits all alike."""
    samples: list[list[float]] = [[] for _ in tasks]
    for task in tasks:
        task()
    for _ in range(rounds):
        for task, times in zip(tasks, samples, strict=True):
            start = clock()
            for _ in range(calls):
                task()
            times.append((clock() - start) / calls)
    return [median(times) for times in samples]
