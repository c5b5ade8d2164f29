"""Doppler observations of the model orbit from the stations.

Range rate plus its three corrections is the mean rate of the instantaneous distance between orbit
and station, within `NOISE_LIMIT`. Light time, antenna offsets and clock drift are left out.
"""

import random
from collections.abc import Iterator, Sequence

import numpy as np

from .doppler import Observation
from .geodesy import east_north_up, latitude_longitude
from .orbit_model import state
from .stations import STATIONS, Station
from .times import SECOND, Time, duration, instants, utc_to_tai

ELEVATION_MASK = 10.0  # degrees
NOISE_LIMIT = 600e-6  # m/s, for accepted points
OUTLIER = 0.05  # m/s, added to rejected points

_TAG_DELAY = duration(0.731406)  # tags do not fall on whole seconds
_SHORTENINGS = duration([0.0, 0.000003, 0.000007])  # nor do counts last exactly ten


def _sight(station: Station, tai) -> tuple[np.ndarray, np.ndarray]:
    """Distance, and the sine of the elevation."""
    line = state(tai)[0] - station.position_at(tai)
    distance = np.linalg.norm(line, axis=-1)
    up = east_north_up(*latitude_longitude(station.position))[2]
    # Whole millimetres, so that the last bit of a platform's sine does not change the samples.
    return distance.round(3), line @ up / distance


def _in_force(station: Station, stations: Sequence[Station], tai) -> np.ndarray:
    start = instants(station.start)
    in_force = tai >= start
    for other in stations:
        if other.code == station.code and instants(other.start) > start:
            in_force &= tai < instants(other.start)
    return in_force


def _track(station: Station, number: int, tags: np.ndarray, step: float) -> Iterator[Observation]:
    lengths = duration(step) - np.resize(_SHORTENINGS, len(tags))
    near, near_sine = _sight(station, tags)
    far, far_sine = _sight(station, tags + lengths)
    visible = np.minimum(near_sine, far_sine) > np.sin(np.radians(ELEVATION_MASK))
    latitude, _ = latitude_longitude(station.position)
    noise = random.Random(number)

    for count, i in enumerate(np.flatnonzero(visible)):
        per_second = 1e6 / (lengths[i] / SECOND)  # from metres a count to um/s
        slant_change = (1 / far_sine[i] - 1 / near_sine[i]) * per_second
        # Air lengthens the path and the ionosphere shortens the phase path; corrections undo that.
        troposphere = round(-2.35 * slant_change)
        ionosphere = round(0.12 * slant_change)
        mass_centre = round(1.7 * (far_sine[i] - near_sine[i]) * per_second)
        edit_flag = {11: 1, 37: 2}.get(count % 60, 0)
        error = round(1000 * (noise.random() - 0.5)) + (round(OUTLIER * 1e6) if edit_flag else 0)
        geometric = round((far[i] - near[i]) * per_second)
        yield Observation(
            station=station.code,
            time=tags[i],
            range_rate=geometric - ionosphere - troposphere - mass_centre + error,
            count_interval=10 * int(lengths[i].astype("int64")),
            edit_flag=edit_flag,
            pressure=1021 - 3 * (number % 15),
            temperature=round(303 - 0.007 * latitude**2),
            humidity=35 + 13 * number % 60,
            sigma=300 + 10 * (number % 9),
            ionosphere=ionosphere,
            troposphere=troposphere,
            meteo_origin=(0, 5, 9)[number % 3],
            beacon_type=1 + number % 3,
            mass_centre=mass_centre,
            ut_number=1 + number % 2,
        )


def observe(
    start: Time = "2008-03-02T00:00:00",
    stop: Time = "2008-03-02T03:00:00",
    *,
    stations: Sequence[Station] = STATIONS,
    step: float = 10.0,
) -> list[Observation]:
    """Every count of `step` seconds between two UTC times, in time order, tagged in TAI."""
    tags = np.arange(utc_to_tai(start) + _TAG_DELAY, utc_to_tai(stop), duration(step))
    observations = [
        observation
        for number, station in enumerate(stations)
        for observation in _track(station, number, tags[_in_force(station, stations, tags)], step)
    ]
    return sorted(observations, key=lambda observation: observation.time)
