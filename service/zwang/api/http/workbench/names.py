"""The names of fields in the workbench: those that the reports print, and what its forms need beyond them."""

from typing import Any

from msgspec.structs import asdict

from zwang.core import cite
from zwang.core.language import Text
from zwang.core.vocabulary import Vocabulary
from zwang.report.blocks.words import NAMES as OF_BLOCKS
from zwang.report.pdf.field_names import SHARED
from zwang.report.studies.names import OF_SEARCH
from zwang.report.verification import VERIFICATIONS

# A key of the form `parent/name` holds only below that parent.
_OF_FORMS = Vocabulary(
    fields={
        "project": Text("Title block of the report", "Schriftfeld des Berichts"),
        "project/name": Text("Project", "Projekt"),
        "position": Text("Position", "Position"),
        "author": Text("Author", "Aufsteller"),
        "date": Text("Date", "Datum"),
        "remarks": Text("Remarks", "Bemerkungen"),
        "revisions": Text("Revision", "Änderung"),
        "index": Text("Index", "Index"),
        "description": Text("What was changed", "Art der Änderung"),
        "sources": Text("Source", "Quelle"),
        "pointer": Text("Field (JSON Pointer)", "Feld (JSON Pointer)"),
        "text": Text("Source", "Quelle"),
        "provided": Text("Layer", "Lage"),
        "ground_level_left_m": Text("Ground level on the left", "Geländehöhe links"),
        "ground_level_right_m": Text("Ground level on the right", "Geländehöhe rechts"),
        "amplitude_k": Text("Amplitude over the year", "Amplitude des Jahresgangs"),
        "refined": Text("Finer grid", "Feineres Netz"),
        "blocks/section": Text("Section", "Querschnitt"),
        "resolution_mm": Text("Settlements are rounded to", "Setzungen gerundet auf"),
    },
    choices=VERIFICATIONS,
)
# The names above are those of one entry.
_LISTS = {
    "walls": Text("Walls", "Wände"),
    "lifts": Text("Lifts", "Wandabschnitte"),
    "culvert_roofs": Text("Culvert roofs", "Grundlaufdecken"),
    "recesses": Text("Recesses", "Aussparungen"),
    "placing_cases": Text("Placing cases", "Einbaufälle"),
    "faces": Text("Bars of single faces", "Stäbe einzelner Seiten"),
    "provided": Text("Provided bars", "Vorhandene Stäbe"),
    "revisions": Text("Revision index", "Änderungsindex"),
    "sources": Text("Sources of the inputs", "Quellen der Eingaben"),
    "concretes": Text("Concretes", "Betone"),
    "sections": Text("Sections", "Querschnitte"),
    "blocks": Text("Blocks", "Blöcke"),
    "members": Text("Single members", "Einzelne Bauteile"),
    "points": Text("Points", "Punkte"),
    "moments": Text("Moments", "Momente"),
}
_CLAUSES = [
    *(cite.DECISION, cite.GEOMETRY, cite.INPUT, cite.MECHANICS),
    *(numbered("") for numbered in (cite.eq, cite.section, cite.figure, cite.table)),
]


def names() -> dict[str, Any]:
    return asdict(OF_BLOCKS | OF_SEARCH | SHARED | _OF_FORMS) | {"lists": _LISTS, "clauses": _CLAUSES}
