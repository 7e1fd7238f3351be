"""The smooth curve that takes the integrated sonic to the check-shots. Times are two-way ms.

The sonic's relative error is taken as a smooth random function of time, so the drift is its
integral. A drift with knees would put a step, and so a false reflector, into the velocity at each.
"""

from typing import NamedTuple

import numpy as np

from rpvs.arrays import Array

_SONIC_ERROR = 0.04  # of slowness, from dispersion, invasion and the hole
_REACH = 120.0  # over which that error stays alike
_LEVEL_ERROR = 1.5
_USUAL_SPACING = 8.0  # levels that are closer together share their errors
_KNOT_SPACING, _MOST_KNOTS = 10.0, 300
_MOST_LEVELS = 2000
_OUTLIER = 3.0  # level errors
_REWEIGHTINGS = 4
_STEEPEST = 0.6


class Drift(NamedTuple):
    time: Array
    """What is added to the sonic's time."""
    slope: Array
    """Its derivative, by which the slowness is raised."""


def fitted_drift(sonic_time: Array, spread: Array, at: Array, observed: Array) -> Drift:
    """Fit the drift `observed` at the sonic times `at`, and return it at each `sonic_time`.

    `spread` is the added relative error of each row's sonic, where that is filled.
    """
    kept = np.unique(np.linspace(0, at.size - 1, _MOST_LEVELS).round().astype(int))
    at, observed = at[kept], observed[kept]
    count = int(np.clip(np.ptp(sonic_time) / _KNOT_SPACING, 2, _MOST_KNOTS)) + 1
    knots, step = np.linspace(sonic_time[0], sonic_time[-1], count, retstep=True)
    apart = np.abs(knots[:, None] - knots) / _REACH
    nearest = np.rint((sonic_time - knots[0]) / step).astype(int)
    variance = np.bincount(nearest, spread**2, count) / np.maximum(np.bincount(nearest), 1)
    nearby = np.exp(-((4 * apart) ** 2))
    size = np.sqrt(_SONIC_ERROR**2 + nearby @ variance / nearby.sum(axis=1))
    shape = (1 + np.sqrt(3) * apart) * np.exp(-np.sqrt(3) * apart)  # Matern's, of order 3/2
    modes = size[:, None] * np.linalg.cholesky(shape + 1e-9 * np.eye(count))

    integrals = step * (np.cumsum(modes, axis=0) - (modes + modes[0]) / 2)
    design = np.column_stack(
        [np.ones(at.size), *(np.interp(at, knots, one) for one in integrals.T)]
    )
    spacing = np.gradient(at) if at.size > 1 else np.full(1, np.inf)
    usual = np.clip(spacing / _USUAL_SPACING, 1e-3, 1) / _LEVEL_ERROR**2
    weights, prior = usual, np.diag([0.0, *np.ones(count)])
    for _ in range(_REWEIGHTINGS):
        found = np.linalg.solve(
            (design.T * weights) @ design + prior, design.T @ (weights * observed)
        )
        weights = usual / (1 + ((observed - design @ found) / (_OUTLIER * _LEVEL_ERROR)) ** 2)
    slope = np.clip(np.interp(sonic_time, knots, modes @ found[1:]), -_STEEPEST, _STEEPEST)
    gains = np.diff(sonic_time) * (slope[1:] + slope[:-1]) / 2
    return Drift(found[0] + np.concatenate([[0], np.cumsum(gains)]), slope)
