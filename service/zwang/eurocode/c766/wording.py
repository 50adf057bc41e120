"""The warnings of the C766 route, and our decisions where the accounts of C766 are silent."""

from zwang.core.worksheet import coded, warning

NO_CRACK = warning(
    "no_cracking_predicted",
    "open",
    "The restrained strain reaches {share:.0f} % of the capacity, so no crack is predicted. Both figures are "
    "uncertain: if the member does crack, the width is at least {width:.3f} mm.",
    "Die behinderte Dehnung erreicht {share:.0f} % der Zugbruchdehnung; ein Riss wird nicht erwartet. Beide Werte sind "
    "unsicher: Reißt das Bauteil doch, beträgt die Rissbreite mindestens {width:.3f} mm.",
)
NO_DRYING = warning(
    "drying_shrinkage_left_out",
    "open",
    "No drying shrinkage is given, so the long term has none. Give drying_shrinkage_mm_per_m, as 0 if it stays wet.",
    "Trocknungsschwinden ist nicht angegeben und bleibt unberücksichtigt. Das Schwindmaß angeben, bei "
    "dauernd feuchtem Bauteil mit 0.",
)
THICK = warning(
    "internal_restraint_not_checked",
    "open",
    "In a member this thick, the difference between core and surface can crack it too. That is not checked here.",
    "Bei dieser Dicke kann auch der Temperaturunterschied zwischen Kern und Rand Risse erzeugen. Er ist hier nicht "
    "nachgewiesen.",
)
NO_BARS = warning(
    "no_bars_meet_limit",
    "note",
    "No single layer of usual bars meets the limit and the minimum. Lower the restraint or the temperature drop.",
    "Keine einlagige Bewehrung aus üblichen Stäben hält Grenzwert und Mindestbewehrung ein. Zwang oder Abkühlung "
    "verringern.",
)


AGES = coded(
    "c766_ages",
    "The early stage has the concrete of 3 days, by EN 1992-1-1:2004 for cement of class N, and the long term that of "
    "28 days. k is that of the same standard, from 1 at 300 mm to 0.65 at 800 mm.",
    "Der frühe Zustand gilt nach 3 Tagen, nach EN 1992-1-1:2004 für Zement der Klasse N, der langfristige mit den "
    "Werten nach 28 Tagen. k folgt derselben Norm, von 1 bei 300 mm bis 0,65 bei 800 mm.",
)
STAYS_CRACKED = coded(
    "c766_stays_cracked",
    "A member that cracks early counts as cracked in the long term. The wider of the two cracks and the greater of the "
    "two minima are checked.",
    "Ein früh gerissenes Bauteil gilt auch langfristig als gerissen. Nachgewiesen werden die größere der beiden "
    "Rissbreiten und die größere der beiden Mindestbewehrungen.",
)
ASSUMED_CRACKED = coded(
    "c766_assumed_cracked",
    "Without temperatures, a member under end restraint is taken to crack. Its width does not depend on them.",
    "Ohne Temperaturen gilt ein an den Enden gehaltenes Bauteil als gerissen. Die Rissbreite hängt nicht von ihnen ab.",
)
AT_THE_JOINT = coded(
    "c766_restraint_at_joint",
    "The restraint is that at the joint, from the whole areas of wall and base. It holds for the whole height.",
    "Der Behinderungsgrad ist der in der Fuge, aus den vollen Querschnitten von Wand und Sohle. Er gilt über die ganze "
    "Wandhöhe.",
)
OWN_HEAT_FLOW = coded(
    "c766_early_drop_from_heat_flow",
    "T_1 comes from our own heat flow, not from C766's charts: the peak in the core less the air temperature, in a "
    "wall with the same forms and air at both faces.",
    "T_1 folgt aus unserer Wärmeleitungsrechnung, nicht aus den Diagrammen von C766: Höchstwert im Kern abzüglich der "
    "Lufttemperatur, in einer Wand mit gleicher Schalung und Luft auf beiden Seiten.",
)
BY_THE_CLOCK = coded(
    "c766_binder_heat_by_the_clock",
    "A binder's heat is released once by maturity, and once by the clock as in a test from 20 °C. The higher peak "
    "counts, since maturity alone falls up to 5 K short of C766's design table. An activation energy of your own "
    "leaves the second run out.",
    "Die Wärme eines Bindemittels wird einmal nach der Reife freigesetzt und einmal nach dem wirklichen Alter, wie im "
    "Versuch ab 20 °C. Der höhere Wert gilt, da die Reife allein bis 5 K unter der Bemessungstabelle von C766 bleibt. "
    "Mit eigener Aktivierungsenergie entfällt die zweite Rechnung.",
)
