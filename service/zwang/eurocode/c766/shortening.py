"""How far the member wants to shorten, and how firmly it is held."""

from collections.abc import Iterator

from msgspec import Struct

from zwang.core.errors import Fault
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.basis import note_unused
from zwang.eurocode.c766 import formulas as c766
from zwang.eurocode.c766 import wording
from zwang.eurocode.c766.concrete import expansion_of
from zwang.eurocode.c766.schema import C766Request, WallOnBase

# The low end of C766's 0.7 to 0.8, which restrains more.
_EARLY_MODULUS_RATIO = 0.7
_LOW_END = Text("the end of C766's range that restrains more", "ungünstige Grenze des Bereichs nach C766")
_FULL = Text("full restraint", "volle Behinderung")
_FROM_SIZES = Text("the sizes of wall and base", "Abmessungen von Wand und Sohle")
_BY_SEASON = Text("C766, by the season of casting", "C766, nach der Jahreszeit des Betonierens")
_GREATER_DROP = Text("the season with the greater drop", "Jahreszeit mit der größeren Abkühlung")
_AS_LATE = Text("as for the seasonal drop", "wie bei der jahreszeitlichen Abkühlung")
_LEFT_OUT = Text("left out", "nicht angesetzt")
_ONLY_WITH_TEMPERATURES = (
    "seasonal_drop_k",
    "casting_season",
    "drying_shrinkage_mm_per_m",
    "early_restraint_degree",
    "late_restraint_degree",
    "drying_restraint_degree",
    "restraint_includes_creep",
    "concrete.thermal_expansion_per_k",
)


class Shortening(Struct, frozen=True):
    alpha_T: float
    T_1: float
    T_2: float
    epsilon_cd: float
    K_c1: float
    R_1: float
    R_2: float
    R_3: float

    def early_strain(self, sheet: Worksheet, epsilon_ca: float) -> float:
        return sheet.step(c766.early_restrained_strain)(
            K_c1=self.K_c1, alpha_T=self.alpha_T, T_1=self.T_1, epsilon_ca=epsilon_ca, R_1=self.R_1
        )

    def late_strain(self, sheet: Worksheet, early: float, epsilon_ca_3: float, epsilon_ca_28: float) -> float:
        return sheet.step(c766.late_restrained_strain)(
            epsilon_r_1=early,
            K_c1=self.K_c1,
            alpha_T=self.alpha_T,
            T_2=self.T_2,
            epsilon_ca_28=epsilon_ca_28,
            epsilon_ca_3=epsilon_ca_3,
            R_2=self.R_2,
            K_c2=c766.K_C2,
            epsilon_cd=self.epsilon_cd,
            R_3=self.R_3,
        )


def shortening_faults(request: C766Request) -> Iterator[Fault]:
    if request.restraint == "end":
        if request.joint:
            yield Fault("/joint", "These sizes give the restraint along an edge. Leave them out for `end`.")
        return
    if request.early_drop_k is None and request.heat is None:
        yield Fault("/early_drop_k", "Edge restraint needs the early drop. Give this, or the concrete's `heat`.")
    for field in ("early_restraint_degree", "late_restraint_degree"):
        if getattr(request, field) is None and request.joint is None:
            yield Fault(f"/{field}", "Edge restraint needs its degree. Give this, or the sizes in `joint`.")
    if request.joint and request.restraint_includes_creep:
        yield Fault("/restraint_includes_creep", "The restraint from `joint` includes no creep. Leave one of them out.")


def shortening_of(request: C766Request, T_1: float | None, sheet: Worksheet) -> Shortening | None:
    """None for end restraint without temperatures."""
    if T_1 is None:
        sheet.decide(wording.ASSUMED_CRACKED)
        note_unused(request, sheet, *_ONLY_WITH_TEMPERATURES)
        return None
    if request.drying_shrinkage_mm_per_m is None:
        sheet.warn(wording.NO_DRYING, "/drying_shrinkage_mm_per_m")
    drying = sheet.given_or(request.drying_shrinkage_mm_per_m, "/drying_shrinkage_mm_per_m", 0.0, _LEFT_OUT)
    R_1, R_2 = _degrees(request, sheet)
    return Shortening(
        alpha_T=expansion_of(request.concrete, sheet),
        T_1=T_1,
        T_2=_seasonal_drop(request, sheet),
        epsilon_cd=drying / 1000,
        K_c1=1.0 if request.restraint_includes_creep else c766.K_C1,
        R_1=R_1,
        R_2=R_2,
        R_3=sheet.given_or(request.drying_restraint_degree, "/drying_restraint_degree", R_2, _AS_LATE),
    )


def _seasonal_drop(request: C766Request, sheet: Worksheet) -> float:
    if request.seasonal_drop_k is not None:
        note_unused(request, sheet, "casting_season")
    elif request.casting_season is None:
        sheet.default("/casting_season", "summer", _GREATER_DROP)
    usual = c766.SEASONAL_DROP_K[request.casting_season or "summer"]
    return sheet.given_or(request.seasonal_drop_k, "/seasonal_drop_k", usual, _BY_SEASON)


def _degrees(request: C766Request, sheet: Worksheet) -> tuple[float, float]:
    """R_1 and R_2. A degree that is given wins over that from the sizes."""
    own = request.early_restraint_degree, request.late_restraint_degree
    usual, source = (1.0, 1.0), _FULL
    if None not in own:
        note_unused(request, sheet, "joint")
    elif request.joint:
        usual, source = _at_joint(request.joint, request.height_mm, sheet), _FROM_SIZES
    return (
        sheet.given_or(own[0], "/early_restraint_degree", usual[0], source),
        sheet.given_or(own[1], "/late_restraint_degree", usual[1], source),
    )


def _at_joint(joint: WallOnBase, h: float, sheet: Worksheet) -> tuple[float, float]:
    sheet.decide(wording.AT_THE_JOINT)
    a_n = sheet.step(c766.area_ratio)(h=h, H=joint.wall_height_m, h_o=joint.base_thickness_mm, b_o=joint.base_width_m)
    n_E = sheet.given_or(joint.early_modulus_ratio, "/joint/early_modulus_ratio", _EARLY_MODULUS_RATIO, _LOW_END)
    restraint = sheet.step(c766.joint_restraint)
    return restraint(a_n=a_n, n_E=n_E), restraint(a_n=a_n, n_E=1.0)
