"""What a structure costs. The search, the plans and the input are all counted here."""

from collections.abc import Sequence
from math import ceil

from msgspec import Struct

from zwang.core import cite
from zwang.core.formula import formula
from zwang.core.materials import concrete_class
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import DesignedStructure, FaceDesign, Member
from zwang.massive.schema.quantities import Placing
from zwang.massive.studies.optimise.schema.request import UnitPrices
from zwang.massive.studies.optimise.schema.results import PlanCost, PlanSaving
from zwang.massive.studies.tonnage import masses_of, steel_of, total_mass

Mix = tuple[str, float]


@formula(cite.GEOMETRY, "V", "m³", "Volume of concrete", "Betonvolumen")
def volume(*, b: float, h: float, L: float) -> float:
    return b * h * L


@formula(cite.DECISION, "A_j", "m²", "Area of the construction joints", "Fläche der Arbeitsfugen")
def joint_area(*, n_v: float, n_h: float, b: float, h: float, L: float) -> float:
    """n_v joints cross the member, and n_h is 1 if it stands on another lift."""
    return n_v * b * h + n_h * b * L


@formula(cite.DECISION, "K", "", "Cost", "Kosten")
def cost_of(*, q: float, p: float) -> float:
    return q * p


@formula(cite.DECISION, "K", "", "Cost of cooling", "Kosten der Kühlung")
def cooling_cost(*, V: float, delta_T: float, p: float) -> float:
    return V * delta_T * p


@formula(cite.DECISION, "ΣK", "", "Total cost", "Gesamtkosten")
def total_cost(*, K_i: list[float]) -> float:
    return sum(K_i)


def mix_of(strength_class: str, adiabatic_rise_k: float) -> Mix:
    return concrete_class(strength_class).strength_class, adiabatic_rise_k


def cooling_of(member: Member) -> float:
    """Of a pour whose season is open: in the placing case that takes the most."""
    placings: Sequence[Placing] = [member.placing] if member.placing else member.placing_cases
    return max([0.0, *(placing.ambient_c - placing.fresh_concrete_c for placing in placings)])


class Tariff:
    """Without prices a tonne of steel counts as 1, and all else as 0. `length_m` takes its share of all joints."""

    def __init__(self, prices: UnitPrices | None, length_m: float, total_length_m: float | None) -> None:
        self._whole_m = total_length_m or length_m
        self.length_m, self._priced = length_m, prices is not None
        self._prices = prices or UnitPrices(steel_per_t=1.0)
        self.per_t = self._prices.steel_per_t
        listed = self._prices.concretes or ()
        self._concretes = {mix_of(one.strength_class, one.adiabatic_rise_7d_k): one.price_per_m3 for one in listed}

    def works(self, member: Member, stacked: bool, sheet: Worksheet = UNRECORDED) -> tuple[float, float, float]:
        """The cost of a member's joints, its cooling and its concrete."""
        prices, step, length = self._prices, sheet.step, self.length_m
        b, h, joints, cooling, concrete = member.solid_width_m, member.height_m, 0.0, 0.0, 0.0
        if prices.joint_per_m2 is not None:
            whole = self._whole_m
            across = max(0, ceil((whole - TOLERANCE_M) / (member.pour_length_m or whole)) - 1) * (length / whole)
            area = step(joint_area)(n_v=across, n_h=int(stacked), b=b, h=h, L=length)
            joints = step(cost_of)(q=area, p=prices.joint_per_m2)
        if prices.cooling_per_m3_k is not None or self._concretes:
            size = step(volume)(b=b, h=h, L=length)
            if prices.cooling_per_m3_k is not None:
                cooling = step(cooling_cost)(V=size, delta_T=cooling_of(member), p=prices.cooling_per_m3_k)
            if self._concretes:
                mix = member.material.strength_class, member.material.adiabatic_rise_k
                concrete = step(cost_of)(q=size, p=self._concretes[mix])
        return joints, cooling, concrete

    def joint_under(self, member: Member) -> float:
        """What it costs to divide this lift once more."""
        area = joint_area(n_v=0, n_h=1, b=member.solid_width_m, h=member.height_m, L=self.length_m)
        return cost_of(q=area, p=self._prices.joint_per_m2 or 0.0)

    def bill(self, members: list[Member], steel_t: float, sheet: Worksheet) -> PlanCost | None:
        if not self._priced:
            return None
        prices = self._prices
        rows = [self.works(one, one.kind == "lift" and not one.is_lowest, sheet.about(one.id)) for one in members]
        joints, cooling, concrete = (sum(column) for column in zip(*rows, strict=True))
        steel = sheet.step(cost_of)(q=steel_t, p=self.per_t)
        return PlanCost(
            total=sheet.step(total_cost)(K_i=[steel, joints, cooling, concrete]),
            steel=steel,
            joints=None if prices.joint_per_m2 is None else joints,
            cooling=None if prices.cooling_per_m3_k is None else cooling,
            concrete=concrete if self._concretes else None,
        )


class Appraisal(Struct):
    masses: dict[str, float]
    steel_t: float
    cost: PlanCost | None

    def saving_of(self, plan: "Appraisal") -> PlanSaving:
        steel = self.steel_t - plan.steel_t
        if self.cost is None or plan.cost is None:
            return PlanSaving(steel, 100 * steel / self.steel_t, None, None)
        cost = self.cost.total - plan.cost.total
        return PlanSaving(steel, 100 * steel / self.steel_t, cost, 100 * cost / self.cost.total)


def appraise(designed: DesignedStructure, tariff: Tariff, sheet: Worksheet) -> Appraisal:
    members, masses = designed.structure.new_members, masses_of(designed.faces, tariff.length_m, sheet, _in_one_layer)
    steel = sheet.step(total_mass)(m_i=list(masses.values()))
    return Appraisal(masses, steel, tariff.bill(members, steel, sheet))


def _in_one_layer(face: FaceDesign) -> float:
    """A proposal in two layers is rounded up coarsely, which would flatter the savings."""
    return face.need.required_cm2_per_m if face.two_layers and not face.check else steel_of(face)


def has_one_layer(designed: DesignedStructure) -> bool:
    """Whether the provided bars, and elsewhere the proposed ones, are a single layer that is enough."""
    return all(
        face.check.passed and len(face.need.layout.provided or ()) == 1 if face.check else face.proposal
        for face in designed.faces
    )
