"""Real ESA and CNES files, against their own text and against other people's figures."""

import datetime
import functools
import operator
import struct

import numpy as np
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import assert_same_product, read_all


def only(folder, pattern):
    [path] = folder.glob(pattern)
    return path


def test_every_orbit_value_equals_float_of_its_text(real_data):
    paths = sorted((real_data / "orbit").iterdir())
    assert len(paths) >= 5
    for path in paths:
        table = doris.read(path)["state_vectors"]
        lines = [line.split() for line in path.read_text()[1625:].splitlines()]
        assert len(table) == len(lines) == 1589
        assert table["time"].tolist() == [
            datetime.datetime.strptime(f"{words[0]} {words[1]}", "%d-%b-%Y %H:%M:%S.%f")
            for words in lines
        ]
        for index, name in enumerate(table.columns[1:], 2):
            assert table[name].tolist() == [float(words[index]) for words in lines], name


def test_level0_agrees_with_the_cnes_catalogue(real_data):
    product = doris.read(only(real_data / "level0", "*.N1"))
    times = product["packets"]["time"]
    assert len(times) == 68
    for time, key, entry in [
        (times[0], "sensing_start", "2009-05-11T22:13:36"),
        (times[-1], "sensing_stop", "2009-05-11T23:24:48"),
    ]:
        assert time.astype("M8[s]") == product.mph[key].astype("M8[s]") == np.datetime64(entry)
    assert product.mph["cycle"] == 79
    corners = [product.sph[key] for key in ("start_long", "stop_long", "stop_lat", "start_lat")]
    assert corners == pytest.approx([-13.67, -9.37, -53.89, 50.0], abs=0.005)
    assert list(product.references) == ["LEVEL_0_CONFIGURATION_FILE", "ORBIT_STATE_VECTOR_FILE"]


def test_level0_checksums_and_clock_hold(real_data):
    path = only(real_data / "level0", "*.N1")
    product = doris.read(path)
    table, mph = product["packets"], product.mph
    packets = struct.iter_unpack(">32x649H2x", path.read_bytes()[3203:])
    assert table["checksum"].tolist() == [functools.reduce(operator.xor, p) for p in packets]
    assert set(table["apid"]) == {1301}
    assert set(np.diff(table["sequence_count"])) == {1}
    elapsed = (table["onboard_time"] * 256 - mph["sat_binary_time"]) * mph["clock_step"] * 1e-12
    measured = (table["time"] - mph["utc_sbt_time"]) / np.timedelta64(1, "s")
    np.testing.assert_allclose(measured, elapsed, rtol=0, atol=2e-6)


@pytest.mark.parametrize("ending", ["ut", "ut+lf", "lf"])
def test_real_doppler_lines_in_a_level1b_frame(real_data, ending):
    lines = only(real_data / "range-rate", "*").read_bytes().splitlines()
    product, _ = read_all(synthetic.doppler_product_from_lines(lines, ending=ending))
    table = product["observations"]
    assert len(table) == 8798
    # Columns of the exchange format, from 1.
    for name, first, last, exponent in [
        ("measurement_type", 8, 9, 0),
        ("time_reference", 10, 10, 0),
        ("time_scale", 11, 11, 0),
        ("ionosphere_flag", 33, 33, 0),
        ("troposphere_flag", 34, 34, 0),
        ("edit_flag", 35, 35, 0),
        ("count_interval", 36, 45, -7),
        ("range_rate", 46, 56, -6),
        ("pressure", 57, 60, 0),
        ("temperature", 61, 63, 0),
        ("humidity", 64, 66, 0),
        ("range_rate_sigma", 67, 72, -6),
        ("ionosphere_correction", 73, 80, -6),
        ("troposphere_correction", 81, 87, -6),
        ("meteo_source", 88, 88, 0),
        ("meteo_origin", 89, 89, 0),
        ("beacon_type", 90, 90, 0),
        ("center_of_mass_correction", 91, 96, -6),
    ]:
        expected = [float(f"{int(line[first - 1 : last])}e{exponent}") for line in lines]
        assert table[name].tolist() == expected, name
    assert min(table["range_rate"].max(), -table["range_rate"].min()) > 2**32 / 1e6
    assert table["station"].tolist() == [line[11:16].decode().strip() for line in lines]
    assert set(table["satellite"]) == {"ENVIS1"}
    tags = [
        datetime.datetime(2000 + int(line[16:18]), 1, 1)
        + datetime.timedelta(int(line[18:21]) - 1, int(line[21:26]), int(line[26:32]))
        for line in lines
    ]
    assert table["time_tag"].tolist() == tags
    assert table["time"].tolist() == [tag - datetime.timedelta(seconds=34) for tag in tags]


@pytest.mark.filterwarnings("ignore::envisat_doris.DorisWarning")
class TestOtherProducts:
    def test_all_give_their_headers(self, real_data):
        paths = list((real_data / "other").iterdir())
        assert len(paths) >= 8
        for path in paths:
            product, text = doris.read(path), path.read_bytes()
            assert product.name == text.split(b'"')[1].decode().strip()
            assert len(product.dsds) == text.count(b"DS_NAME=")
            assert len(product.references) == text.count(b"DS_TYPE=R")
            assert product.sph["sph_descriptor"]
            assert product.mph["sensing_start"] <= product.mph["sensing_stop"]

    def test_the_cnes_file_is_no_orbit(self, real_data):
        path = only(real_data / "other", "DOR_POR_AX*")
        product = doris.read(path)
        assert product.datasets == ["ENTETES", "BULLETINS"]
        assert product.raw("BULLETINS") == path.read_bytes()[2190:]
        with pytest.raises(doris.DorisError, match='no data set "state_vectors"'):
            product["state_vectors"]

    def test_a_cut_scene_gives_its_annotations_but_not_its_image(self, real_data):
        product = doris.read(only(real_data / "other", "ASA_IMS*"))
        assert len(product.raw("MDS1 SQ ADS")) == 170
        assert product.sph["swath"] == "IS2"
        assert product.sph["first_line_time"] == np.datetime64("2004-07-03T20:53:38.232230")
        assert product.references["ORBIT STATE VECTOR 1"].startswith("DOR_VOR_AX")
        with pytest.raises(doris.DorisError, match="cut short"):
            product.raw("MDS1")

    def test_headers_that_survived_a_newline_conversion(self, real_data):
        product = doris.read(only(real_data / "other", "ATS_TOA*"), partial=True)
        assert product.sph["min_fpa_baseplate_tem"] == 79.4004821
        assert product.sph.units["min_fpa_baseplate_tem"] == "K"
        assert product.sph["view_angle_tie_points"] == list(range(-250, 251, 50))
        with pytest.raises(doris.DorisError, match="damaged by newline"):
            product.raw("SUMMARY_QUALITY_ADS")


def test_files_as_found_read_like_the_clean_ones(real_data):
    found = real_data / "as-found"
    orbit = doris.read(only(real_data / "orbit", "*20080331*"))
    with pytest.warns(doris.DorisWarning, match="undid CRLF line ends"):
        assert_same_product(doris.read(only(found, "crlf/*")), orbit)
    assert_same_product(doris.read(only(found, "*.zip")), orbit)
    calibration = doris.read(only(real_data / "other", "ASA_XCA*"))
    assert_same_product(doris.read(only(found, "*.gz")), calibration)
