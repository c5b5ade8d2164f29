"""`python -m tools.generate.diagrams`: draw the compiler's Graphviz files as SVG. Needs `dot`.

Graphviz versions draw differently, so `make generate` leaves this out. Each picture carries the
hash of its source instead, by which a test knows that it is current.
"""

import hashlib
import shutil
import subprocess
import sys

from .grammars import REPOSITORY

DRAWN = (
    "envisat_product",
    "envisat_mph",
    "envisat_dsd",
    "envisat_state_vector",
    "doris_observation",
    "doris_packet",
)
SOURCES = REPOSITORY / "generated/graphviz"
PICTURES = REPOSITORY / "docs/diagrams"


def stamp(source: bytes) -> bytes:
    return f"<!-- source sha256 {hashlib.sha256(source).hexdigest()} -->\n".encode()


def main() -> None:
    dot = shutil.which("dot")
    if dot is None:
        sys.exit("drawing needs Graphviz, whose `dot` is not on the PATH")
    PICTURES.mkdir(exist_ok=True)
    for name in DRAWN:
        source = (SOURCES / f"{name}.dot").read_bytes()
        drawn = subprocess.run([dot, "-Tsvg"], input=source, stdout=subprocess.PIPE, check=True)
        (PICTURES / f"{name}.svg").write_bytes(drawn.stdout + stamp(source))


if __name__ == "__main__":
    main()
