"""The example files, and the way from a log to a design, over HTTP."""

import json
import subprocess
import sys
from datetime import datetime, timedelta
from io import BytesIO
from pathlib import Path

import pytest
from openpyxl import Workbook

from tests.hardening.examples import CALORIMETRY

EXAMPLES = Path(__file__).parents[2] / "examples"
LOG = (EXAMPLES / "flask-test.csv").read_text(encoding="utf-8")


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_bytes())


def upload(client, **parts):
    files = {"request": json.dumps(example("flask-test"))} | parts
    return client.post("/hardening/calorimetry", files={name: (name, part) for name, part in files.items()})


@pytest.fixture(scope="module")
def tested(client):
    return client.post("/hardening/calorimetry", json=CALORIMETRY).json()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_uploaded_csv_gives_the_result_of_its_json(client, tested, encoding):
    result = upload(client, log=LOG.replace("\n", "\r\n").encode(encoding)).json()
    assert result["log"] == {
        "rows": 58,
        "time_column": "Zeit",
        "sample_column": "Probe [°C]",
        "ambient_column": "Raum [°C]",
        "what_was_read": '58 values of "Probe [°C]" were read in °C, from 02.06.2025 08:00 to 09.06.2025 08:00 (168 h) '
        "in steps of mostly 2 h and at most 8 h, and lie between 20 and 41.1 °C.",
    }
    for field in ("mix", "history", "adiabatic_rise_7d_k", "input_hash"):
        assert result[field] == tested[field]


def test_csv_as_text_in_the_json(client, tested):
    assert (
        client.post("/hardening/calorimetry", json=example("flask-test") | {"log": LOG}).json()["mix"] == tested["mix"]
    )


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({}, "a part named `log`"),
        ({"logs": LOG}, 'Did you mean "log"'),
        ({"log": b"PK\x03\x04"}, "Save the sheet as CSV"),
        ({"log": LOG.replace("18:00;30,2", "18:00;85,0")}, "Line 14: The sample jumps"),
        ({"log": LOG.replace("02.06.2025 18:00", "02.06.2025 17:00")}, "Line 14: The time repeats"),
    ],
)
def test_faulty_uploads(client, parts, cause):
    answer = upload(client, **parts)
    assert answer.status_code == 422
    assert cause in answer.json()["detail"]


def test_tested_mix_goes_unchanged_into_the_other_routes(client, tested):
    lining = example("hardening-lining")
    original, fitted = (
        client.post("/hardening/simulate", json=lining | c).json() for c in ({}, {"mix": tested["mix"]})
    )
    assert fitted["target_reached_after_h"] == pytest.approx(original["target_reached_after_h"], abs=0.1)
    assert fitted["peak_rise_k"] == pytest.approx(original["peak_rise_k"], abs=0.1)
    chosen = client.post(
        "/tunnel/mix-selection", json=example("tunnel-mix-selection") | {"mixes": [tested["mix"]]}
    ).json()
    assert [choice["recommended_mix"] for choice in chosen["choices"]] == [None, None, "normal"]
    slab = example("slab-only")
    slab["concrete"]["adiabatic_rise_7d_k"] = tested["adiabatic_rise_7d_k"]
    assert client.post("/design", json=slab).status_code == 200


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("/hardening/simulate", "hardening-lining"),
        ("/hardening/simulate", "hardening-lock-wall"),
        ("/hardening/simulate", "hardening-raft"),
        ("/hardening/mix", "mix-from-binder"),
        ("/tunnel/stripping-strength", "tunnel-stripping"),
        ("/tunnel/mix-selection", "tunnel-mix-selection"),
    ],
)
def test_example_files_are_answered_and_drawn(client, path, name):
    assert "(illustrative)" in client.post(path, json=example(name)).text
    picture = client.post(path, json=example(name), params={"format": "svg"})
    assert (picture.status_code, picture.headers["content-type"].partition(";")[0]) == (200, "image/svg+xml")


def test_workbook_gives_the_result_of_its_json(client, tested):
    book, file = Workbook(), BytesIO()
    book.active.append(["Time", "Sample [°C]", "Room [°C]"])
    for hours, sample, room in (reading.values() for reading in CALORIMETRY["readings"]):
        book.active.append([datetime(2025, 6, 2, 8) + timedelta(hours=hours), sample, room])
    book.save(file)
    assert upload(client, log=file.getvalue()).json()["input_hash"] == tested["input_hash"]


@pytest.mark.parametrize(
    ("route", "name", "drawn"), [("mix", "isothermal-test", "49.8 K"), ("maturity", "site-log", "after 30.3 h")]
)
def test_example_uploads_are_drawn(client, route, name, drawn):
    files = {"request": (EXAMPLES / f"{name}.json").read_bytes(), "log": (EXAMPLES / f"{name}.csv").read_bytes()}
    assert drawn in client.post(f"/hardening/{route}", files=files, params={"format": "svg"}).text


def test_routes_load_without_numpy():
    program = "import sys, zwang.api.routes.hardening; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], cwd=EXAMPLES.parent / "service", check=False).returncode == 0


def test_request_part_of_the_form_is_typed(client):
    body = client.get("/openapi.json").json()["paths"]["/hardening/calorimetry"]["post"]["requestBody"]["content"]
    assert body["multipart/form-data"]["schema"]["properties"]["request"] == body["application/json"]["schema"]
