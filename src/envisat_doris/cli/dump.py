import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click

from ..contents import offered_datasets
from ..errors import quoted
from ..export.text import write_csv, write_json
from ..extras import require
from ..opening import read
from ..product import Product
from ..source import Source
from ..stations import with_stations
from ..table import Table
from . import common

TEXT_WRITERS = {"csv": write_csv, "json": write_json}
BINARY_FORMATS = ("parquet", "netcdf", "raw")
EXTENSIONS = {
    ".json": "json",
    ".parquet": "parquet",
    ".pq": "parquet",
    ".nc": "netcdf",
    ".nc4": "netcdf",
    ".netcdf": "netcdf",
}


@click.command("dump")
@click.argument("file")
@click.option(
    "--dataset",
    metavar="NAME",
    help="Short name or DS_NAME, as `info` lists them. Needed if there are several.",
)
@click.option(
    "--format",
    "format_name",
    type=click.Choice([*TEXT_WRITERS, *BINARY_FORMATS], case_sensitive=False),
    help="By default what the extension of OUT says, else csv. raw gives the bytes undecoded.",
)
@common.output_option
@click.option(
    "--with-stations",
    "add_stations",
    is_flag=True,
    help="Give each Level 1B observation its beacon's position and antenna heights, from the "
    "DOR_CON_AX and DOR_INS_AX files that the product refers to.",
)
@common.search_option
@common.partial_option
def command(
    file: str,
    dataset: str | None,
    format_name: str | None,
    output: str | None,
    add_stations: bool,
    search: tuple[str, ...],
    partial: bool,
) -> None:
    """Print a data set's records as numbers, or convert them.

    Times are ISO 8601, and a blank field is an empty cell or null. JSON is a list of records.
    Parquet (.parquet) and NetCDF (.nc) also keep units, codes and the product's headers.

    \b
    Examples:
      envisat-doris dump DOR_VOR_AX* -o orbit.csv
      envisat-doris dump DOR_VOR_AX* -o orbit.nc
      envisat-doris dump DOR_CON_AX* --dataset stations --format json
      envisat-doris dump DOR_DOP_1P* --with-stations --search aux/
    """
    format_name = common.choose_format(format_name, output, EXTENSIONS)
    if add_stations and format_name == "raw":
        raise click.UsageError("--with-stations adds columns, which --format raw does not have")
    output = None if output == "-" else output
    if format_name in BINARY_FORMATS and not output and sys.stdout.isatty():
        raise click.UsageError(
            f"{format_name} bytes do not go to a terminal; give -o OUT, or use a pipe"
        )
    source = common.source_of(file)
    product = read(source, partial=partial)
    name = dataset or ("observations" if add_stations else _only_dataset(product))
    if format_name == "raw":
        _write_bytes(product.raw(name), output, source)
        return
    table = product[name]
    if add_stations:
        table = with_stations(product, search)
    if format_name in TEXT_WRITERS:
        with common.text_output(output, [source]) as stream:
            TEXT_WRITERS[format_name](table, stream)
    else:
        with _seekable_output(output, source) as path:
            _write_binary(format_name, table, path)


def _only_dataset(product: Product) -> str:
    names = offered_datasets(product)
    if len(names) > 1:
        raise click.UsageError(f"choose a data set with --dataset: {', '.join(map(quoted, names))}")
    return names[0]


def _write_bytes(data: bytes, output: str | None, source: Source) -> None:
    if output:
        with common.output_path(output, [source]) as path, open(path, "wb") as file:
            file.write(data)
    else:
        sys.stdout.buffer.write(data)


def _write_binary(format_name: str, table: Table, path: str) -> None:
    if format_name == "parquet":
        require("Parquet", "arrow", "pyarrow")
        from ..export.arrow import write_parquet

        write_parquet(table, path)
    else:
        require("NetCDF", "xarray", "xarray", "netCDF4")
        from ..export.xarray import write_netcdf

        write_netcdf(table, path)


@contextmanager
def _seekable_output(output: str | None, source: Source) -> Iterator[str]:
    """NetCDF cannot be written to a pipe or a device, so those get a finished file's bytes."""
    if output and (os.path.isfile(output) or not os.path.exists(output)):
        with common.output_path(output, [source]) as path:
            yield path
        return
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        yield os.path.join(folder, "table")
        with open(os.path.join(folder, "table"), "rb") as file:
            _write_bytes(file.read(), output, source)
