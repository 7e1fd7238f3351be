"""Standard output that is full, limited, closed or unread."""

import os
import subprocess

import pytest

from tests.support import RPVS, WELL_A, posix, shaly_sand, write_las

pytestmark = posix


@pytest.fixture(params=["", "1"], ids=["buffered", "unbuffered"])
def shell(request, tmp_path):
    """Runs a line in which "$@" is rpvs."""

    def run(line, **streams):
        return subprocess.run(
            ["sh", "-c", line, "sh", *RPVS],
            cwd=tmp_path,
            env=os.environ | {"PYTHONUNBUFFERED": request.param, "WELL": str(WELL_A)},
            text=True,
            **{"stderr": subprocess.PIPE} | streams,
        )

    return run


@pytest.fixture
def wells(tmp_path):
    for number in range(6):
        write_las(tmp_path / "in" / f"{number}.las", shaly_sand(), f"W{number}")


@pytest.fixture
def unread():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.mark.parametrize(
    "line",
    [
        'ulimit -f 4; "$@" predict "$WELL" -q -o - > cut',
        'ulimit -f 1; "$@" recipes --schema > cut',
        'ulimit -f 1; "$@" recipes auto > cut',
        'ulimit -f 1; "$@" predict --help > cut',
        '"$@" predict "$WELL" -q -o - >&-',
    ],
)
def test_a_short_write_fails(shell, line):
    done = shell(line)
    assert (done.returncode, done.stderr.count("\n"), done.stderr[:6]) == (1, 1, "error:")


def test_an_output_that_nobody_reads_fails(shell, unread):
    done = shell('"$@" predict "$WELL" -q -o -', stdout=unread)
    assert (done.returncode, "standard output" in done.stderr) == (1, True)


@pytest.mark.parametrize("rest", ["", "--json", "2>&1", ">&- 2>&-"])
def test_a_batch_finishes_when_nobody_reads_its_summary(shell, wells, unread, tmp_path, rest):
    done = shell(f'"$@" predict in -o out {rest}', stdout=unread)
    assert (done.returncode, done.stderr, len(list(tmp_path.glob("out/*")))) == (0, "", 6)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_a_summary_lost_to_a_full_disk_fails_only_after_the_batch(shell, wells, tmp_path):
    done = shell('"$@" predict in -o out --json > /dev/full')
    assert (done.returncode, len(list(tmp_path.glob("out/*")))) == (1, 6)
    assert "No space" in done.stderr


def test_json_with_nowhere_to_go_fails(shell):
    assert shell('"$@" predict "$WELL" --json >&-').returncode == 1


def test_a_wrong_call_is_one_even_if_it_cannot_be_said(shell, unread):
    assert shell('"$@" predict --wrong', stderr=unread).returncode == 2


def test_a_batch_goes_on_with_the_workers_that_it_could_start(shell, wells, tmp_path):
    done = shell('ulimit -n 20; "$@" predict in -q -j 6 -o out')
    assert (done.returncode, done.stderr, len(list(tmp_path.glob("out/*")))) == (0, "", 6)
