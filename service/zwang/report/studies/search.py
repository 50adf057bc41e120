"""The report of `/design/optimize`."""

from collections.abc import Iterator

from msgspec.structs import replace

from zwang.core.language import Language, Text
from zwang.core.worksheet import Worksheet
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.schema.request import design_request
from zwang.massive.studies.optimise.calculate import optimise
from zwang.massive.studies.optimise.schema.request import OptimizeRequest
from zwang.massive.studies.optimise.schema.results import DesignPlan, InputAppraisal, OptimizeResult
from zwang.report.design import report as design_report
from zwang.report.design.chapters.conditions import conditions
from zwang.report.design.designed import Designed, designed
from zwang.report.design.wording import CHECK
from zwang.report.document import Document
from zwang.report.pdf import wording as shared
from zwang.report.pdf.blocks import Block, Inline, Row, banner, bullets, heading, lines, note, strong, table, titled
from zwang.report.pdf.frame import Report, Subject, met, unless_open
from zwang.report.rounding import fixed, plain
from zwang.report.studies.amounts import NET_MASS, STEEL, ChartedTotal, bar_chart, whole
from zwang.report.studies.candidates import search_inputs
from zwang.report.studies.names import OF_SEARCH
from zwang.report.studies.plans import PLAN, own_warnings, plan_chapters, report_of, warnings_of

SUBJECT = Subject(
    Text("Ways to build with one layer of bars", "Varianten mit einlagiger Zwangbewehrung"),
    "/design/optimize",
    (
        Text(
            "Strength and durability of the concretes, formwork pressure, and the time for building",
            "Festigkeit und Dauerhaftigkeit der Betone, Schalungsdruck und Bauzeit",
        ),
        Text(
            "The steps of each plan's calculation: the report of its design has them",
            "Die Rechenschritte der Varianten; sie stehen im Bericht zur jeweiligen Bemessung",
        ),
        *design_report.SUBJECT.not_covered,
    ),
    design_report.SUBJECT.names | OF_SEARCH,
)
_FORM = Text("plans", "Varianten")
_INPUT, _PLANS = Text("Input", "Eingabe"), Text("The plans", "Die Varianten")
_COSTS = {
    "steel": STEEL,
    "joints": Text("Joints", "Fugen"),
    "cooling": Text("Cooling", "Kühlung"),
    "concrete": Text("Concrete", "Beton"),
    "total": Text("Total", "Summe"),
}
_COST, _SAVING = Text("Cost", "Kosten"), Text("Saving", "Einsparung")
_OWN_WARNINGS = Text("Warnings", "Hinweise")
_FOUND = Text("Plan 1 passes with one layer of bars", "Variante 1 erfüllt den Nachweis mit einlagiger Bewehrung")
_MASS = Text(
    "For {length} m of structure it takes {plan} t of steel, and the input {given} t.",
    "Für {length} m Bauwerk erfordert sie {plan} t Stahl, die Eingabe {given} t.",
)
_FOR_LENGTH = Text("{what} for {length} m", "{what} für {length} m")
_PRICE = Text(" It costs {plan}, and the input {given}.", " Sie kostet {plan}, die Eingabe {given}.")
_HAS_WARNINGS = Text(
    "It has warnings of its own. Read them in chapter 3.", "Sie hat eigene Warnhinweise. Kapitel 3 ist zu beachten."
)
_NONE_FOUND = Text("No allowed plan passes with one layer of bars", "Keine zugelassene Variante genügt einlagig")
_BLOCKING = Text(
    "These faces fail in the attempt that comes closest, which chapter 3 shows.",
    "Diese Bauteilseiten versagen im besten Versuch, den Kapitel 3 zeigt.",
)
_CLOSEST = Text("The attempt that comes closest", "Der beste Versuch")
_COST_KEY = Text(
    " Costs are in the currency of the prices, and leave out whatever has no price.",
    " Die Kosten gelten in der Währung der Preise; was keinen Preis hat, fehlt.",
)
_COUNT_KEY = Text(
    " The last column counts the warnings beyond those of chapter 2.",
    " Die letzte Spalte zählt die Warnhinweise über die in Kapitel 2 hinaus.",
)
_OF_INPUT = Text("Further warnings of the input", "Weitere Warnhinweise zur Eingabe")


def search_report(request: OptimizeRequest, language: Language = "en") -> Document:
    result = optimise(request, Worksheet(language=language))
    given = designed(design_request(request, request.rule_set), language)
    plans = [designed(plan.request, language) for plan in result.plans]
    # A plan may rely on decisions that the input does not, such as those on cooling.
    decisions = {one.code: one for own in (result, *(plan.result for plan in plans)) for one in own.decisions}
    noted = replace(result, decisions=list(decisions.values()))
    report = Report(SUBJECT, request, noted, language, name=request.name, project=request.project)
    if result.closest_request:
        messages = dict.fromkeys(face.message for face in result.blocking_faces)
        blocks = list(report.opening([_verdict(result, language), bullets(map(report.prose, messages))]))
        chapter = [heading(_CLOSEST.of(language)), *design_report.section(designed(result.closest_request, language))]
    else:
        of_best = report_of(plans[0], own_warnings(result.plans[0].warnings, result))
        verdicts = [_verdict(result, language), *of_best.points(PLAN.fill(language, rank=1))]
        blocks = [*report.opening(verdicts), *_ranking(result, language), *_conditions(plans[0])]
        chapter = [heading(_PLANS.of(language)), *plan_chapters(request, result, plans)]
    blocks += report.warning_chapter()
    if of_input := own_warnings(result.input.warnings, result):
        chapter += [heading(_OF_INPUT.of(language), 2), warnings_of(given, of_input)]
    blocks += [*chapter, heading(shared.INPUTS.of(language)), *search_inputs(request, result, given, report.inputs)]
    return report.finish([*blocks, *report.closing(RULE_SETS[request.rule_set].book)], _FORM)


def _conditions(best: Designed) -> Iterator[Block]:
    yield heading(PLAN.fill(best.language, rank=1), 2)
    yield conditions(best)


def _verdict(result: OptimizeResult, language: Language) -> Block:
    if not result.plans:
        return banner("bad", _NONE_FOUND.of(language), _BLOCKING.of(language))
    best, given = result.plans[0], result.input
    masses = {"plan": fixed(best.steel_t, 1, language), "given": fixed(given.steel_t, 1, language)}
    facts = _MASS.fill(language, length=plain(result.length_m, language), **masses)
    if best.cost and given.cost:
        facts += _PRICE.fill(language, plan=whole(best.cost.total, language), given=whole(given.cost.total, language))
    doubts = strong(_HAS_WARNINGS.of(language), "open") if own_warnings(best.warnings, result) else ""
    found = banner("good", _FOUND.of(language), lines(facts, doubts))
    return unless_open(found, [*result.warnings, *best.warnings], language)


def _ranking(result: OptimizeResult, language: Language) -> Iterator[Block]:
    named: list[tuple[str, InputAppraisal | DesignPlan]] = [(_INPUT.of(language), result.input)]
    named += [(PLAN.fill(language, rank=plan.rank), plan) for plan in result.plans]
    priced = [part for part in _COSTS if result.input.cost and getattr(result.input.cost, part) is not None]

    def row(name: str, way: InputAppraisal | DesignPlan) -> Row:
        saving: Inline = ""
        if isinstance(way, DesignPlan):
            saving = fixed(way.saving.cost_percent if priced else way.saving.steel_percent, 1, language)
        costs = [whole(getattr(way.cost, part), language) for part in priced]
        count = len({warning.message for warning in own_warnings(way.warnings, result)})
        return [
            strong(name),
            fixed(way.steel_t, 1, language),
            *costs,
            saving,
            met([*result.warnings, *way.warnings], language) if isinstance(way, DesignPlan) else "",
            strong(str(count), "open") if count else "0",
        ]

    best, length = result.plans[0], plain(result.length_m, language)
    masses = [
        ChartedTotal(name, way.steel_t, f"{fixed(way.steel_t, 1, language)} t", way is best) for name, way in named
    ]
    yield bar_chart(_FOR_LENGTH.fill(language, what=STEEL, length=length), masses)
    if costs := [
        ChartedTotal(name, way.cost.total, whole(way.cost.total, language), way is best)
        for name, way in named
        if way.cost
    ]:
        yield bar_chart(_FOR_LENGTH.fill(language, what=_COST, length=length), costs)
    head: list[Inline] = ["", titled(STEEL.of(language), "t")]
    head += [titled(_COSTS[part].of(language), _COST.of(language)) for part in priced]
    head += [titled(_SAVING.of(language), "%"), titled(CHECK.of(language)), titled(_OWN_WARNINGS.of(language))]
    yield table("L" + "r" * (len(head) - 1), head, (row(*one) for one in named))
    key = NET_MASS.fill(language, length=length)
    yield note(key + _COST_KEY.of(language) * bool(priced) + _COUNT_KEY.of(language))
