"""Measures the runs of an answer against the design, by geometry alone. Lengths are in millimetres."""

from dataclasses import dataclass
from functools import cached_property
from math import pi

import msgspec
import numpy as np
from shapely import STRtree, box, covers, union_all

import zwang
from zwang.core.decoding import convert
from zwang.core.worksheet import Worksheet
from zwang.massive.blocks.design import design_whole
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.design import design_structure
from zwang.massive.schema.request import DesignRequest

AXES = {"longitudinal": 0, "transverse": 1, "vertical": 2}


@dataclass
class Length:
    """A block, or the whole of a single structure."""

    start: float
    end: float
    designed: object
    offset: float = 0
    level: float = 0

    def solids(self, member):
        levels = [self.level + 1000 * level for level in (member.bottom_m, member.top_m)]
        return [
            np.array([(self.start, self.end), self.offset + 1000 * np.array(span), levels]) for span in member.solids
        ]

    def recesses(self):
        for lift in self.designed.structure.new_members:
            for one in (one for one in lift.recesses if None not in (one.side, one.station_m, one.length_m)):
                middle = 1000 * one.station_m + (0 if self.start <= 1000 * one.station_m <= self.end else self.start)
                left = lift.left_m if one.side == "left" else lift.right_m - one.depth_m
                room = [(-one.length_m / 2, one.length_m / 2), (left, left + one.depth_m), (one.bottom_m, one.top_m)]
                yield lift, one, 1000 * np.array(room) + [[middle], [self.offset], [self.level]]


class Cage:
    """Every single bar of a request, by station, offset and level."""

    def __init__(self, request, **options):
        self.jumps = []
        if "blocks" in request:
            self.result = zwang.design_blocks_bars(request, **options)
            whole = design_whole(convert(BlocksRequest, request), Worksheet())
            lengths = {
                one.id: Length(
                    1000 * one.placed.block.from_m,
                    1000 * one.placed.block.to_m,
                    one.designed,
                    1000 * one.placed.offset_m,
                    1000 * one.placed.level_m,
                )
                for one in whole.blocks
            }
            self.lengths, middle = list(lengths.values()), 0
            self.jumps = [
                (lengths[one.block.id], one) for jump in whole.jumps for one in jump.faces if one.has_own_bars
            ]
        else:
            designed = design_structure(convert(DesignRequest, request), Worksheet())
            middle = 500 * (designed.structure.total_length_m or designed.structure.longest_pour_m)
            self.result, self.lengths = zwang.design_bars(request, **options), [Length(0, 2 * middle, designed)]
        runs = self.result.runs
        start, end, step = (
            np.array([msgspec.structs.astuple(getattr(run, name)) for run in runs]) * [1000, -1000, 1000]
            for name in ("start", "end", "step")
        )
        self.run = np.repeat(np.arange(len(runs)), [run.count for run in runs])
        shifts = step[self.run] * np.concatenate([np.arange(run.count) for run in runs])[:, None] + [middle, 0, 0]
        self.low, self.high = np.minimum(start, end)[self.run] + shifts, np.maximum(start, end)[self.run] + shifts
        self.axis = np.argmax(self.high - self.low, axis=1)
        self.radius = np.array([run.bar_diameter_mm / 2 for run in runs])[self.run]

    @property
    def codes(self):
        return {warning.code for warning in self.result.warnings}

    @cached_property
    def bodies(self):
        """The corners of the square prism around each bar."""
        grown = self.radius[:, None] * (np.arange(3) != self.axis[:, None])
        return self.low - grown, self.high + grown

    def meetings(self):
        """The pairs of bars that run through each other."""
        low, high = self.bodies[0] + 0.01, self.bodies[1] - 0.01
        found = []
        for axis in range(3):
            u, v = (other for other in range(3) if other != axis)
            for start in np.arange(low[:, 0].min(), high[:, 0].max(), 3000):
                near = np.flatnonzero((low[:, 0] < start + 3000) & (high[:, 0] > start))
                own, seen = near[self.axis[near] == axis], box(low[near, u], low[near, v], high[near, u], high[near, v])
                first, second = STRtree(seen).query(seen[self.axis[near] == axis])
                first, second = own[first], near[second]
                meet = (
                    (first != second)
                    & (low[first, axis] < high[second, axis])
                    & (high[first, axis] > low[second, axis])
                )
                found += zip(first[meet], second[meet], strict=True)
        return [(self.result.runs[self.run[one]], self.result.runs[self.run[other]]) for one, other in found[:3]]

    def outside(self, cover):
        """The runs that come nearer than this to anything but new concrete."""
        low, high = self.bodies[0] - cover + 0.6, self.bodies[1] + cover - 0.6
        out = (low[:, 0] < self.lengths[0].start) | (high[:, 0] > self.lengths[-1].end)
        for length in self.lengths:
            solids = [solid for member in length.designed.structure.new_members for solid in length.solids(member)]
            outline = union_all([box(*solid[1:].T.ravel()) for solid in solids], grid_size=0.01)
            own = np.flatnonzero((low[:, 0] < length.end) & (high[:, 0] > length.start))
            out[own] |= ~covers(outline, box(low[own, 1], low[own, 2], high[own, 1], high[own, 2]))
            for _, _, room in length.recesses():
                out |= ((low < room[:, 1]) & (high > room[:, 0])).all(axis=1)
        return [self.result.runs[number] for number in np.unique(self.run[out])[:3]]

    def steel(self, room, axis, cuts, f_ctm):
        """mm² through each cut of the room. A bar counts in full from l_bd of eq. 2.1 on, or up to a free end."""
        others = [other for other in range(3) if other != axis]
        own = (self.axis == axis) & ((self.low >= room[:, 0]) & (self.low < room[:, 1]))[:, others].all(axis=1)
        cuts, radius = np.array(cuts)[:, None], self.radius[own]
        inside = np.minimum(cuts - self.low[own, axis], self.high[own, axis] - cuts)
        return (np.clip(inside / (200 * radius / f_ctm), 0, 1) * pi * radius**2).sum(axis=1)


def rooms_of(length, face):
    """Where the bars of a face lie: each a box behind a surface, with the axis that is square to it."""
    member, zone = face.need.member, face.key.zone
    depth = face.check.layers[-1].axis_distance_mm + 110
    solids = length.solids(member)
    legs = {"left_leg": solids[:1], "right_leg": solids[-1:]}

    def behind(solid, normal, end, offsets=None):
        room = solid.astype(float)
        room[normal, 1 - end] = room[normal, end] + (-depth if end else depth)
        if offsets:
            room[1] = length.offset + 1000 * np.array(offsets)
        return room, normal

    if zone in ("sides", "top_chord", "bottom_chord", "shoring_side", *legs):
        sides = [(solid, end) for solid in legs.get(zone, solids) for end in (0, 1)]
        if shoring := member.shoring:
            # The seeded walls against shoring stand at an edge of the section, and a mirror image at the other.
            outer = solids[-1][1, 1] if member.mirrored else solids[0][1, 0]
            shored = [(solid, end) for solid, end in sides if solid[1, end] == outer]
            if zone == "shoring_side":
                sides = [] if shoring.method == "bars_in_tolerance_zone" else shored
            elif shoring.cover_mm and face.key.direction == "longitudinal":
                sides = [(solid, end) for solid, end in sides if solid[1, end] != outer]
            depth += shoring.cover_mm or 0
        return [behind(solid, 1, end) for solid, end in sides]
    if zone == "soffit":
        members = length.designed.structure.members
        (_, opens), (closes, _) = members[members.index(member) - 1].solids
        spans = [(max(left, opens), min(right, closes)) for left, right in member.solids]
        return [behind(solids[0], 2, 0, span) for span in spans if span[0] < span[1]]
    level = {"top": [1], "bottom": [0], "faces": [0, 1], "crown": [1], "ledge": [1], "underside": [0]}
    spans = {"ledge": member.ledge, "underside": member.underside}.get(zone, member.solids)
    return [behind(solids[0], 2, end, span) for end in level.get(zone, ()) for span in spans]
