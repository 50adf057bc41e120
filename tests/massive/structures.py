"""The example structures, and short ways to vary and design them."""

import json
from pathlib import Path

import msgspec
import pytest

from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet
from zwang.massive.adopt import adopt
from zwang.massive.design import design
from zwang.massive.schema.request import DesignRequest

EXAMPLES = Path(__file__).parents[2] / "examples"
CASES = ["lock-chamber", "saving-basin", "slab-only"]
MFZ = {"rule_set": "MFZ-2011", "mfz": {"strength_factor": 1.0, "season_factor": 0.9}}


def example(name="lock-chamber", /, **changes):
    """Without `strict`, as the worked cases are."""
    request = json.loads((EXAMPLES / f"{name}.json").read_bytes())
    return {name: value for name, value in request.items() if name != "strict"} | changes


def designed(request, trace=False, origins=False):
    result = design(convert(DesignRequest, request), Worksheet(trace=trace), origins=origins)
    return msgspec.json.decode(msgspec.json.encode(result))


def face(answer, member, zone, direction="longitudinal"):

    (row,) = (
        row for row in rows(answer) if (row["member"], row["zone"], row["direction"]) == (member, zone, direction)
    )
    return row


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def faults(request):
    with pytest.raises(InputError) as refusal:
        designed(request)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}


def pier(**changes):
    """Two lifts of 2 m by 4 m on rock, so that the centroid is at 4 m."""
    lifts = [{"id": name, "thickness_m": 2, "height_m": 4, "pour_length_m": 20} for name in ("foot", "head")]
    return example(slab=None, walls=[{"id": "pier", "lifts": lifts}], foundation={"full_restraint": True}) | {
        "late_restraint": {"summer_gradient_k": 6, "winter_gradient_k": 10},
        **changes,
    }


def layer(diameter, spacing, **more):
    return {"bar_diameter_mm": diameter, "bar_spacing_mm": spacing, **more}


def given(name, /, **changes):
    """A request as an office wrote it."""
    return json.loads((Path(__file__).parent / "inputs" / f"{name}.json").read_bytes()) | changes


def rows(answer):
    return answer["results"] + answer["details"]


def warning(answer, code):
    (found,) = (note for note in answer["warnings"] if note["code"] == code)
    return found


def adopted(request, **options):
    return msgspec.to_builtins(adopt(convert(DesignRequest, request), **options))
