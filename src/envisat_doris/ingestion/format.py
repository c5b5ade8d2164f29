"""The names in a data set's folder. Data sets on users' disks depend on every one of them."""

import glob
import os
from typing import NamedTuple

FORMAT = "envisat-doris-parquet"
VERSION = 1
MARKER = "envisat-doris.json"
WORK_FOLDER = "_ingest"
PRODUCTS = "products"
UNKNOWN_YEAR = 0
# The key in a products file's metadata that lists every part written together with it.
PARTS_KEY = "parts"


class Part(NamedTuple):
    """One Parquet file: the rows that one batch of products gave to one table and year."""

    table: str
    year: int
    batch: str

    @property
    def path(self) -> str:
        return f"{self.table}/year={self.year}/{self.batch}.parquet"

    @property
    def draft_name(self) -> str:
        return f"{self.table}.{self.year}.{self.batch}.draft"

    @classmethod
    def from_draft_name(cls, name: str) -> "Part":
        table, year, batch, _ = name.split(".")
        return cls(table, int(year), batch)


def paths_of_parts(folder: str) -> set[str]:
    found = glob.iglob("*/year=*/*.parquet", root_dir=folder)
    return {path.replace(os.sep, "/") for path in found}
