"""What the two ways through a data set share: the bytes, the column types, and the errors."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import DorisError
from ..layouts import Field, Layout
from ..times import TIME_TYPE, Mask
from ..values import convert_fields

Arrays = dict[str, NDArray[Any]]


class Rows:
    """Whole records of one layout, and where they stand in their file."""

    def __init__(
        self, layout: Layout, data: bytes | memoryview, start: int = 0, file: str | None = None
    ) -> None:
        self.layout = layout
        self.data = data
        self.start = start
        self.file = file
        self.record_count = len(data) // layout.size
        self.matrix = np.frombuffer(data, np.uint8).reshape(-1, layout.row_size)

    def __len__(self) -> int:
        return len(self.matrix)

    def equal(self, offset: int, text: bytes) -> Mask:
        """Which rows have `text` at `offset`."""
        found: Mask = self.matrix[:, offset] == text[0]
        if found.any():
            for index, byte in enumerate(text[1:], offset + 1):
                found &= self.matrix[:, index] == byte
        return found

    def convert(self, row: int) -> dict[str, Any]:
        """The text fields of one row. Raises the error that names its first fault."""
        try:
            return convert_fields(self.layout, self.matrix[row].tobytes(), 0)
        except DorisError as error:
            raise self.error(error.cause, row, error.field, error.offset or 0) from None

    def error(self, cause: str, row: int, field: str | None, offset: int) -> DorisError:
        return DorisError(
            cause,
            file=self.file,
            dataset=self.layout.table,
            record=row // self.layout.rows_per_record + 1,
            field=field,
            offset=self.start + row * self.layout.row_size + offset,
        )


@cache
def array_type(field: Field) -> np.dtype[Any]:
    """The type follows from the layout alone, never from the data."""
    if field.form == "text":
        return np.dtype(f"U{field.width}")
    if field.form == "utc":
        return TIME_TYPE
    if field.form == "bytes":
        return np.dtype((np.uint8, (field.repeats, field.width // field.repeats)))
    if field.form in ("signed", "unsigned"):
        return np.dtype(f"{'i' if field.form == 'signed' else 'u'}{field.width}")
    return np.dtype(np.float64)


def empty_arrays(rows: Rows) -> Arrays:
    count, fields = len(rows), rows.layout.fields.items()
    return {name: np.empty(count, array_type(field)) for name, field in fields}


def store(array: NDArray[Any], row: int, value: Any) -> None:
    """NumPy itself turns None into NaN and NaT, but into the word "None" in text."""
    array[row] = "" if value is None and array.dtype.kind == "U" else value
