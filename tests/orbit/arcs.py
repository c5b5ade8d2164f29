"""Runs of state vectors, real or synthetic, and the faults and manoeuvres put on top of them."""

from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

import envisat_doris as doris
from envisat_doris.errors import collect_warnings
from envisat_doris.orbit.faults import find_faults
from tests import synthetic
from tests.synthetic.times import duration

PRECISE_2008 = "DOR_VOR_AXVF-P20080331_075200_20080301_215527_20080303_002327"
PREDICTED_2009 = "DOR_POR_AXPF-P20090527_014700_20090525_215526_20090527_002326"
WRONG_SIGN = "+0000.702133"


@dataclass(frozen=True)
class Arc:
    tai: np.ndarray
    positions: np.ndarray
    velocities: np.ndarray

    def __len__(self):
        return len(self.tai)

    def __getitem__(self, rows):
        return Arc(self.tai[rows], self.positions[rows], self.velocities[rows])

    @property
    def utc(self):
        return synthetic.tai_to_utc(self.tai)

    def seconds(self, tai=None):
        return ((self.tai if tai is None else tai) - self.tai[0]) / np.timedelta64(1, "s")

    def inside(self, shares=(0.1, 0.3, 0.5, 0.7, 0.9)):
        """TAI at these shares of each step, as (step, share)."""
        return self.tai[:-1, None] + duration(np.diff(self.seconds())[:, None] * shares)

    def product(self, **options):
        labels = synthetic.utc_labels(self.tai)
        return synthetic.orbit_product_from_values(
            labels, self.positions, self.velocities, **options
        )

    def faults(self):
        return find_faults(doris.read(self.product())["state_vectors"])

    def ask(self, tai):
        """Positions, velocities (NaN where refused) and the warnings."""
        with collect_warnings() as notes:
            utc = synthetic.tai_to_utc(np.ravel(tai))
            states = doris.Orbit(self.product()).at(utc, allow_missing=True)
        shape = (*np.shape(tai), 3)
        return xyz(states).reshape(shape), xyz(states, "v").reshape(shape), list(map(str, notes))

    def plus(self, positions=0.0, velocities=0.0):
        return Arc(self.tai, self.positions + positions, self.velocities + velocities)

    def with_velocity(self, row, axis, value):
        velocities = self.velocities.copy()
        velocities[row, axis] = value
        return replace(self, velocities=velocities)

    def turned(self, row, vx):
        """The same motion in a frame turned about z, so that `vx` is that of `row`."""
        x, y, _ = self.velocities[row]
        angle = np.arctan2(y, x) - np.arccos(vx / np.hypot(x, y))
        cos, sin = np.cos(angle), np.sin(angle)
        turn = np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]])
        return Arc(self.tai, self.positions @ turn, self.velocities @ turn)


def xyz(table, prefix=""):
    return np.stack([table[prefix + axis] for axis in "xyz"], axis=-1)


def distance(one, other):
    return np.linalg.norm(one - other, axis=-1)


def model_arc(count=40, step=60, start="2008-03-01T21:55:27"):
    tai = synthetic.orbit_epochs(start, count, step)
    return Arc(tai, *synthetic.state(tai))


def real_arc(path: Path):
    """Read without the code under test, and with the one known wrong sign put right."""
    text = path.read_text().replace(WRONG_SIGN, "-" + WRONG_SIGN[1:])
    records = [line.split() for line in text.splitlines() if len(line) == 128]
    times = [datetime.strptime(" ".join(one[:2]), "%d-%b-%Y %H:%M:%S.%f") for one in records]
    values = np.array([one[4:10] for one in records], float)
    return Arc(synthetic.utc_to_tai(times), values[:, :3], values[:, 3:])


def real_arcs(real_data: Path):
    return [real_arc(path) for path in sorted((real_data / "orbit").iterdir())]


def jump(seconds, at, offset, drift=(0, 0, 0)):
    """What a jump adds to positions and velocities, `drift` being its change of velocity."""
    since = (np.asarray(seconds) - at)[..., None]
    return (since > 0) * (offset + since * drift), (since > 0) * np.asarray(drift, float)


def burn(seconds, start, length, acceleration):
    """What constant thrust adds to positions and velocities."""
    since = (np.asarray(seconds) - start)[..., None]
    burnt = since.clip(0, length)
    return acceleration * burnt * (since - burnt / 2), acceleration * burnt


def direction(random):
    vector = random.normal(size=3)
    return vector / np.linalg.norm(vector)
