"""States over a span of time, piece by piece so that memory stays bounded."""

import datetime
from collections.abc import Iterator

import numpy as np

from ..errors import DorisError, collect_warnings, counted, warn
from .at_times import states_at
from .catalog import Catalog
from .choice import NO_FILE, Choice
from .instants import BadTimeError, Instants, Time, to_instants
from .records import TICKS_PER_SECOND, time_text
from .refusals import NoOrbitError, damaged
from .states import States
from .trajectory import Answers, Trajectory

Step = float | datetime.timedelta | np.timedelta64

ROWS_IN_A_PIECE = 200_000
_RECORDS_PIECE = ROWS_IN_A_PIECE * 60 * TICKS_PER_SECOND
_LONGEST_STEP = 1e12  # seconds; its ticks still fit 64 bits


def span_ticks(start: Time, stop: Time) -> tuple[int, int]:
    """The first and last whole microsecond of a span."""
    ends = to_instants([start, stop])
    first, last = ends.ticks.tolist()
    if last < first:
        raise BadTimeError(f"the stop, {time_text(last)}, is before the start, {time_text(first)}")
    return first + bool(ends.fractions is not None and ends.fractions[0]), last


def step_ticks(step: Step) -> int:
    if isinstance(step, datetime.timedelta):
        step = step.total_seconds()
    seconds = float(step / np.timedelta64(1, "s") if isinstance(step, np.timedelta64) else step)
    if not 1 / TICKS_PER_SECOND <= seconds <= _LONGEST_STEP:
        raise BadTimeError(f"the step must be finite and at least a microsecond, not {seconds:g} s")
    return round(seconds * TICKS_PER_SECOND)


def stepped(
    catalog: Catalog, start: int, stop: int, step: int, *, allow_missing: bool
) -> Iterator[States]:
    """Steps are elapsed time, so a leap second counts like any other."""
    count = (stop - start) // step + 1
    for first in range(0, max(count, 1), ROWS_IN_A_PIECE):
        ticks = start + step * np.arange(first, min(first + ROWS_IN_A_PIECE, count), dtype=np.int64)
        yield states_at(catalog, Instants(ticks), allow_missing=allow_missing)


def own_records(
    catalog: Catalog, start: int, stop: int, *, allow_missing: bool
) -> Iterator[States]:
    """Each record that lies where its own file is the one to answer."""
    choice = catalog.new_choice()
    holes: list[list[int]] = []
    is_empty = True
    for first in range(start, stop + 1, _RECORDS_PIECE):
        last = min(stop, first + _RECORDS_PIECE - 1)
        states = _piece(catalog, choice, first, last, allow_missing)
        for hole_start, hole_stop, file in choice.timeline(first, last).stretches():
            if file == NO_FILE and holes and holes[-1][1] + 1 == hole_start:
                holes[-1][1] = hole_stop
            elif file == NO_FILE:
                holes.append([hole_start, hole_stop])
        if len(states.ticks):
            is_empty = False
            yield states

    span = f"from {time_text(start)} to {time_text(stop)}"
    if is_empty and not allow_missing:
        if holes == [[start, stop]]:
            raise NoOrbitError(f"no orbit {span}; {catalog.describe_coverage(start, choice)}")
        raise NoOrbitError(f"no record {span}; widen the span, or give a step to interpolate")
    if holes:
        first, last = max(start, holes[0][0] - 1), min(stop, holes[0][1] + 1)
        more = f", nor {counted(len(holes) - 1, 'later span')}" if len(holes) > 1 else ""
        warn(f"no file covers {time_text(first)} to {time_text(last)}{more}")
    if is_empty:
        yield States(np.empty(0, np.int64))


def _piece(catalog: Catalog, choice: Choice, start: int, stop: int, allow_missing: bool) -> States:
    while True:
        stretches = list(choice.timeline(start, stop).stretches())
        spans: dict[int, list[tuple[int, int]]] = {}
        for first, last, file in stretches:
            spans.setdefault(file, []).append((first, last))
        spans.pop(NO_FILE, None)
        parts = []
        with collect_warnings() as notes:
            for file, outcome in catalog.load(list(spans), choice):
                if isinstance(outcome, Trajectory):
                    parts += [records_of(outcome, *span) for span in spans[file]]
                elif outcome is not None:
                    _report_damage(outcome, *spans[file][0], allow_missing)
        is_settled = stretches == list(choice.timeline(start, stop).stretches())
        # A file that holds less than it promised has passed times on. What it said still counts.
        for note in dict.fromkeys(map(str, notes)):
            warn(note)
        if is_settled:
            return gathered(parts)


def _report_damage(error: DorisError, start: int, stop: int, allow_missing: bool) -> None:
    refusal = damaged(error, f"{time_text(start)} to {time_text(stop)}")
    if not allow_missing:
        raise refusal
    warn(str(refusal))


Part = tuple[Instants, Answers, str]


def records_of(trajectory: Trajectory, start: int, stop: int) -> Part:
    """Whoever interpolates these records must hear of the gaps and jumps among them."""
    ticks, found = trajectory.ticks, trajectory.found
    causes = [
        cause
        for step, cause in sorted(found.breaks.items())
        if ticks[step] < stop and ticks[step + 1] > start
    ]
    is_inside = (ticks >= start) & (ticks <= stop)
    if left_out := int((is_inside & found.displaced).sum()):
        causes.append(f"left out {counted(left_out, 'record')} that a jump cuts off from the rest")
    for beyond in (max(start, trajectory.first), min(stop, trajectory.last)):
        if start <= beyond <= stop and not (len(ticks) and ticks[0] <= beyond <= ticks[-1]):
            causes.append(trajectory.why_refused(beyond))
    for cause in dict.fromkeys(causes):
        warn(cause, file=trajectory.file)
    instants = Instants(ticks[is_inside & ~found.displaced])
    return instants, trajectory.at(instants), trajectory.name


def gathered(parts: list[Part]) -> States:
    """Parts that do not overlap, in order of time."""
    parts = sorted(
        (part for part in parts if len(part[0].ticks)), key=lambda part: part[0].ticks[0]
    )
    states = States(np.concatenate([np.empty(0, np.int64), *(part[0].ticks for part in parts)]))
    first = 0
    for instants, answers, product in parts:
        states.fill(np.arange(first, first + len(instants.ticks)), answers, product)
        first += len(instants.ticks)
    return states
