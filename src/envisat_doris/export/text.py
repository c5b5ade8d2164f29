"""Tables as CSV and JSON, and headers as plain Python values."""

import csv
import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any, TextIO

import numpy as np

from ..errors import printable
from ..headers import Headers
from ..table import Column, Table
from ..times import to_iso

ROWS_AT_A_TIME = 4096
_FORMULA_STARTS = ("=", "+", "-", "@")


def write_csv(table: Table, file: TextIO, more: Iterable[Table] = ()) -> None:
    """`more` are tables with the same columns, whose rows follow."""
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(table.columns)
    for one in chain([table], more):
        writer.writerows(_rows(one, for_spreadsheet=True))


def write_json(table: Table, file: TextIO, more: Iterable[Table] = ()) -> None:
    """A list of records, one to a line. `more` is as for CSV."""
    names, separator = table.columns, "\n"
    file.write("[")
    for one in chain([table], more):
        for row in _rows(one, for_spreadsheet=False):
            file.write(separator + json.dumps(dict(zip(names, row, strict=True))))
            separator = ",\n"
    file.write("\n]\n")


def plain_values(column: Column, rows: slice) -> list[Any]:
    """Numbers, ISO times, text, and bytes in hexadecimal; None where a value is missing."""
    values = column.values[rows]
    if values.ndim > 1:
        return [record.tobytes().hex() for record in values]
    if values.dtype.kind == "M":
        return to_iso(values, None if column.second_60 is None else column.second_60[rows])
    missing = column._replace(values=values).missing()
    if column.integer_type:
        values = np.where(missing, 0, values).astype(column.integer_type)
    plain: list[Any] = values.tolist()
    for index in np.flatnonzero(missing):
        plain[index] = None
    return plain


def plain_header(header: Mapping[str, Any]) -> dict[str, Any]:
    return {
        key: str(value) if isinstance(value, np.datetime64) else value
        for key, value in header.items()
    }


def plain_headers(headers: Headers) -> dict[str, Any]:
    """What `info --json` prints."""
    return {
        "mph": plain_header(headers.mph),
        "sph": plain_header(headers.sph),
        "dsds": [plain_header(dsd) for dsd in headers.dsds],
    }


def _rows(table: Table, *, for_spreadsheet: bool) -> Iterator[tuple[Any, ...]]:
    for first in range(0, len(table), ROWS_AT_A_TIME):
        cells = []
        for name in table:
            values = plain_values(table.column(name), slice(first, first + ROWS_AT_A_TIME))
            is_text = table[name].dtype.kind in "UO"
            cells.append(list(map(_inert, values)) if is_text and for_spreadsheet else values)
        yield from zip(*cells, strict=True)


def _inert(text: str | None) -> str | None:
    """An apostrophe keeps a spreadsheet from taking the cell for a formula."""
    text = text and printable(text)
    return f"'{text}" if text and text.startswith(_FORMULA_STARTS) else text
