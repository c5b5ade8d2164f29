"""The time columns that a grammar puts together from other fields, under its `-times` key."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import counted, quoted, warn
from ..layouts import Time
from ..table import Column
from ..times import NOT_A_TIME, SECOND, TIME_TYPE, Mask, Times, tai_to_utc
from .rows import Rows

DAY = 86_400
CNES_EPOCH = np.datetime64("1950-01-01").astype(int)
MJD2000_EPOCH = np.datetime64("2000-01-01").astype(int)
TAI_MINUS_GPS = 19 * SECOND
# DORIS began in 1990, so that is the earliest year that two digits can mean.
_YEARS = np.array([1900 + year if year >= 90 else 2000 + year for year in range(100)])
_YEAR_STARTS = (_YEARS - 1970).astype("datetime64[Y]").astype("datetime64[D]").astype(int)
_YEAR_LENGTHS = 365 + (_YEARS % 4 == 0)


class _Parts:
    """The source columns of one time, in the grammar's order."""

    def __init__(self, time: Time, columns: Mapping[str, Column], rows: Rows) -> None:
        self.names = time.sources
        self.columns = [columns[name] for name in time.sources]
        self.rows = rows

    def within(self, index: int, lowest: float, highest: Any, what: str) -> NDArray[Any]:
        """One part, with every value that is not blank checked."""
        values = self.columns[index].values
        outside = (values < lowest) | (values > highest)
        if outside.any():
            row, field = int(outside.argmax()), self.rows.layout.fields[self.names[index]]
            written = self.rows.matrix[row, field.span].tobytes().decode("latin-1")
            shown = quoted(written) if self.rows.layout.is_text else f"{values[row]:,}"
            raise self.rows.error(f"{shown} is not {what}", row, field.name, field.offset)
        return values

    def time(self, days: NDArray[Any], second_index: int) -> tuple[Times, Mask]:
        """From days since 1970, the seconds at `second_index`, and any microseconds after them."""
        seconds = self.within(second_index, 0, np.nextafter(DAY + 1, 0), "a second of the day")
        fraction = np.rint(seconds * 1e6)
        if len(self.columns) > second_index + 1:
            fraction += self.within(second_index + 1, 0, 999_999, "a number of microseconds")
        with np.errstate(invalid="ignore"):
            ticks = days.astype(np.int64)
            ticks *= DAY * 1_000_000
            ticks += fraction.astype(np.int64)
        times = ticks.view(TIME_TYPE)
        missing = np.isnan(fraction) | np.isnan(days)
        if missing.any():
            times[missing] = NOT_A_TIME
        return times, (seconds >= DAY) & ~missing


def _mjd2000(parts: _Parts) -> tuple[Times, Mask]:
    return parts.time(parts.within(0, -36_525, 36_525, "a day near 2000") + MJD2000_EPOCH, 1)


def _cnes_day(parts: _Parts) -> tuple[Times, Mask]:
    return parts.time(parts.columns[0].values + CNES_EPOCH, 1)


def _day_of_year(parts: _Parts) -> tuple[Times, Mask]:
    years = parts.within(0, 0, 99, "a year")
    index = np.fmax(years, 0).astype(np.intp)
    days = parts.within(1, 1, _YEAR_LENGTHS[index], "a day of that year") - 1
    days += _YEAR_STARTS[index]
    days[np.isnan(years)] = np.nan
    return parts.time(days, 2)


def _utc_of_tag(parts: _Parts) -> tuple[Times, Mask]:
    tag, scale = parts.columns
    utc = np.full(len(tag.values), NOT_A_TIME, TIME_TYPE)
    second_60 = np.zeros(len(utc), bool)
    unconverted = len(utc)
    for code, name in scale.codes.items():
        if not (name in ("tai", "gps") or name.startswith("utc")):
            continue
        chosen = scale.values == code
        if not (count := np.count_nonzero(chosen)):
            continue
        unconverted -= int(count)
        where = slice(None) if count == len(utc) else chosen
        if name.startswith("utc"):
            utc[where] = tag.values[where]
            second_60[where] = False if tag.second_60 is None else tag.second_60[where]
        else:
            tai = tag.values[where] + TAI_MINUS_GPS if name == "gps" else tag.values[where]
            utc[where], second_60[where] = tai_to_utc(tai)
    if unconverted:
        warn(
            f"no UTC time for {counted(unconverted, 'record')}, whose tags are in a scale other "
            "than UTC, TAI or GPS time; see time_tag and time_scale",
            file=parts.rows.file,
            dataset=parts.rows.layout.table,
        )
    return utc, second_60


_FORMS: dict[str, Callable[[_Parts], tuple[Times, Mask]]] = {
    "mjd2000": _mjd2000,
    "cnes_day": _cnes_day,
    "day_of_year": _day_of_year,
    "utc_of_tag": _utc_of_tag,
}


def derive_time(time: Time, columns: Mapping[str, Column], rows: Rows) -> Column:
    times, second_60 = _FORMS[time.form](_Parts(time, columns, rows))
    return Column(times, doc=time.doc, second_60=second_60 if second_60.any() else None)
