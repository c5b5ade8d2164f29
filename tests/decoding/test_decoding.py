"""The generated parser and the column decoder must agree, on values and on errors."""

import datetime

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envisat_doris as doris
from envisat_doris.decoding import by_column, decode, decode_by_column, decode_by_record
from envisat_doris.decoding.rows import Rows
from envisat_doris.layouts import RECORDS
from tests import synthetic
from tests.properties import assert_both_ways_agree
from tests.support import DOPPLER_START, KINDS, ORBIT_START, PACKET_START, put, sample

BOTH_WAYS = pytest.mark.parametrize("way", [decode_by_column, decode_by_record])


def data_sets(source):
    product = doris.read(source)
    for dsd in product.dsds:
        if layout := product.headers.layout_of(dsd):
            yield layout, product.raw(dsd["ds_name"])


SAMPLES = dict(
    pair
    for source in [*map(sample, KINDS[::-1]), synthetic.edge_case_products()["doppler_ut_and_lf"]]
    for pair in data_sets(source)
)
ORBIT_LINE = sample("DOR_VOR_AX")[ORBIT_START:][:129]
DOPPLER_LINE = sample("DOR_DOP_1P")[DOPPLER_START:][:97]


@pytest.mark.parametrize("kind", RECORDS)
def test_both_ways_agree_on_every_record_type(kind):
    assert assert_both_ways_agree(RECORDS[kind], SAMPLES[RECORDS[kind]])


def test_both_ways_agree_on_real_files(real_data):
    lines = next((real_data / "range-rate").iterdir()).read_bytes().splitlines()
    paths = [*(real_data / "orbit").iterdir(), *(real_data / "level0").iterdir()]
    for source in [*paths, synthetic.doppler_product_from_lines(lines)]:
        [(layout, data)] = data_sets(source)
        assert assert_both_ways_agree(layout, data)


@pytest.mark.parametrize("kind", RECORDS)
@settings(max_examples=60)
@given(st.data())
def test_both_ways_agree_on_changed_records(kind, data):
    layout = RECORDS[kind]
    records = SAMPLES[layout][: 2 * layout.size]
    likely = st.text(" +-.0123456789eE:\n\0", min_size=1, max_size=4).map(str.encode)
    for _ in range(data.draw(st.integers(1, 2))):
        text = data.draw(likely | st.binary(min_size=1, max_size=1))
        records = put(records, data.draw(st.integers(0, len(records) - len(text))), text)
    assert_both_ways_agree(layout, records)


@pytest.mark.parametrize(
    ("kind", "line"),
    [("state_vector", ORBIT_LINE), ("observation", DOPPLER_LINE)],
    ids=["orbit", "doppler"],
)
def test_both_ways_agree_on_every_single_change_to_a_line(kind, line):
    for offset in range(len(line)):
        for character in " +-.09e/:\0":
            assert_both_ways_agree(RECORDS[kind], line + put(line, offset, character))


def test_regular_records_need_no_scalar_conversion(monkeypatch):
    monkeypatch.delattr(Rows, "convert")
    for kind in ("state_vector", "observation", "macromodels"):
        assert decode_by_column(Rows(RECORDS[kind], SAMPLES[RECORDS[kind]]))


def test_blocks_join_up(monkeypatch):
    monkeypatch.setattr(by_column, "BLOCK_BYTES", 1000)
    layout = RECORDS["state_vector"]
    assert assert_both_ways_agree(layout, put(SAMPLES[layout], 129 * 20 + 44, "1.5".ljust(12)))


@BOTH_WAYS
@given(st.integers(-(10**10) + 1, 10**10 - 1), st.sampled_from(["+012.3f", "12.3f", "<12.3f"]))
def test_decimal_round_trip(way, millimetres, spelling):
    text = format(millimetres / 1000, spelling)
    columns = decode(Rows(RECORDS["state_vector"], put(ORBIT_LINE, 44, text)), way)
    assert columns["x"].values[0] == float(text)


@BOTH_WAYS
@given(st.integers(-(10**10) + 1, 10**10 - 1), st.sampled_from(["+011d", "11d", "+11d", "<11d"]))
def test_integer_round_trip(way, number, spelling):
    line = put(DOPPLER_LINE, 45, format(number, spelling))
    assert decode(Rows(RECORDS["observation"], line), way)["range_rate"].values[0] == float(
        f"{number}e-6"
    )


@BOTH_WAYS
@given(st.datetimes(datetime.datetime(1990, 1, 1), datetime.datetime(2089, 12, 31)))
def test_round_trip_of_each_time_form(way, time):
    def decoded(kind, offset, text, name):
        layout = RECORDS[kind]
        record = put(SAMPLES[layout][: layout.size], offset, text)
        return decode(Rows(layout, record), way)[name].values[0]

    second = time.hour * 3600 + time.minute * 60 + time.second
    assert decoded("state_vector", 0, time.strftime("%d-%b-%Y %H:%M:%S.%f"), "time") == time
    tag = f"{time.year % 100:2d}{time.timetuple().tm_yday:3d}{second:5d}{time.microsecond:6d}"
    assert decoded("observation", 16, tag, "time_tag") == time
    day = (time - datetime.datetime(2000, 1, 1)).days
    binary = np.array([day, second, time.microsecond], ">i4").tobytes()
    assert decoded("doppler_packet", 0, binary, "time") == time
    cnes = f"{day + 18262:+06d}{second + 0.25:+.8E}"
    assert decoded("attitude", 0, cnes, "start_time") == time.replace(microsecond=250_000)


@pytest.mark.parametrize(
    ("kind", "offset", "text", "message"),
    [
        (
            "DOR_VOR_AX",
            28_927,
            "+00O0.702133",
            'state_vectors record 212, field vx (byte 28,927): "+00O0.702133" is not a number',
        ),
        ("DOR_VOR_AX", ORBIT_START + 37, "   1_0", "record 1, field absolute_orbit"),
        ("DOR_VOR_AX", ORBIT_START + 129 + 44, "nan".rjust(12), "record 2, field x"),
        ("DOR_VOR_AX", ORBIT_START, "31-APR", "record 1, field time"),
        ("DOR_VOR_AX", ORBIT_START + 43, "7", 'record 1 (byte 1,668): expected " ", found "7"'),
        ("DOR_DOP_1P", DOPPLER_START + 97 + 56, "12x4", "record 2, field pressure"),
        ("DOR_DOP_1P", DOPPLER_START + 18, "400", 'day_of_year (byte 2,203): "400" is not a day'),
        ("DOR_DOP_1P", DOPPLER_START + 16, "07366", '"366" is not a day of that year'),
        ("DOR_DOP_1P", DOPPLER_START + 18, "000", '"000" is not a day of that year'),
        ("DOR_DOP_1P", DOPPLER_START + 21, "86401", '"86401" is not a second of the day'),
        ("DOR_DOP_1P", DOPPLER_START + 26, "    -1", "is not a number of microseconds"),
        ("DOR_INS_AX", 1625 + 16, "nan".rjust(15), "record 1, field ratio_400mhz (byte 1,641)"),
        ("DOR_CON_AX", 2465 + 31 + 99, "x", "macromodels record 1, field area (byte 2,595)"),
        ("DOR_DOP_0P", PACKET_START + 4, b"\1", "record 1, field annotation.sensing_time.second"),
    ],
)
def test_a_bad_value_is_an_error_that_names_its_place(kind, offset, text, message):
    product = doris.read(put(sample(kind), offset, text))
    with pytest.raises(doris.DorisError) as caught:
        [product[name] for name in product]
    assert message in str(caught.value)
    assert str(caught.value).startswith("<bytes>: ")
