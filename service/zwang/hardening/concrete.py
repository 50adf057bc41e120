"""A mix with its defaults filled in, as the solvers take it."""

from dataclasses import dataclass

from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import wording
from zwang.hardening.schema.mix import HeatCurve, Mix, MixProperties, ThermalProperties

USUAL_VALUE = Text("a usual value, from secondary sources", "üblicher Wert aus Sekundärquellen")
DENSITY_KG_PER_M3 = 2400.0
SPECIFIC_HEAT_J_PER_KG_K = 1000.0
CONDUCTIVITY_W_PER_M_K = 2.2
ACTIVATION_ENERGY_KJ_PER_MOL = 33.5
COLD_SLOPE_KJ_PER_MOL_K = 1.47


@dataclass(frozen=True)
class Conductor:
    conductivity_w_per_m_k: float
    capacity_j_per_m3_k: float


@dataclass(frozen=True)
class Concrete:
    """A mix with its defaults filled in."""

    material: Conductor
    heat_curve: HeatCurve
    activation_energy: float
    cold_slope: float


def material_of(given: ThermalProperties, pointer: str, sheet: Worksheet, source: Text = USUAL_VALUE) -> Conductor:
    density = density_of(given, pointer, sheet, source)
    conductivity = sheet.given_or(
        given.conductivity_w_per_m_k, f"{pointer}/conductivity_w_per_m_k", CONDUCTIVITY_W_PER_M_K, source
    )
    return Conductor(conductivity, density * specific_heat_of(given, pointer, sheet, source))


def density_of(given: ThermalProperties, pointer: str, sheet: Worksheet, source: Text = USUAL_VALUE) -> float:
    return sheet.given_or(given.density_kg_per_m3, f"{pointer}/density_kg_per_m3", DENSITY_KG_PER_M3, source)


def specific_heat_of(given: ThermalProperties, pointer: str, sheet: Worksheet, source: Text = USUAL_VALUE) -> float:
    field = f"{pointer}/specific_heat_j_per_kg_k"
    return sheet.given_or(given.specific_heat_j_per_kg_k, field, SPECIFIC_HEAT_J_PER_KG_K, source)


def activation_of(given: MixProperties, pointer: str, sheet: Worksheet) -> tuple[float, float]:
    """The activation energy, and its slope below 20 °C."""
    energy, slope = given.activation_energy_kj_per_mol, given.activation_energy_slope_kj_per_mol_k
    if energy is not None and slope is None:
        field = f"{pointer}/activation_energy_slope_kj_per_mol_k"
        sheet.warn(wording.COLD_SLOPE_ADDED, field, energy=energy, slope=COLD_SLOPE_KJ_PER_MOL_K)
    return (
        sheet.given_or(energy, f"{pointer}/activation_energy_kj_per_mol", ACTIVATION_ENERGY_KJ_PER_MOL, USUAL_VALUE),
        sheet.given_or(slope, f"{pointer}/activation_energy_slope_kj_per_mol_k", COLD_SLOPE_KJ_PER_MOL_K, USUAL_VALUE),
    )


def concrete_of(mix: Mix, pointer: str, sheet: Worksheet) -> Concrete:
    return Concrete(material_of(mix, pointer, sheet), mix.heat_curve, *activation_of(mix, pointer, sheet))
