"""The wording that the documents of a whole structure share."""

from zwang.core.language import Text
from zwang.core.vocabulary import Vocabulary

BLOCK, BLOCKS = Text("Block", "Block"), Text("Blocks", "Blöcke")
ALL_BLOCKS = Text("All blocks", "Alle Blöcke")
SECTION, SEQUENCE = Text("Section", "Querschnitt"), Text("Sequence", "Betonierfolge")
FROM, TO, STATION = Text("From", "Von"), Text("To", "Bis"), Text("Station", "Station")
SETTLEMENT, MOMENT = Text("Settlement", "Setzung"), Text("Bending moment", "Biegemoment")
GIVEN, FITTED = Text("Given", "Vorgabe"), Text("Fitted curve", "Ausgleichskurve")
RESIDUAL, CURVATURE = Text("Residual", "Abweichung"), Text("Curvature", "Krümmung")
SUM = Text("Sum", "Summe")
ELEVATION = Text("Elevation", "Längsansicht")
SOME_OUT_OF_SCOPE = Text("Out of the scope of the rules: {blocks}", "Außerhalb des Anwendungsbereichs: {blocks}")

NAMES = Vocabulary(
    fields={
        "sections": SECTION,
        "blocks": BLOCK,
        "members": Text("Member", "Bauteil"),
        "from_m": Text("From station", "Von Station"),
        "to_m": Text("To station", "Bis Station"),
        "section": SECTION,
        "settlement": SETTLEMENT,
        "resolution_mm": Text("Resolution", "Auflösung"),
        "points": Text("Point", "Punkt"),
        "settlement_mm": SETTLEMENT,
        "moments": MOMENT,
        "moment_mnm": MOMENT,
        "table": Text("Table", "Tabelle"),
        "table_format": Text("Form of the table", "Aufbau der Tabelle"),
        "sheet": Text("Sheet", "Tabellenblatt"),
        "station_column": Text("Column of the stations", "Spalte der Stationen"),
        "value_column": Text("Column of the values", "Spalte der Werte"),
        "station_unit": Text("Unit of the stations", "Einheit der Stationen"),
        "positive": Text("Positive direction", "Positive Richtung"),
        "value_unit": Text("Unit of the values", "Einheit der Werte"),
    },
    symbols={"resolution_mm": "Δs"},
    choices={unit: Text(unit, unit) for unit in ("mm", "cm", "m", "km")}
    | {"up": Text("upwards", "nach oben"), "down": Text("downwards", "nach unten")},
    units={"_mnm": "MN·m"},
)
