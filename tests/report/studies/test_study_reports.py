"""The short reports of a comparison and of a search."""

import pytest
from msgspec import inspect

from tests.massive.structures import MFZ, example, given, warning
from tests.massive.studies.searching import concrete, lift, optimised, wall_on_slab
from tests.massive.studies.test_compare import ALL, compared
from tests.report.naming import code_names, fields_of
from tests.report.structures import HOSTILE, pages_of
from zwang.core.decoding import convert
from zwang.massive.studies.compare.schema import CompareRequest
from zwang.massive.studies.optimise.schema.request import OptimizeRequest
from zwang.report.pdf.field_names import SHARED
from zwang.report.studies import comparison, search

LOCK = example("lock-with-culverts", mfz=MFZ["mfz"])


def comparison_text(request, language, rule_sets=ALL):
    made = comparison.comparison_report(convert(CompareRequest, request | {"rule_sets": rule_sets}), language)
    return " ".join(pages_of(made.content))


def search_text(request, language, pages=None):
    return " ".join(pages_of(search.search_report(convert(OptimizeRequest, request), language).content, pages))


@pytest.mark.parametrize(("kind", "module"), [(CompareRequest, comparison), (OptimizeRequest, search)])
def test_every_field_has_a_german_name(kind, module):
    named = (SHARED | module.SUBJECT.names).fields
    assert {name for name, _ in fields_of(inspect.type_info(kind))} <= named.keys()


def test_the_comparison_has_the_tonnage_the_faces_and_the_standing_of_each_rule_set():
    text = comparison_text(LOCK, "de")
    for column in compared(LOCK)["columns"]:
        assert f"{column['common_steel_t']:.1f} t".replace(".", ",") in text
    assert "Deckenunterseite, längs 20,37 nicht behandelt" in text
    assert "Ergebnisse MFZ-2011 ist NICHT VERIFIZIERT" in text
    assert "Angeschrieben sind die Werte nach MRZ-2025" in text
    assert code_names(text) == []


def test_a_section_that_no_edition_covers_whole_is_not_drawn_as_solid():
    text = comparison_text(LOCK, "en", ALL[1:])
    assert "The labels are those of" not in text
    assert "soffit, longitudinal not covered" in text


def test_the_warning_of_a_split_top_lift_reaches_the_report():
    request = given("split-top-lift.optimize", max_plans=2, prices=None)
    request["vary"] |= {"pour_lengths_m": [30], "concretes": request["vary"]["concretes"][:1], "cooling": None}
    request["vary"]["lifts"] |= {"height_step_m": 2}
    best = optimised(request)["plans"][0]
    first = next(note for note in best["warnings"] if note["code"] == "shallow_chord")
    text = search_text(request, "en", 4)
    assert "It has warnings of its own" in text
    assert first["message"].partition(" `")[0] in text
    assert f"it takes {best['steel_t']:.1f} t of steel" in text


def test_the_german_report_of_a_search_has_costs_and_candidates_as_typed_and_no_code_names():
    mix = concrete("C25/30", 31)
    request = wall_on_slab(lift(HOSTILE[0], 1.5, 4), prices={"steel_per_t": 1500})
    request["vary"] = {"concretes": [{"concrete": mix, "name": HOSTILE[2]}]}
    text = search_text(request, "de")
    assert f"Sie kostet {optimised(request)['plans'][0]['cost']['total']:,.0f},".replace(",", ".", 1) in text
    assert HOSTILE[0] in text
    assert "31 31000 * 2,6 *" in text
    assert code_names(text) == []


def test_a_further_plan_shows_only_the_parts_in_which_it_differs_from_the_best():
    candidates = [{"concrete": concrete("C30/37", rise), "use_for": ["wall"]} for rise in (42, 30)]
    text = search_text(wall_on_slab(vary={"concretes": candidates}), "en")
    second = text[text.index("3.2 Plan 2") : text.rindex("4 Inputs")]
    assert "2 a 6.00 20.00 C30/37 42" in second
    assert "All else is as in plan 1" in second
    assert "1 slab 1.50" in text
    assert "1 slab 1.50" not in second


def test_where_nothing_is_feasible_the_report_names_what_blocks():
    request = wall_on_slab(lift("a", 1.5, 4, recesses=[{"id": "niche", "depth_m": 0.3}]))
    request["vary"] = {"bar_diameters_mm": [25]}
    answer, text = optimised(request), search_text(request, "en", 2)
    assert "No allowed plan passes" in text
    assert answer["blocking_faces"][0]["message"].partition(". ")[0] in text
    assert warning(answer, "nothing_feasible")["code"] in text


@pytest.mark.parametrize("study", ["compare", "optimize"])
def test_the_routes_answer_with_a_pdf(client, study):
    answer = client.post(f"/design/{study}/report?lang=de", json=example(f"studies/{study}"))
    assert (answer.headers["content-type"], answer.content[:5]) == ("application/pdf", b"%PDF-")
    assert ("NICHT-VERIFIZIERT" in answer.headers["content-disposition"]) == (study == "compare")


def test_the_first_page_names_the_length_beside_the_tonnes():
    text = search_text(wall_on_slab(counted_length_m=15, vary={}), "en", 1)
    assert "For 15 m of structure it takes" in text
    assert "Steel for 15 m" in text
