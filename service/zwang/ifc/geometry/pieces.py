"""Decides whether a solid is one member or several."""

from zwang.ifc.geometry.plans import split_by_plan
from zwang.ifc.geometry.solid import UP, Shape, Solid
from zwang.ifc.geometry.splitting import split_by_section
from zwang.ifc.wording import UnusableError

# Two members of the least thickness that /design takes.
_LEAST_SIZE_M = 0.2


def pieces_of(solid: Solid) -> list[Shape]:
    """Empty if it is one member. Raises UnusableError if it is several that cannot be told apart faithfully."""
    if solid.is_box or (solid.high - solid.low)[:UP].min() < _LEAST_SIZE_M:
        return []
    try:
        return split_by_section(solid) or split_by_plan(solid)
    except UnusableError:
        if pieces := split_by_plan(solid):
            return pieces
        raise
