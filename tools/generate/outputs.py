"""Says which files follow from the grammars, and brings a folder in line with them."""

import json
from collections.abc import Iterable
from pathlib import Path

from .bundle import bundle
from .diagrams import DRAWN
from .grammars import ROOT, Files, Spec, compile_grammars, parse_grammars
from .layouts import describe_layouts
from .packages import PACKAGERS
from .reference_pages import reference_pages

COMMITTED_FOLDERS = ("generated", "docs/products")
ON_DEMAND_FOLDER = "build/generated"
BUILD_LEFTOVERS = {"__pycache__", "node_modules", "package-lock.json", "target"}


def committed_files(sources: Files) -> Files:
    """Every generated file that is under version control, by its path in the repository."""
    grammars = parse_grammars(sources)
    compiled = compile_grammars(grammars, [*PACKAGERS, "graphviz"])
    layouts = describe_layouts(grammars)
    layouts_json = _as_json(layouts)
    folders = {
        "generated": {"layouts.json": layouts_json},
        "generated/graphviz": {
            f"{name}.dot": compiled["graphviz"][f"{name}.dot"] for name in DRAWN
        },
        "generated/webide": {f"{ROOT}.ksy": bundle(sources)},
        "docs/products": reference_pages(layouts),
    }
    for language, package in PACKAGERS.items():
        folders[f"generated/{language}"] = package(compiled[language], layouts_json)
    return {
        f"{folder}/{name}": text
        for folder, files in folders.items()
        for name, text in files.items()
    }


def target_files(sources: Files, target: str) -> Files:
    """One target of the compiler with the layouts, by its path in the repository."""
    grammars = parse_grammars(sources)
    compiled = compile_grammars(grammars, [target])[target]
    layouts_json = _as_json(describe_layouts(grammars))
    if target in PACKAGERS:
        files = PACKAGERS[target](compiled, layouts_json)
    else:
        files = compiled | {"layouts.json": layouts_json}
    return {f"{ON_DEMAND_FOLDER}/{target}/{name}": text for name, text in files.items()}


def stale_paths(files: Files, repository: Path, owned: Iterable[str]) -> list[str]:
    """The files that differ, are absent, or are in an `owned` folder and should not be."""
    present = {
        path.relative_to(repository).as_posix()
        for folder in owned
        for path in (repository / folder).rglob("*")
        if path.is_file() and BUILD_LEFTOVERS.isdisjoint(path.relative_to(repository).parts)
    }
    changed = {
        name
        for name, text in files.items()
        if not (repository / name).is_file() or (repository / name).read_bytes() != text.encode()
    }
    return sorted(changed | (present - files.keys()))


def refresh(files: Files, repository: Path, stale: Iterable[str]) -> None:
    for name in stale:
        path = repository / name
        if name in files:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(files[name].encode())
        else:
            path.unlink()


def _as_json(layouts: Spec) -> str:
    return json.dumps(layouts, indent=1) + "\n"
