"""Opens the orbit files that were chosen."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..contents import may_hold
from ..errors import DorisError, collect_warnings
from ..layouts import RECORDS
from ..opening import read_entry
from ..source import Entry, Source, walk
from ..table import Table
from .trajectory import Trajectory

LAYOUT = RECORDS["state_vector"]


class Opened(NamedTuple):
    name: str
    file: str
    state_vectors: Table
    notes: list[DorisError]  # warnings, held back until the file is used


# None is for a sound product that is no orbit file after all.
Outcome = Opened | DorisError | None


def open_sources(sources: Sequence[Source]) -> dict[Source, Outcome]:
    """The members of one archive are read in one pass."""
    in_order = sorted(sources, key=lambda source: (source.origin, id(source.data)))
    outcomes: dict[Source, Outcome] = {}
    errors: dict[str, DorisError] = {}
    wanted = set(sources)
    for entry in walk(in_order):
        if entry.source in wanted:
            outcomes[entry.source] = _open(entry)
        elif entry.error:
            errors[entry.source.origin] = entry.error
    for source in wanted - outcomes.keys():
        outcomes[source] = errors.get(source.origin) or changed(source.label)
    return outcomes


def changed(file: str) -> DorisError:
    return DorisError("changed after its header was read", file=file)


def _open(entry: Entry) -> Outcome:
    try:
        with collect_warnings() as notes:
            product = read_entry(entry)
            if not may_hold(product, [LAYOUT]):
                return None if product.dsds else DorisError("has no DSD", file=product.source)
            table = product[LAYOUT.table]
    except DorisError as error:
        # A traceback would keep the file's bytes alive.
        return error.with_traceback(None)
    if table.column("time").missing().all():
        return DorisError("holds no state vector with a time", file=product.source)
    return Opened(product.name, product.source, table, notes)


def best_copy(copies: Sequence[Outcome]) -> Outcome:
    """One of the files that claim to be the same product, whatever their order."""
    errors = sorted((one for one in copies if isinstance(one, DorisError)), key=str)
    sound = [one for one in copies if isinstance(one, Opened)]
    if not sound:
        return errors[0] if errors else None
    if len(copies) == 1:
        return sound[0]
    best = min(sound, key=lambda one: (_content(one), len(one.notes), one.file))
    notes = [DorisError(f"{error} A sound copy is used: {best.file}") for error in errors]
    notes += [
        DorisError(f"has the header of {best.file}, which is used, but other values", file=one.file)
        for one in sound
        if _content(one) != _content(best)
    ]
    return best._replace(notes=best.notes + notes)


def _content(opened: Opened) -> bytes:
    table = opened.state_vectors
    return b"".join(np.ascontiguousarray(table[name]).tobytes() for name in table)


def trajectory_of(opened: Opened) -> Trajectory:
    return Trajectory(opened.state_vectors, opened.name, opened.file)
