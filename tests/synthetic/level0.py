"""Level 0 products: DOR_DOP_0P and DOR_NAV_0P. The data blocks hold filler."""

import hashlib
import struct
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from .fields import decimal, signed
from .framing import NOT_USED, SPARE, DataSet, Reference
from .geodesy import heading, latitude_longitude
from .headers import level0_sph
from .identity import measurement_identity
from .orbit_model import ascending_node, orbit_number, state
from .times import (
    Time,
    days_and_microseconds,
    duration,
    instants,
    label,
    tai_to_utc,
    ut1_minus_utc,
    utc_labels,
    utc_to_tai,
)

RECORD_SIZE = 1332
CLOCK_STEP = 3_906_250_125  # ps; not quite 1/256 s, like a real clock
_PACKET_LENGTH_FIELD = 1300 - 7
_BLOCK_BYTES = 1280
_TICKS_TO_FIRST_PACKET = 1_234_567


@dataclass(frozen=True)
class PacketKind:
    apid: int
    mode: int
    blocks: int
    ticks_apart: int


PACKET_KINDS = {
    "DOR_DOP_0P": PacketKind(apid=1301, mode=21, blocks=20, ticks_apart=16_323),
    # No source gives the Navigator's APID, mode or rate: these three are made up.
    "DOR_NAV_0P": PacketKind(apid=1302, mode=22, blocks=40, ticks_apart=102_400),
}


@dataclass(frozen=True)
class Packet:
    sensing_time: np.datetime64  # UTC
    reception_time: np.datetime64  # UTC
    apid: int
    sequence_count: int
    mode: int
    on_board_time: int
    block_count: int
    blocks: bytes
    redundancy: int = 1
    crc_errors: int = 0
    corrections: int = 0
    bad_checksum: bool = False


def _mjd2000(time: Time) -> bytes:
    day, microseconds = days_and_microseconds(time, "2000-01-01")
    return struct.pack(">iII", day, *divmod(microseconds, 1_000_000))


def packet_record(packet: Packet) -> bytes:
    annotation = (
        _mjd2000(packet.sensing_time)
        + _mjd2000(packet.reception_time)
        + struct.pack(">HHH2x", _PACKET_LENGTH_FIELD, packet.crc_errors, packet.corrections)
    )
    # Version 4, telemetry, with a secondary header; not segmented.
    identification = 4 << 13 | 1 << 11 | packet.apid
    sequence = 3 << 14 | packet.sequence_count
    body = (
        struct.pack(">HHH", identification, sequence, _PACKET_LENGTH_FIELD)
        + struct.pack(">HHI", 12, packet.mode, packet.on_board_time)
        + struct.pack(">HH", packet.redundancy, packet.block_count)
        + packet.blocks
    )
    checksum = int(np.bitwise_xor.reduce(np.frombuffer(body, ">u2"))) ^ packet.bad_checksum
    return annotation + body + struct.pack(">H", checksum)


def _elapsed(ticks: int) -> np.timedelta64:
    return np.timedelta64((ticks * CLOCK_STEP + 500_000) // 1_000_000, "us")


@dataclass(frozen=True)
class PacketStream:
    """A run of `count` packets. `omit` and the three collections after it hold indices in it."""

    kind: str = "DOR_DOP_0P"
    start: Time = "2008-03-02T00:00:05.250000"  # UTC
    count: int = 12
    first_sequence_count: int = 700  # wraps at 2**14
    clock_count: int = 3_000_000_000  # SAT_BINARY_TIME; beyond int32, and wraps at 2**32
    omit: Collection[int] = ()
    bad_checksums: Collection[int] = ()
    crc_errors: Collection[int] = ()
    corrected: Collection[int] = ()

    @property
    def clock_utc(self) -> np.datetime64:
        """When the on-board clock read `clock_count`."""
        return instants(self.start) - _elapsed(_TICKS_TO_FIRST_PACKET)

    def packets(self) -> list[Packet]:
        return [self._packet(index) for index in range(self.count) if index not in self.omit]

    def _packet(self, index: int) -> Packet:
        kind = PACKET_KINDS[self.kind]
        ticks = _TICKS_TO_FIRST_PACKET + index * kind.ticks_apart
        # The recorder is played back in a burst, after the last packet.
        playback = instants(self.start) + _elapsed(self.count * kind.ticks_apart) + duration(600)
        return Packet(
            sensing_time=self.clock_utc + _elapsed(ticks),
            reception_time=playback + duration(0.125 * index),
            apid=kind.apid,
            sequence_count=(self.first_sequence_count + index) % 2**14,
            mode=kind.mode,
            on_board_time=(self.clock_count + ticks) % 2**32,
            block_count=kind.blocks,
            blocks=hashlib.shake_128(f"{self.kind} {index}".encode()).digest(_BLOCK_BYTES),
            crc_errors=int(index in self.crc_errors),
            corrections=int(index in self.corrected),
            bad_checksum=index in self.bad_checksums,
        )


def _predicted_vector(tai) -> dict[str, str]:
    """The MPH's state vector, which is that of the ascending node before the data."""
    node = ascending_node(orbit_number(tai))
    values = {
        "STATE_VECTOR_TIME": utc_labels(node)[0],
        "DELTA_UT1": decimal(ut1_minus_utc(node), 0, 6),
        "VECTOR_SOURCE": "FP",
    }
    for axis, position, velocity in zip("XYZ", *state(node), strict=True):
        values[f"{axis}_POSITION"] = decimal(position, 7, 3)
        values[f"{axis}_VELOCITY"] = decimal(velocity, 4, 6)
    return values


def level0_product(
    stream: PacketStream | str = "DOR_DOP_0P",
    *,
    orbit: str = NOT_USED,
    configuration: str = NOT_USED,
    stage: str = "N",
    proc_time: Time | None = None,
    counter: int = 1,
    **framing,
) -> bytes:
    """`stream` may be just a product id, which stands for the default stream of that kind."""
    if isinstance(stream, str):
        stream = PacketStream(stream)
    packets = stream.packets()
    sensing = [packet.sensing_time for packet in packets] or [stream.start]
    first, last = utc_to_tai([sensing[0], sensing[-1]])
    sph = level0_sph(
        f"{stream.kind} SPECIFIC HEADER",
        latitude_longitude(state(first)[0]),
        latitude_longitude(state(last)[0]),
        heading(*state(first)),
        errors=sum(packet.crc_errors for packet in packets),
        missing=stream.count - len(packets),
        corrected=sum(packet.corrections for packet in packets),
    )
    entries = [
        DataSet("DORIS_SOURCE_PACKETS", b"".join(map(packet_record, packets)), RECORD_SIZE),
        Reference("LEVEL_0_CONFIGURATION_FILE", configuration),
        Reference("ORBIT_STATE_VECTOR_FILE", orbit),
        SPARE,
    ]
    clock = {
        "UTC_SBT_TIME": label(stream.clock_utc),
        "SAT_BINARY_TIME": signed(stream.clock_count, 11),
        "CLOCK_STEP": signed(CLOCK_STEP, 11),
    }
    if proc_time is None:
        proc_time = tai_to_utc(last).astype("datetime64[m]") + duration(3600)
    identity = measurement_identity(stream.kind, stage, proc_time, first, last, counter)
    return identity.product(sph, entries, clock | _predicted_vector(first), **framing)
