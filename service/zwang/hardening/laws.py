"""The laws of hardening concrete. Those without a `max` or an `if` take NumPy arrays as well as numbers."""

from math import e, log
from typing import TYPE_CHECKING, TypeVar

from zwang.core import cite
from zwang.core.formula import formula
from zwang.hardening import wording

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray
Number = TypeVar("Number", float, "NDArray[np.float64]")

GAS_CONSTANT_KJ_PER_MOL_K = 0.008314
ZERO_CELSIUS_K = 273.15
REFERENCE_C = 20
SECONDS_PER_HOUR = 3600
SEVEN_DAYS_H = 168


def exp(x: Number) -> Number:
    """Of a number, without loading NumPy, or of an array, on which it is several times as fast as a power of e."""
    if isinstance(x, float | complex):
        return e**x  # type: ignore[no-any-return]
    return x.__array_namespace__().exp(x)  # type: ignore[no-any-return]


@formula(wording.ARRHENIUS, "k_T", "", "Rate of hardening, relative to 20 °C", "Erhärtungsrate, bezogen auf 20 °C")
def maturity_rate(*, T: Number, delta_T_cold: Number, E_A: float, s: float) -> Number:
    """ΔT_cold is how far T lies below 20 °C, and 0 above."""
    return exp(
        (E_A + s * delta_T_cold)
        / GAS_CONSTANT_KJ_PER_MOL_K
        * (1 / (ZERO_CELSIUS_K + REFERENCE_C) - 1 / (ZERO_CELSIUS_K + T))
    )


@formula(wording.NURSE_SAUL, "t_e", "h", "Effective age at 20 °C", "Wirksames Alter bei 20 °C")
def age_of_maturity(*, M: Number, T_0: float) -> Number:
    return M / (REFERENCE_C - T_0)


@formula(
    wording.STRENGTH_CURVE, "β_C", "MPa", "Strength between two tested ages", "Festigkeit zwischen zwei Prüfaltern"
)
def strength_between(*, t_e: float, t_1: float, t_2: float, beta_1: float, beta_2: float) -> float:
    return beta_1 + (beta_2 - beta_1) * log(t_e / t_1) / log(t_2 / t_1)


@formula(
    wording.HEAT_CURVE,
    "ΔT_HW",
    "K",
    "Heat released, as a temperature",
    "Hydratationswärme als Temperaturerhöhung",
)
def heat_released(*, t_e: Number, delta_T_inf: float, tau: float, beta: float) -> Number:
    return delta_T_inf * exp(-((tau / t_e) ** beta))  # type: ignore[no-any-return]


@formula(wording.HEAT_CURVE, "ΔT_HW", "K", "Heat released, with a tail", "Hydratationswärme mit zweitem Glied")
def heat_released_with_tail(
    *, t_e: Number, delta_T_inf: float, tau: float, beta: float, p: float, tau_2: float, beta_2: float
) -> Number:
    return delta_T_inf * ((1 - p) * exp(-((tau / t_e) ** beta)) + p * exp(-((tau_2 / t_e) ** beta_2)))  # type: ignore[no-any-return]


@formula(wording.HEAT_CURVE, "ΔT", "K", "Heat of the binder, as a temperature", "Bindemittelwärme als Temperatur")
def binder_rise(*, Q: float, z: float, rho: float, c: float) -> float:
    """Q in J/g, and the binder content z in kg/m³."""
    return 1000 * Q * z / (rho * c)


@formula(
    wording.HEAT_CURVE,
    "t_e",
    "h",
    "Effective age that releases this heat",
    "Wirksames Alter für diese Wärme",
)
def age_for_heat(*, delta_T_HW: float, delta_T_inf: float, tau: float, beta: float) -> float:
    return tau / log(delta_T_inf / delta_T_HW) ** (1 / beta)  # type: ignore[no-any-return]


@formula(
    wording.STRENGTH_CURVE,
    "x",
    "",
    "Heat relative to the reference point",
    "Wärme, bezogen auf den Bezugspunkt",
)
def heat_ratio(*, delta_T_HW: float, delta_T_0: float, delta_T_ref: float) -> float:
    return max(0, (delta_T_HW - delta_T_0) / (delta_T_ref - delta_T_0))


@formula(wording.STRENGTH_CURVE, "β_C", "MPa", "Cylinder strength", "Zylinderdruckfestigkeit")
def cylinder_strength(*, x: float, beta_ref: float, n: float) -> float:
    return beta_ref * (x**n if x <= 1 else 1 + n * (x - 1))


@formula(cite.section("6"), "ΔT_HW", "K", "Heat released in the vessel", "Im Gefäß freigesetzte Wärme")
def calorimeter_heat(*, delta_T_p: Number, Q_loss: Number, C_v: float, C_p: float) -> Number:
    return (1 + C_v / C_p) * delta_T_p + Q_loss / C_p


@formula(cite.section("6"), "C_p", "J/K", "Heat capacity of the sample", "Wärmekapazität der Probe")
def sample_capacity(*, m: float, c: float) -> float:
    return m * c


@formula(wording.CONVECTION, "α", "W/m²K", "Heat transfer to the air", "Wärmeübergang zur Luft")
def convection(*, v: float) -> float:
    return 5.6 + 3.95 * v


@formula(
    wording.HEAT_FLOW,
    "ΔT_max",
    "K",
    "Peak rise above the fresh concrete",
    "Größte Erwärmung über Frischbeton",
)
def peak_rise(*, T_max: float, T_0: float) -> float:
    return T_max - T_0
