"""layouts.json is documented, and is enough for another language to convert as the wrapper does."""

import json
import re
import shutil

import numpy as np
import pytest

import envisat_doris as doris
from tests import synthetic

from . import products
from .toolchains import REPOSITORY, code_blocks, run_shell, start

LAYOUTS = json.loads((REPOSITORY / "generated/layouts.json").read_text(encoding="utf-8"))
PAGE = (REPOSITORY / "docs/layouts-json.md").read_text(encoding="utf-8")
ALL_LAYOUTS = [*LAYOUTS["headers"].values(), *LAYOUTS["records"].values()]
FIELDS = [field for layout in ALL_LAYOUTS for field in layout["fields"]]
NUMERIC_FORMS = {"integer", "decimal", "float", "signed", "unsigned"}

# A placeholder in place of a code, or a newline in place of a number, is worth a warning.
pytestmark = pytest.mark.filterwarnings("ignore::envisat_doris.DorisWarning")


def first_column(heading):
    section = PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    cells = re.findall(r"^\| (`.+?) \|", section, flags=re.MULTILINE)
    return {name for cell in cells for name in re.findall(r"`(\w+)`", cell)}


@pytest.mark.parametrize(
    ("heading", "objects"),
    [("The file", [LAYOUTS]), ("A layout", ALL_LAYOUTS), ("A field", FIELDS)],
)
def test_every_key_is_documented(heading, objects):
    assert first_column(heading) == {key for one in objects for key in one}


def test_every_form_is_documented():
    times = [time for layout in ALL_LAYOUTS for time in layout["times"]]
    assert first_column("Forms") == {one["form"] for one in FIELDS + times}


def test_the_field_shown_is_the_real_one():
    [shown] = code_blocks("layouts-json.md", "A field", "json")
    assert json.loads(shown) in FIELDS


def test_the_commands_print_what_the_docs_show(project, clone):
    [script] = code_blocks("layouts-json.md", "Example", "sh")
    [shown] = code_blocks("layouts-json.md", "Example", "text")
    output = run_shell(script, project("JavaScript").folder, clone)
    assert re.match(re.escape(shown).replace(r"\.\.\.", ".*"), output)


@pytest.fixture
def print_numbers(project, tmp_path):
    folder = project("JavaScript").folder
    script = shutil.copy(REPOSITORY / "examples/javascript/print-numbers.mjs", folder)

    def run(content):
        (tmp_path / "product").write_bytes(content)
        return start(["node", script, tmp_path / "product"])

    return run


def assert_equals_the_wrapper(done, content):
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert rows, done.stderr
    product = doris.read(content)
    for name in {row["table"] for row in rows}:
        layout = next(one for one in LAYOUTS["records"].values() if one["table"] == name)
        for field in layout["fields"]:
            column = field["name"]
            if field["form"] in NUMERIC_FORMS and column in layout["columns"]:
                found = np.array([row[column] for row in rows if row["table"] == name], float)
                expected = np.ma.filled(np.ma.asarray(product[name][column], float), np.nan)
                np.testing.assert_array_equal(found, expected, err_msg=column)


CASES = products.samples() | {
    "newline_for_ut_number": synthetic.doppler_product(synthetic.OBSERVATIONS, ending="lf"),
    "blank_coordinate": products.ORBIT[:1669] + b" " * 12 + products.ORBIT[1681:],
    "placeholder_quality": products.ORBIT.replace(b"     3\n", b"QQQQQQ\n"),
}


@pytest.mark.parametrize("name", CASES)
def test_javascript_gets_the_wrappers_numbers_exactly(print_numbers, name):
    assert_equals_the_wrapper(print_numbers(CASES[name]), CASES[name])


def test_javascript_gets_the_wrappers_numbers_exactly_from_real_files(print_numbers, real_data):
    for name, content in products.real(real_data).items():
        if name.startswith(("orbit/", "level0/")) or name.endswith("framed ut"):
            assert_equals_the_wrapper(print_numbers(content), content)


def test_a_letter_in_a_number_is_an_error(print_numbers):
    done = print_numbers(products.ORBIT[:1679] + b"e" + products.ORBIT[1680:])
    assert (done.returncode, done.stdout) == (1, "")
    assert "is not a number" in done.stderr
