"""Lays the compiler's output out as each language's ecosystem expects."""

import re

from .grammars import Files

PYTHON_PACKAGE = "envisat_doris_parsers"


def python_package(compiled: Files, layouts_json: str) -> Files:
    """The compiler's JavaScript API has no package option, so imports are made relative here."""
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
