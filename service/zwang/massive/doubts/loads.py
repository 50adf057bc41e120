"""Steel for load that is stated for a place, and that a face in that place does not get."""

from collections.abc import Iterator

from msgspec.structs import replace

from zwang.core.worksheet import WarningKind
from zwang.massive.doubts.readings import Reading
from zwang.massive.doubts.wording import LOAD_OF_HOST, LOAD_OVERRULED
from zwang.massive.model import Need, ResolvedStructure
from zwang.massive.origins import entries_reaching
from zwang.massive.wording import LABELS

_LOAD = "required_for_load_cm2_per_m"


def readings_of_loads(structure: ResolvedStructure, needs: list[Need]) -> Iterator[Reading]:
    lists = {member.stated_bars for member in structure.new_members}
    if any(_LOAD in entry.values for entries in lists for entry in entries):
        for need in needs:
            yield from _overruled(need)
            if need.layout.takes_from((None, "sides"), _LOAD):
                for zone, host in need.hosts.items():
                    yield from _with_load(
                        LOAD_OF_HOST, need, host.load_cm2_per_m, need.member.pointer, host=LABELS[zone]
                    )


def _overruled(need: Need) -> Iterator[Reading]:
    """A member's load for all its faces overrules a greater one that the structure states for this face."""
    stated = [entry for entry in entries_reaching(need) if _LOAD in entry.values]
    for loser in stated[:-1] if stated and not stated[-1].reach[0] else ():
        if any(own and not other for own, other in zip(loser.reach, stated[-1].reach, strict=True)):
            pointer = need.layout.pointer_to(_LOAD)
            yield from _with_load(LOAD_OVERRULED, need, loser.values[_LOAD], pointer, given=stated[-1].values[_LOAD])


def _with_load(kind: WarningKind, need: Need, load: float, pointer: str, **values: object) -> Iterator[Reading]:
    if load > need.required_cm2_per_m:
        other = replace(need, demand=replace(need.demand, load=load), required_cm2_per_m=load)
        values |= {"own": need.required_cm2_per_m, "other": load, **need.key.labels}
        yield Reading(kind, pointer, need.key.member, values, [other].copy)
