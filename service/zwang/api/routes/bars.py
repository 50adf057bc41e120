"""The provided bars as runs, as a bar list and as a model."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from zwang.api.examples import example
from zwang.api.operation import FORMATS, JSON, Body, Call, Operation, Reply, json_reply
from zwang.api.routes import blocks
from zwang.core.decoding import decode
from zwang.core.fields import about
from zwang.core.language import Language
from zwang.core.worksheet import Worksheet
from zwang.ifc.bars.model import bars_model
from zwang.massive.detailing.answer import Reinforced, design_bars, design_blocks_bars
from zwang.massive.detailing.schema import MAX_BARS, MAX_POURS, MAX_RECESSES, MAX_RUNS, BarsResult, RunOptions
from zwang.massive.schema.request import DesignRequest
from zwang.report.bar_list import BAR_LIST, bar_list
from zwang.report.document import file_name

_Request = TypeVar("_Request")


class BarsQuery(RunOptions):
    format: Annotated[
        Literal["json", "xlsx", "csv", "ifc"],
        about("The runs, the bar list as a workbook or as CSV, or an IFC4 model."),
    ] = "json"
    concrete: Annotated[bool, about("Whether the IFC model has the concrete as well.")] = True
    lang: Annotated[Language, about("The language of the bar list, the warnings and the steps.")] = "en"
    trace: Annotated[bool, about("Add the steps of the lap lengths to the result.")] = False


def _route(
    read: Callable[[Call], _Request],
    lay: Callable[[_Request, RunOptions, Worksheet], Reinforced],
    description: str,
    **declaration: Any,
) -> Operation:
    def run(call: Call) -> Reply:
        query: BarsQuery = call.query
        reinforced = lay(read(call), query, Worksheet(trace=query.trace, language=query.lang))
        result = reinforced.result
        if query.format == "json":
            return json_reply(result)
        if query.format == "ifc":
            name = file_name(result.name, BAR_LIST, "ifc", result, query.lang)
            return Reply(bars_model(reinforced, with_concrete=query.concrete), FORMATS["ifc"], name).counting(result)
        made = bar_list(result, query.lang, query.format)
        return Reply(made.content, made.media_type, made.filename).counting(result)

    return Operation(
        run=run,
        tag="Design",
        description=f"{description} Every face needs provided bars that pass. They are cut to stock length, lapped and "
        "anchored. They are minimum steel, and no order for bending. The limits are "
        f"{MAX_POURS:,} pours, {MAX_RECESSES:,} recesses, {MAX_BARS:,} bars and {MAX_RUNS:,} runs.",
        gives={JSON: BarsResult, **dict.fromkeys(FORMATS[name] for name in ("xlsx", "csv", "ifc"))},
        query=BarsQuery,
        heavy=True,
        **declaration,
    )


OPERATIONS = [
    _route(
        lambda call: decode(DesignRequest, call.body),
        design_bars,
        "Takes the request of `/design`.",
        id="design_bars",
        path="/design/bars",
        summary="The provided bars as runs, as a bar list or as an IFC model",
        takes={JSON: Body(DesignRequest, example("wall-with-bars"))},
    ),
    _route(
        blocks.request_in,
        design_blocks_bars,
        "Takes the request of `/design/blocks`.",
        id="design_blocks_bars",
        path="/design/blocks/bars",
        summary="The bars of a whole structure as runs, as a bar list or as an IFC model",
        takes=blocks.taking(example("blocks-with-bars")),
        max_body_bytes=blocks.MAX_BODY_BYTES,
    ),
]
