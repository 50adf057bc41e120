"""Where along a whole structure its faces have additional bars."""

from collections.abc import Iterator
from typing import NamedTuple

from zwang.massive.blocks.model import DesignedBlock
from zwang.massive.geometry import TOLERANCE_M, station_in
from zwang.massive.model import FaceDesign
from zwang.report.blocks.jumps import AtJump
from zwang.report.blocks.whole import Whole
from zwang.report.design.designed import Part, fails, has_additional


class BarStretch(NamedTuple):
    """`face` has all the bars that lie there. A local one that the request does not place spans its block."""

    block: DesignedBlock
    part: Part
    face: FaceDesign
    from_m: float
    to_m: float
    is_local: bool = False
    is_placed: bool = True

    @property
    def fails(self) -> bool:
        return fails(self.face)


def stretches_of(whole: Whole, jumps: list[AtJump]) -> Iterator[BarStretch]:
    for block in whole.blocks:
        for part, face in whole.designs[block.id].faces():
            if has_additional(face):
                own = BarStretch(block, part, face, block.placed.block.from_m, block.placed.block.to_m)
                yield from _at_recess(own) if face.need.recess else _at_joints(own, whole)
    for one in jumps:
        if one.face.has_own_bars:
            yield BarStretch(one.face.block, one.part, one.face.design, *one.stations_m, is_local=True)


def _at_recess(own: BarStretch) -> Iterator[BarStretch]:
    """Its length, and l_bd to each side."""
    recess = next(one for one in own.part.member.recesses if one.id == own.face.key.recess)
    if (station := recess.station_m) is not None and recess.length_m is not None:
        middle = station_in(station, own.from_m, own.to_m)
        half = recess.length_m / 2 + (own.face.anchorage_length_mm or 0.0) / 1000
        if own.from_m <= middle <= own.to_m:
            yield own._replace(from_m=middle - half, to_m=middle + half, is_local=True)
            return
    yield own._replace(is_local=True, is_placed=False)


def _at_joints(own: BarStretch, whole: Whole) -> Iterator[BarStretch]:
    """Only the bars beside a joint across the slab end within the block."""
    joint = own.face.need.joint
    if joint is None or own.face.key.direction == "longitudinal":
        yield own
        return
    own, near = own._replace(is_local=True), joint.distance_from_joint_m
    far = near + joint.local_length_m
    if own.part.member.pour_length_m < own.block.placed.length_m - TOLERANCE_M or len(whole.blocks) == 1:
        yield own._replace(is_placed=False)
        return
    if own.block is not whole.blocks[0]:
        yield own._replace(from_m=min(own.from_m + near, own.to_m), to_m=min(own.from_m + far, own.to_m))
    if own.block is not whole.blocks[-1]:
        yield own._replace(from_m=max(own.to_m - far, own.from_m), to_m=max(own.to_m - near, own.from_m))
