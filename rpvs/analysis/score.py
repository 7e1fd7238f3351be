"""Hold a prediction against measured shear."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers
from rpvs.errors import LogError
from rpvs.petrophysics.quality import suspect_shear
from rpvs.prediction.predict import WellPrediction
from rpvs.prediction.well import Well

_MOST_INTERVALS = 3


@dataclass(frozen=True)
class Score:
    """How a prediction compares with measured shear."""

    error: float
    """Mean of |predicted / measured - 1|, in percent."""
    bias: float
    """Mean of predicted / measured - 1, in percent."""
    rmse: float
    """In m/s."""
    r: float | None
    """Pearson's correlation; None if either curve is constant."""
    inside: float
    """The percentage of measured values between VS_LOW and VS_HIGH."""
    rows: int
    unpredicted: int
    """Rows with good measured shear and no prediction."""
    left_out: int
    """Rows whose measured shear looks wrong."""


class MeasuredShear(NamedTuple):
    values: Array
    left_out: int
    notes: list[str]


def measured_shear(well: Well, purpose: str, keep_suspect: bool = False) -> MeasuredShear:
    values = well.selection.require("shear", purpose).copy()
    notes, left_out = [], 0
    for reason, rows in suspect_shear(well.selection, well.recipe.quality).items():
        kept = keep_suspect and np.isfinite(values[rows]).any()
        where = _intervals(well, np.flatnonzero(rows))
        notes.append(
            f"measured shear looks wrong in {rows.sum()} row(s), "
            f"{'kept' if kept else 'left out'}: {reason} ({where})"
        )
        if not kept:
            values[rows] = np.nan
            left_out += int(rows.sum())
    return MeasuredShear(values, left_out, notes)


def _intervals(well: Well, rows: Integers) -> str:
    """The longest runs of rows, by depth in the log's own unit."""
    runs = sorted(np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1), key=len, reverse=True)
    depth, unit = well.depth()
    spans = [
        f"{depth[run[0]]:g}" + (f" to {depth[run[-1]]:g}" if len(run) > 1 else "")
        for run in runs[:_MOST_INTERVALS]
    ]
    return f"{unit}: {', '.join(spans)}" + (
        f" and {len(runs) - len(spans)} more" if len(runs) > len(spans) else ""
    )


def score_prediction(prediction: WellPrediction, shear: MeasuredShear) -> Score:
    rows = np.isfinite(shear.values) & np.isfinite(prediction.vs)
    if not rows.any():
        why = f" ({shear.left_out} look wrong; --keep-suspect keeps them)" if shear.left_out else ""
        raise LogError(f"no row has both a prediction and good measured shear{why}.")
    measured, predicted = shear.values[rows], prediction.vs[rows]
    low, high = (bound[rows] for bound in prediction.interval)
    miss = predicted / measured - 1
    varies = np.ptp(measured) > 0 and np.ptp(predicted) > 0
    return Score(
        error=round(100 * float(np.abs(miss).mean()), 3),
        bias=round(100 * float(miss.mean()), 3),
        rmse=round(1000 * float(np.sqrt(np.mean((predicted - measured) ** 2))), 2),
        r=round(float(np.corrcoef(measured, predicted)[0, 1]), 4) if varies else None,
        inside=round(100 * float(np.mean((measured >= low) & (measured <= high))), 1),
        rows=int(rows.sum()),
        unpredicted=int(np.isfinite(shear.values).sum() - rows.sum()),
        left_out=shear.left_out,
    )
