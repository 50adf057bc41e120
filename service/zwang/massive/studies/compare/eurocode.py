"""The Eurocode column: the German annex's minimum steel for centric restraint, with its rule for thick members."""

from collections.abc import Iterator

from zwang.core import cite
from zwang.core.errors import Fault, refuse
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.materials import STEEL_GRADE_SOURCE, STEEL_YIELD_STRENGTH_MPA, concrete_class
from zwang.core.results import Result
from zwang.core.worksheet import UNRECORDED, Worksheet, coded, warning
from zwang.eurocode.en_2004.formulas import din_en_1992_na as na
from zwang.eurocode.en_2004.thick_members import Restraint, centric_restraint_steel
from zwang.eurocode.en_2004.wording import SLOW_BELOW_NO_YIELD
from zwang.massive.bars.demand import required_steel
from zwang.massive.bars.zones import CHORDS, LEVEL, SIDES, crossing_direction
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.model import FaceKey, Member, ResolvedStructure
from zwang.massive.resolve import note_bars_of_whole_members
from zwang.massive.schema.quantities import Direction, LateRestraint, Zone
from zwang.massive.studies.compare.column import RuleSetColumn, with_load
from zwang.massive.studies.compare.schema import EUROCODE, ComparedValue, CompareRequest, EurocodeColumnOptions
from zwang.massive.wording import EXISTING

CENTRIC = coded(
    "eurocode_centric_restraint",
    "The Eurocode column takes the slab in both directions, and lifts and roofs lengthwise, as cracking under centric "
    "restraint. It takes no credit for low restraint, short pours, cooling, or a slab that is only bent.",
    "Die Eurocode-Spalte setzt für die Sohlplatte in beiden Richtungen und für Wände und Decken in Längsrichtung die "
    "Rissschnittgröße aus zentrischem Zwang an. Geringe Behinderung, kurze Abschnitte, Kühlung und reiner Biegezwang "
    "werden nicht angerechnet.",
)
SURFACE = coded(
    "eurocode_surface_steel",
    "The surface steel of eq. 2.3 of MRZ 2025, which comes from DIN 19702, is the floor in the Eurocode column too.",
    "Die Oberflächenbewehrung nach MRZ 2025, Gl. 2.3 (DIN 19702), gilt auch in der Eurocode-Spalte als Minimum.",
)
BY_ZONE = coded(
    "eurocode_cracking_by_zone",
    "Late cracking is assumed where MRZ 2025 applies late restraint: in the tension chords, roofs and soffits.",
    "Späte Rissbildung wird dort angesetzt, wo das MRZ 2025 späten Zwang ansetzt: in den Zugbändern, in Decken "
    "und an deren Unterseiten.",
)
SECONDARY = warning(
    "secondary_sources",
    "note",
    "The German annex is written from other people's accounts of it, and has not been checked against its text.",
    "Der Nationale Anhang ist nach Sekundärquellen umgesetzt und nicht mit seinem Text abgeglichen.",
)
EARLY_CRACKING = warning(
    "early_cracking_assumed",
    "open",
    "Some faces take f_ct,eff = {ratio:g}·f_ctm. That holds only if they cannot crack after hardening. If they can, "
    'they need more steel: set "cracking": "late".',
    "Für einige Flächen gilt f_ct,eff = {ratio:g}·f_ctm. Das setzt voraus, dass sie nach dem Erhärten nicht mehr "
    "reißen können; sonst ist mit spätem Zwang mehr Bewehrung erforderlich.",
)
SETTLEMENT = warning(
    "settlement_is_external",
    "open",
    "Settlement is restraint from outside, for which k = 1, but k is lowered as for restraint from within. Where "
    'settlement cracks a member, it needs more steel: set "restraint": "external".',
    "Setzungen sind äußerer Zwang mit k = 1; k ist aber wie bei innerem Zwang abgemindert. Wo Setzungen zur "
    "Rissbildung führen, ist mehr Bewehrung erforderlich.",
)
# The column has the faces and the surface steel of these rules.
_LEAFLET = RULE_SETS["MRZ-2025"]
_LIKE_FOR_LIKE = Text("our choice: the restraint that MRZ 2025 applies", "eigene Wahl: derselbe Zwang wie im MRZ 2025")
_THICK_CRACK_LATER = Text("our choice: thick members cool slowly", "eigene Wahl: dicke Bauteile kühlen langsam ab")
_FROM_TEMPERATURE = Text("our choice: restraint from the member's own heat", "eigene Wahl: Zwang aus Bauteiltemperatur")
_GIVEN_STRENGTH = Quantity(
    cite.INPUT, "f_ct,eff", "MPa", Text("Tensile strength at cracking", "Wirksame Zugfestigkeit")
)


def eurocode_column(request: CompareRequest, structure: ResolvedStructure, sheet: Worksheet) -> RuleSetColumn:
    options = request.eurocode or EurocodeColumnOptions()
    refuse(_option_faults(options))
    sheet.warn(SECONDARY, "/rule_sets")
    sheet.decide(CENTRIC, SURFACE)
    members = structure.new_members
    if len(members) < len(structure.members):
        sheet.decide(EXISTING)
    note_bars_of_whole_members(structure, sheet)
    steel = _EurocodeSteel(structure, options, sheet)
    values: dict[str, dict[FaceKey, ComparedValue]] = {member.id: {} for member in members}
    for member, zone, direction, in_service in _restrained(structure):
        key = FaceKey(member.id, zone, direction)
        values[member.id][key] = steel.restrained(member, key, in_service, sheet.about(*key.subject))
    for member in members:
        for key in _surfaces(member, list(values[member.id])):
            values[member.id][key] = steel.surface(member, key, sheet.about(*key.subject))
        if member.has_crown and member.late:
            crown = FaceKey(member.id, "crown", "longitudinal")
            values[member.id][crown] = steel.restrained(member, crown, True, sheet.about(*crown.subject))
        for zone, direction in member.layouts if member.strict else ():
            if (zone in LEVEL or zone == "crown") and (key := FaceKey(member.id, zone, direction)) not in values[
                member.id
            ]:
                values[member.id][key] = steel.surface(member, key, sheet.about(*key.subject))
        for key, value in values[member.id].items():
            load = member.layouts[key.zone, key.direction].load_cm2_per_m
            values[member.id][key] = with_load(value, load, sheet.about(*key.subject))
    # Of the concrete's defaults this column uses only the tensile strength.
    for material in (member.material for member in members):
        if material.stated.tensile_strength_mpa is None:
            sheet.default(
                f"{material.pointer}/tensile_strength_mpa",
                material.tensile_strength_mpa,
                concrete_class(material.strength_class).source,
            )
    return RuleSetColumn(values, None, Result(**sheet.close(request, EUROCODE, "secondary_sources", structure.ids)))


def _option_faults(options: EurocodeColumnOptions) -> Iterator[Fault]:
    if options.effective_tensile_strength_mpa and (options.cracking or options.cracking_age_days):
        yield Fault.worded(
            "/eurocode/effective_tensile_strength_mpa",
            "It replaces `cracking` and `cracking_age_days`. Give the strength or those, not both.",
            "Der Wert ersetzt `cracking` und `cracking_age_days`. Entweder die Festigkeit oder diese Felder angeben.",
        )
    if options.cracking == "late" and (options.cracking_age_days or options.slow_concrete):
        yield Fault.worded(
            "/eurocode/cracking",
            "`cracking_age_days` and `slow_concrete` are for early cracking. Remove them.",
            "`cracking_age_days` und `slow_concrete` gelten für frühe Rissbildung. Beide entfernen.",
        )


def _restrained(structure: ResolvedStructure) -> Iterator[tuple[Member, Zone, Direction, bool]]:
    """Each zone under restraint, and whether restraint in service reaches it."""
    service, leaflet = not structure.early_only, _LEAFLET(structure, UNRECORDED)
    across = service and (structure.late or LateRestraint()).acts_across
    for part in ([structure.slab] if structure.slab else [], *structure.walls, structure.roofs):
        faces = [(member, *face) for member in part if not member.existing for face in leaflet.zones(member, structure)]
        for member, zone, direction in sorted(faces, key=lambda face: face[1].endswith("_chord")):
            early_only = zone in SIDES or (zone == "top" and bool(structure.walls))
            yield member, zone, direction, across if direction == "transverse" else service and not early_only


def _surfaces(member: Member, restrained: list[FaceKey]) -> Iterator[FaceKey]:
    for key in restrained:
        if member.kind != "slab" and key.zone not in CHORDS:
            yield FaceKey(member.id, key.zone, crossing_direction(member.kind, key.zone, "longitudinal"))
    yield FaceKey(member.id, "end_faces", "both")


class _EurocodeSteel:
    def __init__(self, structure: ResolvedStructure, options: EurocodeColumnOptions, sheet: Worksheet) -> None:
        self._options, self._leaflet = options, _LEAFLET(structure, UNRECORDED)
        self._yield_strength = sheet.given_or(
            structure.steel_yield_strength_mpa,
            "/steel_yield_strength_mpa",
            STEEL_YIELD_STRENGTH_MPA,
            STEEL_GRADE_SOURCE,
        )
        self._restraint: Restraint = options.restraint or "internal"
        if options.restraint is None:
            sheet.default("/eurocode/restraint", self._restraint, _FROM_TEMPERATURE)
        late = structure.late or LateRestraint()
        across = late.transverse_settlement_bottom_mpa or late.transverse_settlement_top_mpa
        if (late.settles_along or across) and self._restraint == "internal":
            sheet.warn(SETTLEMENT, "/eurocode/restraint")

    def surface(self, member: Member, key: FaceKey, sheet: Worksheet) -> ComparedValue:
        layout = member.layouts[key.zone, key.direction]
        layout.note(member.id, sheet)
        return ComparedValue(
            EUROCODE,
            "calculated",
            required_cm2_per_m=self._leaflet.surface_steel(
                member.surface_thickness_at(key.zone), member.watertight, sheet
            ),
            governs="surface",
            bar_diameter_mm=layout.diameter_mm,
            axis_distance_mm=layout.axis_distance(layout.diameter_mm, sheet),
        )

    def restrained(self, member: Member, key: FaceKey, in_service: bool, sheet: Worksheet) -> ComparedValue:
        value, layout = self.surface(member, key, sheet), member.layouts[key.zone, key.direction]
        assert value.required_cm2_per_m is not None
        assert value.axis_distance_mm is not None
        strength, is_late = self._tensile_strength(member, in_service, sheet)
        steel = centric_restraint_steel(
            sheet,
            thickness_mm=1000 * member.at(key.zone).thickness_m,
            axis_distance_mm=value.axis_distance_mm,
            bar_diameter_mm=layout.diameter_mm,
            effective_tensile_strength_mpa=strength,
            crack_width_limit_mm=member.crack_width_limit_mm,
            steel_yield_strength_mpa=self._yield_strength,
            restraint=self._restraint,
            slow_concrete=self._options.slow_concrete and not is_late,
        )
        if steel.required_cm2_per_m >= value.required_cm2_per_m:
            value.governs = steel.governs
        value.required_cm2_per_m = sheet.step(required_steel)(
            a_s_cr=steel.required_cm2_per_m, a_s_min=value.required_cm2_per_m
        )
        if (needed := steel.no_yield_cm2_per_m) > value.required_cm2_per_m:
            f_yk = self._yield_strength
            stress = f_yk * needed / value.required_cm2_per_m
            sheet.warn(SLOW_BELOW_NO_YIELD, member.pointer, member.id, stress=stress, f_yk=f_yk, needed=needed)
            value.governs = "slow_concrete" if value.governs == steel.governs else value.governs
        value.effective_tensile_strength_mpa = strength
        return value

    def _tensile_strength(self, member: Member, in_service: bool, sheet: Worksheet) -> tuple[float, bool]:
        """f_ct,eff, and whether it is that of late cracking."""
        options, f_ctm = self._options, member.material.tensile_strength_mpa
        if options.effective_tensile_strength_mpa:
            return sheet.state(_GIVEN_STRENGTH, options.effective_tensile_strength_mpa), False
        cracking = options.cracking or "by_zone"
        if options.cracking is None:
            sheet.default("/eurocode/cracking", cracking, _LIKE_FOR_LIKE)
        if cracking == "by_zone":
            sheet.decide(BY_ZONE)
        if cracking == "late" or (cracking == "by_zone" and in_service):
            return sheet.step(na.late_tensile_strength)(f_ctm=f_ctm), True
        age = sheet.given_or(options.cracking_age_days, "/eurocode/cracking_age_days", 7, _THICK_CRACK_LATER)
        ratio = na.EARLY_STRENGTH_RATIOS[int(age)]
        sheet.warn(EARLY_CRACKING, "/eurocode/cracking", member.id, ratio=ratio)
        return sheet.step(na.early_tensile_strength)(beta_ct=ratio, f_ctm=f_ctm), False
