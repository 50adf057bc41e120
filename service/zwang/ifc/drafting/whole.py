"""Writes a row of blocks as a draft for `/design/blocks`. Blocks that are alike share one section."""

from itertools import pairwise

import msgspec
from msgspec.structs import replace

from zwang.core.results import Notice
from zwang.ifc import wording
from zwang.ifc.drafting.limits import rounded
from zwang.ifc.drafting.request import ALWAYS, GRADIENTS, Draft, commonest_grade, position_of
from zwang.ifc.drafting.rows import Row, gap_between
from zwang.ifc.drafting.survey import Survey
from zwang.ifc.geometry.box import ROUNDING_M
from zwang.ifc.schema import (
    DraftBlank,
    DraftBlock,
    DraftBlocksRequest,
    DraftRequest,
    DraftRow,
    DraftSection,
    DraftWall,
    MissingInput,
)

_SEQUENCE = "How many of its neighbours are finished when it is cast: `free_standing`, `against_previous` or `infill`."
_OF_THE_WHOLE = {entry.pointer for entry in (*ALWAYS, *GRADIENTS)}


def row_draft(row: Row, survey: Survey) -> DraftRow:
    grade = commonest_grade([element for block in row for element in block.placed])
    numbers: dict[bytes, int] = {}
    sections, blocks, warnings = list[DraftSection](), list[DraftBlock](), list[Notice]()
    missing: dict[MissingInput, None] = {}
    for index, block in enumerate(row):
        draft = Draft(block, survey, grade).structure()
        is_one_pour = block.base.length >= block.length - ROUNDING_M
        own = [entry for entry in draft.missing if not (is_one_pour and entry.pointer == "/slab/pour_sequence")]
        section = _section(draft.request)
        number = numbers.setdefault(msgspec.json.encode([section, own]), len(sections))
        if number == len(sections):
            sections.append(replace(section, id=f"section-{number + 1}"))
        missing |= dict.fromkeys(_in_whole(entry, number) for entry in own)
        missing[MissingInput(f"/blocks/{index}/pour_sequence", _SEQUENCE)] = None
        # Joints and laps are closed, since the stations must have neither.
        start, base = blocks[-1].to_m if blocks else 0.0, block.base.element
        blocks.append(DraftBlock(base.id, sections[number].id, start, rounded(start + block.length)))
        warnings += [
            Notice(item.code, f"In the block of {base}: {item.message}", f"/sections/{number}{item.pointer}")
            for item in draft.warnings
        ]
    for index, pair in enumerate(pairwise(row), 1):
        if abs(gap := gap_between(*pair)) > ROUNDING_M:
            warnings.append((wording.JOINT_GAP if gap > 0 else wording.JOINT_LAP)(size=abs(gap)).at(f"/blocks/{index}"))
    first, last = (block.base.element for block in (row[0], row[-1]))
    request = DraftBlocksRequest(
        name=f"{first.name[:240] or first.id} to {last.name[:240] or last.id}",
        concrete=draft.request.concrete,
        reinforcement=DraftBlank(),
        late_restraint=DraftBlank() if any(block.walls for block in row) else None,
        sections=sections,
        blocks=blocks,
    )
    return DraftRow(request, list(missing), warnings, position_of(row[0], first.box.span(row[0].axis).low))


def _in_whole(entry: MissingInput, section: int) -> MissingInput:
    if entry.pointer in _OF_THE_WHOLE or entry.pointer.startswith("/concrete/"):
        return entry
    return replace(entry, pointer=f"/sections/{section}{entry.pointer}")


def _section(request: DraftRequest) -> DraftSection:
    """Its members are named after their place, since it stands for the elements of several blocks."""
    return DraftSection(
        id="",
        slab=replace(request.slab, id="slab") if request.slab else None,
        walls=[_wall(wall, f"wall-{number}") for number, wall in enumerate(request.walls, 1)],
        culvert_roofs=[replace(roof, id=f"roof-{number}") for number, roof in enumerate(request.culvert_roofs, 1)],
    )


def _wall(wall: DraftWall, name: str) -> DraftWall:
    lifts = []
    for number, lift in enumerate(wall.lifts, 1):
        own = f"{name}-lift-{number}"
        recesses = [replace(recess, id=f"{own}-recess-{index}") for index, recess in enumerate(lift.recesses, 1)]
        culvert = replace(lift.culvert, id=f"{own}-culvert") if lift.culvert else None
        lifts.append(replace(lift, id=own, recesses=recesses, culvert=culvert))
    return DraftWall(name, wall.offset_m, lifts)
