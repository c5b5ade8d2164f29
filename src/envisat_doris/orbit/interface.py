"""`Orbit`, the way in for users."""

from collections.abc import Iterator

from ..errors import counted
from ..product import Product
from ..source import Input, Inputs
from ..table import Table
from . import spans
from .at_times import states_at
from .catalog import Catalog
from .instants import ManyTimes, Time, to_instants
from .records import time_text
from .scenes import scene_states
from .states import joined


class Orbit:
    """The satellite's Earth-fixed position and velocity, from the best orbit file for each time.

    `inputs` is one or many files, folders and archives. Their headers are read now, and a file's
    records when it is chosen. Files that are no orbits are passed over.

    Every method gives the columns `time x y z vx vy vz quality product`, in UTC, m and m/s.
    `geodetic` adds WGS84 `latitude`, `longitude` and `height`. A time that cannot be answered
    raises `NoOrbitError`; with `allow_missing`, its row holds NaN and an empty `product`.
    """

    def __init__(self, inputs: Inputs) -> None:
        self._catalog = Catalog(inputs)

    def at(self, times: ManyTimes, *, allow_missing: bool = False, geodetic: bool = False) -> Table:
        """One row for each time, in the order given.

        A time is a `datetime`, a `datetime64`, or text in ISO 8601 or ENVISAT's spelling. No zone
        means UTC.
        """
        states = states_at(self._catalog, to_instants(times), allow_missing=allow_missing)
        return states.table(geodetic=geodetic)

    def between(
        self,
        start: Time,
        stop: Time,
        step: spans.Step | None = None,
        *,
        allow_missing: bool = False,
        geodetic: bool = False,
    ) -> Table:
        """The files' own records from `start` to `stop` inclusive, each epoch once.

        With `step`, in seconds or as a timedelta, it is the states at `start` and at every step
        after it.
        """
        pieces = self.iter_between(
            start, stop, step, allow_missing=allow_missing, geodetic=geodetic
        )
        return joined(list(pieces))

    def iter_between(
        self,
        start: Time,
        stop: Time,
        step: spans.Step | None = None,
        *,
        allow_missing: bool = False,
        geodetic: bool = False,
    ) -> Iterator[Table]:
        """What `between` gives, as a series of tables, for spans too long to hold in memory."""
        first, last = spans.span_ticks(start, stop)
        if step is None:
            pieces = spans.own_records(self._catalog, first, last, allow_missing=allow_missing)
        else:
            ticks = spans.step_ticks(step)
            pieces = spans.stepped(self._catalog, first, last, ticks, allow_missing=allow_missing)
        return (states.table(geodetic=geodetic) for states in pieces)

    def for_scene(self, scene: Product | Input, *, geodetic: bool = False) -> Table:
        """One file's records, from five minutes before a product's sensing time to five after.

        Only the headers of `scene` are read. It warns if the scene names another orbit file.
        """
        return scene_states(self._catalog, scene).table(geodetic=geodetic)

    def __repr__(self) -> str:
        claims = self._catalog.claims
        start, stop = min(one.start for one in claims), max(one.stop for one in claims)
        return (
            f"<Orbit: {counted(len(claims), 'product')}, {time_text(start)} to {time_text(stop)}>"
        )
