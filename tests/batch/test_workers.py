import os
from dataclasses import dataclass
from pathlib import Path

import pytest

from rpvs.batch.executors.executor import in_order
from rpvs.batch.executors.workers import most_workers, on_workers


@dataclass
class Job:
    path: Path

    def __call__(self):
        if self.path.name == "dies":
            os.kill(os.getpid(), 9)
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
    assert ("killed" if os.name == "posix" else "died") in results[1]
    assert "unforeseen" in results[3]


def test_windows_gets_no_more_workers_than_it_can_wait_on():
    assert (most_workers(128, "win32"), most_workers(128, "linux")) == (61, 128)
