"""Oversized and overpacked input is refused without being held in memory."""

import bz2
import gzip
import io
import tarfile
import tracemalloc
import zipfile
from contextlib import contextmanager

import pytest

import envisat_doris as doris
from envisat_doris import limits
from tests import synthetic
from tests.support import ORBIT_START, read_all, sample, tarred, with_header, zipped

ORBIT = sample("DOR_VOR_AX")
MIB = 1 << 20
# Compressed streams can be joined, which makes a gigabyte cheaply.
GZIP_ZEROS = gzip.compress(bytes(4 * MIB)) * 256
pytestmark = pytest.mark.filterwarnings("ignore::envisat_doris.DorisWarning")


@contextmanager
def allocating_under(megabytes):
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < megabytes * 1e6
    finally:
        tracemalloc.stop()


def claiming(records):
    data = with_header(with_header(ORBIT, "NUM_DSR", records), "DS_SIZE", 129 * records)
    return with_header(data, "TOT_SIZE", ORBIT_START + 129 * records)


def tar_header(size, kind=tarfile.REGTYPE):
    info = tarfile.TarInfo("x")
    info.size, info.type = size, kind
    return info.tobuf(tarfile.GNU_FORMAT)


@pytest.mark.parametrize(
    ("make", "cause", "megabytes"),
    [
        (lambda: GZIP_ZEROS, "not an ENVISAT product", 5),
        (lambda: gzip.compress(ORBIT) + GZIP_ZEROS, "goes on far beyond", 10),
        (lambda: bz2.compress(ORBIT) + bz2.compress(bytes(4 * MIB)) * 256, "far beyond", 10),
        (lambda: gzip.compress(claiming(8_000_000)) + GZIP_ZEROS, "limit of 128 MiB", 10),
        (lambda: gzip.compress(claiming(1_040_000)) + GZIP_ZEROS, "limit of 128 MiB", 160),
        (lambda: gzip.compress(b"PK\3\4") + GZIP_ZEROS, "limit of 128 MiB", 160),
        (lambda: gzip.compress(tar_header(1 << 30)) + GZIP_ZEROS, "limit of 128 MiB", 5),
        (lambda: gzip.compress(tar_header(1 << 30, b"L")) + GZIP_ZEROS, "absurd size", 5),
        (lambda: zipped({"x": ORBIT + bytes(150 * MIB)}, zipfile.ZIP_BZIP2), "far beyond", 10),
        (lambda: claiming(9_000_000_000), "cut short", 5),
        (lambda: with_header(ORBIT, "NUM_DSD", 10**9), "limit of 1,000 DSDs", 5),
        (lambda: with_header(ORBIT, "SPH_SIZE", 9 * 10**9), "over the limit", 5),
    ],
    ids=range(12),
)
def test_refused_in_little_memory(make, cause, megabytes):
    data = make()
    with allocating_under(megabytes), pytest.raises(doris.DorisError, match=cause):
        read_all(data)


def test_the_number_of_dsds():
    def with_dsds(count):
        return synthetic.product("XYZ_ABC_AX", b"", [synthetic.Reference("R")] * count)

    assert len(doris.read(with_dsds(1000)).dsds) == 1000
    with pytest.raises(doris.DorisError, match="NUM_DSD is 1,001, over the limit"):
        doris.read(with_dsds(1001))


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"x": data})])
def test_the_depth_of_packing(pack):
    data = ORBIT
    for _ in range(8):
        data = pack(data)
    assert doris.read(data).type == "DOR_VOR_AX"
    with pytest.raises(doris.DorisError, match="limit of 8 layers"):
        doris.read(pack(data))


def test_the_number_of_members(monkeypatch):
    monkeypatch.setattr(limits, "MAX_MEMBERS", 10)
    inner = tarred(dict.fromkeys("abcd", b"x"))
    with pytest.raises(doris.DorisError, match="limit of 10 files"):
        doris.read(zipped(dict.fromkeys("abcd", inner)))


def huge_scene(size):
    entries = [
        synthetic.DataSet("NOTES", b"\0abc", 4, "A"),
        synthetic.DataSet("MDS1", b"", MIB, absent_bytes=size),
        synthetic.DataSet("LAST", b"", 4, "A", absent_bytes=4),
    ]
    return synthetic.product("ASA_IMS_1P", b"KEY=+1\n", entries)


def test_a_huge_scene_is_not_loaded(tmp_path):
    with (path := tmp_path / "scene").open("wb") as file:
        file.write(huge_scene(5 << 30))
        file.seek(5 << 30, io.SEEK_CUR)
        file.write(b"last")
    with allocating_under(10):
        product = doris.read(path)
        assert (product.raw("NOTES"), product.raw("LAST")) == (b"\0abc", b"last")
        assert doris.check(path) == []
        with path.open("rb") as stream:
            product = doris.read(stream)
        assert product.raw("NOTES") == b"\0abc"
        with pytest.raises(doris.DorisError, match="give the path"):
            product.raw("LAST")


def test_a_huge_packed_scene_gives_its_headers():
    packed = gzip.compress(huge_scene(1 << 30)) + GZIP_ZEROS + gzip.compress(b"last")
    with allocating_under(10):
        product = doris.read(packed)
        assert product.raw("NOTES") == b"\0abc"
        with pytest.raises(doris.DorisError, match="limit of 128 MiB"):
            product.raw("LAST")
        assert "only its headers were checked" in str(*doris.check(packed))


def test_a_large_packed_scene_is_unpacked_as_far_as_asked():
    scene = huge_scene(2 * MIB) + bytes(2 * MIB) + b"last"
    assert doris.read(zipped({"x": scene})).raw("LAST") == b"last"
    assert doris.check(gzip.compress(scene)) == []
    assert "cut short" in str(*doris.check(gzip.compress(scene[:-2])))
