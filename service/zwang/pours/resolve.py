"""Turns the request into a casting plan: checked, placed, and with its defaults filled in."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from zwang.core.errors import refuse
from zwang.core.language import Text
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.hardening.concrete import concrete_of, material_of
from zwang.hardening.faces import AirSide, Cover, check_readings, form_cover, ground_side, heat_transfer, mat_cover
from zwang.hardening.schema.faces import Air
from zwang.hardening.schema.limits import ThermalLimits
from zwang.hardening.schema.mix import ThermalProperties
from zwang.massive.shape import MemberShape, shapes_of
from zwang.pours import wording
from zwang.pours.faults import plan_faults
from zwang.pours.pipes import sink_of
from zwang.pours.plan import Casting, CastingPlan, ExistingConcrete
from zwang.pours.schema.request import SectionHardeningRequest

_AS_GROUND = Text("as the ground", "wie der Baugrund")
_MOST_NAMED = 8


def plan_of(request: SectionHardeningRequest, sheet: Worksheet) -> CastingPlan:
    members = {member.id: member for member in shapes_of(request.structure, "/structure")}
    refuse(plan_faults(request, members))
    sheet.decide(wording.TWO_DIMENSIONS, wording.OPEN_SITE)
    _check_members(request, members, sheet)
    outside = inside = _air_side(request.air, "air", request.duration_h, sheet)
    if request.culvert_air:
        inside = _air_side(request.culvert_air, "culvert_air", request.duration_h, sheet)
    castings = [
        _casting(request, index, members[pour.member], sheet.concerning(pour.member))
        for index, pour in enumerate(request.pours)
    ]
    return CastingPlan(
        castings=sorted(castings, key=lambda casting: casting.cast_h),
        existing=_existing(request, members.values(), sheet),
        ground=ground_side(request.ground, "/ground", sheet),
        airs=(outside, inside),
        duration_h=request.duration_h,
        refinement=2 if request.refined else 1,
    )


def _check_members(request: SectionHardeningRequest, members: Mapping[str, MemberShape], sheet: Worksheet) -> None:
    cast = {pour.member for pour in request.pours}
    if missing := [name for name, member in members.items() if name not in cast and not member.existing]:
        named = [f'"{name}"' for name in missing[:_MOST_NAMED]] + ["…"] * (len(missing) > _MOST_NAMED)
        sheet.warn(wording.NOT_CAST, "/pours", *missing, names=", ".join(named))


def _air_side(air: Air, field: str, duration_h: float, sheet: Worksheet) -> AirSide:
    check_readings(air, f"/{field}", duration_h, sheet)
    return AirSide(air, heat_transfer(air.wind_speed_m_per_s, f"/{field}/wind_speed_m_per_s", sheet.about(field)))


def _casting(request: SectionHardeningRequest, index: int, member: MemberShape, sheet: Worksheet) -> Casting:
    pour, pointer = request.pours[index], f"/pours/{index}"
    mix, mix_pointer = (pour.mix, f"{pointer}/mix") if pour.mix else (request.mix, "/mix")
    assert mix
    concrete, cast_h = concrete_of(mix, mix_pointer, sheet), pour.cast_after_h

    def from_casting(covers: Iterable[Cover]) -> tuple[Cover, ...]:
        return tuple(replace(own, from_h=cast_h + own.from_h, until_h=cast_h + own.until_h) for own in covers)

    forms = [form_cover(pour.formwork, f"{pointer}/formwork", sheet)] if pour.formwork else []
    mats = [mat_cover(pour.insulation)] if pour.insulation else []
    sink = None
    if pipes := pour.cooling_pipes:
        sink = sink_of(
            pipes, concrete.material, cast_h, f"{pointer}/cooling_pipes", sheet.about("cooling_pipes", member.id)
        )
    own, general = pour.limits or ThermalLimits(), request.limits or ThermalLimits()
    return Casting(
        id=member.id,
        pointer=pointer,
        rects=member.rects,
        cast_h=cast_h,
        fresh_c=pour.fresh_concrete_c,
        mix=mix,
        mix_pointer=mix_pointer,
        concrete=concrete,
        side_covers=from_casting(forms + mats),
        top_covers=from_casting([mat_cover(pour.top_insulation)] if pour.top_insulation else mats),
        pipes=sink,
        limits=ThermalLimits(
            own.peak_temperature_c or general.peak_temperature_c, own.difference_k or general.difference_k
        ),
    )


def _existing(
    request: SectionHardeningRequest, members: Iterable[MemberShape], sheet: Worksheet
) -> ExistingConcrete | None:
    if not (rects := [rect for member in members if member.existing for rect in member.rects]):
        return None
    sheet.decide(wording.EXISTING_AS_USUAL)
    given, ground_c = request.existing_concrete_c, request.ground.temperature_c
    start_c = sheet.given_or(given, "/existing_concrete_c", ground_c, _AS_GROUND)
    return ExistingConcrete(rects, material_of(ThermalProperties(), "", UNRECORDED), start_c)
