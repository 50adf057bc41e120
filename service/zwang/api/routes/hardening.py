"""Routes for hardening concrete."""

from functools import partial
from typing import TypeVar

from msgspec import structs

from zwang.api.examples import FOLDER, example
from zwang.api.operation import FORM, JSON, MEBIBYTE, Body, Call
from zwang.api.routes.forms import form_body, form_parts
from zwang.api.routes.patterns import drawable
from zwang.core.decoding import decode
from zwang.core.errors import Fault, InputError
from zwang.core.tables.files import table_text
from zwang.hardening.maturity.evaluation import evaluate_maturity
from zwang.hardening.mixes.calorimetry import evaluate_calorimetry
from zwang.hardening.mixes.from_data import make_mix
from zwang.hardening.rule_sets import HARDENING_RULES
from zwang.hardening.schema.calorimetry import CalorimetryRequest, CalorimetryResult
from zwang.hardening.schema.logs import LogFormat
from zwang.hardening.schema.maturity import MaturityRequest, MaturityResult
from zwang.hardening.schema.mix_data import MOST_ISOTHERMAL_TESTS, IsothermalTest, MixRequest, MixResult
from zwang.hardening.schema.simulation import SimulationRequest, SimulationResult
from zwang.hardening.simulation import simulate
from zwang.report.hardening.charts import calorimetry_chart, maturity_chart, mix_chart, simulation_chart

_drawable = partial(drawable, tag="Hardening and tunnels")
_MOST_LOG_BYTES = 16 * MEBIBYTE
_LOGGER_FILE = {"log": "The CSV file or the workbook, as it was saved."}
_TEST_PARTS = ["log", *(f"log_{number}" for number in range(2, MOST_ISOTHERMAL_TESTS + 1))]

Logged = TypeVar("Logged", CalorimetryRequest, MaturityRequest, IsothermalTest)


def _form(request: type, logs: dict[str, str], example_name: str) -> Body:
    parts = {"request": example(example_name), "log": _example_log(example_name)}
    return form_body(request, logs, "`request` is JSON, without `readings` and `log`.", parts)


def _example_log(name: str) -> str:
    return (FOLDER / f"{name}.csv").read_text(encoding="utf-8")


def _with_log(holder: Logged, file: bytes, pointer: str) -> Logged:
    if holder.log is not None:
        raise InputError(Fault(pointer, "The log is given twice: as a part of the form and in the request. Keep one."))
    return structs.replace(holder, log=table_text(file, pointer, (holder.log_format or LogFormat()).sheet))


def _logged_request(kind: type[Logged], call: Call) -> Logged:
    if call.media_type != FORM:
        return decode(kind, call.body)
    parts = form_parts(call, ["log"])
    return _with_log(decode(kind, parts["request"]), parts["log"], "/log")


def _mix_request(call: Call) -> MixRequest:
    """Each file is the log of the isothermal test of its number, which needs no entry if the file says all."""
    if call.media_type != FORM:
        return decode(MixRequest, call.body)
    parts = form_parts(call, _TEST_PARTS)
    request = decode(MixRequest, parts["request"])
    tests = list(request.isothermal_tests or [])
    for index, name in enumerate(_TEST_PARTS):
        if name in parts:
            tests += [IsothermalTest()] * (index + 1 - len(tests))
            tests[index] = _with_log(tests[index], parts[name], f"/isothermal_tests/{index}/log")
    return structs.replace(request, isothermal_tests=tests)


OPERATIONS = [
    _drawable(
        lambda call: _logged_request(CalorimetryRequest, call),
        evaluate_calorimetry,
        calorimetry_chart,
        CalorimetryResult,
        id="hardening_calorimetry",
        path="/hardening/calorimetry",
        summary="The heat and strength curves of a mix, from a calorimeter log",
        description="Turns a semi-adiabatic log into heat against effective age, fits a curve, and gives ΔT_adiab,7d "
        "and a mix for the other routes. Send the log as JSON, or upload the logger's file as it is. The example is "
        "illustrative: its log was calculated.",
        takes={
            JSON: Body(CalorimetryRequest, example("flask-test") | {"log": _example_log("flask-test")}),
            FORM: _form(CalorimetryRequest, _LOGGER_FILE, "flask-test"),
        },
        heavy=True,
        max_body_bytes=_MOST_LOG_BYTES,
    ),
    _drawable(
        lambda call: decode(SimulationRequest, call.body),
        simulate,
        simulation_chart,
        SimulationResult,
        id="hardening_simulate",
        path="/hardening/simulate",
        summary="Temperature and strength of a hardening member",
        description="Heat flow through the thickness, coupled with hydration. Each face has its own boundary: air "
        "behind forms and insulation, or sprayed concrete and rock. With `limits` it gives a verdict, and the hour "
        "at which the covers may come off. The example's mix is illustrative.",
        takes={JSON: Body(SimulationRequest, example("hardening-lining"))},
        heavy=True,
    ),
    _drawable(
        _mix_request,
        make_mix,
        mix_chart,
        MixResult,
        id="hardening_mix",
        path="/hardening/mix",
        summary="A mix from its binder, a data sheet, an adiabatic curve or isothermal tests",
        description="Gives ΔT_adiab,7d and a mix for the other routes. From the binder alone the mix is an estimate, "
        "and every result that uses it says so. Upload an isothermal calorimeter's files as they are. The examples "
        "are illustrative.",
        takes={
            JSON: Body(MixRequest, example("mix-from-binder")),
            FORM: _form(
                MixRequest,
                {name: f"The CSV file or workbook of isothermal test {n}." for n, name in enumerate(_TEST_PARTS, 1)},
                "isothermal-test",
            ),
        },
        heavy=True,
        max_body_bytes=_MOST_LOG_BYTES,
    ),
    _drawable(
        lambda call: _logged_request(MaturityRequest, call),
        evaluate_maturity,
        maturity_chart,
        MaturityResult,
        id="hardening_maturity",
        path="/hardening/maturity",
        summary="Effective age and strength from temperatures measured on site",
        description="Adds up a sensor's log by Arrhenius or Nurse–Saul, and says when the target was reached. Send "
        "the log as JSON, or upload the logger's file as it is. The example is illustrative: its log was calculated.",
        takes={
            JSON: Body(MaturityRequest, example("site-log") | {"log": _example_log("site-log")}),
            FORM: _form(MaturityRequest, _LOGGER_FILE, "site-log"),
        },
        heavy=True,
        max_body_bytes=_MOST_LOG_BYTES,
    ),
]

RULE_BOOKS = [HARDENING_RULES]
