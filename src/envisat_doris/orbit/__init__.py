"""The satellite's state at any time, from any set of orbit files."""

from .interface import Orbit
from .refusals import NoOrbitError

__all__ = ["NoOrbitError", "Orbit"]
