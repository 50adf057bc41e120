"""Programs keep working: nothing that was released is removed, renamed, tightened or given another default."""

import msgspec
import pytest

import zwang
from tests.released import interface
from tests.released.answers import differences
from tests.released.schemas import Inputs, contract_breaks
from tests.released.stored import AREAS, FOLDER, cases, released, released_answers

SIGNATURES = {
    "application/pdf": b"%PDF",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": b"PK\x03\x04",
    "application/x-step": b"ISO-10303-21;",
    "application/zip": b"PK\x03\x04",
    "image/svg+xml": b"<svg",
}


def test_contract_keeps_all_that_was_released(client):
    assert list(contract_breaks(released("contract"), interface.contract(client))) == []


@pytest.mark.parametrize("part", released("inputs"))
def test_released_input_is_still_taken_with_its_default(part):
    assert list(Inputs().breaks(released("inputs")[part], interface.inputs()[part], part)) == []


def test_names_codes_metrics_and_chart_defaults_stay(client):
    assert list(differences(released("names"), interface.names(client), growing=True)) == []


def attributes(value):
    if isinstance(value, msgspec.Struct):
        return {name: attributes(getattr(value, name)) for name in value.__struct_fields__}
    return [attributes(item) for item in value] if isinstance(value, list | tuple) else value


def called(name, area, case):
    """Gives the function what the stored request gives its route."""
    parts = case.get("form") or ({"file": case["file"]} if "file" in case else {"request": case["json"]})
    arguments = {key: FOLDER / area / part if isinstance(part, str) else part for key, part in parts.items()}
    return getattr(zwang, name)(**arguments, **case.get("query", {}))


@pytest.mark.parametrize("name", released("inputs")["functions"]["properties"])
def test_python_function_gives_the_file_of_its_route_or_its_fields_as_attributes(name):
    (area,) = (area for area in AREAS if name in cases(area))
    before, result = released_answers(area)[name], called(name, area, cases(area)[name])
    if before["media_type"] in SIGNATURES:
        assert SIGNATURES[before["media_type"]] in result[:100]
        return
    fields = attributes(result)
    assert before.keys() - {"http_status", "media_type"} <= fields.keys()
    assert fields.get("input_hash") == before.get("input_hash")
    # The contract holds the names in the JSON at every depth, so the attributes need only equal those.
    assert list(differences(msgspec.json.decode(msgspec.json.encode(result)), fields)) == []


def test_input_error_keeps_its_faults():
    with pytest.raises(zwang.InputError) as refusal:
        zwang.ec2_liquid_retaining_limit({"height_mm": 300})
    assert isinstance(refusal.value, ValueError)
    assert [(fault.pointer, "required" in fault.detail) for fault in refusal.value.faults] == [("/water_head_m", True)]
