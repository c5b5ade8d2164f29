"""The commands of docs/languages.md, run as written from an empty folder."""

import math

import pytest

from tests import synthetic

from . import products
from .toolchains import PROGRAMS, code_blocks, require, start_shell

SAMPLE = '"$DORIS"/samples/DOR_VOR_AX*'

each_language = pytest.mark.parametrize("language", PROGRAMS)


@pytest.fixture
def run_example(project, clone, language, tmp_path):
    def run(content):
        (tmp_path / "product").write_bytes(content)
        made = project(language)
        command = made.last_command.replace(SAMPLE, f'"{tmp_path / "product"}"')
        assert command != made.last_command
        return start_shell(command, made.folder, clone)

    return run


def states(lines, columns):
    return [(line[:27], *map(float, line[27:].split()[columns])) for line in lines]


def assert_prints_the_file(output, content):
    written = content[1625:].decode().splitlines()
    assert states(output.splitlines(), slice(None)) == states(written, slice(2, 8))


@each_language
def test_prints_the_sample_as_the_docs_show(language, project):
    output = project(language).output
    [shown] = code_blocks("languages.md", "The example", "text")
    assert output.startswith(shown.removesuffix("...\n"))
    assert_prints_the_file(output, synthetic.sample_path("DOR_VOR_AX").read_bytes())


@each_language
def test_prints_a_real_orbit(run_example, real_data):
    content = min((real_data / "orbit").iterdir()).read_bytes()
    assert_prints_the_file(run_example(content).stdout, content)


@each_language
def test_a_blank_number_is_not_zero(run_example):
    done = run_example(products.ORBIT[:1669] + b" " * 12 + products.ORBIT[1681:])
    assert math.isnan(float(done.stdout.split()[2]))


@each_language
@pytest.mark.parametrize(
    ("content", "message"),
    [
        (products.ORBIT[:1679] + b"e" + products.ORBIT[1680:], "is not a number"),
        (products.ORBIT[:-1], ""),
        (synthetic.characterization_product(), "no state vectors"),
    ],
    ids=["letter_in_number", "cut", "no_orbit"],
)
def test_fails_and_prints_no_number(run_example, content, message):
    done = run_example(content)
    assert (done.returncode, done.stdout) == (1, "")
    assert message in done.stderr


@pytest.mark.parametrize(
    ("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)]
)
def test_a_missing_toolchain_is_named_and_fails_only_in_ci(monkeypatch, tmp_path, ci, outcome):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="Go is not") as raised:
        require("Go")
    assert raised.type is outcome
