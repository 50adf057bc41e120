"""The warnings and decisions of the gradient's estimate, and how it describes itself."""

from zwang.core.catalogue import RuleBook
from zwang.core.language import Text
from zwang.core.worksheet import coded, warning

ESTIMATED = warning(
    "gradient_estimated",
    "open",
    "This is our estimate, not a value of the leaflet. Figures 3.9 to 3.11 of MRZ 2025 go first: we lack them, so the "
    "estimate has been compared only with figure 3.12, for a slab.",
    "Dies ist eine eigene Abschätzung und kein Wert des Merkblatts. Die Bilder 3.9 bis 3.11 des MRZ 2025 haben "
    "Vorrang. Sie lagen nicht vor; die Abschätzung ist nur mit Bild 3.12 für die Sohlplatte verglichen.",
)
SLAB_ALONE = warning(
    "gradient_of_slab_alone",
    "note",
    "For a slab without walls the leaflet has figure 3.12, which the design applies by itself. Use that.",
    "Für eine Sohlplatte ohne Wände gilt Bild 3.12, das die Bemessung von selbst ansetzt. Dieses verwenden.",
)
OUTSIDE_FIT = warning(
    "gradient_outside_fit",
    "open",
    '"{member}" is {thickness:g} m thick. The estimate agrees with figure 3.12 for {least:g} to {most:g} m, and is '
    "too low for thinner slabs.",
    "„{member}“ ist {thickness:g} m dick. Die Abschätzung stimmt für {least:g} bis {most:g} m mit Bild 3.12 überein "
    "und ist für dünnere Platten zu klein.",
)
REVERSED = warning(
    "gradient_reversed",
    "doubt",
    "In this section the bottom is warmer than the top in summer. The leaflet and the design assume the opposite, so "
    "the values of the two seasons do not fit them.",
    "In diesem Querschnitt ist im Sommer die Unterseite wärmer als die Oberseite. Merkblatt und Bemessung nehmen das "
    "Gegenteil an; die Werte der beiden Jahreszeiten passen nicht dazu.",
)
OVERRIDES_IGNORED = warning(
    "section_overrides_ignored",
    "open",
    "The estimate is for the members that are described, with z_u = {centroid:.2f} m and h_G = {height:.2f} m, and "
    "not for the values that override these. Describe the other parts as existing members.",
    "Die Abschätzung gilt für die beschriebenen Bauteile mit z_u = {centroid:.2f} m und h_G = {height:.2f} m, nicht "
    "für die abweichend vorgegebenen Werte. Die übrigen Teile als Bestand beschreiben.",
)

HARMONIC_YEAR = coded(
    "harmonic_year",
    "Every free surface, also in culverts and on the ground, follows one yearly sine wave. Water in the structure and "
    "in the ground, and the sun on single faces, are left out.",
    "Alle freien Oberflächen, auch in Kanälen und am Gelände, folgen derselben Jahressinuslinie. Wasser im Bauwerk und "
    "im Boden sowie die Besonnung einzelner Flächen bleiben außer Ansatz.",
)
GROUND_AROUND = coded(
    "ground_around_section",
    "The ground reaches 15 m below and beside the section. All concrete has λ = 2.2 W/mK and ρ·c = 2.4 MJ/m³K, with "
    "which the amplitude was fitted.",
    "Der Boden reicht 15 m unter und neben den Querschnitt. Für allen Beton gilt λ = 2,2 W/mK und ρ·c = 2,4 MJ/m³K; "
    "damit ist die Amplitude angepasst.",
)
SEASONS = coded(
    "seasons_as_for_slabs",
    "Summer is 1.5 K above the calculated gradient and winter 1.5 K below it, as in figure 3.12.",
    "Der Sommerwert liegt 1,5 K über dem berechneten Gradienten und der Winterwert 1,5 K darunter, wie in Bild 3.12.",
)
DECISIONS = [HARMONIC_YEAR, GROUND_AROUND, SEASONS]

GRADIENT_RULES = RuleBook(
    id="GRADIENT-ESTIMATE",
    title=Text(
        "Our estimate of the seasonal gradient of MRZ 2025, from heat flow in the section",
        "Eigene Abschätzung des jahreszeitlichen Gradienten nach MRZ 2025 aus der Wärmeleitung im Querschnitt",
    ),
    edition=Text("In place of figures 3.9 to 3.11", "anstelle der Bilder 3.9 bis 3.11"),
    scope="ΔT_Mz,G of a cross-section in its ground, with members 1 to 10 m thick.",
    routes=["/stages/late/gradient"],
    verification="unverified",
    verification_note=Text(
        "One number, the amplitude of 15 K, is fitted to figure 3.12. No result has been compared with figures 3.9 to "
        "3.11 or with a measured structure. The leaflet's figures go first.",
        "Ein Wert, die Amplitude von 15 K, ist an Bild 3.12 angepasst. Kein Ergebnis ist mit den Bildern 3.9 bis 3.11 "
        "oder mit Bauwerksmessungen verglichen. Die Bilder des Merkblatts haben Vorrang.",
    ),
    decisions=DECISIONS,
)
