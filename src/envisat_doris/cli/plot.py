import os

import click

from ..extras import require
from ..opening import read
from . import common

FORMATS = ("png", "svg", "pdf")


@click.command("plot")
@click.argument("file")
@click.option(
    "-o", "--output", required=True, metavar="OUT", help="A .png, .svg or .pdf file to write."
)
@common.partial_option
def command(file: str, output: str, partial: bool) -> None:
    """Draw a first picture of a product.

    \b
    Orbit:          ground track and height, with flagged stretches marked
    Doppler:        range rate over time by station, with rejected points marked
    Configuration:  the beacon network
    Level 0:        the packet timeline, with its gaps

    \b
    Example:
      envisat-doris plot DOR_VOR_AX* -o orbit.png
    """
    format_name = os.path.splitext(output)[1].lower().removeprefix(".")
    if format_name not in FORMATS:
        raise click.UsageError(f"OUT must end in one of .{', .'.join(FORMATS)}")
    require("plot", "plot", "matplotlib")
    from ..plotting import draw, save

    source = common.source_of(file)
    figure = draw(read(source, partial=partial))
    with common.output_path(output, [source]) as path:
        save(figure, path, format_name)
