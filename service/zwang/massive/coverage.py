"""Warns of the faces and surfaces that have no bars to check."""

from zwang.core.worksheet import Worksheet, warning
from zwang.massive.bars.demand import Demand
from zwang.massive.faces import as_strict
from zwang.massive.model import FaceDesign, Need, ResolvedStructure, Scope
from zwang.massive.wording import LABELS

NOT_CHECKED = warning(
    "bars_not_provided",
    "doubt",
    "No bars are provided here ({zone}, {direction}), so the structure as a whole cannot pass.",
    "Hier ist keine vorhandene Bewehrung angegeben ({zone}, {direction}); der Gesamtnachweis ist nicht erbracht.",
    acceptable=False,
)
SURFACE_NOT_CHECKED = warning(
    "surface_bars_not_provided",
    "open",
    "Faces with surface steel only (vertical bars, end faces) are not checked where no bars are provided: {count}.",
    "Flächen nur mit Oberflächenbewehrung (vertikale Stäbe, Stirnflächen) sind ohne Angabe der vorhandenen "
    "Bewehrung nicht nachgewiesen: {count}.",
    acceptable=False,
)
OUT_OF_SCOPE = warning(
    "no_verdict_out_of_scope",
    "doubt",
    "The provided bars reach the calculated amounts, but the structure is out of scope, so it does not pass.",
    "Die vorhandene Bewehrung erreicht die berechneten Werte. Das Bauwerk liegt aber außerhalb des "
    "Anwendungsbereichs; der Nachweis gilt daher nicht als erbracht.",
    acceptable=False,
)
SURFACES_LEFT_OUT = warning(
    "surfaces_left_out",
    "open",
    'These free surfaces have no face in one direction or both, and are not checked: {surfaces}. Set "strict": true.',
    "Diese freien Flächen sind in mindestens einer Richtung weder bemessen noch nachgewiesen: {surfaces}. Der strenge "
    "Nachweis (`strict`) erfasst sie.",
)


def review_coverage(structure: ResolvedStructure, faces: list[FaceDesign], scope: Scope, sheet: Worksheet) -> None:
    if not (checks := [face.check for face in faces if face.check]):
        return
    unchecked = [face.need for face in faces if face.check is None]
    surfaces = [] if structure.strict else [need for need in unchecked if _is_surface(need)]
    essential = [need for need in unchecked if structure.strict or not _is_surface(need)]
    for need in essential:
        sheet.warn(NOT_CHECKED, need.member.pointer, need.key.member, **need.key.labels)
    if surfaces:
        sheet.warn(SURFACE_NOT_CHECKED, "/reinforcement", *(need.key.member for need in surfaces), count=len(surfaces))
    if not structure.strict:
        _review_free_surfaces(structure, sheet)
    if scope.outside and not essential and all(check.passed for check in checks):
        sheet.warn(OUT_OF_SCOPE, "")


def _is_surface(need: Need) -> bool:
    return type(need.demand) is Demand and not need.demand.load


def _review_free_surfaces(structure: ResolvedStructure, sheet: Worksheet) -> None:
    lifts = zip(structure.members, as_strict(structure).members, strict=True)
    left_out = [(own.id, face[0]) for own, whole in lifts for face in whole.layouts if face not in own.layouts]
    if left_out:
        zones = ", ".join(dict.fromkeys(LABELS[zone].of(sheet.language) for _, zone in left_out))
        sheet.warn(SURFACES_LEFT_OUT, "/strict", *(name for name, _ in left_out), surfaces=zones)
