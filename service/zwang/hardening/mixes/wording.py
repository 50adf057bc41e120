"""The warnings and decisions on the way from test data to a mix."""

from zwang.core.worksheet import coded, warning

RISE_EXTRAPOLATED = warning(
    "adiabatic_rise_extrapolated",
    "note",
    "ΔT_adiab,7d is extrapolated: it needs an effective age of {needed:.0f} h, and the test reached {reached:.0f} h. "
    "Of its {rise:.1f} K, {measured:.1f} K were measured. The value may be too low.",
    "ΔT_adiab,7d ist extrapoliert: Nötig ist ein wirksames Alter von {needed:.0f} h, der Versuch erreichte "
    "{reached:.0f} h. Von {rise:.1f} K sind {measured:.1f} K gemessen. Der Wert kann zu niedrig sein.",
)
SHORT_TEST = warning(
    "test_too_short",
    "doubt",
    "The test ended too early to design with, and ΔT_adiab,7d = {rise:.1f} K may be too low. It measured "
    "{measured:.1f} K, to an effective age of {reached:.0f} h out of {needed:.0f} h. If the heat went on as it ended, "
    "it would reach {continued:.0f} K. Run a longer test.",
    "Der Versuch endete für eine Bemessung zu früh; ΔT_adiab,7d = {rise:.1f} K kann zu niedrig sein. Gemessen sind "
    "{measured:.1f} K bis zu einem wirksamen Alter von {reached:.0f} h statt {needed:.0f} h. Stiege die Wärme weiter "
    "wie zuletzt, ergäben sich {continued:.0f} K. Länger messen.",
)
TAIL_NOT_FITTED = warning(
    "tail_not_fitted",
    "open",
    "A curve with a second term fits the test much better, and gives ΔT_adiab,7d = {rise:.1f} K. Set `fit_tail` to "
    "true to use it.",
    "Eine Kurve mit zweitem Glied passt deutlich besser zum Versuch und ergibt ΔT_adiab,7d = {rise:.1f} K. Dazu "
    "`fit_tail` auf true setzen.",
)
POOR_HEAT_FIT = warning(
    "poor_heat_fit",
    "open",
    "The curve misses the measured heat by {residual:.2f} K on average and by up to {largest:.1f} K. "
    "Compare the two before using the mix.",
    "Die Kurve weicht im Mittel um {residual:.2f} K und höchstens um {largest:.1f} K von der Messung ab. "
    "Beide vor der Verwendung vergleichen.",
)
POOR_STRENGTH_FIT = warning(
    "poor_strength_fit",
    "open",
    "A cylinder has {measured:.2f} MPa where the curve gives {fitted:.2f} MPa.",
    "Ein Zylinder hat {measured:.2f} MPa, die Kurve ergibt dort {fitted:.2f} MPa.",
)
FEW_CYLINDERS = warning(
    "few_cylinder_ages",
    "note",
    "A curve of three parameters fits almost any three ages, so its residual proves little. Test a fourth age.",
    "Eine Kurve mit drei Parametern passt zu fast allen drei Prüfaltern. Ein viertes Alter prüfen.",
)
HEAT_FALLS = warning(
    "heat_falls",
    "doubt",
    "The heat released falls by {fall:.1f} K, which it cannot. The vessel's heat loss is probably set too low, "
    "and the heat with it.",
    "Die freigesetzte Wärme nimmt um {fall:.1f} K ab, was nicht sein kann. Vermutlich ist der Wärmeverlust des Gefäßes "
    "zu klein angesetzt und damit auch die Wärme.",
)
VESSEL_START = warning(
    "vessel_start_temperature",
    "open",
    "Sample and room start at different temperatures. If the vessel started at the room's, the heat is out by up to "
    "{doubt:.1f} K.",
    "Probe und Raum sind anfangs verschieden warm. Hatte das Gefäß Raumtemperatur, weicht die Wärme um bis zu "
    "{doubt:.1f} K ab.",
)
EARLY_HEAT_UNKNOWN = warning(
    "early_heat_not_measured",
    "open",
    "Over half of the heat has come by your first value, at {first:g} h. The curve before it is a guess, and with it "
    "the peak of a thin member and any early strength.",
    "Bis zum ersten Wert nach {first:g} h ist schon über die Hälfte der Wärme frei. Der Verlauf davor ist ungesichert, "
    "damit auch der Höchstwert dünner Bauteile und jede Frühfestigkeit.",
)
HEAT_OF_NO_BINDER = warning(
    "heat_implausible_for_binder",
    "doubt",
    "The curve takes {heat:.0f} J from each gram of binder, and a binder gives {least} to {most}. Check the binder's "
    "content and the heat, and that both are of one concrete.",
    "Die Kurve verlangt {heat:.0f} J je Gramm Bindemittel; ein Bindemittel liefert {least} bis {most}. "
    "Bindemittelgehalt und Wärme prüfen, und ob beide zum selben Beton gehören.",
)
SLAG_IN_THE_COLD = warning(
    "default_activation_energy_with_slag",
    "open",
    "With this much slag the default activation energy may be too low, so that forecasts in the cold are too fast. "
    "Give the binder's own, or isothermal tests at several temperatures.",
    "Bei so viel Hüttensand kann der Standardwert der Aktivierungsenergie zu klein sein; Prognosen für Kälte sind dann "
    "zu schnell. Den eigenen Wert oder isotherme Versuche bei mehreren Temperaturen angeben.",
)

ZERO_OF_HEAT = coded(
    "zero_of_heat",
    "Heat counts from its median over the log's first half hour, with the vessel at the sample's temperature.",
    "Die Wärme zählt ab ihrem Median in der ersten halben Stunde der Messung; das Gefäß ist so warm wie die Probe.",
)
FIT_WEIGHTS = coded(
    "fit_by_root_of_time",
    "In the fit, readings count by their share of the square root of time, whatever the logging interval.",
    "Bei der Anpassung zählen die Messwerte nach ihrem Anteil an der Wurzel der Zeit, unabhängig vom Messtakt.",
)
CYLINDER_HEAT = coded(
    "cylinder_heat_from_curve",
    "A cylinder's heat is read from the fitted curve, so that a simulation gives back its strength at its maturity.",
    "Die Wärme eines Zylinders folgt aus der angepassten Kurve, damit die Berechnung bei gleicher Reife seine "
    "Festigkeit ergibt.",
)
SHAPE_FROM_SPEED = coded(
    "shape_from_cement_speed",
    "A fast cement heats like the estimate for Portland cement, a medium one like that with 35 % slag, and a slow one "
    "like that with 70 %. The curve is scaled to the given rise.",
    "Ein schneller Zement erwärmt sich wie die Schätzung für Portlandzement, ein mittlerer wie die mit 35 % "
    "Hüttensand, ein langsamer wie die mit 70 %. Die Kurve wird auf den angegebenen Anstieg skaliert.",
)
ESTIMATE_THROUGH_HEATS = coded(
    "estimate_through_heats",
    "Where a data sheet's heats do not fix a curve, the binder's estimate gives its shape. One heat sets its height, "
    "and a second its pace.",
    "Legen die Wärmen eines Datenblatts keine Kurve fest, liefert die Schätzung für das Bindemittel die Form. Ein Wert "
    "bestimmt die Höhe, ein zweiter die Geschwindigkeit.",
)
WETTING_LEFT_OUT = coded(
    "first_hour_left_out",
    "The heat of an isothermal test counts from one hour after mixing. What comes before is disturbed by loading the "
    "sample, and on site it is part of the fresh concrete's temperature.",
    "Die Wärme eines isothermen Versuchs zählt ab einer Stunde nach dem Mischen. Davor stört das Einsetzen der Probe, "
    "und auf der Baustelle steckt diese Wärme in der Frischbetontemperatur.",
)
ACTIVATION_FROM_TESTS = coded(
    "activation_energy_from_tests",
    "The activation energy follows from the times in which the tests release 20 to 80 % of the heat that all reached. "
    "Its slope below 20 °C needs three temperatures around 20 °C. Other tests that reach into the cold set it to 0.",
    "Die Aktivierungsenergie folgt aus den Zeiten, in denen die Versuche 20 bis 80 % der von allen erreichten Wärme "
    "freisetzen. Ihr Anstieg unter 20 °C erfordert drei Temperaturen um 20 °C; andere Versuche in der Kälte setzen ihn "
    "auf 0.",
)
