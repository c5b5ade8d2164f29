"""A data set as named NumPy columns."""

from collections.abc import Iterator, KeysView, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .errors import NoSuchNameError
from .extras import require
from .times import Mask

if TYPE_CHECKING:
    import pandas
    import pyarrow
    import xarray

    from .headers import Headers


class Column(NamedTuple):
    """Values, and what is known about them.

    An integer written as text can be blank, so NumPy holds it as float64. `integer_type` then
    names the type that it takes in formats whose integers can be missing.
    """

    values: NDArray[Any]
    unit: str | None = None
    doc: str = ""
    codes: Mapping[int, str] = {}
    integer_type: str | None = None
    second_60: Mask | None = None

    def missing(self) -> Mask:
        """Where the file gives no value: NaN, NaT or empty text."""
        kind = self.values.dtype.kind
        if kind in "fM":
            return np.asarray(np.isnan(self.values))
        return np.asarray(self.values == "") if kind in "UO" else np.zeros(len(self.values), bool)


class Table:
    """Columns of equal length. `len` counts the rows; iterating gives the column names."""

    def __init__(
        self, name: str, columns: Mapping[str, Column], headers: "Headers | None" = None
    ) -> None:
        self.name = name
        self.headers = headers
        self._columns = dict(columns)

    @property
    def columns(self) -> list[str]:
        return list(self._columns)

    @property
    def units(self) -> dict[str, str | None]:
        """Each column's unit, spelt as CF does; None for times, texts and codes."""
        return {name: column.unit for name, column in self._columns.items()}

    @property
    def codes(self) -> dict[str, dict[int, str]]:
        """For each column of codes, the name of every known code."""
        return {name: dict(one.codes) for name, one in self._columns.items() if one.codes}

    def column(self, name: str) -> Column:
        """One column's values with their unit, description and codes."""
        if name not in self._columns:
            raise NoSuchNameError(
                f"no column {name!r}; there are {', '.join(self._columns)}", dataset=self.name
            )
        return self._columns[name]

    def to_pandas(self) -> "pandas.DataFrame":
        """A copy with nullable integers. `attrs` has the headers, units and codes."""
        require("to_pandas", "pandas", "pandas")
        from .export.pandas import to_pandas

        return to_pandas(self)

    def to_arrow(self) -> "pyarrow.Table":
        """With nulls. The schema's metadata has the headers; a field's, its unit and codes."""
        require("to_arrow", "arrow", "pyarrow")
        from .export.arrow import to_arrow

        return to_arrow(self)

    def to_xarray(self) -> "xarray.Dataset":
        """A copy with CF attributes, along `time` if there is such a column, else `record`."""
        require("to_xarray", "xarray", "xarray")
        from .export.xarray import to_xarray

        return to_xarray(self)

    def keys(self) -> KeysView[str]:
        return self._columns.keys()

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self.column(name).values

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(next(iter(self._columns.values())).values)

    def __repr__(self) -> str:
        from .display import table_text

        return table_text(self)

    def _repr_html_(self) -> str:
        from .display import table_html

        return table_html(self)
