"""Merge one well's files, for `merge` and for `--merge`."""

import math
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from rpvs.batch.deliveries import DELIVERY_SUFFIXES, EARLIER_MERGE, Delivery, read_delivered
from rpvs.batch.jobs.job import Outcome, WellsJob
from rpvs.batch.outputs import find_logs, output_format, refuse_overwriting
from rpvs.batch.request import Request
from rpvs.batch.well_selection import chosen_wells
from rpvs.errors import LogError, RecipeError, suggestion
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import read_logs
from rpvs.logs.log import Log, plain_name
from rpvs.logs.units import LENGTH
from rpvs.merging.merge import merge_logs
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import identity_of, is_called
from rpvs.recipe.curve_rules import curve_rules

_LENGTH = re.compile(r"\s*(\d*\.?\d+)\s*(\D*)")


class Merged(NamedTuple):
    log: Log
    inputs: list[Path]
    """The input files, which must not be overwritten. An earlier merged file is not among them."""

    def write(self, path: Path) -> None:
        output_format(path, ["las"])
        refuse_overwriting([path], self.inputs)
        write_whole(path, las_bytes(self.log, [], ""))


def merge_inputs(inputs: Sequence[Path | Log], request: Request, step: str | None = None) -> Merged:
    """Merge files, folders and logs of one well.

    `step` is a length such as 0.5ft. With no unit, it is in that of the merged depths.
    """
    size, unit = _parsed_step(step)
    paths = [one for one in inputs if isinstance(one, Path)]
    sources = find_logs(paths, suffixes=DELIVERY_SUFFIXES)
    names = frozenset(source.path.name for source in sources)
    read = {source.path: read_delivered(source, request.encoding, names) for source in sources}
    logs = [log for found, _ in read.values() for log in found]
    logs += (one for one in inputs if isinstance(one, Log))
    notes = [note for _, note in read.values() if note]
    if not logs:
        raise LogError(f"there is no log to merge: {'; '.join(notes)}.")
    logs = _of_well(logs, request.well)
    _refuse_absent_choices(logs, request)
    log = merge_logs(logs, size, curve_rules(request.recipe), unit)
    log = replace(log, newline=logs[0].newline)
    if "WELL" not in log.header and len(paths) == 1 and paths[0].is_dir():
        log = replace(log, well=Path(os.path.abspath(paths[0])).name)
    return Merged(
        replace(log, warnings=(*notes, *log.warnings)),
        [path for path, (_, note) in read.items() if not note.endswith(EARLIER_MERGE)],
    )


def _parsed_step(step: str | None) -> tuple[float | None, str | None]:
    if step is None:
        return None, None
    match = _LENGTH.fullmatch(step)
    if not match or not 0 < float(match[1]) < math.inf or (match[2] and not LENGTH.find(match[2])):
        raise RecipeError(f"--step {step}: give a length above zero, such as 0.1m or 0.5ft.")
    return float(match[1]), LENGTH.find(match[2])


def _of_well(logs: list[Log], well: str | None) -> list[Log]:
    """Return the logs of that well, and those with no well name."""
    if well is None:
        return logs
    identities = [identity_of(log) for log in logs]
    if not any(is_called(one, well) for one in identities):
        names = listed(str(one) for one in identities if any(one))
        raise LogError(f"there is no well '{well}'. The wells in the files are: {names or 'none'}.")
    pairs = zip(logs, identities, strict=True)
    return [log for log, one in pairs if is_called(one, well) or not any(one)]


def _refuse_absent_choices(logs: Sequence[Log], request: Request) -> None:
    """Raise `LogError` if a curve that the user named is in none of the runs."""
    names = {plain_name(curve.name): curve.name for log in logs for curve in log.curves}
    for role, choice in request.recipe.curves.items():
        if choice.name and plain_name(choice.name) not in names:
            raise LogError(
                f"{logs[0].source} and the rest have no curve '{choice.name}' to use as {role}. "
                + suggestion(choice.name, names.values())
            )


@dataclass(frozen=True)
class MergedJob:
    """Merges one well's files, and runs `job` on the result. Its path is the first of the files."""

    job: WellsJob
    delivery: Delivery

    @property
    def path(self) -> Path:
        return self.job.path

    def __call__(self) -> list[Outcome]:
        request = replace(self.job.request, well=None)
        try:
            read = {path: read_logs(path, request.encoding) for path in self.delivery.paths}
            logs = [read[part.path][part.number] for part in self.delivery.parts]
            if len(logs) == 1:  # which keeps its own rows and text
                log = replace(chosen_wells(logs, request)[0], file_rows=None)
            else:
                _refuse_absent_choices(logs, request)
                log = merge_logs(logs, rules=curve_rules(request.recipe))
                log = replace(log, source=self.delivery.name, well=self.delivery.name)
                log = replace(log, newline=logs[0].newline)
                request = _without_depth_choice(request)
        except LogError as error:
            return self.failure(str(error))
        log = replace(log, warnings=(*self.delivery.warnings, *log.warnings))
        return self._named(replace(self.job, request=request).run([log]))

    def failure(self, message: str) -> list[Outcome]:
        return self._named(self.job.failure(message))

    def _named(self, outcomes: list[Outcome]) -> list[Outcome]:
        for outcome in outcomes:
            outcome.record |= {
                "well": self.delivery.name,
                "inputs": [str(path) for path in self.delivery.paths],
            }
        return outcomes


def _without_depth_choice(request: Request) -> Request:
    """Drop the user's choice of depth curve, as the merged log has its own depth index."""
    curves = {role: choice for role, choice in request.recipe.curves.items() if role != "depth"}
    return replace(request, recipe=request.recipe.model_copy(update={"curves": curves}))
