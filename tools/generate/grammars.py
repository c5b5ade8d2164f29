"""Loads the grammars, and hands them to the Kaitai compiler."""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Any

import yaml

REPOSITORY = Path(__file__).resolve().parents[2]
ROOT = "envisat_product"

Spec = dict[str, Any]
Files = dict[str, str]


class GenerationError(Exception):
    """A grammar cannot be compiled or described."""


def read_sources() -> Files:
    """The text of every grammar, by its id."""
    paths = sorted((REPOSITORY / "ksy").glob("*.ksy"))
    return {path.stem: path.read_text(encoding="utf-8") for path in paths}


def parse_grammars(sources: Files) -> dict[str, Spec]:
    grammars = {}
    for name, text in sources.items():
        try:
            grammars[name] = yaml.safe_load(text)
        except yaml.YAMLError as error:
            raise GenerationError(f"{name}.ksy is not valid YAML: {error}") from error
    return grammars


def load_grammars() -> dict[str, Spec]:
    """Every grammar, by its id."""
    return parse_grammars(read_sources())


def compile_grammars(
    grammars: dict[str, Spec], targets: list[str], *, root: str = ROOT, debug: bool = False
) -> dict[str, Files]:
    """The compiler's files for each target. A warning is an error."""
    node = shutil.which("node")
    if node is None:
        raise GenerationError("the Kaitai compiler needs Node.js, which is not on the PATH")
    request = {"root": root, "grammars": grammars, "targets": targets, "debug": debug}
    run = subprocess.run(
        [node, str(Path(__file__).with_name("compile.js"))],
        input=json.dumps(request),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if run.returncode:
        raise GenerationError(run.stderr.strip())
    # With no package set, Java's and Go's file names begin with a slash.
    return {
        target: {name.lstrip("/"): text for name, text in sorted(files.items())}
        for target, files in json.loads(run.stdout).items()
    }
