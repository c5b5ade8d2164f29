"""Inputs for `ingest`, and a look at its output through DuckDB."""

import os
from pathlib import Path

import duckdb
import numpy as np

import envisat_doris as doris
from tests import synthetic

TABLES = [
    "attitude",
    "characterization",
    "macromodels",
    "models",
    "observations",
    "packets",
    "products",
    "state_vectors",
    "stations",
]


def orbit(number, count=10, **options):
    """A short orbit file. Each overlaps the next, and number 0 runs into the new year."""
    start = np.datetime64("2006-12-31T23:55:27") + np.timedelta64(8 * number, "m")
    return synthetic.orbit_product(start=start, count=count, **options)


def save(path, data):
    """With a time in the past, since `ingest` does not trust the stamp of a brand-new file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    os.utime(path, (1e9, 1e9))
    return path


def save_all(folder, products):
    return [save(folder / synthetic.product_name(data), data) for data in products]


def counts(summary):
    return summary.read, summary.unchanged, summary.passed_over, summary.failed


def ingest(inputs, output, **options):
    return counts(doris.ingest(inputs, output, **options))


_DUCKDB = duckdb.connect(config={"threads": 1, "autoinstall_known_extensions": False})


def query(folder, table, columns="*", rest="ORDER BY ALL"):
    files = Path(folder, table, "**", "*.parquet")
    return _DUCKDB.execute(f"SELECT {columns} FROM read_parquet(?) {rest}", [str(files)]).fetchall()


def contents(folder):
    """Every row of every table, whichever file holds it."""
    present = [table for table in TABLES if any(Path(folder, table).rglob("*.parquet"))]
    return {table: query(folder, table) for table in present}


def parquet_files(folder):
    return {path: path.stat().st_mtime_ns for path in Path(folder).rglob("*.parquet")}
