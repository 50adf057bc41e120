"""How C766 describes itself."""

from zwang.core.catalogue import RuleBook
from zwang.core.language import Text
from zwang.eurocode.c766 import wording
from zwang.eurocode.wording import CENTRAL_LAYER
from zwang.hardening.wording import BINDER_ESTIMATE, CONVECTION_ONLY, ONE_DIMENSION

C766_RULES = RuleBook(
    id="CIRIA-C766",
    title=Text(
        "CIRIA C766: control of cracking caused by restrained deformation in concrete",
        "CIRIA C766: Begrenzung der Rissbreiten aus behinderter Verformung",
    ),
    edition=Text("2018", "Ausgabe 2018"),
    scope="Walls and slabs under edge or end restraint, early and in the long term, C12/15 to C50/60. Neither internal "
    "restraint, nor the restraint over the height of a wall.",
    routes=["/c766/crack-width"],
    verification="secondary_sources",
    verification_note=Text(
        "We have not seen the guide. One second-hand example each of edge and end restraint is reproduced. K_c2, the "
        "strain capacity, T_2 and the values for aggregates rest on one account each.",
        "Der Leitfaden lag nicht vor. Je ein Beispiel aus zweiter Hand für Zwang am Rand und an den Enden ist "
        "nachgerechnet. K_c2, die Zugbruchdehnung, T_2 und die Werte der Gesteinskörnungen beruhen auf je einer "
        "Quelle.",
    ),
    decisions=(
        wording.AGES,
        wording.STAYS_CRACKED,
        wording.ASSUMED_CRACKED,
        wording.AT_THE_JOINT,
        CENTRAL_LAYER,
        wording.OWN_HEAT_FLOW,
        wording.BY_THE_CLOCK,
        BINDER_ESTIMATE,
        ONE_DIMENSION,
        CONVECTION_ONLY,
    ),
)
