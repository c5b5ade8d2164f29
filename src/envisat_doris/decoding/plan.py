"""What the column decoder reads and checks at each position of a row, worked out once a layout."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..layouts import UTC_PICTURE, Field, Layout
from ..values import UTC_PARTS

MAX_EXACT_DIGITS = 15
BLANK, PLUS, MINUS, POINT, ZERO, NINE = b" +-.09"
CLOCK_PARTS = "hmsu"
PADDING = -1  # The decoder keeps one spare position after the row's own.


class Batch(NamedTuple):
    """Numbers of about one width, which are read together."""

    names: list[str]
    tens: NDArray[np.intp]  # (pair of digits, number): the position of each pair's first digit
    ones: NDArray[np.intp]


class Plan:
    """The regular spelling: right-justified numbers, and each point where the grammar has it."""

    def __init__(self, layout: Layout) -> None:
        size = layout.row_size
        self.covers_layout = True
        self.lowest = np.zeros(size, np.uint8)
        self.highest = np.full(size, 255, np.uint8)
        # For each position in a number: its name, the position before it, and if it is the last.
        self.owner = [""] * size
        self.in_number = np.zeros(size, bool)
        self.previous = np.full(size, PADDING)
        self.is_last = np.zeros(size, bool)
        self._by_pairs: dict[int, dict[str, list[int]]] = {}
        for literal in layout.literals:
            for position, byte in enumerate(literal.text, literal.offset):
                self._allow(position, byte, byte)
        for field in layout.fields.values():
            self._add_field(field)
        self.placeholders = [
            (field, np.frombuffer(field.absent_text.encode(), np.uint8))
            for field in layout.fields.values()
            if field.absent_text
        ]
        self.batches = []
        for numbers in self._by_pairs.values():
            digits = np.array(list(numbers.values())).T
            self.batches.append(Batch(list(numbers), digits[0::2].copy(), digits[1::2].copy()))

    def _allow(self, positions: Any, lowest: int, highest: int) -> None:
        self.lowest[positions], self.highest[positions] = lowest, highest

    def _add_field(self, field: Field) -> None:
        positions = list(range(field.offset, field.offset + field.width))
        if field.form == "text":
            self._allow(positions, BLANK, 255)
        elif field.form == "utc":
            for position, symbol in zip(positions, UTC_PICTURE.encode(), strict=True):
                if not chr(symbol).isalpha():
                    self._allow(position, symbol, symbol)
            for part in CLOCK_PARTS:
                self._allow(positions[UTC_PARTS[part]], ZERO, NINE)
                self._add_number(f"{field.name} {part}", positions[UTC_PARTS[part]])
            for part in "ms":
                self._allow(positions[UTC_PARTS[part]][0], ZERO, ord("5"))
        elif field.form == "integer":
            self._add_number(field.name, positions)
        elif field.form == "decimal" and field.decimals:
            point = positions.pop(-field.decimals - 1)
            self._allow(point, POINT, POINT)
            self._allow(point + 1, ZERO, NINE)
            self._add_number(field.name, positions)
        elif field.form in ("decimal", "float"):
            self.covers_layout = False

    def _add_number(self, name: str, positions: list[int]) -> None:
        self.covers_layout &= len(positions) <= MAX_EXACT_DIGITS
        for position in positions:
            self.owner[position] = name
        self.in_number[positions] = True
        self.previous[positions[1:]] = positions[:-1]
        self.is_last[positions[-1]] = True
        pairs = 1 if len(positions) <= 2 else -(-len(positions) // 4) * 2
        padded = [PADDING] * (2 * pairs - len(positions)) + positions
        self._by_pairs.setdefault(pairs, {})[name] = padded
