"""What every calculation starts from and ends with: materials, parameter set, crack limit and verification."""

from collections.abc import Iterator
from math import inf

from zwang.core import cite, materials
from zwang.core.catalogue import RuleBook
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Closing, Worksheet
from zwang.eurocode.basis import USUAL, SectionBasis, note_unused, steel_of
from zwang.eurocode.en_2004 import wording
from zwang.eurocode.en_2004.formulas import en_1992_1_1 as en
from zwang.eurocode.en_2004.limit import limit_of
from zwang.eurocode.en_2004.parameter_sets import RECOMMENDED, FirstCrack, ParameterSet, parameter_set_of
from zwang.eurocode.en_2004.schema.requests import IndirectControlRequest, LiquidRetainingRequest
from zwang.eurocode.en_2004.schema.results import Ec2Values
from zwang.eurocode.formulas import modular_ratio
from zwang.eurocode.schema.requests import MinimumReinforcementRequest, SectionRequest
from zwang.eurocode.wording import EARLY_ONLY, FAVOURABLE

_STRENGTH = Quantity(
    cite.section("7.3.2"), "f_ct,eff", "MPa", Text("Effective tensile strength", "Wirksame Betonzugfestigkeit")
)
_MEAN_STRENGTH = Text("f_ctm", "f_ctm")
_LATE = Text("late cracking", "später Zwang")
_EARLY = Text("the age at cracking", "Betonalter bei Rissbildung")


class Basis(SectionBasis, gc=False):
    """`secondary` collects the clauses used that Santos does not quote."""

    rules: ParameterSet
    has_web: bool
    secondary: list[Text] = []


class SectionClosing(Closing):
    id: str | None
    name: str | None
    values: Ec2Values
    secondary_clauses: list[str]


def basis_of(request: SectionRequest, sheet: Worksheet) -> Basis:
    if request.parameter_set is None:
        sheet.default("/parameter_set", "recommended", RECOMMENDED)
    if request.load_duration is None:
        sheet.default("/load_duration", "long_term", USUAL)
    if request.bar_surface is None:
        sheet.default("/bar_surface", "ribbed", USUAL)
    rules = parameter_set_of(request).of(request, sheet)
    concrete = materials.concrete_class(request.concrete.strength_class)
    f_ct_eff = _effective_strength(request, sheet, rules, concrete)
    _note_own_strength(request, sheet, rules, concrete.tensile_strength_mpa)
    E_cm = sheet.given_or(
        request.concrete.elastic_modulus_mpa,
        "/concrete/elastic_modulus_mpa",
        concrete.elastic_modulus_mpa,
        concrete.source,
    )
    E_s, f_yk = steel_of(request, sheet)
    alpha_e = sheet.step(modular_ratio)(E_s=E_s, E_cm=E_cm)
    k_t = sheet.state(en.DURATION_FACTOR, en.K_T[request.load_duration or "long_term"])
    _note_favourable(request, sheet)
    f_ck = concrete.compressive_strength_mpa
    secondary = [*([rules.annex] if rules.annex else []), *([] if concrete.printed else [concrete.source])]
    has_web = (getattr(request, "width_mm", None) or inf) < request.height_mm
    return Basis(request.height_mm, f_ct_eff, E_cm, E_s, alpha_e, k_t, f_yk, f_ck, rules, has_web, secondary)


def refuse_low_k_2(own: float | None, of_standard: float) -> None:
    """Unlike k_3 and k_4, k_2 is no national choice."""
    if own is not None and own < of_standard - 1e-6:
        detail = f"For these strains the standard's k_2 is {of_standard:.6g}. A lower one understates the crack width."
        raise InputError(Fault("/k_2", detail))


def _note_favourable(request: SectionRequest, sheet: Worksheet) -> None:
    k_1 = en.K_1[request.bar_surface or "ribbed"]
    for field, own, usual in (("k_1", request.k_1, k_1), ("k_3", request.k_3, en.K_3), ("k_4", request.k_4, en.K_4)):
        if own is not None and own < usual:
            sheet.warn(FAVOURABLE, f"/{field}", symbol=field, own=own, usual=usual)


def _is_restrained(request: SectionRequest) -> bool:
    if isinstance(request, IndirectControlRequest | LiquidRetainingRequest):
        return request.cause not in (None, "load")
    return isinstance(request, MinimumReinforcementRequest)


def _note_own_strength(request: SectionRequest, sheet: Worksheet, rules: ParameterSet, of_class: float) -> None:
    """Strong concrete helps under load, and weak concrete under restraint."""
    field, own = "/effective_tensile_strength_mpa", request.effective_tensile_strength_mpa
    if own is None:
        field, own = "/concrete/tensile_strength_mpa", request.concrete.tensile_strength_mpa
    else:
        note_unused(request, sheet, "concrete.tensile_strength_mpa")
    if own is None:
        return
    usual, restrained = of_class, _is_restrained(request)
    if restrained and request.effective_tensile_strength_mpa:
        age, cement = getattr(request, "cracking_age_days", None), getattr(request, "cement_class", None)
        try:
            usual = round(rules.strength_under_restraint(UNRECORDED, of_class, age, cement), 2)
        except InputError:  # the standard has no value for this age
            return
    if own < usual if restrained else own > usual:
        symbol = "f_ct,eff" if request.effective_tensile_strength_mpa else "f_ctm"
        sheet.warn(FAVOURABLE, field, symbol=symbol, own=own, usual=usual)


def _effective_strength(
    request: SectionRequest, sheet: Worksheet, rules: ParameterSet, concrete: materials.ConcreteClass
) -> float:
    if request.effective_tensile_strength_mpa is not None:
        return sheet.state(_STRENGTH, request.effective_tensile_strength_mpa)
    given = request.concrete.tensile_strength_mpa
    strength = sheet.given_or(given, "/concrete/tensile_strength_mpa", concrete.tensile_strength_mpa, concrete.source)
    source, steps = _MEAN_STRENGTH, len(sheet.entries)
    if isinstance(request, MinimumReinforcementRequest | LiquidRetainingRequest):
        source = _LATE if request.cracking_age_days is None else _EARLY
        strength = rules.strength_under_restraint(sheet, strength, request.cracking_age_days, request.cement_class)
    elif _is_restrained(request):
        source, strength = _LATE, rules.strength_under_restraint(sheet, strength, None, None)
    sheet.default("/effective_tensile_strength_mpa", strength, source)
    return strength if len(sheet.entries) > steps else sheet.state(_STRENGTH, strength)


def age_faults(request: MinimumReinforcementRequest | LiquidRetainingRequest) -> Iterator[Fault]:
    if request.cement_class and (request.cracking_age_days is None or request.effective_tensile_strength_mpa):
        yield Fault("/cement_class", "This only serves to find f_ct,eff at cracking_age_days. Leave it out.")


def note_age(request: MinimumReinforcementRequest | LiquidRetainingRequest, sheet: Worksheet, basis: Basis) -> None:
    if request.cracking_age_days is not None and request.cracking_age_days < 28:
        sheet.warn(EARLY_ONLY, "/cracking_age_days", age=request.cracking_age_days)
        if request.effective_tensile_strength_mpa is None:
            basis.secondary.append(Text("strength at early age", "Festigkeit im jungen Alter"))


def missing_limit(request: SectionRequest) -> Iterator[Fault]:
    if request.crack_width_limit_mm is None and request.exposure_class is None:
        yield Fault("/crack_width_limit_mm", "A crack limit is needed. Give this, or exposure_class.")


def crack_limit(request: SectionRequest, sheet: Worksheet, basis: Basis) -> float | None:
    limit = limit_of(request.crack_width_limit_mm, request.exposure_class, sheet)
    if limit is not None and request.crack_width_limit_mm is None:
        basis.secondary.append(cite.table("7.1N"))
        if request.k_3 not in (None, en.K_3) or request.k_4 not in (None, en.K_4):
            sheet.warn(wording.OTHER_COUNTRY, "/exposure_class", limit=limit, exposure=request.exposure_class)
    return limit


def size_factor(sheet: Worksheet, basis: Basis, restraint: str | None, width: float | None) -> float:
    """k of eq. 7.1. A beam counts with its smaller side."""
    if restraint == "external":
        return sheet.state(en.EXTERNAL_SIZE_FACTOR, 1.0)
    k = basis.rules.size_factor(sheet, min(basis.h, width or basis.h))
    if restraint is None:
        sheet.default("/restraint", "internal", USUAL)
    if k < 1:
        basis.secondary.append(Text("k of eq. 7.1", "k in Gl. 7.1"))
    return k


def first_crack(sheet: Worksheet, basis: Basis, action: str, k: float) -> FirstCrack:
    """In centric tension or pure bending. Either way, half the section goes with a face."""
    k_c = sheet.state(en.STRESS_FACTOR, en.K_C[action])
    A_ct = sheet.step(en.tensile_area_per_face)(h=basis.h)
    centric = action == "tension"
    return FirstCrack(centric, k_c, k, basis.f_ct_eff, basis.h if centric else basis.h / 2, A_ct)


def first_crack_with_axial_force(sheet: Worksheet, basis: Basis, k: float, sigma_c: float) -> FirstCrack:
    """In bending, with the mean stress σ_c. Where that alone cracks the section, as in centric tension."""
    h, f_ct_eff = basis.h, basis.f_ct_eff
    if sigma_c >= f_ct_eff:
        return first_crack(sheet, basis, "tension", k)
    basis.secondary.append(cite.eq("7.2"))
    k_1 = sheet.step(en.axial_factor)(sigma_c=sigma_c, h=h)
    k_c = sheet.step(en.stress_factor)(sigma_c=sigma_c, k_1=k_1, h=h, f_ct_eff=f_ct_eff)
    h_cr = sheet.step(en.tensile_depth)(h=h, f_ct_eff=f_ct_eff, sigma_c=sigma_c)
    return FirstCrack(False, k_c, k, f_ct_eff, h_cr, sheet.step(en.tensile_area)(h_cr=h_cr))


def close(request: SectionRequest, sheet: Worksheet, basis: Basis, book: RuleBook | None = None) -> SectionClosing:
    """Only a result that rests on no secondary clause may claim more than its rule book."""
    rules = basis.rules
    book = book or rules.book
    values = Ec2Values(
        parameter_set=rules.name,
        effective_tensile_strength_mpa=basis.f_ct_eff,
        elastic_modulus_mpa=basis.E_cm,
        steel_modulus_mpa=basis.E_s,
        steel_yield_strength_mpa=basis.f_yk,
        modular_ratio=basis.alpha_e,
        k_t=basis.k_t,
        k_1=rules.k_1,
        k_3=rules.k_3,
        k_4=rules.k_4,
    )
    return {
        **sheet.close(request, book.id, book.verification if basis.secondary else "source_text"),
        "id": request.id,
        "name": request.name,
        "values": values,
        "secondary_clauses": [clause.of(sheet.language) for clause in dict.fromkeys(basis.secondary)],
    }
