import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envisat_doris as doris
from envisat_doris.orbit.faults import find_faults
from envisat_doris.table import Column
from tests import synthetic
from tests.orbit.arcs import PREDICTED_2009, burn, jump, model_arc, real_arcs

ARC = model_arc(30)
AXES = [*np.eye(3), *-np.eye(3), np.ones(3) / np.sqrt(3)]


def places(faults):
    return [(fault.kind, fault.row, fault.field) for fault in faults]


def jumped(arc, step, offset, drift=(0, 0, 0)):
    middle = arc.seconds()[step : step + 2].mean()
    return arc.plus(*jump(arc.seconds(), middle, np.asarray(offset), np.asarray(drift)))


def table_of(arc, **changes):
    columns = {"time": arc.utc, **dict(zip("xyz", arc.positions.T.copy(), strict=True))}
    columns |= dict(zip(("vx", "vy", "vz"), arc.velocities.T.copy(), strict=True))
    for name, (row, value) in changes.items():
        columns[name][row] = value
    return doris.Table("state_vectors", {name: Column(one) for name, one in columns.items()})


@pytest.mark.parametrize("kind", synthetic.ORBIT_KINDS)
def test_samples_are_sound(kind):
    assert find_faults(doris.read(synthetic.sample_path(kind))["state_vectors"]) == []


def test_real_files_have_one_fault(real_data):
    found = {
        path.name: places(find_faults(doris.read(path)["state_vectors"]))
        for path in (real_data / "orbit").iterdir()
    }
    assert found.pop(PREDICTED_2009) == [("velocity", 211, "vx")]
    assert list(found.values()) == [[]] * 4


@pytest.mark.parametrize("thin", [1, 2])
def test_sound_real_orbits_raise_no_alarm(real_data, thin):
    for arc in real_arcs(real_data):
        positions, _, notes = arc[::thin].ask(arc[::thin].inside())
        assert notes == []
        assert not np.isnan(positions).any()


@pytest.mark.parametrize("step_length", [60, 120])
def test_a_jump_of_ten_metres_in_any_step_and_direction(step_length):
    arc = model_arc(16, step_length)
    for step, axis in itertools.product(range(15), AXES):
        faults = find_faults(table_of(jumped(arc, step, 10 * axis)))
        assert places(faults) == [("jump", step + 1, None)]


def test_a_jump_is_named_with_its_size_and_time():
    [fault] = jumped(ARC, 10, [1200, 0, 1600]).faults()
    assert fault.message == (
        "the position jumps by 2,000 m between 2008-03-01T22:05:27 and 2008-03-01T22:06:27"
    )


@pytest.mark.parametrize("row", range(len(ARC)))
def test_one_position_off_the_orbit(row):
    faults = find_faults(table_of(ARC, y=(row, ARC.positions[row, 1] + 10)))
    expected = ("position", row) if 0 < row < len(ARC) - 1 else ("jump", max(row, 1))
    assert places(faults) == [(*expected, None)]


@pytest.mark.parametrize("apart", range(1, 9))
@pytest.mark.parametrize("sizes", [(10, 10), (2000, 10), (10, 2000)])
def test_two_jumps_close_together(apart, sizes):
    arc = jumped(jumped(ARC, 10, [sizes[0], 0, 0]), 10 + apart, [0, 0, sizes[1]])
    assert [fault.row for fault in arc.faults()] == [11, 11 + apart]


@pytest.mark.parametrize("speed", np.arange(-1, 1.01, 0.125))
def test_no_change_of_velocity_hides_a_jump(speed):
    """The worst case is a position that the new velocity leads back to."""
    for step in (0, 1, 2, 14, 26, 27, 28):
        arc = jumped(ARC, step, [10, 0, 0], [speed, 0, 0])
        positions, _, notes = arc.ask(arc.inside()[step])
        assert notes
        assert np.isnan(positions).all() or step in (0, 28)


@pytest.mark.parametrize(
    ("row", "error"), [*itertools.product([0, 1, 2, 15, 28, 29], [-1, 1000]), (2, 0.01), (15, 0.01)]
)
def test_a_wrong_velocity_of_any_kind(row, error):
    arc = ARC.with_velocity(row, 2, ARC.velocities[row, 2] + error)
    assert places(arc.faults()) == [("velocity", row, "vz")]
    positions, velocities, notes = arc.ask([ARC.tai[row], ARC.inside()[min(row, 28), 2]])
    np.testing.assert_allclose(velocities[0], ARC.velocities[row], rtol=0, atol=3e-4)
    np.testing.assert_allclose(
        positions[1], synthetic.state(ARC.inside()[min(row, 28), 2])[0], rtol=0, atol=5e-3
    )
    assert "is wrong" in notes[0]


@pytest.mark.parametrize("vx", [2e-4, 0.01, 0.7])
def test_a_small_positive_velocity_is_left_alone(vx):
    assert ARC.turned(15, vx).faults() == []


@pytest.mark.parametrize("step", range(9, 21))
@pytest.mark.parametrize("size", [10, 2000])
def test_a_wrong_sign_near_a_jump_gives_no_wrong_answer(step, size):
    right = ARC.turned(15, -0.7)
    arc, tai = jumped(right, step, [size, 0, 0]).with_velocity(15, 0, 0.7), right.inside()
    offsets, _ = jump(right.seconds(tai), right.seconds()[step] + 30, np.array([size, 0, 0]))
    errors = np.abs(arc.ask(tai)[0] - right.ask(tai)[0] - offsets).max(axis=(1, 2))
    assert np.isnan(errors[step])
    assert np.isnan(errors).sum() <= 7
    assert np.nanmax(errors) < 5e-3


@pytest.mark.parametrize("thrust", [3e-5, 1e-4, 3e-4, 1e-3, 3e-3])
def test_a_burn_is_no_fault_whenever_it_starts(thrust):
    for start, length in itertools.product(range(600, 660, 2), (20, 90, 400)):
        arc = ARC.plus(*burn(ARC.seconds(), start, length, thrust * np.array([0.8, 0.6, 0.05])))
        assert find_faults(table_of(arc)) == []


def test_a_wrong_sign_amid_a_burn():
    arc = ARC.plus(*burn(ARC.seconds(), 850, 300, np.array([0.003, 0, 0]))).turned(15, -0.7)
    assert arc.faults() == []
    assert places(arc.with_velocity(15, 0, 0.7).faults()) == [("velocity", 15, "vx")]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"vy": (4, np.nan)}, ("blank", 4, "vy")),
        ({"time": (4, "NaT")}, ("blank", 4, "time")),
        ({"x": (0, 0.0), "y": (0, 0.0), "z": (0, 0.0)}, ("radius", 0, None)),
        ({"time": (4, "2009-01-01")}, ("order", 4, "time")),
        ({"time": (4, "2007-01-01")}, ("order", 4, "time")),
        ({"time": (4, ARC.utc[3])}, ("order", 4, "time")),
    ],
)
def test_one_bad_record_is_one_fault(changes, expected):
    assert places(find_faults(table_of(ARC, **changes))) == [expected]


def test_gaps_and_repeats():
    assert places(ARC[np.r_[:10, 11:30]].faults()) == [("gap", 10, "time")]
    assert places(ARC[np.r_[:10, 9:30]].faults()) == [("order", 10, "time")]
    dense = model_arc(200, step=10)
    assert places(dense[np.r_[:61:6, 61:200:6]].faults()) == [("spacing", 11, "time")]


def test_labels_that_ignore_a_leap_second_are_a_jump():
    arc = model_arc(20, start="2008-12-31T23:50:27")
    labels = arc.utc[0] + np.arange(20) * np.timedelta64(60, "s")
    product = synthetic.orbit_product_from_values(labels, arc.positions, arc.velocities)
    assert places(find_faults(doris.read(product)["state_vectors"])) == [("jump", 10, None)]


ROWS = st.integers(0, 29)
TIMES = st.sampled_from(
    ["NaT", "0001-01-01", "9999-12-31", *ARC.utc[::7], ARC.utc[5] + np.timedelta64(1, "us")]
)


@settings(max_examples=150)
@given(
    st.integers(0, 30),
    st.fixed_dictionaries(
        {},
        optional={"time": st.tuples(ROWS, TIMES)}
        | {name: st.tuples(ROWS, st.floats()) for name in ("x", "z", "vx", "vy")},
    ),
)
@pytest.mark.filterwarnings("error")
def test_no_table_raises_or_warns(count, changes):
    changes = {name: change for name, change in changes.items() if change[0] < count}
    faults = find_faults(table_of(ARC[:count], **changes))
    assert all(0 <= fault.row < count for fault in faults)
