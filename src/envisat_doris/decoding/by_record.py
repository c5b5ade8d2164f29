"""The plain way through a data set: the generated parser, one record at a time."""

import importlib
from io import BytesIO
from operator import attrgetter
from typing import Any

import numpy as np
from kaitaistruct import KaitaiStream, KaitaiStructError

from ..layouts import BINARY_FORMS, Field, Layout
from ..values import convert
from .rows import Arrays, Rows, empty_arrays, store


def decode_by_record(rows: Rows) -> Arrays:
    layout = rows.layout
    parser = parser_class(layout)
    stream = KaitaiStream(BytesIO(rows.data))
    arrays = empty_arrays(rows)
    fields = [
        (field, attrgetter(field.path), arrays[name]) for name, field in layout.fields.items()
    ]
    for first_row in range(0, len(rows), layout.rows_per_record):
        try:
            record = parser(*layout.arguments, stream)
            for row, parsed in enumerate(_rows_of(layout, record), first_row):
                for field, get, array in fields:
                    store(array, row, _value(field, get(parsed)))
        except (KaitaiStructError, ValueError):
            for row in range(first_row, first_row + layout.rows_per_record):
                rows.convert(row)
            raise rows.error("does not follow its grammar", first_row, None, 0) from None
    return arrays


def parser_class(layout: Layout) -> Any:
    module = importlib.import_module(f"envisat_doris_parsers.{layout.type_name}")
    return getattr(module, "".join(word.capitalize() for word in layout.type_name.split("_")))


def _rows_of(layout: Layout, record: Any) -> list[Any]:
    if layout.row_label is None:
        return [record]
    return [getattr(record, label) for label in layout.row_label["labels"]]


def _value(field: Field, parsed: Any) -> Any:
    if field.form == "bytes":
        return np.frombuffer(b"".join(parsed), np.uint8).reshape(field.repeats, -1)
    return parsed if field.form in BINARY_FORMS else convert(field, parsed)
