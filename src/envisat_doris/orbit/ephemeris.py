"""What the SP3 and OEM writers share."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..export.text import ROWS_AT_A_TIME, plain_values
from ..table import Table
from .records import POSITION, VELOCITY, ticks_of

FRAME_NOTE = "Earth-fixed. The source products do not say which ITRF realisation."


class Row(NamedTuple):
    tick: int
    time: str  # ISO 8601, UTC
    state: list[float]
    quality: str  # the code's name
    product: str  # empty where the state is missing


def rows_of(tables: Iterable[Table]) -> Iterator[Row]:
    for table in tables:
        time, names = table.column("time"), table.codes["quality"]
        ticks = ticks_of(time)
        for first in range(0, len(table), ROWS_AT_A_TIME):
            rows = slice(first, first + ROWS_AT_A_TIME)
            yield from map(
                Row,
                ticks[rows].tolist(),
                plain_values(time, rows),
                np.column_stack([table[name][rows] for name in POSITION + VELOCITY]).tolist(),
                [names.get(code, "") for code in table["quality"][rows].tolist()],
                table["product"][rows].tolist(),
            )


def product_lines(products: Iterable[str]) -> Iterator[str]:
    """Both formats are ASCII, and a name from a file must not begin a line of its own."""
    for name in filter(None, products):
        yield "".join(one if one.isascii() and one.isprintable() else "?" for one in name)
