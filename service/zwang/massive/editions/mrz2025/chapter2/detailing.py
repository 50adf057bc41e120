"""The faces that chapter 2 adds to those under restraint."""

from typing import ClassVar

from msgspec.structs import replace

from zwang.core.bars import STRIP_MM
from zwang.core.materials import STEEL_GRADE_SOURCE, STEEL_YIELD_STRENGTH_MPA
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.bars.demand import CrackDemand, Demand, steel_as_top
from zwang.massive.bars.layout import Layout
from zwang.massive.bars.zones import CHORDS, SIDES, Face
from zwang.massive.editions.base import RuleSet, Zones
from zwang.massive.editions.mrz2025.chapter2 import equations as eq
from zwang.massive.editions.mrz2025.chapter2 import scope, wording
from zwang.massive.faces import free_faces
from zwang.massive.geometry import TOLERANCE_M, Kind, is_cast_in_strips
from zwang.massive.model import AtRecess, FaceKey, Member, Need, PlacedRecess, ResolvedStructure, SlabPours, need_of
from zwang.massive.schema.quantities import Direction, Zone
from zwang.massive.schema.results import Governs, JointDetail, Proposal, TwoLayerProposal
from zwang.massive.schema.structure import Shoring
from zwang.massive.statements import Statements

JOINT_DISTANCE_M = 0.75
_SURFACES: dict[Kind, Zones] = {
    "slab": (("end_faces", "both"),),
    "lift": (("sides", "vertical"), ("end_faces", "both")),
    "culvert_roof": (("faces", "transverse"), ("end_faces", "both")),
}
_CROWN: Face = ("crown", "longitudinal")
_SHORING: Face = ("shoring_side", "longitudinal")
_BESIDE_CULVERT: Zones = (("left_leg", "vertical"), ("right_leg", "vertical"), ("end_faces", "both"))


class YieldDemand(Demand, frozen=True):
    """Option 3 of §2.2: the bars carry the cracking force of their effective zone."""

    thickness_m: float
    tensile_strength_mpa: float
    yield_strength_mpa: float

    rule: ClassVar[Governs] = "yielding"

    def for_bars(self, d_s: float, d_1: float, sheet: Worksheet) -> float:
        depth = sheet.step(eq.effective_depth)(d_1=d_1, h=self.thickness_m)
        return sheet.step(eq.unyielding_steel)(
            f_ctm=self.tensile_strength_mpa, h_c_eff=depth, b=STRIP_MM, f_yk=self.yield_strength_mpa
        )


class Chapter2(RuleSet):
    """The base of the rule sets that follow this chapter."""

    def is_massive(self, least_dimension_m: float, pointer: str, sheet: Worksheet) -> bool:
        return scope.check_dimension(least_dimension_m, pointer, sheet)

    def surface_steel(self, thickness_m: float, watertight: bool, sheet: Worksheet) -> float:
        rho, most = (0.001, 25.0) if watertight else (0.0006, 15.0)
        return sheet.step(eq.surface_steel)(rho=rho, h=thickness_m, a_s_max=most)

    def details(self, restrained: list[Need], structure: ResolvedStructure, sheet: Worksheet) -> list[Need]:
        sheet.decide(wording.SURFACE_ELSEWHERE)
        member = restrained[0].member
        needs = _joints(restrained, member.pours, structure, sheet) if member.pours else []
        faces = _BESIDE_CULVERT if member.void else _SURFACES[member.kind]
        if member.bridges_m:
            sheet.decide(wording.ROOF_DEPTH)
            faces = (("soffit", "transverse"), *faces)
        needs += self._surfaces(member, faces, sheet)
        if member.has_crown:
            zones: tuple[Zone, ...] = ("top_chord", "soffit") if member.strict else ("top_chord",)
            needs += _as_around("crown", zones, restrained, sheet)
        if member.ledge and not member.ledge_over_m:
            needs += _as_around("ledge", ("top_chord",), restrained, sheet)
        if member.underside:
            needs += _as_around("underside", ("bottom_chord",), restrained, sheet)
        if member.strict and member.kind == "lift":
            sheet.decide(wording.FREE_SURFACES)
            known = [(need.key.zone, need.key.direction) for need in restrained + needs]
            free: Zones = (_CROWN, *free_faces(member)) if member.is_highest else free_faces(member)
            needs += self._surfaces(member, [face for face in free if face not in known], sheet)
        for recess in member.recesses:
            needs.append(_recess(restrained, recess, sheet))
        if member.shoring:
            needs.append(_shoring(restrained, member.shoring, structure, sheet))
        return needs

    def _surfaces(self, member: Member, faces: Zones, sheet: Worksheet) -> list[Need]:
        needs: list[Need] = []
        for face in faces:
            zone, direction = face
            own, layout = sheet.about(member.id, zone, direction), member.layouts[face]
            least = self.surface_steel(member.surface_thickness_at(zone), member.watertight, own)
            demand = Demand(least, "surface", layout.load_cm2_per_m)
            needs.append(need_of(FaceKey(member.id, zone, direction), member, demand, layout, own))
        return needs

    def at_jump(self, demand: CrackDemand, sheet: Worksheet) -> CrackDemand:
        return _doubled(demand, sheet)

    def anchorage(self, need: Need, proposal: Proposal | TwoLayerProposal | None, sheet: Worksheet) -> float:
        """It suits the planned, the proposed and the provided bars."""
        diameters = [need.layout.diameter_mm, *(layer.thickest_mm for layer in need.layout.provided or ())]
        if proposal:
            diameters.append(proposal.bar_diameter_mm)
        return sheet.step(eq.anchorage_length)(d_s=max(diameters), f_ctm=need.member.material.tensile_strength_mpa)


def _derived(key: FaceKey, member: Member, demand: Demand, layout: Layout, sheet: Worksheet) -> Need:
    """The need of a face that takes the demand of another, but has its own steel for load."""
    if demand.load != layout.load_cm2_per_m:
        demand = replace(demand, load=layout.load_cm2_per_m)
    return need_of(key, member, demand, layout, sheet)


def _as_around(zone: Zone, around: tuple[Zone, ...], restrained: list[Need], sheet: Worksheet) -> list[Need]:
    """A level face takes the steel of the chord that it closes. A crown over a culvert is the roof's upper face too."""
    if not (near := [need for need in restrained if need.key.zone in around]):
        return []
    member, demand = (
        near[0].member,
        max(near, key=lambda need: need.restraint.crack_pairs if need.restraint else 0).demand,
    )
    if len(near) > 1:
        demand = replace(demand, least=max(need.demand.least for need in near))
    key = FaceKey(member.id, zone, "longitudinal")
    return [_derived(key, member, demand, member.layouts[zone, "longitudinal"], sheet.about(*key.subject))]


def _joints(restrained: list[Need], pours: SlabPours, structure: ResolvedStructure, sheet: Worksheet) -> list[Need]:
    slab, across = restrained[0].member, pours.has_joints_across
    is_one_of_several = (
        pours.sequence != "free_standing" or (structure.total_length_m or 0.0) > slab.pour_length_m + TOLERANCE_M
    )
    if across is None:
        across = is_one_of_several
        sheet.default("/slab/transverse_joints", "true" if across else "false", wording.FROM_POURS)
    elif not across and is_one_of_several:
        sheet.warn(wording.JOINTS_LEFT_OUT, "/slab/transverse_joints", slab.id)
    needs = []
    if is_cast_in_strips(pours.width_m, slab.width_m) or pours.sequence_across not in (None, "free_standing"):
        needs.append(_joint(restrained, "longitudinal", slab.pour_length_m, sheet))
    if across:
        needs.append(_joint(restrained, "transverse", pours.width_m or slab.width_m, sheet))
    return needs


def _joint(restrained: list[Need], direction: Direction, width_m: float, sheet: Worksheet) -> Need:
    sheet.decide(wording.JOINTS)
    mats = {need.key.zone: need for need in restrained if need.key.direction == direction}
    top, bottom = mats["top"], mats["bottom"]
    member = top.member
    key, own = FaceKey(member.id, "joint", direction), sheet.about(member.id, "joint", direction)
    least = own.step(steel_as_top)(a_s_erf_o=top.required_cm2_per_m)
    demand = replace(bottom.demand, least=least, least_rule="top_steel")
    need = _derived(key, member, demand, member.layouts["joint", direction], own)
    length = own.step(eq.local_length)(h_Pl=member.thickness_m, b_Pl=width_m)
    return replace(need, joint=JointDetail(length, JOINT_DISTANCE_M))


def _governing(restrained: list[Need], *, with_chords: bool) -> CrackDemand:
    """The demand of a lift with the most crack pairs."""
    demands = [
        need.demand for need in restrained if need.key.zone in SIDES or (with_chords and need.key.zone in CHORDS)
    ]
    return max((demand for demand in demands if isinstance(demand, CrackDemand)), key=lambda demand: demand.pairs)


def _doubled(demand: CrackDemand, sheet: Worksheet) -> CrackDemand:
    return replace(demand, pairs=sheet.step(eq.modified_crack_pairs)(n=demand.pairs), multiple=2.0)


def _recess(restrained: list[Need], recess: PlacedRecess, sheet: Worksheet) -> Need:
    sheet.decide(wording.RECESS)
    member = restrained[0].member
    key = FaceKey(member.id, "recess", "longitudinal", recess.id)
    own = sheet.about(*key.subject)
    demand = _doubled(_governing(restrained, with_chords=recess.in_tension_chord), own)
    need = _derived(key, member, demand, recess.layout, own)
    return replace(need, recess=AtRecess(demand.pairs, scope.wall_behind(recess, own)))


def _shoring(restrained: list[Need], shoring: Shoring, structure: ResolvedStructure, sheet: Worksheet) -> Need:
    member = restrained[0].member
    key, pointer = FaceKey(member.id, "shoring_side", "longitudinal"), f"{member.pointer}/shoring"
    additional = shoring.method == "bars_in_tolerance_zone"
    demand: Demand = _governing(restrained, with_chords=additional)
    layout = member.layouts[_SHORING]
    if shoring.cover_mm is not None:
        sheet.decide(wording.LARGE_COVER)
        sheet.warn(wording.NO_CRACK_CONTROL, pointer, member.id)
        given = structure.steel_yield_strength_mpa
        f_yk = sheet.given_or(given, "/steel_yield_strength_mpa", STEEL_YIELD_STRENGTH_MPA, STEEL_GRADE_SOURCE)
        demand = YieldDemand(
            demand.least, "surface", 0.0, member.thickness_at(key.zone), member.material.tensile_strength_mpa, f_yk
        )
    layout.note(member.id, sheet)
    if shoring.cover_mm is not None:
        layout = _deeper(layout, shoring.cover_mm)
    elif additional:
        sheet.warn(wording.ADDITIONAL_BARS, pointer, member.id)
        # The bars of the sides cannot be the additional ones as well.
        if layout.takes_from((None, "sides"), "provided"):
            layout = replace(layout, provided=None)
    return _derived(key, member, demand, layout, sheet.about(*key.subject))


def _deeper(stated: Layout, cover_mm: float) -> Layout:
    """The bars of the shoring side, moved in together until the first layer has this cover."""
    position = Statements(stated.pointer, stated.pointer, {"cover_mm": cover_mm, "layer": "outer"}, reach=_SHORING)
    layout = Layout.stated_by((*stated.statements, position))
    if not stated.provided:
        return layout
    first, *others = stated.provided
    before = first.axis_distance_mm or stated.axis_distance(first.thickest_mm, UNRECORDED)
    shift = max(0.0, layout.axis_distance(first.thickest_mm, UNRECORDED) - before)
    distances = [before, *(layer.axis_distance_mm or before for layer in others)]
    provided = [
        replace(layer, axis_distance_mm=distance + shift)
        for layer, distance in zip(stated.provided, distances, strict=True)
    ]
    return replace(layout, provided=provided)
