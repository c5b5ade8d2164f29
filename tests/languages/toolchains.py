"""Finds and runs the programs of other languages, and the shell blocks of the docs."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]
PROGRAMS = {
    "Python": [],
    "JavaScript": ["node", "npm"],
    "Java": ["java", "javac", "mvn"],
    "Go": ["go"],
}


def unavailable(reason):
    """Skip, except in CI, where nothing may be."""
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


def require(language):
    missing = [name for name in PROGRAMS[language] if shutil.which(name) is None]
    if missing:
        unavailable(f"{language} is not tested: no {', '.join(missing)} on the PATH")


def require_compiler():
    if shutil.which("node") is None or not (REPOSITORY / "tools/node_modules").is_dir():
        unavailable("the Kaitai compiler is not tested: it needs Node.js and `make generate`")


def start(command, folder=None, *, stdin="", **variables):
    return subprocess.run(
        [str(part) for part in command],
        cwd=folder,
        env=os.environ | {name: str(value) for name, value in variables.items()},
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def start_shell(script, folder, clone):
    # `mvn install` must not replace what the user has installed.
    maven = f"{os.environ.get('MAVEN_OPTS', '')} -Dmaven.repo.local={clone / 'build/maven'}"
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    return start(["sh", "-ec", script], folder, DORIS=clone, MAVEN_OPTS=maven, PATH=path)


def run(*arguments, **options):
    return _output(start(*arguments, **options))


def run_shell(script, folder, clone):
    return _output(start_shell(script, folder, clone))


def code_blocks(page, heading, kind):
    """The fenced blocks of one kind under one second-level heading of a docs page."""
    text = (REPOSITORY / "docs" / page).read_text(encoding="utf-8")
    section = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return re.findall(rf"^```{kind}\n(.*?)^```$", section, flags=re.MULTILINE | re.DOTALL)


def _output(done):
    assert done.returncode == 0, f"{done.args}:\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}"
    return done.stdout
