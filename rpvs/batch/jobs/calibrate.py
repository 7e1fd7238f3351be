"""Calibrate to the usable wells of the inputs, and plot each with the calibrated recipe."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from rpvs.analysis.score import measured_shear
from rpvs.arrays import Array
from rpvs.batch.jobs.job import Illustrator, Outcome, outcome_for
from rpvs.batch.outputs import output_format
from rpvs.batch.request import Request
from rpvs.batch.well_selection import chosen_wells, read_wells, record_of, sources_of
from rpvs.calibration.calibrate import Calibrated, calibrate
from rpvs.calibration.problem import FEWEST_ROWS
from rpvs.calibration.stages import StageRunner
from rpvs.errors import LogError, RecipeError
from rpvs.formats.atomic import write_whole
from rpvs.formats.reading import about
from rpvs.logs.log import Log
from rpvs.prediction.predict import predict_well
from rpvs.prediction.well import Well
from rpvs.recipe.inheritance import Asked, without_formations
from rpvs.recipe.loading import RecipeText, load_recipe, recorded_recipe

RECIPE_FORMATS = ("yaml", "yml")
_WEAKEST_PULL = 1e-3


class CalibrationRun(NamedTuple):
    result: Calibrated
    wells: list[tuple[Well, Array]]
    outcomes: list[Outcome]
    logs: list[Log]
    """Those of `wells`, as a layout may draw any of their curves."""

    def summary(self) -> dict[str, Any]:
        """What --json prints."""
        verdict = self.result.verdict
        figures = {
            name: round(getattr(verdict, name), 3) for name in ("before", "after", "gain", "noise")
        }
        return {
            "verdict": verdict.effect,
            "helps": verdict.helps,
            **figures,
            "in_sample": round(self.result.fitted, 3),
            "held_out": "wells" if verdict.wells > 1 else "depth_blocks",
            "folds": [
                fold._replace(before=round(fold.before, 3), after=round(fold.after, 3))._asdict()
                for fold in verdict.folds
            ],
            "changes": {key: [old, new] for key, old, new in self.result.changes},
            "wells": [outcome.record for outcome in self.outcomes],
        }

    def illustrate(self, request: Request, illustrate: Illustrator) -> None:
        result = self.result
        tuned = replace(request, recipe=result.recipe, asked=Asked())
        folds = {fold.name: fold for fold in result.verdict.folds}
        usable = (outcome for outcome in self.outcomes if not outcome.failed)
        for outcome, (well, _), source in zip(usable, self.wells, self.logs, strict=True):
            log = well.recognised
            own = tuned.with_record(
                RecipeText(log.earlier_run, log.source) if log.earlier_run else None
            )
            outcome.show(illustrate(predict_well(own.prepare(log)), None, source))
            if fold := folds.get(well.recognised.source):
                note = (
                    "the plots are in-sample; in a blind test, "
                    f"its error goes from {fold.before:.2f} % to {fold.after:.2f} %"
                )
                outcome.record["warnings"] = [note, *outcome.record["warnings"]]


def run_calibration(
    inputs: Sequence[Path | Log],
    request: Request,
    pull: float,
    keep_suspect: bool,
    run: StageRunner,
) -> CalibrationRun:
    if not _WEAKEST_PULL <= pull <= 1 / _WEAKEST_PULL:
        raise RecipeError(
            f"--pull should be from {_WEAKEST_PULL:g} to {1 / _WEAKEST_PULL:g}, not {pull:g}."
        )
    files = sources_of([one for one in inputs if isinstance(one, Path)], request)
    inputs = [*(file.path for file in files), *(one for one in inputs if isinstance(one, Log))]
    request = _with_one_recipe(request, inputs)
    read = run("Reading", [partial(_usable_wells, one, request, keep_suspect) for one in inputs])
    wells = [(well, shear) for usable, _ in read for well, shear, _ in usable]
    logs = [log for usable, _ in read for *_, log in usable]
    outcomes = [outcome for _, every in read for outcome in every]
    if not wells:
        errors = dict.fromkeys(outcome.record["error"] for outcome in outcomes)
        raise LogError("\n  ".join(["no well can be used, so nothing was calibrated.", *errors]))
    return CalibrationRun(calibrate(wells, request.recipe, pull, run), wells, outcomes, logs)


def _with_one_recipe(request: Request, inputs: Sequence[Path | Log]) -> Request:
    """All the wells share a recipe: the one named, or the first's if they are all outputs."""
    asked, recipe = request.asked, request.recipe
    records = (record_of(one) if isinstance(one, Path) else recorded_recipe(one) for one in inputs)
    if not asked.names_one and (first := next(records, None)) and all(records):
        recipe = without_formations(load_recipe(first, asked.changes, asked.curves))
    return replace(request, recipe=recipe, asked=replace(asked, names_one=True))


def write_recipe(result: Calibrated, path: Path) -> None:
    output_format(path, RECIPE_FORMATS)
    write_whole(path, [result.text().encode()])


def _usable_wells(
    source: Path | Log, request: Request, keep_suspect: bool
) -> tuple[list[tuple[Well, Array, Log]], list[Outcome]]:
    """Return an input's usable wells with their trusted shear, and an outcome for every well."""
    wells, outcomes = [], []
    path = source if isinstance(source, Path) else Path(source.source)
    try:
        logs = (
            read_wells(source, request)
            if isinstance(source, Path)
            else chosen_wells([source], request)
        )
    except LogError as error:
        return [], [outcome_for(path).fail(error)]
    for log in logs:
        outcomes.append(outcome := outcome_for(path, log))
        try:
            with about(log.source):
                own = replace(request, tie=False, fill=False).for_log(log)
                well = own.prepare(own.recognise(log))
                shear = measured_shear(well, "calibration", keep_suspect)
                outcome.record["warnings"] = well.warnings + shear.notes
                shear.values[well.heeding_shear().logs.poor_sonic > 0] = np.nan
                usable = sum(np.isfinite(shear.values[rows]).sum() for _, rows in well.parts())
                if usable < FEWEST_ROWS:
                    raise LogError(
                        f"only {usable} row(s) have good shear and the other inputs; "
                        f"calibration needs {FEWEST_ROWS}."
                    )
            wells.append((well, shear.values, log))
        except LogError as error:
            outcome.fail(error)
    return wells, outcomes
