import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any

import click
import numpy as np

from ..errors import counted, printable, quoted, warn
from ..export.text import write_csv, write_json
from ..orbit import Orbit
from ..orbit.instants import BadTimeError, to_instants
from ..orbit.spans import span_ticks, step_ticks
from ..orbit.trajectory import ADJUSTED
from ..table import Table
from . import common

EPHEMERIS_FORMATS = ("sp3", "oem")
EXTENSIONS = {".json": "json", ".sp3": "sp3", ".oem": "oem"}


def _time(text: str) -> str:
    """Click turns a ValueError into a usage error."""
    if to_instants(text).fractions is not None:
        raise ValueError(
            f"{quoted(text)} is finer than the microsecond, to which times are printed"
        )
    return text


_time_option = partial(click.option, type=_time, metavar="TIME")


@click.command("orbit")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True)
@_time_option("--at", "times", multiple=True, help="A time. May be repeated.")
@_time_option("--start", help="With --stop: the files' own records in this span.")
@_time_option("--stop", help="The end of the span, which is included.")
@click.option(
    "--step", type=float, metavar="SECONDS", help="Interpolate at this step from --start to --stop."
)
@click.option(
    "--scene",
    metavar="FILE",
    help="One file's records, from five minutes before this product's sensing time to five after.",
)
@click.option("--geodetic", is_flag=True, help="Add WGS84 latitude, longitude and height.")
@click.option(
    "--allow-missing",
    is_flag=True,
    help="Give missing values, not an error, for times that cannot be answered.",
)
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["csv", "json", *EPHEMERIS_FORMATS], case_sensitive=False),
    help="By default what the extension of OUT says, else csv.",
)
@click.option("--sp3-id", metavar="Lnn", help="The satellite's id in SP3, in place of L00.")
@common.output_option
def command(
    paths: tuple[str, ...],
    times: tuple[str, ...],
    start: str | None,
    stop: str | None,
    step: float | None,
    scene: str | None,
    geodetic: bool,
    allow_missing: bool,
    format_name: str | None,
    sp3_id: str | None,
    output: str | None,
) -> None:
    """Give the satellite's position and velocity at any time.

    PATH is an orbit file, or a folder or archive of them; the best file for each time is used.
    States are Earth-fixed, in m and m/s. A TIME is ISO 8601 or ENVISAT's own spelling, and UTC
    unless it has a zone.

    \b
    Examples:
      envisat-doris orbit orbits/ --at 2008-03-02T00:40:10.5 --geodetic
      envisat-doris orbit 2008.zip --start 2008-03-02 --stop 2008-03-03 -o day.sp3
      envisat-doris orbit orbits/ --scene ASA_IMS_1P*.N1
    """
    format_name = common.choose_format(format_name, output, EXTENSIONS)
    _check_question(times, start, stop, step, scene)
    _check_format(format_name, geodetic, sp3_id)
    if scene is not None and allow_missing:
        raise click.UsageError("--allow-missing does not go with --scene")
    if [*paths, scene].count("-") > 1:
        raise click.UsageError("standard input can be read only once")

    sources = common.sources_of(paths)
    orbit = Orbit(sources)
    options = {"allow_missing": allow_missing, "geodetic": geodetic}
    tables: Iterable[Table]
    if scene is not None:
        sources.append(common.source_of(scene))
        tables = [states := orbit.for_scene(sources[-1], geodetic=geodetic)]
        click.echo(f"orbit file: {printable(states['product'][0])}", err=True)
    elif start and stop:
        tables = orbit.iter_between(start, stop, step, **options)
    else:
        tables = [
            orbit.at(_rising(times) if format_name in EPHEMERIS_FORMATS else times, **options)
        ]

    rest = _with_warnings(tables)
    # Most refusals come with the first table, and then nothing at all is printed.
    first = next(rest)
    with common.text_output(output, sources) as stream:
        if format_name == "sp3":
            from ..orbit.sp3 import PLACEHOLDER_ID, write_sp3

            write_sp3(chain([first], rest), stream, sp3_id or PLACEHOLDER_ID)
        elif format_name == "oem":
            from ..orbit.oem import write_oem

            write_oem(chain([first], rest), stream, are_records=not (times or step))
        else:
            (write_json if format_name == "json" else write_csv)(first, stream, rest)


def _check_question(
    times: tuple[str, ...],
    start: str | None,
    stop: str | None,
    step: float | None,
    scene: str | None,
) -> None:
    if sum([bool(times), bool(start or stop), scene is not None]) != 1:
        raise click.UsageError("give one of: --at TIME, --start TIME --stop TIME, or --scene FILE")
    if bool(start) != bool(stop):
        raise click.UsageError("--start and --stop go together")
    if step is not None and not start:
        raise click.UsageError("--step needs --start and --stop")
    try:
        if start and stop:
            span_ticks(start, stop)
        if step is not None:
            step_ticks(step)
    except BadTimeError as error:
        raise click.UsageError(str(error)) from None


def _check_format(format_name: str, geodetic: bool, sp3_id: str | None) -> None:
    if geodetic and format_name in EPHEMERIS_FORMATS:
        raise click.UsageError(
            f"--geodetic adds columns, which {format_name.upper()} does not have"
        )
    if sp3_id is not None and format_name != "sp3":
        raise click.UsageError("--sp3-id needs --format sp3")
    if sp3_id is not None and not re.fullmatch("L[0-9]{2}", sp3_id):
        raise click.UsageError("--sp3-id is L and two digits")


def _rising(times: tuple[str, ...]) -> list[str]:
    """An ephemeris holds each time once, in order."""
    _, firsts = np.unique(to_instants(times).ticks, return_index=True)
    return [times[index] for index in firsts]


def _with_warnings(tables: Iterable[Table]) -> Iterator[Table]:
    """Passes the tables on, then warns once of all states that are missing or not adjusted."""
    counts: Counter[Any] = Counter()
    names: dict[int, str] = {}
    total = missing = 0
    for table in tables:
        names = table.codes["quality"]
        quality = table["quality"][~np.isnan(table["x"])]
        total, missing = total + len(table), missing + len(table) - len(quality)
        counts[None] += int(np.isnan(quality).sum())
        counts.update(map(int, quality[~np.isnan(quality)].tolist()))
        yield table
    for code, count in counts.items():
        if count and names.get(code) != ADJUSTED:
            meaning = names.get(code, "an unknown code").replace("_", " ")
            what = "no quality code" if code is None else f"quality {code} ({meaning})"
            warn(f"{count:,} of {counted(total, 'state')}: {what}, not {ADJUSTED}")
    if missing:
        warn(f"{missing:,} of {counted(total, 'state')}: missing")
