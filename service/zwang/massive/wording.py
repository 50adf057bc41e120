"""The names of zones and directions, and our decisions on bars, which hold under every rule set."""

from zwang.core.language import Text
from zwang.core.worksheet import coded

LABELS = {
    "top": Text("top", "oben"),
    "bottom": Text("bottom", "unten"),
    "sides": Text("sides", "Seitenflächen"),
    "top_chord": Text("top chord", "Zugband oben"),
    "bottom_chord": Text("bottom chord", "Zugband unten"),
    "faces": Text("top and bottom", "oben und unten"),
    "end_faces": Text("end faces", "Stirnflächen"),
    "joint": Text("bottom at joints", "unten an Arbeitsfugen"),
    "recess": Text("recess", "Aussparung"),
    "shoring_side": Text("shoring side", "Verbauseite"),
    "left_leg": Text("left leg", "linke Wange"),
    "right_leg": Text("right leg", "rechte Wange"),
    "soffit": Text("soffit", "Deckenunterseite"),
    "crown": Text("crown", "Wandkrone"),
    "ledge": Text("ledge", "Absatz"),
    "underside": Text("underside", "Unterseite"),
    "longitudinal": Text("longitudinal", "längs"),
    "transverse": Text("transverse", "quer"),
    "vertical": Text("vertical", "vertikal"),
    "both": Text("both directions", "kreuzweise"),
    "crack_control": Text("crack control", "Rissbreite"),
    "surface": Text("surface steel", "Oberflächenbewehrung"),
    "top_steel": Text("as the top", "wie Oberseite"),
    "yielding": Text("no yielding", "Vermeidung des Fließens"),
    "load": Text("load", "Last"),
}

LARGER_STEEL = coded(
    "larger_steel_governs",
    "The required steel is the larger of crack control (only where n > 0) and the surface steel of eq. 2.3.",
    "Erforderlich ist der größere Wert aus Rissbreitenbegrenzung (für n > 0) und Oberflächenbewehrung nach Gl. 2.3.",
)
PROPOSAL = coded(
    "bar_proposal",
    "A proposal keeps the given diameter where a spacing suits it, else takes the lightest single layer. d_1 follows "
    "the diameter only if the cover is given.",
    "Der Vorschlag behält den vorgegebenen Durchmesser, wenn ein Abstand dazu passt, sonst gilt die leichteste "
    "einlagige Bewehrung. d_1 folgt dem Durchmesser nur bei vorgegebener Betondeckung.",
)
PROVIDED_BARS = coded(
    "provided_bars",
    "Provided bars are checked with their own diameter and d_1; two layers with their equivalent diameter and their "
    "centroid. Their crack width solves the equations for n and a_s for w_k.",
    "Vorhandene Stäbe werden mit eigenem Durchmesser und d_1 nachgewiesen, zwei Lagen mit Ersatzdurchmesser und "
    "Schwerpunkt. Ihre Rissbreite folgt aus den nach w_k aufgelösten Gleichungen für n und a_s.",
)
TWO_LAYERS = coded(
    "two_layer_proposal",
    "Where one layer is not enough, two of one diameter are proposed, if possible no thicker than planned. The second "
    "has the same or twice the spacing, and leaves room between the layers for the thickest crossing bars allowed.",
    "Reicht eine Lage nicht, werden zwei Lagen gleichen, möglichst nicht größeren Durchmessers vorgeschlagen. Die "
    "zweite hat den gleichen oder doppelten Stababstand und lässt Platz für die dicksten zugelassenen kreuzenden "
    "Stäbe.",
)
LOAD = coded(
    "load_or_restraint",
    "The steel for load is the caller's, and is not checked. The larger of it and the steel for restraint is required, "
    "not their sum. Crack widths are those of restraint alone.",
    "Die Bewehrung für Last ist eine Eingabe und wird nicht geprüft. Erforderlich ist der größere Wert aus Last und "
    "Zwang, nicht ihre Summe. Die Rissbreiten gelten für Zwang allein.",
)
PLACING_CASES = coded(
    "worst_placing_case",
    "A member without its own temperatures at placing is designed for the worst placing case, face by face.",
    "Ein Bauteil ohne eigene Einbautemperaturen wird je Seite für den ungünstigsten Einbaufall bemessen.",
)
EXISTING = coded(
    "existing_members",
    "Existing members restrain the new ones and count in the section with their gross area. They are not designed.",
    "Bestandsbauteile behindern die neuen und zählen mit ihrer Bruttofläche zum Querschnitt. Sie werden nicht "
    "bemessen.",
)
