"""Errors and warnings, and the rule that text from a file stays text in them."""

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class DorisError(Exception):
    """Bad or missing data. The message names the file, the place and the cause.

    The parts are attributes too; each but `cause` may be None. Records count from 1, and the
    offset counts bytes from 0.
    """

    def __init__(
        self,
        cause: str,
        *,
        file: str | None = None,
        dataset: str | None = None,
        record: int | None = None,
        field: str | None = None,
        offset: int | None = None,
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.dataset = dataset
        self.record = record
        self.field = field
        self.offset = offset

    def __str__(self) -> str:
        record = f"record {self.record}" if self.record else None
        place = " ".join(filter(None, [self.dataset, record]))
        place = ", ".join(filter(None, [place, self.field and f"field {self.field}"]))
        if self.offset is not None:
            place = f"{place} (byte {self.offset:,})" if place else f"byte {self.offset:,}"
        cause = "\n".join(map(printable, self.cause.split("\n")))
        return ": ".join([*(printable(part) for part in (self.file, place) if part), cause])


class NoSuchNameError(DorisError, KeyError):
    """A product has no such data set or reference, or a table no such column."""


class DorisWarning(UserWarning):
    """A result was given, but there is something to know about it."""


_collected: ContextVar[list[DorisError] | None] = ContextVar("collected", default=None)


def warn(cause: str, *, file: str | None = None, dataset: str | None = None) -> None:
    """Issue a `DorisWarning` at the caller's own line, unless warnings are being collected."""
    note = DorisError(cause, file=file, dataset=dataset)
    if (collected := _collected.get()) is not None:
        collected.append(note)
        return
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_code.co_filename.startswith(os.path.dirname(__file__) + os.sep):
        frame, level = frame.f_back, level + 1
    warnings.warn(str(note), DorisWarning, stacklevel=level)


@contextmanager
def collect_warnings() -> Iterator[list[DorisError]]:
    """Gather warnings instead of issuing them. Unlike `catch_warnings`, this is thread-safe."""
    collected: list[DorisError] = []
    token = _collected.set(collected)
    try:
        yield collected
    finally:
        _collected.reset(token)


def printable(text: str) -> str:
    """`text` with every control character spelt out, so that no terminal acts on it."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quoted(text: str) -> str:
    """Text from a file, as it is shown in a message."""
    mark = "'" if '"' in text else '"'
    return mark + printable(text) + mark


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
