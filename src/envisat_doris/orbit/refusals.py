"""The error for a time that has no trustworthy answer."""

from ..errors import DorisError
from .records import time_text
from .trajectory import Trajectory


class NoOrbitError(DorisError):
    """No file covers a time, or the file that should answer for it cannot be trusted there."""


def damaged(error: DorisError, when: str) -> NoOrbitError:
    """Keeps the place of the damage, and says why it matters."""
    return NoOrbitError(
        f"{error.cause.rstrip('.')}. No orbit for {when}: this file is the first choice there. "
        "Replace it, or remove it to use the next best.",
        file=error.file,
        dataset=error.dataset,
        record=error.record,
        field=error.field,
        offset=error.offset,
    )


def doubtful(trajectory: Trajectory, tick: int, when: str | None = None) -> NoOrbitError:
    cause = f"no orbit for {when or time_text(tick)}: {trajectory.why_refused(tick)}"
    return NoOrbitError(cause, file=trajectory.file)
