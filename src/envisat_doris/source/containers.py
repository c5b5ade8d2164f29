"""Recognises gzip, bzip2, xz, zip and tar by their content, and opens what is inside."""

import io
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from .. import limits
from ..errors import DorisError
from .streams import Stream, over_unpacked_limit, unpacking

_COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZh": "bzip2", b"\xfd7zXZ\0": "xz"}
_ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_TAR_SIGNATURE_OFFSET = 257


class Item(NamedTuple):
    """A file in an archive."""

    name: str
    open: Callable[[], Any]
    seeks_fast: bool = False


def compression_of(head: bytes) -> str | None:
    return next((name for magic, name in _COMPRESSIONS.items() if head.startswith(magic)), None)


def archive_format_of(head: bytes) -> str | None:
    if head.startswith(_ZIP_SIGNATURES):
        return "zip"
    return "tar" if head.startswith(b"ustar", _TAR_SIGNATURE_OFFSET) else None


def decompress(compression: str, stream: Any) -> Any:
    if compression == "gzip":
        import gzip

        return gzip.GzipFile(fileobj=stream, mode="rb")
    if compression == "bzip2":
        import bz2

        return bz2.BZ2File(stream)
    import lzma

    return lzma.LZMAFile(stream)


def load_for_seeking(stream: Stream, room: int) -> tuple[Stream, int]:
    """A zip's list of members is at its end, so a packed zip has to be held in memory."""
    kept = io.BytesIO()
    stream.copy_to(kept, room + 1)
    if (size := kept.tell()) > room:
        raise over_unpacked_limit(stream.label)
    kept.seek(0)
    return Stream(kept, stream.container, stream.label, seeks_fast=True), size


def zip_items(stream: Any) -> Iterator[Item]:
    import zipfile

    with unpacking("zip archive", stream.label):
        try:
            archive = zipfile.ZipFile(stream)
        except zipfile.BadZipFile as error:
            if "not a zip file" in str(error):
                raise EOFError from error
            raise
    with archive:
        for info in archive.infolist():
            if not info.filename.endswith("/"):
                yield Item(info.filename, partial(_open_zip_member, archive, info))


def _open_zip_member(archive: Any, info: Any) -> Any:
    import zipfile

    # zipfile puts no bound on what bzip2 makes of one read. Taken as stored, the member is a
    # bzip2 stream like any other, with checksums of its own.
    if info.compress_type == zipfile.ZIP_BZIP2:
        info.compress_type, info.file_size, info.CRC = zipfile.ZIP_STORED, info.compress_size, None
    return archive.open(info)


def tar_items(stream: Any) -> Iterator[Item]:
    import tarfile

    with unpacking("tar archive", stream.label), tarfile.open(fileobj=stream, mode="r:") as archive:
        while info := archive.next():
            if info.isreg():
                fast = stream.seeks_fast and not info.issparse()
                yield Item(info.name, partial(archive.extractfile, info), fast)
            if info.size > limits.MAX_UNPACKED and not stream.seeks_fast:
                raise over_unpacked_limit(stream.label)
        # tarfile takes a cut or garbled header for the end of the archive.
        if stream.last_read != bytes(tarfile.BLOCKSIZE):
            raise DorisError(
                "the tar archive is cut short or corrupt. Download it again.", file=stream.label
            )
        # A compressed stream checks its checksum only at its very end.
        stream.read(limits.MAX_PADDING)
