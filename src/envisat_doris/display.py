"""Products and tables for people: as text in a terminal, and as HTML in a notebook."""

import shutil
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .errors import counted, printable
from .export.text import plain_values
from .framing import name_of
from .headers import Header, is_reference
from .layouts import MPH

if TYPE_CHECKING:
    from .product import Product
    from .table import Column, Table

_ROWS_AT_EACH_END = 5
_BYTES_SHOWN = 4
_GAP = "..."


def describe_product(product: "Product") -> str:
    """What `info` prints."""
    headers = _header_sections(product)
    return _sections_text(product, headers | _content_sections(product))


def product_text(product: "Product") -> str:
    """A summary, which decodes no data set."""
    return _sections_text(product, _summary_sections(product))


def product_html(product: "Product") -> str:
    """The summary, with the whole headers folded below it."""
    parts = [_tag("strong", product.name)]
    for sections, state in (
        (_summary_sections(product), ' open=""'),
        (_header_sections(product), ""),
    ):
        parts += [
            f"<details{state}>{_tag('summary', title)}{_html_table([], rows)}</details>"
            for title, rows in sections.items()
            if rows
        ]
    return _html_block(parts)


def table_text(table: "Table") -> str:
    """The first and last rows. Columns that do not fit the terminal are named below them."""
    import textwrap

    width = room = shutil.get_terminal_size().columns
    shown: list[list[str]] = []
    for cells in _preview(table):
        size = max(map(len, cells))
        if shown and size > room:
            break
        shown.append([cell.rjust(size) for cell in cells])
        room -= size + 2
    lines = [_table_title(table), *("  ".join(row).rstrip() for row in zip(*shown, strict=True))]
    if hidden := table.columns[len(shown) :]:
        lines += textwrap.wrap(f"and {', '.join(hidden)}", width, subsequent_indent="    ")
    return "\n".join(line for line in lines if line)


def table_html(table: "Table") -> str:
    """The first and last rows, with what each column means folded below them."""
    names, units, *rows = zip(*_preview(table), strict=True)
    meanings = [[name, _meaning(table.column(name))] for name in table]
    return _html_block(
        [
            _tag("strong", _table_title(table)),
            _html_table([names, units], rows),
            f"<details>{_tag('summary', 'Columns')}{_html_table([], meanings)}</details>",
        ]
    )


def _header_sections(product: "Product") -> dict[str, list[list[str]]]:
    return {
        "Main product header": _header_rows(product.mph),
        "Specific product header": _header_rows(product.sph),
    }


def _content_sections(product: "Product") -> dict[str, list[list[str]]]:
    return {
        "Data sets": _dataset_rows(product),
        "References": [[name, filename or ""] for name, filename in product.references.items()],
    }


def _summary_sections(product: "Product") -> dict[str, list[list[str]]]:
    times = {end: product.mph[f"sensing_{end}"] for end in ("start", "stop")}
    sensing = [[end, str(time)] for end, time in times.items() if time is not None]
    return {"Sensing (UTC)": sensing} | _content_sections(product)


def _sections_text(product: "Product", sections: dict[str, list[list[str]]]) -> str:
    blocks = [f"{title}\n{_aligned(rows)}" for title, rows in sections.items() if rows]
    return "\n\n".join([printable(product.name), *blocks])


def _dataset_rows(product: "Product") -> list[list[str]]:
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


def _aligned(rows: list[list[str]]) -> str:
    """Columns of text, each as wide as its longest cell."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join(("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in cells)


def _table_title(table: "Table") -> str:
    product = table.headers and table.headers.mph["product"]
    origin = f" of {product}" if product else ""
    return printable(f"{table.name}: {counted(len(table), 'row')}{origin}")


def _preview(table: "Table") -> list[list[str]]:
    """For each column its name, its unit and its cells."""
    columns = []
    for name in table:
        column = table.column(name)
        if len(table) > 2 * _ROWS_AT_EACH_END:
            first, last = slice(_ROWS_AT_EACH_END), slice(-_ROWS_AT_EACH_END, None)
            cells = [*_cells(column, first), _GAP, *_cells(column, last)]
        else:
            cells = _cells(column, slice(None))
        columns.append([name, "" if column.unit in (None, "1") else f"[{column.unit}]", *cells])
    return columns


def _cells(column: "Column", rows: slice) -> list[str]:
    if column.values.ndim > 1:
        return [record.flat[:_BYTES_SHOWN].tobytes().hex() + _GAP for record in column.values[rows]]
    return ["--" if one is None else printable(str(one)) for one in plain_values(column, rows)]


def _meaning(column: "Column") -> str:
    codes = ", ".join(f"{code} {name}" for code, name in column.codes.items())
    return f"{column.doc} Codes: {codes}." if codes else column.doc


def _tag(name: str, text: str) -> str:
    import html

    return f"<{name}>{html.escape(printable(text))}</{name}>"


def _html_table(head: Sequence[Sequence[str]], body: Sequence[Sequence[str]]) -> str:
    def rows(cell_tag: str, cells: Sequence[Sequence[str]]) -> str:
        return "".join(f"<tr>{''.join(_tag(cell_tag, one) for one in row)}</tr>" for row in cells)

    return f"<table><thead>{rows('th', head)}</thead><tbody>{rows('td', body)}</tbody></table>"


def _html_block(parts: list[str]) -> str:
    # The classes keep a notebook from typesetting what stands between two dollar signs.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'
