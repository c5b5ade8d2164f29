"""The `products` table: one row for each product, with its headers, references and checksum."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from ..errors import DorisError
from ..export.arrow import to_array, to_arrow
from ..export.metadata import second_60_rows
from ..export.text import plain_header
from ..headers import Headers, is_reference
from ..layouts import DSD, MPH, Field
from ..table import Column, Table
from ..times import TIME_TYPE
from .format import PARTS_KEY, PRODUCTS
from .jobs import Stored

PRODUCT_FIELD = pa.field(
    "product", pa.string(), metadata={"description": "PRODUCT of the file that holds this row."}
)


class Reading(NamedTuple):
    """A product that was read whole."""

    stored: Stored
    headers: Headers
    tables: list[Table]


def products_table(readings: list[Reading]) -> pa.Table:
    headers = [reading.headers for reading in readings]
    mph = _header_columns(list(MPH.fields.values()), [one.mph for one in headers])
    columns = {
        "product": mph.pop("product"),
        "product_type": _text([one.type for one in headers], "The product id."),
        "checksum": _text(
            [reading.stored.checksum for reading in readings],
            "SHA-256 of the product, unpacked and repaired.",
        ),
        "source": _text([reading.stored.source for reading in readings], "Where it was read."),
        **mph,
        "sph": _text(
            [json.dumps(plain_header(one.sph)) for one in headers],
            "The specific product header, as JSON.",
        ),
    }
    dsds = [one.dsds for one in headers]
    references = [list(filter(is_reference, some)) for some in dsds]
    return (
        to_arrow(Table(PRODUCTS, columns))
        .append_column("dsds", _dsd_lists(list(DSD.fields), dsds))
        .append_column("referenced_files", _dsd_lists(["ds_name", "filename"], references))
        .append_column("second_60", _second_60_lists(readings))
    )


def read_products(path: str) -> tuple[list[str], list[Stored]]:
    """The parts that were written together with this one, and its products."""
    try:
        with open(path, "rb") as file:
            parquet = pq.ParquetFile(file)
            parts = json.loads(parquet.schema_arrow.metadata[PARTS_KEY.encode()])
            rows = parquet.read(list(Stored._fields), use_threads=False).to_pylist()
        return parts, [Stored(**row) for row in rows]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise DorisError(
            "is damaged, or was not written by ingest. Restore it, or delete every file of this "
            "name in the data set and ingest their products again.",
            file=path,
        ) from error


def _text(values: Sequence[str | None], doc: str = "") -> Column:
    return Column(np.array([value or "" for value in values], str), doc=doc)


def _header_columns(fields: list[Field], headers: Sequence[Mapping[str, Any]]) -> dict[str, Column]:
    columns = {}
    for field in fields:
        values = [header[field.name] for header in headers]
        integer_type = "int64" if field.form == "integer" and not field.divisor else None
        if field.form == "text":
            array = _text(values).values
        elif integer_type and None not in values:
            array = np.array(values, integer_type)
        else:
            array = np.array(values, TIME_TYPE if field.form == "utc" else np.float64)
        columns[field.name] = Column(array, field.unit, field.doc, field.codes, integer_type)
    return columns


def _dsd_lists(names: list[str], dsds: Sequence[Sequence[Mapping[str, Any]]]) -> pa.Array:
    flat = [dsd for some in dsds for dsd in some]
    columns = _header_columns([DSD.fields[name] for name in names], flat)
    return _lists(columns, [len(some) for some in dsds])


def _second_60_lists(readings: list[Reading]) -> pa.Array:
    found = [
        [
            (table.name, name, table[name][row])
            for table in reading.tables
            for name in table
            for row in second_60_rows(table.column(name))
        ]
        for reading in readings
    ]
    flat = [one for some in found for one in some]
    columns = {
        "dataset": _text([dataset for dataset, _, _ in flat]),
        "field": _text([name for _, name, _ in flat]),
        "stored_as": Column(np.array([time for _, _, time in flat], TIME_TYPE)),
    }
    return _lists(columns, [len(some) for some in found])


def _lists(columns: Mapping[str, Column], lengths: list[int]) -> pa.Array:
    structs = pa.StructArray.from_arrays(list(map(to_array, columns.values())), list(columns))
    offsets = to_array(Column(np.cumsum([0, *lengths], dtype=np.int32)))
    return pa.ListArray.from_arrays(offsets, structs)
