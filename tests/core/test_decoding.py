"""Requests as real clients send them, and errors that name the cause."""

import json

import pytest

from tests.massive.structures import example
from zwang.core.decoding import decode
from zwang.core.errors import SchemaError, UnreadableError
from zwang.core.fields import Input
from zwang.core.worksheet import input_hash
from zwang.massive.schema.request import DesignRequest

TEXT = json.dumps(example(name="Schleuse Süd: Block 1"), ensure_ascii=False)
CLEAN = decode(DesignRequest, TEXT.encode())


def with_limit(literal):
    return TEXT.replace('"crack_width_limit_mm": 0.25', f'"crack_width_limit_mm": {literal}').encode()


def only_fault(body, kind):
    with pytest.raises(kind) as refusal:
        decode(DesignRequest, body)
    (fault,) = refusal.value.faults
    return fault


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_that_editors_save(encoding):
    assert decode(DesignRequest, TEXT.encode(encoding)) == CLEAN


def test_nulls_order_and_spacing_change_neither_the_request_nor_its_hash():
    data = json.loads(TEXT) | {"early_only": None, "culvert_roofs": None, "mfz": None}
    request = decode(DesignRequest, json.dumps(data, sort_keys=True, indent=4).encode())
    assert request == CLEAN
    assert input_hash(request) == input_hash(CLEAN) != input_hash(decode(DesignRequest, with_limit(0.2)))


def test_whole_floats_are_counts():
    class Counted(Input):
        count: int

    assert decode(Counted, b'{"count": 3.0}').count == 3
    with pytest.raises(SchemaError, match="whole number"):
        decode(Counted, b'{"count": 3.5}')


@pytest.mark.parametrize("spelling", ["c25/30", "C 25/30", "C25 / 30 "])
def test_spellings_of_a_strength_class(client, spelling):
    request = example()
    request["concrete"]["strength_class"] = spelling
    expected = client.post("/design", json=example()).json()["results"]
    assert client.post("/design", json=request).json()["results"] == expected


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (with_limit("0,25"), "decimal comma"),
        (with_limit(".25"), "digit before"),
        (with_limit("'0.25'"), "double quotes"),
        (with_limit("0.25 // mm\n"), "comments"),
        (with_limit("9" * 5000), "too many digits"),
        (TEXT[:-1].encode() + b",}", "Remove the comma"),
        (TEXT[:-1].encode(), "cut off"),
        (TEXT.replace("true", "True").encode(), "lower case"),
        (b" ", "empty"),
        (b"[" * 100_000, "nested too deeply"),
        (b"\x81\xff\x00\x01\x8d", "not text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_broken_json_names_its_cause(body, words):
    assert words in only_fault(body, UnreadableError).detail


@pytest.mark.parametrize(
    ("literal", "words"),
    [
        ('"0,25"', "Write 0.25"),
        ('"0.25"', "no quotes"),
        ('"nan"', "Expected a number"),
        ("NaN", "Expected a number"),
        ("1e999", "outside"),
        ("25", "outside 0.05 to 0.5"),
        ("true", "Expected a number"),
        ("[0,25]", "got a list"),
        ("null", "required"),
        ('0.25, "crack_width_limit_mm": 0.3', "twice"),
    ],
)
def test_wrong_value_is_pointed_to(literal, words):
    fault = only_fault(with_limit(literal), SchemaError)
    assert fault.pointer == "/crack_width_limit_mm"
    assert words in fault.detail


def test_all_wrong_fields_come_at_once_with_the_nearest_name_and_the_known_values():
    request = example(rule_set="MRZ 2025", name="\ud800")
    request["slab"]["thicknes_m"] = request["slab"].pop("thickness_m")
    request["walls"][1]["lifts"][2]["height_m"] = 3500
    request["concrete"]["strength_class"] = "C25/35"
    request["a/b~"] = 1
    with pytest.raises(SchemaError) as refusal:
        decode(DesignRequest, json.dumps(request).encode())
    found = {fault.pointer: fault.detail for fault in refusal.value.faults}
    assert 'Did you mean "thickness_m"?' in found.pop("/slab/thicknes_m")
    assert '"MRZ-2025"' in found.pop("/rule_set")
    assert "C30/37" in found.pop("/concrete/strength_class")
    assert "unit" in found.pop("/walls/1/lifts/2/height_m")
    assert set(found) == {"/slab/thickness_m", "/name", "/a~1b~0"}


def test_a_flood_of_faults_is_cut_short():
    with pytest.raises(SchemaError) as refusal:
        decode(DesignRequest, json.dumps({f"x{n}": n for n in range(50_000)}).encode())
    assert len(refusal.value.faults) == 50


@pytest.mark.parametrize(
    ("query", "pointer"), [("trace=yes", "?trace"), ("trce=true", "?trce"), ("trace=true&trace=false", "?trace")]
)
def test_wrong_query_is_refused(client, query, pointer):
    response = client.post(f"/design?{query}", json=example())
    assert (response.status_code, response.json()["errors"][0]["pointer"]) == (422, pointer)
