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


def load_grammars() -> dict[str, Spec]:
    """Every grammar, by its id."""
    paths = sorted((REPOSITORY / "ksy").glob("*.ksy"))
    return {path.stem: yaml.safe_load(path.read_text(encoding="utf-8")) for path in paths}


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
    compiled: dict[str, Files] = json.loads(run.stdout)
    return compiled
