"""Seeded whole structures, in which sections, blocks and their members all restate what they inherit."""

from math import sin

from tests.massive.studies.chance import Dice, real_structure
from tests.massive.studies.searching import concrete

_SHAPE = ("slab", "walls", "foundation")
_SELECTORS = [
    {"direction": "longitudinal"},
    {"direction": "transverse"},
    {"direction": "vertical"},
    {"zone": "sides"},
    {"zone": "top"},
    {"zone": "bottom", "direction": "transverse"},
    {"zone": "top_chord"},
    {"zone": "sides", "direction": "longitudinal"},
    {"zone": "left_leg"},
    {"zone": "joint"},
    {},
]


class BlockDice(Dice):
    def some_bars(self):
        provided = [{"bar_diameter_mm": self.choice([25, 32]), "bar_spacing_mm": self.choice([100, 125, 200])}]
        return (
            self.sometimes(0.3, bar_diameter_mm=self.choice([20, 28]))
            | self.sometimes(0.15, cover_mm=self.choice([57.5, 70]))
            | self.sometimes(0.05, axis_distance_mm=80)
            | self.sometimes(0.2, provided=provided)
            | self.load()
        )

    def restated_bars(self, chance, zones=None):
        fitting = [one for one in _SELECTORS if zones is None or one.get("zone", one.get("direction")) in zones]
        faces = [selector | self.some_bars() for selector in self.sample(fitting, self.randint(0, 2))]
        return self.sometimes(chance, reinforcement=self.some_bars() | {"faces": faces})

    def restated(self, chance):
        return (
            self.sometimes(chance, concrete=concrete(self.choice(["C25/30", "C30/37"]), self.choice([31, 38])))
            | self.sometimes(chance, crack_width_limit_mm=self.choice([0.2, 0.35]))
            | self.sometimes(chance, watertight=self.random() < 0.5)
            | self.sometimes(chance, mfz=self.choice([{"strength_factor": 1.1}, {"season_factor": 0.8}]))
        )

    def local_values(self):
        late = self.choice([{"winter_gradient_k": 3}, {"settlement_top_mpa": 0.3}, {"chord_depth_m": 2}, {}])
        return (
            self.restated(0.15)
            | self.restated_bars(0.35)
            | self.sometimes(0.2, late_restraint=late)
            | self.sometimes(0.06, early_only=self.random() < 0.7)
            | self.sometimes(0.1, placing_cases=[{"id": "spring", "fresh_concrete_c": 4, "ambient_c": 9}])
            | self.sometimes(0.1, bar_options={"bar_spacings_mm": [100, 150, 200]})
            | self.sometimes(0.1, bar_options={"bar_diameters_mm": [20, 25, 32]})
            | self.sometimes(0.05, steel_modulus_mpa=205_000)
        )

    def section(self, name, structure):
        shape = {field: structure[field] for field in _SHAPE if field in structure}
        for part in [shape.get("slab", {}), *(lift for wall in shape["walls"] for lift in wall.get("lifts", []))]:
            if self.random() < 0.9:
                part.pop("pour_length_m", None)
                part.pop("pour_sequence", None)
        return {"id": name} | shape | self.local_values()

    def members(self, section):
        placing = {"fresh_concrete_c": 16, "ambient_c": 21}
        entries = []
        if "slab" in section:
            pours = self.sometimes(0.3, pour_length_m=10, pour_sequence="against_previous")
            entries.append({"id": section["slab"]["id"]} | pours | self.restated_bars(0.5, ("top", "transverse")))
        for wall in (wall for wall in section["walls"] if "lifts" in wall):
            for part in (wall, *wall["lifts"]):
                entry = {"id": part["id"]} | self.recesses(f"{part['id']}-own", 0.2)
                entry |= self.restated_bars(0.5, ("sides", "top_chord", "left_leg", "vertical", "longitudinal"))
                entries.append(entry | ({} if part is wall else self.sometimes(0.2, placing=placing)))
        return [entry | self.restated(0.15) for entry in entries if self.random() < 0.25]


def real_whole(seed):
    dice = BlockDice(seed)
    structures = [real_structure(3 * seed + number) for number in range(dice.randint(1, 2))]
    sections = [dice.section(f"section-{number}", one) for number, one in enumerate(structures)]
    blocks = []
    for number in range(dice.randint(1, 3)):
        section, order = dice.choice(sections), "against_previous" if number else "free_standing"
        place = {"id": f"block-{number}", "section": section["id"], "from_m": 20 * number, "to_m": 20 * number + 20}
        blocks.append(place | {"pour_sequence": order, "members": dice.members(section)} | dice.local_values())
    whole = {name: value for name, value in structures[0].items() if name not in (*_SHAPE, "total_length_m")}
    whole |= {"sections": sections, "blocks": blocks}
    if dice.random() < 0.6:
        whole["late_restraint"] = {name: one for name, one in whole["late_restraint"].items() if "curv" not in name}
        points = [{"station_m": x, "settlement_mm": round(20 + 2 * sin(x / 20), 1)} for x in range(0, 61, 10)]
        moments = [{"station_m": 0, "moment_mnm": 40}, {"station_m": 60, "moment_mnm": -30}]
        whole["settlement"] = dice.choice([{"resolution_mm": 0.1, "points": points}, {"moments": moments}])
    return whole
