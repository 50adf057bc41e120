"""The early temperature drop of a wall, from the heat of its concrete."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from zwang.core import cite
from zwang.core.errors import Fault
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.eurocode.c766 import wording
from zwang.eurocode.c766.formulas import early_drop
from zwang.eurocode.c766.schema import C766Request, HydrationHeat
from zwang.hardening import wording as hardening_wording
from zwang.hardening.checks import check_heat_curve, check_temperatures
from zwang.hardening.concrete import Concrete, concrete_of
from zwang.hardening.curves import mix_faults
from zwang.hardening.faces import AirSide, form_cover, heat_transfer
from zwang.hardening.mixes.binder import estimated_curve
from zwang.hardening.schema.faces import LONGEST_H, Air
from zwang.hardening.schema.mix import Mix, MixProperties
from zwang.hardening.simulation import PEAK

if TYPE_CHECKING:
    from zwang.hardening.solver.course import Course

_PEAK_BY_THE_CLOCK = Quantity(
    cite.DECISION,
    "T_max",
    "°C",
    Text("Highest temperature, with the heat by the clock", "Höchsttemperatur, Wärme nach dem wirklichen Alter"),
)
_THINNEST_MM = 100.0
# Long enough for the core of a usual wall to pass its peak. A result warns where it is not.
_SHORTEST_H, _HOURS_PER_METRE = 168.0, 240.0


def heat_faults(request: C766Request) -> Iterator[Fault]:
    if (heat := request.heat) is None:
        return
    if request.early_drop_k is not None:
        yield Fault("/early_drop_k", "Give either this or `heat`, from which it is calculated.")
    if request.height_mm < _THINNEST_MM:
        yield Fault("/heat", f"Heat flow needs a member of at least {_THINNEST_MM:g} mm. Give early_drop_k instead.")
    if (heat.binder is None) == (heat.mix is None):
        yield Fault("/heat", "Give either `binder` or `mix`.")
    elif heat.mix:
        yield from mix_faults(heat.mix, "/heat/mix")
        for field, value in _properties(heat).items():
            if value is not None and value is not False:
                yield Fault(f"/heat/{field}", "A mix has its own properties. Move this into `mix`.")


def peak_and_drop(heat: HydrationHeat, h: float, sheet: Worksheet) -> tuple[float, float]:
    """The highest temperature, and T_1."""
    sheet.decide(wording.OWN_HEAT_FLOW, hardening_wording.ONE_DIMENSION)
    mix, pointer = (heat.mix, "/heat/mix") if heat.mix else (_estimated_mix(heat, sheet), "/heat")
    forms = (form_cover(heat.formwork, "/heat/formwork", sheet),) if heat.formwork else ()
    transfer = heat_transfer(heat.wind_speed_m_per_s, "/heat/wind_speed_m_per_s", sheet)
    side = AirSide(Air(heat.wind_speed_m_per_s, heat.ambient_c), transfer, forms)
    course = _course(heat, h, side, concrete_of(mix, pointer, sheet))

    hottest = course.largest(course.warmest_c)
    check_heat_curve(mix, course.at(course.ages_h.max(axis=1), [hottest.time_h])[0], pointer, sheet)
    if course.still_warming():
        sheet.warn(hardening_wording.STILL_RISING, "/heat", duration=_duration_h(h))
    peak = sheet.state(PEAK, hottest.value)
    if heat.binder and heat.activation_energy_kj_per_mol is None:
        sheet.decide(wording.BY_THE_CLOCK)
        timed = replace(heat, activation_energy_kj_per_mol=0.0, activation_energy_slope_kj_per_mol_k=0.0)
        by_clock = _course(heat, h, side, concrete_of(_estimated_mix(timed, UNRECORDED), pointer, UNRECORDED))
        peak = max(peak, sheet.state(_PEAK_BY_THE_CLOCK, float(by_clock.warmest_c.max())))
    check_temperatures(peak, float(course.coldest_c.min()), pointer, sheet)
    return peak, float(sheet.step(early_drop)(T_max=peak, T_air=heat.ambient_c))


def _duration_h(h: float) -> float:
    return min(max(_SHORTEST_H, _HOURS_PER_METRE * h / 1000), LONGEST_H)


def _course(heat: HydrationHeat, h: float, side: AirSide, concrete: Concrete) -> "Course":
    from zwang.hardening.solver.course import Course
    from zwang.hardening.solver.grid import PlaneMember

    return Course(PlaneMember(h / 1000, concrete, side, side), heat.fresh_concrete_c, _duration_h(h))


def _estimated_mix(heat: HydrationHeat, sheet: Worksheet) -> Mix:
    assert heat.binder
    return Mix("binder", estimated_curve(heat.binder, heat, "/heat", sheet), estimated=True, **_properties(heat))


def _properties(heat: HydrationHeat) -> dict[str, Any]:
    return {field: getattr(heat, field) for field in MixProperties.__struct_fields__}
