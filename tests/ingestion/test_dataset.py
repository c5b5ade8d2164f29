"""What the data set holds, as other programs see it."""

import hashlib
import json
from collections import Counter
from dataclasses import replace
from datetime import datetime

import pandas as pd
import polars as pl
import pyarrow.parquet as pq
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.ingestion.datasets import TABLES, ingest, orbit, query
from tests.support import ORBIT_START, put

name_of = synthetic.product_name
SAMPLES = synthetic.sample_products()
OBSERVATION = synthetic.OBSERVATIONS[0]


@pytest.fixture(scope="module")
def dataset(tmp_path_factory):
    """One run for each product, so that each table has files from several."""
    folder = tmp_path_factory.mktemp("données 1")
    framings = [
        synthetic.doppler_product(synthetic.OBSERVATIONS, ending=ending, counter=counter)
        for counter, ending in ((2, "ut+lf"), (3, "lf"))
    ]
    with pytest.warns(doris.DorisWarning, match="no UT number"):
        runs = {ingest(data, folder) for data in [*SAMPLES.values(), *framings, orbit(0)]}
    assert runs == {(1, 0, 0, 0)}
    return folder


ROWS = {
    "attitude": len(synthetic.ATTITUDES),
    "characterization": 1,
    "macromodels": 4,
    "models": 1,
    "observations": 3 * len(synthetic.OBSERVATIONS),
    "packets": 2 * 12,
    "products": 12,
    "state_vectors": 3 * 241 + 4 + 10,
    "stations": len(synthetic.STATIONS),
}


@pytest.mark.parametrize("table", TABLES)
def test_duckdb_polars_and_pandas_open_it_as_it_is(dataset, table):
    by_duckdb = Counter(query(dataset, table, "product, year"))
    assert by_duckdb.total() == ROWS[table]
    for frame in (pl.read_parquet(dataset / table), pd.read_parquet(dataset / table)):
        assert Counter(zip(frame["product"], frame["year"], strict=True)) == by_duckdb


@pytest.mark.parametrize("table", TABLES)
def test_a_table_has_one_schema(dataset, table):
    first, *others = map(pq.read_schema, (dataset / table).rglob("*.parquet"))
    assert all(first.equals(other) for other in others)


def test_values_are_those_that_were_written(dataset):
    rest = f"WHERE product = '{name_of(SAMPLES['DOR_DOP_1P'])}' ORDER BY time_tag"
    assert query(dataset, "observations", "station, range_rate, edit_flag", rest) == [
        (one.station, one.range_rate / 1e6, one.edit_flag) for one in synthetic.OBSERVATIONS
    ]
    packets = [one for stream in synthetic.PACKET_STREAMS.values() for one in stream.packets()]
    assert query(dataset, "packets", "apid, time, blocks") == [
        (one.apid, one.sensing_time.item(), one.blocks) for one in packets
    ]


def test_units_and_integer_types_are_kept(dataset):
    schema = pq.read_schema(next((dataset / "observations").rglob("*.parquet")))
    assert schema.field("range_rate").metadata[b"units"] == b"m s-1"
    frame = pd.read_parquet(dataset / "observations")
    assert frame["ut_number"].dtype == frame["edit_flag"].dtype == "Int32"
    assert frame["ut_number"].isna().sum() == len(synthetic.OBSERVATIONS)


def test_products_has_headers_references_and_checksum(dataset):
    data = SAMPLES["DOR_DOP_1P"]
    columns = "product_type, checksum, tot_size, proc_stage, sph, dsds, referenced_files"
    [row] = query(dataset, "products", columns, f"WHERE product = '{name_of(data)}'")
    *plain, sph, dsds, references = row
    assert plain == ["DOR_DOP_1P", hashlib.sha256(data).hexdigest(), len(data), "V"]
    assert json.loads(sph) == {"sph_descriptor": "DORIS_LEVEL_1B_PRODUCT"}
    assert [dsd["num_dsr"] for dsd in dsds] == [len(synthetic.OBSERVATIONS), 0, 0]
    assert references == [
        {"ds_name": "DOR_CONFIGURATION_DATA", "filename": name_of(SAMPLES["DOR_CON_AX"])},
        {"ds_name": "DOR_CHARACTERIZATION_DATA", "filename": name_of(SAMPLES["DOR_INS_AX"])},
    ]
    assert query(dataset, "products", "max(clock_step)") == [(synthetic.CLOCK_STEP,)]


def test_overlapping_files_lose_nothing_and_each_row_is_under_its_own_year(tmp_path):
    first, second = orbit(0), orbit(1)
    ingest([first, second], tmp_path)
    assert query(tmp_path, "state_vectors", "count(*), count(DISTINCT time)") == [(20, 18)]
    columns = "product, year, year(time), count(*)"
    assert set(query(tmp_path, "state_vectors", columns, "GROUP BY ALL")) == {
        (name_of(first), 2006, 2006, 5),
        (name_of(first), 2007, 2007, 5),
        (name_of(second), 2007, 2007, 10),
    }


def test_a_row_with_no_time_goes_under_its_products_start_or_year_0(tmp_path):
    dated = put(orbit(0, count=1), ORBIT_START, " " * 27)
    undated = put(orbit(1, count=1, mph={"SENSING_START": " " * 27}), ORBIT_START, " " * 27)
    assert ingest([dated, undated], tmp_path) == (2, 0, 0, 0)
    assert query(tmp_path, "state_vectors", "year, time") == [(0, None), (2006, None)]
    assert sorted(pd.read_parquet(tmp_path / "state_vectors")["year"]) == [0, 2006]
    assert pl.read_parquet(tmp_path / "state_vectors")["time"].null_count() == 2


def test_a_time_in_a_leap_second_is_noted_with_its_product(tmp_path):
    tags = ["2006-01-01T00:00:31.5", "2006-01-01T00:00:32.5"]  # TAI; the second is 23:59:60.5
    ingest(synthetic.doppler_product([replace(OBSERVATION, time=tag) for tag in tags]), tmp_path)
    held = datetime(2006, 1, 1, 0, 0, 0, 500_000)
    assert query(tmp_path, "products", "second_60") == [
        ([{"dataset": "observations", "field": "time", "stored_as": held}],)
    ]


def test_a_product_with_no_records_is_listed(tmp_path):
    assert ingest(synthetic.level0_product(synthetic.PacketStream(count=0)), tmp_path)[0] == 1
    assert query(tmp_path, "products", "product_type") == [("DOR_DOP_0P",)]
    assert not (tmp_path / "packets").exists()


def test_a_products_name_is_never_a_path(tmp_path):
    name = "DOR_VOR_AX/../../../../\x1b[2J"
    assert ingest(orbit(1, name=name), tmp_path / "a" / "out") == (1, 0, 0, 0)
    assert query(tmp_path / "a" / "out", "state_vectors", "DISTINCT product") == [(name,)]
    assert [path for path in tmp_path.rglob("*") if "DOR" in path.name or "2J" in path.name] == []


def test_real_files(real_data, tmp_path):
    with pytest.warns(doris.DorisWarning, match="CRLF"):
        read, unchanged, _, failed = ingest(real_data, tmp_path)
    assert (read, unchanged, failed) == (6, 2, 0)
    assert query(tmp_path, "state_vectors", "count(*)") == [(5 * 1589,)]
    assert query(tmp_path, "packets", "count(*), any_value(year)") == [(68, 2009)]
    # Two of the days overlap by 149 records.
    columns = "count(*) - count(DISTINCT time)"
    assert query(tmp_path, "state_vectors", columns, "WHERE year = 2002") == [(149,)]


def test_products_decoded_together_keep_their_own_rows_faults_and_warnings(tmp_path):
    def doppler(counter, *tags, **changes):
        records = [replace(OBSERVATION, time=f"2006-01-01T00:00:{tag}", **changes) for tag in tags]
        return synthetic.doppler_product(records, counter=counter)

    sound = [doppler(1, "30.5"), doppler(2, "31.5", "32.5", "33.5"), doppler(3, "34.5", "35.5")]
    ingest(sound, tmp_path / "sound")
    assert query(tmp_path / "sound", "products", "product, len(second_60)") == sorted(
        zip(map(name_of, sound), [0, 1, 0], strict=True)
    )
    rows = query(tmp_path / "sound", "observations", "second(time_tag), product")
    assert rows == list(enumerate((name_of(sound[index]) for index in (0, 1, 1, 1, 2, 2)), 30))

    garbled = tmp_path / "garbled"
    garbled.write_bytes(put(orbit(2), ORBIT_START + 129 + 50, "x"))
    (odd := tmp_path / "odd").write_bytes(doppler(4, "36.5", time_scale=9))
    with pytest.warns(doris.DorisWarning, match="odd: observations: no UTC time for 1 record"):
        summary = doris.ingest([orbit(1), garbled, orbit(3), odd, *sound], tmp_path / "mixed")
    [failure] = summary.failures
    assert (summary.read, failure.file, failure.record, failure.field) == (6, str(garbled), 2, "x")
