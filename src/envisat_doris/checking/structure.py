"""Checks of a product's frame: its size, its DSDs, and the data sets that it should have."""

from collections.abc import Iterator

from .. import limits
from ..contents import expected_datasets, may_hold
from ..errors import counted, quoted
from ..framing import dsd_fault
from ..headers import has_data, is_reference
from ..layouts import PRODUCT_RECORDS
from ..product import Product
from .findings import ERROR, WARNING, Finding, finding


def check_structure(product: Product) -> Iterator[Finding]:
    attached = [dsd for dsd in product.dsds if not is_reference(dsd)]
    faults = [product._fault, *(dsd_fault(product._content, dsd) for dsd in attached)]
    yield from (finding(ERROR, fault) for fault in faults if fault)
    yield from _expected_datasets(product)

    filled = [dsd for dsd in attached if has_data(dsd)]
    # Producers differ in whether they count an empty data set.
    if (count := product.mph["num_data_sets"]) not in (len(attached), len(filled)):
        message = f"NUM_DATA_SETS {count} contradicts the DSDs, of which {len(filled)} have data"
        yield Finding(WARNING, message, product.source)
    unclaimed = product.headers.extent - product.headers.end - sum(d["ds_size"] for d in filled)
    if unclaimed > 0:
        message = f"no data set accounts for {counted(unclaimed, 'byte')}"
        yield Finding(WARNING, message, product.source)
    if product._content.size is None:
        yield from _unpack_through(product)


def _expected_datasets(product: Product) -> Iterator[Finding]:
    layouts = PRODUCT_RECORDS.get(product.type, [])
    present = ", ".join(map(quoted, product.datasets)) or "none"
    if layouts and product.datasets and not may_hold(product, layouts):
        message = f"has the id {product.type} but another layout, which is not decoded: {present}"
        yield Finding(WARNING, message, product.source)
        return
    for name in expected_datasets(product):
        count = product.datasets.count(name)
        if count != 1:
            message = f"{count} DSDs are for {quoted(name)}" if count else product._absence(name)
            yield Finding(ERROR, message, product.source)


def _unpack_through(product: Product) -> Iterator[Finding]:
    """Reading gave only the start of this large packed product."""
    size = product.headers.size
    if size >= limits.MAX_UNPACKED or product._content.source.is_only_start:
        yield Finding(WARNING, "too large to unpack: only its headers were checked", product.source)
    elif (found := len(product._content.read(0, size + 1))) != size:
        fault = "cut short" if found < size else "longer than it should be"
        yield Finding(ERROR, f"{fault}: the header gives {size:,} bytes", product.source)
