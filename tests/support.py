"""What many test modules need: the samples, ways to damage and pack them, and comparisons."""

import io
import re
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import numpy as np

import envisat_doris as doris
from envisat_doris.errors import collect_warnings
from tests import synthetic

REPOSITORY = Path(__file__).resolve().parent.parent
TEXT_KINDS = [*synthetic.ORBIT_KINDS, "DOR_DOP_1P", "DOR_CON_AX", "DOR_INS_AX"]
KINDS = [*TEXT_KINDS, "DOR_DOP_0P", "DOR_NAV_0P"]
# From the specification: where the records of an orbit file and of a Level 1B file begin.
ORBIT_START, ORBIT_RECORD = 1625, 129
DOPPLER_START = 1247 + 938
PACKET_START = 3203


def sample(kind):
    return synthetic.sample_path(kind).read_bytes()


def put(data, offset, text):
    """`data` with `text` written over it at `offset`."""
    text = text.encode("latin-1") if isinstance(text, str) else text
    return data[:offset] + text + data[offset + len(text) :]


def with_header(data, keyword, value):
    """`data` with the number on its first line `keyword=` replaced, at the same width."""
    line = re.search(rb"\n%s=([-+ 0-9]+)" % keyword.encode(), data)
    return put(data, line.start(1), f"{value:+0{len(line[1])}d}")


def zipped(members, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return buffer.getvalue()


def tarred(members):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w") as archive:
        for name, data in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(data)
            archive.addfile(info, io.BytesIO(data))
    return buffer.getvalue()


def read_all(source, **options):
    """A product with all its data sets decoded, and the warnings that this gave."""
    with collect_warnings() as notes:
        product = doris.read(source, **options)
        for name in product:
            product[name]
    return product, [str(note) for note in notes]


def assert_same_columns(actual, expected):
    assert list(actual) == list(expected)
    for name in expected:
        np.testing.assert_array_equal(actual[name], expected[name], err_msg=name, strict=True)


def assert_same_product(actual, expected):
    assert actual.headers == expected.headers
    for name in expected:
        assert_same_columns(actual[name], expected[name])


def run(*arguments, **options):
    """The command, in a process of its own."""
    command = [sys.executable, "-m", "envisat_doris", *map(str, arguments)]
    if "input" not in options:
        options["encoding"] = "utf-8"
    return subprocess.run(command, capture_output=True, check=False, **options)
