"""Times rivals against each other, and prints the ratios beside their targets."""

import os
import time
from collections.abc import Callable, Mapping
from pathlib import Path


def race(rivals: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Each rival's best time in seconds. They take turns, so that noise hits all alike."""
    best = dict.fromkeys(rivals, float("inf"))
    for _ in range(rounds):
        for name, work in rivals.items():
            start = time.perf_counter()
            result = work()
            best[name] = min(best[name], time.perf_counter() - start)
            del result
    return best


def print_times(title: str, times: Mapping[str, float]) -> None:
    print(f"\n{title}")
    for name, seconds in times.items():
        print(f"  {name:<44}{seconds * 1000:>12,.2f} ms", flush=True)


def print_ratio(
    what: str, ratio: float, *, at_least: float | None = None, at_most: float | None = None
) -> None:
    verdict = ""
    if at_least is not None:
        verdict = f"target at least {at_least:g}: {'met' if ratio >= at_least else 'MISSED'}"
    elif at_most is not None:
        verdict = f"target at most {at_most:g}: {'met' if ratio <= at_most else 'MISSED'}"
    print(f"  {what:<44}{ratio:>12,.2f}    {verdict}".rstrip(), flush=True)


def real_data() -> Path | None:
    """The folder of real files, if there is one; benchmarks otherwise use synthetic ones."""
    folder = os.environ.get("ENVISAT_DORIS_TEST_DATA")
    return Path(folder) if folder else None
