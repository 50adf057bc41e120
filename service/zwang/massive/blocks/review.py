"""What is doubtful about the blocks, and that the design of a single section cannot see."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

from msgspec.structs import replace

from zwang.core.materials import concrete_class
from zwang.core.verdict import Acceptance
from zwang.core.worksheet import UNRECORDED, WarningKind, Worksheet
from zwang.massive.bars.demand import CrackDemand
from zwang.massive.blocks import wording
from zwang.massive.blocks.model import SETTLEMENT_FIELDS, DesignedBlock
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.blocks.schema.results import BlockNotice
from zwang.massive.doubts.losses import losses_of
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import Member, PlacedRecess
from zwang.massive.schema.reinforcement import Bars
from zwang.massive.schema.structure import Recess
from zwang.massive.statements import Statements, names_settled_by, stated

HIGH_STRESS_MPA = 5.0  # ours: about twice the tensile strength of the usual classes


class Concerns:
    """Notes the warnings of a whole on its sheet, and keeps the blocks of each."""

    def __init__(self, blocks: list[DesignedBlock], sheet: Worksheet) -> None:
        """What is on the sheet already concerns all blocks."""
        self._sheet = sheet
        self._blocks: dict[tuple[str, str, str], dict[str, None]] = {}
        for one in sheet.raised:
            self.repeat(one.kind, one.message, one.pointer, (), *blocks)

    def repeat(
        self, kind: WarningKind, message: str, pointer: str, members: Collection[str], *blocks: DesignedBlock
    ) -> None:
        """Without members it is about all those of these blocks."""
        self._sheet.repeat(
            kind, message, pointer, members or [name for block in blocks for name in block.structure.ids]
        )
        self._blocks.setdefault((kind.code, message, pointer), {}).update(dict.fromkeys(block.id for block in blocks))

    def warn(
        self, kind: WarningKind, pointer: str, /, *blocks: DesignedBlock, members: Collection[str] = (), **values: Any
    ) -> None:
        self.repeat(kind, kind.text.fill(self._sheet.language, **values), pointer, members, *blocks)

    def notices(self, accepted: Sequence[Acceptance]) -> list[BlockNotice]:
        return [
            BlockNotice(
                one.code,
                one.message,
                one.pointer,
                one.members,
                one.weight,
                one.accepted_because,
                tuple(self._blocks.get(one.key, ())),
            )
            for one in self._sheet.notices(accepted)
        ]


def review_blocks(request: BlocksRequest, blocks: list[DesignedBlock], concerns: Concerns) -> None:
    """`blocks` are in the order of their stations."""
    used = {block.placed.section.id for block in blocks}
    for number, section in enumerate(request.sections):
        if section.id not in used:
            concerns.warn(wording.UNUSED_SECTION, f"/sections/{number}", name=section.id)
    if any(block.structure.has_provided_bars for block in blocks):
        for block in (block for block in blocks if not block.structure.has_provided_bars):
            concerns.warn(wording.BLOCK_NOT_CHECKED, block.placed.pointer, block)
    for block in _without_older_neighbour(blocks):
        concerns.warn(wording.NO_OLDER_NEIGHBOUR, f"{block.placed.pointer}/pour_sequence", block)
    for before, after in pairwise(blocks):
        if steel := jump_between(before, after):
            doubled, own = (ceil(10 * amount) / 10 for amount in steel)
            values: dict[str, Any] = {"before": before.id, "after": after.id, "doubled": doubled, "own": own}
            concerns.warn(wording.SECTION_JUMP, f"{after.placed.pointer}/section", before, after, **values)
    for block in blocks:
        _review_settlement(block, concerns)
        _review_members(block, concerns)
        if RULE_SETS[request.rule_set].needs_class_factor:
            _review_class_factor(block, concerns)
    _review_opposite_recesses(blocks, RULE_SETS[request.rule_set].limits.least_dimension_m, concerns)
    for loss in losses_of([block.designed for block in blocks]):
        concerns.warn(
            loss.kind, loss.pointer, *(blocks[number] for number in loss.designs), members=loss.members, **loss.values
        )


def _without_older_neighbour(blocks: list[DesignedBlock]) -> Iterator[DesignedBlock]:
    """A run of blocks cast one against the other must begin at a free-standing one."""
    turning = [order for block in blocks if (order := block.placed.block.pour_sequence) != "against_previous"]
    if not turning or turning[0] == "infill":
        yield blocks[0]
    if turning and turning[-1] == "infill":
        yield blocks[-1]


def _review_settlement(block: DesignedBlock, concerns: Concerns) -> None:
    late, bending = block.structure.late, block.bending
    if bending is None:
        return
    if max(block.settlement_bottom_mpa, block.settlement_top_mpa) > HIGH_STRESS_MPA:
        concerns.warn(wording.HIGH_STRESS, "/settlement", block, limit=HIGH_STRESS_MPA)
    for (stress, name), curvature in zip(
        SETTLEMENT_FIELDS, (bending.sagging_per_m, bending.hogging_per_m), strict=True
    ):
        applied = getattr(late, name)
        if curvature > (applied or 0.0):
            pointer = block.origins.of(f"/late_restraint/{stress if applied is None else name}")
            concerns.warn(wording.SETTLEMENT_REPLACED, pointer, block, curvature=1e6 * curvature)


def _review_members(block: DesignedBlock, concerns: Concerns) -> None:
    placed = block.placed
    for member in block.structure.new_members:
        if member.pour_length_m > placed.length_m + TOLERANCE_M:
            pointer = block.origins.of(f"{member.pointer}/pour_length_m")
            concerns.warn(
                wording.POUR_LONGER_THAN_BLOCK, pointer, block, members=[member.id], pour=member.pour_length_m
            )
    for address, (of_section, of_block) in _restated(block).items():
        own = {recess.id: recess for recess in of_block.values.get("recesses", ())}
        for recess in of_section.values["recesses"] if "recesses" in of_block.values else ():
            kept, kind = own.get(recess.id), wording.RECESS_REPLACED
            if kept and kept.depth_m >= recess.depth_m and _says_as_much(kept, recess):
                if kept.depth_m == recess.depth_m:
                    continue
                kind = kind.weighing("note")
            members = block.structure.ids_below(address)
            concerns.warn(kind, f"{of_block.pointer}/recesses", block, members=members, name=recess.id)


def _says_as_much(recess: Recess, other: Recess) -> bool:
    """But for its depth. Bars that it states otherwise lose like any value, but it must drop none."""
    bars, other_bars = (one.reinforcement or Bars() for one in (recess, other))
    is_alike = replace(recess, depth_m=other.depth_m, reinforcement=other.reinforcement) == other
    return is_alike and stated(other_bars).keys() <= names_settled_by(bars)


def _restated(block: DesignedBlock) -> dict[str, tuple[Statements, Statements]]:
    """What section and block state of one wall or member, by its address."""
    if not block.placed.block.members:
        return {}
    pairs = (pair for member in block.structure.new_members for pair in pairwise(member.statements))
    return {pair[0].address: pair for pair in pairs if pair[0].address and pair[0].address == pair[1].address}


def _review_opposite_recesses(blocks: list[DesignedBlock], least_m: float, concerns: Concerns) -> None:
    """Within one block, its own design compares them."""
    found = sorted((one for block in blocks for one in _recesses_near_joints(block)), key=lambda one: one.start_m)
    for number, one in enumerate(found):
        for other in found[number + 1 :]:
            if other.start_m - one.end_m >= one.lift.thickness_m:
                break
            lifts, sides = (one.lift, other.lift), (one.recess.side, other.recess.side)
            remaining = min(lift.thickness_m for lift in lifts) - one.recess.depth_m - other.recess.depth_m
            is_opposite = (
                one.block is not other.block
                and one.lift.overlaps(other.lift)
                and (sides[0] != sides[1] or None in sides)
            )
            if is_opposite and round(remaining, 9) < least_m:
                concerns.warn(
                    wording.OPPOSITE_ACROSS_JOINT.weighing("open" if None in sides else "doubt"),
                    other.block.origins.of(other.recess.pointer),
                    one.block,
                    other.block,
                    members=[lift.id for lift in lifts],
                    other=one.recess.id,
                    block=one.block.id,
                    remaining=max(remaining, 0.0),
                )


class _RecessAt(NamedTuple):
    block: DesignedBlock
    lift: Member
    recess: PlacedRecess
    start_m: float
    end_m: float


def _recesses_near_joints(block: DesignedBlock) -> Iterator[_RecessAt]:
    """A station counts along the structure if it lies in the block, and else from the block's start."""
    start, end = block.placed.block.from_m, block.placed.block.to_m
    for lift in block.structure.new_members:
        for recess in () if lift.void else lift.recesses:
            if (station := recess.station_m) is not None:
                middle, half = station if start <= station <= end else start + station, (recess.length_m or 0.0) / 2
                if min(middle - start, end - middle) - half < lift.thickness_m:
                    yield _RecessAt(block, lift, recess, middle - half, middle + half)


def _review_class_factor(block: DesignedBlock, concerns: Concerns) -> None:
    in_force = of_factor = ""
    for level in block.structure.statements:
        if concrete := level.values.get("concrete"):
            in_force = concrete_class(concrete.strength_class).strength_class
        if (factors := level.values.get("mfz")) and factors.strength_factor:
            of_factor = in_force
    if in_force != of_factor:
        concerns.warn(wording.OTHER_CLASS_FACTOR, block.origins.of("/concrete"), block, own=in_force, other=of_factor)


PAIRS_MULTIPLE = 2


def jump_between(before: DesignedBlock, after: DesignedBlock) -> tuple[float, float] | None:
    """The most steel that a longitudinal face of either needs with n_mod, and what it has. None if nothing jumps."""
    members = [block.structure.members for block in (before, after)]
    if before.placed.section is after.placed.section or _have_one_outline(*members):
        return None
    amounts = []
    for need in (face.need for block in (before, after) for face in block.designed.faces):
        if need.restraint and need.key.direction == "longitudinal" and isinstance(need.demand, CrackDemand):
            demand = replace(need.demand, pairs=PAIRS_MULTIPLE * need.demand.pairs)
            doubled = demand.required(need.layout.diameter_mm, need.axis_distance_mm, UNRECORDED)[0]
            amounts.append((doubled, need.required_cm2_per_m))
    return max(amounts)


def _have_one_outline(members: list[Member], others: list[Member]) -> bool:
    """However the concrete is cut into pours."""
    levels = sorted({level for one in (*members, *others) for level in (one.bottom_m, one.top_m)})
    for low, high in pairwise(levels):
        if high - low > TOLERANCE_M:
            edges, other_edges = _edges_at(members, (low + high) / 2), _edges_at(others, (low + high) / 2)
            if len(edges) != len(other_edges) or any(
                abs(a - b) > TOLERANCE_M for a, b in zip(edges, other_edges, strict=True)
            ):
                return False
    return True


def _edges_at(members: list[Member], level_m: float) -> list[float]:
    """Where concrete begins and ends across the section."""
    edges: list[float] = []
    for left, right in sorted(solid for one in members if one.bottom_m < level_m < one.top_m for solid in one.solids):
        if edges and left <= edges[-1] + TOLERANCE_M:
            edges[-1] = right
        else:
            edges += [left, right]
    return edges
