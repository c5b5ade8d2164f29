"""Builds each language's dumper against a folder of generated parsers, and compares its trees."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

from .reference import differences
from .toolchains import run

DUMPERS = Path(__file__).with_name("dumpers")


@dataclass(frozen=True)
class Case:
    name: str
    path: Path
    tree: dict  # what Python's parser gives


def build_dumper(language, generated, project, folder):
    """Returns a function from paths to trees. `project` has the language's runtime installed."""
    variables = {}
    if language == "JavaScript":
        command = ["node", DUMPERS / "dump.js", generated / "javascript"]
        variables["NODE_PATH"] = project / "node_modules"
    elif language == "Java":
        [runtime] = project.glob("target/dependency/kaitai-struct-runtime-*.jar")
        sources = [DUMPERS / "Dump.java", *generated.glob("java/src/**/*.java")]
        run(["javac", "-d", folder, "-cp", runtime, *sources])
        # Too little memory for a buffer as large as a garbled size.
        command = ["java", "-Xmx512m", "-cp", f"{folder}{os.pathsep}{runtime}", "Dump"]
    else:
        command = [folder / "dump"]
        run(["go", "build", "-o", *command, DUMPERS / "dump.go"], generated / "go")

    def dump(paths):
        output = run(command, stdin="".join(f"{path}\n" for path in paths), **variables)
        return [json.loads(line) for line in output.split("\n")[:-1]]

    return dump


def disagreements(dump, cases):
    assert cases
    trees = dump(case.path for case in cases)
    return [
        f"{case.name} {line}"
        for case, tree in zip(cases, trees, strict=True)
        if tree != case.tree
        for line in differences(case.tree, tree)
    ]
