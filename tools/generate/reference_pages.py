"""Writes a reference page for each product from the layouts."""

from .grammars import Files, Spec

NOTICE = "<!-- Written from ksy/ by `make generate`. Change the grammar, not this page. -->"
KEY = (
    "Offsets and widths are in bytes. A value is what is written times the scale, in the unit "
    "given. The forms are explained in [Values](../values.md)."
)


def reference_pages(layouts: Spec) -> Files:
    """The pages of `docs/products/`, by file name."""
    headers = layouts["headers"]
    pages = {
        "README.md": _index(layouts["products"]),
        "headers.md": _page(
            "Headers of every product",
            "A product is an MPH, an SPH that ends in DSDs, and the data sets that those point to. "
            "Real files of every kind at hand have these headers.",
            KEY,
            _section("Main product header: `product.mph`", headers["mph"]),
            _section("Data set descriptor: `product.dsds`", headers["dsd"]),
        ),
    }
    for product_id, product in layouts["products"].items():
        # A second framing of one table has the same fields.
        tables: dict[str, Spec] = {}
        for kind in product["records"]:
            tables.setdefault(layouts["records"][kind]["table"], layouts["records"][kind])
        pages[f"{product_id}.md"] = _page(
            f"{product_id}: {product['title']}",
            f"Checked against: {_lower_first(product['checked'])}. "
            "The MPH and the DSDs are [those of every product](headers.md).",
            KEY,
            *(_section(f'Data set: `product["{name}"]`', one) for name, one in tables.items()),
            _section("Specific product header: `product.sph`", headers[f"{product['sph']}_sph"]),
        )
    return pages


def _index(products: Spec) -> str:
    rows = [[f"[{id_}]({id_}.md)", one["title"], one["checked"]] for id_, one in products.items()]
    return _page(
        "Products",
        _table(["Product", "What it is", "Checked against"], rows),
        "All share [the same MPH and DSDs](headers.md). Any other product in this framing gives "
        "its headers, and its data sets as bytes.",
    )


def _section(title: str, layout: Spec) -> str:
    fields = layout["fields"]
    rows = []
    if "rows" in layout:
        label = layout["rows"]
        names = ", ".join(f"`{name}`" for name in label["labels"])
        rows.append([f"`{label['name']}`", "", "", "text", "", "", f"{label['doc']} {names}."])
    for time in layout["times"]:
        sources = ", ".join(f"`{name}`" for name in time["from"])
        meaning = f"{time['doc']} From {sources}."
        rows.append([f"`{time['name']}`", "", "", time["form"], "", "", meaning])
    rows += [_field_row(field) for field in fields]
    parts = [
        f"## {title}",
        layout["doc"],
        f"Grammar: [`{layout['type']}.ksy`](../../ksy/{layout['type']}.ksy).",
        _table(["Name", "Offset", "Width", "Form", "Scale", "Unit", "Meaning"], rows),
    ]
    if any(field["name"] not in layout["columns"] for field in fields):
        parts.append("A name with a dot is a part of a time, and no column of its own.")
    for field in fields:
        if "codes" in field:
            codes = [[str(c["code"]), f"`{c['name']}`", c["doc"]] for c in field["codes"]]
            parts += [f"### Codes of `{field['name']}`", _table(["Code", "Name", "Meaning"], codes)]
    return "\n\n".join(parts)


def _field_row(field: Spec) -> list[str]:
    width = str(field["width"])
    if "bits" in field:
        width = f"{field['bits']} bit" + "s" * (field["bits"] > 1)
    elif "count" in field:
        width = f"{field['count']} x {field['width'] // field['count']}"
    scale, unit = str(field.get("scale", "")), field.get("unit", "")
    return [
        f"`{field['name']}`",
        str(field["offset"]),
        width,
        field["form"],
        scale,
        unit,
        field["doc"],
    ]


def _table(heads: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [heads, ["---"] * len(heads), *rows])


def _page(title: str, *parts: str) -> str:
    return "\n\n".join([NOTICE, f"# {title}", *parts]) + "\n"


def _lower_first(text: str) -> str:
    return text[0].lower() + text[1:]
