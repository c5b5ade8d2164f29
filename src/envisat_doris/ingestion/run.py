"""Hands batches to an executor, and publishes their drafts in the order of the inputs.

That order makes the data set the same however the workers' timing falls.
"""

import itertools
from collections import deque
from collections.abc import Iterator
from contextlib import nullcontext
from typing import TYPE_CHECKING, NamedTuple

from ..limits import MIB
from ..source import Content
from .jobs import Batch, Draft, Job, in_batches
from .report import Report
from .store import Store

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

MOST_BATCHES_IN_FLIGHT = 128
MOST_BYTES_IN_FLIGHT = 96 * MIB


class _Flight(NamedTuple):
    future: "Future[Draft]"
    names: set[str]
    bytes_held: int


def store_all(
    jobs: Iterator[Job],
    store: Store,
    report: Report,
    executor: "Executor | None",
    workers: int | None,
) -> None:
    batches = in_batches(jobs)
    first = list(itertools.islice(batches, 2))
    if not first:
        return
    # Imported late, as a run with nothing new needs neither pyarrow nor multiprocessing.
    from .drafting import draft_batch
    from .executors import explaining_lost_workers, local_executor

    flights: deque[_Flight] = deque()

    def land() -> None:
        draft = flights.popleft().future.result()
        store.publish(draft)
        for outcome in draft.outcomes:
            report.add_expected(outcome)
        store.index.commit()

    workers = workers if len(first) > 1 else 1
    running = local_executor(workers) if executor is None else nullcontext(executor)
    with explaining_lost_workers(), running as executor:
        try:
            for batch in itertools.chain(first, batches):
                names = {job.name for job in batch}
                held = sum(len(job.place.data) for job in batch if isinstance(job.place, Content))
                while flights and (flights[0].future.done() or _must_wait(flights, names, held)):
                    land()
                work = Batch(batch, store.index.stored(names), store.new_draft_folder())
                flights.append(_Flight(executor.submit(draft_batch, work), names, held))
            while flights:
                land()
        finally:
            # A pool of our own cancels for itself, and stumbles if it is helped.
            for flight in flights if isinstance(running, nullcontext) else ():
                flight.future.cancel()


def _must_wait(flights: deque[_Flight], names: set[str], held: int) -> bool:
    """A worker must know whether a name is stored, so no name is in flight twice."""
    return (
        len(flights) >= MOST_BATCHES_IN_FLIGHT
        or held + sum(flight.bytes_held for flight in flights) > MOST_BYTES_IN_FLIGHT
        or any(not names.isdisjoint(flight.names) for flight in flights)
    )
