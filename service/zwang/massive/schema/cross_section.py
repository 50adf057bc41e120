"""A structure for the routes that need only its shape.

These are the types of `/design` with all but the geometry optional, so that they take whatever `/design` takes.
"""

# Making a field optional widens its type. Whatever takes these types allows for that.
# mypy: disable-error-code="assignment"

from typing import Annotated

from zwang.core.fields import about, sized
from zwang.massive.schema.quantities import CrackWidthLimit, MassConcrete, PourLength, PourSequence, Watertight
from zwang.massive.schema.reinforcement import Reinforcement
from zwang.massive.schema.request import RuleSetField
from zwang.massive.schema.structure import Lift, Slab, Structure, Wall


class SlabShape(Slab):
    """The base slab. It needs only its id and its size."""

    pour_length_m: PourLength | None = None
    pour_sequence: PourSequence | None = None


class LiftShape(Lift):
    """One pour of a wall. It needs only its id and its size."""

    pour_length_m: PourLength | None = None


class WallShape(Wall):
    """A wall or pier."""

    lifts: Annotated[list[LiftShape], sized(1, 100, "The lifts, from the bottom up. Give these or `mirror_of`.")] = []


class StructureShape(Structure, kw_only=True):
    """A request of `/design`, or its geometry alone. A casting plan is held against its concrete and placing."""

    rule_set: RuleSetField | None = None
    crack_width_limit_mm: CrackWidthLimit | None = None
    watertight: Watertight | None = None
    concrete: Annotated[MassConcrete, about("As for `/design`.")] | None = None
    reinforcement: Annotated[Reinforcement, about("As for `/design`. Not used here.")] | None = None
    slab: Annotated[SlabShape, about("The base slab. Without one, the walls stand on the ground.")] | None = None
    walls: Annotated[list[WallShape], sized(0, 100, "The walls.")] = []
