"""`python -m tools.fuzz CORPUS [libFuzzer options]`: coverage-guided fuzzing of the reader."""

import bz2
import gzip
import lzma
import random
import re
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["envisat_doris", "envisat_doris_parsers"]):
    import envisat_doris.checking  # noqa: F401  (loaded on first use otherwise, too late)
    from tests import synthetic
    from tests.properties import assert_result_or_doris_error
    from tests.support import sample, tarred, zipped


def seeds() -> list[bytes]:
    """Small products, so that most changes hit something new; and each way of saving them."""
    orbit = synthetic.orbit_product(start="2008-12-31T23:53:26", count=14)
    configuration = synthetic.configuration_product(stations=synthetic.STATIONS[:2])
    texts = [orbit, configuration, sample("DOR_INS_AX")]
    texts += [
        synthetic.doppler_product(synthetic.OBSERVATIONS[:9], ending=ending)
        for ending in synthetic.ENDINGS
    ]
    return [
        *texts,
        *(re.sub(b" +\n", b"\n", text).replace(b"\n", b"\r\n") for text in texts),
        orbit.decode().encode("utf-16"),
        synthetic.level0_product(synthetic.PacketStream(count=2)),
        synthetic.edge_case_products()["scene"],
        *(pack(orbit) for pack in (gzip.compress, bz2.compress, lzma.compress)),
        zipped({"a": orbit}, 0),
        zipped({"a.zip": zipped({"a": orbit})}),
        tarred({"a": orbit})[:5120],
    ]


def mutate(data: bytes, max_size: int, seed: int) -> bytes:
    """A change of length nearly always ends at the header's sizes, so most changes keep it."""
    chance = random.Random(seed)
    if len(data) < 2 or chance.random() < 0.2:
        return bytes(atheris.Mutate(data, max_size))
    start = chance.randrange(len(data))
    old = data[start : start + chance.choice([1, 2, 4, 12, 30])]
    new = bytes(atheris.Mutate(old, len(old)))
    return data[:start] + new + data[start + len(new) :]


def main() -> None:
    corpus = Path(sys.argv[1])
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
    atheris.Setup(sys.argv, assert_result_or_doris_error, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
