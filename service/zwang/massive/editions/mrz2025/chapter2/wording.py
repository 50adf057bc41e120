"""Our decisions on chapter 2, and its warnings."""

from zwang.core.language import Text
from zwang.core.worksheet import coded, warning
from zwang.massive.wording import EXISTING, LARGER_STEEL, LOAD, PLACING_CASES, PROPOSAL, PROVIDED_BARS, TWO_LAYERS

SURFACE_ELSEWHERE = coded(
    "surface_steel_elsewhere",
    "Vertical bars, transverse bars of roofs and end faces get the surface steel of eq. 2.3.",
    "Vertikale Stäbe, die Querbewehrung von Decken und Stirnflächen erhalten die Oberflächenbewehrung nach Gl. 2.3.",
)
JOINTS = coded(
    "joints_from_pours",
    "Construction joints in the slab follow from its pours. Parallel to them the bottom gets at least the steel "
    "required at the top.",
    "Arbeitsfugen der Sohlplatte folgen aus ihren Betonierabschnitten. Parallel dazu erhält die Unterseite mindestens "
    "die an der Oberseite erforderliche Bewehrung.",
)
RECESS = coded(
    "recess_crack_pairs",
    "At a recess n_mod = 2·n, with the n of the whole lift, or of its tension chord where it has one.",
    "An Aussparungen gilt n_mod = 2·n mit dem n des ungeschwächten Abschnitts oder, falls vorhanden, seines Zugbands.",
)
LARGE_COVER = coded(
    "large_cover_steel",
    "Option 3 of §2.2 is read as a_s = f_ctm·h_c,eff·b/f_yk, on the side of the shoring.",
    "Variante 3 nach Abschnitt 2.2 wird als a_s = f_ctm·h_c,eff·b/f_yk auf der Verbauseite angesetzt.",
)
OPPOSITE = coded(
    "opposite_recesses",
    "Recesses on opposite sides add up, unless more wall lies between them lengthwise than the wall is thick.",
    "Aussparungen auf gegenüberliegenden Seiten addieren sich, wenn ihr lichter Längsabstand kleiner ist als die "
    "Wanddicke.",
)
ROOF_DEPTH = coded(
    "roof_depth",
    "Over a culvert, eq. 2.3 takes the least depth of concrete above the void, whatever the lifts.",
    "Über einem Grundlauf gilt Gl. 2.3 für die kleinste Betondicke über dem Hohlraum, unabhängig von den Abschnitten.",
)
FREE_SURFACES = coded(
    "free_surfaces",
    "Ledges, undersides and crowns take eq. 2.3 both ways. Lengthwise they take the steel of a chord that they close, "
    "and a ledge over a culvert is designed as a roof.",
    "Absätze, Unterseiten und Wandkronen erhalten Gl. 2.3 kreuzweise. Längs erhalten sie die Bewehrung des Zugbands, "
    "das sie begrenzen; ein Absatz über einem Grundlauf wird als Decke bemessen.",
)
DECISIONS = (
    LARGER_STEEL,
    SURFACE_ELSEWHERE,
    PROPOSAL,
    PROVIDED_BARS,
    JOINTS,
    RECESS,
    LARGE_COVER,
    OPPOSITE,
    TWO_LAYERS,
    LOAD,
    PLACING_CASES,
    EXISTING,
    ROOF_DEPTH,
    FREE_SURFACES,
)

NO_CRACK_CONTROL = warning(
    "crack_width_not_limited",
    "open",
    "With a large cover the bars on the shoring side only do not yield (§2.2). The crack width there is not limited.",
    "Bei großer Betondeckung wird auf der Verbauseite nur das Fließen ausgeschlossen (Abschnitt 2.2). Die Rissbreite "
    "wird dort nicht begrenzt.",
)
JOINTS_LEFT_OUT = warning(
    "joints_left_out",
    "open",
    "The slab is one of several pours, yet its joints are switched off. The steel of §2.4 is left out.",
    "Die Sohlplatte ist einer von mehreren Abschnitten, ihre Arbeitsfugen sind aber abgewählt. Die Bewehrung "
    "nach Abschnitt 2.4 fehlt daher.",
)
FROM_POURS = Text("from the pour sequence and the total length", "aus Betonierfolge und Gesamtlänge")
ADDITIONAL_BARS = warning(
    "additional_bars_at_shoring",
    "note",
    "The shoring side's steel goes into the tolerance zone, in addition to the bars in the planned position (§2.2).",
    "Die Bewehrung der Verbauseite liegt im Toleranzbereich, zusätzlich zur Bewehrung in Solllage (Abschnitt 2.2).",
)
