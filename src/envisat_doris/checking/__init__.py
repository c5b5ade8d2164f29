"""Reads files through, and lists all that is wrong with them."""

from collections.abc import Iterator

from ..errors import DorisError, collect_warnings
from ..opening import read_entry
from ..product import Product
from ..references import MISSING, NOT_FOUND, Finder
from ..source import Entry, Inputs, as_sources, walk
from .findings import ERROR, WARNING, Finding, finding
from .meaning import check_header_codes, check_table
from .records import decode_leniently
from .structure import check_structure

__all__ = ["Finding", "check", "check_each"]

# One lost byte puts every later record out of step; nobody wants all of those listed.
MOST_PER_DATASET = 100


def check(source: Inputs, search: Inputs = ()) -> list[Finding]:
    """Every error and warning for the products in files, folders and archives.

    Referenced files are sought as `Product.resolve` does.
    """
    return [one for findings in check_each(source, search) for one in findings]


def check_each(inputs: Inputs, search: Inputs = ()) -> Iterator[list[Finding]]:
    """The findings file by file. Strays are passed over, unless they are all there is."""
    finder = Finder(search)
    for source in as_sources(inputs):
        nothing = DorisError("holds no ENVISAT product", file=source.label)
        is_empty = True
        for entry in walk(source):
            if not entry.is_stray:
                is_empty = False
                yield _check_entry(entry, finder)
            elif entry.error and entry.source.label == source.label:
                nothing = entry.error
        if is_empty:
            yield [finding(ERROR, nothing)]


def _check_entry(entry: Entry, finder: Finder) -> list[Finding]:
    errors: list[Finding] = []
    with collect_warnings() as notes:
        try:
            product = read_entry(entry, partial=True)
            # Reading only warns of a wrong size; here that is an error.
            if product._fault:
                notes.clear()
            for one in _check_product(product, finder):
                errors.append(one)
        except DorisError as error:
            errors.append(finding(ERROR, error))
    return list(dict.fromkeys([*errors, *(finding(WARNING, note) for note in notes)]))


def _check_product(product: Product, finder: Finder) -> Iterator[Finding]:
    yield from check_structure(product)
    yield from check_header_codes(product)
    for dsd in product.dsds:
        table, faults = decode_leniently(product, dsd)
        if table is not None:
            faulty = {fault.record for fault in faults}
            faults += [
                one
                for one in check_table(product, table, dsd)
                if one.record is None or one.record not in faulty
            ]
        yield from _capped(faults)
    for resolution in finder.locate(product):
        if resolution.status in (NOT_FOUND, MISSING):
            yield Finding(WARNING, resolution.explanation(), product.source)


def _capped(findings: list[Finding]) -> list[Finding]:
    findings = sorted(findings, key=lambda one: one.record or 0)
    listed, rest = findings[:MOST_PER_DATASET], findings[MOST_PER_DATASET:]
    if rest:
        severity = ERROR if any(one.severity == ERROR for one in rest) else WARNING
        message = f"{len(rest):,} more findings, from this record on"
        listed.append(Finding(severity, message, rest[0].file, rest[0].dataset, rest[0].record))
    return listed
