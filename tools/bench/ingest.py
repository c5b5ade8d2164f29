"""`ingest` of a mission's orbits against a polars script, and its memory."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tests import synthetic

from .archive import FIRST_DAY, MISSION_DAYS, mission_orbits
from .timing import print_ratio, print_times

CORES = 2
ROUNDS = 3
SHORT_FILES_A_DAY = 10
PEER = Path(__file__).with_name("ingest_with_polars.py")

# A child's peak memory starts at its parent's, so each command gets a small parent of its own.
_MEASURE = """
import os, resource, subprocess, sys, time
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: int(sys.argv[1])])
start = time.perf_counter()
subprocess.run(sys.argv[2:], check=True, stdout=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak / 1e6)
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float  # of the largest process


def run(scratch: Path) -> None:
    mission, short = mission_orbits(scratch), short_orbits(scratch)
    with tempfile.TemporaryDirectory(dir=scratch) as temporary:
        ours, theirs = Path(temporary, "ours"), Path(temporary, "theirs")
        firsts, agains, peers = [], [], []
        for _ in range(ROUNDS):
            for folder in (ours, theirs):
                shutil.rmtree(folder, ignore_errors=True)
            firsts.append(ingest(mission, ours))
            agains.append(ingest(mission, ours))
            peers.append(measure(PEER, mission, theirs, POLARS_MAX_THREADS=str(CORES)))
        require_same_values(ours, theirs)
        many = ingest(short, Path(temporary, "many"))

    first, again, peer = min(firsts), min(agains), min(peers)
    print_times(
        f"ingest of {MISSION_DAYS:,} orbit files, on {CORES} cores, from the start of Python",
        {
            "envisat-doris": first.seconds,
            "envisat-doris, CPU time": first.cpu_seconds,
            "envisat-doris, nothing new": again.seconds,
            "polars": peer.seconds,
            "polars, CPU time": peer.cpu_seconds,
            f"envisat-doris, {SHORT_FILES_A_DAY} times as many files": many.seconds,
        },
    )
    print_ratio("times as fast as polars", peer.seconds / first.seconds, at_least=2)
    print_ratio("nothing new, over the first run", again.seconds / first.seconds, at_most=0.1)
    print_ratio("MB in the largest process", max(one.megabytes for one in firsts), at_most=500)
    print_ratio(f"the same, {SHORT_FILES_A_DAY} times as many files", many.megabytes, at_most=500)
    print_ratio("MB in polars", peer.megabytes)


def ingest(source: Path, output: Path) -> Cost:
    return measure("-m", "envisat_doris", "ingest", source, "-o", output, f"--workers={CORES}")


def measure(*arguments: str | Path, **variables: str) -> Cost:
    os.sync()  # so that no command pays for writing out the files of the one before
    command: list[str | Path] = [sys.executable, "-c", _MEASURE, str(CORES), sys.executable]
    printed = subprocess.run(
        [*command, *arguments], env=os.environ | variables, capture_output=True, text=True
    )
    if printed.returncode:
        raise SystemExit(printed.stderr)
    return Cost(*map(float, printed.stdout.split()))


def require_same_values(ours: Path, theirs: Path) -> None:
    import polars as pl
    from polars.testing import assert_frame_equal

    def read(folder: Path, *columns: str) -> pl.DataFrame:
        frame = pl.read_parquet(folder, hive_partitioning=False)
        return frame.select(columns or frame.columns).sort("product", maintain_order=True)

    years = sorted(os.listdir(ours / "state_vectors"))
    if years != sorted(os.listdir(theirs / "state_vectors")):
        raise SystemExit("ingest and polars wrote different years")
    for table, columns in (
        *((f"state_vectors/{year}", ()) for year in years),
        ("products", ("product", "checksum")),
    ):
        frames = read(ours / table, *columns), read(theirs / table, *columns)
        assert_frame_equal(*frames, check_exact=True)


def short_orbits(scratch: Path) -> Path:
    """The mission again, in ten times as many files, built once in `scratch`."""
    folder = scratch / "mission-in-short-files"
    if not folder.exists():
        draft = folder.with_suffix(".part")
        minutes = 24 * 60 // SHORT_FILES_A_DAY
        count = MISSION_DAYS * SHORT_FILES_A_DAY
        for start in FIRST_DAY + np.arange(count) * np.timedelta64(minutes, "m"):
            synthetic.write(draft, synthetic.orbit_product(start=start, count=minutes + 15))
        draft.rename(folder)
    return folder
