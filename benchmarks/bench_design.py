"""The designs in process, in turns with release 0.2.0, which is taken from the git history."""

import subprocess
import sys
import tarfile
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from io import BytesIO
from os import environ
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import Figure, seconds_in_turns

ROOT = Path(__file__).parents[1]
RELEASE = "f571714"
# Its title, the function, the example, the calls in one turn, and how many times faster than the release it should be.
DESIGNS = (
    ("The lock with culverts", "design", "lock-with-culverts", 30, 1.5),
    ("The lock chamber", "design", "lock-chamber", 100, 1),
    ("The whole lock", "design_blocks", "whole-lock", 4, 1.5),
    ("Adopting the whole lock", "design_blocks_adopt", "whole-lock", 1, 2),
)
PROGRAM = """
import sys, zwang
function, request = getattr(zwang, sys.argv[1]), open(sys.argv[2], "rb").read()
for _ in sys.stdin:
    for _ in range(int(sys.argv[3])):
        function(request)
    print(flush=True)
"""


def _turn(process: "subprocess.Popen[bytes]") -> None:
    assert process.stdin is not None
    assert process.stdout is not None
    process.stdin.write(b"\n")
    if not process.stdout.readline():
        raise RuntimeError("the design failed")


def measure() -> Iterator[Figure]:
    with TemporaryDirectory() as released:
        command = ["git", "archive", RELEASE, "service", "examples"]
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
        with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
            files.extractall(released, filter="data")
        for title, function, name, calls, target in DESIGNS:
            command = [sys.executable, "-c", PROGRAM, function, f"{released}/examples/{name}.json", str(calls)]
            before, now = _in_turns(command, Path(released), ROOT)
            yield Figure(f"{title}, from JSON to result", 1000 * now / calls, "ms")
            yield Figure("Times faster than release 0.2.0", before / now, "×", at_least=target)


def _in_turns(command: list[str], *roots: Path) -> list[float]:
    with ExitStack() as stack:
        turns = []
        for root in roots:
            pipe, variables = subprocess.PIPE, environ | {"PYTHONPATH": str(root / "service")}
            process = stack.enter_context(subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0, env=variables))
            turns.append(partial(_turn, process))
        return seconds_in_turns(*turns, rounds=41)
