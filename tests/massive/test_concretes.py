"""Concretes that are stated once and named by their ids."""

import io

import pypdf
import pytest

from tests.massive.blocks.locks import lock, refused, warned, whole
from tests.massive.structures import adopted, codes, designed, example, faults, rows, warning

WALLS = {"strength_class": "C25/30", "adiabatic_rise_7d_k": 36}
FLOOR = {"strength_class": "C20/25", "adiabatic_rise_7d_k": 28}
LISTED = [{"id": "walls"} | WALLS, {"id": "floor mix"} | FLOOR]


def named(**changes):
    """The lock chamber, whose concretes these are."""
    request = example(concrete=None, concrete_id="walls", concretes=LISTED)
    request["slab"] |= {"concrete": None, "concrete_id": "floor mix"}
    return request | changes


def named_lock():
    request = lock()
    floor = request["sections"][0]["slab"]["concrete"]
    request |= {"concretes": [{"id": "floor"} | floor, {"id": "walls"} | request["concrete"]]}
    for section in request["sections"]:
        assert section["slab"].pop("concrete") == floor
        section["slab"]["concrete_id"] = "floor"
    return request | {"concrete": None, "concrete_id": "walls"}


def test_a_named_concrete_is_the_same_as_one_in_its_place():
    answer = designed(named(), origins=True)
    assert rows(answer) == rows(designed(example()))
    assert "/concretes/1/tensile_strength_mpa" in [default["pointer"] for default in answer["defaults"]]
    floor = {one["field"]: one for one in answer["origins"][0]["inputs"]}
    assert floor["concrete"] == {"field": "concrete", "pointer": "/slab/concrete_id", "overrules": ["/concrete_id"]}


def test_the_nearer_statement_wins_whichever_way_it_is_given():
    request, same = named(), example()
    request["walls"][0]["concrete"] = same["walls"][0]["concrete"] = WALLS | {"adiabatic_rise_7d_k": 45}
    request["walls"][0]["lifts"][1]["concrete_id"] = "floor mix"
    same["walls"][0]["lifts"][1]["concrete"] = FLOOR
    assert rows(designed(request)) == rows(designed(same))


def test_a_hotter_test_is_one_edit_for_all_sections_and_each_block_states_it_in_full():
    request, same = named_lock(), lock()
    request["concretes"][0]["adiabatic_rise_7d_k"] = 33
    for section in same["sections"]:
        section["slab"]["concrete"]["adiabatic_rise_7d_k"] = 33
    answer = whole(request)
    assert answer["blocks"] == whole(same)["blocks"]
    assert "/concretes/0/elastic_modulus_mpa" in [default["pointer"] for default in answer["defaults"]]


def test_a_block_may_name_a_concrete_and_is_warned_where_it_does_not_reach():
    request = named_lock()
    request["concretes"].append({"id": "cool", "strength_class": "C25/30", "adiabatic_rise_7d_k": 15})
    assert [pointer for pointer, _ in warned(request, "unused_concrete")] == ["/concretes/2"]
    request["blocks"][1]["concrete_id"] = "cool"
    assert not warned(request, "unused_concrete")
    assert warned(request, "low_adiabatic_rise") == [("/concretes/2/adiabatic_rise_7d_k", ["1"])]
    assert warned(request, "block_value_not_inherited") == [("/blocks/1/concrete_id", ["1"])]
    request["blocks"][1]["members"] = [{"id": "floor", "concrete_id": "warm"}]
    assert list(refused(request)) == ["/blocks/1/members/0/concrete_id"]


def test_a_concrete_that_nothing_names_is_not_silent():
    assert "unused_concrete" not in codes(designed(named()))
    assert warning(designed(named(concrete_id="floor mix")), "unused_concrete")["pointer"] == "/concretes/0"


@pytest.mark.parametrize(
    ("changes", "pointer", "cause"),
    [
        ({"concrete_id": "wall"}, "/concrete_id", "walls"),
        ({"concrete": WALLS}, "/concrete_id", "not both"),
        ({"concrete_id": None}, "/concrete", "required"),
        ({"concretes": []}, "/concrete_id", "no `concretes`"),
        ({"concretes": [*LISTED, LISTED[0]]}, "/concretes/2/id", "/concretes/0"),
    ],
)
def test_a_concrete_that_cannot_be_told_is_refused(changes, pointer, cause):
    assert cause in faults(named(**changes))[pointer]


def test_a_request_with_no_concrete_lacks_a_field(client):
    assert client.post("/design", json=named(concrete_id=None)).json()["type"] == "urn:zwang:problem:invalid-field"


def test_adopting_keeps_the_names():
    request = adopted(named())
    assert (request["concrete_id"], request["slab"]["concrete_id"], request["concretes"]) == (
        "walls",
        "floor mix",
        LISTED,
    )


def test_a_plan_names_the_candidate_that_it_takes(client):
    listed = [*LISTED, *({"id": name} | WALLS | {"adiabatic_rise_7d_k": rise} for name, rise in (("a", 30), ("b", 40)))]
    vary = {"concretes": [{"concrete_id": name, "use_for": ["west"]} for name in "ab"]}
    request = named(concretes=listed, vary=vary, max_plans=1)
    answer = client.post("/design/optimize", json=request).json()
    plan = answer["plans"][0]["request"]
    assert [wall.get("concrete_id") for wall in plan["walls"]] == ["a", None]
    assert not any({"concrete", "concrete_id"} & {*lift} for lift in plan["walls"][0]["lifts"])
    assert plan["concretes"] == listed
    assert len(answer["defaults"]) == len({(one["pointer"], one["value"]) for one in answer["defaults"]})
    assert "unused_concrete" not in codes(answer) | codes(answer["input"])
    assert client.post("/design/optimize/report", json=request).status_code == 200


def test_the_report_prints_each_name_with_its_values(client):
    pages = pypdf.PdfReader(io.BytesIO(client.post("/design/report?form=short", json=named()).content)).pages
    assert "C20/25 floor mix 28 30000" in " ".join(" ".join(page.extract_text() for page in pages).split())
