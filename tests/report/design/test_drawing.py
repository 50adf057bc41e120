import re
from itertools import combinations, product
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.massive.structures import CASES, MFZ, example
from tests.report import structures
from tests.report.structures import HOSTILE, named, pier, request_of, wide_lock
from zwang.report.design.designed import designed
from zwang.report.design.drawing import design_drawing
from zwang.report.design.section.view import WIDTH, Frame

NAMESPACE = "{http://www.w3.org/2000/svg}"
SECTIONS = {case: example(case) for case in CASES} | {
    "pier": pier(2),
    "twenty lifts": pier(20),
    "forty metres": wide_lock(),
    "everything": structures.with_everything(),
    "crowded": structures.crowded_chamber(),
    "culverts": example("lock-with-culverts"),
    "refurbished": structures.refurbished(),
    "sixty lifts": wide_lock(20),
}


def drawn(request, language="en", **options):
    return ElementTree.fromstring(design_drawing(request_of(request), language, **options).content)


def boxes(element, kind, down=0.0):
    """On the sheet, but for those in the key."""
    if shift := re.match(r"translate\(0 (\S+)\)", element.get("transform", "")):
        down += float(shift[1])
    if element.get("class") == kind:
        x, y, width, height = (float(element.get(key, 0)) for key in ("x", "y", "width", "height"))
        return [Frame(x, y + down, x + width, y + down + height)]
    return [box for child in element if child.get("class") != "key" for box in boxes(child, kind, down)]


def overlap(one, other):
    return one.left < other.right and other.left < one.right and one.top < other.bottom and other.top < one.bottom


def axis_level(picture):
    """In pixels above the lowest member's underside."""
    axis = next(line for line in picture.iter(f"{NAMESPACE}line") if line.get("stroke-dasharray", "").startswith("12"))
    return -float(axis.get("y1"))


def texts(picture):
    return ["".join(text.itertext()) for text in picture.iter(f"{NAMESPACE}text")]


def test_the_section_is_to_scale():
    picture = drawn(example())
    slab, *lifts = boxes(picture, "member")
    scale = (slab.right - slab.left) / 21.5

    def in_metres(box):
        return [
            v / scale
            for v in (box.left - slab.left, slab.bottom - box.bottom, box.right - box.left, box.bottom - box.top)
        ]

    assert in_metres(lifts[0]) == pytest.approx([1.5, 3, 3, 4.5], abs=0.002)
    assert in_metres(lifts[5]) == pytest.approx([17, 12, 2, 3.5], abs=0.002)
    assert axis_level(picture) / scale == pytest.approx(650.375 / 128, abs=0.002)
    assert {"21.50", "12.50", "zu = 5.08", "hG = 15.50", "top chord"} <= set(texts(picture))


@pytest.mark.parametrize(("name", "language"), list(product(SECTIONS, ["en", "de"])))
def test_every_member_has_its_size_and_steel_and_nothing_overlaps(name, language):
    picture = drawn(SECTIONS[name], language, table=False)
    members, labels, found = boxes(picture, "member"), boxes(picture, "label"), texts(picture)
    own = [text.partition(" · ")[0] for text in found if re.fullmatch(r"\d+ · .* · \S+ × \S+ m", text)]
    twins = [text for text in found if re.match(r"(also|ebenso|mirrored:|gespiegelt:) ", text)]
    shared = [number for text in twins for number in re.findall(r"\d+", text.partition(" · ")[0])]
    assert sorted(map(int, own + shared)) == [part.number for part in designed(request_of(SECTIONS[name]), "en").parts]
    assert not any(text in ("Governs", "Maßgebend") for text in found)
    height = float(picture.get("height"))
    assert all(box.left > 0 and box.right < WIDTH and box.top > 0 and box.bottom < height for box in members + labels)
    assert not any(overlap(one, other) for one, other in [*combinations(labels, 2), *product(labels, members)])


def test_walls_that_differ_in_their_steel_alone_have_labels_of_their_own():
    found = " | ".join(texts(drawn(structures.crowded_chamber(), table=False)))
    # The right wall is cast in winter from its third lift on.
    assert "8 · L5 · 2.50 × 4.00 m | longitudinal | 26.31 | Ø25/175, η = 0.94 | top chord | 35.52" in found
    assert "15 · R5 · 2.50 × 4.00 m | longitudinal | 30.20 | Ø25/150, η = 0.93 | top chord | 37.42" in found
    assert "Detail: no. 2–8, 16" in found


def test_culverts_are_holes_and_a_chord_has_its_depth():
    picture = drawn(example("lock-with-culverts"))
    slab, left_leg, right_leg, *_, top = boxes(picture, "member")
    scale = slab.width / 26.5
    edges = [(x - slab.left) / scale for x in (left_leg.right, right_leg.left, right_leg.right)]
    assert edges == pytest.approx([1.8, 4.8, 7], abs=0.002)
    assert len(boxes(picture, "culvert")) == 2
    of_wall = [box for box in boxes(picture, "chord") if box.left == top.left]
    assert sum(box.height for box in of_wall) / scale == pytest.approx(4, abs=0.002)
    labels = {"left leg, longitudinal", "soffit, transverse", "crown, longitudinal", "mirrored: 7 · east/1"}
    assert labels <= set(texts(picture))


def test_existing_parts_are_hatched_and_a_recess_lies_on_its_side():
    picture = drawn(structures.refurbished(), table=False)
    assert len(boxes(picture, "existing")) == 5, "the floor and four legs"
    slab, recesses = boxes(picture, "member")[0], boxes(picture, "recess")[:8]
    spans = {tuple(round((x - slab.left) / slab.width * 26.5, 1) for x in (box.left, box.right)) for box in recesses}
    assert spans == {(6.4, 7.0), (19.5, 20.1)}
    assert any(re.fullmatch(r"Ø\d+/\d+ \+ Ø\d+/\d+", text) for text in texts(picture))


def test_height_that_only_the_overrides_give_lies_below_the_members():
    request = structures.on_existing_base()
    picture = drawn(request)
    (base,), lifts = boxes(picture, "unmodelled"), boxes(picture, "member")
    assert (base.top, base.height) == pytest.approx((lifts[0].bottom, 2 * lifts[0].height), abs=0.05)
    assert axis_level(picture) == 0
    assert "hG = 15.00" in texts(picture)
    picture = drawn(request | {"section": {"height_m": 15}})
    assert not boxes(picture, "unmodelled")
    assert "hG = 15.00" not in texts(picture)
    assert "the given h" in " ".join(texts(picture))


def test_lifts_too_low_for_their_figures_share_one():
    assert "20 × 0.80" in texts(drawn(wide_lock(20), table=False))


def test_tension_chords_only_where_there_is_late_restraint():
    def chords(request):
        return sum(rect.get("class") == "chord" for rect in drawn(request).iter(f"{NAMESPACE}rect"))

    assert [chords(request) for request in (example(), example("slab-only"), pier(2), example(**MFZ))] == [3, 2, 2, 0]


def test_what_limits_the_result_is_on_the_drawing():
    assert "MFZ-2011 ist NICHT VERIFIZIERT: ohne Textvorlage rekonstruiert" in texts(drawn(example(**MFZ), "de"))
    found = texts(drawn(structures.with_everything()))
    assert {"Out of the scope of the rules: no. 4", "The provided reinforcement FAILS"} <= set(found)
    assert any(text.startswith("DOUBT · No. 4: Only 0.7 m of wall remains") for text in found)
    assert "Ø25/196.4, η = 1.01" in texts(drawn(structures.barely_failing(), table=False))


def test_a_callers_text_stays_text():
    picture = drawn(named([*HOSTILE, "水闸", "nul\0"]))
    for number, text in enumerate([*HOSTILE, "水闸", "nul\ufffd"], 1):
        assert f"{number} · Lift {text}" in texts(picture)
    tags = {element.tag.removeprefix(NAMESPACE) for element in picture.iter()}
    assert tags <= {"svg", "title", "g", "rect", "line", "circle", "text", "tspan", "polyline"}


def test_the_drawing_in_the_docs_is_current():
    committed = Path(__file__).parents[3] / "docs" / "lock-chamber.svg"
    current = design_drawing(request_of(example("lock-with-culverts", strict=True)), table=False).content
    advice = "save /design/drawing?table=false of examples/lock-with-culverts.json there"
    old, new = (
        re.split(rb'(?<=[", ])(\d+(?:\.\d+)?)(?=[", ][^<>]*>)', svg) for svg in (committed.read_bytes(), current)
    )
    assert old[::2] == new[::2], advice
    # Python 3.12 adds floats more exactly, which can tip the last digit of a coordinate.
    assert list(map(float, old[1::2])) == pytest.approx(list(map(float, new[1::2])), abs=0.011), advice
