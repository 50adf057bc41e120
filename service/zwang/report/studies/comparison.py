"""The report of `/design/compare`."""

from collections.abc import Iterator

import msgspec
from msgspec.structs import replace

from zwang.core.catalogue import RuleBook
from zwang.core.language import Language, Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004.parameter_sets import RULE_BOOKS
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.resolve import resolve
from zwang.massive.schema.request import design_request
from zwang.massive.studies.compare.calculate import compare
from zwang.massive.studies.compare.column import is_covered
from zwang.massive.studies.compare.schema import (
    ComparedFace,
    ComparedValue,
    CompareRequest,
    CompareResult,
    ComparisonColumn,
)
from zwang.massive.wording import LABELS
from zwang.report.design import report as design_report
from zwang.report.design import wording
from zwang.report.design.chapters.inputs import input_chapter
from zwang.report.design.chapters.members import named
from zwang.report.design.designed import Designed, alike, designed, numbers
from zwang.report.document import Document
from zwang.report.pdf import wording as shared
from zwang.report.pdf.blocks import (
    Block,
    Inline,
    Row,
    banner,
    group,
    heading,
    joined,
    lines,
    muted,
    note,
    prose,
    strong,
    table,
    titled,
    typed,
)
from zwang.report.pdf.frame import Report, Subject
from zwang.report.rounding import fixed, fixed_up, plain
from zwang.report.studies.amounts import NET_MASS, STEEL, ChartedTotal, bar_chart, signed
from zwang.report.studies.names import OF_COMPARISON
from zwang.report.verification import VERIFICATIONS

SUBJECT = Subject(
    Text("Steel for restraint under several rule sets", "Zwangbewehrung im Vergleich der Regelwerke"),
    "/design/compare",
    (
        Text(
            "The check of any bars: this compares required steel", "Nachweis einer Bewehrung; verglichen ist der Bedarf"
        ),
        *design_report.SUBJECT.not_covered,
    ),
    design_report.SUBJECT.names | OF_COMPARISON,
)
_FORM = Text("comparison", "Vergleich")
_INCLUDING = Text("Comparison with {names}", "Vergleich mit {names}")
_BOOKS = {book.id: book for book in (*RULE_BOOKS, *(rules.book for rules in RULE_SETS.values()))}
_OUT_OF_SCOPE = Text("Out of the scope of {rule_set}", "Außerhalb des Anwendungsbereichs von {rule_set}")
_SEE_WARNINGS = Text("The warnings name the members.", "Die Warnhinweise nennen die Bauteile.")
_WHOLE, _COMMON = Text("Whole structure", "Ganzes Bauwerk"), Text("Common members", "Gemeinsame Bauteile")
_DIFFERENCE = Text("Difference", "Differenz")
_OF_COMMON = Text("Required steel of the common members", "Erforderliche Bewehrung der gemeinsamen Bauteile")
_OF_ALL = Text("Required steel", "Erforderliche Bewehrung")
_COMMON_KEY = Text(
    " Differences are those of the members that every rule set covers.",
    " Die Differenzen gelten für die Bauteile, die alle Regelwerke behandeln.",
)
_FACES = Text("Required steel face by face", "Erforderliche Bewehrung je Bauteilseite")
_NOT_COVERED = Text("not covered", "nicht behandelt")
_FACES_KEY = Text(
    "Amounts are for each face and for the planned bars, and differences are from {first}. An amount in brackets is "
    "that of the surrounding zone, since those rules have none of their own here. L marks where load governs.",
    "Die Werte gelten je Seite für die geplanten Stäbe, die Differenzen gegenüber {first}. Werte in Klammern sind die "
    "des umgebenden Bereichs, weil das Regelwerk hier keinen eigenen liefert. L steht, wo die Last maßgebend ist.",
)
_LABELLED = Text("The labels are those of {rule_set}.", "Angeschrieben sind die Werte nach {rule_set}.")
_RULE_SETS = Text("The rule sets compared", "Die verglichenen Regelwerke")
_SEE_CHAPTER = Text("see the chapter of that name", "siehe das gleichnamige Kapitel")
_WEAKEST = Text("This is the standing of the least checked of them.", "Das gilt für das am wenigsten geprüfte davon.")


def comparison_report(request: CompareRequest, language: Language = "en") -> Document:
    result = compare(request, Worksheet(language=language))
    design, books = _drawable(request, language), [_BOOKS[name] for name in request.rule_sets]
    unverified = [column.rule_set for column in result.columns if column.verification == "unverified"]
    # A report calls its rule set unverified as a whole, so it must name only the ones that are.
    names = ", ".join(unverified or request.rule_sets)
    report = _report(request, result, _INCLUDING.fill(language, names=names) if unverified else names, language)
    summary = _report(request, result, names, language).opening(_scope(result, language))
    blocks = [*summary, *_totals(result, language), heading(_FACES.of(language), 2), *_faces(result, design, language)]
    blocks += report.warning_chapter()
    if design:
        blocks += [heading(design_report.SECTION.of(language)), *design_report.section(design)]
        blocks.append(note(_LABELLED.fill(language, rule_set=design.model.rule_set)))
    blocks.append(heading(shared.INPUTS.of(language)))
    blocks += input_chapter(design, report.inputs) if design else report.inputs.blocks()
    blocks += [heading(_RULE_SETS.of(language)), table("lL", [], (_standing(book, language) for book in books))]
    of_all = replace(books[0], title=_RULE_SETS, edition=_SEE_CHAPTER, verification_note=_WEAKEST)
    return report.finish([*blocks, *report.closing(of_all)], _FORM)


def _drawable(request: CompareRequest, language: Language) -> Designed | None:
    """The design under the first edition that covers all of the structure."""
    structure = resolve(request, None)
    for name in request.rule_sets:
        if name in RULE_SETS and all(is_covered(member, name) for member in structure.members):
            return designed(design_request(request, name), language)
    return None


def _report(request: CompareRequest, result: CompareResult, rule_set: str, language: Language) -> Report:
    noted: list[CompareResult | ComparisonColumn] = [result, *result.columns]
    defaults = {(one.pointer, one.value): one for own in noted for one in own.defaults}
    decisions = {one.code: one for own in noted for one in own.decisions}
    whole = replace(result, rule_set=rule_set, defaults=list(defaults.values()), decisions=list(decisions.values()))
    return Report(SUBJECT, request, whole, language, name=request.name, project=request.project)


def _scope(result: CompareResult, language: Language) -> Iterator[Block]:
    for column in result.columns:
        if column.in_scope is False:
            yield banner("bad", _OUT_OF_SCOPE.fill(language, rule_set=column.rule_set), _SEE_WARNINGS.of(language))


def _totals(result: CompareResult, language: Language) -> Iterator[Block]:
    in_part = any(column.not_covered for column in result.columns)
    amounts = [
        ChartedTotal(
            column.rule_set, column.common_steel_t, f"{fixed(column.common_steel_t, 1, language)} t", not number
        )
        for number, column in enumerate(result.columns)
    ]
    yield bar_chart((_OF_COMMON if in_part else _OF_ALL).of(language), amounts)
    rows: list[Row] = [
        [
            strong(column.rule_set),
            VERIFICATIONS[column.verification].of(language),
            fixed(column.steel_t, 1, language),
            *[fixed(column.common_steel_t, 1, language)] * in_part,
            *(
                signed(value, 1, language) if number else ""
                for value in (column.difference_t, column.difference_percent)
            ),
        ]
        for number, column in enumerate(result.columns)
    ]
    head = [titled(shared.RULE_SET.of(language)), titled(shared.VERIFICATION.of(language))]
    head += [titled(title.of(language), "t") for title in ((_WHOLE, _COMMON) if in_part else (STEEL,))]
    head += [titled(_DIFFERENCE.of(language), "t"), titled(_DIFFERENCE.of(language), "%")]
    yield table("lL" + "r" * (len(head) - 2), head, rows)
    yield note(NET_MASS.fill(language, length=plain(result.length_m, language)) + _COMMON_KEY.of(language) * in_part)


def _faces(result: CompareResult, design: Designed | None, language: Language) -> Iterator[Block]:
    """Members whose rows are equal share them."""
    members = [
        (faces[0].member, alike((_face_row(face, language) for face in faces), msgspec.json.encode))
        for faces in alike(result.faces, lambda face: face.member)
    ]
    rows: list[Row] = []
    for equal in alike(members, lambda member: msgspec.json.encode(member[1])):
        ids = [name for name, _ in equal]
        parts = [part for part in design.parts if part.member.id in ids] if design else []
        listed = joined(", ", map(typed, ids))
        title = [f"{numbers(parts)}  ", *named(parts, language)] if parts else listed
        rows += [group(strong(title)), *(same[0] for same in equal[0][1])]
    first, *others = (column.rule_set for column in result.columns)
    head = [titled(wording.FACE.of(language)), titled(first, "cm²/m")]
    head += [cell for name in others for cell in (titled(name, "cm²/m"), titled("Δ", "%"))]
    yield table("L" + "r" * (len(head) - 1), head, rows)
    yield note(_FACES_KEY.fill(language, first=first))


def _face_row(face: ComparedFace, language: Language) -> list[Inline]:
    name: Inline = f"{LABELS[face.zone].of(language)}, {LABELS[face.direction].of(language)}"
    first, *others = face.values
    row = [[name, muted([" ", typed(face.recess_id)])] if face.recess_id else name, _amount(first, language)]
    for value in others:
        row += [_amount(value, language), signed(value.difference_percent, 0, language)]
    return row


def _amount(value: ComparedValue, language: Language) -> Inline:
    if value.status == "not_covered":
        return muted(_NOT_COVERED.of(language))
    amount = "L " * (value.governs == "load") + fixed_up(value.required_cm2_per_m, 2, language)
    return muted(f"({amount})") if value.status == "no_such_zone" else amount


def _standing(book: RuleBook, language: Language) -> Row:
    status = strong(
        VERIFICATIONS[book.verification].of(language), "bad" if book.verification == "unverified" else "plain"
    )
    return [strong(book.id), lines(book.citation(language), status, prose(book.verification_note.of(language)))]
