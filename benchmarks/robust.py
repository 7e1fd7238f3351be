"""Fit all of a recipe's tunable constants at once, to many rows that include blunders."""

import numpy as np
from scipy.optimize import lsq_linear

from rpvs.arrays import Array, Integers
from rpvs.solvers.pooling import Residuals, jacobian

_SMALL = 0.005  # below this a residual counts by its square, which keeps the weights finite
_BLUNDER = 0.2  # beyond this it counts by its logarithm
_LEAST_GAIN = 2e-4


def fit_constants(
    residuals: Residuals,
    groups: Integers,
    centre: Array,
    slopes: Array,
    pull: float,
    refreshes: int = 0,
    weights: Array | None = None,
) -> Array:
    """Minimise the mean over groups of ln(mean loss), plus pull x |point - centre|^2.

    The logarithm gives a noisy group no more say than a clean one. `slopes` is the Jacobian near
    `centre`; as it is dear, it is taken again only `refreshes` times, when progress stalls.
    `weights`, by group number, makes it a weighted sum.
    """
    numbers, groups, sizes = np.unique(groups, return_inverse=True, return_counts=True)
    say = np.full(numbers.size, 1 / numbers.size) if weights is None else weights[numbers]

    def group_losses(values: Array) -> Array:
        size = np.hypot(values, _SMALL)
        return np.bincount(groups, _BLUNDER * np.log1p(size / _BLUNDER)) / sizes

    def objective(values: Array, point: Array) -> float:
        return float(say @ np.log(group_losses(values)) + pull * np.sum((point - centre) ** 2))

    def step_from(point: Array, values: Array, damping: float) -> Array:
        step = np.zeros_like(point)
        for _ in range(4):  # reweighted least squares on the linearised residuals
            expected = values + slopes @ step
            size = np.hypot(expected, _SMALL)
            trust = (say / (group_losses(expected) * sizes))[groups] / (
                size * (1 + size / _BLUNDER)
            )
            curvature = slopes.T @ (slopes * trust[:, None]) + (2 * pull + damping) * np.eye(
                point.size
            )
            gradient = slopes.T @ (trust * values) + 2 * pull * (point - centre)
            root = np.linalg.cholesky(curvature)
            step = lsq_linear(
                root.T, -np.linalg.solve(root, gradient), (-point, 1 - point), method="bvls"
            ).x
        return step

    point, values, damping = centre, residuals(centre), 0.02
    for refresh in range(refreshes + 1):
        if refresh:
            slopes, damping = jacobian(residuals, point), min(damping, 0.1)
        at_refresh = objective(values, point)
        for _ in range(8):
            trial = np.clip(point + step_from(point, values, damping), 0, 1)
            trial_values = residuals(trial)
            gain = objective(values, point) - objective(trial_values, trial)
            if gain > 0:
                point, values = trial, trial_values
            if abs(gain) < _LEAST_GAIN:
                break
            damping *= 0.5 if gain > 0 else 6
        if refresh and at_refresh - objective(values, point) < 3 * _LEAST_GAIN:
            break
    return point
