"""What Windows and macOS would do, as far as it can be acted out on any system."""

import json
import os
import subprocess
from pathlib import Path, PureWindowsPath

import pytest

from rpvs.batch.outputs import below_common_folder
from rpvs.errors import LogError
from rpvs.formats import atomic
from tests.support import RPVS, SAMPLES, shaly_sand, write_las

# Every Python process that rpvs starts loads this first.
WITHOUT_UNIX = """
import atexit, os, signal, sys, time
for module, names in (
    (os, "fork O_TMPFILE sched_getaffinity getuid geteuid setsid killpg fchmod chown"),
    (signal, "SIGKILL SIGHUP SIGPIPE SIGSTOP SIGUSR1 SIGALRM alarm"),
):
    for name in names.split():
        vars(module).pop(name, None)
sys.modules.update(dict.fromkeys(("resource", "pwd", "grp", "termios")))

def die_on_reading(event, arguments):
    if event == "open" and str(arguments[0]).endswith("fatal.las"):
        os._exit(5)

if "--multiprocessing-fork" in sys.orig_argv:
    open("spawned", "w").close()
    sys.addaudithook(die_on_reading)
    atexit.register(time.sleep, 5)  # too slow to stop, so that it has to be killed
    if os.environ.get("DIE_AT_ONCE"):
        os._exit(6)
"""


@pytest.fixture
def without_unix(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "sitecustomize.py").write_text(WITHOUT_UNIX)

    def run(*arguments, **variables):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")} | variables
        command = [*RPVS, *map(str, arguments)]
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, timeout=180
        )

    return run


def test_spawned_workers_write_the_same_bytes_and_a_dead_one_costs_one_well(cli, without_unix):
    write_las(Path("fatal.las"), shaly_sand())
    call = ("predict", "fatal.las", SAMPLES / "wells", "-j", 2, "--json", "--report", "qc.html")
    done = without_unix(*call, "-o", "spawn")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert [record["status"] for record in records] == ["failed", "ok", "ok", "ok"]
    assert (done.returncode, Path("spawned").exists()) == (1, True)
    assert done.stderr.splitlines() == [b"error: fatal.las: its worker died with status 5."]
    cli("predict", SAMPLES / "wells", "-o", "usual")
    for path in Path("usual").iterdir():
        assert Path("spawn", path.name).read_bytes() == path.read_bytes()


def test_workers_that_die_as_they_start_do_not_hang_the_batch(without_unix):
    done = without_unix("predict", SAMPLES / "wells", "-q", DIE_AT_ONCE="1")
    assert (done.returncode, done.stderr.count(b"status 6")) == (1, 3)


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_cp1252_console_takes_any_name(without_unix, tmp_path, unbuffered):
    frame = shaly_sand()
    frame["DTS (us/ft)"] = frame["DT (us/ft)"] * 2 - 20
    write_las(tmp_path / "井 brønn.las", frame, "Скважина")
    for command in ("inspect", "predict", "score"):
        done = without_unix(
            command, "井 brønn.las", PYTHONIOENCODING="cp1252", PYTHONUNBUFFERED=unbuffered
        )
        assert (done.returncode, "\\u4e95 brønn" in done.stdout.decode("cp1252")) == (0, True)


@pytest.mark.parametrize(
    ("paths", "names"),
    [
        (["C:/logs/a/w.las", "c:/Logs/b/w.las"], ["a/w.las", "b/w.las"]),
        (["C:/logs/w.las", "D:/logs/w.las"], ["C/logs/w.las", "D/logs/w.las"]),
        (["C:/w.las", "//server/share/w.las"], ["C/w.las", "server_share/w.las"]),
    ],
)
def test_inputs_of_one_name_on_two_drives_get_two_outputs(paths, names):
    assert below_common_folder([*map(PureWindowsPath, paths)]) == [*map(Path, names)]


def test_a_well_is_not_written_to_a_device(cli):
    write_las(Path("in/w.las"), shaly_sand(), "Aux")
    cli("predict", "in", "--merge")
    assert os.listdir("rpvs-out") == ["Aux_.las"]


def test_a_drive_that_numbers_no_files_does_not_make_them_all_one(cli, monkeypatch):
    real = Path.stat

    def unnumbered(path, **options):
        mode, _, *rest = real(path, **options)
        return os.stat_result([mode, 0, *rest])

    monkeypatch.setattr(Path, "stat", unnumbered)
    write_las(Path("w.las"), shaly_sand())
    assert [cli("predict", "w.las", "-o", name).status for name in ("o.las", "o.las", "w.las")] == [
        0,
        0,
        2,
    ]


@pytest.mark.parametrize("refusals", [2, 99])
def test_an_output_that_is_open_elsewhere_is_waited_for_and_then_named(
    tmp_path, monkeypatch, refusals
):
    answers, real = iter(range(refusals, -1, -1)), os.replace

    def replace(*paths):
        if next(answers):
            raise PermissionError(13, "Access is denied")
        real(*paths)

    (path := tmp_path / "out.csv").write_text("earlier")
    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(atomic.time, "sleep", lambda seconds: None)
    if refusals == 2:
        atomic.write_whole(path, [b"new"])
    else:
        with pytest.raises(LogError, match="open in another program"):
            atomic.write_whole(path, [b"new"])
    assert [one.read_text() for one in tmp_path.iterdir()] == [
        "new" if refusals == 2 else "earlier"
    ]
