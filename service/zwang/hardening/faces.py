"""The boundary at a face with its defaults filled in, as the solvers take it."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from zwang.core.errors import Fault
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.hardening import laws, wording
from zwang.hardening.concrete import USUAL_VALUE, Conductor, material_of
from zwang.hardening.schema.faces import Air, Face, Formwork, Ground, Insulation
from zwang.hardening.schema.mix import ThermalProperties

FORM_RESISTANCE_M2_K_PER_W = {"steel": 0.0, "timber": 0.15}
STRONG_WIND_M_PER_S = 5
# A face that is uncovered takes about this long to reach its largest difference to the core.
SHOCK_H = 24
# Ours: two thirds of the 12 h after which the VDZ paper strips a tunnel lining.
EARLIEST_STRIPPING_H = 8
AS_CONCRETE = Text("taken as for concrete", "wie für Beton angesetzt")


@dataclass(frozen=True)
class Cover:
    resistance: float
    from_h: float = 0.0
    until_h: float = inf


@dataclass(frozen=True)
class AirSide:
    air: Air
    transfer_w_per_m2_k: float
    covers: tuple[Cover, ...] = ()

    @property
    def insulated(self) -> bool:
        return any(cover.resistance for cover in self.covers)

    def conductance(self, time_h: float) -> float:
        covered = sum(cover.resistance for cover in self.covers if cover.from_h <= time_h < cover.until_h)
        return self.transfer_w_per_m2_k / (1 + self.transfer_w_per_m2_k * covered)


@dataclass(frozen=True)
class GroundSide:
    temperature_c: float
    contact_resistance: float
    rock: Conductor
    shell: Conductor | None = None
    shell_thickness_m: float = 0.0


Side = AirSide | GroundSide


def face_faults(face: Face, pointer: str) -> list[Fault]:
    if face.air is None:
        if face.ground is None:
            return [Fault(pointer, "Give `air` or `ground`.")]
        extras = [name for name in ("formwork", "insulation") if getattr(face, name)]
        return [Fault(f"{pointer}/{name}", "A face cast against the ground has none. Remove it.") for name in extras]
    faults = [Fault(pointer, "Give `air` or `ground`, not both.")] if face.ground else []
    faults += air_faults(face.air, f"{pointer}/air")
    return faults + insulation_faults(face.insulation, f"{pointer}/insulation")


def air_faults(air: Air, pointer: str) -> list[Fault]:
    faults = []
    if (air.ambient_c is None) == (air.readings is None):
        faults.append(Fault(pointer, "Give either `ambient_c` or `readings`."))
    for index, (earlier, later) in enumerate(pairwise(air.readings or []), 1):
        if later.time_h <= earlier.time_h:
            faults.append(Fault(f"{pointer}/readings/{index}/time_h", "Each time must follow the one before it."))
    return faults


def insulation_faults(mats: Insulation | None, pointer: str) -> list[Fault]:
    if mats and mats.removed_after_h is not None and mats.removed_after_h <= (mats.applied_after_h or 0):
        return [Fault(f"{pointer}/removed_after_h", "It must come off later than it goes on.")]
    return []


def side_of(face: Face, pointer: str, duration_h: float, sheet: Worksheet) -> Side:
    if face.air is None:
        assert face.ground
        return ground_side(face.ground, f"{pointer}/ground", sheet)
    covers = [form_cover(face.formwork, f"{pointer}/formwork", sheet)] if face.formwork else []
    covers += [mat_cover(face.insulation)] if face.insulation else []
    check_readings(face.air, f"{pointer}/air", duration_h, sheet)
    transfer = heat_transfer(face.air.wind_speed_m_per_s, f"{pointer}/air/wind_speed_m_per_s", sheet)
    return AirSide(face.air, transfer, tuple(covers))


def form_cover(forms: Formwork, pointer: str, sheet: Worksheet) -> Cover:
    field, usual = f"{pointer}/thermal_resistance_m2_k_per_w", FORM_RESISTANCE_M2_K_PER_W[forms.material]
    resistance = sheet.given_or(forms.thermal_resistance_m2_k_per_w, field, usual, USUAL_VALUE)
    if (hours := _or_never(forms.removed_after_h)) < EARLIEST_STRIPPING_H:
        sheet.warn(wording.FORMS_OFF_EARLY, f"{pointer}/removed_after_h", hours=hours, least=EARLIEST_STRIPPING_H)
    return Cover(resistance, 0.0, hours)


def mat_cover(mats: Insulation) -> Cover:
    return Cover(mats.thermal_resistance_m2_k_per_w, mats.applied_after_h or 0.0, _or_never(mats.removed_after_h))


def uncovered_later(covers: Iterable[Cover], end_h: float) -> bool:
    """Whether a run that ends then misses the shock that follows the removal of a cover."""
    return any(cover.resistance and end_h - SHOCK_H < cover.until_h < inf for cover in covers)


def check_readings(air: Air, pointer: str, duration_h: float, sheet: Worksheet) -> None:
    if (readings := air.readings) and (readings[0].time_h > 0 or readings[-1].time_h < duration_h):
        sheet.warn(wording.AIR_HELD, f"{pointer}/readings", first=readings[0].time_h, last=readings[-1].time_h)


def heat_transfer(wind_speed: float, pointer: str, sheet: Worksheet) -> float:
    if wind_speed > STRONG_WIND_M_PER_S:
        sheet.warn(wording.STRONG_WIND, pointer, limit=STRONG_WIND_M_PER_S)
    sheet.decide(wording.CONVECTION_ONLY)
    return sheet.step(laws.convection)(v=wind_speed)


def ground_side(ground: Ground, pointer: str, sheet: Worksheet) -> GroundSide:
    sheet.decide(wording.UNIFORM_GROUND)
    contact = ground.foil.thermal_resistance_m2_k_per_w if ground.foil else 0.0
    rock = material_of(ground.rock or ThermalProperties(), f"{pointer}/rock", sheet, AS_CONCRETE)
    if ground.sprayed_concrete is None:
        return GroundSide(ground.temperature_c, contact, rock)
    shell = material_of(ground.sprayed_concrete, f"{pointer}/sprayed_concrete", sheet)
    return GroundSide(ground.temperature_c, contact, rock, shell, ground.sprayed_concrete.thickness_m)


def _or_never(time_h: float | None) -> float:
    return inf if time_h is None else time_h
