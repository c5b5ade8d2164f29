import json

import click

from ..errors import printable
from ..opening import read
from ..references import NOT_FOUND, Finder, Resolution
from .common import json_option, print_verdict, search_option, source_of


@click.command("refs")
@click.argument("file")
@search_option
@json_option
def command(file: str, search: tuple[str, ...], as_json: bool) -> None:
    """Find the files that a product refers to.

    Files are matched by the PRODUCT in their header, whatever they are called. A reference is
    found, not found (the exit status is then 1), or marked by its producer as not used or
    missing.

    \b
    Example:
      envisat-doris refs DOR_DOP_1P* --search aux/
    """
    resolutions = Finder(search).locate(read(source_of(file)))
    if as_json:
        print_verdict(json.dumps([_plain(one) for one in resolutions], indent=2))
    elif not resolutions:
        click.echo("The product refers to no other file.", err=True)
    else:
        for resolution in resolutions:
            print_verdict("\n  ".join(map(printable, _lines(resolution))))
    if any(resolution.status == NOT_FOUND for resolution in resolutions):
        raise click.exceptions.Exit(1)


def _plain(resolution: Resolution) -> dict[str, object]:
    return {
        "ds_name": resolution.name,
        "filename": resolution.filename,
        "status": resolution.status,
        "path": resolution.source and resolution.source.label,
        "searched": resolution.searched,
    }


def _lines(resolution: Resolution) -> list[str]:
    lines = [f"{resolution.name}: {resolution.status}"]
    if resolution.source:
        lines += [f"product: {resolution.filename}", f"path: {resolution.source.label}"]
    elif resolution.status == NOT_FOUND:
        looked = ", ".join(resolution.searched) or "no place; give --search"
        lines += [f"product: {resolution.filename}", f"looked in: {looked}"]
    return lines
