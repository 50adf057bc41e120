"""Limits on the temperatures of a pour, and the verdict on them."""

from typing import Annotated

from msgspec import Struct

from zwang.core.fields import Input, about, between
from zwang.core.verdict import verdict

LimitsHold = Annotated[bool | None, about("Every limit holds. Null without limits, or if a warning withholds it.")]


class ThermalLimits(Input):
    """The limits of your specification. ACI 301, for one, has 70 °C and 19 K."""

    peak_temperature_c: Annotated[float, between(20, 100, "The highest temperature allowed anywhere.")] | None = None
    difference_k: Annotated[float, between(5, 60, "The most by which the core may be warmer than a face.")] | None = (
        None
    )


class MemberLimits(ThermalLimits):
    """The limits of your specification, and where they apply. ACI 301, for one, has 70 °C and 19 K."""

    free_faces_only: Annotated[
        bool, about("`difference_k` applies to the middle of faces in air only: not to the ground, joints or corners.")
    ] = False


class ThermalVerdict(Struct, frozen=True):
    """Whether a pour keeps to its limits."""

    passed: LimitsHold
    peak_passed: Annotated[bool | None, about("The peak temperature holds. Null without that limit.")]
    difference_passed: Annotated[bool | None, about("The difference holds. Null without that limit.")]
    peak_limit_c: Annotated[float | None, about("The request's limit for the peak.")]
    difference_limit_k: Annotated[float | None, about("The request's limit for the difference.")]

    @property
    def holds(self) -> bool | None:
        """The limits alone, whatever the warnings."""
        return verdict(check for check in (self.peak_passed, self.difference_passed) if check is not None)
