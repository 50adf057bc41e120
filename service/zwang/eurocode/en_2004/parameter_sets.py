"""The sets of national parameters. The German annex changes formulas, so each set is a class."""

from abc import ABCMeta, abstractmethod
from collections.abc import Iterator
from typing import ClassVar

from msgspec import Struct, StructMeta

from zwang.core import cite
from zwang.core.catalogue import RuleBook
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Coded, WarningKind, Worksheet
from zwang.eurocode.basis import USUAL
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.formulas import din_en_1992_na as na
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.formulas import tables
from zwang.eurocode.en_2004.rule_sets import GERMAN_ANNEX_RULES, LIQUID_RETAINING_RULES, RECOMMENDED_RULES
from zwang.eurocode.schema.requests import ParameterSetName, SectionRequest

RECOMMENDED = Text("recommended values of EN 1992-1-1", "empfohlene Werte der EN 1992-1-1")
_STRENGTH_RATIO = Quantity(
    cite.section("7.3.2 NA"), "β_ct", "", Text("Share of f_ctm at that age", "Anteil von f_ctm im Rissalter")
)
# A ratio at which only the cap of the German annex's s_r,max is left.
_NO_STEEL = 1e-12


class FirstCrack(Struct, frozen=True):
    """The section just before it cracks, in the terms of eq. 7.1. A_ct is for one face."""

    centric: bool
    k_c: float
    k: float
    f_ct_eff: float
    h_cr: float
    A_ct: float

    def area_at(self, sheet: Worksheet, sigma_s: float) -> float:
        return sheet.step(en.minimum_area)(
            k_c=self.k_c, k=self.k, f_ct_eff=self.f_ct_eff, A_ct=self.A_ct, sigma_s=sigma_s
        )

    def stress_in(self, sheet: Worksheet, A_s: float) -> float:
        return sheet.step(en.stress_after_cracking)(
            k_c=self.k_c, k=self.k, f_ct_eff=self.f_ct_eff, A_ct=self.A_ct, A_s=A_s
        )


class _AbstractStruct(StructMeta, ABCMeta):
    pass


class ParameterSet(Struct, metaclass=_AbstractStruct, frozen=True, gc=False):
    """A new set is a subclass, listed in `PARAMETER_SETS` and named in `ParameterSetName`."""

    name: ClassVar[ParameterSetName]
    book: ClassVar[RuleBook]
    annex: ClassVar[Text | None]
    """What the national annex is called. We hold none, so it is a secondary source, and EN 1992-3 refuses it."""
    short_term_doubt: ClassVar[WarningKind | None] = None
    """The warning of a set that may take the long-term k_t for short-term load too."""
    bending_decisions: ClassVar[tuple[Coded, ...]] = ()
    has_thick_member_rule: ClassVar[bool] = False
    uses_k_2: ClassVar[bool] = False
    k_1: float | None = None
    k_3: float | None = None
    k_4: float | None = None

    def __init_subclass__(cls) -> None:
        # Inherited, these would pass one set off as another.
        if missing := [field for field in ("name", "book", "annex") if field not in vars(cls)]:
            raise TypeError(f"{cls.__name__} must state its own {', '.join(missing)}.")

    @classmethod
    @abstractmethod
    def of(cls, request: SectionRequest, sheet: Worksheet) -> "ParameterSet": ...

    @classmethod
    def faults(cls, request: SectionRequest) -> Iterator[Fault]:
        yield from ()

    @abstractmethod
    def effective_height(self, sheet: Worksheet, h: float, d_1: float, x: float | None) -> float:
        """x is None where the whole section is in tension."""

    @abstractmethod
    def crack_spacing(
        self, sheet: Worksheet, c: float, phi: float, rho_eff: float, k_2: float, sigma_s: float, f_ct_eff: float
    ) -> float: ...

    @abstractmethod
    def size_factor(self, sheet: Worksheet, h: float) -> float: ...

    @abstractmethod
    def strength_under_restraint(self, sheet: Worksheet, f_ctm: float, age: float | None, cement: str | None) -> float:
        """f_ct,eff. Without an age, cracking is late."""

    @abstractmethod
    def table_diameter(self, sheet: Worksheet, w_k: float, sigma_s: float) -> float | None: ...

    @abstractmethod
    def table_stress(self, sheet: Worksheet, w_k: float, phi_star: float, f_yk: float) -> float | None: ...

    @abstractmethod
    def diameter_factor(self, sheet: Worksheet, first: FirstCrack, d_1: float) -> float: ...

    def diameter_factor_under_load(
        self, sheet: Worksheet, first: FirstCrack, d_1: float, sigma_s: float, A_s: float
    ) -> float:
        return self.diameter_factor(sheet, first, d_1)

    def doubted_cap(self, phi: float, sigma_s: float, f_ct_eff: float) -> tuple[WarningKind, float] | None:
        """A cap on s_r,max that the set may keep for wide bars, with the warning that says so."""
        return None


class Recommended(ParameterSet, frozen=True):
    """The recommended values, or the caller's own k_1, k_3 and k_4."""

    name = "recommended"
    book = RECOMMENDED_RULES
    annex = None
    uses_k_2 = True
    k_1: float = en.K_1["ribbed"]
    k_3: float = en.K_3
    k_4: float = en.K_4

    @classmethod
    def of(cls, request: SectionRequest, sheet: Worksheet) -> "Recommended":
        return cls(
            sheet.state(en.BOND_FACTOR, request.k_1 or en.K_1[request.bar_surface or "ribbed"]),
            sheet.given_or(request.k_3, "/k_3", en.K_3, RECOMMENDED),
            sheet.given_or(request.k_4, "/k_4", en.K_4, RECOMMENDED),
        )

    def effective_height(self, sheet: Worksheet, h: float, d_1: float, x: float | None) -> float:
        if x is None:
            return sheet.step(en.effective_height_in_tension)(h=h, d_1=d_1)
        return sheet.step(en.effective_height_in_bending)(h=h, d_1=d_1, x=x)

    def crack_spacing(
        self, sheet: Worksheet, c: float, phi: float, rho_eff: float, k_2: float, sigma_s: float, f_ct_eff: float
    ) -> float:
        return sheet.step(en.crack_spacing)(
            k_3=self.k_3, c=c, k_1=self.k_1, k_2=k_2, k_4=self.k_4, phi=phi, rho_eff=rho_eff
        )

    def size_factor(self, sheet: Worksheet, h: float) -> float:
        return sheet.step(en.size_factor)(h=h)

    def strength_under_restraint(self, sheet: Worksheet, f_ctm: float, age: float | None, cement: str | None) -> float:
        if age is None:
            return f_ctm
        if cement is None:
            sheet.default("/cement_class", "N", USUAL)
        return sheet.step(en.early_tensile_strength)(s=en.CEMENT_COEFFICIENTS[cement or "N"], t=age, f_ctm=f_ctm)

    def table_diameter(self, sheet: Worksheet, w_k: float, sigma_s: float) -> float | None:
        sheet.decide(wording.TABLE_READING)
        phi_star = tables.read(tables.DIAMETERS_MM, w_k, sigma_s)
        return None if phi_star is None else sheet.state(tables.TABLE_DIAMETER, phi_star)

    def table_stress(self, sheet: Worksheet, w_k: float, phi_star: float, f_yk: float) -> float | None:
        sheet.decide(wording.TABLE_READING)
        sigma_s = tables.stress_for_diameter(w_k, phi_star) if self.k_1 == en.K_1["ribbed"] else None
        return None if sigma_s is None else sheet.state(tables.TABLE_STRESS, min(sigma_s, f_yk))

    def diameter_factor(self, sheet: Worksheet, first: FirstCrack, d_1: float) -> float:
        if first.centric:
            return sheet.step(en.diameter_factor_in_tension)(f_ct_eff=first.f_ct_eff, h_cr=first.h_cr, d_1=d_1)
        return sheet.step(en.diameter_factor_in_bending)(
            f_ct_eff=first.f_ct_eff, k_c=first.k_c, h_cr=first.h_cr, d_1=d_1
        )


class GermanAnnex(ParameterSet, frozen=True):
    name = "german_annex"
    book = GERMAN_ANNEX_RULES
    annex = Text("German annex", "Nationaler Anhang")
    short_term_doubt = wording.ANNEX_DURATION
    bending_decisions = (wording.ANNEX_BENDING,)
    has_thick_member_rule = True

    @classmethod
    def of(cls, request: SectionRequest, sheet: Worksheet) -> "GermanAnnex":
        return cls()

    @classmethod
    def faults(cls, request: SectionRequest) -> Iterator[Fault]:
        for field in ("k_1", "k_2", "k_2_over_effective_zone", "k_3", "k_4", "cement_class"):
            if (value := getattr(request, field, None)) is not None and value is not False:
                yield Fault(f"/{field}", "The German annex has no use for this. Leave it out, or use `recommended`.")
        if request.bar_surface == "plain":
            yield Fault("/bar_surface", "The German annex covers ribbed bars only. Use `recommended`.")

    def effective_height(self, sheet: Worksheet, h: float, d_1: float, x: float | None) -> float:
        return sheet.step(na.effective_height_in_tension if x is None else na.effective_height_in_bending)(h=h, d_1=d_1)

    def crack_spacing(
        self, sheet: Worksheet, c: float, phi: float, rho_eff: float, k_2: float, sigma_s: float, f_ct_eff: float
    ) -> float:
        return sheet.step(na.crack_spacing)(phi=phi, rho_eff=rho_eff, sigma_s=sigma_s, f_ct_eff=f_ct_eff)

    def size_factor(self, sheet: Worksheet, h: float) -> float:
        return sheet.step(na.size_factor)(h=h)

    def strength_under_restraint(self, sheet: Worksheet, f_ctm: float, age: float | None, cement: str | None) -> float:
        if age is None:
            return sheet.step(na.late_tensile_strength)(f_ctm=f_ctm)
        ratio = tables.interpolate({float(day): share for day, share in na.EARLY_STRENGTH_RATIOS.items()}, age)
        if ratio is None:
            detail = "The German values cover 3 to 7 days. For another age give effective_tensile_strength_mpa too."
            raise InputError(Fault("/cracking_age_days", detail))
        return sheet.step(na.early_tensile_strength)(beta_ct=sheet.state(_STRENGTH_RATIO, ratio), f_ctm=f_ctm)

    def table_diameter(self, sheet: Worksheet, w_k: float, sigma_s: float) -> float:
        return sheet.step(na.table_diameter)(w_k=w_k, sigma_s=sigma_s)

    def table_stress(self, sheet: Worksheet, w_k: float, phi_star: float, f_yk: float) -> float:
        return sheet.step(na.steel_stress)(w_k=w_k, phi_star=phi_star, f_yk=f_yk)

    def diameter_factor(self, sheet: Worksheet, first: FirstCrack, d_1: float) -> float:
        factor = na.diameter_factor_in_tension if first.centric else na.diameter_factor_in_bending
        return sheet.step(factor)(f_ct_eff=first.f_ct_eff, k_c=first.k_c, k=first.k, h_cr=first.h_cr, d_1=d_1)

    def diameter_factor_under_load(
        self, sheet: Worksheet, first: FirstCrack, d_1: float, sigma_s: float, A_s: float
    ) -> float:
        return sheet.step(na.diameter_factor_under_load)(f_ct_eff=first.f_ct_eff, sigma_s=sigma_s, A_s=A_s, d_1=d_1)

    def doubted_cap(self, phi: float, sigma_s: float, f_ct_eff: float) -> tuple[WarningKind, float]:
        return wording.ANNEX_CAP, na.crack_spacing(phi=phi, rho_eff=_NO_STEEL, sigma_s=sigma_s, f_ct_eff=f_ct_eff)


PARAMETER_SETS: dict[str, type[ParameterSet]] = {kind.name: kind for kind in (Recommended, GermanAnnex)}
RULE_BOOKS = [*(kind.book for kind in PARAMETER_SETS.values()), LIQUID_RETAINING_RULES]


def parameter_set_of(request: SectionRequest) -> type[ParameterSet]:
    return PARAMETER_SETS[request.parameter_set or Recommended.name]
