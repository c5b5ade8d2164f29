"""Makes an output file appear whole or not at all, and never in place of an input."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from ..errors import DorisError
from ..source import walk


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[str]:
    """Yields a path to write to, which becomes `path` if the block ends well."""
    path = os.fspath(path)
    if os.path.isdir(path):
        raise DorisError("cannot be written: it is a folder", file=path)
    is_device = os.path.exists(path) and not os.path.isfile(path)
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".{os.urandom(6).hex()}.part")
    try:
        if is_device:
            yield path
            return
        open(draft, "xb").close()
        yield draft
        if os.path.exists(target):
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise DorisError(f"cannot be written: {error.strerror or error}", file=path) from error
    finally:
        with suppress(OSError):
            os.unlink(draft)


def refuse_to_overwrite_a_product(path: str | os.PathLike[str]) -> None:
    """An input can come through a folder, a reference or a pipe, so no product is replaced."""
    if os.path.isfile(path) and any(entry.error is None for entry in walk(path)):
        raise DorisError(
            "holds an ENVISAT product, and is not overwritten. Choose another output.",
            file=os.fspath(path),
        )
