"""The request and the result of `POST /tunnel/stripping-strength`."""

from typing import Annotated, Literal

from zwang.core.fields import Name, about, between
from zwang.core.results import Result
from zwang.core.verdict import Judged


class Lining(Judged, kw_only=True):
    """What sets the strength window of a lining."""

    name: Name | None = None
    thickness_m: Annotated[float, between(0.15, 1.5, "Actual thickness d at the crown, with overbreak.")]
    bedding_modulus_mpa: Annotated[float, between(10, 50_000, "Stiffness modulus E_S of the bedding.")]
    modulus_factor: (
        Annotated[float, between(0.5, 1, "Share of the concrete's modulus that counts: 0.7 for relaxation. Default 1.")]
        | None
    ) = None
    strength_floor_mpa: Annotated[float, between(3, 15, "The least strength to require. Default 4.")] | None = None
    window_width_mpa: Annotated[float, between(1, 15, "How far the requirement may be exceeded. Default 5.")] | None = (
        None
    )
    radius_m: (
        Annotated[float, between(1, 20, "Radius of the vault. It only warns: eq. 1 was fitted to 6.85 m.")] | None
    ) = None
    max_thickness_m: (
        Annotated[float, between(0.15, 1.5, "Where overbreak varies: the greatest d. `thickness_m` is then the least.")]
        | None
    ) = None

    @property
    def thicknesses_m(self) -> dict[str, float]:
        """The ends of the range by their pointers, the greater last."""
        greater = {"/max_thickness_m": self.max_thickness_m} if self.max_thickness_m else {}
        return {"/thickness_m": self.thickness_m} | greater


class StrippingRequest(Lining, kw_only=True):
    """A tunnel lining whose forms are to be stripped."""

    measured_strength_mpa: (
        Annotated[float, between(0.01, 60, "Cylinder strength β_C measured on the last crown concrete placed.")] | None
    ) = None


class WindowResult(Result):
    """The range in which the cylinder strength at the crown should lie at stripping."""

    name: Annotated[str | None, about("The request's name.")]
    thickness_m: Annotated[float, about("The thickness d used: the greatest of a range.")]
    bedding_modulus_mpa: Annotated[float, about("The modulus E_S used.")]
    modulus_factor: Annotated[float, about("The factor on the concrete's modulus used.")]
    calculated_strength_mpa: Annotated[
        float | None, about("The upper crossing of stress and permissible stress. Null where they never cross.")
    ]
    lower_crossing_mpa: Annotated[float | None, about("The lower crossing. It is no safe strength.")]
    strength_floor_mpa: Annotated[float, about("The floor used.")]
    required_strength_mpa: Annotated[float, about("The larger of the calculated strength and the floor.")]
    window_top_mpa: Annotated[float, about("More strength than this means needless heat in the side walls.")]
    governs: Annotated[Literal["dead_weight", "floor"], about("What sets the required strength.")]
    in_scope: Annotated[bool, about("False where the lining lies outside what equations 1 and 5 cover.")]


class StrippingResult(WindowResult):
    """The strength window of a lining, and the check of a measured strength."""

    measured_strength_mpa: Annotated[float | None, about("The request's measured strength.")]
    stress_mpa: Annotated[
        float | None, about("Edge stress at the crown at that strength (eq. 1). Tension is positive.")
    ]
    permissible_stress_mpa: Annotated[float | None, about("Permissible edge stress at that strength (eq. 6).")]
    passed: Annotated[
        bool | None,
        about("The measured strength is at least the required one. Null without it, or if a warning withholds it."),
    ]
    in_window: Annotated[bool | None, about("Whether it lies in the window.")]
