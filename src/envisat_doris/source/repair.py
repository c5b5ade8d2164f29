"""Undoes what editors and transfers do to a text product. The caller checks the sizes."""

from typing import NamedTuple

from .. import limits
from ..errors import DorisError
from ..headers import Headers, has_data, parse_headers
from ..layouts import DSD, HEADERS, MPH, PRODUCT_RECORDS
from .saved_text import (
    Lines,
    mph_value,
    undo_added_blanks,
    undo_encoding,
    undo_line_ends,
    undo_utf8,
)

_PADDING = b" \t\r\n\0\x1a"
_STRIPPED = "stripped trailing blanks"
_TEXT_BYTES = bytes(range(32, 256)) + b"\t\r\n"
_AUXILIARY_SPH = HEADERS["auxiliary_sph"]


class Repaired(NamedTuple):
    data: bytes
    headers: Headers
    undone: list[str]


def repair(data: bytes) -> Repaired:
    """The best reading of a file whose headers do not parse, or whose size is not theirs."""
    text, undone = undo_encoding(data)
    try:
        headers = parse_headers(text)
        is_sound = len(text) == headers.size or not is_text(text, headers)
    except DorisError:
        is_sound = False
    if not is_sound:
        for undo in (undo_line_ends, undo_added_blanks, undo_utf8):
            text, names = undo(text)
            undone += names
        lines = _restore_headers(text)
        headers = _parse(lines.with_rest(), undone + [_STRIPPED] * bool(lines.blanks_added))
        _restore_records(lines, headers, len(text))
        undone += [_STRIPPED] * bool(lines.blanks_added)
        text = lines.with_rest()

    size = headers.size
    # A byte lost or added in the middle also gives such sizes, but moves the last newline.
    needs_newline = _should_end_in_newline(text, headers)
    if len(text) == size - 1 and needs_newline and not text.endswith(b"\n"):
        return Repaired(text + b"\n", headers, [*undone, "a missing last newline"])
    is_padded = len(text) > size >= headers.extent and not text[size:].strip(_PADDING)
    if is_padded and (text[size - 1] == ord("\n") or not needs_newline):
        return Repaired(text[:size], headers, [*undone, "padding at the end"])
    return Repaired(text, headers, undone)


def is_text(data: bytes, headers: Headers) -> bool:
    """Known layouts say; for the others, the content does."""
    if headers.type in PRODUCT_RECORDS:
        return all(layout.is_text for layout in PRODUCT_RECORDS[headers.type])
    return not data.rstrip(_PADDING).translate(None, _TEXT_BYTES)


def _parse(text: bytes, undone: list[str]) -> Headers:
    try:
        return parse_headers(text)
    except DorisError as error:
        if undone:
            error.cause += f" (counted after undoing {', '.join(undone)})"
        raise


def _restore_headers(text: bytes) -> Lines:
    lines = Lines(text)
    lines.copy_layout(MPH)
    sph_size, count = (mph_value(lines.restored, key) or 0 for key in ("sph_size", "num_dsd"))
    has_known_sph = sph_size - count * DSD.size == _AUXILIARY_SPH.size
    if lines.blanks_added and has_known_sph and count <= limits.MAX_DSDS:
        lines.copy_layout(_AUXILIARY_SPH)
        for _ in range(count):
            if lines.at_empty_line:
                lines.copy_line(DSD.size - 1)
            else:
                lines.copy_layout(DSD)
    else:
        lines.copy_bytes(MPH.size + sph_size)
    return lines


def _restore_records(lines: Lines, headers: Headers, size: int) -> None:
    if len(lines.with_rest()) >= headers.size and not lines.blanks_added:
        return
    # Blanks are a small part of any real product; a header cannot order more of them.
    most = 2 * size + limits.MAX_PADDING
    for dsd in sorted(filter(has_data, headers.dsds), key=lambda dsd: dsd["ds_offset"]):
        layout = headers.layout_of(dsd)
        if layout is None or not layout.is_text or len(lines.restored) != dsd["ds_offset"]:
            return
        for _ in range(dsd["num_dsr"] * layout.rows_per_record):
            if lines.at_end or len(lines.restored) > most:
                return
            if layout.newlines:
                lines.copy_layout(layout)
            else:
                lines.copy_line(layout.size - 1, layout)


def _should_end_in_newline(text: bytes, headers: Headers) -> bool:
    """The layout of the last data set says so, or else the end of its first record."""
    last = max(filter(has_data, headers.dsds), key=lambda dsd: dsd["ds_offset"], default=None)
    if last is None or not is_text(text, headers):
        return False
    layout = headers.layout_of(last)
    if layout and layout.row_size - 1 in layout.newlines:
        return True
    first_end = last["ds_offset"] + last["dsr_size"] - 1
    return 0 < last["dsr_size"] < last["ds_size"] and text.startswith(b"\n", first_end)
