"""The one place where a user's bytes become text.

The rule is fixed, and no statistical detector is asked: those misread or refuse some short files and tables of numbers.
"""

from contextlib import suppress
from encodings.aliases import aliases
from typing import NamedTuple

from zwang.core.errors import Fault, UnreadableError

_NOT_TEXT = (
    "This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or state its `charset` in the Content-Type."
)
_MARK = "\ufeff"
# The mark of UTF-32 begins with that of UTF-16.
_MARKED = ("utf_8", "utf_32_le", "utf_32_be", "utf_16_le", "utf_16_be")
# Clients put these labels on whatever they send, and what is truly in one of them is read without it.
_USUAL = ("ascii", "latin_1", "cp1252", "utf_8")
_CHARSETS = {label: name for alias, name in aliases.items() for label in (alias, name) if name not in _USUAL}


class LabelledBytes(bytes):
    """Bytes whose sender has stated their encoding. They may also be a workbook, so they stay bytes."""

    encoding: str


class DecodedText(NamedTuple):
    text: str
    """With its byte order mark, if it has one."""
    encoding: str
    """It turns the text into the same bytes again."""


def labelled(content: bytes, charset: str | None) -> bytes:
    """As on the web, a byte order mark goes before the label. One that cannot be true of these bytes says nothing."""
    encoding = _CHARSETS.get((charset or "").lower().replace("-", "_"))
    if encoding and not _shown_by(content):
        with suppress(LookupError, UnicodeError):
            content.decode(encoding).encode()
            content = LabelledBytes(content)
            content.encoding = encoding
    return content


def decoded(content: bytes, errors: str = "strict") -> DecodedText:
    """In the encoding that is stated or shown, else in UTF-8, else in Windows-1252. `errors` is as for `decode`."""
    known = content.encoding if isinstance(content, LabelledBytes) else _shown_by(content)
    for encoding, handling in ((known or "utf_8", "strict"), (known or "cp1252", errors)):
        with suppress(UnicodeDecodeError):
            return DecodedText(content.decode(encoding, handling), encoding)
    raise UnreadableError(Fault("", _NOT_TEXT))


def decode_text(content: bytes) -> str:
    return decoded(content).text.removeprefix(_MARK)


def as_stated_in_utf8(content: bytes) -> bytes:
    """For a parser that takes UTF-8 as it is."""
    return decode_text(content).encode() if isinstance(content, LabelledBytes) else content


def _shown_by(content: bytes) -> str | None:
    """By a byte order mark, or by the zeros in two Latin letters of UTF-16."""
    marked = next((encoding for encoding in _MARKED if content.startswith(_MARK.encode(encoding))), None)
    if not marked and content[:4].count(0) == 2:
        return "utf_16_be" if content[0] == 0 else "utf_16_le"
    return marked
