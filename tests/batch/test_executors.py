import os
import signal
from dataclasses import dataclass
from pathlib import Path

import pytest

from rpvs.batch.executors import in_order
from rpvs.batch.workers import on_workers
from tests.support import SAMPLES


@dataclass
class Job:
    path: Path

    def __call__(self):
        if self.path.name == "dies":
            os.kill(os.getpid(), signal.SIGKILL)
        if self.path.name == "raises":
            raise ValueError("unforeseen")
        return self.path.name

    def failure(self, message):
        return message


@pytest.mark.parametrize("count", [1, 2])
def test_a_dead_worker_or_a_crash_costs_only_its_own_job(count):
    jobs = [Job(Path(name)) for name in ("a", "dies", "b", "raises", "dies", "c")]
    results = list(in_order(on_workers(count)(jobs), lambda: None))
    assert [results[index] for index in (0, 2, 5)] == ["a", "b", "c"]
    assert "killed" in results[1]
    assert "unforeseen" in results[3]


def test_a_dask_cluster_writes_the_same_bytes(cli):
    distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")
    Path("empty.las").touch()
    cli("predict", SAMPLES / "wells", "-o", "local")
    with distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        result = cli(
            "predict",
            SAMPLES / "wells",
            "empty.las",
            "-o",
            "cluster",
            "--scheduler",
            cluster.scheduler_address,
        )
    assert result.status == 1
    assert "empty" in result.err
    local, remote = (
        {path.name: path.read_bytes() for path in Path(name).iterdir()}
        for name in ("local", "cluster")
    )
    assert len(local) == 3
    assert remote == local
