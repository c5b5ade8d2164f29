"""Tables as pandas data frames."""

from typing import Any

import numpy as np
import pandas as pd

from ..table import Column, Table
from .metadata import second_60_rows, table_metadata


def to_pandas(table: Table) -> pd.DataFrame:
    columns = {name: table.column(name) for name in table}
    frame = pd.DataFrame({name: _values(column) for name, column in columns.items()}, copy=True)
    attributes: dict[Any, Any] = {
        **table_metadata(table),
        "units": {name: unit for name, unit in table.units.items() if unit},
        "descriptions": {name: column.doc for name, column in columns.items()},
        "codes": table.codes,
        "second_60_rows": {
            name: rows for name, column in columns.items() if (rows := second_60_rows(column))
        },
    }
    frame.attrs = attributes
    return frame


def _values(column: Column) -> Any:
    values = column.values
    if values.ndim > 1:
        return pd.Series([record.tobytes() for record in values], dtype=object)
    if values.dtype.kind in "UO":
        return pd.array(np.where(column.missing(), np.array(None), values), dtype="string")
    if column.integer_type:
        missing = column.missing()
        integers = np.where(missing, 0, values).astype(column.integer_type)
        return pd.arrays.IntegerArray(integers, missing)
    return values
