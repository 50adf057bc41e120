"""How the tunnel method describes itself."""

from zwang.core.catalogue import RuleBook
from zwang.core.language import Text
from zwang.tunnel import wording

_PAPER = "VDZ: Reduction of crack formation in tunnel inner shells made of in-situ concrete"

STRIPPING_RULES = RuleBook(
    id="VDZ-TUNNEL",
    title=Text(_PAPER, "VDZ-Veröffentlichung zur Verminderung der Rissbildung in Tunnelinnenschalen aus Ortbeton"),
    edition=Text("German and English text, equations 1 to 6", "Gleichungen 1 bis 6"),
    scope="Stripping strength of a double-track tunnel lining of 6.85 m radius, 0.3 to 0.8 m thick.",
    routes=["/tunnel/stripping-strength"],
    verification="source_text",
    verification_note=Text(
        "Written from the paper's text. Its figures were not at hand, so no result has been compared with them.",
        "Nach dem Text der Veröffentlichung umgesetzt. Ihre Bilder lagen nicht vor; kein Ergebnis ist mit "
        "ihnen verglichen.",
    ),
    decisions=wording.STRIPPING_DECISIONS,
)
SELECTION_RULES = RuleBook(
    id="VDZ-TUNNEL-MIX",
    title=Text(
        f"{_PAPER}, with a heat-flow forecast",
        "VDZ-Veröffentlichung zur Verminderung der Rissbildung in Tunnelinnenschalen aus Ortbeton",
    ),
    edition=Text(
        "German and English text, sections 5 to 7", "Abschnitte 5 bis 7, ergänzt um eine Wärmeleitungsberechnung"
    ),
    scope="Choice of mix by strength at stripping and temperature rise.",
    routes=["/tunnel/mix-selection"],
    # The window is the paper's, but the heat flow that fills it rests on secondary sources.
    verification="secondary_sources",
    verification_note=Text(
        "The strength window is the paper's. The forecast is that of HARDENING, and the side-wall "
        "strain is our own estimate.",
        "Das Festigkeitsfenster folgt der Veröffentlichung. Die Ansätze und Standardwerte der Prognose "
        "stammen aus Sekundärquellen; die Dehnung der Ulme ist eine eigene Abschätzung.",
    ),
    decisions=wording.STRIPPING_DECISIONS + wording.SELECTION_DECISIONS,
)
