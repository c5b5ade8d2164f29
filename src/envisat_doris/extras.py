"""Says how to install a library that only some features need."""

from importlib.util import find_spec

from .errors import DorisError


class MissingExtraError(DorisError, ImportError):
    """A feature needs a library that is not installed."""


def require(feature: str, extra: str, *libraries: str) -> None:
    """Checks without importing. Each library has the same name in pip as in Python."""
    if missing := [library for library in libraries if find_spec(library) is None]:
        raise MissingExtraError(
            f"{feature} needs {' and '.join(missing)}. Run `pip install {' '.join(missing)}`, "
            f'or `pip install ".[{extra}]"` in a clone of envisat-doris.'
        )
