"""Recognises a product by its first bytes, through whatever an editor or a transfer did to it."""

import codecs
import re
from typing import Any

from ..errors import quoted
from ..layouts import MPH, Layout
from ..values import convert

MAGIC = MPH.literals[0].text

_OTHER_FORMATS = {
    b"\x1f\x9d": "a Unix .Z file, which is not read here. Unpack it with `gzip -d`.",
    b"7z\xbc\xaf": "a 7z archive, which is not read here. Unpack it first.",
    b"Rar!": "a RAR archive, which is not read here. Unpack it first.",
    b"\x28\xb5\x2f\xfd": "a Zstandard file, which is not read here. Unpack it with `zstd -d`.",
    b"version https://git-lfs": "a Git LFS pointer, not the product. Run `git lfs pull`.",
}
_BLANKS_AFTER_FIRST_LINE = re.compile(rb'.*"([ \t]+)\n')
_HTML = re.compile(rb"<(?:!doctype\s+html|html|head|body|script|meta|title)\b", re.IGNORECASE)


def undo_encoding(data: bytes) -> tuple[bytes, list[str]]:
    """One byte to a character, and what had to be undone for that."""
    for encoding, mark in (("utf-16-le", codecs.BOM_UTF16_LE), ("utf-16-be", codecs.BOM_UTF16_BE)):
        if data.startswith((mark, MAGIC[:2].decode().encode(encoding))):
            # The last byte of a cut file may be half a character.
            text = data[: len(data) & ~1].decode(encoding, "replace").lstrip("\ufeff")
            return text.encode("latin-1", "replace"), ["UTF-16"]
    if data.startswith(codecs.BOM_UTF8):
        return re.sub(b"^(?:%s)+" % codecs.BOM_UTF8, b"", data), ["a byte-order mark"]
    return data, []


def undo_utf8(data: bytes) -> tuple[bytes, list[str]]:
    """A stray accented letter takes more room once an editor has saved it as UTF-8."""
    try:
        if not data.isascii():
            return data.decode("utf-8").encode("latin-1", "replace"), ["UTF-8"]
    except UnicodeDecodeError:
        pass
    return data, []


def undo_line_ends(data: bytes) -> tuple[bytes, list[str]]:
    if b"\r" not in data:
        return data, []
    name = "CRLF line ends" if b"\r\n" in data else "CR line ends"
    # Twice converted files have CR CR LF.
    return data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n"), [name]


def undo_added_blanks(data: bytes) -> tuple[bytes, list[str]]:
    """The first line ends in a quote, so it shows what was put after every line."""
    if added := _BLANKS_AFTER_FIRST_LINE.match(data):
        trimmed = data.removesuffix(added[1]).replace(added[1] + b"\n", b"\n")
        return trimmed, ["blanks added to each line"]
    return data, []


class Lines:
    """Copies a text line by line, giving each line back the blanks that its layout ends in."""

    def __init__(self, text: bytes) -> None:
        self.restored = bytearray()
        self.blanks_added = 0
        self._text = text
        self._position = 0

    @property
    def at_end(self) -> bool:
        return self._position >= len(self._text)

    @property
    def at_empty_line(self) -> bool:
        return self._text.startswith(b"\n", self._position)

    def copy_layout(self, layout: Layout) -> None:
        start = 0
        for newline in layout.newlines:
            self.copy_line(newline - start, layout, start)
            start = newline + 1

    def copy_line(self, width: int, layout: Layout | None = None, start: int = 0) -> None:
        end = self._text.find(b"\n", self._position)
        line = self._text[self._position : end if end >= 0 else None]
        self._position += len(line) + 1
        # A last line with no newline may be cut, unless other lines show that blanks were lost.
        is_whole = end >= 0 or (line and self.blanks_added)
        if len(line) < width and is_whole and _may_end(line, layout, start, width):
            self.blanks_added += width - len(line)
            line = line.ljust(width)
        self.restored += line + b"\n" if end >= 0 else line

    def copy_bytes(self, end: int) -> None:
        """Copy as it is all up to offset `end` of the result."""
        size = max(0, end - len(self.restored))
        self.restored += self._text[self._position : self._position + size]
        self._position += size

    def with_rest(self) -> bytes:
        return bytes(self.restored) + self._text[self._position :]


def _may_end(line: bytes, layout: Layout | None, start: int, width: int) -> bool:
    """A line that stops inside a number has lost a character, not a blank."""
    if not line or layout is None:
        return not line
    end = start + len(line)
    fields = [field for field in layout.fields.values() if start <= field.offset < start + width]
    inside_number = any(f.form != "text" and f.offset < end < f.span.stop for f in fields)
    return bool(fields) and not inside_number and not line.endswith(b" ")


def clean_mph(head: bytes) -> bytes:
    """The MPH at the start of `head`, as its producer wrote it, as far as that can be told."""
    if head.startswith(b"\n", MPH.newlines[-1]) and head.startswith(b"\n", MPH.newlines[-2]):
        return head[: MPH.size]
    lines = Lines(undo_added_blanks(undo_line_ends(undo_encoding(head)[0])[0])[0])
    lines.copy_layout(MPH)
    mph = bytes(lines.restored)
    return undo_utf8(mph)[0] if len(mph) > MPH.size else mph


def mph_value(mph: bytes | bytearray, name: str) -> Any:
    """One value from an MPH that may be cut or garbled elsewhere; None if it cannot be read."""
    field = MPH.fields[name]
    try:
        if len(mph) >= field.span.stop:
            return convert(field, mph[field.span].decode("latin-1"))
    except ValueError:
        pass
    return None


def why_no_product(head: bytes) -> str | None:
    """None if `head` is the start of a product."""
    if not head:
        return "the file is empty. Download it again."
    text = undo_encoding(head)[0]
    if text.startswith(MAGIC) or (text and MAGIC.startswith(text)):
        return None
    for magic, what in _OTHER_FORMATS.items():
        if head.startswith(magic):
            return f"this is {what}"
    if text.lstrip().startswith(b"<") and _HTML.search(text):
        return (
            "this is an HTML page, not a product: a login or error page was probably saved in "
            "place of the download. Log in, and download it again."
        )
    if (offset := text.find(b"\n" + MAGIC)) >= 0:
        return f"not a product as it stands: {offset + 1:,} bytes were put before its first line"
    found = quoted(text[:24].decode("latin-1"))
    return f"not an ENVISAT product: it begins with {found}, not with {MAGIC.decode()}"
