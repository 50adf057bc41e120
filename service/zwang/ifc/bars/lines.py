"""The text of an IFC4 file (ISO 10303-21). A new model of bars is so regular that it needs no toolkit."""

import re
from base64 import b64encode
from collections.abc import Iterable
from hashlib import sha256

from zwang.core.version import VERSION

_GUID_DIGITS = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
    b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$",
)
_LONGEST_LABEL = 255
# A file must have a date, and the same request must give the same bytes.
_HEADER = f"""\
ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
FILE_NAME('bars.ifc','2000-01-01T00:00:00',(''),(''),'zwang {VERSION}','zwang {VERSION}','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;"""


def quoted(text: str) -> str:
    plain = text.replace("\\", "\\\\").replace("'", "''")
    return "'" + re.sub(r"[^ -~]+", _encoded, plain) + "'"


def _encoded(match: re.Match[str]) -> str:
    kind, codec = ("X2", "utf-16-be") if max(match[0]) <= "\uffff" else ("X4", "utf-32-be")
    return f"\\{kind}\\{match[0].encode(codec, 'replace').hex().upper()}\\X0\\"


def label(text: str) -> str:
    return quoted(text[:_LONGEST_LABEL])


def real(value: float) -> str:
    return f"{value:.12f}".rstrip("0") if abs(value) < 1 else f"{value:.6f}".rstrip("0")


def listed(values: Iterable[str]) -> str:
    return f"({','.join(values)})"


class StepLines:
    """Each method returns the reference to its entity."""

    def __init__(self, seed: str) -> None:
        self._seed = seed
        self._lines = [_HEADER]
        self._shared: dict[str, str] = {}

    def add(self, entity: str) -> str:
        reference = f"#{len(self._lines)}"
        self._lines.append(f"{reference}={entity};")
        return reference

    def shared(self, entity: str) -> str:
        """Written once, however often it is asked for."""
        return self._shared.get(entity) or self._shared.setdefault(entity, self.add(entity))

    def rooted(self, kind: str, name: str | None, rest: str) -> str:
        """With a GlobalId, no owner history and no description."""
        digest = sha256(f"{self._seed} {len(self._lines)}".encode()).digest()[:16]
        guid = b64encode(b"\0\0" + digest)[2:].translate(_GUID_DIGITS).decode()
        return self.add(f"{kind}('{guid}',$,{label(name) if name else '$'},$,{rest})")

    def encoded(self) -> bytes:
        return "\n".join([*self._lines, "ENDSEC;", "END-ISO-10303-21;", ""]).encode("ascii")
