"""Decodes a data set in spite of its faults, and lists them all."""

from ..decoding import decode
from ..decoding.rows import Rows
from ..errors import DorisError
from ..framing import dsd_fault
from ..headers import Header, has_data
from ..product import Product
from ..table import Table
from ..values import field_faults
from .findings import ERROR, Finding, finding

BLANK = ord(" ")
MOST_BAD_TIMES = 100  # Each costs a decoding of the whole data set.


def decode_leniently(product: Product, dsd: Header) -> tuple[Table | None, list[Finding]]:
    """The whole records, with each faulty field missing; None if they cannot be decoded."""
    content, layout = product._content, product.headers.layout_of(dsd)
    if layout is None or content.is_ruined or dsd_fault(content, dsd):
        return None, []
    data = content.read(dsd["ds_offset"], dsd["ds_size"]) if has_data(dsd) else b""
    whole = bytearray(data[: len(data) - len(data) % layout.size])
    rows = Rows(layout, memoryview(whole), dsd["ds_offset"], product.source)
    faults: list[DorisError] = []
    table = None
    for attempt in range(MOST_BAD_TIMES):
        try:
            table = Table(layout.table, decode(rows), product.headers)
            break
        except DorisError as error:
            if attempt == 0 and (faults := _blank_bad_fields(rows)):
                continue
            faults.append(error)
            if not (layout.is_text and error.field and error.record):
                break
            rows.matrix[error.record - 1, layout.fields[error.field].span] = BLANK
    return table, [finding(ERROR, fault) for fault in faults]


def _blank_bad_fields(rows: Rows) -> list[DorisError]:
    errors = []
    for row, record in enumerate(rows.matrix):
        faults = field_faults(rows.layout, record.tobytes())
        # Where separators are out of place, the record's other faults only follow from that.
        is_out_of_step = any(fault.field is None for fault in faults)
        for fault in faults[:1] if is_out_of_step else faults:
            errors.append(rows.error(fault.cause, row, fault.field, fault.offset))
        if is_out_of_step:
            record[:] = BLANK
            for offset, text, _ in rows.layout.literals:
                record[offset : offset + len(text)] = list(text)
        for fault in faults:
            if fault.field:
                record[rows.layout.fields[fault.field].span] = BLANK
    return errors
