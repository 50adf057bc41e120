"""How the Eurocode rule sets describe themselves."""

from zwang.core.catalogue import Constant, RuleBook
from zwang.core.language import Text
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.wording import CENTRAL_LAYER, COUNTED_BARS, CRACKED_SECTION, ENLARGED_ZONE, MIXED_BARS

_ROUTES = ["/ec2/crack-width", "/ec2/minimum-reinforcement", "/ec2/indirect-control", "/ec2/design-chart"]
_COMMON = (
    CRACKED_SECTION,
    MIXED_BARS,
    CENTRAL_LAYER,
    ENLARGED_ZONE,
    COUNTED_BARS,
    wording.TABLE_READING,
    wording.NO_PROFIT,
    wording.OPEN_VERDICT,
    wording.CHART,
    wording.AXIAL_FORCE,
)
_CONSTANTS = [
    Constant("k_1", en.K_1["ribbed"], "The factor for bond in eq. 7.11."),
    Constant("k_3", en.K_3, "The factor on the cover in eq. 7.11."),
    Constant("k_4", en.K_4, "The factor on Ø/ρ_p,eff in eq. 7.11."),
]

RECOMMENDED_RULES = RuleBook(
    id="EN-1992-1-1-2004",
    title=Text(
        "EN 1992-1-1, section 7.3: crack control, with the recommended values",
        "EN 1992-1-1, Abschnitt 7.3: Begrenzung der Rissbreiten, mit den empfohlenen Werten",
    ),
    edition=Text("2004", "Ausgabe 2004"),
    scope="Rectangular sections with bonded bars and no prestress, C12/15 to C50/60.",
    routes=_ROUTES,
    verification="secondary_sources",
    verification_note=(
        Text(
            "We do not hold the standard. Eq. 7.1, 7.7N, 7.8, 7.9, 7.11 and 7.13 and Tables 7.2N and 7.3N are "
            "written from Santos (2016), who quotes them. She also describes h_c,eff, but prints 2.5·c where we "
            "take 2.5·(h − d). A result that needs no more than these and the concrete classes says `source_text`. "
            "Any other says `secondary_sources` and lists the reasons in `secondary_clauses`.",
            "Die Norm lag nicht vor. Gl. 7.1, 7.7N, 7.8, 7.9, 7.11 und 7.13 sowie die Tabellen 7.2N und 7.3N "
            "folgen ihrer Wiedergabe bei Santos (2016). Für h_c,eff steht dort 2,5·c; angesetzt ist 2,5·(h − d).",
        )
    ),
    decisions=(*_COMMON, wording.DIRECT_GOVERNS),
    constants=_CONSTANTS,
)
GERMAN_ANNEX_RULES = RuleBook(
    id="DIN-EN-1992-1-1-NA",
    title=Text(
        "DIN EN 1992-1-1/NA, section 7.3: crack control with the German national annex",
        "DIN EN 1992-1-1/NA, Abschnitt 7.3: Begrenzung der Rissbreiten mit dem deutschen Nationalen Anhang",
    ),
    edition=Text("Annex to EN 1992-1-1:2004", "Anhang zu EN 1992-1-1:2004"),
    scope="As EN 1992-1-1, for ribbed bars, with the rule for thick members in centric restraint.",
    routes=_ROUTES,
    verification="secondary_sources",
    verification_note=(
        Text(
            "We do not hold the annex. Its s_r,max, h_c,eff in tension, k, eq. 7.7DE and Table 7.2DE agree with "
            "second-hand examples, and crack widths in tension equal those of a second implementation. The rule "
            "for thick members and eq. 7.6DE are unchecked.",
            "Der Nationale Anhang lag nicht vor. s_r,max, h_c,eff bei Zug, k, Gl. 7.7DE und Tabelle 7.2DE stimmen "
            "mit Beispielen aus zweiter Hand überein. Die Regel für dicke Bauteile und Gl. 7.6DE sind ungeprüft.",
        )
    ),
    decisions=(*_COMMON, wording.ANNEX_GOVERNS, wording.ANNEX_BENDING),
)
LIQUID_RETAINING_RULES = RuleBook(
    id="EN-1992-3-2006",
    title=Text(
        "EN 1992-3: liquid-retaining and containment structures", "EN 1992-3: Silos und Behälterbauwerke aus Beton"
    ),
    edition=Text("2006", "Ausgabe 2006"),
    scope="Cracks through walls and slabs in tightness class 1, under end restraint, edge restraint or tension.",
    routes=["/ec2/liquid-retaining", "/ec2/liquid-retaining/limit"],
    verification="secondary_sources",
    verification_note=Text(
        "We hold neither the standard nor its figures 7.103N and 7.104N. Eq. M.1 agrees with second-hand examples.",
        "Weder die Norm noch ihre Bilder 7.103N und 7.104N lagen vor. Gl. M.1 stimmt mit Beispielen aus zweiter "
        "Hand überein.",
    ),
    decisions=(
        CENTRAL_LAYER,
        wording.GREATER_WIDTH,
        wording.TIGHTNESS_CLASS,
        wording.NO_FIGURES,
        wording.NO_PROFIT,
        wording.OPEN_VERDICT,
    ),
    constants=_CONSTANTS,
)
