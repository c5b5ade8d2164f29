"""A product: its headers, its data sets and its references."""

from collections.abc import Iterator
from typing import NoReturn

import numpy as np

from . import framing
from .decoding import decode
from .decoding.rows import Rows
from .errors import DorisError, NoSuchNameError, collect_warnings, counted, quoted, warn
from .headers import Header, has_data, is_reference
from .layouts import PRODUCT_RECORDS
from .source import Content, Inputs
from .table import Column, Table


class Product:
    """What `read` gives. Headers are converted at once, and a data set when it is asked for."""

    def __init__(self, content: Content, *, partial: bool = False) -> None:
        self._content = content
        self._partial = partial
        self._tables: dict[int, Table] = {}
        self._fault = framing.size_fault(content)
        self.headers = headers = content.headers
        self.mph: Header = headers.mph
        self.sph: Header = headers.sph
        self.dsds: list[Header] = headers.dsds
        self.name: str = headers.mph["product"] or ""
        self.type: str = headers.type
        self.source: str = content.source.label
        self._named = [
            (framing.name_of(headers, dsd), dsd) for dsd in self.dsds if not is_reference(dsd)
        ]
        if self._fault:
            warn(self._fault.cause, file=self.source)
        elif content.undone:
            undone = ", ".join(content.undone)
            warn(f"undid {undone}; the sizes in the header now hold", file=self.source)

    @property
    def datasets(self) -> list[str]:
        """The data sets in this file: short names for those decoded, DS_NAME for the others."""
        return [name for name, _ in self._named]

    @property
    def references(self) -> dict[str, str | None]:
        """FILENAME by DS_NAME, for each DSD that refers to another file.

        A DS_NAME that comes again gets a number: `NAME (2)`.
        """
        references: dict[str, str | None] = {}
        for dsd in filter(is_reference, self.dsds):
            name, number = dsd["ds_name"] or "", 1
            while name in references:
                number += 1
                name = f"{dsd['ds_name'] or ''} ({number})"
            references[name] = dsd["filename"]
        return references

    def resolve(self, name: str, search: Inputs = ()) -> "Product":
        """The product that the reference `name` points to.

        It is sought beside this file, then in `search`, then in ENVISAT_DORIS_PATH. Raises
        `UnresolvedReferenceError`, whose `status` is "not used", "missing" or "not found".
        """
        from .references import Finder

        return Finder(search).resolve(self, name)

    def __getitem__(self, name: str) -> Table:
        """A data set, by short name or DS_NAME. One of unknown layout has one column, `data`."""
        dsd = self._find(name)
        position = next(index for index, one in enumerate(self.dsds) if one is dsd)
        if position not in self._tables:
            self._tables[position] = self._table(dsd)
        return self._tables[position]

    def raw(self, name: str) -> bytes:
        """The bytes of a data set, undecoded."""
        return bytes(self._bytes_of(self._find(name)))

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and bool(self._matches(name))

    def __iter__(self) -> Iterator[str]:
        return iter(self.datasets)

    def __repr__(self) -> str:
        from .display import product_text

        return product_text(self)

    def _repr_html_(self) -> str:
        from .display import product_html

        return product_html(self)

    def _matches(self, name: str) -> list[Header]:
        wanted = name.strip().upper()
        return [
            dsd
            for short, dsd in self._named
            if wanted in (short.upper(), (dsd["ds_name"] or "").upper())
        ]

    def _find(self, name: str) -> Header:
        matches = self._matches(name)
        if len(matches) > 1:
            raise DorisError(f"{len(matches)} DSDs are named {quoted(name)}", file=self.source)
        if not matches:
            raise NoSuchNameError(self._absence(name), file=self.source)
        return matches[0]

    def _absence(self, name: str) -> str:
        present = ", ".join(self._describe(short, dsd) for short, dsd in self._named)
        return f"no data set {quoted(name)}; it has {present or 'none'}"

    def _describe(self, name: str, dsd: Header) -> str:
        if self.headers.layout_of(dsd) or self.type not in PRODUCT_RECORDS:
            return quoted(name)
        return f"{quoted(name)} (unknown records of {dsd['dsr_size']:,} bytes)"

    def _table(self, dsd: Header) -> Table:
        headers = self.headers
        data = self._bytes_of(dsd)
        if layout := headers.layout_of(dsd):
            rows = Rows(layout, data, dsd["ds_offset"], self.source)
            return Table(layout.table, decode(rows), headers)
        width = dsd["dsr_size"] if dsd["dsr_size"] > 0 else len(data)
        records = np.frombuffer(data, np.uint8).reshape(len(data) // max(width, 1), width)
        column = Column(records, doc="The bytes of a record whose layout is not known.")
        return Table(dsd["ds_name"] or "", {"data": column}, headers)

    def _bytes_of(self, dsd: Header) -> bytes | memoryview:
        content, offset, size = self._content, dsd["ds_offset"], dsd["ds_size"]
        if self._fault and content.is_ruined:
            raise self._fault
        if fault := framing.dsd_fault(content, dsd):
            raise fault
        data = content.read(offset, size) if has_data(dsd) else b""
        is_whole = len(data) == size
        # Scenes are often cut on purpose, after the annotations that someone needs.
        is_spared = is_whole and self.type not in PRODUCT_RECORDS and not content.undone
        if (is_whole and not self._fault) or (is_spared and offset + size <= content.headers.size):
            return data
        stride = dsd["dsr_size"] if dsd["dsr_size"] > 0 else size or 1
        whole_records = data[: len(data) - len(data) % stride]
        if not self._partial:
            self._refuse(dsd, whole_records)
        if not is_whole:
            count = len(whole_records) // stride
            warn(
                f"rescued {counted(count, 'whole record')} of {dsd['num_dsr']:,}; "
                f"{dsd['num_dsr'] - count:,} lost",
                file=self.source,
                dataset=framing.name_of(content.headers, dsd),
            )
        return whole_records

    def _refuse(self, dsd: Header, whole_records: bytes | memoryview) -> NoReturn:
        """A wrong size may come from a fault in the middle, which is then the better news."""
        cause = self._fault.cause if self._fault else "cut short. Download it again."
        if layout := self.headers.layout_of(dsd):
            try:
                with collect_warnings():
                    decode(Rows(layout, whole_records, dsd["ds_offset"], self.source))
            except DorisError as error:
                error.cause += f". The file is also the wrong size ({cause.rstrip('.')})."
                raise
        if whole_records:
            cause = f"{cause.rstrip('.')}. --partial (partial=True) rescues its whole records."
        raise DorisError(cause, file=self.source)
