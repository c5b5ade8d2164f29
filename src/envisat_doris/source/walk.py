"""Goes through files, folders and archives, and yields each file that is no container."""

import io
import itertools
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from .. import limits
from ..errors import DorisError, quoted
from . import containers
from .places import Inputs, Member, Source, archive_or_self, as_sources, files_in, unreadable
from .saved_text import MAGIC, clean_mph, mph_value, why_no_product
from .streams import HEAD_SIZE, Stream, unpacking

_PACKED = r"\.(?:gz|bz2|xz|zip|tar|tgz|Z)"
_NAME_OF_A_PRODUCT = re.compile(
    rf"[A-Z0-9]{{3}}_\w{{3}}_[A-Z0-9]{{2}}[\w-]{{20,}}(?:\.[NE][12])?(?:{_PACKED})*"
    r"|.*\.(?:zip|tar|tgz|N1)"
)
_Routes = Sequence[tuple[Member, ...]]


@dataclass(slots=True)
class Entry:
    """A file met on a walk: a product, or else the reason why it is none.

    A stray is a file that nobody would take for a product, by its content or by its name.
    """

    source: Source
    head: bytes = b""
    error: DorisError | None = None
    is_stray: bool = False
    stream: Stream | None = None  # open until the walk goes on; None for a plain file

    @property
    def mph(self) -> bytes:
        """The start of the file with any editor's changes undone. It is not yet checked."""
        return clean_mph(self.head)

    @property
    def product_name(self) -> str | None:
        name: str | None = None if self.error else mph_value(self.mph, "product")
        return name


def walk(inputs: Inputs, *, recursive: bool = True) -> Iterator[Entry]:
    """Every file in `inputs`, in a fixed order. Only the first few kilobytes of each are read.

    Members of one archive that are asked for in a row are found in one pass through it.
    """
    for _, group in itertools.groupby(as_sources(inputs), key=archive_or_self):
        first, *others = group
        if first.data is None and not first.members and os.path.isdir(first.origin):
            for found in files_in(first.origin, recursive=recursive):
                if isinstance(found, DorisError):
                    yield Entry(Source(found.file or first.origin), error=found)
                else:
                    yield from _walk_file(Source(found), [()])
        else:
            routes = [source.members for source in (first, *others)]
            yield from _walk_file(first._replace(members=()), routes)


def _walk_file(source: Source, routes: _Routes) -> Iterator[Entry]:
    if source.data is not None:
        yield from _Unpacker(routes).run(source, io.BytesIO(source.data))
        return
    try:
        # Most files are plain products, and thousands may be looked into for one answer.
        descriptor = os.open(source.origin, os.O_RDONLY | getattr(os, "O_BINARY", 0))
        try:
            head = os.read(descriptor, HEAD_SIZE)
        finally:
            os.close(descriptor)
        is_plain = head.startswith(MAGIC) and routes == [()]
        file = None if is_plain else open(source.origin, "rb")  # noqa: SIM115
    except (OSError, ValueError) as error:
        yield Entry(source, error=unreadable(source.origin, error))
        return
    if file is None:
        yield Entry(source, head)
    else:
        with file:
            yield from _Unpacker(routes).run(source, file)


class _OverLimitError(DorisError):
    """Ends the walk through a whole file, not just through one of its members."""


class _Unpacker:
    """One pass through one file. `routes` pick members; an empty route takes all below it."""

    def __init__(self, routes: _Routes) -> None:
        self._routes = routes
        self._unreached = set(routes)
        self._members = 0

    def run(self, source: Source, file: Any) -> Iterator[Entry]:
        try:
            stream = Stream(file, "file", source.label, seeks_fast=True)
            yield from self._unpack(source, stream, self._routes, 0, limits.MAX_UNPACKED)
        except DorisError as error:
            yield Entry(source, error=error)
            return
        for route in self._routes:
            if route in self._unreached:
                wanted = source._replace(members=route)
                cause = f"{quoted(source.label)} has no such member"
                yield Entry(wanted, error=DorisError(cause, file=wanted.label))

    def _unpack(
        self, source: Source, stream: Stream, routes: _Routes, layers: int, room: int
    ) -> Iterator[Entry]:
        depth = len(source.members)
        ended = [route for route in routes if len(route) <= depth]
        self._unreached.difference_update(ended)
        compression = containers.compression_of(stream.head)
        archive_format = containers.archive_format_of(stream.head)
        if stream.head.startswith(MAGIC) or not (compression or archive_format):
            if ended:
                yield _leaf(source, stream)
        elif layers == limits.MAX_LAYERS:
            cause = f"packed more deeply than the limit of {limits.MAX_LAYERS} layers"
            raise _OverLimitError(cause, file=source.label)
        elif compression:
            with containers.decompress(compression, stream) as raw:
                inner = Stream(raw, f"{compression} stream", source.label)
                yield from self._unpack(source, inner, routes, layers + 1, room)
        else:
            if archive_format == "zip" and not stream.seeks_fast:
                stream, size = containers.load_for_seeking(stream, room)
                room -= size
            yield from self._members_of(source, stream, ended[:1] or routes, layers + 1, room)

    def _members_of(
        self, archive: Source, stream: Stream, routes: _Routes, layers: int, room: int
    ) -> Iterator[Entry]:
        depth = len(archive.members)
        container = f"{containers.archive_format_of(stream.head)} archive"
        list_items = containers.zip_items if container == "zip archive" else containers.tar_items
        by_position: dict[int | None, list[tuple[Member, ...]]] = {}
        for route in routes:
            position = route[depth].position if len(route) > depth else None
            by_position.setdefault(position, []).append(route)
        by_name = by_position.pop(None, [])
        with closing(list_items(stream)) as items:  # type: ignore[type-var]
            for position, item in enumerate(items):
                self._count_member(archive)
                source = archive._replace(members=(*archive.members, Member(item.name, position)))
                taken = [
                    route
                    for route in by_name + by_position.pop(position, [])
                    if len(route) <= depth or route[depth].name in (item.name, source.file_name)
                ]
                if taken:
                    yield from self._member(source, item, container, taken, layers, room)
                if not (by_name or by_position):
                    return

    def _member(
        self,
        source: Source,
        item: containers.Item,
        container: str,
        routes: _Routes,
        layers: int,
        room: int,
    ) -> Iterator[Entry]:
        try:
            with unpacking(container, source.label):
                raw = item.open()
            with raw:
                stream = Stream(raw, container, source.label, seeks_fast=item.seeks_fast)
                yield from self._unpack(source, stream, routes, layers, room)
        except _OverLimitError:
            raise
        except DorisError as error:
            self._unreached.difference_update(routes)
            yield Entry(source, error=error)

    def _count_member(self, archive: Source) -> None:
        self._members += 1
        if self._members > limits.MAX_MEMBERS:
            cause = f"holds more than the limit of {limits.MAX_MEMBERS:,} files"
            raise _OverLimitError(cause, file=archive.origin)


def _leaf(source: Source, stream: Stream) -> Entry:
    if (cause := why_no_product(stream.head)) is None:
        return Entry(source, stream.head, stream=stream)
    is_stray = not _NAME_OF_A_PRODUCT.fullmatch(source.file_name)
    return Entry(source, stream.head, DorisError(cause, file=source.label), is_stray)
