"""Lays the compiler's output out as each language's ecosystem expects.

The compiler's JavaScript API has no package options, so package lines and import paths are added
here. The parsers' logic is never touched.
"""

import re
from collections.abc import Callable
from pathlib import Path

from .grammars import Files

MANIFESTS = Path(__file__).with_name("manifests")
PYTHON_PACKAGE = "envisat_doris_parsers"
JAVA_PACKAGE = "envisat.doris.parsers"
GO_PACKAGE = "envisatdoris"


def python_package(compiled: Files, layouts_json: str) -> Files:
    modules = "|".join(name.removesuffix(".py") for name in compiled)
    files = {
        name: re.sub(rf"^import ({modules})$", r"from . import \1", text, flags=re.MULTILINE)
        for name, text in compiled.items()
    }
    files["__init__.py"] = (
        '"""Kaitai Struct parsers for ENVISAT products. Start at envisat_product."""\n'
    )
    files["layouts.json"] = layouts_json
    return {f"{PYTHON_PACKAGE}/{name}": text for name, text in files.items()}


def javascript_package(compiled: Files, layouts_json: str) -> Files:
    classes = sorted(name.removesuffix(".js") for name in compiled)
    # Node.js finds the named exports of an ES import only in this spelling.
    index = [f'exports.{name} = require("./{name}").{name};' for name in classes]
    index += [
        'exports.KaitaiStream = require("kaitai-struct/KaitaiStream");',
        'exports.layouts = require("./layouts.json");',
    ]
    extras = {"index.js": "\n".join(index) + "\n", "layouts.json": layouts_json}
    return compiled | extras | _manifests("javascript")


def java_package(compiled: Files, layouts_json: str) -> Files:
    folder = JAVA_PACKAGE.replace(".", "/")
    sources = {
        f"src/main/java/{folder}/{name}": _after_notice(text, f"package {JAVA_PACKAGE};")
        for name, text in compiled.items()
    }
    resources = {f"src/main/resources/{folder}/layouts.json": layouts_json}
    return sources | resources | _manifests("java")


def go_package(compiled: Files, layouts_json: str) -> Files:
    sources = {
        name: _after_notice(text, f"package {GO_PACKAGE}") for name, text in compiled.items()
    }
    return sources | {"layouts.json": layouts_json} | _manifests("go")


PACKAGERS: dict[str, Callable[[Files, str], Files]] = {
    "python": python_package,
    "javascript": javascript_package,
    "java": java_package,
    "go": go_package,
}


def _after_notice(source: str, line: str) -> str:
    notice, _, rest = source.partition("\n")
    return f"{notice}\n\n{line}\n{rest}"


def _manifests(language: str) -> Files:
    paths = sorted((MANIFESTS / language).iterdir())
    return {path.name: path.read_text(encoding="utf-8") for path in paths}
