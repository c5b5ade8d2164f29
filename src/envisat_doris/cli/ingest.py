from contextlib import ExitStack

import click

from .common import print_verdict, sources_of


@click.command("ingest")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option(
    "-o", "--output", required=True, metavar="DIR", help="A new folder, or a data set to extend."
)
@click.option(
    "--workers",
    type=click.IntRange(min=1),
    metavar="N",
    help="Number of processes. By default one for each core.",
)
@click.option(
    "--scheduler",
    metavar="ADDRESS",
    help="Work on this Dask cluster. Its workers must see PATH and DIR under the same paths.",
)
def command(
    paths: tuple[str, ...], output: str, workers: int | None, scheduler: str | None
) -> None:
    """Turn files, folders and archives into one Parquet data set.

    DIR gets a table for each kind of data set, and the table `products`, all partitioned by
    year. Running it again adds only what is new, also after an interruption. A bad file is
    reported and does not stop the rest; the exit status is then 1.

    \b
    Example:
      envisat-doris ingest orbits/ 2008.zip -o mission
    """
    from ..extras import require
    from ..ingestion import ingest

    if workers and scheduler:
        raise click.UsageError("--workers is for this machine, and cannot go with --scheduler")
    require("ingest", "arrow", "pyarrow")
    sources = sources_of(paths)
    with ExitStack() as stack:
        executor = None
        if scheduler:
            from ..ingestion.executors import dask_executor

            executor = stack.enter_context(dask_executor(scheduler))
        summary = ingest(sources, output, executor=executor, workers=workers, progress=True)
    print_verdict(str(summary))
    if summary.failed:
        raise click.exceptions.Exit(1)
