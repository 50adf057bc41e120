"""What each face of a member requires: its restraint, its crack pairs and its steel."""

from collections.abc import Container
from itertools import groupby

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.materials import STEEL_MODULUS_MPA, STEEL_MODULUS_SOURCE
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.demand import CrackDemand
from zwang.massive.bars.layout import Layout
from zwang.massive.bars.zones import CHORDS, SIDES
from zwang.massive.editions.base import FULLY_RESTRAINED, Base, RuleSet, Stiffness, Support
from zwang.massive.model import Early, FaceKey, Member, Need, ResolvedStructure, Restraint, need_of
from zwang.massive.schema.quantities import Zone
from zwang.massive.wording import EXISTING


def steel_modulus_of(given: float | None, sheet: Worksheet) -> float:
    return sheet.given_or(given, "/steel_modulus_mpa", STEEL_MODULUS_MPA, STEEL_MODULUS_SOURCE)


def crack_demand(
    pour: Member,
    thickness_m: float,
    layout: Layout,
    pairs: float,
    rules: RuleSet,
    steel_modulus_mpa: float,
    sheet: Worksheet,
) -> CrackDemand:
    return rules.crack_demand(
        rules.surface_steel(thickness_m, pour.watertight, sheet),
        "surface",
        layout.load_cm2_per_m,
        rules.steel_law,
        pour.material.tensile_strength_mpa,
        pour.crack_width_limit_mm,
        steel_modulus_mpa,
        pairs,
    )


class Analysis(Struct, frozen=True):
    """A structure under one rule set."""

    structure: ResolvedStructure
    rules: RuleSet
    steel_modulus_mpa: float

    @classmethod
    def of(cls, structure: ResolvedStructure, rules: RuleSet, sheet: Worksheet = UNRECORDED) -> "Analysis":
        return cls(structure, rules, steel_modulus_of(structure.steel_modulus_mpa, sheet))

    def with_structure(self, structure: ResolvedStructure) -> "Analysis":
        return replace(self, structure=structure)

    def needs(self, sheet: Worksheet) -> tuple[list[Need], list[Need]]:
        """The faces under restraint, and those that the detailing rules add."""
        restrained, details = [], []
        for of_member in self.restrained(sheet):
            restrained += of_member
            details += self.rules.details(of_member, self.structure, sheet)
        return restrained, details

    def restrained(self, sheet: Worksheet, only: Container[str] | None = None) -> list[list[Need]]:
        """The faces under restraint of each new member, or of those with these ids."""
        needs: list[list[Need]] = []
        stiffness, members = FULLY_RESTRAINED, self.structure.members
        if only is not None:
            walls = {member.wall_id for member in members if member.id in only}
            members = [member for member in members if member.wall_id in walls]
        for member in members:
            if member.kind == "lift":
                support = self.support_of(member) if member.is_lowest else stiffness
                first_face = () if member.existing else ("left_leg" if member.void else "sides", "longitudinal")
                stiffness = self.rules.stiffness(member, support, sheet.about(member.id, *first_face))
            if member.existing:
                sheet.decide(EXISTING)
            elif only is None or member.id in only:
                needs.append(self.of_member(member, stiffness, sheet))
        return needs

    def with_details(self, restrained: list[Need]) -> list[Need]:
        """All faces of the members that have these under restraint."""
        members = [list(own) for _, own in groupby(restrained, key=lambda need: need.key.member)]
        return restrained + [need for own in members for need in self.rules.details(own, self.structure, UNRECORDED)]

    def of_plate(self, plate: Member) -> list[Need]:
        """Of a slab or a roof, which may differ from the structure's own."""
        return self.of_member(plate, FULLY_RESTRAINED, UNRECORDED)

    def stiffness_of(self, lifts: list[Member]) -> Stiffness:
        """Of the last of these, which are a wall from its foot."""
        stiffness = self.rules.stiffness(lifts[0], self.support_of(lifts[0]), UNRECORDED)
        for above in lifts[1:]:
            stiffness = self.rules.stiffness(above, stiffness, UNRECORDED)
        return stiffness

    def support_of(self, lowest: Member) -> Support:
        if slab := self.structure.slab:
            return Base.under(lowest, slab, slab.material.modulus_mpa)
        assert self.structure.foundation is not None
        return self.structure.foundation

    def of_member(self, member: Member, stiffness: Stiffness, sheet: Worksheet) -> list[Need]:
        """Its faces under restraint. `stiffness` counts only for a lift."""
        rules, structure = self.rules, self.structure
        needs: list[Need] = []
        of_sides: dict[Zone, Early] = {}
        for face in rules.zones(member, structure):
            zone, direction = face
            key, own = FaceKey(member.id, zone, direction), sheet.about(member.id, zone, direction)
            pour = member.at(zone)
            if zone in SIDES:
                early = of_sides[zone] = rules.early_lift(pour, stiffness, own)
            elif zone in CHORDS:
                early = of_sides[member.thickest_side]
                if zone == "top_chord" and (depth := member.chord_depth_m):
                    early = rules.early_chord(pour, early, depth, own)
            else:
                early = self._early_plate(pour, key, own)
            late = rules.late_stress(pour, key, structure, own)
            pairs = rules.crack_pairs(pour, key, early, late, own)
            layout = member.layouts[face]
            demand = crack_demand(
                pour, member.surface_thickness_at(zone), layout, pairs, rules, self.steel_modulus_mpa, own
            )
            restraint = Restraint(early, late, pairs)
            needs.append(need_of(key, member, demand, layout, own, restraint))
            rules.review_restraint(member, key, restraint, needs[-1], sheet)
        return needs

    def _early_plate(self, plate: Member, key: FaceKey, sheet: Worksheet) -> Early:
        zone, pours = key.zone, plate.pours
        if pours is None or (zone != "top" and zone != "bottom"):
            return self.rules.early_roof(plate, sheet)
        if key.direction == "longitudinal":
            return self.rules.early_slab(plate, zone, plate.pour_length_m, pours.sequence, sheet)
        order = pours.sequence_across or "free_standing"
        return self.rules.early_slab(plate, zone, pours.width_m or plate.width_m, order, sheet)
