"""Bars whose place and diameter are known, and whose area is still to be found."""

from collections.abc import Callable, Iterator

from msgspec import Struct

from zwang.core.bars import least_spacing_mm
from zwang.core.bisection import bisect
from zwang.core.errors import Fault, InputError
from zwang.core.worksheet import Worksheet
from zwang.eurocode import wording
from zwang.eurocode.plausibility import LARGEST_SPACING_MM, review_cover
from zwang.eurocode.schema.requests import MinimumReinforcementRequest
from zwang.eurocode.section import fit, layout
from zwang.eurocode.section.layout import PlacedBars

# The layers that a face has of one central layer.
_HALF = 0.5


class BarPlace(Struct, frozen=True):
    c: float
    phi: float
    d_1: float
    layers: float

    def filled(self, A_s: float) -> PlacedBars:
        s = _spacing(self.phi, self.layers, A_s)
        return PlacedBars(self.c, self.phi, s, self.d_1, A_s, central=self.layers == _HALF)


def sizing_faults(request: MinimumReinforcementRequest) -> Iterator[Fault]:
    if request.action == "tension" and request.axial_force_kn is not None:
        yield Fault("/axial_force_kn", "In centric tension the force is that at cracking. This is for `bending`.")
    c, phi, d_1, h = request.cover_mm, request.bar_diameter_mm, request.axis_distance_mm, request.height_mm
    if c is None or phi is None:
        if request.crack_width_limit_mm or request.exposure_class:
            for field in ("cover_mm", "bar_diameter_mm"):
                if getattr(request, field) is None:
                    yield Fault(f"/{field}", "The steel for a crack limit depends on this. Give it.")
        return
    least = c + request.layers * phi / 2
    if (request.layers > 1 and d_1 is None) or (d_1 or least) < least - 1e-9:
        yield Fault("/axis_distance_mm", f"Give the distance to the centroid of the bars: at least {least:g} mm.")
    elif request.action == "tension" and not _is_central(request):
        yield from fit.overlap_faults(2 * (d_1 or least) + request.layers * phi, h)
    elif (d_1 or least) > h / 2:
        yield Fault("/axis_distance_mm" if d_1 else "/cover_mm", "The bars lie past the middle of the section.")


def refuse_stress_above_yield(request: MinimumReinforcementRequest, f_yk: float) -> None:
    if (request.steel_stress_mpa or 0) > f_yk:
        raise InputError(Fault("/steel_stress_mpa", f"The stress must not exceed f_yk = {f_yk:g} MPa."))


def place_of(request: MinimumReinforcementRequest, sheet: Worksheet) -> BarPlace:
    """For a request that names a limit, and so has a cover and a diameter."""
    c, phi, h = request.cover_mm, request.bar_diameter_mm, request.height_mm
    assert c is not None
    assert phi is not None
    if _is_central(request):
        return BarPlace(sheet.step(layout.central_cover)(h=h, c=c, phi=phi), phi, h / 2, _HALF)
    return BarPlace(c, phi, request.axis_distance_mm or sheet.step(layout.axis_distance)(c=c, phi=phi), request.layers)


def largest_spacing(request: MinimumReinforcementRequest, sheet: Worksheet, area: float) -> float | None:
    """The spacing in each layer that gives a face this area."""
    if (phi := request.bar_diameter_mm) is None or not area:
        return None
    if request.cover_mm is not None:
        review_cover(sheet, request.cover_mm, phi)
    if central := _is_central(request):
        sheet.warn(wording.ONE_CENTRAL_LAYER, "/cover_mm")
        sheet.decide(wording.CENTRAL_LAYER)
    spacing = _spacing(phi, _HALF if central else request.layers, area)
    if spacing < least_spacing_mm(phi):
        sheet.warn(wording.CROWDED, "/bar_diameter_mm")
    return spacing


def least_area(suffices: Callable[[float], bool], lowest: float) -> float:
    """The least area that suffices, from `lowest` up."""
    if suffices(lowest):
        return lowest
    while not suffices(2 * lowest):
        lowest *= 2
    return bisect(suffices, holds=2 * lowest, fails=lowest)


def _spacing(phi: float, layers: float, A_s: float) -> float:
    return min(layers * layout.spacing_for(phi, A_s), LARGEST_SPACING_MM)


def _is_central(request: MinimumReinforcementRequest) -> bool:
    c, phi = request.cover_mm, request.bar_diameter_mm
    is_one_layer = request.action == "tension" and request.layers == 1
    if not is_one_layer or c is None or phi is None:
        return False
    return 0 <= request.height_mm / 2 - (request.axis_distance_mm or c + phi / 2) < phi / 2
