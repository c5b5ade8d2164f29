"""What is read, unchanged, passed over and failed, on a first run and on the next."""

import gzip
import os
import shutil
import sys
from pathlib import Path

import pytest

import envisat_doris as doris
from envisat_doris.ingestion import drafting, index, survey
from envisat_doris.source import containers
from tests import synthetic
from tests.ingestion.datasets import contents, ingest, orbit, parquet_files, query, save, save_all
from tests.support import ORBIT_START, put, run, sample, tarred, zipped
from tests.synthetic import DataSet


@pytest.fixture
def inputs(tmp_path):
    return tmp_path / "in"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def loaded(monkeypatch):
    """The name of each file whose content is loaded."""
    names = []
    for module in (drafting, survey):

        def load(entry, original=module.load):
            names.append(entry.source.file_name)
            return original(entry)

        monkeypatch.setattr(module, "load", load)
    return names


def test_packed_and_resaved_copies_are_one_product(inputs, out):
    data = orbit(1)
    save(inputs / "a", data)
    save(inputs / "b.gz", gzip.compress(data))
    save(inputs / "c", data.replace(b"\n", b"\r\n"))
    save(inputs / "d.tgz", gzip.compress(tarred({"../year.zip": zipped({"/day": data})})))
    with pytest.warns(doris.DorisWarning, match="c: undid CRLF"):
        assert ingest([inputs, inputs / "a"], out) == (1, 4, 0, 0)
    assert query(out, "state_vectors", "count(*)") == [(10,)]


def test_an_archive_takes_one_pass(inputs, out, small_batches, monkeypatch):
    archive = save(inputs / "a.tgz", gzip.compress(tarred({f"{n}": orbit(n) for n in range(7)})))
    passes, tar_items = [], containers.tar_items
    monkeypatch.setattr(containers, "tar_items", lambda one: passes.append(1) or tar_items(one))
    assert ingest([f"{archive}::2", f"{archive}::5"], out, workers=1) == (2, 0, 0, 0)
    assert ingest(archive, out, workers=1) == (5, 2, 0, 0)
    assert len(passes) == 2


def test_a_second_run_reads_only_what_is_new(inputs, out, loaded):
    save_all(inputs, [orbit(0), orbit(1)])
    save(inputs / "year.zip", zipped({"day": orbit(2), "notes.txt": b"hello"}))
    assert ingest(inputs, out) == (3, 0, 1, 0)
    before = parquet_files(out)
    loaded.clear()
    assert ingest(inputs, out) == (0, 3, 1, 0)
    assert (loaded, parquet_files(out)) == ([], before)
    save(inputs / "new", orbit(3))
    assert ingest(inputs, out) == (1, 3, 1, 0)
    assert loaded == ["new"]
    assert parquet_files(out).items() > before.items()


def test_a_bad_file_is_tried_on_every_run_and_its_neighbours_are_not(inputs, out, loaded):
    bad = put(orbit(2), ORBIT_START + 129 + 46, "O")
    save(inputs / "year.zip", zipped({"good": orbit(1), "bad": bad}))
    save(inputs / "cut", orbit(3)[:-5])
    assert ingest(inputs, out) == (1, 0, 0, 2)
    loaded.clear()
    cut, garbled = doris.ingest(inputs, out).failures
    assert sorted(loaded) == ["bad", "cut"]
    assert str(cut).startswith(f"{inputs / 'cut'}: cut short")
    assert (garbled.file, garbled.record, garbled.field) == (f"{inputs / 'year.zip'}::bad", 2, "x")
    save(inputs / "cut", orbit(3))
    assert ingest(inputs, out) == (1, 1, 0, 1)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps no time of change")
def test_a_change_that_keeps_size_and_time_is_noticed(inputs, out):
    path = save(inputs / "day", orbit(1))
    ingest(inputs, out)
    before, changed_at = contents(out), path.stat().st_ctime_ns
    while path.stat().st_ctime_ns == changed_at:
        save(path, orbit(1, offset=(1, 0, 0)))
    [failure] = doris.ingest(inputs, out).failures
    assert "differs from the stored product of the same name" in str(failure)
    assert contents(out) == before


def test_a_file_written_this_instant_gets_no_stamp(inputs, monkeypatch):
    path = save(inputs / "day", b"")
    assert index.stamp_of(str(path))
    monkeypatch.setattr(index.time, "time_ns", lambda: path.stat().st_mtime_ns + 1000)
    assert index.stamp_of(str(path)) is None


def test_of_two_files_with_one_name_the_first_sound_one_is_kept(inputs, out, small_batches):
    save(inputs / "a", orbit(1)[:-5])
    save(inputs / "b", orbit(2))
    kept = save(inputs / "c", orbit(1, quality=4))
    save(inputs / "d", orbit(3))
    other = save(inputs / "e", orbit(1, quality=5))
    for expected in ((3, 0), (0, 3)):
        summary = doris.ingest(inputs, out, workers=2)
        assert (summary.read, summary.unchanged) == expected
        _, conflict = summary.failures
        assert conflict.file == str(other)
        assert f"read from {kept}" in conflict.cause
    assert query(out, "state_vectors", "quality, count(*)", "GROUP BY 1 ORDER BY 1") == [
        (3, 20),
        (4, 10),
    ]


def orbit_with(kind, *datasets):
    return synthetic.orbit_product(kind, count=3, arrange=lambda _: datasets)


def test_what_is_no_doris_product_is_passed_over(inputs, out):
    internal = DataSet("ENTETES", b" " * 285, 285, "G"), DataSet("BULLETINS", b" " * 97, 97, "G")
    save(inputs / "internal", orbit_with("DOR_POR_AX", *internal))
    save(inputs / "scene.N1", synthetic.scene_product(synthetic.NOT_USED))
    save(inputs / "notes.txt", b"hello")
    assert ingest(inputs, out) == (0, 0, 3, 0)
    [failure] = doris.ingest(inputs / "notes.txt", out).failures
    assert "not an ENVISAT product" in failure.cause


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (orbit_with("DOR_POR_AX", DataSet("OTHER", b" " * 129, 129)), 'no data set "state_v'),
        (orbit_with("DOR_VOR_AX", DataSet("state_vectors", b" " * 9, 9)), "no known layout"),
        (synthetic.configuration_product(arrange=lambda some: some[:3]), 'no data set "stations'),
        (sample("DOR_CON_AX")[:-10] + b"x" * 9 + b"\n", "is not a number"),
        (b"<html><body>Log in", "HTML page"),
        (b'PRODUCT="DOR_VOR', "cut short"),
        (zipped({"day": orbit(1)})[:-30], "cut short"),
    ],
    ids=range(7),
)
def test_a_product_is_stored_whole_or_fails(inputs, out, data, cause):
    save(inputs / synthetic.product_name(orbit(1)), data)
    [failure] = doris.ingest(inputs, out).failures
    assert cause in failure.cause
    assert contents(out) == {}


def test_a_data_set_that_is_left_out_is_told(out):
    data = orbit(1, arrange=lambda some: [*some, DataSet("EXTRA", b"12345", 5)])
    with pytest.warns(doris.DorisWarning, match='"EXTRA" has no known layout, and is not stored'):
        assert ingest(data, out) == (1, 0, 0, 0)


def test_the_output_may_be_inside_the_input(inputs, small_batches):
    save_all(inputs, map(orbit, range(5)))
    assert ingest(inputs, inputs / "out", workers=1) == (5, 0, 0, 0)
    assert ingest(inputs, inputs / "out") == (0, 5, 0, 0)


def test_moved_inputs_are_known_by_their_checksum(inputs, out, tmp_path):
    save_all(inputs, map(orbit, range(3)))
    ingest(inputs, out)
    assert ingest(shutil.move(inputs, tmp_path / "moved"), out) == (0, 3, 0, 0)


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_file_name_that_is_not_utf8(inputs, tmp_path):
    name = os.fsdecode(b"caf\xe9")
    save(inputs / name, orbit(1))
    assert ingest(inputs, tmp_path / name) == (1, 0, 0, 0)
    assert ingest(inputs, tmp_path / name) == (0, 1, 0, 0)


def test_the_command(inputs, out):
    save(inputs / "good", orbit(1))
    save(inputs / "cut", orbit(2)[:-5])
    result = run("ingest", "in", "absent", "-o", "out", cwd=inputs.parent)
    assert result.returncode == 1
    assert result.stdout == "1 read, 0 unchanged, 0 passed over, 2 failed\n"
    assert "error: absent: no such file or folder\n" in result.stderr
    assert f"error: {Path('in', 'cut')}: cut short" in result.stderr
    result = run("ingest", "-", "-o", out, input=zipped({"a": orbit(1), "b": orbit(2)}))
    assert result.returncode == 0
    assert result.stdout.strip() == b"1 read, 1 unchanged, 0 passed over, 0 failed"


def test_a_terminal_shows_progress(inputs, out, capsys, monkeypatch):
    save_all(inputs, map(orbit, range(3)))
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    doris.ingest(inputs, out, progress=True)
    assert "/3 [" in capsys.readouterr().err
