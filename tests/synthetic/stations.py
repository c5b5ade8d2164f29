"""Ground stations: the record of DOR_CON_AX, and a made-up network."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .fields import exponential, right_justified, signed, text
from .geodesy import east_north_up, on_ellipsoid
from .times import Time, days_and_microseconds, duration, instants

RECORD_SIZE = 319
CNES_DAY_ZERO = "1950-01-01"
_JULIAN_YEAR = duration(365.25 * 86_400)

Vector = tuple[float, float, float]


@dataclass(frozen=True)
class Station:
    """The fields in file order, except that `position` comes early for having no default."""

    code: str
    position: Vector  # m, at `epoch`
    beacon_number: str = "001"
    dome_number: str = "99001"
    equipment_number: str = "S001"
    beacon_serial: str = "SYN0001"
    oscillator_serial: str = "USO001"
    start: Time = "2001-06-15T12:00:00"
    beacon_type: str = "2.0"
    position_sigma: Vector = (0.011, 0.012, 0.013)  # m
    position_source: str = "SYNTHETIC FRAME"
    epoch: Time = "2000-01-01T06:00:00"
    velocity: Vector = (0.0, 0.0, 0.0)  # mm/year
    velocity_sigma: Vector = (0.4, 0.5, 0.6)  # mm/year
    velocity_source: str = "SYNTHETIC PLATE"
    oscillator_frequency: float = 5e6  # Hz
    ratio_2ghz: float = 407.25
    ratio_400mhz: float = 80.25

    def position_at(self, times) -> np.ndarray:
        years = (instants(times) - instants(self.epoch)) / _JULIAN_YEAR
        return self.position + np.multiply.outer(years, self.velocity) / 1000


def _day_and_second(time: Time) -> str:
    day, microseconds = days_and_microseconds(time, CNES_DAY_ZERO)
    return signed(day, 6) + signed(microseconds // 1_000_000, 6)


def _floats(*values: float) -> str:
    return "".join(map(exponential, values))


def station_record(station: Station) -> bytes:
    lines = (
        text(station.code, 6)
        + right_justified(station.beacon_number, 3)
        + text(text(station.dome_number, 5) + text(station.equipment_number, 4), 10)
        + text(text(station.beacon_serial, 7) + text(station.oscillator_serial, 6), 14)
        + _day_and_second(station.start)
        + right_justified(station.beacon_type, 3),
        _floats(*station.position, *station.position_sigma)
        + text(station.position_source, 15)
        + _day_and_second(station.epoch),
        _floats(*station.velocity, *station.velocity_sigma) + text(station.velocity_source, 15),
        _floats(station.oscillator_frequency, station.ratio_2ghz, station.ratio_400mhz),
    )
    return "".join(line + "\n" for line in lines).encode("ascii")


def _rounded(vector) -> Vector:
    """Two decimals survive the file's nine digits, so a reader gets back exactly these values."""
    x, y, z = (round(float(value), 2) for value in vector)
    return x, y, z


def _station(number: int, code: str, latitude: float, longitude: float, drift: Sequence[float]):
    return Station(
        code=code,
        position=_rounded(on_ellipsoid(latitude, longitude)),
        beacon_number=f"{100 + number}",
        dome_number=f"{99000 + number}",
        equipment_number=f"S{number:03d}",
        beacon_serial=f"SYN{number:04d}",
        oscillator_serial=f"USO{number:03d}",
        start=str(np.datetime64("2001-06-15T12:00:00") + np.timedelta64(200 * number, "h")),
        beacon_type=f"{1 + number % 3}.0",
        velocity=_rounded(np.array(drift) @ east_north_up(latitude, longitude)),
    )


# Code, latitude, longitude, and drift east, north and up in mm a year.
_SITES = (
    ("QARA", 74.3, -61.2, (-19, 6, 3)),
    ("QBEB", 52.6, 21.4, (21, 14, 1)),
    ("QCIB", 41.8, -104.7, (-15, -6, -1)),
    ("QDOA", 33.1, 139.5, (-4, -11, 2)),
    ("QELB", 18.4, -47.9, (11, 13, -2)),
    ("QFUB", 7.2, 78.3, (44, 35, 1)),
    ("QGAA", -4.9, -152.6, (-63, 33, -1)),
    ("QHOB", -17.5, -24.8, (-5, 12, 2)),
    ("QIRB", -28.7, 117.2, (39, 57, -3)),
    ("QJAA", -36.2, 31.6, (17, 18, 1)),
    ("QKEB", -49.4, -78.1, (7, 9, 4)),
    ("QLUB", -64.8, 172.9, (9, -12, -2)),
)


def _network() -> tuple[Station, ...]:
    stations = [_station(number, *site) for number, site in enumerate(_SITES, 1)]
    earlier = next(station for station in stations if station.code == MOVED_STATION)
    later = replace(
        earlier,
        position=_rounded(on_ellipsoid(18.4003, -47.9002)),  # about 40 m away
        equipment_number="S105",
        start="2006-09-20T08:30:00",
    )
    return (*stations, later)


MOVED_STATION = "QELB"  # has two records; the later one is last in the list
STATIONS = _network()
