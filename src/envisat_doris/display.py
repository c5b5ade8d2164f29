"""Products and tables as text for people."""

from typing import TYPE_CHECKING

from .errors import counted, printable
from .framing import name_of
from .headers import Header, is_reference
from .layouts import MPH

if TYPE_CHECKING:
    from .product import Product


def describe_product(product: "Product") -> str:
    """What `info` prints."""
    sections = {
        "Main product header": _header_rows(product.mph),
        "Specific product header": _header_rows(product.sph),
        "Data sets": dataset_rows(product),
        "References": [[name, filename or ""] for name, filename in product.references.items()],
    }
    blocks = [f"{title}\n{aligned(rows)}" for title, rows in sections.items() if rows]
    return "\n\n".join([printable(product.name), *blocks])


def dataset_rows(product: "Product") -> list[list[str]]:
    rows = []
    for dsd in product.dsds:
        if not is_reference(dsd):
            name = name_of(product.headers, dsd)
            size = f"{dsd['dsr_size']:,} bytes" if dsd["dsr_size"] >= 0 else "varying size"
            records = (
                f"{counted(dsd['num_dsr'], 'record')} of {size}" if dsd["ds_size"] else "empty"
            )
            is_decoded = product.headers.layout_of(dsd) is not None
            rows.append([name, records, f"({dsd['ds_name']})" if is_decoded else "(not decoded)"])
    return rows


def _header_rows(header: Header) -> list[list[str]]:
    rows = []
    for key, value in header.items():
        text = "" if value is None else str(value)
        unit = header.units.get(key, "1")
        if value is not None and unit != "1":
            text += f" {'bytes' if unit == 'byte' else unit}"
        if key in MPH.fields and isinstance(value, str) and value in MPH.fields[key].codes:
            text += f" ({MPH.fields[key].codes[value]})"
        rows.append([key, text])
    return rows


def aligned(rows: list[list[str]], indent: str = "  ") -> str:
    """Columns of text, each as wide as its longest cell."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join((indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in cells)
