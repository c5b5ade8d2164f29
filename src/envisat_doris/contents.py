"""Which data sets a product should hold, and which to take when the user names none."""

from collections.abc import Iterable

from .errors import DorisError
from .headers import Header
from .layouts import PRODUCT_RECORDS, Layout
from .product import Product


def expected_datasets(product: Product) -> list[str]:
    """The short names that the product's id promises; none for another instrument's."""
    return list(dict.fromkeys(layout.table for layout in PRODUCT_RECORDS.get(product.type, [])))


def may_hold(product: Product, layouts: Iterable[Layout]) -> bool:
    """Whether any DSD has the name or the record size of one of these layouts.

    CNES gave DOR_POR_AX to another layout too. Damage would not change both name and size.
    """
    return any(
        dsd["dsr_size"] == layout.size
        or product.headers.layout_of(Header(dsd, dsr_size=layout.size)) is layout
        for layout in layouts
        for dsd in product.dsds
    )


def offered_datasets(product: Product) -> list[str]:
    """A DORIS product must have the one data set that its id promises; others may have any."""
    expected = expected_datasets(product)
    names = expected if len(expected) == 1 else product.datasets
    if not names:
        raise DorisError("holds no data set", file=product.source)
    return names
