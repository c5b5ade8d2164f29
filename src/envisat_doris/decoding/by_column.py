"""The fast way through a data set: NumPy, on all records at once, driven by the layout.

A block of records is transposed, so that each character position is one contiguous row, and
every step is a vector operation. This covers the regular spellings. A record with any other, be
it a fault or only unusual, goes to the strict scalar conversion, which has the last word.
"""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..layouts import UTC_PICTURE, Field, Layout
from ..times import Mask
from ..values import MONTHS, UTC_PARTS
from .rows import Arrays, Rows, array_type, empty_arrays, store

Bytes = NDArray[np.uint8]

BLOCK_BYTES = 1 << 18  # A block and its temporaries stay in the level 2 cache.
MAX_EXACT_DIGITS = 15
BLANK, PLUS, MINUS, POINT, ZERO, NINE = b" +-.09"

_FIRST_YEAR, _YEARS = 1950, 200
_MONTH_STARTS = (
    (np.datetime64(f"{_FIRST_YEAR}-01") + np.arange(_YEARS * 12 + 1)).astype("M8[D]").view(np.int64)
)
_MONTH_KEYS = np.array([int.from_bytes(name.encode(), "big") for name in MONTHS], np.uint32)
# The keys leave distinct remainders by this number, which makes the remainder an index.
_MONTH_MODULUS = next(n for n in range(12, 999) if len(set(_MONTH_KEYS % n)) == 12)
_MONTH_BY_REMAINDER = np.zeros(_MONTH_MODULUS, np.intp)
_MONTH_BY_REMAINDER[_MONTH_KEYS % _MONTH_MODULUS] = range(12)


class _Batch(NamedTuple):
    """Numbers of about one width, read together."""

    names: list[str]
    positions: NDArray[np.intp]  # (digit, number); the block's last row is blank, as padding


class _Plan:
    """What to read and check at each position of a row, worked out once for a layout."""

    def __init__(self, layout: Layout) -> None:
        self.is_regular = True
        self.lowest = np.zeros(layout.row_size, np.uint8)
        self.highest = np.full(layout.row_size, 255, np.uint8)
        self._numbers: dict[str, list[int]] = {}
        for literal in layout.literals:
            for position, byte in enumerate(literal.text, literal.offset):
                self._allow(position, byte, byte)
        for field in layout.fields.values():
            self._add(field)
        by_slots: dict[int, list[str]] = {}
        for name, positions in self._numbers.items():
            slots = len(positions) if len(positions) <= 2 else -(-len(positions) // 4) * 4
            by_slots.setdefault(slots, []).append(name)
        self.batches = [
            _Batch(names, np.array([([-1] * slots + self._numbers[n])[-slots:] for n in names]).T)
            for slots, names in by_slots.items()
        ]
        self.checked = np.flatnonzero((self.lowest > 0) | (self.highest < 255))

    def _allow(self, positions: Any, lowest: int, highest: int) -> None:
        self.lowest[positions], self.highest[positions] = lowest, highest

    def _add(self, field: Field) -> None:
        positions = list(range(field.offset, field.offset + field.width))
        if field.form == "text":
            self._allow(positions, BLANK, 255)
        elif field.form == "utc":
            for position, symbol in zip(positions, UTC_PICTURE.encode(), strict=True):
                if not chr(symbol).isalpha():
                    self._allow(position, symbol, symbol)
            for letter, part in UTC_PARTS.items():
                if letter != "M":
                    self._allow(positions[part], ZERO, NINE)
                    self._numbers[f"{field.name} {letter}"] = positions[part]
        elif field.form in ("integer", "decimal", "float"):
            if field.decimals:
                point = positions.pop(-field.decimals - 1)
                self._allow(point, POINT, POINT)
                self._allow(point + 1, ZERO, NINE)
            elif field.form != "integer":
                self.is_regular = False
            self.is_regular &= len(positions) <= MAX_EXACT_DIGITS
            self._numbers[field.name] = positions


_plan = cache(_Plan)


def decode_by_column(rows: Rows) -> Arrays:
    layout, arrays = rows.layout, empty_arrays(rows)
    for name, field in layout.fields.items():
        if field.form == "bytes":
            arrays[name][...] = rows.matrix[:, field.span].reshape(arrays[name].shape)
        elif field.form in ("signed", "unsigned"):
            arrays[name][...] = _read_binary(rows.matrix[:, field.span], field)
    plan = _plan(layout)
    if not (plan.batches or len(plan.checked)):
        return arrays
    step = max(1, BLOCK_BYTES // layout.row_size)
    for first in range(0, len(rows), step):
        block = rows.matrix[first : first + step]
        regular = np.zeros(len(block), bool)
        if plan.is_regular:
            outputs = {name: array[first : first + step] for name, array in arrays.items()}
            regular = _read_block(block, layout, plan, outputs)
        for row in (first + np.flatnonzero(~regular)).tolist():
            for name, value in rows.convert(row).items():
                store(arrays[name], row, value)
    return arrays


def _read_binary(field_bytes: Bytes, field: Field) -> NDArray[Any]:
    numbers = field_bytes.view(array_type(field).newbyteorder(">"))[:, 0]
    return numbers if field.bits is None else (numbers >> field.shift) & ((1 << field.bits) - 1)


def _read_block(block: Bytes, layout: Layout, plan: _Plan, outputs: Arrays) -> Mask:
    """Fill `outputs`, and say for which rows that was right."""
    characters = np.empty((layout.row_size + 1, len(block)), np.uint8)
    characters[:-1] = block.T
    characters[-1] = BLANK
    for field in layout.fields.values():
        if field.absent_text:
            _blank_out(characters[field.span], field.absent_text.encode())

    checked = characters[plan.checked]
    checked -= plan.lowest[plan.checked, None]
    in_range = checked <= (plan.highest - plan.lowest)[plan.checked, None]
    regular: Mask = np.logical_and.reduce(in_range)

    numbers: dict[str, NDArray[Any]] = {}
    for batch in plan.batches:
        numbers.update(
            zip(batch.names, _read_numbers(characters[batch.positions], regular), strict=True)
        )
    for name, field in layout.fields.items():
        if field.form == "text":
            _read_text(characters[field.span], outputs[name])
        elif field.form == "utc":
            parts = {letter: numbers.get(f"{name} {letter}") for letter in UTC_PARTS}
            month_letters = characters[field.span][UTC_PARTS["M"]]
            _read_utc(parts, month_letters, outputs[name].view(np.int64), regular)
        elif name in numbers:
            # Both sides are exact, so the quotient is the float nearest to the decimal.
            divisor = 10 ** (field.decimals or 0) * (field.divisor or 1)
            if divisor == 1:
                outputs[name][...] = numbers[name]
            else:
                np.divide(numbers[name], divisor, out=outputs[name])
    return regular


def _blank_out(characters: Bytes, text: bytes) -> None:
    if (characters[0] == text[0]).any():
        found = (characters == np.frombuffer(text, np.uint8)[:, None]).all(axis=0)
        np.copyto(characters, BLANK, where=found)


def _read_numbers(characters: Bytes, regular: Mask) -> NDArray[Any]:
    """Integers of the shape blanks, sign, digits, from an array (digit, number, row).

    Clears `regular` for the rows with another shape.
    """
    is_blank = characters == BLANK
    is_minus = characters == MINUS
    allowed = characters == PLUS
    digits = np.subtract(characters, ZERO, out=characters)
    is_digit = digits < 10
    allowed |= is_minus
    allowed[-1] = False
    allowed |= is_blank
    # A blank or a sign may stand only after blanks.
    allowed[1:] &= is_blank[:-1]
    allowed |= is_digit
    if not allowed.all():
        regular &= allowed.all(axis=(0, 1))

    digits *= is_digit.view(np.uint8)
    numbers = _join_digits(digits)
    if is_minus.any():
        numbers = numbers.astype(np.float64, copy=False)
        numbers *= 1 - 2 * is_minus.any(axis=0).view(np.int8)
    if is_blank[-1].any():
        numbers = np.where(is_blank[-1], np.nan, numbers)
    return numbers


def _join_digits(digits: Bytes) -> NDArray[Any]:
    """Each step uses the narrowest type that holds its result, which is the fastest."""
    groups: NDArray[Any] = digits
    for base, wider in ((10, np.uint8), (100, np.uint16)):
        if len(groups) > 1:
            joined = np.multiply(groups[0::2], wider(base))
            joined += groups[1::2]
            groups = joined
    numbers: NDArray[Any] = groups[0]
    for index, group in enumerate(groups[1:]):
        numbers = np.multiply(numbers, 10_000, dtype=np.float64 if index else np.uint32)
        numbers += group
    return numbers


def _read_text(characters: Bytes, output: NDArray[np.str_]) -> None:
    is_blank = characters == BLANK
    used = np.flatnonzero(~is_blank.all(axis=1))
    # Latin-1 bytes are their own code points.
    code_points = output.view(np.uint32).reshape(len(output), -1)
    code_points[...] = 0
    if len(used):
        first, last = used[0], used[-1]
        code_points.T[: last + 1 - first] = characters[first : last + 1]
        if is_blank[first].any() or is_blank[last].any():
            output[...] = np.strings.strip(output, " ")


def _read_utc(
    parts: dict[str, Any], month_letters: Bytes, output: NDArray[np.int64], regular: Mask
) -> None:
    upper = (month_letters & 0xDF).astype(np.uint32)
    key = upper[0] << 16 | upper[1] << 8 | upper[2]
    month = _MONTH_BY_REMAINDER[key % _MONTH_MODULUS]
    regular &= _MONTH_KEYS[month] == key
    # NaN comes only from rows that are already irregular.
    with np.errstate(invalid="ignore"):
        year, day, hour, minute, second, microsecond = (parts[c].astype(np.int64) for c in "YDhmsu")
    year -= _FIRST_YEAR
    month += year * 12
    days = _MONTH_STARTS.take(month, mode="clip") + day
    regular &= (day > 0) & (days <= _MONTH_STARTS.take(month + 1, mode="clip"))
    regular &= (year >= 0) & (year < _YEARS) & (hour < 24) & (minute < 60) & (second <= 60)
    output[...] = ((((days - 1) * 24 + hour) * 60 + minute) * 60 + second) * 1_000_000 + microsecond
