"""Turn a command's inputs into jobs: one for each file, or with merging for each well."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

from rpvs.batch.deliveries import Contents, ContentsJob, Delivery, deliveries_of
from rpvs.batch.executors.executor import Executor, Job, in_order
from rpvs.batch.jobs.job import Illustrator, Outcome, WellsJob, outcome_for
from rpvs.batch.jobs.merge import MergedJob
from rpvs.batch.jobs.predict import PredictJob
from rpvs.batch.outputs import (
    Source,
    Target,
    is_one_output,
    las_name,
    names_for_wells,
    plan_outputs,
    refuse_overwriting,
)
from rpvs.batch.request import Request
from rpvs.errors import LogError, RecipeError
from rpvs.merging.runs import listed
from rpvs.merging.well_identity import Identity, is_called


@dataclass(frozen=True)
class Plan(ABC):
    request: Request
    output: str | None
    format: str | None
    resume: bool
    is_remote: bool
    """Whether the workers start in other folders, and so need absolute paths."""

    blank_fields: ClassVar[dict[str, Any]]

    @property
    def other_inputs(self) -> list[Path]:
        """The files and folders that are read, and are not logs."""
        return self.request.tables

    @abstractmethod
    def _targets(self, sources: Sequence[Source], is_merged: bool) -> list[Target]: ...

    @abstractmethod
    def _job(self, path: Path, target: Target) -> WellsJob: ...

    def for_files(self, sources: Sequence[Source]) -> list[Job]:
        pairs = zip(sources, self._targets(sources, is_merged=False), strict=True)
        return [self._placed_job(source.path, target) for source, target in pairs]

    def for_wells(self, sources: Sequence[Source], executor: Executor) -> list[Job]:
        """Return a job for each well, after reading every file on `executor` to find its well."""
        names = frozenset(source.path.name for source in sources)
        survey = [
            ContentsJob(source._replace(path=self._path(source.path)), self.request.encoding, names)
            for source in sources
        ]
        with closing(in_order(executor(survey), lambda: None)) as results:
            files: list[Contents] = list(results)
        wells = self._chosen(deliveries_of(files))
        jobs: list[Job] = [
            _Unreadable(file.path, file.error, self.blank_fields) for file in files if file.error
        ]
        if not wells and not jobs:
            raise LogError(f"there is no log to merge: {'; '.join(f.ignored for f in files)}.")
        targets = self._well_targets(wells)
        refuse_overwriting(
            [target.path for target in targets if target.path],
            [file.path for file in files if not file.is_earlier_merge],
        )
        return jobs + [
            MergedJob(self._placed_job(well.paths[0], target), well)
            for well, target in zip(wells, targets, strict=True)
        ]

    def _chosen(self, wells: list[Delivery]) -> list[Delivery]:
        wanted = self.request.well
        if wanted is None:
            return wells
        chosen = [
            well
            for well in wells
            if is_called(Identity(well.name), wanted)
            or any(is_called(part.identity, wanted) for part in well.parts)
        ]
        if wells and not chosen:
            names = listed(well.name for well in wells)
            raise LogError(f"there is no well '{wanted}'. Give --well one of: {names}.")
        return chosen

    def _well_targets(self, wells: Sequence[Delivery]) -> list[Target]:
        if len(wells) > 1 and is_one_output(self.output):
            raise RecipeError(
                f"-o {self.output} is one output, but the files hold {len(wells)} wells "
                f"({listed(well.name for well in wells)}). Give a folder, or add --well."
            )
        names = list(map(las_name, names_for_wells([well.name for well in wells])))
        # These stand for merged logs, which are on no disk and so cannot be overwritten.
        merged = [
            Source(well.paths[0] / name, name) for well, name in zip(wells, names, strict=True)
        ]
        return self._targets(merged, is_merged=True) if wells else []

    def _path(self, path: Path) -> Path:
        return path.absolute() if self.is_remote else path

    def _placed_job(self, path: Path, target: Target) -> WellsJob:
        refuse_overwriting([target.path] if target.path else [], self.other_inputs)
        target = target._replace(path=target.path and self._path(target.path))
        return self._job(self._path(path), target)


@dataclass(frozen=True)
class PredictPlan(Plan):
    in_place: bool
    illustrate: Illustrator | None

    blank_fields = PredictJob.blank_fields

    def for_wells(self, sources: Sequence[Source], executor: Executor) -> list[Job]:
        if self.in_place:
            raise RecipeError("--merge makes one new file of several, so it cannot be --in-place.")
        return super().for_wells(sources, executor)

    def _targets(self, sources: Sequence[Source], is_merged: bool) -> list[Target]:
        format_ = self.format or ("las" if is_merged and self.output == "-" else None)
        return plan_outputs(sources, self.output, format_, self.in_place)

    def _job(self, path: Path, target: Target) -> WellsJob:
        return PredictJob(path, self.request, target, self.resume, self.illustrate)


@dataclass(frozen=True)
class _Unreadable:
    """A job that only reports a file that could not be read, as any failed file is reported."""

    path: Path
    error: str
    blank_fields: dict[str, Any]

    def __call__(self) -> list[Outcome]:
        return self.failure(self.error)

    def failure(self, message: str) -> list[Outcome]:
        outcome = outcome_for(self.path)
        outcome.record |= self.blank_fields | {"inputs": [str(self.path)]}
        return [outcome.fail(message)]
