"""The sizes and places that the specification states must follow from the grammars."""

import pytest

from envisat_doris.layouts import DSD, HEADERS, MPH, RECORDS


@pytest.mark.parametrize(
    ("layout", "size"),
    [
        (MPH, 1247),
        (DSD, 280),
        (HEADERS["auxiliary_sph"], 98),
        (HEADERS["level0_sph"], 836),
        (RECORDS["observation"], 97),
        (RECORDS["observation_line"], 98),
        (RECORDS["models"], 31),
        (RECORDS["macromodels"], 396),
        (RECORDS["attitude"], 63),
        (RECORDS["station"], 319),
        (RECORDS["characterization"], 304),
        (RECORDS["state_vector"], 129),
        (RECORDS["doppler_packet"], 1332),
        (RECORDS["navigator_packet"], 1332),
    ],
)
def test_size(layout, size):
    assert layout.size == size


def test_sizes_of_whole_headers_and_files():
    auxiliary = MPH.size + HEADERS["auxiliary_sph"].size
    records = sum(RECORDS[kind].size for kind in ("models", "macromodels", "attitude", "station"))
    assert HEADERS["level1b_sph"].size + 3 * DSD.size == 938
    assert auxiliary + 4 * DSD.size + records == 3274
    assert auxiliary + DSD.size + RECORDS["characterization"].size == 1929


def test_doppler_widths_are_those_of_table_9_4_1_7_1_1():
    widths = [7, 2, 1, 1, 5, 2, 3, 5, 6, 1, 1, 1, 10, 11, 4, 3, 3, 6, 8, 7, 1, 1, 1, 6, 1]
    assert [field.width for field in RECORDS["observation"].fields.values()] == widths


def test_column_names_are_the_documented_ones():
    orbit = "time ut1_minus_utc absolute_orbit x y z vx vy vz quality"
    doppler = """time time_tag satellite measurement_type time_reference time_scale station
        ionosphere_flag troposphere_flag edit_flag count_interval range_rate pressure temperature
        humidity range_rate_sigma ionosphere_correction troposphere_correction meteo_source
        meteo_origin beacon_type center_of_mass_correction ut_number"""
    assert RECORDS["state_vector"].columns == orbit.split()
    assert RECORDS["observation"].columns == doppler.split()
    assert len(RECORDS["characterization"].columns) == 19


@pytest.mark.parametrize("layout", [*HEADERS.values(), *RECORDS.values()])
def test_every_field_is_documented_and_every_quantity_has_a_unit(layout):
    for field in layout.fields.values():
        assert field.doc
        assert field.unit or field.codes or field.form in ("text", "utc", "bytes"), field.name
