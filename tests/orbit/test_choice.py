"""Which file answers. To tell them apart, each is moved along x by its own number of metres."""

import gzip
import itertools
import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envisat_doris as doris
from envisat_doris.errors import collect_warnings
from tests import synthetic
from tests.support import (
    ORBIT_RECORD,
    ORBIT_START,
    assert_same_columns,
    put,
    sample,
    tarred,
    zipped,
)

NOON = np.datetime64("2008-03-02T12:00:00", "us")
MINUTE = np.timedelta64(60, "s")
HTML = b"<!DOCTYPE html><html><body>Please log in</body></html>"


def orbit_file(mark, kind="DOR_VOR_AX", first=-30, last=30, **options):
    """From `first` to `last` minutes after noon."""
    span = {"start": NOON + first * MINUTE, "count": last - first + 1, "step": 60}
    return synthetic.orbit_product(kind, offset=(mark, 0, 0), **{**span, **options})


def marks(states):
    return np.round(states["x"] - synthetic.state(synthetic.utc_to_tai(states["time"]))[0][:, 0])


def mark_at(inputs, time=NOON):
    return marks(doris.Orbit(inputs).at(time))[0]


def name_of(data):
    return synthetic.product_name(data)


def folder_of(path, files):
    for name, data in files.items():
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_bytes(data)
    return path


OLD, NEW = {"proc_time": "2008-04-01"}, {"proc_time": "2012-04-01"}
PREFERENCES = {
    "precise, even with no margin": (
        {"last": 0, "stage": "P", **OLD},
        {"kind": "DOR_POR_AX", **NEW},
    ),
    "preliminary": (
        {"kind": "DOR_POR_AX", "first": 0, "stage": "P"},
        {"kind": "AUX_FRO_AX", **NEW},
    ),
    "restituted": ({"kind": "AUX_FRO_AX", "first": 0}, {"kind": "AUX_FPO_AX", **NEW}),
    "margin before": ({"first": -5, "stage": "P", **OLD}, {"first": -4, **NEW}),
    "margin after": ({"last": 5, "stage": "P", **OLD}, {"last": 4, **NEW}),
    "consolidated": (OLD, {"stage": "P", **NEW}),
    "no test product": ({"stage": "N", **OLD}, {"stage": "T", **NEW}),
    "newer": (NEW, {"first": -20, **OLD}),
    "the later of a tie": ({"first": -20, **OLD}, OLD),
}


@pytest.mark.parametrize(("better", "worse"), PREFERENCES.values(), ids=PREFERENCES)
def test_preferences(better, worse):
    files = [orbit_file(1, **better), orbit_file(2, **worse)]
    assert mark_at(files) == mark_at(files[::-1]) == 1
    assert doris.Orbit(files).at(NOON)["product"].tolist() == [name_of(files[0])]


def test_one_header_on_different_values():
    files = [orbit_file(1), orbit_file(2)]
    with pytest.warns(doris.DorisWarning, match="but other values"):
        assert mark_at(files) == mark_at(files[::-1])
    assert mark_at([files[0], gzip.compress(files[0])]) == 1


def test_headers_decide_and_other_files_are_passed_over(tmp_path):
    precise, preliminary = orbit_file(1), orbit_file(2, "DOR_POR_AX")
    files = {
        "a/b/" + name_of(orbit_file(0, "DOR_POR_AX", first=9000, last=9010)): precise,
        name_of(precise): preliminary,
        name_of(orbit_file(0, **NEW)): sample("DOR_DOP_1P"),
        name_of(precise) + ".md5": b"0123",
        "ASA_IMS_1PNESA20080302_120000_000000182028_00172_12250_0000.N1": b"",
        "README": b"Orbits",
    }
    assert mark_at(folder_of(tmp_path, files)) == 1


def test_real_folder_with_all_sorts(real_data):
    orbit = doris.Orbit(real_data)
    states = orbit.at(["2008-03-02", "2002-07-24T00:20:00", "2008-04-02"])
    assert [name[:10] + name[30:38] for name in states["product"]] == [
        "DOR_VOR_AX20080301",
        "DOR_VOR_AX20020723",
        "DOR_POR_AX20080401",
    ]
    # CNES's own layout has this day.
    with pytest.raises(doris.NoOrbitError, match=r"ends at 2009-05-27T00:23:26$"):
        orbit.at("2009-07-01T12:00")


def test_another_layout_under_an_orbits_id_is_no_candidate():
    span = {
        "SENSING_START": synthetic.label(NOON - 99 * MINUTE),
        "SENSING_STOP": synthetic.label(NOON + 99 * MINUTE),
    }
    data_set = synthetic.DataSet("BULLETINS", b"x" * 97, 97)
    name = name_of(orbit_file(0, "DOR_POR_AX", **NEW))
    foreign = synthetic.product(name, synthetic.auxiliary_sph("ORBITE"), [data_set], mph=span)
    orbit = doris.Orbit([foreign, orbit_file(2, "AUX_FRO_AX")])
    assert marks(orbit.at(NOON)).tolist() == [2]
    assert marks(orbit.between(NOON, NOON + MINUTE)).tolist() == [2, 2]
    assert set(marks(orbit.for_scene(synthetic.scene_product(start=NOON)))) == {2}


PACKINGS = {
    "zip": zipped,
    "tar.gz": lambda files: gzip.compress(tarred(files)),
    "zips in a tar": lambda files: tarred({n + ".zip": zipped({n: d}) for n, d in files.items()}),
}


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_archives(tmp_path, pack):
    files = {f"f{n}": orbit_file(n, first=20 * n, last=20 * n + 30) for n in (2, 0, 1)}
    (tmp_path / "2008").write_bytes(pack(files | {"doppler": sample("DOR_DOP_1P")}))
    times = NOON + np.array([60, 1, 35]) * MINUTE
    assert marks(doris.Orbit(tmp_path).at(times)).tolist() == [2, 0, 1]


def test_a_member_can_be_picked(tmp_path):
    (tmp_path / "a.zip").write_bytes(zipped({"v": orbit_file(1), "p": orbit_file(2, "DOR_POR_AX")}))
    assert mark_at(f"{tmp_path}/a.zip::p") == 2
    with pytest.raises(doris.DorisError, match="no such member"):
        doris.Orbit([tmp_path, f"{tmp_path}/a.zip::q"])


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_a_repair_is_told_when_the_file_is_used(encoding):
    resaved = orbit_file(1).decode().replace("\n", "\r\n").encode(encoding)
    orbit = doris.Orbit([resaved, orbit_file(2, first=100, last=130)])
    orbit.at(NOON + 110 * MINUTE)
    for _ in range(2):
        with pytest.warns(doris.DorisWarning, match="CRLF"):
            assert marks(orbit.at(NOON)) == 1


DAMAGE = {
    "empty": lambda data: b"",
    "HTML": lambda data: HTML,
    ".Z": lambda data: b"\x1f\x9d\x90" + data[:500],
    "cut in the name": lambda data: data[:14],
    "cut before the times": lambda data: data[:200],
    "cut in the MPH": lambda data: data[:1000],
    "cut between records": lambda data: data[:-ORBIT_RECORD],
    "cut gzip": lambda data: gzip.compress(data)[:-20],
    "cut zip": lambda data: zipped({"orbit": data})[:-30],
    "garbled time": lambda data: data.replace(b'START="02-MAR', b'START="02-M?R'),
    "garbled name of the data set": lambda data: data.replace(b"DORIS PRE", b"DORIS P?E"),
    "garbled record size": lambda data: data.replace(b"0000129<", b"0000128<"),
    "garbled number": lambda data: put(data, ORBIT_START + 50, "O"),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_first_choice_is_never_replaced(tmp_path, damage):
    precise = orbit_file(1)
    files = {name_of(precise): damage(precise), "p": orbit_file(2, "DOR_POR_AX", last=90)}
    orbit = doris.Orbit(folder_of(tmp_path, files))
    later = NOON + 60 * MINUTE
    for ask in (
        lambda: orbit.at(NOON),
        lambda: orbit.between(NOON, later),
        lambda: orbit.for_scene(synthetic.scene_product(start=NOON)),
    ):
        with pytest.raises(doris.NoOrbitError, match="this file is the first choice") as caught:
            ask()
        assert name_of(precise) in caught.value.file
    assert marks(orbit.at(later)) == 2
    with pytest.warns(doris.DorisWarning, match=name_of(precise)):
        states = orbit.at([NOON, later], allow_missing=True)
    np.testing.assert_array_equal(marks(states), [np.nan, 2])


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_damage_that_cannot_matter(tmp_path, damage):
    old = orbit_file(1, **OLD)
    folder_of(tmp_path, {name_of(old): damage(old)})
    assert mark_at([tmp_path, orbit_file(2, **NEW)]) == 2
    with pytest.warns(doris.DorisWarning, match="A sound copy is used"):
        assert mark_at([tmp_path, old]) == 1


def test_an_unreadable_archive_is_told(tmp_path):
    cut = zipped({"orbit": orbit_file(1)})[:-30]
    preliminary, precise = orbit_file(2, "DOR_POR_AX"), orbit_file(3, first=0)
    with pytest.warns(doris.DorisWarning, match="Any orbit in it is left out"):
        assert mark_at([cut, preliminary]) == 2
    folder_of(tmp_path, {"2008.zip": cut})
    with collect_warnings():
        assert mark_at([tmp_path, precise]) == 3
        with pytest.raises(doris.NoOrbitError, match=r"2008\.zip"):
            mark_at([tmp_path, preliminary])


def test_no_orbit_file_at_all(tmp_path):
    with pytest.raises(doris.NoOrbitError, match="found no orbit file"):
        doris.Orbit(tmp_path)
    with pytest.raises(doris.NoOrbitError, match="HTML page"):
        doris.Orbit(HTML)
    with pytest.raises(doris.DorisError, match="no such file or folder"):
        doris.Orbit([orbit_file(1), tmp_path / "typo"])


def test_a_file_that_changes_after_the_survey(tmp_path):
    orbit = doris.Orbit(folder_of(tmp_path, {"a": orbit_file(1)}))
    folder_of(tmp_path, {"a": orbit_file(2, "DOR_POR_AX")})
    with pytest.raises(doris.NoOrbitError, match="changed after"):
        orbit.at(NOON)


def test_a_header_that_promises_too_much():
    boastful = orbit_file(1, mph={"SENSING_STOP": synthetic.label(NOON + 90 * MINUTE)})
    preliminary = orbit_file(2, "DOR_POR_AX", last=60)
    with pytest.warns(doris.DorisWarning, match="but the records go from"):
        states = doris.Orbit([boastful, preliminary]).at(
            NOON + np.array([30, 31, 61]) * MINUTE, allow_missing=True
        )
    np.testing.assert_array_equal(marks(states), [1, 2, np.nan])
    with pytest.warns(doris.DorisWarning, match="but the records go from"):
        states = doris.Orbit([boastful, preliminary]).between(
            NOON + 29 * MINUTE, NOON + 32 * MINUTE
        )
    assert marks(states).tolist() == [1, 1, 2, 2]
    with (
        collect_warnings(),
        pytest.raises(doris.NoOrbitError, match=r"ends at 2008-03-02T12:30:00$"),
    ):
        doris.Orbit(boastful).at(NOON + 31 * MINUTE)


def test_a_header_with_no_span():
    blank = dict.fromkeys(["SENSING_START", "SENSING_STOP", "PROC_TIME"], "")
    assert mark_at([orbit_file(1, mph=blank), orbit_file(2, "DOR_POR_AX")]) == 1


def test_a_refusal_does_not_fall_to_a_worse_file():
    sparse, dense = orbit_file(1, count=10, step=600), orbit_file(2, "DOR_POR_AX")
    assert mark_at([sparse, dense]) == 1
    with pytest.raises(doris.NoOrbitError, match="600 s apart, too sparse"):
        mark_at([sparse, dense], NOON + MINUTE)


def test_more_files_than_are_opened_at_once():
    count = 140
    files = [orbit_file(n, first=10 * n, last=10 * n + 6) for n in range(count)]
    order = np.random.default_rng(0).permutation(count)
    orbit = pickle.loads(pickle.dumps(doris.Orbit(files)))
    np.testing.assert_array_equal(marks(orbit.at(NOON + (10 * order + 3) * MINUTE)), order)


SPANS = {
    1: ("DOR_VOR_AX", 0, 30, "2008-04-01"),
    2: ("DOR_VOR_AX", 18, 50, "2008-04-02"),
    3: ("DOR_VOR_AX", 48, 70, "2008-04-03"),
    4: ("DOR_POR_AX", -10, 90, "2008-05-01"),
    5: ("AUX_FRO_AX", 80, 110, "2008-06-01"),
}
FILES = [orbit_file(mark, *span[:3], proc_time=span[3]) for mark, span in SPANS.items()]


def mark_by_the_rules(minutes):
    merits = [
        (kind, first + 5 <= minutes <= last - 5, made, mark)
        for mark, (kind, first, last, made) in SPANS.items()
        if first <= minutes <= last
    ]
    return max(merits, default=[np.nan])[-1]  # The ids happen to sort by rank.


EDGES = [
    edge + margin
    for _, *ends, _ in SPANS.values()
    for edge, margin in itertools.product(ends, (-5, 0, 5))
]
MICROSECONDS = st.integers(-15 * 60_000_000, 115 * 60_000_000) | st.builds(
    lambda edge, nudge: edge * 60_000_000 + nudge, st.sampled_from(EDGES), st.integers(-1, 1)
)


@settings(max_examples=40)
@given(st.permutations(FILES), st.lists(MICROSECONDS, min_size=1, max_size=12))
def test_each_answer_stands_alone(files, microseconds):
    times = NOON + np.array(microseconds, "timedelta64[us]")
    together = doris.Orbit(files).at(times, allow_missing=True)
    np.testing.assert_array_equal(
        marks(together), [mark_by_the_rules(one / 60e6) for one in microseconds]
    )
    orbit = doris.Orbit(FILES)
    for row, time in enumerate(times):
        alone = orbit.at(time, allow_missing=True)
        assert_same_columns(alone, {name: together[name][row : row + 1] for name in together})
