"""Write a file so that it appears whole or not at all."""

import os
import shutil
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from rpvs.errors import LogError

_PAUSES = (0.05, 0.15, 0.4, 1.0)  # seconds


def write_whole(path: Path, blocks: Iterable[bytes]) -> None:
    """Any earlier file at the path stays intact until the new one is complete."""
    try:
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not target.is_file():
            raise LogError(f"cannot write {path}: it is not an ordinary file.")
        temporary = target.with_name(f".rpvs-{os.urandom(8).hex()}.tmp")
        try:
            _stage(temporary, blocks)
            if target.exists():
                shutil.copymode(target, temporary)
            _replace(temporary, target)
        finally:
            with suppress(OSError):
                temporary.chmod(0o600)  # Windows will not delete a read-only file
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise LogError(f"cannot write {path}: {error.strerror or error}.") from error


def _replace(temporary: Path, target: Path) -> None:
    """Windows refuses while either is open, as it often is for a moment in a virus scanner."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            return os.replace(temporary, target)
        time.sleep(pause)
    try:
        os.replace(temporary, target)
    except PermissionError as error:
        advice = "it is read-only, or open in another program. Close it, or choose another output"
        raise OSError(error.errno, advice) from error


def _stage(temporary: Path, blocks: Iterable[bytes]) -> None:
    """On Linux the file gets its name only when full, so even SIGKILL leaves no fragment."""
    try:
        descriptor = os.open(temporary.parent, vars(os)["O_TMPFILE"] | os.O_RDWR, 0o666)
    except (KeyError, OSError):
        with temporary.open("xb") as named:
            _fill(named, blocks)
        return
    with os.fdopen(descriptor, "r+b") as nameless:
        _fill(nameless, blocks)
        with suppress(OSError):
            # Any src_dir_fd makes Python call linkat, which can follow the link in /proc.
            os.link(f"/proc/self/fd/{descriptor}", temporary, src_dir_fd=descriptor)
            return
        nameless.seek(0)
        with temporary.open("xb") as named:
            _fill(named, nameless)


def _fill(stream: BinaryIO, blocks: Iterable[bytes]) -> None:
    stream.writelines(blocks)
    stream.flush()
    os.fsync(stream.fileno())
