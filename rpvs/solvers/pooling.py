"""Fit a few of many constants to several wells, allowing each well its own bias.

A well's constants are the field's plus its own departure. The more the wells differ, the less of
what they say is put down to the field. Constants are scaled to lie in 0..1.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array, Integers

_FEW_CONSTANTS, _MOST_CONSTANTS = 3, 8
_STRONG_EVIDENCE = 3.0  # in log likelihood, for each constant past the few
_FIELD_SPREAD = 0.18  # of a constant about its starting value, if it is among the few that move
_WELL_SPREADS = (0.005, 0.015, 0.03, 0.05, 0.08, 0.12, 0.2)  # of each constant between wells
_USUAL_WELL_SPREAD, _ITS_UNCERTAINTY = 0.06, 0.7  # the latter of its logarithm
_READINGS_A_WELL = 9  # independent ones; neighbouring rows share their errors
_OUTLIER = 2.5  # times the well's median residual
_LEAST_NOISE = 0.003
_ROUNDS = 3
_STEP = 0.02

Residuals = Callable[[Array], Array]


class _NormalEquations(NamedTuple):
    """The normal equations of a shift of the constants."""

    curvature: Array
    pull: Array
    log_evidence: float = 0.0


def jacobian(residuals: Residuals, point: Array) -> Array:
    """The Jacobian of the residuals, by one-sided differences."""
    base = residuals(point)
    steps = np.where(point + _STEP > 1, -_STEP, _STEP)
    columns = [(residuals(point + move) - base) / move.sum() for move in np.diag(steps)]
    # A row that jumps between two solutions says nothing about the slope.
    return np.asarray(np.clip(np.array(columns).T, -3, 3))


def fit_field(
    residuals: Residuals, wells: Integers, centre: Array, slopes: Array, firmness: float
) -> Array:
    """The field's constants. `slopes` is the Jacobian; `firmness` scales the pull to `centre`."""
    point, chosen = centre, None
    precision = firmness / _FIELD_SPREAD**2
    for _ in range(_ROUNDS):
        residual = residuals(point) - slopes @ (point - centre)
        own = [_well(slopes[wells == n], residual[wells == n]) for n in np.unique(wells)]
        field = max((_field(own, spread) for spread in _WELL_SPREADS), key=lambda f: f.log_evidence)
        chosen = chosen or _select_constants(field, precision, centre)
        point = centre.copy()
        point[chosen] = np.clip(centre[chosen] + _shift(field, precision, chosen), 0, 1)
    return point


def _well(slopes: Array, residual: Array) -> _NormalEquations:
    """One well's normal equations, weighted by its own noise and with outliers downweighted."""
    left: Array = residual - np.median(residual)
    usual = np.eye(slopes.shape[1]) / _USUAL_WELL_SPREAD**2
    for _ in range(4):
        typical = max(float(np.median(np.abs(left))), _LEAST_NOISE)
        weights = 1 / (1 + (left / (_OUTLIER * typical)) ** 2)
        weights *= _READINGS_A_WELL / (1.5 * typical) ** 2 / weights.sum()
        equations = _NormalEquations(
            slopes.T @ (slopes * weights[:, None]), -slopes.T @ (weights * residual)
        )
        left = residual + slopes @ np.linalg.solve(equations.curvature + usual, equations.pull)
    return equations


def _field(wells: list[_NormalEquations], spread: float) -> _NormalEquations:
    """With each well's own departure integrated out, and how well this spread explains them."""
    unit = np.eye(len(wells[0].pull))
    curvature, pull = 0 * wells[0].curvature, 0 * wells[0].pull
    log_evidence = -0.5 * (np.log(spread / _USUAL_WELL_SPREAD) / _ITS_UNCERTAINTY) ** 2
    for well in wells:
        kept = np.linalg.inv(unit + spread**2 * well.curvature)
        curvature, pull = curvature + kept @ well.curvature, pull + kept @ well.pull
        log_evidence += 0.5 * (
            spread**2 * well.pull @ kept @ well.pull + np.linalg.slogdet(kept)[1]
        )
    kept = np.linalg.inv(unit + _USUAL_WELL_SPREAD**2 * curvature)
    log_evidence += 0.5 * (_USUAL_WELL_SPREAD**2 * pull @ kept @ pull + np.linalg.slogdet(kept)[1])
    return _NormalEquations(curvature, pull, float(log_evidence))


def _shift(field: _NormalEquations, precision: float, chosen: list[int]) -> Array:
    curvature = field.curvature[np.ix_(chosen, chosen)] + precision * np.eye(len(chosen))
    return np.linalg.solve(curvature, field.pull[chosen])


def _select_constants(field: _NormalEquations, precision: float, centre: Array) -> list[int]:
    """One at a time, the constant that explains the most within its range."""

    def explained(some: list[int]) -> float:
        shift = np.clip(_shift(field, precision, some), -centre[some], 1 - centre[some])
        bent = shift @ field.curvature[np.ix_(some, some)] @ shift + precision * shift @ shift
        return float(field.pull[some] @ shift - bent / 2)

    chosen: list[int] = []
    for _ in range(min(_MOST_CONSTANTS, centre.size)):
        rest = (index for index in range(centre.size) if index not in chosen)
        more = max(([*chosen, index] for index in rest), key=explained)
        if len(chosen) >= _FEW_CONSTANTS and explained(more) - explained(chosen) < _STRONG_EVIDENCE:
            break
        chosen = more
    return chosen
