"""The calculated model does not depend on the order of calls, and its fields cannot be set."""

from math import pi

import pytest

from tests.massive.structures import designed, example, layer
from zwang.core.decoding import convert
from zwang.core.worksheet import UNRECORDED, Worksheet
from zwang.massive.design import design_structure
from zwang.massive.editions.registry import RULE_SETS
from zwang.massive.needs import Analysis
from zwang.massive.schema.request import DesignRequest


def model_of(request):
    return design_structure(convert(DesignRequest, request), Worksheet())


def test_every_face_has_a_key_of_its_own_and_nothing_can_be_changed():
    model = model_of(example())
    assert len({design.key for design in model.faces}) == len(model.faces) == 26
    first = model.faces[0]
    for value in (model, model.structure, first, first.need, first.need.member, first.need.layout, first.need.demand):
        with pytest.raises(AttributeError):
            setattr(value, value.__struct_fields__[0], None)


def test_members_may_be_designed_in_any_order_and_file_their_steps_under_their_own_faces():
    model = model_of(example())
    rules = RULE_SETS["MRZ-2025"](model.structure, UNRECORDED)
    analysis, sheet = Analysis(model.structure, rules, 200_000), Worksheet(trace=True)
    for lowest in (lifts[0] for lifts in reversed(model.structure.walls)):
        before = len(sheet.entries)
        stiffness = rules.stiffness(lowest, analysis.support_of(lowest), UNRECORDED)
        assert analysis.of_member(lowest, stiffness, sheet) == [model.by_member()[lowest.id][0].need]
        assert {entry.subject for entry in sheet.entries[before:]} == {(lowest.id, "sides", "longitudinal")}


@pytest.mark.parametrize(("utilisation", "passed"), [(0.999, True), (1.0, True), (1.001, False)])
def test_the_verdict_turns_at_a_utilisation_of_one(utilisation, passed):
    request = example("slab-only")
    request["reinforcement"] = {"bar_diameter_mm": 25, "axis_distance_mm": 72.5}
    most = max(row["required_cm2_per_m"] for row in designed(request)["results"])
    spacing = 10 * pi * 25**2 / 4 / most * utilisation
    request["reinforcement"]["provided"] = [layer(25, spacing)]
    answer = designed(request)
    assert max(row["check"]["utilisation"] for row in answer["results"]) == pytest.approx(utilisation)
    assert answer["passed"] is passed
