"""Reads the MPH, the SPH and the DSDs with the generated parser, and converts their values."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from io import BytesIO
from operator import attrgetter
from typing import Any, NamedTuple

from kaitaistruct import KaitaiStream, KaitaiStructError

from envisat_doris_parsers.envisat_product import EnvisatProduct
from envisat_doris_parsers.envisat_record_kind import EnvisatRecordKind

from . import limits, values
from .errors import DorisError, quoted
from .layouts import DSD, HEADERS, MPH, RECORDS, Layout

_SIGNED_NUMBER = re.compile(r"[+-][0-9.]+(?:[eE][+-]?[0-9]+)?")
_VALUE_AND_TAG = re.compile(r"(.*?)(?:<([^<>]*)>)?", re.DOTALL)


class Header(dict[str, Any]):
    """Converted values by the specification's keywords, in lower case. Blank is None."""

    units: Mapping[str, str]


class Headers(NamedTuple):
    """All that stands before a product's data sets. Spare DSDs are left out."""

    type: str
    mph: Header
    sph: Header
    dsds: list[Header]

    @property
    def end(self) -> int:
        """Offset of the first byte after the headers."""
        return int(MPH.size + (self.mph["sph_size"] or 0))

    @property
    def extent(self) -> int:
        """Offset of the first byte after the last data set."""
        ends = [dsd["ds_offset"] + dsd["ds_size"] for dsd in self.dsds if has_data(dsd)]
        return int(max([self.end, *ends]))

    @property
    def size(self) -> int:
        """The size that the file should have. CNES may write TOT_SIZE as 0."""
        return int(self.mph["tot_size"] or self.extent)

    def layout_of(self, dsd: Header) -> Layout | None:
        """The grammar decides. It cannot fold case, so that is done here."""
        name = (dsd["ds_name"] or "").upper()
        return RECORDS.get(EnvisatRecordKind(self.type, name, dsd["dsr_size"], None).kind.name)


def is_reference(dsd: Header) -> bool:
    return DSD.fields["ds_type"].codes.get(dsd["ds_type"]) == "reference"


def has_data(dsd: Header) -> bool:
    return dsd["ds_size"] != 0 and not is_reference(dsd)


def parse_headers(data: bytes) -> Headers:
    """The headers at the start of `data`."""
    data = data[: limits.MAX_HEADERS]
    try:
        # Parsed objects form cycles. Left open, they would hold the file until a collection.
        with KaitaiStream(BytesIO(data)) as stream:
            parsed = EnvisatProduct(stream)
        if len(parsed.data_sets) > limits.MAX_DSDS:
            raise ValueError("too many DSDs")
        sph_layout = _sph_layout(parsed)
        return Headers(
            parsed.mph.product_id,
            _convert(MPH, parsed.mph),
            _convert(sph_layout, parsed.sph) if sph_layout else _convert_lines(parsed.sph.lines),
            [_convert_dsd(slot.dsd) for slot in parsed.data_sets if not slot.is_spare],
        )
    except (KaitaiStructError, EOFError, ValueError):
        pass
    _raise_first_fault(data)
    raise DorisError("the headers do not follow the ENVISAT format")


def _sph_layout(parsed: EnvisatProduct) -> Layout | None:
    return HEADERS.get(f"{EnvisatProduct.SphLayout(parsed.sph_kind).name}_sph")


@cache
def _plan(layout: Layout) -> tuple[list[tuple[Any, "attrgetter[str]"]], dict[str, str]]:
    fields = layout.fields.values()
    units = {field.name: field.unit for field in fields if field.unit}
    return [(field, attrgetter(field.path)) for field in fields], units


def _convert(layout: Layout, parsed: Any) -> Header:
    getters, units = _plan(layout)
    header = Header({field.name: values.convert(field, get(parsed)) for field, get in getters})
    header.units = dict(units)
    return header


def _convert_dsd(parsed: Any) -> Header:
    dsd = _convert(DSD, parsed)
    for name in dsd.units:
        dsd[name] = dsd[name] or 0
    return dsd


def _convert_lines(lines: list[str]) -> Header:
    """An SPH of unknown layout. Numbers stay as written, with the line's own unit tag."""
    header, units = Header(), {}
    for line in lines:
        keyword, equals, rest = line.partition("=")
        if equals and (match := _VALUE_AND_TAG.fullmatch(rest)):
            key = keyword.strip(" ").lower()
            header[key] = _value_of_unknown_form(match[1])
            if match[2]:
                units[key] = match[2]
    header.units = units
    return header


def _value_of_unknown_form(text: str) -> Any:
    if len(text) > 1 and text[0] == text[-1] == '"':
        with suppress(ValueError):
            return values.to_utc(text[1:-1])
        return values.to_text(text[1:-1])
    for to_number in (values.to_integer, values.to_float):
        with suppress(ValueError):
            return to_number(text)
    numbers = _SIGNED_NUMBER.findall(text)
    if len(numbers) > 1 and "".join(numbers) == text:
        return [_value_of_unknown_form(number) for number in numbers]
    return values.to_text(text)


def _raise_first_fault(data: bytes) -> None:
    """The generated parser has failed. Go through the layouts to say where, and why."""
    if len(data) < MPH.size:
        raise _cut(f"the MPH alone has {MPH.size:,} bytes", data)
    with _place("MPH"):
        mph = values.convert_fields(MPH, data[: MPH.size], 0)
        sph_size, count, dsd_size = (mph[key] or 0 for key in ("sph_size", "num_dsd", "dsd_size"))
        if count > limits.MAX_DSDS:
            raise DorisError(f"NUM_DSD is {count:,}, over the limit of {limits.MAX_DSDS:,} DSDs")
        if count and dsd_size != DSD.size:
            raise DorisError(f"DSD_SIZE is {dsd_size:,}, but a DSD has {DSD.size} bytes")
        if not 0 <= count * DSD.size <= sph_size:
            raise DorisError(f"NUM_DSD {count:,} contradicts SPH_SIZE {sph_size:,}")
        end = MPH.size + sph_size
        if end > limits.MAX_HEADERS:
            raise DorisError(
                f"SPH_SIZE is {sph_size:,}, over the limit of {limits.MAX_HEADERS:,} bytes"
            )
    if len(data) < end:
        raise _cut(f"they have {end:,} bytes", data)
    first_dsd = end - count * DSD.size
    with _place("SPH"):
        sph = data[MPH.size : first_dsd]
        for name, layout in HEADERS.items():
            if name.endswith("_sph") and layout.size == len(sph):
                values.convert_fields(layout, sph, MPH.size)
        if sph and not sph.endswith(b"\n"):
            raise DorisError(
                f"no line ends where SPH_SIZE {sph_size:,} and NUM_DSD {count:,} end the SPH",
                offset=first_dsd - 1,
            )
    for number, start in enumerate(range(first_dsd, end, DSD.size), 1):
        dsd = data[start : start + DSD.size]
        with _place(f"DSD {number}"):
            if max(dsd) > ord(" ") or not dsd.startswith(b" "):
                _check_dsd(dsd, start)


def _check_dsd(dsd: bytes, start: int) -> None:
    converted = values.convert_fields(DSD, dsd, start)
    for name, value in converted.items():
        if isinstance(value, int) and abs(value) >= 10**18:
            field = DSD.fields[name]
            text = quoted(dsd[field.span].decode())
            raise DorisError(f"{text} is too large", field=name, offset=start + field.offset)


def _cut(need: str, data: bytes) -> DorisError:
    return DorisError(
        f"cut short in its headers: {need}, the file has {len(data):,}. Download it again."
    )


@contextmanager
def _place(name: str) -> Iterator[None]:
    try:
        yield
    except DorisError as error:
        error.dataset = name
        raise
