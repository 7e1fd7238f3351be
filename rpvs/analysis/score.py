"""Compare predicted with measured shear."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rpvs.analysis.blind_test import blind_shear
from rpvs.arrays import Array, Mask
from rpvs.errors import LogError
from rpvs.prediction.predict import WellPrediction
from rpvs.prediction.residual_kriging import EIGHTY_PERCENT
from rpvs.prediction.well import Well
from rpvs.prediction.zone import Shear
from rpvs.quality.log_quality import reason_text

NO_ZONE = "(no zone)"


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
    """Measured shear samples that QC rejected."""


class MeasuredShear(NamedTuple):
    values: Array
    rejected: Mask
    notes: list[str]


def measured_shear(well: Well, purpose: str, keep_suspect: bool = False) -> MeasuredShear:
    values = well.selection.require("shear", purpose).copy()
    notes, rejected = [], np.zeros(len(values), bool)
    for reason, rows in well.shear_verdict.faults.items():
        kept = keep_suspect and np.isfinite(values[rows]).any()
        where = well.where(rows)
        notes.append(
            f"measured shear looks wrong in {rows.sum()} row(s), "
            f"{'kept' if kept else 'rejected'}: {reason_text(reason)} ({where})"
        )
        if not kept:
            values[rows] = np.nan
            rejected |= rows
    return MeasuredShear(values, rejected, notes)


class Comparison(NamedTuple):
    """Measured shear, and a prediction that did not see it."""

    measured: Array
    found: Shear
    suspect: Mask
    """The rejected samples."""

    def take(self, rows: Mask) -> "Comparison":
        found = Shear(*(values[rows] for values in self.found))
        return Comparison(self.measured[rows], found, self.suspect[rows])

    @property
    def rows(self) -> Mask:
        return np.isfinite(self.measured * self.found.vs)


def compare(
    prediction: WellPrediction, shear: MeasuredShear, hide_sonic: bool = False
) -> Comparison:
    """Pair measured with predicted shear. A tie, and a fill with `hide_sonic`, is tested blind."""
    found = Shear(prediction.vs, prediction.sigma)
    if prediction.tie or hide_sonic:
        scored = np.isfinite(shear.values * prediction.vs)
        found = blind_shear(prediction.well, scored, prediction.tie is not None, hide_sonic)
    return Comparison(shear.values, found, shear.rejected)


def zone_scores(well: Well, comparison: Comparison) -> dict[str, Score]:
    """Score each zone that has rows to compare, from the top down, pooling zones of one name."""
    names = np.array([NO_ZONE, *(zone.name for zone in well.recipe.zones)])[well.zones]
    rows = np.flatnonzero(comparison.rows)
    met = dict.fromkeys(names[rows[np.argsort(well.depth()[0][rows], kind="stable")]].tolist())
    return {name: score_of(comparison.take(names == name)) for name in met}


def score_of(comparison: Comparison) -> Score:
    rows, rejected = comparison.rows, int(comparison.suspect.sum())
    if not rows.any():
        why = f" ({rejected} were rejected; --keep-suspect keeps them)" if rejected else ""
        raise LogError(f"no row has both a prediction and good measured shear{why}.")
    measured, (predicted, sigma), _ = comparison.take(rows)
    inside = np.abs(np.log(predicted / measured)) <= EIGHTY_PERCENT * sigma
    residual = predicted / measured - 1
    varies = np.ptp(measured) > 0 and np.ptp(predicted) > 0
    return Score(
        error=round(100 * float(np.abs(residual).mean()), 3),
        bias=round(100 * float(residual.mean()), 3),
        rmse=round(1000 * float(np.sqrt(np.mean((predicted - measured) ** 2))), 2),
        r=round(float(np.corrcoef(measured, predicted)[0, 1]), 4) if varies else None,
        inside=round(100 * float(inside.mean()), 1),
        rows=int(rows.sum()),
        unpredicted=int(np.isfinite(comparison.measured).sum() - rows.sum()),
        left_out=rejected,
    )
