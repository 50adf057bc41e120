import re

import ifcopenshell
import pytest

from tests.ifc.annotating import SET, annotated, sets_in, validation_faults
from tests.ifc.models import Builder, completed, extracted, lengthwise, lock
from zwang.core.errors import InputError


def request_for(content, block=0):
    return completed(extracted(content)["structures"][block])


def faults_of(content, request, **options):
    with pytest.raises(InputError) as caught:
        annotated(content, request, **options)
    return {fault.pointer: fault.detail for fault in caught.value.faults}


@pytest.fixture(scope="module")
def content():
    return lock(2, unit="mm").content()


@pytest.fixture
def draft(content):
    return request_for(content)


def test_each_member_carries_its_own_results(content, draft):
    output, result = annotated(content, draft)
    sets = sets_in(output)
    assert sets.keys() == {"slab 0", "left 0.1", "left 0.2", "right 0.1", "right 0.2"}
    model = ifcopenshell.file.from_string(content.decode())
    for face in (*result.results, *result.details):
        values, prefix = sets[model.by_guid(face.member).Name], f"{face.zone}_{face.direction}"
        bars = face.proposal
        assert values[f"{prefix}_required_cm2_per_m"] == face.required_cm2_per_m
        assert values.get(f"{prefix}_proposal") == (bars and f"Ø{bars.bar_diameter_mm:.0f}/{bars.bar_spacing_mm:.0f}")
    slab = sets["slab 0"]
    assert (slab["format_version"], slab["rule_set"], slab["verification"]) == (1, "MRZ-2025", "source_text")
    assert (slab["input_hash"], slab["structure_passed"], slab["matches_model"]) == (result.input_hash, "UNKNOWN", True)
    assert "utilisation" not in slab


@pytest.mark.parametrize(("diameter", "passed"), [(12, False), (40, True)])
def test_verdict_and_utilisation_of_provided_bars(content, draft, diameter, passed):
    draft["reinforcement"]["faces"] = [{"direction": "transverse", "layer": "inner"}]
    draft["reinforcement"]["provided"] = [{"bar_diameter_mm": diameter, "bar_spacing_mm": 100}]
    output, result = annotated(content, draft)
    slab = sets_in(output)["slab 0"]
    checks = [face.check for face in (*result.results, *result.details) if face.member == draft["slab"]["id"]]
    assert (slab["structure_passed"], slab["top_longitudinal_passed"]) == (passed, passed)
    assert slab["utilisation"] == max(check.utilisation for check in checks)


def test_warnings_and_scope_go_to_the_member_that_they_concern():
    model = Builder()
    model.slab()
    model.add("IfcWall", "tapered", lengthwise([(1, 2), (3, 2), (3, 6), (1.5, 6)], (0, 24)))
    model.wall("thin", across=(9, 9.5))
    content = model.content()
    sets = sets_in(annotated(content, request_for(content))[0])
    found = {name: set(re.findall("thin_member|thickness_varies", s.get("warnings", ""))) for name, s in sets.items()}
    assert found == {"slab": set(), "tapered": {"thickness_varies"}, "thin": {"thin_member"}}
    assert {name: values["in_scope"] for name, values in sets.items()} == {"slab": True, "tapered": True, "thin": False}
    assert not any(values["structure_in_scope"] for values in sets.values())


def test_numbers_do_not_depend_on_the_unit_of_the_model():
    outputs = [
        annotated(content, request_for(content))[0] for content in (lock(unit=u).content() for u in ("m", "foot"))
    ]
    metric, imperial = (re.findall(rb"IFCPROPERTYSINGLEVALUE.*", output) for output in outputs)
    assert metric == imperial
    assert b"'thickness_m',$,IFCREAL(3.0),$" in outputs[1]
    assert not any(b"MEASURE" in line for line in imperial)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_output_is_valid_ifc(schema, tmp_path):
    model = lock(schema=schema)
    model.opening(model.file.by_type("IfcWall")[0], (3, 4), (1, 2), (4, 5))
    model.opening(model.file.by_type("IfcWall")[0], (8, 9), (4, 5), (4, 5))
    content = model.content()
    request = request_for(content) | {"name": "Süd's \\ ');\n#1=X( 😀"}
    request["reinforcement"]["provided"] = [{"bar_diameter_mm": 25, "bar_spacing_mm": 100}]
    output, _ = annotated(content, request)
    assert validation_faults(output, tmp_path) == []
    assert validation_faults(output.replace(b"IFCINTEGER(1)", b"IFCINTEGER('1')"), tmp_path) != []
    values = sets_in(output)["left 0.1"]
    assert values["structure"] == request["name"]
    assert values["recess_2_longitudinal_id"].endswith(":recess-2")


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("cp1252", "\r\n"), ("utf-16", "\r\n")]
)
def test_all_else_is_kept_byte_for_byte(content, draft, encoding, line_end):
    text = content.decode().replace("DATA;", "DATA; /* Süd */").replace("=IFCWALL", "= IFCWALL").replace("\n", line_end)
    output, _ = annotated(text.encode(encoding), draft)
    ours = rf"#\d+=IFC(PROPERTYSINGLEVALUE|PROPERTYSET|RELDEFINESBYPROPERTIES)\(.*\);{line_end}"
    rest, count = re.subn(ours, "", output.decode(encoding))
    assert count > 100
    assert rest.encode(encoding) == text.encode(encoding)
    assert output.startswith(text[: text.rindex("ENDSEC")].encode(encoding))
    assert annotated(output, draft)[0] == output


def test_second_run_replaces_the_set_without_a_trace(content, draft):
    first, _ = annotated(content, draft)
    draft["crack_width_limit_mm"] = 0.15
    second, _ = annotated(first, draft)
    assert second == annotated(content, draft)[0] != first


def test_blocks_are_annotated_one_after_another(content, draft, tmp_path):
    first, _ = annotated(content, draft)
    both, _ = annotated(first, request_for(first, 1))
    again, _ = annotated(both, draft | {"crack_width_limit_mm": 0.15})
    limits = {name: values["crack_width_limit_mm"] for name, values in sets_in(again).items()}
    assert (len(limits), limits["slab 0"], limits["slab 1"]) == (10, 0.15, 0.25)
    assert validation_faults(again, tmp_path) == []


def test_what_another_tool_has_shared_stays_for_its_other_users(tmp_path):
    model = lock(2)
    ours, other = model.file.by_type("IfcSlab")
    shared = model.property_set(SET, rule_set="old")
    model.root("IfcRelDefinesByProperties", RelatedObjects=[ours, other], RelatingPropertyDefinition=shared)
    wall = model.file.by_type("IfcWall")[0]
    old = model.property_set(SET, rule_set="MFZ-2011", gone="yes")
    model.define(wall, old)
    model.define(wall, model.root("IfcPropertySet", Name="Own", HasProperties=old.HasProperties[:1]))
    content = model.content()
    output, _ = annotated(content, request_for(content))
    rule_sets = {name: values["rule_set"] for name, values in sets_in(output).items()}
    assert (rule_sets["slab 0"], rule_sets["left 0.1"], rule_sets["slab 1"]) == ("MRZ-2025", "MRZ-2025", "old")
    assert (b"MFZ-2011" in output, b"'gone'" in output) == (True, False)
    assert validation_faults(output, tmp_path) == []


@pytest.mark.parametrize("accept", [False, True])
def test_ids_must_name_an_element_of_the_right_kind(content, draft, accept):
    lifts = draft["walls"][0]["lifts"]
    draft["slab"]["id"], lifts[0]["id"], lifts[1]["id"] = lifts[0]["id"], draft["slab"]["id"], "west-2"
    faults = faults_of(content, draft, accept_differences=accept)
    assert faults.keys() == {"/request/slab/id", "/request/walls/0/lifts/0/id", "/request/walls/0/lifts/1/id"}
    assert '"west-2"' in faults["/request/walls/0/lifts/1/id"]


@pytest.mark.parametrize(
    ("field", "value"), [("thickness_m", 2.4), ("height_m", 3.51), ("pour_length_m", 12), ("offset_m", 1.5)]
)
def test_stale_dimension_is_refused_or_recorded(content, draft, field, value):
    draft["walls"][0]["lifts"][1][field] = value
    assert faults_of(content, draft).keys() == {f"/request/walls/0/lifts/1/{field}"}
    for values in sets_in(annotated(content, draft, accept_differences=True)[0]).values():
        assert values["matches_model"] is False
        assert f"but {value} in the request" in values["differences"]


def test_other_changes_of_the_model_are_noticed(content, draft):
    assert "C30/37 in the model" in faults_of(content.replace(b"C25/30", b"C30/37"), draft)["/request/slab"]

    higher = lock(2)
    higher.wall("new lift", across=(2, 4.5), up=(11, 13))
    assert "new lift" in faults_of(higher.content(), draft)["/request"]

    recessed = lock(2)
    recessed.opening(recessed.file.by_type("IfcWall")[0], (3, 4), (1, 2), (4, 5))
    assert faults_of(recessed.content(), draft).keys() == {"/request/walls/0/lifts/0/recesses"}


def test_lifts_out_of_order_or_from_another_block_are_refused(content, draft):
    draft["walls"][1]["lifts"].reverse()
    assert faults_of(content, draft).keys() == {"/request/walls/1/lifts/0", "/request/walls/1/lifts/1"}
    draft["walls"][1] = request_for(content, 1)["walls"][1]
    assert "not in one section" in faults_of(content, draft)["/request/walls/1/lifts/0/id"]


def test_element_of_several_structures_says_that_it_holds_only_one():
    model = Builder()
    model.slab()
    model.wall("first", along=(0, 12))
    model.wall("second", along=(12, 24))
    content = model.content()
    sets = sets_in(annotated(content, request_for(content, 1))[0])
    assert {name: values["structure_count"] for name, values in sets.items()} == {"slab": 2, "second": 1}
    assert (sets["slab"]["structure"], "shared_element" in sets["slab"]["warnings"]) == ("slab, section 2", True)


def test_roofs_and_walls_on_rock_match_their_own_drafts():
    model = lock()
    model.slab("roof", across=(4.5, 17), up=(5, 6), PredefinedType="FLOOR")
    model.wall("pier", across=(30, 33))
    content = model.content()
    for block in (0, 1):
        content, _ = annotated(content, request_for(content, block))
    sets = sets_in(content)
    assert sets["roof"]["faces_longitudinal_required_cm2_per_m"] > 0
    assert sets["pier"]["bottom_chord_longitudinal_required_cm2_per_m"] > 0


def test_a_warning_about_the_bars_of_one_wall_goes_to_that_wall_alone():
    model = Builder()
    model.slab()
    model.wall("west", across=(1, 3))
    model.wall("east", across=(9, 11))
    content = model.content()
    request = request_for(content)
    request["walls"][0]["reinforcement"] = {"cover_mm": 20}
    sets = sets_in(annotated(content, request)[0])
    assert [name for name, values in sets.items() if "small_cover" in values.get("warnings", "")] == ["west"]
