"""Picks the state vectors that can be used, and finds the gaps between them."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import counted
from ..table import Column, Table
from ..times import TIME_TYPE, Mask, tai_to_utc, to_iso, utc_to_tai

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
# Microseconds of TAI since 1970: unlike UTC labels, their differences are durations.
Ticks = NDArray[np.int64]

TICKS_PER_SECOND = 1_000_000
POSITION, VELOCITY = ("x", "y", "z"), ("vx", "vy", "vz")

# Envisat and the two ERS, whose orbits share the format, stayed within 7,120 to 7,180 km.
_LEAST_RADIUS, _GREATEST_RADIUS = 6_900e3, 7_400e3
# As multiples of the usual step. Records too close together magnify their own rounding.
_LONGEST_STEP, _SHORTEST_STEP = 1.5, 0.4


class Fault(NamedTuple):
    """Something wrong at one row. A fault between two records has the later one's row."""

    kind: str
    row: int
    field: str | None
    message: str


class Records(NamedTuple):
    """State vectors in time order, with the rows of the table that they came from."""

    rows: Indices
    ticks: Ticks
    positions: Floats
    velocities: Floats

    def part(self, run: range) -> "Records":
        """A view, so that a correction to it holds for the whole."""
        cut = slice(run.start, run.stop)
        return Records(self.rows[cut], self.ticks[cut], self.positions[cut], self.velocities[cut])


def ticks_of(time: Column) -> Ticks:
    return utc_to_tai(time.values.astype(TIME_TYPE, copy=False), time.second_60).view(np.int64)


def time_text(tick: int | np.int64) -> str:
    """UTC, as messages give it."""
    [text] = to_iso(*tai_to_utc(np.array([tick], np.int64).view(TIME_TYPE)))
    return (text or "").removesuffix(".000000")


def usable_records(table: Table) -> tuple[Records, list[Fault]]:
    """Leaves out the records that are blank, nowhere near the orbit or out of order."""
    time = table.column("time")
    ticks = ticks_of(time)
    values = np.stack([table[name] for name in POSITION + VELOCITY], axis=1)
    blank = np.column_stack([np.isnat(time.values), ~np.isfinite(values)])
    usable = np.asarray(~blank.any(axis=1))
    faults = []
    for row in np.flatnonzero(~usable).tolist():
        field = ("time", *POSITION, *VELOCITY)[blank[row].argmax()]
        faults.append(Fault("blank", row, field, f"{field} is blank"))

    radii = np.linalg.norm(values[:, :3], axis=1)
    implausible = (radii < _LEAST_RADIUS) | (radii > _GREATEST_RADIUS)
    for row in np.flatnonzero(usable & implausible).tolist():
        message = (
            f"the position is {radii[row] / 1e3:,.0f} km from the Earth's centre, outside the "
            f"plausible {_LEAST_RADIUS / 1e3:,.0f} to {_GREATEST_RADIUS / 1e3:,.0f} km"
        )
        faults.append(Fault("radius", row, None, message))
        usable[row] = False

    rows = np.flatnonzero(usable)
    in_order = _longest_rising(ticks[rows])
    for row, repeats in zip(
        rows[~in_order], np.isin(ticks[rows[~in_order]], ticks[rows[in_order]]), strict=True
    ):
        what = "is that of another record" if repeats else "is out of order"
        faults.append(Fault("order", int(row), "time", f"the time {time_text(ticks[row])} {what}"))
    rows = rows[in_order]
    return Records(rows, ticks[rows], values[rows, :3], values[rows, 3:]), faults


def _longest_rising(ticks: Ticks) -> Mask:
    """The most ticks that rise strictly, so that one wild time costs one record."""
    if (ticks[1:] > ticks[:-1]).all():
        return np.ones(len(ticks), bool)
    # Patience sorting: the lowest end of a rising chain of each length, and what precedes it.
    values = ticks.tolist()
    ends: list[int] = []
    previous = {}
    for index, tick in enumerate(values):
        length = bisect_left(ends, tick, key=values.__getitem__)
        if length == len(ends) or tick < values[ends[length]]:
            ends[length : length + 1] = [index]
            previous[index] = ends[length - 1] if length else -1
    kept = np.zeros(len(ticks), bool)
    index = ends[-1]
    while index >= 0:
        kept[index] = True
        index = previous[index]
    return kept


def irregular_steps(records: Records) -> tuple[dict[int, str], list[Fault]]:
    """Describes each step that is out of the file's rhythm, by the index of its first record."""
    steps = np.diff(records.ticks) / TICKS_PER_SECOND
    if not len(steps):
        return {}, []
    row_steps = np.diff(records.rows)
    usual = np.sort(steps / row_steps)[(len(steps) - 1) // 2]
    causes, faults = {}, []
    for index in np.flatnonzero((steps > usual * _LONGEST_STEP) | (steps < usual * _SHORTEST_STEP)):
        kind, what = ("gap", "a gap") if steps[index] > usual else ("spacing", "a step")
        cause = (
            f"{what} of {steps[index]:,.7g} s from {time_text(records.ticks[index])} to "
            f"{time_text(records.ticks[index + 1])}, where records are {usual:,.7g} s apart"
        )
        left_out = int(row_steps[index]) - 1
        # A record that was left out is a fault already.
        if not usual < steps[index] <= usual * (_LONGEST_STEP + left_out):
            faults.append(Fault(kind, int(records.rows[index + 1]), "time", cause))
        if left_out:
            cause += f" ({counted(left_out, 'record')} there cannot be used)"
        causes[int(index)] = cause
    return causes, faults
