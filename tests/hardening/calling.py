"""Runs a calculation on plain data, through the same checks as a request."""

import pytest

from zwang.core.decoding import convert
from zwang.core.errors import InputError
from zwang.core.worksheet import Worksheet


def caller(calculate, kind, base):
    def call(*, language="en", trace=False, **changes):
        return calculate(convert(kind, base | changes), Worksheet(language=language, trace=trace))

    return call


def codes(result):
    return {warning.code for warning in result.warnings}


def weights(result):
    return {warning.code: warning.weight for warning in result.warnings}


def accepting(code, pointer):
    return [{"code": code, "pointer": pointer, "reason": "See annex 3."}]


def faults(call, **changes):
    """The refusal of a request, as details by pointer."""
    with pytest.raises(InputError) as refusal:
        call(**changes)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}
