"""What both calculations start from and end with: the materials, the minimum steel and the verification."""

from collections.abc import Iterator

from msgspec import Struct

from zwang.core import cite
from zwang.core.bars import STRIP_MM
from zwang.core.errors import Fault
from zwang.core.language import Text
from zwang.core.materials import concrete_class
from zwang.core.worksheet import Closing, Worksheet
from zwang.eurocode.basis import USUAL, SectionBasis, note_unused, steel_of
from zwang.eurocode.en_2023 import formulas as en
from zwang.eurocode.en_2023 import from_2004
from zwang.eurocode.en_2023.rule_sets import EN_2023_RULES
from zwang.eurocode.en_2023.schema import CrackWidth2023Request, Ec2Values2023, MinimumReinforcement2023Request
from zwang.eurocode.formulas import mean_stress, modular_ratio
from zwang.eurocode.section.analysis import STRIP
from zwang.eurocode.wording import EARLY_ONLY, FAVOURABLE

Request = CrackWidth2023Request | MinimumReinforcement2023Request

K_FL_IN_TENSION = Text("k_fl = 1 in tension (one account)", "k_fl = 1 bei Zug (eine Quelle)")

_STANDARD = Text("EN 1992-1-1:2023, 9.2", "EN 1992-1-1:2023, 9.2")
_EQ_9_4 = Text("eq. 9.4 (one account)", "Gl. 9.4 (eine Quelle)")
_FROM_STRENGTH = Text("EN 1992-1-1:2023, 5.1", "EN 1992-1-1:2023, 5.1")
_MEAN_STRENGTH = Text("f_ctm", "f_ctm")
_EARLY = Text("the age at cracking", "Betonalter bei Rissbildung")


class Basis2023(SectionBasis, gc=False):
    """`secondary` collects what the result rests on."""

    k_b: float
    secondary: list[Text] = []


class Closing2023(Closing):
    id: str | None
    name: str | None
    values: Ec2Values2023
    secondary_clauses: list[str]


class NoYieldSteel(Struct, frozen=True):
    """The steel that does not yield at the first crack, at the more and at the less stretched face."""

    k_h: float
    sigma_c: float
    main: float
    opposite: float


def edition_faults(request: Request) -> Iterator[Fault]:
    if request.bar_surface == "plain":
        yield Fault("/bar_surface", "We hold the 2023 rules for ribbed bars only. Use the routes under /ec2.")


def basis_of(request: Request, sheet: Worksheet) -> Basis2023:
    from_2004.note_older_fields(request, sheet, is_compared=request.compare_with_2004)
    if request.load_duration is None:
        sheet.default("/load_duration", "long_term", USUAL)
    if request.bond is None:
        sheet.default("/bond", "good", USUAL)
    f_ck = concrete_class(request.concrete.strength_class).compressive_strength_mpa
    f_ct_eff = _effective_strength(request, sheet, f_ck)
    if (E_cm := request.concrete.elastic_modulus_mpa) is None:
        E_cm = sheet.step(en.elastic_modulus)(f_ck=f_ck)
        sheet.default("/concrete/elastic_modulus_mpa", E_cm, _FROM_STRENGTH)
    E_s, f_yk = steel_of(request, sheet)
    alpha_e = sheet.step(modular_ratio, cite.eq("9.11"))(E_s=E_s, E_cm=E_cm)
    k_t = sheet.state(en.DURATION_FACTOR, en.K_T[request.load_duration or "long_term"])
    k_b = sheet.state(en.BOND_FACTOR, en.K_B[request.bond or "good"])
    return Basis2023(request.height_mm, f_ct_eff, E_cm, E_s, alpha_e, k_t, f_yk, f_ck, k_b, [_STANDARD])


def _effective_strength(request: Request, sheet: Worksheet, f_ck: float) -> float:
    restrained = isinstance(request, MinimumReinforcement2023Request)
    age, cement = getattr(request, "cracking_age_days", None) or 28, getattr(request, "cement_class", None)
    if age < 28:
        sheet.warn(EARLY_ONLY, "/cracking_age_days", age=age)

    def note_own(own: float, pointer: str, symbol: str) -> None:
        """Strong concrete helps under load, and weak concrete under restraint."""
        usual = round(en.tensile_strength(f_ck=f_ck), 2)
        if round(own, 2) < usual if restrained else round(own, 2) > usual:
            sheet.warn(FAVOURABLE, pointer, symbol=symbol, own=own, usual=usual)

    if (own := request.effective_tensile_strength_mpa) is not None:
        note_unused(request, sheet, "concrete.tensile_strength_mpa")
        if age == 28:
            note_own(own, "/effective_tensile_strength_mpa", "f_ct,eff")
        return sheet.state(en.STRENGTH, own)
    if (f_ctm := request.concrete.tensile_strength_mpa) is None:
        f_ctm = sheet.step(en.tensile_strength)(f_ck=f_ck)
        sheet.default("/concrete/tensile_strength_mpa", f_ctm, _FROM_STRENGTH)
    else:
        note_own(f_ctm, "/concrete/tensile_strength_mpa", "f_ctm")
    strength = from_2004.early_strength(sheet, f_ctm, age, cement) if age < 28 else sheet.state(en.STRENGTH, f_ctm)
    sheet.default("/effective_tensile_strength_mpa", strength, _EARLY if age < 28 else _MEAN_STRENGTH)
    return strength


def no_yield_steel(request: Request, sheet: Worksheet, basis: Basis2023, *, centric: bool) -> NoYieldSteel:
    h, f_ct_eff, f_yk = basis.h, basis.f_ct_eff, basis.f_yk
    b = sheet.given_or(request.width_mm, "/width_mm", STRIP_MM, STRIP)
    k_h, A_c = sheet.step(en.size_factor)(b=b, h=h), sheet.step(en.concrete_area)(h=h)
    if centric or not request.axial_force_kn:
        minimum = en.minimum_in_tension if centric else en.minimum_in_bending
        area = sheet.step(minimum)(k_h=k_h, f_ct_eff=f_ct_eff, A_c=A_c, f_yk=f_yk)
        return NoYieldSteel(k_h, 0.0, area, area if centric else 0.0)
    basis.secondary.append(_EQ_9_4)
    sigma_c = sheet.step(mean_stress, cite.MECHANICS)(N=request.axial_force_kn, b=b, h=h)
    area = sheet.step(en.minimum_with_axial_force)(sigma_c=sigma_c, k_h=k_h, f_ct_eff=f_ct_eff, A_c=A_c, f_yk=f_yk)
    opposite = sheet.step(en.minimum_of_opposite_face)(sigma_c=sigma_c, A_c=A_c, f_yk=f_yk, A_s_min=area)
    return NoYieldSteel(k_h, sigma_c, float(area), float(opposite))


def close(request: Request, sheet: Worksheet, basis: Basis2023) -> Closing2023:
    values = Ec2Values2023(
        basis.f_ct_eff, basis.E_cm, basis.E_s, basis.f_yk, basis.alpha_e, basis.k_t, basis.k_b, en.K_W
    )
    return {
        **sheet.close(request, EN_2023_RULES.id, EN_2023_RULES.verification),
        "id": request.id,
        "name": request.name,
        "values": values,
        "secondary_clauses": [clause.of(sheet.language) for clause in dict.fromkeys(basis.secondary)],
    }
