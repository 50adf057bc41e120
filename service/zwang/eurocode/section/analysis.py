"""The state of a section under a steel stress or under M and N: where it is cracked, and its stresses."""

from msgspec import Struct

from zwang.core import cite
from zwang.core.bars import STRIP_MM
from zwang.core.errors import Fault, InputError
from zwang.core.formula import Quantity
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode import wording
from zwang.eurocode.basis import SectionBasis, crushes, yields
from zwang.eurocode.formulas import modular_ratio_with_creep
from zwang.eurocode.schema.requests import CrackWidthRequest
from zwang.eurocode.schema.results import FaceName, SectionState
from zwang.eurocode.section.cracked import Plane, SteelLayer, edge_compression, neutral_axis, solve, uncracked_stress
from zwang.eurocode.section.faces import ReinforcedFace, is_centric
from zwang.eurocode.section.layout import PlacedBars

STRIP = Text("a strip of one metre", "Meterstreifen")

_NO_TENSION_MPA = 1e-9
_NO_CREEP = Text("E_cm, without creep", "E_cm, ohne Kriechen")
_MIRRORED = Text("centric tension: the same bars at both faces", "zentrischer Zug: beide Seiten gleich bewehrt")
_BARE = Text("tension steel only", "nur Zugbewehrung")
_NEUTRAL_AXIS = Quantity(cite.MECHANICS, "x", "mm", Text("Depth of the compression zone", "Höhe der Druckzone"))
STEEL_STRESS = Quantity(
    cite.MECHANICS, "σ_s", "MPa", Text("Steel stress in the cracked section", "Stahlspannung im Zustand II")
)
_COMPRESSION = Quantity(
    cite.MECHANICS, "σ_c", "MPa", Text("Greatest concrete compression", "Größte Betondruckspannung")
)


class SectionAnalysis(Struct, frozen=True):
    """`stresses` has σ_s for each face that is cracked. `plane` is there where forces crack the section."""

    state: SectionState
    stresses: dict[FaceName, float]
    compression: float = 0.0
    highest_steel_stress: float = 0.0
    x: float | None = None
    uncracked_stress: float | None = None
    plane: Plane | None = None

    @property
    def is_stretched(self) -> bool:
        return self.uncracked_stress is None or self.uncracked_stress > _NO_TENSION_MPA


def analyse(
    request: CrackWidthRequest,
    sheet: Worksheet,
    basis: SectionBasis,
    faces: list[ReinforcedFace],
    clause: Text | None = None,
) -> SectionAnalysis:
    """`clause` is what a later edition cites for the cracking stress and for creep."""
    sigma_s = request.steel_stress_mpa
    if sigma_s is None:
        return _under_forces(request, sheet, basis, faces, clause)
    if request.action == "tension":
        return SectionAnalysis("tension", {"main": sigma_s}, 0.0, sigma_s)
    return _bent(sheet, basis.h, _section_ratio(request, sheet, basis, clause), faces[0].bars, sigma_s)


def is_overstressed(
    request: CrackWidthRequest, sheet: Worksheet, basis: SectionBasis, analysis: SectionAnalysis
) -> bool:
    load = (
        "/steel_stress_mpa" if request.steel_stress_mpa else "/moment_knm" if request.moment_knm else "/axial_force_kn"
    )
    crushed = crushes(sheet, basis, analysis.compression, load)
    return yields(sheet, basis, analysis.highest_steel_stress, load) or crushed


def steel_in_tension(request: CrackWidthRequest, faces: list[ReinforcedFace]) -> tuple[float, str]:
    """The area at the more stretched face, with its pointer. In centric tension, that of the weaker face."""
    stretched = faces if is_centric(request) else faces[1:] if (request.moment_knm or 0) < 0 else faces[:1]
    return min(((face.bars.A_s, face.spacing_pointer) for face in stretched), default=(0.0, "/opposite_face"))


def _section_ratio(request: CrackWidthRequest, sheet: Worksheet, basis: SectionBasis, clause: Text | None) -> float:
    creep = sheet.given_or(request.creep_coefficient, "/creep_coefficient", 0.0, _NO_CREEP)
    return sheet.step(modular_ratio_with_creep, clause)(alpha_e=basis.alpha_e, φ=creep) if creep else basis.alpha_e


def _bent(sheet: Worksheet, h: float, alpha_e: float, bars: PlacedBars, sigma_s: float) -> SectionAnalysis:
    d = h - bars.d_1
    x = sheet.step(neutral_axis)(alpha_e=alpha_e, A_s=bars.A_s, d=d)
    sigma_c = sheet.step(edge_compression)(sigma_s=sigma_s, alpha_e=alpha_e, x=x, d=d)
    return SectionAnalysis("bending", {"main": sigma_s}, sigma_c, sigma_s, x)


def _under_forces(
    request: CrackWidthRequest, sheet: Worksheet, basis: SectionBasis, faces: list[ReinforcedFace], clause: Text | None
) -> SectionAnalysis:
    N, M, h = request.axial_force_kn or 0.0, request.moment_knm or 0.0, basis.h
    b = sheet.given_or(request.width_mm, "/width_mm", STRIP_MM, STRIP)
    sheet.decide(wording.CRACKED_SECTION)
    edge_stress = sheet.step(uncracked_stress, clause)(N=N, M=M, b=b, h=h)
    if edge_stress <= (_NO_TENSION_MPA if request.assume_cracked else basis.f_ct_eff):
        if not request.assume_cracked:
            sheet.warn(wording.UNCRACKED, "/assume_cracked", stress=edge_stress, strength=basis.f_ct_eff)
        compression = max(0.0, uncracked_stress(N=-N, M=M, b=b, h=h))
        return SectionAnalysis("uncracked", {}, compression, uncracked_stress=edge_stress)

    groups = {face.name: face.groups for face in faces}
    if "opposite" not in groups:
        mirrored = is_centric(request)
        if not faces[0].bars.central:
            sheet.default(
                "/opposite_face", "as the main face" if mirrored else "none", _MIRRORED if mirrored else _BARE
            )
        groups["opposite"] = groups["main"] if mirrored else []
    layers = [SteelLayer(group.area, group.depth) for group in groups["main"]]
    layers += [SteelLayer(group.area, h - group.depth) for group in groups["opposite"]]
    alpha_e = _section_ratio(request, sheet, basis, clause)
    plane = solve(h, layers, alpha_e, n=1e3 * N / b, m=1e6 * M / b)
    if plane.opposite > 0 and not groups["opposite"]:
        raise InputError(Fault("/opposite_face", "These forces crack the opposite face. Give its bars."))

    if not (stresses := _face_stresses(plane, faces)):
        sheet.warn(wording.BARS_NOT_STRETCHED, "/axial_force_kn")
    highest = max(abs(plane.at(layer.depth)) for layer in layers)
    if (low := min(plane.main, plane.opposite)) >= 0:
        return SectionAnalysis("tension", stresses, 0.0, highest, None, edge_stress, plane)
    x = sheet.state(_NEUTRAL_AXIS, plane.compressed_depth)
    return SectionAnalysis(
        "bending", stresses, sheet.state(_COMPRESSION, -low / alpha_e), highest, x, edge_stress, plane
    )


def _face_stresses(plane: Plane, faces: list[ReinforcedFace]) -> dict[FaceName, float]:
    """At each face that is stretched, the stress of its outer bars if they are stretched too."""
    stresses: dict[FaceName, float] = {}
    for face in faces:
        seen = plane if face.name == "main" else Plane(plane.opposite, plane.main, plane.h)
        sigma_s = max(seen.at(group.depth) for group in face.groups if group.outer)
        if seen.main > 0 and sigma_s > 0:
            stresses[face.name] = sigma_s
    return stresses
