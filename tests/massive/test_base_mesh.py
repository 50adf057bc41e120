"""Additional bars in a layer, and one grid of base bars over a structure."""

from collections import defaultdict
from math import pi

import pytest

from tests.massive.blocks.chance import real_whole
from tests.massive.blocks.locks import adopted_blocks, lock, whole
from tests.massive.structures import adopted, codes, designed, example, face, faults, layer, rows, warning
from tests.massive.studies.chance import real_structure
from zwang.core.errors import InputError

WITHIN = {"top_chord": "sides", "bottom_chord": "sides", "recess": "sides", "left_leg": "sides", "right_leg": "sides"}


def slab_with(*provided, **position):
    bars = {"bar_diameter_mm": 25, "provided": provided, **(position or {"axis_distance_mm": 80})}
    return example("slab-only", reinforcement=bars)


def top_check(request):
    return face(designed(request), "apron", "top")["check"]


def test_additional_bars_count_with_the_equivalent_diameter():
    """EN 1992-1-1 eq. 7.12 for two Ø20 and one Ø25 in 400 mm."""
    check = top_check(slab_with(layer(20, 200, additional=layer(25, 400))))
    diameter = (2 * 20**2 + 25**2) / (2 * 20 + 25)
    assert check["provided_cm2_per_m"] == pytest.approx(pi / 4 * (2 * 20**2 + 25**2) / 40)
    assert check["bar_diameter_mm"] == pytest.approx(diameter)
    assert check["required_cm2_per_m"] == pytest.approx(
        top_check(slab_with(layer(diameter, 100)))["required_cm2_per_m"]
    )


def test_equal_bars_in_every_gap_are_a_layer_at_half_the_spacing():
    both, plain = top_check(slab_with(layer(20, 300, additional=layer(20, 300)))), top_check(slab_with(layer(20, 150)))
    assert both | {"layers": 0} == pytest.approx(plain | {"layers": 0})
    assert "wide_bar_spacing" not in codes(designed(slab_with(layer(20, 300, additional=layer(20, 300)))))
    for base, more in (((20, 300), (20, 600)), ((40, 300), (6, 300)), ((12, 250), (50, 500))):
        assert "wide_bar_spacing" in codes(designed(slab_with(layer(*base, additional=layer(*more)))))


def test_the_thicker_bars_keep_the_cover_and_push_the_inner_layer_in():
    inner = [{"direction": "transverse", "layer": "inner"}]
    answer = designed(slab_with(layer(20, 200, additional=layer(32, 400)), cover_mm=60, faces=inner))
    depths = [face(answer, "apron", "top", way)["check"]["axis_distance_mm"] for way in ("longitudinal", "transverse")]
    assert depths == [60 + 16, 60 + 32 + 16]


def test_additional_bars_must_fit_into_the_gaps():
    (detail,) = faults(slab_with(layer(20, 200, additional=layer(20, 300)))).values()
    assert "200 or 400" in detail
    assert "touch" in str(faults(slab_with(layer(32, 60, additional=layer(32, 120)))))
    too_close = designed(slab_with(layer(25, 90, additional=layer(20, 180))))
    assert "at least 95 mm" in warning(too_close, "bars_too_close")["message"]


def test_the_whole_lock_passes_on_one_grid_with_less_steel():
    meshed, default = (whole(adopted_blocks(lock(), **ways)) for ways in ({"base_mesh": True}, {}))
    assert meshed["passed"] is True
    assert meshed["bars_t"] <= 0.93 * default["bars_t"]
    strict = whole(adopted_blocks(lock(strict=True), base_mesh=True))
    assert (strict["passed"], {one["weight"] for one in strict["warnings"]}) == (True, {"note"})


def assert_is_one_mesh(parts, least_spacing):
    """`parts` are pairs of a section's id and a face."""
    bases, grids = defaultdict(set), set()
    for section, row in parts:
        base = row["check"]["layers"][0]
        grids.add(base["bar_spacing_mm"])
        zone = "bottom" if row["zone"] == "joint" else WITHIN.get(row["zone"], row["zone"])
        bases[section, row["member"], zone, row.get("direction", "longitudinal")].add(base["bar_diameter_mm"])
        assert "additional" not in base or base["bar_spacing_mm"] >= 2 * least_spacing
    assert len(grids) == 1
    assert {len(own) for own in bases.values()} == {1}


def least_spacing(request):
    return min((request.get("bar_options") or {}).get("bar_spacings_mm") or [100])


def test_seeded_structures_pass_on_one_grid():
    passed = 0
    for seed in range(60):
        request = real_structure(seed) | {"strict": seed % 2 == 0}
        try:
            plain = designed(adopted(request))
        except InputError:
            continue
        answer = designed(adopted(request, base_mesh=True))
        assert_is_one_mesh([("", row) for row in rows(answer)], least_spacing(request))
        assert answer["passed"] is plain["passed"] or answer["passed"], seed
        passed += answer["passed"] is True
    assert passed > 25


def test_seeded_wholes_have_the_same_base_bars_in_all_blocks_of_a_section_and_at_their_jumps():
    passed = jumps = 0
    for seed in range(45):
        request = real_whole(seed)
        last, sections = request["blocks"][-1], [one | {"level_m": 0} for one in request["sections"]]
        raised = next(one for one in sections if one["id"] == last["section"]) | {"id": "raised", "level_m": 0.5}
        request["sections"], last["section"] = [*sections, raised], "raised"
        try:
            adopted_blocks(request)
        except InputError:
            continue
        answer = whole(adopted_blocks(request, base_mesh=True))
        sections = {block["id"]: block["section"] for block in answer["blocks"]}
        parts = [(block["section"], row) for block in answer["blocks"] for row in rows(block["result"])]
        at_jumps = [row for jump in answer["jumps"] for row in jump["faces"]]
        assert_is_one_mesh(parts + [(sections[row["block"]], row) for row in at_jumps], least_spacing(request))
        assert all(row["check"]["passed"] for row in at_jumps)
        passed, jumps = passed + (answer["passed"] is True), jumps + len(answer["jumps"])
    assert min(passed, jumps) > 10


def test_a_recess_gets_more_bars_only_in_the_lifts_that_fall_short():
    request = example("lock-with-culverts")
    request["walls"][0]["recesses"] = [{"id": "ladder", "depth_m": 0.4, "side": "left", "in_tension_chord": False}]
    answer = designed(adopted(request, base_mesh=True))
    same = set()
    for lift in "2345":
        behind, around = (face(answer, lift, zone)["check"] for zone in ("recess", "sides"))
        assert behind["provided_cm2_per_m"] >= around["provided_cm2_per_m"]
        same.add(behind["layers"] == around["layers"])
    assert same == {True, False}


def test_a_mesh_replaces_the_bars_that_were_there():
    drawn = adopted_blocks(lock(strict=True))
    drawn["reinforcement"]["provided"] = [layer(12, 250)]
    answers = [whole(adopted_blocks(one, base_mesh=True, grid_mm=250)) for one in (drawn, lock(strict=True))]
    assert [(one["passed"], one["bars_t"]) for one in answers] == [(True, answers[1]["bars_t"])] * 2


@pytest.mark.parametrize(
    ("query", "pointer"),
    [
        ("grid_mm=200", "?grid_mm"),
        ("base_mesh=true&grid_mm=60", "?grid_mm"),
        ("base_mesh=true&one_spacing=true", "?one_spacing"),
        ("base_mesh=true&grid_mm=600", "?grid_mm"),
    ],
)
@pytest.mark.parametrize(("path", "name"), [("/design/adopt", "lock-chamber"), ("/design/blocks/adopt", "whole-lock")])
def test_a_mesh_that_cannot_be_is_refused(client, path, name, query, pointer):
    request = example(name, bar_options={"bar_diameters_mm": [12, 16, 20]})
    assert [one["pointer"] for one in client.post(f"{path}?{query}", json=request).json()["errors"]] == [pointer]
