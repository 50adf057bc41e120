"""How the hardening method describes itself."""

from zwang.core.catalogue import RuleBook
from zwang.core.language import Text
from zwang.hardening import wording
from zwang.hardening.maturity import wording as maturity_wording
from zwang.hardening.mixes import wording as mix_wording

HARDENING_RULES = RuleBook(
    id="HARDENING",
    title=Text(
        "Semi-adiabatic calorimetry, Arrhenius maturity and heat flow",
        "Teiladiabatische Kalorimetrie, Reife nach Arrhenius und Wärmeleitung",
    ),
    edition=Text(
        "Section 6 of the VDZ paper on tunnel linings, with usual laws and values",
        "Abschnitt 6 der VDZ-Veröffentlichung zu Tunnelinnenschalen, mit üblichen Ansätzen und Werten",
    ),
    scope="Heat and strength of hardening concrete in a plane member.",
    routes=["/hardening/calorimetry", "/hardening/simulate", "/hardening/mix", "/hardening/maturity"],
    verification="secondary_sources",
    verification_note=Text(
        "The vessel's heat balance follows the paper. The curves' forms, the estimate from the binder and all defaults "
        "come from secondary sources. The solver is checked against closed forms and CIRIA's design table. From the "
        "binder alone, it missed the peaks of two measured walls by 11 K and 10 K.",
        "Die Wärmebilanz des Gefäßes folgt der Veröffentlichung. Die Kurvenformen, die Schätzung aus dem Bindemittel "
        "und alle Standardwerte stammen aus Sekundärquellen. Das Rechenverfahren ist an geschlossenen Lösungen und der "
        "Bemessungstabelle von CIRIA geprüft. Allein aus dem Bindemittel verfehlte es die Höchstwerte zweier "
        "gemessener Wände um 11 K und 10 K.",
    ),
    decisions=[
        mix_wording.ZERO_OF_HEAT,
        mix_wording.FIT_WEIGHTS,
        mix_wording.CYLINDER_HEAT,
        wording.STRENGTH_FROM_HEAT,
        wording.ONE_DIMENSION,
        wording.CONVECTION_ONLY,
        wording.UNIFORM_GROUND,
        wording.REMOVAL_RULE,
        wording.BINDER_ESTIMATE,
        mix_wording.SHAPE_FROM_SPEED,
        mix_wording.ESTIMATE_THROUGH_HEATS,
        mix_wording.WETTING_LEFT_OUT,
        mix_wording.ACTIVATION_FROM_TESTS,
        maturity_wording.MATURITY_AT_SENSOR,
        maturity_wording.BETWEEN_SPECIMENS,
    ],
)
