"""Adopting the proposals of a whole structure."""

from itertools import count

import msgspec
import pytest

from tests.massive.blocks.locks import lock, raft, whole
from tests.massive.structures import face, layer
from zwang.core import progress
from zwang.core.decoding import convert
from zwang.core.errors import InputError, TooLargeError
from zwang.massive.blocks.adopt import adopt_blocks
from zwang.massive.blocks.schema.request import BlocksRequest


def adopted(request, **options):
    return msgspec.json.decode(msgspec.json.encode(adopt_blocks(convert(BlocksRequest, request), **options)))


def faces(answer):
    return [row for block in answer["blocks"] for row in block["result"]["results"] + block["result"]["details"]]


def test_the_lock_passes_with_each_blocks_own_proposals_and_its_sections_untouched(client):
    request = client.post("/design/blocks/adopt", json=lock()).json()
    before, after = whole(lock()), whole(request)
    assert (before["passed"], after["passed"]) == (None, True)
    assert [row["check"]["provided_cm2_per_m"] for row in faces(after)] == pytest.approx(
        [row["proposal"]["area_cm2_per_m"] for row in faces(before)]
    )
    assert request | {"blocks": None} == lock(blocks=None)
    assert adopted(request) == request


def test_one_spacing_is_one_for_all_blocks():
    request = raft()
    request["blocks"][1]["crack_width_limit_mm"] = 0.12
    answer = whole(adopted(request, one_spacing=True))
    assert answer["passed"]
    assert len({row["check"]["layers"][0]["bar_spacing_mm"] for row in faces(answer)}) == 1
    for block, spacing in zip(request["blocks"], (100, 150), strict=True):
        block["bar_options"] = {"bar_spacings_mm": [spacing]}
    with pytest.raises(InputError, match="no spacing in common"):
        adopted(request, one_spacing=True)


def test_the_common_spacing_is_the_lightest_over_the_lengths_of_the_blocks():
    def with_joint_at(station, spacings):
        request = raft(bar_options={"bar_spacings_mm": spacings})
        request["sections"][0]["slab"] |= {"pour_length_m": 5, "pour_sequence": "against_previous"}
        request["blocks"][0] |= {"to_m": station, "crack_width_limit_mm": 0.15}
        request["blocks"][1] |= {"from_m": station, "to_m": 100, "crack_width_limit_mm": 0.3}
        return request

    spacings, chosen = [100, 110, 125, 140], []
    for station in (5, 95):
        lightest = min(spacings, key=lambda spacing: whole(with_joint_at(station, [spacing]))["bars_t"])
        answer = whole(adopted(with_joint_at(station, spacings), one_spacing=True))
        assert {row["check"]["layers"][0]["bar_spacing_mm"] for row in faces(answer)} == {lightest}
        chosen.append(lightest)
    assert chosen[0] != chosen[1]


def test_bars_that_pass_stay_and_those_that_fail_go_wherever_they_were_stated():
    request = raft("FAA")
    request["reinforcement"]["provided"] = [layer(12, 300)]
    request["blocks"][1]["reinforcement"] = {"provided": [layer(32, 100)]}
    request["blocks"][2]["members"] = [{"id": "slab", "reinforcement": {"cover_mm": 80, "provided": [layer(10, 300)]}}]
    result = adopted(request)
    assert result["blocks"][1] == request["blocks"][1]
    answer = whole(result)
    assert answer["passed"]
    check = face(answer["blocks"][2]["result"], "slab", "top")["check"]
    assert check["axis_distance_mm"] == 80 + check["bar_diameter_mm"] / 2


def test_recesses_layers_and_a_table_come_through():
    request = lock(settlement={"resolution_mm": 0.1, "table": "x;s [mm]\n0;1\n90;9\n190;2"})
    del request["reinforcement"]["faces"], request["blocks"][3:]
    request["sections"][1]["walls"][0]["recesses"] = [{"id": "ladder", "depth_m": 0.5}]
    request["sections"][0]["walls"][0]["lifts"][0]["recesses"] = [{"id": "gate", "depth_m": 2}]
    result = adopted(request)
    assert whole(result)["passed"]
    assert (result["sections"], result["settlement"]) == (request["sections"], request["settlement"])


def test_a_block_that_no_bars_can_serve_is_named():
    request = raft()
    request["blocks"][1] |= {"bar_options": {"bar_diameters_mm": [8]}}
    with pytest.raises(InputError) as refusal:
        adopted(request)
    assert {fault.pointer for fault in refusal.value.faults} == {"/sections/0/slab"}
    assert all(fault.detail.endswith('Blocks concerned: "b1".') for fault in refusal.value.faults)


def test_spacings_that_cannot_be_tried_in_time_are_refused_after_the_first_block(monkeypatch):
    monkeypatch.setattr(progress, "process_time", count().__next__)
    with progress.stopped_after(3), pytest.raises(TooLargeError, match=r"about 6 s more.*fewer spacings"):
        adopted(lock(), one_spacing=True)
