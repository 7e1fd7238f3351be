"""Score the wells of one file with several recipes."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass

from rpvs.analysis.score import compare, measured_shear, score_of, zone_scores
from rpvs.batch.jobs.job import Illustrator, Outcome, WellsJob
from rpvs.batch.request import Request
from rpvs.errors import RpvsError
from rpvs.formats.reading import about
from rpvs.logs.log import Log


@dataclass(frozen=True)
class ScoreJob(WellsJob):
    requests: Mapping[str, Request]
    """By the recipe's name; they read a file as `request` does."""
    keep_suspect: bool = False
    by_zone: bool = False
    illustrate: Illustrator | None = None

    blank_fields = dict.fromkeys(("recipe", "score", "zones"))

    def run(self, logs: list[Log]) -> list[Outcome]:
        return [self._score(log, name) for log in logs for name in self.requests]

    def _score(self, log: Log, name: str) -> Outcome:
        outcome, request = self.outcome(log), self.requests[name]
        outcome.record["recipe"] = name
        hide_sonic = bool(request.fill)
        if log.earlier_run and not request.asked.names_one:
            outcome.record["recipe"] = name if name == str(self.path) else "as recorded"
        try:
            with about(log.source):
                request = request.for_log(log)
                well = request.prepare(request.recognise(log))
                shear = measured_shear(well, "scoring", self.keep_suspect)
                prediction = request.predict(well)
                comparison = compare(prediction, shear, hide_sonic)
                score = score_of(comparison)
        except RpvsError as error:
            return outcome.fail(error)
        if prediction.tie or hide_sonic:
            hidden = "sonic and shear" if hide_sonic else "shear"
            well.warn(
                f"this is a blind test: each depth block is scored with its {hidden} held out"
            )
        outcome.record |= {"score": asdict(score), "warnings": well.warnings + shear.notes}
        if self.by_zone:
            scores = zone_scores(well, comparison)
            outcome.record["zones"] = [{"name": n, **asdict(one)} for n, one in scores.items()]
        if self.illustrate:
            outcome.show(self.illustrate(prediction, None, log))
        return outcome
