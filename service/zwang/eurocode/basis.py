"""What a calculation starts from in every edition: the section's materials, and the strengths that bound it."""

from operator import attrgetter
from typing import Protocol

from msgspec import Struct

from zwang.core import materials
from zwang.core.fields import Input
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.wording import BELOW_MINIMUM, FAVOURABLE, HIGH_COMPRESSION, NOT_USED, STEEL_YIELDS

USUAL = Text("the usual case", "Regelfall")

_LINEAR_CREEP_SHARE = 0.45


class SectionBasis(Struct, gc=False):
    """The values that hold for the whole section."""

    h: float
    f_ct_eff: float
    E_cm: float
    E_s: float
    alpha_e: float
    k_t: float
    f_yk: float
    f_ck: float


class HasSteel(Protocol):
    steel_modulus_mpa: float | None
    steel_yield_strength_mpa: float | None


def steel_of(request: HasSteel, sheet: Worksheet) -> tuple[float, float]:
    """E_s and f_yk."""
    E_s = sheet.given_or(
        request.steel_modulus_mpa, "/steel_modulus_mpa", materials.STEEL_MODULUS_MPA, materials.STEEL_MODULUS_SOURCE
    )
    f_yk = sheet.given_or(
        request.steel_yield_strength_mpa,
        "/steel_yield_strength_mpa",
        materials.STEEL_YIELD_STRENGTH_MPA,
        materials.STEEL_GRADE_SOURCE,
    )
    if E_s > materials.STEEL_MODULUS_MPA:
        sheet.warn(FAVOURABLE, "/steel_modulus_mpa", symbol="E_s", own=E_s, usual=materials.STEEL_MODULUS_MPA)
    return E_s, f_yk


def note_unused(request: Input, sheet: Worksheet, *fields: str) -> None:
    """Warn of each of these fields that the request sets. A nested one is named like `concrete.strength_class`."""
    for field in fields:
        if (value := attrgetter(field)(request)) is not None and value is not False:
            sheet.warn(NOT_USED, "/" + field.replace(".", "/"), field=field)


def yields(sheet: Worksheet, basis: SectionBasis, stress: float, pointer: str) -> bool:
    if stress > basis.f_yk:
        sheet.warn(STEEL_YIELDS, pointer, stress=stress, f_yk=basis.f_yk)
    return stress > basis.f_yk


def crushes(sheet: Worksheet, basis: SectionBasis, compression: float, pointer: str) -> bool:
    if compression > (bound := _LINEAR_CREEP_SHARE * basis.f_ck):
        sheet.warn(HIGH_COMPRESSION, pointer, stress=compression, bound=bound)
    return compression > basis.f_ck


def is_below(sheet: Worksheet, A_s: float, minimum: float, rule: Text, pointer: str) -> bool:
    """Whether a face has less than the minimum steel of this rule."""
    # A layout made from this very area may fall short of it by rounding.
    if lacks := A_s < minimum * (1 - 1e-9):
        sheet.warn(BELOW_MINIMUM, pointer, provided=A_s, needed=minimum, rule=rule)
    return lacks
