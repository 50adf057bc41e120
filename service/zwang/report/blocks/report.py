"""The calculation report of a whole structure."""

from collections.abc import Iterator
from dataclasses import replace as changed
from itertools import chain

from zwang.core.language import Language, Text
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.editions.registry import RULE_SETS
from zwang.report import svg
from zwang.report.blocks import chapters, wording
from zwang.report.blocks.elevation import elevations
from zwang.report.blocks.jump_chapter import jump_table
from zwang.report.blocks.overview import block_table, conditions, verdicts
from zwang.report.blocks.settlement_chapter import settlement_chapter
from zwang.report.blocks.whole import Whole, designed_whole
from zwang.report.design import report as of_design
from zwang.report.design.chapters import scope
from zwang.report.design.chapters.calculation import OVERVIEW
from zwang.report.design.designed import alike
from zwang.report.design.section.view import WIDTH
from zwang.report.document import Document
from zwang.report.pdf import wording as shared
from zwang.report.pdf.blocks import Block, heading, note, picture, typed
from zwang.report.pdf.frame import Report
from zwang.report.pdf.glyphs import legible
from zwang.report.pdf.size import within_bound
from zwang.report.rounding import metres

SUBJECT = changed(of_design.SUBJECT, route="/design/blocks", names=wording.NAMES)
_STEEL = Text("Steel of the blocks", "Bewehrung der Blöcke")
_SECTIONS = Text("Sections", "Querschnitte")
_PLACED = Text(
    "Its underside lies at {level} m on the project's datum, and its left edge {offset} m across the axis.",
    "Die Unterkante liegt im Höhenbezug des Projekts auf {level} m, die linke Kante {offset} m quer zur Achse.",
)
_DRAWN_FOR = Text(
    "The members' numbers hold in all blocks of a section. The steel holds only for the block that is named: the "
    "next chapter has that of the others.",
    "Die Bauteilnummern gelten in allen Blöcken eines Querschnitts. Die angeschriebene Bewehrung gilt nur für den "
    "genannten Block; die der übrigen steht im nächsten Kapitel.",
)


def blocks_report(request: BlocksRequest, language: Language = "en", form: of_design.ReportForm = "full") -> Document:
    whole = designed_whole(request, language, trace=form == "full")
    steel = within_bound(chain(chapters.steel(whole), jump_table(whole)))
    calculation = [note(of_design.NO_STEPS.of(language))]
    if form == "full":
        calculation = [heading(shared.CALCULATION.of(language)), *chapters.calculations(whole)]
    report = Report(SUBJECT, request, whole.result, language, name=request.name, project=request.project)
    bending, title = whole.model.bending, wording.ELEVATION.of(language)
    return report.finish(
        [
            *report.opening(verdicts(whole), [*block_table(whole), *conditions(whole)]),
            heading(scope.TITLE.of(language)),
            *chapters.shared_tables(whole, lambda design: [scope.scope(design)], 3),
            heading(shared.WARNINGS.of(language), 3),
            report.warnings(
                {warning: whole.named(warning.blocks) for warning in whole.result.warnings if warning.blocks}
            ),
            heading(title),
            *(
                picture(svg.document(WIDTH, height, title, drawn), title)
                for drawn, height in elevations(whole, legible)
            ),
            *(settlement_chapter(whole, bending) if bending else ()),
            heading(_SECTIONS.of(language)),
            *_sections(whole),
            heading(_STEEL.of(language)),
            *steel,
            heading(shared.INPUTS.of(language)),
            *chapters.inputs(whole),
            *report.inputs.blocks(printed=lambda path: True),
            heading(OVERVIEW.of(language)),
            *chapters.overviews(whole),
            *calculation,
            *report.closing(RULE_SETS[request.rule_set].book),
        ],
        of_design.SHORT if form == "short" else None,
    )


def _sections(whole: Whole) -> Iterator[Block]:
    yield note(_DRAWN_FOR.of(whole.language), leads=True)
    for blocks in alike(whole.blocks, chapters.outline):
        heaviest = max(blocks, key=lambda block: block.steel_t / block.placed.length_m)
        title = f"{wording.SECTION.of(whole.language)} {heaviest.placed.section.id}: {whole.named([heaviest.id])}"
        yield heading(typed(title), 2)
        if any(section.level_m is not None or section.offset_m is not None for section in whole.request.sections):
            level, offset = (
                metres(size, whole.language) for size in (heaviest.placed.level_m, heaviest.placed.offset_m)
            )
            yield note(_PLACED.fill(whole.language, level=level, offset=offset), leads=True)
        yield from of_design.section(whole.designs[heaviest.id])
