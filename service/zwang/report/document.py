"""A finished file, with what is needed to hand it out."""

from dataclasses import dataclass

from zwang.core.language import Language, Text
from zwang.core.results import Result
from zwang.report.verification import UNVERIFIED

_NAME_LENGTH = 60


@dataclass(frozen=True)
class Document:
    content: bytes
    media_type: str
    filename: str
    """A suggestion, made of letters, digits and hyphens only."""
    result: Result


def file_name(name: str | None, kind: Text, suffix: str, result: Result, language: Language) -> str:
    words = "".join(letter if letter.isalnum() else " " for letter in (name or "")[:_NAME_LENGTH]).split()
    flag = UNVERIFIED.of(language).split() if result.verification == "unverified" else []
    return "-".join([*words, *kind.of(language).split(), *flag]) + f".{suffix}"
