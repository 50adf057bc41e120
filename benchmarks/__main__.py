"""Runs all `bench_*` modules, or those named, and prints their figures as Markdown tables."""

import os
import sys
from importlib import import_module
from pathlib import Path

if __name__ == "__main__":
    # As in the service's workers, and before NumPy is loaded. With more threads, even a 2 × 2 matrix waits for a
    # second core, so that SciPy's time depends on what else the machine is doing.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1")
    known = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    if unknown := set(sys.argv[1:]) - set(known):
        sys.exit(f"No benchmark {', '.join(sorted(unknown))}. There are: {', '.join(known)}.")
    for name in sys.argv[1:] or known:
        print(f"\n## {name}\n\n| Figure | Measured | Target | |\n|---|---|---|---|")
        for figure in import_module(f"benchmarks.bench_{name}").measure():
            print(figure.row(), flush=True)
