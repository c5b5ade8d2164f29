"""Finds the one product that an input holds, or says why there is not exactly one."""

import os

from .errors import DorisError, printable
from .product import Product
from .source import Content, Entry, Input, load, walk
from .source.places import MEMBER_SEPARATOR, as_source

_MEMBERS_LISTED = 10


def read(source: Input, *, partial: bool = False) -> Product:
    """Open one product from a path, bytes or a binary file, packed or not.

    `archive.zip::name` picks one member of an archive. With `partial`, the data sets of a cut
    file give their whole records instead of an error.
    """
    place = as_source(source)
    if place.data is None and os.path.isdir(place.origin):
        raise DorisError("is a folder; name one product in it", file=place.label)
    found: list[str] = []
    outcome: Content | DorisError | None = None
    stray: Entry | None = None
    depth = 0
    for entry in walk(place):
        if entry.is_stray:
            stray = entry
        elif entry.error and found and len(entry.source.members) < depth:
            raise entry.error  # The archive around the products is itself damaged.
        else:
            found.append(entry.source.label)
            depth = len(entry.source.members)
            try:
                outcome = outcome or load(entry, partial=partial)
            except DorisError as error:
                outcome = error
    if len(found) > 1:
        raise DorisError(_many_members(found, place.origin), file=place.label)
    if isinstance(outcome, Content):
        return Product(outcome, partial=partial)
    if outcome:
        raise outcome
    if stray and stray.error:
        if len(stray.source.members) > len(place.members):
            raise DorisError(f"the archive holds no product; {stray.error}", file=place.label)
        raise stray.error
    raise DorisError("the archive is empty", file=place.label)


def read_entry(entry: Entry, *, partial: bool = False) -> Product:
    """Open the file that a walk has just reached."""
    return Product(load(entry, partial=partial), partial=partial)


def _many_members(labels: list[str], origin: str) -> str:
    names = [printable(label.removeprefix(origin + MEMBER_SEPARATOR)) for label in labels]
    more = len(names) - _MEMBERS_LISTED
    listed = names[:_MEMBERS_LISTED] + [f"and {more:,} more"] * (more > 0)
    archive = "PATH_OF_THE_ARCHIVE" if origin.startswith("<") else printable(origin)
    return "\n  ".join([f"the archive holds {len(names):,} products:", *listed]) + (
        f"\nPick one like this: {archive}{MEMBER_SEPARATOR}{names[0]}"
    )
