"""The chapters of a design for many blocks. What blocks have in common is printed once, under all their names."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace as changed

from msgspec.json import encode
from msgspec.structs import replace

from zwang.core.language import Text
from zwang.massive.blocks.model import DesignedBlock
from zwang.massive.model import FaceDesign, FaceKey
from zwang.report.blocks.jump_chapter import jump_steps
from zwang.report.blocks.whole import Whole
from zwang.report.design.chapters.calculation import Calculation, restraints
from zwang.report.design.chapters.inputs import input_tables
from zwang.report.design.chapters.results import result_tables
from zwang.report.design.designed import Designed, alike
from zwang.report.pdf.blocks import Block, Inline, heading, note, paragraph, prose, strong, typed
from zwang.report.pdf.inputs import Inputs

_COMMON = Text("{blocks}: faces that are alike in all", "{blocks}: übereinstimmende Bauteilseiten")
_OWN = Text("{blocks}: the other faces", "{blocks}: übrige Bauteilseiten")


def shared_tables(whole: Whole, tables_of: Callable[[Designed], Iterable[Block]], level: int) -> Iterator[Block]:
    """Tables that hold for the same blocks stand under one heading, those of all blocks first."""
    stated = [(name, table) for name, design in whole.designs.items() for table in tables_of(design)]
    groups = alike(alike(stated, lambda pair: encode(pair[1])), lambda same: frozenset(name for name, _ in same))
    for group in sorted(groups, key=lambda group: len(group[0]) < len(whole.blocks)):
        yield heading(typed(whole.named([name for name, _ in group[0]])), level)
        yield from (same[0][1] for same in group)


def inputs(whole: Whole) -> Iterator[Block]:
    """Without the curvatures that the table of blocks has, and without the key to the defaults."""

    def tables_of(design: Designed) -> Iterator[Block]:
        request = design.request
        if whole.model.bending and (late := request.late_restraint):
            unbent = replace(late, sagging_curvature_per_m=None, hogging_curvature_per_m=None)
            request = replace(request, late_restraint=unbent)
        return input_tables(design, Inputs(request, design.result.defaults, design.language, apart=True))

    return shared_tables(whole, tables_of, 2)


def steel(whole: Whole) -> Iterator[Block]:
    """A key is printed below the first table that needs it."""

    def shown(face: FaceDesign) -> object:
        need = face.need
        sized = need.layout.diameter_mm, need.axis_distance_mm, need.required_cm2_per_m, need.governs, need.demand.load
        return *sized, need.joint, need.recess, face.proposal, face.two_layers, face.check, face.anchorage_length_mm

    keys = []
    for title, design in _by_faces(whole, shown):
        yield title
        tables = result_tables(design)
        for one in tables:
            yield from (*[heading(one.title, 3)] * (len(tables) > 1), one.table)
            if one.key not in keys:
                keys.append(one.key)
                yield note(prose(one.key))


def overviews(whole: Whole) -> Iterator[Block]:
    for title, design in _by_faces(whole, lambda face: face.need.restraint):
        yield from (title, restraints(design))


def _by_faces(whole: Whole, shown: Callable[[FaceDesign], object]) -> Iterator[tuple[Block, Designed]]:
    """For each family, the faces that show the same in all its blocks, and then each block's others."""

    def contents(design: Designed) -> dict[FaceKey, bytes]:
        return {face.key: encode((own, part.in_scope)) for part, face in design.faces() if (own := shown(face))}

    def titled(wording: Text | None, names: list[str], keys: Iterable[FaceKey]) -> tuple[Block, Designed]:
        title = wording.fill(whole.language, blocks=whole.named(names)) if wording else whole.named(names)
        return heading(typed(title), 2), _with_only(whole.designs[names[0]], set(keys))

    for blocks in alike(whole.blocks, lambda block: _family(block, whole.designs[block.id])):
        faces = {block.id: contents(whole.designs[block.id]) for block in blocks}
        common = set.intersection(*(set(own.items()) for own in faces.values()))
        rest = {name: frozenset(own.items() - common) for name, own in faces.items()}
        if common:
            yield titled(_COMMON if any(rest.values()) else None, [*faces], (key for key, _ in common))
        for names in alike(filter(rest.get, rest), rest.get):
            yield titled(_OWN if common else None, names, (key for key, _ in rest[names[0]]))


def outline(block: DesignedBlock) -> tuple[str, tuple[float, ...]]:
    """Equal for blocks of one shape. A block may give a lift of its section another height."""
    return block.placed.section.id, tuple(member.height_m for member in block.structure.members)


def _family(block: DesignedBlock, design: Designed) -> bytes:
    """Equal for blocks of which most faces will be alike."""
    members = [(one.material.stated, one.crack_width_limit_mm) for one in block.designed.structure.members]
    is_checked = any(face.check for face in block.designed.faces)
    return encode((outline(block), members, is_checked, is_checked and design.is_settled))


def _with_only(design: Designed, keys: set[FaceKey]) -> Designed:
    parts = [changed(part, faces=[face for face in part.faces if face.key in keys]) for part in design.parts]
    model = replace(design.model, faces=[face for face in design.model.faces if face.key in keys])
    return changed(design, parts=parts, model=model)


def calculations(whole: Whole) -> Iterator[Block]:
    """A member that only refers to an earlier one takes one line."""
    calculation = Calculation(whole.language)
    yield from calculation.key()
    for blocks in alike(whole.blocks, lambda block: block.likeness):
        yield heading(typed(whole.named([block.id for block in blocks])), 2)
        for part in calculation.parts(whole.designs[blocks[0].id], whole.named([blocks[0].id])):
            if part.steps:
                yield from (paragraph(strong(part.title), leads=True), *part.body())
            else:
                images: Inline = [" ", part.images, "."] if part.images else ""
                yield note([strong([part.title, ":"]), images, " ", part.repeats])
    yield from jump_steps(whole, calculation)
