"""The routes that design a structure more than once."""

from zwang.api.examples import example
from zwang.api.operation import JSON, Body, Call, Operation, Reply, json_reply
from zwang.api.routes import batch
from zwang.api.routes.patterns import CalculationQuery, TraceQuery, calculation, document
from zwang.core.decoding import decode
from zwang.core.worksheet import Worksheet
from zwang.massive.studies.compare.calculate import compare
from zwang.massive.studies.compare.schema import CompareRequest, CompareResult
from zwang.massive.studies.optimise.calculate import MAX_TRIALS, optimise
from zwang.massive.studies.optimise.schema.request import OptimizeRequest
from zwang.massive.studies.optimise.schema.results import OptimizeResult
from zwang.report.studies.comparison import comparison_report
from zwang.report.studies.search import search_report

_LOCK = example("lock-chamber")
_BATCH = {"items": [_LOCK, _LOCK | {"name": "With narrower cracks", "crack_width_limit_mm": 0.2}]}


def _compare(call: Call) -> Reply:
    result = compare(decode(CompareRequest, call.body), Worksheet(trace=call.query.trace, language=call.query.lang))
    reply = json_reply(result)
    reply.rule_sets = [column.rule_set for column in result.columns]
    return reply


OPERATIONS = [
    Operation(
        id="design_compare",
        path="/design/compare",
        tag="Design",
        summary="One structure under several rule sets",
        description="The required steel face by face under editions of the leaflet and under Eurocode 2 with the "
        "German annex, with the differences and the tonnage of each. A member that an edition does not cover is "
        "marked, and left out of the differences in tonnes.",
        run=_compare,
        takes={JSON: Body(CompareRequest, example("studies/compare"))},
        gives={JSON: CompareResult},
        query=CalculationQuery,
        heavy=True,
    ),
    Operation(
        id="design_batch",
        path="/design/batch",
        tag="Design",
        summary="Many designs in one call",
        description=f"Up to {batch.MAX_ITEMS} requests of `/design`, or {batch.MAX_TRACED_ITEMS} with a trace, "
        "answered in order. Each item gets its result or its own problem, even if it breaks the schema, and the "
        "status is 200 all the same: read `summary`.",
        run=batch.run_batch,
        takes={JSON: Body(batch.BatchRequest, _BATCH)},
        gives={JSON: batch.BatchResult},
        query=TraceQuery,
        heavy=True,
        max_body_bytes=batch.MAX_BODY_BYTES,
    ),
    calculation(
        optimise,
        id="design_optimize",
        path="/design/optimize",
        tag="Design",
        summary="The cheapest ways to stay with one layer of bars",
        description="Searches lifts, pour lengths, concretes, cooling and bars exactly, and returns the best plans as "
        "requests that pass `/design`. A base mesh and `strict` are weighed among the best plans only. "
        "Where nothing is feasible it names the faces that block and what would clear "
        f"them. A search of more than {MAX_TRIALS:,} trials is refused at once. The example's prices are illustrative.",
        request=OptimizeRequest,
        result=OptimizeResult,
        example=example("studies/optimize"),
        heavy=True,
    ),
    document(
        lambda request, query: comparison_report(request, query.lang),
        id="design_compare_report",
        path="/design/compare/report",
        summary="Comparison of rule sets as PDF",
        description="Takes the request of `/design/compare`. The tonnage of each rule set, the steel face by face, "
        "the warnings, the section and the inputs. The request is attached to the PDF.",
        request=CompareRequest,
        example=example("studies/compare"),
    ),
    document(
        lambda request, query: search_report(request, query.lang),
        id="design_optimize_report",
        path="/design/optimize/report",
        summary="The best ways to build as PDF",
        description="Takes the request of `/design/optimize`. The plans beside the input, each with its pours and its "
        "warnings, and the best with its section and its conditions for the site. Where nothing is feasible, the faces "
        "that block. The request is attached to the PDF.",
        request=OptimizeRequest,
        example=example("studies/optimize"),
    ),
]
