"""Late restraint, section 3.4."""

from typing import Literal

from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import Worksheet
from zwang.massive.editions.mrz2025 import equations as eq
from zwang.massive.editions.mrz2025 import wording
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import FaceKey, Member, ResolvedStructure
from zwang.massive.schema.quantities import LateRestraint
from zwang.massive.schema.results import Section

Season = Literal["summer", "winter"]
GREATEST_THICKNESS_M = 10.0
SMALL_GRADIENT_K = 4.0  # ours: figure 3.12 gives the thinnest slab 4.4 K


def missing_gradient(season: Season) -> Fault:
    return Fault.worded(
        f"/late_restraint/{season}_gradient_k",
        "A structure with walls needs the {season} gradient ΔT_Mz,G. Read it from MRZ 2025: figure 3.9 for lock "
        "chambers and weir abutments, 3.10 for saving basins and piers, 3.11 for retaining walls. To design for "
        'hardening alone, leave out `late_restraint` and set "early_only": true.',
        "Ein Bauwerk mit Wänden braucht `{season}_gradient_k`. Entnehmen Sie ΔT_Mz,G dem MRZ 2025: Bild 3.9 für "
        "Schleusenkammern und Wehrwangen, 3.10 für Sparbecken und Pfeiler, 3.11 für Stützwände. Um nur für die "
        "Erhärtung zu bemessen, entfernen Sie `late_restraint` und wählen Sie `early_only`.",
        season=season,
    )


def check_thickness(pour: Member, sheet: Worksheet) -> bool:
    size = max(pour.thicknesses_m) if pour.void else pour.thickness_m
    if size <= GREATEST_THICKNESS_M:
        return True
    sheet.warn(wording.THICK_MEMBER, f"{pour.pointer}/thickness_m", pour.id, size=size)
    return False


def chord_level(lift: Member, structure: ResolvedStructure, sheet: Worksheet) -> float:
    """The level of the lift's top, from the same underside as z_u. Overrides move the wall as a whole."""
    overrides = structure.overrides
    if lift.chord_distance_m is not None:
        return structure.section.centroid_m + lift.chord_distance_m - (lift.wall_top_m - lift.top_m)
    if overrides and overrides.centroid_m is not None and overrides.height_m is not None:
        unmodelled = overrides.height_m - structure.top_m
        if unmodelled > TOLERANCE_M and lift.wall_top_m >= structure.highest_wall_m - TOLERANCE_M:
            sheet.decide(wording.CHORD_AT_TOP)
            return lift.top_m + unmodelled
    return lift.top_m


def stress(
    pour: Member, key: FaceKey, section: Section | None, top_m: float, late: LateRestraint, sheet: Worksheet
) -> float:
    """`section` is None for a slab without walls. `top_m` is the level of the member's top."""
    sheet.decide(wording.LATE_IS_LONGITUDINAL)
    if key.direction == "transverse":
        return _slab_alone(pour, key, _settlement_across(late, key, sheet), sheet) if late.acts_across else 0.0
    if section is None:
        sheet.decide(wording.SLAB_ALONE, wording.TENSION_SIGNS)
        return _slab_alone(pour, key, _settlement(late, key.zone == "top", pour, pour.thickness_m / 2, sheet), sheet)
    if key.zone == "top":
        if section.centroid_m < pour.thickness_m:
            sheet.warn(wording.SLAB_TOP_IN_TENSION, pour.pointer, pour.id)
        return 0.0
    if late.gradients_estimated:
        sheet.decide(wording.TENSION_SIGNS, wording.GROSS_SECTION)
        sheet.warn(wording.ESTIMATED_GRADIENTS, "/late_restraint/gradients_estimated", pour.id)
    else:
        sheet.decide(wording.TENSION_SIGNS, wording.GRADIENTS_ARE_INPUT, wording.GROSS_SECTION)
    step, alpha, modulus = sheet.step, pour.material.expansion_per_k, pour.material.modulus_mpa
    h_g, z_u = section.height_m, section.centroid_m
    if key.zone in ("faces", "soffit", "ledge"):
        sheet.decide(wording.ROOF_IN_SERVICE)
        z = step(eq.roof_distance)(h_o=top_m, h_Gl=pour.thickness_m, z_u=z_u)
        gradient = _gradient(pour, late, "winter" if z > 0 else "summer", sheet)
        return step(eq.roof_late_stress)(alpha_T=alpha, E_Gl=modulus, delta_T_Mz_G=gradient, z=z, h_G=h_g)
    if key.zone == "top_chord":
        gradient, z_o = _gradient(pour, late, "winter", sheet), step(eq.top_distance)(h_o=top_m, z_u=z_u)
        settlement = _settlement(late, True, pour, z_o, sheet)
        if not z_o and pour.is_highest:
            sheet.warn(wording.CHORD_BELOW_CENTROID, pour.pointer, pour.id)
        return step(eq.top_chord_stress)(
            alpha_T=alpha, delta_T_Mz_G=gradient, E_W=modulus, h_G=h_g, z_o=z_o, sigma_set=settlement
        )
    gradient, settlement = _gradient(pour, late, "summer", sheet), _settlement(late, False, pour, z_u, sheet)
    if key.zone == "bottom_chord":
        sheet.decide(wording.WALL_WITHOUT_SLAB)
        return step(eq.wall_foot_stress)(
            alpha_T=alpha, delta_T_Mz_G=gradient, E_W=modulus, h_G=h_g, z_u=z_u, sigma_set=settlement
        )
    own = step(eq.slab_summer_gradient)(h_Pl=pour.thickness_m)
    return step(eq.bottom_chord_stress)(
        alpha_T=alpha, delta_T_Mz_G=gradient, E_Pl=modulus, h_G=h_g, z_u=z_u, delta_T_Mz_Pl=own, sigma_set=settlement
    )


def _slab_alone(pour: Member, key: FaceKey, settlement: float, sheet: Worksheet) -> float:
    gradient = eq.slab_winter_gradient if key.zone == "top" else eq.slab_summer_gradient
    return sheet.step(eq.slab_late_stress)(
        alpha_T=pour.material.expansion_per_k,
        delta_T_Mz_Pl=sheet.step(gradient)(h_Pl=pour.thickness_m),
        E_Pl=pour.material.modulus_mpa,
        sigma_set=settlement,
    )


def _gradient(pour: Member, late: LateRestraint, season: Season, sheet: Worksheet) -> float:
    gradient = late.summer_gradient_k if season == "summer" else late.winter_gradient_k
    if gradient is None:
        raise InputError(missing_gradient(season))
    if gradient == 0:
        sheet.warn(wording.ZERO_GRADIENT, f"/late_restraint/{season}_gradient_k", pour.id)
    elif abs(gradient) < SMALL_GRADIENT_K:
        sheet.warn(wording.SMALL_GRADIENT, f"/late_restraint/{season}_gradient_k", pour.id, gradient=abs(gradient))
    return abs(gradient)


def _settlement_across(late: LateRestraint, key: FaceKey, sheet: Worksheet) -> float:
    if not late.states_settlement_across:
        return 0.0
    given = late.transverse_settlement_top_mpa if key.zone == "top" else late.transverse_settlement_bottom_mpa
    return sheet.given_or(given, f"/late_restraint/transverse_settlement_{key.zone}_mpa", 0.0, wording.NO_SETTLEMENT)


def _settlement(late: LateRestraint, at_top: bool, pour: Member, z: float, sheet: Worksheet) -> float:
    """At the distance z from the centroid."""
    curvature = late.hogging_curvature_per_m if at_top else late.sagging_curvature_per_m
    if curvature is not None:
        sheet.decide(wording.CURVATURE)
        return sheet.step(eq.settlement_stress)(E_cm=pour.material.modulus_mpa, kappa=curvature, z=z)
    if at_top:
        return sheet.given_or(late.settlement_top_mpa, "/late_restraint/settlement_top_mpa", 0.0, wording.NO_SETTLEMENT)
    given = late.settlement_bottom_mpa
    return sheet.given_or(given, "/late_restraint/settlement_bottom_mpa", 0.0, wording.NO_SETTLEMENT)
