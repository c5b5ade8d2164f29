"""The `envisat-doris` command. Each subcommand is a module here, imported when it is called."""

import importlib
import sys
import warnings
from typing import Any

import click

from ..errors import DorisError, DorisWarning, printable

COMMANDS = ("info", "dump", "refs", "check", "orbit", "ingest", "plot")


class _Group(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f".{cmd_name}", __name__).command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("default", DorisWarning)
            warnings.showwarning = _show_warning
            try:
                try:
                    return super().invoke(ctx)
                finally:
                    sys.stdout.flush()
            except DorisError as error:
                click.echo(f"error: {error}", err=True)
                ctx.exit(1)
            except OSError as error:
                from .common import discard_output

                discard_output()
                if isinstance(error, BrokenPipeError):
                    ctx.exit(0)
                click.echo(f"error: {printable(str(error))}", err=True)
                ctx.exit(1)


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    click.echo(f"warning: {message}", err=True)


@click.group(cls=_Group, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="envisat-doris")
def main() -> None:
    """Read ENVISAT DORIS products: orbits, Doppler, configuration and Level 0.

    A file may have any name, and be compressed or in an archive. ARCHIVE::NAME picks one
    member, and - is standard input.

    Data go to standard output, and warnings and errors to standard error. The exit status is 0,
    or 1 for bad or missing data, or 2 for a wrong call.
    """
    for stream in (sys.stdout, sys.stderr):
        # A stray accented letter must not stop the output on a terminal that lacks it.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
