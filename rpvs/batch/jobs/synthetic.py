"""Make the synthetic of each well in one input file, and write it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from rpvs.batch.jobs.job import Outcome, WellsJob
from rpvs.batch.outputs import Target, names_for_wells, output_format, refuse_overwriting
from rpvs.batch.provenance import refuse_other_well, run_record
from rpvs.batch.seismic_request import SeismicRequest
from rpvs.batch.tables import table_records, write_table
from rpvs.errors import LogError, RpvsError
from rpvs.formats import segy
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about
from rpvs.formats.tables.writer import csv_bytes
from rpvs.logs.log import Log
from rpvs.seismic.synthetic import WellSynthetic
from rpvs.seismic.tables import depth_curves, header_items, segy_remarks, time_curves

FORMATS = (*segy.SUFFIXES, "html", "htm", "png", "pdf", "svg", "csv", "las")


@dataclass(frozen=True)
class SyntheticJob(WellsJob):
    target: Target
    seismic: SeismicRequest
    resume: bool = False

    blank_fields = dict.fromkeys(
        ("output", "case", "curves", "rows", "filled", "times", "checkshots", "angles")
    ) | dict.fromkeys(("past_critical", "wavelet", "backus_length", "shear_effect", "tie", "tops"))

    def run(self, logs: list[Log]) -> list[Outcome]:
        path = self.target.path
        assert path
        if len(logs) == 1:
            return [self._produced(logs[0], path, self.path)]
        if not self.target.in_folder:
            raise LogError(
                f"{self.path}: it holds {len(logs)} wells. "
                "Give -o a folder, or choose one with --well."
            )
        paths = (
            path.with_name(f"{path.stem}.{name}{path.suffix}")
            for name in names_for_wells([log.well for log in logs])
        )
        return [self._produced(log, own, None) for log, own in zip(logs, paths, strict=True)]

    def _produced(self, log: Log, path: Path, named_after: Path | None) -> Outcome:
        outcome = self.outcome(log)
        try:
            with about(log.source):
                refuse_overwriting([path], self.seismic.paths)
                inputs = self.seismic.for_log(log, self.request, named_after)
                outcome.record["warnings"] = inputs.well.warnings
                tie = "--no-tie" * (not inputs.request.tie)
                record = run_record(inputs.well, log, tie, inputs.fingerprint())
                if self.target.in_folder:
                    _refuse_replacing(path, record)
                if self.resume and table_records(path) == [record]:
                    outcome.record |= {"output": str(path), "status": "skipped"}
                    return outcome
                made = inputs.synthetic()
                is_resumable = self.resume or self.target.in_folder
                write_table(path, synthetic_bytes(made, log, path), [record] * is_resumable)
                outcome.record |= made.summary() | {"output": str(path)}
        except RpvsError as error:
            outcome.fail(error)
        return outcome


def _refuse_replacing(path: Path, record: str) -> None:
    """In a folder, rpvs chooses the names, so it must not take one that means something else."""
    refuse_other_well(path, "".join(table_records(path, if_unchanged=False)), [record])
    with suppress(OSError):
        if path.suffix[1:] in segy.SUFFIXES and path.is_file() and not segy.is_synthetic(path):
            raise LogError(f"{path} is seismic that rpvs did not write. Choose another -o.")


def synthetic_bytes(made: WellSynthetic, log: Log, path: Path) -> Iterable[bytes]:
    """Return the synthetic in the format that `path` names."""
    format_ = output_format(path, FORMATS)
    if format_ in segy.SUFFIXES:
        return [segy.segy_bytes(made.gather, segy_remarks(made))]
    if format_ in ("las", "csv"):
        index, *curves = depth_curves(made) if format_ == "las" else time_curves(made)
        index = replace(index, values=index.values.round(6))
        header = {**log.header, **header_items(made)} if format_ == "las" else {}
        new = Log(log.source, log.well, (index,), 0, header, newline=log.newline)
        return las_bytes(new, curves, "") if format_ == "las" else csv_bytes([(new, curves)])
    from rpvs.report.figures import pdf_bytes, picture_bytes
    from rpvs.report.well_tie import well_tie_figure
    from rpvs.report.well_tie_page import well_tie_page

    if format_.startswith("htm"):
        return [well_tie_page(made)]
    figure = well_tie_figure(made)
    return [pdf_bytes([figure]) if format_ == "pdf" else picture_bytes(figure, format_)]
