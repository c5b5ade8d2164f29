"""Orbit products: DOR_VOR_AX, DOR_POR_AX, AUX_FRO_AX and AUX_FPO_AX."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .fields import decimal
from .framing import NOT_USED, DataSet
from .headers import auxiliary_sph
from .identity import auxiliary_identity
from .orbit_model import PERIOD, orbit_number, state
from .times import (
    Time,
    duration,
    instants,
    label,
    name_stamp,
    tai_to_utc,
    ut1_minus_utc,
    utc_labels,
    utc_to_tai,
)

RECORD_SIZE = 129
_RECORD = "%s %s %+06d %+012.3f %+012.3f %+012.3f %+012.6f %+012.6f %+012.6f %6s\n"


class _Kind(NamedTuple):
    data_set: str
    descriptor: str
    filename: str
    days_to_process: int


# Real DORIS orbits say NOT USED on the very DSD that holds the data. The two FOS descriptors
# are made up.
_KINDS = {
    "DOR_VOR_AX": _Kind("DORIS PRECISE ORBIT", "ORBITE POE_REST SAT ENV1", NOT_USED, 28),
    "DOR_POR_AX": _Kind("DORIS PRELIMINARY ORBIT", "ORBITE MOE_REST SAT ENV1", NOT_USED, 2),
    "AUX_FRO_AX": _Kind("FOS Restituted Orbit", "FOS RESTITUTED ORBIT", "", 2),
    "AUX_FPO_AX": _Kind("FOS_PRELIMINARY_OSV_MDS", "FOS PREDICTED ORBIT", "", -1),
}
ORBIT_KINDS = tuple(_KINDS)


def orbit_records(labels, positions, velocities, *, quality=3, orbits=0, delta_ut1=0.0) -> bytes:
    """The keywords take one value for all records, or one a record."""

    def each(values):
        return np.broadcast_to(values, len(labels)).tolist()

    rows = zip(
        labels,
        (decimal(value, 0, 6) for value in each(delta_ut1)),
        each(orbits),
        *np.reshape(positions, (-1, 3)).T.tolist(),
        *np.reshape(velocities, (-1, 3)).T.tolist(),
        each(quality),
        strict=True,
    )
    records = [_RECORD % row for row in rows]
    for record in records:
        if len(record) != RECORD_SIZE:
            raise ValueError(f"{record!r} is not {RECORD_SIZE} characters long")
    return "".join(records).encode("ascii")


def orbit_product_from_values(
    labels: Sequence[str] | np.ndarray,
    positions,
    velocities,
    *,
    kind: str = "DOR_VOR_AX",
    quality=3,
    orbits=0,
    delta_ut1=0.0,
    stage: str = "V",
    proc_time: Time | None = None,
    **framing,
) -> bytes:
    """`labels` are 27-character UTC texts, written as given, or UTC `datetime64` values."""
    layout = _KINDS[kind]
    labels = [epoch if isinstance(epoch, str) else label(epoch) for epoch in labels]
    if proc_time is None:
        day = name_stamp(labels[0])
        midnight = instants(f"{day[:4]}-{day[4:6]}-{day[6:8]}")
        proc_time = midnight + duration(layout.days_to_process * 86_400 + 8 * 3600)
    records = orbit_records(
        labels, positions, velocities, quality=quality, orbits=orbits, delta_ut1=delta_ut1
    )
    data_set = DataSet(layout.data_set, records, RECORD_SIZE, filename=layout.filename)
    identity = auxiliary_identity(kind, stage, proc_time, labels[0], labels[-1])
    return identity.product(auxiliary_sph(layout.descriptor), [data_set], **framing)


def orbit_epochs(start: Time, count: int, step: float = 60.0) -> np.ndarray:
    """TAI epochs `step` seconds apart, from a start given in UTC."""
    return utc_to_tai(start) + np.arange(count) * duration(step)


def orbit_product(
    kind: str = "DOR_VOR_AX",
    *,
    start: Time = "2008-03-01T21:55:27",
    count: int = 1589,
    step: float | None = None,
    offset: Sequence[float] = (0.0, 0.0, 0.0),
    **options,
) -> bytes:
    """The model orbit from `start` (UTC), every 60 s or, for AUX_FPO_AX, once an orbit.

    `offset` (m) moves every position, so that a test can tell which file a value came from.
    The other keywords are those of `orbit_product_from_values`.
    """
    if step is None:
        step = PERIOD if kind == "AUX_FPO_AX" else 60.0
    tai = orbit_epochs(start, count, step)
    positions, velocities = state(tai)
    options = {"orbits": orbit_number(tai), "delta_ut1": ut1_minus_utc(tai), **options}
    return orbit_product_from_values(
        utc_labels(tai), positions + offset, velocities, kind=kind, **options
    )


def daily_orbit_product(day: Time, kind: str = "DOR_VOR_AX", **options) -> bytes:
    """A day as the archive cuts it: 1589 whole TAI minutes from 21:56 of the day before."""
    first_tai = instants(day).astype("datetime64[D]") - np.timedelta64(124, "m")
    return orbit_product(kind, start=tai_to_utc(first_tai), **options)
