"""A stream that can be looked into before it is read, and whose failures are DorisErrors."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from .. import limits
from ..errors import DorisError

HEAD_SIZE = 4096  # Holds an MPH even in UTF-16, and the signature of every container.
_CHUNK = 1 << 17
_CHUNK_OF_A_ZIP = 1 << 13  # LZMA there can make 7,000 times as much of one read.


@contextmanager
def unpacking(container: str, label: str) -> Iterator[None]:
    """The standard library's unpackers raise a dozen unrelated exceptions on bad input."""
    try:
        yield
    except DorisError:
        raise
    except Exception as error:
        raise _unpacking_error(container, label, error) from error


def _unpacking_error(container: str, label: str, error: Exception) -> DorisError:
    if container == "file":
        return DorisError(f"cannot be read: {error}", file=label)
    if isinstance(error, EOFError) or "unexpected end of data" in str(error):
        return DorisError(f"the {container} is cut short. Download it again.", file=label)
    if isinstance(error, RuntimeError):  # encryption, or a method that Python lacks
        reason = "it is encrypted" if "password" in str(error) else str(error)
        return DorisError(f"cannot unpack the {container}: {reason}", file=label)
    return DorisError(
        f"the {container} is cut short or corrupt ({error}). Download it again.", file=label
    )


def over_unpacked_limit(label: str) -> DorisError:
    return DorisError(
        f"unpacks to more than the limit of {limits.MAX_UNPACKED // limits.MIB} MiB. "
        "If it is genuine, unpack it yourself.",
        file=label,
    )


class Stream:
    """`head` is read once and kept, since going back in a compressed stream starts it over."""

    def __init__(self, raw: Any, container: str, label: str, *, seeks_fast: bool = False) -> None:
        self.container = container
        self.label = label
        self.seeks_fast = seeks_fast
        self.last_read = b""
        self._raw = raw
        with unpacking(container, label):
            self.head: bytes = raw.read(HEAD_SIZE)
        self._position = 0
        self._raw_position = len(self.head)

    def read(self, size: int = -1) -> bytes:
        # Unpackers ask for whatever length an archive's own header gives them.
        if size > limits.MAX_UNPACKED or (size > limits.MAX_HEADERS and not self.seeks_fast):
            raise DorisError("an entry of the archive claims an absurd size", file=self.label)
        data = self.head[self._position :] if size < 0 else self.head[self._position :][:size]
        self._position += len(data)
        if len(data) != size:
            with unpacking(self.container, self.label):
                self._catch_up()
                rest: bytes = self._raw.read(size - len(data) if size >= 0 else -1)
            self._position = self._raw_position = self._position + len(rest)
            data += rest
        self.last_read = data
        return data

    def copy_to(self, kept: IO[bytes], end: int) -> None:
        """Append the bytes up to offset `end`. On an error, `kept` has all that came before it."""
        if self._position < len(self.head):
            kept.write(self.read(min(end, len(self.head)) - self._position))
        most = _CHUNK_OF_A_ZIP if self.container == "zip archive" else _CHUNK
        with unpacking(self.container, self.label):
            self._catch_up()
            while self._position < end and (
                chunk := self._raw.read1(min(most, end - self._position))
            ):
                self._position = self._raw_position = self._position + kept.write(chunk)

    def _catch_up(self) -> None:
        if self._raw_position != self._position:
            self._raw.seek(self._position)
            self._raw_position = self._position

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if whence == io.SEEK_END:
            with unpacking(self.container, self.label):
                self._raw_position = self._raw.seek(0, io.SEEK_END)
            offset += self._raw_position
        elif whence == io.SEEK_CUR:
            offset += self._position
        if offset < 0:
            raise OSError("an offset points before the start")
        self._position = offset
        return offset

    def tell(self) -> int:
        return self._position

    def seekable(self) -> bool:
        return True
