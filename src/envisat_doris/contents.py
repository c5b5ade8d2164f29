"""Which data sets to take from a product when the user names none."""

from .errors import DorisError
from .layouts import PRODUCT_RECORDS
from .product import Product


def expected_datasets(product: Product) -> list[str]:
    """The short names that the product's id promises; none for another instrument's."""
    return list(dict.fromkeys(layout.table for layout in PRODUCT_RECORDS.get(product.type, [])))


def offered_datasets(product: Product) -> list[str]:
    """A DORIS product must have the one data set that its id promises; others may have any."""
    expected = expected_datasets(product)
    names = expected if len(expected) == 1 else product.datasets
    if not names:
        raise DorisError("holds no data set", file=product.source)
    return names
