"""Routes for crack control to Eurocode 2, in both editions, and to CIRIA C766."""

from typing import Annotated

from zwang.api.examples import example
from zwang.api.operation import JSON, Body, Call, Operation, Reply, json_reply
from zwang.api.routes.patterns import PictureQuery, calculation, document
from zwang.core.decoding import decode
from zwang.core.fields import about
from zwang.core.worksheet import Worksheet
from zwang.eurocode.c766.crack_width import c766_crack_width
from zwang.eurocode.c766.rule_sets import C766_RULES
from zwang.eurocode.c766.schema import C766Request, C766Result
from zwang.eurocode.en_2004 import parameter_sets
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.en_2004.checks.design_chart import design_chart
from zwang.eurocode.en_2004.checks.indirect_control import indirect_control
from zwang.eurocode.en_2004.checks.liquid_retaining import liquid_retaining, water_limit
from zwang.eurocode.en_2004.checks.minimum_reinforcement import minimum_reinforcement
from zwang.eurocode.en_2004.schema import requests, results
from zwang.eurocode.en_2023 import schema as schema_2023
from zwang.eurocode.en_2023.crack_width import crack_width_2023
from zwang.eurocode.en_2023.minimum_reinforcement import minimum_reinforcement_2023
from zwang.eurocode.en_2023.rule_sets import EN_2023_RULES
from zwang.eurocode.schema.requests import CrackWidthRequest, MinimumReinforcementRequest
from zwang.report.eurocode import en_2023 as reports_2023
from zwang.report.eurocode.c766 import C766ReportRequest, c766_report
from zwang.report.eurocode.charts import Charts, design_chart_svg
from zwang.report.svg import SVG

_TAG = "Eurocode 2"


class DesignChartQuery(PictureQuery):
    charts: Annotated[Charts, about("Which charts the picture shows.")] = "both"


def _design_chart(call: Call) -> Reply:
    query: DesignChartQuery = call.query
    request = decode(requests.DesignChartRequest, call.body)
    result = design_chart(request, Worksheet(trace=query.trace, language=query.lang))
    if query.format == "json":
        return json_reply(result)
    return Reply(design_chart_svg(request, result, query.lang, query.charts).encode(), SVG).counting(result)


RULE_BOOKS = [*parameter_sets.RULE_BOOKS, EN_2023_RULES, C766_RULES]
OPERATIONS = [
    calculation(
        crack_width,
        request=CrackWidthRequest,
        result=results.CrackWidthResult,
        id="ec2_crack_width",
        path="/ec2/crack-width",
        tag=_TAG,
        summary="Crack width of a slab, wall or beam",
        description="The direct calculation of EN 1992-1-1, 7.3.4, from the steel stress or from M and N.",
        example=example("ec2-crack-width"),
    ),
    calculation(
        minimum_reinforcement,
        request=MinimumReinforcementRequest,
        result=results.MinimumReinforcementResult,
        id="ec2_minimum_reinforcement",
        path="/ec2/minimum-reinforcement",
        tag=_TAG,
        summary="Minimum reinforcement, and the steel for a crack limit",
        description="Eq. 7.1 for early or late cracking, with the German annex's rule for thick members.",
        example=example("ec2-minimum-reinforcement"),
    ),
    calculation(
        indirect_control,
        request=requests.IndirectControlRequest,
        result=results.IndirectControlResult,
        id="ec2_indirect_control",
        path="/ec2/indirect-control",
        tag=_TAG,
        summary="The tables of bar sizes and spacings, beside the direct calculation",
        description="Tables 7.2N and 7.3N for a layout, and whether they are conservative or unsafe for it.",
        example=example("ec2-indirect-control"),
    ),
    Operation(
        id="ec2_design_chart",
        path="/ec2/design-chart",
        tag=_TAG,
        summary="Charts of the permissible bars for your section",
        description=(
            "Diameter against spacing and against the effective reinforcement ratio, by steel stress, with the "
            "layouts that can be built. `?format=svg` draws them."
        ),
        run=_design_chart,
        query=DesignChartQuery,
        takes={JSON: Body(requests.DesignChartRequest, example("ec2-design-chart"))},
        gives={JSON: results.DesignChartResult, SVG: None},
    ),
    calculation(
        liquid_retaining,
        request=requests.LiquidRetainingRequest,
        result=results.LiquidRetainingResult,
        id="ec2_liquid_retaining",
        path="/ec2/liquid-retaining",
        tag=_TAG,
        summary="Cracks through a wall that holds back water",
        description="EN 1992-3: the width under end or edge restraint or load, against the limit from the head.",
        example=example("ec2-liquid-retaining"),
    ),
    calculation(
        water_limit,
        request=requests.WaterLimitRequest,
        result=results.WaterLimitResult,
        id="ec2_liquid_retaining_limit",
        path="/ec2/liquid-retaining/limit",
        tag=_TAG,
        summary="The crack limit from the water head",
        description="EN 1992-3: w_k1 for cracks that pass right through, in tightness class 1.",
        example=example("ec2-liquid-retaining-limit"),
    ),
    calculation(
        crack_width_2023,
        request=schema_2023.CrackWidth2023Request,
        result=schema_2023.CrackWidth2023Result,
        id="ec2_2023_crack_width",
        path="/ec2-2023/crack-width",
        tag=_TAG,
        summary="Crack width to the 2023 edition",
        description="EN 1992-1-1:2023, 9.2. Takes the request of `/ec2/crack-width`, and `bond`. With "
        "`compare_with_2004`, the older result stands beside the new one.",
        example=example("ec2-2023-crack-width"),
    ),
    calculation(
        minimum_reinforcement_2023,
        request=schema_2023.MinimumReinforcement2023Request,
        result=schema_2023.MinimumReinforcement2023Result,
        id="ec2_2023_minimum_reinforcement",
        path="/ec2-2023/minimum-reinforcement",
        tag=_TAG,
        summary="Minimum reinforcement to the 2023 edition",
        description="EN 1992-1-1:2023, eq. 9.2 to 9.4, and the steel for a crack limit. Takes the request of "
        "`/ec2/minimum-reinforcement`, and `bond`. With `compare_with_2004`, the older result stands beside it.",
        example=example("ec2-2023-minimum-reinforcement"),
    ),
    calculation(
        c766_crack_width,
        request=C766Request,
        result=C766Result,
        id="c766_crack_width",
        path="/c766/crack-width",
        tag=_TAG,
        summary="Cracks from edge or end restraint, to CIRIA C766",
        description="Strains, cracking, crack width and minimum steel, early and in the long term, with the bars that "
        "meet the limit. The restraint may come from the sizes of wall and base, and the early drop from the binder.",
        example=example("c766-crack-width"),
        heavy=True,
    ),
    document(
        lambda request, query: reports_2023.crack_width_2023_report(request, query.lang),
        id="ec2_2023_crack_width_report",
        path="/ec2-2023/crack-width/report",
        summary="Crack width check to the 2023 edition as PDF",
        description="Takes the request of `/ec2-2023/crack-width`, and `project` for the title block.",
        request=reports_2023.CrackWidth2023ReportRequest,
        example=example("ec2-2023-crack-width"),
    ),
    document(
        lambda request, query: reports_2023.minimum_reinforcement_2023_report(request, query.lang),
        id="ec2_2023_minimum_reinforcement_report",
        path="/ec2-2023/minimum-reinforcement/report",
        summary="Minimum reinforcement to the 2023 edition as PDF",
        description="Takes the request of `/ec2-2023/minimum-reinforcement`, and `project` for the title block.",
        request=reports_2023.MinimumReinforcement2023ReportRequest,
        example=example("ec2-2023-minimum-reinforcement"),
    ),
    document(
        lambda request, query: c766_report(request, query.lang),
        id="c766_crack_width_report",
        path="/c766/crack-width/report",
        summary="Crack width check to CIRIA C766 as PDF",
        description="Takes the request of `/c766/crack-width`, and `project` for the title block.",
        request=C766ReportRequest,
        example=example("c766-crack-width"),
    ),
]
