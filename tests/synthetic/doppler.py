"""The Doppler Level 1B product, DOR_DOP_1P."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal

from .fields import right_justified, text
from .framing import NOT_USED, DataSet, Reference
from .headers import level1b_sph
from .identity import VOLUME_9, measurement_identity
from .times import Time, duration, instants, utc_to_tai

LINE_SIZE = 96

# What follows the 96 columns of a record. "ut" is the specification's; the others are what a
# producer of exchange-format lines might write. The columns are the same in all three.
Ending = Literal["ut", "ut+lf", "lf"]
_ENDINGS = {"ut": "{}", "ut+lf": "{}\n", "lf": "\n"}
ENDINGS = tuple(_ENDINGS)


@dataclass(frozen=True)
class Observation:
    """One record, in the file's own integer units. An empty string leaves a number blank."""

    station: str
    time: Time  # start of the count, in the scale that `time_scale` names
    range_rate: int  # um/s
    count_interval: int = 100_000_000  # 0.1 us
    satellite: str = "ENVIS1"
    measurement_type: int = 39
    time_reference: int = 3  # reception on board
    time_scale: int = 5  # TAI
    ionosphere_flag: int = 1  # 1: not yet applied
    troposphere_flag: int = 1
    edit_flag: int = 0
    pressure: int = 1013  # mbar
    temperature: int = 288  # K
    humidity: int = 60  # %
    sigma: int = 300  # um/s
    ionosphere: int = 0  # um/s
    troposphere: int = 0  # um/s
    meteo_source: int = 1  # column 88
    meteo_origin: int = 0  # column 89
    beacon_type: int = 2  # column 90
    mass_centre: int = 0  # um/s
    ut_number: int = 1


def observation_line(observation: Observation) -> bytes:
    """The first 96 columns of a record."""
    time = instants(observation.time).item()
    columns = (
        (observation.satellite, 7),
        (observation.measurement_type, 2),
        (observation.time_reference, 1),
        (observation.time_scale, 1),
        (text(observation.station, 5), 5),
        (time.strftime("%y"), 2),
        (time.strftime("%j"), 3),
        (time.hour * 3600 + time.minute * 60 + time.second, 5),
        (time.microsecond, 6),
        (observation.ionosphere_flag, 1),
        (observation.troposphere_flag, 1),
        (observation.edit_flag, 1),
        (observation.count_interval, 10),
        (observation.range_rate, 11),
        (observation.pressure, 4),
        (observation.temperature, 3),
        (observation.humidity, 3),
        (observation.sigma, 6),
        (observation.ionosphere, 8),
        (observation.troposphere, 7),
        (observation.meteo_source, 1),
        (observation.meteo_origin, 1),
        (observation.beacon_type, 1),
        (observation.mass_centre, 6),
    )
    return "".join(right_justified(value, width) for value, width in columns).encode("ascii")


def _tag(line: bytes) -> datetime:
    day, second, microsecond = int(line[18:21]), int(line[21:26]), int(line[26:32])
    return datetime(2000 + int(line[16:18]), 1, 1) + timedelta(day - 1, second, microsecond)


def doppler_product_from_lines(
    lines: Sequence[bytes],
    *,
    ending: Ending = "ut",
    ut_numbers: Sequence[int] | None = None,
    configuration: str = NOT_USED,
    characterization: str = NOT_USED,
    sensing: tuple[Time, Time] | None = None,
    stage: str = "V",
    proc_time: Time | None = None,
    counter: int = 1,
    **framing,
) -> bytes:
    """`sensing` (UTC) defaults to the earliest and latest tag, read as TAI.

    Give it when there are no lines, or when their tags are damaged.
    """
    if any(len(line) != LINE_SIZE for line in lines):
        raise ValueError(f"each line must be {LINE_SIZE} bytes, without its line end")
    if ut_numbers is None:
        ut_numbers = [1] * len(lines)
    records = b"".join(
        line + _ENDINGS[ending].format(right_justified(number, 1)).encode("ascii")
        for line, number in zip(lines, ut_numbers, strict=True)
    )
    entries = [
        DataSet("DORIS_LEVEL_1B_DATA_SET", records, LINE_SIZE + len(_ENDINGS[ending].format(1))),
        Reference("DOR_CONFIGURATION_DATA", configuration),
        Reference("DOR_CHARACTERIZATION_DATA", characterization),
    ]
    if sensing is None:
        tags = [_tag(line) for line in lines]
        first, last = instants([min(tags), max(tags)])
    else:
        first, last = utc_to_tai(sensing)
    if proc_time is None:
        proc_time = last.astype("datetime64[D]") + duration(2.5 * 86_400)
    identity = measurement_identity("DOR_DOP_1P", stage, proc_time, first, last, counter)
    return identity.product(level1b_sph(), entries, {"REF_DOC": VOLUME_9}, **framing)


def doppler_product(observations: Sequence[Observation], **options) -> bytes:
    """The keywords are those of `doppler_product_from_lines`."""
    return doppler_product_from_lines(
        [observation_line(observation) for observation in observations],
        ut_numbers=[observation.ut_number for observation in observations],
        **options,
    )
