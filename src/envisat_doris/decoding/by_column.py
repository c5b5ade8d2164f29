"""The fast way through a data set: NumPy, on all records at once, driven by the layout.

A block of records is transposed, so that each character position is one contiguous row, and
every step is a vector operation. This covers the regular spellings. A record with any other, be
it a fault or only unusual, goes to the strict scalar conversion, which has the last word.
"""

from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..heap import keep_freed_memory
from ..layouts import BINARY_FORMS, UTC_PICTURE, Field, Layout
from ..times import Mask
from ..values import UTC_PARTS, to_microseconds
from .plan import BLANK, CLOCK_PARTS, MINUS, NINE, PADDING, PLUS, ZERO, Batch, Plan
from .rows import Arrays, Rows, array_type, empty_arrays, store

Bytes = NDArray[np.uint8]

BLOCK_BYTES = 1 << 20  # Large enough to spread NumPy's fixed costs, small enough to stay cached.
STRIP_BYTES = 28_000  # What is being transposed stays in the level 1 cache.
_DATE = slice(UTC_PARTS["h"].start)
_MIDNIGHT = "".join("0" if c.isalpha() else c for c in UTC_PICTURE[_DATE.stop :])

keep_freed_memory(4 * BLOCK_BYTES)

_plan = cache(Plan)


def decode_by_column(rows: Rows) -> Arrays:
    layout, arrays = rows.layout, empty_arrays(rows)
    for name, field in layout.fields.items():
        if field.form == "bytes":
            arrays[name][...] = rows.matrix[:, field.span].reshape(arrays[name].shape)
        elif field.form in ("signed", "unsigned"):
            arrays[name][...] = _read_binary(rows.matrix[:, field.span], field)
    plan = _plan(layout)
    if not (layout.literals or any(f.form not in BINARY_FORMS for f in layout.fields.values())):
        return arrays
    step = max(1, BLOCK_BYTES // layout.row_size)
    for first in range(0, len(rows), step):
        block = rows.matrix[first : first + step]
        irregular: Any = range(len(block))
        if plan.covers_layout:
            outputs = {name: array[first : first + step] for name, array in arrays.items()}
            irregular = _Block(block, layout, plan).read_into(outputs)
        for row in irregular:
            for name, value in rows.convert(first + row).items():
                store(arrays[name], first + row, value)
    return arrays


def _read_binary(field_bytes: Bytes, field: Field) -> NDArray[Any]:
    numbers = field_bytes.view(array_type(field).newbyteorder(">"))[:, 0]
    return numbers if field.bits is None else (numbers >> field.shift) & ((1 << field.bits) - 1)


class _Block:
    """Some thousand rows, held as `characters[position, row]`."""

    def __init__(self, block: Bytes, layout: Layout, plan: Plan) -> None:
        self.layout, self.plan = layout, plan
        self.irregular: set[int] = set()
        self.negative: dict[str, Mask] = {}
        self.blank: dict[str, Mask] = {}
        self.characters = np.empty((layout.row_size + 1, len(block)), np.uint8)
        own = self.characters[:PADDING]
        strip = max(1, STRIP_BYTES // layout.row_size)
        for first in range(0, len(block), strip):
            own[:, first : first + strip] = block[first : first + strip].T
        # The extremes of each position settle most questions without a look at single rows.
        self.lowest, self.highest = own.min(axis=1), own.max(axis=1)

    def read_into(self, outputs: Arrays) -> list[int]:
        """Fill `outputs`, and list the rows for which that is not to be trusted."""
        fields = self.layout.fields
        self._blank_out_placeholders()
        self._check_ranges()
        self._reduce_numbers_to_digits()
        numbers: Arrays = {}
        for batch in self.plan.batches:
            numbers.update(zip(batch.names, self._join_digits(batch), strict=True))
        for name, field in fields.items():
            if field.form == "text":
                self._read_text(field, outputs[name])
            elif field.form == "utc":
                clock = [numbers[f"{name} {part}"] for part in CLOCK_PARTS]
                self._read_utc(field, clock, outputs[name].view(np.int64))
            elif name in numbers:
                self._finish_number(field, numbers[name], outputs[name])
        return sorted(self.irregular)

    def _distrust(self, rows: Mask) -> None:
        self.irregular.update(np.flatnonzero(rows).tolist())

    def _blank_out_placeholders(self) -> None:
        for field, text in self.plan.placeholders:
            if self.lowest[field.offset] <= text[0] <= self.highest[field.offset]:
                characters = self.characters[field.span]
                found = (characters == text[:, None]).all(axis=0)
                np.copyto(characters, BLANK, where=found)

    def _check_ranges(self) -> None:
        lowest, highest = self.plan.lowest, self.plan.highest
        for position in ((self.lowest < lowest) | (self.highest > highest)).nonzero()[0]:
            characters = self.characters[position]
            self._distrust((characters < lowest[position]) | (characters > highest[position]))

    def _reduce_numbers_to_digits(self) -> None:
        """Check the shape "blanks, sign, digits", note signs and blanks, and make them zeros."""
        plan = self.plan
        mixed = (plan.in_number & ((self.lowest < ZERO) | (self.highest > NINE))).nonzero()[0]
        self.characters[PADDING] = BLANK
        characters = self.characters[mixed]
        is_blank, is_minus = characters == BLANK, characters == MINUS
        allowed = characters == PLUS
        allowed |= is_minus
        is_last = plan.is_last[mixed]
        allowed[is_last] = False
        allowed |= is_blank
        allowed &= self.characters[plan.previous[mixed]] == BLANK
        allowed |= characters - ZERO < 10
        if not allowed.all():
            self._distrust(~allowed.all(axis=0))

        for index in is_minus.any(axis=1).nonzero()[0].tolist():
            name, signs = plan.owner[mixed[index]], is_minus[index]
            self.negative[name] = self.negative[name] | signs if name in self.negative else signs
        for index in is_last.nonzero()[0].tolist():
            self.blank[plan.owner[mixed[index]]] = is_blank[index]
        # Blanks and signs all sort before the digits.
        self.characters[PADDING] = ZERO
        self.characters[mixed] = np.maximum(characters, self.characters[PADDING], out=characters)

    def _join_digits(self, batch: Batch) -> NDArray[Any]:
        """Each step uses the narrowest type that holds its result, which is the fastest."""
        pairs = self.characters[batch.tens]
        pairs *= 10
        pairs += self.characters[batch.ones]
        pairs -= 11 * ZERO % 256  # Bytes wrap, so both character offsets can come off at the end.
        numbers: NDArray[Any] = pairs[0]
        if len(pairs) > 1:
            fours = pairs[0::2].astype(np.uint16)
            fours *= 100
            fours += pairs[1::2]
            numbers = fours[0]
            for index, four in enumerate(fours[1:]):
                numbers = numbers.astype(np.float64 if index else np.int32, copy=False)
                numbers *= 10_000
                numbers += four
        return numbers

    def _finish_number(self, field: Field, digits: NDArray[Any], output: NDArray[Any]) -> None:
        output[...] = digits
        # Both sides are exact, so the quotient is the float nearest to the decimal.
        if (divisor := 10 ** (field.decimals or 0) * (field.divisor or 1)) != 1:
            output /= divisor
        if field.name in self.negative:
            np.negative(output, out=output, where=self.negative[field.name])
        if field.name in self.blank:
            output[self.blank[field.name]] = np.nan

    def _read_text(self, field: Field, output: NDArray[np.str_]) -> None:
        # Latin-1 bytes are their own code points.
        code_points = output.view(np.uint32).reshape(len(output), -1)
        code_points[...] = 0
        used = field.offset + (self.highest[field.span] > BLANK).nonzero()[0]
        if len(used):
            first, last = used[0], used[-1]
            code_points.T[: last + 1 - first] = self.characters[first : last + 1]
            if min(self.lowest[first], self.lowest[last]) <= BLANK:
                output[...] = np.strings.strip(output, " ")

    def _read_utc(self, field: Field, clock: list[NDArray[Any]], output: NDArray[Any]) -> None:
        hour, minute, second, microsecond = clock
        if hour.max() > 23:
            self._distrust(hour > 23)
        seconds = hour.astype(np.int32)
        for part in (minute, second):
            seconds *= 60
            seconds += part
        np.multiply(seconds, 1_000_000, out=output, dtype=np.int64)
        output += microsecond
        # Dates come in long runs, so the scalar conversion can do each run's.
        dates = self.characters[field.span][_DATE]
        is_edge = np.ones(len(output) + 1, bool)
        np.any(dates[:, 1:] != dates[:, :-1], axis=0, out=is_edge[1:-1])
        edges = is_edge.nonzero()[0]
        texts = dates.T[edges[:-1]].view(f"V{len(dates)}").ravel().tolist()
        midnights, lengths = list(map(_midnight, texts)), edges[1:] - edges[:-1]
        output += np.array([midnight or 0 for midnight in midnights]).repeat(lengths)
        if None in midnights:
            self._distrust(np.array([midnight is None for midnight in midnights]).repeat(lengths))


@lru_cache(4096)  # about the days of the mission
def _midnight(date: bytes) -> int | None:
    try:
        return to_microseconds(date.decode("latin-1") + _MIDNIGHT)
    except ValueError:
        return None
