"""Turns the text of one field into its value, strictly."""

import datetime
import math
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from .errors import DorisError, quoted
from .layouts import BINARY_FORMS, UTC_PICTURE, Field, Layout

MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
# Where each letter of the picture stands: D day, M month, Y year, h, m, s, u microseconds.
UTC_PARTS = {run[1]: slice(*run.span()) for run in re.finditer(r"([A-Za-z])\1*", UTC_PICTURE)}

# int() and float() alone would also take "1_0", "nan" and the digits of other scripts.
_INTEGER = re.compile(r"[+-]?[0-9]+")
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.[0-9]*|\.[0-9]+)")
_FLOAT = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_UTC = re.compile(
    re.sub(
        r"([A-Za-z])\1*|\.",
        lambda run: (
            f"(?P<{run[1]}>{'[A-Za-z]' if run[1] == 'M' else '[ 0-9]'}{{{len(run[0])}}})(?<! )"
            if run[1]
            else r"\."
        ),
        UTC_PICTURE,
    )
)
_UNUSED_TIME = re.sub("[A-Za-z]", "0", UTC_PICTURE)
_UNIX_EPOCH = datetime.date(1970, 1, 1).toordinal()


def to_text(text: str) -> str | None:
    return text.rstrip(" \0").lstrip(" ") or None


def to_integer(text: str) -> int | None:
    if _INTEGER.fullmatch(text := text.strip(" ")):
        return int(text)
    if text:
        raise ValueError("is not a whole number" if _FLOAT.fullmatch(text) else "is not a number")
    return None


def to_decimal(text: str) -> float | None:
    """A point must be there and an exponent must not: either slip changes the size vastly."""
    if _DECIMAL.fullmatch(text := text.strip(" ")):
        return float(text)
    if text:
        kind = "fixed-point number" if _FLOAT.fullmatch(text) else "number"
        raise ValueError(f"is not a {kind}")
    return None


def to_float(text: str) -> float | None:
    if not (text := text.strip(" ")):
        return None
    if not _FLOAT.fullmatch(text):
        raise ValueError("is not a number")
    if math.isinf(value := float(text)):
        raise ValueError("is too large a number")
    return value


def to_utc(text: str) -> np.datetime64 | None:
    microseconds = to_microseconds(text)
    return None if microseconds is None else np.datetime64(microseconds, "us")


def to_microseconds(text: str) -> int | None:
    """Since 1970. Second 60 runs on into the next minute, as datetime64 has no leap seconds."""
    if not text.strip(" ") or text == _UNUSED_TIME:
        return None
    parts = _UTC.fullmatch(text)
    if parts is None:
        raise ValueError(f"is not a time of the form {UTC_PICTURE}")
    try:
        year, day, hour, minute, second, microsecond = map(int, parts.group(*"YDhmsu"))
        date = datetime.date(year, MONTHS.index(parts["M"].upper()) + 1, day)
    except ValueError:
        raise ValueError("is not a date in the calendar") from None
    if hour > 23 or minute > 59 or second > 60:
        raise ValueError("is not a time of day")
    seconds = (((date.toordinal() - _UNIX_EPOCH) * 24 + hour) * 60 + minute) * 60 + second
    return seconds * 1_000_000 + microsecond


_CONVERTERS: dict[str, Callable[[str], Any]] = {
    "text": to_text,
    "integer": to_integer,
    "decimal": to_decimal,
    "float": to_float,
    "utc": to_utc,
}


def convert(field: Field, text: str) -> Any:
    """The value of a text field, or None if it is blank. Raises ValueError."""
    if text == field.absent_text:
        return None
    value = _CONVERTERS[field.form](text)
    return value / field.divisor if field.divisor and value is not None else value


class Fault(NamedTuple):
    """What is wrong at one offset of a header or a row. A misplaced separator has no field."""

    offset: int
    cause: str
    field: str | None


def convert_fields(layout: Layout, data: bytes, start: int) -> dict[str, Any]:
    """The text fields of one header or row that stands at `start` in its file.

    Unlike the generated parser, this can say where a fault is: it raises for the first one.
    """
    values, faults = _read_fields(layout, data)
    if faults:
        offset, cause, name = faults[0]
        raise DorisError(cause, field=name, offset=start + offset)
    return values


def field_faults(layout: Layout, data: bytes) -> list[Fault]:
    return _read_fields(layout, data)[1]


def _read_fields(layout: Layout, data: bytes) -> tuple[dict[str, Any], list[Fault]]:
    text = data.decode("latin-1")
    values, faults = {}, []
    for offset, expected, may_be_blank in layout.literals:
        found = data[offset : offset + len(expected)]
        if found != expected and not (may_be_blank and not found.strip(b" ")):
            cause = f"expected {quoted(expected.decode())}, found {quoted(found.decode('latin-1'))}"
            faults.append(Fault(offset, cause, None))
    for field in layout.fields.values():
        if field.form not in BINARY_FORMS:
            try:
                values[field.name] = convert(field, text[field.span])
            except ValueError as error:
                faults.append(
                    Fault(field.offset, f"{quoted(text[field.span])} {error}", field.name)
                )
    return values, sorted(faults)
