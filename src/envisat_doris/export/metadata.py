"""What every export says about a table and its columns, as values that JSON can hold."""

from typing import Any

import numpy as np

from ..table import Column, Table
from .text import plain_headers


def table_metadata(table: Table) -> dict[str, Any]:
    if table.headers is None:
        return {"dataset": table.name}
    product = table.headers.mph["product"] or ""
    return {"dataset": table.name, "product": product, **plain_headers(table.headers)}


def second_60_rows(column: Column) -> list[int]:
    """Rows whose time lies in a leap second. No format's time type can say so itself."""
    return [] if column.second_60 is None else np.flatnonzero(column.second_60).tolist()
