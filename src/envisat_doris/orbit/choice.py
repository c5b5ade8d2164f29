"""Decides which file answers for each time. Nothing but the time and the files has a say."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..layouts import MPH
from .records import TICKS_PER_SECOND, Indices, Ticks, time_text
from .survey import ORBIT_TYPES, Claim

# Enough that a centred interpolation, or a scene's worth of records, fits on either side.
MARGIN = 300 * TICKS_PER_SECOND
NO_FILE = -1

# From near real time to consolidated, a later letter is further along. The rest are on no scale.
_STAGES = {
    letter: ord(letter)
    for letter, name in MPH.fields["proc_stage"].codes.items()
    if "consolidated" in name or name == "near_real_time"
}
_RANKS = {name: -place for place, name in enumerate(ORBIT_TYPES)}


def by_merit(claims: Iterable[Claim]) -> list[Claim]:
    """Worst first, margins aside. The claim itself breaks ties, so that no order of files does."""
    return sorted(
        claims,
        key=lambda one: (_RANKS[one.type], _STAGES.get(one.stage, 0), one.made, one[3:], one),
    )


class Timeline(NamedTuple):
    """`files[i]` answers from `starts[i]` until just before the next start."""

    starts: Ticks
    files: Indices
    stop: int

    def files_at(self, ticks: Ticks) -> Indices:
        return self.files[self.starts[1:].searchsorted(ticks, "right")]

    def stretches(self) -> Iterator[tuple[int, int, int]]:
        """The first tick, the last tick and the file of each."""
        lasts = [*(self.starts[1:] - 1).tolist(), self.stop]
        return zip(self.starts.tolist(), lasts, self.files.tolist(), strict=True)


class Choice:
    """The spans of files in order of merit, for the length of one query.

    A header may promise more than the records keep, and `narrow` then passes the rest on to the
    next best file. That changes no other choice, since margins go by the header alone.
    """

    def __init__(self, claims: list[Claim]) -> None:
        self._ranks = np.array([_RANKS[claim.type] for claim in claims])
        self._starts = np.array([claim.start for claim in claims], np.int64)
        self._stops = np.array([claim.stop for claim in claims], np.int64)
        self._inner_starts, self._inner_stops = self._starts + MARGIN, self._stops - MARGIN
        # A damaged archive known only by its year must not oust a file of that rank.
        nameless = [index for index, claim in enumerate(claims) if not claim.name]
        self._inner_stops[nameless] = self._starts[nameless]

    def copy(self) -> "Choice":
        other = Choice([])
        vars(other).update({name: array.copy() for name, array in vars(self).items()})
        return other

    def narrow(self, file: int, start: int, stop: int) -> None:
        for starts, stops in ((self._starts, self._stops), (self._inner_starts, self._inner_stops)):
            starts[file], stops[file] = max(starts[file], start), min(stops[file], stop)

    def drop(self, file: int) -> None:
        self.narrow(file, self._stops[file] + 1, self._starts[file] - 1)

    def timeline(self, start: int, stop: int) -> Timeline:
        near = np.flatnonzero((self._starts <= stop) & (self._stops >= start))
        files = np.tile(near, 2)
        has_margin = np.repeat([False, True], len(near))
        firsts = np.concatenate([self._starts[near], self._inner_starts[near]]).clip(
            start, stop + 1
        )
        ends = (
            np.concatenate([self._stops[near], self._inner_stops[near]]).clip(start - 1, stop) + 1
        )
        edges = np.sort(np.concatenate([[start, stop + 1], firsts, ends]))
        edges = edges[np.append(True, edges[1:] > edges[:-1])]
        # Each span is painted over the worse ones.
        owners = np.full(len(edges) - 1, NO_FILE)
        spans = np.column_stack([edges.searchsorted(firsts), edges.searchsorted(ends), files])
        for first, end, file in spans[np.lexsort((files, has_margin, self._ranks[files]))].tolist():
            owners[first:end] = file
        changes = np.append(True, owners[1:] != owners[:-1])
        return Timeline(edges[:-1][changes], owners[changes], stop)

    def best_for_all(self, start: int, stop: int) -> int:
        """The one file to answer for a whole span."""
        files = np.flatnonzero((self._starts <= start) & (self._stops >= stop))
        has_margin = (self._inner_starts[files] <= start) & (self._inner_stops[files] >= stop)
        order = np.lexsort((files, has_margin, self._ranks[files]))
        return int(files[order[-1]]) if len(files) else NO_FILE

    def nearest(self, tick: int) -> tuple[int, int]:
        """The last file to end by `tick`, and the first to start after it."""
        is_left = self._starts <= self._stops
        before = np.flatnonzero(is_left & (self._stops <= tick))
        after = np.flatnonzero(is_left & (self._starts > tick))
        return (
            int(before[self._stops[before].argmax()]) if len(before) else NO_FILE,
            int(after[self._starts[after].argmin()]) if len(after) else NO_FILE,
        )

    def describe_nearest(self, tick: int) -> str:
        before, after = self.nearest(tick)
        parts = [f"ends at {time_text(self._stops[before])}"] if before != NO_FILE else []
        parts += [f"starts at {time_text(self._starts[after])}"] if after != NO_FILE else []
        return f"the nearest coverage {' and '.join(parts)}" if parts else "no file covers it"
