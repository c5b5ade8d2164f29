"""Reads ENVISAT DORIS products: orbits, Doppler, configuration and Level 0."""

import importlib
from typing import TYPE_CHECKING, Any

from .errors import DorisError, DorisWarning

if TYPE_CHECKING:
    from .checking import Finding, check
    from .ingestion import ingest
    from .opening import read
    from .orbit import NoOrbitError, Orbit
    from .product import Product
    from .references import UnresolvedReferenceError
    from .stations import with_stations
    from .table import Table

__all__ = [
    "DorisError",
    "DorisWarning",
    "Finding",
    "NoOrbitError",
    "Orbit",
    "Product",
    "Table",
    "UnresolvedReferenceError",
    "check",
    "ingest",
    "read",
    "with_stations",
]

# Each is imported on first use, so that a command pays only for what it needs.
_MODULES = {
    "Finding": "checking",
    "NoOrbitError": "orbit",
    "Orbit": "orbit",
    "check": "checking",
    "ingest": "ingestion",
    "Product": "product",
    "Table": "table",
    "UnresolvedReferenceError": "references",
    "read": "opening",
    "with_stations": "stations",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return __all__
