"""`python -m tools.generate.diagrams`: draw the compiler's Graphviz files as SVG. Needs `dot`.

Graphviz versions draw differently, so `make generate` leaves this out. Each picture carries the
hash of its source instead, by which a test knows that it is current.
"""

import hashlib
import re
import shutil
import subprocess
import sys

from .grammars import REPOSITORY

DRAWN = (
    "envisat_product",
    "envisat_dsd",
    "envisat_state_vector",
    "doris_observation",
    "doris_packet",
)
SOURCES = REPOSITORY / "generated/graphviz"
PICTURES = REPOSITORY / "docs/diagrams"

# The compiler also draws every expression, which makes the root grammar too wide to read.
EXPRESSION_ARROW = r'^.* -> .*\[color="#404040"\];\n'
VALUE_TABLE = r"^.*__inst__.*\n.*>id</TD><TD[^>]*>value</TD></TR>\n.*\n.*\n"
CHECK_ROW = r"^.*>must satisfy .*\n"
LONG_CELL = r"(?<=>)[^<>\n]{50,}(?=</TD>)"


def structure(name: str) -> bytes:
    """The Graphviz source of one grammar, less its expressions."""
    source = (SOURCES / f"{name}.dot").read_text(encoding="utf-8")
    source = re.sub(f"{EXPRESSION_ARROW}|{VALUE_TABLE}|{CHECK_ROW}", "", source, flags=re.MULTILINE)
    return re.sub(LONG_CELL, "...", source).encode()


def stamp(source: bytes) -> bytes:
    return f"<!-- source sha256 {hashlib.sha256(source).hexdigest()} -->\n".encode()


def main() -> None:
    dot = shutil.which("dot")
    if dot is None:
        sys.exit("drawing needs Graphviz, whose `dot` is not on the PATH")
    PICTURES.mkdir(exist_ok=True)
    for name in DRAWN:
        source = structure(name)
        drawn = subprocess.run([dot, "-Tsvg"], input=source, stdout=subprocess.PIPE, check=True)
        (PICTURES / f"{name}.svg").write_bytes(drawn.stdout + stamp(source))


if __name__ == "__main__":
    main()
