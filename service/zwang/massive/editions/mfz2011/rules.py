"""MFZ 2011: early restraint of slabs and walls."""

from collections.abc import Iterator

from zwang.core.bars import STRIP_MM
from zwang.core.catalogue import Constant, RuleBook
from zwang.core.diagnosis import fields_of, unwrap
from zwang.core.errors import Fault, InputError
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.massive.bars.demand import CrackDemand, SteelLaw
from zwang.massive.editions.base import Limits, Options, SlabZone, Stiffness
from zwang.massive.editions.mfz2011 import equations as eq
from zwang.massive.editions.mfz2011 import wording
from zwang.massive.editions.mrz2025.chapter2 import scope
from zwang.massive.editions.mrz2025.chapter2 import wording as chapter2
from zwang.massive.editions.mrz2025.chapter2.detailing import Chapter2
from zwang.massive.model import Early, FaceKey, Member, ResolvedStructure, Scope
from zwang.massive.schema.mfz import MfzConstants
from zwang.massive.schema.quantities import PourOrder
from zwang.massive.schema.results import Section

_NO_FACTORS = Fault.worded(
    "/mfz",
    'MFZ-2011 needs "mfz": {{"strength_factor": …, "season_factor": …}}. Read k_FK and k_JZ from the leaflet\'s '
    "tables.",
    "MFZ-2011 braucht unter `mfz` die Beiwerte k_FK und k_JZ. Entnehmen Sie sie den Tabellen des Merkblatts.",
)
_NO_CULVERTS = (
    "MFZ-2011 does not cover culverts, since it has no rules for the lift that bridges one. Use MRZ-2025.",
    "MFZ-2011 deckt keine Grundläufe ab, da es keine Regeln für den Abschnitt darüber hat. Wählen Sie MRZ-2025.",
)
_NO_ROOFS = (
    "MFZ-2011 does not cover culvert roofs. Use MRZ-2025.",
    "MFZ-2011 deckt keine Grundlaufdecken ab. Wählen Sie MRZ-2025.",
)


def _constants() -> list[Constant]:
    return [Constant(field.name, field.default, unwrap(field.type)[1]) for field in fields_of(MfzConstants)]


class MfzDemand(CrackDemand, frozen=True):
    def for_bars(self, d_s: float, d_1: float, sheet: Worksheet) -> float | None:
        if self.pairs <= 0:
            return None
        return sheet.step(eq.crack_control_steel)(
            d_s=d_s,
            d_1=d_1,
            b=STRIP_MM,
            f_ctm=self.tensile_strength_mpa,
            w_k=self.limit_mm,
            E_s=self.steel_modulus_mpa,
            n=self.pairs,
            c_11=self.law.base,
            c_12=self.law.per_pair,
        )


class Mfz2011(Chapter2):
    book = RuleBook(
        id="MFZ-2011",
        title=Text(
            "BAW-Merkblatt Rissbreitenbegrenzung für frühen Zwang (MFZ)",
            "BAW-Merkblatt Rissbreitenbegrenzung für frühen Zwang (MFZ)",
        ),
        edition=Text("2011, replaced by MRZ 2025", "Ausgabe 2011, ersetzt durch das MRZ 2025"),
        scope="Early restraint of slabs and walls. No late restraint, and no culvert roofs.",
        routes=["/design", "/stages/early/slab", "/stages/early/wall", "/stages/crack-pairs", "/stages/reinforcement"],
        verification="unverified",
        verification_note=Text(
            "Reconstructed from general knowledge of the method, with no text at hand. Sections 4.2 and 4.3 of the "
            "leaflet would settle it. Least certain are the cap on the wall's k_0 and the slab's crack spacing.",
            "Aus allgemeiner Kenntnis des Verfahrens rekonstruiert; maßgebend sind die Abschnitte 4.2 und 4.3 des"
            " Merkblatts. Am unsichersten sind die Obergrenze von k_0 der Wand und der Primärrissabstand der "
            "Sohlplatte.",
        ),
        decisions=(*wording.DECISIONS, *chapter2.DECISIONS),
        constants=_constants(),
    )
    covers = frozenset({"slab", "lift"})
    limits = Limits(scope.LEAST_DIMENSION_M, scope.LEAST_SLENDERNESS)
    pairs_inputs = ("temperature_k",)
    needs_class_factor = True
    crack_demand = MfzDemand

    def __init__(self, options: Options, sheet: Worksheet) -> None:
        self._table = table = (options.mfz and options.mfz.constants) or MfzConstants()
        self.steel_law = SteelLaw(table.pairs_factor, table.steel_base, table.steel_per_pair)
        sheet.warn(wording.UNVERIFIED, "/rule_set")
        if table == MfzConstants():
            sheet.default("/mfz/constants", "c_1 … c_12", wording.RECONSTRUCTED)

    @staticmethod
    def faults(structure: ResolvedStructure) -> Iterator[Fault]:
        if structure.mfz is None:
            yield _NO_FACTORS
        yield from (Fault.worded(roof.pointer, *_NO_ROOFS) for roof in structure.roofs)
        yield from (Fault.worded(f"{lift.pointer}/culvert", *_NO_CULVERTS) for lift in structure.members if lift.void)

    def review(self, structure: ResolvedStructure, sheet: Worksheet) -> Scope:
        found = scope.check_scope(structure, sheet)
        sheet.decide(wording.DETAILING_OF_MRZ)
        if structure.late:
            sheet.warn(wording.LATE_IGNORED, "/late_restraint")
        for pointer, members in structure.late_geometry.items():
            sheet.warn(wording.LATE_IGNORED, pointer, *members)
        if structure.placing_cases:
            sheet.warn(wording.PLACING_IGNORED, "/placing_cases", *structure.ids)
        return found

    def early_slab(self, slab: Member, zone: SlabZone, length_m: float, order: PourOrder, sheet: Worksheet) -> Early:
        step, c, h = sheet.step, self._table, slab.thickness_m
        sheet.decide(wording.BOTTOM_AS_TOP)
        k_0 = step(eq.slab_base_factor)(h_Pl=h, c_5=c.slab_base, c_6=c.slab_slope_per_m, c_7=c.slab_cap)
        temperature = self._temperature(slab, k_0, sheet)
        return Early(temperature, step(eq.slab_crack_spacing)(h_Pl=h, c_9=c.slab_spacing_factor))

    def early_lift(self, lift: Member, stiffness: Stiffness, sheet: Worksheet) -> Early:
        if lift.void:
            raise InputError(Fault.worded("/culvert", *_NO_CULVERTS))
        step, c = sheet.step, self._table
        k_0 = step(eq.wall_base_factor)(
            b_W=lift.thickness_m, c_1=c.wall_base, c_2=c.wall_reduction, c_3=c.wall_exponent, c_4=c.wall_cap
        )
        temperature = self._temperature(lift, k_0, sheet)
        return Early(temperature, step(eq.wall_crack_spacing)(h_BA_W=lift.height_m, c_8=c.wall_spacing_factor))

    def _temperature(self, pour: Member, k_0: float, sheet: Worksheet) -> float:
        if pour.mfz is None:
            raise InputError(_NO_FACTORS)
        if k_0 <= 0:
            raise InputError(
                Fault.worded(
                    "/mfz/constants",
                    "These constants give k_0 = {k_0:.3g}. It must be above 0.",
                    "Diese Konstanten ergeben k_0 = {k_0:.3g}. Der Wert muss über 0 liegen.",
                    k_0=k_0,
                )
            )
        if pour.placing or pour.placing_cases:
            sheet.warn(
                wording.PLACING_IGNORED, f"{pour.pointer}/placing" if pour.placing else "/placing_cases", pour.id
            )
        concrete, strength, season = pour.material, pour.mfz.strength_factor, pour.mfz.season_factor
        if pour.factor_class not in ("", concrete.strength_class):
            classes = {"own": concrete.strength_class, "other": pour.factor_class}
            sheet.warn(wording.INHERITED_STRENGTH_FACTOR, pour.pointer, pour.id, **classes)
        return sheet.step(eq.temperature)(
            k_0=k_0, k_FK=strength, k_JZ=season, delta_T_adiab_7d=concrete.adiabatic_rise_k
        )

    def early_roof(self, roof: Member, sheet: Worksheet) -> Early:
        raise InputError(Fault.worded("/rule_set", *_NO_ROOFS))

    def late_stress(self, member: Member, key: FaceKey, structure: ResolvedStructure, sheet: Worksheet) -> None:
        return None

    def late_stage(self, member: Member, key: FaceKey, section: Section | None, sheet: Worksheet) -> tuple[float, bool]:
        raise InputError(Fault("/rule_set", "MFZ-2011 covers early restraint only. Use MRZ-2025 for late restraint."))

    def crack_pairs(
        self, member: Member, key: FaceKey, early: Early, late_stress_mpa: float | None, sheet: Worksheet
    ) -> float:
        if late_stress_mpa:
            sheet.warn(wording.LATE_IGNORED, "/late_stress_mpa")
        return sheet.step(eq.crack_pairs)(
            alpha_T=member.material.expansion_per_k,
            delta_T=abs(early.temperature_k),
            l_cr=early.crack_spacing_m,
            w_k=member.crack_width_limit_mm,
            c_10=self._table.pairs_factor,
        )
