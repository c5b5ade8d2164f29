"""The state vectors around the sensing time of another product."""

import re

from ..errors import DorisError, collect_warnings, quoted, warn
from ..opening import read
from ..product import Product
from ..references import MISSING, NOT_USED, name_key
from ..source import Input
from .catalog import Catalog
from .choice import MARGIN, NO_FILE
from .instants import to_instants
from .records import time_text
from .refusals import NoOrbitError, damaged, doubtful
from .spans import gathered, records_of
from .states import States
from .survey import ORBIT_TYPES
from .trajectory import Trajectory

# ERS and CryoSat products have the same framing, and flew at the same time.
_OTHER_SATELLITE = re.compile(r".*\.E[12]|CS_.*")


def scene_states(catalog: Catalog, scene: Product | Input) -> States:
    if not isinstance(scene, Product):
        # Only the headers count, so it is no news that the rest is cut.
        with collect_warnings():
            scene = read(scene, partial=True)
    start, stop = _sensing_span(scene)
    trajectory = _best_file(catalog, start, stop)
    states = gathered([records_of(trajectory, *_span_of_records(trajectory, start, stop))])
    named = _orbits_named(scene)
    if named and name_key(trajectory.name) not in named:
        warn(
            f"names the orbit {' and '.join(map(quoted, named))}, but the best at hand is "
            f"{quoted(trajectory.name)}, which is used",
            file=scene.source,
        )
    return states


def _sensing_span(scene: Product) -> tuple[int, int]:
    if _OTHER_SATELLITE.fullmatch(scene.name):
        raise DorisError(f"{quoted(scene.name)} is from another satellite", file=scene.source)
    if scene.mph["sensing_start"] is None or scene.mph["sensing_stop"] is None:
        raise DorisError("its header gives no sensing time", file=scene.source)
    start, stop = to_instants(
        [scene.mph["sensing_start"], scene.mph["sensing_stop"]]
    ).ticks.tolist()
    return min(start, stop), max(start, stop)


def _best_file(catalog: Catalog, start: int, stop: int) -> Trajectory:
    choice = catalog.new_choice()
    span = f"{time_text(start)} to {time_text(stop)}"
    while (file := choice.best_for_all(start, stop)) != NO_FILE:
        [(_, outcome)] = catalog.load([file], choice)
        if isinstance(outcome, DorisError):
            raise damaged(outcome, span)
        if outcome is not None and outcome.first <= start and stop <= outcome.last:
            return outcome
    holes = [one for one in choice.timeline(start, stop).stretches() if one[2] == NO_FILE]
    if not holes:
        raise NoOrbitError(f"no single orbit file covers the whole scene, {span}")
    coverage = catalog.describe_coverage(holes[0][0], choice)
    raise NoOrbitError(f"no orbit for the scene, {span}; {coverage}")


def _span_of_records(trajectory: Trajectory, start: int, stop: int) -> tuple[int, int]:
    """The margin on either side, as far as the run of sound records around the scene goes."""
    ticks = trajectory.ticks
    runs = [ticks[run.start : run.stop] for run in trajectory.found.runs]
    run = next((run for run in runs if run[0] <= start <= run[-1]), None)
    if run is None or run[-1] < stop:
        when = f"the scene, {time_text(start)} to {time_text(stop)}"
        raise doubtful(trajectory, start if run is None else int(run[-1]) + 1, when)
    for edge, is_near, beyond in (
        (run[0], run[0] > max(start - MARGIN, trajectory.first), run[0] - 1),
        (run[-1], run[-1] < min(stop + MARGIN, trajectory.last), run[-1] + 1),
    ):
        if is_near:
            cause = trajectory.why_refused(int(beyond))
            warn(f"no records are given beyond {time_text(edge)}: {cause}", file=trajectory.file)
    first = max(0, int(run.searchsorted(start - MARGIN, "right")) - 1)
    last = min(len(run) - 1, int(run.searchsorted(stop + MARGIN)))
    return int(run[first]), int(run[last])


def _orbits_named(scene: Product) -> list[str]:
    names = [
        name_key(filename)
        for role, filename in scene.references.items()
        if filename and (filename.startswith(ORBIT_TYPES) or "ORBIT" in role.upper())
    ]
    return [name for name in names if not name.lower().startswith((NOT_USED, MISSING))]
