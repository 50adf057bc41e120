"""What holds for the verdict of every route, now and later."""

import pytest

from tests.api.test_contract import POSTS, SCHEMAS, post_example
from tests.released.stored import cases, send

JSON = "application/json"


def fields_of(content):
    return SCHEMAS.get(content.get("schema", {}).get("$ref", "").rpartition("/")[2], {}).get("properties", {})


JUDGED = [case for case in POSTS if "passed" in fields_of(case.values[2]["responses"]["200"]["content"].get(JSON, {}))]


def false_passes(answer, *, strict=False):
    """The open warnings of each result, at any depth, that passes although they should withhold its pass."""
    if isinstance(answer, dict) and answer.get("passed") is True:
        weights = ("doubt", "open") if strict else ("doubt",)
        warnings = answer.get("warnings", [])
        yield from (one["code"] for one in warnings if one["weight"] in weights and not one["accepted_because"])
    for part in answer.values() if isinstance(answer, dict) else answer if isinstance(answer, list) else ():
        yield from false_passes(part, strict=strict)


def test_a_false_pass_is_found_at_any_depth():
    warnings = [{"code": weight, "weight": weight, "accepted_because": None} for weight in ("note", "open", "doubt")]
    answer = {"items": [{"result": {"passed": True, "warnings": warnings}}]}
    assert [list(false_passes(answer, strict=way)) for way in (False, True)] == [["doubt"], ["open", "doubt"]]
    assert len(JUDGED) >= 10


@pytest.mark.parametrize(("path", "method", "operation"), JUDGED)
def test_a_route_with_a_verdict_takes_its_terms_and_its_example_is_strict(client, path, method, operation):
    content = operation["requestBody"]["content"][JSON]
    assert {"strict", "accepted"} <= fields_of(content).keys()
    assert content["example"]["strict"] is True
    assert list(false_passes(post_example(client, path, JSON, content).json(), strict=True)) == []

    stray = {"accepted": [{"code": "no_such_code", "pointer": "", "reason": "A slip."}]}
    answer = client.post(path, json=content["example"] | stray).json()
    assert "acceptance_without_warning" in [warning["code"] for warning in answer["warnings"]]


@pytest.mark.parametrize("area", ["eurocode", "hardening"])
def test_no_stored_request_passes_with_an_open_doubt(client, area):
    answers = (send(client, area, case) for case in cases(area).values())
    assert [code for one in answers if one.headers["Content-Type"] == JSON for code in false_passes(one.json())] == []
