"""Time scales and their written forms. Instants are `datetime64[us]`, in UTC or TAI as named."""

from datetime import datetime

import numpy as np

Time = str | datetime | np.datetime64

SECOND = np.timedelta64(1_000_000, "us")
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")

# TAI - UTC was 32 s from 1999, and grew by one just before each of these UTC midnights.
_FIRST_OFFSET = 32
_LEAPS_UTC = np.array(["2006-01-01", "2009-01-01", "2012-07-01"], "datetime64[us]")
_LEAP_STARTS_TAI = _LEAPS_UTC + (_FIRST_OFFSET + np.arange(len(_LEAPS_UTC))) * SECOND

# A coarse UT1 - TAI, close enough to keep UT1 - UTC under a second through the mission.
_UT1_DATES = np.array(["2002-01-01", "2006-01-01", "2009-01-01", "2012-07-01"], "datetime64[us]")
_UT1_MINUS_TAI = (-32.12, -32.66, -33.59, -34.59)


def instants(times):
    """One time or many, in any form NumPy reads, as `datetime64[us]`."""
    return np.asarray(times, "datetime64[us]")[()]


def duration(seconds):
    return np.rint(np.multiply(seconds, 1e6)).astype("timedelta64[us]")


def utc_to_tai(utc):
    utc = instants(utc)
    return utc + (_FIRST_OFFSET + np.searchsorted(_LEAPS_UTC, utc, "right")) * SECOND


def tai_to_utc(tai):
    """`datetime64` has no second 60, so a leap second comes out as a second 23:59:59."""
    tai = instants(tai)
    return tai - (_FIRST_OFFSET + np.searchsorted(_LEAP_STARTS_TAI, tai, "right")) * SECOND


def ut1_minus_utc(tai):
    tai = instants(tai)
    # The value jumps when the leap second ends, not when it starts.
    offset = _FIRST_OFFSET + np.searchsorted(_LEAP_STARTS_TAI + SECOND, tai, "right")
    return offset + np.interp(tai.astype("int64"), _UT1_DATES.astype("int64"), _UT1_MINUS_TAI)


def _label_of_iso(iso: str) -> str:
    return f"{iso[8:10]}-{_MONTHS[int(iso[5:7]) - 1]}-{iso[:4]} {iso[11:]}"


def label(utc: Time) -> str:
    """The 27-character form, `02-MAR-2008 00:00:00.000000`."""
    return _label_of_iso(str(instants(utc)))


def utc_labels(tai) -> list[str]:
    """UTC labels of TAI instants, with second 60 inside a leap second."""
    tai = np.atleast_1d(instants(tai))
    labels = [_label_of_iso(iso) for iso in np.datetime_as_string(tai_to_utc(tai)).tolist()]
    for index in np.flatnonzero(np.isin(tai.astype("datetime64[s]"), _LEAP_STARTS_TAI)):
        labels[index] = labels[index].replace(":59.", ":60.")
    return labels


def name_stamp(text: str) -> str:
    """A label in the form file names use, `20080302_000000`."""
    month = _MONTHS.index(text[3:6]) + 1
    return f"{text[7:11]}{month:02d}{text[:2]}_{text[12:20].replace(':', '')}"


def days_and_microseconds(time: Time, day_zero: str) -> tuple[int, int]:
    elapsed = instants(time) - instants(day_zero)
    return divmod(int(elapsed.astype("int64")), 86_400_000_000)
