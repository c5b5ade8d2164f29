"""The instrument characterization file, DOR_INS_AX."""

from dataclasses import dataclass

from .fields import exponential
from .framing import DataSet
from .headers import auxiliary_sph
from .identity import VOLUME_9, auxiliary_identity
from .stations import Vector
from .times import Time, label

RECORD_SIZE = 304


@dataclass(frozen=True)
class Characterization:
    """Lengths are in metres. No two defaults are alike, so a swap shows."""

    ratio_2ghz: float = 407.25
    ratio_400mhz: float = 80.25
    oscillator_frequency: float = 5e6  # Hz
    beacon_a_height_2ghz: float = 0.510
    beacon_a_height_400mhz: float = 0.335
    beacon_b_height_2ghz: float = 0.487
    beacon_b_height_400mhz: float = 0.0
    phase_centre_2ghz: Vector = (0.001, -0.003, -0.318)
    phase_centre_400mhz: Vector = (0.002, -0.004, -0.153)
    mass_centre_to_antenna: Vector = (-2.687, -1.083, -1.686)
    mass_centre_evolution: Vector = (0.503, -0.007, 0.042)


CHARACTERIZATION = Characterization()


def characterization_record(values: Characterization) -> bytes:
    # The table gives the phase centres axis by axis, with the two channels side by side.
    by_axis = zip(values.phase_centre_2ghz, values.phase_centre_400mhz, strict=True)
    numbers = (
        values.ratio_2ghz,
        values.ratio_400mhz,
        values.oscillator_frequency,
        values.beacon_a_height_2ghz,
        values.beacon_a_height_400mhz,
        values.beacon_b_height_2ghz,
        values.beacon_b_height_400mhz,
        *(component for channels in by_axis for component in channels),
        *values.mass_centre_to_antenna,
        *values.mass_centre_evolution,
    )
    return "".join(exponential(number) + "\n" for number in numbers).encode("ascii")


def characterization_product(
    values: Characterization = CHARACTERIZATION,
    *,
    start: Time = "2002-03-01T00:00:00",
    stop: Time = "2012-12-31T00:00:00",
    stage: str = "V",
    proc_time: Time = "2008-02-01T09:00:00",
    **framing,
) -> bytes:
    """`start` and `stop` are the validity, in UTC."""
    record = characterization_record(values)
    data_set = DataSet("DOR_CHARACTERIZATION_DATA", record, RECORD_SIZE, "G")
    identity = auxiliary_identity("DOR_INS_AX", stage, proc_time, label(start), label(stop))
    sph = auxiliary_sph("DORIS_CHARACTERIZATION_FILE")
    return identity.product(sph, [data_set], {"REF_DOC": VOLUME_9}, **framing)
