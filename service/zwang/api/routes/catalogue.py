"""Routes that describe the rule sets and the materials."""

from typing import Annotated

from msgspec import Struct

from zwang.api.operation import JSON, Operation, json_reply
from zwang.api.routes import design, eurocode, hardening, section_heat, tunnel
from zwang.core import materials
from zwang.core.bars import BAR_DIAMETERS_MM
from zwang.core.catalogue import RuleSetInfo
from zwang.core.fields import about


class RuleSetList(Struct):
    """All rules that the service applies."""

    rule_sets: Annotated[list[RuleSetInfo], about("One entry for each rule set.")]


class Materials(Struct):
    """The material values used where a request gives none."""

    concrete_classes: Annotated[list[materials.ConcreteClass], about("The strength classes known.")]
    thermal_expansion_per_k: Annotated[float, about("Coefficient of thermal expansion α_T of concrete.")]
    steel_modulus_mpa: Annotated[float, about("Modulus of elasticity E_s of the bars.")]
    steel_yield_strength_mpa: Annotated[float, about("Yield strength f_yk of the bars.")]
    bar_diameters_mm: Annotated[list[float], about("The usual bar diameters.")]


_RULE_SETS = RuleSetList(
    [book.info() for area in (design, eurocode, tunnel, hardening, section_heat) for book in area.RULE_BOOKS]
)
_MATERIALS = Materials(
    concrete_classes=list(materials.CONCRETE_CLASSES.values()),
    thermal_expansion_per_k=materials.THERMAL_EXPANSION_PER_K,
    steel_modulus_mpa=materials.STEEL_MODULUS_MPA,
    steel_yield_strength_mpa=materials.STEEL_YIELD_STRENGTH_MPA,
    bar_diameters_mm=list(BAR_DIAMETERS_MM),
)

OPERATIONS = [
    Operation(
        id="list_rule_sets",
        method="GET",
        path="/rule-sets",
        tag="Reference",
        summary="Rule sets, and how far each has been checked",
        description="Edition, scope, verification status, our decisions and the constants that can be overridden.",
        run=lambda _: json_reply(_RULE_SETS),
        gives={JSON: RuleSetList},
    ),
    Operation(
        id="list_materials",
        method="GET",
        path="/materials",
        tag="Reference",
        summary="Concrete classes and steel",
        description="The values used where a request does not override them.",
        run=lambda _: json_reply(_MATERIALS),
        gives={JSON: Materials},
    ),
]
