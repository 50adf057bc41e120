"""The strength that the crown needs before its forms are stripped."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import sqrt
from typing import Literal, TypedDict

from zwang.core import cite
from zwang.core.bisection import bisect
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.tunnel import equations, wording
from zwang.tunnel.rule_sets import STRIPPING_RULES
from zwang.tunnel.schema.stripping import Lining, StrippingRequest, StrippingResult

FLOOR_MPA = 4.0
WINDOW_WIDTH_MPA = 5.0
FITTED_THICKNESS_M = (0.3, 0.8)
FITTED_RADIUS_M = 6.85
RADIUS_TOLERANCE = 0.05
EQUATION_5_LIMIT_MPA = 15
RELAXED_MODULUS_FACTOR = 0.7
# Both crossings lie between these for every lining that a request admits.
SEARCH_MPA = (1e-3, 1e3)

CROSSING = Quantity(
    cite.section("4"),
    "β_C,calc",
    "MPa",
    Text("Upper crossing of eq. 1 and eq. 6", "Oberer Schnittpunkt von Gl. 1 und Gl. 6"),
)
FLOOR = Quantity(
    cite.section("4"),
    "β_C,req",
    "MPa",
    Text("No crossing: the floor governs", "Kein Schnittpunkt: Mindestwert gilt"),
    rounds_up=True,
)
NO_RELAXATION = Text("the full modulus, with no credit for relaxation", "voller Elastizitätsmodul, ohne Relaxation")
SECTION_4 = Text("VDZ paper, §4", "VDZ-Veröffentlichung, Abschnitt 4")
SECTION_7 = Text("VDZ paper, §7", "VDZ-Veröffentlichung, Abschnitt 7")


@dataclass(frozen=True)
class Crown:
    thickness_m: float
    bedding_modulus_mpa: float
    modulus_factor: float

    def stresses(self, strength_mpa: float, sheet: Worksheet = UNRECORDED) -> tuple[float, float]:
        """The edge stress and the permissible stress at a cylinder strength."""
        step, d = sheet.step, self.thickness_m
        young = step(equations.young_modulus)(beta_C=strength_mpa)
        modulus = step(equations.crown_modulus)(k_E=self.modulus_factor, E_b=young)
        stress = step(equations.crown_stress)(d=d, E_b_First=modulus, E_S=self.bedding_modulus_mpa)
        tensile = step(equations.tensile_strength)(beta_C=strength_mpa)
        flexural = step(equations.flexural_strength)(d=d, beta_Z=tensile)
        return stress, step(equations.permissible_stress)(beta_BZ=flexural)

    def crossings(self) -> tuple[float, float] | None:
        """The ratio of the two stresses rises to one peak and falls again, so it passes 1 twice or never."""

        def ratio(strength: float) -> float:
            stress, permissible = self.stresses(strength)
            return stress / permissible

        low, high = SEARCH_MPA
        peak = _where_it_begins(lambda strength: ratio(strength * 1.000001) <= ratio(strength), low, high, 25)
        if ratio(peak) <= 1:
            return None
        return (
            _where_it_begins(lambda strength: ratio(strength) > 1, low, peak, 45),
            _where_it_begins(lambda strength: ratio(strength) <= 1, peak, high, 45),
        )


class Window(TypedDict):
    """The fields of `WindowResult`."""

    name: str | None
    thickness_m: float
    bedding_modulus_mpa: float
    modulus_factor: float
    calculated_strength_mpa: float | None
    lower_crossing_mpa: float | None
    strength_floor_mpa: float
    required_strength_mpa: float
    window_top_mpa: float
    governs: Literal["dead_weight", "floor"]
    in_scope: bool


def stripping_strength(request: StrippingRequest, sheet: Worksheet) -> StrippingResult:
    measured = request.measured_strength_mpa
    window = strength_window(request, sheet, measured or 0)
    stress = permissible = is_enough = in_window = None
    if measured is not None:
        crown = Crown(window["thickness_m"], request.bedding_modulus_mpa, window["modulus_factor"])
        stress, permissible = crown.stresses(measured, sheet.about("measured"))
        is_enough = measured >= window["required_strength_mpa"]
        in_window = is_enough and measured <= window["window_top_mpa"]
        pointer = "/measured_strength_mpa"
        if measured <= (window["lower_crossing_mpa"] or 0):
            sheet.warn(wording.BELOW_LOWER_CROSSING, pointer, strength=measured)
        if is_enough and not in_window:
            sheet.warn(wording.ABOVE_WINDOW, pointer, strength=measured, top=window["window_top_mpa"])
        if measured > EQUATION_5_LIMIT_MPA:
            # The required strength decides, and has a warning of its own if it lies beyond.
            sheet.warn(wording.BEYOND_EQUATION_5.unless(is_covered=True), pointer, strength=measured)
    return StrippingResult(
        **window,
        measured_strength_mpa=measured,
        stress_mpa=stress,
        permissible_stress_mpa=permissible,
        passed=sheet.verdict(request, is_enough),
        in_window=in_window,
        **sheet.close(request, STRIPPING_RULES.id, STRIPPING_RULES.verification),
    )


def strength_window(lining: Lining, sheet: Worksheet, measured_mpa: float = 0) -> Window:
    """The thickest crown needs the most strength."""
    if (thickness := lining.max_thickness_m or lining.thickness_m) < lining.thickness_m:
        raise InputError(Fault("/max_thickness_m", "This is less than `thickness_m`, the least thickness."))
    sheet.decide(*wording.STRIPPING_DECISIONS)
    factor = sheet.given_or(lining.modulus_factor, "/modulus_factor", 1.0, NO_RELAXATION)
    floor = sheet.given_or(lining.strength_floor_mpa, "/strength_floor_mpa", FLOOR_MPA, SECTION_4)
    width = sheet.given_or(lining.window_width_mpa, "/window_width_mpa", WINDOW_WIDTH_MPA, SECTION_7)
    crown = Crown(thickness, lining.bedding_modulus_mpa, factor)
    lower, upper = crown.crossings() or (None, None)
    sheet = sheet.about("window")
    if upper is None:
        required = sheet.state(FLOOR, floor)
    else:
        crown.stresses(sheet.state(CROSSING, upper), sheet)
        required = sheet.step(equations.required_strength)(beta_C_calc=upper, beta_C_min=floor)
    if factor < RELAXED_MODULUS_FACTOR:
        _, by_paper = replace(crown, modulus_factor=RELAXED_MODULUS_FACTOR).crossings() or (0, 0)
        sheet.warn(
            wording.LOW_MODULUS_FACTOR.unless(max(measured_mpa, floor) >= by_paper), "/modulus_factor", factor=factor
        )
    if required < FLOOR_MPA:
        sheet.warn(wording.LOW_FLOOR.unless(measured_mpa >= FLOOR_MPA), "/strength_floor_mpa", required=required)
    return {
        "name": lining.name,
        "thickness_m": thickness,
        "bedding_modulus_mpa": lining.bedding_modulus_mpa,
        "modulus_factor": factor,
        "calculated_strength_mpa": upper,
        "lower_crossing_mpa": lower,
        "strength_floor_mpa": floor,
        "required_strength_mpa": required,
        "window_top_mpa": sheet.step(equations.window_top)(beta_C_req=required, delta_beta_C=width),
        "governs": "dead_weight" if required > floor else "floor",
        "in_scope": _check_scope(lining, required, sheet),
    }


def _check_scope(lining: Lining, required_mpa: float, sheet: Worksheet) -> bool:
    radius = sheet.given_or(lining.radius_m, "/radius_m", FITTED_RADIUS_M, SECTION_4)
    other_radius = abs(radius / FITTED_RADIUS_M - 1) > RADIUS_TOLERANCE
    least, most = FITTED_THICKNESS_M
    other_thickness = {pointer: d for pointer, d in lining.thicknesses_m.items() if not least <= d <= most}
    too_strong = required_mpa > EQUATION_5_LIMIT_MPA
    if other_radius:
        sheet.warn(wording.RADIUS_OUTSIDE_FIT, "/radius_m", radius=radius)
    for pointer, thickness in other_thickness.items():
        sheet.warn(wording.THICKNESS_OUTSIDE_FIT, pointer, thickness=thickness)
    if too_strong:
        sheet.warn(wording.BEYOND_EQUATION_5, "/bedding_modulus_mpa", strength=required_mpa)
    return not (other_radius or other_thickness or too_strong)


def _where_it_begins(holds: Callable[[float], bool], low: float, high: float, halvings: int) -> float:
    """Strengths span orders of magnitude, so they are halved on a log scale."""
    return bisect(holds, holds=high, fails=low, halvings=halvings, between=lambda one, other: sqrt(one * other))
