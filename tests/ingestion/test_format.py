"""The folder's version, and data sets that an earlier release wrote or a user meddled with.

`version_1/` was written by release 0.1.0 from `IN_VERSION_1`. Never write it anew: a change that
fails these tests would also fail on users' data sets, and needs a new version.
"""

import json
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.ingestion.datasets import TABLES, contents, ingest, orbit, query, save_all

VERSION_1 = Path(__file__).with_name("version_1")
IN_VERSION_1 = [
    orbit(0),
    synthetic.doppler_product(synthetic.OBSERVATIONS[:3]),
    synthetic.configuration_product(stations=synthetic.STATIONS[:2]),
    synthetic.characterization_product(),
    synthetic.level0_product(synthetic.PacketStream(count=1)),
]


@pytest.fixture
def old(tmp_path):
    return shutil.copytree(VERSION_1, tmp_path / "old")


def test_version_1_is_extended(old, tmp_path):
    others = [
        orbit(1),
        synthetic.doppler_product(synthetic.OBSERVATIONS[3:6]),
        synthetic.configuration_product(stage="T"),
        synthetic.characterization_product(stage="T"),
        synthetic.level0_product("DOR_NAV_0P"),
    ]
    assert ingest(IN_VERSION_1 + others, old) == (5, 5, 0, 0)
    ingest(IN_VERSION_1 + others, tmp_path / "new")
    assert contents(old) == contents(tmp_path / "new")
    for table in TABLES:
        first, *schemas = map(pq.read_schema, (old / table).rglob("*.parquet"))
        assert schemas
        assert all(first.equals(schema) for schema in schemas)


def test_the_version_is_recorded(tmp_path):
    ingest([], tmp_path)
    marker = json.loads((tmp_path / "envisat-doris.json").read_text())
    assert marker == {"format": "envisat-doris-parquet", "version": 1}


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("envisat-doris.json", '{"format": "envisat-doris-parquet", "version": 2}', "version 2"),
        ("envisat-doris.json", "[", "is damaged"),
        ("thesis.tex", "", "is not empty, and is no data set"),
    ],
)
def test_another_folder_is_refused_and_left_alone(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(doris.DorisError, match=cause):
        doris.ingest(orbit(0), tmp_path)
    with pytest.raises(doris.DorisError, match="is not a folder"):
        doris.ingest(orbit(0), tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_damaged_index_is_rebuilt(old):
    ingest([], old)
    (old / "_ingest" / "index.sqlite").write_bytes(b"rubbish" * 1000)
    assert ingest(IN_VERSION_1, old) == (0, 5, 0, 0)


@pytest.mark.parametrize(
    ("deleted", "cause"), [("state_vectors", "is missing"), ("products", "to no stored product")]
)
def test_deleted_files_are_noticed_and_the_advice_works(tmp_path, deleted, cause):
    inputs, out = save_all(tmp_path / "in", [orbit(1), orbit(2)]), tmp_path / "out"
    ingest(inputs[0], out)
    [file] = (out / deleted).rglob("*.parquet")
    ingest(inputs, out)
    file.unlink()
    with pytest.raises(doris.DorisError, match=f"{cause}.*delete every file named {file.name}"):
        doris.ingest(inputs, out)
    for path in out.rglob(file.name):
        path.unlink()
    assert ingest(inputs, out) == (1, 1, 0, 0)
    assert query(out, "state_vectors", "count(*)") == [(20,)]
