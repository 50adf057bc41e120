"""The drawing of a whole structure: title, verdict, the elevation with its settlement, and the warnings."""

from collections.abc import Iterator

from zwang.core.language import Language
from zwang.core.results import Notice
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.report import svg
from zwang.report.blocks import wording
from zwang.report.blocks.elevation import elevations
from zwang.report.blocks.jumps import shortfalls
from zwang.report.blocks.whole import Whole, designed_whole
from zwang.report.design.designed import alike
from zwang.report.design.drawing_sheet import as_printed, footer, title_block
from zwang.report.design.section.view import MARGIN, WIDTH
from zwang.report.design.wording import KINDS
from zwang.report.document import Document, file_name


def blocks_drawing(request: BlocksRequest, language: Language = "en") -> Document:
    whole = designed_whole(request, language)
    drawn, y = title_block(whole, shortfalls(whole))
    for shapes, height in elevations(whole):
        drawn.append(svg.lowered(y, shapes))
        y += height
    foot, y = footer(whole, y, _warnings(whole))
    sheet = svg.document(WIDTH, y + MARGIN, request.name or wording.ELEVATION.of(language), [*drawn, *foot])
    name = file_name(request.name, wording.ELEVATION, "svg", whole.result, language)
    return Document(sheet.encode(), svg.SVG, name, whole.result)


def _warnings(whole: Whole) -> Iterator[tuple[Notice, str]]:
    members: dict[str, dict[str, None]] = {}
    for block in whole.blocks:
        for warning, parts in whole.designs[block.id].concerned(block.result.warnings):
            named = (
                f"{KINDS[part.member.kind].of(whole.language)} {part.member.id}"
                for part in parts
                if not part.member.mirrored or len(parts) == 1
            )
            members.setdefault(warning.message, {}).update(dict.fromkeys(named))
    for same in alike(whole.result.warnings, as_printed):
        blocks, message = whole.named([name for warning in same for name in warning.blocks]), same[0].message
        yield same[0], "; ".join(filter(None, (blocks, ", ".join(members.get(message, ())))))
