import json
import re
import shutil

import pytest
import yaml

from tests import synthetic
from tests.languages import products
from tests.languages.toolchains import REPOSITORY, code_blocks, require_compiler, run, run_shell
from tools.generate.grammars import ROOT, load_grammars

from .specs import all_types

BUNDLE = REPOSITORY / "generated/webide/envisat_product.ksy"
TYPES = dict(all_types(load_grammars()))
PLACEHOLDER = re.compile(r"{(.*?)(?::(.*?))?}")


def ide_trees(grammar, paths):
    require_compiler()
    command = ["node", REPOSITORY / "tests/grammars/ide.js", grammar, *paths]
    output = run(command, NODE_PATH=REPOSITORY / "tools/node_modules")
    return [json.loads(line) for line in output.splitlines()]


@pytest.fixture(scope="module")
def lone_bundle(tmp_path_factory):
    """Away from `ksy/`, so that an import would fail."""
    return shutil.copy(BUNDLE, tmp_path_factory.mktemp("bundle"))


@pytest.fixture(scope="module")
def trees(lone_bundle, tmp_path_factory):
    """By the path of each sample and edge case."""
    folder = tmp_path_factory.mktemp("products")
    contents = products.samples() | synthetic.edge_case_products()
    for name, content in contents.items():
        (folder / name).write_bytes(content)
    paths = [folder / name for name in contents]
    return dict(zip(paths, ide_trees(lone_bundle, paths), strict=True))


def sample_tree(trees, kind):
    return next(tree for path, tree in trees.items() if path.name.startswith(kind))


def children(node):
    return node["fields"].items() if "fields" in node else enumerate(node.get("items", []))


def walk(node, path="", parent=None):
    """Each node, with its path and the object that holds it."""
    yield path, node, parent
    for name, child in children(node):
        yield from walk(child, f"{path}/{name}", node if "type" in node else parent)


def find(node, path):
    return next(found for place, found, _ in walk(node) if place == f"/{path}")


def spans_of_named_fields(node):
    """Other instances only look again at bytes that a field has read."""
    if "value" in node and "span" in node:
        yield node["span"]
    instances = TYPES.get(node.get("type"), {}).get("instances", {})
    for name, child in children(node):
        if name not in instances or name == "body":
            yield from spans_of_named_fields(child)


def unclaimed_bytes(tree, size):
    claimed = {place for span in spans_of_named_fields(tree) for place in range(*span)}
    return set(range(size)) - claimed


def placeholder_target(node, parent, path):
    for name in path.split("."):
        node = parent if name == "_parent" else node.get("fields", {}).get(name)
        if node is None:
            break
    return node


def collapsed(node, parent=None):
    """The line that the IDE shows for an object."""

    def fill(placeholder):
        target = placeholder_target(node, parent, placeholder[1])
        if target is None:
            return ""
        return collapsed(target, node) if "type" in target else str(target["value"])

    return " ".join(PLACEHOLDER.sub(fill, TYPES[node["type"]]["-webide-representation"]).split())


def test_the_bundle_holds_every_grammar_unchanged():
    grammars = load_grammars()
    root = grammars.pop(ROOT)
    del root["meta"]["imports"]
    for name, spec in grammars.items():
        meta = spec.pop("meta")
        defaults = {key: meta[key] for key in ("encoding", "endian", "bit-endian") if key in meta}
        root["types"][name] = spec | ({"meta": defaults} if defaults else {})
    assert yaml.safe_load(BUNDLE.read_text(encoding="utf-8")) == root


def test_the_folder_of_grammars_gives_the_same_trees(trees):
    assert ide_trees(REPOSITORY / f"ksy/{ROOT}.ksy", trees) == list(trees.values())


def test_every_byte_belongs_to_a_named_field_without_opening_an_instance(trees):
    # The scene is cut short, as real ones at hand are.
    whole = {path: tree for path, tree in trees.items() if path.name != "scene"}
    assert len(whole) == 14
    for path, tree in whole.items():
        assert unclaimed_bytes(tree, path.stat().st_size) == set(), path.name
        assert [place for place, node, _ in walk(tree) if node.get("flagged")] == []


def test_a_stray_byte_is_unclaimed(lone_bundle, tmp_path):
    content = products.with_number(products.ORBIT, "DS_OFFSET", 1626)
    (tmp_path / "gap").write_bytes(content[:1625] + b"?" + content[1625:])
    [tree] = ide_trees(lone_bundle, [tmp_path / "gap"])
    assert unclaimed_bytes(tree, len(content) + 1) == {1625}


def test_each_representation_names_fields_that_the_ide_has_and_can_print(trees):
    wanted = {
        (name, path)
        for name, spec in TYPES.items()
        for path, _ in PLACEHOLDER.findall(spec["-webide-representation"])
    }
    found = set()
    objects = [(n, parent) for tree in trees.values() for _, n, parent in walk(tree) if "type" in n]
    for node, parent in objects:
        for path, style in PLACEHOLDER.findall(TYPES[node["type"]]["-webide-representation"]):
            if target := placeholder_target(node, parent, path):
                found.add((node["type"], path))
                assert "items" not in target, f"{path}: the IDE fails on a list of plain values"
                is_number = (
                    type(target.get("value")) is int and node["type"] != "envisat_record_kind"
                )
                assert style == ("dec" if is_number else ""), f"{node['type']}: {path}"
    assert found == wanted


def test_collapsed_lines_read_as_the_docs_show(trees):
    page = (REPOSITORY / "docs/web-ide.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (\w+_\w+) \| `(.+?)` \| `(.+?)` \|$", page, flags=re.MULTILINE)
    assert len(rows) >= 5
    for kind, path, shown in rows:
        assert collapsed(find(sample_tree(trees, kind), snake_case(path))) == shown


def test_damage_is_flagged_where_the_docs_say(lone_bundle, tmp_path):
    heading = "Finding the damage"
    run_shell("".join(code_blocks("web-ide.md", heading, "sh")), tmp_path, REPOSITORY)
    page = (REPOSITORY / "docs/web-ide.md").read_text(encoding="utf-8")
    places = dict(re.findall(r"^\| `([\w-]+\.txt)` \| `(.+?)` \|", page, flags=re.MULTILINE))
    assert sorted(places) == sorted(path.name for path in tmp_path.iterdir())
    broken = ide_trees(lone_bundle, [tmp_path / name for name in places])
    for (name, place), tree in zip(places.items(), broken, strict=True):
        flagged = [path for path, node, _ in walk(tree) if node.get("flagged")]
        innermost = next(p for p in flagged if not any(q.startswith(f"{p}/") for q in flagged))
        assert innermost == f"/{snake_case(place)}", name


def snake_case(path):
    return re.sub("[A-Z]", lambda letter: f"_{letter[0].lower()}", path)
