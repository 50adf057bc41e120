"""The examples and the catalogue stay true to the code."""

import ast

import pytest

from tools.package import held_by, modules, source_of, syntax_of
from zwang.api.examples import FOLDER, example
from zwang.api.routes.eurocode import OPERATIONS, RULE_BOOKS
from zwang.core.worksheet import Coded

ROUTES = {operation.path[1:].replace("/", "-"): operation.path for operation in OPERATIONS}


@pytest.mark.parametrize(
    "name", sorted(path.stem for start in ("ec2", "c766") for path in FOLDER.glob(f"{start}-*.json"))
)
def test_examples_are_answered(client, name):
    route = ROUTES[max((start for start in ROUTES if name.startswith(start)), key=len)]
    assert client.post(route, json=example(name)).status_code == 200


def test_every_decision_belongs_to_a_rule_set():
    ours = (module for module in modules() if module.__name__.startswith("zwang.eurocode."))
    applied = {decision for module in ours for decision in decided_in(module)}
    assert applied
    assert applied <= {decision for book in RULE_BOOKS for decision in book.decisions}


def test_the_catalogue_lists_every_calculating_route(client):
    listed = {route for rule_set in client.get("/rule-sets").json()["rule_sets"] for route in rule_set["routes"]}
    assert {path for path in ROUTES.values() if not path.endswith("/report")} <= listed


def decided_in(module):
    def value_of(node):
        if isinstance(node, ast.Attribute):
            return getattr(value_of(node.value), node.attr, None)
        return vars(module).get(node.id) if isinstance(node, ast.Name) else None

    if ".decide(" in source_of(module):
        for call in ast.walk(syntax_of(module)):
            if isinstance(call, ast.Call) and isinstance(call.func, ast.Attribute) and call.func.attr == "decide":
                yield from held_by([value_of(node) for given in call.args for node in ast.walk(given)], Coded)
