"""Turns the times that a caller gives into instants of TAI."""

import datetime
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import DorisError, quoted
from ..times import TIME_TYPE, Mask, Times, tai_to_utc, utc_to_tai
from ..values import MONTHS
from .records import TICKS_PER_SECOND, Floats, Ticks

Time = str | datetime.date | np.datetime64
ManyTimes = Time | Iterable[Time] | ArrayLike

_CLOCK = (
    r"(?:[T _](?P<hour>\d\d)(?::?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,](?P<part>\d+))?)?)?"
    r" ?(?:Z|UTC|(?P<sign>[+-])(?P<zone_hour>[01]\d|2[0-3])(?::?(?P<zone_minute>[0-5]\d))?)?)?"
)
_SPELLINGS = [
    re.compile(date + _CLOCK, re.ASCII)
    for date in (
        r"(?P<year>\d{4})(?P<dash>-?)(?P<month>\d\d)(?P=dash)(?P<day>\d\d)",
        rf"(?P<day>\d\d?)-(?P<month>{'|'.join(MONTHS)})-(?P<year>\d{{4}})",
    )
]
# NumPy reads this spelling many times faster, but it also takes "now" and drops digits.
_PLAIN = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:[0-5]\d(?:\.\d{1,6})?Z?", re.ASCII)
_EPOCH = datetime.datetime(1970, 1, 1)
_TICK = datetime.timedelta(microseconds=1)
_EXAMPLES = '"2008-03-02T00:40:10.5" or "02-MAR-2008 00:40:10.500000"'


class BadTimeError(DorisError, ValueError):
    """A time, or a span of time, that makes no sense."""


class Instants(NamedTuple):
    """Whole ticks, and the share of a tick left over, in which the satellite moves millimetres."""

    ticks: Ticks
    fractions: Floats | None = None

    def take(self, rows: Any) -> "Instants":
        return Instants(self.ticks[rows], None if self.fractions is None else self.fractions[rows])


def to_instants(times: ManyTimes) -> Instants:
    """One time or many. No zone means UTC."""
    values = _as_array(times)
    second_60: Mask | None = None
    fractions: Floats | None
    if isinstance(values, list):
        utc, fractions, second_60 = _from_objects(values)
    else:
        utc, fractions = _from_datetime64(values)
    tai = utc_to_tai(utc, second_60)
    if second_60 is not None and (wrong := second_60 & ~tai_to_utc(tai)[1]).any():
        raise BadTimeError(f"{quoted(values[wrong.argmax()])}: UTC had no leap second there")
    has_fractions = fractions is not None and fractions.any()
    return Instants(tai.view(np.int64), fractions if has_fractions else None)


def _as_array(times: Any) -> NDArray[np.datetime64] | list[Any]:
    if np.isscalar(times) or not isinstance(times, Iterable):
        times = [times]
    if np.any(getattr(times, "mask", False) if isinstance(times, np.ndarray) else False):
        raise BadTimeError("some times are masked; leave them out")
    if hasattr(times, "__array__"):
        # Told a type, pandas gives times with a zone as UTC, and not as one object each.
        has_zone = hasattr(getattr(times, "dtype", None), "tz")
        array = np.asarray(times, f"M8[{times.dtype.unit}]" if has_zone else None).ravel()
        if array.dtype.kind == "M":
            return array
        if array.dtype.kind not in "OUST" and array.size:
            raise TypeError(_not_a_time(array[0]))
        times = (array.astype(str) if array.dtype.kind == "S" else array).tolist()
    values = list(times)
    types = set(map(type, values))
    if types == {np.datetime64} and len({value.dtype for value in values}) == 1:
        return np.array(values)
    if types == {str} and all(map(_PLAIN.fullmatch, values)):
        try:
            return np.array([value.removesuffix("Z") for value in values], TIME_TYPE)
        except ValueError:
            pass  # The other way names the culprit.
    return values


def _from_datetime64(values: Times) -> tuple[Times, Floats | None]:
    if np.isnat(values).any():
        raise BadTimeError(f"the time at index {np.isnat(values).argmax()} is NaT; leave it out")
    if values.size and np.can_cast(values.dtype, TIME_TYPE, "safe"):
        for extreme in (values.min(), values.max()):
            # Far enough out, the change of unit would overflow without a word.
            if not np.datetime64("0001") <= extreme.astype("M8[Y]") <= np.datetime64("9999"):
                raise BadTimeError(f"{extreme} is outside the years 1 to 9999")
        return values.astype(TIME_TYPE, copy=False), None
    whole = values.astype(TIME_TYPE)
    return whole, (values - whole) / np.timedelta64(1, "us")


def _from_objects(values: list[Any]) -> tuple[Times, Floats, Mask]:
    ticks = np.empty(len(values), np.int64)
    fractions, second_60 = np.zeros(len(values)), np.zeros(len(values), bool)
    for index, value in enumerate(values):
        if hasattr(value, "to_datetime64"):  # pandas keeps nanoseconds, which datetime lacks
            value = value.to_datetime64()
        if isinstance(value, str):
            ticks[index], fractions[index], second_60[index] = _from_text(value)
        elif isinstance(value, datetime.datetime):
            zone = value.utcoffset() or datetime.timedelta()
            ticks[index] = (value.replace(tzinfo=None) - _EPOCH - zone) // _TICK
        elif isinstance(value, datetime.date):
            ticks[index] = (value - _EPOCH.date()) // _TICK
        elif not isinstance(value, np.datetime64):
            raise TypeError(_not_a_time(value))
        elif np.isnat(value):
            raise BadTimeError(f"the time at index {index} is NaT; leave it out")
        else:
            whole, fraction = _from_datetime64(np.array([value]))
            ticks[index] = whole.view(np.int64)[0]
            fractions[index] = 0 if fraction is None else fraction[0]
    return ticks.view(TIME_TYPE), fractions, second_60


def _from_text(text: str) -> tuple[int, float, bool]:
    """Microseconds of UTC, the share of one that is left, and whether it is in a second 60."""
    tidy = text.strip().upper()
    parts = _SPELLINGS[0].fullmatch(tidy) or _SPELLINGS[1].fullmatch(tidy)
    if parts is None:
        raise BadTimeError(f"{quoted(text)} is not a time; write it like {_EXAMPLES}")
    month = int(parts["month"]) if parts["month"].isdigit() else MONTHS.index(parts["month"]) + 1
    year, day, hour, minute, second, zone_hour, zone_minute = (
        int(part or 0)
        for part in parts.group(
            "year", "day", "hour", "minute", "second", "zone_hour", "zone_minute"
        )
    )
    is_60 = second == 60
    try:
        local = datetime.datetime(year, month, day, hour, minute, second - is_60)
    except ValueError as error:
        raise BadTimeError(f"{quoted(text)} is not a time: {error}") from None
    zone = (zone_hour * 3600 + zone_minute * 60) * (-1 if parts["sign"] == "-" else 1)
    digits = (parts["part"] or "").ljust(6, "0")
    ticks = (local - _EPOCH) // _TICK + (is_60 - zone) * TICKS_PER_SECOND + int(digits[:6])
    return ticks, float(f"0.{digits[6:15]}"), is_60


def _not_a_time(value: object) -> str:
    return f"a time is a datetime, a datetime64 or text like {_EXAMPLES}, not {value!r}"
