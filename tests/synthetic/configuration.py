"""The processor configuration file, DOR_CON_AX."""

from collections.abc import Sequence
from dataclasses import dataclass

from .fields import decimal, exponential, signed, text
from .framing import DataSet
from .headers import auxiliary_sph
from .identity import VOLUME_9, auxiliary_identity
from .stations import CNES_DAY_ZERO, STATIONS, Station, station_record
from .stations import RECORD_SIZE as STATION_SIZE
from .times import Time, days_and_microseconds, label

MODELS_SIZE = 31
MACROMODELS_SIZE = 396
ATTITUDE_SIZE = 63


@dataclass(frozen=True)
class Models:
    potential: str
    ocean_tide: str
    atmosphere: str


@dataclass(frozen=True)
class Face:
    visible_specular: float
    visible_diffuse: float
    infrared_specular: float
    infrared_diffuse: float
    temperature_min: float  # K
    temperature_max: float  # K


@dataclass(frozen=True)
class Surface:
    area: float  # m2
    front: Face
    back: Face


@dataclass(frozen=True)
class Attitude:
    start: Time
    stop: Time
    mode: str


MODELS = Models("SYN-GRAV01", "SYN-TIDE", "SYN-ATM")

# Three sides of the body, then the solar array. No two values are alike, so a swap shows.
SURFACES = (
    Surface(
        15.64,
        Face(0.1101, 0.2102, 0.0303, 0.1404, 251.5, 301.25),
        Face(0.1205, 0.2206, 0.0407, 0.1508, 242.5, 292.25),
    ),
    Surface(
        22.92,
        Face(0.3109, 0.4110, 0.0511, 0.1612, 253.5, 303.25),
        Face(0.3213, 0.4214, 0.0615, 0.1716, 244.5, 294.25),
    ),
    Surface(
        38.26,
        Face(0.5117, 0.2319, 0.0719, 0.1820, 255.5, 305.25),
        Face(0.5221, 0.2422, 0.0823, 0.1924, 246.5, 296.25),
    ),
    Surface(
        71.125,
        Face(0.2025, 0.0926, 0.0127, 0.1028, 197.5, 347.25),
        Face(0.1329, 0.3330, 0.0231, 0.0632, 188.5, 338.25),
    ),
)

ATTITUDES = (
    Attitude("2008-03-01T12:00:00", "2008-03-02T01:00:00.500", "STELLAR YAW STEERING"),
    Attitude("2008-03-02T01:00:00.500", "2008-03-02T01:10:30.250", "ORBIT CONTROL"),
    Attitude("2008-03-02T01:10:30.250", "2008-03-03T06:00:00", "YAW STEERING"),
)


def models_record(models: Models) -> bytes:
    names = (models.potential, models.ocean_tide, models.atmosphere)
    return ("".join(text(name, 10) for name in names) + "\n").encode("ascii")


def _face_line(face: Face) -> str:
    return (
        decimal(face.visible_specular, 1, 4)
        + decimal(face.visible_diffuse, 1, 4)
        + decimal(face.infrared_specular, 1, 4)
        + decimal(face.infrared_diffuse, 1, 4)
        + decimal(face.temperature_min, 3, 3)
        + decimal(face.temperature_max, 3, 3)
        + "\n"
    )


def macromodels_record(surfaces: Sequence[Surface]) -> bytes:
    if len(surfaces) != 4:
        raise ValueError("the macromodels are three sides and the solar array")
    return "".join(
        decimal(surface.area, 3, 3) + "\n" + _face_line(surface.front) + _face_line(surface.back)
        for surface in surfaces
    ).encode("ascii")


def _day_and_seconds(time: Time) -> str:
    day, microseconds = days_and_microseconds(time, CNES_DAY_ZERO)
    return signed(day, 6) + exponential(microseconds / 1e6)


def attitude_record(attitude: Attitude) -> bytes:
    span = _day_and_seconds(attitude.start) + _day_and_seconds(attitude.stop)
    return (span + text(attitude.mode, 20) + "\n").encode("ascii")


def configuration_product(
    *,
    models: Models = MODELS,
    surfaces: Sequence[Surface] = SURFACES,
    attitudes: Sequence[Attitude] = ATTITUDES,
    stations: Sequence[Station] = STATIONS,
    start: Time = "2008-03-01T12:00:00",
    stop: Time = "2008-03-03T06:00:00",
    stage: str = "V",
    proc_time: Time = "2008-03-03T09:00:00",
    **framing,
) -> bytes:
    """`start` and `stop` are the validity, in UTC."""
    entries = [
        DataSet("DOR_MODELS_DATA", models_record(models), MODELS_SIZE, "G"),
        DataSet("DOR_SAT_MACROMODELS_DATA", macromodels_record(surfaces), MACROMODELS_SIZE, "G"),
        DataSet("DOR_SAT_ATT_DATA", b"".join(map(attitude_record, attitudes)), ATTITUDE_SIZE, "G"),
        DataSet("DOR_STATIONS_DATA", b"".join(map(station_record, stations)), STATION_SIZE, "G"),
    ]
    identity = auxiliary_identity("DOR_CON_AX", stage, proc_time, label(start), label(stop))
    sph = auxiliary_sph("DORIS_CONFIGURATION_FILE")
    return identity.product(sph, entries, {"REF_DOC": VOLUME_9}, **framing)
