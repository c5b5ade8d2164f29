"""Decodes the small data sets of many products in one pass, which spares NumPy's fixed costs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import accumulate

from ..decoding import decode
from ..decoding.by_column import BLOCK_BYTES
from ..decoding.rows import Rows
from ..errors import DorisError, collect_warnings
from ..layouts import Layout
from ..product import Product
from ..table import Column, Table

Tables = dict[tuple[Product, str], Table]

_SMALL = BLOCK_BYTES // 4


def decode_together(products: Iterable[Product]) -> Tables:
    """By product and short name. What is left out must be read alone, and then names its fault."""
    groups: dict[Layout, dict[Product, bytes]] = defaultdict(dict)
    for product in products:
        for dsd in product.dsds:
            if dsd["ds_size"] < _SMALL and (layout := product.headers.layout_of(dsd)):
                with suppress(DorisError):
                    if data := product.raw(layout.table):
                        groups[layout][product] = data
    return {
        (product, layout.table): table
        for layout, group in groups.items()
        for product, table in _decode_group(layout, group)
    }


def _decode_group(layout: Layout, group: dict[Product, bytes]) -> Iterator[tuple[Product, Table]]:
    try:
        with collect_warnings() as notes:
            columns = decode(Rows(layout, b"".join(group.values())))
    except DorisError:
        return
    if notes:
        return
    counts = [len(data) // layout.row_size for data in group.values()]
    for product, count, end in zip(group, counts, accumulate(counts), strict=True):
        own = {name: _part(column, slice(end - count, end)) for name, column in columns.items()}
        yield product, Table(layout.table, own, product.headers)


def _part(column: Column, rows: slice) -> Column:
    second_60 = None if column.second_60 is None else column.second_60[rows]
    return column._replace(values=column.values[rows], second_60=second_60)
