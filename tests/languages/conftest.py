import functools
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from . import products
from .conformance import Case, build_dumper
from .reference import reference_tree
from .toolchains import REPOSITORY, code_blocks, require, run_shell


@dataclass(frozen=True)
class Project:
    folder: Path
    last_command: str  # runs the example on a sample
    output: str


@pytest.fixture(scope="session")
def clone(tmp_path_factory):
    """A copy to build in, so that the repository stays clean."""
    folder = tmp_path_factory.mktemp("clone")
    leftovers = shutil.ignore_patterns("node_modules", "target")
    for name in ("generated", "examples", "samples"):
        shutil.copytree(REPOSITORY / name, folder / name, ignore=leftovers)
    # Maven's downloads are kept between runs; by a link, as MAVEN_OPTS cannot hold a blank.
    (REPOSITORY / "build").mkdir(exist_ok=True)
    (folder / "build").symlink_to(REPOSITORY / "build")
    return folder


@pytest.fixture(scope="session")
def project(clone, tmp_path_factory):
    """By language: a project outside the clone, set up by the commands in the docs."""

    @functools.cache
    def set_up(language):
        require(language)
        folder = tmp_path_factory.mktemp(language.lower())
        [script] = code_blocks("languages.md", language, "sh")
        *preparation, last_command = script.splitlines()
        run_shell("\n".join(preparation), folder, clone)
        return Project(folder, last_command, run_shell(last_command, folder, clone))

    return set_up


@pytest.fixture(scope="session")
def dumper(clone, project, tmp_path_factory):
    @functools.cache
    def build(language):
        folder = tmp_path_factory.mktemp("dumper")
        return build_dumper(language, clone / "generated", project(language).folder, folder)

    return build


@pytest.fixture(scope="session")
def as_cases(tmp_path_factory):
    def write(contents):
        folder = tmp_path_factory.mktemp("products")
        cases = []
        for index, (name, content) in enumerate(contents.items()):
            (folder / str(index)).write_bytes(content)
            cases.append(Case(name, folder / str(index), reference_tree(content)))
        return cases

    return write


# The trees are large, so they go when their module ends.
@pytest.fixture(scope="module")
def made_cases(as_cases):
    groups = {
        "samples": products.samples,
        "edge_cases": products.edge_cases,
        "integers": products.integers,
        "damaged": lambda: {name: content for name, (content, _) in products.damaged().items()},
        "garbled": products.garbled,
    }
    return functools.cache(lambda group: as_cases(groups[group]()))


@pytest.fixture(scope="module")
def real_cases(as_cases, real_data):
    return as_cases(products.real(real_data))
