import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from envisat_doris.times import tai_to_utc, to_iso, utc_to_tai


def times(*texts):
    return np.array(texts, "datetime64[us]")


@pytest.mark.parametrize(
    ("utc", "offset"),
    [
        ("2002-03-01", 32),
        ("2005-12-31T23:59:59.999999", 32),
        ("2006-01-01", 33),
        ("2008-12-31T23:59:59", 33),
        ("2009-01-01", 34),
        ("2012-07-01", 35),
    ],
)
def test_offsets_are_those_of_the_iers(utc, offset):
    assert utc_to_tai(times(utc)) - times(utc) == np.timedelta64(offset, "s")


def test_a_leap_second_is_printed_as_second_60():
    tai = times(*(f"2009-01-01T00:00:{second}" for second in (32.5, 33.5, 34.5)), "NaT")
    assert to_iso(*tai_to_utc(tai)) == [
        "2008-12-31T23:59:59.500000",
        "2008-12-31T23:59:60.500000",
        "2009-01-01T00:00:00.500000",
        None,
    ]


@given(st.lists(st.integers(-3_000_000, 3_000_000)), st.sampled_from(["2006", "2009"]))
def test_round_trip_around_leap_seconds(microseconds, year):
    tai = times(f"{year}-01-01T00:00:33") + np.array(microseconds, "timedelta64[us]")
    np.testing.assert_array_equal(utc_to_tai(*tai_to_utc(tai)), tai)
