"""`at`, `between` and `for_scene`: what they give, and what they refuse."""

import datetime as dt
import gzip

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envisat_doris as doris
from envisat_doris.errors import collect_warnings
from envisat_doris.orbit import spans
from tests import synthetic
from tests.orbit.arcs import Arc, distance, jump, model_arc, real_arc, xyz
from tests.support import ORBIT_RECORD, ORBIT_START, assert_same_columns, put, sample

ARC = model_arc(40, start="2008-03-02T12:00:00")
ORBIT = doris.Orbit(ARC.product())
JUMPED = ARC.plus(*jump(ARC.seconds(), 20.5 * 60, np.array([0, 0, 1500.0])))
SECOND, TICK = np.timedelta64(1, "s"), np.timedelta64(1, "us")


def scene(start, orbit=synthetic.NOT_USED, **options):
    return synthetic.scene_product(orbit, start=f"2008-03-02T{start}", **options)


def test_columns():
    states = ORBIT.at(ARC.utc[3])
    assert " ".join(states) == "time x y z vx vy vz quality product"
    assert (states.units["x"], states.units["vz"]) == ("m", "m s-1")
    assert states.codes["quality"][3] == "adjusted"
    assert repr(ORBIT) == "<Orbit: 1 product, 2008-03-02T12:00:00 to 2008-03-02T12:39:00>"


def test_many_times_equal_each_alone():
    times = ARC.utc[0] + np.random.default_rng(0).integers(0, 39 * 60_000_000, 20_001) * TICK
    states = ORBIT.at(times)
    assert distance(xyz(states), synthetic.state(synthetic.utc_to_tai(times))[0]).max() < 5e-3
    for row in (0, 4095, 4096, 20_000):
        assert_same_columns(
            ORBIT.at(times[row]), {name: states[name][row : row + 1] for name in states}
        )


def test_results_are_the_callers_own():
    ORBIT.at(ARC.utc)["x"][:] = 0
    ORBIT.between(*ARC.utc[[0, -1]])["x"][:] = 0
    np.testing.assert_allclose(ORBIT.at(ARC.utc)["x"], ARC.positions[:, 0], rtol=0, atol=1e-3)


@pytest.mark.parametrize(
    ("time", "message"),
    [
        (ARC.utc[0] - TICK, "11:59:59.999999; the nearest coverage starts at 2008-03-02T12:00:00"),
        (ARC.utc[-1] + TICK, "12:39:00.000001; the nearest coverage ends at 2008-03-02T12:39:00"),
        (ARC.utc[-1] + np.timedelta64(1, "ns"), "nearest usable: 2008-03-02T12:39:00"),
    ],
)
def test_no_extrapolation(time, message):
    with pytest.raises(doris.NoOrbitError, match=message):
        ORBIT.at(time)


def test_the_error_is_for_the_first_time_refused_and_counts_the_rest():
    orbit = doris.Orbit([ARC[:10].product(), ARC[20:].product()])
    with pytest.raises(doris.NoOrbitError) as caught:
        orbit.at([ARC.utc[0], ARC.utc[15], "2001-01-01"])
    assert str(caught.value).startswith(
        "no orbit for 2008-03-02T12:15:00; the nearest coverage ends at 2008-03-02T12:09:00 and "
        "starts at 2008-03-02T12:20:00. Refused: 2 of 3 times; --allow-missing"
    )


def test_missing_values():
    states = ORBIT.at(["2001-01-01", ARC.utc[0]], allow_missing=True, geodetic=True)
    for name in states.columns[1:]:
        assert states.column(name).missing().tolist() == [True, False]
    assert states["time"][0] == np.datetime64("2001-01-01")


BLANKED = put(ARC.product(), ORBIT_START + 20 * ORBIT_RECORD + 44, " " * 12)
OUTLIER = ARC.plus(np.outer(np.arange(40) == 20, [10, 0, 0]))


@pytest.mark.parametrize(
    ("data", "first", "last", "cause"),
    [
        (ARC[np.r_[:20, 21:40]].product(), 19, 21, "a gap of 120 s from 2008-03-02T12:19:00"),
        (BLANKED, 19, 21, "1 record there cannot be used"),
        (OUTLIER.product(), 19, 21, "the position at 2008-03-02T12:20:00 jumps 10.0 m off"),
        (JUMPED.product(), 20, 21, "the position jumps by 1,500 m between 2008-03-02T12:20:00"),
    ],
    ids=["gap", "blank", "outlier", "jump"],
)
def test_only_the_doubtful_minutes_are_refused(data, first, last, cause):
    orbit = doris.Orbit([data, ARC.product(kind="DOR_POR_AX")])
    times = ARC.utc[0] + np.arange(0, 39 * 60 + 1, 10) * SECOND
    with pytest.warns(doris.DorisWarning, match=cause):
        states = orbit.at(times, allow_missing=True)
    is_doubtful = (times > ARC.utc[first]) & (times < ARC.utc[last])
    np.testing.assert_array_equal(np.isnan(states["x"]), is_doubtful)
    nearest = f"nearest usable: 2008-03-02T12:{first}:00 and 2008-03-02T12:{last}:00"
    with pytest.raises(doris.NoOrbitError, match=f"{cause}.*{nearest}"):
        orbit.at(ARC.utc[20] + SECOND)
    with pytest.warns(doris.DorisWarning) as notes:
        records = orbit.between(*ARC.utc[[0, -1]])
    assert cause in str(notes[0].message)
    np.testing.assert_array_equal(records["time"], ARC.utc[np.r_[: first + 1, last:40]])


@pytest.mark.parametrize("row", [0, 39])
def test_a_blank_record_at_an_end(row):
    orbit = doris.Orbit(put(ARC.product(), ORBIT_START + row * ORBIT_RECORD + 44, " " * 12))
    with pytest.raises(doris.NoOrbitError, match=f"record {row + 1} cannot be used: x is blank"):
        orbit.at(ARC.utc[row])
    with pytest.warns(doris.DorisWarning, match="x is blank"):
        assert len(orbit.between(*ARC.utc[[0, -1]])) == 39


@pytest.mark.parametrize(
    ("arc", "cause"),
    [(ARC[::3], "180 s apart, too sparse"), (ARC[:5], "fewer than 6 records")],
)
def test_too_few_records_answer_only_for_their_own_times(arc, cause):
    orbit = doris.Orbit(arc.product())
    np.testing.assert_array_equal(xyz(orbit.at(arc.utc)), arc.positions.round(3))
    with pytest.raises(doris.NoOrbitError, match=cause):
        orbit.at(arc.utc[1] + SECOND)


def test_a_file_with_no_usable_record():
    orbit = doris.Orbit(Arc(ARC.tai, ARC.positions * 0, ARC.velocities).product())
    with pytest.raises(doris.NoOrbitError, match="0 km from the Earth's centre"):
        orbit.at(ARC.utc[5])


@pytest.mark.parametrize(("code", "expected"), [(8, 8), (0, 0), (77, 77), ("", np.nan)])
def test_quality_is_the_worst_that_a_state_rests_on(code, expected):
    quality = np.array([3] * 20 + [code] + [3] * 9 + [4] + [6] * 9, object)
    orbit = doris.Orbit(ARC.product(quality=quality))
    between = orbit.at(ARC.utc[17:31] + 30 * SECOND)["quality"]
    np.testing.assert_array_equal(between, [3, *[expected] * 4, *[3] * 6, 4, 6, 6])
    np.testing.assert_array_equal(orbit.at(ARC.utc[19:22])["quality"], [3, expected, 3])


def test_geodetic_coordinates_lead_back_to_the_position():
    arc = model_arc(110)
    states = doris.Orbit(arc.product()).at(arc.utc, geodetic=True)
    latitude, longitude = np.radians([states["latitude"], states["longitude"]])
    squared = 1 - (1 - 1 / 298.257223563) ** 2
    normal = 6_378_137 / np.sqrt(1 - squared * np.sin(latitude) ** 2)
    level = (normal + states["height"]) * np.cos(latitude)
    z = (normal * (1 - squared) + states["height"]) * np.sin(latitude)
    back = np.stack([level * np.cos(longitude), level * np.sin(longitude), z], axis=1)
    assert distance(back, xyz(states)).max() < 1e-4


def test_real_records_that_two_files_share_come_once(real_data):
    first, second = (
        real_arc(next((real_data / "orbit").glob(f"*_120800_{day}_*")))
        for day in (20020722, 20020723)
    )
    states = doris.Orbit(real_data / "orbit").between(first.utc[0], second.utc[-1])
    np.testing.assert_array_equal(states["time"], np.union1d(first.utc, second.utc))
    np.testing.assert_array_equal(xyz(states), np.vstack([first.positions, second.positions[149:]]))


@pytest.mark.parametrize("step", [None, 7, 0.25, dt.timedelta(minutes=2), np.timedelta64(1, "m")])
def test_pieces_make_up_the_whole(monkeypatch, step):
    orbit = doris.Orbit([ARC[:28].product(), ARC[15:].plus([1, 0, 0]).product()])
    whole = orbit.between(ARC.utc[1], ARC.utc[-1], step)
    assert_same_columns(whole, orbit.at(whole["time"]))
    monkeypatch.setattr(spans, "ROWS_IN_A_PIECE", len(whole) // 3)
    monkeypatch.setattr(spans, "_RECORDS_PIECE", 600_000_000)
    assert len(list(orbit.iter_between(ARC.utc[1], ARC.utc[-1], step))) > 2
    assert_same_columns(orbit.between(ARC.utc[1], ARC.utc[-1], step), whole)


def test_steps_are_elapsed_time_across_a_leap_second():
    orbit = doris.Orbit(model_arc(start="2005-12-31T23:40:28").product())
    states = orbit.between("2005-12-31T23:59:58", "2006-01-01T00:00:01", 1)
    tai = np.datetime64("2006-01-01T00:00:30") + np.arange(5) * SECOND
    assert distance(xyz(states), synthetic.state(tai)[0]).max() < 1e-3
    assert states.column("time").second_60.tolist() == [False, False, True, False, False]


def test_spans_that_are_not_covered():
    with pytest.warns(
        doris.DorisWarning,
        match="no file covers 1990-01-01T00:00:00 to 2008-03-02T12:00:00, nor 1 later",
    ):
        assert len(ORBIT.between("1990-01-01", "2030-01-01")) == 40
    with pytest.raises(doris.NoOrbitError, match="nearest coverage ends"):
        ORBIT.between("2009-01-01", "2010-01-01")
    with pytest.raises(doris.NoOrbitError, match="give a step"):
        ORBIT.between(ARC.utc[0] + SECOND, ARC.utc[1] - SECOND)
    with pytest.raises(doris.NoOrbitError, match="no orbit for 2008-03-02T12:40:00"):
        ORBIT.between(ARC.utc[0], "2008-03-02T13:00", 60)


@pytest.mark.parametrize("step", [0, -1, 1e-9, np.nan, np.inf])
def test_bad_steps(step):
    with pytest.raises(ValueError, match="the step must be"):
        ORBIT.iter_between(ARC.utc[0], ARC.utc[1], step)


def test_a_scene_gets_five_minutes_on_either_side():
    data = scene("12:20:10", synthetic.product_name(ARC.product()))
    states = ORBIT.for_scene(gzip.compress(data))
    np.testing.assert_array_equal(states["time"], ARC.utc[15:27])
    np.testing.assert_array_equal(xyz(states), ARC.positions[15:27].round(3))
    with collect_warnings():
        product = doris.read(data)
    assert_same_columns(ORBIT.for_scene(product), states)
    np.testing.assert_array_equal(ORBIT.for_scene(scene("12:00:00"))["time"], ARC.utc[:7])


def test_a_scene_has_one_file_where_times_would_have_two():
    older = ARC[:32].product(proc_time="2008-04-01")
    orbit = doris.Orbit([older, ARC[15:].product(proc_time="2008-04-02")])
    assert len(set(orbit.at(["2008-03-02T12:19:50", "2008-03-02T12:20:06"])["product"])) == 2
    assert set(orbit.for_scene(scene("12:19:50"))["product"]) == {synthetic.product_name(older)}
    with pytest.raises(doris.NoOrbitError, match="no single orbit file"):
        orbit.for_scene(scene("12:10:00", seconds=1500))


def test_a_scene_never_spans_a_jump():
    orbit = doris.Orbit(JUMPED.product())
    for start in ("12:19:50", "12:20:10", "12:20:55"):
        with pytest.raises(doris.NoOrbitError, match=r"no orbit for the scene.*jumps by 1,500 m"):
            orbit.for_scene(scene(start))
    for start, rows in (("12:18:00", slice(13, 21)), ("12:22:00", slice(21, 29))):
        with pytest.warns(doris.DorisWarning, match="no records are given beyond.*jumps"):
            np.testing.assert_array_equal(orbit.for_scene(scene(start))["time"], ARC.utc[rows])


def test_scenes_that_are_refused():
    with pytest.raises(doris.NoOrbitError, match="nearest coverage ends at 2008-03-02T12:39:00"):
        ORBIT.for_scene(scene("12:38:50"))
    with pytest.raises(doris.DorisError, match="another satellite"):
        ORBIT.for_scene(scene("12:20:00").replace(b'.N1"', b'.E2"'))
    with pytest.raises(doris.DorisError, match="no sensing time"):
        ORBIT.for_scene(scene("12:20:00", mph={"SENSING_START": ""}))
    with pytest.raises(doris.NoOrbitError, match="too sparse"):
        doris.Orbit(sample("AUX_FPO_AX")).for_scene(sample("DOR_DOP_0P"))


def test_the_real_asar_scene(real_data):
    [path] = (real_data / "other").glob("ASA_IMS*")
    named = "DOR_VOR_AXVF-P20090507_080500_20040702_215528_20040704_002328"
    arc = model_arc(start="2004-07-03T20:30:28")
    states = doris.Orbit(arc.product(name=named)).for_scene(path)
    np.testing.assert_array_equal(states["time"], arc.utc[18:30])
    with pytest.warns(doris.DorisWarning, match=f'names the orbit "{named}"'):
        doris.Orbit(arc.product()).for_scene(path)


@settings(max_examples=150)
@given(st.integers(0, len(ARC.product()) - 1), st.sampled_from(b"0159 +-.O\n\xff"))
def test_one_changed_byte_never_gives_a_wrong_answer_silently(offset, byte):
    times = ARC.inside([0.5])[:, 0]
    with collect_warnings() as notes:
        try:
            orbit = doris.Orbit(put(ARC.product(), offset, bytes([byte])))
            states = orbit.at(synthetic.tai_to_utc(times))
        except doris.DorisError:
            return
    # Less than this is within the noise of real files.
    assert notes or distance(xyz(states), synthetic.state(times)[0]).max() < 0.05
