"""`python -m tests.released.record` makes the installed zwang the release that later versions are held to."""

import gzip
import json

from litestar.testing import TestClient

from tests.released import interface
from tests.released.answers import held
from tests.released.stored import AREAS, FOLDER, answer_of, cases, send
from zwang.api.http.app import create_app
from zwang.api.settings import Settings


def record(client):
    parts = {"contract": interface.contract(client), "inputs": interface.inputs(), "names": interface.names(client)}
    for name, part in parts.items():
        (FOLDER / "interface" / f"{name}.json").write_text(_lines(part) + "\n", encoding="utf-8")
    for area in AREAS:
        answers = {name: held(answer_of(send(client, area, case))) for name, case in cases(area).items()}
        (FOLDER / area / "answers.json.gz").write_bytes(gzip.compress(json.dumps(answers).encode(), mtime=0))


def _lines(value, depth=0):
    """JSON with a line for each route, component or command: short, and still of use in a diff."""
    if depth == 3 or not isinstance(value, dict) or not value:
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    lines = (f"{' ' * (depth + 1)}{json.dumps(key)}: {_lines(item, depth + 1)}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{' ' * depth}}}"


if __name__ == "__main__":
    with TestClient(create_app(Settings())) as running:
        record(running)
