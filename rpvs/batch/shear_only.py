"""Outputs of `--write shear`, which leave out the rock: a later command predicts it again."""

from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np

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


def departures(prediction: WellPrediction) -> Iterator[str]:
    """Say so if predicting a shear-only output again has not given the Vs that it holds."""
    log = prediction.well.recognised
    written = by_name(log.earlier_curves)[OutputCurve.VS_PRED.name].values
    same = np.isclose(1000 * prediction.vs, written, _SAME_VS, equal_nan=True)
    if not same.all():
        cause = (
            "its logs, its tops or the version of rpvs may have changed"
            if log.earlier_run
            else "it has no record, so give the --recipe and the options that wrote it"
        )
        yield (
            "this file has only the shear curves, so its rock was predicted again, and Vs differs "
            f"from its VS_PRED in {np.sum(~same)} row(s) ({prediction.well.where(~same)}); {cause}"
        )
