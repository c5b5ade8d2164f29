"""Holds the interpolation to the figures of docs/accuracy.md."""

import numpy as np
import pytest

import envisat_doris as doris
from tests.orbit import accuracy
from tests.orbit.arcs import (
    PRECISE_2008,
    PREDICTED_2009,
    Arc,
    distance,
    model_arc,
    real_arc,
    real_arcs,
    xyz,
)
from tests.synthetic import state

MM = 1e-3


@pytest.fixture(scope="module")
def arcs(real_data):
    return real_arcs(real_data)


@pytest.fixture(scope="module", params=["real", "model"])
def any_arcs(request):
    return request.getfixturevalue("arcs") if request.param == "real" else [model_arc(400)]


def test_a_records_time_gives_its_values_exactly(real_data):
    for path in sorted((real_data / "orbit").glob("DOR_?OR_AX[VT]*")):
        arc = real_arc(path)
        states = doris.Orbit(path).at(arc.utc)
        np.testing.assert_array_equal(xyz(states), arc.positions)
        np.testing.assert_array_equal(xyz(states, "v"), arc.velocities)


def test_withheld_records_come_back(any_arcs):
    errors = accuracy.withheld(any_arcs)
    assert errors.rms < 1 * MM
    assert errors.positions.max() < 4 * MM
    assert errors.velocities.max() < 0.3 * MM


def test_snaps_value(real_data):
    states = doris.Orbit(real_data / "orbit" / PRECISE_2008).at(accuracy.SNAP_TIME)
    assert distance(xyz(states), accuracy.SNAP_POSITION) < 1 * MM
    assert distance(xyz(states, "v"), accuracy.SNAP_VELOCITY) < 0.2 * MM


@pytest.mark.parametrize(("at_ends", "bound"), [(False, 0.1 * MM), (True, 5 * MM)])
def test_against_scipy(arcs, at_ends, bound):
    assert accuracy.against_six_records(arcs, 30, at_ends=at_ends).positions.max() < bound


@pytest.mark.parametrize("start", ["2005-12-31T22:00:27", "2008-12-31T22:00:00"])
def test_across_a_leap_second(start):
    """From the second start, a record falls on second 60 itself."""
    errors = accuracy.against_the_model(start)
    assert errors.positions.max() < 1 * MM
    assert errors.velocities.max() < 0.1 * MM


def test_real_motion_across_a_leap_second(arcs):
    real = arcs[-1][:241]
    moved = Arc(model_arc(241, start="2008-12-31T22:00:27").tai, real.positions, real.velocities)
    assert b"23:59:27" in moved.product()
    assert b"00:00:26" in moved.product()
    assert accuracy.withheld([moved]).positions.max() < 4 * MM


def test_uneven_steps():
    steps = np.random.default_rng(0).integers(45_000_000, 75_000_000, 40)
    tai = model_arc().tai[0] + steps.cumsum().astype("timedelta64[us]")
    arc = Arc(tai, *state(tai))
    inside = arc.inside()[1:-1]
    positions, _, notes = arc.ask(inside)
    assert distance(positions, state(inside)[0]).max() < 1.5 * MM
    assert notes == []


def test_the_real_wrong_sign_is_bypassed(real_data):
    path = real_data / "orbit" / PREDICTED_2009
    arc = real_arc(path)
    row = int(np.flatnonzero(arc.velocities[:, 0] == -0.702133)[0])
    near = arc[row - 7 : row + 8]
    tai = near.inside()[4:-4].ravel()
    # What the positions alone give.
    fit = np.polynomial.polynomial.polyfit(near.seconds() / 420 - 1, near.positions, 11)
    expected = np.polynomial.polynomial.polyval(near.seconds(tai) / 420 - 1, fit).T
    with pytest.warns(doris.DorisWarning, match="vx at 2009-05-26T01:26:26 has the wrong sign"):
        states = doris.Orbit(path).at([*(tai - (arc.tai - arc.utc)[0]), arc.utc[row]])
    assert distance(xyz(states)[:-1], expected).max() < 5 * MM
    assert states["vx"][-1] == -0.702133
    assert doris.read(path)["state_vectors"]["vx"][row] == 0.702133
    doris.Orbit(path).at(arc.utc[row + 10])  # no warning away from it


@pytest.mark.parametrize("rows", [range(2, 28), [0, 1, 28, 29]], ids=["inside", "ends"])
def test_wrong_signs_of_any_size(any_arcs, rows):
    assert accuracy.wrong_signs(any_arcs, 50, rows).positions.max() < 5 * MM


@pytest.mark.parametrize(
    ("thin", "anywhere", "bound"), [(1, False, 0.2), (1, True, 0.6), (2, False, 1.2)]
)
def test_burns_are_answered_with_a_warning(any_arcs, thin, anywhere, bound):
    found = accuracy.burns(any_arcs, 12, thin=thin, anywhere=anywhere)
    assert found.refused == 0
    assert found.at_edges.positions.max() < bound
    assert found.elsewhere.positions.max() < 4 * MM
    assert 0 < found.understated < 1


@pytest.mark.parametrize(
    ("size", "drift", "thin"), [(10, 0, 1), (10, 0, 2), (10, 0.05, 1), (2000, 2, 1)]
)
def test_jumps_are_never_blended(any_arcs, size, drift, thin):
    found = accuracy.jumps(any_arcs, 25, size, drift=drift, thin=thin)
    assert found.found == 25
    assert found.most_refused <= 5 * thin
    assert found.beside.positions.max() < 5 * MM * thin
