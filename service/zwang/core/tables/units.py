"""Units that are not written plainly: after a power of ten, as in `u_y [10^-3 m]`, or in a column of their own."""

import re
from typing import NamedTuple

_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹−", "-+0123456789-")
_POWER = re.compile(
    r"(?<=[\[(/])\s*[x×*·]?\s*"
    r"(?:(?:10\s?(?:\^|\*\*)\s?|1(?:[.,]0+)?e)(\([-+−]?\d\d?\)|[-+−]?\d\d?)|10([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))"
    r"[\s*·×]*(?=[^\W\d]|°)",
    re.I,
)
_PREFIXED = {(1e-6, "m"): "µm", (1e-3, "m"): "mm", (1e-2, "m"): "cm", (1e3, "m"): "km", (1e3, "kNm"): "MNm"}
_UNIT_COLUMN = re.compile(r"\b(units?|(ma(ss|ß))?einheit|uom|scale)\b", re.I)


class ScaledHeading(NamedTuple):
    factor: float
    heading: str
    """With its unit, but without the factor."""


def scaled(heading: str) -> ScaledHeading:
    """`u_y [10^-3 m]` gives 0.001 and `u_y [m]`. A heading with no such power has the factor 1."""
    if not (power := _POWER.search(heading)):
        return ScaledHeading(1.0, heading)
    exponent = (power[1] or power[2]).translate(_RAISED).strip("()")
    return ScaledHeading(float(f"1e{exponent}"), heading[: power.start()] + heading[power.end() :])


def with_prefix(heading: str) -> str:
    """`u_y [10^-3 m]` gives `u_y [mm]`. A heading whose unit has no such name stays as it is."""
    factor, plain = scaled(heading)
    unit = re.search(r"(?<=[\[(/])(m|kN[ ·*]?m)(?=\s*([\])]|$))", plain)
    prefixed = unit and _PREFIXED.get((factor, re.sub(r"\W", "", unit[0])))
    return plain[: unit.start()] + prefixed + plain[unit.end() :] if unit and prefixed else heading


def heads_units(heading: str) -> bool:
    return _UNIT_COLUMN.search(heading) is not None
