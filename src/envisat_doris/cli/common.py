"""Arguments and output that several commands share."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

import click

from ..errors import DorisError
from ..source import Source
from ..source.places import as_source

search_option = click.option(
    "--search",
    multiple=True,
    metavar="PATH",
    help="Folder or archive in which to seek referenced files, after the product's own folder "
    "and before those in ENVISAT_DORIS_PATH. May be repeated.",
)
partial_option = click.option(
    "--partial", is_flag=True, help="Use what is whole of a file that is cut short."
)
output_option = click.option(
    "-o", "--output", metavar="OUT", help="Write this file instead of printing."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON instead of text.")


def source_of(argument: str) -> Source:
    return as_source(sys.stdin.buffer if argument == "-" else argument)


def sources_of(arguments: Iterable[str]) -> list[Source]:
    return [source_of(argument) for argument in arguments]


def print_verdict(text: str) -> bool:
    """Whether anyone still reads. A closed pipe must not turn a failure's status into 0."""
    try:
        click.echo(text)
    except BrokenPipeError:
        discard_output()
        return False
    return True


def discard_output() -> None:
    """After a failed write, Python would try to flush again as it exits, and complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def choose_format(given: str | None, output: str | None, by_extension: dict[str, str]) -> str:
    """--format, else what the output's extension stands for, else CSV."""
    return given or by_extension.get(os.path.splitext(output or "")[1].lower(), "csv")


@contextmanager
def output_path(output: str, inputs: Iterable[Source]) -> Iterator[str]:
    """A path to write to, which takes the place of `output` once all is written."""
    from ..export.files import refuse_to_overwrite_a_product, replacing

    for source in inputs if os.path.isfile(output) else ():
        if os.path.exists(source.origin) and os.path.samefile(source.origin, output):
            raise DorisError("is an input, and is not overwritten", file=output)
    refuse_to_overwrite_a_product(output)
    with replacing(output) as draft:
        yield draft


@contextmanager
def text_output(output: str | None, inputs: Iterable[Source]) -> Iterator[TextIO]:
    """The file `output`, or standard output."""
    if output in (None, "-"):
        yield sys.stdout
        return
    with (
        output_path(output or "", inputs) as path,
        open(path, "w", encoding="utf-8", newline="") as file,
    ):
        yield file
