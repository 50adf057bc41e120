"""The runs and the IFC model of the whole lock with a base mesh, and of ten times as many blocks. In process."""

import resource
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import msgspec

import zwang
from benchmarks.bench_blocks import locks_in_a_row
from benchmarks.harness import Figure, seconds_in_turns
from zwang.api.examples import example


def _peak_bytes(request: bytes) -> int:
    zwang.design_blocks_bars(request, format="ifc")
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def measure() -> Iterator[Figure]:
    lock, locks = (
        msgspec.json.encode(zwang.design_blocks_adopt(request, base_mesh=True))
        for request in (example("whole-lock"), locks_in_a_row(10))
    )
    with ProcessPoolExecutor(1, get_context("forkserver")) as process:
        yield Figure(
            "Peak memory for the lock's IFC model", process.submit(_peak_bytes, lock).result() / 1e6, "MB", at_most=300
        )
    runs, more_runs, model, larger_model = seconds_in_turns(
        lambda: msgspec.json.encode(zwang.design_blocks_bars(lock)),
        lambda: msgspec.json.encode(zwang.design_blocks_bars(locks)),
        lambda: zwang.design_blocks_bars(lock, format="ifc"),
        lambda: zwang.design_blocks_bars(locks, format="ifc"),
        rounds=3,
    )
    yield Figure("Runs of the whole lock", runs, "s", at_most=0.5)
    yield Figure("Its IFC model", model, "s", at_most=3)
    yield Figure("Runs of 70 blocks over those of 7", more_runs / runs, "×", at_most=12)
    yield Figure("The same for the model", larger_model / model, "×", at_most=12)
