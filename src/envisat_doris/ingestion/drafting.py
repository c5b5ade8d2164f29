"""A worker's part: reads a batch of products, and writes their rows as drafts."""

import copy
import hashlib
import os
from contextlib import closing
from typing import NamedTuple

from ..contents import expected_datasets
from ..errors import DorisError, collect_warnings, printable, quoted, warn
from ..export.arrow import write_arrow
from ..headers import has_data
from ..heap import keep_freed_memory
from ..limits import MIB
from ..product import Product
from ..source import Content, Source, load, walk
from ..table import Table
from .jobs import Batch, Draft, Job, Outcome, Stored, Verdict
from .parts import build_parts
from .products import Reading
from .together import Tables, decode_together

# CNES gave an id of the DORIS orbits to internal files of another layout too.
_NAMESAKES = {"DOR_POR_AX": {"ENTETES", "BULLETINS"}}


class _Opened(NamedTuple):
    product: Product
    content: Content
    notes: list[DorisError]


def draft_batch(batch: Batch) -> Draft:
    if not os.path.isdir(batch.draft_folder):
        raise DorisError(
            "a worker cannot see this folder. Every worker needs the inputs and the data set "
            "under the same paths as this machine.",
            file=batch.draft_folder,
        )
    keep_freed_memory(30 * MIB)
    draft, stored = Draft(batch.draft_folder), dict(batch.stored)
    readings: list[Reading] = []
    opened = [_open(job) for job in batch.jobs]
    ready = decode_together(one.product for one in opened if isinstance(one, _Opened))
    for job, one in zip(batch.jobs, opened, strict=True):
        try:
            if isinstance(one, DorisError):
                raise one
            with collect_warnings() as notes:
                reading = _read(job, one, ready)
            verdict = _judge(reading, stored.get(job.name))
        except DorisError as error:
            draft.outcomes.append(Outcome(Verdict.FAILED, _about(job, error)))
            continue
        warnings = tuple(_about(job, note) for note in one.notes + notes) if reading else ()
        draft.outcomes.append(Outcome(verdict, warnings=warnings))
        if reading and verdict is Verdict.READ:
            readings.append(reading)
            stored[job.name] = reading.stored
            draft.products.append(reading.stored)
    for part, table in build_parts(readings):
        write_arrow(table, os.path.join(draft.folder, part.draft_name))
        draft.parts.append(part)
    return draft


def _open(job: Job) -> _Opened | DorisError:
    try:
        with collect_warnings() as notes:
            content = _load(job.place) if isinstance(job.place, Source) else job.place
            product = Product(content)
    except DorisError as error:
        return _about(job, error)
    if product.name != job.name:
        return DorisError("changed while it was being read")
    return _Opened(product, content, notes)


def _read(job: Job, opened: _Opened, ready: Tables) -> Reading | None:
    """All of a product's tables, or None if it is no DORIS product."""
    product, content, _ = opened
    names = expected_datasets(product)
    if not names or set(product.datasets) == _NAMESAKES.get(product.type):
        return None
    tables = [ready.get((product, name)) or _decoded(product, name) for name in names]
    for dsd in filter(has_data, product.dsds):
        if product.headers.layout_of(dsd) is None:
            warn(f"data set {quoted(dsd['ds_name'] or '')} has no known layout, and is not stored")
    checksum = hashlib.sha256(content.read(0, product.headers.size)).hexdigest()
    return Reading(Stored(job.name, checksum, printable(job.label)), product.headers, tables)


def _decoded(product: Product, name: str) -> Table:
    table = product[name]
    if table.name != name or table.columns == ["data"]:
        raise DorisError(f"data set {quoted(name)} has no known layout")
    return table


def _load(source: Source) -> Content:
    with closing(walk(source)) as entries:  # type: ignore[type-var]
        for entry in entries:
            return load(entry)
    raise DorisError("changed while it was being read")


def _judge(reading: Reading | None, stored: Stored | None) -> Verdict:
    if reading is None:
        return Verdict.PASSED_OVER
    if stored is None:
        return Verdict.READ
    if stored.checksum == reading.stored.checksum:
        return Verdict.UNCHANGED
    raise DorisError(
        f"differs from the stored product of the same name, {quoted(stored.product)}, which was "
        f"read from {stored.source}. That one is kept."
    )


def _about(job: Job, error: DorisError) -> DorisError:
    """The file as the user named it, and no traceback to keep its bytes alive."""
    error = copy.copy(error)
    error.file = job.label
    return error
