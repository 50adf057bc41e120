"""A designed whole, arranged as documents need it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from msgspec.structs import replace

from zwang.core.language import Language
from zwang.core.worksheet import Entry, Worksheet
from zwang.massive.blocks.design import design_whole
from zwang.massive.blocks.model import DesignedBlock, DesignedBlocks
from zwang.massive.blocks.present import present_blocks, warnings_of_whole
from zwang.massive.blocks.schema.request import BlocksRequest
from zwang.massive.blocks.schema.results import BlockResult, BlocksResult
from zwang.report.blocks import wording
from zwang.report.design.designed import Designed, arranged, worded_verdict
from zwang.report.pdf.blocks import Tone


@dataclass(frozen=True)
class Whole:
    request: BlocksRequest
    result: BlocksResult
    model: DesignedBlocks
    designs: dict[str, Designed]
    """By the id of the block, in the order of the stations. Each result has what the whole says of that block."""
    entries: list[Entry]
    """The steps that belong to no block's own design, and to no jump."""
    language: Language

    @property
    def blocks(self) -> list[DesignedBlock]:
        return self.model.blocks

    def with_results(self) -> Iterator[tuple[DesignedBlock, BlockResult]]:
        return zip(self.blocks, sorted(self.result.blocks, key=lambda block: block.from_m), strict=True)

    def verdict(self) -> tuple[Tone, str]:
        is_checked = any(face.check for block in self.blocks for face in block.designed.faces)
        is_checked |= any(face.has_own_bars for jump in self.model.jumps for face in jump.faces)
        return worded_verdict(self.result, self.language, is_checked=is_checked)

    def scope_notice(self) -> str | None:
        outside = [block.id for block in self.blocks if not block.result.in_scope]
        return wording.SOME_OUT_OF_SCOPE.fill(self.language, blocks=self.named(outside)) if outside else None

    def named(self, ids: Sequence[str]) -> str:
        """Such as: Blocks upper head, 2 … 5."""
        wanted, names = set(ids), []
        if len(wanted) == len(self.blocks) > 1:
            return wording.ALL_BLOCKS.of(self.language)
        for is_wanted, run in groupby(self.designs, key=wanted.__contains__):
            first, *rest = run
            if is_wanted:
                names += [f"{first} … {rest[-1]}"] if len(rest) > 1 else [first, *rest]
        kind = wording.BLOCK if len(wanted) == 1 else wording.BLOCKS
        return f"{kind.of(self.language)} {', '.join(names)}" if names else ""


def designed_whole(request: BlocksRequest, language: Language, *, trace: bool = False) -> Whole:
    sheet = Worksheet(trace=trace, language=language, prints_steps=False)
    model = design_whole(request, sheet)
    result, designs = present_blocks(request, model, sheet), {}
    for block in model.blocks:
        warnings = [*warnings_of_whole(result, block), *block.result.warnings]
        own = replace(block.result, passed=model.verdicts[block.id], warnings=warnings)
        designs[block.id] = arranged(block.request, block.designed, own, block.entries, language)
    of_jumps = {id(entry) for jump in model.jumps for face in jump.faces for entry in face.entries}
    entries = [entry for entry in sheet.entries if id(entry) not in of_jumps]
    return Whole(request, result, model, designs, entries, language)
