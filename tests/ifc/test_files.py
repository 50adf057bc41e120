"""Files as people really have them, and files that are broken."""

import gzip
import io
import re
import zipfile
from contextlib import suppress

import pytest

from tests.damage import damaged
from tests.ifc.annotating import annotated, sets_in
from tests.ifc.models import Builder, completed, crashing_model, extracted, lock
from tests.ifc.reading import codes, skipped
from zwang.core.errors import InputError, TooLargeError, UnreadableError
from zwang.ifc.parsing import archive
from zwang.ifc.parsing.literals import real_literal
from zwang.ifc.parsing.step import StepFile
from zwang.ifc.reading.meshes import Mesher

GOOD = lock().content()
TEXT = GOOD.decode()


def refusal(content, kind=InputError):
    with pytest.raises(kind) as caught:
        extracted(content)
    return str(caught.value)


def zipped(files, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as packed:
        for name, file in files.items():
            packed.writestr(name, file)
    return content.getvalue()


def renumbered(start):
    return re.sub(rb"#(\d+)", lambda number: b"#%d" % (int(number[1]) + start), GOOD)


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(TEXT.encode("utf-8-sig"), id="byte order mark"),
        pytest.param(TEXT.encode("utf-16"), id="UTF-16"),
        pytest.param(TEXT.encode("utf-16-be"), id="UTF-16 unmarked"),
        pytest.param(GOOD.replace(b"\n", b"\r\n"), id="CRLF"),
        pytest.param(GOOD.replace(b"\n", b"\r"), id="CR"),
        pytest.param(GOOD.replace(b"\n", b""), id="one line"),
        pytest.param(GOOD.replace(b"=", b"= ").replace(b",", b",\n  "), id="wrapped"),
        pytest.param(GOOD.replace(b";\n", b"; /* it's #1=(; */\n"), id="comments"),
        pytest.param(b"\n\n" + GOOD + b"\x1a\0\0", id="padding"),
        pytest.param(re.sub(rb"(?=[;=(,)])(?!;1')", b"/* ; */", GOOD), id="comments anywhere"),
        pytest.param(GOOD.replace(b"\n#30=", b"\nENDSEC;\nDATA('more',('IFC4'));\n#30="), id="two DATA sections"),
        pytest.param(renumbered(2_000_000_000), id="ten-digit ids"),
        pytest.param(GOOD.replace(b"FILE_NAME('", b"FILE_NAME('S\xfcd"), id="file name in Windows-1252"),
        pytest.param(b"\xef\xbb\xbf" + GOOD.replace(b"FILE_NAME('", b"FILE_NAME('S\xfcd"), id="the same after a mark"),
        pytest.param(gzip.compress(GOOD), id="gzip"),
        pytest.param(zipped({"Sued.IFC": GOOD, "__MACOSX/._Sued.IFC": "x", "a.png": "x"}), id="ifcZIP"),
        pytest.param(zipped({"S_d.ifc": GOOD}).replace(b"S_d", b"S\x81d"), id="ifcZIP with a name in code page 437"),
    ],
)
def test_other_ways_to_save_the_same_model(content):
    assert extracted(content) == extracted(GOOD)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        (rb"Sohle S\X2\00FC\X0\d", "Sohle Süd"),
        (rb"S\X2\00fc00DF\X0\ \X\E4 \S\d \S\'3", "Süß ä ä §3"),
        (rb"\X2\D83DDE00\X0\ \X4\0001F600\X0\ x", "😀 😀 x"),
        ("Süd €".encode(), "Süd €"),
        ("Süd €".encode("cp1252"), "Süd €"),
        (rb"C:\temp\\x", r"C:\temp\x"),
        (b"it''s (1; #2=/*", "it's (1; #2=/*"),
        (rb"\PB\P\S\3yta \PA\ \S\3 \PE\\S\@", "Płyta  ³ Р"),
        (b"wrap\r\nped", "wrapped"),
    ],
)
def test_names_come_back_as_they_were_meant(written, name):
    assert extracted(GOOD.replace(b"slab 0", written))["structures"][0]["request"]["name"] == name


@pytest.mark.parametrize("schema", ["IFC4X3", "IFC4X3_ADD1", "IFC4X3_TC1", "IFC4x3_RC4"])
def test_every_name_of_ifc4x3(schema):
    result = extracted(lock(schema="IFC4X3").content().replace(b"IFC4X3_ADD2", schema.encode()))
    assert (result["ifc_schema"], result["structures"]) == ("IFC4X3", extracted(GOOD)["structures"])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" \r\n", "empty"),
        (b"hello", "not an IFC file"),
        (bytes(range(256)), "not an IFC file"),
        (b"%PDF-1.7", "not an IFC file"),
        (b'{"rule_set": "MRZ-2025"}', "JSON"),
        (b'<?xml version="1.0"?><ifcXML/>', "ifcXML"),
        (zipped({"a.ifc": GOOD, "b.ifc": GOOD}), "holds 'a.ifc', 'b.ifc'"),
        (zipped({}), "holds no file"),
        (zipped({"a.ifcxml": "<ifcXML/>"}), "ifcXML"),
        (zipped({"a.ifc": GOOD}, zipfile.ZIP_BZIP2), "Deflate"),
        (zipped({"a.ifc": GOOD})[:-30], "cut off"),
        (re.sub(rb"(?s)(PK\x01\x02..).", b"\\1\xff", zipped({"a.ifc": GOOD})), "damaged"),  # needs ZIP 25.5
        (gzip.compress(GOOD)[:-30], "cut off"),
        (gzip.compress(gzip.compress(GOOD)), "compressed twice"),
        (renumbered(3_000_000_000), "reads none above"),
        (GOOD + GOOD, "several IFC files"),
        (GOOD.replace(b"#9=", b"#8="), "both define #8"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_model_is_named(content, cause):
    assert cause in refusal(content, UnreadableError)


@pytest.mark.parametrize("packed", [gzip.compress(GOOD, mtime=0), zipped({"a.ifc": GOOD})], ids=["gzip", "zip"])
def test_a_damaged_archive_gives_the_model_or_a_refusal(packed):
    for seed in range(1000):
        with suppress(InputError):
            assert StepFile(archive.unpacked(damaged(packed, seed))).text == TEXT


@pytest.mark.parametrize("schema", ["IFC4X1", "IFC4X2"])
def test_forerunners_of_ifc4x3_are_read_and_annotated(schema):
    # Their lists of points may lack the attribute that IFC4X3 has added.
    content = lock(form="triangulated").content().replace(b"'IFC4'", f"'{schema}'".encode())
    content = content.replace(b"=IFCSLAB(", b"=IFCSLABSTANDARDCASE(")
    content = content.replace(b"DATA;", b"DATA;\n#9999=IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.)));")
    result = extracted(content)
    assert (result["ifc_schema"], result["warnings"]) == (schema, [])
    assert result["structures"] == extracted(GOOD)["structures"]
    output, _ = annotated(content, completed(result["structures"][0]))
    assert output.startswith(content[: content.rindex(b"ENDSEC")])


@pytest.mark.parametrize("pack", [gzip.compress, lambda content: zipped({"a.ifc": content})])
def test_limit_is_on_the_unpacked_size(pack, monkeypatch):
    monkeypatch.setattr(archive, "MAX_MODEL_BYTES", len(GOOD))
    assert extracted(pack(GOOD))["structures"]
    assert "Unpacked" in refusal(pack(GOOD + b" "), TooLargeError)


def test_model_with_the_greatest_ids_and_two_sections_takes_its_sets():
    content = renumbered(2**31 - 1 - GOOD.count(b"\n#")).replace(b"DATA;", b"DATA;\nENDSEC;\nDATA;")
    request = completed(extracted(GOOD)["structures"][0])
    output, _ = annotated(content, request)
    assert len(sets_in(output.replace(b"ENDSEC;\nDATA;\nENDSEC;", b"ENDSEC;"))) == 5
    assert annotated(output, request)[0] == output


@pytest.mark.usefixtures("forked")
def test_crash_in_the_geometry_of_one_element_costs_that_element():
    result = extracted(crashing_model())
    assert (skipped(result), len(result["structures"])) == ({"slab 0": "geometry_failed"}, 2)


@pytest.mark.usefixtures("forked")
def test_slow_geometry_costs_that_element_and_its_neighbours_name_it(monkeypatch):
    mesh = Mesher.mesh

    def endless_once(mesher, product, *solids):
        # Only the proper mesh is asked for solids.
        while solids and product.Name == "left 0.2":
            pass
        return mesh(mesher, product, *solids)

    monkeypatch.setattr(Mesher, "mesh", endless_once)
    result = extracted(GOOD, seconds_per_element=1)
    assert skipped(result) == {"left 0.2": "slow_geometry"}
    (structure,) = result["structures"]
    assert [len(wall["lifts"]) for wall in structure["request"]["walls"]] == [1, 2]
    assert [(item["code"], "left 0.2" in item["message"]) for item in structure["warnings"]] == [
        ("neighbour_skipped", True)
    ]


def test_file_cut_off_anywhere_is_refused():
    for length in [*range(14, len(GOOD) - 1, 97), GOOD.rindex(b"ENDSEC"), GOOD.rindex(b"END-ISO")]:
        assert "cut off" in refusal(GOOD[:length], UnreadableError)


@pytest.mark.parametrize(("old", "new"), [("'slab 0'", "'slab 0"), ("BASESLAB.);", "BASESLAB.;"), ("LAB.);", "LAB.)")])
def test_broken_syntax_is_refused_with_its_line(old, new):
    line = TEXT[: TEXT.index(old)].count("\n") + 1
    assert f"damaged at line {line}:" in refusal(TEXT.replace(old, new).encode(), UnreadableError)


@pytest.mark.parametrize("schema", ["AUTOMOTIVE_DESIGN", "IFC2X2_FINAL", "IFC4X4"])
def test_other_schemas_are_refused(schema):
    assert f"has the schema '{schema}'" in refusal(GOOD.replace(b"'IFC4'", f"'{schema}'".encode()))


@pytest.mark.parametrize("unit", [b".AREAUNIT.,.MILLI.", b".LENGTHUNIT.,.MILI."])
def test_length_unit_is_never_assumed(unit):
    assert "length unit" in refusal(lock(unit="mm").content().replace(b".LENGTHUNIT.,.MILLI.", unit))


def test_file_without_a_project_is_refused():
    assert "0 IfcProject" in refusal(re.sub(rb"#\d+=IFCPROJECT.*\n", b"", GOOD))


@pytest.mark.parametrize("lost", ["placement", "corner", "opening"])
def test_element_that_lost_some_of_its_data_is_skipped(lost):
    model = Builder()
    model.slab()
    wall = model.wall()
    entity = {
        "placement": wall.ObjectPlacement.RelativePlacement.Location,
        "corner": wall.Representation.Representations[0].Items[0].SweptArea.OuterCurve.Points[2],
        "opening": model.opening(wall, (5, 6), (0, 4), (3, 4)),
    }[lost]
    result = extracted(re.sub(rb"#%d=.*\n" % entity.id(), b"", model.content()))
    assert (skipped(result), codes(result)) == ({"wall": "damaged"}, {"damaged_file", "elements_not_located"})
    assert f"#{entity.id()}" in result["skipped"][0]["reason"]


def test_decimal_comma_in_a_size_is_not_misread():
    result = extracted(GOOD.replace(b",4.5);", b",4,5);"))
    assert skipped(result)["left 0.1"] == "damaged"


@pytest.mark.parametrize("size", [b"-1.#IND", b"1.#INF", b"nan", b"$", b"'4.5'"])
def test_size_that_is_no_number_never_gives_a_lift(size):
    try:
        assert "left 0.1" in skipped(extracted(GOOD.replace(b",4.5);", b",%s);" % size)))
    except UnreadableError as error:
        assert "damaged" in str(error)  # noqa: PT017


def test_element_with_no_attributes_is_skipped():
    result = extracted(GOOD.replace(b"DATA;", b"DATA;\n#9999=IFCWALL();"))
    assert (len(result["structures"]), skipped(result)) == (1, {None: "bad_global_id"})


def test_unknown_entity_elsewhere_costs_only_a_warning():
    result = extracted(GOOD.replace(b"DATA;", b"DATA;\n#9999=IFCGADGET('x');"))
    assert result["structures"] == extracted(GOOD)["structures"]
    assert "IFCGADGET" in result["warnings"][0]["message"]


@pytest.mark.parametrize(("value", "text"), [(2, "2.0"), (0.25, "0.25"), (1e-7, "1.E-07"), (1.5e20, "1.5E+20")])
def test_reals_are_written_with_a_point(value, text):
    assert real_literal(value) == text
