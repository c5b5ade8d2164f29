"""Orbit queries: one time among many files, many times in one file, and ten years' memory."""

import shutil
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicHermiteSpline  # type: ignore[import-untyped, unused-ignore]

import envisat_doris as doris
from tests import synthetic

from .archive import FIRST_DAY, MISSION_DAYS, mission_orbits
from .timing import print_ratio, print_times, race

TIME = "2008-03-02T12:00:10"
TIMES = 1_000_000


def run(scratch: Path) -> None:
    mission = mission_orbits(scratch)
    [day] = mission.glob("*_20080301_215527_*")
    _one_time(mission, day, scratch)
    _many_times(day)
    _memory(mission)


def _one_time(mission: Path, day: Path, scratch: Path) -> None:
    single = scratch / "one-orbit"
    single.mkdir(exist_ok=True)
    shutil.copyfile(day, single / day.name)

    def ask(folder: Path) -> bytes:
        command = [sys.executable, "-m", "envisat_doris", "orbit", str(folder), "--at", TIME]
        return subprocess.run(command, capture_output=True, check=True).stdout

    if ask(mission) != ask(single):
        raise AssertionError("the two folders give different states")
    many, one = f"{MISSION_DAYS:,} files", "one file"
    times = race({many: lambda: ask(mission), one: lambda: ask(single)}, rounds=15)
    print_times("One time, by the command in a new process", times)
    print_ratio(f"{many} / {one}", times[many] / times[one], at_most=2)


def _many_times(day: Path) -> None:
    records = doris.read(day)["state_vectors"]
    span = (records["time"][-1] - records["time"][0]).astype(np.int64)
    offsets = np.random.default_rng(0).integers(0, span, TIMES)
    for order, microseconds in (("random", offsets), ("rising", np.sort(offsets))):
        _race_scipy(day, records, microseconds, order)


def _race_scipy(day: Path, records: doris.Table, microseconds: np.ndarray, order: str) -> None:
    """Ours also reads and checks the file; SciPy is handed arrays and seconds."""
    start = records["time"][0]
    utc, seconds = start + microseconds.astype("timedelta64[us]"), microseconds / 1e6
    knots = (records["time"] - start) / np.timedelta64(1, "s")
    positions, velocities = _vectors(records, ""), _vectors(records, "v")

    def ours() -> doris.Table:
        return doris.Orbit(day).at(utc)

    def scipy() -> tuple[np.ndarray, np.ndarray]:
        spline = CubicHermiteSpline(knots, positions, velocities)
        return spline(seconds), spline(seconds, 1)

    truth = synthetic.state(synthetic.utc_to_tai(utc))[0]
    our_error, their_error = (
        np.linalg.norm(found - truth, axis=1).max() for found in (_vectors(ours(), ""), scipy()[0])
    )
    if our_error > 0.005 or their_error > 0.5:
        raise AssertionError(f"off the model orbit by {our_error} m and {their_error} m")
    times = race({"Orbit.at": ours, "CubicHermiteSpline": scipy}, rounds=7)
    print_times(f"{TIMES:,} times in {order} order, position and velocity", times)
    print_ratio("Orbit.at / SciPy", times["Orbit.at"] / times["CubicHermiteSpline"], at_most=4)
    print(f"  worst error: {our_error * 1e3:.1f} mm, and SciPy's {their_error * 1e3:.0f} mm")


def _vectors(table: doris.Table, prefix: str) -> np.ndarray:
    return np.stack([table[prefix + axis] for axis in "xyz"], axis=1)


def _memory(mission: Path) -> None:
    print("\nPeak allocation while going through every record with iter_between")
    peaks = []
    for days in (365, MISSION_DAYS):
        tracemalloc.start()
        pieces = doris.Orbit(mission).iter_between(FIRST_DAY, FIRST_DAY + np.timedelta64(days, "D"))
        count = sum(map(len, pieces))
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        if count != days * 1440:
            raise AssertionError(f"{count:,} records in {days:,} days")
        print(f"  {f'{days:,} days, {count:,} records':<44}{peaks[-1] / 1e6:>12,.2f} MB")
    print_ratio("ten years / one", peaks[1] / peaks[0])
