"""States at given times, in any order and from any number of files."""

from typing import Any

import numpy as np

from ..errors import DorisError, counted, warn
from .catalog import Catalog
from .choice import NO_FILE, Choice
from .instants import Instants
from .records import Indices, Ticks, time_text
from .refusals import NoOrbitError, damaged, doubtful
from .states import States
from .trajectory import Trajectory

_ALL = slice(None)


def states_at(catalog: Catalog, instants: Instants, *, allow_missing: bool) -> States:
    states = States(instants.ticks)
    choice = catalog.new_choice()
    refusals: dict[int, NoOrbitError] = {}  # by the first row that each file refuses
    pending: Any = _ALL
    while len(ticks := instants.ticks[pending]):
        groups = _rows_by_file(choice, ticks)
        groups.pop(NO_FILE, None)
        passed_on = [np.empty(0, np.intp)]
        for file, outcome in catalog.load(list(groups), choice):
            rows = groups.pop(file) if pending is _ALL else pending[groups.pop(file)]
            if isinstance(outcome, DorisError):
                row = _numbers(rows, instants)[0]
                refusals[row] = damaged(outcome, time_text(instants.ticks[row]))
                continue
            given = instants.ticks[rows]
            if outcome is None or given.min() < outcome.first or given.max() > outcome.last:
                rows = _numbers(rows, instants)
                is_held = np.zeros(len(rows), bool) if outcome is None else _holds(outcome, given)
                passed_on.append(rows[~is_held])
                rows = rows[is_held]
            if outcome is not None:
                answers = outcome.at(instants.take(rows))
                states.fill(rows, answers, outcome.name)
                if answers.refused.any():
                    row = _numbers(rows, instants)[answers.refused.argmax()]
                    refusals[row] = doubtful(outcome, int(instants.ticks[row]))
        pending = np.sort(np.concatenate(passed_on))

    if allow_missing:
        for _, error in sorted(refusals.items()):
            warn(str(error))
    elif count := int(states.is_missing.sum()):
        row = int(states.is_missing.argmax())
        error = refusals.get(row) or _uncovered(catalog, choice, int(instants.ticks[row]))
        if len(instants.ticks) > 1:
            error.cause = (
                f"{error.cause.rstrip('.')}. Refused: {count:,} of "
                f"{counted(len(instants.ticks), 'time')}; --allow-missing (allow_missing=True) "
                "gives missing values for them."
            )
        raise error
    return states


def _uncovered(catalog: Catalog, choice: Choice, tick: int) -> NoOrbitError:
    return NoOrbitError(
        f"no orbit for {time_text(tick)}; {catalog.describe_coverage(tick, choice)}"
    )


def _holds(trajectory: Trajectory, ticks: Ticks) -> Any:
    return (ticks >= trajectory.first) & (ticks <= trajectory.last)


def _numbers(rows: Indices | slice, instants: Instants) -> Indices:
    return np.arange(len(instants.ticks)) if isinstance(rows, slice) else rows


def _rows_by_file(choice: Choice, ticks: Ticks) -> dict[int, Any]:
    """Rising rows for each file, the files in order of time so that archives are read forwards."""
    timeline = choice.timeline(int(ticks.min()), int(ticks.max()))
    if len(timeline.files) == 1:
        return {int(timeline.files[0]): _ALL}
    files = timeline.files_at(ticks)
    # NumPy sorts 16-bit integers by radix, in linear time.
    order = np.argsort(files.astype(np.min_scalar_type(-int(files.max()) - 2)), kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(files[order])) + 1)
    groups.sort(key=lambda rows: ticks[rows[0]])
    return {int(files[rows[0]]): rows for rows in groups}
