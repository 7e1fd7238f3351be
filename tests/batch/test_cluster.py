"""--scheduler, on loopback clusters that these tests start."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support import RPVS, SAMPLES, posix, shaly_sand, write_las

distributed = pytest.importorskip("distributed", reason="the cluster extra is not installed")

LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
SERVE = f"""
import sys, distributed
cluster = distributed.LocalCluster(n_workers=1, processes=False, protocol="tcp", **{LOOPBACK})
print(cluster.scheduler_address, flush=True)
sys.stdin.read()
"""


@pytest.fixture
def started():
    processes = []

    def start(*command, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        processes.append(subprocess.Popen(list(map(str, command)), text=True, **pipes | options))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def test_a_cluster_writes_the_same_bytes(cli):
    Path("empty.las").touch()
    cli("predict", SAMPLES / "wells", "-o", "local")
    with distributed.LocalCluster(n_workers=2, **LOOPBACK) as cluster:
        remotely = ["-o", "cluster", "--scheduler", cluster.scheduler_address]
        result = cli("predict", SAMPLES / "wells", "empty.las", *remotely)
    assert (result.status, "empty" in result.err) == (1, True)
    local, remote = (
        {path.name: path.read_bytes() for path in Path(name).iterdir()}
        for name in ("local", "cluster")
    )
    assert len(local) == 3
    assert remote == local


@posix
@pytest.mark.parametrize("fate", ["SIGKILL", "SIGSTOP"])
def test_a_scheduler_that_dies_or_freezes_fails_the_remaining_wells(started, tmp_path, fate):
    for number in range(60):
        write_las(tmp_path / "in" / f"{number}.las", shaly_sand(500), f"W{number}")
    scheduler = started(
        sys.executable, "-c", SERVE, stderr=subprocess.DEVNULL, start_new_session=True
    )
    remotely = ["--scheduler", scheduler.stdout.readline().strip(), "--scheduler-timeout", 8]
    run = started(*RPVS, "predict", "in", "--json", *remotely, cwd=tmp_path)
    while not list(tmp_path.glob("rpvs-out/*.las")) and run.poll() is None:
        time.sleep(0.02)
    scheduler.send_signal(getattr(signal, fate))
    out, err = run.communicate(timeout=90)
    records = [json.loads(line) for line in out.splitlines()]
    assert (run.returncode, len(records), "Traceback" in err) == (1, 60, False)
    assert "the scheduler at tcp://127.0.0.1" in records[-1]["error"]
    assert all(Path(one["output"]).exists() for one in records if one["status"] == "ok")


@pytest.mark.parametrize("options", [[], ["--merge"]])
def test_a_cluster_with_no_workers_says_so_and_fails_the_wells(cli, options):
    with distributed.LocalCluster(n_workers=0, **LOOPBACK) as cluster:
        remotely = ["--scheduler", cluster.scheduler_address, "--scheduler-timeout", 2]
        result = cli("predict", SAMPLES / "wells", *options, *remotely)
    assert (result.status, result.err.count("waiting up to 2 s")) == (1, 1)
    assert result.err.count("has had no workers for 2 s") == 3


def test_workers_that_join_later_are_all_used():
    from rpvs.batch.executors.cluster import Cluster

    class Meeting:
        """Ends only when all three jobs run at once."""

        path = Path("job")

        def __call__(self):
            distributed.Queue("here").put(os.getpid())
            for _ in range(600):
                if distributed.Queue("here").qsize() == 3:
                    return os.getpid()
                time.sleep(0.1)

    with distributed.LocalCluster(n_workers=0, **LOOPBACK) as cluster:
        execute = Cluster(cluster.scheduler_address, 90, lambda _: cluster.scale(3))
        workers = {process for _, process in execute([Meeting()] * 3)}
    assert len(workers - {None}) == 3


def test_an_adaptive_cluster_grows_with_the_batch():
    from rpvs.batch.executors.cluster import Cluster

    class Waiting:
        """Holds its worker until a second one has come."""

        path = Path("job")

        def __call__(self):
            for _ in range(600):
                if len(distributed.get_client().nthreads()) > 1:
                    return True
                time.sleep(0.1)

    with distributed.LocalCluster(
        n_workers=1, processes=False, protocol="tcp", **LOOPBACK
    ) as cluster:
        cluster.adapt(minimum=1, maximum=2, interval="100ms")
        execute = Cluster(cluster.scheduler_address, 90, lambda _: None)
        assert all(has_grown is True for _, has_grown in execute([Waiting()] * 30))
