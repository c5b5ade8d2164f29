"""Goes through the inputs once, and notes each orbit file's kind, age and span."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..decoding import decode
from ..decoding.by_column import decode_by_column
from ..decoding.rows import Rows
from ..errors import DorisError
from ..layouts import MPH
from ..source import Entry, Source, walk
from ..source.saved_text import mph_value
from .instants import BadTimeError, to_instants
from .loading import open_sources, trajectory_of
from .records import ticks_of

# Best first: precise, preliminary, then flight operations' restituted and predicted.
ORBIT_TYPES = ("DOR_VOR_AX", "DOR_POR_AX", "AUX_FRO_AX", "AUX_FPO_AX")
NO_TIME = int(np.iinfo(np.int64).min)

_TYPE_WIDTH = len(ORBIT_TYPES[0])
_STAMP = r"(\d{8}_\d{6})"
_ORBIT_NAME = re.compile(rf"({'|'.join(ORBIT_TYPES)})(.)...{_STAMP}_{_STAMP}_{_STAMP}")
_OTHER_PRODUCT_NAME = re.compile(r"[A-Z0-9]{3}_\w{3}_[A-Z0-9]{2}")
# ESA's open server has one archive of precise orbits for each year.
_YEAR_NAME = re.compile(r"(20\d\d)\.[a-z.2]+")

# Thousands of files are surveyed for one query, so no more of each is decoded than this.
_TIMES = MPH.up_to("proc_time", "sensing_start", "sensing_stop")


class Claim(NamedTuple):
    """What a file says of itself; its name speaks only if its header cannot. Times are ticks."""

    type: str
    stage: str
    made: int
    start: int
    stop: int
    name: str


@dataclass
class Survey:
    claims: dict[Source, Claim] = field(default_factory=dict)
    damage: dict[Source, DorisError] = field(default_factory=dict)  # of those with a claim
    unplaced: list[DorisError] = field(default_factory=list)  # may be or hold any orbit
    passed_over: Entry | None = None  # the first, to explain an empty survey


def survey(sources: list[Source]) -> Survey:
    given = set(sources)
    found = Survey()
    starts: dict[Source, bytes] = {}
    types = tuple(name.encode() for name in ORBIT_TYPES)
    name_offset = MPH.fields["product"].offset
    for entry in walk(sources):
        source = entry.source
        start = b"" if entry.error else entry.mph[: _TIMES.size]
        if len(start) == _TIMES.size and start.startswith(types, name_offset):
            starts[source] = start
        elif entry.error and source in given and _is_absent(source):
            raise entry.error
        elif len(start) == _TIMES.size or entry.is_stray:
            found.passed_over = found.passed_over or entry
        else:
            _note_irregular(source, start, entry.error, found)

    name_span, stage_offset = MPH.fields["product"].span, MPH.fields["proc_stage"].offset
    all_times = _times_in(b"".join(starts.values()))
    for (source, start), (made, first, last) in zip(starts.items(), all_times, strict=True):
        if NO_TIME < first <= last:
            name = start[name_span].decode("latin-1").rstrip(" \0")
            stage = chr(start[stage_offset])
            found.claims[source] = Claim(name[:_TYPE_WIDTH], stage, made, first, last, name)
        else:
            _note_irregular(source, start, None, found, made)
    return found


def _is_absent(source: Source) -> bool:
    """Given by name, and not there. The walk gives each member that it meets a position."""
    if source.members:
        return source.members[-1].position is None
    return source.data is None and not os.path.exists(source.origin)


def _times_in(joined: bytes) -> Iterator[tuple[int, int, int]]:
    """Each header's three times as ticks; NO_TIME for a blank, and for all if one is garbled."""
    pending = [memoryview(joined)]
    while pending:
        data = pending.pop()
        try:
            columns = decode(Rows(_TIMES, data), decode_by_column).values()
        except DorisError:
            if half := len(data) // _TIMES.size // 2 * _TIMES.size:
                pending += [data[half:], data[:half]]
            else:
                yield NO_TIME, NO_TIME, NO_TIME
            continue
        ticks = [ticks_of(one).tolist() for one in columns]
        yield from zip(*ticks, strict=True)


def _note_irregular(
    source: Source, start: bytes, error: DorisError | None, found: Survey, made: int = NO_TIME
) -> None:
    """A file whose header gives no span: its records may, and failing that its name."""
    name = mph_value(start, "product") or source.file_name
    if _OTHER_PRODUCT_NAME.match(name) and not name.startswith(ORBIT_TYPES):
        found.passed_over = found.passed_over or Entry(source, start, error)
        return
    if error is None:
        [opened] = open_sources([source]).values()
        if opened is None:
            return
        if not isinstance(opened, DorisError):
            trajectory = trajectory_of(opened)
            stage = mph_value(start, "proc_stage") or ""
            span = trajectory.first, trajectory.last
            found.claims[source] = Claim(name[:_TYPE_WIDTH], stage, made, *span, name)
            return
        error = opened
    if claim := _claim_in_name(name) or _claim_in_name(source.file_name):
        found.claims[source], found.damage[source] = claim, error
    if not (claim and claim.name):
        found.unplaced.append(error)


def _claim_in_name(name: str) -> Claim | None:
    try:
        if parts := _ORBIT_NAME.match(name):
            made, start, stop = to_instants(parts.group(3, 4, 5)).ticks.tolist()
            return Claim(parts[1], parts[2], made, start, stop, parts[0])
    except BadTimeError:
        return None
    if parts := _YEAR_NAME.fullmatch(name):
        start, stop = to_instants(
            [f"{parts[1]}-01-01", f"{int(parts[1]) + 1}-01-01"]
        ).ticks.tolist()
        return Claim(ORBIT_TYPES[0], "", NO_TIME, start, stop - 1, "")
    return None
