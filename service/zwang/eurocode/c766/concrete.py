"""The concrete after 3 and after 28 days."""

from msgspec import Struct

from zwang.core import cite
from zwang.core.language import Text
from zwang.core.materials import concrete_class
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import USUAL
from zwang.eurocode.c766 import formulas as c766
from zwang.eurocode.c766.schema import C766Concrete
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.wording import FAVOURABLE

_WITH_AGGREGATE = Text(
    "the class, with C766's factor for the aggregate", "Festigkeitsklasse, mit dem Beiwert der Körnung nach C766"
)
_OF_AGGREGATE = Text("C766, by aggregate", "C766, nach der Gesteinskörnung")
_GROWTH = cite.name("EN 1992, 3.1.2")


class ConcreteAtAge(Struct, frozen=True):
    f_ct_r: float
    E_cm: float
    epsilon_ctu: float
    epsilon_ca: float


class MatureConcrete(Struct, frozen=True):
    f_ck: float
    f_ctm: float
    E_cm: float

    def early(self, sheet: Worksheet) -> ConcreteAtAge:
        s, t = en.CEMENT_COEFFICIENTS["N"], c766.EARLY_AGE_DAYS
        strength = sheet.step(en.early_tensile_strength, _GROWTH)(s=s, t=t, f_ctm=self.f_ctm)
        modulus = sheet.step(c766.early_modulus)(s=s, t=t, E_cm=self.E_cm)
        return self._at(sheet, t, strength, modulus, c766.EARLY_CAPACITY_FACTOR)

    def late(self, sheet: Worksheet) -> ConcreteAtAge:
        return self._at(sheet, c766.LATE_AGE_DAYS, self.f_ctm, self.E_cm, c766.LATE_CAPACITY_FACTOR)

    def _at(self, sheet: Worksheet, t: float, strength: float, E_cm: float, k_ctu: float) -> ConcreteAtAge:
        f_ct_r = sheet.step(c766.cracking_strength)(f_ct_eff=strength)
        capacity = sheet.step(c766.strain_capacity)(k_ctu=k_ctu, f_ct_r=f_ct_r, E_cm=E_cm)
        return ConcreteAtAge(f_ct_r, E_cm, capacity, sheet.step(c766.autogenous_shrinkage)(f_ck=self.f_ck, t=t))


def mature_concrete(given: C766Concrete, sheet: Worksheet) -> MatureConcrete:
    table = concrete_class(given.strength_class)
    if given.aggregate is None:
        sheet.default("/concrete/aggregate", "unknown", USUAL)
    pointer, usual = "/concrete/tensile_strength_mpa", table.tensile_strength_mpa
    f_ctm = sheet.given_or(given.tensile_strength_mpa, pointer, usual, table.source)
    if f_ctm < usual:
        sheet.warn(FAVOURABLE, pointer, symbol="f_ctm", own=f_ctm, usual=usual)
    E_cm, source = table.elastic_modulus_mpa, table.source
    if k_E := modulus_factor(given):
        E_cm, source = sheet.step(c766.aggregate_modulus)(k_E=k_E, E_cm_0=E_cm), _WITH_AGGREGATE
    E_cm = sheet.given_or(given.elastic_modulus_mpa, "/concrete/elastic_modulus_mpa", E_cm, source)
    return MatureConcrete(table.compressive_strength_mpa, f_ctm, E_cm)


def modulus_factor(given: C766Concrete) -> float | None:
    """The aggregate's factor on the modulus of the class, if it has one. A modulus that was given has it already."""
    return None if given.elastic_modulus_mpa else c766.MODULUS_FACTORS.get(given.aggregate or "unknown")


def expansion_of(given: C766Concrete, sheet: Worksheet) -> float:
    usual = c766.EXPANSION_PER_K[given.aggregate or "unknown"]
    return sheet.given_or(given.thermal_expansion_per_k, "/concrete/thermal_expansion_per_k", usual, _OF_AGGREGATE)
