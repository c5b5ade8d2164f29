"""What goes to a worker, and what comes back."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from ..errors import DorisError
from ..limits import MIB
from ..source import Content, Source
from .format import Part

# These bound a worker's memory. They do not depend on the machine, so neither do the files.
BATCH_BYTES = 16 * MIB
BATCH_PRODUCTS = 256


class Job(NamedTuple):
    """One product to read: where it is, or its content if that had to be unpacked already."""

    name: str
    label: str
    place: Source | Content
    size: int


class Stored(NamedTuple):
    """What tells a product in the data set from another file of the same name."""

    product: str
    checksum: str
    source: str


@dataclass
class Batch:
    jobs: list[Job]
    stored: dict[str, Stored]
    draft_folder: str


class Verdict(Enum):
    READ = "read"
    UNCHANGED = "unchanged"
    PASSED_OVER = "passed over"
    FAILED = "failed"


class Outcome(NamedTuple):
    verdict: Verdict
    error: DorisError | None = None
    warnings: tuple[DorisError, ...] = ()


@dataclass
class Draft:
    """A batch's result: an outcome for each job, and the files that wait in `folder`."""

    folder: str
    outcomes: list[Outcome] = field(default_factory=list)
    products: list[Stored] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)


def in_batches(jobs: Iterable[Job]) -> Iterator[list[Job]]:
    batch: list[Job] = []
    size = 0
    for job in jobs:
        # Copies that stand side by side stay together, or the next batch would wait for this one.
        room = 2 if batch and job.name == batch[-1].name else 1
        if batch and (size + job.size > room * BATCH_BYTES or len(batch) >= room * BATCH_PRODUCTS):
            yield batch
            batch, size = [], 0
        batch.append(job)
        size += job.size
    if batch:
        yield batch
