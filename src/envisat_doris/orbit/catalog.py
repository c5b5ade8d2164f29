"""The orbit files at hand, each opened only when it is chosen."""

from collections.abc import Iterator, Sequence

from ..errors import DorisError, printable, quoted, warn
from ..source import Inputs, Source, as_sources
from .choice import NO_FILE, Choice, by_merit
from .loading import Opened, best_copy, changed, open_sources, trajectory_of
from .records import time_text
from .refusals import NoOrbitError
from .survey import ORBIT_TYPES, Claim, Survey, survey
from .trajectory import Trajectory

# These two bound the memory: about 0.13 MB for a day that is open, and 0.5 MB for one kept.
_OPENED_AT_ONCE = 128
_KEPT = 8

_Ready = tuple[Trajectory, list[DorisError]]


class Catalog:
    """A file goes by its index in `claims`. Copies of one product share an index."""

    def __init__(self, inputs: Inputs) -> None:
        sources = as_sources(inputs)
        found = survey(sources)
        if not found.claims:
            raise _nothing_found(found, sources)
        self._damage, self._unplaced = found.damage, found.unplaced
        self._copies: dict[Claim, list[Source]] = {}
        # Names give times to the second only, so a damaged copy joins a sound one by name.
        sound = {
            one.name: one for source, one in found.claims.items() if source not in self._damage
        }
        for source, claim in found.claims.items():
            claim = sound.get(claim.name, claim) if source in self._damage else claim
            self._copies.setdefault(claim, []).append(source)
        self.claims = by_merit(self._copies)
        self._choice = Choice(self.claims)
        self._kept: dict[int, _Ready] = {}
        for error in self._unplaced:
            warn(f"{error} Any orbit in it is left out.")

    def new_choice(self) -> Choice:
        return self._choice.copy()

    def load(
        self, files: Sequence[int], choice: Choice
    ) -> Iterator[tuple[int, Trajectory | DorisError | None]]:
        """Narrows `choice` to what each file turns out to hold. None is for no orbit file."""
        for first in range(0, len(files), _OPENED_AT_ONCE):
            batch = files[first : first + _OPENED_AT_ONCE]
            for file, outcome in self._load_batch(batch):
                if isinstance(outcome, tuple):
                    trajectory, notes = outcome
                    for note in notes:
                        warn(str(note))
                    self._narrow(choice, file, trajectory)
                    yield file, trajectory
                else:
                    if outcome is None:
                        choice.drop(file)
                    yield file, outcome

    def _load_batch(self, files: Sequence[int]) -> Iterator[tuple[int, _Ready | DorisError | None]]:
        kept = self._kept
        copies = {file: self._copies[self.claims[file]] for file in files if file not in kept}
        sources = [one for group in copies.values() for one in group if one not in self._damage]
        outcomes = open_sources(sources)
        for file in files:
            if file in kept:
                yield file, kept[file]
                continue
            best = best_copy([self._damage.get(one) or outcomes.pop(one) for one in copies[file]])
            if not isinstance(best, Opened):
                yield file, best
            elif best.name != self.claims[file].name:
                yield file, changed(best.file)
            else:
                ready = trajectory_of(best), best.notes
                # Replaced, never changed in place, so that threads can share a catalog.
                self._kept = dict([*self._kept.items(), (file, ready)][-_KEPT:])
                yield file, ready

    def _narrow(self, choice: Choice, file: int, trajectory: Trajectory) -> None:
        claim = self.claims[file]
        if trajectory.first > claim.start or trajectory.last < claim.stop:
            choice.narrow(file, trajectory.first, trajectory.last)
            warn(
                f"the header gives {time_text(claim.start)} to {time_text(claim.stop)}, but the "
                f"records go from {time_text(trajectory.first)} to {time_text(trajectory.last)}",
                file=trajectory.file,
            )

    def describe_coverage(self, tick: int, choice: Choice) -> str:
        """The nearest files are opened first, as their headers may promise too much."""
        seen = {NO_FILE}
        while unseen := sorted(set(choice.nearest(tick)) - seen):
            seen.update(unseen)
            for file, outcome in self._load_batch(unseen):
                if outcome is None:
                    choice.drop(file)
                elif isinstance(outcome, tuple):
                    choice.narrow(file, outcome[0].first, outcome[0].last)
        unread = f" ({self._unplaced[0].file} could not be read)" if self._unplaced else ""
        return choice.describe_nearest(tick) + unread


def _nothing_found(found: Survey, sources: list[Source]) -> DorisError:
    if found.unplaced:
        return found.unplaced[0]
    cause = f"found no orbit file ({', '.join(ORBIT_TYPES)})"
    if entry := found.passed_over:
        what = entry.error.cause if entry.error else f"it is {quoted(entry.product_name or '')}"
        cause += f". The first file passed over is {printable(entry.source.label)}: {what}"
    return NoOrbitError(cause, file=sources[0].label if len(sources) == 1 else None)
