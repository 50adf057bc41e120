"""The faces beside a jump in section, which take twice their crack pairs (§2.3)."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from msgspec.structs import replace

from zwang.core.bars import least_spacing_mm
from zwang.core.errors import refuse
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.adopt import layers_of
from zwang.massive.bars.additional import Additions, Laid
from zwang.massive.bars.check import check_bars
from zwang.massive.bars.demand import CrackDemand
from zwang.massive.bars.faults import layout_faults
from zwang.massive.bars.review import UNUSED_BARS
from zwang.massive.bars.stock import BarStock
from zwang.massive.blocks import wording
from zwang.massive.blocks.model import DesignedBlock, Jump, JumpFace
from zwang.massive.blocks.outlines import BlockOutline
from zwang.massive.blocks.review import Concerns
from zwang.massive.blocks.schema.request import BlockEnd, JumpBars
from zwang.massive.doubts.plausibility import review_covers
from zwang.massive.doubts.positions import LAYERS_INTERSECT, readings_of_bars
from zwang.massive.doubts.readings import weigh
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.model import FaceDesign, Need, need_of
from zwang.massive.schema.results import BarCheck
from zwang.massive.statements import Statements


def design_jumps(blocks: list[DesignedBlock], concerns: Concerns, sheet: Worksheet) -> list[Jump]:
    """Bars of a face that fall short at a jump leave it open, and bars that are provided for the jump fail."""
    jumps, ends = [], [_Ends(block, sheet) for block in blocks]
    for before, after in pairwise(ends):
        if faces := [*before.faces_at("end", after), *after.faces_at("start", before)]:
            sheet.decide(wording.JUMP_FACES)
            jumps.append(Jump(before.block, after.block, [face for face, _ in faces]))
            doubled, own = max((face.design.need.required_cm2_per_m, own) for face, own in faces)
            is_covered = all(face.design.check and face.design.check.passed for face, _ in faces)
            concerns.warn(
                wording.SECTION_JUMP.unless(is_covered),
                f"{after.block.placed.pointer}/section",
                before.block,
                after.block,
                before=before.block.id,
                after=after.block.id,
                doubled=ceil(10 * doubled) / 10,
                own=ceil(10 * own) / 10,
            )
    for one in ends:
        one.review(concerns)
    return jumps


class _Ends:
    """Of one block."""

    def __init__(self, block: DesignedBlock, sheet: Worksheet) -> None:
        self.block, self._outline = block, BlockOutline(block)
        self._sheet, self._of_own_bars = sheet, sheet.another()
        self._entries = {f"{block.placed.pointer}/jumps/{n}": one for n, one in enumerate(block.placed.block.jumps)}
        self._unused = dict.fromkeys(self._entries)
        self._by_member: dict[str | None, list[tuple[int, str]]] = {}
        for number, (pointer, entry) in enumerate(self._entries.items()):
            self._by_member.setdefault(entry.member, []).append((number, pointer))

    def faces_at(self, at: BlockEnd, other: "_Ends") -> Iterator[tuple[JumpFace, float]]:
        """Each with what its face needs elsewhere."""
        if self._outline.is_like(other._outline):
            return
        structure, faces = self.block.structure, self.block.designed.faces
        self._rules = RULE_SETS[self.block.designed.rule_set](structure, UNRECORDED)
        self._additions = Additions(BarStock(structure.bar_options, UNRECORDED))
        self._faces = {face.key: face for face in faces}
        for face in faces:
            need = face.need
            is_along = need.restraint and need.key.direction == "longitudinal"
            if is_along and isinstance(need.demand, CrackDemand) and not self._outline.runs_on(need, other._outline):
                yield self._face(face, need.demand, at), need.required_cm2_per_m

    def review(self, concerns: Concerns) -> None:
        for one in self._of_own_bars.raised:
            concerns.repeat(one.kind, one.message, self.block.origins.of(one.pointer), one.members, self.block)
        for pointer in self._unused:
            concerns.warn(UNUSED_BARS, pointer, self.block)

    def _face(self, host: FaceDesign, demand: CrackDemand, at: BlockEnd) -> JumpFace:
        key, member, layout = host.key, host.need.member, host.need.layout
        # What these steps would warn of, the block's own design has said.
        steps = self._sheet.another().about(self.block.id, f"jump_at_{at}", *key.subject)
        entries = self._matching(host.need, at)
        if own := [(pointer, entry.provided) for pointer, entry in entries if entry.provided]:
            pointer, provided = own[-1]
            stated = Statements(pointer, pointer, {"provided": provided})
            layout = replace(layout, statements=(*layout.statements, stated), provided=provided)
            refuse(layout_faults(layout, host.need.room_m))
        demand = self._rules.at_jump(demand, steps)
        restraint = host.need.restraint and replace(host.need.restraint, crack_pairs=demand.pairs)
        need = need_of(key, member, demand, layout, steps, restraint)
        design = FaceDesign(need, None, check_bars(demand, layout, steps) if layout.provided else None)
        if own:
            self._review_bars(design)
        laid, adds_bars = self._over(host, need)
        bars = layout.provided if own or not laid else laid.provided
        anchorage = self._rules.anchorage(replace(need, layout=replace(layout, provided=bars)), None, steps)
        reaches = [entry.reach_m for _, entry in entries if entry.reach_m]
        reach = max([anchorage / 1000, *reaches[-1:]])
        design = replace(design, anchorage_length_mm=anchorage)
        self._sheet.entries.extend(steps.entries)
        return JumpFace(self.block, at, design, reach, bool(own), laid, adds_bars, steps.entries)

    def _matching(self, need: Need, at: BlockEnd) -> list[tuple[str, JumpBars]]:
        name, zone = need.stated_as
        pointers = sorted([*self._by_member.get(None, ()), *self._by_member.get(name, ())])
        entries = [(pointer, self._entries[pointer]) for _, pointer in pointers]
        found = [(pointer, one) for pointer, one in entries if one.at in (None, at) and one.zone in (None, zone)]
        # An entry whose bars a later one overrules here is not used here.
        last = [pointer for pointer, one in found if one.provided][-1:]
        for pointer in last + [pointer for pointer, one in found if not one.provided]:
            self._unused.pop(pointer, None)
        return found

    def _over(self, host: FaceDesign, need: Need) -> tuple[Laid | None, bool]:
        """The bars of the face, with the lightest additions that the crossing bars can bear. Else thicker ones."""
        if (check := host.check) is None:
            if not (bars := layers_of(host)):
                return None, True
            check = check_bars(need.demand, replace(need.layout, provided=bars), UNRECORDED)
        layers, own = check.layers, Laid(check.layers, check.provided_cm2_per_m)
        if need.demand.required(check.bar_diameter_mm, check.axis_distance_mm, UNRECORDED)[0] <= own.area:
            return own, False
        base, spacing = layers[0].bar_diameter_mm, layers[0].bar_spacing_mm
        thicker = sorted(one for one in self._additions.diameters if one > base and spacing >= least_spacing_mm(one))
        options = (one for size in (base, *thicker) for one in self._additions.enough([need], size, spacing, own.area))
        return next(
            (one for one in options if not any(self._pushed_to_fail(need, one.layers[0].thickest_mm))), None
        ), True

    def _pushed_to_fail(self, need: Need, thickest_mm: float) -> Iterator[tuple[FaceDesign, BarCheck]]:
        """The inner bars that pass, but not behind bars as thick as these."""
        for key in need.crossing_keys:
            if (face := self._faces.get(key)) and face.check and face.check.passed:
                layout = face.need.layout
                if layout.layer == "inner" and (more := thickest_mm - (layout.outer_diameter_mm or 0.0)) > 0:
                    check = check_bars(face.need.demand, layout.deeper(more), UNRECORDED)
                    if not check.passed:
                        yield face, check

    def _review_bars(self, design: FaceDesign) -> None:
        need, sheet = design.need, self._of_own_bars
        check_bars(need.demand, need.layout, sheet, need.key.member)
        review_covers([design], sheet)
        crossing = [face for key in need.crossing_keys if (face := self._faces.get(key))]
        weigh(readings_of_bars([design, *crossing]), [one.need for one in (design, *crossing)], sheet)
        for face, check in self._pushed_to_fail(need, need.layout.first_diameter_mm):
            figures = {"own": face.need.required_cm2_per_m, "other": check.required_cm2_per_m, **face.key.labels}
            sheet.warn(LAYERS_INTERSECT, need.layout.pointer, need.key.member, **figures)
