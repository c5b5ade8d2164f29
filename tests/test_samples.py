"""Checks of the synthetic products against the specification, made without the reader."""

import re
import struct
import subprocess
import sys
from datetime import datetime, timedelta
from functools import reduce
from operator import xor

import numpy as np
import pytest

from tests import synthetic

PRODUCTS = synthetic.sample_products()
LEVEL0_KINDS = ("DOR_DOP_0P", "DOR_NAV_0P")


def values_of(content, keyword):
    found = re.findall(rb'^%s="?([^"<\n]*)' % keyword.encode(), content, re.MULTILINE)
    return [value.decode().strip() for value in found]


def value_of(content, keyword):
    return values_of(content, keyword)[0]


def records_of(content, index=0):
    offset, size, count, step = (
        int(values_of(content, keyword)[index])
        for keyword in ("DS_OFFSET", "DS_SIZE", "NUM_DSR", "DSR_SIZE")
    )
    assert size == count * step
    return [content[start : start + step] for start in range(offset, offset + size, step)]


def time_of(label):
    return datetime.strptime(label, "%d-%b-%Y %H:%M:%S.%f")


def vectors_of(content):
    table = np.array([record[44:121].split() for record in records_of(content)], float)
    return table[:, :3], table[:, 3:]


def tag_of(record):
    day, second, microsecond = int(record[18:21]), int(record[21:26]), int(record[26:32])
    return datetime(2000 + int(record[16:18]), 1, 1) + timedelta(day - 1, second, microsecond)


def sensing_time_of(record):
    return datetime(2000, 1, 1) + timedelta(*struct.unpack(">iII", record[:12]))


@pytest.mark.parametrize(
    ("part", "size"),
    [
        pytest.param(synthetic.main_header({}), 1247, id="MPH"),
        pytest.param(synthetic.dsd("NAME", "M"), 280, id="DSD"),
        pytest.param(synthetic.dsd("NAME", "R", numbers="blank"), 280, id="blank DSD"),
        pytest.param(synthetic.spare_dsd(), 280, id="spare DSD"),
        pytest.param(synthetic.level0_sph("NAME"), 836, id="Level 0 SPH"),
        pytest.param(PRODUCTS["DOR_INS_AX"], 1929, id="DOR_INS_AX"),
        pytest.param(synthetic.daily_orbit_product("2008-03-02"), 206_606, id="daily orbit"),
        pytest.param(
            synthetic.configuration_product(
                attitudes=synthetic.ATTITUDES[:1], stations=synthetic.STATIONS[:1]
            ),
            3274,
            id="DOR_CON_AX",
        ),
    ],
)
def test_sizes_are_the_specifications(part, size):
    assert len(part) == size


@pytest.mark.parametrize(
    ("kind", "sph_size", "record_sizes"),
    [
        *((kind, 378, [129]) for kind in synthetic.ORBIT_KINDS),
        *((kind, 1956, [1332]) for kind in LEVEL0_KINDS),
        ("DOR_DOP_1P", 938, [97]),
        ("DOR_CON_AX", 1218, [31, 396, 63, 319]),
        ("DOR_INS_AX", 378, [304]),
    ],
)
def test_headers_and_records_fill_the_file(kind, sph_size, record_sizes):
    content = PRODUCTS[kind]
    assert int(value_of(content, "TOT_SIZE")) == len(content)
    assert int(value_of(content, "SPH_SIZE")) == sph_size
    data_sets = [records_of(content, index) for index in range(len(record_sizes))]
    assert [{len(record) for record in records} for records in data_sets] == [
        {size} for size in record_sizes
    ]
    assert b"".join(map(b"".join, data_sets)) == content[1247 + sph_size :]


def test_committed_samples_are_what_the_builder_writes(tmp_path):
    def files_in(directory):
        return {path.name: path.read_bytes() for path in directory.glob("???_???_*")}

    command = [sys.executable, "-m", "tests.synthetic", str(tmp_path)]
    subprocess.run(command, cwd=synthetic.SAMPLES_DIRECTORY.parent, check=True)
    assert len(files_in(tmp_path)) == 9
    assert files_in(tmp_path) == files_in(synthetic.SAMPLES_DIRECTORY)


@pytest.mark.parametrize("kind", PRODUCTS)
def test_samples_say_they_are_synthetic(kind):
    assert value_of(PRODUCTS[kind], "PRODUCT")[11:14] == "SYN"
    assert value_of(PRODUCTS[kind], "SOFTWARE_VER") == "synthetic/1.0"
    assert value_of(PRODUCTS[kind], "ACQUISITION_STATION") == "SYNTHETIC"


def test_references_name_other_samples():
    named = {name for content in PRODUCTS.values() for name in values_of(content, "FILENAME")}
    targets = ("DOR_CON_AX", "DOR_INS_AX", "AUX_FPO_AX")
    assert named - {"", "NOT USED"} == {synthetic.sample_path(kind).name for kind in targets}


def test_edge_cases_overwrite_neither_each_other_nor_a_sample():
    contents = [*PRODUCTS.values(), *synthetic.edge_case_products().values()]
    assert len({value_of(content, "PRODUCT") for content in contents}) == len(contents)


@pytest.mark.parametrize(
    ("kind", "utc_of"),
    [
        *((kind, lambda record: time_of(record[:27].decode())) for kind in synthetic.ORBIT_KINDS),
        *((kind, sensing_time_of) for kind in LEVEL0_KINDS),
        ("DOR_DOP_1P", lambda record: tag_of(record) - timedelta(seconds=33)),
    ],
)
def test_sensing_times_are_those_of_the_records(kind, utc_of):
    content = PRODUCTS[kind]
    records = records_of(content)
    assert time_of(value_of(content, "SENSING_START")) == utc_of(records[0])
    assert time_of(value_of(content, "SENSING_STOP")) == utc_of(records[-1])


@pytest.mark.parametrize("day", ["2002-04-10", "2008-03-02", "2012-04-08"])
def test_orbit_is_like_envisats(day):
    content = synthetic.daily_orbit_product(day)
    positions, velocities = vectors_of(content)
    radius, speed = np.linalg.norm([positions, velocities], axis=-1)
    assert 7_153_900 < radius.min() < radius.max() < 7_170_700
    assert 7523 < speed.min() < speed.max() < 7557

    orbits = [int(record[37:43]) for record in records_of(content)]
    northwards = (positions[:-1, 2] < 0) & (positions[1:, 2] >= 0)
    np.testing.assert_array_equal(np.diff(orbits), northwards)
    orbits_since_launch = (np.datetime64(day) - np.datetime64("2002-03-01")).astype(int) * 501 / 35
    assert orbits[0] == pytest.approx(orbits_since_launch, abs=10)


def test_velocity_is_the_derivative_of_position():
    tai = synthetic.orbit_epochs("2003-05-06", 300, 977.0)
    half_step = np.timedelta64(10, "ms")
    change = synthetic.state(tai + half_step)[0] - synthetic.state(tai - half_step)[0]
    np.testing.assert_allclose(change / 0.02, synthetic.state(tai)[1], rtol=0, atol=1e-5)


def test_neighbouring_days_agree_in_their_overlap():
    first, second = map(synthetic.daily_orbit_product, ("2008-12-31", "2009-01-01"))
    assert value_of(first, "PRODUCT").endswith("_20081230_215527_20090101_002326")
    assert records_of(first)[-149:] == records_of(second)[:149]


@pytest.mark.parametrize("year", [2005, 2008])
def test_leap_second_is_labelled_60(year):
    content = synthetic.orbit_product(start=f"{year}-12-31T23:59:59.5", count=3, step=1)
    assert [record[:22].decode() for record in records_of(content)] == [
        f"31-DEC-{year} 23:59:59.5",
        f"31-DEC-{year} 23:59:60.5",
        f"01-JAN-{year + 1} 00:00:00.5",
    ]


def station_position(code, time):
    """From the text of the configuration sample, using the record that started last."""
    records = [r for r in records_of(PRODUCTS["DOR_CON_AX"], 3) if r.startswith(code)]
    _, place, motion, _ = max(records, key=lambda record: int(record[33:39])).splitlines()
    epoch = datetime(1950, 1, 1) + timedelta(int(place[105:111]), int(place[111:117]))
    position, velocity = (np.frombuffer(line[:45], "S15").astype(float) for line in (place, motion))
    return position + velocity / 1000 * ((time - epoch) / timedelta(365.25))


def test_range_rates_fit_orbit_and_stations():
    records = records_of(PRODUCTS["DOR_DOP_1P"])
    for record in records:
        start, seconds = tag_of(record), int(record[35:45]) / 1e7
        station = station_position(record[11:15], start)
        lines = synthetic.state([start, start + timedelta(seconds=seconds)])[0] - station
        near, far = np.linalg.norm(lines, axis=1)
        corrected = sum(int(record[a:b]) for a, b in ((45, 56), (72, 80), (80, 87), (90, 96)))
        residual = abs(corrected / 1e6 - (far - near) / seconds)
        assert (residual < 0.0007) == (record[34:35] == b"0")
        elevation = np.degrees(np.arcsin(lines[0] @ station / near / np.linalg.norm(station)))
        assert elevation > 9.8  # from the geocentric horizon, which tilts by up to 0.2 degrees

    assert {record[34:35] for record in records} == {b"0", b"1", b"2"}
    assert synthetic.MOVED_STATION.encode() in {record[11:15] for record in records}
    rates = [int(record[45:56]) for record in records]
    assert min(rates) < -(2**32)
    assert max(rates) > 2**32


@pytest.mark.parametrize(("ending", "tail"), [("ut", b"2"), ("ut+lf", b"2\n"), ("lf", b"\n")])
def test_doppler_record_endings(ending, tail):
    observation = synthetic.Observation("QARA", "2008-03-02", 0, ut_number=2)
    (record,) = records_of(synthetic.doppler_product([observation], ending=ending))
    assert record[96:] == tail


@pytest.mark.parametrize("kind", LEVEL0_KINDS)
def test_packets_match_their_checksum_and_the_clock(kind):
    content = PRODUCTS[kind]
    clock_utc = time_of(value_of(content, "UTC_SBT_TIME"))
    count, step = int(value_of(content, "SAT_BINARY_TIME")), int(value_of(content, "CLOCK_STEP"))
    for record in records_of(content):
        assert reduce(xor, struct.unpack(">650H", record[32:])) == 0
        ticks = int.from_bytes(record[42:46], "big") - count
        elapsed = (sensing_time_of(record) - clock_utc).total_seconds()
        assert elapsed == pytest.approx(ticks * step / 1e12, abs=1e-6)


def test_omitted_packets_leave_a_gap_in_the_sequence():
    stream = synthetic.PacketStream(count=5, omit={1, 2}, first_sequence_count=16_380)
    content = synthetic.level0_product(stream)
    counts = [int.from_bytes(record[34:36], "big") % 2**14 for record in records_of(content)]
    assert counts == [16_380, 16_383, 0]
    assert int(value_of(content, "NUM_MISSING_ISPS")) == 2


def test_offsets_follow_rearranged_data_sets():
    content = synthetic.configuration_product(
        arrange=lambda entries: [synthetic.SPARE, *entries], reverse_data=True
    )
    assert content.endswith(synthetic.models_record(synthetic.MODELS))
    for index in range(4):
        assert records_of(content, index) == records_of(PRODUCTS["DOR_CON_AX"], index)


@pytest.mark.parametrize("mph", [{"PHASE": "22"}, {"PROC_CENTER": "TOO LONG"}, {"FASE": "2"}])
def test_overrides_that_would_break_the_layout_are_refused(mph):
    with pytest.raises(ValueError, match=r"does not fit|not MPH keywords"):
        synthetic.characterization_product(mph=mph)
