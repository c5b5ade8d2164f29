"""Seeded damage to every sample: the outcome is always a result or a DorisError."""

import bz2
import gzip
import lzma
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import envisat_doris as doris
from tests.properties import assert_result_or_doris_error
from tests.support import KINDS, assert_same_product, put, read_all, sample, tarred, zipped

SMALL = sample("AUX_FPO_AX")
PACKED = {
    "gzip": gzip.compress(SMALL, mtime=0),
    "bzip2": bz2.compress(SMALL),
    "xz": lzma.compress(SMALL),
    "zip": zipped({"a": SMALL}),
    "tar": tarred({"a": SMALL})[:4608],
    "nested": gzip.compress(tarred({"a.zip": zipped({"a": SMALL})}), mtime=0),
}
RESAVED = {
    "crlf": SMALL.replace(b"\n", b"\r\n"),
    "utf16": SMALL.decode().encode("utf-16"),
    "stripped": re.sub(b" +\n", b"\n", sample("DOR_CON_AX")),
}
INPUTS = {kind: sample(kind) for kind in KINDS} | PACKED | RESAVED
CHARACTERS = st.binary(min_size=1, max_size=1) | st.text(" +-019\n", min_size=1, max_size=3)


def offsets(data):
    """Half of them in the headers, where a byte decides most."""
    return st.integers(0, len(data) - 1) | st.integers(1000, 2500).map(lambda n: n % len(data))


@pytest.mark.parametrize("name", INPUTS)
@settings(max_examples=25)
@given(st.data())
def test_cut_anywhere(name, data):
    whole = INPUTS[name]
    cut = whole[: data.draw(offsets(whole))]
    assert_result_or_doris_error(cut)
    try:
        product, _ = read_all(cut)
    except doris.DorisError:
        return
    assert_same_product(product, read_all(whole)[0])


@pytest.mark.parametrize("name", INPUTS)
@settings(max_examples=40)
@given(st.data())
def test_change_any_bytes(name, data):
    changed = INPUTS[name]
    for _ in range(data.draw(st.integers(1, 3))):
        changed = put(changed, data.draw(offsets(changed)), data.draw(CHARACTERS))
    assert_result_or_doris_error(changed)
