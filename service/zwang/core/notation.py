"""Prints a formula's expression in symbols, or with its numbers put in."""

import ast
from collections.abc import Mapping
from typing import Any, ClassVar

from zwang.core.formula import Formula
from zwang.core.language import format_number

_NAMES = "alpha beta gamma delta epsilon eta theta kappa lambda mu nu xi pi rho sigma tau phi psi omega inf"
_SIGNS = dict(zip(_NAMES.split(), "αβγδεηθκλμνξπρστØψω∞", strict=True))

# How tightly each form binds, which decides where brackets are needed.
CONDITION, SUM, PRODUCT, POWER, ATOM = range(5)
Printed = tuple[str, int]


def split_symbol(name: str) -> tuple[str, str]:
    """`delta_T_adiab_7d` gives ("ΔT", "adiab,7d"), and `phi_star` gives ("Ø*", "")."""
    parts = [part for part in name.split("_") if part]
    prefix = "Δ" if parts[0] == "delta" and len(parts) > 1 else ""
    base, *index = parts[1:] if prefix else parts
    star = "*" if "star" in index else ""
    return prefix + _SIGNS.get(base, base) + star, ",".join(_SIGNS.get(part, part) for part in index if part != "star")


class Notation:
    """Plain text. A subclass overrides the single forms to print another notation from the same expression."""

    OPERATORS: ClassVar[dict[type, str]] = {
        ast.Add: " + ",
        ast.Sub: " − ",
        ast.Mult: "·",
        ast.Lt: " < ",
        ast.LtE: " ≤ ",
        ast.Gt: " > ",
        ast.GtE: " ≥ ",
        ast.Eq: " = ",
    }

    def __init__(self, formula: Formula, arguments: Mapping[str, Any], *, numbers: bool) -> None:
        self._formula, self._arguments, self._numbers = formula, arguments, numbers

    def text(self, part: ast.expr | None = None) -> str:
        return self.print(part or self._formula.expression)[0]

    def print(self, node: ast.expr) -> Printed:
        match node:
            case ast.Constant(value=int() | float() as value):
                return self.number(value)
            case ast.Name(id=name) if not self._numbers if name in self._arguments else name == "pi":
                return self.symbol(*split_symbol(name)), ATOM
            case ast.Name():
                return self.number(self._formula.evaluate(node, self._arguments))
            case ast.UnaryOp(op=ast.USub()):
                return "−" + self.within(node.operand, PRODUCT), SUM
            case ast.BinOp(op=ast.Div()):
                return self.quotient(node.left, node.right)
            case ast.BinOp(base, ast.Pow(), exponent) | ast.Call(ast.Name("pow"), [base, exponent]):
                return self.power(base, exponent)
            case ast.BinOp(op=ast.Mult()):
                return self._product(node)
            case ast.BinOp(op=ast.Add() | ast.Sub()):
                sign = self.OPERATORS[type(node.op)]
                return self.within(node.left, SUM) + sign + self.within(node.right, PRODUCT), SUM
            case ast.Compare():
                links = zip(node.ops, node.comparators, strict=True)
                rest = "".join(self.OPERATORS[type(sign)] + self.within(side, SUM) for sign, side in links)
                return self.within(node.left, SUM) + rest, CONDITION
            case ast.IfExp():
                return self.condition(node)
            case ast.Call(func=ast.Name(id="sum"), args=[ast.Name(id=name)]) if self._numbers:
                return self.total(self._arguments[name])
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self.call(name, node.args)
        raise TypeError(f"cannot print {ast.unparse(node)!r} in {self._formula.function.__qualname__}")

    def within(self, node: ast.expr, binding: int) -> str:
        text, own = self.print(node)
        return text if own >= binding else f"({text})"

    def _product(self, node: ast.BinOp) -> Printed:
        left, binding = self.print(node.left)
        is_sum = isinstance(node.left, ast.BinOp) and isinstance(node.left.op, ast.Add | ast.Sub)
        leading_minus = binding == SUM and not is_sum
        if binding < PRODUCT and not leading_minus:
            left = f"({left})"
        return left + self.OPERATORS[ast.Mult] + self.within(node.right, PRODUCT), SUM if leading_minus else PRODUCT

    def number(self, value: float) -> Printed:
        text = format_number(abs(value))
        return ("−" + text, SUM) if value < 0 else (text, PRODUCT if "e" in text else ATOM)

    def symbol(self, base: str, index: str) -> str:
        return f"{base}_{index}" if index else base

    def quotient(self, above: ast.expr, below: ast.expr) -> Printed:
        return f"{self.within(above, PRODUCT)}/{self.within(below, POWER)}", PRODUCT

    def power(self, base: ast.expr, exponent: ast.expr) -> Printed:
        return f"{self.within(base, ATOM)}^{self.within(exponent, ATOM)}", POWER

    def condition(self, node: ast.IfExp) -> Printed:
        return f"{self.within(node.body, SUM)} if {self.text(node.test)} else {self.text(node.orelse)}", CONDITION

    def total(self, terms: list[float]) -> Printed:
        printed = map(self.number, terms or [0])
        return " + ".join(text if binding > SUM else f"({text})" for text, binding in printed), CONDITION

    def call(self, name: str, arguments: list[ast.expr]) -> Printed:
        name = {"sqrt": "√", "log": "ln", "sum": "Σ"}.get(name, name)
        return f"{name}({'; '.join(map(self.text, arguments))})", ATOM
