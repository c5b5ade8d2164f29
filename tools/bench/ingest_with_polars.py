"""`python ingest_with_polars.py FOLDER OUT`: the peer of `ingest`, for sound orbit files only.

It writes the same state vectors. Its products have the headers as text, it checks nothing, and
it cannot be resumed. Splitting at blanks is faster in polars than slicing each line.
"""

import hashlib
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import polars as pl

HEADER_BYTES, HEADER_LINES = 1625, 51
NUMBERS = {
    "ut1_minus_utc": pl.Float64,
    "absolute_orbit": pl.Int32,
    **dict.fromkeys(["x", "y", "z", "vx", "vy", "vz"], pl.Float64),
}
PADDING = {f"blank_{number}": pl.Int32 for number in range(5)}


def write_products(paths: list[Path], folder: Path) -> None:
    rows = []
    for path in paths:
        data = path.read_bytes()
        rows.append((path.name, hashlib.sha256(data).hexdigest(), data[:HEADER_BYTES].decode()))
    products = pl.DataFrame(rows, ["product", "checksum", "headers"], orient="row")
    products.write_parquet(folder / "products.parquet", compression="snappy", mkdir=True)


def write_state_vectors(paths: list[Path], folder: Path) -> None:
    day = pl.col("day").str.to_date("%d-%b-%Y")
    clock = pl.col("clock").str.to_time("%H:%M:%S%.6f", cache=False)
    year = pl.col("time").dt.year().alias("year")
    pl.scan_csv(
        paths,
        has_header=False,
        skip_lines=HEADER_LINES,
        separator=" ",
        quote_char=None,
        schema={"day": pl.String, "clock": pl.String, **NUMBERS, **PADDING, "quality": pl.Int32},
        include_file_paths="path",
    ).select(
        day.dt.combine(clock, "us").alias("time"),
        *NUMBERS,
        "quality",
        pl.col("path").str.tail(len(paths[0].name)).alias("product"),
    ).sink_parquet(
        pl.PartitionBy(folder, key=year, include_key=False), compression="snappy", mkdir=True
    )


if __name__ == "__main__":
    source, output = map(Path, sys.argv[1:])
    files = sorted(source.iterdir())
    with ThreadPoolExecutor(1) as thread:
        described = thread.submit(write_products, files, output / "products")
        write_state_vectors(files, output / "state_vectors")
        described.result()
