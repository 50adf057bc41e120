"""`/design/blocks/adopt`: the request itself, with bars provided on every face of every block."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

from msgspec import convert, to_builtins
from msgspec.structs import replace

from zwang.core.errors import Fault, InputError, refuse
from zwang.core.language import Text
from zwang.core.progress import in_time
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.adopt import FEWER_SPACINGS, BarChoice, reasons_against
from zwang.massive.bars.writing import differing
from zwang.massive.bars.zones import Face
from zwang.massive.blocks.design import design_whole
from zwang.massive.blocks.model import Placement, ResolvedBlock
from zwang.massive.blocks.resolve import WholeResolver, for_each_block
from zwang.massive.blocks.schema.request import BlocksRequest, MemberInBlock, StructureBlock
from zwang.massive.blocks.writing import request_of
from zwang.massive.doubts.losses import lost_values
from zwang.massive.schema.reinforcement import FaceBars, Reinforcement
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.structure import CulvertRoof, Lift, Slab, Wall
from zwang.massive.statements import Origins, Statements, bar_entries, joined, reinforcement_of

_Part = Slab | Wall | Lift | CulvertRoof

_NOT_TOGETHER = Text(
    "The bars that pass on this block alone do not pass beside those that it inherits. Remove the `provided` bars of "
    "its section and of the whole.",
    "Die Vorschläge für diesen Block reichen neben der geerbten Bewehrung nicht. Die vorhandene Bewehrung des "
    "Querschnitts und des Gesamtbauwerks ist zu entfernen.",
)
_NO_COMMON_SPACING = Text(
    "The `bar_options` of the blocks have no spacing in common.", "Kein Stababstand ist in allen Blöcken zugelassen."
)


def adopt_blocks(request: BlocksRequest, *, one_spacing: bool = False) -> BlocksRequest:
    """The bars go into each block's `members`. Provided bars that then reach no face are removed."""
    whole = WholeResolver(request, UNRECORDED)
    resolved = for_each_block(whole.placements, lambda placed: whole.block(placed, UNRECORDED))
    blocks = {block.placed.pointer: block for block in resolved}

    def choice_for(placed: Placement) -> tuple[str, BarChoice]:
        with (block := blocks[placed.pointer]).origins.leading_back():
            return placed.pointer, BarChoice(block.structure, request.rule_set)

    choices = dict(for_each_block(whole.placements, choice_for))
    spacing = _best_spacing([(choices[one.pointer], one.length_m) for one in whole.placements]) if one_spacing else None

    def provided(placed: Placement) -> StructureBlock:
        with (block := blocks[placed.pointer]).origins.leading_back():
            if (chosen := choices[placed.pointer].bars(spacing)) is None:
                return placed.block
        before = request_of(request, block)
        adopted = replace(placed, block=_with_bars(block, before, chosen.written_into(before)))
        reasons = reasons_against(lambda: whole.block(adopted, UNRECORDED).structure, request.rule_set)
        if reasons and _inherits_provided_bars(block):
            raise InputError(Fault.of(placed.pointer, _NOT_TOGETHER))
        refuse(fault.moved(block.origins.of) for fault in reasons)
        return adopted.block

    done = {block.id: block for block in for_each_block(whole.placements, provided)}
    adopted = replace(request, blocks=[done[block.id] for block in request.blocks])
    return _without_overruled_bars(adopted) if any(one.structure.has_provided_bars for one in resolved) else adopted


def _without_overruled_bars(request: BlocksRequest) -> BlocksRequest:
    """Provided bars that the new ones replace everywhere would look checked, and be nowhere."""
    designs, data = [block.designed for block in design_whole(request, Worksheet()).blocks], to_builtins(request)
    for lost, is_shadowed in lost_values(designs):
        if lost.value.field == "provided" and not is_shadowed:
            steps = lost.value.pointer.split("/")[1:-1]
            del reduce(lambda node, step: node[int(step) if step.isdecimal() else step], steps, data)["provided"]
    return convert(data, BlocksRequest)


def _inherits_provided_bars(block: ResolvedBlock) -> bool:
    entries = (entry for member in block.structure.new_members for entry in member.stated_bars)
    return any("provided" in entry.values and "/members/" not in entry.pointer for entry in entries)


def _best_spacing(blocks: list[tuple[BarChoice, float]]) -> float:
    """Of those that every block allows, by the measure of `/design/adopt`, summed over the blocks' lengths."""
    allowed = [choice.spacings for choice, _ in blocks]
    if not (common := [spacing for spacing in allowed[0] if all(spacing in own for own in allowed)]):
        raise InputError(Fault.of("?one_spacing", _NO_COMMON_SPACING))

    rows = [
        [[length * amount for amount in choice.drawbacks(spacing, as_given=True)] for spacing in common]
        for choice, length in in_time(blocks, FEWER_SPACINGS)
    ]
    sums = [[sum(amounts) for amounts in zip(*column, strict=True)] for column in zip(*rows, strict=True)]
    return common[sums.index(min(sums))]


def _parts(request: DesignRequest) -> Iterator[_Part]:
    yield from [request.slab] if request.slab else []
    for wall in request.walls:
        yield wall
        yield from wall.lifts
    yield from request.culvert_roofs


def _with_bars(block: ResolvedBlock, request: DesignRequest, adopted: DesignRequest) -> StructureBlock:
    entries = {entry.id: entry for entry in block.placed.block.members}
    inherited = {member.id: member.stated_bars for member in block.structure.members}
    for before, after in zip(_parts(request), _parts(adopted), strict=True):
        empty = MemberInBlock(id=after.id)
        entry = entries.get(after.id, empty)
        if faces := differing(inherited.get(after.id, ()), dict(_new_bars(before, after))):
            bars = Reinforcement(
                faces=[FaceBars(zone=zone, direction=way, **own) for (zone, way), own in faces.items()]
            )
            if entry.reinforcement:
                given, new = (
                    bar_entries(Statements("", "", {"reinforcement": one})) for one in (entry.reinforcement, bars)
                )
                bars = reinforcement_of(joined(given, new, Origins()))
            entry = replace(entry, reinforcement=bars)
        if isinstance(before, Wall | Lift) and isinstance(after, Wall | Lift) and after.recesses != before.recesses:
            entry = replace(entry, recesses=after.recesses, added_recesses=None)
        if entry != empty:
            entries[after.id] = entry
    return replace(block.placed.block, members=list(entries.values()))


def _new_bars(before: _Part, after: _Part) -> Iterator[tuple[Face, dict[str, Any]]]:
    """All that is provided, and the layers that had to be named. The rest stays with the section."""
    if after.reinforcement is None or after.reinforcement == before.reinforcement:
        return
    layers = {(face.zone, face.direction): face.layer for face in (before.reinforcement or Reinforcement()).faces}
    for face in after.reinforcement.faces:
        layer = face.layer if face.layer != layers.get((face.zone, face.direction)) else None
        if face.zone and face.direction:
            yield (face.zone, face.direction), {"provided": face.provided, "layer": layer}
