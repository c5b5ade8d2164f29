"""The generator as its users run it, in a copy of the repository."""

import shutil
import sys

import pytest

from tests.languages.toolchains import REPOSITORY, require_compiler, start
from tools.generate import diagrams
from tools.generate.outputs import COMMITTED_FOLDERS

ON_DEMAND = {
    "construct": "envisat_product.py",
    "cpp_stl": "envisat_product.cpp",
    "csharp": "EnvisatProduct.cs",
    "go": "go.mod",
    "graphviz": "envisat_product.dot",
    "html": "envisat_product.html",
    "lua": "envisat_product.lua",
    "perl": "EnvisatProduct.pm",
    "php": "EnvisatProduct.php",
    "ruby": "envisat_product.rb",
    "rust": "envisat_product.rs",
}
LEFTOVERS = ("__pycache__", "node_modules", "package-lock.json", "target")


@pytest.fixture
def copy(tmp_path):
    require_compiler()
    for folder in ("ksy", "tools", *COMMITTED_FOLDERS):
        ignore = shutil.ignore_patterns(*LEFTOVERS)
        shutil.copytree(REPOSITORY / folder, tmp_path / folder, ignore=ignore)
    (tmp_path / "tools/node_modules").symlink_to(REPOSITORY / "tools/node_modules")
    return tmp_path


def generate(folder, *options, **variables):
    return start([sys.executable, "-m", "tools.generate", *options], folder, **variables)


def committed(folder):
    paths = [path for name in COMMITTED_FOLDERS for path in (folder / name).rglob("*")]
    return {path: path.read_bytes() for path in paths if path.is_file()}


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.mark.parametrize("hash_seed", [1, 2])
def test_generating_from_nothing_gives_the_committed_bytes(copy, hash_seed):
    before = committed(copy)
    for folder in COMMITTED_FOLDERS:
        shutil.rmtree(copy / folder)
    done = generate(copy, PYTHONHASHSEED=hash_seed)
    assert (done.returncode, done.stderr) == (0, "")
    after = committed(copy)
    assert [path for path in before | after if before.get(path) != after.get(path)] == []


def test_check_names_edited_missing_and_stray_files_and_generating_mends_them(copy):
    sound = committed(copy)
    edit(copy / "generated/javascript/DorisModels.js", "(10)", "(11)")
    (copy / "generated/go/go.mod").unlink()
    (copy / "docs/products/OLD.md").write_text("left over")
    damaged = committed(copy)

    done = generate(copy, "--check")
    assert done.returncode == 1
    stale = ["docs/products/OLD.md", "generated/go/go.mod", "generated/javascript/DorisModels.js"]
    assert [line.strip() for line in done.stderr.splitlines()[1:]] == stale
    assert committed(copy) == damaged

    assert generate(copy).returncode == 0
    assert committed(copy) == sound


def test_check_ignores_what_a_build_leaves(copy):
    (copy / "generated/java/target").mkdir()
    (copy / "generated/java/target/parsers.jar").touch()
    assert generate(copy, "--check").returncode == 0


def test_a_changed_grammar_makes_every_kind_of_output_stale(copy):
    edit(copy / "ksy/envisat_state_vector.ksy", "size: 27", "size: 28")
    done = generate(copy, "--check")
    assert done.returncode == 1
    for part in ("python/", "javascript/", "java/", "go/", "webide/", "graphviz/", "layouts.json"):
        assert f"generated/{part}" in done.stderr
    assert "docs/products/DOR_VOR_AX.md" in done.stderr


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("num_blocks", "block_total", "use `num_blocks` instead of `block_total`"),
        ("type: u2", "type: no_such_type", "no_such_type"),
        ("  license: MIT", "  license: [", "doris_packet.ksy is not valid YAML"),
    ],
    ids=["warning", "error", "yaml"],
)
def test_a_faulty_grammar_fails_and_changes_nothing(copy, old, new, message):
    before = committed(copy)
    edit(copy / "ksy/doris_packet.ksy", old, new)
    done = generate(copy)
    assert done.returncode == 1
    assert message in done.stderr
    assert "Traceback" not in done.stderr
    assert committed(copy) == before


@pytest.mark.parametrize(("target", "file"), ON_DEMAND.items())
def test_a_target_is_written_on_demand(copy, target, file):
    assert generate(copy, "--target", target).returncode == 0
    for name in (file, "layouts.json"):
        assert (copy / "build/generated" / target / name).stat().st_size


def test_an_unknown_target_lists_the_known(copy):
    done = generate(copy, "--target", "cobol")
    assert done.returncode == 1
    assert "cpp_stl" in done.stderr
    assert not (copy / "build").exists()


@pytest.mark.parametrize("name", diagrams.DRAWN)
def test_a_diagram_was_drawn_from_the_present_grammar(name):
    picture = (diagrams.PICTURES / f"{name}.svg").read_bytes()
    assert picture.endswith(diagrams.stamp(diagrams.structure(name))), "run `make diagrams`"
