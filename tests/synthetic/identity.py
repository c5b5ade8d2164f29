"""File names, and the MPH values that must agree with them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from . import framing
from .fields import signed
from .orbit_model import cycle_and_relative_orbit, orbit_number
from .times import SECOND, Time, label, name_stamp, utc_labels

ORIGINATOR = "SYN"
VOLUME_9 = "PO-RS-MDA-GS2009_09_3B"


class Identity(NamedTuple):
    name: str
    mph: dict[str, str]

    def product(
        self,
        sph: bytes,
        entries: Sequence[framing.Entry],
        own_mph: Mapping[str, str] | None = None,
        *,
        name: str | None = None,
        mph: Mapping[str, str] | None = None,
        **options,
    ) -> bytes:
        """Assemble the product. `own_mph` is the builder's; the keywords are its caller's."""
        values = {**self.mph, **(own_mph or {}), **(mph or {})}
        return framing.product(name or self.name, sph, entries, mph=values, **options)


def _common_mph(stage: str, proc_time: Time, first: str, last: str) -> dict[str, str]:
    return {
        "PROC_STAGE": stage,
        "PROC_TIME": label(proc_time),
        "SENSING_START": first,
        "SENSING_STOP": last,
    }


def auxiliary_identity(kind: str, stage: str, proc_time: Time, first: str, last: str) -> Identity:
    """`first` and `last` are UTC labels."""
    stamps = "_".join(name_stamp(text) for text in (label(proc_time), first, last))
    return Identity(
        f"{kind}{stage}{ORIGINATOR}{stamps}", _common_mph(stage, proc_time, first, last)
    )


def measurement_identity(
    kind: str, stage: str, proc_time: Time, first_tai, last_tai, counter: int
) -> Identity:
    first, last = utc_labels([first_tai, last_tai])
    orbit = int(orbit_number(first_tai))
    cycle, relative = cycle_and_relative_orbit(orbit)
    seconds = round(float((last_tai - first_tai) / SECOND))
    name = (
        f"{kind}{stage}{ORIGINATOR}{name_stamp(first)}_{seconds:08d}"
        f"2{cycle:03d}_{relative:05d}_{orbit:05d}_{counter:04d}.N1"
    )
    orbit_values = {
        "PHASE": "2",
        "CYCLE": signed(cycle, 4),
        "REL_ORBIT": signed(relative, 6),
        "ABS_ORBIT": signed(orbit, 6),
    }
    return Identity(name, _common_mph(stage, proc_time, first, last) | orbit_values)
