"""A formula prints what it calculates."""

import inspect
from math import sqrt
from random import Random
from string import Formatter

import pytest

import zwang.api.routes  # noqa: F401 - registers every formula
from tests.tracing import evaluate
from tools.package import instances_of
from zwang.core import cite
from zwang.core.formula import FORMULAS, formula
from zwang.core.language import Text, format_number
from zwang.core.notation import Notation
from zwang.core.worksheet import Coded, WarningKind, Worksheet

TEXTS = [*instances_of(Coded), *instances_of(WarningKind)]
SHIPPED = [function for function in FORMULAS if function.__module__.startswith("zwang.")]


@formula(cite.eq("1"), "y", "m", "Example", "Beispiel")
def sample(*, sigma_Zw_0: float, delta_T: float) -> float:
    return min(-(sigma_Zw_0 - delta_T) / (2 * delta_T), sqrt(sigma_Zw_0**2)) if delta_T < 0 else 1


def test_step_shows_symbols_numbers_and_branches():
    sheet = Worksheet(trace=True)
    assert sheet.step(sample)(sigma_Zw_0=3, delta_T=-1.0) == 2
    (step,) = sheet.close({}, "", "unverified")["trace"]
    assert step.formula == "min((−(σ_Zw,0 − ΔT))/(2·ΔT); √(σ_Zw,0^2)) if ΔT < 0 else 1"
    assert step.substitution == "min((−(3 − (−1)))/(2·(−1)); √(3^2)) if −1 < 0 else 1"
    assert step.governs[-1] == "(−(σ_Zw,0 − ΔT))/(2·ΔT)"


def test_without_a_trace_the_formula_is_called_as_it_is():
    assert Worksheet().step(sample) is sample


@pytest.mark.parametrize("function", SHIPPED, ids=lambda function: f"{function.__module__}.{function.__name__}")
def test_printed_expression_equals_the_function_for_any_numbers(function):
    random, compared, source = Random(1), 0, inspect.getsource(function)
    parameters = inspect.signature(function).parameters.values()
    assert {parameter.kind for parameter in parameters} <= {inspect.Parameter.KEYWORD_ONLY}
    for trial in range(60):

        def number(low=0.1 if trial % 2 else -3):
            return round(random.uniform(low, 3), 3)

        arguments = {p.name: [number(), number()] if f"sum({p.name})" in source else number() for p in parameters}
        try:
            expected = float(function(**arguments))
        except (ArithmeticError, TypeError, ValueError):  # outside the formula's domain
            continue
        printed = Notation(FORMULAS[function], arguments, numbers=True).text()
        assert evaluate(printed) == pytest.approx(expected, rel=1e-4), printed
        compared += 1
    assert compared


@pytest.mark.parametrize(
    ("value", "english", "german"),
    [
        (0.00001, "1e-5", "1e-5"),
        (-0.0, "0", "0"),
        (1234567.0, "1234570", "1234570"),
        (0.000123, "0.000123", "0,000123"),
    ],
)
def test_numbers_keep_their_digits(value, english, german):
    assert (format_number(value), format_number(value, "de")) == (english, german)


def test_german_text_gets_decimal_commas_in_numbers_only():
    text = Text("{size:g} m, {name}, {side}", "{size:g} m, {name}, {side}")
    assert text.fill("de", size=0.5, name="1.2", side=Text("top", "oben")) == "0,5 m, 1.2, oben"


@pytest.mark.parametrize("kind", TEXTS, ids=lambda kind: kind.code)
def test_both_languages_have_the_same_fields(kind):
    def fields(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    assert kind.text.de != kind.text.en
    assert fields(kind.text.de) == fields(kind.text.en)
