"""Examines a table of state vectors: what is wrong in it, and which stretches are sound."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..table import Table
from ..times import Mask
from .closure import WINDOW, Closure, greatest_nearby
from .records import (
    TICKS_PER_SECOND,
    VELOCITY,
    Fault,
    Floats,
    Records,
    irregular_steps,
    time_text,
    usable_records,
)
from .velocities import wrong_velocities

__all__ = ["Examination", "Fault", "examine", "find_faults"]

# Seconds. Beyond two minutes (and a leap second), interpolation loses the millimetre.
LONGEST_STEP = 121
# In m/s2: half as much again as the strongest thrust.
_MOST_ACCELERATION = 0.0045


@dataclass
class Examination:
    """Steps go by the index of their first record. Wrong velocities in `records` are put right."""

    records: Records
    faults: list[Fault]
    breaks: dict[int, str]  # the cause, for each gap and jump
    misfits: Floats  # for each step: metres that smooth motion does not explain, or 0
    displaced: Mask  # for each record: a jump cuts it off from any sound run
    runs: list[range] = field(default_factory=list)  # records that are proved to belong together
    corrections: list[tuple[int, Fault]] = field(default_factory=list)


class _Jump(NamedTuple):
    offset: Floats
    kick: float  # in m/s, where only the velocities show the jump


def find_faults(state_vectors: Table) -> list[Fault]:
    """Every fault, in the order of the rows.

    The kinds are "blank", "radius", "order", "gap", "spacing", "velocity", "position" and "jump".
    A manoeuvre is no fault, and neither is sparse sampling.
    """
    return examine(state_vectors).faults


def examine(state_vectors: Table) -> Examination:
    with np.errstate(all="ignore"):
        records, faults = usable_records(state_vectors)
        breaks, gaps = irregular_steps(records)
        count = len(records.ticks)
        misfits, displaced = np.zeros(max(count - 1, 0)), np.zeros(count, bool)
        found = Examination(records, faults + gaps, breaks, misfits, displaced)
        sparse = np.flatnonzero(np.diff(records.ticks) > LONGEST_STEP * TICKS_PER_SECOND)
        pending = _split(range(count), [*breaks, *sparse.tolist()])
        jumps: dict[int, _Jump] = {}
        while pending:
            if len(run := pending.pop()) >= WINDOW:
                pending += _examine_run(run, found, jumps)
        _name_jumps(jumps, found)
    found.faults += [fault for _, fault in found.corrections]
    found.faults.sort(key=lambda fault: fault.row)
    return found


def _split(run: range, steps: list[int]) -> list[range]:
    edges = [run.start, *sorted({step + 1 for step in steps}), run.stop]
    return [range(*pair) for pair in pairwise(edges)]


def _examine_run(run: range, found: Examination, jumps: dict[int, _Jump]) -> list[range]:
    """Accepts the run, or cuts it at its clearest jumps and returns the pieces."""
    closure = _correct_velocities(run, found)
    sizes = np.nan_to_num(closure.sizes, nan=np.inf)
    is_jump = sizes > _most_from_a_manoeuvre(closure)
    # A jump in velocity can cancel the misfit of the jump in position that it comes with.
    kicks = np.where(closure.kicks > _MOST_ACCELERATION * closure.step, closure.kicks, 0)
    if not (is_jump.any() or kicks.any()):
        found.runs.append(run)
        found.misfits[run.start : run.stop - 1] = np.where(sizes > closure.tolerance, sizes, 0)
        return []
    # A jump in velocity spoils the misfits beside it, so those are taken again piece by piece.
    weights = np.maximum(np.where(is_jump, sizes, 0), kicks * closure.step)
    is_cut = (weights > 0) & (weights >= greatest_nearby(weights, WINDOW - 1))
    pieces = _split(run, (run.start + np.flatnonzero(is_cut)).tolist())
    for piece in pieces:
        if len(piece) < WINDOW:
            found.displaced[piece.start : piece.stop] = True
            inside = slice(piece.start - run.start, piece.stop - run.start - 1)
            is_cut[inside] = is_jump[inside]
    for step in np.flatnonzero(is_cut).tolist():
        jumps[run.start + step] = _Jump(closure.misfits[step], 0 if is_jump[step] else kicks[step])
    return pieces


def _correct_velocities(run: range, found: Examination) -> Closure:
    rows, ticks, positions, velocities = found.records.part(run)
    closure = Closure(ticks, positions, velocities)
    wrong = wrong_velocities(closure, velocities)
    for index, axis, right in wrong:
        written = velocities[index, axis]
        what = "has the wrong sign" if right == -written else "is wrong"
        message = (
            f"{VELOCITY[axis]} at {time_text(ticks[index])} {what}: it is written as "
            f"{written:+.6f} m/s, but the positions give {right:+.4f} m/s"
        )
        fault = Fault("velocity", int(rows[index]), VELOCITY[axis], message)
        found.corrections.append((run.start + index, fault))
        velocities[index, axis] = right
    return Closure(ticks, positions, velocities) if wrong else closure


def _most_from_a_manoeuvre(closure: Closure) -> Floats:
    """Thrust leaves a misfit only where it bends the velocities, and then a few metres at most."""
    from_bends = 3 * closure.tolerance + closure.unevenness * closure.step / 2
    return np.fmin(from_bends, np.interp(closure.step, [60, 120], [3.5, 7.5]))


def _name_jumps(jumps: dict[int, _Jump], found: Examination) -> None:
    rows, ticks = found.records.rows, found.records.ticks
    for step, (offset, kick) in sorted(jumps.items()):
        if step in found.breaks:
            continue
        size = np.linalg.norm(offset)
        metres = f"{size:,.{1 if size < 100 else 0}f} m"
        if step + 1 in jumps and np.linalg.norm(offset + jumps[step + 1].offset) < size / 4:
            kind = "position"
            cause = f"the position at {time_text(ticks[step + 1])} jumps {metres} off the orbit"
            found.breaks[step + 1] = cause
        else:
            kind = "jump"
            what = f"velocity jumps by {kick:.2f} m/s" if kick else f"position jumps by {metres}"
            cause = f"the {what} between {time_text(ticks[step])} and {time_text(ticks[step + 1])}"
        found.breaks[step] = cause
        found.faults.append(Fault(kind, int(rows[step + 1]), None, cause))
