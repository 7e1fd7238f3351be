"""An output has the line ends of its input."""

from pathlib import Path

import pytest

from tests.support import las_text, shaly_sand

FRAME = shaly_sand(8)
TEXTS = {"las": las_text(FRAME), "csv": FRAME.to_csv(index=False, lineterminator="\n")}


@pytest.mark.parametrize("written", ["las", "csv"])
@pytest.mark.parametrize("given", TEXTS)
def test_crlf_in_gives_crlf_throughout(cli, given, written):
    outputs = []
    for newline in ("\n", "\r\n"):
        Path(f"w.{given}").write_bytes(TEXTS[given].replace("\n", newline).encode())
        done = cli("predict", f"w.{given}", "-r", "published/xu-white", "-o", f"o.{written}")
        assert done.status == 0
        outputs.append(Path(f"o.{written}").read_bytes())
    unix, windows = outputs
    assert b"\r" not in unix
    assert windows.count(b"\r\n") == windows.count(b"\n") == unix.count(b"\n")
    assert windows.count(b"\r") == unix.count(b"\n")
    assert (b"rpvs|" in windows) == (written == "las")


def test_a_merge_of_crlf_runs_has_crlf(cli):
    for name, rows in (("a", FRAME[:4]), ("b", FRAME[4:])):
        Path(f"{name}.las").write_bytes(las_text(rows).replace("\n", "\r\n").encode())
    assert cli("merge", "a.las", "b.las", "-o", "m.las").status == 0
    merged = Path("m.las").read_bytes()
    assert merged.count(b"\r\n") == merged.count(b"\n") > 8
