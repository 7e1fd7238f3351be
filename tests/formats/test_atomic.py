import errno
import os
import subprocess
import sys

import pytest

from rpvs.errors import LogError
from rpvs.formats.atomic import write_whole


@pytest.mark.parametrize("nameless", [True, False])
def test_a_full_disk_leaves_the_earlier_file_and_nothing_else(tmp_path, monkeypatch, nameless):
    def blocks():
        yield b"half"
        raise OSError(errno.ENOSPC, "No space left on device")

    if not nameless:
        monkeypatch.delattr(os, "O_TMPFILE", raising=False)
    write_whole(tmp_path / "out.las", [b"earlier"])
    with pytest.raises(LogError, match="No space"):
        write_whole(tmp_path / "out.las", blocks())
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"earlier"]


@pytest.mark.skipif(sys.platform != "linux", reason="nameless files need Linux")
def test_a_kill_in_mid_write_leaves_no_fragment(tmp_path):
    script = (
        "import os, pathlib; from rpvs.formats.atomic import write_whole\n"
        "write_whole(pathlib.Path('out.las'), (b'x' * 99999 if n else os.kill(os.getpid(), "
        "9) for n in (1, 0)))"
    )
    (tmp_path / "out.las").write_text("earlier")
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == -9
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]
