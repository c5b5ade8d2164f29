"""The generated layouts: where each field is, and what its text means."""

import json
import os
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import envisat_doris_parsers

BINARY_FORMS = ("signed", "unsigned", "bytes")


class Field:
    """One value of a header or a record. docs/layouts-json.md explains the attributes."""

    def __init__(self, described: Mapping[str, Any]) -> None:
        self.name: str = described["name"]
        self.path: str = described["path"]
        self.form: str = described["form"]
        self.doc: str = described["doc"]
        self.offset: int = described["offset"]
        self.width: int = described["width"]
        self.span = slice(self.offset, self.offset + self.width)
        self.unit: str | None = described.get("unit")
        self.decimals: int | None = described.get("decimals")
        self.bits: int | None = described.get("bits")
        self.shift: int = described.get("shift", 0)
        self.repeats: int = described.get("count", 1)
        # Dividing by 10**6 gives the nearest float; multiplying by 1e-6 does not.
        self.divisor: int | None = round(1 / described["scale"]) if "scale" in described else None
        self.codes: dict[Any, str] = {c["code"]: c["name"] for c in described.get("codes", [])}
        self.absent_text: str | None = described.get("absent", {}).get("text")
        self.absent_warning: str = described.get("absent", {}).get("warning", "")


class Literal(NamedTuple):
    """Bytes that are the same in every file."""

    offset: int
    text: bytes
    may_be_blank: bool


class Time(NamedTuple):
    """A time column that is put together from other fields."""

    name: str
    form: str
    sources: list[str]
    doc: str


class Layout:
    """A header or a record of fixed size."""

    def __init__(self, described: Mapping[str, Any]) -> None:
        self._described = described
        self.type_name: str = described["type"]
        self.arguments: list[Any] = described["arguments"]
        self.table: str = described.get("table", "")
        self.size: int = described["size"]
        self.columns: list[str] = described["columns"]
        self.fields = {one["name"]: Field(one) for one in described["fields"]}
        self.times = [Time(t["name"], t["form"], t["from"], t["doc"]) for t in described["times"]]
        self.literals = [
            Literal(one["offset"], one["text"].encode(), one.get("may_be_blank", False))
            for one in described["literals"]
        ]
        # A record may hold several rows of one shape. Offsets then count within a row.
        self.row_label: Mapping[str, Any] | None = described.get("rows")
        self.rows_per_record = len(self.row_label["labels"]) if self.row_label else 1
        self.row_size = self.size // self.rows_per_record

    def up_to(self, *names: str) -> "Layout":
        """The start of a header, as far as these fields reach, with no other field."""
        whole = self._described
        size = max(self.fields[name].span.stop for name in names)
        fields = [one for one in whole["fields"] if one["name"] in names]
        literals = [one for one in whole["literals"] if one["offset"] + len(one["text"]) <= size]
        return Layout(
            {**whole, "size": size, "columns": list(names), "fields": fields, "literals": literals}
        )

    @cached_property
    def is_text(self) -> bool:
        return all(field.form not in BINARY_FORMS for field in self.fields.values())

    @cached_property
    def newlines(self) -> list[int]:
        """Offsets of a row's newlines."""
        return [
            literal.offset + index
            for literal in self.literals
            for index, byte in enumerate(literal.text)
            if byte == ord("\n")
        ]


with open(os.path.join(envisat_doris_parsers.__path__[0], "layouts.json"), "rb") as _file:
    _described = json.load(_file)

UTC_PICTURE: str = _described["utc_picture"]
HEADERS = {name: Layout(one) for name, one in _described["headers"].items()}
RECORDS = {name: Layout(one) for name, one in _described["records"].items()}
MPH, DSD = HEADERS["mph"], HEADERS["dsd"]
PRODUCT_RECORDS = {
    product_id: [RECORDS[kind] for kind in product["records"]]
    for product_id, product in _described["products"].items()
}
