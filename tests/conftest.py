import os
from typing import NamedTuple

import pytest

from rpvs.cli.main import main

# Hundreds of tests start rpvs as a process, and each would otherwise compile it again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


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
