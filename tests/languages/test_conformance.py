"""Python's parser is held to stated values and errors, and every other language to Python's."""

from collections import Counter

import pytest

from tools.generate.grammars import read_sources
from tools.generate.outputs import committed_files, refresh

from . import products
from .conformance import build_dumper, disagreements
from .reference import errors
from .toolchains import require_compiler

each_language = pytest.mark.parametrize("language", ["JavaScript", "Java", "Go"])


@each_language
@pytest.mark.parametrize("group", ["samples", "edge_cases", "integers", "damaged", "garbled"])
def test_every_field_and_error_equals_pythons(language, group, dumper, made_cases):
    assert disagreements(dumper(language), made_cases(group))[:20] == []


@each_language
def test_every_field_and_error_equals_pythons_in_real_files(language, dumper, real_cases):
    assert disagreements(dumper(language), real_cases)[:20] == []


def test_samples_are_read_whole(made_cases):
    assert len(made_cases("samples")) == 9
    for case in made_cases("samples"):
        assert errors(case.tree) == {}
        assert case.tree["datasets"][0]["records"]


def test_real_orbits_packets_and_range_rates_are_read_whole(real_cases):
    counts = Counter(
        len(case.tree["datasets"][0]["records"])
        for case in real_cases
        if case.name.startswith(("orbit/", "level0/")) or "framed" in case.name
    )
    assert counts == {1589: 5, 68: 1, 8798: 3}


def test_integers_have_their_value_or_are_an_error(made_cases):
    def offset(tree):
        if tree == {"error": "invalid"}:
            return None
        return tree["datasets"][0]["dsd"]["ofsdata"]["value"]["number"]

    assert {case.name: offset(case.tree) for case in made_cases("integers")} == products.INTEGERS


def test_damage_is_an_error(made_cases):
    expected = {name: places for name, (_, places) in products.damaged().items()}
    assert {case.name: errors(case.tree) for case in made_cases("damaged")} == expected


def test_garbling_reaches_headers_and_records(made_cases):
    found = {
        (place.rpartition("/")[2], kind)
        for case in made_cases("garbled")
        for place, kind in errors(case.tree).items()
    }
    assert found >= {(place, kind) for place in ("", "records") for kind in ("end", "invalid")}


@pytest.fixture(scope="module")
def wrong_parsers(tmp_path_factory):
    """Generated from grammars with one boundary moved, and with integers of 32 bits."""
    require_compiler()
    sources = read_sources()
    for name, right, wrong in [
        ("doris_observation", "pressure\n    size: 4", "pressure\n    size: 3"),
        ("doris_observation", "temperature\n    size: 3", "temperature\n    size: 4"),
        ("envisat_integer", ".to_i.as<s8>", ".to_i.as<s4>.as<s8>"),
    ]:
        assert right in sources[name]
        sources[name] = sources[name].replace(right, wrong)
    folder = tmp_path_factory.mktemp("wrong")
    files = committed_files(sources)
    refresh(files, folder, files)
    return folder / "generated"


@each_language
def test_a_wrong_parser_is_caught(language, project, wrong_parsers, made_cases, tmp_path):
    dump = build_dumper(language, wrong_parsers, project(language).folder, tmp_path)
    lines = disagreements(dump, made_cases("samples"))
    fields = {line.split(": ")[0].rpartition("/")[2] for line in lines}
    assert fields == {"pressure", "temperature"}
    if language != "JavaScript":  # whose numbers have no width to narrow to
        assert any("4294968921" in line for line in disagreements(dump, made_cases("integers")))
