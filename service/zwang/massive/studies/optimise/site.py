"""What no plan changes, and the lightest bars for a member under trial there."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from zwang.core.worksheet import UNRECORDED
from zwang.massive.doubts.across import turned
from zwang.massive.model import Member, Need, ResolvedStructure
from zwang.massive.needs import Analysis
from zwang.massive.schema.quantities import PlacingCase
from zwang.massive.schema.request import DesignRequest
from zwang.massive.studies.optimise.bars import Cage, Stock, lightest_cage


class Site(Struct, frozen=True):
    """Trials keep no notes. The plans that are returned get theirs from `/design`."""

    request: DesignRequest
    """The input without its provided bars. Plans are written into it."""
    analysis: Analysis
    stock: Stock
    leaves_out_across: bool
    """Whether no bars could pass unless late restraint across the slab is added."""

    @property
    def structure(self) -> ResolvedStructure:
        return self.analysis.structure

    def with_structure(self, structure: ResolvedStructure) -> "Site":
        return replace(self, analysis=self.analysis.with_structure(structure))

    def with_placing_cases(self, cases: Sequence[PlacingCase]) -> "Site":
        structure = self.structure.varied(lambda one: replace(one, placing_cases=cases) if one.placing_cases else one)
        return replace(self.with_structure(structure), request=replace(self.request, placing_cases=cases))

    def as_checked(self, member: Member) -> Member:
        return turned(member) if self.leaves_out_across and member.kind == "slab" else member

    def cage_of_plate(self, plate: Member) -> Cage:
        return self.cage(self.analysis.of_plate(self.as_checked(plate)))

    def cage(self, restrained: list[Need]) -> Cage:
        """The lightest bars of the member with these faces under restraint."""
        details = self.analysis.rules.details(restrained, self.structure, UNRECORDED)
        return lightest_cage(restrained + details, self.stock)
