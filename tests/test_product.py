"""Each synthetic product must give back what its independent builder put in."""

import dataclasses
import datetime
import pickle

import numpy as np
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import DOPPLER_START, KINDS, ORBIT_START, put, read_all, sample


@pytest.mark.parametrize("kind", KINDS)
def test_name_and_type_come_from_the_header(kind, tmp_path):
    (path := tmp_path / "ASA_IMS_1P.txt").write_bytes(sample(kind))
    product = doris.read(path)
    assert (product.name, product.type) == (synthetic.sample_path(kind).name, kind)
    assert product.mph["tot_size"] == len(sample(kind))


@pytest.mark.parametrize("kind", synthetic.ORBIT_KINDS)
def test_orbit_products(kind):
    start = "2008-03-02T00:00:27"
    table = doris.read(synthetic.orbit_product(kind, start=start, count=20, step=60))[
        "state_vectors"
    ]
    positions, velocities = synthetic.state(synthetic.orbit_epochs(start, 20, 60))
    assert table["time"][1] == np.datetime64("2008-03-02T00:01:27")
    np.testing.assert_allclose(np.c_[table["x"], table["y"], table["z"]], positions, 0, 5.1e-4)
    np.testing.assert_allclose(np.c_[table["vx"], table["vy"], table["vz"]], velocities, 0, 5.1e-7)
    assert (table.units["x"], table.units["vx"]) == ("m", "m s-1")
    assert table.codes["quality"][table["quality"][0]] == "adjusted"


def test_an_unknown_code_is_kept():
    products = synthetic.edge_case_products()
    assert 42 in doris.read(products["unknown_quality"])["state_vectors"]["quality"]
    assert 7 in doris.read(products["unknown_edit_flag"])["observations"]["edit_flag"]


def test_a_placeholder_for_the_quality_is_missing_with_a_warning():
    product = doris.read(put(sample("AUX_FRO_AX"), ORBIT_START + 122, "QQQQQQ"))
    with pytest.warns(doris.DorisWarning, match="placeholder QQQQQQ"):
        assert np.isnan(product["state_vectors"]["quality"][:2]).tolist() == [True, False]


@pytest.mark.parametrize("ending", ["ut", "ut+lf", "lf"])
def test_the_three_doppler_framings(ending):
    observations = synthetic.OBSERVATIONS
    product, warnings = read_all(synthetic.doppler_product(observations, ending=ending))
    table = product["observations"]
    scaled = {
        "range_rate": ("range_rate", "e-6"),
        "count_interval": ("count_interval", "e-7"),
        "range_rate_sigma": ("sigma", "e-6"),
        "ionosphere_correction": ("ionosphere", "e-6"),
        "troposphere_correction": ("troposphere", "e-6"),
        "center_of_mass_correction": ("mass_centre", "e-6"),
    }
    for column, (name, exponent) in scaled.items():
        assert table[column].tolist() == [
            float(f"{getattr(o, name)}{exponent}") for o in observations
        ]
    for column in set(table) - {*scaled, "time", "time_tag", "ut_number"}:
        assert table[column].tolist() == [getattr(one, column) for one in observations], column
    assert list(table["time_tag"]) == [np.datetime64(one.time) for one in observations]
    assert set((table["time_tag"] - table["time"]) / np.timedelta64(1, "s")) == {33}
    if ending == "lf":
        assert np.isnan(table["ut_number"]).all()
        [warning] = warnings
        assert "columns 88 to 90" in warning
    else:
        assert table["ut_number"].tolist() == [one.ut_number for one in observations]
        assert not warnings


@pytest.mark.parametrize(("scale", "behind"), [(3, 0), (7, 0), (5, 34), (8, 15)])
def test_doppler_time_is_utc_whatever_the_tag(scale, behind):
    tag = np.datetime64("2009-06-10T12:00:00.25")
    observations = [synthetic.Observation("QARA", tag, 1, time_scale=s) for s in (scale, 5)]
    table = doris.read(synthetic.doppler_product(observations))["observations"]
    assert (tag - table["time"]).astype("m8[s]").astype(int).tolist() == [behind, 34]


def test_a_tag_in_a_scale_that_cannot_be_converted_has_no_time():
    observation = synthetic.Observation("QARA", "2009-06-10T12:00:00", 1, time_scale=1)
    with pytest.warns(doris.DorisWarning, match="no UTC time for 1 record"):
        table = doris.read(synthetic.doppler_product([observation]))["observations"]
    assert np.isnat(table["time"][0])
    assert table["time_tag"][0] == np.datetime64("2009-06-10T12:00:00")


def test_blank_is_missing_and_changes_no_type():
    clean = doris.read(sample("DOR_DOP_1P"))["observations"]
    product, _ = read_all(put(sample("DOR_DOP_1P"), DOPPLER_START, " " * 97))
    for name in clean:
        assert product["observations"].column(name).missing()[:2].tolist() == [True, False]
        assert product["observations"][name].dtype == clean[name].dtype


def test_models_and_macromodels():
    product = doris.read(sample("DOR_CON_AX"))
    assert product.datasets == ["models", "macromodels", "attitude", "stations"]
    models, plates = product["models"], product["macromodels"]
    assert tuple(models[name][0] for name in models) == dataclasses.astuple(synthetic.MODELS)
    assert plates["surface"].tolist() == ["side_1", "side_2", "side_3", "solar_array"]
    assert plates["area"].tolist() == [surface.area for surface in synthetic.SURFACES]
    for row, surface in enumerate(synthetic.SURFACES):
        for side in ("front", "back"):
            for name, value in dataclasses.asdict(getattr(surface, side)).items():
                assert plates[f"{side}_{name}"][row] == value


def test_attitude_keeps_the_written_day_beside_the_date():
    table = doris.read(sample("DOR_CON_AX"))["attitude"]
    for row, attitude in enumerate(synthetic.ATTITUDES):
        assert table["mode"][row] == attitude.mode
        assert table["start_time"][row] == np.datetime64(attitude.start)
        assert table["stop_time"][row] == np.datetime64(attitude.stop)
    since_1950 = table["start_time"][0].item() - datetime.datetime(1950, 1, 1)
    assert (table["start_day"][0], table["start_second"][0]) == (
        since_1950.days,
        since_1950.seconds,
    )


def test_stations():
    table = doris.read(sample("DOR_CON_AX"))["stations"]
    for row, station in enumerate(synthetic.STATIONS):
        expected = {
            "station": station.code,
            "beacon_number": station.beacon_number,
            "domes_site": station.dome_number,
            "domes_equipment": station.equipment_number,
            "beacon_serial": station.beacon_serial,
            "oscillator_serial": station.oscillator_serial,
            "start_time": np.datetime64(station.start),
            "beacon_model": station.beacon_type,
            "position_source": station.position_source,
            "reference_time": np.datetime64(station.epoch),
            "velocity_source": station.velocity_source,
            "oscillator_frequency": station.oscillator_frequency,
            "ratio_2ghz": station.ratio_2ghz,
            "ratio_400mhz": station.ratio_400mhz,
        }
        for index, axis in enumerate("xyz"):
            expected[axis] = station.position[index]
            expected[f"{axis}_sigma"] = station.position_sigma[index]
            expected[f"v{axis}"] = station.velocity[index]
            expected[f"v{axis}_sigma"] = station.velocity_sigma[index]
        assert {name: table[name][row] for name in expected} == expected


@pytest.mark.parametrize("count", [0, 1, 3])
def test_any_number_of_attitude_records_and_stations(count):
    product = doris.read(
        synthetic.configuration_product(
            attitudes=synthetic.ATTITUDES[:count], stations=synthetic.STATIONS[:count]
        )
    )
    assert len(product["attitude"]) == len(product["stations"]) == count
    assert product["stations"]["x"].dtype == np.float64


def test_characterization():
    table = doris.read(sample("DOR_INS_AX"))["characterization"]
    expected = dataclasses.asdict(synthetic.CHARACTERIZATION)
    for name, pattern in {
        "phase_centre_2ghz": "phase_center_{}_2ghz",
        "phase_centre_400mhz": "phase_center_{}_400mhz",
        "mass_centre_to_antenna": "antenna_{}",
        "mass_centre_evolution": "center_of_mass_shift_{}",
    }.items():
        expected |= dict(zip(map(pattern.format, "xyz"), expected.pop(name), strict=True))
    assert {name: table[name][0] for name in table} == expected


@pytest.mark.parametrize(("kind", "shape"), [("DOR_DOP_0P", (20, 64)), ("DOR_NAV_0P", (40, 32))])
def test_packets(kind, shape):
    stream = synthetic.PacketStream(kind, crc_errors=[2], corrected=[3])
    table = doris.read(synthetic.level0_product(stream))["packets"]
    assert table["blocks"].shape == (12, *shape)
    for row, packet in enumerate(stream.packets()):
        expected = {
            "time": packet.sensing_time,
            "reception_time": packet.reception_time,
            "apid": packet.apid,
            "sequence_count": packet.sequence_count,
            "instrument_mode": packet.mode,
            "onboard_time": packet.on_board_time / 256,
            "block_count": packet.block_count,
            "redundancy_vector": packet.redundancy,
            "crc_errors": packet.crc_errors,
            "rs_corrections": packet.corrections,
            "isp_length": 1293,
            "packet_length": 1293,
        }
        assert {name: table[name][row] for name in expected} == expected
        assert table["blocks"][row].tobytes() == packet.blocks


def test_a_data_set_goes_by_short_name_or_ds_name():
    product = doris.read(sample("DOR_VOR_AX"))
    assert product["DORIS PRECISE ORBIT"] is product["state_vectors"]
    assert "doris precise orbit" in product
    assert "observations" not in product
    assert product.raw("state_vectors") == sample("DOR_VOR_AX")[ORBIT_START:]
    with pytest.raises(KeyError, match="no column 'w'; there are time, "):
        product["state_vectors"]["w"]


@pytest.mark.parametrize(
    ("product_id", "name", "size"),
    [
        ("DOR_VOR_AX", "DORIS PRECISE ORBIT", 43),
        ("DOR_VOR_AX", "BULLETINS", 129),
        ("XYZ_VOR_AX", "DORIS PRECISE ORBIT", 129),
    ],
)
def test_id_name_and_size_must_all_fit_or_the_records_stay_bytes(product_id, name, size):
    data = sample("DOR_VOR_AX")[ORBIT_START:]
    entries = [synthetic.DataSet(name, data, size)]
    product = doris.read(synthetic.product(product_id, synthetic.auxiliary_sph("X"), entries))
    assert product.raw(name) == product[name]["data"].tobytes() == data
    assert product[name]["data"].shape[1] == size
    with pytest.raises(doris.DorisError, match=f'no data set "state_vectors"; it has "{name}"'):
        product["state_vectors"]


def test_records_of_varying_size_are_one_run_of_bytes():
    entries = [synthetic.DataSet("MDS", b"\0\1\2\3\4", -1, record_count=2)]
    product = doris.read(synthetic.product("SCI_NL__1P", b"KEY=+1\n", entries))
    assert product["MDS"]["data"].tolist() == [[0, 1, 2, 3, 4]]


def test_products_and_errors_can_go_to_another_process():
    product, _ = read_all(sample("DOR_VOR_AX"))
    copy = pickle.loads(pickle.dumps(product))
    assert copy.mph.units["x_position"] == "m"
    assert len(copy["state_vectors"]) == 241
    error = doris.DorisError("why", file="f", record=2, field="x", offset=1000)
    assert str(pickle.loads(pickle.dumps(error))) == "f: record 2, field x (byte 1,000): why"


def test_a_warning_points_at_the_callers_line():
    with pytest.warns(doris.DorisWarning) as caught:
        doris.read(sample("DOR_VOR_AX") + b"\n")
    assert caught[0].filename == __file__
