"""The bound on the length of a report."""

from collections.abc import Iterable

import msgspec

from zwang.core.errors import Fault, TooLargeError
from zwang.report.pdf.blocks import Block

# typst needs about 500 times as much memory, and a task worker has 2 GiB.
MOST_CONTENT_BYTES = 1_800_000
# A picture takes about a fifth of the memory of as much text.
_PICTURE_SHARE = 0.2


def weight(content_bytes: int, blocks: Iterable[Block]) -> int:
    """What counts against the bound, of content that has these blocks."""
    pictures = sum(len(msgspec.json.encode(block)) for block in blocks if block["kind"] == "picture")
    return round(content_bytes - (1 - _PICTURE_SHARE) * pictures)


def refuse_oversized(content_bytes: int) -> None:
    """A report calls this with a low estimate as soon as it has one, so that it need not be built to be refused."""
    if content_bytes > MOST_CONTENT_BYTES:
        detail = (
            "The report would be longer than the longest that can be set, "
            "which has some 250 pages. Split the request. Identical members are printed once, and so count less."
        )
        raise TooLargeError(Fault("", detail))


def within_bound(tables: Iterable[Block]) -> list[Block]:
    """For a report's longest chapter, which is built first and given up once it alone is too long."""
    blocks, size = [], 0
    for block in tables:
        blocks.append(block)
        refuse_oversized(size := size + len(msgspec.json.encode(block)))
    return blocks
