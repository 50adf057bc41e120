"""What is doubtful about the blocks, and that the design of a single section cannot see."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import ceil
from typing import Any

from msgspec.structs import replace

from zwang.core.language import Language
from zwang.core.materials import concrete_class
from zwang.core.results import Notice
from zwang.core.worksheet import UNRECORDED, WarningKind
from zwang.massive.bars.demand import CrackDemand
from zwang.massive.blocks import wording
from zwang.massive.blocks.model import SETTLEMENT_FIELDS, DesignedBlock
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.blocks.schema.results import BlockNotice
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import Member

HIGH_STRESS_MPA = 5.0  # ours: about twice the tensile strength of the usual classes


class Concerns:
    """Each warning of the whole once, with its blocks and their members."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._found: dict[tuple[str, str, str], tuple[dict[str, None], dict[str, None]]] = {}

    def add(self, notice: Notice, *blocks: DesignedBlock) -> None:
        """A notice without members is about all those of these blocks."""
        members, ids = self._found.setdefault(notice.key, ({}, {}))
        members.update(dict.fromkeys(notice.members or (name for block in blocks for name in block.structure.ids)))
        ids.update(dict.fromkeys(block.id for block in blocks))

    def warn(
        self, kind: WarningKind, pointer: str, /, *blocks: DesignedBlock, members: Iterable[str] = (), **values: object
    ) -> None:
        self.add(
            Notice(kind.code, kind.text.fill(self._language, **values), pointer, tuple(members), kind.weight, None),
            *blocks,
        )

    def notices(self) -> list[BlockNotice]:
        return [
            BlockNotice(*key, tuple(members), "note", None, tuple(ids)) for key, (members, ids) in self._found.items()
        ]


def review_blocks(request: BlocksRequest, blocks: list[DesignedBlock], concerns: Concerns) -> None:
    """`blocks` are in the order of their stations."""
    used = {block.placed.section.id for block in blocks}
    for number, section in enumerate(request.sections):
        if section.id not in used:
            concerns.warn(wording.UNUSED_SECTION, f"/sections/{number}", name=section.id)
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
    of_block = block.structure.statements[-1].values
    for name in [name for name in ("concrete", "crack_width_limit_mm", "watertight") if name in of_block]:
        members = [member for member in block.structure.members if not member.mirrored]
        last = {
            one.address: one for member in members for one in member.statements if one.address and name in one.values
        }
        for one in last.values():
            if one.pointer.startswith(f"{placed.section_pointer}/") and one.values[name] != of_block[name]:
                ids = block.structure.ids_below(one.address)
                concerns.warn(
                    wording.KEEPS_ITS_OWN,
                    block.structure.statements[-1].pointer_to(name),
                    block,
                    members=ids,
                    name=one.values["id"],
                )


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
