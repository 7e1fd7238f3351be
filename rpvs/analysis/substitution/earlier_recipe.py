"""Warn when a table that records no recipe seems to have been written with another one."""

from collections.abc import Iterator

import numpy as np

from rpvs.analysis.substitution.case import FluidCase
from rpvs.logs.output_curves import SAME_VS, OutputCurve, earlier_values
from rpvs.prediction.predict import WellPrediction

_MOST_PAY = 0.3  # the share of rows whose Vs another starting fluid may change


def recipe_warnings(prediction: WellPrediction, case: FluidCase) -> Iterator[str]:
    log = prediction.well.recognised
    if (
        not log.earlier_run
        and (vs := earlier_values(log.earlier_curves, OutputCurve.VS_PRED)) is not None
    ):
        apart = np.abs(1000 * prediction.vs / vs - 1) > SAME_VS
        is_same_start = (case.from_fluid, case.from_sw) == (None, None)
        if apart.any() and (is_same_start or apart.mean() > _MOST_PAY):
            yield (
                "this table seems to have been predicted with another recipe; name it with --recipe"
            )
