import sys

import click

from ..errors import DorisError, quoted
from ..export.text import write_csv, write_json
from ..layouts import PRODUCT_RECORDS
from ..product import Product, read
from ..source import Source
from ..stations import with_stations
from . import common

WRITERS = {"csv": write_csv, "json": write_json}
EXTENSIONS = {".json": "json"}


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
    type=click.Choice([*WRITERS, "raw"], case_sensitive=False),
    help="By default what the extension of OUT says, else csv. raw gives the bytes undecoded.",
)
@click.option("-o", "--output", metavar="OUT", help="Write this file instead of printing.")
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
    """Print a data set's records as numbers.

    Times are ISO 8601, and a blank field is an empty cell or null. JSON is a list of records.

    \b
    Examples:
      envisat-doris dump DOR_VOR_AX* -o orbit.csv
      envisat-doris dump DOR_CON_AX* --dataset stations --format json
      envisat-doris dump DOR_DOP_1P* --with-stations --search aux/
    """
    format_name = common.choose_format(format_name, output, EXTENSIONS)
    if add_stations and format_name == "raw":
        raise click.UsageError("--with-stations adds columns, which --format raw does not have")
    source = common.source_of(file)
    product = read(source, partial=partial)
    name = dataset or ("observations" if add_stations else _only_dataset(product))
    if format_name == "raw":
        _write_bytes(product.raw(name), output, source)
        return
    table = product[name]
    if add_stations:
        table = with_stations(product, search)
    with common.text_output(output, [source]) as stream:
        WRITERS[format_name](table, stream)


def _only_dataset(product: Product) -> str:
    """A DORIS product must have the data set that its id promises; others may have any."""
    expected = {layout.table for layout in PRODUCT_RECORDS.get(product.type, [])}
    names = list(expected) if len(expected) == 1 else product.datasets
    if not names:
        raise DorisError("holds no data set", file=product.source)
    if len(names) > 1:
        raise click.UsageError(f"choose a data set with --dataset: {', '.join(map(quoted, names))}")
    return names[0]


def _write_bytes(data: bytes, output: str | None, source: Source) -> None:
    if output and output != "-":
        with common.output_path(output, [source]) as path, open(path, "wb") as file:
            file.write(data)
    elif sys.stdout.isatty():
        raise click.UsageError("raw bytes do not go to a terminal; give -o OUT, or use a pipe")
    else:
        sys.stdout.buffer.write(data)
