"""What only a real process can show."""

import os
import signal
import subprocess
import sys
import time

import pytest

from tests.support import RPVS, WELL_A, posix, shaly_sand, write_las


def test_help_imports_nothing_heavy():
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "rpvs", "predict", "--help"],
        capture_output=True,
        text=True,
    ).stderr
    assert "rpvs.cli.predict" in imports
    assert not any(name in imports for name in ("numpy", "pydantic", "rich"))


def test_a_quiet_run_prints_nothing_whatever_the_libraries_versions(tmp_path):
    call = [*RPVS, "predict", WELL_A, "-q", "--report", "qc.html"]
    done = subprocess.run(call, cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_completion_offers_recipes():
    words = {
        "_RPVS_COMPLETE": "bash_complete",
        "COMP_WORDS": "rpvs predict -r hou",
        "COMP_CWORD": "3",
    }
    assert (
        subprocess.run(RPVS, env=os.environ | words, capture_output=True, text=True).stdout
        == "plain,hou-pride\n"
    )


@posix
def test_a_bare_ascii_environment_gives_the_same_bytes(tmp_path):
    well = write_las(tmp_path / "brønn.las", shaly_sand(), "Скважина")
    bare = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    # These choose the processor's own routines, which round differently.
    bare |= {key: value for key, value in os.environ.items() if key.startswith("OPENBLAS")}
    for name, environment in (("usual.las", None), ("bare.las", bare)):
        subprocess.run(
            [*RPVS, "predict", well, "-o", tmp_path / name],
            env=environment,
            check=True,
            capture_output=True,
        )
    assert (tmp_path / "usual.las").read_bytes() == (tmp_path / "bare.las").read_bytes()


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_the_workers_and_leaves_only_whole_files(tmp_path, number):
    for index in range(40):
        write_las(tmp_path / "in" / f"{index}.las", shaly_sand(2000))
    process = subprocess.Popen(
        [*RPVS, "predict", "in", "-q", "-j", "2", "-r", "sca-pore", "--set", "solver=genetic"],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: (os.setsid(), signal.signal(signal.SIGINT, signal.SIG_DFL)),
    )
    while not list(tmp_path.glob("rpvs-out/*.las")) and process.poll() is None:
        time.sleep(0.02)
    process.send_signal(number)
    assert "Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode == 128 + number
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
    outputs = list((tmp_path / "rpvs-out").iterdir())
    assert len(outputs) < 40
    assert len({path.read_bytes() for path in outputs}) == 1


@posix
def test_progress_shows_on_a_terminal(tmp_path):
    for name in "ab":
        write_las(tmp_path / f"{name}.las", shaly_sand())
    screen, terminal = os.openpty()
    subprocess.run(
        [*RPVS, "predict", "a.las", "b.las"],
        cwd=tmp_path,
        stderr=terminal,
        stdout=subprocess.PIPE,
        env=os.environ | {"TERM": "xterm"},
        check=True,
    )
    assert b"2/2" in os.read(screen, 65536)
    os.close(screen)
    os.close(terminal)
