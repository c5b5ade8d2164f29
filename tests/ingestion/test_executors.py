"""Any executor gives the same data set, in whatever order it does the work."""

import multiprocessing
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import envisat_doris as doris
from envisat_doris.ingestion import run as running
from tests.ingestion.datasets import contents, ingest, orbit, save, save_all
from tests.support import run, zipped


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archive")
    save_all(folder / "in", map(orbit, range(6)))
    members = {
        "new": orbit(6),
        "same": orbit(0),
        "other": orbit(5, quality=4),
        "cut": orbit(7)[:-1000],
    }
    save(folder / "in" / "year.zip", zipped(members))
    assert ingest(folder / "in", folder / "out") == (7, 1, 0, 2)
    return folder / "in", contents(folder / "out")


class LastFirst(Executor):
    """Does nothing until a result is needed, and then all that waits, backwards."""

    def __init__(self):
        self.waiting = []
        self.most_waiting = 0

    def submit(self, function, *arguments):
        future = Future()
        future.result = lambda: self.work() or Future.result(future)
        self.waiting.append((future, function, arguments))
        self.most_waiting = max(self.most_waiting, len(self.waiting))
        return future

    def work(self):
        while self.waiting:
            future, function, arguments = self.waiting.pop()
            future.set_result(function(*arguments))


def spawned():
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))


@pytest.mark.parametrize("make", [ThreadPoolExecutor, spawned, LastFirst])
def test_an_executor_of_the_callers(archive, tmp_path, small_batches, make):
    with make() as executor:
        assert ingest(archive[0], tmp_path, executor=executor) == (7, 1, 0, 2)
        assert executor.submit(abs, -1).result() == 1, "it is the caller's to shut down"
    assert contents(tmp_path) == archive[1]


@pytest.mark.parametrize(
    ("limit", "value", "most"),
    [("MOST_BATCHES_IN_FLIGHT", 3, 3), ("MOST_BYTES_IN_FLIGHT", 4 * len(orbit(0)), 2)],
)
def test_the_work_in_flight_is_bounded(tmp_path, small_batches, monkeypatch, limit, value, most):
    monkeypatch.setattr(running, limit, value)
    executor = LastFirst()
    ingest(zipped({str(n): orbit(n) for n in range(12)}), tmp_path, executor=executor)
    assert executor.most_waiting == most


def test_a_dask_cluster(archive, tmp_path, small_batches):
    from distributed import Client, LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": tmp_path / "dask"}
    # Dask serves its health pages even with no dashboard, by default on every interface.
    options["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        with Client(cluster) as client:
            counts = ingest(archive[0], tmp_path / "api", executor=client.get_executor())
            assert counts == (7, 1, 0, 2)
        done = cluster.scheduler.n_tasks
        address = cluster.scheduler_address
        # The output is a relative path, and the workers have another working directory.
        result = run("ingest", archive[0], "-o", "command", "--scheduler", address, cwd=tmp_path)
        assert result.stdout == "7 read, 1 unchanged, 0 passed over, 2 failed\n"
        assert cluster.scheduler.n_tasks > done
    assert contents(tmp_path / "api") == contents(tmp_path / "command") == archive[1]


def test_a_worker_that_cannot_see_the_data_set(archive, tmp_path):
    class Elsewhere(ThreadPoolExecutor):
        def submit(self, function, batch):
            batch.draft_folder = str(tmp_path / "not mounted")
            return super().submit(function, batch)

    with Elsewhere() as executor, pytest.raises(doris.DorisError, match="worker cannot see"):
        doris.ingest(archive[0], tmp_path / "out", executor=executor)
