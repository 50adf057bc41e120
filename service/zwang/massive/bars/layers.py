"""One or two layers of bars, each with its additional bars, taken as one."""

from zwang.core import cite
from zwang.core.bars import bar_area, least_spacing_mm
from zwang.core.formula import formula
from zwang.core.worksheet import Worksheet
from zwang.massive.schema.results import BarLayer

MOST_UNLIKE = 1.6  # ours: the thicker of two diameters that lie together, over the thinner

# Area, diameter and axis distance.
Steel = tuple[float, float, float]


@formula(cite.GEOMETRY, "a_s", "cm²/m", "Area of both layers", "Querschnitt beider Lagen")
def total_area(*, a_s_1: float, a_s_2: float) -> float:
    return a_s_1 + a_s_2


@formula(cite.GEOMETRY, "a_s", "cm²/m", "Area with the additional bars", "Querschnitt mit Zulagen")
def area_with_additional(*, a_s_1: float, a_s_2: float) -> float:
    return a_s_1 + a_s_2


@formula(cite.DECISION, "d_s", "mm", "Equivalent diameter", "Ersatzdurchmesser")
def equivalent_diameter(*, a_s_1: float, d_s_1: float, a_s_2: float, d_s_2: float) -> float:
    """EN 1992-1-1 eq. 7.12, written with areas: the diameter with the same ratio of area to perimeter."""
    return (a_s_1 + a_s_2) / (a_s_1 / d_s_1 + a_s_2 / d_s_2)


@formula(cite.GEOMETRY, "d_1", "mm", "Centroid of both layers", "Schwerpunkt beider Lagen")
def common_axis_distance(*, a_s_1: float, d_1_1: float, a_s_2: float, d_1_2: float) -> float:
    return (a_s_1 * d_1_1 + a_s_2 * d_1_2) / (a_s_1 + a_s_2)


def steel_of(layer: BarLayer, sheet: Worksheet) -> Steel:
    area = sheet.step(bar_area)(d_s=layer.bar_diameter_mm, s=layer.bar_spacing_mm)
    diameter = layer.bar_diameter_mm
    if more := layer.additional:
        own, added = area, sheet.step(bar_area)(d_s=more.bar_diameter_mm, s=more.bar_spacing_mm)
        area = sheet.step(area_with_additional)(a_s_1=own, a_s_2=added)
        diameter = sheet.step(equivalent_diameter)(a_s_1=own, d_s_1=diameter, a_s_2=added, d_s_2=more.bar_diameter_mm)
    return area, diameter, layer.axis_distance_mm


def are_alike(diameter_mm: float, other_mm: float) -> bool:
    return max(diameter_mm, other_mm) <= MOST_UNLIKE * min(diameter_mm, other_mm)


def widest_spacing_of(layer: BarLayer) -> float:
    """Bars that are much thinner than the others do not narrow the gaps between those."""
    spacing = layer.bar_spacing_mm
    if (more := layer.additional) is None:
        return spacing
    if are_alike(layer.bar_diameter_mm, more.bar_diameter_mm):
        return spacing / 2 if more.bar_spacing_mm == spacing else spacing
    return more.bar_spacing_mm if more.bar_diameter_mm > layer.bar_diameter_mm else spacing


def least_spacing_of(diameter_mm: float, additional_mm: float | None) -> float:
    """Of the bars of a layer, which must leave their clear distance to any additional ones between them."""
    if additional_mm is None:
        return least_spacing_mm(diameter_mm)
    thickest = max(diameter_mm, additional_mm)
    return diameter_mm + additional_mm + 2 * (least_spacing_mm(thickest) - thickest)


def combined(layers: list[Steel], sheet: Worksheet) -> Steel:
    if len(layers) == 1:
        return layers[0]
    (a_1, d_s_1, d_1_1), (a_2, d_s_2, d_1_2) = layers
    return (
        sheet.step(total_area)(a_s_1=a_1, a_s_2=a_2),
        sheet.step(equivalent_diameter)(a_s_1=a_1, d_s_1=d_s_1, a_s_2=a_2, d_s_2=d_s_2),
        sheet.step(common_axis_distance)(a_s_1=a_1, d_1_1=d_1_1, a_s_2=a_2, d_1_2=d_1_2),
    )
