"""Tables as Arrow tables and Parquet files.

Arrays are made from buffers, since `pyarrow.array` imports pandas wherever that is installed:
a third of a second in each process.
"""

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

from ..table import Column, Table
from ..times import Mask
from .metadata import second_60_rows, table_metadata


def to_arrow(table: Table) -> pa.Table:
    columns = {name: table.column(name) for name in table}
    arrays = [to_array(column) for column in columns.values()]
    fields = [
        pa.field(name, array.type, metadata=_field_metadata(column))
        for (name, column), array in zip(columns.items(), arrays, strict=True)
    ]
    nullable = [name for name, column in columns.items() if column.integer_type]
    metadata = table_metadata(table) | {"pandas": pandas_metadata(pa.schema(fields), nullable)}
    return pa.Table.from_arrays(arrays, schema=pa.schema(fields, _as_text(metadata)))


def write_parquet(table: Table, path: str) -> None:
    write_arrow(to_arrow(table), path)


def write_arrow(table: pa.Table, path: str) -> None:
    # Measurements and times seldom repeat, and trying a dictionary on them doubles the time.
    repetitive = [
        field.name
        for field in table.schema
        if pa.types.is_integer(field.type) or pa.types.is_string(field.type)
    ]
    times = [field.name for field in table.schema if pa.types.is_timestamp(field.type)]
    encodings = dict.fromkeys(times, "DELTA_BINARY_PACKED")
    # Given a name, pyarrow would take some for addresses, and refuse those that are not UTF-8.
    with open(path, "wb") as file:
        pq.write_table(table, file, use_dictionary=repetitive, column_encoding=encodings)


def pandas_metadata(schema: pa.Schema, nullable_integers: list[str]) -> dict[str, Any]:
    """Without this, pandas reads an integer column as floats if it has a null, and else not."""
    columns = [
        {
            "name": name,
            "field_name": name,
            "pandas_type": str(schema.field(name).type),
            "numpy_type": str(schema.field(name).type).capitalize(),
            "metadata": None,
        }
        for name in nullable_integers
    ]
    return {"index_columns": [], "column_indexes": [], "columns": columns}


def to_array(column: Column) -> pa.Array:
    values, missing = column.values, column.missing()
    if values.ndim > 1:
        width = max(1, math.prod(values.shape[1:]))
        return _from_buffers(pa.binary(width), np.zeros(len(values), bool), values)
    if values.dtype.kind in "UO":
        return _text_array(values, missing)
    if values.dtype.kind == "b":
        return _from_buffers(pa.bool_(), missing, np.packbits(values, bitorder="little"))
    if column.integer_type:
        values = np.where(missing, 0, values).astype(column.integer_type)
    return _from_buffers(pa.from_numpy_dtype(values.dtype), missing, values)


def _text_array(values: NDArray[Any], missing: Mask) -> pa.Array:
    if values.dtype.kind == "U":
        points = np.ascontiguousarray(values).view(np.uint32).reshape(-1, values.itemsize // 4)
        if points.max(initial=0) < 128:
            lengths = np.strings.str_len(values)
            text = points.astype(np.uint8)[np.arange(points.shape[1]) < lengths[:, None]]
            offsets = np.append(0, lengths.cumsum()).astype(np.int32)
            return _from_buffers(pa.string(), missing, offsets, text)
    return pa.array(values.tolist(), pa.string(), mask=missing)


def _from_buffers(kind: pa.DataType, missing: Mask, *parts: NDArray[Any]) -> pa.Array:
    validity = pa.py_buffer(np.packbits(~missing, bitorder="little")) if missing.any() else None
    buffers = [pa.py_buffer(part.ravel().view(np.uint8)) for part in parts]
    return pa.Array.from_buffers(kind, len(missing), [validity, *buffers])


def _field_metadata(column: Column) -> dict[str, str]:
    metadata = {
        "description": column.doc,
        "units": column.unit,
        "codes": dict(column.codes),
        "second_60_rows": second_60_rows(column),
    }
    return _as_text({key: value for key, value in metadata.items() if value})


def _as_text(metadata: Mapping[str, Any]) -> dict[str, str]:
    return {key: one if isinstance(one, str) else json.dumps(one) for key, one in metadata.items()}
