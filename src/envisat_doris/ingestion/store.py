"""A data set's folder: its lock, its version, and how drafts become part of it.

Workers write only drafts. Renaming a batch's folder to `ready` commits it; its files are then
moved into place, by this run or, after a kill, by the next.
"""

import json
import os
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from ..errors import DorisError, printable
from ..layouts import RECORDS
from .format import FORMAT, MARKER, PRODUCTS, VERSION, WORK_FOLDER, Part, paths_of_parts
from .index import Index
from .jobs import Draft

_OWN_NAMES = {MARKER, WORK_FOLDER, PRODUCTS, *(layout.table for layout in RECORDS.values())}
_PUT_THERE_BY_THE_SYSTEM = {"lost+found", ".DS_Store"}


@contextmanager
def open_store(folder: str) -> Iterator["Store"]:
    """The data set in `folder`, made if need be, and locked for the block."""
    try:
        _refuse_unless_ours(folder)
        work = os.path.join(folder, WORK_FOLDER)
        os.makedirs(work, exist_ok=True)
        with _locked(folder), closing(Index(os.path.join(work, "index.sqlite"))) as index:
            store = Store(folder, index)
            try:
                store.prepare()
                yield store
                index.commit()
            finally:
                store.tidy()
    except (OSError, sqlite3.Error) as error:
        reason = getattr(error, "strerror", None) or error
        raise DorisError(
            f"cannot be written: {reason}. What is stored is sound, and the next run goes on "
            "from there.",
            file=folder,
        ) from error


class Store:
    def __init__(self, folder: str, index: Index) -> None:
        self.folder = folder
        self.index = index
        self._real = os.path.realpath(folder)
        self._drafts = os.path.join(self._real, WORK_FOLDER, "drafts")
        self._ready = os.path.join(self._real, WORK_FOLDER, "ready")

    def prepare(self) -> None:
        shutil.rmtree(self._drafts, ignore_errors=True)
        os.makedirs(self._drafts, exist_ok=True)
        if not os.path.exists(os.path.join(self._real, MARKER)):
            self._write_marker()
        self._move_ready_parts()
        self._bring_index_up_to_date()

    def tidy(self) -> None:
        with suppress(OSError):
            self._move_ready_parts()
        shutil.rmtree(self._drafts, ignore_errors=True)

    def owns(self, real_path: str) -> bool:
        """Whether a walk has met one of the data set's own files."""
        inside = real_path.removeprefix(os.path.join(self._real, ""))
        return inside != real_path and inside.partition(os.sep)[0] in _OWN_NAMES

    def new_draft_folder(self) -> str:
        """No run uses a name twice, so a worker left over from another has nowhere to write."""
        folder = os.path.join(self._drafts, os.urandom(8).hex())
        os.mkdir(folder)
        return folder

    def publish(self, draft: Draft) -> None:
        for part in draft.parts:
            _sync(os.path.join(draft.folder, part.draft_name))
        os.rename(draft.folder, self._ready)
        self._move_ready_parts()
        self.index.add((part.path for part in draft.parts), draft.products)

    def _move_ready_parts(self) -> None:
        """Products go last, so that a reader who sees a product there has all its rows."""
        if not os.path.isdir(self._ready):
            return
        parts = [Part.from_draft_name(n) for n in os.listdir(self._ready) if n.endswith(".draft")]
        for part in parts:
            os.makedirs(os.path.dirname(os.path.join(self._real, part.path)), exist_ok=True)
        for part in sorted(parts, key=lambda part: (part.table == PRODUCTS, part)):
            draft = os.path.join(self._ready, part.draft_name)
            os.replace(draft, os.path.join(self._real, part.path))
        shutil.rmtree(self._ready)

    def _write_marker(self) -> None:
        draft = os.path.join(self._drafts, "marker.draft")
        with open(draft, "w", encoding="ascii") as file:
            file.write(json.dumps({"format": FORMAT, "version": VERSION}) + "\n")
        _sync(draft)
        os.replace(draft, os.path.join(self._real, MARKER))

    def _bring_index_up_to_date(self) -> None:
        present = paths_of_parts(self._real)
        if not self.index.parts() <= present:
            self.index.clear()
        if unknown := present - self.index.parts():
            from .products import read_products

            for path in sorted(path for path in unknown if path.startswith(f"{PRODUCTS}/")):
                self.index.add(*read_products(os.path.join(self.folder, path)))
        if odd := present ^ self.index.parts():
            raise _incomplete(self.folder, min(odd), is_present=min(odd) in present)


def _incomplete(folder: str, path: str, *, is_present: bool) -> DorisError:
    """Going on would store some rows twice, or take lost ones for stored."""
    fault = "belongs to no stored product" if is_present else "is missing"
    name = printable(os.path.basename(path))
    return DorisError(
        f"{printable(path)} {fault}. Restore the data set, or delete every file named {name} "
        "in it and ingest their products again.",
        file=folder,
    )


def _refuse_unless_ours(folder: str) -> None:
    if not folder:
        raise DorisError("the output folder's name is empty")
    if os.path.lexists(folder) and not os.path.isdir(folder):
        raise DorisError("is not a folder", file=folder)
    names = set(os.listdir(folder)) if os.path.isdir(folder) else set()
    if MARKER in names:
        _check_version(os.path.join(folder, MARKER))
    elif names - {WORK_FOLDER} - _PUT_THERE_BY_THE_SYSTEM:
        raise DorisError(
            f"is not empty, and is no data set: it has no {MARKER}. Choose a new folder.",
            file=folder,
        )


def _check_version(marker: str) -> None:
    with open(marker, "rb") as file:
        try:
            found = json.load(file)
        except ValueError:
            found = None
    version = found.get("version") if isinstance(found, dict) else None
    if not (isinstance(version, int) and version >= 1 and found.get("format") == FORMAT):
        raise DorisError("is damaged: it gives no format version", file=marker)
    if version > VERSION:
        raise DorisError(
            f"the data set has format version {version}, and this release knows versions up to "
            f"{VERSION}. Upgrade envisat-doris.",
            file=marker,
        )


@contextmanager
def _locked(folder: str) -> Iterator[None]:
    """SQLite's lock works on every system, dies with its process, and no worker inherits it."""
    with closing(sqlite3.connect(os.path.join(folder, WORK_FOLDER, "lock"), timeout=0.5)) as lock:
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if "locked" not in str(error):
                raise
            cause = "another ingest is writing here. Run this one when it has ended."
            raise DorisError(cause, file=folder) from None
        yield


def _sync(path: str) -> None:
    with open(path, "rb+") as file:
        os.fsync(file.fileno())
