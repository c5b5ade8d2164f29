"""How long the command takes to refuse oversized input, and in how much memory."""

import subprocess
import sys
import time
from pathlib import Path

from tests.oversized import OVERSIZED

# A child's own figure for its peak would include the parent that it was forked from.
_DUMP_AND_REPORT_PEAK = """
import atexit, re, sys
from envisat_doris.cli import main
atexit.register(lambda: print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]))
main()
"""


def run(scratch: Path) -> None:
    print("\nRefusing oversized input, in a new process (targets: under 1 s and 200 MB)")
    if sys.platform != "linux":
        print("  measured on Linux only")
        return
    path = scratch / "oversized"
    for name, (make, cause, _) in OVERSIZED.items():
        path.write_bytes(make())
        command = [sys.executable, "-c", _DUMP_AND_REPORT_PEAK, "dump", str(path)]
        start = time.perf_counter()
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if result.returncode != 1 or cause not in result.stderr:
            raise AssertionError(f"{name}: {result.stderr}")
        megabytes = int(result.stdout) * 1024 / 1e6
        verdict = "met" if seconds < 1 and megabytes < 200 else "MISSED"
        print(f"  {name:<44}{seconds:>8.2f} s{megabytes:>8.0f} MB    {verdict}")
