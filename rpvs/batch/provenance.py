"""The record of a run that goes with each output, and by which --resume knows it again."""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from rpvs import limits
from rpvs.analysis.changes import Change
from rpvs.curves.log import Log
from rpvs.curves.outputs import OutputCurve
from rpvs.errors import LogError
from rpvs.formats.encoding import as_text
from rpvs.formats.formatting import cells_of
from rpvs.formats.las.header import RECORD_MARK
from rpvs.formats.reading import read_bytes, read_logs
from rpvs.prediction.well import Well
from rpvs.recipe.schema import Recipe
from rpvs.recipe.writing import recipe_text
from rpvs.version import __version__

_LINES_A_BLOCK = 2000
_WELL_LINE = "# Well "
_RUN_LINE = "# Run "


def run_record(well: Well, options: str, other_inputs: Sequence[bytes] = ()) -> str:
    """A recipe whose opening comments say what was run on what. It has no path and no time."""
    used = ", ".join(
        f"{role}={'+'.join([c['name'], *c['gaps_from']])} ({c['unit']})"
        for role, c in well.curves_used().items()
    )
    recipe = recipe_text(well.recipe, ascii_only=True)
    placed = well.placement
    path = placed.vertical_depth.round(2).tobytes() * placed.is_computed
    others = hashlib.sha256(b"".join([path, *other_inputs])).hexdigest()
    digest = _digest(well.log, f"{__version__}\n{options}\n{recipe}\n{others}")
    lines = [
        f"# Written by rpvs {__version__}. Give this file to --recipe to repeat the run.",
        f"{_WELL_LINE}{json.dumps(well.log.well)}",
        f"# Curves {json.dumps(used)[1:-1]}",
        f"# Options {options or 'none'}",
        f"{_RUN_LINE}{digest}",
    ]
    return "\n".join(lines) + "\n" + recipe


def forward_record(log: Log, recipe: Recipe, changes: Sequence[Change]) -> str:
    """It has no digest, so --resume never takes a forward run for a prediction."""
    lines = [
        f"# Written by rpvs {__version__}, from the rock of an earlier prediction.",
        f"{_WELL_LINE}{json.dumps(log.well)}",
        f"# Forward {' '.join(map(str, changes)) or 'as fitted'}",
    ]
    return "\n".join(lines) + "\n" + recipe_text(recipe, ascii_only=True)


def _digest(log: Log, rest: str) -> str:
    """Of the input less rpvs's own curves, so that a run on an output gives the same bytes."""
    digest = hashlib.sha256(rest.encode())
    if log.las:
        digest.update(log.las.encoding.encode() + log.las.prefix)
        for start in range(0, len(log.las.lines), _LINES_A_BLOCK):
            digest.update(b"".join(log.las.lines[start : start + _LINES_A_BLOCK]))
    else:
        digest.update(
            json.dumps([log.well, *([c.name, c.unit, *cells_of(c)] for c in log.curves)]).encode()
        )
        digest.update(json.dumps(log.header).encode() if log.header else b"")
        digest.update(b"" if log.file_rows is None else log.file_rows.tobytes())
    return digest.hexdigest()[:32]


def companion(output: Path) -> Path:
    """CSV has no header for the record, so it goes in a hidden file beside it."""
    return output.with_name(f".{output.name}.rpvs")


def companion_text(records: Sequence[str], content: Sequence[bytes]) -> bytes:
    return (
        "---\n".join(records) + f"# Output {hashlib.sha256(b''.join(content)).hexdigest()}\n"
    ).encode()


class EarlierOutput:
    """What already stands at an output's path."""

    def __init__(self, path: Path, format_: str) -> None:
        self.path, self.data, self.record, self.format = path, b"", "", format_
        with suppress(LogError):
            self.data = read_bytes(path, 2 * limits.LOG_BYTES)
            if format_ == "csv":
                self.record = read_bytes(companion(path), limits.LOG_BYTES).decode(errors="replace")
            else:
                self.data = as_text(self.data).data
                mark = RECORD_MARK.encode() + b" "
                header = self.data[: self.data.rfind(mark) + 1000] if mark in self.data else b""
                self.record = "\n".join(
                    line.partition(mark)[2].decode(errors="replace")
                    for line in header.splitlines()
                    if mark in line
                )

    def is_current(self, records: Sequence[str], log: Log) -> bool:
        if self.format == "csv":
            return self.record.encode() == companion_text(records, [self.data])
        return _lines(self.record, _RUN_LINE) == _lines(records[0], _RUN_LINE) and self._is_whole(
            log
        )

    def _is_whole(self, log: Log) -> bool:
        """Whether a LAS output still has every row, up to the end of its last line."""
        try:
            (written,) = read_logs(self.path, log.las.encoding if log.las else None)
        except LogError:
            return False
        ends_its_line = not log.las or log.las.lines[-1].endswith((b"\n", b"\r"))
        return len(written) == len(log) and self.data.endswith((b"\n", b"\r")) == ends_its_line

    def is_raw_log(self) -> bool:
        """Whether it is a log that rpvs did not write."""
        header = self.data[: limits.LINE_BYTES]
        return OutputCurve.VS_PRED.name.encode() not in header and (
            b"~A" in header.upper() if self.format == "las" else header.count(b"\n") > 2
        )

    def other_well(self, records: Sequence[str]) -> str | None:
        """The well that it was written for, if that is none of these."""
        theirs = _lines(self.record, _WELL_LINE)
        return (
            theirs[0]
            if theirs and not set(theirs) & set(_lines("\n".join(records), _WELL_LINE))
            else None
        )


def _lines(record: str, opening: str) -> list[str]:
    return [line.removeprefix(opening) for line in record.splitlines() if line.startswith(opening)]
