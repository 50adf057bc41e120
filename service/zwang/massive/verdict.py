"""The one field that automated checks rely on."""

from zwang.core.worksheet import Worksheet, warning
from zwang.massive.bars.demand import Demand
from zwang.massive.model import FaceDesign, Need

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


def verdict(faces: list[FaceDesign], sheet: Worksheet, *, in_scope: bool, in_doubt: bool) -> bool | None:
    if not (checks := [face.check for face in faces if face.check]):
        return None
    unchecked = [face.need for face in faces if face.check is None]
    surfaces = [need for need in unchecked if _is_surface(need)]
    essential = [need for need in unchecked if not _is_surface(need)]
    for need in essential:
        sheet.warn(NOT_CHECKED, need.member.pointer, need.key.member, **need.key.labels)
    if surfaces:
        sheet.warn(SURFACE_NOT_CHECKED, "/reinforcement", *(need.key.member for need in surfaces), count=len(surfaces))
    if not all(check.passed for check in checks):
        return False
    if essential or in_doubt:
        return None
    if not in_scope:
        sheet.warn(OUT_OF_SCOPE, "")
        return None
    return True


def _is_surface(need: Need) -> bool:
    return type(need.demand) is Demand and not need.demand.load
