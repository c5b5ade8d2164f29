"""Compression, archives and streams give what the plain file gives."""

import bz2
import gzip
import io
import lzma
import os
import threading
import zipfile

import pytest

import envisat_doris as doris
from envisat_doris.source import walk
from tests.support import KINDS, assert_same_product, put, sample, tarred, zipped

ORBIT, DOPPLER = sample("DOR_VOR_AX"), sample("DOR_DOP_1P")
PACKERS = {
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    "zip": lambda data: zipped({"folder/": b"", "README": b"hello", "folder/x": data}),
    "stored zip": lambda data: zipped({"x": data}, zipfile.ZIP_STORED),
    "bzip2 zip": lambda data: zipped({"x": data}, zipfile.ZIP_BZIP2),
    "lzma zip": lambda data: zipped({"x": data}, zipfile.ZIP_LZMA),
    "tar": lambda data: tarred({"._x": b"\0\5\x16\7", "x": data}),
    "tar.gz": lambda data: gzip.compress(tarred({"x": data})),
    "zip in zip": lambda data: zipped({"x.zip": zipped({"x": data})}),
    "gzip in zip in tar.xz": lambda data: lzma.compress(
        tarred({"x.zip": zipped({"x.gz": gzip.compress(data)})})
    ),
}


@pytest.mark.parametrize("packer", PACKERS)
@pytest.mark.parametrize("kind", ["DOR_VOR_AX", "DOR_INS_AX", "DOR_DOP_0P"])
def test_the_content_decides(packer, kind, tmp_path):
    path = tmp_path / "données d'été [1].txt"
    path.write_bytes(packed := PACKERS[packer](sample(kind)))
    for source in (path, str(path), packed, io.BytesIO(packed)):
        assert_same_product(doris.read(source), doris.read(sample(kind)))
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_read_when_named_and_passed_over_in_a_folder(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    assert list(walk(tmp_path)) == []
    threading.Thread(target=pipe.write_bytes, args=[gzip.compress(ORBIT)], daemon=True).start()
    assert_same_product(doris.read(pipe), doris.read(ORBIT))


def test_an_archive_of_many_lists_them_and_shows_how_to_pick(tmp_path):
    path = tmp_path / "2008.zip"
    path.write_bytes(zipped({"a/orbit": ORBIT, "b.zip": zipped({"c/doppler": DOPPLER})}))
    with pytest.raises(doris.DorisError) as caught:
        doris.read(path)
    message = str(caught.value)
    assert "holds 2 products:\n  a/orbit\n  b.zip::c/doppler\n" in message
    assert doris.read(message.rpartition("like this: ")[2]).type == "DOR_VOR_AX"
    for member in ("b.zip", "b.zip::doppler", "b.zip::c/doppler"):
        assert doris.read(f"{path}::{member}").type == "DOR_DOP_1P"
    with pytest.raises(doris.DorisError, match="has no such member"):
        doris.read(f"{path}::nothing")


def test_walking_finds_every_product_and_can_reopen_it(tmp_path):
    members = {kind: sample(kind) for kind in KINDS}
    (tmp_path / "deep" / "er").mkdir(parents=True)
    (tmp_path / "deep" / "er" / "all.tgz").write_bytes(gzip.compress(tarred(members)))
    (tmp_path / "notes.txt").write_text("hello")
    found = [(entry.source, entry.product_name) for entry in walk(tmp_path) if not entry.is_stray]
    assert [name[:10] for _, name in found] == KINDS
    some = found[1::2]
    assert [(e.source, e.product_name) for e in walk([source for source, _ in some])] == some


def test_a_folder_that_links_to_itself_ends(tmp_path):
    (tmp_path / "orbit").write_bytes(ORBIT)
    (tmp_path / "again").symlink_to(tmp_path)
    (tmp_path / "knot").symlink_to("knot")
    entries = list(walk(tmp_path))
    assert [entry.source.file_name for entry in entries if not entry.error] == ["orbit"]
    assert [entry.source.file_name for entry in entries if entry.error] == ["knot"]


def test_a_members_name_is_no_path(tmp_path):
    (inside := tmp_path / "inside").mkdir()
    (path := inside / "a.tar").write_bytes(tarred({"../../\x1b[2Jx": ORBIT, "/abs": ORBIT}))
    with pytest.raises(doris.DorisError, match=r"\.\./\.\./\\x1b\[2Jx"):
        doris.read(path)
    assert doris.read(f"{path}::/abs").type == "DOR_VOR_AX"
    assert sorted(tmp_path.rglob("*")) == [inside, path]


@pytest.mark.parametrize("packer", PACKERS)
def test_a_cut_archive_is_named_as_such(packer):
    packed = PACKERS[packer](ORBIT)
    with pytest.raises(doris.DorisError, match=r"(stream|archive) is cut short"):
        doris.read(packed[: len(packed) * 2 // 3])


@pytest.mark.parametrize("packer", [name for name in PACKERS if name != "tar"])
def test_a_corrupt_archive_is_named_as_such(packer):
    packed = PACKERS[packer](ORBIT)
    with pytest.raises(doris.DorisError, match=r"is cut short or corrupt"):
        doris.read(put(packed, len(packed) // 2, b"9999"))


def test_a_wrong_checksum_at_the_end_of_a_tar_gz_is_noticed():
    packed = gzip.compress(tarred({"x": ORBIT}), compresslevel=0)
    with pytest.raises(doris.DorisError, match="CRC check failed"):
        doris.read(packed.replace(b"+31389", b"+31388", 1))


def test_a_tar_cut_between_two_members_is_noticed():
    archive = tarred({"one": ORBIT, "two": DOPPLER})
    with pytest.raises(doris.DorisError, match="tar archive is cut short"):
        doris.read(archive[: archive.index(b"two\0")])


def test_partial_rescues_the_records_of_a_cut_gzip():
    with pytest.warns(doris.DorisWarning, match="cut short|rescued") as caught:
        table = doris.read(gzip.compress(ORBIT)[:6000], partial=True)["state_vectors"]
    assert 50 < len(table) < 241
    assert f"{241 - len(table)} lost" in str(caught[-1].message)
    assert table["x"].tolist() == doris.read(ORBIT)["state_vectors"]["x"][: len(table)].tolist()


def test_an_encrypted_zip():
    archive = zipped({"x": ORBIT})
    with pytest.raises(doris.DorisError, match="it is encrypted"):
        doris.read(put(archive, archive.index(b"PK\1\2") + 8, b"\1"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (b"\n<!DOCTYPE html>\n<html><title>Sign in</title>", "an HTML page"),
        (b"\x1f\x9d\x90P\xa4", r"a Unix \.Z file"),
        (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS pointer"),
        (b"\x1b[2J hello", r'not an ENVISAT product: it begins with "\\x1b\[2J hello"'),
        (gzip.compress(b""), "the file is empty"),
        (zipped({}), "the archive is empty"),
        (zipped({"a.txt": b"hello"}), "the archive holds no product"),
    ],
    ids=range(8),
)
def test_what_is_no_product_is_named(content, cause, tmp_path):
    (path := tmp_path / "download").write_bytes(content)
    with pytest.raises(doris.DorisError, match=cause) as caught:
        doris.read(path)
    assert caught.value.file == str(path)


def test_wrong_inputs(tmp_path):
    with pytest.raises(doris.DorisError, match="no such file"):
        doris.read(tmp_path / "absent")
    with pytest.raises(doris.DorisError, match="is a folder"):
        doris.read(tmp_path)
    with pytest.raises(TypeError, match="binary mode"):
        doris.read(io.StringIO("PRODUCT="))
