"""The whole lock, and short ways to vary and design it."""

import msgspec
import pytest

from tests.massive.structures import example
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet
from zwang.massive.blocks.adopt import adopt_blocks
from zwang.massive.blocks.design import design_blocks
from zwang.massive.blocks.schema.request import BlocksRequest

ORDERS = {"F": "free_standing", "A": "against_previous", "I": "infill"}


def lock(**changes):
    return example("whole-lock", **changes)


def raft(orders="FA", **changes):
    """Blocks of 20 m of a slab alone, 10 m by 2 m in C25/30. So I = 6.667 m⁴ and E = 31000 MPa."""
    blocks = [
        {"id": f"b{n}", "section": "raft", "from_m": 20 * n, "to_m": 20 * n + 20, "pour_sequence": ORDERS[order]}
        for n, order in enumerate(orders)
    ]
    section = {"id": "raft", "slab": {"id": "slab", "thickness_m": 2, "width_m": 10}}
    return lock(sections=[section], blocks=blocks, settlement=None, late_restraint=None) | changes


def trough(pairs, resolution=0.1):
    return {"resolution_mm": resolution, "points": [{"station_m": x, "settlement_mm": s} for x, s in pairs]}


def moments(pairs):
    return {"moments": [{"station_m": x, "moment_mnm": m} for x, m in pairs]}


def whole(request, origins=False, **sheet):
    result = design_blocks(convert(BlocksRequest, request), Worksheet(**sheet), origins=origins)
    return msgspec.json.decode(msgspec.json.encode(result))


def refused(request, **sheet):
    with pytest.raises(InputError) as refusal:
        whole(request, **sheet)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}


def warned(request, code):
    return [(each["pointer"], each["blocks"]) for each in whole(request)["warnings"] if each["code"] == code]


def adopted_blocks(request, **ways):
    return msgspec.json.decode(msgspec.json.encode(adopt_blocks(convert(BlocksRequest, request), **ways)))
