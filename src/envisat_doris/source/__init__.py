"""From paths, bytes, folders and archives to the bytes of a product, as its producer wrote them."""

from .content import Content, load
from .places import Input, Inputs, Source, as_sources
from .walk import Entry, walk

__all__ = ["Content", "Entry", "Input", "Inputs", "Source", "as_sources", "load", "walk"]
