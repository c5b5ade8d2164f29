"""Turns files, folders and archives into one Parquet data set. docs/ingest.md has its format."""

import os
from typing import TYPE_CHECKING

from ..extras import require
from ..source import Inputs, as_sources
from .report import Report, Summary
from .run import store_all
from .store import open_store
from .survey import Survey

if TYPE_CHECKING:
    from concurrent.futures import Executor

__all__ = ["Summary", "ingest"]


def ingest(
    inputs: Inputs,
    output: str | os.PathLike[str],
    *,
    executor: "Executor | None" = None,
    workers: int | None = None,
    progress: bool = False,
) -> Summary:
    """Add the DORIS products in `inputs` to the data set in the folder `output`.

    A bad file does not stop the rest: look at the summary's `failures`. The work runs on
    `executor`, or else in `workers` processes, by default one for each core. With `progress`,
    standard error gets each failure as it happens, and a bar if it is a terminal.
    """
    if workers is not None and (workers < 1 or executor is not None):
        raise ValueError("workers must be at least 1, and cannot go with an executor")
    require("ingest", "arrow", "pyarrow")
    sources = as_sources(inputs)
    with open_store(os.fspath(output)) as store:
        survey = Survey(sources, store)
        with Report(store.index, survey.count_files if progress else None) as report:
            store_all(survey.jobs(report), store, report, executor, workers)
    return report.summary()
