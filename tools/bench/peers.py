"""The readers that a skilled user would write with polars, pandas and NumPy.

They spell out the layouts, as such readers do, and check nothing that their library does not.
"""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import polars as pl

from envisat_doris_parsers.envisat_product import EnvisatProduct

ORBIT_NUMBERS = ["ut1_minus_utc", "absolute_orbit", "x", "y", "z", "vx", "vy", "vz", "quality"]
ORBIT_SPANS = [(28, 8), (37, 6), *((44 + 13 * index, 12) for index in range(6)), (122, 6)]
ORBIT_TYPES = {
    name: pl.Int32 if name in ("absolute_orbit", "quality") else pl.Float64
    for name in ORBIT_NUMBERS
}
MONTHS = np.array(b"JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC".split())
# name: width, divisor. Text has no divisor.
DOPPLER = {
    "satellite": (7, None),
    "measurement_type": (2, 1),
    "time_reference": (1, 1),
    "time_scale": (1, 1),
    "station": (5, None),
    "year": (2, 1),
    "day": (3, 1),
    "second": (5, 1),
    "microsecond": (6, 1),
    "ionosphere_flag": (1, 1),
    "troposphere_flag": (1, 1),
    "edit_flag": (1, 1),
    "count_interval": (10, 1e7),
    "range_rate": (11, 1e6),
    "pressure": (4, 1),
    "temperature": (3, 1),
    "humidity": (3, 1),
    "range_rate_sigma": (6, 1e6),
    "ionosphere_correction": (8, 1e6),
    "troposphere_correction": (7, 1e6),
    "meteo_source": (1, 1),
    "meteo_origin": (1, 1),
    "beacon_type": (1, 1),
    "center_of_mass_correction": (6, 1e6),
    "ut_number": (1, 1),
}
DOPPLER_STARTS = np.cumsum([0] + [width for width, _ in DOPPLER.values()]).tolist()
LEAPS_IN_TAI = np.array(["2006-01-01T00:00:33", "2009-01-01T00:00:34"], "datetime64[us]")


def _header(path: Path) -> tuple[int, int]:
    """Bytes and lines before the records."""
    with path.open("rb") as file:
        head = file.read(4096)
    offset = int(re.findall(rb"DS_OFFSET=(.{21})", head)[0])
    return offset, head.count(b"\n", 0, offset)


def _polars_lines(path: Path) -> pl.LazyFrame:
    return pl.scan_csv(
        path,
        skip_lines=_header(path)[1],
        has_header=False,
        separator="\x01",
        quote_char=None,
        schema={"line": pl.String},
    )


def orbit_polars_split(path: Path) -> Any:
    names = ["date", "clock", *ORBIT_NUMBERS[:-1], *"abcde", "quality"]
    schema = {name: ORBIT_TYPES.get(name, pl.String) for name in names}
    frame = pl.scan_csv(
        path,
        skip_lines=_header(path)[1],
        has_header=False,
        separator=" ",
        quote_char=None,
        schema=schema,
    )
    stamp = pl.col("date") + pl.col("clock")
    time = stamp.str.to_datetime("%d-%b-%Y%H:%M:%S%.6f", time_unit="us", cache=False)
    return frame.select(time.alias("time"), *ORBIT_NUMBERS).collect(engine="in-memory")


def orbit_polars_sliced(path: Path) -> Any:
    line = pl.col("line").str
    time = line.slice(0, 27).str.to_datetime("%d-%b-%Y %H:%M:%S%.6f", time_unit="us", cache=False)
    numbers = [
        (text.str.strip_chars_start() if name == "quality" else text).cast(kind).alias(name)
        for (name, kind), span in zip(ORBIT_TYPES.items(), ORBIT_SPANS, strict=True)
        for text in [line.slice(*span)]
    ]
    return _polars_lines(path).select(time.alias("time"), *numbers).collect(engine="in-memory")


def orbit_pandas(path: Path) -> Any:
    names = ["date", "clock", *ORBIT_NUMBERS]
    frame = pd.read_csv(path, skiprows=_header(path)[1], sep=r"\s+", names=names, quoting=3)
    stamps = frame.pop("date") + frame.pop("clock")
    frame["time"] = pd.to_datetime(stamps, format="%d-%b-%Y%H:%M:%S.%f")
    return frame


def _numpy_records(path: Path, spans: dict[str, tuple[int, int]], size: int) -> Any:
    formats = [f"S{width}" for _, width in spans.values()]
    offsets = [offset for offset, _ in spans.values()]
    record = np.dtype(
        {"names": list(spans), "formats": formats, "offsets": offsets, "itemsize": size}
    )
    return np.fromfile(path, record, offset=_header(path)[0])


def orbit_numpy(path: Path) -> Any:
    parts = {"D": (0, 2), "M": (3, 3), "Y": (7, 4), "h": (12, 2), "m": (15, 2), "s": (18, 9)}
    records = _numpy_records(path, parts | dict(zip(ORBIT_NUMBERS, ORBIT_SPANS, strict=True)), 129)
    columns = {name: records[name].astype(float) for name in ORBIT_NUMBERS}
    year, day, hour, minute = (records[name].astype(int) for name in "YDhm")
    months = (year - 1970) * 12 + (records["M"][:, None] == MONTHS).argmax(axis=1)
    seconds = (((day - 1) * 24 + hour) * 60 + minute) * 60 + records["s"].astype(float)
    return columns | {"time": months.astype("M8[M]") + np.rint(seconds * 1e6).astype("m8[us]")}


def _with_times(columns: dict[str, Any]) -> dict[str, Any]:
    year, day, second, fraction = (
        np.asarray(columns.pop(name), np.int64) for name in ("year", "day", "second", "microsecond")
    )
    since = (((day - 1) * 86_400 + second) * 1_000_000 + fraction).astype("m8[us]")
    tag = (year + 30).astype("M8[Y]") + since
    offset = (32 + np.searchsorted(LEAPS_IN_TAI, tag, side="right")).astype("m8[s]")
    return columns | {"time_tag": tag, "time": tag - offset}


def doppler_polars(path: Path) -> Any:
    fields = []
    for (name, (width, divisor)), start in zip(DOPPLER.items(), DOPPLER_STARTS, strict=False):
        text = pl.col("line").str.slice(start, width)
        if divisor is None:
            fields.append(text.str.strip_chars().alias(name))
        else:
            number = (text.str.strip_chars_start() if width > 1 else text).cast(pl.Int64)
            fields.append((number if divisor == 1 else number / divisor).alias(name))
    seconds = (pl.col("day") - 1) * 86_400 + pl.col("second")
    new_year = pl.date(pl.col("year") + 2000, 1, 1).cast(pl.Int64) * 86_400
    tag = ((new_year + seconds) * 1_000_000 + pl.col("microsecond")).cast(pl.Datetime("us"))
    leaps = [(pl.col("time_tag") >= leap).cast(pl.Int64) for leap in LEAPS_IN_TAI.tolist()]
    offset = ((32 + leaps[0] + leaps[1]) * 1_000_000).cast(pl.Duration("us"))
    frame = _polars_lines(path).select(fields).with_columns(time_tag=tag)
    frame = frame.with_columns(time=pl.col("time_tag") - offset)
    return frame.drop("year", "day", "second", "microsecond").collect()


def _typed(name: str, text: Any) -> Any:
    divisor = DOPPLER[name][1]
    return text.astype(np.int64) if divisor == 1 else text.astype(np.int64) / divisor


def doppler_pandas(path: Path) -> Any:
    """Slicing Arrow strings is several times faster than `read_fwf`."""
    lines = pd.read_csv(
        path,
        skiprows=_header(path)[1],
        sep="\x01",
        names=["line"],
        quoting=3,
        dtype="string[pyarrow]",
    )["line"]
    columns = {}
    for (name, (width, divisor)), start in zip(DOPPLER.items(), DOPPLER_STARTS, strict=False):
        text = lines.str.slice(start, start + width).str.strip()
        columns[name] = _typed(name, text.astype("int64[pyarrow]")) if divisor else text
    return pd.DataFrame(_with_times(columns))


def doppler_numpy(path: Path) -> Any:
    spans = {name: (DOPPLER_STARTS[index], DOPPLER[name][0]) for index, name in enumerate(DOPPLER)}
    records = _numpy_records(path, spans, 98)
    return _with_times(
        {
            name: _typed(name, records[name])
            if divisor
            else np.strings.strip(records[name]).astype(str)
            for name, (_, divisor) in DOPPLER.items()
        }
    )


def orbit_generated(path: Path) -> Any:
    records = EnvisatProduct.from_bytes(path.read_bytes()).data_sets[0].records
    columns = {name: np.array([float(getattr(r, name)) for r in records]) for name in ORBIT_NUMBERS}
    months = {name.decode(): number for number, name in enumerate(MONTHS, 1)}
    texts = [f"{t[7:11]}-{months[t[3:6]]:02d}-{t[:2]}T{t[12:]}" for t in (r.time for r in records)]
    return columns | {"time": np.array(texts, "datetime64[us]")}


def doppler_generated(path: Path) -> Any:
    records = EnvisatProduct.from_bytes(path.read_bytes()).data_sets[0].records
    tags = [record.tag for record in records]
    in_tag = {"year": "year", "day": "day_of_year", "second": "second_of_day"}
    in_tag["microsecond"] = "microsecond"
    columns = {}
    for name, (_, divisor) in DOPPLER.items():
        owners, attribute = (tags, in_tag[name]) if name in in_tag else (records, name)
        texts = [getattr(owner, attribute) for owner in owners]
        if divisor:
            columns[name] = _typed(name, np.array(list(map(int, texts))))
        else:
            columns[name] = np.array([text.strip() for text in texts])
    return _with_times(columns)
