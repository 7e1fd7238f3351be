"""The Python API. Only what `rpvs` itself exports is public."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import lasio

from rpvs.analysis.score import Score, compare, measured_shear, score_of
from rpvs.arrays import Array
from rpvs.batch.intake import chosen_wells
from rpvs.batch.outputs import format_of, refuse_overwriting
from rpvs.batch.provenance import run_record
from rpvs.batch.request import Request, refuse_taken_names, requested_curves
from rpvs.curves.log import Log
from rpvs.errors import LogError, RecipeError
from rpvs.formats.atomic import write_whole
from rpvs.formats.in_memory import log_of_las, logs_of_frame
from rpvs.formats.las.writer import las_bytes
from rpvs.formats.reading import about, read_logs
from rpvs.formats.survey import read_survey
from rpvs.formats.tables.writer import csv_bytes
from rpvs.formats.tops import read_tops
from rpvs.prediction.predict import WellPrediction
from rpvs.recipe.loading import load_recipe

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Prediction", "Score", "predict", "score"]

PathLike: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = "PathLike | lasio.LASFile | pd.DataFrame"
RecipeSource: TypeAlias = PathLike | Mapping[str, Any] | None


class Prediction:
    """The output curves of one well, in the input's row order. Made by `predict`."""

    def __init__(self, result: WellPrediction, request: Request, source: Source) -> None:
        self._result, self._request, self._source = result, request, source
        with about(result.well.log.source):
            self._curves = requested_curves(result, request)
        self.curves: dict[str, Array] = {curve.name: curve.values for curve in self._curves}
        """By name, as in an output file. Missing values are NaN."""
        self.units: dict[str, str] = {curve.name: curve.unit for curve in self._curves}
        self.summary: dict[str, Any] = result.summary()
        """The curves used, the misfit, the flags and the warnings, as `--json` gives them."""

    def __getitem__(self, name: str) -> Array:
        return self.curves[name]

    def __repr__(self) -> str:
        return (
            f"<Prediction for {self._result.well.log.well}: "
            f"{self.summary['predicted']} of {self.summary['rows']} rows>"
        )

    def to_frame(self) -> "pd.DataFrame":
        """The curves on the input DataFrame's index, or else on depth."""
        import pandas as pd

        log = self._result.well.log
        if isinstance(self._source, pd.DataFrame):
            index = (
                self._source.index if log.file_rows is None else self._source.index[log.file_rows]
            )
        elif log.depth_column is None:
            index = pd.RangeIndex(len(log))
        else:
            index = pd.Index(
                log.curves[log.depth_column].values, name=log.curves[log.depth_column].name
            )
        return pd.DataFrame(self.curves, index=index)

    def write(self, path: PathLike) -> None:
        """Write the input with the new curves, as .las or .csv. The input itself is refused."""
        path, log = Path(path), self._result.well.log
        if format_of(path) is None:
            raise RecipeError(f"{path} should end in .las or .csv.")
        if isinstance(self._source, str | os.PathLike):
            refuse_overwriting([path], [Path(self._source)])
        with about(log.source):
            refuse_taken_names(log, self._curves)
        if format_of(path) == "csv":
            write_whole(path, csv_bytes([(log, self._curves)]))
        else:
            well = self._result.well
            record = run_record(well, self._request.options())
            depth = well.selection.channels.get("depth")
            write_whole(path, las_bytes(log, self._curves, record, depth))


def predict(
    source: Source,
    recipe: RecipeSource = None,
    *,
    curves: Mapping[str, str | None] | None = None,
    overrides: Mapping[str, Any] | None = None,
    tops: PathLike | None = None,
    survey: PathLike | None = None,
    well: str | None = None,
    encoding: str | None = None,
    elastic: bool = False,
    splice: bool = False,
    tie: bool = False,
    fill: bool = False,
    suffix: str = "",
) -> Prediction:
    """Predict shear velocity for a path, a `lasio.LASFile` or a DataFrame, which is left unchanged.

    `recipe` is a built-in name, a file or a mapping. `curves` is `--curve`, as in
    {"sonic": "AC:us/m"}, and `overrides` is `--set`, as in {"parameters.clay_aspect": 0.04}.
    Raises `LogError` for an unusable well and `RecipeError` for a wrong recipe.
    """
    reference = Path(recipe) if isinstance(recipe, os.PathLike) else recipe
    request = Request(
        load_recipe(reference, list((overrides or {}).items()), curves),
        read_tops(Path(tops)) if tops else None,
        well=None if well is None else str(well),
        elastic=elastic,
        splice=splice,
        tie=tie,
        fill=fill,
        suffix=suffix,
        surveys=read_survey(Path(survey)) if survey else None,
    )
    log, *others = chosen_wells(_logs(source, encoding, request.well), request)
    if others:
        names = ", ".join(one.well for one in (log, *others[:40]))
        raise LogError(f"the table holds several wells ({names}). Choose one with well=NAME.")
    with about(log.source):
        result = request.predict(request.prepare(log))
    return Prediction(result, request, source)


def score(prediction: Prediction, *, keep_suspect: bool = False) -> Score:
    """Compare a prediction with its well's measured shear, leaving out values that look wrong.

    A tied prediction is scored on blocks whose shear is blanked in turn, never on fitted rows.
    """
    result = prediction._result
    with about(result.well.log.source):
        return score_of(compare(result, measured_shear(result.well, "scoring", keep_suspect)))


def _logs(source: Source, encoding: str | None, well: str | None) -> list[Log]:
    if isinstance(source, str | os.PathLike):
        return read_logs(Path(source), encoding)
    if isinstance(source, lasio.LASFile):
        return [log_of_las(source)]
    import pandas as pd

    if isinstance(source, pd.DataFrame):
        return logs_of_frame(source, well)
    raise TypeError(f"expected a path, a lasio.LASFile or a DataFrame, not {type(source).__name__}")
