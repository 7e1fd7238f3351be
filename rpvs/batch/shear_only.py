"""Outputs of `--write shear`, which leave out the rock: a later command predicts it again."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from rpvs.errors import LogError
from rpvs.logs.log import Curve
from rpvs.logs.output_curves import OutputCurve, by_name
from rpvs.prediction.predict import WellPrediction

CurveSet = Literal["shear", "all"]

_SHEAR_CURVES = ("VS_PRED", "DTS_PRED", "VS_LOW", "VS_HIGH")
_SAME_VS = 0.002


def shear_curves(curves: Sequence[Curve]) -> list[Curve]:
    return [curve for curve in curves if curve.name in _SHEAR_CURVES]


def is_shear_only(written: Sequence[Curve]) -> bool:
    names = by_name(written)
    return OutputCurve.VS_PRED.name in names and OutputCurve.VP_FIT.name not in names


def check_restored(prediction: WellPrediction, is_for_a_case: bool) -> None:
    """Warn if predicting a shear-only output again has not given the Vs that it holds.

    A substitution or a forward model would rest on another rock, so it gets a `LogError`.
    """
    well, log = prediction.well, prediction.well.recognised
    written = by_name(log.earlier_curves)[OutputCurve.VS_PRED.name].values
    apart = ~np.isclose(1000 * prediction.vs, written, _SAME_VS, equal_nan=True)
    if not apart.any():
        return
    cause = (
        "Its logs, its tops or rpvs may have changed, or it is a table without the log's header"
        if log.earlier_run
        else "It has no record, so give the --recipe and the options that wrote it"
    )
    fault = (
        "this file has only the shear curves, so its rock was predicted again, and Vs differs "
        f"from its VS_PRED in {apart.sum()} row(s) ({well.where(apart)}). {cause}"
    )
    if is_for_a_case:
        raise LogError(f"{fault}. Start from the original log, or from a --write all output of it.")
    well.warn(fault)
