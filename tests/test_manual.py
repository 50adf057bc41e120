"""What the pages on designs and on the code show and say holds for the code."""

import inspect
import json
import re
from pathlib import Path

import msgspec
import pytest

import zwang
from zwang.massive.editions.mrz2025.chapter2 import equations

ROOT = Path(__file__).parents[1]


def text_of(page):
    return (ROOT / "docs" / page).read_text(encoding="utf-8")


def snippets_of(page):
    """A snippet is an object, or one field of an object."""
    blocks = re.findall(r"^```json\n(.*?)^```", text_of(page), re.M | re.S)
    return [json.loads(block if block.startswith("{") else f"{{{block}}}") for block in blocks]


@pytest.fixture
def lock():
    return json.loads((ROOT / "examples/lock-with-culverts.json").read_text(encoding="utf-8"))


def faces(request):
    result = zwang.design(request)
    return {(face.member, face.zone, face.direction): face for face in [*result.results, *result.details]}


def test_snippets_of_a_structure(lock):
    named, origin, mirror, lift, recess, cases = snippets_of("design.md")
    lock |= named | {"concrete": None}
    west = lock["walls"][0]
    west |= {"lifts": [lift, *west["lifts"][1:]], "recesses": [recess]}
    west["reinforcement"] = {"cover_mm": 70}
    assert origin in msgspec.to_builtins(zwang.design(lock, origins=True).origins[1].faces[0].inputs)
    found = faces(lock | cases | {"walls": [west, mirror]})
    assert found["1", "recess", "longitudinal"].recess.remaining_thickness_m == pytest.approx(2.2 - 0.5)
    assert found["east/1", "right_leg", "longitudinal"].surface_cm2_per_m == pytest.approx(18)  # 0.1 % of 1.8 m
    assert found["3", "sides", "longitudinal"].placing_case == "winter"


def test_snippets_of_bars(lock):
    planned, load, provided = snippets_of("bars.md")
    lock |= planned
    lock["walls"][0]["reinforcement"] = {"faces": [load, provided]}
    found = faces(lock)
    assert [found["floor", "top", way].axis_distance_mm for way in ("longitudinal", "transverse")] == [72.5, 97.5]
    assert found["1", "left_leg", "vertical"].governs == "load"
    assert found["5", "crown", "longitudinal"].bar_diameter_mm == 28
    assert len(found["5", "top_chord", "longitudinal"].check.layers) == 2


def test_architecture_shows_a_real_formula():
    (shown,) = re.findall(r"^```python\n(.*?)^```", text_of("architecture.md"), re.M | re.S)
    assert shown in inspect.getsource(equations)


def test_links_of_the_contributing_guide_lead_somewhere():
    targets = re.findall(r"\]\(([^)#]+)", text_of("../CONTRIBUTING.md"))
    assert targets
    assert [target for target in targets if not (ROOT / target).exists()] == []


def test_tables_of_warnings_name_real_ones():
    named = re.findall(r"(?:^\| |\| |, )`([a-z_]+)`(?= \||, `)", text_of("warnings.md"), re.M)
    listed = text_of("codes.md")
    assert len(named) > 20
    assert [code for code in named if f"| `{code}` |" not in listed] == []


def test_the_answer_in_the_readme_is_part_of_the_real_one(lock):
    def assert_shown(shown, real):
        if isinstance(shown, dict):
            for name, value in shown.items():
                assert_shown(value, getattr(real, name))
        elif isinstance(shown, list):
            assert_shown(shown[0], real[0])
        else:
            assert shown == (round(real, 2) if isinstance(real, float) else real)

    (answer,) = snippets_of("../README.md")
    assert_shown(answer, zwang.design(lock))
