"""The run record written with each output, which --resume checks before it skips a well."""

import hashlib
import json
import zlib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from rpvs import limits
from rpvs.analysis.forward import Forward
from rpvs.arrays import Array, fill
from rpvs.batch.tables import WELL_LINE, table_records
from rpvs.errors import LogError
from rpvs.formats.formatting import as_printed, cells_of
from rpvs.formats.las.header import record_in
from rpvs.formats.reading import read_logs, read_opening
from rpvs.logs.log import Curve, Log
from rpvs.logs.output_curves import OutputCurve
from rpvs.prediction.well import Well
from rpvs.recipe.writing import recipe_text
from rpvs.version import __version__

_LINES_A_BLOCK = 2000
_RUN_LINE = "# Run "
_VALUES_LINE = "# Values "
_OPTIONS_LINE = "# Options "


def run_record(
    well: Well,
    log: Log,
    options: str,
    other_inputs: Sequence[bytes] = (),
    notes: Sequence[str] = (),
) -> str:
    """Return the recipe as YAML, headed by the well, curves, options and a hash of the inputs."""
    used = ", ".join(
        f"{role}={'+'.join([c['name'], *c['gaps_from']])} ({c['unit']})"
        for role, c in well.curves_used().items()
    )
    recipe = recipe_text(well.recipe, ascii_only=True)
    placed = well.placement
    path = placed.vertical_depth.round(2).tobytes() * placed.is_computed
    others = hashlib.sha256(b"".join([path, *other_inputs])).hexdigest()
    digest = _digest(log, f"{__version__}\n{options}\n{recipe}\n{others}")
    lines = [
        f"# Written by rpvs {__version__}. Give this file to --recipe to repeat the run.",
        f"{WELL_LINE}{json.dumps(log.well)}",
        f"# Curves {json.dumps(used)[1:-1]}",
        f"{_OPTIONS_LINE}{options or 'none'}",
        *notes,
        f"{_RUN_LINE}{digest}",
    ]
    return "\n".join(lines) + "\n" + recipe


def recorded_options(log: Log) -> list[str]:
    return " ".join(_lines(log.earlier_run or "", _OPTIONS_LINE)).split()


def with_checksum(record: str, added: Sequence[Curve]) -> str:
    """Add a checksum of the new curves to a record, so that --resume detects a damaged LAS."""
    return record.replace(
        _RUN_LINE, f"{_VALUES_LINE}{_checksum(map(as_printed, added))}\n{_RUN_LINE}", 1
    )


def _checksum(columns: Iterable[Array]) -> str:
    total = 0
    for values in columns:
        total = zlib.crc32(np.ascontiguousarray(fill(values + 0.0, np.inf), "<f8").data, total)
    return f"{total:08x}"


def forward_record(result: Forward) -> str:
    """Return a forward model's record. It has no hash, so --resume never matches it."""
    changes = " ".join(map(str, result.changes)) or "as fitted"
    lines = [
        f"# Written by rpvs {__version__}, from the rock of an earlier prediction.",
        f"{WELL_LINE}{json.dumps(result.log.well)}",
        " ".join(["# Forward", changes, *result.choice.options()]),
    ]
    return "\n".join(lines) + "\n" + recipe_text(result.well.recipe, ascii_only=True)


def _digest(log: Log, rest: str) -> str:
    """Hash the input without rpvs's own curves, so that a run on an output gives the same hash."""
    digest = hashlib.sha256(rest.encode())
    if log.las:
        digest.update(log.las.encoding.encode() + log.las.prefix)
        lines = iter(log.las.lines)
        while block := b"".join(islice(lines, _LINES_A_BLOCK)):
            digest.update(block)
    else:
        digest.update(json.dumps(log.well).encode())
        for curve in log.curves:
            digest.update(json.dumps([curve.name, curve.unit, *cells_of(curve)]).encode())
        digest.update(json.dumps(log.header).encode() if log.header else b"")
        digest.update(b"" if log.file_rows is None else log.file_rows.tobytes())
    return digest.hexdigest()[:32]


class EarlierOutput:
    """The file that already exists at an output's path, if any."""

    def __init__(self, path: Path, format_: str) -> None:
        self.path, self.opening, self.record, self.format = path, b"", "", format_
        with suppress(LogError, OSError):
            if not path.is_file():
                return
            self.opening = b"" if format_ == "xlsx" else read_opening(path)
            if format_ == "las":
                self.record = record_in(self.opening)
            else:
                self.record = "".join(table_records(path, if_unchanged=False))

    def is_current(self, records: Sequence[str], log: Log) -> bool:
        with suppress(LogError, OSError):
            if self.format != "las":
                return table_records(self.path) == list(records)
            is_same_run = _lines(self.record, _RUN_LINE) == _lines(records[0], _RUN_LINE)
            return is_same_run and self._is_whole(log)
        return False

    def _is_whole(self, log: Log) -> bool:
        """Whether a LAS output still has the input's text, and the values that were written."""
        (written,) = read_logs(self.path, log.las.encoding if log.las else None)
        values = _checksum(curve.values for curve in written.earlier_curves)
        if not written.las or _lines(self.record, _VALUES_LINE) != [values]:
            return False
        if log.las:
            return written.las.lines == list(log.las.lines)
        return len(written) == len(log) and written.las.lines[-1].endswith(b"\n")

    def is_raw_log(self) -> bool:
        """Whether it is a log that rpvs did not write."""
        if self.format == "xlsx":
            return self.path.is_file() and not any(log.earlier_curves for log in self._logs())
        header = self.opening[: limits.LINE_BYTES]
        return OutputCurve.VS_PRED.name.encode() not in header and (
            b"~A" in header.upper() if self.format == "las" else header.count(b"\n") > 2
        )

    def rows(self) -> int:
        """Return how many rows it has, if it is an output of rpvs."""
        return sum(len(log) for log in self._logs() if log.earlier_curves)

    def _logs(self) -> list[Log]:
        with suppress(LogError):
            return read_logs(self.path)
        return []


def refuse_other_well(path: Path, earlier_record: str, records: Sequence[str]) -> None:
    """Raise `LogError` if the file was written for a well that is none of those in `records`."""
    theirs, ours = _lines(earlier_record, WELL_LINE), _lines("\n".join(records), WELL_LINE)
    if theirs and set(theirs).isdisjoint(ours):
        raise LogError(
            f"{path} is the output of another well, {theirs[0]}. Remove it, or choose another -o."
        )


def _lines(record: str, opening: str) -> list[str]:
    return [line.removeprefix(opening) for line in record.splitlines() if line.startswith(opening)]
