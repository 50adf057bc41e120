"""A structure, or its blocks, as stretches with one cross-section each."""

from collections.abc import Callable, Iterator
from math import inf

from msgspec import Struct

from zwang.core.errors import Fault
from zwang.core.worksheet import Worksheet
from zwang.massive.blocks.model import DesignedBlock, DesignedBlocks, JumpFace
from zwang.massive.detailing import wording
from zwang.massive.detailing.boxes import millimetres
from zwang.massive.geometry import TOLERANCE_M, Span
from zwang.massive.model import DesignedStructure, FaceDesign, ResolvedStructure


class DesignedStretch(Struct, frozen=True, eq=False):
    """Lengths are in millimetres. `origin` leads from the design's pointers into the request."""

    block: str | None
    designed: DesignedStructure
    stations: Span
    offset: float = 0.0
    level: float = 0.0
    turn: float = 0.0
    """Of two neighbours, the one with the lower turn is cast first."""
    jumps: tuple[JumpFace, ...] = ()
    origin: Callable[[str], str] = str

    def faults(self) -> Iterator[Fault]:
        """Of bars that are missing or fail, one for each member."""
        faces = [*self.designed.faces, *(jump.design for jump in self.jumps)]
        missing = [face for face in faces if face.check is None]
        failing = [face for face in faces if face.check and not face.check.passed]
        for texts, own in ((wording.BARS_MISSING, missing), (wording.BARS_FAIL, failing)):
            places: dict[str, list[FaceDesign]] = {}
            for face in own:
                places.setdefault(self.origin(face.need.member.pointer), []).append(face)
            for pointer, (first, *others) in places.items():
                member = f"{self.block}: {first.key.member}" if self.block else first.key.member
                yield Fault.worded(pointer, *texts, count=1 + len(others), member=member, **first.key.labels)


def laid_length_m(structure: ResolvedStructure) -> float:
    return structure.total_length_m or structure.longest_pour_m


def stretch_of(designed: DesignedStructure, sheet: Worksheet) -> DesignedStretch:
    structure = designed.structure
    length = laid_length_m(structure)
    if structure.total_length_m is None:
        slab = structure.slab
        goes_on = slab and slab.pours and not slab.existing and slab.pours.sequence != "free_standing"
        sheet.warn(wording.ENDS_TAKEN_AS_FREE if goes_on else wording.ONE_POUR_LAID, "/total_length_m", length=length)
    return DesignedStretch(None, designed, (0.0, millimetres(length)))


def stretches_of(whole: DesignedBlocks, sheet: Worksheet) -> list[DesignedStretch]:
    blocks = whole.blocks
    length = blocks[-1].placed.block.to_m - blocks[0].placed.block.from_m
    if (blocks[0].structure.total_length_m or 0.0) > length + TOLERANCE_M:
        sheet.warn(wording.ENDS_TAKEN_AS_FREE, "/total_length_m", length=length)
    jumps: dict[str, list[JumpFace]] = {block.id: [] for block in blocks}
    for jump in whole.jumps:
        for face in jump.faces:
            if face.has_own_bars:  # else the design warns where those of the face fall short
                jumps[face.block.id].append(face)
    joints = [millimetres(blocks[0].placed.block.from_m), *(millimetres(block.placed.block.to_m) for block in blocks)]
    return [
        DesignedStretch(
            block.id,
            block.designed,
            (start, end),
            millimetres(block.placed.offset_m),
            millimetres(block.placed.level_m),
            turn,
            tuple(jumps[block.id]),
            block.origins.of,
        )
        for block, start, end, turn in zip(blocks, joints[:-1], joints[1:], _turns(blocks), strict=True)
    ]


def _turns(blocks: list[DesignedBlock]) -> list[float]:
    """Casting spreads from the free-standing blocks, and ends at the infills."""
    orders = [block.placed.block.pour_sequence for block in blocks]
    turns = [0.0 if order == "free_standing" else inf for order in orders]
    for numbers, back in ((range(1, len(blocks)), -1), (range(len(blocks) - 2, -1, -1), 1)):
        for number in numbers:
            if orders[number] == "against_previous":
                turns[number] = min(turns[number], turns[number + back] + 1)
    return turns
