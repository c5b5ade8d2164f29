"""Real kills, Ctrl-C, a full disk, a dead worker and a second run at the same time."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pyarrow.parquet as pq
import pytest

import envisat_doris as doris
from tests import synthetic
from tests.ingestion.datasets import contents, ingest, orbit, save, save_all

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")

DRIVER = [sys.executable, Path(__file__).with_name("driver.py")]
PATIENCE = 120


def assert_sound(folder, unbroken):
    """Each file opens, no row is there twice, and each listed product has all its rows."""
    for path in folder.rglob("*.parquet"):
        assert pq.ParquetFile(path).read(use_threads=False).num_rows
    found = contents(folder)
    listed = {row[0] for row in found.get("products", [])}
    for table, rows in unbroken.items():
        present = found.get(table, [])
        assert present == [row for row in rows if row in present]
        if table != "products":
            assert all(row in present for row in rows if row[-2] in listed)


def assert_next_run_completes(inputs, folder, unbroken):
    assert_sound(folder, unbroken)
    doris.ingest(inputs, folder, workers=1)
    assert contents(folder) == unbroken
    assert sorted(os.listdir(folder / "_ingest")) == ["index.sqlite", "lock"]


def test_a_kill_before_any_change_to_the_disk(tmp_path):
    inputs = tmp_path / "in"
    doppler = synthetic.doppler_product(synthetic.OBSERVATIONS[:3])
    for name, data in zip("abcd", [orbit(0), doppler, orbit(1), orbit(0, quality=4)], strict=True):
        save(inputs / name, data)
    assert ingest(inputs, tmp_path / "unbroken") == (3, 0, 0, 1)
    unbroken = contents(tmp_path / "unbroken")
    (tmp_path / "killed").mkdir()
    subprocess.run([*DRIVER, "kill_at_each_step", inputs, tmp_path / "killed"], check=True)
    states = set()
    for folder in (tmp_path / "killed").iterdir():
        states.add(len(list(folder.rglob("*.parquet"))))
        assert_sound(folder, unbroken)
        # A run with other inputs comes between, and must leave no product in part.
        assert ingest([], folder) == (0, 0, 0, 0)
        found = contents(folder)
        rows = found.get("state_vectors", []) + found.get("observations", [])
        assert {row[-2] for row in rows} == {row[0] for row in found.get("products", [])}
        doris.ingest(inputs, folder)
        assert contents(folder) == unbroken
    assert states == set(range(8)), "a kill should fall between every two of the seven files"


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    """A folder whose last batch is by far the largest, and what an unbroken run makes of it."""
    folder = tmp_path_factory.mktemp("archive")
    save_all(folder / "in", [*map(orbit, range(7)), orbit(7, count=1500)])
    doris.ingest(folder / "in", folder / "out")
    return folder / "in", contents(folder / "out")


@pytest.fixture
def paused(archive, tmp_path):
    """A run that waits with its workers started, and its children."""
    arguments = ["pause_before_the_third_batch", archive[0], "-o", tmp_path, "--workers=2"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*DRIVER, *arguments], **pipes, text=True, start_new_session=True) as run:
        assert run.stdout.readline() == "paused\n"
        children = psutil.Process(run.pid).children(recursive=True)
        assert len(children) >= 2
        yield run, children
        run.kill()
        for child in children:
            with suppress(psutil.NoSuchProcess):
                child.kill()


def wait_until_ended(processes):
    deadline = time.monotonic() + PATIENCE
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            while process.status() != psutil.STATUS_ZOMBIE:
                assert time.monotonic() < deadline, f"{process} lives on"
                time.sleep(0.01)


def test_workers_end_with_a_killed_run_and_hold_no_lock(paused, archive, tmp_path):
    run, children = paused
    for child in children:
        child.suspend()
    run.kill()
    run.wait()
    assert_next_run_completes(archive[0], tmp_path, archive[1])
    for child in children:
        with suppress(psutil.NoSuchProcess):
            child.resume()
    wait_until_ended(children)
    assert_next_run_completes(archive[0], tmp_path, archive[1])


def test_a_second_run_at_the_same_time_is_refused(paused, archive, tmp_path):
    run, _ = paused
    with pytest.raises(doris.DorisError, match="another ingest is writing here"):
        doris.ingest(archive[0], tmp_path)
    assert run.communicate("\n", PATIENCE) == ("8 read, 0 unchanged, 0 passed over, 0 failed\n", "")
    assert contents(tmp_path) == archive[1]


def test_ctrl_c(paused, archive, tmp_path):
    run, children = paused
    os.killpg(run.pid, signal.SIGINT)
    _, errors = run.communicate(timeout=PATIENCE)
    assert (run.returncode, errors.strip()) == (1, "Aborted!")
    wait_until_ended(children)
    assert_next_run_completes(archive[0], tmp_path, archive[1])


def test_a_dead_worker(paused, archive, tmp_path):
    run, children = paused
    worker = max(children, key=lambda child: (child.create_time(), child.pid))
    worker.kill()
    # The pool has noticed once it has collected the worker.
    worker.wait(PATIENCE)
    _, errors = run.communicate("\n", PATIENCE)
    assert run.returncode == 1
    assert errors.startswith("error: a worker died")
    assert "Traceback" not in errors
    assert_next_run_completes(archive[0], tmp_path, archive[1])


@pytest.mark.parametrize(("room", "products"), [(0, 0), (50_000, 6)])
def test_a_full_disk(archive, tmp_path, room, products):
    command = [*DRIVER, "with_room_for", str(room), archive[0], "-o", tmp_path, "--workers=2"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 1
    assert result.stderr.startswith(f"error: {tmp_path}: cannot be written")
    assert "Traceback" not in result.stderr
    assert len(contents(tmp_path).get("products", [])) == products
    assert_next_run_completes(archive[0], tmp_path, archive[1])
