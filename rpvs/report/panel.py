"""One well's part of the QC page. It is made in the worker, so that only pictures travel."""

import io
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from rpvs.analysis.score import MeasuredShear, Score, compare, score_of
from rpvs.curves.roles import RoleName
from rpvs.flags import Flag
from rpvs.prediction.predict import WellPrediction
from rpvs.report.crossplots import crossplots
from rpvs.report.display import log_display
from rpvs.report.style import render

# Past these a well is doubtful: shares of the predicted rows, then errors in percent.
_FLAG_LIMITS = {
    Flag.VP_NOT_REACHED: 0.1,
    Flag.POOR_LOG_QUALITY: 0.2,
    Flag.INPUT_FALLBACK: 0.5,
    Flag.OUTSIDE_CALIBRATION: 0.2,
    Flag.MODELLED_SONIC: 0.2,
}
_LEFT_OUT_LIMITS: dict[RoleName, float] = {"sonic": 0.05, "shear": 0.1}
_UNPREDICTED_LIMIT = 0.1
_MISFIT_LIMIT = 20.0
_ERROR_LIMIT = 8.0
_BIAS_LIMIT = 5.0


@dataclass(frozen=True)
class Panel:
    summary: dict[str, Any]
    score: Score | None
    doubts: dict[str, float]
    """Each reason, with how many times over its limit it is."""
    display: bytes
    crossplots: bytes


def panel_of(prediction: WellPrediction) -> Panel:
    well = prediction.well
    shear = well.trusted_shear() if "shear" in well.selection else well.selection["shear"]
    comparison = compare(prediction, MeasuredShear(shear, np.zeros(len(shear), bool), []))
    score = score_of(comparison) if comparison.rows.any() else None
    pictures = (_small_png(log_display(prediction)), _small_png(crossplots(prediction, comparison)))
    return Panel(prediction.summary(), score, _doubts(prediction, score), *pictures)


def _doubts(prediction: WellPrediction, score: Score | None) -> dict[str, float]:
    predicted = np.isfinite(prediction.vs)
    measures = {}
    for flag, limit in _FLAG_LIMITS.items():
        share = float(np.mean(prediction.flags[predicted] & flag > 0))
        measures[f"{flag.words} in {100 * share:.0f} % of rows"] = share / limit
    missed = (
        1 - predicted.sum() / (predicted | np.isfinite(prediction.well.selection["sonic"])).sum()
    )
    measures[f"no prediction in {100 * missed:.0f} % of rows with a sonic"] = (
        float(missed) / _UNPREDICTED_LIMIT
    )
    well = prediction.well
    for role, limit in _LEFT_OUT_LIMITS.items():
        if count := sum(well.left_out().get(role, {}).values()):
            share = count / max(int(np.isfinite(well.selection[role]).sum()), count)
            measures[f"{100 * share:.0f} % of the {role} left out"] = share / limit
    if np.isfinite(misfit := 100 * well.quality.misfit()):
        measures[f"the sonic is {misfit:.0f} % from the other logs"] = misfit / _MISFIT_LIMIT
    if score:
        measures[f"error {score.error:.1f} %"] = score.error / _ERROR_LIMIT
        measures[f"bias {score.bias:+.1f} %"] = abs(score.bias) / _BIAS_LIMIT
    return {reason: excess for reason, excess in measures.items() if excess > 1}


def _small_png(figure: Figure) -> bytes:
    """A palette makes a picture a third of the size, which counts with hundreds of wells."""
    picture = Image.open(io.BytesIO(render(figure, "png", dpi=90))).convert("RGB")
    stream = io.BytesIO()
    picture.quantize(96, Image.Quantize.FASTOCTREE).save(stream, "png")
    return stream.getvalue()
