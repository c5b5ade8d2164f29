"""Checks that a product's values make sense together."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..errors import counted, quoted
from ..headers import Header
from ..layouts import DSD, MPH, Layout
from ..orbit.faults import find_faults
from ..product import Product
from ..sequence import sequence_steps
from ..stations import PLAUSIBLE_EPOCHS
from ..table import Table
from ..times import SECOND, tai_to_utc, utc_to_tai
from .findings import ERROR, WARNING, Finding

GROUND_RADII = (6_340e3, 6_390e3)  # m, from the poles to the highest land
UNCOUNTED_PACKET_BYTES = 7  # CCSDS lengths leave out the primary header, and one more byte.
# Only for these have real files shown how header and records relate, and how the checksum is made.
SEEN_IN_REAL_FILES = ("DOR_VOR_AX", "DOR_POR_AX", "DOR_DOP_0P")
# A Level 1B header may give its times in the tags' scale, or for the end of a count.
TIME_TOLERANCE = {"observations": 60 * SECOND}


class _Flaw(NamedTuple):
    severity: str
    message: str
    row: int | None = None
    field: str | None = None


class _Subject(NamedTuple):
    product: Product
    dsd: Header
    layout: Layout
    table: Table

    @property
    def doubt(self) -> str:
        """How grave it is to break a rule that only real files can confirm."""
        return ERROR if self.product.type in SEEN_IN_REAL_FILES else WARNING


def check_header_codes(product: Product) -> Iterator[Finding]:
    for place, layout, header in [
        ("MPH", MPH, product.mph),
        *(("DSD", DSD, d) for d in product.dsds),
    ]:
        for name, field in layout.fields.items():
            if field.codes and header[name] is not None and header[name] not in field.codes:
                message = f"unknown code {quoted(header[name])}"
                yield Finding(WARNING, message, product.source, place, field=name)
    start, stop = product.mph["sensing_start"], product.mph["sensing_stop"]
    if start is not None and stop is not None and start > stop:
        message = f"SENSING_START {start} is after SENSING_STOP {stop}"
        yield Finding(ERROR, message, product.source, "MPH")


def check_table(product: Product, table: Table, dsd: Header) -> Iterator[Finding]:
    layout = product.headers.layout_of(dsd)
    assert layout is not None
    subject = _Subject(product, dsd, layout, table)
    for rule in (_unknown_codes, _false_leap_seconds, _header_times, *_RULES.get(table.name, ())):
        for severity, message, row, name in rule(subject):
            record = offset = None
            if row is not None:
                record = row // layout.rows_per_record + 1
                within = layout.fields[name].offset if name in layout.fields else 0
                offset = dsd["ds_offset"] + row * layout.row_size + within
            yield Finding(severity, message, product.source, table.name, record, name, offset)


def _unknown_codes(subject: _Subject) -> Iterator[_Flaw]:
    for name, codes in subject.table.codes.items():
        values = subject.table[name]
        for code, row, count in zip(
            *np.unique(values, return_index=True, return_counts=True), strict=True
        ):
            if code not in codes and not np.isnan(code):
                message = f"unknown code {code:.0f}, in {counted(int(count), 'record')}"
                yield _Flaw(WARNING, message, int(row), name)


def _false_leap_seconds(subject: _Subject) -> Iterator[_Flaw]:
    if "time" in subject.table and (column := subject.table.column("time")).second_60 is not None:
        is_leap = tai_to_utc(utc_to_tai(column.values, column.second_60))[1]
        for row in np.flatnonzero(column.second_60 & ~is_leap).tolist():
            yield _Flaw(WARNING, "second 60, where UTC had no leap second", row, "time")


def _header_times(subject: _Subject) -> Iterator[_Flaw]:
    table = subject.table
    if "time" not in table:
        return
    if subject.dsd["num_dsr"] == 0 or subject.dsd["ds_size"] == 0:
        yield _Flaw(WARNING, "holds no record")
    times = table["time"][~np.isnat(table["time"])]
    if not len(times):
        return
    is_complete = len(times) == subject.dsd["num_dsr"]
    tolerance = TIME_TOLERANCE.get(table.name, SECOND // 1000)
    for key, which, time, outward in (
        ("sensing_start", "first", times.min(), -1),
        ("sensing_stop", "last", times.max(), 1),
    ):
        stated = subject.product.mph[key]
        if stated is None:
            yield _Flaw(WARNING, f"{key.upper()} is blank")
            continue
        beyond = (time - stated) * outward
        if beyond > tolerance or (is_complete and beyond < -tolerance):
            yield _Flaw(
                subject.doubt, f"{key.upper()} is {stated}, but the {which} record is at {time}"
            )


def _orbit(subject: _Subject) -> Iterator[_Flaw]:
    for fault in find_faults(subject.table):
        yield _Flaw(ERROR, fault.message, fault.row, fault.field)


def _packet_contents(subject: _Subject) -> Iterator[_Flaw]:
    table, layout = subject.table, subject.layout
    start = layout.fields["version"].offset
    size = len(table) * layout.size
    data = subject.product._content.read(subject.dsd["ds_offset"], size) if size else b""
    words = np.frombuffer(data, ">u2").reshape(len(table), layout.size // 2)
    sums = np.bitwise_xor.reduce(
        words[:, start // 2 : layout.fields["checksum"].offset // 2], axis=1
    )
    for row in np.flatnonzero(sums != table["checksum"]).tolist():
        message = f"checksum {table['checksum'][row]:#06x}, but the packet gives {sums[row]:#06x}"
        yield _Flaw(subject.doubt, message, row, "checksum")
    expected = layout.size - start - UNCOUNTED_PACKET_BYTES
    for name in ("isp_length", "packet_length"):
        for row in np.flatnonzero(table[name] != expected).tolist():
            yield _Flaw(ERROR, f"length {table[name][row]}, not {expected}", row, name)
    room = layout.fields["blocks"].repeats
    for row in np.flatnonzero(table["block_count"] > room).tolist():
        message = f"{table['block_count'][row]} blocks, but there is room for {room}"
        yield _Flaw(subject.doubt, message, row, "block_count")
    for row in np.flatnonzero(table["crc_errors"]).tolist():
        yield _Flaw(WARNING, "the packet was received with CRC errors", row, "crc_errors")


def _packet_sequence(subject: _Subject) -> Iterator[_Flaw]:
    counts = subject.table["sequence_count"]
    skipped, goes_back = sequence_steps(subject.table)
    for step in np.flatnonzero(skipped).tolist():
        row, lost = step + 1, counted(int(skipped[step]), "packet")
        what = "out of sequence" if goes_back[step] else f"a gap of {lost}"
        yield _Flaw(
            WARNING, f"{what}: {counts[row]} follows {counts[row - 1]}", row, "sequence_count"
        )
    times = subject.table["time"]
    for row in (np.flatnonzero(times[1:] < times[:-1]) + 1).tolist():
        yield _Flaw(WARNING, f"out of order: {times[row]} follows {times[row - 1]}", row, "time")


def _stations(subject: _Subject) -> Iterator[_Flaw]:
    table = subject.table
    with np.errstate(over="ignore"):
        radii = np.hypot(np.hypot(table["x"], table["y"]), table["z"])
    for row in np.flatnonzero((radii < GROUND_RADII[0]) | (radii > GROUND_RADII[1])).tolist():
        yield _Flaw(WARNING, f"not on the ground: {radii[row] / 1000:.6g} km from the centre", row)
    epochs = table["reference_time"]
    for row in np.flatnonzero(
        (epochs < PLAUSIBLE_EPOCHS[0]) | (epochs >= PLAUSIBLE_EPOCHS[1])
    ).tolist():
        message = f"{epochs[row]} is no likely epoch; its day may not count from 1950"
        yield _Flaw(WARNING, message, row, "reference_day")


def _attitude(subject: _Subject) -> Iterator[_Flaw]:
    table = subject.table
    for row in np.flatnonzero(table["stop_time"] < table["start_time"]).tolist():
        yield _Flaw(WARNING, "the mode ends before it begins", row, "stop_day")


_RULES: dict[str, tuple[Callable[[_Subject], Iterator[_Flaw]], ...]] = {
    "state_vectors": (_orbit,),
    "packets": (_packet_contents, _packet_sequence),
    "stations": (_stations,),
    "attitude": (_attitude,),
}
