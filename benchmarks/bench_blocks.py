"""The whole lock against its blocks' single calls and against ten times as many blocks, and its report. Over HTTP."""

import json
from collections.abc import Callable, Iterator
from http.client import HTTPConnection
from io import BytesIO
from math import sin
from typing import Any

from pypdf import PdfReader

from benchmarks.harness import Figure, seconds_in_turns
from tests.serving import running_service
from zwang.api.examples import example


def locks_in_a_row(count: int) -> dict[str, Any]:
    """On one long trough, so that no two blocks are alike."""
    lock = example("whole-lock")
    blocks = [
        block | {"id": f"{n}: {block['id']}", "from_m": block["from_m"] + 190 * n, "to_m": block["to_m"] + 190 * n}
        for n in range(count)
        for block in lock["blocks"]
    ]
    for head in blocks[7::7]:
        head["pour_sequence"] = "infill"
    points = [{"station_m": x, "settlement_mm": round(26 + 4 * sin(x / 27), 1)} for x in range(0, 190 * count + 1, 10)]
    return lock | {"blocks": blocks, "settlement": {"resolution_mm": 0.1, "points": points}}


def measure() -> Iterator[Figure]:
    with running_service() as url:
        connection = HTTPConnection(url.removeprefix("http://"))

        def posting(path: str, *requests: object) -> Callable[[], list[bytes]]:
            bodies = [json.dumps(request).encode() for request in requests]
            return lambda: [post(path, body) for body in bodies]

        def post(path: str, body: bytes) -> bytes:
            connection.request("POST", path, body, {"content-type": "application/json"})
            content = (answer := connection.getresponse()).read()
            assert answer.status == 200, content
            return content

        lock = posting("/design/blocks", example("whole-lock"))
        singles = posting("/design", *(block["request"] for block in json.loads(lock()[0])["blocks"]))
        seven, one_by_one, seventy = seconds_in_turns(
            lock, singles, posting("/design/blocks", locks_in_a_row(10)), rounds=21
        )
        yield Figure("The whole lock of 7 blocks", 1000 * seven, "ms")
        yield Figure(
            "The same over 1.5 × its 7 single calls plus 10 ms", seven / (1.5 * one_by_one + 0.01), "×", at_most=1
        )
        yield Figure("70 blocks over 7", seventy / seven, "×", at_most=12)

        meshes = (
            posting("/design/blocks/adopt?base_mesh=true", one) for one in (locks_in_a_row(1), locks_in_a_row(10))
        )
        seven, seventy = seconds_in_turns(*meshes, rounds=5)
        yield Figure("Base mesh of the whole lock", seven, "s", at_most=1)
        yield Figure("That of 70 blocks over 7", seventy / seven, "×", at_most=12)

        report = posting("/design/blocks/report?lang=de", example("whole-lock"))
        yield Figure("PDF report of the whole lock", seconds_in_turns(report, rounds=3)[0], "s", at_most=3)
        yield Figure("Its length", len(PdfReader(BytesIO(report()[0])).pages), "pages", at_most=39)
        connection.close()
