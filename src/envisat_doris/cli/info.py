import json

import click

from ..display import describe_product
from ..export.text import plain_headers
from ..opening import read
from .common import json_option, partial_option, source_of


@click.command("info")
@click.argument("file")
@json_option
@partial_option
def command(file: str, as_json: bool, partial: bool) -> None:
    """Print a product's headers, data sets and references.

    Any ENVISAT product will do, even one that is cut after its headers. The JSON has the keys
    mph, sph and dsds.

    \b
    Example:
      envisat-doris info DOR_VOR_AX*
    """
    product = read(source_of(file), partial=partial)
    if as_json:
        click.echo(json.dumps(plain_headers(product.headers), indent=2))
    else:
        click.echo(describe_product(product))
