"""From a path to typed columns with times, on one thread, beside the peers."""

import subprocess
import sys
import sysconfig
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import envisat_doris as doris
from tests import synthetic

from . import peers
from .timing import print_ratio, print_times, race, real_data

OURS, GENERATED, FLOOR = "envisat-doris", "generated parser", "reading the bytes (floor)"
HEADERS = "envisat-doris, bytes and headers alone"
Readers = dict[str, Callable[[Path], Any]]
ORBIT_PEERS: Readers = {
    "polars, split at blanks": peers.orbit_polars_split,
    "polars, sliced": peers.orbit_polars_sliced,
    "pandas": peers.orbit_pandas,
    "NumPy": peers.orbit_numpy,
}
DOPPLER_PEERS: Readers = {
    "polars": peers.doppler_polars,
    "pandas": peers.doppler_pandas,
    "NumPy": peers.doppler_numpy,
}


def read(path: Path) -> doris.Table:
    product = doris.read(path)
    return product[product.datasets[0]]


def run(scratch: Path) -> None:
    origin = "real" if real_data() else "synthetic"
    orbit, lines = _inputs(scratch)
    day, tenth, million = (_doppler(scratch, lines, n) for n in (len(lines), 100_000, 1_000_000))

    _compare(f"An orbit file ({origin})", orbit, ORBIT_PEERS, peers.orbit_generated, 200, 3, None)
    for title, path, rounds in (("One day", day, 30), ("A million records", million, 3)):
        title = f"{title} of Doppler ({origin} lines)"
        _compare(title, path, DOPPLER_PEERS, peers.doppler_generated, rounds, 2, 40)

    times = race({"100,000 records": partial(read, tenth), "1,000,000": partial(read, million)}, 10)
    print_times("Ten times the records", times)
    print_ratio("time", times["1,000,000"] / times["100,000 records"], at_most=11)
    print_ratio("peak memory over input plus output", _memory_ratio(million), at_most=1.5)

    command = Path(sysconfig.get_path("scripts"), "envisat-doris")
    commands = {"envisat-doris info": [command, "info", orbit]}
    commands["import numpy"] = [sys.executable, "-c", "import numpy"]
    quietly = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)
    times = race({name: partial(quietly, words) for name, words in commands.items()}, 20)
    print_times("A new process", times)
    print_ratio("info over import", times["envisat-doris info"] / times["import numpy"], at_most=2)


def _inputs(scratch: Path) -> tuple[Path, list[bytes]]:
    if folder := real_data():
        lines = next((folder / "range-rate").iterdir()).read_bytes().splitlines()
        return min((folder / "orbit").glob("DOR_VOR_AX*")), lines
    lines = [synthetic.observation_line(one) for one in synthetic.OBSERVATIONS] * 21
    return synthetic.write(scratch, synthetic.daily_orbit_product("2008-03-02")), lines


def _doppler(scratch: Path, lines: list[bytes], count: int) -> Path:
    """Framed with newlines, which the peers need."""
    path = scratch / f"doppler-{count}"
    repeated = (lines * (count // len(lines) + 1))[:count]
    sensing = ("2009-06-10", "2009-06-11")
    path.write_bytes(
        synthetic.doppler_product_from_lines(repeated, ending="ut+lf", sensing=sensing)
    )
    return path


def _compare(
    title: str,
    path: Path,
    rivals: Readers,
    generated: Callable[[Path], Any],
    rounds: int,
    over_peer: float,
    over_generated: float | None,
) -> None:
    ours = read(path)
    for name, reader in (rivals | {GENERATED: generated}).items():
        _assert_same(ours, reader(path), name)
    del ours
    readers: Readers = {OURS: read, HEADERS: doris.read, **rivals, FLOOR: Path.read_bytes}
    times = race({name: partial(reader, path) for name, reader in readers.items()}, rounds)
    times |= race({GENERATED: partial(generated, path)}, max(1, rounds // 10))
    print_times(title, times)
    fastest = min(rivals, key=times.__getitem__)
    print_ratio(f"speed over {fastest}", times[fastest] / times[OURS], at_least=over_peer)
    print_ratio(f"speed over {GENERATED}", times[GENERATED] / times[OURS], at_least=over_generated)


def _assert_same(ours: doris.Table, theirs: Any, name: str) -> None:
    for column in ours:
        values = np.asarray(theirs[column]).astype(ours[column].dtype)
        if values.dtype.kind == "f":
            # polars divides inexactly, so the last bit of a scaled value may differ.
            np.testing.assert_allclose(values, ours[column], rtol=3e-16, err_msg=name)
        else:
            np.testing.assert_array_equal(values, ours[column], err_msg=name)


def _memory_ratio(path: Path) -> float:
    tracemalloc.start()
    table = read(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / (path.stat().st_size + sum(table[name].nbytes for name in table))
