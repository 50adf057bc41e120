"""API keys: where they come from, and whether a request has one."""

import re
from collections.abc import Iterable
from hashlib import sha256
from hmac import compare_digest
from pathlib import Path
from time import monotonic

from zwang.api.monitoring.logs import log
from zwang.api.settings import Settings, SettingsError

REREAD_SECONDS = 5.0
ADVISED_LENGTH = 16

_KEY = re.compile(r"[A-Za-z0-9._~+/=:@!$%&*?^|-]+")


class Keys:
    """The keys in force. The file is read again every few seconds, so that a rotation needs no restart."""

    def __init__(self, settings: Settings) -> None:
        self.required = settings.api_keys is not None or settings.api_keys_file is not None
        self._settings = settings
        self._digests = self._read()
        self._read_at = monotonic()

    def accept(self, offered: Iterable[bytes]) -> bool:
        if self._settings.api_keys_file and monotonic() - self._read_at >= REREAD_SECONDS:
            self._reread()
        # Digests are of one length, and every pair is compared, so the time taken says nothing about a key.
        digests = [sha256(key).digest() for key in offered]
        return sum(compare_digest(digest, known) for digest in digests for known in self._digests) > 0

    def _read(self) -> set[bytes]:
        return {sha256(key.encode()).digest() for key in read_keys(self._settings)}

    def _reread(self) -> None:
        self._read_at = monotonic()
        try:
            digests = self._read()
        except SettingsError as error:
            log.error("keys not reloaded", reason=str(error))
            return
        if digests != self._digests:
            self._digests = digests
            log.info("keys reloaded", keys=len(digests))


def read_keys(settings: Settings) -> list[str]:
    keys = []
    if settings.api_keys is not None:
        keys += _parse(settings.api_keys, "ZWANG_API_KEYS")
    if settings.api_keys_file is not None:
        source = f"ZWANG_API_KEYS_FILE ({settings.api_keys_file!r})"
        try:
            # A key is ASCII, so what is not UTF-8 is either in a comment or refused below.
            keys += _parse(Path(settings.api_keys_file).read_text(encoding="utf-8-sig", errors="replace"), source)
        except OSError as error:
            raise SettingsError(f"{source} cannot be read: {error.strerror}.") from None
    return keys


def offered_keys(headers: Iterable[tuple[bytes, bytes]]) -> list[bytes]:
    offered = []
    for name, value in headers:
        if name == b"x-api-key":
            offered.append(value)
        elif name == b"authorization" and value[:7].lower() == b"bearer ":
            offered.append(value[7:].strip())
    return offered


def _parse(text: str, source: str) -> list[str]:
    keys = []
    for number, line in enumerate(text.splitlines(), start=1):
        # Spaces do not separate keys: each word of a stray sentence would become one.
        for key in filter(None, map(str.strip, re.sub(r"(^|\s)#.*", "", line).split(","))):
            if not _KEY.fullmatch(key):
                raise SettingsError(
                    f"{source}, line {number}: a key may hold only ASCII letters, digits and . _ ~ + / = : @ ! $ % & * "
                    "? ^ | -, with no quotes or spaces. Separate keys by commas or line ends, and save a file as UTF-8."
                )
            keys.append(key)
    if not keys:
        raise SettingsError(f"{source} is set, but holds no key. Add one, or unset it to run without keys.")
    return keys
