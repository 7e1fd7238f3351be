"""Score the wells of one file with several recipes."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass

from rpvs.analysis.score import measured_shear, score_prediction
from rpvs.batch.job import Illustrator, Outcome, WellsJob
from rpvs.batch.request import Request
from rpvs.curves.log import Log
from rpvs.errors import RpvsError
from rpvs.formats.reading import about
from rpvs.prediction.predict import predict_well


@dataclass(frozen=True)
class ScoreJob(WellsJob):
    requests: Mapping[str, Request]
    """By the recipe's name; they read a file as `request` does."""
    keep_suspect: bool = False
    illustrate: Illustrator | None = None

    blank_fields = dict.fromkeys(("recipe", "score"))

    def run(self, logs: list[Log]) -> list[Outcome]:
        return [self._score(log, name) for log in logs for name in self.requests]

    def _score(self, log: Log, name: str) -> Outcome:
        outcome, request = self.outcome(log), self.requests[name]
        outcome.record["recipe"] = name
        try:
            with about(log.source):
                well = request.prepare(log)
                shear = measured_shear(well, "scoring", self.keep_suspect)
                prediction = predict_well(well)
                score = score_prediction(prediction, shear)
        except RpvsError as error:
            return outcome.fail(error)
        outcome.record |= {"score": asdict(score), "warnings": well.warnings + shear.notes}
        outcome.illustration = self.illustrate(prediction) if self.illustrate else None
        return outcome
