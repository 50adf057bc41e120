"""The fields that the studies add to a structure, named for documents."""

from zwang.core.language import Text
from zwang.core.vocabulary import Vocabulary

OF_COMPARISON = Vocabulary(
    fields={
        "rule_sets": Text("Rule sets compared", "Verglichene Regelwerke"),
        "eurocode": Text("Assumptions for Eurocode 2", "Annahmen für Eurocode 2"),
        "cracking": Text("Time of cracking", "Zeitpunkt der Rissbildung"),
        "cracking_age_days": Text("Age at early cracking", "Alter bei früher Rissbildung"),
        "effective_tensile_strength_mpa": Text("Tensile strength at cracking", "Wirksame Zugfestigkeit"),
        "restraint": Text("Kind of restraint", "Art des Zwangs"),
        "slow_concrete": Text("Slowly hardening concrete", "Langsam erhärtender Beton"),
    },
    choices={
        "by_zone": Text("by zone", "je Bereich"),
        "early": Text("early", "früh"),
        "late": Text("late", "spät"),
        "internal": Text("from within", "innerer Zwang"),
        "external": Text("from outside", "äußerer Zwang"),
    },
)
OF_SEARCH = Vocabulary(
    fields={
        "vary": Text("What may vary", "Spielraum"),
        "min_count": Text("Fewest lifts in a wall", "Kleinste Anzahl je Wand"),
        "max_count": Text("Most lifts in a wall", "Größte Anzahl je Wand"),
        "min_height_m": Text("Least height", "Kleinste Höhe"),
        "max_height_m": Text("Greatest height", "Größte Höhe"),
        "min_chord_height_m": Text("Least height with a tension chord", "Kleinste Höhe mit Zugband"),
        "height_step_m": Text("Step of the joints' levels", "Raster der Fugenhöhen"),
        "pour_lengths_m": Text("Lengths of a pour", "Längen der Betonierabschnitte"),
        "concretes": Text("Concrete", "Beton"),
        "use_for": Text("Allowed in", "Zugelassen für"),
        "mfz_strength_factor": Text("Factor for the strength class", "Beiwert der Festigkeitsklasse"),
        "cooling": Text("Cooling", "Kühlung"),
        "base_mesh": Text("Base mesh with additional bars", "Grundnetz mit Zulagen"),
        "grid_mm": Text("Spacing of the base mesh", "Raster des Grundnetzes"),
        "prices": Text("Prices", "Preise"),
        "steel_per_t": Text("Steel, for one tonne", "Betonstahl je Tonne"),
        "joint_per_m2": Text("Construction joint, for 1 m²", "Arbeitsfuge je m²"),
        "cooling_per_m3_k": Text("Cooling, for 1 m³ and 1 K", "Kühlung je m³ und K"),
        "price_per_m3": Text("Price of 1 m³", "Preis je m³"),
        "counted_length_m": Text("Length for tonnes and costs", "Bezugslänge für Massen und Kosten"),
        "max_plans": Text("Most plans", "Größte Anzahl der Varianten"),
    },
    # Prices are in any currency, and their names say what they are for.
    units={"_per_t": "", "joint_per_m2": "", "cooling_per_m3_k": "", "price_per_m3": ""},
)
