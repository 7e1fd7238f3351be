"""Outputs of `--write shear`, which leave out the rock: a later command predicts it again."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from rpvs.errors import LogError
from rpvs.logs.log import Curve
from rpvs.logs.output_curves import SAME_VS, OutputCurve, by_name
from rpvs.prediction.predict import WellPrediction

CurveSet = Literal["shear", "all"]

_SHEAR_CURVES = ("VS_PRED", "DTS_PRED", "VS_LOW", "VS_HIGH")


def shear_curves(curves: Sequence[Curve]) -> list[Curve]:
    return [curve for curve in curves if curve.name in _SHEAR_CURVES]


def is_shear_only(written: Sequence[Curve]) -> bool:
    names = by_name(written)
    return OutputCurve.VS_PRED.name in names and OutputCurve.VP_FIT.name not in names


def check_restored(prediction: WellPrediction, is_for_a_case: bool) -> None:
    """Warn if predicting an output again has not given the Vs that it holds.

    A case on a shear-only output would rest on a rock that nobody can see, and gets a `LogError`.
    """
    well, log = prediction.well, prediction.well.recognised
    written = by_name(log.earlier_curves)[OutputCurve.VS_PRED.name].values
    apart = ~np.isclose(1000 * prediction.vs, written, SAME_VS, equal_nan=True)
    if not apart.any():
        return
    cause = (
        "Its logs, its tops or rpvs may have changed, or it is a table without the log's header"
        if log.earlier_run
        else "It has no record; if another recipe wrote it, give that --recipe and its options"
    )
    lacks_rock = is_shear_only(log.earlier_curves)
    fault = "this file has only the shear curves, so its rock" if lacks_rock else "this output"
    fault += (
        f" was predicted again, and Vs differs from its VS_PRED in {apart.sum()} row(s) "
        f"({well.where(apart)}). {cause}"
    )
    if is_for_a_case and lacks_rock:
        raise LogError(f"{fault}. Start from the original log, or from a --write all output of it.")
    well.warn(fault)
