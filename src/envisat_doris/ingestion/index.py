"""Remembers what is stored and which inputs are settled, so that a run need not read either.

It is only a cache. The Parquet files are the truth, and it is rebuilt from them.
"""

import os
import sqlite3
import time
import zlib
from collections.abc import Iterable
from typing import NamedTuple

from ..layouts import PRODUCT_RECORDS
from .jobs import Stored

_TABLES = """
    CREATE TABLE parts (path TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE products (product TEXT PRIMARY KEY, checksum TEXT, source TEXT) WITHOUT ROWID;
    CREATE TABLE settled (key BLOB PRIMARY KEY, stamp TEXT, products INT, others INT) WITHOUT ROWID;
"""
# A release that reads more kinds of product must look again at what was passed over.
_EDITION = zlib.crc32(f"{_TABLES}{sorted(PRODUCT_RECORDS)}".encode()) >> 1
_SECOND_NS = 1_000_000_000


class Mark(NamedTuple):
    """Which file or member of an archive, and in which state."""

    key: bytes
    stamp: str


def stamp_of(path: str) -> str | None:
    """None if the file is so new that it could change again within one tick of its clock."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    tick = _SECOND_NS // 50 if status.st_mtime_ns % _SECOND_NS else 2 * _SECOND_NS
    if abs(time.time_ns() - status.st_mtime_ns) < tick:
        return None
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


class Index:
    def __init__(self, path: str) -> None:
        self._database = sqlite3.connect(path)
        if not self._is_usable():
            self._database.close()
            os.unlink(path)
            self._database = sqlite3.connect(path)
            self._database.executescript(
                f"BEGIN; {_TABLES} PRAGMA user_version = {_EDITION}; COMMIT;"
            )
        # The run has the folder to itself, so no query need take and release a lock.
        self._database.execute("PRAGMA locking_mode = EXCLUSIVE")

    def _is_usable(self) -> bool:
        try:
            [edition] = self._database.execute("PRAGMA user_version").fetchone()
            [health] = self._database.execute("PRAGMA quick_check(1)").fetchone()
        except sqlite3.OperationalError:
            raise  # The disk is at fault, not the index.
        except sqlite3.DatabaseError:
            return False
        return bool(edition == _EDITION and health == "ok")

    def parts(self) -> set[str]:
        return {path for [path] in self._database.execute("SELECT path FROM parts")}

    def stored(self, names: Iterable[str]) -> dict[str, Stored]:
        query = "SELECT * FROM products WHERE product = ?"
        rows = (row for name in names for row in self._database.execute(query, (name,)))
        return {row[0]: Stored(*row) for row in rows}

    def add(self, parts: Iterable[str], products: Iterable[Stored]) -> None:
        self._database.executemany("INSERT OR IGNORE INTO parts VALUES (?)", zip(parts))
        self._database.executemany("INSERT OR IGNORE INTO products VALUES (?, ?, ?)", products)

    def clear(self) -> None:
        for table in ("parts", "products", "settled"):
            self._database.execute(f"DELETE FROM {table}")

    def settled(self, mark: Mark) -> tuple[int, int] | None:
        """How many stored products and other files an unchanged input holds."""
        query = "SELECT products, others FROM settled WHERE key = ? AND stamp = ?"
        counts: tuple[int, int] | None = self._database.execute(query, mark).fetchone()
        return counts

    def settle(self, mark: Mark, products: int, others: int) -> None:
        query = "INSERT OR REPLACE INTO settled VALUES (?, ?, ?, ?)"
        self._database.execute(query, (*mark, products, others))

    def commit(self) -> None:
        self._database.commit()

    def close(self) -> None:
        self._database.close()
