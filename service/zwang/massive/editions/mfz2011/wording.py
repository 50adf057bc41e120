"""Our decisions for MFZ 2011, and its warnings."""

from zwang.core.language import Text
from zwang.core.worksheet import coded, warning

BOTTOM_AS_TOP = coded(
    "slab_bottom_as_top",
    "The slab's bottom gets the temperature and the crack pairs of its top, in both directions.",
    "Die Unterseite der Sohlplatte erhält in beiden Richtungen Temperatur und Sekundärrisspaare der Oberseite.",
)
DETAILING_OF_MRZ = coded(
    "detailing_of_mrz",
    "Scope, surface steel (eq. 2.3) and the other detailing rules are those of MRZ 2025, chapter 2.",
    "Anwendungsbereich, Oberflächenbewehrung (Gl. 2.3) und die übrigen Konstruktionsregeln folgen dem MRZ 2025, "
    "Kapitel 2.",
)
DECISIONS = (BOTTOM_AS_TOP, DETAILING_OF_MRZ)

UNVERIFIED = warning(
    "unverified_rule_set",
    "open",
    "MFZ 2011 is reconstructed with no text at hand, and has not been checked against the leaflet. Compare the "
    "equations and constants with its sections 4.2 and 4.3 before you rely on this result.",
    "Das MFZ 2011 ist ohne Textvorlage rekonstruiert und nicht mit dem Merkblatt abgeglichen. Gleichungen und "
    "Konstanten sind vor Verwendung des Ergebnisses mit dessen Abschnitten 4.2 und 4.3 zu vergleichen.",
)
LATE_IGNORED = warning(
    "late_restraint_ignored",
    "open",
    "MFZ 2011 covers early restraint only. The late restraint of this request is ignored.",
    "Das MFZ 2011 behandelt nur frühen Zwang. Der angegebene späte Zwang bleibt unberücksichtigt.",
)
PLACING_IGNORED = warning(
    "placing_ignored",
    "open",
    "MFZ 2011 ignores the temperatures at placing. The season enters through `season_factor`.",
    "Das MFZ 2011 lässt die Einbautemperaturen unberücksichtigt. Die Jahreszeit geht über k_JZ ein.",
)
INHERITED_STRENGTH_FACTOR = warning(
    "inherited_strength_factor",
    "open",
    "This concrete is {own}, but inherits the k_FK given beside {other}. Give it its own `mfz.strength_factor`.",
    "Dieser Beton ist ein {own}, erhält aber das für {other} angegebene k_FK. Eigenen Beiwert k_FK angeben.",
)

RECONSTRUCTED = Text("see GET /rule-sets; unverified", "ohne Abgleich mit dem Merkblatt")
