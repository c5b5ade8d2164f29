"""`python -m tools.generate [--check]`: write the generated files, or say which are stale."""

import argparse
import json
import sys
from pathlib import Path

from .grammars import REPOSITORY, Files, GenerationError, compile_grammars, load_grammars
from .layouts import describe_layouts
from .packages import python_package
from .reference_pages import reference_pages

OWNED_FOLDERS = ("generated", "docs/products")
BUILD_LEFTOVERS = {"__pycache__", "node_modules", "target"}


def generate() -> Files:
    """Every generated file, by its path in the repository."""
    grammars = load_grammars()
    compiled = compile_grammars(grammars, ["python"])
    layouts = describe_layouts(grammars)
    layouts_json = json.dumps(layouts, indent=1) + "\n"
    folders = {
        "generated": {"layouts.json": layouts_json},
        "generated/python": python_package(compiled["python"], layouts_json),
        "docs/products": reference_pages(layouts),
    }
    return {
        f"{folder}/{name}": text
        for folder, files in folders.items()
        for name, text in files.items()
    }


def stale_paths(files: Files, repository: Path) -> list[str]:
    """The files that differ, are absent, or are there and should not be."""
    present = {
        path.relative_to(repository).as_posix(): path.read_bytes()
        for folder in OWNED_FOLDERS
        for path in (repository / folder).rglob("*")
        if path.is_file() and BUILD_LEFTOVERS.isdisjoint(path.relative_to(repository).parts)
    }
    wanted = {name: text.encode() for name, text in files.items()}
    return sorted(name for name in {*present, *wanted} if present.get(name) != wanted.get(name))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.generate")
    parser.add_argument("--check", action="store_true", help="change nothing; fail if stale")
    options = parser.parse_args()
    try:
        files = generate()
    except GenerationError as error:
        sys.exit(f"generation failed: {error}")
    stale = stale_paths(files, REPOSITORY)
    if options.check and stale:
        sys.exit("stale, run `make generate`:\n  " + "\n  ".join(stale))
    for name in stale:
        path = REPOSITORY / name
        if name in files:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(files[name].encode())
        else:
            path.unlink()
    print(f"{len(files)} generated files, {len(stale)} changed")


if __name__ == "__main__":
    main()
