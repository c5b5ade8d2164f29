"""Prints the state vectors of an orbit file, with the generated parser alone."""

import re
import sys

from envisat_doris_parsers.envisat_product import EnvisatProduct
from envisat_doris_parsers.envisat_state_vector import EnvisatStateVector


def decimal(text: str) -> float:
    """`float` alone would accept `1_0` and `1e5`."""
    if not text.strip(" "):
        return float("nan")
    if not re.fullmatch(r" *[+-]?(\d+\.\d*|\.\d+) *", text):
        raise ValueError(f'"{text}" is not a number')
    return float(text)


with EnvisatProduct.from_file(sys.argv[1]) as product:
    records = [record for data_set in product.data_sets for record in data_set.records or []]
vectors = [record for record in records if isinstance(record, EnvisatStateVector)]
if not vectors:
    sys.exit("no state vectors in this file")
for v in vectors:
    position = (f"{decimal(text):.3f}" for text in (v.x, v.y, v.z))
    velocity = (f"{decimal(text):.6f}" for text in (v.vx, v.vy, v.vz))
    print(v.time, *position, *velocity)
