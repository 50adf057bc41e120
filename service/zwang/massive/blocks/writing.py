"""Writes a block out as the request of `/design` that it stands for."""

from typing import Any

from msgspec.structs import replace

from zwang.massive.blocks.model import ResolvedBlock
from zwang.massive.blocks.schema.request import BlocksRequest, BlockWall
from zwang.massive.model import Member
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.structure import CulvertRoof, Lift, Slab, Wall
from zwang.massive.statements import entries_at, in_force, reinforcement_of

_LONGEST_NAME = 500


def request_of(whole: BlocksRequest, block: ResolvedBlock) -> DesignRequest:
    structure, slab, name = block.structure, block.structure.slab, block.placed.block.id
    values = _stated_at("", structure.members[0])
    del values["pour_sequence"]
    values.update(
        late_restraint=structure.late, total_length_m=structure.total_length_m, accepted=list(structure.accepted)
    )
    if slab and slab.pours:
        own = _stated_at(slab.pointer, slab, pour_length_m=slab.pour_length_m, pour_sequence=slab.pours.sequence)
        values["slab"] = Slab(**own)
    return DesignRequest(
        rule_set=whole.rule_set,
        name=f"{whole.name[: _LONGEST_NAME - len(name) - 2]}: {name}" if whole.name else name,
        project=whole.project and replace(whole.project, sources=[]),
        walls=[_wall(*pair) for pair in zip(block.placed.section.walls, structure.walls, strict=True)],
        culvert_roofs=[CulvertRoof(**_stated_at(roof.pointer, roof)) for roof in structure.roofs],
        section=structure.overrides,
        **values,
    )


def _wall(stated: BlockWall, lifts: list[Member]) -> Wall:
    if stated.mirror_of is not None:
        return Wall(id=stated.id, mirror_of=stated.mirror_of)
    poured = [Lift(**_stated_at(lift.pointer, lift, pour_length_m=lift.pour_length_m)) for lift in lifts]
    return Wall(**_stated_at(lifts[0].wall_pointer, lifts[0], lifts=poured))


def _stated_at(address: str, member: Member, **given: object) -> dict[str, Any]:
    """What whole, section and block say together of this member, its wall or the structure."""
    own = [one for one in member.statements if one.address == address]
    values = in_force(own)
    values.pop("concrete_id", None)
    if added := values.pop("added_recesses", None):
        values["recesses"] = [*values["recesses"], *added]
    if len(own) > 1 and sum(["reinforcement" in one.values for one in own]) > 1:
        values["reinforcement"] = reinforcement_of(entries_at(member.bars, address))
    return values | given
