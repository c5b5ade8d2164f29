"""Follows reference DSDs to the files that they name."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from .errors import DorisError, NoSuchNameError, collect_warnings, printable, quoted, warn
from .opening import read, read_entry
from .product import Product
from .source import Entry, Inputs, Source, as_sources, walk

PATH_VARIABLE = "ENVISAT_DORIS_PATH"
FOUND, NOT_USED, MISSING, NOT_FOUND = "found", "not used", "missing", "not found"


class UnresolvedReferenceError(DorisError):
    """A reference leads to no file. `status` is "not used", "missing" or "not found"."""

    status: str


class Resolution(NamedTuple):
    """Where one reference leads."""

    name: str
    filename: str | None
    status: str
    source: Source | None
    searched: list[str]

    def explanation(self) -> str:
        if self.status == NOT_USED:
            return f"reference {quoted(self.name)} is NOT USED: the product needed no such file"
        if self.status == MISSING:
            return f"reference {quoted(self.name)} is MISSING: the processor lacked the file"
        looked = ", ".join(map(printable, self.searched)) or "no place"
        return (
            f"reference {quoted(self.name)} not found: no file has the PRODUCT "
            f"{quoted(self.filename or '')}. Looked in {looked}. Add a folder with --search "
            f"(search=) or {PATH_VARIABLE}."
        )


class Finder:
    """Finds products by the name in their header. It looks through each place at most once."""

    def __init__(self, search: Inputs = ()) -> None:
        from_variable = os.environ.get(PATH_VARIABLE, "").split(os.pathsep)
        self._search = as_sources(search) + as_sources(filter(None, from_variable))
        self._indexes: dict[tuple[Source, bool], dict[str, list[Source]]] = {}
        self._found: dict[object, Source | None] = {}

    def resolve(self, product: Product, name: str) -> Product:
        wanted = name.strip().upper()
        references = [pair for pair in product.references.items() if pair[0].upper() == wanted]
        if not references:
            present = ", ".join(map(quoted, product.references)) or "none"
            raise NoSuchNameError(
                f"no reference {quoted(name)}; it has {present}", file=product.source
            )
        [resolution] = self.locate(product, references[:1])
        if resolution.source is None:
            error = UnresolvedReferenceError(resolution.explanation(), file=product.source)
            error.status = resolution.status
            raise error
        return read(resolution.source)

    def locate(
        self, product: Product, references: list[tuple[str, str | None]] | None = None
    ) -> list[Resolution]:
        """Where `references`, or all of the product's, lead."""
        places = [(place, False) for place in _beside(product._content.source)]
        places += [(place, True) for place in self._search]
        resolutions = []
        for name, filename in references or product.references.items():
            status = (filename or NOT_USED).lower()
            if status.startswith((NOT_USED, MISSING)):
                status = NOT_USED if status.startswith(NOT_USED) else MISSING
                resolutions.append(Resolution(name, filename, status, None, []))
                continue
            key = (name_key(filename), tuple(places))
            if key not in self._found:
                self._found[key] = _best(self._matches(name_key(filename), places))
            source = self._found[key]
            searched = [] if source else [_describe(*place) for place in places]
            status = FOUND if source else NOT_FOUND
            resolutions.append(Resolution(name, filename, status, source, searched))
        return resolutions

    def _matches(self, key: str, places: list[tuple[Source, bool]]) -> Iterator[Source]:
        for place in places:
            if place not in self._indexes:
                self._indexes[place] = _index(walk(place[0], recursive=place[1]))
            index = self._indexes[place]
            yield from index.get(key, [])
            for source in index.get(_UNREADABLE, []):
                if source.file_name.startswith(key):
                    warn("has the name sought, but is no readable product", file=source.label)


_UNREADABLE = "\0"


def _index(entries: Iterator[Entry]) -> dict[str, list[Source]]:
    index: dict[str, list[Source]] = {}
    for entry in entries:
        if not entry.is_stray:
            name = entry.product_name
            index.setdefault(name_key(name) if name else _UNREADABLE, []).append(entry.source)
    return index


def _best(matches: Iterator[Source]) -> Source | None:
    """The first copy that is whole; failing that the first, so that its fault gets told."""
    first = None
    for source in matches:
        first = first or source
        for entry in walk(source):
            try:
                with collect_warnings():
                    if read_entry(entry)._fault is None:
                        return source
            except DorisError:
                continue
    return first


def name_key(name: str | None) -> str:
    """CNES ends some names in a dot where ESA pads with a blank."""
    return (name or "").rstrip(". ")


def _beside(source: Source) -> list[Source]:
    """The archives around a product from the inside out, then the folder that holds them."""
    depths = reversed(range(len(source.members)))
    places = [source._replace(members=source.members[:depth]) for depth in depths]
    if source.data is None or os.path.isfile(source.origin):
        places.append(Source(os.path.dirname(source.origin) or os.curdir))
    return places


def _describe(place: Source, recursive: bool) -> str:
    if place.data is None and not os.path.exists(place.origin):
        return f"{place.label} (which does not exist)"
    is_folder = place.data is None and os.path.isdir(place.origin)
    return f"{place.label} (and below)" if recursive and is_folder else place.label
