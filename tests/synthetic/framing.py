"""Data set descriptors (DSD), and the assembly of headers and data sets into a product."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from .fields import plain_line, quoted_line, right_justified, signed, spare_line
from .headers import MPH_SIZE, main_header

DSD_SIZE = 280
NOT_USED = "NOT USED"
MISSING = "MISSING"

# "signed" is the standard form. "padded" has leading blanks and no sign; "blank" is the same,
# but with nothing at all for a zero.
Numbers = Literal["signed", "padded", "blank"]


@dataclass(frozen=True)
class DataSet:
    name: str
    data: bytes
    record_size: int
    type: str = "M"
    filename: str = ""
    record_count: int | None = None  # to declare something other than what `data` holds
    absent_bytes: int = 0  # declared after `data` but not written, as in a file cut short

    @property
    def size(self) -> int:
        return len(self.data) + self.absent_bytes


@dataclass(frozen=True)
class Reference:
    name: str
    filename: str = NOT_USED


@dataclass(frozen=True)
class Spare:
    pass


SPARE = Spare()
Entry = DataSet | Reference | Spare


def _number(value: int, width: int, numbers: Numbers) -> str:
    return {
        "signed": signed(value, width),
        "padded": right_justified(value, width),
        "blank": right_justified(value or "", width),
    }[numbers]


def dsd(
    name: str,
    type: str,
    filename: str = "",
    offset: int = 0,
    size: int = 0,
    record_count: int = 0,
    record_size: int = 0,
    *,
    numbers: Numbers = "signed",
) -> bytes:
    return (
        quoted_line("DS_NAME", name, 28)
        + plain_line("DS_TYPE", right_justified(type, 1))
        + quoted_line("FILENAME", filename, 62)
        + plain_line("DS_OFFSET", _number(offset, 21, numbers), "bytes")
        + plain_line("DS_SIZE", _number(size, 21, numbers), "bytes")
        + plain_line("NUM_DSR", _number(record_count, 11, numbers))
        + plain_line("DSR_SIZE", _number(record_size, 11, numbers), "bytes")
        + spare_line(32)
    ).encode("ascii")


def spare_dsd() -> bytes:
    return spare_line(DSD_SIZE - 1).encode("ascii")


def _describe(entry: Entry, offset: int, numbers: Numbers) -> bytes:
    if isinstance(entry, Spare):
        return spare_dsd()
    if isinstance(entry, Reference):
        return dsd(entry.name, "R", entry.filename, numbers=numbers)
    count = entry.record_count
    if count is None:
        count = entry.size // entry.record_size if entry.record_size > 0 else 0
    extent = (offset, entry.size, count, entry.record_size)
    return dsd(entry.name, entry.type, entry.filename, *extent, numbers=numbers)


def product(
    name: str,
    sph: bytes,
    entries: Sequence[Entry],
    *,
    mph: Mapping[str, str] | None = None,
    arrange: Callable[[list[Entry]], Sequence[Entry]] = list,
    numbers: Numbers = "signed",
    reverse_data: bool = False,
) -> bytes:
    """Any product, with sizes and offsets worked out. Every builder passes these keywords on.

    `mph` overrides the text of any MPH keyword, computed ones included. `arrange` takes the
    entries and returns those to write. `reverse_data` stores the data sets in the opposite order
    to their DSDs.
    """
    entries = arrange(list(entries))
    stored = [(i, entry) for i, entry in enumerate(entries) if isinstance(entry, DataSet)]
    if reverse_data:
        stored.reverse()

    sph_size = len(sph) + DSD_SIZE * len(entries)
    offsets, end = {}, MPH_SIZE + sph_size
    for index, data_set in stored:
        offsets[index] = end
        end += data_set.size

    computed = {
        "PRODUCT": name,
        "PROC_STAGE": name[10:11] or "X",
        "TOT_SIZE": signed(end, 21),
        "SPH_SIZE": signed(sph_size, 11),
        "NUM_DSD": signed(len(entries), 11),
        "NUM_DATA_SETS": signed(len(stored), 11),
    }
    return b"".join(
        [
            main_header({**computed, **(mph or {})}),
            sph,
            *(_describe(entry, offsets.get(i, 0), numbers) for i, entry in enumerate(entries)),
            *(data_set.data for _, data_set in stored),
        ]
    )


def product_name(content: bytes) -> str:
    """The PRODUCT of a built product, which is also its file name."""
    return content[9:71].decode("ascii").rstrip()
