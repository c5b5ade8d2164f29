"""Where the work runs: processes on this machine, or a Dask cluster."""

import logging
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator
from concurrent import futures
from contextlib import contextmanager
from typing import Any

from ..errors import DorisError, warn
from ..extras import require

_MOST_WORKERS_ON_WINDOWS = 61


@contextmanager
def local_executor(workers: int | None) -> Iterator[futures.Executor]:
    workers = workers or _cores()
    executor: futures.Executor
    if workers == 1:
        executor = futures.ThreadPoolExecutor(1)
    else:
        executor = _ProcessPool(workers, initializer=_prepare_worker)
    try:
        yield executor
    finally:
        executor.shutdown(cancel_futures=True)


@contextmanager
def dask_executor(address: str) -> Iterator[futures.Executor]:
    """For the command only, as it changes the logging and warnings of the whole process."""
    require("--scheduler", "dask", "distributed")
    from distributed import Client

    # Dask would log a traceback beside our error when the cluster goes away.
    logging.disable(logging.ERROR)
    # Members of archives travel with their batch on purpose.
    warnings.filterwarnings("ignore", "Sending large graph")
    try:
        client: Any = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise DorisError(f"no Dask scheduler answers here ({error})", file=address) from error
    with client:
        if not client.nthreads():
            warn("the cluster has no workers yet; waiting for them", file=address)
        yield client.get_executor(pure=False)


@contextmanager
def explaining_lost_workers() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        # Dask has exceptions of its own for this, and is not always installed.
        is_from_dask = type(error).__module__.startswith("distributed.")
        if not (is_from_dask or isinstance(error, futures.BrokenExecutor | futures.CancelledError)):
            raise
        raise DorisError(
            "a worker died or was lost, perhaps for lack of memory. What is stored is sound, "
            f"and the next run goes on from there. ({type(error).__name__})"
        ) from error


class _ProcessPool(futures.ProcessPoolExecutor):
    def submit(self, *args: Any, **kwargs: Any) -> "futures.Future[Any]":
        """Workers start here. They inherit the mask, so Ctrl-C cannot hit one that is starting."""
        if sys.platform == "win32":
            return super().submit(*args, **kwargs)
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            return super().submit(*args, **kwargs)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, _MOST_WORKERS_ON_WINDOWS)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A pool's worker would outlive a killed parent for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
