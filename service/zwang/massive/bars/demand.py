"""How much steel a face needs, for any diameter and axis distance."""

from typing import ClassVar, Self

from msgspec import Struct
from msgspec.structs import replace

from zwang.core import cite
from zwang.core.bars import FLOAT_NOISE
from zwang.core.formula import formula
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.schema.results import BarCheck, Governs, Proposal, TwoLayerProposal
from zwang.massive.wording import LOAD


@formula(cite.DECISION, "a_s,erf", "cm²/m", "Required steel", "Erforderliche Bewehrung", rounds_up=True)
def required_steel(*, a_s_cr: float, a_s_min: float) -> float:
    return max(a_s_cr, a_s_min)


@formula(
    cite.section("2.4"), "a_s,min", "cm²/m", "Steel as at the top", "Bewehrung wie an der Oberseite", rounds_up=True
)
def steel_as_top(*, a_s_erf_o: float) -> float:
    return a_s_erf_o


@formula(
    cite.DECISION, "a_s,erf", "cm²/m", "Required steel, with load", "Erforderliche Bewehrung mit Last", rounds_up=True
)
def steel_with_load(*, a_s_Zw: float, a_s_L: float) -> float:
    return max(a_s_Zw, a_s_L)


class SteelLaw(Struct, frozen=True):
    """n = pairs_factor·(Δu/w_k − 1), and a_s² ∝ (base + per_pair·n)/w_k. It gives the crack width of given bars."""

    pairs_factor: float
    base: float
    per_pair: float


class Demand(Struct, frozen=True, gc=False):
    """A least amount of steel, whatever the bars."""

    least: float
    least_rule: Governs
    load: float
    """What the caller's design for load needs, or 0."""

    rule: ClassVar[Governs] = "surface"

    def for_bars(self, d_s: float, d_1: float, sheet: Worksheet) -> float | None:
        """The amount that depends on the bars, if there is one."""
        return None

    def required(self, d_s: float, d_1: float, sheet: Worksheet) -> tuple[float, Governs, float | None]:
        """The required steel, what governs it, and the amount that depends on the bars."""
        own = self.for_bars(d_s, d_1, sheet)
        required, governs = self.least, self.least_rule
        if own is not None:
            governs = self.rule if own >= required else governs
            required = sheet.step(required_steel)(a_s_cr=own, a_s_min=required)
        if self.load:
            sheet.decide(LOAD)
            governs = "load" if self.load > required else governs
            required = sheet.step(steel_with_load)(a_s_Zw=required, a_s_L=self.load)
        return required, governs, own

    def is_met_by(self, bars: BarCheck) -> bool:
        """For bars that were checked against another demand."""
        required = self.required(bars.bar_diameter_mm, bars.axis_distance_mm, UNRECORDED)[0]
        return required <= bars.provided_cm2_per_m * (1 + FLOAT_NOISE)

    def beside(self, top_bars: BarCheck | Proposal | TwoLayerProposal | None, sheet: Worksheet) -> Self:
        """What the top of a slab requires depends on its bars, and so does what a joint requires."""
        if top_bars is None or top_bars.required_cm2_per_m == self.least:
            return self
        return replace(self, least=sheet.step(steel_as_top)(a_s_erf_o=top_bars.required_cm2_per_m))


class CrackDemand(Demand, frozen=True):
    """Crack control, whose equation each rule set puts into `for_bars`. `pairs` is `multiple` times the face's n."""

    law: SteelLaw
    tensile_strength_mpa: float
    limit_mm: float
    steel_modulus_mpa: float
    pairs: float
    multiple: float = 1.0

    rule: ClassVar[Governs] = "crack_control"
