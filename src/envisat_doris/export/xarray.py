"""Tables as xarray data sets, and as NetCDF files that follow the CF conventions."""

import json
import re
from importlib.metadata import version
from typing import Any

import numpy as np
import xarray as xr

from ..errors import printable
from ..table import Column, Table
from .metadata import second_60_rows, table_metadata

CONVENTIONS = "CF-1.11"
_TIME_ENCODING = {
    "units": "microseconds since 2000-01-01",
    "calendar": "proleptic_gregorian",
    "dtype": "int64",
    "_FillValue": np.iinfo(np.int64).min,
}
_UNITS_METADATA = {"K": "temperature: on_scale"}
_BYTE_DIMENSIONS = ("block", "byte")


def to_xarray(table: Table) -> xr.Dataset:
    return _dataset(table, "time" if "time" in table else "record")


def write_netcdf(table: Table, path: str) -> None:
    # CF lets time be a dimension only if it always rises, which is promised of orbits alone.
    is_series = table.name == "state_vectors" and _rises(table.column("time"))
    dataset = _dataset(table, "time" if is_series else "record")
    if is_series:
        dataset["time"].encoding["_FillValue"] = None
    dataset.attrs = {
        "Conventions": CONVENTIONS,
        "title": f"ENVISAT DORIS {printable(table.name)}",
        "history": f"Converted by envisat-doris {version('envisat-doris')}",
        **dataset.attrs,
    }
    try:
        dataset.to_netcdf(path, engine="netcdf4")
    except (RuntimeError, UnicodeError) as error:
        # The NetCDF library reports a full disk as a RuntimeError.
        raise OSError(str(error)) from error


def _rises(times: Column) -> bool:
    return not times.missing().any() and bool((times.values[1:] > times.values[:-1]).all())


def _dataset(table: Table, dimension: str) -> xr.Dataset:
    variables = {name: _variable(table.column(name), dimension) for name in table}
    coordinates = {}
    if "time" in variables:
        variables["time"].attrs["standard_name"] = "time"
        coordinates["time"] = variables.pop("time")
    return xr.Dataset(variables, coordinates, _global_attributes(table))


def _variable(column: Column, dimension: str) -> xr.Variable:
    values = column.values.copy()
    attributes: dict[str, Any] = {"long_name": column.doc}
    encoding: dict[str, Any] = {}
    if column.unit:
        attributes["units"] = column.unit
    if column.unit in _UNITS_METADATA:
        attributes["units_metadata"] = _UNITS_METADATA[column.unit]
    if column.codes:
        stored_type = column.integer_type or values.dtype
        attributes["flag_values"] = np.array(list(column.codes), stored_type)
        attributes["flag_meanings"] = " ".join(column.codes.values())
    if rows := second_60_rows(column):
        attributes["second_60_rows"] = np.array(rows)
    if column.integer_type:
        encoding = {"dtype": column.integer_type, "_FillValue": np.iinfo(column.integer_type).min}
    elif values.dtype.kind == "M":
        attributes["units_metadata"] = "leap_seconds: none"
        encoding = dict(_TIME_ENCODING)
    elif values.dtype.kind == "O":
        values = values.astype(str)
    inner = _BYTE_DIMENSIONS[len(_BYTE_DIMENSIONS) + 1 - values.ndim :]
    return xr.Variable((dimension, *inner), values, attributes, encoding)


def _global_attributes(table: Table) -> dict[str, Any]:
    """NetCDF has no nested attributes, and none without a value."""
    metadata = table_metadata(table)
    for header in ("mph", "sph"):
        for key, value in metadata.pop(header, {}).items():
            metadata[f"{header}_{re.sub('[^a-z0-9]', '_', key)[:100]}"] = value
    return {key: _attribute(value) for key, value in metadata.items() if value is not None}


def _attribute(value: Any) -> Any:
    if isinstance(value, str):
        return printable(value)
    is_number = isinstance(value, float) or (isinstance(value, int) and abs(value) < 2**63)
    return value if is_number else json.dumps(value)
