"""Holds the grammars to the KSY style guide, where a program can.

The guide's `num_` and `len_` names are checked by the compiler, whose warnings are fatal.
"""

import re

import pytest
import yaml

from tools.generate.grammars import REPOSITORY, ROOT, read_sources

from .specs import all_types

SOURCES = read_sources()
BUNDLE = (REPOSITORY / f"generated/webide/{ROOT}.ksy").read_text(encoding="utf-8")

SECTIONS = ["meta", "doc", "doc-ref", "to-string", "params", "seq", "instances", "types", "enums"]
DEFAULTS = ["encoding", "endian", "bit-endian"]
META = [
    *("id", "title", "application", "file-extension", "xref", "tags"),
    *("license", "ks-version", "imports", *DEFAULTS),
]
ATTRIBUTE = [
    *("id", "-orig-id", "io", "pos", "value", "size", "size-eos", "type", "enum", "terminator"),
    *("include", "consume", "eos-error", "pad-right", "encoding", "process", "valid", "contents"),
    *("repeat", "repeat-expr", "repeat-until", "if", "doc", "doc-ref"),
]
NAME = re.compile(r"[a-z][a-z0-9]*(_[a-z0-9]+)*")
# Fields that mean nothing need no `doc`.
FILLER = re.compile(r"(spare|blank|newline)\d*|opening|closing")


def style_faults(name, text):
    root = yaml.safe_load(text)
    yield from text_faults(text)
    meta = root["meta"]
    if meta["id"] != name:
        yield "id differs from the file's name"
    yield from (f"no {key}" for key in ("title", "license", "ks-version") if key not in meta)
    for type_name, spec in all_types({name: root}):
        yield from order_faults(spec.get("meta", {}), META if spec is root else DEFAULTS)
        yield from (f"{type_name}: {fault}" for fault in type_faults(type_name, spec))


def text_faults(text):
    for fault, pattern in {
        "document marker or directive": r"^(---|%)",
        "tab, CR or trailing blank": r"[\t\r]| $",
        "no final newline": r"[^\n]\Z",
        "sequence without indent": r"^( *)[\w-]+:\n\1- ",
        "dash alone on a line": r"^ *-$",
        "indent other than two": r"^( *)[\w-]+:\n\1( | {3,})\S",
        "flow style": r"^ *(- )?[\w-]+: [\[{]",
        "quoted or folded doc": r"^ *doc: ['\">]",
    }.items():
        if re.search(pattern, text, flags=re.MULTILINE):
            yield fault


def order_faults(mapping, order):
    keys = [key for key in mapping if key in order or not key.startswith("-")]
    if keys != [key for key in order if key in keys]:
        yield f"keys out of order or not allowed: {keys}"


def type_faults(name, spec):
    yield from order_faults(spec, SECTIONS)
    yield from (f"no {k}" for k in ("doc", "doc-ref", "-webide-representation") if k not in spec)
    names = [name, *spec.get("enums", {})]
    for enum in spec.get("enums", {}).values():
        names += [member["id"] if isinstance(member, dict) else member for member in enum.values()]
    fields = [(one.get("id", ""), one) for one in spec.get("params", []) + spec.get("seq", [])]
    for field_name, field in [*fields, *spec.get("instances", {}).items()]:
        names.append(field_name)
        yield from (f"{field_name}: {fault}" for fault in field_faults(field_name, field))
    yield from (f"bad name {one!r}" for one in names if not NAME.fullmatch(one))


def field_faults(name, field):
    yield from order_faults(field, ATTRIBUTE)
    if "doc" not in field and not FILLER.fullmatch(name):
        yield "no doc"
    if field.get("doc", "").lower().strip(" .\n").removeprefix("the ") == name.replace("_", " "):
        yield "doc repeats the id"
    if "repeat" in field and not name.endswith("s"):
        yield "a list's name is not plural"


@pytest.mark.parametrize("name", SOURCES)
def test_a_grammar_follows_the_guide(name):
    assert list(style_faults(name, SOURCES[name])) == []


def test_the_bundle_follows_the_guide():
    assert list(style_faults(ROOT, BUNDLE)) == []


@pytest.mark.parametrize("name", SOURCES)
def test_docs_wrap_at_80_columns(name):
    docs = re.finditer(r"^( *)doc:.*\n(\1 .*\n|\n)*", SOURCES[name], flags=re.MULTILINE)
    assert [line for doc in docs for line in doc[0].splitlines() if len(line) > 80] == []


@pytest.mark.parametrize(
    ("right", "wrong", "fault"),
    [
        ("id: doris_packet", "id: packet", "id differs"),
        ("  license: MIT\n", "", "no license"),
        ("  endian: be\n  bit-endian: be", "  bit-endian: be\n  endian: be", "out of order"),
        ("  ks-version", "  ks-debug: true\n  ks-version", "not allowed"),
        ("size: len_blocks\n    repeat: expr", "repeat: expr\n    size: len_blocks", "of order"),
        ("    doc-ref: Volume 6, annotation\n", "", "no doc-ref"),
        ("id: checksum", "id: checkSum", "bad name"),
        ("- id: spare\n        size", "- size", "bad name"),
        ("id: blocks", "id: block", "not plural"),
        ("    doc: Added on the ground.\n", "", "no doc"),
        ("doc: Added on the ground.", "doc: The annotation.", "repeats the id"),
        ("doc: Added on the ground.", "doc: 'Added.'", "quoted"),
        ("meta:", "---\nmeta:", "marker"),
        ("-table: packets", "-tags:\n- a", "without indent"),
    ],
)
def test_a_breach_is_found(right, wrong, fault):
    text = SOURCES["doris_packet"].replace(right, wrong)
    assert any(fault in found for found in style_faults("doris_packet", text))
