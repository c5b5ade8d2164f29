"""Writes states as a CCSDS Orbit Ephemeris Message, version 2.0, in its keyword form."""

import datetime
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TextIO

from ..errors import DorisError
from ..table import Table
from .ephemeris import FRAME_NOTE, Row, product_lines, rows_of
from .faults import LONGEST_STEP, examine
from .records import TICKS_PER_SECOND


def write_oem(tables: Iterable[Table], file: TextIO, *, are_records: bool = False) -> None:
    """Times must rise.

    Readers interpolate within a segment, so a new one begins after a missing state, and among
    a file's own records also after a gap or a jump.
    """
    is_first = True
    for _, numbered in groupby(_by_segment(tables, are_records), key=lambda one: one[0]):
        # A segment's metadata give its last time, so its lines wait on disk.
        with tempfile.TemporaryFile("w+", encoding="ascii", newline="") as body:
            start, products = "", dict[str, None]()
            for _, row in numbered:
                start, stop = start or row.time, row.time
                products[row.product] = None
                x, y, z, vx, vy, vz = (value / 1e3 for value in row.state)
                body.write(f"{row.time} {x:.7f} {y:.7f} {z:.7f} {vx:.10f} {vy:.10f} {vz:.10f}\n")
            lines = [*(_header() if is_first else ()), *_metadata(start, stop, products)]
            file.writelines(f"{line}\n" for line in lines)
            body.seek(0)
            shutil.copyfileobj(body, file)
        is_first = False
    if is_first:
        raise DorisError("there is no state to write as OEM")


def _by_segment(tables: Iterable[Table], are_records: bool) -> Iterator[tuple[int, Row]]:
    longest = LONGEST_STEP * TICKS_PER_SECOND if are_records else float("inf")
    segment, previous = 0, None
    for table in tables:
        last_ticks = _ticks_before_breaks(table) if are_records else set()
        for row in rows_of([table]):
            if not previous or previous.tick in last_ticks or row.tick - previous.tick > longest:
                segment += 1
            previous = row if row.product else None
            if row.product:
                yield segment, row


def _ticks_before_breaks(table: Table) -> set[int]:
    """The table may join several files, so it is examined as a whole."""
    found = examine(table)
    return {int(found.records.ticks[step]) for step in found.breaks}


def _header() -> Iterator[str]:
    yield "CCSDS_OEM_VERS = 2.0"
    yield f"CREATION_DATE = {datetime.datetime.now(datetime.timezone.utc):%Y-%m-%dT%H:%M:%S}"
    yield "ORIGINATOR = envisat-doris"


def _metadata(start: str, stop: str, products: Iterable[str]) -> Iterator[str]:
    yield "\nMETA_START"
    yield f"COMMENT {FRAME_NOTE}"
    yield from (f"COMMENT Source product: {line}" for line in product_lines(products))
    yield "OBJECT_NAME = ENVISAT"
    yield "OBJECT_ID = 2002-009A"
    yield "CENTER_NAME = EARTH"
    yield "REF_FRAME = ITRF"
    yield "TIME_SYSTEM = UTC"
    yield f"START_TIME = {start}"
    yield f"STOP_TIME = {stop}"
    yield "META_STOP\n"
