"""Sorts the rows of a batch of products by table and year."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from ..export.arrow import to_array, to_arrow
from ..table import Column, Table
from ..times import Mask
from .format import PARTS_KEY, PRODUCTS, UNKNOWN_YEAR, Part
from .products import PRODUCT_FIELD, Reading, products_table

_Rows = slice | Mask
_Piece = tuple[str, Table, _Rows]


def build_parts(readings: list[Reading]) -> Iterator[tuple[Part, pa.Table]]:
    if not readings:
        return
    batch = _batch_name(readings)
    pieces: dict[Part, list[_Piece]] = defaultdict(list)
    products: dict[Part, list[Reading]] = defaultdict(list)
    for reading in readings:
        start = reading.headers.mph["sensing_start"]
        own_year = UNKNOWN_YEAR if start is None else _year(start)
        products[Part(PRODUCTS, own_year, batch)].append(reading)
        for table in filter(len, reading.tables):
            for year, rows in _by_year(table, own_year):
                pieces[Part(table.name, year, batch)].append((reading.stored.product, table, rows))
    for part, some in pieces.items():
        yield part, _joined(some)
    paths = json.dumps(sorted(part.path for part in [*pieces, *products]))
    for part, described in products.items():
        arrow = products_table(described)
        yield part, arrow.replace_schema_metadata({**arrow.schema.metadata, PARTS_KEY: paths})


def _batch_name(readings: list[Reading]) -> str:
    """Sorts by time, and is unique because no product is stored twice."""
    start = readings[0].headers.mph["sensing_start"]
    day = "0" * 8 if start is None else np.datetime_as_string(start, "D").replace("-", "")
    checksums = "".join(reading.stored.checksum for reading in readings)
    return f"{day}-{hashlib.sha256(checksums.encode()).hexdigest()[:16]}"


def _year(time: np.datetime64) -> int:
    return 1970 + int(time.astype("datetime64[Y]").astype(int))


def _by_year(table: Table, own_year: int) -> list[tuple[int, _Rows]]:
    """A row with no time goes under the year in which its product starts."""
    if "time" not in table:
        return [(own_year, slice(None))]
    times = table["time"]
    ticks = times.view(np.int64)
    first, last = times[ticks.argmin()], times[ticks.argmax()]
    if not np.isnat(first) and _year(first) == _year(last):
        return [(_year(first), slice(None))]
    years = np.where(np.isnat(times), own_year, 1970 + times.astype("datetime64[Y]").astype(int))
    return [(year, years == year) for year in np.unique(years).tolist()]


def _joined(pieces: list[_Piece]) -> pa.Table:
    model = pieces[0][1]
    columns = {}
    for name in model:
        arrays = [table[name][rows] for _, table, rows in pieces]
        if arrays[0].ndim > 2:  # The two kinds of packet cut the same bytes into other blocks.
            arrays = [array.reshape(len(array), -1) for array in arrays]
        columns[name] = model.column(name)._replace(values=np.concatenate(arrays), second_60=None)
    names = to_array(Column(np.array([name for name, _, _ in pieces])))
    repeated = [pa.repeat(name, len(array)) for name, array in zip(names, arrays, strict=True)]
    arrow = to_arrow(Table(model.name, columns))
    return arrow.append_column(PRODUCT_FIELD, pa.chunked_array(repeated))
