"""Predict the wells of one input file, and write them."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from rpvs.batch.jobs.job import Illustrator, Outcome, WellsJob
from rpvs.batch.outputs import Target, is_same_file, names_for_wells
from rpvs.batch.provenance import EarlierOutput, refuse_other_well, with_checksum
from rpvs.batch.request import Request, refuse_taken_names
from rpvs.batch.tables import table_bytes, write_table
from rpvs.errors import LogError, RpvsError, is_of_missing_data
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.spool import spooled
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about, default_format
from rpvs.formats.tables.writer import has_words
from rpvs.logs.log import Curve, Log
from rpvs.prediction.well import Well


@dataclass
class _Work:
    log: Log
    """What is written back."""
    outcome: Outcome
    request: Request
    well: Well | None = None
    record: str = ""
    added: list[Curve] = field(default_factory=list)


@dataclass(frozen=True)
class PredictJob(WellsJob):
    target: Target
    resume: bool = False
    illustrate: Illustrator | None = None

    blank_fields = dict.fromkeys(
        ("output", "models", "curves", "estimated", "rows", "predicted", "misfit")
    ) | dict.fromkeys(
        ("sonic_misfit", "tools", "left_out", "tied", "flags", "substitution", "write")
    )

    def run(self, logs: list[Log]) -> list[Outcome]:
        format_ = self.target.format or ("las" if logs[0].las else default_format(self.path))
        with about(self.path):
            paths = self._paths(logs, format_)
        # Each log is let go once its well holds the values that it needs.
        works = [self._prepared(logs.pop(0), format_) for _ in range(len(logs))]
        if format_ != "las":
            self._produce(works, paths[0], format_)
        else:
            for work, path in zip(works, paths, strict=True):
                self._produce([work], path, format_)
        return [work.outcome for work in works]

    def _paths(self, logs: list[Log], format_: str) -> list[Path | None]:
        path = self.target.path
        changes_format = format_ != ("las" if logs[0].las else "csv")
        loses_lines = changes_format or logs[0].has_remarks or self.request.well
        if loses_lines and path and is_same_file(path, self.path):
            raise LogError(
                "writing in place would lose some of this file's lines. Give an output with -o."
            )
        curve_sets = {tuple((curve.name, curve.unit) for curve in log.curves) for log in logs}
        if format_ != "las" and len(curve_sets) > 1:
            raise LogError(
                f"its {len(logs)} wells have different curves, and cannot share a CSV or a sheet. "
                "Write LAS to a folder, or choose one with --well."
            )
        if format_ != "las" or len(logs) == 1:
            return [path]
        if path is None or not self.target.in_folder:
            raise LogError(
                f"it holds {len(logs)} wells, and a LAS file holds one. "
                "Give -o a folder or a .csv, or choose one with --well."
            )
        names = names_for_wells([log.well for log in logs])
        return [path.with_name(f"{path.stem}.{name}.las") for name in names]

    def _prepared(self, log: Log, format_: str) -> _Work:
        work = _Work(log, self.outcome(log), self.request)
        try:
            with about(log.source):
                work.request = request = self.request.for_log(log)
                recognised = request.recognise(log)
                if format_ == ("las" if log.las else "csv") and not self.illustrate:
                    work.log = log = spooled(log.text_only(needs_values=has_words))
                work.well = request.prepare(recognised)
                work.record = request.record(work.well, log)
        except RpvsError as error:
            work.outcome.fail(error).record["warnings"] = list(log.warnings)
        return work

    def _predict(self, work: _Work) -> None:
        try:
            if work.well:
                with about(work.log.source):
                    result = work.request.run(work.well, keep_rock=bool(self.illustrate))
                    refuse_taken_names(work.log, result.curves)
                work.added = result.curves
                work.outcome.record |= result.summary()
                if self.illustrate:
                    panel = self.illustrate(result.prediction, result.substituted, work.log)
                    work.outcome.show(panel)
        except RpvsError as error:
            work.outcome.fail(error)

    def _produce(self, works: list[_Work], path: Path | None, format_: str) -> None:
        records = [work.record for work in works]
        current = False
        try:
            if path and any(records) and (self.resume or self.target.in_folder):
                current = self._is_current(path, format_, records, works[0].log)
            if path and not current:
                _refuse_shortening(works, path, format_)
            for work in works if self.illustrate or not current else ():
                self._predict(work)
            if not current and any(work.added for work in works):
                self._write(works, path, format_)
        except LogError as error:
            for work in works:
                work.outcome.fail(f"{work.log.source}: {error}")
        for work in works:
            if not work.outcome.failed:
                work.outcome.record |= {
                    "output": str(path or "-"),
                    "status": "skipped" if current else "ok",
                }

    def _is_current(self, path: Path, format_: str, records: list[str], log: Log) -> bool:
        earlier = EarlierOutput(path, format_)
        if self.target.in_folder and earlier.is_raw_log() and not is_same_file(path, self.path):
            raise LogError(f"{path} is a log that rpvs did not write. Choose another -o.")
        if self.target.in_folder:
            refuse_other_well(path, earlier.record, records)
        return self.resume and earlier.is_current(records, log)

    def _write(self, works: list[_Work], path: Path | None, format_: str) -> None:
        if format_ == "las":
            (work,) = works
            depth = work.well.selection.channels.get("depth") if work.well else None
            blocks = las_bytes(work.log, work.added, with_checksum(work.record, work.added), depth)
        else:
            # A well that failed keeps its rows in the shared table, with no prediction.
            names = next(work.added for work in works if work.added)
            blocks = table_bytes(
                format_, [(work.log, work.added or _unpredicted(work.log, names)) for work in works]
            )
        is_resumable = (self.resume or self.target.in_folder) and all(w.added for w in works)
        if path is None:
            next(work for work in works if work.added).outcome.content = b"".join(blocks)
        elif format_ == "las":
            write_whole(path, blocks)
        else:
            is_needed = is_resumable or not all(work.request.is_plain for work in works)
            write_table(
                path, blocks, [work.record * bool(work.added) for work in works] * is_needed
            )


def _refuse_shortening(works: list[_Work], path: Path, format_: str) -> None:
    """A file that is still being copied must not take the place of a whole earlier output."""
    losses = [text for work in works for text in work.log.warnings if is_of_missing_data(text)]
    rows = sum(len(work.log) for work in works)
    if losses and (earlier := EarlierOutput(path, format_).rows()) > rows:
        raise LogError(
            f"{losses[0]}. It has {rows} rows and {path} has {earlier}, so that output is kept. "
            "If the input is whole, remove the output and run again."
        )


def _unpredicted(log: Log, like: list[Curve]) -> list[Curve]:
    return [
        Curve(like[0].name, like[0].unit, np.full(len(log), np.nan)),
        Curve(like[-1].name, "", np.ones(len(log)), decimals=0),
    ]
