"""A damaged archive or workbook is the sender's fault, whatever its library raises."""

from collections.abc import Iterator
from contextlib import contextmanager

from zwang.core.errors import InputError


@contextmanager
def refusing_damage(refusal: InputError) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except BaseException as error:
        # A panic in a library written in Rust is no Exception, and its class cannot be imported.
        if isinstance(error, Exception) or type(error).__name__ == "PanicException":
            raise refusal from None
        raise
