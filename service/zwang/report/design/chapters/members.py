"""How the chapters name members, and print equal ones once."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

import msgspec

from zwang.core.language import Language
from zwang.core.results import Notice
from zwang.massive.model import FaceDesign
from zwang.report.design import wording
from zwang.report.design.designed import Designed, Part, alike, face_name, numbers
from zwang.report.pdf.blocks import Block, Inline, Row, group, joined, lines, muted, prose, remark, strong, typed
from zwang.report.rounding import plain

_MOST_NAMED = 4


class FaceRow(NamedTuple):
    """What a table says of one face, after its name."""

    cells: Sequence[Inline]
    remark: Inline = ""


def named(parts: Sequence[Part], language: Language) -> list[Inline]:
    """Such as: Lift west-1, east-1. Of many it names the first, since the head of a table must fit on a page."""
    ids = joined(", ", (typed(part.member.id) for part in parts[:_MOST_NAMED]))
    ids += [", …"] * (len(parts) > _MOST_NAMED)
    return [f"{wording.KINDS[parts[0].member.kind].of(language)} ", *ids]


def numbered(parts: Sequence[Part], language: Language) -> str:
    return f"{wording.NO.of(language)} {numbers(parts)}"


def members_warned_of(design: Designed, warnings: Iterable[Notice]) -> dict[Notice, str]:
    """The numbers of the members that each warning is about."""
    return {warning: numbered(parts, design.language) for warning, parts in design.concerned(warnings) if parts}


def by_member(design: Designed, row_of: Callable[[Part, FaceDesign], FaceRow | None]) -> Iterator[Row]:
    """The rows of each member under its name. Members whose rows are equal share them, and so do equal recesses."""
    language = design.language
    rows = {face.key: row for part, face in design.faces() if (row := row_of(part, face))}
    content = {key: (msgspec.json.encode(row.cells), msgspec.json.encode(row.remark)) for key, row in rows.items()}

    def line(face: FaceDesign) -> tuple[str, bytes, bytes]:
        return face_name(face, language, mirrored=face.need.member.mirrored), *content[face.key]

    def likeness(part: Part) -> Hashable:
        own = frozenset(line(face) for face in part.faces if face.key in rows)
        return part.member.kind, part.in_scope, _facts(part, language), own

    for parts in alike((part for part in design.parts if any(face.key in rows for face in part.faces)), likeness):
        yield _head(parts, language)
        shown = [face for part in parts for face in part.faces if face.key in rows]
        for faces in alike(shown, lambda face: line(face)[:2]):
            yield [face_name(faces[0], language), *rows[faces[0].key].cells]
            if remarked := alike((face for face in faces if rows[face.key].remark), line):
                yield remark(lines(*([*_recess_ids(same), rows[same[0].key].remark] for same in remarked)))


def _recess_ids(faces: list[FaceDesign]) -> list[Inline]:
    names = dict.fromkeys(face.key.recess for face in faces if face.key.recess)
    return [*joined(", ", map(typed, names)), ": "] if names else []


def _facts(part: Part, language: Language) -> str:
    limit = plain(part.member.crack_width_limit_mm, language)
    return f"{part.size(language)} · {part.member.material.strength_class} · w_k = {limit} mm"


def _head(parts: list[Part], language: Language) -> Block:
    first = parts[0]
    facts = _facts(first, language)
    if first.member.void and (images := [part for part in parts if part.member.mirrored != first.member.mirrored]):
        facts += f" · {numbered(images, language)} {wording.MIRRORED.of(language)}"
    flag = [] if first.in_scope else [strong(wording.OUT_OF_SCOPE.of(language), "bad")]
    return group([strong([f"{numbers(parts)}  ", *named(parts, language)]), muted(prose(f"   {facts}   ")), *flag])
