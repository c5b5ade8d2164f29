"""What each picture shows, read back from the figure."""

from dataclasses import replace

import numpy as np
import pytest
from click.testing import CliRunner
from matplotlib import dates

import envisat_doris as doris
from envisat_doris.cli import main
from envisat_doris.errors import collect_warnings
from envisat_doris.plotting import draw, save
from tests import synthetic
from tests.support import ORBIT_START, put, sample
from tests.synthetic.geodesy import east_north_up, on_ellipsoid

pytestmark = pytest.mark.filterwarnings("error::UserWarning", "error::RuntimeWarning")

FIRST = synthetic.OBSERVATIONS[0]


def figure_of(data):
    return draw(doris.read(data))


def marked(axes, label):
    [artist] = [one for one in axes.get_children() if str(one.get_label()).startswith(label)]
    return artist


def plot(source, output):
    arguments = ["plot", str(source), "-o", str(output)]
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def test_the_track_and_the_height_are_geodetic():
    positions = [on_ellipsoid(45, x) + 800e3 * east_north_up(45, x)[2] for x in (170, 178, -174)]
    times = np.datetime64("2008-03-02T00:00") + np.arange(3)
    data = synthetic.orbit_product_from_values(times, positions, np.ones((3, 3)))
    track, profile = figure_of(data).axes
    east, north = track.lines[0].get_data()
    # The step across the date line runs off both edges, and not across the map.
    np.testing.assert_allclose(east, [170, 178, 186, np.nan, -182, -174])
    np.testing.assert_allclose(north[~np.isnan(north)], 45)
    np.testing.assert_allclose(profile.lines[0].get_ydata(), 800)


def test_flagged_stretches_are_marked():
    figure = figure_of(synthetic.orbit_product(count=9, quality=[3, 4, 4, 3, 3, 6, 6, 6, 42]))
    track = figure.axes[0]
    path = track.lines[0].get_xydata()
    np.testing.assert_array_equal(marked(track, "quality 4, manoeuvre").get_xydata(), path[1:3])
    np.testing.assert_array_equal(marked(track, "quality 6").get_xydata(), path[5:8])
    np.testing.assert_array_equal(marked(track, "quality blank or unk").get_xydata(), path[8:])


def test_no_line_joins_states_an_orbit_apart():
    for axes in figure_of(sample("AUX_FPO_AX")).axes:
        assert np.isnan(np.diff(axes.lines[0].get_ydata())).all()
        assert len(axes.lines[1].get_ydata()) == 4


def test_doppler_by_station_with_rejected_points():
    rates, key = figure_of(sample("DOR_DOP_1P")).axes
    kept = [one for one in synthetic.OBSERVATIONS if not one.edit_flag]
    rejected = [one.range_rate / 1e6 for one in synthetic.OBSERVATIONS if one.edit_flag]
    assert list(marked(rates, "rejected").get_ydata()) == rejected
    [points] = rates.collections
    assert list(points.get_offsets()[:, 1]) == [one.range_rate / 1e6 for one in kept]
    colors = {label.get_text(): label.get_color() for label in key.get_yticklabels()}
    assert list(map(tuple, points.get_facecolors())) == [colors[one.station] for one in kept]


def test_beacons_are_named_where_they_stand():
    station = synthetic.STATIONS[0]
    stations = [
        replace(station, code=code, position=tuple(on_ellipsoid(latitude, -30)))
        for code, latitude in (("AAAA", 10), ("AAAB", 10), ("BBBB", -60))
    ]
    [axes] = figure_of(synthetic.configuration_product(stations=stations)).axes
    places = {text.get_text(): text.xy for text in axes.texts}
    assert places == {"AAAA AAAB": pytest.approx((-30, 10)), "BBBB": pytest.approx((-30, -60))}


def test_gaps_are_marked_and_a_wrap_of_the_count_is_none():
    stream = synthetic.PacketStream(first_sequence_count=2**14 - 2, omit=[5, 6])
    counts, _ = figure_of(synthetic.level0_product(stream)).axes
    [gaps] = counts.collections
    [span] = gaps.get_paths()
    assert gaps.get_label() == "gap in the count (2 packets missing)"
    around = dates.date2num([packet.sensing_time for packet in stream.packets()[4:6]])
    np.testing.assert_allclose(span.get_extents().intervalx, around, rtol=0, atol=1e-8)


ODD = {
    "no observations": synthetic.doppler_product([], sensing=(FIRST.time,) * 2),
    "no stations": synthetic.configuration_product(stations=[]),
    "one packet": synthetic.level0_product(synthetic.PacketStream(count=1)),
    "one state": synthetic.orbit_product(count=1),
    "a blank state": put(synthetic.orbit_product(count=1), ORBIT_START, " " * 128),
    "a blank time": put(synthetic.orbit_product(count=5), ORBIT_START + 129, " " * 27),
    "the year 9999": put(synthetic.orbit_product(count=5), ORBIT_START, "31-DEC-9999"),
    "no UTC": synthetic.doppler_product([replace(FIRST, time_scale=9, range_rate="")]),
}


@pytest.mark.parametrize("data", ODD.values(), ids=ODD)
def test_odd_data_sets_give_a_picture(data, tmp_path):
    with collect_warnings():
        save(figure_of(data), tmp_path / "out", "png")
    assert (tmp_path / "out").read_bytes().startswith(b"\x89PNG")


def test_text_from_a_file_stays_text(tmp_path):
    """As formulas, neither would parse."""
    data = synthetic.doppler_product([replace(FIRST, station="$\\q$")], name="DOR_DOP_1P$\\z$\x1b")
    save(figure_of(data), tmp_path / "out", "svg")
    picture = (tmp_path / "out").read_text()
    assert "$\\q$" in picture
    assert "$\\z$\\x1b" in picture


@pytest.mark.parametrize(
    ("kind", "name", "start"),
    [
        ("DOR_POR_AX", "out.png", b"\x89PNG"),
        ("DOR_CON_AX", "out.PDF", b"%PDF"),
        ("DOR_NAV_0P", "out.svg", b"<?xml"),
    ],
)
def test_the_command(tmp_path, kind, name, start):
    result = plot(synthetic.sample_path(kind), tmp_path / name)
    assert (result.exit_code, result.output) == (0, "")
    assert [path.read_bytes()[: len(start)] for path in tmp_path.iterdir()] == [start]


def test_what_the_command_refuses(tmp_path):
    result = plot(synthetic.sample_path("DOR_INS_AX"), tmp_path / "out.png")
    assert result.exit_code == 1
    assert 'no picture of a "DOR_INS_AX" product' in result.stderr
    assert plot(synthetic.sample_path("DOR_VOR_AX"), tmp_path / "out.csv").exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_the_real_predicted_orbit(real_data):
    [path] = (real_data / "orbit").glob("DOR_POR_AXP*")
    track, profile = figure_of(path).axes
    assert len(marked(track, "quality 6").get_xdata()) == 1337
    heights = profile.lines[0].get_ydata()
    assert 780 < heights.min() < heights.max() < 820
