"""One structure under several rule sets."""

import csv
import json
from math import sqrt
from pathlib import Path

import msgspec
import pytest

from tests.massive.structures import CASES, EXAMPLES, MFZ, codes, designed, example
from tests.massive.studies.searching import TONNES, lift, wall_on_slab
from tests.tracing import assert_trace_recalculates
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet
from zwang.massive.studies.compare.calculate import compare
from zwang.massive.studies.compare.schema import EUROCODE, CompareRequest

ALL = ["MRZ-2025", "MFZ-2011", EUROCODE]


def compared(request, rule_sets=ALL, trace=False, **changes):
    request = request | {"mfz": MFZ["mfz"], "rule_sets": rule_sets} | changes
    return msgspec.json.decode(msgspec.json.encode(compare(convert(CompareRequest, request), Worksheet(trace=trace))))


def values(answer, member, zone, direction="longitudinal"):
    (row,) = (r for r in answer["faces"] if (r["member"], r["zone"], r["direction"]) == (member, zone, direction))
    return row["values"]


def thick_member_steel(strength, height, axis_distance=72.5, diameter=25, limit=0.25):
    """The annex's rule for thick members, written out for a case in which it governs."""
    depth = min(0.1 * height + 2 * axis_distance, 5 * axis_distance)
    return strength * 10 * depth / sqrt(3.48e6 * limit / (diameter * 2.9 / strength))


def test_the_example_file_is_answered_over_http(client):
    request = json.loads((EXAMPLES / "studies" / "compare.json").read_bytes())
    answer = client.post("/design/compare", json=request).json()
    assert [column["rule_set"] for column in answer["columns"]] == ALL


@pytest.mark.parametrize("case", CASES)
def test_the_first_column_has_the_expected_values_of_the_cases(case):
    answer = compared(example(case))
    with (Path(__file__).parents[1] / "cases" / f"{case}.expected.csv").open() as table:
        for row in csv.DictReader(table):
            first = values(answer, row["member"], row["zone"], row["direction"])[0]
            assert first["required_cm2_per_m"] == pytest.approx(float(row["required_cm2_per_m"]), abs=1e-4)
            assert first["difference_cm2_per_m"] == 0


def test_each_edition_shows_what_design_gives_and_differences_run_from_the_first():
    answer, alone = compared(example(), ["MFZ-2011", "MRZ-2025"]), designed(example(**MFZ))
    for row in alone["results"] + alone["details"]:
        old, new = values(answer, row["member"], row["zone"], row["direction"])
        assert (old["status"], old["required_cm2_per_m"]) == ("calculated", row["required_cm2_per_m"])
        assert new["difference_cm2_per_m"] == pytest.approx(new["required_cm2_per_m"] - row["required_cm2_per_m"])
        assert new["difference_percent"] == pytest.approx(
            100 * (new["required_cm2_per_m"] / row["required_cm2_per_m"] - 1)
        )
    assert answer["columns"][0]["warnings"] == alone["warnings"]


def test_an_edition_without_chords_shows_the_sides_there():
    answer = compared(example())
    chord, sides = values(answer, "west-3", "top_chord")[1], values(answer, "west-3", "sides")[1]
    assert (chord["status"], chord["taken_from"]) == ("no_such_zone", "sides")
    assert chord["required_cm2_per_m"] == sides["required_cm2_per_m"]
    assert chord["difference_cm2_per_m"] == pytest.approx(sides["required_cm2_per_m"] - 32.7719, abs=1e-4)
    assert sides["difference_cm2_per_m"] == pytest.approx(sides["required_cm2_per_m"] - 24.5876, abs=1e-4)
    assert "zone_not_singled_out" in codes(answer)


@pytest.mark.parametrize(("changes", "length"), [({}, 24), ({"total_length_m": 120}, 120)])
def test_tonnage_of_the_lock_chamber_from_its_expected_values(changes, length):
    slab = 21.5 * (25 + 30.3191 + 25 + 25)
    west = 2 * (4.5 * (26.0807 + 25) + 4.5 * (26.9464 + 25) + 3.5 * (32.7719 + 20))
    east = 2 * (4.5 * (25 + 25) + 4.5 * (26.9464 + 25) + 3.5 * (33.8583 + 20))
    answer = compared(example(**changes))
    first, second, _ = answer["columns"]
    assert answer["length_m"] == length
    assert ("/total_length_m" in [default["pointer"] for default in answer["defaults"]]) == (not changes)
    assert (
        first["steel_t"] == first["common_steel_t"] == pytest.approx((slab + west + east) * length * TONNES, rel=1e-5)
    )
    assert second["difference_t"] == pytest.approx(second["steel_t"] - first["steel_t"])
    assert second["difference_percent"] == pytest.approx(100 * (second["steel_t"] / first["steel_t"] - 1))


@pytest.mark.parametrize(
    ("shoring", "layers"),
    [
        ({"method": "secant_piles"}, lambda sides, shored: 2 * sides),
        ({"method": "bars_in_tolerance_zone"}, lambda sides, shored: 2 * sides + shored),
        ({"method": "large_cover", "cover_mm": 300}, lambda sides, shored: sides + shored),
    ],
)
def test_tonnage_counts_the_shoring_side(shoring, layers):
    answer = compared(wall_on_slab(lift("a", 1.5, 3, shoring=shoring), lift("b", 1.5, 3)))
    sides, shored = (values(answer, "a", zone)[0]["required_cm2_per_m"] for zone in ("sides", "shoring_side"))
    expected = (layers(sides, shored) + 2 * 9) * 3 * 40 * TONNES
    assert answer["columns"][0]["members"][1] == {"member": "a", "steel_t": pytest.approx(expected)}


@pytest.mark.parametrize("rule_sets", [ALL, ["MFZ-2011", "MRZ-2025"]])
def test_a_member_that_an_edition_does_not_cover_is_in_no_difference(rule_sets):
    answer = compared(example("saving-basin"), rule_sets)
    columns = {column["rule_set"]: column for column in answer["columns"]}
    old, new = columns["MFZ-2011"], columns["MRZ-2025"]
    roof = values(answer, "roof", "faces")[rule_sets.index("MFZ-2011")]
    assert (roof["status"], roof["required_cm2_per_m"], roof["difference_percent"]) == ("not_covered", None, None)
    assert (old["steel_t"], old["not_covered"], old["members"][-1]["steel_t"]) == (None, ["roof"], None)
    along = values(answer, "roof", "faces")[rule_sets.index("MRZ-2025")]["required_cm2_per_m"]
    assert new["steel_t"] - new["common_steel_t"] == pytest.approx(2 * (along + 10) * 6 * 15 * TONNES)
    assert old["difference_t"] - new["difference_t"] == pytest.approx(old["common_steel_t"] - new["common_steel_t"])
    assert ("member_not_covered", "/culvert_roofs/0") in [(w["code"], w["pointer"]) for w in answer["warnings"]]


def test_each_column_has_its_own_status_and_the_whole_has_the_weakest():
    answer = compared(example())
    assert [column["verification"] for column in answer["columns"]] == [
        "source_text",
        "unverified",
        "secondary_sources",
    ]
    assert ["unverified_rule_set" in codes(column) for column in answer["columns"]] == [False, True, False]
    assert answer["verification"] == "unverified"
    assert set().union(*map(codes, answer["columns"])) <= codes(answer)
    assert compared(example(), [EUROCODE, "MRZ-2025"])["verification"] == "secondary_sources"


def test_each_recess_has_its_own_row():
    recesses = [{"id": "ladder", "depth_m": 0.3}, {"id": "bollard", "depth_m": 0.3, "in_tension_chord": False}]
    rows = [row for row in compared(wall_on_slab(lift("a", 1.5, 3, recesses=recesses)))["faces"] if row["recess_id"]]
    assert [row["recess_id"] for row in rows] == ["ladder", "bollard"]
    assert rows[0]["values"][0]["required_cm2_per_m"] > rows[1]["values"][0]["required_cm2_per_m"]
    assert [value["status"] for value in rows[0]["values"]] == ["calculated", "calculated", "no_such_zone"]


@pytest.mark.parametrize(
    ("options", "sides", "chord"),
    [
        ({}, thick_member_steel(0.85 * 2.6, 2000), thick_member_steel(3.0, 2000)),
        ({"cracking": "late"}, thick_member_steel(3.0, 2000), thick_member_steel(3.0, 2000)),
        ({"cracking": "early", "cracking_age_days": 3}, thick_member_steel(1.69, 2000), thick_member_steel(1.69, 2000)),
        ({"effective_tensile_strength_mpa": 2}, thick_member_steel(2, 2000), thick_member_steel(2, 2000)),
        ({"slow_concrete": True}, 0.85 * thick_member_steel(0.85 * 2.6, 2000), thick_member_steel(3.0, 2000)),
        ({"restraint": "external"}, thick_member_steel(0.85 * 2.6, 2000), 1.0 * 3.0 * 10000 / 500),
    ],
)
def test_eurocode_column_follows_its_assumptions(options, sides, chord):
    answer = compared(example(), eurocode=options)
    found = [values(answer, "west-3", zone)[2]["required_cm2_per_m"] for zone in ("sides", "top_chord")]
    assert found == pytest.approx([sides, chord])
    assert ("settlement_is_external" in codes(answer)) == ("restraint" not in options)
    early = options.get("cracking") != "late" and "effective_tensile_strength_mpa" not in options
    assert ("early_cracking_assumed" in codes(answer)) == early


ON_ROCK = wall_on_slab(lift("a", 1.5, 3), lift("b", 1.5, 3), slab=None, foundation={"full_restraint": True})
ACROSS = example("slab-only", late_restraint={"transverse_slab_gradient": True})
HARDENING = example(late_restraint=None, early_only=True)


@pytest.mark.parametrize("request_", [*map(example, CASES), ON_ROCK, ACROSS, HARDENING])
def test_eurocode_column_cracks_late_exactly_where_mrz_has_late_restraint(request_):
    answer = compared(request_)
    for row in designed(request_)["results"]:
        value = values(answer, row["member"], row["zone"], row["direction"])[2]
        assert value["status"] == "calculated"
        assert (value["effective_tensile_strength_mpa"] >= 3.0) == (row["late_stress_mpa"] > 0), row


def test_surface_steel_is_the_floor_of_the_eurocode_column():
    value = values(compared(example(), eurocode={"effective_tensile_strength_mpa": 0.3}), "west-1", "sides")[2]
    assert (value["required_cm2_per_m"], value["governs"]) == (25, "surface")


def test_the_trace_holds_every_column():
    trace = compared(example("saving-basin"), trace=True)["trace"]
    assert {step["subject"][0] for step in trace} == set(ALL)
    assert_trace_recalculates(trace)


def test_a_rule_set_without_a_column_is_pointed_out():
    assert "rule_set_not_compared" in codes(compared(example(), ["MFZ-2011", EUROCODE]))
    assert "rule_set_not_compared" not in codes(compared(example(rule_set=None)))


def roof_in_a_wall():
    request = example("saving-basin")
    request["culvert_roofs"][0]["offset_m"] = 0.5
    return request


@pytest.mark.parametrize(
    ("request_", "changes", "pointers"),
    [
        (
            example(),
            {"mfz": None, "late_restraint": {"summer_gradient_k": 8}},
            ["/late_restraint/winter_gradient_k", "/mfz"],
        ),
        (example(), {"rule_sets": ["MRZ-2025"]}, ["/rule_sets"]),
        (example(), {"rule_sets": ["MRZ-2025", "MRZ-2025"]}, ["/rule_sets/1"]),
        (example(), {"eurocode": {"cracking": "late", "slow_concrete": True}}, ["/eurocode/cracking"]),
        (
            example(),
            {"eurocode": {"cracking": "late", "effective_tensile_strength_mpa": 2}},
            ["/eurocode/effective_tensile_strength_mpa"],
        ),
        (roof_in_a_wall(), {"rule_sets": ["MFZ-2011", EUROCODE]}, ["/culvert_roofs/0"]),
        (example(slab=None, walls=None), {}, ["/slab"]),
    ],
)
def test_refusals_name_every_field(request_, changes, pointers):
    with pytest.raises(InputError) as error:
        compared(request_, **changes)
    assert [fault.pointer for fault in error.value.faults] == pointers


def test_slow_concrete_says_where_it_undercuts_the_steel_that_does_not_yield():
    request = example()
    request["slab"]["thickness_m"] = 6
    answer = compared(request, eurocode={"slow_concrete": True})
    value = values(answer, "floor", "top")[2]
    no_yield = 0.5 * 0.85 * 2.2 * 30000 / 500
    assert (value["required_cm2_per_m"], value["governs"]) == (pytest.approx(0.85 * no_yield), "slow_concrete")
    assert "slow_concrete_below_no_yield" in codes(answer)
