"""Estimates ΔT_Mz,G from the yearly swing of temperature in the section."""

from cmath import phase
from collections.abc import Sequence
from dataclasses import dataclass
from math import pi
from typing import TYPE_CHECKING

from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening.concrete import Conductor, material_of
from zwang.hardening.faces import AS_CONCRETE
from zwang.hardening.schema.mix import ThermalProperties
from zwang.massive.gradient import equations, wording
from zwang.massive.gradient.ground import ground_around
from zwang.massive.gradient.schema import GradientRequest, GradientResult
from zwang.massive.gradient.wording import GRADIENT_RULES
from zwang.massive.shape import MemberShape, shapes_of
from zwang.section_heat.shapes import Rect, Tile, around

if TYPE_CHECKING:
    from zwang.massive.gradient.swing import YearlySwing
    from zwang.section_heat.surfaces import Patch

FITTED_FROM_M, FITTED_TO_M = 1.0, 10.0
_FITTED = Text("fitted to figure 3.12 of MRZ 2025", "an Bild 3.12 des MRZ 2025 angepasst")


@dataclass(frozen=True)
class EstimatedGradient:
    """The result, with what its picture needs."""

    result: GradientResult
    members: Sequence[MemberShape]
    amplitude_k: float
    swing: "YearlySwing"

    def patches(self, *, summer: bool) -> "list[Patch]":
        """On the day of that season's greatest gradient."""
        summer_phase = 2 * pi * self.result.lag_days / equations.YEAR_DAYS
        return self.swing.patches(self.amplitude_k, summer_phase if summer else summer_phase + pi)


def estimate_gradient(request: GradientRequest, sheet: Worksheet) -> EstimatedGradient:
    members = shapes_of(request.structure, "/structure")
    rects = [rect for member in members for rect in member.rects]
    ground = ground_around(rects, request.ground_level_left_m, request.ground_level_right_m)
    from zwang.massive.gradient.swing import yearly_swing

    sheet.warn(wording.ESTIMATED, "")
    sheet.decide(*wording.DECISIONS)
    amplitude = sheet.given_or(request.amplitude_k, "/amplitude_k", equations.AMPLITUDE_K, _FITTED)
    concrete = material_of(ThermalProperties(), "", UNRECORDED)
    soil = material_of(request.ground or ThermalProperties(), "/ground", sheet, AS_CONCRETE)
    swing = yearly_swing(_tiles(rects, concrete), _tiles(ground, soil), 2 if request.refined else 1)

    height = around(rects).top
    slope = sheet.state(equations.SLOPE, amplitude * abs(swing.slope_per_m))
    gradient = sheet.step(equations.mean_gradient)(h_G=height, g_T=slope)
    _check_fit(request, members, sheet)
    if request.structure.section:
        sheet.warn(wording.OVERRIDES_IGNORED, "/structure/section", centroid=swing.centroid_m, height=height)
    top_warmer = swing.slope_per_m.real >= 0
    if not top_warmer:
        sheet.warn(wording.REVERSED, "/structure")
    result = GradientResult(
        name=request.name or request.structure.name,
        gradient_k=gradient,
        summer_gradient_k=sheet.step(equations.summer_gradient)(delta_T_Mz_G=gradient),
        winter_gradient_k=float(sheet.step(equations.winter_gradient)(delta_T_Mz_G=gradient)),
        height_m=height,
        centroid_m=swing.centroid_m,
        lag_days=-phase(swing.slope_per_m if top_warmer else -swing.slope_per_m) / (2 * pi) * equations.YEAR_DAYS,
        cell_count=swing.network.size,
        **sheet.close(request, GRADIENT_RULES.id, GRADIENT_RULES.verification, [member.id for member in members]),
    )
    return EstimatedGradient(result, members, amplitude, swing)


def _tiles(rects: Sequence[Rect], material: Conductor) -> list[Tile]:
    return [Tile(rect, material.conductivity_w_per_m_k, material.capacity_j_per_m3_k) for rect in rects]


def _check_fit(request: GradientRequest, members: Sequence[MemberShape], sheet: Worksheet) -> None:
    if not request.structure.walls:
        sheet.warn(wording.SLAB_ALONE, "/structure/slab")
    for member in members:
        for thickness in member.thicknesses_m:
            if not FITTED_FROM_M <= round(thickness, 3) <= FITTED_TO_M:
                span = {"least": FITTED_FROM_M, "most": FITTED_TO_M}
                sheet.warn(
                    wording.OUTSIDE_FIT, member.pointer, member.id, member=member.id, thickness=thickness, **span
                )
