import numpy as np
import pytest
import xarray as xr

import envisat_doris as doris
from tests import synthetic
from tests.support import sample, zipped

ENGINE = "envisat_doris"
ORBIT, CONFIGURATION = map(synthetic.sample_path, ["DOR_VOR_AX", "DOR_CON_AX"])


def test_open_dataset():
    dataset = xr.open_dataset(ORBIT, engine=ENGINE, drop_variables="quality")
    positions, _ = synthetic.state(synthetic.ORBIT_EPOCHS["DOR_VOR_AX"][1])
    assert dataset["x"].sel(time="2008-03-01T23:31:27") == pytest.approx(positions[0], abs=1e-3)
    assert dataset.attrs["product"] == ORBIT.name
    assert "quality" not in dataset


def test_the_engine_is_found_for_a_plain_product():
    assert xr.open_dataset(ORBIT).sizes == {"time": 241}


def test_a_member_of_an_archive_and_a_cut_file(tmp_path):
    (tmp_path / "a.zip").write_bytes(zipped({"a": b"", "b": sample("DOR_VOR_AX")[:-1000]}))
    with pytest.warns(doris.DorisWarning):
        dataset = xr.open_dataset(f"{tmp_path / 'a.zip'}::b", engine=ENGINE, partial=True)
    assert dataset.sizes == {"time": 241 - 8}


def test_groups():
    for group in ("stations", "/stations", "DOR_STATIONS_DATA"):
        stations = xr.open_dataset(CONFIGURATION, engine=ENGINE, group=group)
        assert list(stations["station"].values) == [one.code for one in synthetic.STATIONS]
    with pytest.raises(doris.DorisError, match=r'with group=: "models", .*"stations"'):
        xr.open_dataset(CONFIGURATION, engine=ENGINE)
    tree = xr.open_datatree(CONFIGURATION, engine=ENGINE)
    assert list(tree) == ["models", "macromodels", "attitude", "stations"]
    assert tree["macromodels"].sizes == {"record": 4}


def test_open_mfdataset_sorts_files_that_do_not_overlap(tmp_path):
    starts = ["2008-03-02T01:00", "2008-03-02T00:00"]
    paths = [synthetic.write(tmp_path, synthetic.orbit_product(start=s, count=60)) for s in starts]
    times = xr.open_mfdataset(paths, engine=ENGINE)["time"].values
    np.testing.assert_array_equal(times, np.datetime64(starts[1]) + np.arange(120))


def test_open_mfdataset_of_overlapping_days(tmp_path):
    for day in ("2008-03-02", "2008-03-03"):
        synthetic.write(tmp_path, synthetic.daily_orbit_product(day))
    days = xr.open_mfdataset(f"{tmp_path}/*", engine=ENGINE, combine="nested", concat_dim="time")
    assert days["x"].count().compute() == 2 * 1589
    assert days.drop_duplicates("time").sizes == {"time": 1589 + 1440}
