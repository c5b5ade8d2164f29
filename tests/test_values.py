import datetime
import locale
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from envisat_doris import values
from envisat_doris.layouts import RECORDS

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
NO_NUMBERS = ["1_0", "nan", "inf", "12x4", "1 2", "+", "-", "--1", "+ 1", "1+", "0x1f", "1\t"]
NO_NUMBERS += ["\xb2", "\xa01", "1,5", ".", "1\n", "\0\0", "1e", "1.0D+00"]


@pytest.mark.parametrize("text", NO_NUMBERS)
@pytest.mark.parametrize("convert", [values.to_integer, values.to_decimal, values.to_float])
def test_what_is_no_number_is_refused(convert, text):
    with pytest.raises(ValueError, match="is not a number"):
        convert(text)


@pytest.mark.parametrize(
    ("convert", "text"),
    [
        (values.to_integer, "1.5"),
        (values.to_integer, "1e3"),
        (values.to_decimal, "-45512140291"),
        (values.to_decimal, "+4551214.e91"),
        (values.to_float, "+1.0000000E+999"),
    ],
)
def test_a_number_of_another_form_is_refused(convert, text):
    with pytest.raises(ValueError, match=r"^is "):
        convert(text)


@pytest.mark.parametrize(
    "convert",
    [values.to_text, values.to_integer, values.to_decimal, values.to_float, values.to_utc],
)
def test_blank_is_missing(convert):
    assert convert(" " * 27) is None


def test_a_decimal_needs_no_digit_before_its_point():
    assert values.to_decimal("-.331385") == -0.331385


@given(st.integers(-(10**20), 10**20), st.sampled_from(["+022d", "22d", "<22d", "022d", "+22d"]))
def test_integer_round_trip(number, spelling):
    assert values.to_integer(format(number, spelling)) == number


@given(st.integers(-(10**10), 10**10), st.integers(1, 6), st.sampled_from("0 "))
def test_decimal_round_trip(digits, decimals, padding):
    whole, fraction = divmod(abs(digits), 10**decimals)
    sign = "-" if digits < 0 else "+"
    body = f"{whole or ''}.{fraction:0{decimals}d}"
    text = sign + body.zfill(13) if padding == "0" else (sign.strip("+") + body).rjust(14)
    assert values.to_decimal(text) == float(Fraction(digits, 10**decimals))


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(["+.17E", "25.17e"]))
def test_float_round_trip(number, spelling):
    assert values.to_float(format(number, spelling)) == number


@given(st.integers(-(10**10) + 1, 10**11 - 1))
def test_a_scaled_integer_is_the_nearest_float(number):
    field = RECORDS["observation"].fields["range_rate"]
    assert values.convert(field, f"{number:11d}") == float(f"{number}e-6")


@given(st.datetimes(), st.sampled_from([str.upper, str.lower, str]))
def test_time_round_trip(time, case):
    month = case(MONTHS[time.month - 1])
    text = f"{time.day:02d}-{month}-{time.year:04d} {time.time().isoformat('microseconds')}"
    assert values.to_utc(text) == np.datetime64(time)


@pytest.mark.parametrize(
    "text",
    [
        "31-APR-2008 00:00:00.000000",
        "29-FEB-2007 00:00:00.000000",
        "00-MAR-2008 00:00:00.000000",
        "01-MAI-2008 00:00:00.000000",
        "01-MAR-2008 24:00:00.000000",
        "01-MAR-2008 00:60:00.000000",
        "01-MAR-2008 00:00:61.000000",
        "01-MAR-2008 00:00:00,000000",
        "01-MAR-2008 00:00:00.00 000",
        "01-MAR-2008 00:00:00.5     ",
        "1 -MAR-2008 00:00:00.000000",
        "-1-MAR-2008 00:00:00.000000",
    ],
)
def test_what_is_no_time_is_refused(text):
    with pytest.raises(ValueError, match=r"^is not a"):
        values.to_utc(text)


def test_times_that_producers_write():
    assert values.to_utc(" 1-MAR-2008  2:03:04.000005") == datetime.datetime(2008, 3, 1, 2, 3, 4, 5)
    assert values.to_utc("31-DEC-2008 23:59:60.500000") == np.datetime64("2009-01-01T00:00:00.5")
    assert values.to_utc("00-000-0000 00:00:00.000000") is None


def test_months_are_english_under_any_locale():
    before = locale.setlocale(locale.LC_ALL)
    try:
        try:
            locale.setlocale(locale.LC_ALL, "fr_FR.UTF-8")
        except locale.Error:
            pytest.skip("the locale fr_FR.UTF-8 is not installed")
        assert datetime.date(2009, 5, 1).strftime("%b") == "mai"
        assert values.to_utc("27-MAY-2009 01:47:00.000000") == np.datetime64("2009-05-27T01:47")
    finally:
        locale.setlocale(locale.LC_ALL, before)
