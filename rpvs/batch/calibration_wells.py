"""Read the wells for a calibration, and afterwards illustrate them with its result."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from rpvs.analysis.score import measured_shear
from rpvs.arrays import Array
from rpvs.batch.intake import read_wells
from rpvs.batch.job import Illustrator, Outcome, outcome_for
from rpvs.batch.request import Request
from rpvs.calibration.calibrate import Calibrated
from rpvs.calibration.problem import FEWEST_ROWS
from rpvs.errors import LogError
from rpvs.formats.reading import about
from rpvs.prediction.predict import predict_well
from rpvs.prediction.well import Well


def read_calibration_wells(
    paths: Sequence[Path], request: Request, keep_suspect: bool
) -> tuple[list[tuple[Well, Array]], list[Outcome]]:
    """Return the usable wells with their trusted shear, and an outcome for every well."""
    wells, outcomes = [], []
    for path in paths:
        try:
            logs = read_wells(path, request)
        except LogError as error:
            outcomes.append(outcome_for(path).fail(error))
            continue
        for log in logs:
            outcomes.append(outcome := outcome_for(path, log))
            try:
                with about(log.source):
                    well = request.prepare(log)
                    shear = measured_shear(well, "calibration", keep_suspect)
                    outcome.record["warnings"] = well.warnings + shear.notes
                    shear.values[well.heeding_shear().logs.poor_sonic > 0] = np.nan
                    usable = sum(np.isfinite(shear.values[rows]).sum() for _, rows in well.parts())
                    if usable < FEWEST_ROWS:
                        raise LogError(
                            f"only {usable} row(s) have good shear and the other inputs; "
                            f"calibration needs {FEWEST_ROWS}."
                        )
                wells.append((well, shear.values))
            except LogError as error:
                outcome.fail(error)
    return wells, outcomes


def illustrated(
    outcomes: Sequence[Outcome],
    wells: Sequence[tuple[Well, Array]],
    result: Calibrated,
    request: Request,
    illustrate: Illustrator,
) -> None:
    folds = {fold.name: fold for fold in result.folds}
    for outcome, (well, _) in zip((one for one in outcomes if not one.failed), wells, strict=True):
        outcome.illustration = illustrate(
            predict_well(replace(request, recipe=result.recipe).prepare(well.log))
        )
        if fold := folds.get(well.log.source):
            note = (
                "shown as fitted; left out of the fit, "
                f"its error goes from {fold.before:.2f} % to {fold.after:.2f} %"
            )
            outcome.record["warnings"] = [note, *outcome.record["warnings"]]
