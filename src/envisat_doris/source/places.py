"""Says where a file is: on disk, in memory, or inside archives."""

import io
import os
import stat
from collections.abc import Iterable, Iterator
from typing import IO, Any, NamedTuple

from .. import limits
from ..errors import DorisError
from .saved_text import MAGIC, mph_value

MEMBER_SEPARATOR = "::"


class Member(NamedTuple):
    """A step into an archive. The name is only ever compared and shown, never used as a path."""

    name: str
    position: int | None = None  # None where a user picks by name


class Source(NamedTuple):
    """Where a file is. It can be kept, and sent to another process."""

    origin: str  # a path, or what to call `data` in messages
    members: tuple[Member, ...] = ()
    data: bytes | None = None
    is_only_start: bool = False  # `data` is the start of a stream too long to keep

    @property
    def label(self) -> str:
        """How messages name the file, and how a user can ask for it."""
        return MEMBER_SEPARATOR.join([self.origin, *(member.name for member in self.members)])

    @property
    def file_name(self) -> str:
        if self.members:
            return self.members[-1].name.rpartition("/")[2]
        return os.path.basename(self.origin)

    def __repr__(self) -> str:
        return f"Source({self.label!r})"


Input = str | os.PathLike[str] | bytes | bytearray | memoryview | IO[bytes] | Source
Inputs = Input | Iterable[Input]


def as_sources(inputs: Inputs) -> list[Source]:
    """One input, or many."""
    single = (str, os.PathLike, bytes, bytearray, memoryview, Source)
    if isinstance(inputs, Iterable) and not (isinstance(inputs, single) or hasattr(inputs, "read")):
        return [as_source(one) for one in inputs]
    return [as_source(inputs)]


def as_source(given: Any) -> Source:
    if isinstance(given, Source):
        return given
    if isinstance(given, (bytes, bytearray, memoryview)):
        return Source("<bytes>", data=bytes(given))
    if isinstance(given, (str, os.PathLike)):
        return _from_path(os.fsdecode(given))
    if isinstance(given, io.TextIOBase):
        raise TypeError("the file is open as text; open it in binary mode, with 'rb'")
    if hasattr(given, "read"):
        name = getattr(given, "name", None)
        return _from_stream(given, name if isinstance(name, str) and name else "<stream>")
    raise TypeError(f"expected a path, bytes or a binary file, not {type(given).__name__}")


def archive_or_self(source: Source) -> object:
    """A key to group by, so that members of one archive named in a row take one pass."""
    return (source.origin, id(source.data)) if source.members else object()


def _from_path(path: str) -> Source:
    try:
        mode = os.stat(path).st_mode
        if stat.S_ISFIFO(mode) or stat.S_ISCHR(mode) or stat.S_ISSOCK(mode):
            with open(path, "rb") as pipe:
                return _from_stream(pipe, path)
    except (OSError, ValueError):
        parts = path.split(MEMBER_SEPARATOR)
        for split in range(1, len(parts)):
            if os.path.isfile(archive := MEMBER_SEPARATOR.join(parts[:split])):
                return Source(archive, tuple(map(Member, parts[split:])))
    return Source(path)


def _from_stream(stream: IO[bytes], name: str) -> Source:
    """A stream can be read only once, so it is kept in memory. Of a huge product, the start is."""
    kept = io.BytesIO()
    try:
        while chunk := stream.read(limits.MIB):
            kept.write(chunk)
            size = kept.tell()
            if size - len(chunk) <= limits.MAX_HEADERS < size or size > limits.MAX_UNPACKED:
                start = bytes(kept.getbuffer()[: limits.MAX_HEADERS + 1])
                claimed = mph_value(start, "tot_size") if start.startswith(MAGIC) else None
                if (claimed or 0) > limits.MAX_UNPACKED:
                    return Source(name, data=start, is_only_start=True)
            if size > limits.MAX_UNPACKED:
                raise DorisError(too_long_for_a_stream(), file=name)
    except (OSError, EOFError) as error:
        raise DorisError(f"cannot be read: {error}", file=name) from error
    return Source(name, data=kept.getvalue())


def too_long_for_a_stream() -> str:
    return (
        f"over the limit of {limits.MAX_UNPACKED // limits.MIB} MiB for a stream. "
        "Save it to a file, and give the path."
    )


def files_in(folder: str, *, recursive: bool = True) -> Iterator[str | DorisError]:
    """The files below a folder, in a fixed order. Links are followed, to each folder once."""
    seen = set()
    pending = [folder]
    while pending:
        current = pending.pop()
        try:
            status = os.stat(current)
            if (status.st_dev, status.st_ino) in seen:
                continue
            seen.add((status.st_dev, status.st_ino))
            with os.scandir(current) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            yield unreadable(current, error)
            continue
        folders = []
        for entry in entries:
            try:
                if entry.is_dir():
                    folders.append(entry.path)
                # A broken link is handed on, so that opening it says what is wrong.
                elif entry.is_file() or not os.path.exists(entry.path):
                    yield entry.path
            except OSError:
                yield entry.path
        pending += reversed(folders) if recursive else []


def unreadable(path: str, error: Exception) -> DorisError:
    if isinstance(error, FileNotFoundError):
        return DorisError("no such file or folder", file=path)
    return DorisError(f"cannot be read: {getattr(error, 'strerror', None) or error}", file=path)
