"""docs/codes.md: every warning, decision, IFC finding and kind of problem."""

import ast
from collections.abc import Iterator
from string import Formatter
from types import ModuleType
from typing import NamedTuple

from tools.markdown import table, text
from tools.package import held_by, instances_of, modules, source_of, syntax_of
from zwang.api.problems import KINDS
from zwang.core.catalogue import RuleBook
from zwang.core.worksheet import Coded
from zwang.ifc.wording import Finding

_INTRODUCTION = """\
# Codes

This page lists every code that zwang can answer with, and its English text. `make reference` writes it from the
code, so do not edit it. Programs should act on the code: it stays the same from release to release, while the text
may be reworded. A word in ‹angle quotes› stands for a value from the request or the calculation.

A **warning** names something doubtful that did not stop the calculation. A **decision** is a choice of ours where
the source is silent or ambiguous. A **finding** is what reading an IFC model noticed: a warning, or the reason why
an element was skipped. A **problem** is a refusal of the whole request."""

# A package that is not named here gets its own name as a heading.
_AREAS = {
    "massive": "Massive structures",
    "eurocode": "Eurocode 2",
    "hardening": "Hardening",
    "tunnel": "Tunnel linings",
    "ifc": "IFC models",
}


class Code(NamedTuple):
    package: str
    kind: str
    code: str
    wording: str


def codes() -> list[Code]:
    decisions = _decisions()
    found = [
        Code(_package_of(kind, kind.code), "decision" if kind in decisions else "warning", kind.code, kind.text.en)
        for kind in instances_of(Coded)
    ]
    found += [Code(_package_of(kind, kind.code), "finding", kind.code, kind.message) for kind in instances_of(Finding)]
    return sorted(set(found))


def page() -> str:
    return "\n\n".join([_INTRODUCTION, *_sections(codes()), *_problems()]) + "\n"


def _sections(found: list[Code]) -> Iterator[str]:
    for package in dict.fromkeys([*_AREAS, *(code.package for code in found)]):
        yield f"## {_AREAS.get(package, package.capitalize())}"
        for kind in ("warning", "finding", "decision"):
            if listed := [code for code in found if (code.package, code.kind) == (package, kind)]:
                yield f"### {kind.capitalize()}s"
                yield table(["Code", "Text"], ([f"`{code.code}`", _with_blanks(code.wording)] for code in listed))


def _problems() -> Iterator[str]:
    yield "## Problems"
    yield "The `type` of a problem is `urn:zwang:problem:` followed by its kind."
    rows = ([f"`{kind}`", str(status), title] for kind, (status, title) in KINDS.items())
    yield table(["Kind", "Status", "Title"], rows)


def _with_blanks(wording: str) -> str:
    return text("".join(words + (f"‹{name}›" if name else "") for words, name, _, _ in Formatter().parse(wording)))


def _package_of(value: object, code: str) -> str:
    """The package that spells the code out. Others only import it."""
    spelling = [module for module in modules() if f'"{code}"' in source_of(module)]
    holder = next(module for module in (*spelling, *modules()) if value in held_by(module, type(value)))
    return holder.__name__.split(".")[1]


def _decisions() -> set[Coded]:
    """Warnings and decisions share a type. A decision is what a rule book lists, or what `decide` is given."""
    listed = {decision for book in instances_of(RuleBook) for decision in book.decisions}
    return listed | {decision for module in modules() for decision in decided_in(module)}


def decided_in(module: ModuleType) -> Iterator[Coded]:
    def value_of(node: ast.AST) -> object:
        if isinstance(node, ast.Attribute):
            return getattr(value_of(node.value), node.attr, None)
        return vars(module).get(node.id) if isinstance(node, ast.Name) else None

    if ".decide(" in source_of(module):
        for call in ast.walk(syntax_of(module)):
            if isinstance(call, ast.Call) and isinstance(call.func, ast.Attribute) and call.func.attr == "decide":
                yield from held_by([value_of(node) for given in call.args for node in ast.walk(given)], Coded)
