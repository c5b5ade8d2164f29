"""Loads a product's bytes: all of them, or of a large one only what is asked for."""

import io
import os
from contextlib import suppress
from dataclasses import dataclass, field

from .. import limits
from ..errors import DorisError
from ..headers import Headers, parse_headers
from ..layouts import PRODUCT_RECORDS
from .places import Source, too_long_for_a_stream, unreadable
from .repair import is_text, repair
from .streams import Stream, over_unpacked_limit
from .walk import Entry, walk

# UTF-16 doubles a text, and CRLF adds a little to that.
_MOST_GROWTH_BY_SAVING = 3


@dataclass
class Content:
    """A product's headers, and a way to its bytes."""

    source: Source
    headers: Headers
    data: bytes  # the whole product, or the start of a large one
    size: int | None  # None where finding out would mean unpacking a large product
    undone: list[str] = field(default_factory=list)
    is_ruined: bool = False  # its binary data went through a conversion meant for text
    stream_error: DorisError | None = None  # why `data` stops early

    def read(self, offset: int, size: int) -> bytes | memoryview:
        """Fewer bytes than `size` where the file ends before."""
        if offset + size <= len(self.data) or len(self.data) == self.size:
            return memoryview(self.data)[offset : offset + size]
        if self.source.is_only_start:
            raise DorisError(too_long_for_a_stream(), file=self.source.label)
        if self.size is None and offset + size > limits.MAX_UNPACKED:
            raise over_unpacked_limit(self.source.label)
        for entry in walk(self.source):
            if entry.error:
                raise entry.error
            if not self.data.startswith(entry.head):
                break
            return _read_range(entry, offset, size)
        raise DorisError("changed after its headers were read", file=self.source.label)


def load(entry: Entry, *, partial: bool = False) -> Content:
    """The content of the file that a walk has just reached."""
    if entry.error:
        raise entry.error
    try:
        return _load(entry, partial)
    except DorisError as error:
        error.file = error.file or entry.source.label
        raise


def _load(entry: Entry, partial: bool) -> Content:
    source = entry.source
    data, stream_error = _read_start(entry, limits.MAX_HEADERS + 1, partial)
    if len(data) <= limits.MAX_HEADERS:
        return _interpret(source, data, stream_error)

    start = _interpret(source, data, None, is_whole=False)
    claimed = max(start.headers.size, start.headers.extent)
    start.size = _size_if_known(entry)
    is_large = claimed > limits.MAX_UNPACKED or start.headers.type not in PRODUCT_RECORDS
    was_resaved = not data.startswith(start.data[: start.headers.end])
    if start.is_ruined or source.is_only_start or (is_large and not was_resaved):
        return start
    if claimed > limits.MAX_UNPACKED:
        raise DorisError("is too large to repair: it has " + ", ".join(start.undone))

    most = claimed * (_MOST_GROWTH_BY_SAVING if was_resaved else 1) + limits.MAX_PADDING
    most = min(most, limits.MAX_UNPACKED)
    if (start.size or 0) <= most:
        data, stream_error = _read_start(entry, most + 1, partial)
        if len(data) <= most:
            return _interpret(source, data, stream_error)
    if most == limits.MAX_UNPACKED and start.size is None:
        raise over_unpacked_limit(source.label)
    raise DorisError(f"goes on far beyond the {claimed:,} bytes that its header gives")


def _interpret(
    source: Source, data: bytes, stream_error: DorisError | None, *, is_whole: bool = True
) -> Content:
    with suppress(DorisError):
        headers = parse_headers(data)
        if headers.size == len(data) or not is_whole:
            return Content(source, headers, data, len(data), stream_error=stream_error)
    mended, headers, undone = repair(data)
    headers_changed = not data.startswith(mended[: headers.end])
    is_ruined = headers_changed and not is_text(mended, headers)
    return Content(source, headers, mended, len(mended), undone, is_ruined, stream_error)


def _size_if_known(entry: Entry) -> int | None:
    if entry.stream is None:
        return os.path.getsize(entry.source.origin)
    if entry.stream.seeks_fast and not entry.source.is_only_start:
        return entry.stream.seek(0, io.SEEK_END)
    return None


def _read_start(entry: Entry, size: int, partial: bool) -> tuple[bytes, DorisError | None]:
    """Up to `size` bytes. With `partial`, a cut stream gives what it has, and its error."""
    if entry.stream is None:
        return _read_range(entry, 0, size), None
    kept = io.BytesIO()
    try:
        entry.stream.seek(0)
        entry.stream.copy_to(kept, size)
    except DorisError as error:
        if not (partial and isinstance(error.__cause__, EOFError)):
            raise
        return kept.getvalue(), error
    return kept.getvalue(), None


def _read_range(entry: Entry, offset: int, size: int) -> bytes:
    stream: Stream | None = entry.stream
    if stream is not None:
        kept = io.BytesIO()
        stream.seek(offset)
        stream.copy_to(kept, offset + size)
        return kept.getvalue()
    try:
        with open(entry.source.origin, "rb") as file:
            file.seek(offset)
            return file.read(max(0, min(size, os.fstat(file.fileno()).st_size - offset)))
    except OSError as error:
        raise unreadable(entry.source.origin, error) from error
