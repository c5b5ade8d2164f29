import csv
import io
import json

import georinex
import numpy as np
import pytest
from ccsds_ndm.ndm_io import NdmIo
from click.testing import CliRunner

from envisat_doris.cli import main
from envisat_doris.orbit import spans
from tests import synthetic
from tests.orbit.arcs import distance, model_arc

ARC = model_arc(40, start="2008-03-02T12:00:00")
SPAN = ("--start", "2008-03-02T12:00", "--stop", "2008-03-02T12:39")
STATE = ("x", "y", "z", "vx", "vy", "vz")


def orbit(*arguments, data=None):
    data = data or ARC.product()
    return CliRunner().invoke(
        main, ["orbit", "-", *map(str, arguments)], data, catch_exceptions=False
    )


def rows(result):
    return list(csv.DictReader(io.StringIO(result.stdout)))


def oem_segments(path):
    return NdmIo().from_path(path).body.segment


def oem_states(segment):
    vectors = segment.data.state_vector
    names = ("x", "y", "z", "x_dot", "y_dot", "z_dot")
    values = np.array([[float(getattr(one, name).value) for name in names] for one in vectors])
    return [one.epoch for one in vectors], values[:, :3] * 1e3, values[:, 3:] * 1e3


def test_times_come_in_the_order_given():
    result = orbit("--at", "2008-03-02T13:20:10.5+01:00", "--at", "02-MAR-2008 12:05:00.000000")
    assert (result.exit_code, result.stderr) == (0, "")
    times = [row["time"] for row in rows(result)]
    assert times == ["2008-03-02T12:20:10.500000", "2008-03-02T12:05:00.000000"]
    values = np.array([[row[name] for name in STATE] for row in rows(result)], float)
    assert distance(values, np.hstack(synthetic.state(synthetic.utc_to_tai(times)))).max() < 1e-3


@pytest.mark.parametrize("format_name", ["csv", "json", "sp3"])
def test_pieces_leave_no_seam(monkeypatch, format_name):
    arguments = (*SPAN, "--step", 45, "--format", format_name)
    whole = orbit(*arguments).stdout
    monkeypatch.setattr(spans, "ROWS_IN_A_PIECE", 10)
    assert orbit(*arguments).stdout == whole


def test_json_with_missing_and_geodetic_values():
    result = orbit(
        "--at",
        "2001-01-01",
        "--at",
        ARC.utc[0],
        "--allow-missing",
        "--geodetic",
        "--format",
        "json",
    )
    missing, found = json.loads(result.stdout)
    assert set(missing.values()) == {"2001-01-01T00:00:00.000000", None}
    assert found["quality"] == 3
    assert 760e3 < found["height"] < 820e3
    assert result.stderr == "warning: 1 of 2 states: missing\n"


def test_quality_other_than_adjusted_is_told():
    data = ARC.product(quality=np.array([3] * 30 + [6] * 9 + [""], object))
    assert orbit("--at", ARC.utc[5], data=data).stderr == ""
    assert set(orbit(*SPAN, data=data).stderr.splitlines()) == {
        "warning: 1 of 40 states: no quality code, not adjusted",
        "warning: 9 of 40 states: quality 6 (extrapolated under 1 day), not adjusted",
    }


def test_a_scene_says_which_file(tmp_path):
    (tmp_path / "scene").write_bytes(synthetic.scene_product("DOR_POR_AX_OTHER", start=ARC.utc[20]))
    result = orbit("--scene", tmp_path / "scene")
    warning, note = result.stderr.splitlines()
    assert 'names the orbit "DOR_POR_AX_OTHER"' in warning
    assert note == f"orbit file: {synthetic.product_name(ARC.product())}"
    assert len(rows(result)) == 12


def test_a_refusal_leaves_no_output(tmp_path, monkeypatch):
    result = orbit("--at", ARC.utc[0], "--at", "2009-01-01")
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr.startswith("error: no orbit for 2009-01-01T00:00:00")
    monkeypatch.setattr(spans, "ROWS_IN_A_PIECE", 10)
    late = orbit(*SPAN[:3], "2008-03-03", "--step", 60, "-o", tmp_path / "out.csv")
    assert late.exit_code == 1
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "arguments",
    [
        (),
        ("--at", "noon"),
        ("--at", "2008-03-02T12:00:00.0000005"),
        ("--at", ARC.utc[0], *SPAN),
        ("--at", ARC.utc[0], "--step", 1),
        SPAN[:2],
        ("--start", SPAN[3], "--stop", SPAN[1]),
        (*SPAN, "--step", 0),
        (*SPAN, "--format", "oem", "--geodetic"),
        (*SPAN, "--sp3-id", "L01"),
        (*SPAN, "--format", "sp3", "--sp3-id", "L1"),
        ("--scene", "-"),
        ("--scene", "a", "--allow-missing"),
    ],
    ids=str,
)
def test_wrong_calls(arguments):
    result = orbit(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")


@pytest.mark.parametrize(("step", "tolerance"), [((), 1e-8), (("--step", 19.5), 5e-3)])
def test_sp3_is_read_back(tmp_path, step, tolerance):
    assert orbit(*SPAN, *step, "--sp3-id", "L77", "-o", tmp_path / "a.sp3").stderr == ""
    read = georinex.load(tmp_path / "a.sp3")
    seconds = np.arange(0, 39 * 60 + 1, step[1] if step else 60)
    utc = ARC.utc[0] + (seconds * 1e6).astype("timedelta64[us]")
    np.testing.assert_array_equal(read.time, utc)
    assert (read.sv.values.tolist(), read.Nepoch, read.coord_sys) == (["L77"], len(utc), " ITRF")
    positions, velocities = synthetic.state(synthetic.utc_to_tai(utc))
    assert distance(read.position.values[:, 0] * 1e3, positions.round(3)).max() < tolerance
    assert distance(read.velocity.values[:, 0] / 10, velocities.round(6)).max() < tolerance / 10


def test_sp3_header_and_flags():
    data = ARC.product(quality=[4, 6] + [3] * 38)
    lines = orbit(
        *SPAN[:3], "2008-03-02T12:40", "--step", 60, "--allow-missing", "--format", "sp3", data=data
    ).stdout.splitlines()
    # 2 March 2008 was the Sunday that began GPS week 1469, and MJD 54527.
    assert lines[1] == "## 1469  43200.00000000    60.00000000 54527 0.5000000000000"
    assert lines[12][9:12] == "UTC"
    assert max(map(len, lines)) <= 80
    positions = [line for line in lines if line.startswith("PL00")]
    assert [line[78:] for line in positions[:3]] == ["M", " P", ""]
    assert positions[-1].split()[1:4] == ["0.000000"] * 3


@pytest.mark.parametrize(("step", "tolerance"), [((), 1e-8), (("--step", 19.5), 5e-3)])
def test_oem_is_read_back(tmp_path, step, tolerance):
    assert orbit(*SPAN, *step, "-o", tmp_path / "a.oem").stderr == ""
    [segment] = oem_segments(tmp_path / "a.oem")
    times, positions, velocities = oem_states(segment)
    seconds = np.arange(0, 39 * 60 + 1, step[1] if step else 60)
    utc = ARC.utc[0] + (seconds * 1e6).astype("timedelta64[us]")
    np.testing.assert_array_equal(np.array(times, "M8[us]"), utc)
    expected = synthetic.state(synthetic.utc_to_tai(utc))
    assert distance(positions, expected[0].round(3)).max() < tolerance
    assert distance(velocities, expected[1].round(6)).max() < tolerance / 10
    about = segment.metadata
    assert (about.object_id, about.ref_frame, about.time_system) == ("2002-009A", "ITRF", "UTC")
    assert (about.start_time, about.stop_time) == (times[0], times[-1])


@pytest.mark.parametrize("options", [(), ("--step", 60, "--allow-missing")])
def test_an_oem_segment_ends_at_a_gap(tmp_path, options):
    orbit(*SPAN, *options, "-o", tmp_path / "a.oem", data=ARC[np.r_[:15, 16:40]].product())
    assert [len(oem_states(one)[0]) for one in oem_segments(tmp_path / "a.oem")] == [15, 24]


def test_an_oem_segment_ends_at_a_jump(tmp_path):
    jumped = ARC.plus(np.outer(np.arange(40) >= 15, [10, 0, 0]))
    result = orbit(*SPAN, "-o", tmp_path / "a.oem", data=jumped.product())
    assert "the position jumps by 10.0 m" in result.stderr
    assert [len(oem_states(one)[0]) for one in oem_segments(tmp_path / "a.oem")] == [15, 25]


def test_an_ephemeris_is_in_order_and_says_if_it_is_uneven():
    times = [part for row in (5, 1, 5, 2) for part in ("--at", ARC.utc[row])]
    result = orbit(*times, "--format", "sp3")
    assert [line[17:19] for line in result.stdout.splitlines() if line[0] == "*"] == [
        " 1",
        " 2",
        " 5",
    ]
    assert "even steps" in result.stderr


@pytest.mark.parametrize(
    ("format_name", "label"),
    [("csv", "T23:59:60.000000,"), ("oem", "T23:59:60.000000 "), ("sp3", "23 59 60.00000000\n")],
)
def test_second_60_is_written(format_name, label):
    data = model_arc(start="2008-12-31T23:40:27").product()
    span = ("--start", "2008-12-31T23:59:59", "--stop", "2009-01-01", "--step", 1)
    result = orbit(*span, "--format", format_name, data=data)
    assert (result.stdout.count(label), result.stderr) == (1, "")


@pytest.mark.parametrize("format_name", ["csv", "sp3", "oem"])
def test_a_products_name_stays_text(format_name):
    data = ARC.product().replace(b"AXVSYN", b"AXV\x1b\r\xe9")
    result = orbit(*SPAN, "--format", format_name, data=data)
    assert result.exit_code == 0
    assert not {"\x1b", "\r"} & set(result.output)
