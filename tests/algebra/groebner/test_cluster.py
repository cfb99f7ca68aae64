"""A Dask cluster that cannot do the work."""

import pytest
from distributed import LocalCluster

from bezout.groebner import groebner_basis
from bezout.groebner.modular import workers
from bezout.progress import listening, recording
from tests.support.ideals import standard_system


@pytest.fixture
def cluster(monkeypatch):
    """It has no workers yet."""
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with LocalCluster(
        n_workers=0, threads_per_worker=1, processes=False, protocol="tcp", silence_logs=50, **loopback
    ) as cluster:
        monkeypatch.setenv("BEZOUT_SCHEDULER", cluster.scheduler_address)
        yield cluster


def basis():
    return groebner_basis(*standard_system("katsura-6", 0, "lp"))


def test_a_scheduler_without_workers(cluster, monkeypatch):
    monkeypatch.setattr(workers, "_SECONDS_WITHOUT_WORKERS", 0.5)
    with pytest.raises(workers.ClusterFailed, match="has had no workers"):
        basis()


def test_a_worker_that_comes_late_and_leaves_early(cluster, monkeypatch):
    events = []

    def arrive(line):
        if "waiting for a worker" in line and not events:
            events.append("arrived")
            cluster.scale(1)

    def leave(line):
        if "lifted to Q" in line and "left" not in events:
            events.append("left")
            cluster.sync(next(iter(cluster.workers.values())).close)
            monkeypatch.setattr(workers, "_SECONDS_WITHOUT_WORKERS", 0.5)

    with listening(arrive), recording(leave), pytest.raises(workers.ClusterFailed, match="has had no workers"):
        basis()
    assert events == ["arrived", "left"]
