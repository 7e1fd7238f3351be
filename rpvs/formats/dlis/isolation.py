"""Keep dlisio in a process of its own: on a damaged file its native code can crash or hang."""

import os
import pickle
import subprocess
import sys
import tempfile
from pathlib import Path

from rpvs.errors import LogError
from rpvs.formats.dlis.frames import Frame, Kind

_DECODER = ("-P", "-m", "rpvs.formats.dlis.decoding")
_LEAST_SECONDS = 120
_BYTES_A_SECOND = 200_000  # far slower than any sound file is read


def decode(raw: bytes, kind: Kind, encoding: str | None) -> list[Frame]:
    try:
        with tempfile.TemporaryDirectory(prefix="rpvs-", ignore_cleanup_errors=True) as folder:
            Path(folder, "input").write_bytes(raw)
            done = subprocess.run(
                [sys.executable, *_DECODER, kind, "input", "answer", encoding or "cp1252"],
                cwd=folder,  # so that native code need not cope with a user's name in the path
                stdin=subprocess.DEVNULL,
                capture_output=True,
                env=os.environ | {"PYTHONPATH": _import_path()},
                timeout=_LEAST_SECONDS + len(raw) / _BYTES_A_SECOND,
            )
            if done.returncode == 1:  # Python's own status for a failure, such as an import's
                cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
                raise LogError(f"dlisio, which reads {kind} files, could not be run: {cause}.")
            answer: list[Frame] | str = (
                "it crashed the reader"
                if done.returncode
                else pickle.loads(Path(folder, "answer").read_bytes())
            )
    except subprocess.TimeoutExpired:
        answer = "reading it timed out"
    except OSError as error:
        raise LogError(
            f"a {kind} file is read from a temporary copy, which failed: {error.strerror}. "
            "Set TMPDIR to a folder with room."
        ) from error
    if isinstance(answer, str):
        raise damaged(kind, answer)
    return answer


def damaged(kind: Kind, cause: str) -> LogError:
    return LogError(
        f"this {kind} file is damaged or cut off ({cause}). "
        "Copy it again from its source, or ask for it as LAS."
    )


def _import_path() -> str:
    """This very rpvs, and then wherever this process finds its libraries."""
    return os.pathsep.join(
        map(os.path.abspath, [str(Path(__file__).parents[3]), *filter(None, sys.path)])
    )
