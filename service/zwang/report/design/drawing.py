"""The drawing: a sheet with title, verdict, the section to scale, the table of faces and the warnings."""

from zwang.core.language import Language, Text
from zwang.massive.schema.request import DesignRequest
from zwang.report import svg
from zwang.report.design import wording
from zwang.report.design.designed import designed
from zwang.report.design.drawing_sheet import face_table, footer, member_warnings, title_block
from zwang.report.design.section.pictures import pictures
from zwang.report.design.section.view import MARGIN, WIDTH
from zwang.report.document import Document, file_name

_FILE = Text("drawing", "Zeichnung")


def design_drawing(request: DesignRequest, language: Language = "en", *, table: bool = True) -> Document:
    design = designed(request, language)
    drawn, y = title_block(design)
    for shapes, height in pictures(design):
        drawn.append(svg.lowered(y, shapes))
        y += height
    faces, y = face_table(design, y + 14) if table else ([], y)
    foot, y = footer(design, y + 8, member_warnings(design))
    sheet = svg.document(WIDTH, y + MARGIN, request.name or wording.TITLE.of(language), [*drawn, *faces, *foot])
    name = file_name(request.name, _FILE, "svg", design.result, language)
    return Document(sheet.encode(), svg.SVG, name, design.result)
