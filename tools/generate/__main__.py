"""`python -m tools.generate`: write the generated files, or say which are stale."""

import argparse
import sys

from .grammars import REPOSITORY, GenerationError, read_sources
from .outputs import (
    COMMITTED_FOLDERS,
    ON_DEMAND_FOLDER,
    committed_files,
    refresh,
    stale_paths,
    target_files,
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.generate")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="change nothing; fail if stale")
    mode.add_argument("--target", help=f"write only this compiler target, to {ON_DEMAND_FOLDER}/")
    options = parser.parse_args()
    try:
        sources = read_sources()
        files = (
            target_files(sources, options.target) if options.target else committed_files(sources)
        )
    except GenerationError as error:
        sys.exit(f"generation failed: {error}")
    # A target's folder may also hold the user's own build, so nothing is deleted there.
    stale = stale_paths(files, REPOSITORY, () if options.target else COMMITTED_FOLDERS)
    if options.check and stale:
        sys.exit("stale, run `make generate`:\n  " + "\n  ".join(stale))
    refresh(files, REPOSITORY, stale)
    place = f" in {ON_DEMAND_FOLDER}/{options.target}" if options.target else ""
    print(f"{len(files)} generated files{place}, {len(stale)} changed")


if __name__ == "__main__":
    main()
