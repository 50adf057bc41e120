"""Many designs in one call."""

import json
from dataclasses import replace

import pytest

from tests.massive.structures import EXAMPLES, MFZ, example
from zwang.api.execution import execute
from zwang.api.operation import JSON, Call
from zwang.api.routes import OPERATIONS, batch
from zwang.api.routes.patterns import TraceQuery

GOOD = json.dumps(example("slab-only", name="Schleuse Süd: Sohle"), ensure_ascii=False)


def post(client, body, **query):
    return client.post("/design/batch", content=body, headers={"content-type": JSON}, params=query)


def of(*items):
    return '{"items": [' + ", ".join(items) + "]}"


def run_here(body):
    return execute("design_batch", Call(body.encode(), JSON, JSON, TraceQuery()))


def test_items_are_answered_in_order_as_design_answers_them(client):
    items = [*json.loads((EXAMPLES / "studies" / "batch.json").read_bytes())["items"], example(**MFZ)]
    answer = client.post("/design/batch", json={"items": [*items, example(late_restraint=None)]}).json()
    assert [item["outcome"] for item in answer["items"]] == ["passed", "failed", "no_verdict", "no_verdict", "refused"]
    assert [item["index"] for item in answer["items"]] == [0, 1, 2, 3, 4]
    counts = {"total": 5, "passed": 1, "failed": 1, "no_verdict": 2, "refused": 1, "passed_but_open": 0}
    assert answer["summary"] == counts
    assert [item["result"] for item in answer["items"][:4]] == [client.post("/design", json=i).json() for i in items]
    assert answer["items"][4]["problem"]["type"] == "urn:zwang:problem:cannot-calculate"
    assert answer["items"][4]["problem"]["errors"][0]["pointer"] == "/items/4/late_restraint/summer_gradient_k"


@pytest.mark.parametrize(
    ("bad", "pointer", "words"),
    [
        (GOOD.replace("0.25", "25"), "/crack_width_limit_mm", "outside"),
        (GOOD.replace("0.25", '"0,25"'), "/crack_width_limit_mm", "no decimal comma"),
        (GOOD.replace("0.25", "NaN"), "/crack_width_limit_mm", "Expected a number"),
        (GOOD.replace("0.25", "1e999"), "/crack_width_limit_mm", "outside"),
        (GOOD.replace("watertight", "waterproof"), "/waterproof", "Did you mean"),
        (GOOD.replace("Süd", "\\ud800"), "/name", "surrogate"),
        (GOOD[:-1] + ', "watertight": true}', "/watertight", "twice"),
        ("null", "", "Expected an object"),
        ("7", "", "Expected an object"),
        ("[" * 200 + "]" * 200, "", "Expected an object"),
    ],
)
@pytest.mark.parametrize("start", ["", "\ufeff"], ids=["plain", "bom"])
def test_a_schema_fault_costs_only_its_item(client, start, bad, pointer, words):
    answer = post(client, (start + of(GOOD, bad, GOOD)).encode())
    assert answer.status_code == 200
    first, second, third = answer.json()["items"]
    assert first["result"] == third["result"] is not None
    assert (first["problem"], second["result"], second["problem"]["status"]) == (None, None, 422)
    assert second["problem"]["errors"][0]["pointer"] == f"/items/1{pointer}"
    assert words in second["problem"]["errors"][0]["detail"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_are_read_as_editors_save_them(client, encoding):
    assert post(client, of(GOOD).encode(encoding)).content == post(client, of(GOOD).encode()).content


@pytest.mark.parametrize(
    ("body", "status", "pointer"),
    [
        (of(), 422, "/items"),
        (of(*["{}"] * 1001), 422, "/items"),
        (f"[{GOOD}]", 422, ""),
        ('{"items": null}', 422, "/items"),
        (f'{{"items": {GOOD}}}', 422, "/items"),
        (f'{{"item": [{GOOD}]}}', 422, "/item"),
        (f'{{"items": [{GOOD}], "items": [{GOOD}]}}', 422, "/items"),
        (of(GOOD)[:-5], 400, ""),
    ],
    ids=["empty", "too many", "bare list", "null", "no list", "misspelt", "twice", "cut off"],
)
def test_a_fault_outside_the_items_refuses_the_batch(client, body, status, pointer):
    answer = post(client, body.encode())
    assert (answer.status_code, answer.json()["errors"][0]["pointer"]) == (status, pointer)


def test_a_thousand_lock_chambers_are_answered(client):
    items = [example(name=str(number)) for number in range(1000)]
    answer = post(client, json.dumps({"items": items}, indent=4)).json()
    assert [item["result"]["name"] for item in answer["items"]] == [item["name"] for item in items]


def test_a_trace_has_a_lower_limit(client):
    assert post(client, of(GOOD), trace="true").json()["items"][0]["result"]["trace"]
    assert post(client, of(*["{}"] * 100), trace="true").status_code == 200
    refused = post(client, of(*["{}"] * 101), trace="true")
    assert (refused.status_code, "up to 100 items" in refused.json()["detail"]) == (422, True)


@pytest.mark.parametrize("limit", range(14_000, 22_000, 1000))
def test_items_past_the_size_of_an_answer_are_sent_back(monkeypatch, limit):
    monkeypatch.setattr(batch, "MAX_ANSWER_BYTES", limit)
    body = run_here(of(*[GOOD] * 8)).body
    first, *_, last = json.loads(body)["items"]
    assert len(body) <= limit
    assert (first["outcome"], last["problem"]["status"]) == ("no_verdict", 413)
    assert "another batch" in last["problem"]["detail"]


def test_a_fault_of_the_service_costs_only_its_item_and_reaches_the_metrics_and_the_log(
    monkeypatch, client_with, capsys
):
    design = batch.design
    monkeypatch.setattr(batch, "design", lambda request, sheet: 1 / 0 if request.walls else design(request, sheet))
    reply = run_here(of(json.dumps(example()), GOOD))
    broken, good = json.loads(reply.body)["items"]
    assert (broken["problem"]["status"], good["outcome"]) == (500, "no_verdict")
    assert (reply.rule_sets, reply.warning_codes[0]) == (["MRZ-2025"], "batch_item_internal_error")

    monkeypatch.setitem(OPERATIONS, "design_batch", replace(OPERATIONS["design_batch"], heavy=False))
    post(client_with(log_level="error"), of(GOOD, json.dumps(example())).encode())
    line = json.loads(capsys.readouterr().out)
    assert (line["status"], line["error"], line["item"]) == (200, "ZeroDivisionError", 1)
