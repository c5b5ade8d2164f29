"""Leap seconds, and times as text.

datetime64 has no second 60. A time within one is held as the same fraction of the next second,
with a `second_60` mask beside it that tells the two apart.
"""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Times = NDArray[np.datetime64]
Mask = NDArray[np.bool_]

TIME_TYPE = np.dtype("datetime64[us]")
NOT_A_TIME = np.datetime64("NaT", "us")
SECOND = np.timedelta64(1_000_000, "us")


@cache
def _leap_table() -> tuple[Times, NDArray[np.timedelta64]]:
    """From when, in UTC, each value of TAI - UTC holds. The first holds for all earlier time."""
    import erfa

    table = erfa.leap_seconds.get()
    table = table[table["year"] >= 1972]
    months = (table["year"] - 1970) * 12 + table["month"] - 1
    return months.astype("datetime64[M]").astype(TIME_TYPE), table["tai_utc"].astype(int) * SECOND


def _interval(edges: Times, times: Times) -> Any:
    """How many edges lie at or before each time; one number where that is the same for all."""
    edge_ticks, ticks = edges.view(np.int64), times.view(np.int64)
    if ticks.size:
        first, last = edge_ticks.searchsorted([ticks.min(), ticks.max()], side="right")
        if first == last:
            return first
    return edge_ticks.searchsorted(ticks, side="right")


def utc_to_tai(utc: Times, second_60: Mask | None = None) -> Times:
    starts, offsets = _leap_table()
    before_leap = utc if second_60 is None else utc - second_60 * SECOND
    tai: Times = utc + offsets[_interval(starts[1:], before_leap)]
    return tai


def tai_to_utc(tai: Times) -> tuple[Times, Mask]:
    """UTC, and which of those times lie within a leap second."""
    starts, offsets = _leap_table()
    interval = _interval(starts[1:] + offsets[1:], tai)
    utc = tai - offsets[interval]
    return utc, utc >= np.append(starts[1:], NOT_A_TIME)[interval]


def to_iso(times: Times, second_60: Mask | None = None) -> list[str | None]:
    """ISO 8601 to the microsecond, with no zone; None for a missing time."""
    texts: list[str | None] = np.datetime_as_string(times, unit="us").tolist()
    for index in np.flatnonzero(np.isnat(times)):
        texts[index] = None
    for index in np.flatnonzero(second_60) if second_60 is not None else ():
        texts[index] = ":60.".join(str(times[index] - SECOND).rsplit(":59.", 1))
    return texts
