"""Score the wells of one file with several recipes."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from rpvs.errors import RpvsError
from rpvs.logs.log import Log
from rpvs.logs.reading import about
from rpvs.workflows.file_job import Illustrator, Outcome, outcome_for
from rpvs.workflows.intake import read_wells
from rpvs.workflows.predict import predict_well
from rpvs.workflows.request import Request
from rpvs.workflows.score import measured_shear, score_prediction
from rpvs.workflows.well import prepare


@dataclass(frozen=True)
class ScoreJob:
    path: Path
    requests: Mapping[str, Request]
    """By the recipe's name."""
    keep_suspect: bool = False
    illustrate: Illustrator | None = None

    def failure(self, message: str) -> list[Outcome]:
        outcomes = [self._outcome(None, name) for name in self.requests]
        for outcome in outcomes:
            outcome.fail(message)
        return outcomes

    def __call__(self) -> list[Outcome]:
        first = next(iter(self.requests.values()))
        try:
            logs = read_wells(self.path, first)
        except RpvsError as error:
            return self.failure(str(error))
        return [self._score(log, name) for log in logs for name in self.requests]

    def _outcome(self, log: Log | None, name: str) -> Outcome:
        outcome = outcome_for(self.path, log)
        outcome.record |= {"recipe": name, "score": None}
        return outcome

    def _score(self, log: Log, name: str) -> Outcome:
        outcome, request = self._outcome(log, name), self.requests[name]
        try:
            with about(log.source):
                well = prepare(log, request.recipe, request.tops)
                shear = measured_shear(well, "scoring", self.keep_suspect)
                prediction = predict_well(well)
                score = score_prediction(prediction, shear)
        except RpvsError as error:
            outcome.fail(error)
            return outcome
        outcome.record |= {"score": asdict(score), "warnings": well.warnings + shear.notes}
        outcome.illustration = self.illustrate(prediction) if self.illustrate else None
        return outcome
