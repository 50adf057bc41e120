"""The result of `/design/blocks`."""

from typing import Annotated

from msgspec import Struct

from zwang.core.fields import about
from zwang.core.results import Notice, Result
from zwang.massive.blocks.schema.settlement import FittedTrough
from zwang.massive.schema.request import DesignRequest
from zwang.massive.schema.results import DesignResult, OriginsField


class BlockNotice(Notice, frozen=True):
    """A warning, given once for all the blocks that it concerns."""

    blocks: Annotated[tuple[str, ...], about("The ids of those blocks.")]


class BlockResult(Struct):
    """One block, as the request of `/design` that it stands for and that request's result."""

    id: Annotated[str, about("The id of the block.")]
    section: Annotated[str, about("The id of its section.")]
    from_m: Annotated[float, about("The station at which it begins.")]
    to_m: Annotated[float, about("The station at which it ends.")]
    sagging_curvature_per_m: Annotated[float, about("The greatest sagging between its ends. 0 if none is applied.")]
    hogging_curvature_per_m: Annotated[float, about("The greatest hogging between its ends. 0 if none is applied.")]
    settlement_bottom_mpa: Annotated[float, about("The tension from settlement in its bottom chord.")]
    settlement_top_mpa: Annotated[float, about("The greatest tension from settlement in its top chords.")]
    steel_t: Annotated[float, about("Mass of its required steel.")]
    bars_t: Annotated[
        float, about("Mass of its provided bars, else of the proposed ones. Never below what they require.")
    ]
    passed: Annotated[bool | None, about("The verdict of its result, with the warnings of the whole about this block.")]
    request: Annotated[DesignRequest, about("The complete request. `/design` and its documents take it as it is.")]
    result: Annotated[DesignResult, about("What `/design` answers to `request`. Its pointers lead into that request.")]
    origins: OriginsField = None


class _ResultWithBlocks(Result, kw_only=True):
    warnings: Annotated[list[BlockNotice], about("Everything doubtful, once. Show these to the user.")]  # type: ignore[assignment]


class BlocksResult(_ResultWithBlocks):
    """The minimum reinforcement of a whole structure."""

    name: Annotated[str | None, about("The name from the request.")]
    passed: Annotated[
        bool | None, about("False if any block fails. True if every block passes. Else null. Accept only `true`.")
    ]
    in_scope: Annotated[bool, about("Whether every block is within the scope of the rules.")]
    steel_t: Annotated[float, about("Mass of the required steel of all blocks, without laps and local bars.")]
    bars_t: Annotated[float, about("The same for the provided bars, else for the proposed ones.")]
    blocks: Annotated[list[BlockResult], about("The blocks, in the order of the request.")]
    settlement: Annotated[FittedTrough | None, about("The fitted trough. Null unless the request gives its points.")]
    what_was_read: Annotated[str | None, about("One sentence on the settlement's table. Null without a table.")]
