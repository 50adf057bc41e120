"""A third set of parameters needs no change outside its own class."""

from typing import get_args

import pytest
from msgspec.structs import replace

from tests.eurocode.calling import REQUESTS, codes
from tests.report.structures import pages_of
from zwang.api.examples import example
from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.language import Text
from zwang.core.worksheet import Worksheet
from zwang.eurocode.en_2004.checks.crack_width import crack_width
from zwang.eurocode.en_2004.checks.design_chart import design_chart
from zwang.eurocode.en_2004.checks.indirect_control import indirect_control
from zwang.eurocode.en_2004.checks.liquid_retaining import liquid_retaining
from zwang.eurocode.en_2004.checks.minimum_reinforcement import minimum_reinforcement
from zwang.eurocode.en_2004.parameter_sets import PARAMETER_SETS, Recommended
from zwang.eurocode.schema.requests import ParameterSetName
from zwang.report.eurocode.charts import design_chart_svg
from zwang.report.eurocode.crack_width import CrackWidthReportRequest, crack_width_report


class MadeUp(Recommended, frozen=True):
    """The recommended values, but for k_3 = 2."""

    name = "made_up"
    annex = Text("made-up annex", "erfundener Anhang")
    book = replace(Recommended.book, id="MADE-UP", title=Text("Invented rules", "Erfunden"), verification="unverified")

    @classmethod
    def of(cls, request, sheet):
        return cls(k_3=2.0)


@pytest.fixture
def made_up(monkeypatch):
    """Builds a route's example with the third set, past the contract, which does not know its name."""
    monkeypatch.setitem(PARAMETER_SETS, MadeUp.name, MadeUp)

    def request_for(calculation, kind=None, **changes):
        fields = example(f"ec2-{calculation.__name__.replace('_', '-')}") | changes
        return replace(convert(kind or REQUESTS[calculation], fields), parameter_set=MadeUp.name)

    return request_for


def test_the_contract_names_every_set():
    assert set(get_args(ParameterSetName)) == set(PARAMETER_SETS)


@pytest.mark.parametrize("calculation", [crack_width, minimum_reinforcement, indirect_control, design_chart])
def test_every_route_answers_under_its_name_and_claims_no_more_than_its_book(made_up, calculation):
    result = calculation(made_up(calculation), Worksheet(trace=True))
    assert (result.rule_set, result.verification, result.values.k_3) == ("MADE-UP", "unverified", 2)
    assert "made-up annex" in result.secondary_clauses


def test_its_own_value_counts(made_up):
    # Ø 16 at 150 mm is 1340.4 mm²/m, in a zone of 2.5 · 50 mm.
    spacing = 2 * 42 + 0.8 * 1.0 * 0.425 * 16 / (1340.4 / 125_000)
    assert crack_width(made_up(crack_width), Worksheet()).faces[0].crack_spacing_mm == pytest.approx(spacing, rel=1e-4)


def test_the_doubts_about_the_german_annex_stay_with_it(made_up):
    request = made_up(crack_width, load_duration="short_term", height_mm=800, bar_diameter_mm=20, bar_spacing_mm=280)
    doubts = {"annex_may_fix_k_t", "annex_may_cap_wide_spacing"}
    found = [
        doubts & codes(crack_width(replace(request, parameter_set=name, steel_stress_mpa=stress), Worksheet()))
        for name in ("german_annex", "made_up")
        for stress in (300, 500)
    ]
    assert (found[0] | found[1], found[2] | found[3]) == (doubts, set())


def test_liquid_retaining_refuses_it(made_up):
    with pytest.raises(InputError, match="We do not hold the made-up annex to EN 1992-3"):
        liquid_retaining(made_up(liquid_retaining), Worksheet())


def test_its_documents_name_it(made_up):
    report = crack_width_report(made_up(crack_width, CrackWidthReportRequest))
    text = " ".join(" ".join(pages_of(report.content)).split())
    assert "Invented rules" in text
    assert "MADE-UP is UNVERIFIED" in text
    chart = made_up(design_chart)
    assert "UNVERIFIED" in design_chart_svg(chart, design_chart(chart, Worksheet()))


def test_a_set_cannot_inherit_the_name_of_another():
    with pytest.raises(TypeError, match="must state its own book, annex"):
        type(Recommended)("Nameless", (Recommended,), {"name": "nameless"})
