"""The warnings, decisions and verdicts of the tunnel routes."""

from zwang.core.worksheet import coded, warning

THICKNESS_OUTSIDE_FIT = warning(
    "thickness_outside_fit",
    "doubt",
    "Eq. 1 was fitted to linings 0.3 to 0.8 m thick. For {thickness:g} m, confirm the stress by a structural analysis.",
    "Gl. 1 gilt für Schalendicken von 0,3 bis 0,8 m. Für {thickness:g} m ist die Spannung statisch nachzuweisen.",
    acceptable=False,
)
RADIUS_OUTSIDE_FIT = warning(
    "radius_outside_fit",
    "doubt",
    "Eq. 1 was fitted to a double-track section of 6.85 m radius, and takes no account of {radius:g} m. "
    "Confirm the stress by a structural analysis.",
    "Gl. 1 gilt für einen zweigleisigen Querschnitt mit 6,85 m Radius und berücksichtigt {radius:g} m nicht. "
    "Die Spannung ist statisch nachzuweisen.",
    acceptable=False,
)
BEYOND_EQUATION_5 = warning(
    "strength_above_15_mpa",
    "doubt",
    "Eq. 5 holds to 15 MPa. At {strength:.1f} MPa it overstates the tensile strength, and so the permissible stress.",
    "Gl. 5 gilt bis 15 MPa. Bei {strength:.1f} MPa überschätzt sie die Zugfestigkeit und damit die zulässige Spannung.",
    acceptable=False,
)
LOW_MODULUS_FACTOR = warning(
    "modulus_factor_below_paper",
    "open",
    "The paper lowers the modulus to 70 % for relaxation. A factor of {factor:g} needs its own evidence.",
    "Die Veröffentlichung mindert den Elastizitätsmodul auf 70 % ab. Der Faktor {factor:g} ist gesondert zu belegen.",
)
LOW_FLOOR = warning(
    "floor_below_4_mpa",
    "open",
    "Young concrete stretches least at 1 to 3 MPa. The paper advises at least 4 MPa, not {required:.1f} MPa.",
    "Junger Beton ist bei 1 bis 3 MPa am wenigsten dehnfähig. Empfohlen sind mindestens 4 MPa, verlangt werden hier "
    "{required:.1f} MPa.",
)
BELOW_LOWER_CROSSING = warning(
    "below_lower_crossing",
    "open",
    "At {strength:g} MPa the calculated stress is small only because the concrete has almost no stiffness. "
    "It cannot carry itself: do not strip.",
    "Bei {strength:g} MPa ist die rechnerische Spannung nur deshalb klein, weil der Beton kaum Steifigkeit hat. "
    "Er trägt sich nicht selbst: nicht ausschalen.",
    acceptable=False,
)
ABOVE_WINDOW = warning(
    "strength_above_window",
    "note",
    "{strength:g} MPa is safe to strip, but above the window's top of {top:.1f} MPa. "
    "The mix is warmer than it need be, which favours cracks in the side walls.",
    "Mit {strength:g} MPa darf ausgeschalt werden, doch die obere Grenze von {top:.1f} MPa ist überschritten. "
    "Der Beton wird wärmer als nötig, was Ulmenrisse begünstigt.",
)
BONDED_LINING = warning(
    "separating_foil_advised",
    "open",
    "The lining is bonded to what it is cast against. The paper finds separation by a foil with fleece the most "
    "effective measure in large tunnels: in one it cut the cracks by 98 %. No choice of mix replaces it. "
    "Without a foil the strains here come out lower, but only because a foil insulates: they take the same "
    "`restraint_degree` either way. Show that yours is that of a bonded lining.",
    "Die Innenschale steht im Verbund mit ihrem Untergrund. Die Trennung durch Folie und Vlies ist bei großen Tunneln "
    "die wirkungsvollste Maßnahme; in einem Tunnel verminderte sie die Rissbildung um 98 %. Die Betonwahl ersetzt sie "
    "nicht. Ohne Folie ergeben sich hier nur deshalb kleinere Dehnungen, weil sie dämmt: Der Behinderungsgrad bleibt "
    "wie eingegeben. Es ist zu belegen, dass er für den Verbund gilt.",
)
WARM_FRESH_CONCRETE = warning(
    "fresh_concrete_above_25_c",
    "note",
    "The paper advises keeping fresh concrete at or below about 25 °C in summer.",
    "Die Frischbetontemperatur sollte im Sommer auf etwa 25 °C begrenzt werden.",
)
FINAL_ASSUMED = warning(
    "final_temperature_assumed",
    "open",
    "The side wall is taken to cool to {coldest:g} °C, the coldest air or ground of the seasons given. It may get "
    "colder still, as in a frost or near a portal, and is then strained more. Give its lowest temperature.",
    "Angesetzt ist eine Abkühlung der Ulme auf {coldest:g} °C, die kälteste Luft- oder Gebirgstemperatur der "
    "angegebenen Jahreszeiten. Bei Frost oder in Portalnähe kann sie kälter werden; die Dehnung ist dann größer. "
    "Tiefste Bauteiltemperatur angeben.",
)
FINAL_ABOVE_COLDEST = warning(
    "final_temperature_above_coldest",
    "open",
    "The side wall is taken to cool to {given:g} °C only, although a season has air or ground at {coldest:g} °C. "
    "If it gets that cold, it is strained more.",
    "Angesetzt ist eine Abkühlung der Ulme nur auf {given:g} °C, obwohl Luft oder Gebirge in einer Jahreszeit "
    "{coldest:g} °C haben. Kühlt sie so weit ab, ist die Dehnung größer.",
)
NO_MIX = warning(
    "no_mix_in_window",
    "open",
    "{season}, stripping after {hour:g} h: no mix lies in the strength window.",
    "{season}, Ausschalen nach {hour:g} h: Kein Beton liegt im Festigkeitsfenster.",
    acceptable=False,
)
RECOMMENDED_CRACKS = warning(
    "recommended_mix_exceeds_strain_capacity",
    "open",
    "{season}, stripping after {hour:g} h: even {mix} strains the side wall to {share:.0f} % of its capacity. "
    "Expect cracks, or lower the restraint or the fresh concrete temperature.",
    "{season}, Ausschalen nach {hour:g} h: Auch {mix} nutzt die Zugbruchdehnung der Ulme zu {share:.0f} % aus. "
    "Mit Rissen ist zu rechnen, sofern Behinderung oder Frischbetontemperatur nicht sinken.",
    acceptable=False,
)
SMALL_MARGIN = warning(
    "small_strength_margin",
    "open",
    "{season}, stripping after {hour:g} h: {mix} reaches the required strength only {minutes:.0f} min earlier. "
    "The forecast is not that exact.",
    "{season}, Ausschalen nach {hour:g} h: {mix} erreicht die erforderliche Festigkeit nur {minutes:.0f} min früher. "
    "So genau ist die Prognose nicht.",
)

TOO_WEAK = warning(
    "too_weak",
    "note",
    "{strength:.2f} MPa at stripping is below the required {required:.2f} MPa: the crown may crack.",
    "{strength:.2f} MPa beim Ausschalen liegen unter den erforderlichen {required:.2f} MPa: Firstrisse drohen.",
)
TOO_STRONG = warning(
    "too_strong",
    "note",
    "{strength:.2f} MPa at stripping is above the window's top of {top:.2f} MPa: more heat than is needed.",
    "{strength:.2f} MPa beim Ausschalen liegen über der oberen Grenze von {top:.2f} MPa: mehr Wärme als nötig.",
)
WARMER = warning(
    "warmer_than_recommended",
    "note",
    "In the window, but its peak rise is {more:.1f} K above that of {mix}.",
    "Im Festigkeitsfenster, erwärmt sich aber um {more:.1f} K stärker als {mix}.",
)
STRAINED = warning(
    "strain_capacity_exceeded",
    "note",
    "The restrained strain of {strain:.3f} mm/m exceeds the capacity of {capacity:.3f} mm/m: the side walls may crack.",
    "Die behinderte Dehnung von {strain:.3f} mm/m übersteigt die Zugbruchdehnung von {capacity:.3f} mm/m: "
    "Ulmenrisse drohen.",
)

UPPER_CROSSING = coded(
    "upper_crossing",
    "The stress curves cross twice or never. The upper crossing counts, and no strength below it passes.",
    "Die Spannungskurven schneiden sich zweimal oder nie. Maßgebend ist der obere Schnittpunkt; keine kleinere "
    "Festigkeit genügt.",
)
FLOOR = coded(
    "strength_floor",
    "The paper names floors of 3, 4 and 5 MPa. We take 4 MPa unless the request chooses another, of at least 3.",
    "Die Veröffentlichung nennt Mindestwerte von 3, 4 und 5 MPa. Ohne andere Angabe (mindestens 3) gelten 4 MPa.",
)
DEAD_WEIGHT_ONLY = coded(
    "dead_weight_only",
    "As in the paper, the crown carries its dead weight only: no thermal self-stress, and no adhesion of the forms.",
    "Wie in der Veröffentlichung wirkt nur das Eigengewicht, ohne Eigenspannungen und Haftkräfte der Schalung.",
)
WEAKEST_POINT = coded(
    "weakest_point_counts",
    "The strength at stripping is that of the weakest depth, with hours counted from the last crown concrete placed. "
    "It is a forecast: test the strength on the member before stripping.",
    "Als Ausschalfestigkeit gilt die der schwächsten Stelle; die Zeit zählt ab dem zuletzt eingebrachten "
    "Firstbeton. Sie ist eine Prognose und vor dem Ausschalen am Bauteil zu kontrollieren.",
)
SIDE_WALL_STRAIN = coded(
    "side_wall_strain",
    "The paper gives no formula for the side wall. We restrain all cooling from the peak of the mean temperature, "
    "in a wall as thick as the crown, with no credit for early compression or creep.",
    "Für die Ulme nennt die Veröffentlichung keine Formel. Angesetzt wird die gesamte Abkühlung ab dem Höchstwert der "
    "mittleren Temperatur, bei gleicher Dicke wie im First, ohne Druckvorspannung und Kriechen.",
)
LEAST_RISE = coded(
    "least_rise_in_window",
    "The mix with the least peak rise inside the window is recommended, even if it exceeds the strain capacity.",
    "Empfohlen wird der Beton mit der geringsten Erwärmung im Festigkeitsfenster, auch wenn er die Zugbruchdehnung "
    "überschreitet.",
)
STRIPPING_DECISIONS = [UPPER_CROSSING, FLOOR, DEAD_WEIGHT_ONLY]
SELECTION_DECISIONS = [WEAKEST_POINT, SIDE_WALL_STRAIN, LEAST_RISE]
