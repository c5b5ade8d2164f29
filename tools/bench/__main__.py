"""`python -m tools.bench [--scratch DIR] [PART...]`"""

import argparse
import compileall
import importlib
import os
import platform
import tempfile
from pathlib import Path

PARTS = ("reading", "orbit", "ingest", "limits")
THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "POLARS_MAX_THREADS")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.bench")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}")
    parser.add_argument("--scratch", type=Path, help="keep the synthetic inputs here")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no part {', '.join(unknown)}")
    os.environ.update(dict.fromkeys(THREAD_VARIABLES, "1"))
    # pip does this when it installs; an editable install may lack it.
    for package in ("envisat_doris", "envisat_doris_parsers"):
        compileall.compile_dir(importlib.import_module(package).__path__[0], quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as temporary:
        scratch = options.scratch or Path(temporary)
        scratch.mkdir(parents=True, exist_ok=True)
        for part in options.parts or PARTS:
            importlib.import_module(f".{part}", __package__).run(scratch)


if __name__ == "__main__":
    main()
