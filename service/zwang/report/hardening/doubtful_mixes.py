"""Mixes whose heat was not measured. Every document that rests on one says so first."""

from collections.abc import Iterator

from zwang.core.language import Language, Text
from zwang.core.results import Result
from zwang.hardening.wording import ESTIMATED_MIX, ILLUSTRATIVE_MIX
from zwang.report.pdf.blocks import Block, banner

_TITLES = (
    (ILLUSTRATIVE_MIX, Text("Illustrative data", "Beispieldaten")),
    (ESTIMATED_MIX, Text("Estimated heat curve", "Geschätzte Wärmekurve")),
)
DOUBTFUL_MIX_CODES = {kind.code for kind, _ in _TITLES}


def mix_doubts(result: Result, language: Language) -> list[tuple[str, str]]:
    """The title and the text of each doubt that the result warns of."""
    codes = {warning.code for warning in result.warnings}
    return [(title.of(language), kind.text.of(language)) for kind, title in _TITLES if kind.code in codes]


def mix_banners(result: Result, language: Language) -> Iterator[Block]:
    return (banner("bad", title, text) for title, text in mix_doubts(result, language))
