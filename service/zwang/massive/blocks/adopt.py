"""`/design/blocks/adopt`: the request itself, with bars provided on every face of every block."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from typing import Any

from msgspec import convert, to_builtins
from msgspec.structs import replace

from zwang.core.errors import Fault, InputError, refuse
from zwang.core.language import Text
from zwang.core.progress import in_time
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.adopt import BarChoice, ChosenBars, option_faults, reasons_against
from zwang.massive.bars.additional import Laid
from zwang.massive.bars.stock import FEWER_SPACINGS, common_spacings
from zwang.massive.bars.writing import differing
from zwang.massive.bars.zones import Face
from zwang.massive.blocks.design import design_whole
from zwang.massive.blocks.jumps import beside_jump
from zwang.massive.blocks.model import JumpFace, Placement, ResolvedBlock
from zwang.massive.blocks.outlines import BlockOutline
from zwang.massive.blocks.resolve import WholeResolver, for_each_block
from zwang.massive.blocks.schema.request import BlockEnd, BlocksRequest, JumpBars, MemberInBlock, StructureBlock
from zwang.massive.blocks.wording import SECTION_JUMP
from zwang.massive.blocks.writing import request_of
from zwang.massive.doubts.doubling import doubled
from zwang.massive.doubts.losses import lost_values
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.schema.quantities import Zone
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
_NO_JUMP_BARS = (
    'No allowed bars are enough at the jump in section ("{name}", {zone}). Allow thicker or closer ones.',
    "Am Querschnittssprung reichen die erlaubten Stäbe nicht („{name}“, {zone}). Erlauben Sie dickere oder engere.",
)


def adopt_blocks(
    request: BlocksRequest, *, one_spacing: bool = False, base_mesh: bool = False, grid_mm: float | None = None
) -> BlocksRequest:
    """The bars go into each block's `members` and `jumps`. Provided bars that then reach no face are removed."""
    refuse(option_faults(one_spacing, base_mesh, grid_mm))
    if base_mesh:
        WholeResolver(request, UNRECORDED)  # its faults point into the request as it was sent
        request = convert(_without_provided(to_builtins(request)), BlocksRequest)
    whole = WholeResolver(request, UNRECORDED)
    resolved = for_each_block(whole.placements, lambda placed: whole.block(placed, UNRECORDED))
    blocks = {block.placed.pointer: block for block in resolved}

    def choice_for(placed: Placement) -> tuple[str, BarChoice]:
        with (block := blocks[placed.pointer]).origins.leading_back():
            return placed.pointer, BarChoice(block.structure, request.rule_set)

    choices = dict(for_each_block(whole.placements, choice_for))
    spacing = _best_spacing([(choices[one.pointer], one.length_m) for one in whole.placements]) if one_spacing else None

    outlines = [BlockOutline(block) for block in resolved]
    meshes: dict[str, ChosenBars] = {}
    if base_mesh:
        for number, block in enumerate(resolved):
            choice, rules = choices[block.placed.pointer], RULE_SETS[request.rule_set](block.structure, UNRECORDED)
            for other in outlines[max(number - 1, 0) : number + 2]:
                choice.at_jumps += [doubled(need, rules) for need in beside_jump(choice.needs, outlines[number], other)]
        parts = [(choices[one.pointer], one.section.id, one.length_m) for one in whole.placements]
        meshes = dict(zip(choices, BarChoice.meshes(parts, grid_mm), strict=True))

    def provided(placed: Placement) -> StructureBlock:
        with (block := blocks[placed.pointer]).origins.leading_back():
            if (chosen := meshes.get(placed.pointer) or choices[placed.pointer].bars(spacing)) is None:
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
    if any(one.structure.has_provided_bars for one in resolved):
        adopted = _without_overruled_bars(adopted)
    may_jump = not all(one.is_like(other) for one, other in pairwise(outlines))
    if may_jump and (base_mesh or request.strict or any(block.jumps for block in request.blocks)):
        return _with_jump_bars(adopted, anew=one_spacing)
    return adopted


def _without_provided(node: Any) -> Any:
    """An entry that then names only its place goes too."""
    if isinstance(node, list | tuple):
        return [_without_provided(one) for one in node if not (isinstance(one, dict) and _only_provides(one))]
    if isinstance(node, dict):
        return {name: _without_provided(value) for name, value in node.items() if name != "provided"}
    return node


def _only_provides(entry: dict[str, Any]) -> bool:
    return "provided" in entry and entry.keys() <= {"provided", "zone", "direction", "member", "at"}


def _with_jump_bars(request: BlocksRequest, *, anew: bool) -> BlocksRequest:
    """A block keeps the bars of its jumps if they all pass. An accepted jump is the engineer's own matter."""
    accepted = {entry.pointer for entry in request.accepted if entry.code == SECTION_JUMP.code}
    faces: dict[str, list[JumpFace]] = defaultdict(list)
    for jump in design_whole(request, Worksheet()).jumps:
        for face in jump.faces:
            if face.has_own_bars or f"{jump.after.placed.pointer}/section" not in accepted:
                faces[face.block.id].append(face)

    def with_bars(block: StructureBlock) -> StructureBlock:
        if not anew and all(face.is_covered for face in faces[block.id]):
            return block
        heaviest: dict[tuple[BlockEnd, str, Zone], Laid] = {}
        for face in faces[block.id]:
            need = face.design.need
            if (laid := face.proposal) is None:
                values = {"name": need.key.member, "zone": need.key.labels["zone"]}
                raise InputError(Fault.worded(face.block.placed.pointer, *_NO_JUMP_BARS, **values))
            place = face.at, *need.stated_as
            if face.adds_bars and (place not in heaviest or laid.area > heaviest[place].area):
                heaviest[place] = laid
        kept = [replace(entry, provided=None) for entry in block.jumps if entry.reach_m]
        new = [
            JumpBars(at=at, member=name, zone=zone, provided=laid.provided)
            for (at, name, zone), laid in heaviest.items()
        ]
        return replace(block, jumps=kept + new)

    return replace(request, blocks=[with_bars(block) for block in request.blocks])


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
    common = common_spacings([choice.stock for choice, _ in blocks], "?one_spacing")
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
