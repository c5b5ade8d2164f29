"""The ways to say a time, seen through `Orbit.at`."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.orbit.arcs import distance, model_arc, xyz

ORBIT = doris.Orbit(model_arc(40, start="2008-12-31T23:40:27").product())
WHEN = np.datetime64("2009-01-01T00:10:00", "us")
PARIS = dt.timezone(dt.timedelta(hours=1))


@pytest.mark.parametrize(
    "time",
    [
        "2009-01-01T00:10:00",
        "2009-01-01 00:10",
        " 2009-01-01t00:10:00.000000000z\n",
        "2009-01-01T00:10:00,0Z",
        "2009-01-01T05:40:00+05:30",
        "2008-12-31T19:10:00-0500",
        "2009-01-01T01:10+01",
        "20090101T001000",
        "01-JAN-2009 00:10:00.000000",
        "1-Jan-2009 00:10",
        dt.datetime(2009, 1, 1, 0, 10),
        dt.datetime(2009, 1, 1, 1, 10, tzinfo=PARIS),
        *(WHEN.astype(f"M8[{unit}]") for unit in ("m", "10s", "s", "ms", "us", "ns")),
        np.array(WHEN),
        np.array([[WHEN]]),
        np.array([WHEN], ">M8[us]"),
        np.array(["2009-01-01T00:10"]),
        np.array([b"2009-01-01T00:10"]),
        {WHEN},
        pd.Timestamp("2009-01-01T01:10", tz="Europe/Paris"),
        pd.DatetimeIndex([WHEN]),
        pd.DatetimeIndex(["2009-01-01T01:10"], tz="Europe/Paris"),
        pd.Series(pd.DatetimeIndex(["2009-01-01T01:10"], tz="Europe/Paris"), index=[7]),
        pd.Series(["2009-01-01T00:10"]),
    ],
    ids=repr,
)
def test_spellings(time):
    states = ORBIT.at(time)
    np.testing.assert_array_equal(states["time"], np.array([WHEN]), strict=True)
    assert distance(xyz(states), synthetic.state(synthetic.utc_to_tai(WHEN))[0]) < 1e-3


def test_mixed_kinds_and_generators():
    times = ["2009-01-01", dt.date(2009, 1, 1), np.datetime64("2009"), np.datetime64("2009", "ns")]
    assert ORBIT.at(iter(times))["time"].tolist() == [dt.datetime(2009, 1, 1)] * 4


@pytest.mark.parametrize("nothing", [[], np.array([]), np.array([], "M8[s]")])
def test_no_times(nothing):
    states = ORBIT.at(nothing, geodetic=True)
    assert len(states) == 0
    assert states["time"].dtype == "M8[us]"


@pytest.mark.parametrize(
    "text", ["2008-12-31T23:59:60.5", "2009-01-01T00:59:60.5+01:00", "31-DEC-2008 23:59:60.500000"]
)
def test_second_60(text):
    states = ORBIT.at([text, "2009-01-01T00:00:00.5"])
    tai = np.array(["2009-01-01T00:00:33.5", "2009-01-01T00:00:34.5"], "M8[us]")
    assert distance(xyz(states), synthetic.state(tai)[0]).max() < 1e-3
    assert states.column("time").second_60.tolist() == [True, False]


@pytest.mark.parametrize("convert", [np.datetime64, pd.Timestamp, str])
def test_nanoseconds_move_the_satellite(convert):
    whole, finer = ORBIT.at(WHEN), ORBIT.at([convert("2009-01-01T00:10:00.000000800")])
    np.testing.assert_allclose(xyz(finer) - xyz(whole), xyz(whole, "v") * 800e-9, atol=1e-8)


@pytest.mark.parametrize(
    ("time", "message"),
    [
        ("now", "is not a time; write it like"),
        ("", "is not a time"),
        ("2009", "is not a time"),
        ("2009-01-01T00:10:00 CET", "is not a time"),
        ("2009-02-30T00:10:00", '"2009-02-30T00:10:00" is not a time: day'),
        ("2009-01-01T00:10:61", "is not a time: second"),
        ("2007-12-31T23:59:60", "no leap second"),
        ("2008-12-31T23:58:60", "no leap second"),
        ("2008-12-31T23:59:60+01:00", "no leap second"),
        (np.array([WHEN, "NaT"], "M8[us]"), "index 1 is NaT"),
        ([str(WHEN), pd.NaT], "index 1 is NaT"),
        (np.ma.array([WHEN], mask=[True]), "masked"),
        (np.datetime64(2**58 + 1_230_768_600, "s"), "outside the years"),
    ],
    ids=repr,
)
def test_bad_times(time, message):
    with pytest.raises(ValueError, match=message) as caught:
        ORBIT.at(time, allow_missing=True)
    assert isinstance(caught.value, doris.DorisError)


@pytest.mark.parametrize("time", [1_230_768_600, np.array([1.5]), None, [None], dt.timedelta(1)])
def test_what_is_no_time(time):
    with pytest.raises(TypeError, match="a time is a datetime"):
        ORBIT.at(time)
