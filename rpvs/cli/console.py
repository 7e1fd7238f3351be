"""Results to standard output and messages to standard error."""

import json
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import click


def _printable(text: str) -> str:
    """Names come from files, and must not be able to drive the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", text)


def say(text: str, to_stderr: bool = False) -> None:
    # Looked up each time, as the progress bar replaces these streams while it shows.
    print(_printable(text), file=sys.stderr if to_stderr else sys.stdout, flush=True)


def say_json(record: dict[str, Any]) -> None:
    say(json.dumps(record))


def complain(text: str) -> None:
    say(f"error: {text}", to_stderr=True)


def warn(label: str, texts: Sequence[str]) -> None:
    for text in texts:
        say(f"warning: {label}: {text}", to_stderr=True)


def write_bytes(content: bytes) -> None:
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def table(header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: int = 1) -> None:
    """Plain columns that are never wrapped or cut, so that awk can read them."""
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    for number, row in enumerate((header, *rows)):
        cells = (
            cell.ljust(width) if i < text_columns else cell.rjust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        line = _printable("  ".join(cells).rstrip())
        click.secho(line, bold=number == 0)


@contextmanager
def progress(total: int, wanted: bool) -> Iterator[Callable[[], None]]:
    """A bar on a terminal, and nothing in a log."""
    if not (wanted and total > 1 and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    # With no refresh thread, forking workers stays safe.
    with Progress(
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(),
        console=Console(stderr=True, soft_wrap=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        task = bar.add_task("", total=total)
        bar.refresh()
        yield lambda: bar.update(task, advance=1, refresh=True)
