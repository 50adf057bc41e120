"""How the 2023 edition describes itself."""

from zwang.core.catalogue import RuleBook
from zwang.core.language import Text
from zwang.eurocode import wording as shared
from zwang.eurocode.en_2023 import wording

EN_2023_RULES = RuleBook(
    id="EN-1992-1-1-2023",
    title=Text(
        "EN 1992-1-1, second generation, section 9.2: crack control, with the recommended values",
        "EN 1992-1-1, zweite Generation, Abschnitt 9.2: Begrenzung der Rissbreiten, mit den empfohlenen Werten",
    ),
    edition=Text("2023", "Ausgabe 2023"),
    scope="Rectangular sections with ribbed bars and no prestress, C12/15 to C50/60. No national annex, and neither "
    "Annex D nor Annex S.",
    routes=["/ec2-2023/crack-width", "/ec2-2023/minimum-reinforcement"],
    verification="secondary_sources",
    verification_note=Text(
        "We have not seen the standard. The formulas agree with the library structuralcodes, which has no h_c,eff and "
        "no values for k_b. Eq. 9.4 and k_fl in tension rest on one account each.",
        "Die Norm lag nicht vor. Die Gleichungen stimmen mit der Bibliothek structuralcodes überein, die weder h_c,eff "
        "noch Werte für k_b enthält. Gl. 9.4 und k_fl bei Zug beruhen auf je einer Quelle.",
    ),
    decisions=(
        shared.CRACKED_SECTION,
        shared.MIXED_BARS,
        shared.COUNTED_BARS,
        shared.CENTRAL_LAYER,
        shared.ENLARGED_ZONE,
        wording.WHOLE_WIDTH,
        wording.ECCENTRIC_TENSION,
        wording.NO_PROFIT,
        wording.BELOW_MINIMUM,
        wording.FIRST_CRACK,
        wording.AXIAL_FORCE,
        wording.COMPARISON,
    ),
)
