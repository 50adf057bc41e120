"""The request of `/design`."""

from typing import Annotated

from zwang.core.fields import about
from zwang.massive.editions.registry import RuleSetName
from zwang.massive.schema.structure import Structure

RuleSetField = Annotated[RuleSetName, about("The rules to apply. `GET /rule-sets` says how far each was checked.")]


class DesignRequest(Structure):
    """A structure and the rules to apply to it."""

    rule_set: RuleSetField


def design_request(study: Structure, rule_set: str) -> DesignRequest:
    """The structure of a study, without the study's own fields."""
    return DesignRequest(rule_set=rule_set, **{name: getattr(study, name) for name in Structure.__struct_fields__})
