"""Damages a sound file as a bad transfer or a faulty exporter would, the same way in every run."""

from io import BytesIO
from random import Random
from zipfile import ZIP_DEFLATED, ZipFile


def damaged(content, seed):
    random, spoilt = Random(seed), bytearray(content)
    # An archive has its directory at the end.
    at = random.randrange(len(content)) if seed % 2 else max(len(content) - random.randrange(1, 600), 0)
    match random.randrange(4):
        case 0:
            del spoilt[at:]
        case 1:
            del spoilt[at : at + random.randrange(1, 40)]
        case 2:
            spoilt[at : at + 4] = random.randbytes(4)
        case _:
            spoilt[at] ^= 1 << random.randrange(8)
    return bytes(spoilt)


def damaged_inside(archive, seed):
    """The archive itself is sound, so no checksum gives the damage away."""
    packed = BytesIO()
    with ZipFile(BytesIO(archive)) as old, ZipFile(packed, "w", ZIP_DEFLATED) as new:
        chosen = Random(seed).choice(old.namelist())
        for name in old.namelist():
            new.writestr(name, damaged(old.read(name), seed) if name == chosen else old.read(name))
    return packed.getvalue()
