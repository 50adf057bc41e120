"""The one place where a user's bytes become text."""

import json
import logging
from contextlib import suppress
from encodings.aliases import aliases
from typing import NamedTuple

from zwang.core.errors import Fault, UnreadableError

_NOT_TEXT = (
    "This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or state its `charset` in the Content-Type."
)
_MARKS = tuple("\ufeff".encode(encoding) for encoding in ("utf_8", "utf_16_le", "utf_16_be"))
_ANY_BYTE = "latin_1"
# What is truly in one of these is read without its label, and clients put them on whatever they send.
_USUAL = ("ascii", "latin_1", "cp1252", "utf_8", "utf_16", "utf_32")
_CHARSETS = {label: name for alias, name in aliases.items() for label in (alias, name) if name not in _USUAL}

# It warns of every empty file, which our readers name themselves.
logging.getLogger("bs4.dammit").setLevel(logging.ERROR)


class LabelledBytes(bytes):
    """Bytes whose sender has stated their encoding. They may also be a workbook, so they stay bytes."""

    encoding: str


class DecodedText(NamedTuple):
    """The byte order mark, followed by the text in this encoding, is the same bytes again."""

    text: str
    encoding: str
    mark: bytes
    is_sound: bool
    """Else the bytes hold no letters of Windows-1252, or contradict their mark."""


def labelled(content: bytes, charset: str | None) -> bytes:
    """As on the web, a byte order mark goes before the label. One that cannot be true of these bytes says nothing."""
    encoding = _CHARSETS.get((charset or "").lower().replace("-", "_"))
    if encoding and not content.startswith(_MARKS):
        with suppress(LookupError, UnicodeError):
            content.decode(encoding).encode()
            content = LabelledBytes(content)
            content.encoding = encoding
    return content


def decoded(content: bytes) -> DecodedText:
    """The first encoding that fits is taken. Statistical detectors misread short files and tables of numbers."""
    from bs4 import UnicodeDammit

    stated = [content.encoding] if isinstance(content, LabelledBytes) else []
    found = UnicodeDammit(content, stated, user_encodings=[json.detect_encoding(content), "cp1252", _ANY_BYTE])
    encoding = found.original_encoding or _ANY_BYTE
    is_sound = encoding != _ANY_BYTE and found.detector.sniffed_encoding in (None, encoding)
    return DecodedText(found.unicode_markup or "", encoding, content[: len(content) - len(found.markup)], is_sound)


def decode_text(content: bytes) -> str:
    if not (found := decoded(content)).is_sound:
        raise UnreadableError(Fault("", _NOT_TEXT))
    return found.text


def as_stated_in_utf8(content: bytes) -> bytes:
    """For a parser that takes UTF-8 as it is."""
    return decode_text(content).encode() if isinstance(content, LabelledBytes) else content
