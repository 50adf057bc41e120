"""Measures an element once its role is known, since a wall is sounded across and a slab from above."""

from dataclasses import replace

from zwang.ifc import wording
from zwang.ifc.geometry.box import ROUNDING_M, Box, Floats, Span
from zwang.ifc.geometry.fitting import fitted
from zwang.ifc.geometry.solid import Solid
from zwang.ifc.parsing.model import MALFORMED, Model
from zwang.ifc.reading.elements import Element
from zwang.ifc.reading.ingredients import Layers
from zwang.ifc.reading.properties import contradicting_quantities
from zwang.ifc.wording import UnusableError, listed


def measure(element: Element, model: Model) -> None:
    """Gives it its fitted box and its findings, or the reason why it has none."""
    try:
        are_layers_out = element.solid is not None and _fit(element, element.solid, model)
    except UnusableError as error:
        element.skipped = error.reason
    except MALFORMED:
        element.skipped = wording.MALFORMED
    else:
        if (doubt := element.source.makeup.doubt) and not are_layers_out:
            element.findings.append(doubt)
        if element.recess_depths:
            element.findings.append(wording.RECESSES if element.is_wall else wording.GAPS)
    element.solid = None


def _fit(element: Element, solid: Solid, model: Model) -> bool:
    """True if the box is that of the concrete layer alone."""
    shape, makeup = fitted(solid, is_wall=element.is_wall), element.source.makeup
    box, notes = shape.box, list(shape.findings)
    sizes = box.length, box.width, box.levels.size
    volume = None if notes or shape.recess_depths else box.volume
    # The quantities of a layered element include the solids that are left out.
    if not makeup.solids and (stated := list(contradicting_quantities(element.product, model, sizes, volume))):
        notes.append(wording.QUANTITIES_DIFFER(stated=listed(stated)))
    # An opening that the kernel fails to cut leaves no trace in the mesh.
    if volume and getattr(element.product, "HasOpenings", None):
        notes.append(wording.OPENINGS)
    if element.is_wall and not solid.has_stated_axis and box.is_stubby:
        notes.append(wording.AXIS_ASSUMED(length=box.length, thickness=box.width))
    element.fitted, element.recess_depths = box, shape.recess_depths
    element.findings += notes

    core = makeup.layers and _core(box, makeup.layers, solid.local_axes, element.is_wall, model.metres_per_unit)
    # A recess is measured from the outer face, so it does not fit a box without the outer layers.
    if not makeup.layers or not core or (core != box and shape.recess_depths):
        return False
    element.fitted = core
    element.findings.append(makeup.layers.finding)
    return True


def _core(box: Box, layers: Layers, local_axes: Floats, is_wall: bool, scale: float) -> Box | None:
    """The box of the concrete layer alone. None unless the layers fit the geometry and their order is known."""
    before, core, after = layers.before * scale, layers.core.thickness * scale, layers.after * scale
    thickness = box.width if is_wall else box.levels.size
    if abs(thickness - core) <= ROUNDING_M:
        return box
    if abs(thickness - before - core - after) > ROUNDING_M or layers.local_axis is None:
        return None
    right = box.axis.right
    sense = float(local_axes[layers.local_axis] @ ((*right, 0) if is_wall else (0, 0, 1)))
    if abs(sense) < 0.99:
        return None
    if sense < 0:
        before, after = after, before
    if not is_wall:
        return replace(box, levels=Span(box.levels.low + before, box.levels.high - after))
    shift = (before - after) / 2
    return replace(box, width=core, centre=(box.centre[0] + shift * right.x, box.centre[1] + shift * right.y))
