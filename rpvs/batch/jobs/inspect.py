"""Inspect the wells of one file."""

from dataclasses import asdict, dataclass
from typing import ClassVar

from rpvs.analysis.inspect import Inspection, inspect_log
from rpvs.batch.jobs.job import Outcome, WellsJob
from rpvs.logs.log import Log


@dataclass(frozen=True)
class InspectJob(WellsJob):
    blank_fields: ClassVar = asdict(Inspection("", 0, [])) | {"well": None, "rows": None}

    def run(self, logs: list[Log]) -> list[Outcome]:
        return [self._inspect(log) for log in logs]

    def _inspect(self, log: Log) -> Outcome:
        request = self.request.for_log(log)
        found = inspect_log(log, request.recipe, request.tops, request.surveys)
        outcome = self.outcome(log)
        outcome.record |= asdict(found)
        return outcome.fail(f"{log.source}: {found.error}") if found.error else outcome
