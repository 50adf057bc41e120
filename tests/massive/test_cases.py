"""The example structures against results that were computed by separate scripts from the leaflet."""

import csv
from pathlib import Path

import pytest

from tests.massive.structures import CASES, example
from tests.tracing import assert_trace_recalculates

KEY = ("member", "zone", "direction")


def post(client, name, **query):
    response = client.post("/design", json=example(name), params=query)
    assert response.status_code == 200, response.text
    return response.json()


@pytest.mark.parametrize("name", [*CASES, "lock-with-culverts"])
def test_case_gives_its_expected_results(client, name):
    with (Path(__file__).parent / "cases" / f"{name}.expected.csv").open() as file:
        expected = list(csv.DictReader(file))
    answer = post(client, name)
    assert answer["in_scope"] is True
    assert answer["passed"] is None
    for result, row in zip(answer["results"], expected, strict=True):
        for column, text in row.items():
            wanted = text if column in KEY else pytest.approx(float(text), abs=6e-5) if text else None
            assert result[column] == wanted, (row["member"], row["zone"], column)


@pytest.mark.parametrize("name", [*CASES, "lock-with-culverts"])
def test_trace_recalculates_and_changes_no_number(client, name):
    traced = post(client, name, trace="true")
    assert_trace_recalculates(traced["trace"])
    assert traced | {"trace": None} == post(client, name)
