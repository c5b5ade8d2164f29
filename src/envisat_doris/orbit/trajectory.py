"""The motion that one orbit file describes, and the times for which it cannot vouch."""

from typing import NamedTuple

import numpy as np

from ..errors import counted, warn
from ..table import Column, Table
from ..times import Mask
from . import hermite
from .closure import WINDOW, greatest_nearby
from .faults import LONGEST_STEP, examine
from .instants import Instants
from .records import TICKS_PER_SECOND, Floats, Indices, ticks_of, time_text

ADJUSTED = "adjusted"


class Answers(NamedTuple):
    """Values at refused times mean nothing."""

    states: Floats
    quality: Floats
    refused: Mask


class Trajectory:
    """A step goes by the index of its first record."""

    def __init__(self, state_vectors: Table, name: str, file: str) -> None:
        self.name, self.file = name, file
        self.found = found = examine(state_vectors)
        self.ticks = found.records.ticks
        # Records that cannot be used count too: the file is the one to answer for their times.
        time = state_vectors.column("time")
        written = ticks_of(time)[~time.missing()]
        self.first, self.last = int(written.min()), int(written.max())

        nothing = np.empty((hermite.RECORDS_USED, 0), np.intp)
        self._stencil = np.hstack([nothing, *map(hermite.stencils, found.runs)])
        self._coefficients = hermite.fit(found.records, self._stencil)
        self.is_bridged = np.zeros(len(self.ticks), bool)
        self.is_bridged[self._stencil[0]] = True
        quality = state_vectors.column("quality")
        self._quality_at: Floats = quality.values[found.records.rows]
        self._quality_after = self._quality_at.copy()
        self._quality_after[self._stencil[0]] = _worst(self._quality_at[self._stencil], quality)

    def at(self, instants: Instants) -> Answers:
        """Warns of what makes the answers less than they seem."""
        count = len(instants.ticks)
        if not len(self.ticks):
            return Answers(np.empty((6, count)), np.empty(count), np.ones(count, bool))
        indices = self.ticks[1:].searchsorted(instants.ticks, "right")
        seconds = (instants.ticks - self.ticks[indices]).astype(np.float64)
        if instants.fractions is not None:
            seconds += instants.fractions
        seconds /= TICKS_PER_SECOND
        between = (seconds > 0) & self.is_bridged[indices]
        exact = np.flatnonzero(seconds == 0)
        exact = exact[~self.found.displaced[indices[exact]]]
        refused = ~between
        refused[exact] = False
        quality = self._quality_after[indices]
        quality[exact] = self._quality_at[indices[exact]]
        if self.found.corrections or self.found.misfits.any():
            self._warn(np.bincount(indices[between], minlength=len(self.ticks)) > 0, indices[exact])
        return Answers(hermite.evaluate(self._coefficients, indices, seconds), quality, refused)

    def _warn(self, steps_used: Mask, records_used: Indices) -> None:
        rested_on = self._stencil[:, steps_used[self._stencil[0]]]
        for index, fault in self.found.corrections:
            if index in rested_on or index in records_used:
                warn(f"{fault.message}, which is used", file=self.file)
        # A bend's misfit can vanish in its own step, depending on where in the step it falls.
        doubts = 2 * greatest_nearby(self.found.misfits, 2) * steps_used[:-1]
        if len(steps := np.flatnonzero(doubts)):
            start, stop = time_text(self.ticks[steps[0]]), time_text(self.ticks[steps[-1] + 1])
            warn(
                f"the motion is not smooth at times from {start} to {stop}, as when a manoeuvre "
                f"starts or ends: positions there may be off by up to {doubts.max():.2f} m",
                file=self.file,
            )

    def why_refused(self, tick: int) -> str:
        """The cause, with the nearest times for which the file does answer."""
        step = int(self.ticks.searchsorted(tick, "right")) - 1
        if not len(self.ticks) or not 0 <= step < len(self.ticks) - 1:
            cause = self._why_beyond(step)
        elif self._is_sparse(step) and step not in self.found.breaks:
            seconds = (self.ticks[step + 1] - self.ticks[step]) / TICKS_PER_SECOND
            cause = f"the records are {seconds:,.0f} s apart, too sparse to interpolate"
        else:
            cause = self._why_broken(step)
        sound = self.ticks[~self.found.displaced]
        before, after = sound[sound <= tick][-1:], sound[sound > tick][:1]
        nearest = " and ".join(map(time_text, [*before, *after]))
        return f"{cause}; nearest usable: {nearest}" if nearest else cause

    def _is_sparse(self, step: int) -> bool:
        return bool(self.ticks[step + 1] - self.ticks[step] > LONGEST_STEP * TICKS_PER_SECOND)

    def _why_beyond(self, step: int) -> str:
        """No usable record lies on one side: before the first if `step` is negative."""
        rows, faults = self.found.records.rows, self.found.faults
        if len(rows):
            if step >= 0 and self.found.displaced[-1]:
                return self._why_broken(step - 1)
            faults = [
                one for one in faults if (one.row < rows[0] if step < 0 else one.row > rows[-1])
            ]
        if not faults:
            return "no usable record lies beyond it"
        return f"record {faults[0].row + 1} cannot be used: {faults[0].message}"

    def _why_broken(self, step: int) -> str:
        breaks = self.found.breaks
        if step in breaks:
            return breaks[step]
        shortage = f"fewer than {counted(WINDOW, 'record')} in a row are too few to interpolate"
        nearest = min(breaks, key=lambda other: abs(other - step), default=None)
        if nearest is None or abs(nearest - step) >= WINDOW:
            return shortage
        return f"{breaks[nearest]}, and {shortage}"


def _worst(codes: Floats, column: Column) -> Floats:
    """Along the first axis. Adjusted is best, then a blank; among the others, lower is better."""
    [adjusted] = (code for code, name in column.codes.items() if name == ADJUSTED)
    severity = np.where(codes == adjusted, -np.inf, np.nan_to_num(codes, nan=np.finfo(float).min))
    return np.asarray(codes[severity.argmax(axis=0), np.arange(codes.shape[1])])
