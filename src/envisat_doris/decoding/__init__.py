"""Turns the bytes of a data set into a Table, by one of two ways that give the same result."""

from collections.abc import Callable

import numpy as np

from ..errors import warn
from ..layouts import Field
from ..table import Column
from ..values import UTC_PARTS
from .by_column import decode_by_column
from .by_record import decode_by_record
from .derived_times import derive_time
from .rows import Arrays, Rows

# Below this, the fixed cost of the NumPy calls exceeds that of the generated parser.
FEW_RECORDS = 8


def decode(rows: Rows, way: Callable[[Rows], Arrays] | None = None) -> dict[str, Column]:
    """The columns of a data set, in the layout's order."""
    layout = rows.layout
    way = way or (decode_by_record if rows.record_count < FEW_RECORDS else decode_by_column)
    arrays = way(rows)
    columns = {name: _column(field, arrays, rows) for name, field in layout.fields.items()}
    for time in sorted(layout.times, key=lambda time: not set(time.sources) <= set(layout.fields)):
        columns[time.name] = derive_time(time, columns, rows)
    if label := layout.row_label:
        labels = np.tile(label["labels"], rows.record_count)
        columns[label["name"]] = Column(labels, doc=label["doc"])
    return {name: columns[name] for name in layout.columns}


def _column(field: Field, arrays: Arrays, rows: Rows) -> Column:
    values, integer_type, second_60 = arrays[field.name], None, None
    if field.absent_text and rows.equal(field.offset, field.absent_text.encode()).any():
        warn(field.absent_warning, file=rows.file, dataset=rows.layout.table)
    if field.form == "integer" and not field.divisor:
        integer_type = "int32" if 10**field.width < 2**31 else "int64"
    elif field.form == "utc":
        second_60 = rows.equal(field.offset + UTC_PARTS["s"].start, b"60")
    elif field.form in ("signed", "unsigned") and field.divisor:
        values = values / field.divisor
    if second_60 is not None and not second_60.any():
        second_60 = None
    return Column(values, field.unit, field.doc, field.codes, integer_type, second_60)
