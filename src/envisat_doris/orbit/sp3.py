"""Writes states as SP3-d, with positions and velocities."""

import datetime
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from typing import TextIO

import numpy as np

from ..errors import DorisError, warn
from ..table import Table
from .ephemeris import FRAME_NOTE, Row, product_lines, rows_of
from .records import TICKS_PER_SECOND

# No satellite's id: Envisat's own, in NASA CDDIS's list, is unconfirmed.
PLACEHOLDER_ID = "L00"

_MOST_EPOCHS = 9_999_999
_LONGEST_INTERVAL = 99_999
_NO_CLOCK = 999999.999999
_GPS_WEEK_ZERO, _MJD_ZERO = datetime.date(1980, 1, 6), datetime.date(1858, 11, 17)


def write_sp3(tables: Iterable[Table], file: TextIO, satellite: str = PLACEHOLDER_ID) -> None:
    """Times must rise. A missing state is written as zeros, as the format has it."""
    first = previous = None
    count, steps, products = 0, set(), dict[str, None]()
    # The header counts the epochs, so they wait on disk.
    with tempfile.TemporaryFile("w+", encoding="ascii", newline="") as body:
        for count, row in enumerate(rows_of(tables), 1):
            if count > _MOST_EPOCHS:
                raise DorisError(f"SP3 holds at most {_MOST_EPOCHS:,} epochs")
            if previous:
                steps.add(row.tick - previous.tick)
            first, previous = first or row, row
            products[row.product] = None
            body.write(_record(row, satellite))
        if first is None:
            raise DorisError("there is no state to write as SP3")
        interval = min(steps, default=0) / TICKS_PER_SECOND
        if interval > _LONGEST_INTERVAL:
            raise DorisError(f"SP3 epochs are at most {_LONGEST_INTERVAL:,} s apart")
        if len(steps) > 1:
            warn(f"SP3 expects even steps, and these are not; its header gives {interval:g} s")
        file.writelines(f"{line}\n" for line in _header(first, count, interval, satellite))
        file.writelines(f"/* {line}\n" for line in _comments(satellite, products))
        body.seek(0)
        shutil.copyfileobj(body, file)
    file.write("EOF\n")


def _epoch(iso: str) -> str:
    month, day, hour, minute = (int(iso[start : start + 2]) for start in (5, 8, 11, 14))
    return f"{iso[:4]} {month:2} {day:2} {hour:2} {minute:2} {float(iso[17:]):11.8f}"


def _record(row: Row, satellite: str) -> str:
    x, y, z, vx, vy, vz = row.state if row.product else np.zeros(6)
    manoeuvre, predicted = "manoeuvre" in row.quality, "extrapolated" in row.quality
    flags = f"{'':18}{'M' if manoeuvre else ' '}{'P' if predicted else ' '}".rstrip()
    return (
        f"*  {_epoch(row.time)}\n"
        f"P{satellite}{x / 1e3:14.6f}{y / 1e3:14.6f}{z / 1e3:14.6f}{_NO_CLOCK:14.6f}{flags}\n"
        f"V{satellite}{vx * 10:14.6f}{vy * 10:14.6f}{vz * 10:14.6f}{_NO_CLOCK:14.6f}\n"
    )


def _header(first: Row, count: int, interval: float, satellite: str) -> Iterator[str]:
    date = datetime.date.fromisoformat(first.time[:10])
    hour, minute, second = map(float, first.time[11:].split(":"))
    seconds = hour * 3600 + minute * 60 + second
    week, weekday = divmod((date - _GPS_WEEK_ZERO).days, 7)
    yield f"#dV{_epoch(first.time)} {count:7} ORBIT  ITRF FIT  ESA"
    yield (
        f"## {week:4} {weekday * 86_400 + seconds:15.8f} {interval:14.8f} "
        f"{(date - _MJD_ZERO).days:5} {seconds / 86_400:15.13f}"
    )
    yield f"+    1   {satellite}" + "  0" * 16
    yield from ["+        " + "  0" * 17] * 4
    yield from ["++       " + "  0" * 17] * 5  # 0 is for an accuracy that is not known
    yield "%c L  cc UTC ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc"
    yield "%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc"
    yield from ["%f  0.0000000  0.000000000  0.00000000000  0.000000000000000"] * 2
    yield from ["%i    0    0    0    0      0      0      0      0         0"] * 2


def _comments(satellite: str, products: Iterable[str]) -> Iterator[str]:
    yield "Envisat (COSPAR 2002-009A), written by envisat-doris."
    if satellite == PLACEHOLDER_ID:
        yield f"{satellite} is a placeholder, not the satellite's registered id."
    yield FRAME_NOTE
    yield "Source products:"
    yield from product_lines(products)
