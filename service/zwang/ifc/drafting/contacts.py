"""Which elements touch."""

from zwang.ifc import wording
from zwang.ifc.geometry.box import CONTACT_M, touching_pairs
from zwang.ifc.reading.elements import Element

Neighbours = dict[Element, list[Element]]

# Elements that are skipped for these reasons have a place in the model, but none in any structure.
_FOREIGN = {
    reason.code
    for reason in (
        wording.NOT_CONCRETE,
        wording.PRECAST,
        wording.NOT_SELECTED,
        wording.NOT_KNOWN_AS_CONCRETE,
        wording.NO_MEMBER,
        wording.BAD_ID,
    )
}


def neighbours_of(elements: list[Element]) -> Neighbours:
    placed = [element for element in elements if element.envelope]
    neighbours: Neighbours = {element: [] for element in placed}
    for first, second in sorted(map(sorted, touching_pairs([element.bounds for element in placed], CONTACT_M))):
        one, other = placed[first], placed[second]
        if not (one.plan or other.plan) or one.footprint().dwithin(other.footprint(), CONTACT_M):
            neighbours[one].append(other)
            neighbours[other].append(one)
    return neighbours


def is_foreign(element: Element) -> bool:
    return element.skipped is not None and element.skipped.code in _FOREIGN


def rests_on(upper: Element, lower: Element) -> bool:
    """By their envelopes, so it can be asked before they have a role."""
    top, bottom = upper.bounds.levels, lower.bounds.levels
    is_higher = top.low >= bottom.middle and top.high > bottom.high + CONTACT_M
    return is_higher and upper.area_shared_with(lower) > CONTACT_M * min(upper.bounds.length, lower.bounds.length)
