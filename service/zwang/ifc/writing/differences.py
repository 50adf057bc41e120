"""In what a member of a request differs from its element."""

from collections.abc import Iterator
from itertools import zip_longest

from zwang.core.errors import Fault
from zwang.ifc.drafting.placing import CrossSection, Placed
from zwang.massive.geometry import TOLERANCE_M
from zwang.massive.model import Member


def member_differences(member: Member, placed: Placed, section: CrossSection) -> Iterator[Fault]:
    element = placed.element
    width, height = ("thickness_m", "height_m") if element.is_wall else ("width_m", "thickness_m")
    sizes = [(width, member.width_m, placed.offsets.size), (height, member.height_m, placed.levels.size)]
    if member.kind != "culvert_roof":
        sizes.append(("pour_length_m", member.pour_length_m, placed.length))
    else:
        sizes.append(("level_m", member.bottom_m, placed.levels.low))
    if placed is not section.base:
        sizes.append(("offset_m", member.left_m, placed.offsets.low))
    if member.void and placed.void:
        sizes.append(("culvert/from_left_m", member.void.left_leg_m, placed.void.low))
        sizes.append(("culvert/width_m", member.void.width_m, placed.void.size))
    elif member.void or placed.void:
        which = "the request, but none in the model" if member.void else "the model, but none in the request"
        yield Fault(f"{member.pointer}/culvert", f"{element} has a culvert in {which}.")
    for name, requested, modelled in sizes:
        if abs(requested - modelled) > TOLERANCE_M:
            yield Fault(
                f"{member.pointer}/{name}",
                f"{element} has {name} {modelled:g} in the model, but {requested:g} in the request.",
            )
    # Rounding to the millimetre adds up from lift to lift.
    if member.kind == "lift" and abs(member.bottom_m - placed.levels.low) > 10 * TOLERANCE_M:
        yield Fault(
            member.pointer,
            f"{element} begins {placed.levels.low:g} m above the underside in the model, "
            f"but {member.bottom_m:g} m in the request.",
        )
    if (member.kind == "slab") != (placed is section.slab):
        yield Fault(f"{member.pointer}/id", f"The model and the request disagree on whether {element} is the base.")
    if member.kind == "lift":
        depths = sorted((recess.depth_m + recess.opposite_m for recess in member.recesses), reverse=True)
        for modelled, requested in zip_longest(sorted(placed.recess_depths, reverse=True), depths, fillvalue=0.0):
            if modelled > requested + TOLERANCE_M:
                yield Fault(
                    f"{member.pointer}/recesses",
                    f"{element} has a recess {modelled:.4g} m deep, which the request lacks.",
                )
    if (named := element.grade.named) and (requested_class := member.material.strength_class) not in named:
        yield Fault(
            member.pointer,
            f"{element} is {' or '.join(sorted(named))} in the model, but {requested_class} in the request.",
        )
