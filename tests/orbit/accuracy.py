"""Measures the figures of docs/accuracy.md: `python -m tests.orbit.accuracy [REAL_DATA]`.

The tests hold shorter runs of the same measurements to their bounds.
"""

import os
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicHermiteSpline, KroghInterpolator

import envisat_doris as doris
from tests import synthetic
from tests.orbit.arcs import (
    PRECISE_2008,
    PREDICTED_2009,
    burn,
    direction,
    distance,
    jump,
    model_arc,
    real_arc,
    real_arcs,
    xyz,
)

SNAP_TIME = "2008-03-01T21:57:09"
SNAP_POSITION = (6782111.6926, 429053.8493, -2279551.9462)
SNAP_VELOCITY = (2436.673096, -1513.639668, 6984.008122)
STRONGEST_THRUST = 0.003
EXCERPT = 30  # records


class Errors(NamedTuple):
    """Distances, in m and m/s."""

    positions: np.ndarray
    velocities: np.ndarray

    @classmethod
    def of(cls, pairs):
        return cls(
            *(np.concatenate([np.ravel(one) for one in part]) for part in zip(*pairs, strict=True))
        )

    @property
    def rms(self):
        return np.sqrt(np.mean(self.positions**2))

    def __str__(self):
        return (
            f"{self.rms * 1e3:9.2f} mm rms {self.positions.max() * 1e3:9.2f} mm worst "
            f"{self.velocities.max() * 1e3:8.3f} mm/s worst   ({len(self.positions):,} times)"
        )


def errors(arc, tai, positions, velocities):
    found_positions, found_velocities, _ = arc.ask(tai)
    return distance(found_positions, positions), distance(found_velocities, velocities)


def excerpts(arcs, count, seed, thin=1):
    random = np.random.default_rng(seed)
    for _ in range(count):
        arc = arcs[random.integers(len(arcs))]
        first = random.integers(len(arc) - EXCERPT * thin)
        yield arc[first : first + EXCERPT * thin : thin], random


def six_record_hermite(arc, step, tai):
    """SciPy's polynomial through the positions and velocities of the six records around a step."""
    near = arc[step - 2 : step + 4]
    values = np.stack([near.positions - near.positions[0], near.velocities * 60], axis=1)
    curve = KroghInterpolator(np.repeat(near.seconds() / 60, 2), values.reshape(-1, 3))
    minutes = near.seconds(tai) / 60
    return curve(minutes) + near.positions[0], curve.derivative(minutes) / 60


def withheld(arcs):
    """Every other record, from the rest; not in a file's first and last step."""
    pairs = [(arc[first::2], arc[first + 3 : -3 : 2]) for arc in arcs for first in (0, 1)]
    return Errors.of(errors(kept, out.tai, out.positions, out.velocities) for kept, out in pairs)


def withheld_at_ends(arcs, count):
    pairs = [(arc[:-1:2], arc[[1, -3]]) for arc, _ in excerpts(arcs, count, 1)]
    return Errors.of(errors(kept, out.tai, out.positions, out.velocities) for kept, out in pairs)


def against_six_records(arcs, count, *, at_ends):
    """`at_ends` cuts the file at the step, while the reference still sees both sides."""
    pairs = []
    for arc, _ in excerpts(arcs, count, 2):
        step = EXCERPT // 2
        tai = arc.inside()[step]
        for cut in (arc[step:], arc[: step + 2]) if at_ends else (arc,):
            pairs.append(errors(cut, tai, *six_record_hermite(arc, step, tai)))
    return Errors.of(pairs)


def against_the_model(start):
    arc = model_arc(240, start=start)
    tai = arc.inside(np.arange(0, 1, 1 / 120))[1:-1].ravel()
    states = doris.Orbit(arc.product()).at(synthetic.utc_labels(tai))
    positions, velocities = synthetic.state(tai)
    return Errors(distance(xyz(states), positions), distance(xyz(states, "v"), velocities))


def wrong_signs(arcs, count, rows, thin=1):
    """vx from -1 to -0.00001 m/s, written as positive, against the same file written right."""
    pairs = []
    for arc, random in excerpts(arcs, count, 3, thin):
        row, speed = random.choice(rows), 10 ** random.uniform(-5, 0)
        right = arc.turned(row, -speed)
        tai = right.inside()[max(0, row - 2) : row + 2]
        pairs.append(errors(right.with_velocity(row, 0, speed), tai, *right.ask(tai)[:2]))
    return Errors.of(pairs)


class Burns(NamedTuple):
    at_edges: Errors  # within two steps of the burn's start or end
    elsewhere: Errors
    unwarned: float  # the worst error of position that came with no warning
    understated: float  # the most that an error came to, as a share of what its warning said
    refused: int  # burns


def burns(arcs, count, *, thrust=STRONGEST_THRUST, thin=1, anywhere=False):
    """One to fifteen minutes, starting at any phase; `anywhere` lets them overrun a file's end."""
    at_edges, elsewhere, unwarned, understated, refused = [], [], 0.0, 0.0, 0
    for arc, random in excerpts(arcs, count, 4, thin):
        end, step = arc.seconds()[-1], 60 * thin
        length = random.uniform(60, 900)
        start = random.uniform(
            *((-length, end) if anywhere else (5 * step, end - 5 * step - length))
        )
        shape = (start, length, thrust * direction(random))
        burnt, tai = arc.plus(*burn(arc.seconds(), *shape)), arc.inside()
        seconds = arc.seconds(tai)
        truth = map(np.add, arc.ask(tai)[:2], burn(seconds, *shape))
        positions, velocities = errors(burnt, tai, *truth)
        if np.isnan(positions).any():
            refused += 1
            continue
        is_near = np.minimum(abs(seconds - start), abs(seconds - start - length)) < 2 * step
        if anywhere:
            is_near[[0, -1]] = True
        at_edges.append((positions[is_near], velocities[is_near]))
        elsewhere.append((positions[~is_near], velocities[~is_near]))
        for row in np.argsort(positions.max(axis=1))[-6:]:
            if notes := burnt.ask(tai[row])[2]:
                if "up to" in notes[-1]:
                    understated = max(
                        understated, positions[row].max() / float(notes[-1].split()[-2])
                    )
            else:
                unwarned = max(unwarned, positions[row].max())
    return Burns(Errors.of(at_edges), Errors.of(elsewhere), unwarned, understated, refused)


def false_alarms(arcs, count):
    """For each burn that is taken for a fault, how many records from a file's end that is."""
    distances = []
    for arc, random in excerpts(arcs, count, 6):
        length = 5 * 180 ** random.random()
        thrust = STRONGEST_THRUST * random.choice([1, 0.01 ** random.random()])
        start = random.uniform(-length, arc.seconds()[-1])
        burnt = arc.plus(*burn(arc.seconds(), start, length, thrust * direction(random)))
        distances += [min(one.row, EXCERPT - 1 - one.row) for one in burnt.faults()[:1]]
    return sorted(distances)


class Jumps(NamedTuple):
    found: int
    most_refused: float  # minutes
    beside: Errors  # of all that is answered, against the side's own motion


def jumps(arcs, count, size, *, drift=0.0, thin=1):
    """In any direction, and in any step. `drift` is the most that the velocity changes too."""
    found, most_refused, pairs = 0, 0.0, []
    for arc, random in excerpts(arcs, count, 5, thin):
        step = random.integers(len(arc) - 1)
        change = random.uniform(0, drift) * direction(random)
        shape = (arc.seconds()[step : step + 2].mean(), size * direction(random), change)
        tai = arc.inside()
        truth = map(np.add, arc.ask(tai)[:2], jump(arc.seconds(tai), *shape))
        positions, velocities = errors(arc.plus(*jump(arc.seconds(), *shape)), tai, *truth)
        refused = np.isnan(positions)
        found += bool(refused[step].all())
        most_refused = max(most_refused, refused.any(axis=1).sum() * thin)
        pairs.append((positions[~refused], velocities[~refused]))
    return Jumps(found, most_refused, Errors.of(pairs))


def main(real_data):
    arcs = real_arcs(real_data)
    middle, ends = np.arange(1, EXCERPT - 1), [0, EXCERPT - 1]

    def show(title, figures):
        print(f"{title:<54}{figures}", flush=True)

    show("every other record withheld", withheld(arcs))
    show("  in a file's first and last step", withheld_at_ends(arcs, 1000))
    show("all records, against SciPy on six", against_six_records(arcs, 1000, at_ends=False))
    show("  in a file's first and last step", against_six_records(arcs, 1000, at_ends=True))
    show("analytic orbit", against_the_model("2008-03-01T22:00:27"))
    for year in (2005, 2008):
        show(f"  across the leap second of {year}", against_the_model(f"{year}-12-31T22:00:27"))
    orbit = doris.Orbit(real_data / "orbit" / PRECISE_2008)
    snap = orbit.at(SNAP_TIME)
    show(
        "SNAP's value",
        Errors(distance(xyz(snap), SNAP_POSITION), distance(xyz(snap, "v"), SNAP_VELOCITY)),
    )
    arc = arcs[-1]
    cubic = CubicHermiteSpline(arc.seconds(), arc.positions, arc.velocities)
    seconds = arc.seconds(arc.inside())
    show(
        "SciPy's cubic Hermite, against ours",
        Errors.of([errors(arc, arc.inside(), cubic(seconds), cubic(seconds, 1))]),
    )
    right = real_arc(real_data / "orbit" / PREDICTED_2009)
    row = int(np.abs(right.velocities[:, 0] + 0.702133).argmin())
    written = right.with_velocity(row, 0, 0.702133)
    pairs = [(right.inside()[step], step) for step in range(row - 2, row + 2)]
    show(
        "the real wrong sign, against SciPy on six",
        Errors.of(
            errors(written, tai, *six_record_hermite(right, step, tai)) for tai, step in pairs
        ),
    )

    show("of 5,000 burns, false faults, in records from an end", false_alarms(arcs, 5000))

    for thin in (1, 2):
        print(f"\nRecords {60 * thin} s apart")
        show("wrong signs", wrong_signs(arcs, 1000, middle, thin))
        show("  in a file's first or last record", wrong_signs(arcs, 1000, ends, thin))
        for thrust, anywhere in ((0.0003, False), (0.003, False), (0.003, True)):
            found = burns(arcs, 200, thrust=thrust, thin=thin, anywhere=anywhere)
            where = "anywhere" if anywhere else "inside the file"
            show(f"200 burns of {thrust} m/s2 {where}", f"{found.refused} refused")
            show("  at their start and end", found.at_edges)
            show("  elsewhere", found.elsewhere)
            show("  worst with no warning", f"{found.unwarned * 1e3:9.2f} mm")
            show("  worst as a share of the warning's figure", f"{found.understated:9.2f}")
        for size, drift in ((1, 0), (10, 0), (10, 2), (2000, 2)):
            found = jumps(arcs, 300, size, drift=drift, thin=thin)
            summary = f"{found.found} found, at most {found.most_refused:g} min refused"
            show(f"300 jumps of {size} m and up to {drift} m/s", summary)
            show("  what is answered", found.beside)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else os.environ["ENVISAT_DORIS_TEST_DATA"]))
