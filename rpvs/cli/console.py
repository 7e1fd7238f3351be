"""Results to standard output and messages to standard error."""

import errno
import io
import json
import os
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from rpvs.errors import LogError

# Windows reports a pipe whose reader has gone as an invalid argument.
_NO_READER = (errno.EPIPE, errno.EINVAL) if sys.platform == "win32" else (errno.EPIPE,)

_losses: list[OSError] = []


def prepare_streams() -> None:
    # Unbuffered, Python drops whatever a short write leaves over. A buffer retries, and then fails.
    if isinstance(sys.stdout, io.TextIOWrapper) and isinstance(sys.stdout.buffer, io.FileIO):
        raw = io.FileIO(sys.stdout.fileno(), "w", closefd=False)
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), sys.stdout.encoding)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for ASCII under cron, and for cp1252


def discard_output(stream: TextIO) -> None:
    """Redirect a broken stream to the null device, so that later writes do not fail again."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def _lost(error: OSError) -> LogError:
    return LogError(f"cannot write to standard output: {error.strerror or error}.")


def check_stdout_written() -> None:
    """Raise `LogError` if any line could not be written to standard output during the run."""
    if _losses:
        error = _losses[0]
        _losses.clear()
        raise _lost(error)


def _printable(text: str) -> str:
    """Replace control characters, so that a name from a file cannot drive the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", text)


def say(text: str, to_stderr: bool = False) -> None:
    # Looked up each time, as the progress bar replaces these streams while it shows.
    stream = sys.stderr if to_stderr else sys.stdout
    try:
        if stream is not None:  # as it is if the stream was closed from the start
            print(_printable(text), file=stream, flush=True)
    except OSError as error:
        discard_output(stream)
        if not to_stderr and error.errno not in _NO_READER:
            _losses.append(error)


def say_json(record: dict[str, Any]) -> None:
    if sys.stdout is None:
        _losses.append(OSError("it is closed"))
    say(json.dumps(record))


def say_error(text: str) -> None:
    say(f"error: {text}", to_stderr=True)


def warn(label: str, texts: Sequence[str]) -> None:
    for text in texts:
        say(f"warning: {label}: {text}", to_stderr=True)


def write_bytes(content: bytes) -> None:
    """Write an output file to standard output, or raise `LogError` if any of it is lost."""
    if sys.stdout is None:
        raise LogError("cannot write to standard output: it is closed.")
    try:
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()
    except OSError as error:
        discard_output(sys.stdout)
        raise _lost(error) from error


def table(header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: int = 1) -> None:
    """Print plain columns that are never wrapped or cut, so that awk can read them."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    for row in (header, *rows):
        cells = (
            cell.ljust(width) if i < text_columns else cell.rjust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        say("  ".join(cells).rstrip())


@contextmanager
def progress(total: int, wanted: bool, label: str = "") -> Iterator[Callable[[], None]]:
    """Yield a function that advances a progress bar, which shows only on a terminal."""
    if not (wanted and total > 1 and sys.stderr and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    # With no refresh thread, forking workers stays safe.
    with Progress(
        *[label] * bool(label),
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(),
        console=Console(stderr=True, soft_wrap=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=bool(sys.stdout and sys.stdout.isatty()),
    ) as bar:
        task = bar.add_task("", total=total)
        bar.refresh()
        yield lambda: bar.update(task, advance=1, refresh=True)
