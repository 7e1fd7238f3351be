import os
from typing import NamedTuple

import pytest

from rpvs.batch.executors.workers import available_cores
from rpvs.cli.main import main
from rpvs.cli.process import tune_process

# Hundreds of tests start rpvs as a process, and each would otherwise compile it again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
tune_process()  # as the command line does, before numpy starts its threads


def pytest_xdist_auto_num_workers():
    """One more than the cores, since many tests wait for a process or a time-out."""
    return min(available_cores() + 1, 8)


class Result(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run the command line in an empty folder. A fault in rpvs raises instead of failing a well."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RPVS_DEBUG", "1")

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run
