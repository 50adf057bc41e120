"""The one place where a user's bytes become text."""

from collections.abc import Sequence
from contextlib import suppress
from encodings.aliases import aliases
from typing import NamedTuple

from zwang.core.errors import Fault, UnreadableError

# With a longer list, or a higher threshold than its own, the library misreads short files.
ENCODINGS = ("utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252")
UNCLEAR = "This is not text, or its encoding is unclear. Save it as UTF-8, or state its `charset` in the Content-Type."
_CHARSETS = aliases | {name: name for name in aliases.values()}
_MARK = "\ufeff"
_MARKS = tuple(_MARK.encode(encoding) for encoding in ("utf_8", "utf_16_le", "utf_16_be"))


class LabelledBytes(bytes):
    """Bytes whose sender has stated their encoding. They may also be a workbook, so they stay bytes."""

    encoding: str


class DecodedText(NamedTuple):
    text: str
    """With its byte order mark, if it has one."""
    encoding: str
    """It turns the text into the same bytes again."""


def labelled(content: bytes, charset: str | None) -> bytes:
    """As on the web, a byte order mark goes before the label, and ISO-8859-1 means Windows-1252.

    Clients put labels such as `binary` on anything, so one that cannot be true of these bytes says nothing.
    """
    encoding = _CHARSETS.get((charset or "").lower().replace("-", "_"))
    if encoding and not content.startswith(_MARKS):
        encoding = "cp1252" if encoding == "latin_1" else encoding
        with suppress(LookupError, UnicodeError):
            content.decode(encoding).encode()
            content = LabelledBytes(content)
            content.encoding = encoding
    return content


def decoded(content: bytes, encodings: Sequence[str] = ENCODINGS) -> DecodedText:
    encoding = content.encoding if isinstance(content, LabelledBytes) else _likeliest(content, encodings)
    if encoding == "utf_16":  # this codec would drop the mark, and write the machine's own order of bytes
        encoding = "utf_16_be" if content.startswith(_MARK.encode("utf_16_be")) else "utf_16_le"
    return DecodedText(content.decode(encoding), encoding)


def decode_text(content: bytes) -> str:
    return decoded(content).text.removeprefix(_MARK)


def as_stated_in_utf8(content: bytes) -> bytes:
    """For a parser that takes UTF-8 as it is."""
    return decode_text(content).encode() if isinstance(content, LabelledBytes) else content


def _likeliest(content: bytes, encodings: Sequence[str]) -> str:
    # UTF-8 is not left to the library, which takes a name such as `ΔT≤20 °C` for Windows-1252 and so changes the hash.
    with suppress(UnicodeDecodeError):
        if "\0" not in content.decode()[:2]:  # else it is UTF-16
            return "utf_8"
    from charset_normalizer import from_bytes

    # Every byte must decode, but only the start must look like text: loggers pad the end of a file.
    match = from_bytes(content, cp_isolation=list(encodings), steps=1).best()
    if match is None:
        raise UnreadableError(Fault("", UNCLEAR))
    return match.encoding
