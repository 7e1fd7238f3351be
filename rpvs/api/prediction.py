"""The `predict`, `score` and `score_by_zone` functions."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rpvs.analysis.score import Comparison, Score, compare, measured_shear, score_of, zone_scores
from rpvs.api.sources import (
    CurveChoices,
    Curves,
    Overrides,
    PathLike,
    RecipeLike,
    Source,
    Table,
    logs_of,
    request_of,
)
from rpvs.batch.jobs.job import outcome_for
from rpvs.batch.outputs import output_format, refuse_overwriting
from rpvs.batch.provenance import with_checksum
from rpvs.batch.qc_report import illustrator, write_outcomes
from rpvs.batch.request import Request, refuse_taken_names
from rpvs.batch.shear_only import CurveSet
from rpvs.batch.tables import table_bytes, write_table
from rpvs.batch.well_selection import only_well
from rpvs.formats.atomic import write_whole
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about
from rpvs.logs.log import Log

if TYPE_CHECKING:
    from rpvs.report.layout_loading import LayoutSource


class Prediction(Curves):
    """The output curves of one well, in the input's row order. Made by `predict`."""

    def __init__(self, logs: list[Log], request: Request, source: Source) -> None:
        log = only_well(logs, request)
        self._asked_to_fill = bool(request.fill)
        with about(log.source):
            self._request = request = request.for_log(log)
            self._result = request.run(request.prepare(request.recognise(log)))
        super().__init__(log, self._result.curves, source, request.tables)
        self.summary: dict[str, Any] = self._result.summary()
        """The curves used, the misfit, the flags and the warnings, as `--json` gives them."""
        self.warnings: list[str] = self.summary["warnings"]

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__} for {self.well}: "
            f"{self.summary['predicted']} of {self.summary['rows']} rows>"
        )

    def _as_log(self) -> Log:
        record = self._request.record(self._result.prediction.well, self._log)
        return replace(self._log, earlier_run=record, earlier_curves=tuple(self._result.curves))

    def write(self, path: PathLike) -> None:
        """Write the input with the new curves, as .las, .csv or .xlsx, but not over itself."""
        path, well, added = Path(path), self._result.prediction.well, self._result.curves
        refuse_overwriting([path], self._inputs)
        with about(self._log.source):
            refuse_taken_names(self._log, added)
        record = self._request.record(well, self._log)
        if (format_ := output_format(path)) == "las":
            depth = well.selection.channels.get("depth")
            write_whole(path, las_bytes(self._log, added, with_checksum(record, added), depth))
        else:
            blocks = table_bytes(format_, [(self._log, added)])
            write_table(path, blocks, [] if self._request.is_plain else [record])

    def write_report(
        self, path: PathLike, *, layout: "LayoutSource" = None, axis: str = "md"
    ) -> None:
        """Write the page that --report gives."""
        outcome = outcome_for(Path(self._log.source), self._log)
        outcome.record["warnings"] = self.warnings
        if illustrate := illustrator(Path(path), layout, axis, self._request.suffix):
            outcome.show(illustrate(self._result.prediction, self._result.substituted, self._log))
        self.warnings += (t for t in outcome.record["warnings"] if t not in self.warnings)
        write_outcomes(Path(path), self._request.title, [outcome])


def predict(
    source: Source,
    recipe: RecipeLike = None,
    *,
    curves: CurveChoices = None,
    overrides: Overrides = None,
    tops: Table = None,
    survey: Table = None,
    well: str | None = None,
    encoding: str | None = None,
    elastic: bool | None = None,
    splice: bool | None = None,
    tie: bool | None = None,
    fill: bool | None = None,
    suffix: str = "",
    write: CurveSet = "all",
) -> Prediction:
    """Predict shear velocity for a path, a `lasio.LASFile` or a DataFrame, which is left unchanged.

    `recipe` is a built-in name, a file, a mapping or a `Calibration`. `curves` is `--curve`, as in
    {"sonic": "AC:us/m"}, and `overrides` is `--set`, as in {"parameters.clay_aspect": 0.04}.
    An earlier result brings its recipe and its choices, unless you give others.
    With `write="shear"`, the result holds only the shear curves and RP_FLAG.
    Raises `LogError` for an unusable well and `RecipeError` for a wrong recipe.
    """
    logs = logs_of(source, well, encoding)
    request = request_of(recipe, curves, overrides, tops, survey, well, encoding, logs=logs)
    request = replace(request, elastic=elastic, splice=splice, tie=tie, fill=fill, suffix=suffix)
    return Prediction(logs, replace(request, write=write), source)


def score(prediction: Prediction, *, keep_suspect: bool = False) -> Score:
    """Compare a prediction with its well's measured shear, rejecting samples that fail QC.

    With `tie` or `fill`, each depth block is scored with the velocities that those use held out.
    """
    comparison = _comparison(prediction, keep_suspect)
    with about(prediction._log.source):
        return score_of(comparison)


def score_by_zone(prediction: Prediction, *, keep_suspect: bool = False) -> dict[str, Score]:
    """Score each formation of the prediction's `tops` as `score` does, from the top down."""
    comparison = _comparison(prediction, keep_suspect)
    return zone_scores(prediction._result.prediction.well, comparison)


def _comparison(prediction: Prediction, keep_suspect: bool) -> Comparison:
    if not isinstance(prediction, Prediction):
        raise TypeError("expected a Prediction, as in rpvs.score(rpvs.predict(source)).")
    result = prediction._result.prediction
    with about(prediction._log.source):
        shear = measured_shear(result.well, "scoring", keep_suspect)
        return compare(result, shear, prediction._asked_to_fill)
