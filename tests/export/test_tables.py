"""A table in pandas, Arrow, Parquet, xarray and NetCDF."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xarray as xr
from compliance_checker.runner import CheckSuite, ComplianceChecker

import envisat_doris as doris
from envisat_doris.export.arrow import write_parquet
from envisat_doris.export.xarray import CONVENTIONS, write_netcdf
from tests import synthetic
from tests.support import DOPPLER_START, KINDS, ORBIT_START, put, sample

FIRST = synthetic.OBSERVATIONS[0]
# The second record is blank wherever it can be; the third has a code with no name.
WITH_BLANKS = put(
    synthetic.doppler_product(
        [FIRST, replace(FIRST, station="", pressure="", range_rate=""), replace(FIRST, edit_flag=7)]
    ),
    DOPPLER_START + 97 + 16,
    " " * 16,
)
IN_A_LEAP_SECOND = synthetic.doppler_product(
    [replace(FIRST, time=f"2006-01-01T00:00:{second}") for second in (31, 32, 33)]  # TAI
)


def only_table(data):
    product = doris.read(data)
    return product[product.datasets[0]]


def blanks():
    return only_table(WITH_BLANKS)


def all_tables():
    products = [doris.read(sample(kind)) for kind in KINDS]
    orbit = doris.Orbit(synthetic.sample_path("DOR_VOR_AX"))
    undecoded = synthetic.orbit_product(
        arrange=lambda _: [synthetic.DataSet("X", b"\0\xff" * 3, 2)]
    )
    return {f"{one.type} {name}": one[name] for one in products for name in one} | {
        "blanks": blanks(),
        "leap second": only_table(IN_A_LEAP_SECOND),
        "blank epoch": only_table(put(sample("DOR_VOR_AX"), ORBIT_START, " " * 27)),
        "accent": only_table(put(sample("DOR_DOP_1P"), DOPPLER_START + 11, "é")),
        "no packets": only_table(synthetic.level0_product(synthetic.PacketStream(count=0))),
        "no observations": only_table(synthetic.doppler_product([], sensing=(FIRST.time,) * 2)),
        "undecoded": only_table(undecoded),
        "with stations": doris.with_stations(doris.read(synthetic.sample_path("DOR_DOP_1P"))),
        "unsorted states": orbit.at(["2008-03-02T02:00", "2008-03-02T01:00"]),
    }


TABLES = all_tables()
every_table = pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)


def as_python(values):
    if values.ndim > 1:
        return [record.tobytes() for record in values]
    return [None if one != one or one == "" else one for one in values.tolist()]


@every_table
def test_pandas_arrow_and_parquet_have_every_value(table, tmp_path):
    write_parquet(table, str(tmp_path / "out"))
    expected = {name: as_python(table[name]) for name in table}
    for arrow in (table.to_arrow(), pq.read_table(tmp_path / "out")):
        arrow.validate(full=True)
        assert arrow.to_pydict() == expected
    frame = table.to_pandas()
    assert {name: [None if pd.isna(x) else x for x in frame[name]] for name in frame} == expected


@every_table
def test_xarray_and_netcdf_have_every_value(table, tmp_path):
    write_netcdf(table, str(tmp_path / "out.nc"))
    for dataset in (table.to_xarray(), xr.load_dataset(tmp_path / "out.nc")):
        assert set(dataset.variables) == set(table)
        for name in table:
            np.testing.assert_array_equal(dataset[name].values, table[name], err_msg=name)
            assert dataset[name].attrs.get("units") == table.units[name]


def cf_findings(path):
    """The checker uses the table of standard names that it ships with, and no network."""
    CheckSuite.load_all_available_checkers()
    test, report = CONVENTIONS.lower().replace("-", ":"), path.with_suffix(".txt")
    passed, crashed = ComplianceChecker.run_checker(
        str(path), [test], 0, "strict", output_filename=str(report)
    )
    return None if passed and not crashed else report.read_text()


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@every_table
def test_netcdf_passes_a_cf_checker(table, tmp_path):
    write_netcdf(table, str(tmp_path / "out.nc"))
    assert cf_findings(tmp_path / "out.nc") is None


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_cf_checker_can_fail(tmp_path):
    dataset = TABLES["DOR_VOR_AX state_vectors"].to_xarray()
    dataset["x"].attrs["units"] = "cubits apart"
    dataset.to_netcdf(tmp_path / "out.nc")
    assert "cubits apart" in cf_findings(tmp_path / "out.nc")


def test_pandas():
    frame = blanks().to_pandas()
    types = frame.dtypes[["time", "station", "pressure", "range_rate"]]
    assert list(map(str, types)) == ["datetime64[us]", "string", "Int32", "float64"]
    assert frame.isna().loc[1, types.index].all()
    assert list(frame["edit_flag"]) == [0, 0, 7]
    assert frame.attrs["codes"]["edit_flag"][0] == "good"
    assert frame.attrs["units"]["range_rate"] == "m s-1"
    assert frame.attrs["mph"]["product"] == synthetic.product_name(WITH_BLANKS)
    assert json.dumps(frame.attrs), "DataFrame.to_parquet needs them as JSON"


def test_arrow_and_parquet(tmp_path):
    write_parquet(blanks(), str(tmp_path / "out"))
    for schema in (blanks().to_arrow().schema, pq.read_schema(tmp_path / "out")):
        types = [schema.field(name).type for name in ("time", "station", "pressure")]
        assert types == [pa.timestamp("us"), pa.string(), pa.int32()]
        assert schema.field("pressure").metadata[b"units"] == b"hPa"
        assert json.loads(schema.field("time_scale").metadata[b"codes"])["5"] == "tai"
        assert json.loads(schema.metadata[b"mph"])["tot_size"] == len(WITH_BLANKS)
    frame = pd.read_parquet(tmp_path / "out")
    assert frame["pressure"].dtype == frame["humidity"].dtype == "Int32"


def test_netcdf(tmp_path):
    write_netcdf(blanks(), str(tmp_path / "out.nc"))
    stored = xr.load_dataset(tmp_path / "out.nc", decode_cf=False)
    assert stored["pressure"].dtype == np.int32
    assert list(stored["pressure"].values) == [FIRST.pressure, -(2**31), FIRST.pressure]
    flags = stored["time_scale"].attrs
    assert flags["flag_meanings"].split()[list(flags["flag_values"]).index(5)] == "tai"
    assert stored.attrs["mph_tot_size"] == len(WITH_BLANKS)
    assert stored.attrs["sph_sph_descriptor"] == "DORIS_LEVEL_1B_PRODUCT"
    assert json.loads(stored.attrs["dsds"])[0]["num_dsr"] == 3


def test_types_do_not_depend_on_the_data():
    usual = TABLES["DOR_DOP_1P observations"]
    for table in (TABLES[name] for name in ("blanks", "leap second", "no observations", "accent")):
        assert table.to_arrow().schema.equals(usual.to_arrow().schema)
        assert table.to_pandas().dtypes.equals(usual.to_pandas().dtypes)
        assert dict(table.to_xarray().dtypes) == dict(usual.to_xarray().dtypes)


def test_a_time_in_a_leap_second_is_marked():
    table = TABLES["leap second"]
    assert table["time"][1] == table["time"][2] == np.datetime64("2006-01-01")
    assert table.to_pandas().attrs["second_60_rows"] == {"time": [1]}
    assert table.to_arrow().field("time").metadata[b"second_60_rows"] == b"[1]"
    assert list(table.to_xarray()["time"].attrs["second_60_rows"]) == [1]


def test_changing_a_frame_or_a_dataset_leaves_the_table_alone():
    table = blanks()
    frame, dataset = table.to_pandas(), table.to_xarray()
    frame.loc[0, "range_rate"] = dataset["range_rate"][0] = 0
    assert table["range_rate"][0] == FIRST.range_rate / 1e6


@pytest.mark.parametrize(
    ("method", "library", "extra"),
    [
        ("to_pandas", "pandas", "pandas"),
        ("to_arrow", "pyarrow", "arrow"),
        ("to_xarray", "xarray", "xarray"),
    ],
)
def test_a_missing_library_gives_the_install_command(monkeypatch, method, library, extra):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(ImportError, match=rf"`pip install {library}`.*\.\[{extra}\]") as caught:
        getattr(blanks(), method)()
    assert isinstance(caught.value, doris.DorisError)


@pytest.mark.parametrize(
    ("absent", "calls"),
    [
        ("pyarrow netCDF4 dask", "table.to_pandas(), table.to_xarray()"),
        ("pandas xarray", "table.to_arrow()"),
    ],
)
def test_a_conversion_needs_only_its_own_library(absent, calls):
    code = f"""if True:
        import sys
        from importlib.machinery import PathFinder
        find = PathFinder.find_spec
        PathFinder.find_spec = lambda name, *rest: (
            None if name in {absent.split()} else find(name, *rest)
        )
        import envisat_doris
        table = envisat_doris.read(sys.argv[1])["observations"]
        {calls}
        assert not set({absent.split()}) & set(sys.modules)"""
    subprocess.run([sys.executable, "-c", code, synthetic.sample_path("DOR_DOP_1P")], check=True)
