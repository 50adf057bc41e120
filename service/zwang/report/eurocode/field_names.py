"""The names of the fields that only the reports of this folder print."""

from zwang.core.language import Text
from zwang.core.vocabulary import Vocabulary
from zwang.hardening.wording import MIX_NAMES

SECTION_NAMES = Vocabulary(
    fields={
        "k_1": Text("Factor for bond", "Verbundbeiwert"),
        "bond": Text("Bond", "Verbundbedingung"),
        "compare_with_2004": Text("Compared with the 2004 edition", "Vergleich mit der Ausgabe 2004"),
        "layers": Text("Layers at a face", "Lagen je Seite"),
        "restraint": Text("Restraint", "Art des Zwangs"),
        "cracking_age_days": Text("Age at cracking", "Betonalter bei Rissbildung"),
        "cement_class": Text("Class of the cement", "Zementklasse"),
        "slow_concrete": Text("Slowly hardening concrete", "Langsam erhärtender Beton"),
    },
    symbols={"k_1": "k_1"},
    choices={
        "good": Text("good", "gut"),
        "poor": Text("poor", "mäßig"),
        "internal": Text("from within", "innerer Zwang"),
        "external": Text("from outside", "äußerer Zwang"),
    },
    units={"_days": "d"},
)

_OF_C766 = Vocabulary(
    fields={
        "aggregate": Text("Aggregate", "Gesteinskörnung"),
        "early_drop_k": Text("Early temperature drop", "Frühe Abkühlung"),
        "seasonal_drop_k": Text("Seasonal drop", "Jahreszeitliche Abkühlung"),
        "casting_season": Text("Season of casting", "Jahreszeit des Betonierens"),
        "drying_shrinkage_mm_per_m": Text("Drying shrinkage", "Trocknungsschwinden"),
        "early_restraint_degree": Text("Degree of restraint, early", "Behinderungsgrad, früh"),
        "late_restraint_degree": Text("Degree of restraint, seasonal", "Behinderungsgrad, jahreszeitlich"),
        "drying_restraint_degree": Text("Degree of restraint, drying", "Behinderungsgrad, Trocknung"),
        "restraint_includes_creep": Text("Restraint includes creep", "Behinderungsgrad enthält Kriechen"),
        "joint": Text("Wall and base", "Wand und Sohle"),
        "wall_height_m": Text("Height of the wall", "Wandhöhe"),
        "base_width_m": Text("Width of the base", "Breite der Sohle"),
        "base_thickness_mm": Text("Thickness of the base", "Dicke der Sohle"),
        "early_modulus_ratio": Text("Modulus of wall over base, early", "Modul der Wand zu Sohle, früh"),
        "heat": Text("Heat of hydration", "Hydratationswärme"),
        "binder": Text("Binder", "Bindemittel"),
        "content_kg_per_m3": Text("Content", "Gehalt"),
        "slag_percent": Text("Slag", "Hüttensand"),
        "fly_ash_percent": Text("Fly ash", "Flugasche"),
        "heat_41h_j_per_g": Text("Heat after 41 h", "Wärme nach 41 h"),
        "mix": Text("Mix", "Beton"),
        "formwork": Text("Formwork", "Schalung"),
        "material": Text("Material", "Material"),
        "removed_after_h": Text("Struck after", "Ausschalen nach"),
    },
    symbols={
        "early_drop_k": "T_1",
        "seasonal_drop_k": "T_2",
        "drying_shrinkage_mm_per_m": "ε_cd",
        "early_restraint_degree": "R_1",
        "late_restraint_degree": "R_2",
        "drying_restraint_degree": "R_3",
        "wall_height_m": "H",
        "base_width_m": "b_o",
        "base_thickness_mm": "h_o",
        "early_modulus_ratio": "n_E",
    },
    choices={
        "edge": Text("along an edge", "am Rand"),
        "end": Text("at the ends", "an den Enden"),
        "summer": Text("summer", "Sommer"),
        "winter": Text("winter", "Winter"),
        "unknown": Text("unknown", "unbekannt"),
        "flint": Text("flint", "Flint"),
        "quartzite": Text("quartzite", "Quarzit"),
        "glacial": Text("glacial gravel", "Moränenkies"),
        "sandstone": Text("sandstone", "Sandstein"),
        "granite": Text("granite", "Granit"),
        "basalt": Text("basalt", "Basalt"),
        "limestone": Text("limestone", "Kalkstein"),
        "marble": Text("marble", "Marmor"),
    },
    units={"_percent": "%", "_j_per_g": "J/g"},
)
C766_NAMES = SECTION_NAMES | MIX_NAMES | _OF_C766
