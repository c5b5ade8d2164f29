"""Oversized and overpacked input is refused without being held in memory."""

import gzip
import io
import tracemalloc
from contextlib import contextmanager

import pytest

import envisat_doris as doris
from envisat_doris import limits
from tests import synthetic
from tests.oversized import GZIP_ZEROS, MIB, ORBIT, OVERSIZED
from tests.support import read_all, tarred, zipped

pytestmark = pytest.mark.filterwarnings("ignore::envisat_doris.DorisWarning")


@contextmanager
def allocating_under(megabytes):
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < megabytes * 1e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", OVERSIZED)
def test_refused_in_little_memory(name):
    make, cause, megabytes = OVERSIZED[name]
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
