"""What every command's work on one input file has in common."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from rpvs.analysis.substitution.whole_well import Substituted
from rpvs.batch.request import Request
from rpvs.batch.well_selection import read_wells
from rpvs.errors import RpvsError
from rpvs.logs.log import Log
from rpvs.prediction.predict import WellPrediction

if TYPE_CHECKING:
    from rpvs.report.panel import Panel

Illustrator = Callable[[WellPrediction, Substituted | None, Log], "Panel"]


@dataclass
class Outcome:
    """The result for one well. `record` is what --json prints."""

    record: dict[str, Any]
    label: str
    illustration: "Panel | None" = None
    content: bytes = b""
    """The output itself, if it is bound for standard output."""

    @property
    def failed(self) -> bool:
        return bool(self.record["status"] == "failed")

    def show(self, panel: "Panel") -> None:
        self.illustration = panel
        self.record["warnings"] = [*self.record["warnings"], *panel.warnings]

    def fail(self, message: object) -> "Outcome":
        self.record |= {"status": "failed", "error": str(message)}
        return self


def outcome_for(path: Path, log: Log | None = None) -> Outcome:
    well, label = (None, str(path)) if log is None else (log.well, log.source)
    record = {"input": str(path), "well": well, "status": "ok", "error": None}
    return Outcome({**record, "warnings": []}, label)


@dataclass(frozen=True)
class WellsJob(ABC):
    """Reads a file and gives an outcome for each well in it. It can be sent to a worker."""

    path: Path
    request: Request

    blank_fields: ClassVar[dict[str, Any]]
    """The command's own JSON fields, with their values for a well that failed."""

    @abstractmethod
    def run(self, logs: list[Log]) -> list[Outcome]: ...

    def __call__(self) -> list[Outcome]:
        try:
            return self.run(read_wells(self.path, self.request))
        except RpvsError as error:
            return self.failure(str(error))

    def failure(self, message: str) -> list[Outcome]:
        return [self.outcome(None).fail(message)]

    def outcome(self, log: Log | None) -> Outcome:
        outcome = outcome_for(self.path, log)
        outcome.record |= deepcopy(self.blank_fields)
        return outcome
