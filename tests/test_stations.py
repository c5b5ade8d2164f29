import dataclasses

import numpy as np
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.support import sample

HEIGHTS = ("phase_center_height_2ghz", "phase_center_height_400mhz")


def linked(observations, stations=synthetic.STATIONS):
    auxiliary = [synthetic.configuration_product(stations=stations), sample("DOR_INS_AX")]
    configuration, characterization = map(synthetic.product_name, auxiliary)
    doppler = synthetic.doppler_product(
        observations,
        configuration=configuration,
        characterization=characterization,
        sensing=("2008-03-02", "2008-03-03"),
    )
    return doris.with_stations(doris.read(doppler), search=auxiliary)


def test_the_record_in_force_moved_by_its_velocity():
    early = synthetic.Station(
        "QQQA", (1e6, 2e6, 6e6), epoch="2000-01-01T00:00:00", velocity=(10.0, -20.0, 0.0)
    )
    late = dataclasses.replace(early, position=(1e6 + 5, 2e6, 6e6), start="2006-01-01T00:00:00")
    # Four and eight Julian years after the epoch, in TAI.
    tags = ["2004-01-01T00:00:32", "2008-01-01T00:00:33"]
    table = linked([synthetic.Observation("QQQA", tag, 0) for tag in tags], [late, early])
    np.testing.assert_allclose(table["station_x"], [1e6 + 0.04, 1e6 + 5.08], rtol=0, atol=1e-8)
    np.testing.assert_allclose(table["station_y"], [2e6 - 0.08, 2e6 - 0.16], rtol=0, atol=1e-8)
    assert table["station_z"].tolist() == [6e6, 6e6]
    assert table.units["station_x"] == "m"


def test_heights_follow_the_antenna_type():
    table = doris.with_stations(doris.read(synthetic.sample_path("DOR_DOP_1P")))
    types = [code[-1] for code in table["station"]]
    heights = set(zip(types, *(table[name] for name in HEIGHTS), strict=True))
    assert heights == {("A", 0.510, 0.335), ("B", 0.487, 0.0)}


def test_an_unknown_station_gives_missing_values_and_a_warning():
    observations = [synthetic.Observation(code, "2008-03-02", 0) for code in ("NONA", "QARA")]
    with pytest.warns(doris.DorisWarning, match='"NONA" is not in the configuration'):
        table = linked(observations)
    for name in ("station_x", "station_y", "station_z", *HEIGHTS):
        assert np.isnan(table[name]).tolist() == [True, False]


@pytest.mark.parametrize("dates", [{"start": "2009-01-01"}, {"epoch": "1958-01-01"}])
def test_no_position_from_a_record_not_in_force_or_implausibly_dated(dates):
    station = synthetic.Station("QQQA", (1e6, 2e6, 6e6), **dates)
    with pytest.warns(doris.DorisWarning, match="no position for 1 observation"):
        table = linked([synthetic.Observation("QQQA", "2008-03-02", 0)], [station])
    assert np.isnan(table["station_x"][0])


def test_no_heights_for_another_antenna_type():
    station = synthetic.Station("QQQC", (1e6, 2e6, 6e6))
    with pytest.warns(doris.DorisWarning, match="no known antenna type"):
        table = linked([synthetic.Observation("QQQC", "2008-03-02", 0)], [station])
    assert table["station_x"][0] == 1e6
    assert np.isnan(table[HEIGHTS[0]][0])
